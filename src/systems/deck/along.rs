//! A support along the bridge: how far the deck moves there, and what carries the force.

use super::export_force;
use super::support::{Sources, Worked};
use crate::calc::unit::{IN, KIP_IN, KIP_IN2};
use crate::calc::{Carried, Gap, Rule, Value, largest};
use crate::documents::sdssb;
use crate::model::{Bent, Longitudinal, SupportType, System};
use crate::provisions::questions;
use crate::provisions::sdssb::computed;
use crate::provisions::sdssb::displacements::{self, Target};
use crate::provisions::sdssb::girders::substructures;
use crate::provisions::statics::cantilevers::Cantilevers;
use crate::provisions::statics::frame::column_name;
use crate::systems::frames::bent;
use crate::systems::frames::places::{Cantilever, OnBent, Place, Places};
use crate::systems::{analysis, member};

const SYSTEM: Rule = Rule::new("longitudinal-system", "What resists force along the bridge", sdssb("2.3"));
const ALONG: Option<&str> = Some("along the bridge");

#[derive(Clone)]
pub struct Along {
    pub displacement: Carried,
    pub force: Carried,
    /// On each of its longitudinal bents, if they are elastic.
    pub on_bent: Option<OnBent>,
}

impl<'s> Worked<'_, 's> {
    /// `isolated` is the force of its isolators, and `offset` the moment of the deck that they move aside.
    pub fn along(
        &self,
        sources: &Sources<'_, '_>,
        isolated: Option<Value<'s>>,
        offset: Option<Value<'s>>,
        places: &mut Places,
    ) -> Along {
        let Self { sheet, support, bridge, .. } = *self;
        let row = &support.row;
        sheet.heading("Along the bridge");
        let displacement = sheet.scoped("L", || self.displacement(sources));
        let count = || sheet.input("n_bL", "Bents along the bridge", &row.bents_along);
        let ductile = support.bent_along.and_then(|bent| sources.bents[bent].shear.as_ref());
        let mechanism = match *row.kind {
            _ if isolated.is_some() => isolated,
            SupportType::Abutment => None,
            SupportType::SteelBent => {
                ductile.map(|shear| count() * sheet.carry("V_oL", "Overstrength shear of one", shear))
            }
            _ => Some(substructures::along(sheet, row, self.omega)),
        };
        let names = ("V_L", "V_Lg", "Force along the bridge");
        let force = self.with_given(names, mechanism, 1, self.article("6.10.2"));

        let mut on_bent = None;
        if *row.kind == SupportType::SteelBent {
            let check = sheet.check(SYSTEM);
            match (support.bent_along.map(|bent| &bridge.bents[bent]), row.system_along.needed()) {
                (Some(bent), _) => {
                    check.finds(true, format!("{} does, and has a sheet of its own.", *bent.row.id));
                    self.hold_counts(bent);
                    on_bent = (*bent.row.system == System::Elastic)
                        .then(|| self.share(Some(count()), (["V_bL", "M_PbL"], "On one"), force, offset));
                }
                (None, Ok(Longitudinal::Columns)) => {
                    check.finds(true, "The columns do, as cantilevers that stay elastic.");
                    support
                        .bent
                        .into_iter()
                        .for_each(|bent| self.cantilevers(&bridge.bents[bent], force, offset, places));
                }
                (None, Ok(Longitudinal::Deck)) => sheet.ask(questions::LEANING_BENT),
                (None, Err(gap)) => check.noting("Give that, or name a `longitudinal bent`.").lacks(gap),
            }
        }
        Along { displacement: sheet.export(displacement, IN), force: export_force(force), on_bent }
    }

    /// A tower has a frame each way on every line of its columns.
    fn hold_counts(&self, along: &Bent) {
        let lines = |bent: &Bent| bent.tiers.first().map(|tier| tier.len() as f64 + 1.0);
        let (row, across) = (&self.support.row, self.support.bent.and_then(|bent| lines(&self.bridge.bents[bent])));
        let counts = [row.bents.value.zip(lines(along)), row.bents_along.value.zip(across)];
        if counts.into_iter().flatten().any(|(count, lines)| count != lines) {
            self.sheet.ask(questions::FRAME_COUNT);
        }
    }

    /// The greatest of the row's own, and that of whatever has a sheet for its movement.
    fn displacement(&self, sources: &Sources<'_, '_>) -> Value<'s> {
        let Self { sheet, support, bridge, .. } = *self;
        let row = &support.row;
        let found = self.found.map(|found| analysis::carry(sheet, &found.deck.along));
        let of_isolator = support.isolator.map(|at| sources.isolators[at][1]).map(|own| own.sheet().export(own, IN));
        let of_isolator = of_isolator.map(|demand| sheet.carry("Delta_i", "Displacement of the isolators", &demand));
        let of_bent = support.bent_along.and_then(|bent| sources.bents[bent].displacement.as_ref());
        let of_bent = of_bent.map(|sway| sheet.carry("Delta_b", "Displacement of the bents", sway));
        if let Some(other) = of_isolator.into_iter().chain(of_bent).reduce(|isolator, bent| isolator + bent) {
            let given = match row.elastic_along.is_given() {
                true => Some(sheet.scoped("g", || displacements::along(sheet, &bridge.project, row, false))),
                false => row.demand_along.is_given().then(|| sheet.input("Delta_g", "As given", &row.demand_along)),
            };
            let farther = given.filter(|_| of_isolator.is_none()).map(|given| given.above(1.01 * other));
            sheet.ask_if(questions::DECK_MOVEMENT, "More than the bent's", farther);
            let found =
                found.map(|found| sheet.scoped("c", || computed::magnified(sheet, &bridge.project, None, found).value));
            return sheet.step(
                "Delta_D",
                "Displacement demand",
                largest(other, given.into_iter().chain(found)),
                IN,
                sdssb("2.6.1"),
            );
        }
        let sways = match *row.kind {
            SupportType::Abutment => false,
            SupportType::SteelBent => row.system_along.value == Some(Longitudinal::Columns),
            _ => true,
        };
        let demand = computed::along(sheet, &bridge.project, row, sways, found);
        if sways {
            let own = self.found.and_then(|found| found.pier.as_ref()).filter(|_| demand.is_computed());
            let demand = own.map_or(demand, |own| {
                sheet.scoped("P", || computed::magnified(sheet, &bridge.project, None, analysis::carry(sheet, own)))
            });
            let mu = displacements::of_pier_along(sheet, row, ALONG, demand);
            match *row.kind {
                SupportType::SteelBent => displacements::minimal_damage(sheet, ALONG, mu),
                _ => displacements::target(sheet, ALONG, mu, self.target(Target::WallWeak)),
            }
        }
        demand.value
    }

    /// That of each mark in a bent, out of its plane.
    fn rigidities(&self, bent: &Bent) -> Vec<Value<'s>> {
        let (sheet, mut seen) = (self.sheet, Vec::new());
        let places = bent.tiers.iter().enumerate().flat_map(|(tier, panels)| {
            (0..=panels.len()).map(move |line| (bent::column(panels, line), column_name(tier, line)))
        });
        let rigidity = |(mark, place): (Result<usize, Gap>, String)| {
            let found = mark.map(|at| &self.bridge.columns[at]).and_then(|column| Ok((column, column.axis.needed()?)));
            match found {
                Ok((column, _)) if seen.contains(&&*column.member.id) => None,
                Ok((column, axis)) => {
                    seen.push(&*column.member.id);
                    let bar = member::borrowed(sheet, &place, &column.stock, &column.material);
                    Some(bar.steel.e * bar.section.i(axis.other()))
                }
                Err(gap) => Some(sheet.unknown(gap, KIP_IN2)),
            }
        };
        places.filter_map(rigidity).collect()
    }

    fn cantilevers(&self, bent: &Bent, force: Value<'s>, offset: Option<Value<'s>>, places: &mut Places) {
        let sheet = self.sheet;
        let Some(columns) = Cantilevers::of(sheet, bent, self.bents, force, self.load_height) else { return };
        let second_order = columns.second_order(sheet, self.dead_load, self.rigidities(bent), offset);
        let whole = sheet.export(columns.height, IN);
        for (tier, panels) in bent.tiers.iter().enumerate() {
            let moment = columns.moment(sheet, tier, second_order);
            let mut marks: Vec<_> =
                (0..=panels.len()).filter_map(|line| Some((bent::column(panels, line).ok()?, line))).collect();
            marks.sort_unstable();
            marks.dedup_by_key(|(mark, _)| *mark);
            for (mark, line) in marks {
                let demands = Cantilever {
                    shear: export_force(columns.shear),
                    moment: sheet.export(moment, KIP_IN),
                    height: whole.clone(),
                };
                places.cantilevers[mark]
                    .push(Place { name: format!("{}, {}", *self.support.row.id, column_name(tier, line)), demands });
            }
        }
    }
}
