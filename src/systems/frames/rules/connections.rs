//! What each basis asks of the gussets, connections and splices of a steel frame.

use super::{Handbook, Sdssb};
use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Caption, Cite, Sheet, Value};
use crate::catalog::Section;
use crate::model::{SpliceRow, System};
use crate::provisions::sdssb::connections::panel_zone::{self, JointMembers};
use crate::provisions::sdssb::connections::splices::{self, Stresses};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::sdssb::gussets::brace_end::{self, BraceAreas};
use crate::provisions::sdssb::gussets::plate::{self, TensionLimits, Whitmore};
use crate::provisions::sdssb::gussets::{Connection, free_edge};
use crate::provisions::{Bar, handbook};
use crate::systems::frames::column::SpliceDemand;

/// The forces from the member that ends at a beam-to-column connection.
#[derive(Clone, Copy)]
pub struct JointForces<'s> {
    pub shear: Value<'s>,
    pub tension: Value<'s>,
    pub moment: Value<'s>,
}

/// What a basis may need to find the stresses that a splice develops.
#[derive(Clone, Copy)]
pub struct SpliceSetting<'a, 's> {
    pub row: &'a SpliceRow,
    pub bar: &'a Bar<'s>,
    /// The section beyond the splice, if the section changes there.
    pub other_section: Option<&'a Section<'s>>,
    pub factors: Factors<'s>,
    /// The member is a ductile brace, or the column of a moment frame.
    pub yields: bool,
    /// The overstrength factor, if the member has plastic regions.
    pub omega: Option<Value<'s>>,
    /// What the column of a braced frame passes to its splices, if anything.
    pub from_column: Option<&'a SpliceDemand>,
}

pub trait ConnectionRules {
    /// Checks a brace's net section at its gusset under the brace's `tension`, which `cite` calls for.
    ///
    /// Gives the tension for which the connection is designed.
    fn check_brace_net_section<'s>(
        &self,
        sheet: &'s Sheet,
        connection: &Connection<'_, 's>,
        areas: BraceAreas<'s>,
        tension: Value<'s>,
        cite: Cite,
    ) -> Value<'s>;

    /// Checks a gusset plate under the tension `t_u`, and gives the plate's design tensile strength.
    fn check_gusset_tension<'s>(
        &self,
        sheet: &'s Sheet,
        connection: &Connection<'_, 's>,
        limits: TensionLimits<'s>,
        t_u: Value<'s>,
    ) -> Value<'s>;

    /// Checks the unsupported edge of a gusset plate that carries the compression `c_u`.
    fn check_free_edge<'s>(
        &self,
        sheet: &'s Sheet,
        connection: &Connection<'_, 's>,
        whitmore: Whitmore<'s>,
        c_u: Value<'s>,
    );

    /// The forces for which a beam-to-column connection in a `system` is designed, from the `forces` that reach it.
    fn joint_design_forces<'s>(&self, sheet: &'s Sheet, system: System, forces: JointForces<'s>) -> JointForces<'s>;

    /// The moment for which a panel zone in a `system` is designed, from `m_j`, the sum of the moments that enter it.
    fn panel_zone_design_moment<'s>(&self, sheet: &'s Sheet, system: System, m_j: Value<'s>) -> Value<'s>;

    fn check_panel_zone<'s>(
        &self,
        sheet: &'s Sheet,
        members: JointMembers<'_, 's>,
        design_moment: Value<'s>,
        factors: Factors<'s>,
    );

    /// The stresses that a splice must develop. Also checks any limit on the splice's position that goes with them.
    fn splice_stresses<'s>(&self, sheet: &'s Sheet, splice: SpliceSetting<'_, 's>) -> Stresses<'s>;
}

impl ConnectionRules for Sdssb {
    fn check_brace_net_section<'s>(
        &self,
        sheet: &'s Sheet,
        connection: &Connection<'_, 's>,
        areas: BraceAreas<'s>,
        tension: Value<'s>,
        _: Cite,
    ) -> Value<'s> {
        if connection.is_ductile {
            brace_end::check_ductile(sheet, areas);
            tension
        } else {
            brace_end::check_protected(sheet, connection, areas, tension)
        }
    }

    fn check_gusset_tension<'s>(
        &self,
        sheet: &'s Sheet,
        connection: &Connection<'_, 's>,
        limits: TensionLimits<'s>,
        t_u: Value<'s>,
    ) -> Value<'s> {
        if connection.is_ductile {
            plate::check_ductile_tension(sheet, limits, t_u)
        } else {
            plate::check_tension(sheet, limits, t_u)
        }
    }

    fn check_free_edge<'s>(
        &self,
        sheet: &'s Sheet,
        connection: &Connection<'_, 's>,
        whitmore: Whitmore<'s>,
        c_u: Value<'s>,
    ) {
        sheet.heading("Free edge");
        free_edge::check(sheet, connection, whitmore, c_u);
    }

    /// The forces already include the overstrength of whatever yields.
    fn joint_design_forces<'s>(&self, _: &'s Sheet, _: System, forces: JointForces<'s>) -> JointForces<'s> {
        forces
    }

    /// The moments already include the overstrength of whatever yields.
    fn panel_zone_design_moment<'s>(&self, _: &'s Sheet, _: System, m_j: Value<'s>) -> Value<'s> {
        m_j
    }

    fn check_panel_zone<'s>(
        &self,
        sheet: &'s Sheet,
        members: JointMembers<'_, 's>,
        design_moment: Value<'s>,
        factors: Factors<'s>,
    ) {
        let zone = panel_zone::zone(sheet, members, panel_zone::ARTICLE);
        panel_zone::check(sheet, zone, design_moment, factors);
    }

    fn splice_stresses<'s>(&self, sheet: &'s Sheet, splice: SpliceSetting<'_, 's>) -> Stresses<'s> {
        let f_o = match splice.omega {
            Some(omega) => splices::overstrength_stress(sheet, splice.bar.steel, omega),
            None => splices::design_stress(sheet, splice.bar.steel, splice.factors),
        };
        Stresses { f_o, for_shear: None }
    }
}

impl ConnectionRules for Handbook {
    /// The net section must resist the brace's tension, whether or not the brace yields.
    fn check_brace_net_section<'s>(
        &self,
        sheet: &'s Sheet,
        connection: &Connection<'_, 's>,
        areas: BraceAreas<'s>,
        tension: Value<'s>,
        cite: Cite,
    ) -> Value<'s> {
        handbook::members::rupture(sheet, connection, tension, areas.a_e, cite);
        tension
    }

    /// The Handbook does not ask a plate to yield before it fractures.
    fn check_gusset_tension<'s>(
        &self,
        sheet: &'s Sheet,
        _: &Connection<'_, 's>,
        limits: TensionLimits<'s>,
        t_u: Value<'s>,
    ) -> Value<'s> {
        plate::check_tension(sheet, limits, t_u)
    }

    /// The Handbook sets no limit on a free edge.
    fn check_free_edge<'s>(&self, _: &'s Sheet, _: &Connection<'_, 's>, _: Whitmore<'s>, _: Value<'s>) {}

    /// A connection in a moment frame resists 125% of the shear and the moment from the hinges.
    fn joint_design_forces<'s>(&self, sheet: &'s Sheet, system: System, forces: JointForces<'s>) -> JointForces<'s> {
        if system != System::Mf {
            return forces;
        }
        JointForces {
            shear: handbook::columns::for_joint(sheet, "V_uj", forces.shear, KIP),
            moment: handbook::columns::for_joint(sheet, "M_uj", forces.moment, KIP_IN),
            tension: forces.tension,
        }
    }

    /// A panel zone in a moment frame resists 125% of the moments from the hinges.
    fn panel_zone_design_moment<'s>(&self, sheet: &'s Sheet, system: System, m_j: Value<'s>) -> Value<'s> {
        if system == System::Mf { handbook::columns::for_joint(sheet, "M_jp", m_j, KIP_IN) } else { m_j }
    }

    fn check_panel_zone<'s>(
        &self,
        sheet: &'s Sheet,
        members: JointMembers<'_, 's>,
        design_moment: Value<'s>,
        factors: Factors<'s>,
    ) {
        let zone = panel_zone::zone(sheet, members, handbook::columns::STRENGTHS);
        handbook::columns::panel_zone(sheet, zone, design_moment, factors.general);
    }

    /// The Handbook has a rule for the column of a braced frame. Any other member is developed at its expected yield
    /// strength if the member yields, and otherwise at its design strength.
    fn splice_stresses<'s>(&self, sheet: &'s Sheet, splice: SpliceSetting<'_, 's>) -> Stresses<'s> {
        let steel = splice.bar.steel;
        if let Some(column) = splice.from_column {
            let x = splices::position::middle(sheet, splice.row);
            let h_t = sheet.carry("H_t", "Height of the column's tallest tier", &column.height);
            handbook::members::splice_position(sheet, x, h_t);
            let f_u = sheet.carry("f_u", "Stress from the column's forces", &column.stress);
            let f_o = handbook::members::splice_stress(sheet, splice.bar, splice.other_section, f_u);
            return Stresses { f_o, for_shear: Some(steel.f_y) };
        }
        let f_o = if splice.yields {
            let caption = Caption { name: "F_o", label: "Expected yield strength of the member" };
            handbook::materials::expected_as(sheet, caption, steel)
        } else {
            splices::design_stress(sheet, steel, splice.factors)
        };
        Stresses { f_o, for_shear: None }
    }
}
