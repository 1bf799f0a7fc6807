//! Articles 2.6.2 and 2.6.4: a capacity-protected member's design strengths, against the forces on it.

use super::design_basis::Factors;
use super::effective_length::Lengths;
use crate::calc::unit::{KIP, KIP_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, min};
use crate::catalog::{Axes, Axis};
use crate::documents::aashto;
use crate::model::{Holes, Number, Strength};
use crate::provisions::aashto::flexure::{self, Unbraced};
use crate::provisions::aashto::interaction::{self, AxialDemand, Sense};
use crate::provisions::aashto::tension::{self, NetSection};
use crate::provisions::aashto::{compression, shear};
use crate::provisions::{Bar, basis, questions};

/// The forces on a member. Each is a step, or unknown. Tension and compression are both positive.
#[derive(Clone, Copy)]
pub struct Forces<'s> {
    pub compression: Value<'s>,
    pub tension: Value<'s>,
    /// The moments with second-order effects. `None` about an axis that has no moment.
    pub moments: Axes<Option<Value<'s>>>,
    /// The moments that act with tension, which does not magnify them.
    pub moments_in_tension: Axes<Option<Value<'s>>>,
    pub shear: Value<'s>,
}

/// A member whose strength `article` calls for.
pub struct Protected<'a, 's> {
    pub article: Cite,
    pub bar: &'a Bar<'s>,
    pub row: &'a Strength,
    pub factors: Factors<'s>,
    pub lengths: Lengths<'s>,
    /// The unbraced length in flexure.
    pub l_b: Value<'s>,
    /// The member has gussets, whose sheets work out its net section.
    pub has_gussets: bool,
}

/// A member's design strengths. Each is absent if no force called for it.
#[derive(Clone, Copy)]
pub struct Strengths<'s> {
    pub compression: Option<Value<'s>>,
    pub tension: Option<Value<'s>>,
    /// The design flexural strength about x.
    pub about_x: Option<Value<'s>>,
}

pub fn moment_gradient<'s>(sheet: &'s Sheet, given: &Number) -> Value<'s> {
    if given.is_given() {
        sheet.input("C_b", "Moment gradient factor", given)
    } else {
        sheet.lookup("C_b", "Moment gradient factor, uniform moment", 1.0, NONE, aashto("6.10.8.2.3"))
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

    /// Checks every strength, for a shear that goes with bending about `axis`.
    pub fn check_with_shear_along(&self, sheet: &'s Sheet, forces: Forces<'s>, axis: Axis) -> Strengths<'s> {
        sheet.heading("Strength in compression");
        basis::of(sheet).state_strength_requirement(sheet);
        let p_rc = self.compression(sheet, forces.compression);
        sheet.heading("Strength in tension");
        let p_rt = self.tension(sheet, forces.tension);
        sheet.heading("Strength in flexure");
        let m_r = self.flexure(sheet, forces);
        sheet.heading("Strength in shear");
        self.shear(sheet, forces.shear, axis);

        sheet.heading("Axial force with flexure");
        if let Some(p_r) = p_rc
            && let Some(flexure) = flexural_ratios(forces.moments, m_r)
        {
            let sum =
                interaction::sum(sheet, Sense::Compression, AxialDemand { p_u: forces.compression, p_r }, flexure);
            sheet.check(Rule::new("compression-flexure", "Compression with flexure", self.article)).at_most(sum, 1.0);
        }
        if let Some(p_r) = p_rt
            && let Some(flexure) = flexural_ratios(forces.moments_in_tension, m_r)
        {
            let sum = interaction::sum(sheet, Sense::Tension, AxialDemand { p_u: forces.tension, p_r }, flexure);
            sheet.check(Rule::new("tension-flexure", "Tension with flexure", self.article)).at_most(sum, 1.0);
        }
        if p_rc.is_none() && p_rt.is_none() {
            self.biaxial_flexure(sheet, forces.moments, m_r);
        }
        Strengths { compression: p_rc, tension: p_rt, about_x: m_r.x }
    }

    fn has_holes(&self) -> bool {
        self.row.holes.value.is_some_and(|holes| holes != Holes::None)
    }

    /// Returns the design compressive strength, if the member is ever in compression.
    fn compression(&self, sheet: &'s Sheet, p_u: Value<'s>) -> Option<Value<'s>> {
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
        Some(p_r)
    }

    /// Returns the design tensile strength, if the member is ever in tension.
    fn tension(&self, sheet: &'s Sheet, p_u: Value<'s>) -> Option<Value<'s>> {
        let check = sheet.check(Rule::new("tension", "Tension", self.article));
        if acting(p_u).is_none() {
            check.not_applicable("The member is never in tension.");
            return None;
        }
        let (Bar { section, steel, .. }, row) = (self.bar, self.row);
        if self.has_gussets && !row.u.is_given() && !row.an.is_given() {
            let p_r = self.factors.general * tension::yielding(sheet, steel.f_ye, section.a_g);
            let p_r = sheet.step("P_rt", "Design tensile strength", p_r, KIP, self.factors.cite);
            check.noting("The member's net section is checked with its gussets.").at_most(p_u, p_r);
            return Some(p_r);
        }
        let net = NetSection {
            a_n: self.net_area(sheet),
            r_p: tension::hole_factor(sheet, row.holes.needed()),
            u: sheet.input("U", "Shear lag factor", &row.u),
        };
        let yielding = self.factors.general * tension::yielding(sheet, steel.f_ye, section.a_g);
        let fracture = self.factors.fracture * tension::fracture(sheet, steel.f_ue, net);
        let p_r = sheet.step("P_rt", "Design tensile strength", min(yielding, fracture), KIP, self.factors.cite);
        check.at_most(p_u, p_r);
        Some(p_r)
    }

    /// The net area that the row gives. A member without holes need not give one.
    fn net_area(&self, sheet: &'s Sheet) -> Value<'s> {
        let a_g = self.bar.section.a_g;
        if self.row.holes.value == Some(Holes::None) && !self.row.an.is_given() {
            return a_g;
        }
        let a_n = sheet.input("A_n", "Net area", &self.row.an);
        if self.has_holes() {
            sheet.provided(a_n.below(a_g), a_n, "the net area given allows for no holes")
        } else {
            sheet.provided(a_n.at_most(a_g), a_n, "the net area given is more than the gross area")
        }
    }

    /// Returns the design flexural strength about each axis that has a moment.
    fn flexure(&self, sheet: &'s Sheet, forces: Forces<'s>) -> Axes<Option<Value<'s>>> {
        let rule = Rule::new("flexure", "Flexure", self.article);
        if !forces.moments.any() {
            sheet.check(rule).not_applicable("The member carries no moment.");
        }
        let c_b = moment_gradient(sheet, &self.row.cb);
        let mut strengths = Axes { x: None, y: None };
        for axis in Axis::BOTH {
            let Some(m_u) = forces.moments[axis] else { continue };
            let Some(first_order) = forces.moments_in_tension[axis] else { continue };
            let check = sheet.check(rule).of(axis.pick("about x", "about y"));
            if first_order.known().is_none() {
                // The moment may prove to be zero, so a section that has no flexural strength has not failed yet.
                check.blocked_by(m_u);
                strengths[axis] = Some(m_u);
                continue;
            }
            let m_r = self.factors.general * self.nominal_flexural_strength(sheet, axis, c_b);
            let label = axis.pick("Design flexural strength about x", "Design flexural strength about y");
            let m_r = sheet.step(axis.pick("M_rx", "M_ry"), label, m_r, KIP_IN, self.factors.cite);
            check.at_most(m_u, m_r);
            strengths[axis] = Some(m_r);
        }
        if strengths.any() {
            sheet.ask_if(questions::MOMENT_GRADIENT, "More than for a uniform moment", [c_b.above(1.0)]);
            if self.has_holes() {
                sheet.ask(questions::FLANGE_HOLES);
            }
        }
        strengths
    }

    /// AASHTO's strength. Where AASHTO has no formula for the section, the row must give one.
    fn nominal_flexural_strength(&self, sheet: &'s Sheet, axis: Axis, c_b: Value<'s>) -> Value<'s> {
        if let Some(m_n) = flexure::strength(sheet, self.bar, axis, Unbraced { l_b: self.l_b, c_b }) {
            return m_n;
        }
        let m_n = match axis {
            Axis::X => sheet.input("M_nx", "Expected flexural strength about x", &self.row.mnx),
            Axis::Y => sheet.input("M_ny", "Expected flexural strength about y", &self.row.mny),
        };
        let plastic = self.bar.steel.f_ye * self.bar.section.z(axis);
        sheet.provided(m_n.at_most(plastic), m_n, "the flexural strength given is more than the plastic moment")
    }

    /// The interaction of two moments, in a member that has no axial force.
    fn biaxial_flexure(&self, sheet: &'s Sheet, m_u: Axes<Option<Value<'s>>>, m_r: Axes<Option<Value<'s>>>) {
        let Axes { x: Some(m_ux), y: Some(m_uy) } = m_u else { return };
        let Axes { x: Some(m_rx), y: Some(m_ry) } = m_r else { return };
        let sum = m_ux / m_rx + m_uy / m_ry;
        let sum = sheet.step("R_m", "Interaction of flexure about both axes", sum, NONE, aashto("Eq. 6.9.2.2-1"));
        sheet.check(Rule::new("biaxial-flexure", "Flexure about both axes", self.article)).at_most(sum, 1.0);
    }

    fn shear(&self, sheet: &'s Sheet, v_u: Value<'s>, axis: Axis) {
        let check = sheet.check(Rule::new("shear", "Shear", self.article));
        if acting(v_u).is_none() {
            return check.not_applicable("The member carries no shear.");
        }
        let v_ne = shear::along(sheet, self.bar, axis, self.lengths.spans.x.l);
        let v_r = sheet.step("V_r", "Design shear strength", self.factors.general * v_ne, KIP, self.factors.cite);
        check.at_most(v_u, v_r);
    }
}

/// The sum of M_u/M_r about the axes that bend, if any does.
fn flexural_ratios<'s>(m_u: Axes<Option<Value<'s>>>, m_r: Axes<Option<Value<'s>>>) -> Option<Value<'s>> {
    let ratios = Axes::from_fn(|axis| Some(m_u[axis]? / m_r[axis]?));
    ratios.present().reduce(|about_x, about_y| about_x + about_y)
}
