//! Numbers as they are printed: to significant figures, never to fixed decimals.

use std::fmt;

use crate::real;

/// The significant figures of a result, and of a substituted number unless the line needs more.
pub const FIGURES: u8 = 4;
/// Enough figures to print any `f64` exactly.
pub const ALL_FIGURES: u8 = 17;
/// An input with no more figures than this is printed as it was written.
const EXACT_FIGURES: u8 = 6;
/// Numbers from 10^-4 up to 10^7 are written out in full.
const PLAIN: std::ops::Range<i32> = -4..7;

const POWERS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
    1e21, 1e22,
];

/// A rounded number: `digits` × 10^`exponent`, with no trailing zeros in `digits`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    digits: i64,
    exponent: i32,
}

/// `value` × 10^`power`, with a single rounding, where the power of ten is itself exact.
fn shift(value: f64, power: i32) -> Option<f64> {
    let scale = POWERS.get(power.unsigned_abs() as usize)?;
    Some(if power < 0 { value / scale } else { value * scale })
}

impl Decimal {
    /// Rounds a finite number. One that is written out in full keeps every digit before the point.
    pub fn new(value: f64, figures: u8) -> Self {
        if value == 0.0 {
            return Self { digits: 0, exponent: 0 };
        }
        let magnitude = real::log10(value.abs()).floor() as i32;
        let whole = if PLAIN.contains(&magnitude) { magnitude + 1 } else { 0 };
        let figures = i32::from(figures.min(ALL_FIGURES)).max(whole);
        let exponent = magnitude + 1 - figures;
        let mut rounded = match shift(value, -exponent) {
            // The nudge rounds a written half away from zero, whichever way its binary form errs.
            Some(scaled) if figures <= 10 => Self { digits: (scaled * (1.0 + 1e-13)).round() as i64, exponent },
            _ => Self::by_formatting(value, figures),
        };
        while rounded.digits != 0 && rounded.digits % 10 == 0 {
            rounded = Self { digits: rounded.digits / 10, exponent: rounded.exponent + 1 };
        }
        rounded
    }

    fn by_formatting(value: f64, figures: i32) -> Self {
        let text = format!("{:.*e}", figures as usize - 1, value).replace('.', "");
        let (digits, exponent) = text.split_once('e').unwrap_or(("0", "0"));
        Self { digits: digits.parse().unwrap_or(0), exponent: exponent.parse::<i32>().unwrap_or(0) + 1 - figures }
    }

    /// The number that a reader would key in.
    pub fn value(self) -> f64 {
        match shift(self.digits as f64, self.exponent) {
            Some(value) if self.digits.abs() < 1 << 53 => value,
            _ => format!("{}e{}", self.digits, self.exponent).parse().unwrap_or(f64::NAN),
        }
    }

    pub fn is_negative(self) -> bool {
        self.digits < 0
    }

    /// The number with one digit before the point, and its power of ten, if it is too large or small to write out.
    pub fn scientific(self) -> Option<(Self, i32)> {
        let places = self.digits.unsigned_abs().checked_ilog10()? as i32;
        let power = places + self.exponent;
        (!PLAIN.contains(&power)).then_some((Self { digits: self.digits, exponent: -places }, power))
    }

    pub fn write(self, out: &mut String) {
        if let Some((mantissa, power)) = self.scientific() {
            mantissa.write(out);
            out.push('e');
            out.push_str(&power.to_string());
            return;
        }
        if self.is_negative() {
            out.push('-');
        }
        let mut buffer = [0; 32];
        let mut start = buffer.len();
        let mut put = |byte: u8| {
            start -= 1;
            buffer[start] = byte;
        };
        (0..self.exponent).for_each(|_| put(b'0'));
        let (mut rest, mut place) = (self.digits.unsigned_abs(), self.exponent.min(0));
        while rest > 0 || place <= 0 {
            put(b'0' + (rest % 10) as u8);
            rest /= 10;
            place += 1;
            if place == 0 {
                put(b'.');
            }
        }
        out.extend(buffer[start..].iter().map(|&byte| char::from(byte)));
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.write(&mut text);
        f.write_str(&text)
    }
}

/// An input or a constant: whole if it has few figures (1.0625), and otherwise rounded like a result.
pub fn exact(value: f64, figures: u8) -> Decimal {
    let whole = Decimal::new(value, EXACT_FIGURES.max(figures));
    if (whole.value() - value).abs() <= 1e-12 * value.abs() { whole } else { Decimal::new(value, figures) }
}

/// A ratio to two decimals. One that fails never prints as 1.00, and a small one never as 0.00.
pub fn ratio(ratio: f64, passes: bool) -> String {
    match ratio {
        _ if !passes && ratio < 1.01 => "1.01".into(),
        _ if ratio >= 1000.0 => Decimal::new(ratio, 3).to_string(),
        _ if ratio < 0.01 => Decimal::new(ratio, 1).to_string(),
        _ => format!("{ratio:.2}"),
    }
}
