//! Articles 2.6.2 and 2.6.4: a capacity-protected member's design strengths, against the forces on it.

use super::design_basis::Factors;
use super::effective_length::Lengths;
use crate::calc::unit::{KIP, KIP_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, min};
use crate::catalog::Axis;
use crate::documents::{aashto, sdssb};
use crate::model::{Holes, Number, Strength};
use crate::provisions::aashto::flexure::{self, Unbraced};
use crate::provisions::aashto::interaction::{self, Sense};
use crate::provisions::aashto::{compression, shear, tension};
use crate::provisions::{Bar, questions};

/// The forces on a member. Each is a step, or unknown. Tension and compression are both positive.
#[derive(Clone, Copy)]
pub struct Forces<'s> {
    pub compression: Value<'s>,
    pub tension: Value<'s>,
    /// About x and y, with second-order effects. `None` where there is no moment.
    pub moments: [Option<Value<'s>>; 2],
    /// The same moments as they are when the member is in tension, which does not magnify them.
    pub moments_in_tension: [Option<Value<'s>>; 2],
    pub shear: Value<'s>,
}

/// A member whose strength `article` calls for.
pub struct Protected<'a, 's> {
    pub article: Cite,
    pub bar: &'a Bar<'s>,
    pub row: &'a Strength,
    pub factors: Factors<'s>,
    pub lengths: Lengths<'s>,
    pub l_b: Value<'s>,
    /// Its gussets' sheets work out its net section.
    pub has_gussets: bool,
}

/// The design strengths that the forces called for.
#[derive(Clone, Copy)]
pub struct Strengths<'s> {
    pub compression: Option<Value<'s>>,
    pub tension: Option<Value<'s>>,
    pub about_x: Option<Value<'s>>,
}

pub fn moment_gradient<'s>(sheet: &'s Sheet, given: &Number) -> Value<'s> {
    match given.is_given() {
        true => sheet.input("C_b", "Moment gradient factor", given),
        false => sheet.lookup("C_b", "Gradient factor, uniform moment", 1.0, NONE, aashto("6.10.8.2.3")),
    }
}

/// A force, unless it is known to be zero.
pub fn acting(force: Value<'_>) -> Option<Value<'_>> {
    (force.known() != Some(0.0)).then_some(force)
}

impl<'s> Protected<'_, 's> {
    pub fn check(&self, sheet: &'s Sheet, forces: Forces<'s>) -> Strengths<'s> {
        self.check_with_shear_along(sheet, forces, Axis::X)
    }

    /// The shear is that of bending about `axis`.
    pub fn check_with_shear_along(&self, sheet: &'s Sheet, forces: Forces<'s>, axis: Axis) -> Strengths<'s> {
        sheet.heading("Strength in compression");
        let equation = sdssb("Eq. 2.6.2-1");
        if self.factors.cite.source == equation.source {
            sheet.remark("Each design strength must meet its demand", equation);
        }
        let compression = self.compression(sheet, forces.compression);
        sheet.heading("Strength in tension");
        let tension = self.tension(sheet, forces.tension);
        sheet.heading("Strength in flexure");
        let strengths = self.flexure(sheet, forces);
        sheet.heading("Strength in shear");
        self.shear(sheet, forces.shear, axis);

        sheet.heading("Axial force with flexure");
        let senses = [
            (
                Sense::Compression,
                compression,
                Rule::new("compression-flexure", "Compression with flexure", self.article),
            ),
            (Sense::Tension, tension, Rule::new("tension-flexure", "Tension with flexure", self.article)),
        ];
        for ((sense, axial, rule), moments) in senses.into_iter().zip([forces.moments, forces.moments_in_tension]) {
            let shares = moments.into_iter().zip(strengths).filter_map(|(m_u, m_r)| Some(m_u? / m_r?));
            let flexure = shares.reduce(|x, y| x + y);
            if let Some((axial, flexure)) = axial.zip(flexure) {
                sheet.check(rule).at_most(interaction::sum(sheet, sense, axial, flexure), 1.0);
            }
        }
        if let (None, None, [Some(m_ux), Some(m_uy)], [Some(m_rx), Some(m_ry)]) =
            (compression, tension, forces.moments, strengths)
        {
            let sum =
                sheet.step("R_m", "Flexure about both axes", m_ux / m_rx + m_uy / m_ry, NONE, aashto("Eq. 6.9.2.2-1"));
            sheet.check(Rule::new("biaxial-flexure", "Flexure about both axes", self.article)).at_most(sum, 1.0);
        }
        Strengths {
            compression: compression.map(|(_, p_r)| p_r),
            tension: tension.map(|(_, p_r)| p_r),
            about_x: strengths[0],
        }
    }

    fn has_holes(&self) -> bool {
        self.row.holes.value.is_some_and(|holes| holes != Holes::None)
    }

    /// The demand and the design strength.
    fn compression(&self, sheet: &'s Sheet, p_u: Value<'s>) -> Option<(Value<'s>, Value<'s>)> {
        let check = sheet.check(Rule::new("compression", "Compression", self.article));
        if acting(p_u).is_none() {
            check.not_applicable("The member is never in compression.");
            return None;
        }
        let p_ne =
            compression::strength(sheet, "P_ne", self.bar, &self.lengths.spans, self.lengths.slenderness).strength;
        let p_r =
            sheet.step("P_rc", "Design compressive strength", self.factors.compression * p_ne, KIP, self.factors.cite);
        check.at_most(p_u, p_r);
        Some((p_u, p_r))
    }

    fn tension(&self, sheet: &'s Sheet, p_u: Value<'s>) -> Option<(Value<'s>, Value<'s>)> {
        let check = sheet.check(Rule::new("tension", "Tension", self.article));
        if acting(p_u).is_none() {
            check.not_applicable("The member is never in tension.");
            return None;
        }
        let (Bar { section, steel, .. }, row) = (self.bar, self.row);
        if self.has_gussets && !row.u.is_given() && !row.an.is_given() {
            let p_r = self.factors.general * tension::yielding(sheet, steel.f_ye, section.a_g);
            let p_r = sheet.step("P_rt", "Design tensile strength", p_r, KIP, self.factors.cite);
            check.noting("Its net section is checked with its gussets.").at_most(p_u, p_r);
            return Some((p_u, p_r));
        }
        let a_n = match row.holes.value {
            Some(Holes::None) if !row.an.is_given() => section.a_g,
            _ => {
                let a_n = sheet.input("A_n", "Net area", &row.an);
                match self.has_holes() {
                    true => sheet.provided(a_n.below(section.a_g), a_n, "the net area given allows for no holes"),
                    false => {
                        sheet.provided(a_n.at_most(section.a_g), a_n, "the net area given is more than the gross area")
                    }
                }
            }
        };
        let (r_p, u) = (tension::hole_factor(sheet, row.holes.needed()), sheet.input("U", "Shear lag factor", &row.u));
        let yielding = self.factors.general * tension::yielding(sheet, steel.f_ye, section.a_g);
        let fracture = self.factors.fracture * tension::fracture(sheet, steel.f_ue, a_n, r_p, u);
        let p_r = sheet.step("P_rt", "Design tensile strength", min(yielding, fracture), KIP, self.factors.cite);
        check.at_most(p_u, p_r);
        Some((p_u, p_r))
    }

    /// The design strength about each axis that has a moment.
    fn flexure(&self, sheet: &'s Sheet, forces: Forces<'s>) -> [Option<Value<'s>>; 2] {
        let rule = Rule::new("flexure", "Flexure", self.article);
        if forces.moments.iter().all(Option::is_none) {
            sheet.check(rule).not_applicable("The member carries no moment.");
        }
        let c_b = moment_gradient(sheet, &self.row.cb);
        let strength = |axis: Axis| {
            let [m_u, unmagnified] = [forces.moments, forces.moments_in_tension].map(|[x, y]| axis.pick(x, y));
            let (m_u, check) = (m_u?, sheet.check(rule).of(axis.pick("about x", "about y")));
            if unmagnified?.known().is_none() {
                // The moment may prove to be zero, so a section that has no flexural strength has not failed yet.
                check.blocked_by(m_u);
                return Some(m_u);
            }
            let m_n = flexure::strength(sheet, self.bar, axis, Unbraced { l_b: self.l_b, c_b }).unwrap_or_else(|| {
                let given = axis.pick(&self.row.mnx, &self.row.mny);
                let m_n = sheet.input(axis.pick("M_nx", "M_ny"), "Expected flexural strength", given);
                let plastic = self.bar.steel.f_ye * self.bar.section.z(axis);
                sheet.provided(m_n.at_most(plastic), m_n, "the flexural strength given is more than the plastic moment")
            });
            let m_r = self.factors.general * m_n;
            let m_r = sheet.step(axis.pick("M_rx", "M_ry"), "Design flexural strength", m_r, KIP_IN, self.factors.cite);
            check.at_most(m_u, m_r);
            Some(m_r)
        };
        let strengths = [Axis::X, Axis::Y].map(strength);
        if strengths.iter().any(Option::is_some) {
            sheet.ask_if(questions::MOMENT_GRADIENT, "More than for a uniform moment", [c_b.above(1.0)]);
            if self.has_holes() {
                sheet.ask(questions::FLANGE_HOLES);
            }
        }
        strengths
    }

    fn shear(&self, sheet: &'s Sheet, v_u: Value<'s>, axis: Axis) {
        let check = sheet.check(Rule::new("shear", "Shear", self.article));
        if acting(v_u).is_none() {
            return check.not_applicable("The member carries no shear.");
        }
        let v_ne = shear::along(sheet, self.bar, axis, self.lengths.spans.x.l);
        check.at_most(
            v_u,
            sheet.step("V_r", "Design shear strength", self.factors.general * v_ne, KIP, self.factors.cite),
        );
    }
}
