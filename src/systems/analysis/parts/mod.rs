//! The members of a plane frame, as its solver takes them.

mod braces;
mod flexural;

use std::collections::HashMap;

use braces::Axial;
pub use flexural::{Flexural, Link, Strains, bending_axis, dead_load, rigidity};

use crate::calc::unit::{IN2, IN4, KSI, NONE};
use crate::calc::{Gather, Listed, Sheet};
use crate::model::{Brace, Bridge, Material, Text};
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::fibers::Metal;
use crate::provisions::{Bar, questions};
use crate::systems::frames::DuctileMembers;

/// Layers in the depth of a section.
pub const LAYERS: u32 = 20;

/// The analysis that a frame's members are modeled for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// The members stay elastic, with the effective stiffness of SDSSB 3.2.5.
    Elastic,
    Pushover,
}

/// A row of the printed table of members.
pub struct Description {
    pub id: String,
    /// How the member is modeled.
    pub model: String,
    pub area: f64,
    pub inertia: Option<f64>,
    pub yield_stress: Option<f64>,
    pub strain_limit: Option<f64>,
}

/// The members of one frame. Each mark is modeled once, wherever it is used.
pub struct Parts<'a, 's> {
    pub gather: Gather<'s>,
    pub bridge: &'a Bridge,
    members: &'a DuctileMembers<'a>,
    purpose: Purpose,
    flexural: HashMap<Text, Flexural>,
    axial: HashMap<Brace, Axial>,
    descriptions: Vec<Description>,
    /// The stress-strain curve of some ductile steel is assumed.
    has_assumed_curve: bool,
}

impl<'a, 's> Parts<'a, 's> {
    pub fn new(sheet: &'s Sheet, bridge: &'a Bridge, members: &'a DuctileMembers<'a>, purpose: Purpose) -> Self {
        Self {
            gather: Gather::new(sheet),
            bridge,
            members,
            purpose,
            flexural: HashMap::new(),
            axial: HashMap::new(),
            descriptions: Vec::new(),
            has_assumed_curve: false,
        }
    }

    pub fn is_elastic(&self) -> bool {
        self.purpose == Purpose::Elastic
    }

    /// A sheet for working numbers that are not printed.
    pub fn scratch(&self) -> Sheet {
        self.bridge.project.specification().trial_sheet()
    }

    /// Adds a member to the printed table.
    pub fn describe(&mut self, description: Description) {
        self.descriptions.push(description);
    }

    pub fn print(&self) {
        let sheet = self.gather.sheet;
        let mut columns = vec![("Member", None), ("Model", None), ("Area", Some(IN2)), ("Inertia", Some(IN4))];
        if !self.is_elastic() {
            columns.extend([("Yield", Some(KSI)), ("Strain limit", Some(NONE))]);
        }
        let or_blank = |number: Option<f64>| number.map_or("".into(), Listed::from);
        let mut rows = Vec::new();
        for member in &self.descriptions {
            let mut row: Vec<Listed> = vec![
                member.id.clone().into(),
                member.model.clone().into(),
                member.area.into(),
                or_blank(member.inertia),
            ];
            if !self.is_elastic() {
                row.extend([or_blank(member.yield_stress), or_blank(member.strain_limit)]);
            }
            rows.push(row);
        }
        let title = if self.is_elastic() { "Members of the elastic model" } else { "Members of the pushover" };
        sheet.list(title, &columns, rows);
        if self.has_assumed_curve && !self.is_elastic() {
            sheet.ask(questions::ASSUMED_CURVE);
        }
    }

    fn metal(&mut self, material: &Material, bar: &Bar<'_>, class: Class) -> Metal {
        let modeled = damage::modeled(bar.steel.e.sheet(), material, bar.steel, class);
        self.has_assumed_curve |= modeled.is_assumed && class != Class::Protected;
        Metal::of(&self.gather, modeled)
    }
}
