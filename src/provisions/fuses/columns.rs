//! Articles 3.3.1.4 and 3.4.1.3.4, with Appendix B: the forces on a column when the bent is at its yield displacement.

use super::braces::Hardened;
use super::sizing::Geometry;
use super::tube::{Forces, Tube};
use crate::calc::unit::{KIP, KIP_IN, NONE};
use crate::calc::{Cite, Sheet, Value, ceil, cos, max, method, min, sin, sqrt};
use crate::documents::fuses;
use crate::model::{FuseBent, FuseLayout, LoadKind};
use crate::provisions::readings;

const ARTICLE: Cite = fuses("3.3.1.4");
const SHEET: Cite = fuses("App. B");
const COMBINED: Cite = fuses("3.4.1.3.4");

/// What the earthquake puts on a column, before the permanent load.
struct Seismic<'s> {
    compression: Value<'s>,
    tension: Value<'s>,
    /// The horizontal force of a brace that meets it above the footing.
    push: Option<Value<'s>>,
}

/// What holds the cap of one braced bay against its two columns, each with this `shear`, and its hardened braces.
fn on_cap<'s>(sheet: &'s Sheet, layout: FuseLayout, shear: Value<'s>, [p_c, p_t, v_c, v_t]: [Value<'s>; 4]) {
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, method("Statics"));
    if layout == FuseLayout::Chevron {
        force("V_ob", "Lateral force on one braced bay", 2.0 * shear + v_t + v_c);
        force("P_qb", "Uplift from its two braces, on one column", (p_c - p_t) / 2.0);
    } else {
        force("V_ot", "Lateral force on one braced bay, brace in tension", 2.0 * shear + v_t);
        force("V_oc", "The same, in compression", 2.0 * shear + v_c);
    }
}

/// `on_shell` says that a brace is welded to a column, which then takes its force however low that is.
pub fn check<'s>(
    sheet: &'s Sheet,
    (FuseBent { row, loads, .. }, on_shell): (&FuseBent, bool),
    (geometry, tube): (Geometry<'s>, &Tube<'s>),
    m_y: Value<'s>,
    brace: Hardened<Value<'s>>,
) {
    let Geometry { layout, h, spacing, theta, .. } = geometry;
    sheet.heading("Step 4: forces on the columns");
    sheet.rely_on(readings::FUSE_STATICS);
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, SHEET);
    let own = force("V_col", "Shear at the yield moment", 2.0 * m_y / h);
    let frame = force("F_re", "Axial force from frame action", 2.0 * m_y / spacing);
    let p_c = force("P_bc", "Brace in compression, vertical", brace.compression * sin(theta));
    let p_t = force("P_bt", "Brace in tension, vertical", brace.tension * sin(theta));
    let v_c = force("V_bc", "Brace in compression, horizontal", brace.compression * cos(theta));
    let v_t = force("V_bt", "Brace in tension, horizontal", brace.tension * cos(theta));
    on_cap(sheet, layout, own, [p_c, p_t, v_c, v_t]);
    let dead = sheet.input("R_b", "Permanent load on the bent", &row.dead_load) / geometry.columns;
    let dead = force("P_d", "Permanent load on one column", dead);
    let permanent = [(LoadKind::Dc, "P_dc"), (LoadKind::Dw, "P_dw")].map(|(kind, name)| {
        let row = loads.iter().find(|row| *row.load == kind)?;
        Some(sheet.input(name, format!("{}, on the governing column", *row.case), &row.p))
    });
    let governing = permanent[0].zip(permanent[1]).map(|(dc, dw)| dc + dw);
    let [heaviest, lightest] = governing.map_or([dead; 2], |own| [max(dead, own), min(dead, own)]);
    let (greater, push) = (max(p_c, p_t), Some(max(v_c, v_t)));
    let [concentric, eccentric] = match (geometry.tiers, brace.excess) {
        (Some(n), _) => {
            let half = ceil(n / 2.0);
            let braces = force("P_b", "From all the braces of one side", half * greater + (n - half) * min(p_c, p_t));
            let frames = sheet.step("F_rc", "Frame action, 100% and 30%", frame + 0.3 * frame, KIP, COMBINED);
            // The lowest brace of a side may end at either column, so it is never left out.
            let all = sheet.step("F_o", "With the braces of both directions", frames + 2.0 * braces, KIP, COMBINED);
            [None, push].map(|push| Seismic { compression: all, tension: all, push })
        }
        (None, Some([down, up])) => {
            let down = force("P_qd", "Unbalanced force down, on one column", down * sin(theta) / 2.0);
            let up = force("P_qu", "Unbalanced force up, on one column", up * sin(theta) / 2.0);
            [
                Seismic { compression: frame + down, tension: frame + up, push: None },
                Seismic { compression: frame + p_c + down, tension: frame + p_t + up, push },
            ]
        }
        (None, None) => [
            Seismic { compression: frame + p_t, tension: frame + p_c, push: None },
            Seismic { compression: frame + greater, tension: frame + greater, push },
        ],
    };
    let eccentricity = sheet.input("e_b", "Height of a work point above the footing", &row.eccentricity);
    let cite = if layout == FuseLayout::Box { COMBINED } else { ARTICLE };
    let both_ways =
        |one: Value<'s>| if layout == FuseLayout::Box { one * sqrt(1.0 + sheet.number(0.3).squared()) } else { one };
    let moment = sheet.step("M_u", "Moment", both_ways(m_y), KIP_IN, cite);
    for (suffix, case, Seismic { compression, tension, push }) in
        [("1", "concentric", concentric), ("2", "eccentric", eccentric)]
    {
        sheet.heading(if push.is_some() {
            "A column with eccentricity, below the work point"
        } else {
            "A column without eccentricity"
        });
        if push.is_some() && !on_shell && eccentricity.known() == Some(0.0) {
            sheet.decide(eccentricity.at_most(0.0), "The braces go straight to the footing", "", cite);
            break;
        }
        sheet.scoped(suffix, || {
            let force = |name, label, formula| sheet.step(name, label, formula, KIP, cite);
            // In a box pier the braces of both directions are hardened at once.
            let with = |own: Value<'s>, braces: Value<'s>| match layout {
                FuseLayout::Box => sqrt((own + braces).squared() + (0.3 * own + braces).squared()),
                _ => own + braces,
            };
            // Above the footing, a box pier's braces still meet a column between its ends, and push it by their difference.
            let inner = (layout == FuseLayout::Box).then(|| max(v_c, v_t) - min(v_c, v_t));
            let forces = Forces {
                compression: force("P_uc", "Greatest compression", compression + heaviest),
                tension: force("P_ut", "Greatest tension", max(tension - lightest, 0.0)),
                shear: force("V_u", "Shear", push.or(inner).map_or(own, |braces| with(own, braces))),
                moment: push.map_or(moment, |push| {
                    sheet.step(
                        "M_u",
                        "With the brace's offset",
                        with(m_y, push * eccentricity),
                        KIP_IN,
                        method("Statics"),
                    )
                }),
            };
            let linear =
                |name, label, axial: Value<'s>| sheet.step(name, label, moment / tube.m_n + axial, NONE, ARTICLE);
            linear("R_lin", "For comparison, the straight line in compression", forces.compression / tube.p_r);
            let share = max(forces.compression / tube.p_r, forces.tension / tube.t_r);
            sheet.step("R_y", "For comparison, the same on the yield moment", moment / m_y + share, NONE, SHEET);
            tube.check(sheet, (case, cite), forces);
        });
    }
}
