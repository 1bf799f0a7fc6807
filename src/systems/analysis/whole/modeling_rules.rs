//! Holds the model of the whole bridge to the rules on foundations and on the choice of a method.

use super::Model;
use crate::calc::unit::RAD;
use crate::calc::{Value, abs, max, method, sum};
use crate::provisions::nchrp::rules::{self, PierCounts, Regularity};
use crate::provisions::questions;

impl<'s> Model<'_, 's> {
    /// `has_one_mode` if a method in use takes the bridge to have one mode in each direction.
    pub(super) fn check_rules(&self, span_lengths: Vec<Value<'s>>, has_one_mode: bool) {
        self.sheet.heading("Rules on modeling");
        self.check_foundations();
        if has_one_mode {
            self.check_regularity(span_lengths);
        } else {
            rules::accept_multi_mode(self.sheet);
        }
    }

    fn check_foundations(&self) {
        let piers = || self.supports.iter().filter(|modeled| modeled.is_pier());
        let counts = PierCounts {
            all: piers().count(),
            on_soft_foundations: piers().filter(|pier| pier.has_soft_foundation).count(),
            modeled_as_rigid: piers().filter(|pier| pier.has_rigid_foundation).count(),
        };
        rules::recommend_springs(self.sheet, counts);
        if piers().any(|pier| !pier.site.support.row.model.foundation.across.is_given()) {
            self.sheet.ask(questions::RIGID_FOUNDATIONS);
        }
    }

    fn check_regularity(&self, span_lengths: Vec<Value<'s>>) {
        let (sheet, geometry) = (self.sheet, method("Geometry"));
        let Some(skew) = self.supports.iter().map(|modeled| abs(modeled.skew)).reduce(max) else { return };
        let skew = sheet.step("psi", "Greatest skew", skew, RAD, geometry);

        let mut curves = Vec::new();
        for (index, span) in self.bridge.deck.spans.iter().enumerate() {
            if span.row.curve.is_given() {
                let label = format!("Curve of {}", *span.row.id);
                let curve = sheet.scoped(&(index + 1).to_string(), || sheet.input("theta", label, &span.row.curve));
                curves.push(abs(curve));
            }
        }
        let curve = sheet.step("theta", "Angle that the bridge turns through", sum(sheet, curves), RAD, geometry);

        let mut pier_stiffnesses = Vec::new();
        for modeled in &self.supports {
            if modeled.is_pier() && modeled.site.support.isolator.is_none() {
                pier_stiffnesses.extend(modeled.stiffness.across);
            }
        }
        let joints = self.supports.iter().filter(|modeled| modeled.springs.seats == 2).count();
        Regularity { frames: 1 + joints, span_lengths, pier_stiffnesses, skew, curve }.check(sheet);
    }
}
