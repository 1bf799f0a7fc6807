//! Articles 2.1.2 and 3.3.1.5: the frame and its fuses together, and their pushover curves.

use super::sizing::{Bare, Fuse, Geometry};
use crate::calc::unit::{GRAVITY, IN, KIP, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Cite, Curve, Plot, Rule, Sheet, Value, cos, largest, max, min};
use crate::documents::{fuses, sdssb};
use crate::model::{FuseLayout, Project};
use crate::provisions::readings;
use crate::provisions::sdssb::displacements;

const ARTICLE: Cite = fuses("2.1.2");
const PUSHOVER: Cite = fuses("3.3.1.5");
const YIELDS: Rule = Rule::new("fuse-yields", "Fuses yield before the columns", ARTICLE);
const STRAIN: Rule = Rule::new("fuse-strain", "Cores within their limit on strain", fuses("3.2"));

#[derive(Clone, Copy)]
pub struct System<'s> {
    pub demand: Value<'s>,
    /// The local ductility for which that is magnified.
    pub mu: Value<'s>,
    expected: Value<'s>,
    /// The displacement and force at which the fuses yield, and the force at which the frame does.
    at_yield: Value<'s>,
    pub v_ys: Value<'s>,
    pub v_yf: Value<'s>,
}

impl<'s> System<'s> {
    /// The fuses' second slope over their first, if they harden to `v_hs` at their limit on strain.
    pub fn hardening(self, fuse: Fuse<'s>, v_hs: Value<'s>) -> Value<'s> {
        let (sheet, slope) = (v_hs.sheet(), (v_hs - self.v_ys) / (fuse.at_limit - self.at_yield));
        let slope = sheet.provided(
            fuse.at_limit.above(v_hs / fuse.stiffness),
            slope,
            "the cores reach their limit on strain before they harden",
        );
        sheet.step("alpha_s", "Second slope of the fuses over their first", slope / fuse.stiffness, NONE, PUSHOVER)
    }
}

fn recommend<'s>(sheet: &'s Sheet, name: &str, value: Value<'s>, least: f64) {
    if sheet.decide(value.at_least(least), "As recommended", "Less than is recommended", ARTICLE) == Some(false) {
        sheet.warn(ARTICLE, format!("{name} should be {least} or more."));
    }
}

pub fn evaluate<'s>(
    sheet: &'s Sheet,
    project: &Project,
    geometry: Geometry<'s>,
    bare: Bare<'s>,
    fuse: Fuse<'s>,
) -> System<'s> {
    sheet.heading("Parameters of the fuse");
    let total =
        sheet.step("K_tot", "Stiffness of the whole", bare.stiffness + fuse.stiffness, KIP_PER_IN, fuses("Eq. 2-1"));
    let alpha = sheet.step("alpha", "Stiffness ratio", fuse.stiffness / bare.stiffness, NONE, fuses("Eq. 2-2"));
    recommend(sheet, "The stiffness ratio α", alpha, 2.0);
    let v_yf =
        sheet.step("V_yf", "Yield force of the frame", geometry.columns * 2.0 * bare.m_y / geometry.h, KIP, ARTICLE);
    let v_ys = geometry.side_by_side(fuse.yield_force * cos(geometry.theta));
    let v_ys = sheet.step("V_ys", "Yield force of the fuses", v_ys, KIP, ARTICLE);
    let at_yield = sheet.step("Delta_ys", "Sway at which they yield", v_ys / fuse.stiffness, IN, ARTICLE);
    sheet.check(YIELDS).at_most(at_yield, bare.at_yield);
    let mu_d =
        sheet.step("mu_D", "Their ductility when the frame yields", bare.at_yield / at_yield, NONE, fuses("Eq. 2-3"));
    recommend(sheet, "The ductility μD", mu_d, 5.0);
    let period = sheet.step("T", "Period of the whole", bare.period(total), SECOND, ARTICLE);
    let s_a = sheet.step("S_a", "Spectral acceleration there", bare.spectrum.acceleration(period), GRAVITY, ARTICLE);
    let v_e = sheet.step("V_e", "Force if it stayed elastic", s_a * bare.weight, KIP, ARTICLE);
    let expected = sheet.step("delta_e", "Expected displacement", v_e / total, IN, fuses("Eq. 2-4"));
    sheet.rely_on(readings::STRENGTH_RATIO);
    let eta = sheet.step("eta", "Strength ratio of the fuses", v_e / v_ys, NONE, ARTICLE);
    let least = sheet.step("eta_min", "The least at which they yield", (1.0 + alpha) / alpha, NONE, ARTICLE);
    sheet.step("eta_max", "The most at which the frame does not", mu_d * least, NONE, ARTICLE);
    if sheet.decide(eta.above(least), "The fuses yield in this earthquake", "The fuses stay elastic", ARTICLE)
        == Some(false)
    {
        sheet.warn(ARTICLE, "The fuses should yield before the expected displacement.".into());
    }
    let v_y = sheet.step("V_y", "Force on the whole when they yield", total * at_yield, KIP, fuses("Eq. 4-3"));
    let ground = bare.weight * sheet.input("PGA", "Peak ground acceleration", &project.pga);
    sheet.step("eta_g", "That over the force of the ground motion", v_y / ground, NONE, fuses("4.2"));

    sheet.heading("Displacement");
    sheet.rely_on(readings::MAGNIFIED_FUSE);
    let mu = max(displacements::assumed_ductility(sheet), mu_d);
    let mu = sheet.step("mu_L", "Local ductility, if the columns just yield", mu, NONE, sdssb("3.1.3"));
    let names = displacements::MagnifierNames { limit: "T_star", magnifier: "R_d" };
    let r_d = displacements::magnifier(sheet, bare.spectrum, names, period, mu);
    let demand = sheet.step("Delta_D", "Displacement demand", r_d * expected, IN, sdssb("3.1.3"));
    displacements::capacity(sheet, None, demand, bare.at_yield);
    sheet.check(STRAIN).at_most(demand, fuse.at_limit);
    System { demand, mu, expected, at_yield, v_ys, v_yf }
}

/// `hardened` is the force in one brace at its limit on strain, in compression and in tension. Returns that of all.
pub fn pushover<'s>(
    sheet: &'s Sheet,
    geometry: Geometry<'s>,
    (bare, fuse, system): (Bare<'s>, Fuse<'s>, System<'s>),
    hardened: [Value<'s>; 2],
) -> Value<'s> {
    sheet.heading("Pushover");
    let (System { at_yield, v_ys, v_yf, .. }, [p, t]) = (system, hardened);
    let resisting = match geometry.layout {
        FuseLayout::Single => max(p, t),
        FuseLayout::Chevron => p + t,
        FuseLayout::Box => geometry.side_by_side((p + t) / 2.0),
    };
    let v_hs = sheet.step("V_hs", "Hardened force of the fuses", resisting * cos(geometry.theta), KIP, PUSHOVER);
    sheet.step("V_max", "Greatest force on the whole", v_yf + v_hs, KIP, PUSHOVER);
    let end = 1.1 * largest(1.2 * bare.at_yield, [system.demand, bare.displacement, fuse.at_limit, at_yield]);
    let mut breaks = [sheet.constant(0.0, IN), at_yield, bare.at_yield, fuse.at_limit, end];
    breaks.sort_by(|a, b| a.known().unwrap_or(0.0).total_cmp(&b.known().unwrap_or(0.0)));
    let frame = |sway| v_yf * min(sway / bare.at_yield, 1.0);
    let past = |sway| min(max((sway - at_yield) / max(fuse.at_limit - at_yield, 1e-9 * at_yield), 0.0), 1.0);
    let fuses = |sway| v_ys * min(sway / at_yield, 1.0) + (v_hs - v_ys) * past(sway);
    let curve = |name, force: &dyn Fn(Value<'s>) -> Value<'s>| Curve {
        name,
        points: breaks.map(|sway| [sway, force(sway)]).into(),
    };
    sheet.plot(Plot {
        title: "Pushover curves".into(),
        points: Vec::new(),
        axes: [("Displacement", IN), ("Lateral force", KIP)],
        curves: vec![curve("Total", &|sway| frame(sway) + fuses(sway)), curve("Frame", &frame), curve("Fuses", &fuses)],
        marks: vec![
            ("Delta_ys", at_yield),
            ("delta_e", system.expected),
            ("Delta_D", system.demand),
            ("Delta_y", bare.at_yield),
            ("delta_t", bare.displacement),
        ],
    });
    v_hs
}
