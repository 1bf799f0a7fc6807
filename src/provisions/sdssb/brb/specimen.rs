//! Articles 5.4.4.2 to 5.4.4.4: whether one specimen followed its loading sequence, and how it endured.

use super::qualification::Hardening;
use super::sequences::{self, CUMULATIVE, NEAR_FAULT};
use crate::calc::unit::{IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, abs, method};
use crate::documents::sdssb;
use crate::model::{PeakRow, Sequence, TestRow};

const CUMULATED: Rule = Rule::new("test-cumulative", "Cumulative inelastic deformation", sdssb("5.4.4.2"));
const RATES: Rule = Rule::new("test-rates", "Strain rates", sdssb("5.4.4.3"));
const STIFFNESS: Rule = Rule::new("test-stiffness", "Positive stiffness between peaks", sdssb("5.4.4.4"));
const DEGRADATION: Rule = Rule::new("test-degradation", "No loss of force", sdssb("5.4.4.4"));
const COUNTED: Cite = method("From brb_peaks");

/// A peak may fall short of its target by this share.
const SHORTFALL: f64 = 0.02;
/// An excursion is long if it is at least this many yield deformations.
const LONG_EXCURSION: f64 = 8.0;
/// After a long excursion, a specimen must keep this share of its force.
const KEPT: f64 = 0.8;

/// The elongation that each peak of the sequence must reach, or the unknown value that they depend on.
pub(super) type Targets<'s> = Result<Vec<f64>, Value<'s>>;

/// One of the two specimens of a qualification test.
pub(super) struct Specimen<'a, 's> {
    pub name: &'static str,
    pub test: &'a TestRow,
    /// The recorded peaks, in order. There is at least one.
    pub peaks: &'a [PeakRow],
    /// The measured yield force.
    pub p_y: Value<'s>,
    /// The yield deformation.
    pub delta_by: Value<'s>,
}

/// The travel to one peak from the peak before, or from rest.
struct Excursion<'a> {
    peak: &'a PeakRow,
    elongation_change: f64,
    force_change: f64,
}

/// How much of its force a specimen has at one peak.
struct Retention<'a> {
    peak: &'a PeakRow,
    /// The earlier peak that gives the force to keep. Without one, that is the yield force.
    earlier: Option<&'a PeakRow>,
    share: f64,
}

impl<'a, 's> Specimen<'a, 's> {
    /// Checks the specimen's record, and returns its strain hardening.
    pub fn check(&self, sheet: &'s Sheet, targets: &Targets<'s>) -> Hardening<Value<'s>> {
        self.check_sequence(sheet, targets);
        self.check_cumulative_deformation(sheet);
        self.check_stiffness(sheet);
        self.check_degradation(sheet);
        self.hardening(sheet)
    }

    fn is_far_fault(&self) -> bool {
        *self.test.sequence == Sequence::FarFault
    }

    fn excursions(&self) -> Vec<Excursion<'a>> {
        let mut excursions = Vec::new();
        let (mut elongation, mut force) = (0.0, 0.0);
        for peak in self.peaks {
            excursions.push(Excursion {
                peak,
                elongation_change: *peak.elongation - elongation,
                force_change: *peak.tension - force,
            });
            elongation = *peak.elongation;
            force = *peak.tension;
        }
        excursions
    }

    /// The recorded peak that meets each target in turn, for as many as are met. `sign` is −1 for a reversed sequence.
    fn peaks_that_meet(&self, targets: &[f64], sign: f64) -> Vec<&'a PeakRow> {
        let mut met = Vec::new();
        let mut remaining = self.peaks.iter();
        let mut previous = 0.0;
        for &target in targets {
            let travel = target - previous;
            let slack = SHORTFALL * target.abs().max(travel.abs() / 2.0);
            match remaining.find(|peak| travel.signum() * (sign * *peak.elongation - target) >= -slack) {
                Some(peak) => met.push(peak),
                None => break,
            }
            previous = target;
        }
        met
    }

    /// 5.4.4.2 or 5.4.4.3. A specimen may begin in tension or in compression.
    fn check_sequence(&self, sheet: &'s Sheet, targets: &Targets<'s>) {
        let article = if self.is_far_fault() { sdssb("5.4.4.2") } else { sdssb("5.4.4.3") };
        let check = sheet.check(Rule::new("test-sequence", "Loading sequence", article)).of(self.name);
        let targets = match targets {
            Ok(targets) => targets,
            Err(unknown) => return check.blocked_by(*unknown),
        };
        let as_listed = self.peaks_that_meet(targets, 1.0);
        let reversed = self.peaks_that_meet(targets, -1.0);
        let met = if reversed.len() > as_listed.len() { reversed } else { as_listed };
        let source = if self.is_far_fault() { sequences::STANDARD } else { sdssb("Table C5.4.4.3-1") };
        let needed = sheet.lookup("n_req", "Peaks in the sequence", targets.len() as f64, NONE, source);
        let reached = sheet.lookup("n", "Peaks that were reached in turn", met.len() as f64, NONE, COUNTED);
        check.without_ratio().at_most(needed, reached);
        if self.test.dynamic.value == Some(true) {
            self.check_rates(sheet, &met);
        }
    }

    /// 5.4.4.3, for a dynamic test. `met` are the peaks that met the targets of the sequence.
    fn check_rates(&self, sheet: &'s Sheet, met: &[&PeakRow]) {
        let check = sheet.check(RATES).of(self.name);
        if self.is_far_fault() {
            return check.finds(false, "Only sequence 2 has strain rates that make a test dynamic.");
        }
        for (peak, target) in met.iter().zip(NEAR_FAULT) {
            if peak.rate.value.is_some_and(|rate| rate < target.rate * (1.0 - SHORTFALL)) {
                return check
                    .finds(false, format!("{} is less than {} per second.", peak.rate.cell.origin(), target.rate));
            }
        }
        for peak in met {
            if let Err(gap) = peak.rate.needed() {
                return check.lacks(gap);
            }
        }
        check.finds(true, "Each peak was reached at its rate.");
    }

    /// 5.4.4.2. The ductility is printed for either sequence, and limited only in sequence 1.
    fn check_cumulative_deformation(&self, sheet: &'s Sheet) {
        let delta_c = if let (Some(p_y), Some(delta_by)) = (self.p_y.known(), self.delta_by.known()) {
            let mut travel = 0.0;
            for excursion in self.excursions() {
                let elastic = excursion.force_change.abs() * delta_by / p_y;
                travel += (excursion.elongation_change.abs() - elastic).max(0.0);
            }
            sheet.lookup("Delta_c", "Inelastic travel, summed over the peaks", travel, IN, COUNTED)
        } else {
            // The travel is unknown, for the same reasons as this product.
            self.delta_by * self.p_y.numeric()
        };
        let eta = sheet.step("eta", "Cumulative inelastic ductility", delta_c / self.delta_by, NONE, CUMULATED.cite);
        if self.is_far_fault() {
            sheet.check(CUMULATED).of(self.name).at_most(CUMULATIVE, eta);
        }
    }

    /// 5.4.4.4.
    fn check_stiffness(&self, sheet: &'s Sheet) {
        let check = sheet.check(STIFFNESS).of(self.name);
        for excursion in self.excursions() {
            if excursion.elongation_change * excursion.force_change <= 0.0 {
                let origin = excursion.peak.tension.cell.origin();
                return check.finds(false, format!("The force does not follow the elongation at {origin}."));
            }
        }
        check.finds(true, "From each peak to the next, the force follows the elongation.");
    }

    /// 5.4.4.4, at each peak that is reached by a long excursion.
    fn check_degradation(&self, sheet: &'s Sheet) {
        let check = sheet.check(DEGRADATION).of(self.name).without_ratio();
        let (Some(p_y), Some(delta_by)) = (self.p_y.known(), self.delta_by.known()) else {
            return check.blocked_by(self.delta_by * self.p_y);
        };
        let mut retentions = Vec::new();
        for (position, excursion) in self.excursions().iter().enumerate() {
            if excursion.elongation_change.abs() >= LONG_EXCURSION * delta_by {
                retentions.push(self.retention(position, p_y));
            }
        }
        let Some(worst) = retentions.iter().min_by(|a, b| a.share.total_cmp(&b.share)) else {
            return check.not_applicable("No excursion is long enough to show a loss of force.");
        };
        let f_1 = match worst.earlier {
            Some(earlier) => sheet.input("F_1", "Force at an equal peak one cycle before", &earlier.tension),
            None => self.p_y,
        };
        let f_2 = sheet.input("F_2", format!("Force at step {}", *worst.peak.step), &worst.peak.tension);
        let r_k = sheet.step("R_k", "Least share of force retained", abs(f_2 / f_1), NONE, DEGRADATION.cite);
        check.at_most(KEPT, r_k);
    }

    /// A peak is compared with the peak one cycle before, if that has the same elongation and is beyond yield.
    /// Otherwise it is compared with the yield force.
    fn retention(&self, position: usize, p_y: f64) -> Retention<'a> {
        let peak = &self.peaks[position];
        if position >= 2 {
            let earlier = &self.peaks[position - 2];
            let is_repeated = (*peak.elongation / *earlier.elongation - 1.0).abs() <= SHORTFALL;
            if is_repeated && earlier.tension.abs() > p_y {
                return Retention { peak, earlier: Some(earlier), share: peak.tension.abs() / earlier.tension.abs() };
            }
        }
        Retention { peak, earlier: None, share: peak.tension.abs() / p_y }
    }

    /// 5.4.3.2(3): the greatest tension and compression, over the yield force.
    fn hardening(&self, sheet: &'s Sheet) -> Hardening<Value<'s>> {
        let by_force = |a: &&PeakRow, b: &&PeakRow| a.tension.total_cmp(&b.tension);
        let most = self.peaks.iter().max_by(by_force).expect("a specimen has peaks");
        let least = self.peaks.iter().min_by(by_force).expect("a specimen has peaks");
        Hardening {
            omega_t: sheet.input("T_max", "Greatest tension", &most.tension) / self.p_y,
            omega_c: -sheet.input("T_min", "Greatest compression", &least.tension) / self.p_y,
        }
    }
}
