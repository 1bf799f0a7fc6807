//! Article 3.2, step 1: the bent without its braces.

use super::geometry::BentGeometry;
use super::tube::Tube;
use crate::calc::unit::{GRAVITY, IN, IN_PER_S2, KIP_PER_IN, SECOND};
use crate::calc::{Cite, Sheet, Value, sqrt};
use crate::documents::fuses;
use crate::model::FuseBentRow;
use crate::provisions::spectrum::Spectrum;
use crate::provisions::{questions, readings};

const ARTICLE: Cite = fuses("3.2");

/// The section of a column at first yield.
#[derive(Clone, Copy)]
pub struct FirstYield<'s> {
    pub moment: Value<'s>,
    pub curvature: Value<'s>,
}

/// The mass of the superstructure that the bent carries.
#[derive(Clone, Copy)]
pub struct Mass<'s> {
    pub weight: Value<'s>,
    pub g: Value<'s>,
}

impl<'s> Mass<'s> {
    /// The period of the mass on a spring of this stiffness.
    pub fn period(&self, stiffness: Value<'s>) -> Value<'s> {
        let pi = self.g.sheet().pi();
        2.0 * pi * sqrt(self.weight / (self.g * stiffness))
    }

    /// Eq. 3-4: the stiffness that gives the mass this period.
    pub fn stiffness_for(&self, period: Value<'s>) -> Value<'s> {
        let pi = self.g.sheet().pi();
        self.weight * 4.0 * pi.squared() / (self.g * period.squared())
    }
}

/// The bent without its braces, with its mass and the design spectrum.
#[derive(Clone, Copy)]
pub struct BareBent<'s> {
    /// The yield moment of one column.
    pub m_y: Value<'s>,
    /// The sway at which the columns yield.
    pub delta_y: Value<'s>,
    /// The lateral stiffness of all the columns.
    pub k_f: Value<'s>,
    /// The displacement that the spectrum gives the bare bent.
    pub delta_t: Value<'s>,
    pub mass: Mass<'s>,
    pub spectrum: Spectrum<'s>,
}

impl<'s> BareBent<'s> {
    pub fn of(
        sheet: &'s Sheet,
        row: &FuseBentRow,
        geometry: &BentGeometry<'s>,
        tube: &Tube<'s>,
        first_yield: FirstYield<'s>,
        spectrum: Spectrum<'s>,
    ) -> Self {
        let BentGeometry { h, columns, .. } = *geometry;
        let FirstYield { moment: m_y, curvature: phi_y } = first_yield;
        sheet.heading("Step 1: the bare bent");
        question_first_yield(sheet, tube, first_yield);

        sheet.rely_on(readings::YIELD_DISPLACEMENT);
        let delta_y = 2.0 * phi_y * (h / 2.0).squared() / 3.0;
        let delta_y = sheet.step("Delta_y", "Yield displacement of a column", delta_y, IN, fuses("Eq. 3-1"));
        let k_col = 2.0 * m_y / (h * delta_y);
        let k_col = sheet.step("K_col", "Lateral stiffness of one column", k_col, KIP_PER_IN, fuses("Eq. 3-2"));
        let k_f = sheet.step("K_f", "Stiffness of the bare bent", columns * k_col, KIP_PER_IN, ARTICLE);

        let weight = sheet.input("W", "Weight of the superstructure", &row.weight);
        let g = sheet.lookup("g", "Acceleration of gravity", 386.0, IN_PER_S2, fuses("Eq. 3-4"));
        let mass = Mass { weight, g };
        let t_1 = sheet.step("T_1", "Period of the bare bent", mass.period(k_f), SECOND, ARTICLE);
        let s_b = spectrum.acceleration(t_1);
        let s_b = sheet.step("S_b", "Spectral acceleration of the bare bent", s_b, GRAVITY, ARTICLE);
        let delta_t = s_b * t_1.squared() * g / (4.0 * sheet.pi().squared());
        let delta_t = sheet.step("delta_t", "Displacement of the bare bent", delta_t, IN, fuses("Eq. 3-5"));
        sheet.decide(
            delta_t.above(delta_y),
            "Without fuses the columns would yield",
            "The columns stay elastic even without fuses",
            fuses("Eq. 3-5"),
        );
        Self { m_y, delta_y, k_f, delta_t, mass, spectrum }
    }
}

/// Asks the engineer about a yield moment or curvature that the tube's own properties make unlikely.
fn question_first_yield<'s>(sheet: &'s Sheet, tube: &Tube<'s>, first_yield: FirstYield<'s>) {
    let FirstYield { moment: m_y, curvature: phi_y } = first_yield;
    let doubts = [
        (m_y / phi_y).below(0.9 * tube.shell_rigidity),
        (m_y / phi_y).above(tube.uncracked_rigidity),
        m_y.above(tube.m_n),
        phi_y.above(tube.balanced_curvature),
    ];
    sheet.ask_if(questions::FUSE_SECTION, "The yield point is unlike the tube's own properties", doubts);
}
