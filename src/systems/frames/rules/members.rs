//! What each basis asks of the beams and columns of a steel frame.

use super::{Handbook, Sdssb};
use crate::calc::unit::{IN, KSI};
use crate::calc::{Sheet, Value};
use crate::documents::sdssb;
use crate::model::{BeamRow, Bridge, ColumnRow, Material, Strains, System};
use crate::provisions::basis::Articles;
use crate::provisions::handbook::width_thickness::Class;
use crate::provisions::sdssb::cbf::beams;
use crate::provisions::sdssb::cbf::joints::{self, Meeting};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::sdssb::effective_length::{self, Lengths};
use crate::provisions::sdssb::protected::{Forces, Strengths};
use crate::provisions::sdssb::slenderness::{self, ColumnSteel};
use crate::provisions::sdssb::{damage, hinge_bracing, modeling, width_thickness};
use crate::provisions::{Bar, Steel, basis, handbook, readings};
use crate::systems::frames::column::{HingingColumn, SpliceDemand};
use crate::systems::frames::handbook::column::RFactorColumn;
use crate::systems::frames::hinging_column::DuctileColumn;
use crate::systems::frames::places::unplaced;

/// A beam whose lateral bracing is to be checked.
pub struct BracedBeam<'a, 's> {
    pub row: &'a BeamRow,
    pub bar: &'a Bar<'s>,
    /// The braces of a concentric V or inverted V meet the beam at midspan.
    pub carries_v_bracing: bool,
    pub span: Value<'s>,
    pub lengths: &'a Lengths<'s>,
    /// The unbraced length in flexure.
    pub l_b: Value<'s>,
}

pub trait MemberRules {
    /// The steel from which the resistances of a beam in this `system` are worked.
    fn steel_of_beam<'s>(&self, sheet: &'s Sheet, steel: Steel<'s>, system: System) -> Steel<'s>;

    /// Checks a beam's slenderness as a strut, and over its unbraced length `l_b`.
    fn check_beam_slenderness<'s>(&self, sheet: &'s Sheet, bar: &Bar<'s>, lengths: &Lengths<'s>, l_b: Value<'s>);

    /// Checks the width-to-thickness ratios of a beam.
    fn check_beam_width_thickness<'s>(&self, sheet: &'s Sheet, bar: &Bar<'s>, factors: Factors<'s>, forces: Forces<'s>);

    /// Checks the lateral bracing of a beam, and of the columns that the beam meets.
    fn check_beam_bracing<'s>(&self, sheet: &'s Sheet, beam: BracedBeam<'_, 's>);

    /// The demands on the connections at a beam's ends. `column_moments` works the sum of the plastic moments of the
    /// columns at a joint, where the columns may limit the moment.
    fn beam_joint_demands<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        span: Value<'s>,
        forces: Forces<'s>,
        meeting: Meeting<'s>,
        column_moments: &dyn Fn() -> Option<Value<'s>>,
    ) -> joints::Demands<Value<'s>>;

    /// The strength of a moment frame's beam that is set against the moments of the columns at a joint.
    fn beam_strength_against_columns<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        design: Strengths<'s>,
    ) -> Option<Value<'s>>;

    /// Checks the strains in a capacity-protected beam or column.
    fn check_protected_strains<'s>(&self, sheet: &'s Sheet, material: &Material, steel: Steel<'s>, strains: &Strains);

    /// The moment of a capacity-protected column that limits the demand on a beam's moment connection, if any does.
    fn column_moment_limiting_beam<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        row: &ColumnRow,
        articles: Articles,
    ) -> Option<Value<'s>>;

    /// Checks the P-Δ effect on a capacity-protected column whose greatest permanent compression is `p_dl`.
    fn check_column_p_delta<'s>(&self, sheet: &'s Sheet, row: &ColumnRow, p_dl: Value<'s>);

    /// Checks a capacity-protected column's slenderness in compression, and over its unbraced length `l_b`.
    fn check_column_slenderness<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        lengths: &Lengths<'s>,
        l_b: Value<'s>,
        forces: Forces<'s>,
    );

    /// Checks the width-to-thickness ratios of a capacity-protected column.
    fn check_column_width_thickness<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        row: &ColumnRow,
        factors: Factors<'s>,
        forces: Forces<'s>,
    );

    /// What a splice needs from the forces in a capacity-protected column, if anything.
    fn column_splice_demand<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        forces: Forces<'s>,
        tallest_tier: Option<Value<'s>>,
    ) -> Option<SpliceDemand>;

    /// Works the column `mark` of a moment frame as far as the strength that its bents need.
    fn open_hinging_column<'s>(&self, sheet: &'s Sheet, bridge: &Bridge, mark: usize) -> Box<dyn HingingColumn + 's>;
}

impl MemberRules for Sdssb {
    fn steel_of_beam<'s>(&self, _: &'s Sheet, steel: Steel<'s>, _: System) -> Steel<'s> {
        steel
    }

    fn check_beam_slenderness<'s>(&self, sheet: &'s Sheet, bar: &Bar<'s>, lengths: &Lengths<'s>, l_b: Value<'s>) {
        sheet.rely_on(readings::BEAM_SLENDERNESS);
        slenderness::strut(sheet, lengths.slenderness.governing);
        slenderness::protected_flexural(sheet, bar, l_b);
    }

    fn check_beam_width_thickness<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        factors: Factors<'s>,
        forces: Forces<'s>,
    ) {
        let filled = false;
        width_thickness::protected(sheet, bar, factors, filled, forces.compression, forces.moments);
    }

    fn check_beam_bracing<'s>(&self, sheet: &'s Sheet, beam: BracedBeam<'_, 's>) {
        let BracedBeam { row, bar, carries_v_bracing, span, lengths, l_b } = beam;
        let braces_column = *row.member.system == System::Mf || row.column_braced.is_given();
        if !carries_v_bracing && !braces_column {
            return;
        }
        sheet.heading("Lateral bracing");
        let a_f = beams::flange_area(sheet, bar, sdssb(if carries_v_bracing { "5.2.4" } else { "4.7.1" }));
        if carries_v_bracing {
            beams::apex_bracing(sheet, bar, row, a_f, l_b);
            effective_length::hold_to_span(sheet, lengths, span);
        }
        if braces_column {
            hinge_bracing::at_joint(sheet, row, bar.steel.f_y, a_f);
        }
    }

    fn beam_joint_demands<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        span: Value<'s>,
        forces: Forces<'s>,
        meeting: Meeting<'s>,
        column_moments: &dyn Fn() -> Option<Value<'s>>,
    ) -> joints::Demands<Value<'s>> {
        joints::demands(sheet, bar, span, forces, meeting, column_moments)
    }

    fn beam_strength_against_columns<'s>(&self, _: &'s Sheet, _: &Bar<'s>, design: Strengths<'s>) -> Option<Value<'s>> {
        design.about_x
    }

    fn check_protected_strains<'s>(&self, sheet: &'s Sheet, material: &Material, steel: Steel<'s>, strains: &Strains) {
        damage::check(sheet, material, steel, damage::Class::Protected, strains);
    }

    fn column_moment_limiting_beam<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        row: &ColumnRow,
        articles: Articles,
    ) -> Option<Value<'s>> {
        Some(joints::column_moment(sheet, bar, row, articles.joint_demand))
    }

    fn check_column_p_delta<'s>(&self, sheet: &'s Sheet, row: &ColumnRow, p_dl: Value<'s>) {
        modeling::p_delta(sheet, row, p_dl);
    }

    fn check_column_slenderness<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        lengths: &Lengths<'s>,
        l_b: Value<'s>,
        forces: Forces<'s>,
    ) {
        let steel = ColumnSteel { e: bar.steel.e, f_y: bar.steel.f_y };
        slenderness::protected_column(sheet, steel, lengths.slenderness.governing);
        if forces.moments.present().any(|moment| moment.known().is_some()) {
            slenderness::protected_flexural(sheet, bar, l_b);
        }
    }

    fn check_column_width_thickness<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        row: &ColumnRow,
        factors: Factors<'s>,
        forces: Forces<'s>,
    ) {
        let filled = row.filled.value == Some(true);
        width_thickness::protected(sheet, bar, factors, filled, forces.compression, forces.moments);
    }

    fn column_splice_demand<'s>(
        &self,
        _: &'s Sheet,
        _: &Bar<'s>,
        _: Forces<'s>,
        _: Option<Value<'s>>,
    ) -> Option<SpliceDemand> {
        // A splice develops the strength of the section, whatever the column's forces.
        None
    }

    fn open_hinging_column<'s>(&self, sheet: &'s Sheet, bridge: &Bridge, mark: usize) -> Box<dyn HingingColumn + 's> {
        Box::new(DuctileColumn::open(sheet, bridge, mark))
    }
}

impl MemberRules for Handbook {
    /// The beam outside a link may be credited with its expected strength.
    fn steel_of_beam<'s>(&self, sheet: &'s Sheet, steel: Steel<'s>, system: System) -> Steel<'s> {
        if system == System::Ebf { Steel { f_ye: handbook::materials::expected(sheet, steel), ..steel } } else { steel }
    }

    /// The Handbook does not limit the slenderness of a beam.
    fn check_beam_slenderness<'s>(&self, _: &'s Sheet, _: &Bar<'s>, _: &Lengths<'s>, _: Value<'s>) {}

    /// The Handbook does not limit the plates of a beam.
    fn check_beam_width_thickness<'s>(&self, _: &'s Sheet, _: &Bar<'s>, _: Factors<'s>, _: Forces<'s>) {}

    fn check_beam_bracing<'s>(&self, sheet: &'s Sheet, beam: BracedBeam<'_, 's>) {
        let BracedBeam { row, bar, carries_v_bracing, span, lengths, .. } = beam;
        let system = *row.member.system;
        if !carries_v_bracing && system != System::Ebf {
            return;
        }
        sheet.heading("Lateral bracing");
        let a_f = beams::flange_area(sheet, bar, basis::articles(sheet, system).apex);
        if carries_v_bracing {
            handbook::members::apex_bracing(sheet, bar, row, a_f);
            effective_length::hold_to_span(sheet, lengths, span);
        }
        if system == System::Ebf {
            handbook::members::twist(sheet, bar, a_f);
        }
    }

    fn beam_joint_demands<'s>(
        &self,
        sheet: &'s Sheet,
        _: &Bar<'s>,
        _: Value<'s>,
        forces: Forces<'s>,
        meeting: Meeting<'s>,
        _: &dyn Fn() -> Option<Value<'s>>,
    ) -> joints::Demands<Value<'s>> {
        handbook::members::joint(sheet, forces, meeting)
    }

    fn beam_strength_against_columns<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        _: Strengths<'s>,
    ) -> Option<Value<'s>> {
        Some(handbook::columns::beam_strength(sheet, bar))
    }

    /// The Handbook has no limits on strain.
    fn check_protected_strains<'s>(&self, _: &'s Sheet, _: &Material, _: Steel<'s>, _: &Strains) {}

    /// A connection takes the forces that reach it, whatever the strength of the column.
    fn column_moment_limiting_beam<'s>(
        &self,
        _: &'s Sheet,
        _: &Bar<'s>,
        _: &ColumnRow,
        _: Articles,
    ) -> Option<Value<'s>> {
        None
    }

    /// The Handbook has no limit on the P-Δ moment.
    fn check_column_p_delta<'s>(&self, _: &'s Sheet, _: &ColumnRow, _: Value<'s>) {}

    /// The Handbook does not limit the slenderness of a braced frame's column.
    fn check_column_slenderness<'s>(&self, _: &'s Sheet, _: &Bar<'s>, _: &Lengths<'s>, _: Value<'s>, _: Forces<'s>) {}

    /// Only the column of a CBF is limited, and it must be a plastic section.
    fn check_column_width_thickness<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        row: &ColumnRow,
        _: Factors<'s>,
        forces: Forces<'s>,
    ) {
        if *row.member.system == System::Cbf {
            handbook::width_thickness::check(sheet, bar, Class::Plastic, forces.compression);
        }
    }

    fn column_splice_demand<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        forces: Forces<'s>,
        tallest_tier: Option<Value<'s>>,
    ) -> Option<SpliceDemand> {
        let stress = handbook::members::column_stress(sheet, &bar.section, forces);
        let height = tallest_tier.unwrap_or_else(|| sheet.unknown(unplaced("left column"), IN));
        Some(SpliceDemand { stress: sheet.export(stress, KSI), height: sheet.export(height, IN) })
    }

    fn open_hinging_column<'s>(&self, sheet: &'s Sheet, bridge: &Bridge, mark: usize) -> Box<dyn HingingColumn + 's> {
        Box::new(RFactorColumn::open(sheet, bridge, mark))
    }
}
