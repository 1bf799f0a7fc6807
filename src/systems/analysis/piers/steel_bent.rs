//! A steel pier: like bents across the bridge and, along it, either longitudinal bents or the columns of the first.

use super::springs::Members;
use super::{Frames, Lateral, Site, SupportSprings, pier};
use crate::analysis::spine::RIGID_TURN;
use crate::analysis::stem::{Columns, Stem};
use crate::calc::unit::{IN, KIP, KIP_PER_IN};
use crate::calc::{Gather, Value};
use crate::model::{Bent, Direction, Directions, Longitudinal, Number, System};
use crate::provisions::nchrp::capacity_spectrum::{Hysteresis, YieldingPier};
use crate::provisions::statics::springs;
use crate::systems::analysis::parts;
use crate::systems::frames::bent;
use crate::systems::member;

pub struct SteelBent;

impl Lateral for SteelBent {
    fn add_springs<'s>(&self, site: Site<'_, 's>, gather: &Gather<'s>, springs: &mut SupportSprings) {
        let apart = Gather::new(site.sheet);
        let members = match apart.need(site.support.bent.ok_or_else(|| site.support.row.bent.cell.gap())) {
            Some(bent_index) => members(site, &apart, bent_index, springs.bearings.along > 0.0),
            None => Members::default(),
        };
        springs.pier = Some(pier::of_members(site, gather, springs, apart.solve(|| Ok(members))));
    }

    /// From the elastic-plastic line that is fitted to the bent's pushover.
    fn yielding<'s>(
        &self,
        site: Site<'_, 's>,
        direction: Direction,
        series_flexibility: Value<'s>,
    ) -> Option<YieldingPier<'s>> {
        let sheet = site.sheet;
        let (mut stiffness, mut strength, capacity);
        if let Some(line) = &site.sources.bents[site.support.bent_in(direction)?].elastic_plastic {
            stiffness = sheet.carry("K_p", "Stiffness of one bent", &line.stiffness);
            strength = sheet.carry("V_p", "Lateral strength of one bent", &line.strength);
            capacity = sheet.carry("Delta_p", "Displacement capacity of the bent", &line.capacity);
        } else {
            let no_pushover = |unit| sheet.unknown(site.bridge.project.methods.pushover.cell.gap(), unit);
            stiffness = no_pushover(KIP_PER_IN);
            strength = no_pushover(KIP);
            capacity = no_pushover(IN);
        }
        let count = bent_count(site, direction);
        if count.is_given() {
            let count = sheet.input("n_b", "Number of bents", count);
            stiffness = count * stiffness;
            strength = count * strength;
        }
        let stiffness = springs::in_series(sheet, stiffness, series_flexibility);
        Some(YieldingPier { stiffness, strength, capacity, hysteresis: Hysteresis::Steel })
    }

    fn frames<'a>(&self, site: Site<'a, '_>, direction: Direction) -> Option<Frames<'a>> {
        let bent = &site.bridge.bents[site.support.bent_in(direction)?];
        Some(Frames { id: &bent.row.id, count: bent_count(site, direction) })
    }
}

fn bent_count<'a>(site: Site<'a, '_>, direction: Direction) -> &'a Number {
    match direction {
        Direction::Across => &site.support.row.bents,
        Direction::Along => &site.support.row.bents_along,
    }
}

/// `is_tied_to_deck` if the bearings do not slide along the bridge.
fn members(site: Site<'_, '_>, gather: &Gather<'_>, bent_index: usize, is_tied_to_deck: bool) -> Members {
    let (row, bent) = (&site.support.row, &site.bridge.bents[bent_index]);
    let top_depth = gather.cell(&bent.row.load_height);
    let height: f64 = bent.tiers.iter().map(|tier| gather.cell(&tier[0].row.height)).sum();
    let count = if row.bent_along.is_given() { gather.cell(&row.bents) } else { row.bents.value.unwrap_or(1.0) };
    let along = if let Some(longitudinal_bent) = site.support.bent_along {
        in_plane(site, gather, longitudinal_bent, gather.cell(&row.bents_along))
    } else {
        let columns = cantilevers(site, gather, bent, count, height);
        let leans_on_deck = gather.need(row.system_along.needed()) == Some(Longitudinal::Deck) && is_tied_to_deck;
        if leans_on_deck { Stem::leaning(columns.load / height) } else { Stem::columns(columns) }
    };
    let across = in_plane(site, gather, bent_index, count);
    Members { stems: Directions { across, along }, twist: RIGID_TURN, top_depth, foot_depth: top_depth + height }
}

/// The stem of `count` like bents in their own plane, from the elastic model of one.
fn in_plane(site: Site<'_, '_>, gather: &Gather<'_>, bent_index: usize, count: f64) -> Stem {
    let springs = site.sources.bents[bent_index].springs.as_ref().expect("a bent that a support names has its springs");
    Stem {
        sway: count * gather.carried(&springs.sway),
        turn: count * gather.carried(&springs.roll),
        depth: gather.carried(&springs.depth),
        lean: 0.0,
    }
}

/// The columns of `count` like bents, as cantilevers out of their plane. Each line has the EI of its softest tier.
fn cantilevers(site: Site<'_, '_>, gather: &Gather<'_>, bent: &Bent, count: f64, height: f64) -> Columns {
    let mut columns = Columns { rigidity: 0.0, height, foot_depth: height, is_pinned: false, load: 0.0 };
    let lines = bent.tiers.first().map_or(0, |tier| tier.len() + 1);
    for line in 0..lines {
        let marks: Vec<usize> = bent.tiers.iter().filter_map(|tier| gather.need(bent::column(tier, line))).collect();
        if let Some(lowest) = marks.first() {
            columns.load += count * parts::dead_load(gather, site.bridge, *lowest);
        }
        let rigidities = marks.iter().map(|mark| out_of_plane_rigidity(site, gather, *mark));
        columns.rigidity += count * rigidities.fold(f64::INFINITY, f64::min);
    }
    columns
}

fn out_of_plane_rigidity(site: Site<'_, '_>, gather: &Gather<'_>, mark: usize) -> f64 {
    let (column, scratch) = (&site.bridge.columns[mark], site.bridge.project.specification().trial_sheet());
    let in_plane_axis = parts::bending_axis(gather, &column.stock, &column.axis);
    let is_ductile = *column.member.system == System::Mf;
    let hinges_under = if is_ductile { Some(parts::dead_load(gather, site.bridge, mark)) } else { None };
    let bar = member::borrowed(&scratch, "", &column.stock, &column.material);
    parts::rigidity(gather, &bar, in_plane_axis.other(), hinges_under)
}
