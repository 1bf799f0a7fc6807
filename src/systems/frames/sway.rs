//! How far a steel frame sways and how far it can, from its row or from the program's own analyses.

use super::places::Sway;
use crate::calc::unit::IN;
use crate::calc::{Carried, Sheet, Value, max, min};
use crate::model::{Bent, Bridge, Effect, JointAxis, System};
use crate::provisions::sdc::combination::{Demands, Sense};
use crate::provisions::sdssb::computed::{self, Elastic};
use crate::provisions::sdssb::displacements::{self, DemandSources, Ductility, Target};
use crate::provisions::sdssb::ebf::links;
use crate::provisions::{basis, questions};
use crate::systems::analysis::{self, Capacity, Modeled};

/// Over the supports that name a bent: the greatest displacement, the shortest period and the least flexibility in series.
fn in_model<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    bent: usize,
    demands: &analysis::Demands,
) -> Option<(Elastic<Value<'s>>, Value<'s>)> {
    let places = bridge.deck.supports.iter().zip(demands).flat_map(|(support, found)| {
        [support.bent, support.bent_along].into_iter().zip([&found.bents.across, &found.bents.along])
    });
    let places: Vec<_> =
        places.filter(|(named, _)| *named == Some(bent)).filter_map(|(_, found)| found.as_ref()).collect();
    let each = places.iter().zip(1..).map(|(found, number)| {
        let carry = || {
            (
                analysis::carry(sheet, &found.sway),
                sheet.carry("f_s", "Flexibility of the foundation, bearings and cross frames", &found.flexibility),
            )
        };
        if places.len() == 1 { carry() } else { sheet.scoped(&number.to_string(), carry) }
    });
    each.reduce(|(all, series), (one, other)| {
        let functional = all.functional.zip(one.functional).map(|(all, one)| max(all, one));
        (
            Elastic {
                displacement: max(all.displacement, one.displacement),
                period: min(all.period, one.period),
                functional,
            },
            min(series, other),
        )
    })
}

/// Its displacement, unless it is elastic and has none, and what a ductile bent passes to its members.
pub fn of_bent<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    (Bent { row, .. }, at): (&Bent, usize),
    (modeled, demands): (&Modeled<'s>, Option<&analysis::Demands>),
) -> Option<(Carried, Option<Sway>)> {
    let (given, is_elastic) = (&row.movement, *row.system == System::Elastic);
    let analysed = Demands::of(sheet, &bridge.analysis, &row.id).map(|demands| match row.joint_axis.needed() {
        Ok(axis) => {
            let effect = if axis == JointAxis::U1 { Effect::U1 } else { Effect::U2 };
            let displacement = demands.greatest("Delta_a", "Displacement", effect, Sense::Either);
            sheet.ask_about(questions::JOINT_AXIS, displacement);
            displacement
        }
        Err(gap) => sheet.unknown(gap, IN),
    });
    if is_elastic
        && analysed.is_none()
        && [&given.demand, &given.elastic, &given.functional].iter().all(|cell| !cell.is_given())
    {
        return None;
    }
    if basis::is_handbook(sheet) {
        sheet.heading("Displacement");
        let cell = if given.elastic.is_given() { &given.elastic } else { &given.demand };
        let whole = sheet.export(analysed.unwrap_or_else(|| sheet.input("delta", "Greatest displacement", cell)), IN);
        return Some((whole.clone(), Some(Sway::of(whole))));
    }
    sheet.heading("Displacement and ductility");
    let (project, in_model) = (&bridge.project, demands.and_then(|all| in_model(sheet, bridge, at, all)));
    let stands_alone = project.methods.demand.is_given() && !bridge.has_model() && !is_elastic;
    let found = in_model
        .map(|(found, _)| found)
        .or_else(|| stands_alone.then(|| computed::alone(sheet, project, given, modeled.stiffness)));
    let demand = computed::demand(sheet, project, given, DemandSources { imported: analysed, stiffness: None }, found);
    // A demand of the engineer's may be that of the frame alone.
    let series =
        in_model.map(|(_, series)| series).filter(|series| demand.is_computed() && series.known() != Some(0.0));
    let pushed = modeled.capacity.as_ref().map(|capacity| capacity.displacements(series));
    let Ductility { mu, at_yield } = displacements::of_row(sheet, project, given, demand, pushed, !is_elastic);
    if is_elastic {
        displacements::minimal_damage(sheet, None, mu);
        return Some((sheet.export(demand.value, IN), None));
    }
    displacements::target(sheet, None, mu, Target::MultiColumn);
    displacements::significant_damage(sheet, mu);
    let pushed = modeled.capacity.as_ref().filter(|_| project.methods.takes_computed(given.capacity.is_given()));
    let sway = export(
        sheet,
        bridge,
        FrameSway {
            demand: demand.value,
            flexibility: series,
            link_yield: (*row.system == System::Ebf).then_some(at_yield),
        },
        pushed,
    );
    Some((sway.whole.clone(), Some(sway)))
}

/// The sway of a ductile frame, on its own sheet.
#[derive(Clone, Copy)]
pub struct FrameSway<'s> {
    pub demand: Value<'s>,
    /// The flexibility of any springs in series, whose sway the demand includes.
    pub flexibility: Option<Value<'s>>,
    /// The yield displacement, if the frame has links.
    pub link_yield: Option<Value<'s>>,
}

/// Packs a frame's sway for its members. The rotations of links come from a `pushed` frame, as far as its curve goes.
pub fn export<'s>(sheet: &'s Sheet, bridge: &Bridge, sway: FrameSway<'s>, pushed: Option<&Capacity<'s>>) -> Sway {
    let FrameSway { demand, flexibility: series, link_yield: at_yield } = sway;
    let rotations = pushed
        .map(|pushed| pushed.rotations(demand, series, |link| bridge.links[link].member.id.to_string()))
        .unwrap_or_default();
    let plastic =
        at_yield.filter(|_| rotations.is_empty()).map(|at_yield| links::plastic_displacement(sheet, demand, at_yield));
    let rotations =
        rotations.into_iter().map(|(link, rotation)| super::places::LinkRotation { link, rotation }).collect();
    Sway { whole: sheet.export(demand, IN), plastic: plastic.map(|plastic| sheet.export(plastic, IN)), rotations }
}
