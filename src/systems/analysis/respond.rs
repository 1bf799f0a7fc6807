//! The response of the spine model to one earthquake. In every pair, the first is across the bridge and the second along it.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::layout::{self, Layout, Place, Span, Tributary, Variant};
use super::piers::Pier;
use crate::analysis::modes::{self, Excited, Response};
use crate::analysis::spine::{Factored, Shape};
use crate::analysis::{GRAVITY, Solved};
use crate::calc::unit::{self, IN, IN_PER_S2, KIP, NONE, SECOND};
use crate::calc::{Gap, Value};
use crate::model::{Hazard, Method};
use crate::provisions::nchrp::elastic::{self, OneMode, USUAL_DAMPING};
use crate::provisions::nchrp::rules::MODAL_MASS;
use crate::provisions::sdc::abutments;
use crate::provisions::sdc::combination::ORTHOGONAL;
use crate::provisions::spectrum::On;
use crate::real;

/// A mode of a shorter period, in seconds, is taken only for its mass.
const SHORTEST: f64 = 0.01;
const ITERATIONS: usize = 200;

#[derive(Clone, Copy)]
pub struct Earthquake<'a> {
    pub codes: crate::model::Codes,
    pub hazard: Hazard<'a>,
    pub method: Method,
    pub damping: Option<f64>,
    /// The period beyond which a mode is that of the isolators, and their damping.
    pub isolation: Option<[f64; 2]>,
}

fn number(value: Value<'_>) -> Solved<f64> {
    value.known().ok_or_else(|| match value.sheet().first_gap(value) {
        Gap::Range(cause) => cause.into(),
        Gap::Input { column, .. } => format!("the spectrum lacks its {column}"),
    })
}

impl Earthquake<'_> {
    fn damping_at(self, period: Option<f64>) -> Option<f64> {
        self.isolation.filter(|[beyond, _]| period > Some(*beyond)).map(|[_, damping]| damping).or(self.damping)
    }

    /// An acceleration of the 5% spectrum, at the damping that its period has.
    pub fn damped<'s>(self, spectrum: On<'s, '_>, acceleration: Value<'s>, period: Value<'s>) -> Value<'s> {
        let damping = self
            .damping_at(period.known())
            .map(|damping| period.sheet().lookup("xi_m", "Damping of this mode", damping, NONE, elastic::MODAL));
        elastic::damped(spectrum, (acceleration, period), damping)
    }

    /// The period, and the factor on the load that was applied.
    pub fn one_mode<'s>(self, spectrum: On<'s, '_>, mode: OneMode<'s>) -> [Value<'s>; 2] {
        let (sheet, ordinate) = (mode.g.sheet(), |acceleration, period| self.damped(spectrum, acceleration, period));
        if self.method == Method::UniformLoad {
            mode.uniform_load(sheet, spectrum, ordinate)
        } else {
            mode.equivalent_static(sheet, spectrum, ordinate)
        }
    }
}

/// What a support gets. Each is the worst of the two directions' combinations.
#[derive(Clone, Copy, Default)]
pub struct Shares {
    pub deck: [Response; 2],
    /// The top of a pier.
    pub pier: [Response; 2],
    /// Of the deck over bearings that slide.
    pub slip: Response,
    /// In the planes of its bent and of its longitudinal bent.
    pub frames: [Response; 2],
    pub forces: [Response; 2],
    pub isolators: f64,
}

pub struct Mode {
    pub period: f64,
    pub acceleration: f64,
    pub damping: f64,
    /// Its shares of the mass.
    pub masses: [f64; 2],
}

/// One model, open or closed.
pub struct Found {
    pub is_closed: bool,
    pub nodes: usize,
    pub weight: f64,
    pub length: f64,
    pub modes: Vec<Mode>,
    pub supports: Vec<Shares>,
    /// What a method with one mode takes as its displacement.
    pub displacements: [f64; 2],
    /// Under the weight as a lateral load: the reactions, Σwφ/Σw and Σwφ²/Σw of the deck, and the period of each frame.
    pub reactions: [f64; 2],
    pub moments: [[f64; 2]; 2],
    pub periods: [Vec<f64>; 2],
    /// For each support with backfill, how far the deck moves into it over its yield displacement, and its residual.
    pub backfill: Vec<Option<[f64; 2]>>,
}

enum Shaking {
    Modes(Excited, [f64; 2]),
    /// Displacements and a period, for each direction.
    Static([(Vec<f64>, f64); 2]),
}

pub fn worse(one: Response, other: Response) -> Response {
    if other.size > one.size { other } else { one }
}

impl Shaking {
    fn each(&self, measure: &Shape) -> [Response; 2] {
        match self {
            Self::Modes(excited, angles) => angles.map(|angle| excited.response(measure, angle)),
            Self::Static(both) => {
                both.each_ref().map(|(moved, period)| Response { size: measure.of(moved).abs(), period: *period })
            }
        }
    }

    fn combined(&self, measure: &Shape) -> Response {
        let [one, other] = self.each(measure);
        let most = worse(one, other);
        Response { size: most.size + ORTHOGONAL * one.size.min(other.size), ..most }
    }

    fn worst(&self, measures: impl IntoIterator<Item = Shape>) -> Response {
        measures.into_iter().map(|measure| self.combined(&measure)).reduce(worse).unwrap_or_default()
    }

    fn shares(&self, place: &Place, pier: &Pier) -> Shares {
        let (angles, seats) = ([place.heading + FRAC_PI_2, place.heading], || place.seats.iter());
        let deck = angles.map(|angle| self.worst(seats().map(|seat| seat.deck.towards(angle))));
        let frames = [0, 1].map(|way| {
            let angle = angles[way] + pier.skew;
            let decks = seats().filter_map(|seat| match (seat.bearings.stiffness[0] > 0.0, way) {
                (true, _) => Some(seat.deck.towards(angle)),
                (false, 0) => Some(seat.deck.towards(angles[0]).times(1.0 / real::cos(pier.skew))),
                (false, _) => None,
            });
            self.worst(decks.chain(place.pier.as_ref().map(|(top, _)| top.towards(angle))))
        });
        let forces = [0, 1].map(|way| {
            let on_bearings = seats().fold(Shape::default(), |all, seat| all.plus(1.0, &seat.bearings.force(1 - way)));
            let each = seats().map(|seat| seat.bearings.force(1 - way));
            self.worst(
                each.chain([on_bearings]).chain(place.pier.as_ref().map(|(_, springs)| springs[way].force(1 - way))),
            )
        });
        let resultant = |seat: &layout::Seat| {
            let stiffness = seat.isolators?;
            let [across, along] =
                [0, 1].map(|way| self.each(&seat.bearings.force(1 - way).times(1.0 / stiffness[way])));
            let case = |main: usize| [across, along].map(|both| both[main].size + ORTHOGONAL * both[1 - main].size);
            Some([case(0), case(1)].map(|[across, along]| real::hypot(across, along)).into_iter().fold(0.0, f64::max))
        };
        let pier = angles.map(|angle| self.worst(place.pier.as_ref().map(|(top, _)| top.towards(angle))));
        let slip = self
            .worst(seats().filter(|seat| seat.bearings.stiffness[0] == 0.0).map(|seat| seat.bearings.deformation(0)));
        Shares { deck, pier, slip, frames, forces, isolators: seats().filter_map(resultant).fold(0.0, f64::max) }
    }
}

/// Σw, Σwv and Σwv², of displacements in a direction.
fn sums<'a>(nodes: impl Iterator<Item = &'a Tributary>, moved: &[f64], angle: f64) -> [f64; 3] {
    nodes.fold([0.0; 3], |all, (node, _, weight)| {
        let displacement = node.towards(angle).of(moved);
        [all[0] + weight, all[1] + weight * displacement, all[2] + weight * displacement * displacement]
    })
}

fn modes(layout: &Layout, matrix: &Factored, earthquake: Earthquake<'_>) -> Solved<(Excited, Vec<Mode>)> {
    let (found, scratch) =
        (modes::find(&layout.spine, matrix, SHORTEST, (MODAL_MASS, layout.angles))?, earthquake.codes.trial_sheet());
    let spectrum = On::of_hazard(&scratch, earthquake.hazard);
    let describe = |mode: &modes::Mode| {
        let (period, masses) =
            (scratch.constant(mode.period, SECOND), layout.angles.map(|angle| mode.mass(angle) / layout.spine.mass()));
        let acceleration = number(earthquake.damped(spectrum, spectrum.acceleration(period), period));
        // A method with one mode only lists the modes, and needs no acceleration for them.
        let acceleration =
            if earthquake.method == Method::MultiMode { acceleration? } else { acceleration.unwrap_or(f64::NAN) };
        Ok(Mode {
            period: mode.period,
            acceleration,
            damping: earthquake.damping_at(Some(mode.period)).unwrap_or(USUAL_DAMPING),
            masses,
        })
    };
    let described: Vec<Mode> = found.iter().map(describe).collect::<Solved<_>>()?;
    let ordinates: Vec<_> = described
        .iter()
        .map(|mode| [mode.acceleration * GRAVITY * real::squared(mode.period / TAU), mode.damping])
        .collect();
    Ok((Excited::new(found, &ordinates), described))
}

fn analyse(spans: &[Span], piers: &[Pier], variant: Variant<'_>, earthquake: Earthquake<'_>) -> Solved<Found> {
    let layout @ Layout { spine, places, frames, angles } = &layout::lay_out(spans, piers, variant);
    let matrix = spine.factor()?;
    let (excited, modes) = modes(layout, &matrix, earthquake)?;
    let deck = || frames.iter().flatten();
    let (weight, length) = (spine.mass() * GRAVITY, deck().map(|(_, length, _)| length).sum::<f64>());
    let leaning = angles.map(|angle| matrix.solve(&spine.inertia(GRAVITY, angle)));
    let farthest = |moved: &[f64], angle| deck().map(|(node, ..)| node.towards(angle).of(moved)).fold(0.0, f64::max);

    let (mut displacements, scratch) = ([0.0; 2], earthquake.codes.trial_sheet());
    let mut one_mode = |way: usize| -> Solved<(Vec<f64>, f64)> {
        let uniform =
            || deck().fold(Shape::default(), |all, (node, length, _)| all.plus(*length, &node.towards(angles[way])));
        let moved =
            if earthquake.method == Method::UniformLoad { matrix.solve(&uniform()) } else { leaning[way].clone() };
        let [_, first, second] = sums(deck(), &moved, angles[way]);
        displacements[way] =
            if earthquake.method == Method::UniformLoad { farthest(&moved, angles[way]) } else { second / first };
        let mode = OneMode {
            weight: scratch.constant(weight, KIP),
            g: scratch.constant(GRAVITY, IN_PER_S2),
            length: scratch.constant(length, IN),
            displacement: scratch.constant(displacements[way], unit::IN),
        };
        let [period, factor] = earthquake.one_mode(On::of_hazard(&scratch, earthquake.hazard), mode);
        let factor = number(factor)?;
        Ok((moved.into_iter().map(|one| factor * one).collect(), number(period)?))
    };
    let shaking = if earthquake.method == Method::MultiMode {
        Shaking::Modes(excited, *angles)
    } else {
        Shaking::Static([one_mode(0)?, one_mode(1)?])
    };
    let into_fill = |((place, pier), residual): ((&Place, &Pier), &f64)| {
        let [_, at_yield] = pier.backfill.filter(|_| variant.is_closed)?;
        Some([shaking.combined(&place.seats[0].deck.towards(place.heading + pier.skew)).size / at_yield, *residual])
    };
    Ok(Found {
        is_closed: variant.is_closed,
        nodes: spine.nodes(),
        supports: places.iter().zip(piers).map(|(place, pier)| shaking.shares(place, pier)).collect(),
        backfill: places.iter().zip(piers).zip(variant.residuals).map(into_fill).collect(),
        reactions: [0, 1].map(|way| spine.reaction(angles[way]).of(&leaning[way])),
        moments: [0, 1].map(|way| {
            let ([all, first, second], most) =
                (sums(deck(), &leaning[way], angles[way]), farthest(&leaning[way], angles[way]));
            [first / (all * most), second / (all * most * most)]
        }),
        periods: [0, 1].map(|way| {
            let each = frames.iter().map(|frame| sums(frame.iter(), &leaning[way], angles[way]));
            each.map(|[_, first, second]| TAU * (second / (GRAVITY * first)).sqrt()).collect()
        }),
        weight,
        length,
        modes,
        displacements,
    })
}

/// The model with its joints closed and, if it has joints or only one backwall, that with them open.
pub fn solve(
    spans: &[Span],
    piers: &[Pier],
    isolators: &[Option<[f64; 2]>],
    earthquake: Earthquake<'_>,
) -> Solved<Vec<Found>> {
    let mut residuals = vec![1.0; piers.len()];
    for _ in 0..ITERATIONS {
        let variant = Variant { isolators, residuals: &residuals, is_closed: true };
        let closed = analyse(spans, piers, variant, earthquake)?;
        let next: Vec<f64> =
            closed.backfill.iter().map(|fill| fill.map_or(1.0, |[ratio, _]| abutments::residual(ratio))).collect();
        if next.iter().zip(&residuals).all(|(next, last)| (next - last).abs() < 1e-4) {
            // One backwall does not hold a deck that moves away from it.
            let walls = piers.iter().filter(|pier| pier.backfill.is_some()).count();
            let open = (walls == 1 || piers.iter().any(|pier| pier.seats == 2))
                .then(|| analyse(spans, piers, Variant { is_closed: false, ..variant }, earthquake));
            let open = open.map(|open| open.map_err(|cause| format!("with its joints open, {cause}")));
            return [Ok(closed)].into_iter().chain(open).collect();
        }
        residuals = next;
    }
    Err("the stiffness of the backfill does not settle".into())
}

/// The worst that a support gets in any of the models.
pub fn envelope(models: &[Found], at: usize) -> Shares {
    let both = |a: [Response; 2], b: [Response; 2]| [worse(a[0], b[0]), worse(a[1], b[1])];
    let worst = |a: Shares, b: Shares| Shares {
        deck: both(a.deck, b.deck),
        pier: both(a.pier, b.pier),
        slip: worse(a.slip, b.slip),
        frames: both(a.frames, b.frames),
        forces: both(a.forces, b.forces),
        isolators: a.isolators.max(b.isolators),
    };
    models.iter().map(|model| model.supports[at]).reduce(worst).unwrap_or_default()
}
