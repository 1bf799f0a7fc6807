//! The fields of `project` that give its spectra, and that call for the program's own analyses.

use std::sync::Arc;

use super::declare::{Range, choice, columns, number, options, size, text};
use super::measures::*;
use super::{Field, Number, Text};

/// The id under which the analysis of the whole bridge is reported.
pub const ANALYSIS_ID: &str = "analysis";

options! {
    enum Method {
        Static = "equivalent static" | "ESA",
        UniformLoad = "uniform load",
        MultiMode = "multi-mode" | "modal" | "EDA",
    }
}

options! {
    enum Results {
        Given = "given",
        Computed = "computed",
    }
}

/// A design spectrum, point by point.
#[derive(Debug)]
pub struct Ordinates {
    /// The file or sheet, with its rows.
    pub source: String,
    /// Period in seconds and acceleration in g, by rising period.
    pub points: Vec<[f64; 2]>,
}

impl Ordinates {
    /// The two points between which a period lies.
    pub fn around(&self, period: f64) -> Option<[[f64; 2]; 2]> {
        let pair = self.points.windows(2).find(|pair| (pair[0][0]..=pair[1][0]).contains(&period))?;
        Some([pair[0], pair[1]])
    }

    pub fn at(&self, period: f64) -> Option<f64> {
        self.around(period).map(|[[t_1, s_1], [t_2, s_2]]| s_1 + (s_2 - s_1) * (period - t_1) / (t_2 - t_1))
    }

    /// The last of the highest points.
    pub fn peak(&self) -> [f64; 2] {
        self.points.iter().copied().max_by(|a, b| a[1].total_cmp(&b[1])).unwrap_or_default()
    }
}

/// What the reader found in the file that a field names.
#[derive(Debug, Default)]
pub struct Tabulated(pub Option<Arc<Ordinates>>);

impl super::declare::Slot for Tabulated {
    fn fill(_: &mut impl Iterator<Item = (Option<super::Datum>, super::Cell)>) -> Option<Self> {
        Some(Self::default())
    }
}

/// The spectrum of one earthquake.
#[derive(Clone, Copy)]
pub struct Hazard<'a> {
    pub s_ds: &'a Number,
    pub s_d1: &'a Number,
    pub table: Option<&'a Ordinates>,
}

columns! {
    struct Spectra {
        file: Field<Text> = text("spectrum",
            "A file or sheet of periods in s and accelerations in g, at 5% damping. Takes the place of `SDS` and \
             `SD1`.",
        ),
        part: Field<Text> = text("spectrum part",
            "The heading of the spectrum to use, if the file or sheet in `spectrum` has several.",
        ),
        table: Tabulated,
        functional_s_ds: Number = size("FEE SDS", ACCELERATION,
            "Spectral acceleration at 0.2 s in a functional evaluation earthquake, if the project has one.",
        ),
        functional_s_d1: Number = size("FEE SD1", ACCELERATION,
            "Spectral acceleration at 1.0 s in a functional evaluation earthquake, if the project has one.",
        ),
        functional_file: Field<Text> = text("FEE spectrum",
            "A file or sheet that takes the place of `FEE SDS` and `FEE SD1`.",
        ),
        functional_part: Field<Text> = text("FEE spectrum part",
            "The heading of the spectrum to use, if the file or sheet in `FEE spectrum` has several.",
        ),
        functional_table: Tabulated,
    }
}

columns! {
    struct Methods {
        demand: Field<Method> = choice::<Method>("demand analysis",
            "Has seiscalc find the displacement demands, by this method. Needs `spans`, except for `equivalent \
             static` on bents that stand alone.",
        ),
        pushover: Field<bool> = choice::<bool>("pushover", "Has seiscalc find the displacement capacity of each ductile steel bent and cross frame."),
        capacity_spectrum: Field<bool> = choice::<bool>("capacity spectrum",
            "Adds the capacity spectrum method to the `demand analysis` and `pushover`. An isolated bridge always \
             uses the method.",
        ),
        results: Field<Results> = choice::<Results>("results",
            "Which result is checked where a row gives one that seiscalc also finds. Both are printed. If blank, \
             `given`.",
        ),
        damping: Number = number("damping", DAMPING, Range::Between(0.005, 0.3),
            "Damping as a share of critical, in the `demand analysis`. If blank, the spectrum's 5%.",
        ),
        margin: Number = number("displacement margin", INCREASE,
            Range::AtLeast(1.0),
            "The capacity must be this many times a demand that seiscalc finds. If blank, 1.5 (NCHRP C5.1.2).",
        ),
    }
}

impl Methods {
    pub fn pushes(&self) -> bool {
        self.pushover.value == Some(true)
    }

    /// Whether a computed result is checked, in a row that does or does not give its own.
    pub fn takes_computed(&self, is_given: bool) -> bool {
        !is_given || self.results.value == Some(Results::Computed)
    }
}
