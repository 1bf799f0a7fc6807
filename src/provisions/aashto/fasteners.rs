//! Articles 6.13.2 and 6.13.3: one bolt in shear, bearing or tension, and a fillet weld.

use crate::calc::unit::{IN, IN2, KIP, KIP_PER_IN, KSI, NONE};
use crate::calc::{Caption, Gap, Sheet, Value, max, method, min, sqrt};
use crate::catalog::bolts::BoltGrade;
use crate::documents::aashto;
use crate::model::{Number, Threads};

/// One bolt.
#[derive(Clone, Copy)]
pub struct Bolt<'s> {
    /// The nominal diameter.
    pub d: Value<'s>,
    /// The specified tensile strength.
    pub f_ub: Value<'s>,
}

/// A part that bolts bear on.
#[derive(Clone, Copy)]
pub struct Ply<'s> {
    pub t: Value<'s>,
    pub f_ue: Value<'s>,
}

/// The shear on a bolt that is also in tension.
#[derive(Clone, Copy)]
pub struct ShearOnBolt<'s> {
    pub force: Value<'s>,
    /// The bolt's nominal shear strength.
    pub r_n: Value<'s>,
}

/// The dimensions that govern the prying on a bolt.
#[derive(Clone, Copy)]
pub struct PryingDimensions<'s> {
    /// From the bolt to the edge of the plate.
    pub a: Value<'s>,
    /// From the bolt to the toe of the fillet.
    pub b: Value<'s>,
    /// The thickness of the thinnest ply.
    pub t: Value<'s>,
}

/// F_ub, which for some grades is lower in a bolt whose diameter `d` is over 1 in.
pub fn bolt_strength<'s>(sheet: &'s Sheet, grade: Result<BoltGrade, Gap>, d: Value<'s>) -> Value<'s> {
    let grade = match grade {
        Ok(grade) => grade,
        Err(gap) => return sheet.unknown(gap, KSI),
    };
    let (label, cite) = ("Tensile strength of bolt", method(grade.standard()));
    let (small, large) = grade.tensile_strengths();
    if small == large {
        return sheet.lookup("F_ub", label, small, KSI, cite);
    }
    sheet
        .cases("F_ub", label, KSI)
        .when(d.at_most(sheet.constant(1.0, IN)), sheet.constant(small, KSI), cite)
        .otherwise(sheet.constant(large, KSI), cite)
}

/// 6.13.2.7: the nominal shear strength of one bolt. `joint_length` is the distance between the end bolts of a line.
pub fn bolt_shear<'s>(
    sheet: &'s Sheet,
    bolt: Bolt<'s>,
    threads: Result<Threads, Gap>,
    planes: f64,
    joint_length: Value<'s>,
) -> Value<'s> {
    let Bolt { d, f_ub } = bolt;
    let a_b = sheet.step("A_b", "Area of one bolt", sheet.pi() * d.squared() / 4.0, IN2, method("Geometry"));
    let n_s = sheet.lookup("N_s", "Number of shear planes", planes, NONE, method("Geometry"));
    let (coefficient, label, cite) = match threads {
        Ok(Threads::Excluded) => (sheet.number(0.48), "Bolt shear, threads excluded", aashto("Eq. 6.13.2.7-1")),
        Ok(Threads::Included) => (sheet.number(0.38), "Bolt shear, threads included", aashto("Eq. 6.13.2.7-2")),
        Err(gap) => (sheet.unknown(gap, NONE), "", aashto("6.13.2.7")),
    };
    sheet
        .cases("R_nv", label, KIP)
        .when(joint_length.at_most(sheet.constant(50.0, IN)), coefficient * a_b * f_ub * n_s, cite)
        .otherwise(0.8 * coefficient * a_b * f_ub * n_s, aashto("6.13.2.7").unconfirmed())
}

/// 6.13.2.7: the threads of an A307 bolt always count as included, since their length is uncertain.
pub fn threads(sheet: &Sheet, grade: Option<BoltGrade>, stated: Result<Threads, Gap>) -> Result<Threads, Gap> {
    if grade != Some(BoltGrade::A307) {
        return stated;
    }
    sheet.remark("The threads of an A307 bolt are taken to lie in the shear planes", aashto("6.13.2.7").unconfirmed());
    Ok(Threads::Included)
}

/// 6.13.2.7: an A307 bolt loses 1% of its shear strength for each 1/16 in. of grip beyond five diameters.
pub fn long_grip<'s>(sheet: &'s Sheet, shear: Value<'s>, d: Value<'s>, grip: Value<'s>) -> Value<'s> {
    let cite = aashto("6.13.2.7").unconfirmed();
    let grip = sheet.step("g_b", "Grip of the bolt", grip, IN, method("Geometry"));
    let reduction = 1.0 - 0.01 * ((grip - 5.0 * d) / sheet.constant(0.0625, IN));
    sheet
        .cases("R_ng", "Bolt shear, allowing for the grip", KIP)
        .when(grip.at_most(5.0 * d), shear, cite)
        .when(reduction.above(0.0), reduction * shear, cite)
        .out_of_range("the grip is too long for an A307 bolt")
}

/// 6.13.2.9: the bearing strength under a bolt of diameter `d`, at a hole whose clear distance to the next hole or
/// to the end is `l_c`.
pub fn bearing<'s>(sheet: &'s Sheet, caption: Caption, d: Value<'s>, ply: Ply<'s>, l_c: Value<'s>) -> Value<'s> {
    sheet.step(caption.name, caption.label, min(2.4 * d, 1.2 * l_c) * ply.t * ply.f_ue, KIP, aashto("6.13.2.9"))
}

/// The diameter of a hole: as given, or else 1/16 in. more than the bolt's.
pub fn hole<'s>(sheet: &'s Sheet, diameter: Value<'s>, given: &Number) -> Value<'s> {
    if given.is_given() {
        return sheet.input("d_h", "Diameter of hole", given);
    }
    let standard = diameter + sheet.constant(0.0625, IN);
    sheet.property("d_h", "Diameter of a standard hole", standard, IN, aashto("6.8.3").unconfirmed())
}

/// 6.13.2.10.2 and 6.13.2.11: the nominal tensile strength of one bolt. `a_b_f_ub` is the bolt's area times F_ub.
pub fn bolt_tension<'s>(sheet: &'s Sheet, a_b_f_ub: Value<'s>, shear: ShearOnBolt<'s>, phi: Value<'s>) -> Value<'s> {
    const LABEL: &str = "Tensile strength of one bolt";
    let ShearOnBolt { force: shear, r_n } = shear;
    if shear.known() == Some(0.0) {
        return sheet.property("T_n", LABEL, 0.76 * a_b_f_ub, KIP, aashto("Eq. 6.13.2.10.2-1").unconfirmed());
    }
    let reduced = 0.76 * a_b_f_ub * sqrt(1.0 - (shear / (phi * r_n)).squared());
    sheet
        .cases("T_n", LABEL, KIP)
        .when((shear / r_n).at_most(0.33), 0.76 * a_b_f_ub, aashto("Eq. 6.13.2.11-1").unconfirmed())
        .when(shear.below(phi * r_n), reduced, aashto("Eq. 6.13.2.11-2").unconfirmed())
        .out_of_range("the shear alone reaches the strength of the bolt")
}

/// 6.13.2.10.4: the prying force on a bolt that carries the direct tension `p_u`. The formula takes t in inches.
pub fn prying<'s>(sheet: &'s Sheet, p_u: Value<'s>, dimensions: PryingDimensions<'s>) -> Value<'s> {
    let PryingDimensions { a, b, t } = dimensions;
    let cite = aashto("Eq. 6.13.2.10.4-1").unconfirmed();
    let t = sheet.step("t_min", "Thickness of the thinnest ply", t, IN, method("Geometry"));
    sheet.step("Q_u", "Prying force", max(3.0 * b / (8.0 * a) - t.numeric().pow(3.0) / 20.0, 0.0) * p_u, KIP, cite)
}

/// 6.13.3.2.4b: the design strength of a unit length of fillet weld, whatever the direction of its load.
pub fn fillet<'s>(sheet: &'s Sheet, phi: Value<'s>, size: Value<'s>, f_exx: Value<'s>) -> Value<'s> {
    let q_w = 0.6 * phi * f_exx * 0.707 * size;
    sheet.step("q_w", "Design strength of one fillet", q_w, KIP_PER_IN, aashto("6.13.3.2.4b"))
}
