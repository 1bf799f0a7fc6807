//! Article 3.2, steps 2 and 3: the braces that keep the columns elastic.

use super::bare_bent::BareBent;
use super::braces::{CoreSteel, Fuses};
use super::geometry::BentGeometry;
use crate::calc::unit::{IN, IN2, KIP, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Caption, Cite, Rule, Sheet, Value, cos, max, method, sin, sqrt};
use crate::documents::{fuses, sdssb};
use crate::model::{FuseBentRow, FuseLayout};
use crate::provisions::readings;
use crate::provisions::spectrum::MAGNIFIED;

const ARTICLE: Cite = fuses("3.2");
pub const SOLUTION: Rule = Rule::new("fuse-sizing", "A brace can be sized", ARTICLE);

/// The braces that the report's procedure gives.
pub struct SizedFuses<'s> {
    pub fuses: Fuses<'s>,
    /// The area of one core. It is unknown if the procedure has no solution.
    pub core_area: Value<'s>,
}

/// The equations of step 3, which the report numbers separately for a box pier.
struct Equations {
    core_length: Cite,
    yield_sway: Cite,
    core_area: Cite,
}

const TWO_COLUMNS: Equations =
    Equations { core_length: fuses("Eq. 3-7"), yield_sway: fuses("Eq. 3-8"), core_area: fuses("Eq. 3-9") };
const BOX_PIER: Equations =
    Equations { core_length: fuses("Eq. 3-10"), yield_sway: fuses("Eq. 3-11"), core_area: fuses("Eq. 3-12") };

/// Eq. 3-3: the period at which the spectrum's displacement is the yield displacement of the columns.
fn required_period<'s>(sheet: &'s Sheet, bare: &BareBent<'s>) -> Value<'s> {
    let BareBent { delta_y, mass, spectrum, .. } = *bare;
    let equation = fuses("Eq. 3-3");
    if spectrum.table.is_some() {
        let caption = Caption { name: "T_s", label: "Solved: the period with the fuses" };
        let unmagnified = sheet.number(1.0);
        return spectrum.longest_period(caption, equation, delta_y, mass.g, unmagnified);
    }
    let one_second = sheet.constant(1.0, SECOND);
    let end_of_plateau = one_second * spectrum.s_d1 / spectrum.s_ds;
    let on_plateau = sqrt(4.0 * sheet.pi().squared() * delta_y / (spectrum.s_ds * mass.g));
    let past_plateau = 4.0 * sheet.pi().squared() * delta_y / (spectrum.s_d1 * mass.g * one_second);
    sheet
        .cases("T_s", "Period with the fuses", SECOND)
        .when(on_plateau.at_most(end_of_plateau), on_plateau, equation)
        .otherwise(past_plateau, equation)
}

/// Step 2: the lateral stiffness that the fuses must add to the bare bent.
fn required_stiffness<'s>(sheet: &'s Sheet, bare: &BareBent<'s>) -> Value<'s> {
    sheet.heading("Step 2: the stiffness that holds the bent to its yield displacement");
    let k_t = bare.mass.stiffness_for(required_period(sheet, bare));
    let k_t = sheet.step("K_t", "Required stiffness of the bent with fuses", k_t, KIP_PER_IN, fuses("Eq. 3-4"));
    let k_fuse = sheet.provided(
        k_t.above(bare.k_f),
        k_t - bare.k_f,
        "the bare bent is stiff enough for the report's procedure, which leaves nothing for a fuse to add",
    );
    sheet.step("K_fuse", "Required stiffness of the fuses", k_fuse, KIP_PER_IN, ARTICLE)
}

/// Steps 2 and 3. The cores are sized to reach their limit on strain just as the columns yield.
pub fn size<'s>(
    sheet: &'s Sheet,
    row: &FuseBentRow,
    geometry: &BentGeometry<'s>,
    bare: &BareBent<'s>,
    steel: CoreSteel<'s>,
) -> SizedFuses<'s> {
    let BentGeometry { layout, h, spacing, columns, tiers, brace_length, theta } = *geometry;
    let delta_y = bare.delta_y;
    let k_fuse = required_stiffness(sheet, bare);

    sheet.heading("Step 3: the size of a brace");
    let equations = if layout == FuseLayout::Box { BOX_PIER } else { TWO_COLUMNS };
    let f_yb = sheet.input("f_yb", "Yield strength of the core", &row.core_fy);
    let c_b = geometry.over_tiers(delta_y) / (steel.strain_limit * brace_length) * cos(theta);
    let c_b = sheet.step("c_b", "Share of a brace's length that yields", c_b, NONE, equations.core_length);
    let l_y =
        sheet.provided(c_b.below(1.0), c_b * brace_length, "at that strain the core would be longer than the brace");
    let l_y = sheet.step("L_y", "Length of the core", l_y, IN, equations.core_length);
    let delta_b = geometry.sway(f_yb * l_y / steel.e);
    let delta_b = sheet.step("Delta_b", "Sway at which the core yields", delta_b, IN, equations.yield_sway);
    let delta_b = sheet.provided(delta_b.below(delta_y), delta_b, "the core would not yield before the columns");

    let a_brb = if let Some(n) = tiers {
        sheet.rely_on(readings::BRACED_BAYS);
        delta_b * (k_fuse / (columns / 2.0)) / (n * f_yb * sin(theta) * (spacing / h))
    } else if layout == FuseLayout::Chevron {
        delta_b * (k_fuse / 2.0) / (f_yb * cos(theta))
    } else {
        delta_b * k_fuse / (f_yb * cos(theta))
    };
    let a_brb = sheet.step("A_brb", "Area of the core", a_brb, IN2, equations.core_area);
    let yield_force = sheet.step("F_ybrb", "Yield force of the core", f_yb * a_brb, KIP, fuses("Eq. 3-13"));
    SizedFuses { fuses: Fuses { stiffness: k_fuse, yield_force, sway_limit: delta_y }, core_area: a_brb }
}

/// The axial stiffness that a whole brace needs once the displacement is magnified for a short period.
/// `mu` is the local ductility of SDSSB 3.1.3.
pub fn with_magnification<'s>(sheet: &'s Sheet, geometry: &BentGeometry<'s>, bare: &BareBent<'s>, mu: Value<'s>) {
    sheet.heading("The stiffness that SDSSB 3.1.3 calls for");
    sheet.rely_on(readings::MAGNIFIED_FUSE);
    let cite = sdssb("3.1.3");
    let caption = Caption { name: "T_m", label: MAGNIFIED };
    let t_m = bare.spectrum.longest_period(caption, cite, bare.delta_y, bare.mass.g, mu);
    let k_m = max(bare.mass.stiffness_for(t_m) - bare.k_f, 0.0);
    let k_m = sheet.step("K_m", "Required stiffness of the fuses, with magnification", k_m, KIP_PER_IN, cite);
    let k_req = geometry.times_tiers(k_m) / geometry.side_by_side(cos(geometry.theta).squared());
    sheet.step("k_req", "Required axial stiffness of one whole brace", k_req, KIP_PER_IN, method("Statics"));
}
