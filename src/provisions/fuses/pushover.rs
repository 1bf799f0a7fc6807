//! Article 3.3.1.5: the pushover curves of the frame, which is bilinear, and of the fuses, which are trilinear.

use super::braces::HardenedForces;
use super::system::{Displacement, FusedBent};
use crate::calc::unit::{IN, KIP, NONE};
use crate::calc::{Cite, Curve, Plot, Sheet, Value, cos, largest, max, min};
use crate::documents::fuses;
use crate::model::FuseLayout;

const ARTICLE: Cite = fuses("3.3.1.5");

#[derive(Clone, Copy)]
pub struct Pushover<'s> {
    pub bent: FusedBent<'s>,
    /// The lateral force of all the fuses at their limit on strain.
    v_hs: Value<'s>,
}

impl<'s> Pushover<'s> {
    pub fn of(sheet: &'s Sheet, bent: FusedBent<'s>, brace: HardenedForces<'s>) -> Self {
        sheet.heading("Pushover");
        let geometry = bent.geometry;
        let axial = match geometry.layout {
            FuseLayout::Single => max(brace.compression, brace.tension),
            FuseLayout::Chevron => brace.compression + brace.tension,
            FuseLayout::Box => geometry.side_by_side((brace.compression + brace.tension) / 2.0),
        };
        let v_hs = sheet.step("V_hs", "Hardened lateral force of the fuses", axial * cos(geometry.theta), KIP, ARTICLE);
        sheet.step("V_max", "Greatest base shear, frame and fuses together", bent.v_yf + v_hs, KIP, ARTICLE);
        Self { bent, v_hs }
    }

    /// The second slope of the fuses' curve, over the first slope.
    pub fn hardening_ratio(&self, sheet: &'s Sheet) -> Value<'s> {
        let FusedBent { fuses, v_ys, delta_ys, .. } = self.bent;
        let slope = sheet.provided(
            fuses.sway_limit.above(self.v_hs / fuses.stiffness),
            (self.v_hs - v_ys) / (fuses.sway_limit - delta_ys),
            "the cores reach their limit on strain before they harden",
        );
        sheet.step("alpha_s", "Post-yield stiffness ratio of the fuses", slope / fuses.stiffness, NONE, ARTICLE)
    }

    /// The lateral force of the frame at a sway.
    fn frame_force(&self, sway: Value<'s>) -> Value<'s> {
        self.bent.v_yf * min(sway / self.bent.bare.delta_y, 1.0)
    }

    /// The lateral force of the fuses at a sway.
    fn fuse_force(&self, sway: Value<'s>) -> Value<'s> {
        let FusedBent { fuses, v_ys, delta_ys, .. } = self.bent;
        // The floor avoids a division by zero where the cores reach their limit as they yield.
        let hardening_range = max(fuses.sway_limit - delta_ys, 1e-9 * delta_ys);
        let share_hardened = min(max((sway - delta_ys) / hardening_range, 0.0), 1.0);
        v_ys * min(sway / delta_ys, 1.0) + (self.v_hs - v_ys) * share_hardened
    }

    pub fn plot(&self, sheet: &'s Sheet, displacement: &Displacement<'s>) {
        let FusedBent { bare, fuses, delta_ys, .. } = self.bent;
        let end = 1.1 * largest(1.2 * bare.delta_y, [displacement.demand, bare.delta_t, fuses.sway_limit, delta_ys]);
        let mut corners = [sheet.constant(0.0, IN), delta_ys, bare.delta_y, fuses.sway_limit, end];
        corners.sort_by(|a, b| a.known().unwrap_or(0.0).total_cmp(&b.known().unwrap_or(0.0)));

        let mut total_curve = Curve { name: "Total", points: Vec::new() };
        let mut frame_curve = Curve { name: "Frame", points: Vec::new() };
        let mut fuse_curve = Curve { name: "Fuses", points: Vec::new() };
        for sway in corners {
            let frame_force = self.frame_force(sway);
            let fuse_force = self.fuse_force(sway);
            total_curve.points.push([sway, frame_force + fuse_force]);
            frame_curve.points.push([sway, frame_force]);
            fuse_curve.points.push([sway, fuse_force]);
        }
        sheet.plot(Plot {
            title: "Pushover curves".into(),
            points: Vec::new(),
            axes: [("Displacement", IN), ("Lateral force", KIP)],
            curves: vec![total_curve, frame_curve, fuse_curve],
            marks: vec![
                ("Delta_ys", delta_ys),
                ("delta_e", displacement.expected),
                ("Delta_D", displacement.demand),
                ("Delta_y", bare.delta_y),
                ("delta_t", bare.delta_t),
            ],
        });
    }
}
