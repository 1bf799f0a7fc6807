//! One mass on bilinear springs, shaken at its base. Forces are over the weight.

use super::{GRAVITY, Solved};

/// A record's step is divided until there are this many in a period.
const STEPS_IN_A_PERIOD: f64 = 100.0;
const MOST_STEPS: f64 = 5e7;

/// The spring hardens kinematically.
#[derive(Clone, Copy, Debug)]
pub struct Spring {
    pub stiffness: f64,
    pub strength: f64,
    pub hardening: f64,
}

#[derive(Debug, Default)]
pub struct Shaken {
    pub peak: f64,
    pub peak_force: f64,
    pub residual: f64,
    /// For each spring, the sum of its plastic displacements without their signs.
    pub plastic: [f64; 2],
    /// Displacement and force at each corner of the loops.
    pub loops: Vec<[f64; 2]>,
    /// The work of the ground, less the energy that was stored and dissipated, over that work.
    pub imbalance: f64,
}

impl Spring {
    /// In place of a second one.
    pub const NONE: Self = Self { stiffness: 0.0, strength: 0.0, hardening: 0.0 };

    /// The force that it has on the lines of yield, at a displacement.
    fn bounds(self, displacement: f64) -> [f64; 2] {
        let (middle, reach) = (self.hardening * self.stiffness * displacement, (1.0 - self.hardening) * self.strength);
        [middle - reach, middle + reach]
    }
}

/// The displacement at which springs that soften have lost all their force.
fn collapse(springs: [Spring; 2]) -> f64 {
    let slope: f64 = springs.iter().map(|one| one.hardening * one.stiffness).sum();
    if slope < 0.0 { springs.iter().map(|one| one.bounds(0.0)[1]).sum::<f64>() / -slope } else { f64::INFINITY }
}

/// By Newmark's average acceleration. The ground's accelerations are in g, `interval` apart and the first at time 0.
pub fn shake(springs: [Spring; 2], damping: f64, (ground, interval, scale): (&[f64], f64, f64)) -> Solved<Shaken> {
    let stiffness = springs[0].stiffness + springs[1].stiffness;
    let (mass, frequency) = (1.0 / GRAVITY, (stiffness * GRAVITY).sqrt());
    let period = std::f64::consts::TAU / frequency;
    let parts = (interval * STEPS_IN_A_PERIOD / period - 1e-9).ceil().max(1.0);
    // The mass swings freely for a period after the record.
    let samples = ground.len() as f64 + (period / interval).ceil();
    if !(parts * samples).is_finite() || parts * samples > MOST_STEPS {
        return Err("the period is out of all proportion to the record's step".into());
    }
    let (step, viscous, farthest) = (interval / parts, 2.0 * damping * frequency * mass, collapse(springs));
    let (rate, inertia) = (2.0 / step, 4.0 * mass / (step * step) + 2.0 * viscous / step);
    let compliance = 1.0 / (inertia + stiffness);

    let mut found = Shaken { loops: vec![[0.0; 2]], ..Shaken::default() };
    let (mut displacement, mut velocity, mut forces, mut yielding) = (0.0_f64, 0.0, [0.0; 2], [false; 2]);
    let (mut load, mut work, mut absorbed) = (-scale * ground.first().copied().unwrap_or(0.0), 0.0, 0.0);
    for sample in 1..samples as usize {
        let rise = (-scale * ground.get(sample).copied().unwrap_or(0.0) - load) / parts;
        for _ in 0..parts as usize {
            let (loads, before) = (2.0 * load + rise, forces[0] + forces[1]);
            let demand = loads - 2.0 * before + 2.0 * rate * mass * velocity;
            let mut change = demand * compliance;
            let (mut next, mut now) = (forces, [false; 2]);
            // Each pass finds the springs that yield, and there are two at most.
            for _ in 0..3 {
                let (was, mut slope) = (now, inertia);
                for (at, spring) in springs.iter().enumerate() {
                    let (trial, [low, high]) =
                        (forces[at] + spring.stiffness * change, spring.bounds(displacement + change));
                    (next[at], now[at]) = (trial.max(low).min(high), trial < low || trial > high);
                    slope += spring.stiffness * if now[at] { spring.hardening } else { 1.0 };
                }
                if now == was {
                    break;
                }
                change += (demand - inertia * change - (next[0] + next[1] - before)) / slope;
            }
            if now != yielding {
                found.loops.push([displacement, before]);
            }
            for at in (0..2).filter(|at| now[*at]) {
                found.plastic[at] += (change - (next[at] - forces[at]) / springs[at].stiffness).abs();
            }
            work += loads / 2.0 * change;
            absorbed += (f64::midpoint(before, next[0] + next[1]) + viscous * change * rate / 2.0) * change;
            (displacement, velocity) = (displacement + change, rate * change - velocity);
            (forces, yielding, load) = (next, now, load + rise);
            found.peak = found.peak.max(displacement.abs());
            found.peak_force = found.peak_force.max((next[0] + next[1]).abs());
        }
        if found.peak >= farthest {
            return Err(format!(
                "it loses all its strength and collapses, {:.1} s into the record",
                sample as f64 * interval
            ));
        }
    }
    let force = forces[0] + forces[1];
    if found.loops.len() == 1 {
        found.loops = [-1.0, 1.0].map(|sign| [sign * found.peak, sign * found.peak_force]).into();
    }
    found.loops.push([displacement, force]);
    found.residual = displacement - force / stiffness;
    found.imbalance = if work > 0.0 { (work - absorbed - mass * velocity * velocity / 2.0).abs() / work } else { 0.0 };
    if found.peak.is_finite() && found.imbalance.is_finite() {
        Ok(found)
    } else {
        Err("the time history diverges".into())
    }
}
