//! Units as people write them, US and SI.

use crate::calc::Unit;
use crate::calc::unit::{
    Dimension, GRAVITY, IN, KIP, KIP_IN, KIP_IN_PER_RAD, KIP_PER_IN, KSI, MILE, NONE, PER_IN, PER_SECOND, RAD, SECOND,
};
use crate::real;

const MM: f64 = 1.0 / 25.4;
/// A pound-force is exactly 4.4482216152605 N.
const NEWTON: f64 = 1.0 / 4_448.221_615_260_5;
const MPA: f64 = NEWTON / (MM * MM);

/// Spellings in lower case, what they measure, and their size in kip and inch.
const SIMPLE: &[(&[&str], &Unit, f64)] = &[
    (&["in", "inch", "inches", "\"", "”", "″"], IN, 1.0),
    (&["ft", "foot", "feet", "'", "’", "′"], IN, 12.0),
    (&["mm"], IN, MM),
    (&["cm"], IN, 10.0 * MM),
    (&["m"], IN, 1000.0 * MM),
    (&["kip", "kips", "k"], KIP, 1.0),
    (&["lb", "lbs", "lbf"], KIP, 0.001),
    (&["n"], KIP, NEWTON),
    (&["kn"], KIP, 1e3 * NEWTON),
    (&["mn"], KIP, 1e6 * NEWTON),
    (&["kgf"], KIP, 9.806_65 * NEWTON),
    // The tonne-force of analysis programs. A "ton" could be any of three, and is not known.
    (&["tonf", "tf"], KIP, 9_806.65 * NEWTON),
    (&["ksi"], KSI, 1.0),
    (&["psi"], KSI, 0.001),
    (&["ksf"], KSI, 1.0 / 144.0),
    (&["psf"], KSI, 0.001 / 144.0),
    (&["pa"], KSI, 1e-6 * MPA),
    (&["kpa"], KSI, 1e-3 * MPA),
    (&["mpa"], KSI, MPA),
    (&["gpa"], KSI, 1e3 * MPA),
    (&["klf"], KIP_PER_IN, 1.0 / 12.0),
    (&["plf"], KIP_PER_IN, 0.001 / 12.0),
    (&["kipft", "kft", "ftk"], KIP_IN, 12.0),
    (&["knm"], KIP_IN, 1e6 * NEWTON * MM),
];

/// Units that only one kind of column takes.
const SPECIAL: &[(&[&str], &Unit, f64)] = &[
    (&["-", "–", "unitless", "none", "ea", "each"], NONE, 1.0),
    (&["%", "percent"], NONE, 0.01),
    (&["rad", "radian", "radians"], RAD, 1.0),
    (&["deg", "degree", "degrees", "°"], RAD, std::f64::consts::PI / 180.0),
    (&["g"], GRAVITY, 1.0),
    (&["%g"], GRAVITY, 0.01),
    (&["m/s^2", "m/s2", "m/s²"], GRAVITY, 1.0 / 9.806_65),
    (&["s", "sec", "second", "seconds"], SECOND, 1.0),
    (&["1/s", "/s", "1/sec", "in/in/s", "in/in/sec"], PER_SECOND, 1.0),
    (&["%/s"], PER_SECOND, 0.01),
    (&["mi", "mile", "miles"], MILE, 1.0),
    (&["km"], MILE, 1.0 / 1.609_344),
];

#[derive(Debug, PartialEq, Eq)]
pub enum UnitFault {
    Unknown,
    WrongDimension,
}

/// How many of `target` make one of the written unit.
pub fn factor(written: &str, target: &Unit) -> Result<f64, UnitFault> {
    if written == target.plain {
        return Ok(1.0);
    }
    let written = written.trim().to_lowercase();
    let written =
        written.strip_prefix("sq").map_or(written.clone(), |length| format!("{}^2", length.trim_matches([' ', '.'])));
    let written = written.trim_end_matches('.');
    if let Some(&(_, unit, size)) = SPECIAL.iter().find(|(spellings, ..)| spellings.contains(&written)) {
        return if unit == target { Ok(size) } else { Err(UnitFault::WrongDimension) };
    }
    if let Some(moment) = written.strip_suffix("/rad") {
        let size = factor(moment, KIP_IN)?;
        return if target == KIP_IN_PER_RAD { Ok(size) } else { Err(UnitFault::WrongDimension) };
    }
    if let Some(length) = ["1/", "rad/", "/"].iter().find_map(|lead| written.strip_prefix(lead)) {
        let size = factor(length, IN)?;
        return if target == PER_IN { Ok(1.0 / size) } else { Err(UnitFault::WrongDimension) };
    }
    let (dimension, size) = compound(written).ok_or(UnitFault::Unknown)?;
    // A ratio of like units, such as in/in, is a plain number but not an angle.
    let fits = dimension == target.dimension && (dimension != Dimension::NONE || target == NONE);
    if fits { Ok(size) } else { Err(UnitFault::WrongDimension) }
}

/// Whether two factors are those of different units, and not of one unit in two spellings.
pub fn differ(one: f64, other: f64) -> bool {
    (one - other).abs() > 1e-12 * one
}

pub fn is_unit(written: &str) -> bool {
    factor(written, NONE) != Err(UnitFault::Unknown)
}

/// `kip-ft`, `kN/m`, `in^4`, `N/mm²`.
fn compound(text: &str) -> Option<(Dimension, f64)> {
    let Some((above, below)) = text.split_once('/') else {
        return product(text);
    };
    let (above, below) = (product(above)?, product(below)?);
    Some((above.0.over(below.0), above.1 / below.1))
}

fn product(text: &str) -> Option<(Dimension, f64)> {
    let text = text.replace(".^", "^").replace(".²", "²").replace(".2", "2");
    let parts: Vec<&str> = text.split(['-', '*', '·', '⋅', ' ', '.']).filter(|part| !part.is_empty()).collect();
    if !(1..=3).contains(&parts.len()) {
        return None;
    }
    parts.into_iter().try_fold((Dimension::NONE, 1.0), |(dimension, size), part| {
        let name = part.trim_end_matches(|c: char| c.is_numeric() || c == '^');
        let power: u8 = match part[name.len()..].trim_start_matches('^') {
            "" if name == part => 1,
            "2" | "²" => 2,
            "3" | "³" => 3,
            "4" | "⁴" => 4,
            "6" | "⁶" => 6,
            _ => return None,
        };
        let &(_, unit, one) = SIMPLE.iter().find(|(spellings, ..)| spellings.contains(&name))?;
        Some((dimension.times(unit.dimension.pow(power.into())?), size * real::powi(one, power.into())))
    })
}
