//! The sheet of the model of the whole bridge: the order of its work, and the solution of the model.

mod demands;
mod modeling_rules;
mod modes;
mod superstructure;

pub use demands::{Demands, SupportResponse, carry};

use super::bent::Modeled;
use super::earthquake::{Earthquake, IsolatedModes};
use super::isolated::{self, Isolated};
use super::layout::{Span, Structure};
use super::one_mass;
use super::piers::{ModeledSupport, Site};
use super::respond::{self, SolvedModel};
use crate::calc::{Blocked, Carried, Cite, Gather, Sheet, Value, method};
use crate::model::{Bridge, Direction, Hazard, Method};
use crate::provisions::nchrp::isolation::ISOLATED_MODES;
use crate::provisions::nchrp::{elastic, rules};
use crate::provisions::{questions, readings, spectrum};

pub const SPINE: Cite = method("Spine model");

/// What the model takes from other sheets. Each list has an entry for each row of its table.
pub struct Sources<'a, 's> {
    pub bents: &'a [Modeled<'s>],
    pub cross_frames: &'a [CrossFrameStiffness],
}

/// The lateral stiffness of one line of end cross frames.
#[derive(Clone)]
pub struct CrossFrameStiffness {
    /// The stiffness of all the braced bays together.
    pub braced_bays: Carried,
    /// The stiffness of one stiffened girder.
    pub one_girder: Carried,
}

/// A mass, as its weight and the acceleration of gravity.
#[derive(Clone, Copy)]
pub struct DeckMass<'s> {
    pub weight: Value<'s>,
    pub g: Value<'s>,
}

pub struct Model<'a, 's> {
    pub sheet: &'s Sheet,
    pub bridge: &'a Bridge,
    /// In the order of the bridge.
    pub supports: Vec<ModeledSupport<'a, 's>>,
}

/// The bridge under one earthquake.
struct Solution<'a, 's> {
    earthquake: Earthquake<'a>,
    isolated: Option<Isolated<'s>>,
    /// The model with its joints closed, and then any model with them open.
    models: Result<Vec<SolvedModel>, Blocked<'s>>,
}

impl<'s> Solution<'_, 's> {
    fn models(&self) -> Result<&[SolvedModel], Blocked<'s>> {
        self.models.as_deref().map_err(|blocked| *blocked)
    }

    fn closed(&self) -> Result<&SolvedModel, Blocked<'s>> {
        self.models().map(|models| &models[0])
    }
}

impl<'a, 's> Model<'a, 's> {
    fn open(sheet: &'s Sheet, bridge: &'a Bridge, sources: &'a Sources<'a, 'a>) -> Self {
        let (spans, rows) = (&bridge.deck.spans, &bridge.deck.supports);
        let start = spans.first().map(|span| span.ends[0]);
        let row_indexes: Vec<usize> = start.into_iter().chain(spans.iter().map(|span| span.ends[1])).collect();
        // The piers are worked first, since an abutment may take its stiffness from one.
        let mut positions: Vec<usize> = (0..row_indexes.len()).collect();
        positions.sort_by_key(|position| rows[row_indexes[*position]].is_abutment());
        let mut supports: Vec<Option<ModeledSupport<'a, 's>>> = row_indexes.iter().map(|_| None).collect();
        for position in positions {
            let next_pier = match &supports[if position == 0 { 1 } else { position - 1 }] {
                Some(neighbor) if neighbor.is_pier() => neighbor.stiffness.across,
                Some(_) | None => None,
            };
            let row_index = row_indexes[position];
            let site = Site { sheet, bridge, sources, support: &rows[row_index], row_index, position, next_pier };
            supports[position] = Some(ModeledSupport::new(site));
        }
        Self { sheet, bridge, supports: supports.into_iter().flatten().collect() }
    }

    fn is_isolated(&self) -> bool {
        self.supports.iter().any(|modeled| modeled.site.support.isolator.is_some())
    }

    /// `gather` holds whatever the `spans` lack. `damping` is the project's, if it is not the spectrum's.
    fn solve(
        &self,
        gather: &Gather<'s>,
        spans: &[Span],
        hazard: Hazard<'a>,
        damping: Option<Value<'s>>,
        isolated: Option<Isolated<'s>>,
    ) -> Solution<'a, 's> {
        // The solver must not run while a support or the spectrum lacks a number.
        for modeled in &self.supports {
            for direction in Direction::BOTH {
                if let Some(stiffness) = modeled.stiffness[direction] {
                    gather.number(stiffness);
                }
            }
        }
        gather.cell(hazard.s_ds);
        gather.cell(hazard.s_d1);

        let mut isolators = vec![None; self.supports.len()];
        if let Some(isolated) = &isolated {
            self.sheet.rely_on(readings::ISOLATED_MODES);
            for (position, at_support) in isolated.supports.iter().enumerate() {
                isolators[position] = at_support.map(|all| all.secant_stiffness.map(|value| gather.number(value)));
            }
        }
        let earthquake = Earthquake {
            codes: self.sheet.codes(),
            hazard,
            method: self.bridge.project.methods.demand.value.unwrap_or(Method::MultiMode),
            damping: damping.map(|damping| gather.number(damping)),
            isolated_modes: isolated.as_ref().map(|isolated| IsolatedModes {
                beyond_period: ISOLATED_MODES * gather.number(isolated.period),
                damping: gather.number(isolated.damping),
            }),
        };
        let supports: Vec<_> = self.supports.iter().map(|modeled| modeled.springs.clone()).collect();
        let structure = Structure { spans, supports: &supports, isolators: &isolators };
        Solution { earthquake, isolated, models: gather.solve(|| respond::solve(structure, earthquake)) }
    }
}

/// Analyzes the whole bridge. There are no demands if the project has no model.
pub fn evaluate(sheet: &Sheet, bridge: &Bridge, sources: &Sources<'_, '_>) -> Option<Demands> {
    let project = &bridge.project;
    ask_about_uncomputed_demands(sheet, bridge);
    if !bridge.has_model() {
        stand_alone(sheet, bridge);
        return None;
    }
    sheet.rely_on(readings::DOMINANT_PERIOD);
    let (model, gather) = (Model::open(sheet, bridge, sources), Gather::new(sheet));
    let superstructure = model.superstructure(&gather);
    let spans = &superstructure.spans;
    let deck = DeckMass { weight: superstructure.weight, g: spectrum::gravity(sheet) };
    let damping = elastic::damping(sheet, project);
    let uses_capacity_spectrum =
        project.methods.capacity_spectrum.value == Some(true) && !model.is_isolated() && !spans.is_empty();
    let has_one_mode = project.methods.demand.value != Some(Method::MultiMode) || uses_capacity_spectrum;
    model.check_rules(superstructure.lengths, has_one_mode);

    let isolated = if model.is_isolated() { Some(isolated::in_design_earthquake(&model, deck)) } else { None };
    let design = model.solve(&gather, spans, project.design_hazard(), damping, isolated);
    let whole_mass = model.print(&design, deck.g);

    let mut functional = None;
    if let Some(hazard) = project.functional_hazard() {
        let mut isolated = None;
        if model.is_isolated() {
            isolated = Some(sheet.scoped("F", || isolated::in_functional_earthquake(&model, hazard, deck)));
        }
        functional = Some(model.solve(&gather, spans, hazard, damping, isolated));
    }

    let mut demands: Vec<Option<SupportResponse>> = vec![None; bridge.deck.supports.len()];
    for modeled in &model.supports {
        let response = sheet.scoped(&modeled.tag, || model.response_at(modeled, &design, functional.as_ref()));
        demands[modeled.site.row_index] = Some(response);
    }
    if uses_capacity_spectrum {
        for direction in Direction::BOTH {
            let shape = design.closed().map(|closed| closed.under_weight[direction].shape);
            one_mass::evaluate(&model, direction, shape, whole_mass);
        }
    }
    // Without spans there is no model, and the sheet says so.
    if spans.is_empty() { None } else { demands.into_iter().collect() }
}

/// Some components keep the engineer's demands, even where the project asks for computed results.
fn ask_about_uncomputed_demands(sheet: &Sheet, bridge: &Bridge) {
    let has_unmodeled_supports = !bridge.has_model() && !bridge.deck.supports.is_empty();
    let has_uncomputed =
        !bridge.devices.box_piers.is_empty() || bridge.has_bent_outside_sdssb() || has_unmodeled_supports;
    if has_uncomputed && bridge.project.methods.takes_computed(true) {
        sheet.ask(questions::UNCOMPUTED_DEMANDS);
    }
}

/// The sheet of a project without spans.
fn stand_alone(sheet: &Sheet, bridge: &Bridge) {
    let project = &bridge.project;
    sheet.heading("Bents that stand alone");
    sheet.remark(
        "There are no spans, so each bent or support is taken with its own weight, on its own sheet",
        elastic::STATIC,
    );
    spectrum::plot(sheet, project, &[]);
    let has_spectrum = project.s_ds.needed().and(project.s_d1.needed()).map(|_| true);
    sheet.check(rules::METHOD).requires(has_spectrum, "Each bent or support has one mode, on this spectrum.", "");
}
