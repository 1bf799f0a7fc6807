//! Article 39.2.2: the forces in a moment frame's column, at its mechanism and under the design force.

use super::columns::STRENGTHS;
use super::materials;
use crate::calc::unit::{IN, IN3, KIP, KIP_IN};
use crate::calc::{Sheet, Value, largest, max, min};
use crate::catalog::Profile;
use crate::model::{Base, ColumnRow};
use crate::provisions::sdssb::mf::columns::least_holds;
use crate::provisions::statics::permanent;
use crate::provisions::{Bar, readings};

/// A column in the plane of its bent.
#[derive(Clone, Copy)]
pub struct Hinging<'s> {
    pub m_oc: Value<'s>,
    pub v_o: Value<'s>,
    pub clear_height: Value<'s>,
    pub is_pinned: bool,
    /// The compression at which its moment is found, if any.
    assumed: Option<Value<'s>>,
    /// From contraflexure to the greater design moment, if that is not the arm of its hinges.
    longest: Option<Value<'s>>,
}

/// The compressions in such a column.
#[derive(Clone, Copy)]
pub struct Compression<'s> {
    /// The greatest under the design force.
    pub design: Value<'s>,
    /// The greatest and the least at the mechanism. The least may be negative.
    pub greatest: Value<'s>,
    pub least: Value<'s>,
}

/// The expected moment at a hinge, under the compression that the engineer counts on.
fn hinge<'s>(sheet: &'s Sheet, bar: &Bar<'s>, [z, f_ye]: [Value<'s>; 2], least: Option<Value<'s>>) -> Value<'s> {
    sheet.rely_on(readings::OLDER_COLUMNS);
    let stress = least.map_or(1.1 * f_ye, |p| {
        sheet.provided(
            (p / bar.section.a_g).below(f_ye),
            1.1 * f_ye - p / bar.section.a_g,
            "the axial force alone yields the section",
        )
    });
    sheet.step("M_oc", "Expected moment at a hinge", z * stress, KIP_IN, STRENGTHS)
}

impl<'s> Hinging<'s> {
    /// A column can be pinned only in the first tier.
    pub fn of(sheet: &'s Sheet, bar: &Bar<'s>, row: &ColumnRow, [in_first_tier, in_upper_tier]: [bool; 2]) -> Self {
        let given = &row.hinge;
        let z = row.axis.needed().map_or_else(|gap| sheet.unknown(gap, IN3), |axis| bar.section.z(axis));
        let assumed = given.p_least.is_given().then(|| sheet.input("P_u_min", "Least compression", &given.p_least));
        let mut m_oc = hinge(sheet, bar, [z, materials::expected(sheet, bar.steel)], assumed);
        if given.m_ip.is_given() {
            let greater = max(m_oc, sheet.input("M_ip", "Plastic moment from an analysis", &given.m_ip));
            m_oc = sheet.step("M_og", "The greater of the two", greater, KIP_IN, STRENGTHS);
        }
        if row.filled.value == Some(true) {
            m_oc = sheet.out_of_range("the chapter has no rules for a filled tube", KIP_IN);
        }
        if !matches!(bar.section.profile, Profile::I { bottom: None, .. } | Profile::Box { .. } | Profile::Round) {
            m_oc = sheet.out_of_range("only an I with equal flanges or a tube is counted on to hinge", KIP_IN);
        }
        let is_pinned = !in_upper_tier && given.base.value == Some(Base::Pinned);
        let clear_height = sheet.input("H_c", "Clear height", &given.clear_height);
        let usual = if is_pinned { clear_height } else { clear_height / 2.0 };
        let l_o = given.l_o.is_given().then(|| sheet.input("L_o", "From hinge to contraflexure", &given.l_o));
        // Neither kind of base is the safe one to assume.
        let arm = match given.base.needed() {
            Err(gap) if in_first_tier => sheet.unknown(gap, IN),
            _ => l_o.map_or(usual, |l_o| min(l_o, usual)),
        };
        // The shorter arm gives the greater shear at the mechanism, and the longer gives the greater design moment.
        let longest = match given.base.needed() {
            Ok(Base::Pinned) if in_first_tier && !is_pinned => Some(largest(clear_height, l_o)),
            _ => l_o.map(|l_o| max(l_o, usual)),
        };
        let v_o = sheet.step("V_o", "Shear with that moment", m_oc / arm, KIP, STRENGTHS);
        Self { m_oc, v_o, clear_height, is_pinned, assumed, longest }
    }

    /// From the greatest and the least permanent compression, and the force of the mechanism's `sway`.
    /// `share` is the design force over the mechanism's.
    pub fn compression(
        &self,
        sheet: &'s Sheet,
        row: &ColumnRow,
        [most, least]: [Value<'s>; 2],
        [share, sway]: [Value<'s>; 2],
    ) -> Compression<'s> {
        let compression = permanent::ColumnCompression { from_sway: share * sway, permanent: most };
        let design = permanent::in_hinging_column(sheet, row, compression, STRENGTHS);
        let greatest =
            sheet.step("P_uo", "Greatest compression at the mechanism", max(most + sway, design), KIP, STRENGTHS);
        let least = sheet.property("P_least", "Least compression at the mechanism", least - sway, KIP, STRENGTHS);
        self.assumed.into_iter().for_each(|assumed| least_holds(sheet, assumed, (design, Some(least)), STRENGTHS));
        Compression { design, greatest, least }
    }

    /// The design force's `share` of the moment at the mechanism, with that from `other` loads.
    pub fn design_moment(&self, sheet: &'s Sheet, share: Value<'s>, other: Value<'s>) -> Value<'s> {
        let moment = self.longest.map_or(self.m_oc, |longest| self.v_o * longest);
        sheet.step("M_u", "Moment in the plane of the bent", share * moment + other, KIP_IN, STRENGTHS)
    }
}

/// The design force's `share` of the mechanism's `sway`, less the least permanent compression.
pub fn design_tension<'s>(sheet: &'s Sheet, least: Value<'s>, [share, sway]: [Value<'s>; 2]) -> Value<'s> {
    sheet.step("P_ut", "Greatest tension", max(share * sway - least, 0.0), KIP, STRENGTHS)
}

impl<'s> Compression<'s> {
    /// The tension at the mechanism, which a connection resists.
    pub fn tension(self, sheet: &'s Sheet) -> Value<'s> {
        sheet.step("P_ot", "Tension at the mechanism", max(-self.least, 0.0), KIP, STRENGTHS)
    }
}
