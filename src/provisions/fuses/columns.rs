//! Articles 3.3.1.4 and 3.4.1.3.4, with Appendix B: the forces on a column when the bent is at its yield displacement.

use super::braces::DesignForces;
use super::geometry::BentGeometry;
use super::tube::{ColumnForces, Tube};
use crate::calc::unit::{KIP, KIP_IN, NONE};
use crate::calc::{Anchor, Cite, Sheet, StepName, Value, ceil, cos, max, method, min, sin, sqrt};
use crate::documents::fuses;
use crate::model::{FuseBent, FuseLayout, LoadKind};
use crate::provisions::readings;

const ARTICLE: Cite = fuses("3.3.1.4");
const APPENDIX: Cite = fuses("App. B");
const BOTH_DIRECTIONS: Cite = fuses("3.4.1.3.4");

/// The shear in a column at its yield moment.
pub const V_COL: StepName = StepName::new("V_col");
/// The axial force in a column from frame action.
pub const F_RE: StepName = StepName::new("F_re");
/// The vertical force of a brace in compression.
pub const P_BC: StepName = StepName::new("P_bc");
/// The vertical force of a brace in tension.
pub const P_BT: StepName = StepName::new("P_bt");
/// The lateral force on a bay with a chevron.
pub const V_OB: StepName = StepName::new("V_ob");
/// The uplift on one column from the two braces of a chevron.
pub const P_QB: StepName = StepName::new("P_qb");
/// The lateral force on a bay whose one brace is in tension.
pub const V_OT: StepName = StepName::new("V_ot");
/// The lateral force on a bay whose one brace is in compression.
pub const V_OC: StepName = StepName::new("V_oc");
/// The free body of the cap goes under this heading.
pub const COLUMN_FORCES: Anchor = Anchor::new("Step 4: forces on the columns");

/// A bent whose columns are at their yield moment and whose braces are hardened.
#[derive(Clone, Copy)]
pub struct Mechanism<'s> {
    geometry: BentGeometry<'s>,
    brace: DesignForces<Value<'s>>,
    /// The yield moment of one column.
    m_y: Value<'s>,
    /// The shear in one column at that moment.
    v_col: Value<'s>,
    /// The axial force in one column from frame action.
    f_re: Value<'s>,
    /// The vertical component of a brace in compression.
    p_bc: Value<'s>,
    /// The vertical component of a brace in tension.
    p_bt: Value<'s>,
    /// The horizontal component of a brace in compression.
    v_bc: Value<'s>,
    /// The horizontal component of a brace in tension.
    v_bt: Value<'s>,
}

/// The axial forces that the earthquake puts on a column, without the permanent load.
#[derive(Clone, Copy)]
struct SeismicAxial<'s> {
    compression: Value<'s>,
    tension: Value<'s>,
}

/// The two cases of article 3.3.1.4.
struct AxialCases<'s> {
    /// The lowest braces go straight to the footing.
    concentric: SeismicAxial<'s>,
    /// The lowest braces meet the columns above the footing.
    eccentric: SeismicAxial<'s>,
}

/// The bounds of the permanent load on one column.
#[derive(Clone, Copy)]
struct PermanentLoad<'s> {
    heaviest: Value<'s>,
    lightest: Value<'s>,
}

/// An equal share of the bent's permanent load, or the DC and DW of the governing column, whichever is worse.
fn permanent_load<'s>(sheet: &'s Sheet, bent: &FuseBent, geometry: &BentGeometry<'s>) -> PermanentLoad<'s> {
    let r_b = sheet.input("R_b", "Permanent load on the bent", &bent.row.dead_load);
    let p_d = sheet.step("P_d", "Permanent load on one column", r_b / geometry.columns, KIP, APPENDIX);
    let row_of = |kind| bent.loads.iter().find(|row| *row.load == kind);
    let (Some(dc), Some(dw)) = (row_of(LoadKind::Dc), row_of(LoadKind::Dw)) else {
        return PermanentLoad { heaviest: p_d, lightest: p_d };
    };
    let p_dc = sheet.input("P_dc", format!("{}, on the governing column", *dc.case), &dc.p);
    let p_dw = sheet.input("P_dw", format!("{}, on the governing column", *dw.case), &dw.p);
    PermanentLoad { heaviest: max(p_d, p_dc + p_dw), lightest: min(p_d, p_dc + p_dw) }
}

impl<'s> Mechanism<'s> {
    pub fn of(sheet: &'s Sheet, geometry: BentGeometry<'s>, m_y: Value<'s>, brace: DesignForces<Value<'s>>) -> Self {
        let BentGeometry { h, spacing, theta, .. } = geometry;
        sheet.heading(COLUMN_FORCES);
        sheet.rely_on(readings::FUSE_STATICS);
        let force = |name, label, formula| sheet.step(name, label, formula, KIP, APPENDIX);
        let mechanism = Self {
            geometry,
            brace,
            m_y,
            v_col: force(V_COL.symbol(), "Shear in a column at its yield moment", 2.0 * m_y / h),
            f_re: force(F_RE.symbol(), "Axial force in a column from frame action", 2.0 * m_y / spacing),
            p_bc: force(P_BC.symbol(), "Vertical force of a brace in compression", brace.compression * sin(theta)),
            p_bt: force(P_BT.symbol(), "Vertical force of a brace in tension", brace.tension * sin(theta)),
            v_bc: force("V_bc", "Horizontal force of a brace in compression", brace.compression * cos(theta)),
            v_bt: force("V_bt", "Horizontal force of a brace in tension", brace.tension * cos(theta)),
        };
        mechanism.forces_on_cap(sheet);
        mechanism
    }

    /// The forces that hold the cap of one braced bay against its two columns and its braces.
    fn forces_on_cap(&self, sheet: &'s Sheet) {
        let Self { v_col, p_bc, p_bt, v_bc, v_bt, .. } = *self;
        let force = |name, label, formula| sheet.step(name, label, formula, KIP, method("Statics"));
        if self.geometry.layout == FuseLayout::Chevron {
            force(V_OB, "Lateral force on one braced bay", 2.0 * v_col + v_bt + v_bc);
            force(P_QB, "Uplift on one column from the two braces", (p_bc - p_bt) / 2.0);
        } else {
            force(V_OT, "Lateral force on one braced bay, brace in tension", 2.0 * v_col + v_bt);
            force(V_OC, "Lateral force on one braced bay, brace in compression", 2.0 * v_col + v_bc);
        }
    }

    fn is_box_pier(&self) -> bool {
        self.geometry.layout == FuseLayout::Box
    }

    /// The article that gives the forces on a column of this layout.
    fn article(&self) -> Cite {
        if self.is_box_pier() { BOTH_DIRECTIONS } else { ARTICLE }
    }

    fn seismic_axial_forces(&self, sheet: &'s Sheet) -> AxialCases<'s> {
        let Self { f_re, p_bc, p_bt, .. } = *self;
        let force = |name, label, formula, cite| sheet.step(name, label, formula, KIP, cite);
        if let Some(n) = self.geometry.tiers {
            // A box pier. The lowest brace of a side may end at either column, so it is never left out.
            let half = ceil(n / 2.0);
            let p_b = half * max(p_bc, p_bt) + (n - half) * min(p_bc, p_bt);
            let p_b = force("P_b", "Axial force from all the braces of one side", p_b, APPENDIX);
            let f_rc = force("F_rc", "Axial force from frame action, 100% and 30%", f_re + 0.3 * f_re, BOTH_DIRECTIONS);
            let f_o = force("F_o", "Axial force with the braces of both directions", f_rc + 2.0 * p_b, BOTH_DIRECTIONS);
            let axial = SeismicAxial { compression: f_o, tension: f_o };
            AxialCases { concentric: axial, eccentric: axial }
        } else if let Some(excess) = self.brace.excess {
            // A chevron.
            let sine = sin(self.geometry.theta);
            let p_qd = force("P_qd", "Unbalanced force down, on one column", excess.tension * sine / 2.0, APPENDIX);
            let p_qu = force("P_qu", "Unbalanced force up, on one column", excess.compression * sine / 2.0, APPENDIX);
            AxialCases {
                concentric: SeismicAxial { compression: f_re + p_qd, tension: f_re + p_qu },
                eccentric: SeismicAxial { compression: f_re + p_bc + p_qd, tension: f_re + p_bt + p_qu },
            }
        } else {
            // A single diagonal.
            let greater = max(p_bc, p_bt);
            AxialCases {
                concentric: SeismicAxial { compression: f_re + p_bt, tension: f_re + p_bc },
                eccentric: SeismicAxial { compression: f_re + greater, tension: f_re + greater },
            }
        }
    }

    /// Adds the effect of the braces to that of frame action. In a box pier the frame acts at 100% in one direction
    /// and 30% in the other, and the braces of both directions are hardened at once.
    fn with_braces(&self, of_frame: Value<'s>, of_braces: Value<'s>) -> Value<'s> {
        if self.is_box_pier() {
            sqrt((of_frame + of_braces).squared() + (0.3 * of_frame + of_braces).squared())
        } else {
            of_frame + of_braces
        }
    }

    /// Checks a column with and without eccentricity. A brace that `is_on_shell` is welded to a column, which then
    /// takes the brace's force however low the work point is.
    pub fn check_columns(&self, sheet: &'s Sheet, bent: &FuseBent, tube: &Tube<'s>, is_on_shell: bool) {
        let Self { m_y, v_col, v_bc, v_bt, .. } = *self;
        let cite = self.article();
        let permanent = permanent_load(sheet, bent, &self.geometry);
        let axial = self.seismic_axial_forces(sheet);
        let e_b = sheet.input("e_b", "Height of a work point above the footing", &bent.row.eccentricity);
        let m_u = if self.is_box_pier() { m_y * sqrt(1.0 + sheet.number(0.3).squared()) } else { m_y };
        let m_u = sheet.step("M_u", "Moment in a column from frame action", m_u, KIP_IN, cite);

        sheet.heading("A column without eccentricity");
        sheet.scoped("1", || {
            let compression = self.compression(sheet, axial.concentric, permanent);
            let tension = self.tension(sheet, axial.concentric, permanent);
            // The upper braces of a box pier still meet a column between its ends, and push it by their difference.
            let shear =
                if self.is_box_pier() { self.with_braces(v_col, max(v_bc, v_bt) - min(v_bc, v_bt)) } else { v_col };
            let shear = sheet.step("V_u", "Shear in the column", shear, KIP, cite);
            let forces = ColumnForces { compression, tension, shear, moment: m_u };
            self.compare_with_linear_interaction(sheet, tube, forces, m_u);
            tube.check(sheet, "concentric", cite, forces);
        });

        sheet.heading("A column with eccentricity, below the work point");
        if !is_on_shell && e_b.known() == Some(0.0) {
            sheet.decide(e_b.at_most(0.0), "The braces go straight to the footing", "", cite);
            return;
        }
        sheet.scoped("2", || {
            let compression = self.compression(sheet, axial.eccentric, permanent);
            let tension = self.tension(sheet, axial.eccentric, permanent);
            let push = max(v_bc, v_bt);
            let shear = sheet.step("V_u", "Shear in the column", self.with_braces(v_col, push), KIP, cite);
            let moment = self.with_braces(m_y, push * e_b);
            let moment =
                sheet.step("M_u", "Moment with the eccentricity of the brace", moment, KIP_IN, method("Statics"));
            let forces = ColumnForces { compression, tension, shear, moment };
            self.compare_with_linear_interaction(sheet, tube, forces, m_u);
            tube.check(sheet, "eccentric", cite, forces);
        });
    }

    fn compression(&self, sheet: &'s Sheet, seismic: SeismicAxial<'s>, permanent: PermanentLoad<'s>) -> Value<'s> {
        let p_uc = seismic.compression + permanent.heaviest;
        sheet.step("P_uc", "Greatest compression in the column", p_uc, KIP, self.article())
    }

    fn tension(&self, sheet: &'s Sheet, seismic: SeismicAxial<'s>, permanent: PermanentLoad<'s>) -> Value<'s> {
        let p_ut = max(seismic.tension - permanent.lightest, 0.0);
        sheet.step("P_ut", "Greatest tension in the column", p_ut, KIP, self.article())
    }

    /// Two sums that the report prints, and that decide nothing here. `m_u` is the moment from frame action alone.
    fn compare_with_linear_interaction(
        &self,
        sheet: &'s Sheet,
        tube: &Tube<'s>,
        forces: ColumnForces<'s>,
        m_u: Value<'s>,
    ) {
        let r_lin = m_u / tube.m_n + forces.compression / tube.p_r;
        sheet.step("R_lin", "For comparison, linear interaction in compression", r_lin, NONE, ARTICLE);
        let r_y = m_u / self.m_y + max(forces.compression / tube.p_r, forces.tension / tube.t_r);
        sheet.step("R_y", "For comparison, linear interaction on the yield moment", r_y, NONE, APPENDIX);
    }
}
