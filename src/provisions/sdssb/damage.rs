//! Article 2.5 and Appendix A: the strains and rotations that each class of component may reach, and the stress there.

use crate::calc::unit::{KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, exp, max, min};
use crate::catalog::steels::Product;
use crate::documents::sdssb;
use crate::model::{Material, Number, Strains};
use crate::provisions::{Steel, questions};

const TABLE: Cite = sdssb("Table 2.5-1");
const STRAIN: Rule = Rule::new("strain", "Strain", sdssb("2.5"));
const FUNCTIONAL: Rule = Rule::new("functional-strain", "Strain at repairable damage", sdssb("2.5"));
const ROTATION: Rule = Rule::new("rotation-ductility", "Rotation ductility", sdssb("2.5"));

/// The row of Table A-1 for Grade 50 plate.
const GRADE_50: [f64; 4] = [0.01982, 0.14458, 0.24052, 75.8];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    DiagonalBrace,
    Ductile,
    Protected,
}

/// The corners of a stress-strain curve beyond yield.
#[derive(Clone, Copy)]
struct Curve<'s> {
    hardening: Value<'s>,
    ultimate: Value<'s>,
    rupture: Value<'s>,
    f_sb: Value<'s>,
}

fn curve<'s>(sheet: &'s Sheet, material: &Material) -> Option<Curve<'s>> {
    let names = [
        ("epsilon_sh", "Strain at onset of hardening", NONE),
        ("epsilon_ue", "Strain at tensile strength", NONE),
        ("epsilon_sb", "Strain at rupture", NONE),
        ("F_sb", "Stress at rupture", KSI),
    ];
    let [hardening, ultimate, rupture, f_sb] = match material {
        Material::Catalog(grade, _, product) => {
            let tabulated = match (grade.name, product) {
                ("A709 Gr 50", Product::Plate) => GRADE_50,
                ("A709 Gr 36" | "A36", Product::Plate) => [0.01898, 0.16696, 0.28490, 58.2],
                ("A709 Gr 36" | "A36", Product::Rolled) => [0.03156, 0.20605, 0.34866, 54.0],
                _ => return None,
            };
            std::array::from_fn(|i| sheet.lookup(names[i].0, names[i].1, tabulated[i], names[i].2, sdssb("Table A-1")))
        }
        Material::Own(row) | Material::Old(_, Some(row)) => {
            let cells = [&row.hardening_strain, &row.ultimate_strain, &row.rupture_strain, &row.rupture_stress];
            cells.iter().find(|cell| cell.is_given())?;
            std::array::from_fn(|i| sheet.input(names[i].0, names[i].1, cells[i]))
        }
        Material::Old(_, None) => return None,
    };
    Some(Curve { hardening, ultimate, rupture, f_sb })
}

/// Eq. A-1, and Eq. A-2 where it holds.
fn stress<'s>(sheet: &'s Sheet, Steel { e, f_ye, f_ue, .. }: Steel<'s>, curve: Curve<'s>, strain: Value<'s>) {
    let (Curve { hardening, ultimate, rupture, f_sb }, cite) = (curve, sdssb("Eq. A-1"));
    if strain.at_most(rupture).holds() != Some(true) {
        return;
    }
    let hardened = (strain - hardening) / (ultimate - hardening);
    sheet
        .cases("f_s", "Stress at that strain", KSI)
        .when(strain.at_most(f_ye / e), e * strain, cite)
        .when(strain.at_most(hardening), f_ye, cite)
        .when(strain.at_most(ultimate), f_ye + hardened * (f_ue - f_ye), cite)
        .otherwise(f_ue - (strain - ultimate) / (rupture - ultimate) * (f_ue - f_sb), cite);
    if strain.above(hardening).holds() == Some(true) {
        let smooth = f_ye * (1.0 + (f_ue / f_ye - 1.0) * hardened * exp(1.0 - hardened));
        sheet.step("f_sH", "The same, by Holzer's curve", smooth, KSI, sdssb("Eq. A-2"));
    }
}

pub fn minimal_limit<'s>(sheet: &'s Sheet, f_ye: Value<'s>, e: Value<'s>) -> Value<'s> {
    sheet.step("epsilon_max", "Limit for minimal damage", max(1.5 * (f_ye / e), 0.003), NONE, TABLE)
}

fn significant_limit<'s>(sheet: &'s Sheet, class: Class, curve: Option<Curve<'s>>) -> Value<'s> {
    let limit = match (class, curve) {
        (Class::DiagonalBrace, Some(curve)) => min(2.0 * curve.hardening, 0.03),
        (Class::DiagonalBrace, None) => sheet.number(0.03),
        (_, Some(curve)) => min(curve.ultimate / 2.0, 0.06),
        (_, None) => sheet.number(0.06),
    };
    let label = if curve.is_some() { "Limit for significant damage" } else { "Limit for significant damage, at most" };
    sheet.step("epsilon_max", label, limit, NONE, TABLE)
}

/// A steel for the program's own inelastic analyses.
#[derive(Clone, Copy)]
pub struct Modeled<'s> {
    pub steel: Steel<'s>,
    pub hardening: Value<'s>,
    pub ultimate: Value<'s>,
    pub limit: Value<'s>,
    /// It has no curve of its own, and takes the strains of Grade 50 plate.
    pub is_assumed: bool,
}

pub fn modeled<'s>(sheet: &'s Sheet, material: &Material, steel: Steel<'s>, class: Class) -> Modeled<'s> {
    let own = curve(sheet, material);
    let assumed = |name, label, at: usize| sheet.lookup(name, label, GRADE_50[at], NONE, sdssb("Table A-1"));
    Modeled {
        steel,
        hardening: own
            .map_or_else(|| assumed("epsilon_sh", "Onset of hardening, as in Grade 50", 0), |own| own.hardening),
        ultimate: own
            .map_or_else(|| assumed("epsilon_ue", "Strain at strength, as in Grade 50", 1), |own| own.ultimate),
        limit: if class == Class::Protected {
            minimal_limit(sheet, steel.f_ye, steel.e)
        } else {
            significant_limit(sheet, class, own)
        },
        is_assumed: own.is_none(),
    }
}

/// Of Table 2.5-1, for significant damage.
pub const ROTATION_DUCTILITY: f64 = 8.0;
pub const DISPLACEMENT_DUCTILITY: f64 = 4.0;
/// The share of its peak that the lateral force may lose.
pub const LOSS: f64 = 0.2;

fn given<'s>(sheet: &'s Sheet, name: &'static str, label: &'static str, cell: &Number) -> Option<Value<'s>> {
    cell.is_given().then(|| sheet.input(name, label, cell))
}

/// The limits of a member, and whatever the engineer's analysis found against them.
pub fn check<'s>(sheet: &'s Sheet, material: &Material, steel: Steel<'s>, class: Class, row: &Strains) {
    let strain = given(sheet, "epsilon_s", "Strain at the demand", &row.design);
    let functional = given(sheet, "epsilon_F", "Strain in the functional earthquake", &row.functional);
    strains(sheet, material, steel, class, strain, functional);
    if let Some(mu) = given(sheet, "mu_r", "Rotation ductility demand", &row.rotation) {
        let limit = if class == Class::Protected { 2.0 } else { ROTATION_DUCTILITY };
        sheet.check(ROTATION).at_most(mu, sheet.lookup("mu_r_max", "Its limit", limit, NONE, TABLE));
    }
    if let Some(mu) = given(sheet, "mu_rF", "That in the functional earthquake", &row.functional_rotation) {
        let limit = if class == Class::Protected { 2.0 } else { 6.0 };
        sheet.check(ROTATION).of("functional").at_most(mu, sheet.lookup("mu_rF_max", "Its limit", limit, NONE, TABLE));
    }
}

pub fn strains<'s>(
    sheet: &'s Sheet,
    material: &Material,
    steel: Steel<'s>,
    class: Class,
    strain: Option<Value<'s>>,
    functional: Option<Value<'s>>,
) {
    if class == Class::Protected {
        let Some(strain) = strain.into_iter().chain(functional).reduce(max) else { return };
        sheet.heading("Strain");
        let limit = minimal_limit(sheet, steel.f_ye, steel.e);
        return sheet.check(STRAIN).at_most(sheet.step("epsilon_u", "Greatest strain", strain, NONE, TABLE), limit);
    }
    sheet.heading("Strain");
    let curve = curve(sheet, material);
    let limit = significant_limit(sheet, class, curve);
    strain.into_iter().for_each(|strain| sheet.check(STRAIN).at_most(strain, limit));
    curve.into_iter().for_each(|curve| stress(sheet, steel, curve, strain.unwrap_or(limit)));
    if let Some(functional) = functional {
        let limit = curve.map_or(sheet.number(0.008), |curve| min(2.0 * curve.hardening / 3.0, 0.008));
        let limit = sheet.step("epsilon_F_max", "Limit for repairable damage", limit, NONE, TABLE);
        sheet.check(FUNCTIONAL).at_most(functional, limit);
    }
    if curve.is_none() && strain.or(functional).is_some() {
        sheet.ask(questions::UNTABULATED_STRAINS);
    }
}

/// What 4.4, 4.5 and 7.4 require of a plastic region of this length.
pub fn ask_of_plastic_regions<'s>(sheet: &'s Sheet, region: Value<'s>) {
    for question in [questions::PLASTIC_WELDS, questions::DESIGNATION, questions::NO_SPLICES] {
        sheet.ask_about(question, region);
    }
}
