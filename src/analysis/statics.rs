//! The equilibrium of a plane frame.
//!
//! Each state is found by going downhill in energy, so it is a stable one. Where the frame snaps, as when a brace
//! buckles, the search crosses to the next.

use nalgebra::{DMatrix, Matrix6, Vector6};

use super::Solved;
use super::frame::{FIXED, Frame, Member, Node, Shape, distance};
use super::law::Memory;
use super::sparse::Stiffness;
use crate::real;

const ITERATIONS: usize = 300;
/// The force that may be out of balance, over the greatest in any member.
const TOLERANCE: f64 = 1e-6;
/// The arm, in inches, by which a moment is judged as a force.
const ARM: f64 = 12.0;
const UNSTABLE: &str = "the frame is a mechanism, or buckles under its permanent load";

/// The straight line between two nodes that have moved.
struct Chord {
    original: f64,
    length: f64,
    elongation: f64,
    rotation: f64,
    /// The rotations of its ends.
    ends: [f64; 2],
    /// The derivatives of its length, and of its rotation times its length.
    along: Vector6<f64>,
    across: Vector6<f64>,
}

impl Chord {
    fn new(ends @ [from, to]: [Node; 2], moved: impl Fn(usize) -> f64) -> Self {
        let [x, y] = [0, 1].map(|axis| to.at[axis] - from.at[axis]);
        let [u, v] = [0, 1].map(|axis| moved(to.freedoms[axis]) - moved(from.freedoms[axis]));
        let (original, length) = ((x * x + y * y).sqrt(), (real::squared(x + u) + real::squared(y + v)).sqrt());
        let (cos, sin) = ((x + u) / length, (y + v) / length);
        Self {
            original,
            length,
            elongation: (u * (2.0 * x + u) + v * (2.0 * y + v)) / (length + original),
            rotation: real::atan2(x * v - y * u, x * (x + u) + y * (y + v)),
            ends: ends.map(|node| moved(node.freedoms[2])),
            along: Vector6::new(-cos, -sin, 0.0, cos, sin, 0.0),
            across: Vector6::new(sin, -cos, 0.0, -sin, cos, 0.0),
        }
    }

    fn strains(&self) -> [f64; 2] {
        [self.elongation / self.original, (self.ends[1] - self.ends[0]) / self.original]
    }

    fn shear(&self) -> f64 {
        f64::midpoint(self.ends[0], self.ends[1]) - self.rotation
    }
}

/// A frame with its displacements and its history.
pub struct State<'a> {
    frame: &'a Frame,
    /// For each freedom of the frame, its place in the equations.
    order: Vec<usize>,
    /// The places of each slice's and each bar's freedoms.
    places: Vec<[usize; 6]>,
    /// The frame's springs, and last the jack that pushes it.
    springs: Vec<(Shape, f64)>,
    jack_position: f64,
    matrix: Stiffness,
    /// The diagonal before any load.
    scale: Vec<f64>,
    permanent: Vec<f64>,
    moved: Vec<f64>,
    settled: Vec<f64>,
    /// The last step of the jack, and how fast each freedom moved in it, from which the next search starts.
    step: f64,
    rates: Vec<f64>,
    unbalanced: Vec<f64>,
    /// How much of that counts, in each equation.
    weights: Vec<f64>,
    greatest_force: f64,
    /// What the frame puts on the ground along x.
    pub base_shear: f64,
    fibers: Vec<Vec<Memory>>,
    /// The history of each slice in shear, and then of each bar.
    memories: Vec<Memory>,
}

impl<'a> State<'a> {
    /// The frame under its permanent load, with the jack just touching it.
    pub fn loaded(frame: &'a Frame) -> Solved<Self> {
        let mut state = Self::unloaded(frame);
        if !state.matrix.factor() {
            return Err(UNSTABLE.into());
        }
        state.placed(&frame.permanent).add_to(&mut state.permanent, 1.0);
        let is_stable = state.settle() && state.matrix.factor();
        let push = state.placed(&frame.push);
        let flexibility = if is_stable { state.flexibility([&frame.push])[0][0] } else { f64::NAN };
        // Rounding can hide a mechanism, but leaves it absurdly soft.
        if !(flexibility > 0.0 && flexibility < 1e3) {
            return Err(UNSTABLE.into());
        }
        state.jack_position = push.of(&state.moved);
        *state.springs.last_mut().expect("there is a jack") = (push, 300.0 / flexibility);
        state.commit();
        Ok(state)
    }

    fn unloaded(frame: &'a Frame) -> Self {
        let size = frame.at_joint.len();
        let mut sorted: Vec<usize> = (0..size).collect();
        sorted.sort_by_key(|freedom| frame.at_joint[*freedom]);
        let mut order = vec![0; size];
        sorted.into_iter().zip(0..).for_each(|(freedom, place)| order[freedom] = place);
        let place = |freedom: usize| order.get(freedom).copied().unwrap_or(FIXED);
        let of = |ends: [Node; 2], turns: bool| -> [usize; 6] {
            std::array::from_fn(|i| if turns || i % 3 < 2 { place(ends[i / 3].freedoms[i % 3]) } else { FIXED })
        };
        let slices = frame.slices.iter().map(|slice| of(slice.ends, true));
        let places: Vec<[usize; 6]> = slices.chain(frame.bars.iter().map(|bar| of(bar.ends, false))).collect();
        let placed =
            |shape: &Shape| Shape(shape.0.iter().map(|(freedom, factor)| (place(*freedom), *factor)).collect());
        let springs = frame.springs.iter().map(|(shape, stiffness)| (placed(shape), *stiffness));
        let springs: Vec<(Shape, f64)> = springs.chain([(placed(&frame.push), 0.0)]).collect();
        let of_springs: Vec<Vec<usize>> = springs.iter().map(|(shape, _)| shape.split().0).collect();
        let elements: Vec<&[usize]> =
            places.iter().map(|six| &six[..]).chain(of_springs.iter().map(Vec::as_slice)).collect();
        let mut weights = vec![1.0; size];
        for rotation in places.iter().flat_map(|six| [six[2], six[5]]).filter(|place| *place != FIXED) {
            weights[rotation] = 1.0 / ARM;
        }
        let zeros = || vec![0.0; size];
        let mut state = Self {
            matrix: Stiffness::new(size, &elements),
            fibers: vec![Vec::new(); frame.slices.len()],
            memories: vec![[0.0; 2]; places.len()],
            frame,
            order,
            places,
            springs,
            weights,
            jack_position: 0.0,
            scale: Vec::new(),
            permanent: zeros(),
            moved: zeros(),
            settled: zeros(),
            step: 0.0,
            rates: Vec::new(),
            unbalanced: zeros(),
            greatest_force: 0.0,
            base_shear: 0.0,
        };
        state.assemble();
        state.scale = state.matrix.diagonal();
        state
    }

    fn placed(&self, shape: &Shape) -> Shape {
        Shape(shape.0.iter().filter_map(|(freedom, factor)| Some((*self.order.get(*freedom)?, *factor))).collect())
    }

    fn chord(&self, ends: [Node; 2]) -> Chord {
        Chord::new(ends, |freedom| self.order.get(freedom).map_or(0.0, |place| self.moved[*place]))
    }

    /// The forces on the ends of a slice or a bar, and their derivatives.
    fn element(&self, index: usize) -> (Vector6<f64>, Matrix6<f64>) {
        let Some(slice) = self.frame.slices.get(index) else {
            let bar = &self.frame.bars[index - self.frame.slices.len()];
            let Chord { length, elongation, along, across, .. } = self.chord(bar.ends);
            let [force, slope] = bar.law.respond(elongation, self.memories[index]);
            return (force * along, slope * along * along.transpose() + force / length * across * across.transpose());
        };
        let chord @ Chord { original, length, along, across, .. } = &self.chord(slice.ends);
        let section = slice.section.respond(chord.strains(), &self.fibers[index]);
        let [shear, slope] = slice.shear.respond(chord.shear(), self.memories[index]);
        let bend = Vector6::new(0.0, 0.0, -1.0, 0.0, 0.0, 1.0);
        let slip = Vector6::new(0.0, 0.0, 0.5, 0.0, 0.0, 0.5) - across / *length;
        let turning = shear * original / (length * length);
        let terms = [
            (*along, (section.axial * along + section.coupling * bend) / *original + turning * across),
            (bend, (section.coupling * along + section.flexural * bend) / *original),
            (slip, slope * original * slip),
            (*across, section.force / length * across + turning * along),
        ];
        let forces = section.force * along + section.moment * bend + shear * original * slip;
        (forces, terms.iter().map(|(row, column)| row * column.transpose()).sum())
    }

    fn assemble(&mut self) {
        self.matrix.clear();
        self.unbalanced.copy_from_slice(&self.permanent);
        (self.greatest_force, self.base_shear) = (0.0, 0.0);
        for index in 0..self.places.len() {
            let (forces, matrix) = self.element(index);
            self.matrix.add(index, matrix.iter().copied());
            self.greatest_force = self.greatest_force.max(forces[0].abs()).max(forces[1].abs());
            for (which, (place, force)) in self.places[index].iter().zip(&forces).enumerate() {
                match self.unbalanced.get_mut(*place) {
                    Some(unbalanced) => *unbalanced -= force,
                    None if which % 3 == 0 => self.base_shear -= force,
                    None => {}
                }
            }
        }
        for (index, (shape, stiffness)) in self.springs.iter().enumerate() {
            let is_jack = index + 1 == self.springs.len();
            let force = stiffness * (shape.of(&self.moved) - if is_jack { self.jack_position } else { 0.0 });
            self.base_shear += if is_jack { 0.0 } else { force };
            shape.add_to(&mut self.unbalanced, -force);
            self.matrix.add_spring(self.places.len() + index, *stiffness, &shape.split().1);
        }
    }

    /// Newton's direction, on a matrix that is stiffened until that leads downhill. Also says whether it had to be.
    fn direction(&mut self) -> Option<(Vec<f64>, bool)> {
        let mut share = 0.0;
        while !self.matrix.factor() {
            share = f64::max(4.0 * share, 1e-8);
            if share > 1.0 {
                return None;
            }
            self.matrix.stiffen(&self.scale, share);
        }
        let mut direction = DMatrix::from_column_slice(self.moved.len(), 1, &self.unbalanced);
        self.matrix.solve(&mut direction);
        Some((direction.as_slice().into(), share > 0.0))
    }

    /// Moves along a direction to near where the energy stops falling.
    fn descend(&mut self, direction: &[f64], may_lengthen: bool) {
        let fall = |state: &Self| state.unbalanced.iter().zip(direction).map(|(force, step)| force * step).sum::<f64>();
        let (start, first) = (self.moved.clone(), fall(self));
        let (mut short, mut long, mut size) = (0.0, None, 1.0);
        for _ in 0..30 {
            self.moved
                .iter_mut()
                .zip(&start)
                .zip(direction)
                .for_each(|((moved, start), step)| *moved = start + size * step);
            self.assemble();
            let left = fall(self) / first;
            if left.abs() <= 0.6 || left > 0.0 && long.is_none() && !may_lengthen {
                return;
            }
            if left > 0.0 {
                short = size
            } else {
                long = Some(size)
            }
            size = long.map_or(2.0 * size, |long| f64::midpoint(short, long));
        }
    }

    fn settle(&mut self) -> bool {
        self.assemble();
        for _ in 0..ITERATIONS {
            let allowed = TOLERANCE * self.greatest_force;
            if self.unbalanced.iter().zip(&self.weights).all(|(force, weight)| (force * weight).abs() <= allowed) {
                return true;
            }
            let Some((direction, is_stiffened)) = self.direction() else { return false };
            self.descend(&direction, is_stiffened);
        }
        false
    }

    /// Advances the jack and finds equilibrium. Unless that is then committed, it must be undone.
    pub fn advance(&mut self, step: f64) -> bool {
        self.jack_position += step;
        self.step = step;
        self.moved.iter_mut().zip(&self.rates).for_each(|(moved, rate)| *moved += step * rate);
        self.settle()
    }

    pub fn undo(&mut self, step: f64) {
        self.jack_position -= step;
        self.rates.clear();
        self.moved.copy_from_slice(&self.settled);
    }

    pub fn commit(&mut self) {
        if self.step > 0.0 {
            let moved = self.moved.iter().zip(&self.settled).map(|(moved, settled)| (moved - settled) / self.step);
            self.rates = moved.collect();
        }
        self.settled.copy_from_slice(&self.moved);
        for (index, slice) in self.frame.slices.iter().enumerate() {
            let chord = self.chord(slice.ends);
            slice.section.remember(chord.strains(), &mut self.fibers[index]);
            self.memories[index] = [chord.shear(), self.shear(index)];
        }
        for (bar, index) in self.frame.bars.iter().zip(self.frame.slices.len()..) {
            let elongation = self.chord(bar.ends).elongation;
            self.memories[index] = [elongation, bar.law.respond(elongation, self.memories[index])[0]];
        }
    }

    /// The displacement of each shape under a unit load on each. The matrix must have been factored.
    fn flexibility<const N: usize>(&self, shapes: [&Shape; N]) -> [[f64; N]; N] {
        let shapes = shapes.map(|shape| self.placed(shape));
        shapes.each_ref().map(|load| {
            let mut moved = DMatrix::zeros(self.moved.len(), 1);
            load.add_to(moved.as_mut_slice(), 1.0);
            self.matrix.solve(&mut moved);
            shapes.each_ref().map(|shape| shape.of(moved.as_slice()))
        })
    }

    pub fn lateral_force(&self) -> f64 {
        self.springs.last().map_or(0.0, |(push, stiffness)| stiffness * (self.jack_position - push.of(&self.moved)))
    }

    pub fn displacement(&self, shape: &Shape) -> f64 {
        self.placed(shape).of(&self.moved)
    }

    pub fn elongation(&self, bar: usize) -> f64 {
        self.chord(self.frame.bars[bar].ends).elongation
    }

    pub fn strain(&self, slice: usize) -> f64 {
        let slice = &self.frame.slices[slice];
        slice.section.strain(self.chord(slice.ends).strains())
    }

    fn shear(&self, slice: usize) -> f64 {
        let one = &self.frame.slices[slice];
        one.shear.respond(self.chord(one.ends).shear(), self.memories[slice])[0]
    }

    /// The rotations of a member's ends from its chord.
    pub fn turns(&self, member: &Member) -> [f64; 2] {
        let chord = self.chord([self.frame.slices[member.start].ends[0], self.frame.slices[member.end - 1].ends[1]]);
        chord.ends.map(|end| end - chord.rotation)
    }

    /// The mean shear along a member.
    pub fn mean_shear(&self, member: &Member) -> f64 {
        let length = |slice: usize| distance(self.frame.slices[slice].ends);
        member.clone().map(|slice| self.shear(slice) * length(slice)).sum::<f64>()
            / member.clone().map(length).sum::<f64>()
    }
}

/// The displacement of each shape under a unit load on each, while the frame carries its permanent load.
pub fn flexibility<const N: usize>(frame: &Frame, shapes: [&Shape; N]) -> Solved<[[f64; N]; N]> {
    Ok(State::loaded(frame)?.flexibility(shapes))
}
