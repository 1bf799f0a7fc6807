//! Structural fuses, ductile diaphragms and stiffened box piers.
//!
//! Devices have work in three phases of the load path: `lay_out`, `find_overstrength` and `protect`.

mod box_pier;
mod diaphragm;
pub mod fuse_bent;
mod fuse_connection;
pub mod panel;
mod truss;
mod truss_panel;

use super::analysis::Fused;
use super::frames::{DuctileMembers, MarkUses, Places};
use super::sheets::{Kind, Sheets};
use crate::calc::Carried;
use crate::model::Bridge;
pub use crate::provisions::fuses::ends::AnchorageForces;
use diaphragm::DiaphragmLayout;
use fuse_bent::{DeliveredBraces, FuseBentLayout};
pub use fuse_connection::rods;
use truss_panel::TrussPanelLayout;

/// The devices as they are laid out. Each list is in the order of the bridge's own.
pub struct Layouts<'s> {
    fuse_bents: Vec<FuseBentLayout<'s>>,
    diaphragms: Vec<DiaphragmLayout<'s>>,
    truss_panels: Vec<TrussPanelLayout<'s>>,
}

/// What the fuse bents pass on once their overstrength is known. Each list has an entry for every fuse bent.
pub struct FuseBents {
    braces: Vec<DeliveredBraces>,
    /// The springs of a bent, if a time history shakes it.
    pub springs: Vec<Option<Fused>>,
}

/// What the fuse connections pass on to the anchors.
pub struct FuseConnections {
    /// For every fuse connection, the forces on its anchor rods, if it has rods.
    pub rod_forces: Vec<Option<AnchorageForces<Carried>>>,
}

/// Lays out each fuse bent and ductile panel, and gives the members that it names their geometry.
pub fn lay_out<'s>(bridge: &'s Bridge, sheets: &'s Sheets, uses: &mut MarkUses<'_>) -> Layouts<'s> {
    let devices = &bridge.devices;
    Layouts {
        fuse_bents: sheets.each(Kind::FuseBent, &devices.fuse_bents, |sheet, _, position| {
            FuseBentLayout::new(sheet, bridge, position, uses)
        }),
        diaphragms: sheets.each(Kind::DuctileDiaphragm, &devices.diaphragms, |sheet, diaphragm, _| {
            DiaphragmLayout::new(sheet, bridge, diaphragm, uses)
        }),
        truss_panels: sheets.each(Kind::TrussPanel, &devices.truss_panels, |sheet, panel, _| {
            TrussPanelLayout::new(sheet, bridge, panel, uses)
        }),
    }
}

/// Checks each device, finds its overstrength, and hands its members their forces.
pub fn find_overstrength<'s>(
    bridge: &'s Bridge,
    sheets: &'s Sheets,
    layouts: &Layouts<'s>,
    members: &DuctileMembers<'_>,
    places: &mut Places,
) -> FuseBents {
    let mut fuse_bents = FuseBents { braces: Vec::new(), springs: Vec::new() };
    for bent in &layouts.fuse_bents {
        let delivered = bent.find_overstrength(members, places);
        fuse_bents.braces.push(delivered.braces);
        fuse_bents.springs.push(delivered.springs);
    }
    for diaphragm in &layouts.diaphragms {
        diaphragm.find_overstrength(members, places);
    }
    sheets.each(Kind::Truss, &bridge.devices.trusses, |sheet, _, position| {
        truss::evaluate(sheet, bridge, position, &layouts.truss_panels, members, places)
    });
    sheets.each(Kind::BoxPier, &bridge.devices.box_piers, |sheet, pier, _| {
        box_pier::evaluate(sheet, &bridge.project, pier)
    });
    fuse_bents
}

/// Checks the connections of the fuse braces against the braces' overstrength.
pub fn protect(bridge: &Bridge, sheets: &Sheets, fuse_bents: &FuseBents) -> FuseConnections {
    let rod_forces = sheets.each(Kind::FuseConnection, &bridge.devices.fuse_connections, |sheet, _, position| {
        fuse_connection::evaluate(sheet, bridge, position, &fuse_bents.braces)
    });
    FuseConnections { rod_forces }
}
