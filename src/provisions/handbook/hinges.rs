//! Article 39.2.2: the forces in a moment frame's column, at its mechanism and under the design force.

use super::columns::STRENGTHS;
use super::materials;
use crate::calc::unit::{IN, IN3, KIP, KIP_IN};
use crate::calc::{Sheet, Value, largest, max, min};
use crate::catalog::Profile;
use crate::model::ColumnRow;
use crate::provisions::sdssb::mf::columns::{AxialRange, Tiers, assumed_compression, check_assumed_compression};
use crate::provisions::statics::permanent::{self, ColumnCompression, PermanentForce};
use crate::provisions::{Bar, readings};

/// A column that hinges in the plane of its bent, worked as far as its expected strength.
#[derive(Clone, Copy)]
pub struct Hinging<'s> {
    /// The expected moment at a hinge, and the shear that goes with it.
    pub m_oc: Value<'s>,
    pub v_o: Value<'s>,
    pub clear_height: Value<'s>,
    pub is_pinned: bool,
    /// The compression that the engineer counts on to lower the moment of a hinge, if any.
    p_assumed: Option<Value<'s>>,
    /// The distance from contraflexure to the greater design moment, where it may exceed the arm that sets the shear.
    longest_arm: Option<Value<'s>>,
}

/// What the sway of its bent puts on a column.
#[derive(Clone, Copy)]
pub struct SwayForce<'s> {
    /// The axial force at the bent's mechanism.
    pub at_mechanism: Value<'s>,
    /// The ratio of the design force to the lateral force at the mechanism.
    pub design_share: Value<'s>,
}

/// The compressions in a column that hinges.
#[derive(Clone, Copy)]
pub struct Compression<'s> {
    /// The greatest compression under the design force.
    pub design: Value<'s>,
    /// The greatest compression at the mechanism.
    pub greatest: Value<'s>,
    /// The least compression at the mechanism, which may be negative.
    pub least: Value<'s>,
}

/// The expected moment at a hinge of plastic modulus `z`, under any compression that the engineer counts on.
fn expected_moment<'s>(sheet: &'s Sheet, bar: &Bar<'s>, z: Value<'s>, p_assumed: Option<Value<'s>>) -> Value<'s> {
    let f_ye = materials::expected(sheet, bar.steel);
    sheet.rely_on(readings::OLDER_COLUMNS);
    let stress = if let Some(p) = p_assumed {
        let f_a = p / bar.section.a_g;
        sheet.provided(f_a.below(f_ye), 1.1 * f_ye - f_a, "the axial force alone yields the section")
    } else {
        1.1 * f_ye
    };
    sheet.step("M_oc", "Expected moment at a hinge", z * stress, KIP_IN, STRENGTHS)
}

impl<'s> Hinging<'s> {
    pub fn of(sheet: &'s Sheet, bar: &Bar<'s>, row: &ColumnRow, tiers: Tiers) -> Self {
        let given = &row.hinge;
        let z = match row.axis.needed() {
            Ok(axis) => bar.section.z(axis),
            Err(gap) => sheet.unknown(gap, IN3),
        };
        let p_assumed = assumed_compression(sheet, row);
        let mut m_oc = expected_moment(sheet, bar, z, p_assumed);
        if given.m_ip.is_given() {
            let m_ip = sheet.input("M_ip", "Plastic moment from an analysis", &given.m_ip);
            m_oc = sheet.step("M_og", "Governing moment at a hinge", max(m_oc, m_ip), KIP_IN, STRENGTHS);
        }
        if row.filled.value == Some(true) {
            m_oc = sheet.out_of_range("the chapter has no rules for a filled tube", KIP_IN);
        }
        if !matches!(bar.section.profile, Profile::I { bottom: None, .. } | Profile::Box { .. } | Profile::Round) {
            m_oc = sheet.out_of_range("only an I with equal flanges or a tube is counted on to hinge", KIP_IN);
        }

        let is_pinned = tiers.is_always_pinned(row);
        let clear_height = sheet.input("H_c", "Clear height", &given.clear_height);
        let by_statics = if is_pinned { clear_height } else { clear_height / 2.0 };
        let mut l_o = None;
        if given.l_o.is_given() {
            l_o = Some(sheet.input("L_o", "Distance from hinge to contraflexure", &given.l_o));
        }
        // The shorter arm gives the greater shear at the mechanism, and the longer gives the greater design moment.
        // So neither kind of base is the safe one to assume.
        let shortest_arm = if tiers.in_first
            && let Err(gap) = given.base.needed()
        {
            sheet.unknown(gap, IN)
        } else if let Some(l_o) = l_o {
            min(l_o, by_statics)
        } else {
            by_statics
        };
        let longest_arm = if tiers.is_sometimes_pinned(row) {
            Some(largest(clear_height, l_o))
        } else {
            l_o.map(|l_o| max(l_o, by_statics))
        };
        let v_o = sheet.step("V_o", "Shear when the column hinges", m_oc / shortest_arm, KIP, STRENGTHS);
        Self { m_oc, v_o, clear_height, is_pinned, p_assumed, longest_arm }
    }

    /// Adds the force of the bent's sway to the permanent compression.
    pub fn compression(
        &self,
        sheet: &'s Sheet,
        row: &ColumnRow,
        p_dl: PermanentForce<'s>,
        sway: SwayForce<'s>,
    ) -> Compression<'s> {
        let under_design_force =
            ColumnCompression { from_sway: sway.design_share * sway.at_mechanism, permanent: p_dl.greatest };
        let design = permanent::in_hinging_column(sheet, row, under_design_force, STRENGTHS);
        let greatest = max(p_dl.greatest + sway.at_mechanism, design);
        let greatest = sheet.step("P_uo", "Greatest compression at the mechanism", greatest, KIP, STRENGTHS);
        let least = p_dl.least - sway.at_mechanism;
        let least = sheet.property("P_least", "Least compression at the mechanism", least, KIP, STRENGTHS);
        if let Some(assumed) = self.p_assumed {
            check_assumed_compression(sheet, assumed, AxialRange { greatest: design, least: Some(least) }, STRENGTHS);
        }
        Compression { design, greatest, least }
    }

    /// The design force's share of the moment at the mechanism, with the moment from `other_loads`.
    pub fn design_moment(&self, sheet: &'s Sheet, sway: SwayForce<'s>, other_loads: Value<'s>) -> Value<'s> {
        let at_mechanism = match self.longest_arm {
            Some(arm) => self.v_o * arm,
            None => self.m_oc,
        };
        let m_u = sway.design_share * at_mechanism + other_loads;
        sheet.step("M_u", "Design moment in the plane of the bent", m_u, KIP_IN, STRENGTHS)
    }
}

/// The tension under the design force, which the least permanent compression relieves.
pub fn design_tension<'s>(sheet: &'s Sheet, p_dl: PermanentForce<'s>, sway: SwayForce<'s>) -> Value<'s> {
    let tension = max(sway.design_share * sway.at_mechanism - p_dl.least, 0.0);
    sheet.step("P_ut", "Greatest tension under the design force", tension, KIP, STRENGTHS)
}

impl<'s> Compression<'s> {
    /// The tension at the mechanism, which a connection resists.
    pub fn tension(self, sheet: &'s Sheet) -> Value<'s> {
        sheet.step("P_ot", "Tension at the mechanism", max(-self.least, 0.0), KIP, STRENGTHS)
    }
}
