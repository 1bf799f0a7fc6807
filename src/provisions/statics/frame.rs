//! What the statics of every kind of bent share.
//!
//! Column lines are lettered from the left and tiers are numbered from the base. Level `n` is the top of tier `n`.

use crate::calc::unit::{IN, IN2, NONE};
use crate::calc::{Cite, Sheet, Value, method, sum};
use crate::provisions::readings;

const STATICS: Cite = method("Statics");

/// The forces that a brace can deliver.
#[derive(Clone, Copy)]
pub struct Overstrength<T> {
    pub tension: T,
    pub compression: T,
    /// What one of a pair carries while the other is at its greatest: in analysis 2, and in analysis 3.
    pub lesser_compression: Option<T>,
    pub lesser_tension: Option<T>,
    /// Both lesser forces act in analysis 2, and there is no third.
    pub are_together: bool,
}

impl<T> Overstrength<T> {
    pub fn of(tension: T, compression: T) -> Self {
        Self { tension, compression, lesser_compression: None, lesser_tension: None, are_together: false }
    }

    pub fn analyses(&self) -> usize {
        1 + usize::from(self.lesser_compression.is_some()) + usize::from(self.is_restrained())
    }

    /// The tension and compression of an analysis, counted from 0.
    pub fn pair(&self, analysis: usize) -> [&T; 2] {
        let tension = self.lesser_tension.as_ref().filter(|_| analysis == if self.are_together { 1 } else { 2 });
        let compression = self.lesser_compression.as_ref().filter(|_| analysis == 1);
        [tension.unwrap_or(&self.tension), compression.unwrap_or(&self.compression)]
    }

    /// Converts each force. `names` are for the four in order, and are handed over with them.
    pub fn map<N: Copy, U>(&self, names: [N; 4], mut convert: impl FnMut(N, &T) -> U) -> Overstrength<U> {
        Overstrength {
            tension: convert(names[0], &self.tension),
            compression: convert(names[1], &self.compression),
            lesser_compression: self.lesser_compression.as_ref().map(|force| convert(names[2], force)),
            lesser_tension: self.lesser_tension.as_ref().map(|force| convert(names[3], force)),
            are_together: self.are_together,
        }
    }

    /// Those of a buckling-restrained brace, and not of one that buckles.
    pub fn is_restrained(&self) -> bool {
        self.lesser_tension.is_some() && !self.are_together
    }
}

/// The greatest forces at one place, over every case.
#[derive(Clone, Copy)]
pub struct Axial<T> {
    pub compression: T,
    pub tension: T,
}

/// The sum of terms that are each added (true) or taken away.
pub fn total<'s>(terms: &[(bool, Value<'s>)]) -> Option<Value<'s>> {
    let (added, taken) = (terms.iter().filter(|term| term.0), terms.iter().filter(|term| !term.0));
    let added = added.map(|term| term.1).reduce(|sum, term| sum + term);
    taken.fold(added, |sum, &(_, term)| Some(sum.map_or_else(|| -term, |sum| sum - term)))
}

pub fn line_name(line: usize) -> char {
    char::from(b'A' + line as u8)
}

pub fn column_name(tier: usize, line: usize) -> String {
    format!("{}{}", line_name(line), tier + 1)
}

/// The beam at a level, or the panel under it.
pub fn bay_name(level: usize, bay: usize) -> String {
    format!("{}{}{level}", line_name(bay), line_name(bay + 1))
}

/// The height of a whole bent.
pub fn height<'s>(sheet: &'s Sheet, tiers: &[Value<'s>], cite: Cite) -> Value<'s> {
    sheet.step("H_b", "Height of the bent", sum(sheet, tiers.iter().copied()), IN, cite)
}

/// Each column's compression for a unit shear to the right that acts `height` above the cap, in proportion to its
/// distance from their center. It is empty if there is no overturning.
pub fn overturning<'s>(sheet: &'s Sheet, widths: &[Value<'s>], height: Value<'s>) -> Vec<Value<'s>> {
    if height.at_most(0.0).holds() == Some(true) {
        sheet.decide(height.at_most(0.0), "The load acts at the cap", "", STATICS);
        return Vec::new();
    }
    sheet.rely_on(readings::OVERTURNING);
    let on_line = |line: usize, name, label, formula, unit| {
        let letter = line_name(line).to_string();
        sheet.scoped(&letter, || sheet.step(name, format!("{label} {letter}"), formula, unit, STATICS))
    };
    let shares = if let [width] = widths[..] {
        vec![-(height / width), height / width]
    } else {
        let mut places = vec![on_line(0, "x", "Position of line", sheet.constant(0.0, IN), IN)];
        for (bay, width) in widths.iter().enumerate() {
            places.push(on_line(bay + 1, "x", "Position of line", places[bay] + *width, IN));
        }
        let center = sheet.step(
            "x_o",
            "Center of the columns",
            sum(sheet, places.iter().copied()) / places.len() as f64,
            IN,
            STATICS,
        );
        let spread = sum(sheet, places.iter().map(|x| (*x - center).squared()));
        let spread = sheet.step("J", "Sum of their squared distances", spread, IN2, STATICS);
        places.iter().map(|x| height * (*x - center) / spread).collect()
    };
    shares
        .into_iter()
        .enumerate()
        .map(|(line, share)| on_line(line, "c", "Force per unit shear, line", share, NONE))
        .collect()
}
