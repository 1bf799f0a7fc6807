//! Article 6.9.2: steel pipe shear keys.

use crate::calc::unit::{IN, IN2, KIP, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, min, sqrt};
use crate::catalog::Profile;
use crate::documents::sdssb;
use crate::model::{KeyBase, KeyRow};
use crate::provisions::{Bar, readings};

const ARTICLE: Cite = sdssb("6.9.2");
const WALL: Rule = Rule::new("key-wall", "Slenderness of the wall", ARTICLE);
const EMBEDMENT: Rule = Rule::new("key-embedment", "Embedment", ARTICLE);
const CONNECTION: Rule = Rule::new("key-connection", "Connection to the base", ARTICLE);

/// Checks the key's wall and its fixing to the base, and returns its expected shear strength.
pub fn strength<'s>(sheet: &'s Sheet, key: &Bar<'s>, row: &KeyRow) -> Value<'s> {
    let Bar { section, steel, elements } = key;
    let given = &row.pipe;
    if given.filled.value == Some(true) {
        sheet.check(WALL).not_applicable("The wall is stiffened, or the key is filled with concrete.");
    } else {
        // A round pipe has one element. A rectangular tube has its flange first, and then its web.
        let wall = if elements.len() == 1 { elements[0] } else { elements[1] };
        let limit = 2.0 * sqrt(steel.e / steel.f_y);
        let limit = sheet.step("lambda_max", "Limiting slenderness of the wall", limit, NONE, ARTICLE);
        sheet.check(WALL).at_most(wall.ratio, limit);
    }
    let area = match section.profile {
        Profile::Round => section.a_g,
        _ => sheet.step("A_w", "Gross area of the webs", 2.0 * section.d * section.t_w, IN2, ARTICLE),
    };
    let r_ne = sheet.step("R_ne", "Expected shear strength", 0.58 * steel.f_ye * area, KIP, sdssb("Eq. 6.9.2-1"));
    if given.base.value == Some(KeyBase::Steel) {
        sheet.rely_on(readings::KEY_ON_STEEL);
        let force = sheet.step("R_o", "Overstrength of the key", 1.25 * r_ne, KIP, ARTICLE);
        sheet
            .check(CONNECTION)
            .at_most(force, sheet.input("R_rc", "Design strength of the connection to the base", &given.connection));
    } else {
        check_embedment(sheet, row, section.b_f, r_ne);
    }
    r_ne
}

/// Eq. 6.9.2-2, for a key whose outside width or diameter is `b_f`.
fn check_embedment<'s>(sheet: &'s Sheet, row: &KeyRow, b_f: Value<'s>, r_ne: Value<'s>) {
    let given = &row.pipe;
    let confinement = if given.confinement.is_given() {
        sheet.input("m_o", "Confinement of the concrete", &given.confinement)
    } else {
        let edge = sheet.input("c", "Distance to the edge of the concrete", &given.edge);
        let width = min(b_f + 2.0 * edge, sheet.input("b_e", "Width of concrete for one key", &given.edge_width));
        sheet.step("m_o", "Confinement of the concrete", sqrt(width / b_f), NONE, ARTICLE)
    };
    let confinement = sheet.step("m", "Confinement factor", min(confinement, 2.0), NONE, ARTICLE);
    let needed = 2.1 * r_ne / (sheet.input("f_c", "Strength of concrete", &row.fc) * b_f * confinement);
    let needed = sheet.step("l_d", "Embedment required", needed, IN, sdssb("Eq. 6.9.2-2"));
    sheet.check(EMBEDMENT).at_most(needed, sheet.input("l_e", "Embedment provided", &given.embedment));
}
