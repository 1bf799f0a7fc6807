//! Articles 5.4.4.2 and 5.4.4.3: the two loading sequences.

use crate::calc::unit::{IN, NONE};
use crate::calc::{Cite, Sheet, Value, ceil, max, number, sum};
use crate::documents::{aisc, sdssb};
use crate::provisions::readings;

pub const STANDARD: Cite = aisc("341-10 K3").unconfirmed();
/// The least cumulative inelastic deformation of sequence 1, over the yield deformation.
pub const CUMULATIVE: f64 = 250.0;
/// Sequence 1 has two cycles at yield, and then two at each of these multiples of the design deformation.
const AMPLITUDES: [f64; 4] = [0.5, 1.0, 1.5, 2.0];

/// One peak of sequence 2.
#[derive(Clone, Copy)]
pub struct NearFaultPeak {
    /// The strain in the core, in percent.
    percent: f64,
    /// The size of the strain rate that leads to the peak, per second.
    pub rate: f64,
}

const fn peak(percent: f64, rate: f64) -> NearFaultPeak {
    NearFaultPeak { percent, rate }
}

/// Table C5.4.4.3-1, in order.
#[rustfmt::skip]
pub const NEAR_FAULT: [NearFaultPeak; 45] = [
    peak(-0.2, 0.01), peak(0.3, 0.01), peak(-0.2, 0.03), peak(0.3, 0.02), peak(-0.6, 0.03),
    peak(0.4, 0.04), peak(-0.6, 0.09), peak(0.9, 0.10), peak(-1.0, 0.13), peak(1.0, 0.14),
    peak(-1.7, 0.18), peak(5.0, 0.30), peak(-3.5, 0.30), peak(3.3, 0.31), peak(-3.0, 0.21),
    peak(2.4, 0.17), peak(-0.5, 0.14), peak(1.7, 0.13), peak(-0.3, 0.11), peak(1.7, 0.11),
    peak(-0.3, 0.11), peak(1.6, 0.11), peak(-0.1, 0.07), peak(1.6, 0.07), peak(0.0, 0.07),
    peak(1.4, 0.07), peak(0.1, 0.04), peak(1.3, 0.04), peak(0.1, 0.04), peak(1.2, 0.04),
    peak(0.2, 0.02), peak(1.1, 0.01), peak(0.2, 0.01), peak(1.1, 0.01), peak(0.3, 0.01),
    peak(1.0, 0.01), peak(0.3, 0.01), peak(1.0, 0.01), peak(0.4, 0.01), peak(0.9, 0.01),
    peak(0.5, 0.01), peak(0.9, 0.01), peak(0.5, 0.01), peak(0.8, 0.01), peak(0.6, 0.01),
];

/// The elongations at the peaks of sequence 1 before any further cycles, beginning in tension.
pub fn far_fault_peaks(delta_by: f64, delta_bm: f64) -> Vec<f64> {
    let mut amplitudes = vec![delta_by];
    amplitudes.extend(AMPLITUDES.map(|multiple| multiple * delta_bm));
    amplitudes.into_iter().flat_map(|amplitude| [amplitude, -amplitude, amplitude, -amplitude]).collect()
}

/// The elongations at the peaks of sequence 2.
pub fn near_fault_peaks(core_length: f64) -> Vec<f64> {
    NEAR_FAULT.iter().map(|peak| peak.percent / 100.0 * core_length).collect()
}

/// Prints sequence 1, for the special provisions. `delta_by` is the yield deformation, and `delta_bm` the design one.
pub fn print_far_fault<'s>(sheet: &'s Sheet, delta_by: Value<'s>, delta_bm: Value<'s>) {
    sheet.rely_on(readings::FAR_FAULT_SEQUENCE);
    sheet.remark("Two cycles at the yield deformation, then two at each amplitude below", sdssb("5.4.4.2"));
    let delta_1 = sheet.step("Delta_1", "First amplitude", AMPLITUDES[0] * delta_bm, IN, STANDARD);
    let delta_2 = sheet.step("Delta_2", "Second amplitude", AMPLITUDES[1] * delta_bm, IN, STANDARD);
    let delta_3 = sheet.step("Delta_3", "Third amplitude", AMPLITUDES[2] * delta_bm, IN, STANDARD);
    let delta_4 = sheet.step("Delta_4", "Fourth amplitude", AMPLITUDES[3] * delta_bm, IN, STANDARD);
    // Two cycles pass eight times through the part of their amplitude that is beyond yield.
    let eta_o = 8.0 * sum(sheet, [delta_1, delta_2, delta_3, delta_4].map(|delta| max(delta / delta_by - 1.0, 0.0)));
    let eta_o = sheet.step("eta_o", "Cumulative ductility of the cycles, without hardening", eta_o, NONE, STANDARD);
    if delta_3.above(delta_by).holds() == Some(true) {
        let further = ceil(max(CUMULATIVE - eta_o, 0.0) / (4.0 * (delta_3 / delta_by - 1.0)));
        sheet.step("n_c", "Least further cycles at the third amplitude", further, NONE, sdssb("5.4.4.2"));
    }
}

/// Prints sequence 2, for the special provisions.
pub fn print_near_fault<'s>(sheet: &'s Sheet, core_length: Value<'s>) {
    let greatest = sheet.step("Delta_max", "Greatest elongation in the test", 0.05 * core_length, IN, sdssb("5.4.4.3"));
    let (Some(_), Some(length)) = (greatest.known(), core_length.known()) else { return };
    sheet.remark(
        "Each peak's core strain, its elongation in inches and, for a dynamic test, its strain rate",
        sdssb("Table C5.4.4.3-1"),
    );
    let mut entries = Vec::new();
    for (step, NearFaultPeak { percent, rate }) in (1..).zip(NEAR_FAULT) {
        let elongation = number::Decimal::new(percent / 100.0 * length, 3);
        entries.push(format!("({step})\u{a0}{percent:.1}%, {elongation}, {rate:.2}/s").replace('-', "−"));
    }
    for line in entries.chunks(15) {
        sheet.note(line.join("; ") + ".");
    }
}
