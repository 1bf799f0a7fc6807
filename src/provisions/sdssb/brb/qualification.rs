//! Articles 5.4.3.2(3), 5.4.4 and 5.4.5: what the peaks of two specimens show.

use super::sequences::{self, CUMULATIVE, NEAR_FAULT};
use crate::calc::unit::{IN, KIP, NONE};
use crate::calc::{Cite, Gap, Rule, Sheet, Value, abs, max, method};
use crate::documents::sdssb;
use crate::model::{PeakRow, Qualification, Sequence};
use crate::provisions::{questions, readings};

const GENERAL: Cite = sdssb("5.4.4.1");
const PAIR: Rule = Rule::new("test-pair", "Two specimens, loaded equally and oppositely", GENERAL);
const CUMULATED: Rule = Rule::new("test-cumulative", "Cumulative inelastic deformation", sdssb("5.4.4.2"));
const RATES: Rule = Rule::new("test-rates", "Strain rates", sdssb("5.4.4.3"));
const STIFFNESS: Rule = Rule::new("test-stiffness", "Positive stiffness between peaks", sdssb("5.4.4.4"));
const DEGRADATION: Rule = Rule::new("test-degradation", "No loss of force", sdssb("5.4.4.4"));
const YIELDED: Rule = Rule::new("test-yield", "Specimens passed their yield force", sdssb("5.4.3.2"));
const COUNTED: Cite = method("From brb_peaks");

/// A peak may fall short of its target by this share, and two specimens may differ by this share of the greatest peak.
const SHORTFALL: f64 = 0.02;
const MISMATCH: f64 = 0.05;
/// After an excursion of this many yield deformations, a specimen must keep this share of its force.
const LONG_EXCURSION: f64 = 8.0;
const KEPT: f64 = 0.8;

/// As multiples of the measured yield force.
#[derive(Clone, Copy)]
pub struct Factors<T> {
    pub omega_t: T,
    pub omega_c: T,
    /// The most by which tension exceeds the concurrent compression, and the converse.
    pub excess: [T; 2],
}

fn no_peaks(test: &Qualification, specimen: &str) -> Gap {
    Gap::Input { table: "brb_peaks", column: "specimen", row: format!("{}, {specimen}", *test.row.id).into() }
}

/// The recorded peak that meets each target in turn, for as many as are met. `sign` is −1 for a reversed sequence.
fn matched<'a>(peaks: &'a [PeakRow], targets: &[f64], sign: f64) -> Vec<&'a PeakRow> {
    let (mut peaks, mut last) = (peaks.iter(), 0.0);
    let meet = |&target: &f64| {
        let travel = target - std::mem::replace(&mut last, target);
        let slack = SHORTFALL * target.abs().max(travel.abs() / 2.0);
        peaks.find(|peak| travel.signum() * (sign * *peak.elongation - target) >= -slack)
    };
    targets.iter().map_while(meet).collect()
}

/// The changes of elongation and of force from each peak to the next, beginning at rest.
fn excursions(peaks: &[PeakRow]) -> impl Iterator<Item = (f64, f64)> {
    let states = || peaks.iter().map(|peak| (*peak.elongation, *peak.tension));
    states().zip([(0.0, 0.0)].into_iter().chain(states())).map(|(to, from)| (to.0 - from.0, to.1 - from.1))
}

struct Specimen<'a, 's> {
    name: &'static str,
    peaks: &'a [PeakRow],
    p_y: Value<'s>,
}

impl<'s> Specimen<'_, 's> {
    fn follows(&self, sheet: &'s Sheet, test: &Qualification, targets: Result<Vec<f64>, Value<'s>>) {
        let far = *test.row.sequence == Sequence::FarFault;
        let cite = sdssb(if far { "5.4.4.2" } else { "5.4.4.3" });
        let check = sheet.check(Rule::new("test-sequence", "Loading sequence", cite)).of(self.name);
        let targets = match targets {
            Ok(targets) => targets,
            Err(unknown) => return check.blocked_by(unknown),
        };
        let [ahead, reversed] = [1.0, -1.0].map(|sign| matched(self.peaks, &targets, sign));
        let met = if reversed.len() > ahead.len() { reversed } else { ahead };
        let source = if far { sequences::STANDARD } else { sdssb("Table C5.4.4.3-1") };
        let needed = sheet.lookup("n_req", "Peaks in the sequence", targets.len() as f64, NONE, source);
        check
            .without_ratio()
            .at_most(needed, sheet.lookup("n", "Those that were reached in turn", met.len() as f64, NONE, COUNTED));
        if test.row.dynamic.value != Some(true) {
            return;
        }
        let check = sheet.check(RATES).of(self.name);
        if far {
            return check.finds(false, "Only sequence 2 has strain rates that make a test dynamic.");
        }
        let slow = met
            .iter()
            .zip(NEAR_FAULT)
            .find(|(peak, (_, rate))| peak.rate.value.is_some_and(|own| own < rate * (1.0 - SHORTFALL)));
        match (slow, met.iter().find_map(|peak| peak.rate.needed().err())) {
            (Some((peak, (_, rate))), _) => {
                check.finds(false, format!("{} is less than {rate} per second.", peak.rate.cell.origin()))
            }
            (None, Some(gap)) => check.lacks(gap),
            (None, None) => check.finds(true, "Each peak was reached at its rate."),
        }
    }

    fn endures(&self, sheet: &'s Sheet, test: &Qualification, at_yield: Value<'s>) {
        let travel = match self.p_y.known().zip(at_yield.known()) {
            Some((p_y, at_yield)) => {
                let plastic = |(moved, force): (f64, f64)| (moved.abs() - force.abs() * at_yield / p_y).max(0.0);
                sheet.lookup(
                    "Delta_c",
                    "Inelastic travel, summed over the peaks",
                    excursions(self.peaks).map(plastic).sum(),
                    IN,
                    COUNTED,
                )
            }
            None => at_yield * self.p_y.numeric(),
        };
        let eta = sheet.step("eta", "Cumulative inelastic ductility", travel / at_yield, NONE, CUMULATED.cite);
        if *test.row.sequence == Sequence::FarFault {
            sheet.check(CUMULATED).of(self.name).at_most(CUMULATIVE, eta);
        }
        let check = sheet.check(STIFFNESS).of(self.name);
        match excursions(self.peaks).zip(self.peaks).find(|((moved, force), _)| moved * force <= 0.0) {
            Some((_, peak)) => check
                .finds(false, format!("The force does not follow the elongation at {}.", peak.tension.cell.origin())),
            None => check.finds(true, "From each peak to the next, the force follows the elongation."),
        }
        self.holds_its_force(sheet, at_yield);
    }

    /// A peak that is reached by a long excursion is compared with the yield force, and with a like peak two steps before.
    fn holds_its_force(&self, sheet: &'s Sheet, at_yield: Value<'s>) {
        let check = sheet.check(DEGRADATION).of(self.name).without_ratio();
        let Some((p_y, yields_at)) = self.p_y.known().zip(at_yield.known()) else {
            return check.blocked_by(at_yield * self.p_y);
        };
        let long = excursions(self.peaks).zip(self.peaks).enumerate();
        let long = long.filter(|(_, ((moved, _), _))| moved.abs() >= LONG_EXCURSION * yields_at);
        let shares = long.map(|(at, (_, peak))| {
            let repeats = |earlier: &&PeakRow| (*peak.elongation / *earlier.elongation - 1.0).abs() <= SHORTFALL;
            let earlier = at.checked_sub(2).map(|at| &self.peaks[at]).filter(repeats);
            let earlier = earlier.filter(|earlier| earlier.tension.abs() > p_y);
            (peak.tension.abs() / earlier.map_or(p_y, |earlier| earlier.tension.abs()), peak, earlier)
        });
        let Some((_, peak, earlier)) = shares.min_by(|a, b| a.0.total_cmp(&b.0)) else {
            return check.not_applicable("No excursion is long enough to show it.");
        };
        let earlier =
            earlier.map_or(self.p_y, |earlier| sheet.input("F_1", "Force at a like peak before", &earlier.tension));
        let force = sheet.input("F_2", format!("Force at step {}", *peak.step), &peak.tension);
        check.at_most(
            KEPT,
            sheet.step("R_k", "Least share of its force that is kept", abs(force / earlier), NONE, DEGRADATION.cite),
        );
    }

    /// The greatest tension and compression, over the yield force.
    fn hardening(&self, sheet: &'s Sheet) -> [Value<'s>; 2] {
        let order = |a: &&PeakRow, b: &&PeakRow| a.tension.total_cmp(&b.tension);
        let (most, least) = (self.peaks.iter().max_by(order), self.peaks.iter().min_by(order));
        let force =
            |name, label, peak: Option<&PeakRow>| sheet.input(name, label, &peak.expect("it has peaks").tension);
        [force("T_max", "Greatest tension", most) / self.p_y, -force("T_min", "Greatest compression", least) / self.p_y]
    }
}

fn opposite<'s>(sheet: &'s Sheet, [a, b]: &[Specimen<'_, 's>; 2]) {
    if a.peaks.len() != b.peaks.len() {
        return sheet
            .check(PAIR)
            .finds(false, format!("Specimen A has {} peaks, and B has {}.", a.peaks.len(), b.peaks.len()));
    }
    let apart = |(a, b): &(&PeakRow, &PeakRow)| (*a.elongation + *b.elongation).abs();
    let worst = a.peaks.iter().zip(b.peaks).max_by(|x, y| apart(x).total_cmp(&apart(y))).expect("they have peaks");
    let far = a.peaks.iter().max_by(|x, y| x.elongation.abs().total_cmp(&y.elongation.abs())).expect("it has peaks");
    let both = sheet.input("Delta_A", "Elongation of A where they differ most", &worst.0.elongation)
        + sheet.input("Delta_B", "That of B", &worst.1.elongation);
    let greatest = sheet.input("Delta_max", "Greatest peak of A", &far.elongation);
    let mismatch = sheet.step("R_p", "Mismatch", abs(both / greatest), NONE, GENERAL);
    sheet.check(PAIR).without_ratio().at_most(mismatch, MISMATCH);
}

/// The two forces are of opposite sign, so their sum is the excess of tension.
fn unbalance<'s>(sheet: &'s Sheet, [a, b]: &[Specimen<'_, 's>; 2]) -> [Value<'s>; 2] {
    let Some((y_a, y_b)) = a.p_y.known().zip(b.p_y.known()) else { return [a.p_y / b.p_y; 2] };
    [(1.0, "t", "Excess of tension"), (-1.0, "c", "Excess of compression")].map(|(sign, suffix, label)| {
        let excess = |(a, b): &(&PeakRow, &PeakRow)| sign * (*a.tension / y_a + *b.tension / y_b);
        let worst =
            a.peaks.iter().zip(b.peaks).max_by(|x, y| excess(x).total_cmp(&excess(y))).expect("they have peaks");
        sheet.scoped(suffix, || {
            let force =
                |name, what, peak: &PeakRow| sheet.input(name, format!("{what} at step {}", *peak.step), &peak.tension);
            let both = force("F_A", "Force in A", worst.0) / a.p_y + force("F_B", "Force in B", worst.1) / b.p_y;
            sheet.step("u", label, max(if sign > 0.0 { both } else { -both }, 0.0), NONE, sdssb("5.4.5"))
        })
    })
}

pub fn judge<'s>(sheet: &'s Sheet, test: &Qualification) -> Factors<Value<'s>> {
    let row = &test.row;
    sheet.rely_on(readings::TEST_PEAKS);
    let lacking = ["A", "B"].into_iter().zip(&test.peaks).filter(|(_, peaks)| peaks.is_empty());
    if let Some(unknown) = lacking.map(|(name, _)| sheet.unknown(no_peaks(test, name), NONE)).reduce(|a, b| a + b) {
        sheet.check(PAIR).blocked_by(unknown);
        return Factors { omega_t: unknown, omega_c: unknown, excess: [unknown; 2] };
    }
    sheet.heading("The specimens");
    let p_y = sheet.input("P_y", "Measured yield force", &row.yield_force);
    let other =
        if row.yield_force_b.is_given() { sheet.input("P_yB", "That of specimen B", &row.yield_force_b) } else { p_y };
    let at_yield = sheet.input("Delta_by", "Yield deformation", &row.yield_deformation);
    let targets = match *row.sequence {
        Sequence::FarFault => {
            let design = sheet.input("Delta_bm", "Design deformation", &row.deformation);
            sheet.export(design, IN);
            at_yield.known().zip(design.known()).map(|(y, m)| sequences::far_fault_peaks(y, m)).ok_or(at_yield + design)
        }
        Sequence::NearFault => {
            let length = sheet.input("L_y", "Length of the yielding core", &row.core_length);
            sheet.export(length, IN);
            length.known().map(sequences::near_fault_peaks).ok_or(length)
        }
    };
    sheet.export(p_y, KIP);
    let specimens = [
        Specimen { name: "specimen A", peaks: &test.peaks[0], p_y },
        Specimen { name: "specimen B", peaks: &test.peaks[1], p_y: other },
    ];
    opposite(sheet, &specimens);
    match row.subassemblage.needed() {
        Ok(true) => {}
        _ => sheet.ask(questions::SUBASSEMBLAGE),
    }
    let [a, b] = [(0, "A"), (1, "B")].map(|(at, letter)| {
        sheet.heading(format!("Specimen {letter}"));
        sheet.scoped(letter, || {
            specimens[at].follows(sheet, test, targets.clone());
            specimens[at].endures(sheet, test, at_yield);
            specimens[at].hardening(sheet)
        })
    });
    sheet.ask(questions::TEST_ACCEPTANCE);
    sheet.heading("Factors for design");
    let factor = |name, label, at: usize| {
        let omega = sheet.step(name, label, max(a[at], b[at]), NONE, sdssb("5.4.3.2"));
        let omega =
            sheet.provided(omega.at_least(1.0), omega, "the specimens never reached the yield force that is given");
        sheet.check(YIELDED).of(["tension", "compression"][at]).without_ratio().at_most(1.0, omega);
        omega
    };
    Factors {
        omega_t: factor("omega_T", "Strain hardening in tension", 0),
        omega_c: factor("omega_C", "Strain hardening in compression", 1),
        excess: unbalance(sheet, &specimens),
    }
}
