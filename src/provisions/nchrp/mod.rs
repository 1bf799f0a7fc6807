//! The commentary on analysis of the guide specifications from NCHRP Project 12-49 (2001).

pub mod capacity_spectrum;
pub mod concrete_piers;
pub mod elastic;
pub mod history;
pub mod isolation;
pub mod oscillator;
pub mod rules;

use super::registry::{Outline, articles};

pub const OUTLINE: &Outline = &Outline {
    document: crate::documents::NCHRP,
    standing: Some("It is a proposed guideline, and not a specification in force."),
    articles: ALL,
    numbered: &[
        ("5.4.1", "C5.4.1-1 C5.4.1-2 C5.4.1-3 C5.4.1-4 C5.4.1-5 C5.4.1-6 C5.4.1-7 C5.4.1-8 C5.4.1-9"),
        ("5.4.1.2", "C5.4.1.2-3 C5.4.1.2-4 C5.4.1.2-5"),
        ("5.4.2.2", "C5.4.2.2-1 C5.4.2.2-2 C5.4.2.2-3 C5.4.2.2-4"),
    ],
};

articles! {
    "5.1.2" "Choice of a method", "computed demands", "Only a regular bridge may be taken to have one mode. The displacement capacity is 1.5 times the demand.";
    "5.3.1" "The model", "models of the whole bridge", "A plane model needs a skew under 30° and a curve under 20°. Adjacent frames interact unless their periods are within a ratio of 0.7.";
    "5.3.2" "Mass", "models of the whole bridge", "A span has several elements, on its center of mass, and its inertia in roll.";
    "5.3.3.2" "Stiffness of the substructure", "concrete columns in such a model", "A cracked column's stiffness is its strength over its yield curvature.";
    "5.3.4" "Foundations", "models of the whole bridge", "Springs are needed where they add more than 20% to a pier's displacement.";
    "5.3.7" "Hinges", "such models with expansion joints", "Models with the joints open and closed bound the response.";
    "5.3.8" "Damping", "computed demands with other than 5% damping", "The spectrum's 5% serves, and more must be justified.";
    "5.4.1" "Capacity spectrum method", "projects that call for it", "A regular bridge is one mass on the secant stiffness of its piers, with the damping of their loops.";
    "5.4.1.2" "Isolation", "isolated bridges in a model", "The same method gives the displacement of isolators.";
    "5.4.2.2" "Uniform load method", "projects that call for it", "A uniform load gives the stiffness, the period and the displacements.";
    "5.4.2.3" "Multi-mode method", "projects that call for it", "Modes with 90% of the mass are combined by CQC. Other damping than 5% scales the spectrum.";
    "5.4.4" "Nonlinear time history", "oscillators", "A suite of records that suit the site gives the displacement, which is compared with the spectrum's.";
}
