//! Where each mark of brace or link is used: its bays, or its mount in a device, and its gussets.

use std::collections::HashMap;

use crate::calc::{Carried, Sheet, Value};
use crate::model::{Bay, Brace, Bridge, Gusset, Mark, Text};
use crate::provisions::statics::diagonals::{self, BraceLine};

/// The place of a mark in a fuse bent or a ductile panel, which has worked out the length and slope of its braces.
#[derive(Clone)]
pub struct Mount {
    pub name: Text,
    /// The length of a brace between work points.
    pub length: Carried,
    /// The angle of a brace to the horizontal.
    pub theta: Carried,
    /// Two braces meet at the middle of a beam.
    pub has_apex: bool,
    /// The link stands on the beam, as a cantilever.
    pub is_upright: bool,
}

impl Mount {
    fn measure<'s>(&self, sheet: &'s Sheet) -> BraceLine<'s> {
        BraceLine {
            length: sheet.carry("L_wp", "Length between work points", &self.length),
            theta: sheet.carry("theta", "Angle to the horizontal", &self.theta),
        }
    }
}

/// The bays or the mount, and the gussets, of one mark.
#[derive(Clone, Default)]
pub struct MarkUse<'a> {
    pub(super) bays: Vec<Bay<'a>>,
    pub(super) mount: Option<Mount>,
    pub(super) gussets: Vec<&'a Gusset>,
}

impl<'a> MarkUse<'a> {
    /// The names of the bays and of the mount.
    pub(super) fn names(&self) -> Vec<&str> {
        let mut names: Vec<&str> = self.bays.iter().map(|bay| bay.name).collect();
        if let Some(mount) = &self.mount {
            names.push(&mount.name);
        }
        names
    }

    /// One bay that stands for all of the mark's bays. Input whose bays differ in size has already been refused.
    pub(super) fn bay(&self) -> Option<&Bay<'a>> {
        self.bays.iter().find(|bay| bay.width.is_given() && bay.height.is_given()).or(self.bays.first())
    }

    /// The line of a brace between its work points, from its bay or else its mount. An unused mark has none.
    pub(super) fn brace_line<'s>(&self, sheet: &'s Sheet, link_length: Option<Value<'s>>) -> Option<BraceLine<'s>> {
        if let Some(bay) = self.bay() {
            return Some(diagonals::geometry(sheet, bay, link_length));
        }
        Some(self.mount.as_ref()?.measure(sheet))
    }

    pub(super) fn is_in_cross_frame(&self) -> bool {
        self.bay().is_some_and(|bay| bay.tier.is_none())
    }

    /// The mark is a brace that meets another at the middle of a beam.
    pub(super) fn has_apex(&self) -> bool {
        self.bays.iter().any(|bay| bay.layout.has_apex()) || self.mount.as_ref().is_some_and(|mount| mount.has_apex)
    }

    pub(super) fn has_gussets(&self) -> bool {
        !self.gussets.is_empty()
    }

    /// The mark is a link that stands on a beam, as a cantilever.
    pub(super) fn is_upright(&self) -> bool {
        self.mount.as_ref().is_some_and(|mount| mount.is_upright)
    }
}

/// The use of every mark of brace and link in a bridge.
pub struct MarkUses<'a> {
    braces: HashMap<Brace, MarkUse<'a>>,
    links: Vec<MarkUse<'a>>,
    /// Stands for a brace that no bay, mount or gusset names.
    unused: MarkUse<'a>,
}

impl<'a> MarkUses<'a> {
    pub fn of(bridge: &'a Bridge) -> Self {
        let mut braces: HashMap<Brace, MarkUse<'a>> = HashMap::new();
        let mut links = vec![MarkUse::default(); bridge.links.len()];
        for bay in bridge.bays() {
            if let Some(brace) = bay.brace {
                braces.entry(brace).or_default().bays.push(bay);
            }
            if let Some(link) = bay.link {
                links[link].bays.push(bay);
            }
        }
        for gusset in &bridge.gussets {
            braces.entry(gusset.brace).or_default().gussets.push(gusset);
        }
        Self { braces, links, unused: MarkUse::default() }
    }

    pub fn mount(&mut self, mark: Mark, mount: Mount) {
        match mark {
            Mark::Brace(brace) => self.braces.entry(brace).or_default().mount = Some(mount),
            Mark::Link(link) => self.links[link].mount = Some(mount),
            Mark::Beam(_) => {}
        }
    }

    pub(super) fn brace(&self, brace: Brace) -> &MarkUse<'a> {
        self.braces.get(&brace).unwrap_or(&self.unused)
    }

    pub(super) fn link(&self, link: usize) -> &MarkUse<'a> {
        &self.links[link]
    }
}
