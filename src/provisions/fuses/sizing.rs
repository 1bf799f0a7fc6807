//! Article 3.2, steps 1 to 3: the bare bent, and the braces that keep it elastic.

use super::tube::Tube;
use crate::calc::unit::{GRAVITY, IN, IN_PER_S2, IN2, KIP, KIP_PER_IN, NONE, RAD, SECOND};
use crate::calc::{Caption, Cite, Rule, Sheet, Value, atan, cos, max, method, sin, sqrt};
use crate::documents::fuses;
use crate::model::{FuseBentRow, FuseLayout};
use crate::provisions::spectrum::{MAGNIFIED, Spectrum};
use crate::provisions::{questions, readings};

const ARTICLE: Cite = fuses("3.2");
pub const SOLUTION: Rule = Rule::new("fuse-sizing", "A brace can be sized", ARTICLE);

#[derive(Clone, Copy)]
pub struct Geometry<'s> {
    pub layout: FuseLayout,
    pub h: Value<'s>,
    pub spacing: Value<'s>,
    pub columns: Value<'s>,
    /// Of a box pier.
    pub tiers: Option<Value<'s>>,
    pub length: Value<'s>,
    pub theta: Value<'s>,
}

pub fn geometry<'s>(sheet: &'s Sheet, row: &FuseBentRow) -> Geometry<'s> {
    let (layout, h) = (*row.layout, sheet.input("h", "Height of the columns", &row.h));
    let spacing = sheet.input("L_c", "Clear spacing of the columns", &row.spacing);
    let tiers = (layout == FuseLayout::Box).then(|| sheet.input("n", "Braces in the height", &row.tiers));
    let (run, rise) = (if layout == FuseLayout::Chevron { spacing / 2.0 } else { spacing }, tiers.map_or(h, |n| h / n));
    Geometry {
        layout,
        h,
        spacing,
        columns: sheet.input("n_c", "Columns", &row.columns),
        tiers,
        length: sheet.step("L_brb", "Length of a brace", sqrt(run.squared() + rise.squared()), IN, method("Geometry")),
        theta: sheet.step("theta", "Its angle to the horizontal", atan(rise / run), RAD, method("Geometry")),
    }
}

impl<'s> Geometry<'s> {
    /// What a quantity of one brace comes to in the braces that share one tier's shear.
    pub fn side_by_side(&self, one: Value<'s>) -> Value<'s> {
        match self.layout {
            FuseLayout::Single => one,
            FuseLayout::Chevron => 2.0 * one,
            FuseLayout::Box => self.columns / 2.0 * one,
        }
    }

    /// The sway of the bent in which each brace changes its length by this much.
    pub fn sway(&self, deformation: Value<'s>) -> Value<'s> {
        self.tiers.map_or(deformation, |n| n * deformation) / cos(self.theta)
    }
}

/// The bent without its braces, and what shakes it.
#[derive(Clone, Copy)]
pub struct Bare<'s> {
    pub m_y: Value<'s>,
    pub at_yield: Value<'s>,
    pub stiffness: Value<'s>,
    pub displacement: Value<'s>,
    pub weight: Value<'s>,
    pub g: Value<'s>,
    pub spectrum: Spectrum<'s>,
}

impl<'s> Bare<'s> {
    pub fn period(&self, stiffness: Value<'s>) -> Value<'s> {
        2.0 * self.g.sheet().pi() * sqrt(self.weight / (self.g * stiffness))
    }

    pub fn stiffness_for(&self, period: Value<'s>) -> Value<'s> {
        self.weight * 4.0 * self.g.sheet().pi().squared() / (self.g * period.squared())
    }
}

pub fn bare<'s>(
    sheet: &'s Sheet,
    row: &FuseBentRow,
    (Geometry { h, columns, .. }, tube): (Geometry<'s>, &Tube<'s>),
    [m_y, curvature]: [Value<'s>; 2],
    spectrum: Spectrum<'s>,
) -> Bare<'s> {
    sheet.heading("Step 1: the bare bent");
    let [shell, gross] = tube.stiffness;
    let doubts = [
        (m_y / curvature).below(0.9 * shell),
        (m_y / curvature).above(gross),
        m_y.above(tube.m_n),
        curvature.above(tube.curvature),
    ];
    sheet.ask_if(questions::FUSE_SECTION, "Unlike the tube's own properties", doubts);
    sheet.rely_on(readings::YIELD_DISPLACEMENT);
    let at_yield = 2.0 * curvature * (h / 2.0).squared() / 3.0;
    let at_yield = sheet.step("Delta_y", "Its yield displacement", at_yield, IN, fuses("Eq. 3-1"));
    let one = sheet.step("K_col", "Its stiffness", 2.0 * m_y / (h * at_yield), KIP_PER_IN, fuses("Eq. 3-2"));
    let stiffness = sheet.step("K_f", "Stiffness of the bare bent", columns * one, KIP_PER_IN, ARTICLE);
    let weight = sheet.input("W", "Weight of the superstructure", &row.weight);
    let g = sheet.lookup("g", "Acceleration of gravity", 386.0, IN_PER_S2, fuses("Eq. 3-4"));
    let mut bare = Bare { m_y, at_yield, stiffness, displacement: at_yield, weight, g, spectrum };
    let period = sheet.step("T_1", "Its period", bare.period(stiffness), SECOND, ARTICLE);
    let s_b = sheet.step("S_b", "Spectral acceleration there", spectrum.acceleration(period), GRAVITY, ARTICLE);
    let displacement = s_b * period.squared() * g / (4.0 * sheet.pi().squared());
    bare.displacement = sheet.step("delta_t", "Its displacement", displacement, IN, fuses("Eq. 3-5"));
    let yields = bare.displacement.above(at_yield);
    sheet.decide(
        yields,
        "Without fuses the columns would yield",
        "The spectrum alone does not yield them",
        fuses("Eq. 3-5"),
    );
    bare
}

/// The braces of a bent, as they are sized or provided.
#[derive(Clone, Copy)]
pub struct Fuse<'s> {
    /// Of them all, against sway.
    pub stiffness: Value<'s>,
    /// Of one.
    pub yield_force: Value<'s>,
    /// The sway at which their cores reach the limit on strain.
    pub at_limit: Value<'s>,
}

/// Also returns the area of a core, which is unknown if there is no solution.
pub fn size<'s>(
    sheet: &'s Sheet,
    row: &FuseBentRow,
    (geometry, bare): (Geometry<'s>, Bare<'s>),
    [e, strain]: [Value<'s>; 2],
) -> (Fuse<'s>, Value<'s>) {
    let (Geometry { h, spacing, columns, tiers, length, theta, .. }, Bare { at_yield, g, spectrum, .. }) =
        (geometry, bare);
    sheet.heading("Step 2: the stiffness that holds it to its yield displacement");
    let (equation, four_pi) = (fuses("Eq. 3-3"), 4.0 * sheet.pi().squared());
    let level = sqrt(four_pi * at_yield / (spectrum.s_ds * g));
    let corner = sheet.constant(1.0, SECOND) * spectrum.s_d1 / spectrum.s_ds;
    let period = match spectrum.table {
        Some(_) => spectrum.longest_period(
            Caption { name: "T_s", label: "Solved: the period with the fuses" },
            equation,
            at_yield,
            g,
            sheet.number(1.0),
        ),
        None => sheet
            .cases("T_s", "Period with the fuses", SECOND)
            .when(level.at_most(corner), level, equation)
            .otherwise(four_pi * at_yield / (spectrum.s_d1 * g * sheet.constant(1.0, SECOND)), equation),
    };
    let total =
        sheet.step("K_t", "Stiffness for that period", bare.stiffness_for(period), KIP_PER_IN, fuses("Eq. 3-4"));
    let needed = "the bare bent is stiff enough for the report's procedure, which leaves nothing for a fuse to add";
    let stiffness = sheet.provided(total.above(bare.stiffness), total - bare.stiffness, needed);
    let stiffness = sheet.step("K_fuse", "Stiffness left to the fuses", stiffness, KIP_PER_IN, ARTICLE);

    sheet.heading("Step 3: the size of a brace");
    let f_yb = sheet.input("f_yb", "Yield strength of the core", &row.core_fy);
    let [ratio, yielding, area] =
        if tiers.is_some() { ["Eq. 3-10", "Eq. 3-11", "Eq. 3-12"] } else { ["Eq. 3-7", "Eq. 3-8", "Eq. 3-9"] }
            .map(fuses);
    let c_b = tiers.map_or(at_yield, |n| at_yield / n) / (strain * length) * cos(theta);
    let c_b = sheet.step("c_b", "Share of its length that yields", c_b, NONE, ratio);
    let core = sheet.provided(c_b.below(1.0), c_b * length, "at that strain the core would be longer than the brace");
    let core = sheet.step("L_y", "Length of the core", core, IN, ratio);
    let sway = sheet.step("Delta_b", "Sway at which it yields", geometry.sway(f_yb * core / e), IN, yielding);
    let sway = sheet.provided(sway.below(at_yield), sway, "the core would not yield before the columns");
    let formula = match (geometry.layout, tiers) {
        (_, Some(n)) => {
            sheet.rely_on(readings::BRACED_BAYS);
            sway * (stiffness / (columns / 2.0)) / (n * f_yb * sin(theta) * (spacing / h))
        }
        (FuseLayout::Chevron, _) => sway * (stiffness / 2.0) / (f_yb * cos(theta)),
        _ => sway * stiffness / (f_yb * cos(theta)),
    };
    let area = sheet.step("A_brb", "Area of the core", formula, IN2, area);
    let yield_force = sheet.step("F_ybrb", "Its yield force", f_yb * area, KIP, fuses("Eq. 3-13"));
    (Fuse { stiffness, yield_force, at_limit: at_yield }, area)
}

/// The axial stiffness that a whole brace needs once the displacement is magnified for a short period.
pub fn with_magnification<'s>(sheet: &'s Sheet, (geometry, bare): (Geometry<'s>, Bare<'s>), mu: Value<'s>) {
    sheet.heading("The stiffness that SDSSB 3.1.3 calls for");
    sheet.rely_on(readings::MAGNIFIED_FUSE);
    let cite = crate::documents::sdssb("3.1.3");
    let period =
        bare.spectrum.longest_period(Caption { name: "T_m", label: MAGNIFIED }, cite, bare.at_yield, bare.g, mu);
    let stiffness = max(bare.stiffness_for(period) - bare.stiffness, 0.0);
    let stiffness = sheet.step("K_m", "Stiffness of the fuses for that period", stiffness, KIP_PER_IN, cite);
    let axial =
        geometry.tiers.map_or(stiffness, |n| n * stiffness) / geometry.side_by_side(cos(geometry.theta).squared());
    sheet.step("k_req", "Axial stiffness of one whole brace", axial, KIP_PER_IN, method("Statics"));
}
