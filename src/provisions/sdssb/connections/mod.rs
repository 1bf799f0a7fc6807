//! Articles 7.1, 7.2, 7.4, 7.6 and 7.7: beam-to-column connections, splices and anchors.

pub mod anchors;
pub mod bolts;
pub mod footings;
pub mod joints;
pub mod panel_zone;
pub mod splices;
