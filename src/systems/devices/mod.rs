//! Structural fuses, ductile diaphragms and stiffened box piers.
//!
//! A device first gives the members that it names their geometry. When those have found their overstrength, it is
//! finished, and hands them their forces.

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
pub use crate::provisions::fuses::studs::Pull;
pub use fuse_connection::rods;

pub struct Opened<'s> {
    fuse_bents: Vec<Geometry<'s>>,
    diaphragms: Vec<diaphragm::Opened<'s>>,
    truss_panels: Vec<truss::OpenPanel<'s>>,
}

pub fn open<'s>(bridge: &'s Bridge, sheets: &'s Sheets, uses: &mut MarkUses<'_>) -> Opened<'s> {
    let devices = &bridge.devices;
    Opened {
        fuse_bents: sheets.each(Kind::FuseBent, &devices.fuse_bents, |sheet, one, _| fuse_bent::open(sheet, one, uses)),
        diaphragms: sheets.each(Kind::DuctileDiaphragm, &devices.diaphragms, |sheet, one, _| {
            diaphragm::open(sheet, bridge, one, uses)
        }),
        truss_panels: sheets
            .each(Kind::TrussPanel, &devices.truss_panels, |sheet, one, _| truss::open_panel(sheet, bridge, one, uses)),
    }
}

impl<'s> Opened<'s> {
    /// Returns what each fuse connection puts on its rods, if it has any, and each fuse bent that is shaken.
    pub fn close(
        &self,
        bridge: &'s Bridge,
        sheets: &'s Sheets,
        members: &DuctileMembers<'_>,
        places: &mut Places,
    ) -> (Vec<Option<Pull<Carried>>>, Vec<Option<Fused>>) {
        let devices = &bridge.devices;
        let bents = sheets.each(Kind::FuseBent, &devices.fuse_bents, |sheet, one, at| {
            fuse_bent::close(sheet, bridge, (one, at), self.fuse_bents[at], members, places)
        });
        let (braces, fused): (Vec<_>, _) = bents.into_iter().unzip();
        sheets.each(Kind::DuctileDiaphragm, &devices.diaphragms, |sheet, one, at| {
            self.diaphragms[at].close(sheet, bridge, one, members, places)
        });
        sheets.each(Kind::Truss, &devices.trusses, |sheet, one, at| {
            truss::evaluate(sheet, bridge, (one, at), &self.truss_panels, (members, places))
        });
        sheets.each(Kind::BoxPier, &devices.box_piers, |sheet, one, _| box_pier::evaluate(sheet, &bridge.project, one));
        let rods = sheets.each(Kind::FuseConnection, &devices.fuse_connections, |sheet, one, at| {
            fuse_connection::evaluate(
                sheet,
                bridge,
                (one, at),
                one.to.map(|bent| (&devices.fuse_bents[bent].row, &braces[bent])),
            )
        });
        (rods, fused)
    }
}
