//! What yields at a support, and so limits the force on everything else there.

/// What yields at one support in one direction. The linker decides it once, in `input/link/yields.rs`.
///
/// A number is a position in the bridge's list of isolators, cross frames or bents.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Yields {
    Isolators(usize),
    /// Ductile end cross frames, which act only across the bridge.
    CrossFrames(usize),
    /// A ductile steel bent.
    Bent(usize),
    /// The pier is of steel, and its row does not say which bent it is.
    UnnamedBent,
    /// Concrete columns.
    Columns,
    /// A concrete pier wall.
    Wall,
    /// An abutment's shear keys across the bridge, every one of which is a fuse.
    Keys,
    /// Everything stays elastic, so the force comes from an analysis.
    Nothing,
}

impl Yields {
    /// Whether the yielding is above the substructure, which must then stay elastic.
    pub fn shields_substructure(self) -> bool {
        match self {
            Self::Isolators(_) | Self::CrossFrames(_) => true,
            Self::Bent(_) | Self::UnnamedBent | Self::Columns | Self::Wall | Self::Keys | Self::Nothing => false,
        }
    }

    pub fn is_concrete(self) -> bool {
        match self {
            Self::Columns | Self::Wall => true,
            Self::Isolators(_)
            | Self::CrossFrames(_)
            | Self::Bent(_)
            | Self::UnnamedBent
            | Self::Keys
            | Self::Nothing => false,
        }
    }
}
