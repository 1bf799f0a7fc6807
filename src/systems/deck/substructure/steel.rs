//! A steel pier: bents across the bridge, and either bents or bare columns along it.

use super::{DuctilityLimit, Substructure};
use crate::calc::unit::{IN, KIP_IN, KIP_IN2};
use crate::calc::{Gap, Rule, Value};
use crate::documents::sdssb;
use crate::model::{Bent, Direction, Longitudinal, SupportRow, System};
use crate::provisions::questions;
use crate::provisions::sdssb::girders::substructures;
use crate::provisions::statics::cantilevers::Cantilevers;
use crate::provisions::statics::frame::column_name;
use crate::systems::deck::export_force;
use crate::systems::deck::support::SupportSheet;
use crate::systems::frames::bent;
use crate::systems::frames::places::{Cantilever, OnBent, Place, Places};
use crate::systems::member;

const BENT: Rule = Rule::new("support-bent", "Steel bent", sdssb("2.6.2"));
const SYSTEM: Rule = Rule::new("longitudinal-system", "What resists force along the bridge", sdssb("2.3"));

pub struct SteelPier;

impl Substructure for SteelPier {
    fn displaced_deck_moment<'s>(&self, here: &SupportSheet<'_, 's>) -> Option<Value<'s>> {
        let displacement = here.isolator_displacement()?;
        Some(substructures::displaced_weight(here.sheet, here.dead_load, displacement))
    }

    fn ductility_limit_along(&self, row: &SupportRow) -> Option<DuctilityLimit> {
        (row.system_along.value == Some(Longitudinal::Columns)).then_some(DuctilityLimit::MinimalDamage)
    }

    fn resist_along<'s>(
        &self,
        here: &SupportSheet<'_, 's>,
        force: Value<'s>,
        deck_moment: Option<Value<'s>>,
        places: &mut Places,
    ) -> Option<OnBent> {
        let SupportSheet { sheet, support, bridge, .. } = *here;
        if let Some(index) = support.bent_along {
            let bent = &bridge.bents[index];
            sheet.check(SYSTEM).finds(true, format!("Bent {} resists it, and has a sheet of its own.", *bent.row.id));
            compare_frame_counts(here, bent);
            if *bent.row.system != System::Elastic {
                return None;
            }
            let count = sheet.input("n_bL", "Number of bents along the bridge", &support.row.bents_along);
            return Some(here.share_among_bents(Direction::Along, Some(count), force, deck_moment));
        }
        match support.row.system_along.needed() {
            Ok(Longitudinal::Columns) => {
                sheet.check(SYSTEM).finds(true, "The columns resist it, as cantilevers that stay elastic.");
                if let Some(index) = support.bent {
                    load_cantilevers(here, &bridge.bents[index], force, deck_moment, places);
                }
            }
            Ok(Longitudinal::Deck) => sheet.ask(questions::LEANING_BENT),
            Err(gap) => sheet.check(SYSTEM).noting("Give the system, or name a `longitudinal bent`.").lacks(gap),
        }
        None
    }

    /// An elastic bent's members are checked on their own sheets.
    fn check_stays_elastic<'s>(&self, _: &SupportSheet<'_, 's>, _: Value<'s>) {}

    fn account_for_design(&self, here: &SupportSheet<'_, '_>) {
        let check = here.sheet.check(BENT);
        match here.support.bent {
            Some(_) => check.finds(true, "The bent has a sheet of its own."),
            None => check.lacks(here.support.row.bent.cell.gap()),
        }
    }
}

/// A tower has a frame each way on every line of its columns. The engineer confirms any other count of frames.
fn compare_frame_counts(here: &SupportSheet<'_, '_>, bent_along: &Bent) {
    let differs_from_lines = |frames: Option<f64>, crossing: &Bent| match (frames, crossing.tiers.first()) {
        (Some(frames), Some(bays)) => frames != bays.len() as f64 + 1.0,
        _ => false,
    };
    let row = &here.support.row;
    let bent_across = here.support.bent.map(|index| &here.bridge.bents[index]);
    if differs_from_lines(row.bents.value, bent_along)
        || bent_across.is_some_and(|bent| differs_from_lines(row.bents_along.value, bent))
    {
        here.sheet.ask(questions::FRAME_COUNT);
    }
}

/// EI of each column mark in a bent, for bending out of the bent's plane.
fn rigidities<'s>(here: &SupportSheet<'_, 's>, bent: &Bent) -> Vec<Value<'s>> {
    let mut seen = Vec::new();
    let mut rigidities = Vec::new();
    for (tier, panels) in bent.tiers.iter().enumerate() {
        for line in 0..=panels.len() {
            let mark = bent::column(panels, line);
            if mark.as_ref().is_ok_and(|mark| seen.contains(mark)) {
                continue;
            }
            match rigidity(here, mark.clone(), &column_name(tier, line)) {
                Ok(rigidity) => {
                    seen.extend(mark);
                    rigidities.push(rigidity);
                }
                Err(gap) => rigidities.push(here.sheet.unknown(gap, KIP_IN2)),
            }
        }
    }
    rigidities
}

fn rigidity<'s>(here: &SupportSheet<'_, 's>, mark: Result<usize, Gap>, place: &str) -> Result<Value<'s>, Gap> {
    let column = &here.bridge.columns[mark?];
    let in_plane = column.axis.needed()?;
    let bar = member::borrowed(here.sheet, place, &column.stock, &column.material);
    Ok(bar.steel.e * bar.section.i(in_plane.other()))
}

/// Hands each column mark of each tier its moment as a cantilever along the bridge.
fn load_cantilevers<'s>(
    here: &SupportSheet<'_, 's>,
    bent: &Bent,
    force: Value<'s>,
    deck_moment: Option<Value<'s>>,
    places: &mut Places,
) {
    let sheet = here.sheet;
    let Some(columns) = Cantilevers::of(sheet, bent, here.bents, force, here.load_height) else { return };
    let second_order = columns.second_order(sheet, here.dead_load, rigidities(here, bent), deck_moment);
    let height = sheet.export(columns.height, IN);
    for (tier, panels) in bent.tiers.iter().enumerate() {
        let moment = columns.moment(sheet, tier, second_order);
        let mut loaded = Vec::new();
        for line in 0..=panels.len() {
            let Ok(mark) = bent::column(panels, line) else { continue };
            if loaded.contains(&mark) {
                continue;
            }
            loaded.push(mark);
            let name = format!("{}, {}", *here.support.row.id, column_name(tier, line));
            let demands = Cantilever {
                shear: export_force(columns.shear),
                moment: sheet.export(moment, KIP_IN),
                height: height.clone(),
            };
            places.cantilevers[mark].push(Place { name, demands });
        }
    }
}
