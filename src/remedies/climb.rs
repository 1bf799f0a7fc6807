//! Finds the nearest rung of a ladder at which a check passes. Interpolation only chooses which rung to try next.

use super::ladder::Ladder;
use super::trials::Spent;
use crate::real;

/// Enough to halve any ladder down to one rung, between guesses that come to nothing.
const MOST_TRIES: u32 = 40;

/// What became of a check at one value.
#[derive(Clone, Copy)]
pub enum Outcome {
    /// With the check's demand and capacity, if the check compares numbers.
    Passes(Option<[f64; 2]>),
    Fails(Option<[f64; 2]>),
    /// The value was refused, or the check was no longer made.
    Void,
}

#[derive(Clone, Copy)]
struct Point {
    rung: u32,
    sides: Option<[f64; 2]>,
}

impl Point {
    /// How far each of two points is from passing, by logarithms where they can be taken.
    fn excesses(self, other: Self) -> Option<([f64; 2], bool)> {
        let both = [self.sides?, other.sides?];
        let is_positive = both.as_flattened().iter().all(|side| *side > 0.0);
        let excess = |[demand, capacity]: [f64; 2]| {
            if is_positive { real::ln(demand / capacity) } else { demand - capacity }
        };
        Some((both.map(excess), is_positive))
    }

    /// The rung at which the sides would be equal, by a power law through two points or else a line.
    fn guess(self, other: Self, ladder: &Ladder) -> Option<u32> {
        let ([first, second], is_positive) = self.excesses(other)?;
        let ([from, to], share) = ([ladder.at(self.rung), ladder.at(other.rung)], first / (first - second));
        let is_power = is_positive && from > 0.0 && to > 0.0;
        let value = if is_power { from * real::powf(to / from, share) } else { from + (to - from) * share };
        (!value.is_nan()).then(|| ladder.reaching(value))
    }
}

/// A rung at which the check was seen to pass, where it was seen not to pass at the rung before. `sides` are those at rung 0.
pub fn climb(
    ladder: &Ladder,
    sides: Option<[f64; 2]>,
    mut try_at: impl FnMut(f64) -> Result<Outcome, Spent>,
) -> Result<Option<u32>, Spent> {
    let (mut low, mut high) = (Point { rung: 0, sides }, None::<Point>);
    // The answer is above `low` and below `end`, unless it is `high`.
    let (mut end, mut next) = (ladder.top + 1, 1);
    for tries in 1..=MOST_TRIES {
        if low.rung + 1 >= end {
            return Ok(high.map(|point| point.rung));
        }
        let rung = next.clamp(low.rung + 1, end - 1);
        let guess = match (try_at(ladder.at(rung))?, high) {
            (Outcome::Passes(sides), _) => {
                let point = Point { rung, sides };
                (high, end) = (Some(point), rung);
                low.guess(point, ladder)
            }
            (Outcome::Fails(sides), Some(high)) => {
                low = Point { rung, sides };
                low.guess(high, ladder)
            }
            (Outcome::Void, Some(_)) => {
                low = Point { rung, sides: None };
                None
            }
            (Outcome::Fails(sides), None) => {
                let point = Point { rung, sides };
                match low.excesses(point) {
                    Some(([before, after], _)) if (after - before).abs() < 1e-12 => return Ok(None),
                    Some(([before, after], _)) if after > before => {
                        end = rung;
                        None
                    }
                    None if low.sides.is_some() => {
                        end = rung;
                        None
                    }
                    _ => {
                        let guess = std::mem::replace(&mut low, point).guess(point, ladder);
                        // Without a slope, the next rung may give one. Failing that, the last is the best hope.
                        guess.or(Some(if sides.is_some() { rung + 1 } else { ladder.top }))
                    }
                }
            }
            (Outcome::Void, None) => {
                end = rung;
                None
            }
        };
        let is_slow = high.is_some() && tries > 5 && tries % 2 == 0;
        next = guess.filter(|_| !is_slow).unwrap_or(low.rung.midpoint(end));
    }
    Ok(None)
}
