//! Decides what yields at each support, across the bridge and along it.

use crate::model::{Bent, CrossFrame, Direction, Directions, Key, Support, SupportRow, SupportType, System, Yields};

/// A row of `supports`, with the positions of the rows that it names.
pub struct NamedParts {
    pub row: SupportRow,
    pub bent: Option<usize>,
    pub bent_along: Option<usize>,
    pub cross_frame: Option<usize>,
    pub isolator: Option<usize>,
}

/// The rows of the other tables that may yield at a support.
pub struct Candidates<'a> {
    pub bents: &'a [Bent],
    pub cross_frames: &'a [CrossFrame],
    pub keys: &'a [Key],
}

impl Candidates<'_> {
    /// `index` is the support's position in its table.
    pub fn decide(&self, parts: NamedParts, index: usize) -> Support {
        let yields = Directions { across: self.across(&parts, index), along: self.along(&parts) };
        let NamedParts { row, bent, bent_along, cross_frame, isolator } = parts;
        Support { row, bent, bent_along, cross_frame, isolator, yields }
    }

    /// The first ductile part on the way down from the deck.
    fn across(&self, parts: &NamedParts, index: usize) -> Yields {
        if let Some(isolator) = parts.isolator {
            return Yields::Isolators(isolator);
        }
        if let Some(frame) = parts.cross_frame
            && self.cross_frames[frame].is_ductile()
        {
            return Yields::CrossFrames(frame);
        }
        match *parts.row.kind {
            SupportType::Abutment if self.has_only_fuse_keys(index) => Yields::Keys,
            SupportType::Abutment => Yields::Nothing,
            SupportType::SteelBent => parts.bent.map_or(Yields::UnnamedBent, |bent| self.of_bent(bent)),
            SupportType::Columns => Yields::Columns,
            SupportType::Wall => Yields::Wall,
        }
    }

    /// Cross frames and fuse keys do not act along the bridge. A steel pier with no longitudinal bent stays elastic.
    fn along(&self, parts: &NamedParts) -> Yields {
        if let Some(isolator) = parts.isolator {
            return Yields::Isolators(isolator);
        }
        match *parts.row.kind {
            SupportType::Abutment => Yields::Nothing,
            SupportType::SteelBent => parts.bent_along.map_or(Yields::Nothing, |bent| self.of_bent(bent)),
            SupportType::Columns => Yields::Columns,
            SupportType::Wall => Yields::Wall,
        }
    }

    fn of_bent(&self, bent: usize) -> Yields {
        if *self.bents[bent].row.system == System::Elastic { Yields::Nothing } else { Yields::Bent(bent) }
    }

    /// Fuses do not limit the force while a key that may not break stands beside them.
    fn has_only_fuse_keys(&self, support: usize) -> bool {
        let acts_here = |key: &&Key| key.acts_at(support, Direction::Across);
        let mut keys = self.keys.iter().filter(acts_here).peekable();
        keys.peek().is_some() && keys.all(|key| key.row.is_fuse())
    }
}
