//! Solves the spine model under one earthquake, with its joints closed and open.

use std::f64::consts::TAU;

use super::earthquake::{Earthquake, number};
use super::layout::{self, Joints, Layout, Structure, Tributary};
use super::shaking::{Peaks, Shaking, StaticLoad};
use crate::analysis::modes::{self, Excited};
use crate::analysis::spine::{Factored, Shape};
use crate::analysis::{GRAVITY, Solved};
use crate::calc::unit::{IN, IN_PER_S2, KIP, SECOND};
use crate::model::{Direction, Directions, Method};
use crate::provisions::nchrp::capacity_spectrum::DeckShape;
use crate::provisions::nchrp::elastic::{OneMode, Ordinate, USUAL_DAMPING};
use crate::provisions::nchrp::rules::MODAL_MASS;
use crate::provisions::sdc::abutments;
use crate::provisions::spectrum::On;
use crate::real;

/// A mode of a shorter period, in seconds, is taken only for its mass.
const SHORTEST_PERIOD: f64 = 0.01;
/// The most trials of the backfill's stiffness.
const ITERATIONS: usize = 200;

pub struct Mode {
    pub period: f64,
    pub acceleration: f64,
    pub damping: f64,
    /// The mode's share of the mass of the model.
    pub masses: Directions<f64>,
}

/// The backfill of an abutment, in a model whose joints are closed.
#[derive(Clone, Copy)]
pub struct BackfillState {
    /// How far the deck moves into the fill, over the fill's yield displacement.
    pub displacement_ratio: f64,
    /// The share of the fill's stiffness that the model has left.
    pub residual: f64,
}

/// The model under its own weight as a lateral load, in one direction.
pub struct UnderWeight {
    displacements: Vec<f64>,
    pub reaction: f64,
    pub shape: DeckShape<f64>,
    /// The period of each frame, by Rayleigh's method.
    pub frame_periods: Vec<f64>,
}

/// The results of one model, with its joints open or closed.
pub struct SolvedModel {
    pub is_closed: bool,
    pub nodes: usize,
    pub weight: f64,
    pub length: f64,
    pub modes: Vec<Mode>,
    /// For each support, in the order of the bridge.
    pub peaks: Vec<Peaks>,
    pub backfill: Vec<Option<BackfillState>>,
    /// The displacement from which a method with one mode takes its stiffness.
    pub static_displacement: Directions<f64>,
    pub under_weight: Directions<UnderWeight>,
}

/// Sums over nodes of the deck, of their weights w and their displacements v.
#[derive(Default)]
struct WeightedSums {
    w: f64,
    wv: f64,
    wv2: f64,
}

fn weighted_sums<'a>(nodes: impl Iterator<Item = &'a Tributary>, displacements: &[f64], angle: f64) -> WeightedSums {
    let mut sums = WeightedSums::default();
    for Tributary { node, weight, .. } in nodes {
        let v = node.towards(angle).of(displacements);
        sums.w += weight;
        sums.wv += weight * v;
        sums.wv2 += weight * v * v;
    }
    sums
}

/// One model, whose stiffness matrix is ready to take loads.
struct Analysis<'a> {
    layout: Layout,
    matrix: Factored,
    earthquake: Earthquake<'a>,
}

impl Analysis<'_> {
    fn deck(&self) -> impl Iterator<Item = &Tributary> {
        self.layout.frames.iter().flatten()
    }

    fn weight(&self) -> f64 {
        self.layout.spine.mass() * GRAVITY
    }

    fn length(&self) -> f64 {
        self.deck().map(|tributary| tributary.length).sum()
    }

    fn greatest_displacement(&self, displacements: &[f64], angle: f64) -> f64 {
        self.deck().map(|tributary| tributary.node.towards(angle).of(displacements)).fold(0.0, f64::max)
    }

    /// The spectrum's ordinate for each of the natural modes.
    fn on_spectrum(&self, natural_modes: &[modes::Mode]) -> Solved<Vec<Mode>> {
        let (earthquake, scratch) = (self.earthquake, self.earthquake.codes.trial_sheet());
        let spectrum = On::of_hazard(&scratch, earthquake.hazard);
        let mut modes = Vec::new();
        for mode in natural_modes {
            let ordinate = Ordinate::at(spectrum, scratch.constant(mode.period, SECOND));
            let acceleration = number(earthquake.damped(spectrum, ordinate));
            // A method with one mode only lists the modes, and needs no acceleration for them.
            let acceleration =
                if earthquake.method == Method::MultiMode { acceleration? } else { acceleration.unwrap_or(f64::NAN) };
            modes.push(Mode {
                period: mode.period,
                acceleration,
                damping: earthquake.damping_at(Some(mode.period)).unwrap_or(USUAL_DAMPING),
                masses: self.layout.angles.map(|angle| mode.mass(angle) / self.layout.spine.mass()),
            });
        }
        Ok(modes)
    }

    fn under_weight(&self, angle: f64) -> UnderWeight {
        let spine = &self.layout.spine;
        let displacements = self.matrix.solve(&spine.inertia(GRAVITY, angle));
        let sums = weighted_sums(self.deck(), &displacements, angle);
        let greatest = self.greatest_displacement(&displacements, angle);
        let frames = self.layout.frames.iter().map(|frame| weighted_sums(frame.iter(), &displacements, angle));
        let frame_periods = frames.map(|sums| TAU * (sums.wv2 / (GRAVITY * sums.wv)).sqrt()).collect();
        UnderWeight {
            reaction: spine.reaction(angle).of(&displacements),
            shape: DeckShape {
                mean: sums.wv / (sums.w * greatest),
                mean_square: sums.wv2 / (sums.w * greatest * greatest),
            },
            frame_periods,
            displacements,
        }
    }

    /// The model under the trial load of a method with one mode: a unit uniform load, or else the weight.
    fn trial_load(&self, direction: Direction, under_weight: &UnderWeight) -> TrialLoad {
        let angle = self.layout.angles[direction];
        if self.earthquake.method == Method::UniformLoad {
            let load = self.deck().fold(Shape::default(), |all, one| all.plus(one.length, &one.node.towards(angle)));
            let displacements = self.matrix.solve(&load);
            TrialLoad { governing: self.greatest_displacement(&displacements, angle), displacements }
        } else {
            let displacements = under_weight.displacements.clone();
            let sums = weighted_sums(self.deck(), &displacements, angle);
            TrialLoad { governing: sums.wv2 / sums.wv, displacements }
        }
    }

    /// Scales a trial load up to the earthquake.
    fn equivalent_load(&self, trial: &TrialLoad) -> Solved<StaticLoad> {
        let scratch = self.earthquake.codes.trial_sheet();
        let mode = OneMode {
            weight: scratch.constant(self.weight(), KIP),
            g: scratch.constant(GRAVITY, IN_PER_S2),
            length: scratch.constant(self.length(), IN),
            displacement: scratch.constant(trial.governing, IN),
        };
        let load = self.earthquake.one_mode(On::of_hazard(&scratch, self.earthquake.hazard), mode);
        let factor = number(load.factor)?;
        let displacements = trial.displacements.iter().map(|displacement| factor * displacement).collect();
        Ok(StaticLoad { displacements, period: number(load.period)? })
    }
}

/// The model under a load that is not yet scaled to the earthquake.
struct TrialLoad {
    displacements: Vec<f64>,
    /// The displacement that gives the stiffness of the bridge.
    governing: f64,
}

/// Gives each natural mode its spectral displacement and its damping.
fn excite(natural_modes: Vec<modes::Mode>, modes: &[Mode]) -> Excited {
    let ordinates: Vec<_> = modes
        .iter()
        .map(|mode| [mode.acceleration * GRAVITY * real::squared(mode.period / TAU), mode.damping])
        .collect();
    Excited::new(natural_modes, &ordinates)
}

fn analyse(structure: Structure<'_>, joints: Joints<'_>, earthquake: Earthquake<'_>) -> Solved<SolvedModel> {
    let layout = layout::lay_out(structure, joints);
    let analysis = Analysis { matrix: layout.spine.factor()?, layout, earthquake };
    let Layout { spine, places, angles, .. } = &analysis.layout;
    let natural_modes =
        modes::find(spine, &analysis.matrix, SHORTEST_PERIOD, (MODAL_MASS, [angles.across, angles.along]))?;
    let modes = analysis.on_spectrum(&natural_modes)?;
    let under_weight = angles.map(|angle| analysis.under_weight(angle));

    let mut static_displacement = Directions::default();
    let shaking = if earthquake.method == Method::MultiMode {
        Shaking::Modes { excited: excite(natural_modes, &modes), angles: *angles }
    } else {
        let trials = Directions::from_fn(|direction| analysis.trial_load(direction, &under_weight[direction]));
        static_displacement = trials.as_ref().map(|trial| trial.governing);
        Shaking::Static(Directions {
            across: analysis.equivalent_load(&trials.across)?,
            along: analysis.equivalent_load(&trials.along)?,
        })
    };

    let (mut peaks, mut backfill) = (Vec::new(), Vec::new());
    for (position, place) in places.iter().enumerate() {
        let support = &structure.supports[position];
        peaks.push(shaking.peaks(place, support.skew));
        if let (Joints::Closed { residuals }, Some(fill)) = (joints, support.backfill) {
            let into_fill = shaking.combined(&place.seats[0].deck.towards(place.heading + support.skew));
            let displacement_ratio = into_fill.size / fill.yield_displacement;
            backfill.push(Some(BackfillState { displacement_ratio, residual: residuals[position] }));
        } else {
            backfill.push(None);
        }
    }
    Ok(SolvedModel {
        is_closed: matches!(joints, Joints::Closed { .. }),
        nodes: spine.nodes(),
        weight: analysis.weight(),
        length: analysis.length(),
        modes,
        peaks,
        backfill,
        static_displacement,
        under_weight,
    })
}

/// Softens the backfill until its stiffness agrees with the displacement of the deck.
fn analyse_closed(structure: Structure<'_>, earthquake: Earthquake<'_>) -> Solved<SolvedModel> {
    let mut residuals = vec![1.0; structure.supports.len()];
    for _ in 0..ITERATIONS {
        let model = analyse(structure, Joints::Closed { residuals: &residuals }, earthquake)?;
        let next: Vec<f64> = model
            .backfill
            .iter()
            .map(|fill| fill.map_or(1.0, |fill| abutments::residual(fill.displacement_ratio)))
            .collect();
        if next.iter().zip(&residuals).all(|(next, last)| (next - last).abs() < 1e-4) {
            return Ok(model);
        }
        residuals = next;
    }
    Err("the stiffness of the backfill does not settle".into())
}

/// The model with its joints closed. If it has joints or only one backwall, the model with them open comes second.
pub fn solve(structure: Structure<'_>, earthquake: Earthquake<'_>) -> Solved<Vec<SolvedModel>> {
    let mut models = vec![analyse_closed(structure, earthquake)?];
    let has_joints = structure.supports.iter().any(|support| support.seats == 2);
    // One backwall does not hold a deck that moves away from it.
    let backwalls = structure.supports.iter().filter(|support| support.backfill.is_some()).count();
    if has_joints || backwalls == 1 {
        let open = analyse(structure, Joints::Open, earthquake);
        models.push(open.map_err(|cause| format!("with its joints open, {cause}"))?);
    }
    Ok(models)
}

/// The worst that the support at a `position` along the bridge gets in any of the models.
pub fn envelope(models: &[SolvedModel], position: usize) -> Peaks {
    models.iter().map(|model| model.peaks[position]).reduce(Peaks::envelope).unwrap_or_default()
}
