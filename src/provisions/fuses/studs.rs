//! Article 5.2: headed studs, each far enough from the next to act alone. The formulas are in pounds and inches.

use crate::calc::unit::{IN, IN2, KIP, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, ceil, least, max, method, min, sqrt};
use crate::documents::fuses;
use crate::model::{FuseStuds, StudRules};
use crate::provisions::{questions, readings};

const ARTICLE: Cite = fuses("5.2");
const SPACING: Rule = Rule::new("fuse-stud-spacing", "Studs act alone", ARTICLE);
const EDGE: Rule = Rule::new("fuse-stud-edge", "Studs clear of the edge", ARTICLE);
const COMBINED: Rule = Rule::new("fuse-studs", "Studs in tension and shear", ARTICLE);
const SHEAR: Rule = Rule::new("fuse-stud-shear", "Studs under the greatest shear", ARTICLE);

/// What a brace puts on a plate: a pull with its shear, or the greatest shear with no pull.
#[derive(Clone, Copy)]
pub struct Pull<T> {
    pub tension: T,
    pub shear: T,
    pub greatest_shear: T,
}

/// Eq. 5-1, from the shares of the two strengths.
pub fn interaction<'s>(tension: Value<'s>, shear: Value<'s>) -> Value<'s> {
    let power = tension.sheet().number(5.0) / 3.0;
    tension.pow(power) + shear.pow(power)
}

/// A force that an empirical formula gives in pounds.
pub fn pounds(formula: Value<'_>) -> Value<'_> {
    formula * formula.sheet().constant(0.001, KIP)
}

pub fn check<'s>(sheet: &'s Sheet, row: &FuseStuds, pull: Pull<Value<'s>>) {
    sheet.heading("One stud");
    sheet.rely_on(readings::FUSE_STUDS);
    let (d, h) = (sheet.input("d_s", "Diameter", &row.stud.diameter), sheet.input("h_ef", "Embedment", &row.embedment));
    let (s, c) = (sheet.input("s", "Spacing", &row.spacing), sheet.input("c", "Edge distance", &row.edge));
    sheet.check(SPACING).without_ratio().at_most(sheet.step("s_min", "Spacing required", 3.0 * h, IN, ARTICLE), s);
    sheet.check(EDGE).without_ratio().at_most(sheet.step("c_min", "Edge distance required", 1.5 * h, IN, ARTICLE), c);
    let area = sheet.step("A_se", "Area of the shank", sheet.pi() * d.squared() / 4.0, IN2, method("Geometry"));
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, ARTICLE);
    let steel =
        force("F_s", "Strength of the steel", area * sheet.input("F_ut", "Tensile strength", &row.stud.strength));
    let (f_c, head) = (
        sheet.input("f_c", "Strength of the concrete", &row.stud.fc),
        sheet.input("A_brg", "Bearing area of a head", &row.head_area),
    );
    let f_c = sheet.provided(f_c.at_most(sheet.constant(10.0, KSI)), f_c, "the formulas stop at concrete of 10 ksi");
    let root = sheet.step("r_c", "Its root, in psi", sqrt(f_c / sheet.constant(0.001, KSI)), NONE, ARTICLE);
    let (inches, phi) = (Value::numeric, sheet.lookup("phi", "Resistance factor, concrete", 0.7, NONE, ARTICLE));
    let design = |in_tension: [Value<'s>; 2], in_shear: [Value<'s>; 2]| {
        [
            force("N_r", "Design strength in tension", least(0.75 * steel, in_tension.map(|one| phi * one))),
            force("V_r", "Design strength in shear", least(0.65 * steel, in_shear.map(|one| phi * one))),
        ]
    };
    sheet.heading("By ACI 318-08");
    let aci = sheet.scoped("ACI", || {
        let cone = force("N_b", "Breakout in tension", pounds(24.0 * root * inches(h).pow(1.5)));
        let pullout = force("N_pn", "Pullout", 8.0 * head * f_c);
        let edge = sheet.number(2.0) * 7.0 * min(h / d, 8.0).pow(0.2) * sqrt(inches(d)) * root * inches(c).pow(1.5);
        let edge = force("V_b", "Breakout in shear along an edge", pounds(edge));
        let pryout = sheet
            .cases("V_cp", "Pryout", KIP)
            .when(h.below(sheet.constant(2.5, IN)), cone, ARTICLE)
            .otherwise(2.0 * cone, ARTICLE);
        design([cone, pullout], [edge, pryout])
    });
    sheet.heading("By PCI");
    let pci = sheet.scoped("PCI", || {
        let cone =
            force("N_b", "Breakout in tension", pounds(3.33 * root / sqrt(inches(h)) * 9.0 * inches(h).squared()));
        let pullout = force("N_pn", "Pullout", 11.2 * head * f_c);
        let edge = force(
            "V_b",
            "Breakout in shear along an edge",
            pounds(87.0 * root * inches(c).pow(1.33) * inches(d).pow(0.75)),
        );
        let psi = sheet.quietly(|| {
            let cases = sheet.cases("psi_y", "Factor for the spacing", NONE);
            cases
                .when((s / d).at_most(20.0), min(sqrt(inches(s)) / (4.0 * inches(d)), 1.0), ARTICLE)
                .otherwise(1.0, ARTICLE)
        });
        let pryout = sheet
            .cases("V_cp", "Pryout, which only a short stud suffers", KIP)
            .when(h.at_most(4.5 * d), pounds(215.0 * root * psi * inches(d).pow(1.5) * sqrt(inches(h))), ARTICLE)
            .otherwise(edge, ARTICLE);
        design([cone, pullout], [edge, pryout])
    });
    sheet.heading("All the studs");
    let [n_r, v_r] = match row.rules.value {
        Some(StudRules::Aci) => aci,
        Some(StudRules::Pci) => pci,
        None => [
            force("N_r", "The lesser in tension", min(aci[0], pci[0])),
            force("V_r", "The lesser in shear", min(aci[1], pci[1])),
        ],
    };
    let for_one = interaction(pull.tension / n_r, pull.shear / v_r).pow(sheet.number(3.0) / 5.0);
    let needed =
        sheet.step("n_o", "Studs that would just do", max(for_one, pull.greatest_shear / v_r), NONE, fuses("Eq. 5-1"));
    sheet.step("n_req", "Studs required", ceil(needed), NONE, ARTICLE);
    let n = sheet.input("n", "Studs provided", &row.count);
    let sum = interaction(pull.tension / (n * n_r), pull.shear / (n * v_r));
    sheet.check(COMBINED).at_most(sheet.step("R_tv", "Tension with shear", sum, NONE, fuses("Eq. 5-1")), 1.0);
    sheet.check(SHEAR).at_most(pull.greatest_shear, force("V_rg", "Their strength in shear alone", n * v_r));
    sheet.ask(questions::STUD_FIELD);
}
