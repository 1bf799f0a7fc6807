//! Uang, Tsai and Bruneau, Bridge Engineering Handbook, chapter 39 (2000): the R-factor rules for steel bents, and
//! stiffened box piers. Its empirical limits take Fy in ksi.

pub mod braces;
pub mod columns;
pub mod hinges;
pub mod links;
pub mod materials;
pub mod members;
pub mod pier;
pub mod r_factor;
pub mod walls;
pub mod width_thickness;

use super::registry::{Outline, articles};

pub const OUTLINE: &Outline = &Outline {
    document: crate::documents::HANDBOOK,
    standing: Some("It is older practice, not a specification in force."),
    articles: ALL,
    numbered: &[
        ("39.1.2", "39.1 39.2 T39.1"),
        ("39.1.3", "T39.2"),
        ("39.1.5", "39.3"),
        ("39.2.2", "39.4 39.5 39.6"),
        ("39.3.2", "39.7 39.8 39.9 39.10 39.11 39.12"),
        (
            "39.4.2",
            "39.13 39.14 39.15 39.16 39.17 39.18 39.19 39.20 39.21 39.22 39.23 39.24 39.25 39.26 39.27 39.28 39.29 39.30 39.31",
        ),
    ],
};

articles! {
    "39.1" "Introduction", heading;
    "39.1.1" "Performance criteria", defines, "An earthquake with a 10% chance in 50 years may damage a bridge, but not bring it down.";
    "39.1.2" "The R factor", "box piers, and bents on the `handbook` basis", "The design force is the elastic force over R, which is less for a connection.";
    "39.1.3" "Need for ductility", "bents on the `handbook` basis", "Limits the slenderness of the plates of compact and of plastic sections.";
    "39.1.4" "Materials", "bents on the `handbook` basis", "A ductile steel yields at under 80% of its strength, and stretches by 20%.";
    "39.1.5" "Capacity design", "bents on the `handbook` basis", "What yields is taken at its expected strength.";
    "39.1.6" "Cyclic response", defines, "Buckling comes earlier with each cycle.";
    "39.2" "Moment frames", heading;
    "39.2.1" "General", "MF bents on the `handbook` basis", "The columns yield, in a bent of one tier.";
    "39.2.2" "Design strengths", "MF bents on the `handbook` basis", "The beams are stronger than the columns. A connection and its panel zone resist 125% of a column.";
    "39.2.3" "Stability of members", "MF bents on the `handbook` basis", "A column is a plastic section, lightly loaded and closely braced.";
    "39.2.4" "Connections", "MF bents on the `handbook` basis", "The welds are tough, and their backing is removed.";
    "39.3" "Braced frames", "CBF and EBF bents on the `handbook` basis", "R is 2 for an ordinary CBF, and 4 for a special one or an EBF.";
    "39.3.1" "Concentrically braced frames", "CBF bents on the `handbook` basis", "Gives the slenderness and strength of the braces, and the forces on their connections, beams and columns.";
    "39.3.2" "Eccentrically braced frames", "EBF bents on the `handbook` basis", "Gives the strength, length, rotation and stiffeners of a link, and the forces on all else.";
    "39.4" "Stiffened box piers", heading;
    "39.4.1" "General", defines, "The rules are those of the Japanese specifications for highway bridges.";
    "39.4.2" "Stability of the walls", "box piers", "The stiffeners are rigid enough that a panel buckles before the whole wall.";
    "39.4.3" "Tests before 1995", "box piers", "Stiffeners of less than twice that rigidity lost strength. Concrete infill adds 30%, and broke the welds at the base.";
    "39.4.4" "Lessons of 1995", "box piers", "Stiffeners should have three times that rigidity, and the base must develop a filled pier.";
    "39.5" "Other schemes", defines, "Introduces ductile diaphragms.";
}
