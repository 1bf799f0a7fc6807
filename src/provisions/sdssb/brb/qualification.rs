//! Articles 5.4.3.2(3), 5.4.4 and 5.4.5: what the peaks of two specimens show.

use super::sequences;
use super::specimen::{Specimen, Targets};
use crate::calc::unit::{IN, KIP, NONE};
use crate::calc::{Cite, Gap, Rule, Sheet, Value, abs, max, sum};
use crate::documents::sdssb;
use crate::model::{PeakRow, Qualification, Sequence, TestRow};
use crate::provisions::{questions, readings};

const GENERAL: Cite = sdssb("5.4.4.1");
const PAIR: Rule = Rule::new("test-pair", "Two specimens, loaded equally and oppositely", GENERAL);
const YIELDED: Rule = Rule::new("test-yield", "Specimens passed their yield force", sdssb("5.4.3.2"));

/// The elongations of the two specimens may differ by this share of the greatest peak.
const MISMATCH: f64 = 0.05;

/// The strain hardening adjustment factors.
#[derive(Clone, Copy)]
pub struct Hardening<T> {
    /// In tension.
    pub omega_t: T,
    /// In compression.
    pub omega_c: T,
}

/// What a qualification test gives the design, as multiples of the measured yield force.
#[derive(Clone, Copy)]
pub struct TestedFactors<T> {
    pub hardening: Hardening<T>,
    /// The most by which tension exceeds the concurrent compression.
    pub excess_tension: T,
    /// The most by which compression exceeds the concurrent tension.
    pub excess_compression: T,
}

/// Checks the record of a test, and works out the factors for design.
pub fn judge<'s>(sheet: &'s Sheet, test: &Qualification) -> TestedFactors<Value<'s>> {
    let row = &test.row;
    sheet.rely_on(readings::TEST_PEAKS);
    if let Some(unknown) = lacking_peaks(sheet, test) {
        sheet.check(PAIR).blocked_by(unknown);
        let hardening = Hardening { omega_t: unknown, omega_c: unknown };
        return TestedFactors { hardening, excess_tension: unknown, excess_compression: unknown };
    }

    sheet.heading("The specimens");
    let p_y = sheet.input("P_y", "Measured yield force", &row.yield_force);
    let p_yb = if row.yield_force_b.is_given() {
        sheet.input("P_yB", "Measured yield force of specimen B", &row.yield_force_b)
    } else {
        p_y
    };
    let delta_by = sheet.input("Delta_by", "Yield deformation", &row.yield_deformation);
    let targets = targets(sheet, row, delta_by);
    sheet.export(p_y, KIP);
    let pair = Pair {
        a: Specimen { name: "specimen A", test: row, peaks: &test.peaks[0], p_y, delta_by },
        b: Specimen { name: "specimen B", test: row, peaks: &test.peaks[1], p_y: p_yb, delta_by },
    };
    pair.check_opposite_loading(sheet);
    if row.subassemblage.needed() != Ok(true) {
        sheet.ask(questions::SUBASSEMBLAGE);
    }

    sheet.heading("Specimen A");
    let of_a = sheet.scoped("A", || pair.a.check(sheet, &targets));
    sheet.heading("Specimen B");
    let of_b = sheet.scoped("B", || pair.b.check(sheet, &targets));
    sheet.ask(questions::TEST_ACCEPTANCE);

    sheet.heading("Factors for design");
    TestedFactors {
        hardening: Hardening {
            omega_t: hardening_factor(sheet, "omega_T", "tension", max(of_a.omega_t, of_b.omega_t)),
            omega_c: hardening_factor(sheet, "omega_C", "compression", max(of_a.omega_c, of_b.omega_c)),
        },
        excess_tension: sheet.scoped("t", || pair.greatest_excess(sheet, Excess::Tension)),
        excess_compression: sheet.scoped("c", || pair.greatest_excess(sheet, Excess::Compression)),
    }
}

/// An unknown value that names each specimen without peaks, if there is such a specimen.
fn lacking_peaks<'s>(sheet: &'s Sheet, test: &Qualification) -> Option<Value<'s>> {
    let mut lacking = Vec::new();
    for (letter, peaks) in ["A", "B"].into_iter().zip(&test.peaks) {
        if peaks.is_empty() {
            let row = format!("{}, {letter}", *test.row.id).into();
            lacking.push(sheet.unknown(Gap::Input { table: "brb_peaks", column: "specimen", row }, NONE));
        }
    }
    if lacking.is_empty() { None } else { Some(sum(sheet, lacking)) }
}

/// The elongations that the test's loading sequence calls for.
fn targets<'s>(sheet: &'s Sheet, row: &TestRow, delta_by: Value<'s>) -> Targets<'s> {
    match *row.sequence {
        Sequence::FarFault => {
            let delta_bm = sheet.input("Delta_bm", "Design deformation", &row.deformation);
            sheet.export(delta_bm, IN);
            match (delta_by.known(), delta_bm.known()) {
                (Some(delta_by), Some(delta_bm)) => Ok(sequences::far_fault_peaks(delta_by, delta_bm)),
                _ => Err(delta_by + delta_bm),
            }
        }
        Sequence::NearFault => {
            let l_y = sheet.input("L_y", "Length of the yielding core", &row.core_length);
            sheet.export(l_y, IN);
            match l_y.known() {
                Some(l_y) => Ok(sequences::near_fault_peaks(l_y)),
                None => Err(l_y),
            }
        }
    }
}

/// 5.4.3.2(3), in one `sense`: tension or compression.
fn hardening_factor<'s>(sheet: &'s Sheet, name: &'static str, sense: &'static str, greater: Value<'s>) -> Value<'s> {
    let omega = sheet.step(name, format!("Strain hardening in {sense}"), greater, NONE, YIELDED.cite);
    let omega = sheet.provided(omega.at_least(1.0), omega, "the specimens never reached the yield force that is given");
    sheet.check(YIELDED).of(sense).without_ratio().at_most(1.0, omega);
    omega
}

/// The two specimens, of which one is in tension while the other is in compression.
struct Pair<'a, 's> {
    a: Specimen<'a, 's>,
    b: Specimen<'a, 's>,
}

/// The peaks of the two specimens at one step of the sequence.
struct Concurrent<'a> {
    a: &'a PeakRow,
    b: &'a PeakRow,
}

/// The force that exceeds the other in an unbalanced pair.
#[derive(Clone, Copy)]
enum Excess {
    Tension,
    Compression,
}

impl<'a, 's> Pair<'a, 's> {
    /// The step of the sequence at which a `measure` is greatest.
    fn worst_step(&self, measure: impl Fn(&Concurrent<'a>) -> f64) -> Concurrent<'a> {
        let steps = self.a.peaks.iter().zip(self.b.peaks).map(|(a, b)| Concurrent { a, b });
        steps.max_by(|x, y| measure(x).total_cmp(&measure(y))).expect("both specimens have peaks")
    }

    /// 5.4.4.1. Equal and opposite elongations add up to zero.
    fn check_opposite_loading(&self, sheet: &'s Sheet) {
        let (count_a, count_b) = (self.a.peaks.len(), self.b.peaks.len());
        if count_a != count_b {
            return sheet.check(PAIR).finds(false, format!("Specimen A has {count_a} peaks, and B has {count_b}."));
        }
        let worst = self.worst_step(|step| (*step.a.elongation + *step.b.elongation).abs());
        let farthest = self.worst_step(|step| step.a.elongation.abs());
        let delta_a = sheet.input("Delta_A", "Elongation of specimen A at the worst mismatch", &worst.a.elongation);
        let delta_b = sheet.input("Delta_B", "Elongation of specimen B at the worst mismatch", &worst.b.elongation);
        let delta_max = sheet.input("Delta_max", "Greatest peak elongation of specimen A", &farthest.a.elongation);
        let mismatch = abs((delta_a + delta_b) / delta_max);
        let mismatch = sheet.step("R_p", "Mismatch of the two specimens", mismatch, NONE, GENERAL);
        sheet.check(PAIR).without_ratio().at_most(mismatch, MISMATCH);
    }

    /// 5.4.5. The two forces are of opposite sign, so their sum is the excess of tension.
    fn greatest_excess(&self, sheet: &'s Sheet, excess: Excess) -> Value<'s> {
        let (Some(yield_a), Some(yield_b)) = (self.a.p_y.known(), self.b.p_y.known()) else {
            // The excess is unknown, for the same reasons as this ratio.
            return self.a.p_y / self.b.p_y;
        };
        let sign = match excess {
            Excess::Tension => 1.0,
            Excess::Compression => -1.0,
        };
        let worst = self.worst_step(|step| sign * (*step.a.tension / yield_a + *step.b.tension / yield_b));
        let f_a = sheet.input("F_A", format!("Force in specimen A at step {}", *worst.a.step), &worst.a.tension);
        let f_b = sheet.input("F_B", format!("Force in specimen B at step {}", *worst.b.step), &worst.b.tension);
        let net_tension = f_a / self.a.p_y + f_b / self.b.p_y;
        match excess {
            Excess::Tension => sheet.step("u", "Excess of tension", max(net_tension, 0.0), NONE, sdssb("5.4.5")),
            Excess::Compression => {
                sheet.step("u", "Excess of compression", max(-net_tension, 0.0), NONE, sdssb("5.4.5"))
            }
        }
    }
}
