//! Article 2.5 and Appendix A: the strains and rotations that each class of component may reach, and the stress there.

use crate::calc::unit::{KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, exp, max, min};
use crate::catalog::steels::Product;
use crate::documents::sdssb;
use crate::model::{Material, Strains};
use crate::provisions::{Steel, questions};

const TABLE: Cite = sdssb("Table 2.5-1");
const CURVES: Cite = sdssb("Table A-1");
const STRAIN: Rule = Rule::new("strain", "Strain", sdssb("2.5"));
const FUNCTIONAL: Rule = Rule::new("functional-strain", "Strain at repairable damage", sdssb("2.5"));
const ROTATION: Rule = Rule::new("rotation-ductility", "Rotation ductility", sdssb("2.5"));

/// The limit of Table 2.5-1 on rotation ductility, for significant damage.
pub const ROTATION_DUCTILITY: f64 = 8.0;
/// The limit of Table 2.5-1 on displacement ductility, for significant damage.
pub const DISPLACEMENT_DUCTILITY: f64 = 4.0;
/// The share of its peak that the lateral force may lose.
pub const LOSS: f64 = 0.2;

/// The classes of component that Table 2.5-1 limits differently.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    DiagonalBrace,
    Ductile,
    Protected,
}

/// The corners of a stress-strain curve beyond yield.
#[derive(Clone, Copy)]
struct Curve<T> {
    /// The strain at the onset of hardening.
    hardening: T,
    /// The strain at the tensile strength.
    ultimate: T,
    /// The strain at rupture.
    rupture: T,
    /// The stress at rupture.
    f_sb: T,
}

// The rows of Table A-1.
const GRADE_50_PLATE: Curve<f64> = Curve { hardening: 0.01982, ultimate: 0.14458, rupture: 0.24052, f_sb: 75.8 };
const GRADE_36_PLATE: Curve<f64> = Curve { hardening: 0.01898, ultimate: 0.16696, rupture: 0.28490, f_sb: 58.2 };
const GRADE_36_SHAPE: Curve<f64> = Curve { hardening: 0.03156, ultimate: 0.20605, rupture: 0.34866, f_sb: 54.0 };

/// The curve of a steel, if Table A-1 or the engineer gives one.
fn curve<'s>(sheet: &'s Sheet, material: &Material) -> Option<Curve<Value<'s>>> {
    match material {
        Material::Catalog(grade, _, product) => {
            let tabulated = match (grade.name, product) {
                ("A709 Gr 50", Product::Plate) => GRADE_50_PLATE,
                ("A709 Gr 36" | "A36", Product::Plate) => GRADE_36_PLATE,
                ("A709 Gr 36" | "A36", Product::Rolled) => GRADE_36_SHAPE,
                _ => return None,
            };
            Some(Curve {
                hardening: sheet.lookup(
                    "epsilon_sh",
                    "Strain at onset of hardening",
                    tabulated.hardening,
                    NONE,
                    CURVES,
                ),
                ultimate: sheet.lookup("epsilon_ue", "Strain at tensile strength", tabulated.ultimate, NONE, CURVES),
                rupture: sheet.lookup("epsilon_sb", "Strain at rupture", tabulated.rupture, NONE, CURVES),
                f_sb: sheet.lookup("F_sb", "Stress at rupture", tabulated.f_sb, KSI, CURVES),
            })
        }
        Material::Own(row) | Material::Old(_, Some(row)) => {
            let cells = [&row.hardening_strain, &row.ultimate_strain, &row.rupture_strain, &row.rupture_stress];
            if !cells.iter().any(|cell| cell.is_given()) {
                return None;
            }
            Some(Curve {
                hardening: sheet.input("epsilon_sh", "Strain at onset of hardening", &row.hardening_strain),
                ultimate: sheet.input("epsilon_ue", "Strain at tensile strength", &row.ultimate_strain),
                rupture: sheet.input("epsilon_sb", "Strain at rupture", &row.rupture_strain),
                f_sb: sheet.input("F_sb", "Stress at rupture", &row.rupture_stress),
            })
        }
        Material::Old(_, None) => None,
    }
}

/// Prints the stress at a strain by Eq. A-1, and by Eq. A-2 once the steel hardens.
fn stress<'s>(sheet: &'s Sheet, steel: Steel<'s>, curve: Curve<Value<'s>>, strain: Value<'s>) {
    let Steel { e, f_ye, f_ue, .. } = steel;
    let Curve { hardening, ultimate, rupture, f_sb } = curve;
    if strain.at_most(rupture).holds() != Some(true) {
        return;
    }
    let cite = sdssb("Eq. A-1");
    let hardened = (strain - hardening) / (ultimate - hardening);
    sheet
        .cases("f_s", "Stress on the idealized curve", KSI)
        .when(strain.at_most(f_ye / e), e * strain, cite)
        .when(strain.at_most(hardening), f_ye, cite)
        .when(strain.at_most(ultimate), f_ye + hardened * (f_ue - f_ye), cite)
        .otherwise(f_ue - (strain - ultimate) / (rupture - ultimate) * (f_ue - f_sb), cite);
    if strain.above(hardening).holds() == Some(true) {
        let smooth = f_ye * (1.0 + (f_ue / f_ye - 1.0) * hardened * exp(1.0 - hardened));
        sheet.step("f_sH", "Stress on Holzer's curve", smooth, KSI, sdssb("Eq. A-2"));
    }
}

/// The limit on strain for minimal damage.
pub fn minimal_limit<'s>(sheet: &'s Sheet, f_ye: Value<'s>, e: Value<'s>) -> Value<'s> {
    sheet.step("epsilon_max", "Strain limit for minimal damage", max(1.5 * (f_ye / e), 0.003), NONE, TABLE)
}

/// The limit on strain for significant damage. Without a curve, only the table's upper bound is known.
fn significant_limit<'s>(sheet: &'s Sheet, class: Class, curve: Option<Curve<Value<'s>>>) -> Value<'s> {
    let is_brace = class == Class::DiagonalBrace;
    let Some(curve) = curve else {
        let bound = sheet.number(if is_brace { 0.03 } else { 0.06 });
        return sheet.step("epsilon_max", "Strain limit for significant damage, at most", bound, NONE, TABLE);
    };
    let limit = if is_brace { min(2.0 * curve.hardening, 0.03) } else { min(curve.ultimate / 2.0, 0.06) };
    sheet.step("epsilon_max", "Strain limit for significant damage", limit, NONE, TABLE)
}

/// The limit on strain for repairable damage. Without a curve, only the table's upper bound is known.
fn repairable_limit<'s>(sheet: &'s Sheet, curve: Option<Curve<Value<'s>>>) -> Value<'s> {
    let limit = match curve {
        Some(curve) => min(2.0 * curve.hardening / 3.0, 0.008),
        None => sheet.number(0.008),
    };
    sheet.step("epsilon_F_max", "Strain limit for repairable damage", limit, NONE, TABLE)
}

/// A steel for the program's own inelastic analyses.
#[derive(Clone, Copy)]
pub struct Modeled<'s> {
    pub steel: Steel<'s>,
    /// The strain at the onset of hardening.
    pub hardening: Value<'s>,
    /// The strain at the tensile strength.
    pub ultimate: Value<'s>,
    /// The limit on strain for the component's class.
    pub limit: Value<'s>,
    /// The steel has no curve of its own, and takes the strains of Grade 50 plate.
    pub is_assumed: bool,
}

pub fn modeled<'s>(sheet: &'s Sheet, material: &Material, steel: Steel<'s>, class: Class) -> Modeled<'s> {
    let own_curve = curve(sheet, material);
    let assumed = |name, label, strain| sheet.lookup(name, label, strain, NONE, CURVES);
    let hardening = match own_curve {
        Some(curve) => curve.hardening,
        None => assumed("epsilon_sh", "Strain at onset of hardening, as in Grade 50", GRADE_50_PLATE.hardening),
    };
    let ultimate = match own_curve {
        Some(curve) => curve.ultimate,
        None => assumed("epsilon_ue", "Strain at tensile strength, as in Grade 50", GRADE_50_PLATE.ultimate),
    };
    let limit = match class {
        Class::Protected => minimal_limit(sheet, steel.f_ye, steel.e),
        Class::DiagonalBrace | Class::Ductile => significant_limit(sheet, class, own_curve),
    };
    Modeled { steel, hardening, ultimate, limit, is_assumed: own_curve.is_none() }
}

/// The greatest strain in a member in each earthquake, where it has been found.
#[derive(Clone, Copy, Default)]
pub struct StrainDemands<'s> {
    pub design: Option<Value<'s>>,
    pub functional: Option<Value<'s>>,
}

/// The limits of a member, and whatever the engineer's analysis found against them.
pub fn check<'s>(sheet: &'s Sheet, material: &Material, steel: Steel<'s>, class: Class, row: &Strains) {
    let mut demands = StrainDemands::default();
    if row.design.is_given() {
        demands.design = Some(sheet.input("epsilon_s", "Strain in the design earthquake", &row.design));
    }
    if row.functional.is_given() {
        demands.functional = Some(sheet.input("epsilon_F", "Strain in the functional earthquake", &row.functional));
    }
    check_strains(sheet, material, steel, class, demands);
    check_rotations(sheet, class, row);
}

pub fn check_strains<'s>(
    sheet: &'s Sheet,
    material: &Material,
    steel: Steel<'s>,
    class: Class,
    demands: StrainDemands<'s>,
) {
    if class == Class::Protected {
        return check_protected_strain(sheet, steel, demands);
    }
    sheet.heading("Strain");
    let curve = curve(sheet, material);
    let limit = significant_limit(sheet, class, curve);
    if let Some(strain) = demands.design {
        sheet.check(STRAIN).at_most(strain, limit);
    }
    if let Some(curve) = curve {
        stress(sheet, steel, curve, demands.design.unwrap_or(limit));
    }
    if let Some(strain) = demands.functional {
        sheet.check(FUNCTIONAL).at_most(strain, repairable_limit(sheet, curve));
    }
    if curve.is_none() && (demands.design.is_some() || demands.functional.is_some()) {
        sheet.ask(questions::UNTABULATED_STRAINS);
    }
}

/// A capacity-protected member may have only minimal damage, in either earthquake.
fn check_protected_strain<'s>(sheet: &'s Sheet, steel: Steel<'s>, demands: StrainDemands<'s>) {
    let greatest = match (demands.design, demands.functional) {
        (Some(design), Some(functional)) => max(design, functional),
        (Some(only), None) | (None, Some(only)) => only,
        (None, None) => return,
    };
    sheet.heading("Strain");
    let limit = minimal_limit(sheet, steel.f_ye, steel.e);
    sheet.check(STRAIN).at_most(sheet.step("epsilon_u", "Greatest strain", greatest, NONE, TABLE), limit);
}

fn check_rotations(sheet: &Sheet, class: Class, row: &Strains) {
    let is_protected = class == Class::Protected;
    if row.rotation.is_given() {
        let mu_r = sheet.input("mu_r", "Rotation ductility demand", &row.rotation);
        let limit = if is_protected { 2.0 } else { ROTATION_DUCTILITY };
        let limit = sheet.lookup("mu_r_max", "Rotation ductility limit", limit, NONE, TABLE);
        sheet.check(ROTATION).at_most(mu_r, limit);
    }
    if row.functional_rotation.is_given() {
        let mu_r = sheet.input("mu_rF", "Rotation ductility demand, functional earthquake", &row.functional_rotation);
        let limit = if is_protected { 2.0 } else { 6.0 };
        let limit = sheet.lookup("mu_rF_max", "Rotation ductility limit, functional earthquake", limit, NONE, TABLE);
        sheet.check(ROTATION).of("functional").at_most(mu_r, limit);
    }
}

/// What 4.4, 4.5 and 7.4 require of a plastic region of this length.
pub fn ask_of_plastic_regions<'s>(sheet: &'s Sheet, region: Value<'s>) {
    for question in [questions::PLASTIC_WELDS, questions::DESIGNATION, questions::NO_SPLICES] {
        sheet.ask_about(question, region);
    }
}
