//! Articles 5.1.3 and 5.1.4: a column that hinges.

use crate::calc::unit::{IN, KIP, KIP_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, abs, largest, max, method, min, sqrt};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::sdssb;
use crate::model::{Base, ColumnRow};
use crate::provisions::aashto::shear;
use crate::provisions::sdssb::design_basis::{Factors, HARDENING};
use crate::provisions::sdssb::{damage, yield_surface};
use crate::provisions::{Bar, questions, readings};

const AXIAL: Rule = Rule::new("column-axial-limit", "Axial compression", sdssb("5.1.4.1"));
const SHEAR: Rule = Rule::new("hinge-shear", "Shear at overstrength", sdssb("5.1.4.3"));
const LEAST: Rule = Rule::new("least-compression", "Compression assumed for the overstrength", sdssb("5.1.3"));
const MOMENT_RATIO: Cite = sdssb("5.1.3");
const REGIONS: Cite = sdssb("5.1.4.2");

/// A column in the plane of its bent.
#[derive(Clone, Copy)]
pub struct Hinging<'s> {
    pub axis: Axis,
    /// One, or unknown while the axis is.
    pub doubt: Option<Value<'s>>,
    pub clear_height: Value<'s>,
    pub p_ye: Value<'s>,
    /// The exponents of the axial force about x and y.
    pub betas: [Value<'s>; 2],
    l_o: Value<'s>,
    /// The compression at which its overstrength is found, if any.
    p_least: Option<Value<'s>>,
    pub m_oc: Value<'s>,
    pub v_o: Value<'s>,
}

/// The overstrength moment and shear. A column can be pinned only in the first tier, where it stands `always` or `ever`.
pub fn overstrength<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    row: &ColumnRow,
    omega: Value<'s>,
    [always, ever]: [bool; 2],
) -> Hinging<'s> {
    let (given, section) = (&row.hinge, &bar.section);
    let alike = matches!(section.profile, Profile::Round)
        || !section.welded && matches!(section.profile, Profile::Box { .. }) && section.has_equal_sides();
    let (axis, doubt) = match row.axis.needed() {
        Ok(axis) => (axis, None),
        Err(gap) => (Axis::X, (!alike).then(|| sheet.unknown(gap, NONE))),
    };
    let p_ye = sheet.step("P_ye", "Expected yield force", bar.steel.f_ye * section.a_g, KIP, REGIONS);
    let betas = [Axis::X, Axis::Y].map(|about| {
        let beta = yield_surface::beta(
            sheet,
            section,
            about,
            sdssb(if about == axis { "Eq. 5.1.4.2-3" } else { "Table C-1" }),
        );
        doubt.unwrap_or(beta)
    });
    sheet.rely_on(readings::LEAST_COMPRESSION);
    let p_least = given.p_least.is_given().then(|| sheet.input("P_u_min", "Least compression", &given.p_least));
    let (m_pe, cite) = match p_least {
        Some(p) => {
            let p = sheet.provided(p.below(p_ye), p, "the axial force alone yields the section");
            yield_surface::reduced_moment(bar, axis, p / p_ye, axis.pick(betas[0], betas[1]))
        }
        None => (bar.steel.f_ye * section.z(axis), MOMENT_RATIO),
    };
    let m_pe = sheet.step("M_pe", "Expected plastic moment", doubt.map_or(m_pe, |doubt| doubt * m_pe), KIP_IN, cite);
    let m_ip = if given.m_ip.is_given() || row.filled.value == Some(true) {
        let m_ip = sheet.input("M_ip", "Idealized plastic moment", &given.m_ip);
        sheet.ask_if(questions::PLASTIC_MOMENT, "Less than the approximation", [m_ip.below(HARDENING * m_pe)]);
        doubt.map_or(m_ip, |doubt| doubt * m_ip)
    } else {
        sheet.step("M_ip", "Idealized plastic moment", HARDENING * m_pe, KIP_IN, sdssb("2.6.6"))
    };
    let m_oc = sheet.step("M_oc", "Overstrength moment", omega * m_ip, KIP_IN, sdssb("2.6.3"));

    let clear_height = sheet.input("H_c", "Clear height", &given.clear_height);
    let pinned = always && given.base.value == Some(Base::Pinned);
    let usual = if pinned { clear_height } else { clear_height / 2.0 };
    const ARM: &str = "From hinge to contraflexure";
    // A pinned mark that also stands in an upper tier has the longer hinge of the one place, and the shear of the other.
    let longest = if ever && given.base.value == Some(Base::Pinned) { clear_height } else { usual };
    let l_o = match given.l_o.is_given() || !given.base.is_given() {
        true => sheet.input("L_o", ARM, &given.l_o),
        false => sheet.step("L_o", ARM, longest, IN, method("Statics")),
    };
    let arm = match given.l_o.is_given() {
        true => min(l_o, usual),
        false if given.base.is_given() && longest.is(usual) => l_o,
        false => usual,
    };
    let label = if pinned { "Shear with one hinge" } else { "Shear with two hinges" };
    let v_o = sheet.step("V_o", label, m_oc / arm, KIP, sdssb("5.1.2"));
    Hinging { axis, doubt, clear_height, p_ye, betas, l_o, p_least, m_oc, v_o }
}

/// What is left of the least permanent compression when the bent's mechanism lifts the column. It may be negative.
pub fn least_compression<'s>(sheet: &'s Sheet, permanent: Value<'s>, sway: Value<'s>) -> Value<'s> {
    sheet.step("P_least", "Least compression", permanent - sway, KIP, sdssb("5.1.2"))
}

/// The compression that was `assumed` to lower a hinge's moment is there. `least` is what the mechanism leaves.
pub fn least_holds<'s>(sheet: &'s Sheet, assumed: Value<'s>, (p_u, least): (Value<'s>, Option<Value<'s>>), cite: Cite) {
    let lifted = least.filter(|least| least.below(0.0).holds() == Some(true));
    let least = lifted.map_or(least.unwrap_or(p_u), |_| sheet.constant(0.0, KIP));
    sheet.check(Rule { cite, ..LEAST }).without_ratio().at_most(assumed, least);
}

/// Eq. 5.1.4.2-1 and 2, from the shape factor, the exponent of the axial force and its share of the yield force.
pub fn hinge_length<'s>(sheet: &'s Sheet, [f_b, beta, share]: [Value<'s>; 3], l_o: Value<'s>) -> Value<'s> {
    let share = sheet.provided(share.below(1.0), share, "the axial force alone yields the section");
    let f_bc = f_b * abs((1.0 - share.pow(beta)) / (1.0 - share));
    let f_bc = sheet.step("f_bc", "Shape factor with axial force", f_bc, NONE, sdssb("Eq. 5.1.4.2-2"));
    sheet.step("L_p", "Theoretical hinge length", l_o * (1.0 - 1.0 / (1.2 * f_bc)), IN, sdssb("Eq. 5.1.4.2-1"))
}

/// Table 5.1.4.2-1.
fn shape_factor<'s>(sheet: &'s Sheet, section: &Section<'s>, axis: Axis) -> Value<'s> {
    let is_strong = (section.d.known() > section.b_f.known()) == (axis == Axis::X);
    let (label, factor) = match (section.profile, section.welded) {
        (Profile::I { .. }, _) => {
            axis.pick(("Shape factor, I, strong axis", 1.15), ("Shape factor, I, weak axis", 1.55))
        }
        (Profile::Box { .. }, true) => ("Shape factor, built-up box", 1.25),
        (Profile::Box { .. }, _) if section.has_equal_sides() => ("Shape factor, square HSS", 1.19),
        (Profile::Box { .. }, _) if is_strong => ("Shape factor, HSS, strong axis", 1.27),
        (Profile::Box { .. }, _) => ("Shape factor, HSS, weak axis", 1.16),
        (Profile::Round, true) => ("Shape factor, welded pipe", 1.27),
        (Profile::Round, _) => ("Shape factor, round HSS", 1.33),
        _ => return sheet.out_of_range("the specification has no shape factor for this section", NONE),
    };
    sheet.lookup("f_b", label, factor, NONE, sdssb("Table 5.1.4.2-1"))
}

impl<'s> Hinging<'s> {
    fn in_plane(&self, value: Value<'s>) -> Value<'s> {
        self.doubt.map_or(value, |doubt| doubt * value)
    }

    /// 5.1.4.1. `least` is the least compression that the bent's mechanism leaves in it.
    pub fn axial(&self, sheet: &'s Sheet, (p_u, p_y): (Value<'s>, Value<'s>), least: Option<Value<'s>>) {
        sheet.check(AXIAL).at_most(p_u, sheet.step("P_max", "Limit on compression", 0.3 * p_y, KIP, AXIAL.cite));
        self.p_least.into_iter().for_each(|assumed| least_holds(sheet, assumed, (p_u, least), LEAST.cite));
    }

    /// From the greatest and the least compression: the greatest tension, and the worse force over the yield force.
    pub fn share_of_yield(&self, sheet: &'s Sheet, p_u: Value<'s>, least: Value<'s>) -> [Value<'s>; 2] {
        let tension = sheet.property("P_ut", "Greatest tension", max(-least, 0.0), KIP, sdssb("5.1.2"));
        // Tension weakens a section as compression does.
        let worse = if tension.above(p_u).holds() == Some(true) { max(p_u, tension) } else { p_u };
        [tension, sheet.step("p", "Share of the expected yield force", worse / self.p_ye, NONE, REGIONS)]
    }

    /// 5.1.4.2, with what 4.4, 4.5 and 7.4 require of those regions. Returns their length.
    pub fn plastic_regions(
        &self,
        sheet: &'s Sheet,
        section: &Section<'s>,
        row: &ColumnRow,
        share: Value<'s>,
    ) -> Value<'s> {
        let f_b = shape_factor(sheet, section, self.axis);
        let l_p = hinge_length(sheet, [f_b, self.axis.pick(self.betas[0], self.betas[1]), share], self.l_o);
        let region = if row.hinge.tested_region.is_given() {
            sheet.ask(questions::TESTED_REGION);
            sheet.input("L_pr", "Plastic region, as tested", &row.hinge.tested_region)
        } else {
            let longest = largest(l_p, [self.clear_height / 8.0, 1.5 * self.axis.pick(section.d, section.b_f)]);
            sheet.step("L_pr", "Plastic region at each hinge", longest, IN, REGIONS)
        };
        damage::ask_of_plastic_regions(sheet, region);
        region
    }

    /// 5.1.4.3.
    pub fn shear(&self, sheet: &'s Sheet, bar: &Bar<'s>, factors: Factors<'s>, share: Value<'s>) {
        let whole = sheet.scoped("o", || shear::along(sheet, bar, self.axis, self.clear_height));
        let whole = self.in_plane(whole);
        let v_ne = sheet
            .cases("V_ne", "Expected shear strength with axial force", KIP)
            .when(share.at_most(0.15), whole, SHEAR.cite)
            .when(share.below(1.0), whole * sqrt(1.0 - share.squared()), SHEAR.cite)
            .out_of_range("the axial force alone yields the section");
        sheet
            .check(SHEAR)
            .at_most(self.v_o, sheet.step("V_r", "Design shear strength", factors.general * v_ne, KIP, sdssb("2.6.4")));
    }
}
