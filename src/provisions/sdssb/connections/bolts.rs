//! Article 7.6: a group of bolts in shear, bearing and tension, and the plate that pries on them.

use crate::calc::unit::{IN, KIP, KIP_IN, NONE};
use crate::calc::{Caption, Cite, Rule, Sheet, Value, least, max, method, min};
use crate::catalog::bolts::BoltGrade;
use crate::documents::sdssb;
use crate::model::{BoltGroup, ConnectionRow};
use crate::provisions::aashto::fasteners::{self, Bolt, Ply, PryingDimensions, ShearOnBolt};
use crate::provisions::aashto::tension;
use crate::provisions::readings;
use crate::provisions::sdssb::design_basis::Factors;

const ARTICLE: Cite = sdssb("7.6");
const DESIGN: Cite = sdssb("2.6.4");
pub const BOLT_SHEAR: Rule = Rule::new("bolt-shear", "Bolts in shear and bearing", ARTICLE);
const TENSION: Rule = Rule::new("bolt-tension", "Bolts in tension, with prying", ARTICLE);
const FLEXURE: Rule = Rule::new("prying-flexure", "Flexure beside the bolts", ARTICLE);

/// A rectangular group of bolts.
#[derive(Clone, Copy)]
pub struct Bolts<'a, 's> {
    row: &'a BoltGroup,
    factors: Factors<'s>,
    bolt: Bolt<'s>,
    /// The diameter of a hole.
    pub hole: Value<'s>,
    /// The reduction for holes that are punched.
    pub r_p: Value<'s>,
    /// The number of bolts in each line.
    pub rows: Value<'s>,
    /// The number of lines of bolts.
    pub lines: Value<'s>,
    /// The spacing within a line.
    pub pitch: Value<'s>,
    /// The spacing between lines.
    pub gage: Value<'s>,
    /// The least distance from a bolt to an end or an edge.
    pub end_distance: Value<'s>,
}

/// The parts that bolts in shear pass through, and the layout of those bolts.
pub struct ShearJoint<'s> {
    /// The number of shear planes through one bolt.
    pub planes: f64,
    /// The plates or angles, with their total thickness.
    pub connecting_part: Ply<'s>,
    pub member: Ply<'s>,
    /// The least spacing in the direction of the force. Absent where no hole bears toward another.
    pub spacing: Option<Value<'s>>,
    /// The distance from the first bolt to the last.
    pub length: Value<'s>,
}

/// The strengths of one bolt under shear.
#[derive(Clone, Copy)]
pub struct ShearStrengths<'s> {
    /// The nominal strength in shear.
    pub r_n: Value<'s>,
    /// The design strength in shear or in bearing at the worst hole, whichever is less.
    pub r_r: Value<'s>,
}

/// The plate or the leg of an angle that bends as it pulls on a bolt.
#[derive(Clone, Copy)]
pub struct PryingPlate<'s> {
    pub t: Value<'s>,
    pub f_ye: Value<'s>,
    /// The width of plate that belongs to one bolt.
    pub tributary_width: Value<'s>,
    /// The thickness of the part that the plate is bolted to.
    pub support_thickness: Value<'s>,
}

/// A `distance` from a hole to the next hole or to an edge, provided that it is more than the `minimum`.
pub fn clear_of_holes<'s>(sheet: &'s Sheet, distance: Value<'s>, minimum: Value<'s>) -> Value<'s> {
    sheet.provided(distance.above(minimum), distance, "the bolt holes run into each other or an edge")
}

impl<'a, 's> Bolts<'a, 's> {
    pub fn of(sheet: &'s Sheet, row: &'a BoltGroup, factors: Factors<'s>) -> Self {
        sheet.rely_on(readings::FASTENER_STRENGTH);
        let d = sheet.input("d_bolt", "Diameter of bolt", &row.diameter);
        let hole = fasteners::hole(sheet, d, &row.hole);
        Self {
            row,
            factors,
            bolt: Bolt { d, f_ub: fasteners::bolt_strength(sheet, row.grade.needed(), d) },
            hole,
            r_p: tension::hole_factor(sheet, row.holes.needed()),
            rows: sheet.input("n_r", "Bolts in each line", &row.rows),
            lines: sheet.input("n_l", "Lines of bolts", &row.lines),
            pitch: clear_of_holes(sheet, sheet.input("s", "Pitch of the bolts", &row.pitch), hole),
            gage: clear_of_holes(sheet, sheet.input("g", "Gage of the bolts", &row.gage), hole),
            end_distance: clear_of_holes(sheet, sheet.input("e", "End distance", &row.end_distance), hole / 2.0),
        }
    }

    pub fn is_single_line(&self) -> bool {
        self.lines.known() == Some(1.0)
    }

    /// Writes the number of bolts that share a force.
    pub fn count(&self, sheet: &'s Sheet, formula: Value<'s>) -> Value<'s> {
        sheet.step("n", "Bolts that share the force", formula, NONE, method("Geometry"))
    }

    /// AASHTO 6.13.2.7 and 6.13.2.9: one bolt in shear, and in bearing on the parts that the bolt joins.
    pub fn shear_strengths(&self, sheet: &'s Sheet, joint: ShearJoint<'s>) -> ShearStrengths<'s> {
        let d = self.bolt.d;
        let threads = fasteners::threads(sheet, self.row.grade.value, self.row.threads.needed());
        let mut r_n = fasteners::bolt_shear(sheet, self.bolt, threads, joint.planes, joint.length);
        if self.row.grade.value == Some(BoltGrade::A307) {
            r_n = fasteners::long_grip(sheet, r_n, d, joint.connecting_part.t + joint.member.t);
        }

        let mut l_c = self.end_distance - self.hole / 2.0;
        if let Some(spacing) = joint.spacing {
            l_c = min(spacing - self.hole, l_c);
        }
        let l_c = sheet.step("L_c", "Least clear distance from a hole", l_c, IN, ARTICLE);
        let caption = Caption { name: "R_p1", label: "Bearing on the connecting part" };
        let on_connecting_part = fasteners::bearing(sheet, caption, d, joint.connecting_part, l_c);
        let caption = Caption { name: "R_p2", label: "Bearing on the member" };
        let on_member = fasteners::bearing(sheet, caption, d, joint.member, l_c);

        let r_r = self.factors.fastener * least(r_n, [on_connecting_part, on_member]);
        let r_r = sheet.step("R_r", "Design strength of one bolt in shear and bearing", r_r, KIP, DESIGN);
        ShearStrengths { r_n, r_r }
    }

    /// Checks a bolt under the direct tension `p_u` with prying and shear, and the flexure of the plate that pries.
    pub fn check_tension(
        &self,
        sheet: &'s Sheet,
        row: &ConnectionRow,
        p_u: Value<'s>,
        shear: ShearOnBolt<'s>,
        plate: PryingPlate<'s>,
    ) {
        let Self { factors, bolt, hole, .. } = *self;
        let a = sheet.input("a_p", "Distance from the bolt to the edge of the plate", &row.to_edge);
        let b = sheet.input("b_p", "Distance from the bolt to the toe of the fillet", &row.to_toe);
        sheet.rely_on(readings::PRYING);
        let a = sheet.step("a_e", "Effective distance from the bolt to the edge", min(a, 1.25 * b), IN, ARTICLE);
        let q_u = fasteners::prying(sheet, p_u, PryingDimensions { a, b, t: min(plate.t, plate.support_thickness) });
        let t_u = sheet.step("T_u", "Tension on one bolt, with prying", p_u + q_u, KIP, ARTICLE);
        let a_b = sheet.pi() * bolt.d.squared() / 4.0;
        let t_n = fasteners::bolt_tension(sheet, a_b * bolt.f_ub, shear, factors.fastener);
        let t_r = sheet.step("T_r", "Design tensile strength of one bolt", factors.fastener * t_n, KIP, DESIGN);
        sheet.check(TENSION).at_most(t_u, t_r);

        // The moment is greatest at the toe of the fillet or at the line of bolts.
        let m_u = max(p_u * b - q_u * a, q_u * a);
        let m_u = sheet.step("M_up", "Moment in the plate at one bolt", m_u, KIP_IN, method("Statics"));
        let p = sheet.step("p", "Width of plate for one bolt", min(plate.tributary_width, 2.0 * b), IN, ARTICLE);
        let m_r = factors.general * plate.f_ye * (p - hole) * plate.t.squared() / 4.0;
        let m_r = sheet.step("M_rp", "Design flexural strength, net of the hole", m_r, KIP_IN, sdssb("Eq. 7.5.5-1"));
        sheet.check(FLEXURE).at_most(m_u, m_r);
    }
}
