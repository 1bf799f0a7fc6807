//! Values that no closed formula gives.

use super::arena::{Gaps, Kind, Node, NodeId};
use super::{Cite, Sheet, Unit, Value};

/// Enough to close any bracket to a part in 10¹⁵ of its width.
const HALVINGS: usize = 50;

/// What is solved for, and where it is looked for.
pub struct Unknown {
    pub name: &'static str,
    pub label: &'static str,
    pub unit: &'static Unit,
    pub cite: Cite,
    pub between: [f64; 2],
    /// Why checks fail if there is no root there.
    pub otherwise: &'static str,
}

/// The givens of a search, as they are copied to the sheet of its trials.
pub struct Copies<'a, 't> {
    originals: &'a [NodeId],
    copies: &'a [Value<'t>],
}

impl<'t> Copies<'_, 't> {
    /// The copy of a value, which must be among the givens.
    pub fn of(&self, given: Value<'_>) -> Value<'t> {
        let position = self.originals.iter().position(|original| *original == given.id);
        self.copies[position.expect("a search uses only the values that it is given")]
    }
}

impl Sheet {
    /// The step at which `excess`, which must rise with that step, is zero.
    ///
    /// The trials are worked on a sheet of their own, so `excess` asks for the copy of each given by name:
    /// `sheet.solve(unknown, &[area], |copy, side| side * side - copy.of(area))`.
    pub fn solve<'s>(
        &'s self,
        unknown: Unknown,
        given: &[Value<'s>],
        excess: impl for<'t> Fn(&Copies<'_, 't>, Value<'t>) -> Value<'t>,
    ) -> Value<'s> {
        let Unknown { name, label, unit, cite, between: [mut low, mut high], otherwise } = unknown;
        let nodes: Vec<Node> = given.iter().map(|value| self.record.borrow().arena.node(value.id)).collect();
        if nodes.iter().any(|node| node.known().is_none()) {
            let gaps = nodes.iter().fold(Gaps::NONE, |all, node| self.record.borrow_mut().arena.union(all, node.gaps));
            return self.step(name, label, self.blocked(gaps, unit), unit, cite);
        }
        let scratch = self.trial();
        let copy = |node| scratch.push(Node { kind: Kind::Literal, gaps: Gaps::NONE, ..node });
        let copies: Vec<Value<'_>> = nodes.into_iter().map(copy).collect();
        let originals: Vec<NodeId> = given.iter().map(|value| value.id).collect();
        let copies = Copies { originals: &originals, copies: &copies };
        let is_past = |x: f64| excess(&copies, scratch.constant(x, unit)).known().map(|excess| excess > 0.0);
        let mut is_sound = (is_past(low), is_past(high)) == (Some(false), Some(true));
        for _ in 0..HALVINGS {
            let middle = f64::midpoint(low, high);
            match is_past(middle) {
                Some(true) => high = middle,
                Some(false) => low = middle,
                None => is_sound = false,
            }
        }
        if let Some(fault) = scratch.record.borrow_mut().arena.fault.take() {
            self.record.borrow_mut().arena.fail(fault);
        }
        let root = if is_sound { self.constant(low, unit) } else { self.out_of_range(otherwise, unit) };
        self.step(name, label, root, unit, cite)
    }
}
