//! A bowed, pin-ended strut, shortened until it has buckled and hinged.

use std::f64::consts::PI;

use super::Solved;
use super::frame::{Frame, Stock};
use super::law::Polyline;
use super::statics::State;
use crate::real;

/// Where its half is cut, from the pin, as shares of its whole length.
const CUTS: [f64; 11] = [0.07, 0.14, 0.21, 0.275, 0.33, 0.38, 0.42, 0.45, 0.472, 0.488, 0.496];
/// The strut is shortened by no more than this share of its length.
const FARTHEST: f64 = 0.08;

#[derive(Debug)]
pub struct Buckling {
    /// Shortening and compression, without the origin.
    pub curve: Polyline,
    /// The shortening at which the strut is within 1% of its peak.
    pub buckles: f64,
    /// The shortening at which the strut reaches its limit on strain, or the end of the curve.
    pub spent: f64,
}

pub fn buckle(stock: &Stock, [length, bow]: [f64; 2], [at_yield, limit]: [f64; 2]) -> Solved<Buckling> {
    let mut frame = Frame::default();
    let pin = frame.joint([0.0; 2], [true, false, true]);
    let middle = frame.joint([length / 2.0, bow], [false, true, false]);
    let mut nodes = vec![pin];
    nodes.extend(CUTS.map(|share| frame.inner([share * length, bow * real::sin(PI * share)])));
    nodes.push(middle);
    let slices = frame.chain(&nodes, stock);
    frame.push = pin.along(0);

    let mut state = State::loaded(&frame)?;
    let [axial, flexural] = stock.section.rigidity;
    let near_peak = length * at_yield.min(PI * PI * flexural / (axial * length * length));
    let (mut points, mut strains) = (Vec::new(), vec![[0.0; 2]]);
    let (mut shortening, mut strain, mut caution) = (0.0, 0.0, 1.0);
    while strain < 2.0 * limit && shortening < FARTHEST * length {
        let share = shortening / near_peak;
        let step = caution * near_peak / 2.0
            * if share < 0.55 {
                0.2
            } else if share < 1.2 {
                0.02
            } else {
                0.06 * share
            };
        if !state.advance(step) {
            state.undo(step);
            caution /= 4.0;
            match caution > 1e-3 {
                true => continue,
                false if strain >= limit => break,
                false => return Err("the analysis of a buckling brace does not converge".into()),
            }
        }
        state.commit();
        caution = f64::min(2.0 * caution, 1.0);
        (shortening, strain) =
            (2.0 * state.displacement(&frame.push), slices.clone().map(|one| state.strain(one)).fold(strain, f64::max));
        points.push([shortening, state.lateral_force()]);
        strains.push([strain, shortening]);
        if points.len() > 2000 {
            return Err("the brace is too slender to be analysed".into());
        }
    }
    let peak = points.iter().map(|point| point[1]).fold(0.0, f64::max);
    let rising = points.iter().take_while(|point| point[1] < peak).map(|&[x, y]| [y, x]);
    let top = points.iter().find(|point| point[1] >= peak).map(|&[x, y]| [y, x]);
    let buckles = Polyline([[0.0; 2]].into_iter().chain(rising).chain(top).collect()).at(0.99 * peak)[0];
    Ok(Buckling { curve: Polyline(points), buckles, spent: Polyline(strains).at(limit)[0] })
}
