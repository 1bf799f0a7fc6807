//! A pier of like concrete columns, with their cracked stiffness.

use super::springs::Members;
use super::{Frames, Lateral, Site, SupportSprings, pier};
use crate::analysis::spine::RIGID_TURN;
use crate::analysis::stem::{Columns, Stem};
use crate::calc::{Gather, Value};
use crate::model::{Base, Direction, Directions, Number};
use crate::provisions::nchrp::capacity_spectrum::YieldingPier;
use crate::provisions::nchrp::concrete_piers::{self, CrackedColumn};
use crate::provisions::sdssb::materials;

pub struct ConcreteColumns;

impl Lateral for ConcreteColumns {
    fn add_springs<'s>(&self, site: Site<'_, 's>, gather: &Gather<'s>, springs: &mut SupportSprings) {
        let apart = Gather::new(site.sheet);
        let members = members(site, &apart, springs.bearing_depth);
        springs.pier = Some(pier::of_members(site, gather, springs, apart.solve(|| Ok(members))));
    }

    /// The yield displacement in the row is that of the whole support, so nothing is added in series.
    fn yielding<'s>(&self, site: Site<'_, 's>, direction: Direction, _: Value<'s>) -> Option<YieldingPier<'s>> {
        concrete_piers::columns(site.sheet, site.support, direction)
    }

    fn frames<'a>(&self, _: Site<'a, '_>, _: Direction) -> Option<Frames<'a>> {
        None
    }
}

fn members(site: Site<'_, '_>, gather: &Gather<'_>, bearing_depth: f64) -> Members {
    let (row, columns) = (&site.support.row, &site.support.row.substructure);
    let count = gather.cell(&columns.columns);
    let height = gather.cell(&columns.height);
    let load = gather.cell(&row.dead_load);
    let foot_depth = row.springs.substructure_height.value.unwrap_or(height).max(height);
    let is_pinned = gather.need(columns.base.needed()) == Some(Base::Pinned);

    let across = rigidity(site, gather, &columns.m_p);
    let along = if columns.m_p_along.is_given() {
        site.sheet.scoped("L", || rigidity(site, gather, &columns.m_p_along))
    } else {
        across
    };
    let mut stems = Directions { across, along }
        .map(|rigidity| Stem::columns(Columns { rigidity: count * rigidity, height, foot_depth, is_pinned, load }));
    // The cap keeps the tops of several columns from turning across the bridge.
    if count > 1.0 {
        stems.across.turn = RIGID_TURN;
    }
    Members {
        stems,
        twist: count * across.min(along) / (3.0 * height),
        top_depth: bearing_depth,
        foot_depth: bearing_depth + foot_depth,
    }
}

/// EI of one column: as given, or else cracked, from its `plastic_moment`.
fn rigidity(site: Site<'_, '_>, gather: &Gather<'_>, plastic_moment: &Number) -> f64 {
    let (sheet, model) = (site.sheet, &site.support.row.model);
    let has_section = model.depth.is_given() || model.bar_yield.is_given();
    if model.ei.is_given() || !has_section {
        return gather.cell(&model.ei);
    }
    let column = CrackedColumn {
        m_n: sheet.input("M_p", "Plastic moment of one column", plastic_moment),
        depth: sheet.input("D", "Effective depth of a column", &model.depth),
        f_y: sheet.input("f_ye", "Yield strength of the column bars", &model.bar_yield),
        e: materials::modulus(sheet),
    };
    gather.number(concrete_piers::cracked_stiffness(sheet, column))
}
