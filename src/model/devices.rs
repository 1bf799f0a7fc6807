//! Structural fuses, ductile diaphragms and box piers, with every name resolved.

use super::*;
use crate::calc::Gap;

/// A member that a frame names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    Brace(Brace),
    Link(usize),
    Beam(usize),
}

#[derive(Debug)]
pub struct FuseBent {
    pub row: FuseBentRow,
    pub brb: Option<usize>,
    pub loads: Vec<FuseLoadRow>,
}

/// What a ductile panel names.
#[derive(Debug)]
pub struct PanelMembers {
    pub brace: Option<usize>,
    pub beam: Option<usize>,
    pub link: Option<usize>,
    pub material: Option<Material>,
}

impl PanelMembers {
    /// The panel's brace, link and beam.
    pub fn each(&self) -> [Option<Mark>; 3] {
        [self.brace.map(|at| Mark::Brace(Brace::Plain(at))), self.link.map(Mark::Link), self.beam.map(Mark::Beam)]
    }

    pub fn marks(&self) -> impl Iterator<Item = Mark> {
        self.each().into_iter().flatten()
    }
}

impl PanelColumns {
    /// Says that the device needs giving.
    pub fn device_gap(&self) -> Gap {
        if *self.device == Device::Tadas { self.plates.cell.gap() } else { self.link.cell.gap() }
    }

    /// The panel's device is given, and is not to be sized.
    pub fn is_given(&self) -> bool {
        if *self.device == Device::Tadas { self.plates.is_given() } else { self.link.is_given() }
    }
}

#[derive(Debug)]
pub struct DuctileDiaphragm {
    pub row: DuctileDiaphragmRow,
    pub members: PanelMembers,
    pub girder_material: Option<Material>,
}

#[derive(Debug)]
pub struct TrussPanel {
    pub row: TrussPanelRow,
    pub members: PanelMembers,
    pub truss: usize,
}

#[derive(Debug)]
pub struct BoxPier {
    pub row: BoxPierRow,
    pub material: Material,
    pub stiffener_material: Option<Material>,
}

#[derive(Debug)]
pub struct Devices {
    pub fuse_bents: Vec<FuseBent>,
    pub fuse_connections: Vec<Linked<FuseConnectionRow, Option<usize>>>,
    pub diaphragms: Vec<DuctileDiaphragm>,
    pub trusses: Vec<TrussRow>,
    pub truss_panels: Vec<TrussPanel>,
    pub box_piers: Vec<BoxPier>,
}

impl Devices {
    /// Every list is named here, so that the compiler asks about a new kind of device. A truss panel needs a truss.
    pub fn is_empty(&self) -> bool {
        let Self { fuse_bents, fuse_connections, diaphragms, trusses, truss_panels: _, box_piers } = self;
        fuse_bents.is_empty()
            && fuse_connections.is_empty()
            && diaphragms.is_empty()
            && trusses.is_empty()
            && box_piers.is_empty()
    }

    pub fn panels(&self) -> impl Iterator<Item = (&PanelColumns, &PanelMembers)> {
        let of_girders = self.diaphragms.iter().map(|one| (&one.row.panel, &one.members));
        of_girders.chain(self.truss_panels.iter().map(|one| (&one.row.panel, &one.members)))
    }
}
