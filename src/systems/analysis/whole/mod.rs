//! The sheet of the model of the whole bridge: what goes into it, and the rules that it must meet.

mod demands;
mod modes;

pub use demands::{Demands, SupportResponse, carry};

use super::bent::Modeled;
use super::layout::Span;
use super::one_mass::{self, Isolated};
use super::piers::{self, Described, Pier};
use super::respond::{self, Earthquake, Found};
use crate::calc::unit::{KIP, RAD};
use crate::calc::{Blocked, Carried, Cite, Gap, Gather, Sheet, Value, abs, max, method, sum};
use crate::documents::nchrp;
use crate::model::{Alignment, Bridge, Hazard, Method, Support, SupportType, System};
use crate::provisions::nchrp::elastic;
use crate::provisions::nchrp::isolation::ISOLATED_MODES;
use crate::provisions::nchrp::rules::{self, Form};
use crate::provisions::sdssb::materials;
use crate::provisions::{questions, readings, spectrum};

pub const SPINE: Cite = method("Spine model");
pub const DIRECTIONS: [(&str, &str); 2] = [("across the bridge", "T"), ("along the bridge", "L")];

pub struct Sources<'a, 's> {
    pub bents: &'a [Modeled<'s>],
    pub cross_frames: &'a [CrossFrameStiffness],
}

/// The lateral stiffness of one line of end cross frames.
#[derive(Clone)]
pub struct CrossFrameStiffness {
    /// Of all the braced bays together.
    pub braced_bays: Carried,
    /// Of one stiffened girder.
    pub one_girder: Carried,
}

pub struct Model<'a, 's> {
    pub sheet: &'s Sheet,
    pub bridge: &'a Bridge,
    pub sources: &'a Sources<'a, 'a>,
    /// The positions of the supports, in the order of the bridge.
    order: Vec<usize>,
    pub described: Vec<Described<'s>>,
}

type Solution<'s> = Result<Vec<Found>, Blocked<'s>>;

fn pick<'s, T>(solution: &Solution<'s>, pick: impl FnOnce(&[Found]) -> T) -> Result<T, Blocked<'s>> {
    solution.as_ref().map(|models| pick(models)).map_err(|blocked| *blocked)
}

impl<'a, 's> Model<'a, 's> {
    fn open(sheet: &'s Sheet, bridge: &'a Bridge, sources: &'a Sources<'a, 'a>) -> Self {
        let (spans, supports) = (&bridge.deck.spans, &bridge.deck.supports);
        let order: Vec<usize> =
            spans.first().map(|span| span.ends[0]).into_iter().chain(spans.iter().map(|span| span.ends[1])).collect();
        // The piers come first, since an abutment may take its stiffness from one.
        let mut described: Vec<Option<Described<'s>>> = order.iter().map(|_| None).collect();
        let mut places: Vec<usize> = (0..order.len()).collect();
        places.sort_by_key(|place| supports[order[*place]].is_abutment());
        for place in places {
            let beside = if place == 0 { 1 } else { place - 1 };
            let next = described[beside]
                .as_ref()
                .filter(|_| supports[order[place]].is_abutment() && !supports[order[beside]].is_abutment());
            let next = next.and_then(|pier| pier.stiffness[0]);
            described[place] = Some(piers::describe(sheet, (bridge, sources), (order[place], place + 1), next));
        }
        Self { sheet, bridge, sources, order, described: described.into_iter().flatten().collect() }
    }

    pub fn supports(&self) -> impl Iterator<Item = (&'a Support, &Described<'s>)> + Clone {
        self.order.iter().map(|at| &self.bridge.deck.supports[*at]).zip(&self.described)
    }

    fn piers(&self) -> impl Iterator<Item = (&'a Support, &Described<'s>)> + Clone {
        self.supports().filter(|(support, _)| !support.is_abutment())
    }

    pub fn has_ductile_frame(&self, support: &Support) -> bool {
        support.cross_frame.is_some_and(|frame| self.bridge.deck.cross_frames[frame].is_ductile())
    }

    fn has_ductile_bent(&self, support: &Support, way: usize) -> bool {
        [support.bent, support.bent_along][way]
            .is_some_and(|bent| *self.bridge.bents[bent].row.system != System::Elastic)
    }

    /// Something at a support, other than isolators, sets its force in a direction.
    fn yields(&self, (support, described): (&Support, &Described<'s>), way: usize) -> bool {
        matches!(*support.row.kind, SupportType::Columns | SupportType::Wall)
            || self.has_ductile_bent(support, way)
            || way == 0 && (described.breaks || self.has_ductile_frame(support))
    }

    /// The spans as numbers, with their lengths and the weight of them all.
    fn spans(&self, gather: &Gather<'s>) -> (Vec<Span>, Vec<Value<'s>>, Value<'s>) {
        let (sheet, scratch) = (self.sheet, self.sheet.trial());
        sheet.heading("The superstructure");
        let e = gather.number(materials::modulus(&scratch));
        let (mut spans, mut lengths, mut weights) = (Vec::new(), Vec::new(), Vec::new());
        for (crate::model::Span { row, .. }, number) in self.bridge.deck.spans.iter().zip(1..) {
            let (length, weight) = sheet.scoped(&number.to_string(), || {
                (
                    sheet.input("L", format!("Length of {}", *row.id), &row.length),
                    sheet.input("w", "Its weight", &row.weight),
                )
            });
            let rigidity =
                [(&row.area, e), (&row.j, materials::SHEAR_MODULUS * e), (&row.i_vertical, e), (&row.i_lateral, e)];
            spans.push(Span {
                length: gather.number(length),
                curve: row.curve.value.unwrap_or(0.0),
                weight: gather.number(weight),
                width: gather.cell(&row.width),
                rigidity: rigidity.map(|(cell, modulus)| modulus * gather.cell(cell)),
            });
            lengths.push(length);
            weights.push(weight * length);
        }
        let is_curved = self.bridge.project.alignment.value == Some(Alignment::Curved);
        if let Some(first) =
            self.bridge.deck.spans.first().filter(|_| is_curved && spans.iter().all(|span| span.curve == 0.0))
        {
            gather.lack(first.row.curve.cell.gap());
        }
        if spans.is_empty() {
            let gap = Gap::Input { table: "spans", column: "id", row: "".into() };
            gather.lack(gap.clone());
            weights.push(sheet.unknown(gap, KIP));
        }
        let weight = sheet.step("W_s", "Weight of the superstructure", sum(sheet, weights), KIP, nchrp("C5.3.2"));
        let loaded = self.supports().filter(|(support, _)| support.row.dead_load.is_given());
        let carried = loaded.map(|(support, described)| {
            sheet.scoped(&described.tag, || {
                sheet.input("P_s", format!("Dead load on {}", *support.row.id), &support.row.dead_load)
            })
        });
        sheet.ask_if(
            questions::LIGHT_SPANS,
            "Well below their dead loads",
            carried.reduce(|all, one| all + one).map(|all| weight.below(0.9 * all)),
        );
        (spans, lengths, weight)
    }

    fn check_rules(&self, lengths: Vec<Value<'s>>, has_one_mode: bool) {
        let sheet = self.sheet;
        sheet.heading("Rules on modeling");
        let count = |which: usize| self.piers().filter(|(_, described)| described.foundation[which]).count();
        rules::recommend_springs(sheet, self.piers().count(), count(0), count(1));
        if self.piers().any(|(support, _)| !support.row.model.foundation.across.is_given()) {
            sheet.ask(questions::RIGID_FOUNDATIONS);
        }
        if !has_one_mode {
            return Form::any_method(sheet);
        }
        let Some(skew) = self.described.iter().map(|one| abs(one.skew)).reduce(max) else { return };
        let curves = self.bridge.deck.spans.iter().zip(1..).filter(|(span, _)| span.row.curve.is_given());
        let curves = curves.map(|(span, number)| {
            abs(sheet.scoped(&number.to_string(), || {
                sheet.input("theta", format!("Curve of {}", *span.row.id), &span.row.curve)
            }))
        });
        let form = Form {
            frames: 1 + self.described.iter().filter(|one| one.pier.seats == 2).count(),
            stiffnesses: self
                .piers()
                .filter(|(support, _)| support.isolator.is_none())
                .filter_map(|(_, described)| described.stiffness[0])
                .collect(),
            skew: sheet.step("psi", "Greatest skew", skew, RAD, method("Geometry")),
            curve: sheet.step(
                "theta",
                "Angle that the bridge turns through",
                sum(sheet, curves),
                RAD,
                method("Geometry"),
            ),
            lengths,
        };
        form.check(sheet);
    }

    fn solve<'h>(
        &self,
        gather: &Gather<'s>,
        spans: &[Span],
        (hazard, damping): (Hazard<'h>, Option<Value<'s>>),
        isolated: Option<&Isolated<'s>>,
    ) -> (Solution<'s>, Earthquake<'h>) {
        let piers: Vec<Pier> = self.described.iter().map(|one| one.pier.clone()).collect();
        self.described
            .iter()
            .flat_map(|one| one.stiffness)
            .flatten()
            .for_each(|stiffness| _ = gather.number(stiffness));
        [hazard.s_ds, hazard.s_d1].into_iter().for_each(|cell| _ = gather.cell(cell));
        let isolators = (0..piers.len())
            .map(|at| isolated.and_then(|all| all.supports[at]).map(|(both, _)| both.map(|one| gather.number(one))));
        let isolators: Vec<Option<[f64; 2]>> = isolators.collect();
        isolated.into_iter().for_each(|all| all.period.sheet().rely_on(readings::ISOLATED_MODES));
        let earthquake = Earthquake {
            codes: self.sheet.codes(),
            hazard,
            method: self.bridge.project.methods.demand.value.unwrap_or(Method::MultiMode),
            damping: damping.map(|damping| gather.number(damping)),
            isolation: isolated.map(|all| [ISOLATED_MODES * gather.number(all.period), gather.number(all.damping)]),
        };
        (gather.solve(|| respond::solve(spans, &piers, &isolators, earthquake)), earthquake)
    }
}

pub fn evaluate(sheet: &Sheet, bridge: &Bridge, sources: &Sources<'_, '_>) -> Option<Demands> {
    let project = &bridge.project;
    let keeps_its_own = !bridge.devices.box_piers.is_empty()
        || bridge.has_bent_outside_sdssb()
        || !bridge.has_model() && !bridge.deck.supports.is_empty();
    if keeps_its_own && project.methods.takes_computed(true) {
        sheet.ask(questions::UNCOMPUTED_DEMANDS);
    }
    if !bridge.has_model() {
        sheet.heading("Bents that stand alone");
        sheet.remark(
            "There are no spans, so each bent or support is taken with its own weight, on its own sheet",
            elastic::STATIC,
        );
        spectrum::plot(sheet, project, &[]);
        sheet.check(rules::METHOD).requires(
            project.s_ds.needed().and(project.s_d1.needed()).map(|_| true),
            "Each has one mode, on this spectrum.",
            "",
        );
        return None;
    }
    sheet.rely_on(readings::DOMINANT_PERIOD);
    let (model, gather) = (Model::open(sheet, bridge, sources), Gather::new(sheet));
    let (spans, lengths, deck) = model.spans(&gather);
    let (g, damping) = (spectrum::gravity(sheet), elastic::damping(sheet, project));
    let is_isolated = model.supports().any(|(support, _)| support.isolator.is_some());
    let wants_one_mass = project.methods.capacity_spectrum.value == Some(true) && !is_isolated && !spans.is_empty();
    model.check_rules(lengths, project.methods.demand.value != Some(Method::MultiMode) || wants_one_mass);

    let isolated = is_isolated.then(|| one_mass::isolate(&model, project.design_hazard(), [deck, g], true));
    let (design, earthquake) = model.solve(&gather, &spans, (project.design_hazard(), damping), isolated.as_ref());
    let weight = model.print(&design, earthquake, g);
    let functional = project.functional_hazard().map(|hazard| {
        let isolated = is_isolated.then(|| sheet.scoped("F", || one_mass::isolate(&model, hazard, [deck, g], false)));
        model.solve(&gather, &spans, (hazard, damping), isolated.as_ref()).0
    });
    let mut demands: Vec<Option<SupportResponse>> = bridge.deck.supports.iter().map(|_| None).collect();
    for (place, (at, described)) in model.order.iter().zip(&model.described).enumerate() {
        demands[*at] =
            Some(sheet.scoped(&described.tag, || {
                model.hand_on(place, [Some(&design), functional.as_ref()], isolated.as_ref())
            }));
    }
    if wants_one_mass {
        one_mass::conventional(&model, pick(&design, |models| models[0].moments), [weight, g]);
    }
    // Without spans there is no model, and the sheet says so.
    demands.into_iter().collect::<Option<_>>().filter(|_| !spans.is_empty())
}
