//! Drawings of a bridge's components, made from its inputs and its results. This module knows nothing of Typst.
//!
//! Whatever lacks an input, or is too far out of proportion to be read, is left out. A drawing finds a step or a
//! heading only by a handle from `systems::handles`, and a subscript only by the function that the statics use.

mod devices;
mod elevation;
mod finished;
mod free_body;
mod grid;
mod gusset;
mod link;
mod members;
mod point;
mod section;
mod view;

#[cfg(test)]
mod tests;

use crate::model::{Bridge, Stock};
use crate::systems::{Evaluation, Kind};
use members::Members;
pub use point::{Bounds, Point};
pub use view::{Label, Line, Pen, Place, View};

#[derive(Debug, PartialEq)]
pub struct Drawing {
    pub title: String,
    /// The drawing's units, and which of its parts are schematic.
    pub note: String,
    /// The position, among the items of the component's sheet, before which the drawing is printed.
    pub before: usize,
    /// The views are set side by side, as far as they fit.
    pub views: Vec<View>,
}

impl Drawing {
    fn new(title: impl Into<String>, note: impl Into<String>, before: usize, views: Vec<View>) -> Option<Self> {
        let is_sound = !views.is_empty() && views.iter().all(View::fits_a_page);
        is_sound.then(|| Self { title: title.into(), note: note.into(), before, views })
    }
}

/// The capacity-design cases of the component at a position in the bridge's list of its kind.
fn free_bodies<'a>(members: &Members<'a>, kind: Kind, at: usize) -> Vec<free_body::Figure<'a>> {
    let (bridge, sheet) = (members.bridge, members.sheet(kind, at));
    let (deck, devices) = (&bridge.deck, &bridge.devices);
    let one = match kind {
        Kind::Bent => return free_body::of_bent(sheet, bridge, &bridge.bents[at]),
        Kind::CrossFrame => return free_body::of_cross_frame(sheet, &deck.cross_frames[at]),
        Kind::Cap => free_body::of_cap(sheet, &deck.supports[deck.caps[at].to].row),
        Kind::FuseBent => free_body::of_fuse_bent(sheet, &devices.fuse_bents[at].row),
        Kind::DuctileDiaphragm => free_body::of_panel(sheet, &devices.diaphragms[at].row.panel),
        Kind::TrussPanel => free_body::of_panel(sheet, &devices.truss_panels[at].row.panel),
        // These kinds have no free body.
        Kind::Project
        | Kind::Analysis
        | Kind::Test
        | Kind::Brb
        | Kind::Link
        | Kind::Brace
        | Kind::Gusset
        | Kind::Column
        | Kind::Isolator
        | Kind::Beam
        | Kind::Connection
        | Kind::Splice
        | Kind::Support
        | Kind::Diaphragm
        | Kind::Studs
        | Kind::Seat
        | Kind::Restrainer
        | Kind::Key
        | Kind::Bearing
        | Kind::Anchor
        | Kind::FuseConnection
        | Kind::Truss
        | Kind::BoxPier
        | Kind::Section
        | Kind::Oscillator => None,
    };
    one.into_iter().collect()
}

/// All the drawings of one component.
fn of_one(members: &Members<'_>, kind: Kind, at: usize) -> Vec<Drawing> {
    let (bridge, sheet) = (members.bridge, members.sheet(kind, at));
    let section = |stock: &Stock, is_filled: bool| section::of_stock(sheet, stock, is_filled);
    let (devices, forces) = (&bridge.devices, free_bodies(members, kind, at));
    let drawings = match kind {
        Kind::Brace => vec![section(&bridge.braces[at].stock, false)],
        Kind::Beam => vec![section(&bridge.beams[at].stock, false)],
        Kind::Column => vec![section(&bridge.columns[at].stock, bridge.columns[at].filled.value == Some(true))],
        Kind::Cap => vec![section(&bridge.deck.caps[at].row.stock, false)],
        Kind::Section => vec![section(&bridge.studies.sections[at].stock, bridge.studies.sections[at].f_c.is_given())],
        Kind::Link => vec![section(&bridge.links[at].member.stock, false), link::of(sheet, &bridge.links[at].member)],
        Kind::Gusset => vec![gusset::of(sheet, bridge, &bridge.gussets[at])],
        Kind::BoxPier => vec![section::of_pier(sheet, &devices.box_piers[at].row)],
        Kind::Bent => vec![elevation::of_bent(sheet, members, &bridge.bents[at])],
        Kind::CrossFrame => vec![elevation::of_cross_frame(sheet, members, &bridge.deck.cross_frames[at])],
        Kind::FuseBent => {
            let bent = &devices.fuse_bents[at];
            vec![devices::of_fuse_bent(sheet, members, bent), devices::of_fuse_column(sheet, &bent.row)]
        }
        Kind::DuctileDiaphragm => {
            let diaphragm = &devices.diaphragms[at];
            vec![devices::of_panel(sheet, members, &diaphragm.row.panel, &diaphragm.members)]
        }
        Kind::TrussPanel => {
            let panel = &devices.truss_panels[at];
            vec![devices::of_panel(sheet, members, &panel.row.panel, &panel.members)]
        }
        // These kinds have no section or elevation.
        Kind::Project
        | Kind::Analysis
        | Kind::Test
        | Kind::Brb
        | Kind::Isolator
        | Kind::Connection
        | Kind::Splice
        | Kind::Support
        | Kind::Diaphragm
        | Kind::Studs
        | Kind::Seat
        | Kind::Restrainer
        | Kind::Key
        | Kind::Bearing
        | Kind::Anchor
        | Kind::FuseConnection
        | Kind::Truss
        | Kind::Oscillator => Vec::new(),
    };
    let mut drawings: Vec<Drawing> =
        drawings.into_iter().flatten().chain(forces.iter().filter_map(free_body::Figure::draw)).collect();
    drawings.sort_by_key(|drawing| drawing.before);
    drawings
}

/// The drawings of each component, in order. Only a PDF needs drawings.
pub fn of(bridge: &Bridge, evaluation: &Evaluation) -> Vec<Vec<Drawing>> {
    let members = Members::new(bridge, evaluation);
    let kinds = evaluation.components.chunk_by(|one, next| one.kind == next.kind);
    kinds.flat_map(|kind| kind.iter().enumerate()).map(|(at, one)| of_one(&members, one.kind, at)).collect()
}
