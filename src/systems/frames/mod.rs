//! Steel bents, and the members of bents and cross frames.

pub mod beam;
pub mod bent;
pub mod brace;
mod braced_bent;
mod brb;
pub mod column;
mod connection;
mod gusset;
mod handbook;
mod hinging_column;
pub mod link;
mod moment_bent;
mod out_of_plane;
pub mod places;
mod rules;
mod splice;
mod strut;
pub mod sway;
mod work_points;

use std::collections::HashMap;

use super::sheets::{Kind, Sheets};
use crate::calc::{Carried, Sheet, Value};
use crate::model::{Bay, Brace, Bridge, Gusset, Mark, System, Text};
use crate::provisions::basis;
use brace::Delivery;
pub use braced_bent::carry_forces;
pub use places::Places;

/// The place of a mark in a fuse bent or a ductile panel, which has worked out the length and slope of its braces.
#[derive(Clone)]
pub struct Mount {
    pub name: Text,
    pub length: Carried,
    pub theta: Carried,
    pub has_apex: bool,
    /// Its link stands on the beam, as a cantilever.
    pub is_upright: bool,
}

impl Mount {
    fn measure<'s>(&self, sheet: &'s Sheet) -> (Value<'s>, Value<'s>) {
        (
            sheet.carry("L_wp", "Length between work points", &self.length),
            sheet.carry("theta", "Angle to the horizontal", &self.theta),
        )
    }
}

/// The bays or the mount, and the gussets, of one mark.
#[derive(Clone, Default)]
pub struct Use<'a> {
    bays: Vec<Bay<'a>>,
    mount: Option<Mount>,
    gussets: Vec<&'a Gusset>,
}

impl<'a> Use<'a> {
    fn names(&self) -> Vec<&str> {
        self.bays.iter().map(|bay| bay.name).chain(self.mount.as_ref().map(|mount| &*mount.name)).collect()
    }

    /// The reader has made sure that all the bays of one mark are alike.
    fn bay(&self) -> Option<&Bay<'a>> {
        self.bays.iter().find(|bay| bay.width.is_given() && bay.height.is_given()).or(self.bays.first())
    }
}

pub struct Uses<'a> {
    braces: HashMap<Brace, Use<'a>>,
    links: Vec<Use<'a>>,
    none: Use<'a>,
}

impl<'a> Uses<'a> {
    pub fn of(bridge: &'a Bridge) -> Self {
        let mut uses =
            Self { braces: HashMap::new(), links: vec![Use::default(); bridge.links.len()], none: Use::default() };
        for bay in bridge.bays() {
            bay.brace.into_iter().for_each(|brace| uses.braces.entry(brace).or_default().bays.push(bay));
            bay.link.into_iter().for_each(|link| uses.links[link].bays.push(bay));
        }
        bridge.gussets.iter().for_each(|gusset| uses.braces.entry(gusset.brace).or_default().gussets.push(gusset));
        uses
    }

    pub fn mount(&mut self, mark: Mark, mount: Mount) {
        match mark {
            Mark::Brace(brace) => self.braces.entry(brace).or_default().mount = Some(mount),
            Mark::Link(at) => self.links[at].mount = Some(mount),
            Mark::Beam(_) => {}
        }
    }

    fn brace(&self, brace: Brace) -> &Use<'a> {
        self.braces.get(&brace).unwrap_or(&self.none)
    }
}

enum Diagonal<'s> {
    Ductile(Box<brace::Worked>),
    Protected(Box<strut::Opened<'s>>),
    Handbook(Box<handbook::brace::Opened<'s>>),
}

/// How a ductile brace gives way.
pub enum Inelastic<'a> {
    Buckles(&'a brace::Buckles),
    /// Its yield force, and its hardening in tension and in compression.
    Restrained([Value<'a>; 3]),
}

/// The column of a moment frame.
enum Hinging<'s> {
    Sdssb(Box<hinging_column::Opened<'s>>),
    Handbook(Box<handbook::column::Opened<'s>>),
}

impl Hinging<'_> {
    fn hinge(&self) -> &[Carried; 3] {
        match self {
            Self::Sdssb(opened) => &opened.hinge,
            Self::Handbook(opened) => &opened.hinge,
        }
    }
}

/// The members that frames take their strength or stiffness from, worked as far as that needs.
pub struct Ductile<'s> {
    pub links: Vec<link::Opened<'s>>,
    braces: Vec<Diagonal<'s>>,
    brbs: Vec<brb::Opened<'s>>,
    columns: Vec<Option<Hinging<'s>>>,
}

impl<'s> Ductile<'s> {
    pub fn open(bridge: &'s Bridge, sheets: &'s Sheets, uses: &Uses<'_>) -> Self {
        let project = &bridge.project;
        let tests = sheets.each(Kind::Test, &bridge.tests, |sheet, test, _| brb::test(sheet, test));
        let brbs = sheets.each(Kind::Brb, &bridge.brbs, |sheet, one, at| {
            brb::open(sheet, bridge, one, uses.brace(Brace::Restrained(at)), &tests)
        });
        let links = sheets.each(Kind::Link, &bridge.links, |sheet, one, at| match basis::is_handbook(sheet) {
            true => handbook::link::open(sheet, one),
            false => link::open(sheet, project, one, &uses.links[at]),
        });
        let braces = sheets.each(Kind::Brace, &bridge.braces, |sheet, one, at| {
            let used = uses.brace(Brace::Plain(at));
            match one.member.is_ductile_brace() {
                true if basis::is_handbook(sheet) => {
                    Diagonal::Handbook(handbook::brace::open(sheet, bridge, (one, at), used).into())
                }
                true => Diagonal::Ductile(brace::evaluate(sheet, project, one, used).into()),
                false => Diagonal::Protected(strut::open(sheet, one, used, &links).into()),
            }
        });
        let columns = sheets.each(Kind::Column, &bridge.columns, |sheet, one, at| {
            (*one.member.system == System::Mf).then(|| match basis::is_handbook(sheet) {
                true => Hinging::Handbook(handbook::column::open(sheet, bridge, (one, at)).into()),
                false => Hinging::Sdssb(hinging_column::open(sheet, bridge, (one, at)).into()),
            })
        });
        Self { links, braces, brbs, columns }
    }

    pub fn inelastic(&self, brace: Brace) -> Option<Inelastic<'_>> {
        match brace {
            Brace::Restrained(at) => Some(Inelastic::Restrained(self.brbs[at].core())),
            Brace::Plain(at) => match &self.braces[at] {
                Diagonal::Ductile(worked) => Some(Inelastic::Buckles(&worked.buckles)),
                Diagonal::Protected(_) | Diagonal::Handbook(_) => None,
            },
        }
    }

    pub fn brace(&self, brace: Brace) -> &Delivery {
        match brace {
            Brace::Restrained(at) => &self.brbs[at].delivery,
            Brace::Plain(at) => match &self.braces[at] {
                Diagonal::Ductile(worked) => &worked.delivery,
                Diagonal::Protected(opened) => &opened.delivery,
                Diagonal::Handbook(opened) => &opened.delivery,
            },
        }
    }
}

/// Finishes the members, now that every frame has handed them its forces, and then their connections and splices.
pub fn protect<'s>(
    bridge: &'s Bridge,
    sheets: &'s Sheets,
    uses: &Uses<'_>,
    (members, bents): (Ductile<'s>, Vec<bent::Opened<'s>>),
    places: &Places,
) -> Vec<column::Output> {
    sheets.each(Kind::Link, &bridge.links, |sheet, one, at| {
        members.links[at].close(sheet, bridge, one, &uses.links[at], &places.links[at])
    });
    let brbs = sheets.each(Kind::Brb, &bridge.brbs, |sheet, one, at| {
        members.brbs[at].close(sheet, one, uses.brace(Brace::Restrained(at)), &places.brbs[at])
    });
    let braces = sheets.each(Kind::Brace, &bridge.braces, |sheet, one, at| match &members.braces[at] {
        Diagonal::Ductile(worked) => worked.connection.clone(),
        Diagonal::Handbook(opened) => {
            opened.close(sheet, uses.brace(Brace::Plain(at)), &places.braces[at]);
            opened.connection.clone()
        }
        Diagonal::Protected(opened) => {
            opened.close(sheet, bridge, one, uses.brace(Brace::Plain(at)), &places.braces[at])
        }
    });
    let behind = work_points::Behind::each_brace(bridge);
    sheets.each(Kind::Gusset, &bridge.gussets, |sheet, one, _| {
        let from = match one.brace {
            Brace::Plain(at) => &braces[at],
            Brace::Restrained(at) => &brbs[at],
        };
        let off_axis = behind.get(&one.brace).and_then(|behind| behind.off_axis(one, &uses.brace(one.brace).gussets));
        let from = from.as_ref().expect("a brace that has gussets passes them its forces");
        gusset::evaluate(sheet, bridge, one, members.brace(one.brace), from, off_axis);
    });

    let hinged = beam::columns_at_moment_connections(bridge, places);
    let columns = sheets.each(Kind::Column, &bridge.columns, |sheet, one, at| {
        let stands = out_of_plane::Stands { places: &places.columns[at], cantilevers: &places.cantilevers[at] };
        let output = match &members.columns[at] {
            Some(Hinging::Sdssb(opened)) => opened.close(sheet, bridge, one, stands),
            Some(Hinging::Handbook(opened)) => opened.close(sheet, bridge, one, stands),
            None => column::evaluate(sheet, bridge, one, stands, hinged[at]),
        };
        column::anchorage(sheet, bridge, at, &places.columns[at]);
        output
    });
    let beams = sheets.each(Kind::Beam, &bridge.beams, |sheet, one, at| {
        beam::evaluate(sheet, bridge, (one, at), &places.beams[at], &columns)
    });
    sheets.each(Kind::Bent, &bridge.bents, |sheet, one, at| bents[at].close(sheet, one, &beams));
    sheets.each(Kind::Connection, &bridge.joints, |sheet, one, _| {
        connection::evaluate(sheet, bridge, one, &beams[one.beam], &columns[one.column])
    });
    sheets.each(Kind::Splice, &bridge.splices, |sheet, one, _| {
        let regions = match one.member {
            crate::model::Spliced::Brace(at) => match &members.braces[at] {
                Diagonal::Ductile(worked) => Some(splice::Regions::Brace(&worked.regions, worked.buckles.segment)),
                Diagonal::Protected(_) | Diagonal::Handbook(_) => None,
            },
            crate::model::Spliced::Column(at) => {
                columns[at].hinge.as_ref().and_then(|hinge| hinge.region.as_ref()).map(splice::Regions::Column)
            }
            crate::model::Spliced::Beam(_) => None,
        };
        let braced =
            if let crate::model::Spliced::Column(at) = one.member { columns[at].spliced.as_ref() } else { None };
        splice::evaluate(sheet, bridge, one, regions, braced);
    });
    columns
}
