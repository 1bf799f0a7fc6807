//! Article 5.2: headed studs, each far enough from the next to act alone.

use super::concrete::{Concrete, inches, interaction, pounds};
use super::ends::AnchorageForces;
use crate::calc::unit::{IN, IN2, KIP, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, ceil, least, max, method, min, sqrt};
use crate::documents::fuses;
use crate::model::{FuseStuds, StudRules};
use crate::provisions::{questions, readings};

const ARTICLE: Cite = fuses("5.2");
const INTERACTION: Cite = fuses("Eq. 5-1");
const SPACING: Rule = Rule::new("fuse-stud-spacing", "Studs far enough apart to act alone", ARTICLE);
const EDGE: Rule = Rule::new("fuse-stud-edge", "Studs clear of the edge", ARTICLE);
const COMBINED: Rule = Rule::new("fuse-studs", "Studs in tension and shear", ARTICLE);
const SHEAR: Rule = Rule::new("fuse-stud-shear", "Studs under the greatest shear", ARTICLE);

/// One stud in its concrete.
#[derive(Clone, Copy)]
struct EmbeddedStud<'s> {
    d_s: Value<'s>,
    h_ef: Value<'s>,
    spacing: Value<'s>,
    edge: Value<'s>,
    /// The bearing area of the head.
    a_brg: Value<'s>,
    /// The nominal strength of the shank.
    f_s: Value<'s>,
    concrete: Concrete<'s>,
    /// The resistance factor for the concrete.
    phi: Value<'s>,
}

/// The nominal strengths of the concrete around one stud.
struct ConcreteStrengths<'s> {
    tension_breakout: Value<'s>,
    pullout: Value<'s>,
    shear_breakout: Value<'s>,
    pryout: Value<'s>,
}

/// The design strengths of one stud.
#[derive(Clone, Copy)]
struct StudStrengths<'s> {
    tension: Value<'s>,
    shear: Value<'s>,
}

/// Reads one stud, and checks its spacing and edge distance.
fn one_stud<'s>(sheet: &'s Sheet, row: &FuseStuds) -> EmbeddedStud<'s> {
    sheet.heading("One stud");
    sheet.rely_on(readings::FUSE_STUDS);
    let d_s = sheet.input("d_s", "Diameter of a stud", &row.stud.diameter);
    let h_ef = sheet.input("h_ef", "Embedment of a stud", &row.embedment);
    let spacing = sheet.input("s", "Spacing of the studs", &row.spacing);
    let edge = sheet.input("c", "Edge distance of the studs", &row.edge);
    let s_min = sheet.step("s_min", "Required spacing of the studs", 3.0 * h_ef, IN, ARTICLE);
    sheet.check(SPACING).without_ratio().at_most(s_min, spacing);
    let c_min = sheet.step("c_min", "Required edge distance of the studs", 1.5 * h_ef, IN, ARTICLE);
    sheet.check(EDGE).without_ratio().at_most(c_min, edge);

    let a_se = sheet.step("A_se", "Area of a stud's shank", sheet.pi() * d_s.squared() / 4.0, IN2, method("Geometry"));
    let f_ut = sheet.input("F_ut", "Tensile strength of the stud steel", &row.stud.strength);
    let f_s = sheet.step("F_s", "Nominal steel strength of one stud", a_se * f_ut, KIP, ARTICLE);
    let f_c = sheet.input("f_c", "Compressive strength of the concrete", &row.stud.fc);
    let a_brg = sheet.input("A_brg", "Bearing area of a stud's head", &row.head_area);
    let concrete = Concrete::of(sheet, f_c, ARTICLE);
    let phi = sheet.lookup("phi", "Resistance factor, concrete", 0.7, NONE, ARTICLE);
    EmbeddedStud { d_s, h_ef, spacing, edge, a_brg, f_s, concrete, phi }
}

fn by_aci<'s>(sheet: &'s Sheet, stud: &EmbeddedStud<'s>) -> StudStrengths<'s> {
    let EmbeddedStud { d_s, h_ef, edge, a_brg, concrete: Concrete { f_c, root }, .. } = *stud;
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, ARTICLE);
    let n_b = force("N_b", "Concrete breakout strength in tension", pounds(24.0 * root * inches(h_ef).pow(1.5)));
    let n_pn = force("N_pn", "Pullout strength", 8.0 * a_brg * f_c);
    let v_b =
        sheet.number(2.0) * 7.0 * min(h_ef / d_s, 8.0).pow(0.2) * sqrt(inches(d_s)) * root * inches(edge).pow(1.5);
    let v_b = force("V_b", "Concrete breakout strength in shear along an edge", pounds(v_b));
    let v_cp = sheet
        .cases("V_cp", "Pryout strength", KIP)
        .when(h_ef.below(sheet.constant(2.5, IN)), n_b, ARTICLE)
        .otherwise(2.0 * n_b, ARTICLE);
    let concrete = ConcreteStrengths { tension_breakout: n_b, pullout: n_pn, shear_breakout: v_b, pryout: v_cp };
    design_strengths(sheet, stud, &concrete)
}

fn by_pci<'s>(sheet: &'s Sheet, stud: &EmbeddedStud<'s>) -> StudStrengths<'s> {
    let EmbeddedStud { d_s, h_ef, spacing, edge, a_brg, concrete: Concrete { f_c, root }, .. } = *stud;
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, ARTICLE);
    let n_b = pounds(3.33 * root / sqrt(inches(h_ef)) * 9.0 * inches(h_ef).squared());
    let n_b = force("N_b", "Concrete breakout strength in tension", n_b);
    let n_pn = force("N_pn", "Pullout strength", 11.2 * a_brg * f_c);
    let v_b = pounds(87.0 * root * inches(edge).pow(1.33) * inches(d_s).pow(0.75));
    let v_b = force("V_b", "Concrete breakout strength in shear along an edge", v_b);
    let psi_y = sheet.quietly(|| {
        sheet
            .cases("psi_y", "Factor on pryout for the spacing of the studs", NONE)
            .when((spacing / d_s).at_most(20.0), min(sqrt(inches(spacing)) / (4.0 * inches(d_s)), 1.0), ARTICLE)
            .otherwise(1.0, ARTICLE)
    });
    let short_stud = pounds(215.0 * root * psi_y * inches(d_s).pow(1.5) * sqrt(inches(h_ef)));
    let v_cp = sheet
        .cases("V_cp", "Pryout strength, which limits only a short stud", KIP)
        .when(h_ef.at_most(4.5 * d_s), short_stud, ARTICLE)
        .otherwise(v_b, ARTICLE);
    let concrete = ConcreteStrengths { tension_breakout: n_b, pullout: n_pn, shear_breakout: v_b, pryout: v_cp };
    design_strengths(sheet, stud, &concrete)
}

/// The weakest of the steel and the concrete's modes of failure, each with its resistance factor.
fn design_strengths<'s>(
    sheet: &'s Sheet,
    stud: &EmbeddedStud<'s>,
    concrete: &ConcreteStrengths<'s>,
) -> StudStrengths<'s> {
    let EmbeddedStud { f_s, phi, .. } = *stud;
    let n_r = least(0.75 * f_s, [phi * concrete.tension_breakout, phi * concrete.pullout]);
    let v_r = least(0.65 * f_s, [phi * concrete.shear_breakout, phi * concrete.pryout]);
    StudStrengths {
        tension: sheet.step("N_r", "Design tensile strength of one stud", n_r, KIP, ARTICLE),
        shear: sheet.step("V_r", "Design shear strength of one stud", v_r, KIP, ARTICLE),
    }
}

pub fn check<'s>(sheet: &'s Sheet, row: &FuseStuds, forces: AnchorageForces<Value<'s>>) {
    let stud = one_stud(sheet, row);
    sheet.heading("By ACI 318-08");
    let aci = sheet.scoped("ACI", || by_aci(sheet, &stud));
    sheet.heading("By PCI");
    let pci = sheet.scoped("PCI", || by_pci(sheet, &stud));

    sheet.heading("All the studs");
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, ARTICLE);
    let StudStrengths { tension: n_r, shear: v_r } = match row.rules.value {
        Some(StudRules::Aci) => aci,
        Some(StudRules::Pci) => pci,
        None => StudStrengths {
            tension: force("N_r", "Governing design tensile strength of one stud", min(aci.tension, pci.tension)),
            shear: force("V_r", "Governing design shear strength of one stud", min(aci.shear, pci.shear)),
        },
    };
    let for_interaction = interaction(forces.tension / n_r, forces.shear / v_r).pow(sheet.number(3.0) / 5.0);
    let n_o = max(for_interaction, forces.greatest_shear / v_r);
    let n_o = sheet.step("n_o", "Number of studs required, before rounding", n_o, NONE, INTERACTION);
    sheet.step("n_req", "Number of studs required", ceil(n_o), NONE, ARTICLE);

    let n = sheet.input("n", "Number of studs provided", &row.count);
    let r_tv = interaction(forces.tension / (n * n_r), forces.shear / (n * v_r));
    let r_tv = sheet.step("R_tv", "Interaction of tension and shear", r_tv, NONE, INTERACTION);
    sheet.check(COMBINED).at_most(r_tv, 1.0);
    let v_rg = force("V_rg", "Design shear strength of all the studs", n * v_r);
    sheet.check(SHEAR).at_most(forces.greatest_shear, v_rg);
    sheet.ask(questions::STUD_FIELD);
}
