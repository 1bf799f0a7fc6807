//! Structural fuses, ductile diaphragms and stiffened box piers.
//!
//! Devices have work in three phases of the load path: `lay_out`, `find_overstrength` and `protect`.

mod box_pier;
mod diaphragm;
mod fuse_bent;
mod fuse_connection;
mod panel;
mod truss;

use super::analysis::Fused;
use super::frames::{DuctileMembers, MarkUses, Places};
use super::sheets::{Kind, Sheets};
use crate::calc::Carried;
use crate::model::Bridge;
use crate::provisions::fuses::sizing::Geometry;
pub use crate::provisions::fuses::studs::Pull as AnchorageForces;
pub use fuse_connection::rods;

/// The devices as they are laid out. Each list is in the order of the bridge's own.
pub struct Layouts<'s> {
    fuse_bents: Vec<Geometry<'s>>,
    diaphragms: Vec<diaphragm::Opened<'s>>,
    truss_panels: Vec<truss::OpenPanel<'s>>,
}

/// What the fuse bents pass on once their overstrength is known. Each list has an entry for every fuse bent.
pub struct FuseBents {
    braces: Vec<fuse_bent::Braces>,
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
        fuse_bents: sheets.each(Kind::FuseBent, &devices.fuse_bents, |sheet, one, _| fuse_bent::open(sheet, one, uses)),
        diaphragms: sheets.each(Kind::DuctileDiaphragm, &devices.diaphragms, |sheet, one, _| {
            diaphragm::open(sheet, bridge, one, uses)
        }),
        truss_panels: sheets
            .each(Kind::TrussPanel, &devices.truss_panels, |sheet, one, _| truss::open_panel(sheet, bridge, one, uses)),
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
    let devices = &bridge.devices;
    let bents = sheets.each(Kind::FuseBent, &devices.fuse_bents, |sheet, one, at| {
        fuse_bent::close(sheet, bridge, (one, at), layouts.fuse_bents[at], members, places)
    });
    let (braces, springs) = bents.into_iter().unzip();
    sheets.each(Kind::DuctileDiaphragm, &devices.diaphragms, |sheet, one, at| {
        layouts.diaphragms[at].close(sheet, bridge, one, members, places)
    });
    sheets.each(Kind::Truss, &devices.trusses, |sheet, one, at| {
        truss::evaluate(sheet, bridge, (one, at), &layouts.truss_panels, (members, places))
    });
    sheets.each(Kind::BoxPier, &devices.box_piers, |sheet, one, _| box_pier::evaluate(sheet, &bridge.project, one));
    FuseBents { braces, springs }
}

/// Checks the connections of the fuse braces against the braces' overstrength.
pub fn protect(bridge: &Bridge, sheets: &Sheets, fuse_bents: &FuseBents) -> FuseConnections {
    let devices = &bridge.devices;
    let rod_forces = sheets.each(Kind::FuseConnection, &devices.fuse_connections, |sheet, one, at| {
        let bent = one.to.map(|bent| (&devices.fuse_bents[bent].row, &fuse_bents.braces[bent]));
        fuse_connection::evaluate(sheet, bridge, (one, at), bent)
    });
    FuseConnections { rod_forces }
}
