//! The project's design spectrum: a table, or level at S_DS and then falling as S_D1/T.

use crate::analysis::GRAVITY;
use crate::calc::unit::{self, IN_PER_S2, SECOND};
use crate::calc::{Caption, Cite, Curve, Plot, Sheet, Unknown, Value, max, method, min};
use crate::model::{Hazard, Ordinates, Project};
use crate::real;

/// The least and greatest periods, in seconds, between which a search looks.
pub const PERIODS: [f64; 2] = [1e-4, 100.0];
pub const MAGNIFIED: &str = "Solved: the period whose displacement, with Rd, is the limit";
/// A table that starts at this period or less starts at the ground's acceleration.
const RIGID: f64 = 0.01;

/// A spectrum on a sheet. Its table outlives the sheet of a search's trials, and so has a lifetime of its own.
#[derive(Clone, Copy)]
pub struct On<'s, 'a> {
    pub s_ds: Value<'s>,
    pub s_d1: Value<'s>,
    pub table: Option<&'a Ordinates>,
    /// A search may stray beyond the table, as long as its answer does not.
    is_trial: bool,
}

pub type Spectrum<'s> = On<'s, 's>;

pub fn gravity(sheet: &Sheet) -> Value<'_> {
    sheet.lookup("g", "Acceleration of gravity", GRAVITY, IN_PER_S2, method("Standard gravity"))
}

/// The acceleration at a period, on straight lines between the points of a table.
fn interpolate<'s>(table: &Ordinates, period: Value<'s>, is_trial: bool) -> Value<'s> {
    let sheet = period.sheet();
    let Some(known) = period.known() else { return period.numeric() };
    let seconds = |period| sheet.constant(period, SECOND);
    if let Some([[t_1, s_1], [t_2, s_2]]) = table.around(known) {
        return s_1 + (sheet.number(s_2) - s_1) * (period - seconds(t_1)) / (seconds(t_2) - seconds(t_1));
    }
    let [t_first, s_first] = table.points[0];
    let [t_last, s_last] = table.points[table.points.len() - 1];
    if known < t_first && (is_trial || t_first <= RIGID) {
        sheet.number(s_first)
    } else if is_trial {
        s_last * seconds(t_last) / period
    } else {
        let cause =
            format!("the period of {known:.3} s is outside the spectrum, which runs from {t_first} to {t_last} s");
        sheet.out_of_range(cause, unit::NONE)
    }
}

impl<'s, 'a> On<'s, 'a> {
    pub fn of(sheet: &'s Sheet, project: &'a Project) -> Self {
        Self::of_hazard(sheet, project.design_hazard())
    }

    pub fn of_hazard(sheet: &'s Sheet, hazard: Hazard<'a>) -> Self {
        let Hazard { s_ds, s_d1, table } = hazard;
        Self {
            s_ds: sheet.input("S_DS", "Spectral acceleration at 0.2 s", s_ds),
            s_d1: sheet.input("S_D1", "Spectral acceleration at 1.0 s", s_d1),
            table,
            is_trial: false,
        }
    }

    /// The spectrum on the sheet of a search's trials, from the copies of S_DS and S_D1.
    pub fn on_trial<'t>(self, s_ds: Value<'t>, s_d1: Value<'t>) -> On<'t, 'a> {
        On { s_ds, s_d1, table: self.table, is_trial: true }
    }

    /// A period that a search found, provided that the spectrum reaches it.
    pub fn within(self, period: Value<'s>) -> Value<'s> {
        let acceleration = self.acceleration(period);
        if self.table.is_some() && acceleration.known().is_none() { acceleration * period } else { period }
    }

    /// The spectral acceleration, in g. Without a table, the rise to the plateau at the shortest periods is not counted on.
    pub fn acceleration(self, period: Value<'s>) -> Value<'s> {
        match self.table {
            Some(table) => interpolate(table, period, self.is_trial),
            None => min(self.s_ds, self.s_d1 / period.numeric()),
        }
    }

    /// The greatest acceleration.
    pub fn plateau(self) -> Value<'s> {
        self.table.map_or(self.s_ds, |table| self.s_ds.sheet().number(table.peak()[1]))
    }

    /// The branch that falls from the plateau. It is no less than the plateau at shorter periods.
    pub fn falling(self, period: Value<'s>) -> Value<'s> {
        match self.table {
            Some(table) if period.known().is_some_and(|period| period < table.peak()[0]) => self.plateau(),
            Some(_) => self.acceleration(period),
            None => self.s_d1 / period.numeric(),
        }
    }

    pub fn displacement(self, period: Value<'s>, g: Value<'s>) -> Value<'s> {
        self.acceleration(period) * g * (period / (2.0 * period.sheet().pi())).squared()
    }

    /// The period below which displacements are magnified: SDSSB Eq. 3.1.3-2.
    pub fn short_periods(self) -> Value<'s> {
        self.s_ds.sheet().constant(1.25, SECOND) * (self.s_d1 / self.s_ds)
    }

    /// SDSSB Eq. 3.1.3-1, without its floor of 1.
    pub fn magnification(corner: Value<'s>, period: Value<'s>, mu: Value<'s>) -> Value<'s> {
        (1.0 - 1.0 / mu) * (corner / period) + 1.0 / mu
    }

    /// Rd of SDSSB Eq. 3.1.3-1, at a ductility `mu`.
    pub fn magnifier(self, period: Value<'s>, mu: Value<'s>) -> Value<'s> {
        max(Self::magnification(self.short_periods(), period, mu), 1.0)
    }

    /// The period at which the magnified displacement reaches `limit`. A ductility `mu` of 1 magnifies nothing.
    pub fn longest_period(
        self,
        caption: Caption,
        cite: Cite,
        limit: Value<'s>,
        g: Value<'s>,
        mu: Value<'s>,
    ) -> Value<'s> {
        let unknown = Unknown {
            name: caption.name,
            label: caption.label,
            unit: SECOND,
            cite,
            between: PERIODS,
            otherwise: "no period gives that displacement",
        };
        self.within(limit.sheet().solve(unknown, &[self.s_ds, self.s_d1, limit, g, mu], |copy, period| {
            let spectrum = self.on_trial(copy.of(self.s_ds), copy.of(self.s_d1));
            spectrum.magnifier(period, copy.of(mu)) * spectrum.displacement(period, copy.of(g)) - copy.of(limit)
        }))
    }

    /// The points of the plot, out to the period `end` or as far as the table goes.
    fn points(self, end: f64) -> Option<Vec<[f64; 2]>> {
        if let Some(table) = self.table {
            let within = table.points.iter().copied().filter(|point| point[0] < end);
            return Some(within.chain(table.at(end).map(|last| [end, last])).collect());
        }
        let (s_ds, s_d1) = self.s_ds.known().zip(self.s_d1.known())?;
        let corner = (s_d1 / s_ds).min(end);
        let falling = (0..=24).map(|count| corner * real::powf(end / corner, f64::from(count) / 24.0));
        Some([[0.0, s_ds]].into_iter().chain(falling.map(|period| [period, s_ds.min(s_d1 / period)])).collect())
    }
}

/// The period of a mode that is marked on the plot of the spectrum.
pub struct MarkedPeriod {
    pub name: String,
    pub period: f64,
}

/// Plots the project's spectra, with these periods marked on the design spectrum.
pub fn plot(sheet: &Sheet, project: &Project, marked: &[MarkedPeriod]) {
    let scratch = sheet.trial();
    let design = On::of(&scratch, project);
    let end = marked.iter().map(|mark| 1.3 * mark.period).fold(3.0, f64::max);
    let mut spectra = vec![("Design", design)];
    if let Some(hazard) = project.functional_hazard() {
        spectra.push(("Functional", On::of_hazard(&scratch, hazard)));
    }
    let mut curves = Vec::new();
    for (name, spectrum) in spectra {
        if let Some(table) = spectrum.table {
            let (count, source) = (table.points.len(), &table.source);
            sheet.note(format!("{name} spectrum: the {count} points of {source}, with straight lines between them."));
        }
        if let Some(points) = spectrum.points(end) {
            curves.push(Curve { name, points });
        }
    }
    if curves.is_empty() {
        return;
    }
    let mut points = Vec::new();
    for mark in marked {
        if let Some(acceleration) = design.acceleration(scratch.constant(mark.period, SECOND)).known() {
            points.push((mark.name.clone(), [mark.period, acceleration]));
        }
    }
    let title =
        if marked.is_empty() { "Spectrum at 5% damping" } else { "Spectrum at 5% damping, with the modes by number" };
    sheet.draw(Plot {
        title: title.into(),
        axes: [("Period", SECOND), ("Spectral acceleration", unit::GRAVITY)],
        curves,
        marks: Vec::new(),
        points,
    });
}
