//! Articles 5.4.4.2 and 5.4.4.3: the two loading sequences.

use crate::calc::unit::{IN, NONE};
use crate::calc::{Cite, Sheet, Value, ceil, max, number};
use crate::documents::{aisc, sdssb};
use crate::provisions::readings;

pub const STANDARD: Cite = aisc("341-10 K3").unconfirmed();
/// The least cumulative inelastic deformation of sequence 1, over the yield deformation.
pub const CUMULATIVE: f64 = 250.0;
/// Sequence 1 has two cycles at yield, and then two at each of these multiples of the design deformation.
const AMPLITUDES: [f64; 4] = [0.5, 1.0, 1.5, 2.0];

/// Table C5.4.4.3-1: the core strain at each peak in percent, and the size of the strain rate that leads to it.
#[rustfmt::skip]
pub const NEAR_FAULT: [(f64, f64); 45] = [
    (-0.2, 0.01), (0.3, 0.01), (-0.2, 0.03), (0.3, 0.02), (-0.6, 0.03), (0.4, 0.04), (-0.6, 0.09), (0.9, 0.10), (-1.0, 0.13),
    (1.0, 0.14), (-1.7, 0.18), (5.0, 0.30), (-3.5, 0.30), (3.3, 0.31), (-3.0, 0.21), (2.4, 0.17), (-0.5, 0.14), (1.7, 0.13),
    (-0.3, 0.11), (1.7, 0.11), (-0.3, 0.11), (1.6, 0.11), (-0.1, 0.07), (1.6, 0.07), (0.0, 0.07), (1.4, 0.07), (0.1, 0.04),
    (1.3, 0.04), (0.1, 0.04), (1.2, 0.04), (0.2, 0.02), (1.1, 0.01), (0.2, 0.01), (1.1, 0.01), (0.3, 0.01), (1.0, 0.01),
    (0.3, 0.01), (1.0, 0.01), (0.4, 0.01), (0.9, 0.01), (0.5, 0.01), (0.9, 0.01), (0.5, 0.01), (0.8, 0.01), (0.6, 0.01),
];

/// The peaks of sequence 1 before any further cycles, beginning in tension.
pub fn far_fault_peaks(at_yield: f64, design: f64) -> Vec<f64> {
    let amplitudes = [at_yield].into_iter().chain(AMPLITUDES.map(|share| share * design));
    amplitudes.flat_map(|peak| [peak, -peak, peak, -peak]).collect()
}

pub fn near_fault_peaks(core_length: f64) -> Vec<f64> {
    NEAR_FAULT.iter().map(|(percent, _)| percent / 100.0 * core_length).collect()
}

/// Sequence 1, for the special provisions.
pub fn print_far_fault<'s>(sheet: &'s Sheet, at_yield: Value<'s>, design: Value<'s>) {
    sheet.rely_on(readings::FAR_FAULT_SEQUENCE);
    sheet.remark("Two cycles at the yield deformation, then two at each of these", sdssb("5.4.4.2"));
    let peaks = [("Delta_1", 0), ("Delta_2", 1), ("Delta_3", 2), ("Delta_4", 3)]
        .map(|(name, at)| sheet.step(name, "Amplitude of two cycles", AMPLITUDES[at] * design, IN, STANDARD));
    let beyond = |peak: Value<'s>| max(peak / at_yield - 1.0, 0.0);
    let reached = 8.0 * crate::calc::sum(sheet, peaks.map(beyond));
    let reached = sheet.step("eta_o", "Their cumulative ductility, without hardening", reached, NONE, STANDARD);
    if peaks[2].above(at_yield).holds() == Some(true) {
        let more = ceil(max(CUMULATIVE - reached, 0.0) / (4.0 * (peaks[2] / at_yield - 1.0)));
        sheet.step("n_c", "Least further cycles at the third amplitude", more, NONE, sdssb("5.4.4.2"));
    }
}

/// Sequence 2, for the special provisions.
pub fn print_near_fault<'s>(sheet: &'s Sheet, core_length: Value<'s>) {
    let peak = sheet.step("Delta_max", "Greatest elongation in the test", 0.05 * core_length, IN, sdssb("5.4.4.3"));
    let Some(length) = peak.known().and(core_length.known()) else { return };
    sheet.remark(
        "Each peak's core strain, its elongation in inches and, for a dynamic test, its strain rate",
        sdssb("Table C5.4.4.3-1"),
    );
    let describe = |((percent, rate), step): (&(f64, f64), usize)| {
        let elongation = number::Decimal::new(percent / 100.0 * length, 3);
        format!("({step})\u{a0}{percent:.1}%, {elongation}, {rate:.2}/s").replace('-', "−")
    };
    let peaks: Vec<String> = NEAR_FAULT.iter().zip(1..).map(describe).collect();
    peaks.chunks(15).for_each(|line| sheet.note(line.join("; ") + "."));
}
