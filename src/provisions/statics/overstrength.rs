//! The forces that a brace can deliver, and how the analyses of its frame pair them.

use super::frame::Axial;
use crate::calc::unit::KIP;
use crate::calc::{Carried, Sheet, Value, max};

/// One analysis of a braced frame: a choice of force for the braces in tension, and for those in compression.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Analysis {
    /// Analysis 1. Every brace is at its overstrength.
    AllAtOverstrength,
    /// Analysis 2. The braces in compression have buckled or, if they are restrained, carry their lesser compression.
    LesserCompression,
    /// Analysis 3, of buckling-restrained braces only. The braces in tension carry their lesser tension.
    LesserTension,
}

impl Analysis {
    pub const ALL: &'static [Self] = &[Self::AllAtOverstrength, Self::LesserCompression, Self::LesserTension];

    /// The number by which a sheet calls the analysis.
    pub fn number(self) -> usize {
        match self {
            Self::AllAtOverstrength => 1,
            Self::LesserCompression => 2,
            Self::LesserTension => 3,
        }
    }
}

/// Which of a brace's forces a value is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BraceForce {
    Tension,
    Compression,
    /// The lesser compression of a brace that buckles.
    PostBuckling,
    /// The lesser compression of a buckling-restrained brace.
    LesserCompression,
    LesserTension,
}

/// The forces that a brace can deliver. Each is a positive number.
#[derive(Clone, Copy)]
pub struct Overstrength<T> {
    pub tension: T,
    pub compression: T,
    /// The compression in one brace of a pair while the other is at its greatest tension.
    pub lesser_compression: Option<T>,
    /// The tension in one brace of a pair while the other is at its greatest compression.
    pub lesser_tension: Option<T>,
    /// Both lesser forces act together in analysis 2, and there is no analysis 3.
    pub are_together: bool,
}

impl<T> Overstrength<T> {
    /// A brace that has no lesser forces, and so needs only one analysis.
    pub fn of(forces: Axial<T>) -> Self {
        let Axial { tension, compression } = forces;
        Self { tension, compression, lesser_compression: None, lesser_tension: None, are_together: false }
    }

    /// Whether these are the forces of a buckling-restrained brace, and not of one that buckles.
    pub fn is_restrained(&self) -> bool {
        self.lesser_tension.is_some() && !self.are_together
    }

    /// The analyses that a frame with this brace needs.
    pub fn analyses(&self) -> &'static [Analysis] {
        if self.is_restrained() {
            Analysis::ALL
        } else if self.lesser_compression.is_some() {
            &[Analysis::AllAtOverstrength, Analysis::LesserCompression]
        } else {
            &[Analysis::AllAtOverstrength]
        }
    }

    /// Converts each force, in the order of the fields. `convert` is told which force it is given.
    pub fn map<U>(&self, mut convert: impl FnMut(BraceForce, &T) -> U) -> Overstrength<U> {
        let lesser = if self.is_restrained() { BraceForce::LesserCompression } else { BraceForce::PostBuckling };
        Overstrength {
            tension: convert(BraceForce::Tension, &self.tension),
            compression: convert(BraceForce::Compression, &self.compression),
            lesser_compression: self.lesser_compression.as_ref().map(|force| convert(lesser, force)),
            lesser_tension: self.lesser_tension.as_ref().map(|force| convert(BraceForce::LesserTension, force)),
            are_together: self.are_together,
        }
    }
}

impl<T: Copy> Overstrength<T> {
    /// The forces in a stretched brace and in a shortened one, in one analysis. A brace that has no lesser force stays
    /// at its overstrength.
    pub fn pair(&self, analysis: Analysis) -> Axial<T> {
        let (tension, compression) = (self.tension, self.compression);
        let lesser_tension = self.lesser_tension.unwrap_or(tension);
        let lesser_compression = self.lesser_compression.unwrap_or(compression);
        match analysis {
            Analysis::AllAtOverstrength => Axial { tension, compression },
            Analysis::LesserCompression if self.are_together => {
                Axial { tension: lesser_tension, compression: lesser_compression }
            }
            Analysis::LesserCompression => Axial { tension, compression: lesser_compression },
            Analysis::LesserTension if self.are_together => Axial { tension, compression },
            Analysis::LesserTension => Axial { tension: lesser_tension, compression },
        }
    }
}

impl<'s> Overstrength<Value<'s>> {
    /// Packs the forces for use on other sheets.
    pub fn export(&self, sheet: &'s Sheet) -> Overstrength<Carried> {
        self.map(|_, force| sheet.export(*force, KIP))
    }

    /// For a pair of these braces in one analysis: by how much the tension in one exceeds the compression in the other,
    /// and the converse.
    pub fn excess(&self, analysis: Analysis) -> Axial<Value<'s>> {
        let Axial { tension, compression } = self.pair(analysis);
        Axial { tension: tension - compression, compression: compression - tension }
    }

    /// The greatest excess of tension and of compression, over every analysis of each estimate of a brace's forces.
    /// Neither is less than zero.
    pub fn greatest_excess(sheet: &'s Sheet, estimates: &[Self]) -> Axial<Value<'s>> {
        let mut greatest = Axial { tension: sheet.constant(0.0, KIP), compression: sheet.constant(0.0, KIP) };
        for forces in estimates {
            for &analysis in forces.analyses() {
                let excess = forces.excess(analysis);
                greatest.tension = max(greatest.tension, excess.tension);
                greatest.compression = max(greatest.compression, excess.compression);
            }
        }
        greatest
    }
}
