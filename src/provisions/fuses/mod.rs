//! Wei and Bruneau (2013): buckling-restrained braces as structural fuses in bridge bents.

pub mod bare_bent;
pub mod braces;
pub mod columns;
mod concrete;
pub mod ends;
pub mod geometry;
pub mod loads;
pub mod pins;
pub mod pushover;
pub mod rods;
pub mod shell;
pub mod sizing;
pub mod studs;
pub mod system;
pub mod tube;

use super::registry::{Outline, articles};

pub const OUTLINE: &Outline = &Outline {
    document: crate::documents::FUSES,
    standing: Some("It is research, not a specification, and its use needs the owner's approval."),
    articles: ALL,
    numbered: &[
        ("2.1.2", "2-1 2-2 2-3 2-4"),
        ("3.2", "3-1 3-2 3-3 3-4 3-5 3-7 3-8 3-9 3-10 3-11 3-12 3-13 3-14 3-15"),
        ("3.3.1.4", "7.6.1-1 7.6.1-2"),
        ("3.3.1.6", "3-16"),
        ("4.2", "4-3"),
        ("5.2", "5-1"),
        ("B", "7.6.2-2 7.6.2-3 7.6.2-4 7.6.2-5 7.6.2-6 7.6.2-7 7.6.2-8"),
    ],
};

articles! {
    "2.1.2" "Objectives and parameters", "fuse bents", "The braces yield before the expected displacement, and the columns after it. α should be 2 or more, and μD 5 or more.";
    "3.2" "Design procedure", "fuse bents", "The braces are sized so that the spectrum's displacement is that at which the columns yield.";
    "3.3.1.4" "Column capacity", "fuse bents", "The columns resist their yield moment with the hardened forces of the braces, with and without eccentricity.";
    "3.3.1.5" "Pushover curve", "fuse bents", "The frame is bilinear and the fuse trilinear.";
    "3.3.1.6" "Pins", "the connections of fuse bents", "A pin resists the brace in double shear.";
    "3.3.2" "Other loads", "fuse bents", "The columns meet Strength I, III and V with no help from the braces.";
    "3.4.1.3.4" "Directional combination", "box piers with fuses", "Frame forces combine as 100% and 30%, with the braces hardened in both directions.";
    "4.2" "Strength ratio", "fuse bents", "The strength ratio is the system's yield force over the greatest force of the ground motion.";
    "5.1" "Welding to the shell", "gussets on a column's shell", "The shell resists the outward pull, less the effect of the shear beside it.";
    "5.2" "Headed studs", "plates with studs", "Gives the strength of one stud by ACI 318-08 and by PCI, and the number that is needed.";
    "5.3" "Anchor rods", "plates with rods", "A group of rods meets Appendix D.";
    "B" "Concrete-filled tubes", "fuse bents", "Gives the strength of a tube in compression, tension, shear and flexure.";
    "D" "Anchor rod groups", "plates with rods", "Gives the strength of the rods and of the concrete around them, by ACI 318-08 and by AISC.";
}
