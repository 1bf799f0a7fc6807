//! The members that frames take their strength or stiffness from, worked as far as the frames need.

use super::brace::{self, BraceBuckling, Delivery};
use super::brb::{self, RestrainedBrace, YieldingCore};
use super::column::HingingColumn;
use super::link::{self, DuctileLink};
use super::strut::{self, ProtectedBrace};
use super::{MarkUses, handbook, rules};
use crate::model::{Brace, Bridge, System};
use crate::provisions::basis;
use crate::systems::sheets::{Kind, Sheets};

/// A row of the table of braces.
pub(super) enum Diagonal<'s> {
    Ductile(Box<brace::Worked>),
    Protected(Box<ProtectedBrace<'s>>),
    Handbook(Box<handbook::brace::Opened<'s>>),
}

/// How a ductile brace gives way.
pub enum Inelastic<'a> {
    Buckles(&'a BraceBuckling),
    Restrained(YieldingCore<'a>),
}

/// Each list is in the order of its table, so that a mark is a position in the list.
pub struct DuctileMembers<'s> {
    pub links: Vec<DuctileLink<'s>>,
    pub(super) braces: Vec<Diagonal<'s>>,
    pub(super) brbs: Vec<RestrainedBrace<'s>>,
    /// Only the columns of moment frames are present.
    pub(super) columns: Vec<Option<Box<dyn HingingColumn + 's>>>,
}

impl<'s> DuctileMembers<'s> {
    pub fn open(bridge: &'s Bridge, sheets: &'s Sheets, uses: &MarkUses<'_>) -> Self {
        let brbs = open_restrained_braces(bridge, sheets, uses);
        let links = open_links(bridge, sheets, uses);
        let braces = open_braces(bridge, sheets, uses, &links);
        let columns = open_hinging_columns(bridge, sheets);
        Self { links, braces, brbs, columns }
    }

    /// A brace that an analysis takes as elastic has none.
    pub fn inelastic(&self, brace: Brace) -> Option<Inelastic<'_>> {
        match brace {
            Brace::Restrained(mark) => Some(Inelastic::Restrained(self.brbs[mark].core())),
            Brace::Plain(mark) => match &self.braces[mark] {
                Diagonal::Ductile(worked) => Some(Inelastic::Buckles(&worked.buckles)),
                Diagonal::Protected(_) | Diagonal::Handbook(_) => None,
            },
        }
    }

    /// What a brace passes to its frame.
    pub fn brace(&self, brace: Brace) -> &Delivery {
        match brace {
            Brace::Restrained(mark) => &self.brbs[mark].delivery,
            Brace::Plain(mark) => match &self.braces[mark] {
                Diagonal::Ductile(worked) => &worked.delivery,
                Diagonal::Protected(protected) => &protected.delivery,
                Diagonal::Handbook(opened) => &opened.delivery,
            },
        }
    }
}

/// The qualification tests come first, since they give the braces their hardening.
fn open_restrained_braces<'s>(bridge: &'s Bridge, sheets: &'s Sheets, uses: &MarkUses<'_>) -> Vec<RestrainedBrace<'s>> {
    let tests = sheets.each(Kind::Test, &bridge.tests, |sheet, test, _| brb::test(sheet, test));
    sheets.each(Kind::Brb, &bridge.brbs, |sheet, brace, mark| {
        brb::open(sheet, bridge, brace, uses.brace(Brace::Restrained(mark)), &tests)
    })
}

fn open_links<'s>(bridge: &'s Bridge, sheets: &'s Sheets, uses: &MarkUses<'_>) -> Vec<DuctileLink<'s>> {
    sheets.each(Kind::Link, &bridge.links, |sheet, link, mark| match basis::is_handbook(sheet) {
        true => handbook::link::open(sheet, link),
        false => link::open(sheet, &bridge.project, link, uses.link(mark)),
    })
}

/// The length of a brace in an eccentric frame depends on the length of its link.
fn open_braces<'s>(
    bridge: &'s Bridge,
    sheets: &'s Sheets,
    uses: &MarkUses<'_>,
    links: &[DuctileLink<'_>],
) -> Vec<Diagonal<'s>> {
    sheets.each(Kind::Brace, &bridge.braces, |sheet, brace, mark| {
        let used = uses.brace(Brace::Plain(mark));
        if !brace.member.is_ductile_brace() {
            Diagonal::Protected(Box::new(strut::open(sheet, brace, used, links)))
        } else if basis::is_handbook(sheet) {
            Diagonal::Handbook(handbook::brace::open(sheet, bridge, (brace, mark), used).into())
        } else {
            Diagonal::Ductile(brace::evaluate(sheet, &bridge.project, brace, used).into())
        }
    })
}

fn open_hinging_columns<'s>(bridge: &'s Bridge, sheets: &'s Sheets) -> Vec<Option<Box<dyn HingingColumn + 's>>> {
    sheets.each(Kind::Column, &bridge.columns, |sheet, column, mark| {
        if *column.member.system == System::Mf {
            Some(rules::of(sheet).open_hinging_column(sheet, bridge, mark))
        } else {
            None
        }
    })
}
