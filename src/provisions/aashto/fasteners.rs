//! Articles 6.13.2 and 6.13.3: one bolt in shear, bearing or tension, and a fillet weld.

use crate::calc::unit::{IN, IN2, KIP, KIP_PER_IN, KSI, NONE};
use crate::calc::{Gap, Sheet, Value, max, method, min, sqrt};
use crate::catalog::bolts::BoltGrade;
use crate::documents::aashto;
use crate::model::{Number, Threads};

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

/// 6.13.2.7. `joint` is the distance between the end bolts of a line.
pub fn bolt_shear<'s>(
    sheet: &'s Sheet,
    (d, f_ub): (Value<'s>, Value<'s>),
    threads: Result<Threads, Gap>,
    planes: f64,
    joint: Value<'s>,
) -> Value<'s> {
    let a_b = sheet.step("A_b", "Area of one bolt", sheet.pi() * d.squared() / 4.0, IN2, method("Geometry"));
    let n_s = sheet.lookup("N_s", "Shear planes", planes, NONE, method("Geometry"));
    let (coefficient, label, cite) = match threads {
        Ok(Threads::Excluded) => (sheet.number(0.48), "Bolt shear, threads excluded", aashto("Eq. 6.13.2.7-1")),
        Ok(Threads::Included) => (sheet.number(0.38), "Bolt shear, threads included", aashto("Eq. 6.13.2.7-2")),
        Err(gap) => (sheet.unknown(gap, NONE), "", aashto("6.13.2.7")),
    };
    sheet
        .cases("R_nv", label, KIP)
        .when(joint.at_most(sheet.constant(50.0, IN)), coefficient * a_b * f_ub * n_s, cite)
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
    let grip = sheet.step("g_b", "Grip", grip, IN, method("Geometry"));
    let kept = 1.0 - 0.01 * ((grip - 5.0 * d) / sheet.constant(0.0625, IN));
    sheet
        .cases("R_ng", "Bolt shear, allowing for the grip", KIP)
        .when(grip.at_most(5.0 * d), shear, cite)
        .when(kept.above(0.0), kept * shear, cite)
        .out_of_range("the grip is too long for an A307 bolt")
}

/// 6.13.2.9, at a hole whose clear distance to the next hole or to the end is `l_c`.
pub fn bearing<'s>(
    sheet: &'s Sheet,
    (name, label): (&'static str, &'static str),
    d: Value<'s>,
    l_c: Value<'s>,
    t: Value<'s>,
    f_ue: Value<'s>,
) -> Value<'s> {
    sheet.step(name, label, min(2.4 * d, 1.2 * l_c) * t * f_ue, KIP, aashto("6.13.2.9"))
}

pub fn hole<'s>(sheet: &'s Sheet, diameter: Value<'s>, given: &Number) -> Value<'s> {
    if given.is_given() {
        return sheet.input("d_h", "Diameter of hole", given);
    }
    let standard = diameter + sheet.constant(0.0625, IN);
    sheet.property("d_h", "Diameter of a standard hole", standard, IN, aashto("6.8.3").unconfirmed())
}

/// 6.13.2.10.2 and 6.13.2.11, for a bolt whose area times tensile strength is `tensile`, under `shear` of its strength `r_n`.
pub fn bolt_tension<'s>(
    sheet: &'s Sheet,
    tensile: Value<'s>,
    (shear, r_n): (Value<'s>, Value<'s>),
    phi: Value<'s>,
) -> Value<'s> {
    const LABEL: &str = "Tensile strength of one bolt";
    if shear.known() == Some(0.0) {
        return sheet.property("T_n", LABEL, 0.76 * tensile, KIP, aashto("Eq. 6.13.2.10.2-1").unconfirmed());
    }
    let reduced = 0.76 * tensile * sqrt(1.0 - (shear / (phi * r_n)).squared());
    sheet
        .cases("T_n", LABEL, KIP)
        .when((shear / r_n).at_most(0.33), 0.76 * tensile, aashto("Eq. 6.13.2.11-1").unconfirmed())
        .when(shear.below(phi * r_n), reduced, aashto("Eq. 6.13.2.11-2").unconfirmed())
        .out_of_range("the shear alone reaches the strength of the bolt")
}

/// 6.13.2.10.4. `a` is from the bolt to the edge, `b` to the toe of the fillet, and the thinnest ply `t` is in inches.
pub fn prying<'s>(sheet: &'s Sheet, pull: Value<'s>, [a, b]: [Value<'s>; 2], t: Value<'s>) -> Value<'s> {
    let cite = aashto("Eq. 6.13.2.10.4-1").unconfirmed();
    let t = sheet.step("t_min", "Thinnest ply", t, IN, method("Geometry"));
    sheet.step("Q_u", "Prying force", max(3.0 * b / (8.0 * a) - t.numeric().pow(3.0) / 20.0, 0.0) * pull, KIP, cite)
}

/// 6.13.3.2.4b: the design strength of a unit length of fillet weld, whatever the direction of its load.
pub fn fillet<'s>(sheet: &'s Sheet, phi: Value<'s>, size: Value<'s>, f_exx: Value<'s>) -> Value<'s> {
    sheet.step(
        "q_w",
        "Design strength of one fillet",
        0.6 * phi * f_exx * 0.707 * size,
        KIP_PER_IN,
        aashto("6.13.3.2.4b"),
    )
}
