//! How far a steel frame sways and how far it can, from its row or from the program's own analyses.

use super::places::{LinkRotation, Sway};
use crate::calc::unit::IN;
use crate::calc::{Carried, Sheet, Value, max, min};
use crate::model::{BentRow, Bridge, Effect, JointAxis, System};
use crate::provisions::questions;
use crate::provisions::sdc::combination::{Demands, Sense};
use crate::provisions::sdssb::computed::{self, Elastic};
use crate::provisions::sdssb::displacements::{self, DemandSources, Target};
use crate::provisions::sdssb::ebf::links;
use crate::systems::analysis::{self, Capacity, Modeled};

/// The program's own analyses, as far as they bear on one bent's sway.
#[derive(Clone, Copy)]
pub struct SwaySources<'a, 's> {
    /// The analyses of the bent alone.
    pub modeled: &'a Modeled<'s>,
    /// The response of the whole bridge, if it is modeled.
    pub demands: Option<&'a analysis::Demands>,
}

/// What a bent's sway passes on.
pub struct BentSway {
    /// The displacement, for the supports. An elastic bent may have none.
    pub displacement: Option<Carried>,
    /// What deforms the members of a ductile bent. An elastic bent has none.
    pub for_members: Option<Sway>,
}

impl BentSway {
    fn ductile(sway: Sway) -> Self {
        Self { displacement: Some(sway.whole.clone()), for_members: Some(sway) }
    }
}

/// A bent's response in the model of the whole bridge.
#[derive(Clone, Copy)]
struct ModelResponse<'s> {
    elastic: Elastic<Value<'s>>,
    /// The flexibility of what is in series with the bent.
    flexibility: Value<'s>,
}

impl ModelResponse<'_> {
    /// The greater displacements, the shorter period and the lesser flexibility of two responses.
    fn envelope(self, other: Self) -> Self {
        let functional = match (self.elastic.functional, other.elastic.functional) {
            (Some(first), Some(second)) => Some(max(first, second)),
            _ => None,
        };
        let elastic = Elastic {
            displacement: max(self.elastic.displacement, other.elastic.displacement),
            period: min(self.elastic.period, other.elastic.period),
            functional,
        };
        Self { elastic, flexibility: min(self.flexibility, other.flexibility) }
    }
}

/// The envelope of a bent's responses at the supports that stand on it.
fn in_model<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    bent_index: usize,
    demands: &analysis::Demands,
) -> Option<ModelResponse<'s>> {
    let mut at_supports = Vec::new();
    for (support, response) in bridge.deck.supports.iter().zip(demands) {
        if support.bent == Some(bent_index) {
            at_supports.push(response.bents.across.as_ref());
        }
        if support.bent_along == Some(bent_index) {
            at_supports.push(response.bents.along.as_ref());
        }
    }
    let at_supports: Vec<_> = at_supports.into_iter().flatten().collect();
    let mut responses = Vec::new();
    for (found, number) in at_supports.iter().zip(1..) {
        let label = "Flexibility of the foundation, bearings and cross frames";
        let carry = || ModelResponse {
            elastic: analysis::carry(sheet, &found.sway),
            flexibility: sheet.carry("f_s", label, &found.flexibility),
        };
        responses.push(if at_supports.len() == 1 { carry() } else { sheet.scoped(&number.to_string(), carry) });
    }
    responses.into_iter().reduce(ModelResponse::envelope)
}

/// The elastic displacement of a bent's joints, if an export from the engineer's analysis has them.
fn imported_displacement<'s>(sheet: &'s Sheet, bridge: &Bridge, row: &BentRow) -> Option<Value<'s>> {
    let demands = Demands::of(sheet, &bridge.analysis, &row.id)?;
    let effect = match row.joint_axis.needed() {
        Ok(JointAxis::U1) => Effect::U1,
        Ok(_) => Effect::U2,
        Err(gap) => return Some(sheet.unknown(gap, IN)),
    };
    let displacement = demands.greatest("Delta_a", "Greatest displacement of the joints", effect, Sense::Either);
    sheet.ask_about(questions::JOINT_AXIS, displacement);
    Some(displacement)
}

/// The sway of a ductile bent as the engineer gives it, with no magnification and no check.
pub fn take_as_given(sheet: &Sheet, bridge: &Bridge, row: &BentRow) -> BentSway {
    let imported = imported_displacement(sheet, bridge, row);
    sheet.heading("Displacement");
    let cell = if row.movement.elastic.is_given() { &row.movement.elastic } else { &row.movement.demand };
    let displacement = imported.unwrap_or_else(|| sheet.input("delta", "Greatest displacement", cell));
    BentSway::ductile(Sway::of(sheet.export(displacement, IN)))
}

/// SDSSB 2.5, 2.6.1 and 3.1.3: a bent's displacement demand, against its capacity and the limits on its ductility.
pub fn check_demand_and_ductility<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    bent_index: usize,
    sources: SwaySources<'_, 's>,
) -> BentSway {
    let (project, row) = (&bridge.project, &bridge.bents[bent_index].row);
    let (given, is_elastic) = (&row.movement, *row.system == System::Elastic);
    let imported = imported_displacement(sheet, bridge, row);
    let is_given = given.demand.is_given() || given.elastic.is_given() || given.functional.is_given();
    if is_elastic && imported.is_none() && !is_given {
        return BentSway { displacement: None, for_members: None };
    }

    sheet.heading("Displacement and ductility");
    let response = match sources.demands {
        Some(demands) => in_model(sheet, bridge, bent_index, demands),
        None => None,
    };
    let stands_alone = project.methods.demand.is_given() && !bridge.has_model() && !is_elastic;
    let found = match response {
        Some(response) => Some(response.elastic),
        None if stands_alone => Some(computed::alone(sheet, project, given, sources.modeled.stiffness)),
        None => None,
    };
    let demand = computed::demand(sheet, project, given, DemandSources { imported, stiffness: None }, found);

    // The model's demand includes the sway of what is in series. The engineer's may be that of the frame alone.
    let flexibility = match response {
        Some(response) if demand.is_computed() && response.flexibility.known() != Some(0.0) => {
            Some(response.flexibility)
        }
        _ => None,
    };
    let pushover = sources.modeled.capacity.as_ref();
    let mut limits = None;
    if let Some(pushover) = pushover {
        limits = Some(pushover.displacements(flexibility));
    }
    let ductility = displacements::of_row(sheet, project, given, demand, limits, !is_elastic);
    if is_elastic {
        displacements::minimal_damage(sheet, None, ductility.mu);
        return BentSway { displacement: Some(sheet.export(demand.value, IN)), for_members: None };
    }
    displacements::target(sheet, None, ductility.mu, Target::MultiColumn);
    displacements::significant_damage(sheet, ductility.mu);

    let link_yield = if *row.system == System::Ebf { Some(ductility.at_yield) } else { None };
    let pushover = if project.methods.takes_computed(given.capacity.is_given()) { pushover } else { None };
    BentSway::ductile(export(sheet, bridge, FrameSway { demand: demand.value, flexibility, link_yield }, pushover))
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
    let mut rotations = Vec::new();
    if let Some(pushed) = pushed {
        let link_name = |link: usize| bridge.links[link].member.id.to_string();
        for (link, rotation) in pushed.rotations(sway.demand, sway.flexibility, link_name) {
            rotations.push(LinkRotation { link, rotation });
        }
    }
    // Without rotations from a pushover, each link works out its own from the frame's plastic displacement.
    let plastic = match sway.link_yield {
        Some(at_yield) if rotations.is_empty() => {
            Some(sheet.export(links::plastic_displacement(sheet, sway.demand, at_yield), IN))
        }
        _ => None,
    };
    Sway { whole: sheet.export(sway.demand, IN), plastic, rotations }
}
