//! Bruneau, Sarraf, Zahrai and Alfawakhiri (2002): ductile end diaphragms for slab-on-girder and deck-truss bridges.

pub mod device;
pub mod girders;
pub mod members;
pub mod panel;
pub mod response;
pub mod truss;
pub mod truss_panel;

use super::registry::{Outline, articles};

pub const OUTLINE: &Outline = &Outline {
    document: crate::documents::DIAPHRAGMS,
    standing: Some("It is research, not a specification, and its use needs the owner's approval."),
    articles: ALL,
    numbered: &[
        ("2", "1"),
        ("3(3)", "8"),
        ("3(4)", "9"),
        ("3(5)", "10 11 12 13"),
        ("3(6)", "14 15 16"),
        ("3(7)", "2 3 4 5 6 7"),
        ("3(8)", "17 18 19"),
        ("4.1(1)", "20 21 22 23"),
        ("4.1(3)", "24"),
        ("4.1(4)", "25 26 27"),
        ("4.1(5)", "28 29"),
        ("4.1(6)", "30 31"),
        ("4.1(7)", "32 33 34 35 36 37 38"),
        ("4.1(8)", "39 40 41"),
    ],
};

articles! {
    "2" "Conditions of use, and R", "ductile diaphragms", "The devices are proven and welded, and nothing bypasses them. R falls as the substructure grows more flexible.";
    "3" "Slab-on-girder bridges", heading;
    "3(1)" "Step 1: elastic force", "girder spans", "One end takes half the equivalent static force.";
    "3(2)" "Step 2: inelastic force", "girder spans", "The design force is the elastic force over R.";
    "3(3)" "Step 3: force on a device", "girder spans", "The stiffened girders take their part. The diaphragms should be five times as stiff.";
    "3(4)" "Step 4: other members", "ductile diaphragms", "The other members and the substructure resist 1.5 times the device.";
    "3(5)" "Step 5: links and shear panels", "EBF and SPS devices", "The web yields in shear, so the link is short.";
    "3(6)" "Step 6: triangular plates", "TADAS devices", "Gives the strength and stiffness of the plates.";
    "3(7)" "Step 7: stiffness and period", "girder spans", "The period is found again from the design, until the two agree.";
    "3(8)" "Step 8: drift and bracing", "ductile diaphragms", "A link turns by 0.08 rad at most and a girder leans by 2%. The device and its beam are braced.";
    "4" "Deck trusses", "deck trusses", "The span is simply supported under a continuous deck, and the engineer limits its sway.";
    "4.1(1)" "Step 1: period", "deck trusses", "The end frames act beside the path through the lower laterals.";
    "4.1(2)" "Step 2: design force", "deck trusses", "The design force is the elastic force over R.";
    "4.1(3)" "Step 3: limit on the end panels", "deck trusses", "The end panels yield before the verticals buckle or the tie-downs break.";
    "4.1(4)" "Step 4: limit on the lower panels", "deck trusses", "The lower panels yield before an interior cross frame fails.";
    "4.1(5)" "Step 5: total strength", "deck trusses", "The total strength is more than the wind needs, and less than the substructure has.";
    "4.1(6)" "Step 6: share of each panel", "deck trusses", "End panels and lower panels have the same margin.";
    "4.1(7)" "Step 7: limits on the period", "deck trusses", "Ductility sets the shortest, and displacement the longest.";
    "4.1(8)" "Step 8: the panels", "deck trusses", "Gives the flexibility of EBF, VSL and TADAS panels.";
}
