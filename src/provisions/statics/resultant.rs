//! The sum of parallel forces on a free body, with a stated positive sense.

use crate::calc::Value;

/// The sense of a horizontal force, or of a sway.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Horizontal {
    Left,
    Right,
}

impl Horizontal {
    pub fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }
}

/// The sense of a vertical force.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Vertical {
    Up,
    Down,
}

/// Forces along one line. Those in the positive sense are added, and the others are subtracted.
pub struct Resultant<'s, Sense> {
    positive: Sense,
    added: Vec<Value<'s>>,
    subtracted: Vec<Value<'s>>,
}

impl<'s, Sense: PartialEq> Resultant<'s, Sense> {
    /// No forces yet. Those in this sense will count as positive.
    pub fn positive(sense: Sense) -> Self {
        Self { positive: sense, added: Vec::new(), subtracted: Vec::new() }
    }

    /// Puts a force on the free body.
    pub fn apply(&mut self, force: Value<'s>, sense: Sense) {
        if sense == self.positive {
            self.added.push(force);
        } else {
            self.subtracted.push(force);
        }
    }

    /// The sum, written with its positive terms first. There is none if no force was applied.
    pub fn total(self) -> Option<Value<'s>> {
        let mut total = self.added.into_iter().reduce(|sum, force| sum + force);
        for force in self.subtracted {
            total = Some(match total {
                Some(sum) => sum - force,
                None => -force,
            });
        }
        total
    }
}
