//! Moment against curvature, under a constant axial force.

use std::cell::Cell;

use super::Solved;
use super::fibers::{Fibers, Resultants};
use super::law::{Memory, Polyline};

/// Each curvature is this many times the last.
const GROWTH: f64 = 1.18;
const CRUSHED: &str = "the section cannot carry its axial force";

/// Where the analysis ends. Each is a magnitude.
#[derive(Clone, Copy)]
pub struct Limits {
    pub steel: f64,
    /// The height of the top of any concrete, and the strain at which that is crushed.
    pub concrete: Option<[f64; 2]>,
}

#[derive(Debug)]
pub struct Bending {
    /// Curvature and moment, from zero to the limit.
    pub curve: Polyline,
    pub first_yield: [f64; 2],
    /// The concrete reached its limit before the steel.
    pub is_crushed: bool,
    /// The greatest difference between the fibers' force and the axial force.
    pub imbalance: f64,
}

struct Loaded<'a> {
    section: &'a Fibers,
    tension: f64,
    memory: Vec<Memory>,
    /// The force and moment at the last balance.
    resultants: Cell<Resultants>,
}

impl Loaded<'_> {
    /// The axial strain that balances the force: Newton's method from `strain`, kept within a bracket.
    fn balance(&self, curvature: f64, mut strain: f64) -> Solved<[f64; 2]> {
        let (mut low, mut high) = (-0.2, 0.2);
        for _ in 0..200 {
            let found = self.section.respond([strain, curvature], &self.memory);
            let excess = found.force - self.tension;
            if excess.abs() <= 1e-10 * self.section.rigidity[0] {
                self.resultants.set(found);
                return Ok([strain, curvature]);
            }
            *(if excess > 0.0 { &mut high } else { &mut low }) = strain;
            let next = strain - excess / found.axial;
            strain = if next > low && next < high { next } else { f64::midpoint(low, high) };
        }
        Err(CRUSHED.into())
    }

    /// The strains at which `share` reaches 1, between two states on either side of that. It is nearly linear.
    fn reach(&self, [mut low, mut high]: [[f64; 2]; 2], share: impl Fn([f64; 2]) -> f64) -> Solved<[f64; 2]> {
        for _ in 0..40 {
            let part = (1.0 - share(low)) / (share(high) - share(low));
            let next = self.balance(low[1] + part * (high[1] - low[1]), low[0] + part * (high[0] - low[0]))?;
            if (share(next) - 1.0).abs() < 1e-6 {
                return Ok(next);
            }
            *(if share(next) > 1.0 { &mut high } else { &mut low }) = next;
        }
        Err("the moment-curvature analysis does not converge".into())
    }

    /// The strains must be those of the last balance.
    fn point(&self, strains: [f64; 2]) -> [f64; 2] {
        [strains[1], self.resultants.get().moment]
    }

    /// `yields` are the strains at which the bottom and the top do.
    fn first_yield(&self, yields: [f64; 2]) -> Solved<[f64; 2]> {
        let faces = self.section.faces;
        let share = |[axial, curvature]: [f64; 2]| {
            let [bottom, top] = [0, 1].map(|face| (axial - curvature * faces[face]).abs() / yields[face]);
            bottom.max(top)
        };
        let straight = self.balance(0.0, 0.0)?;
        if share(straight) >= 1.0 - 1e-6 {
            return Err("the axial force alone yields the section".into());
        }
        let beyond = self.balance(1.01 * (yields[0] + yields[1]) / (faces[1] - faces[0]), straight[0])?;
        self.reach([straight, beyond], share)
    }
}

/// The curvature and moment at which the steel first yields. `yields` are its strains at the bottom and the top.
pub fn first_yield(section: &Fibers, compression: f64, yields: [f64; 2]) -> Solved<[f64; 2]> {
    let loaded = Loaded { section, tension: -compression, memory: Vec::new(), resultants: Cell::default() };
    Ok(loaded.point(loaded.first_yield(yields)?))
}

pub fn bend(section: &Fibers, compression: f64, yields: [f64; 2], limits: Limits) -> Solved<Bending> {
    let mut loaded = Loaded { section, tension: -compression, memory: Vec::new(), resultants: Cell::default() };
    let mut strains = loaded.first_yield(yields)?;
    let first_yield = loaded.point(strains);
    let crushing =
        |[axial, curvature]: [f64; 2]| limits.concrete.map_or(0.0, |[y, most]| (curvature * y - axial) / most);
    let share = |strains| crushing(strains).max(section.strain(strains) / limits.steel);
    if share(strains) >= 1.0 {
        return Err("the limit on strain comes before yield".into());
    }
    let mut points = vec![[0.0; 2]];
    for part in [0.25, 0.5, 0.75] {
        points.push(loaded.point(loaded.balance(part * strains[1], strains[0])?));
    }
    points.push(first_yield);
    let mut imbalance: f64 = 0.0;
    loop {
        section.remember(strains, &mut loaded.memory);
        let next = loaded.balance(GROWTH * strains[1], GROWTH * strains[0])?;
        let is_last = share(next) >= 1.0;
        strains = if is_last { loaded.reach([strains, next], share)? } else { next };
        points.push(loaded.point(strains));
        imbalance = imbalance.max((loaded.resultants.get().force + compression).abs());
        if is_last {
            let is_crushed = crushing(strains) >= share(strains);
            return Ok(Bending { curve: Polyline(points), first_yield, is_crushed, imbalance });
        }
    }
}
