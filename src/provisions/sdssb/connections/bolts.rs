//! Article 7.6: a group of bolts in shear, bearing and tension, and the plate that pries on them.

use crate::calc::unit::{IN, KIP, KIP_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, least, max, method, min};
use crate::catalog::bolts::BoltGrade;
use crate::documents::sdssb;
use crate::model::{BoltGroup, ConnectionRow};
use crate::provisions::aashto::{fasteners, tension};
use crate::provisions::readings;
use crate::provisions::sdssb::design_basis::Factors;

const ARTICLE: Cite = sdssb("7.6");
const SHEAR: Rule = Rule::new("bolt-shear", "Bolts in shear and bearing", ARTICLE);
const TENSION: Rule = Rule::new("bolt-tension", "Bolts in tension, with prying", ARTICLE);
const FLEXURE: Rule = Rule::new("prying-flexure", "Flexure beside the bolts", ARTICLE);

#[derive(Clone, Copy)]
pub struct Bolts<'a, 's> {
    row: &'a BoltGroup,
    factors: Factors<'s>,
    d: Value<'s>,
    f_ub: Value<'s>,
    pub hole: Value<'s>,
    pub r_p: Value<'s>,
    pub rows: Value<'s>,
    pub lines: Value<'s>,
    pub pitch: Value<'s>,
    pub gage: Value<'s>,
    pub end: Value<'s>,
}

pub use fasteners::Ply;

/// How one set of a group's bolts is loaded in shear.
pub struct Sheared<'s> {
    pub planes: f64,
    /// The parts on the two sides of the planes.
    pub plies: [Ply<'s>; 2],
    /// The least spacing, if there are several, and the length from the first to the last.
    pub spacing: Option<Value<'s>>,
    pub length: Value<'s>,
}

impl<'a, 's> Bolts<'a, 's> {
    pub fn of(sheet: &'s Sheet, row: &'a BoltGroup, factors: Factors<'s>) -> Self {
        sheet.rely_on(readings::FASTENER_STRENGTH);
        let d = sheet.input("d_bolt", "Diameter of bolt", &row.diameter);
        let hole = fasteners::hole(sheet, d, &row.hole);
        let clear = |size: Value<'s>, least: Value<'s>| {
            sheet.provided(size.above(least), size, "the bolt holes run into each other or an edge")
        };
        Self {
            row,
            factors,
            d,
            f_ub: fasteners::bolt_strength(sheet, row.grade.needed(), d),
            hole,
            r_p: tension::hole_factor(sheet, row.holes.needed()),
            rows: sheet.input("n_r", "Bolts in each line", &row.rows),
            lines: sheet.input("n_l", "Lines of bolts", &row.lines),
            pitch: clear(sheet.input("s", "Pitch", &row.pitch), hole),
            gage: clear(sheet.input("g", "Gage", &row.gage), hole),
            end: clear(sheet.input("e", "End distance", &row.end_distance), hole / 2.0),
        }
    }

    /// The nominal shear strength of one bolt, and its design strength at the worst hole.
    pub fn in_shear(&self, sheet: &'s Sheet, sheared: &Sheared<'s>) -> [Value<'s>; 2] {
        let Sheared { planes, plies, spacing, length } = *sheared;
        let threads = fasteners::threads(sheet, self.row.grade.value, self.row.threads.needed());
        let mut shear =
            fasteners::bolt_shear(sheet, fasteners::Bolt { d: self.d, f_ub: self.f_ub }, threads, planes, length);
        if self.row.grade.value == Some(BoltGrade::A307) {
            shear = fasteners::long_grip(sheet, shear, self.d, plies[0].t + plies[1].t);
        }
        let to_edge = self.end - self.hole / 2.0;
        let clear = sheet.step(
            "L_c",
            "Least clear distance",
            spacing.map_or(to_edge, |spacing| min(spacing - self.hole, to_edge)),
            IN,
            ARTICLE,
        );
        let names = [("R_p1", "Bearing on the connecting part"), ("R_p2", "Bearing on the member")];
        let bearing = [0, 1].map(|at| {
            fasteners::bearing(
                sheet,
                crate::calc::Caption { name: names[at].0, label: names[at].1 },
                self.d,
                plies[at],
                clear,
            )
        });
        [
            shear,
            sheet.step(
                "R_r",
                "Design strength of one bolt",
                self.factors.fastener * least(shear, bearing),
                KIP,
                sdssb("2.6.4"),
            ),
        ]
    }

    pub fn check_shear(sheet: &'s Sheet, which: &'static str, force: Value<'s>, strength: Value<'s>) {
        sheet.check(SHEAR).of(which).at_most(force, strength);
    }

    /// Bolts that each carry `shear`, and `pull` through a plate that bends. `width` is the spacing along the plate.
    pub fn check_tension(
        &self,
        sheet: &'s Sheet,
        row: &ConnectionRow,
        [pull, shear, r_n]: [Value<'s>; 3],
        [t, thinnest, f_ye, width]: [Value<'s>; 4],
    ) {
        let (a, b) =
            (sheet.input("a_p", "Bolt to the edge", &row.to_edge), sheet.input("b_p", "Bolt to the toe", &row.to_toe));
        sheet.rely_on(readings::PRYING);
        let a = sheet.step("a_e", "Effective distance to the edge", min(a, 1.25 * b), IN, ARTICLE);
        let prying = fasteners::prying(sheet, pull, fasteners::PryingDimensions { a, b, t: thinnest });
        let total = sheet.step("T_u", "Tension on a bolt, with prying", pull + prying, KIP, ARTICLE);
        let area = sheet.pi() * self.d.squared() / 4.0;
        let strength = fasteners::bolt_tension(
            sheet,
            area * self.f_ub,
            fasteners::ShearOnBolt { force: shear, r_n },
            self.factors.fastener,
        );
        sheet.check(TENSION).at_most(
            total,
            sheet.step("T_r", "Design strength in tension", self.factors.fastener * strength, KIP, sdssb("2.6.4")),
        );
        let moment = sheet.step(
            "M_up",
            "Moment in the plate at one bolt",
            max(pull * b - prying * a, prying * a),
            KIP_IN,
            method("Statics"),
        );
        let width = sheet.step("p", "Width of plate for one bolt", min(width, 2.0 * b), IN, ARTICLE);
        let strength = self.factors.general * f_ye * (width - self.hole) * t.squared() / 4.0;
        sheet.check(FLEXURE).at_most(
            moment,
            sheet.step("M_rp", "Its design strength, net of the hole", strength, KIP_IN, sdssb("Eq. 7.5.5-1")),
        );
    }

    pub fn count(&self, sheet: &'s Sheet, formula: Value<'s>) -> Value<'s> {
        sheet.step("n", "Bolts that share the force", formula, NONE, method("Geometry"))
    }
}
