//! The members that frames take their strength or stiffness from, worked as far as the frames need.

use super::brace::{BraceBuckling, Delivery, DuctileBrace};
use super::brb::{self, RestrainedBrace, YieldingCore};
use super::column::HingingColumn;
use super::link::DuctileLink;
use super::strut::{self, ProtectedBrace};
use super::{MarkUses, rules};
use crate::model::{Brace, Bridge, System};
use crate::systems::sheets::{Kind, Sheets};

/// A row of the table of braces.
pub(super) enum Diagonal<'s> {
    Ductile(Box<dyn DuctileBrace + 's>),
    Protected(Box<ProtectedBrace<'s>>),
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

    /// How a brace gives way, unless an analysis takes the brace as elastic.
    pub fn inelastic(&self, brace: Brace) -> Option<Inelastic<'_>> {
        match brace {
            Brace::Restrained(mark) => Some(Inelastic::Restrained(self.brbs[mark].core())),
            Brace::Plain(mark) => match &self.braces[mark] {
                Diagonal::Ductile(ductile) => ductile.buckling().map(Inelastic::Buckles),
                Diagonal::Protected(_) => None,
            },
        }
    }

    /// What a brace passes to its frame.
    pub fn brace(&self, brace: Brace) -> &Delivery {
        match brace {
            Brace::Restrained(mark) => &self.brbs[mark].delivery,
            Brace::Plain(mark) => match &self.braces[mark] {
                Diagonal::Ductile(ductile) => ductile.delivery(),
                Diagonal::Protected(protected) => &protected.delivery,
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
    sheets.each(Kind::Link, &bridge.links, |sheet, link, mark| {
        let design = rules::of(sheet).open_link(sheet, &bridge.project, link, uses.link(mark));
        DuctileLink::new(sheet, link, design)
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
        if brace.member.is_ductile_brace() {
            Diagonal::Ductile(rules::of(sheet).open_ductile_brace(sheet, bridge, mark, used))
        } else {
            Diagonal::Protected(Box::new(strut::open(sheet, brace, used, links)))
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
