//! Prints the model of the whole bridge: its assumptions, its modes and its equilibrium.

use super::{DIRECTIONS, Model, SPINE, Solution, pick};
use crate::calc::unit::{GRAVITY, IN, KIP, NONE, SECOND};
use crate::calc::{Listed, Value};
use crate::documents::nchrp;
use crate::model::Method;
use crate::provisions::nchrp::elastic::OneMode;
use crate::provisions::nchrp::rules;
use crate::provisions::spectrum::{self, On};
use crate::provisions::{equilibrium, questions};
use crate::systems::analysis::layout::ELEMENTS;
use crate::systems::analysis::respond::{Earthquake, Found};

impl<'s> Model<'_, 's> {
    fn print_assumptions(&self, models: &[Found]) {
        let sheet = self.sheet;
        let spans = format!(
            "Each span is {ELEMENTS} beams on its center of mass, with inertia in translation and in roll. There are {} nodes",
            models[0].nodes
        );
        sheet.remark(&spans, nchrp("C5.3.2"));
        sheet.note("Each pier is springs in its own skewed axes, with P-Δ. Bearings act along and square to the centerline. They are \
                    rigid vertically, and hinge about their own line and in plan. Keys and integral caps are rigid, and the deck is level.");
        sheet.note(
            "The earthquake acts along the chord between the ends, and across it. The two combine as 100% and 30%.",
        );
        if models.len() > 1 {
            sheet.remark(
                "One model has the joints closed and the backfill bearing, and another has them open. The worse counts",
                nchrp("C5.3.7"),
            );
        }
        sheet.ask(questions::BRIDGE_MODEL);
    }

    fn print_modes(&self, model: &Found, is_modal: bool, title: &'static str) {
        let mut totals = [0.0; 2];
        let rows = model.modes.iter().zip(1..).filter_map(|(mode, number): (_, u32)| {
            totals = [0, 1].map(|way| totals[way] + mode.masses[way]);
            let shares =
                mode.masses.into_iter().chain(totals).map(|share| Listed::from((1000.0 * share).round() / 10.0));
            let spectral = [mode.acceleration, mode.damping].into_iter().filter(|_| is_modal).map(Listed::from);
            let row =
                [number.to_string().into(), mode.period.into()].into_iter().chain(shares).chain(spectral).collect();
            (number <= 4 || mode.masses.iter().any(|share| *share >= 0.005)).then_some(row)
        });
        let plain = |name| (name, Some(NONE));
        let columns = [
            ("Mode", None),
            ("Period", Some(SECOND)),
            plain("Mass across (%)"),
            plain("Mass along (%)"),
            plain("Sum across (%)"),
            plain("Sum along (%)"),
            ("Sa", Some(GRAVITY)),
            plain("Damping"),
        ];
        self.sheet.list(title, &columns[..if is_modal { 8 } else { 6 }], rows);
        let how = if is_modal { "are combined by CQC" } else { "were found, for comparison" };
        self.sheet.note(format!(
            "{} modes {how}. Beyond the fourth, those with less than 0.5% of the mass are not listed.",
            model.modes.len()
        ));
    }

    /// Returns the weight of the model.
    pub(super) fn print(&self, solution: &Solution<'s>, earthquake: Earthquake<'_>, g: Value<'s>) -> Value<'s> {
        let (sheet, is_modal) = (self.sheet, earthquake.method == Method::MultiMode);
        sheet.heading("The model and its modes");
        if let Ok(models) = solution {
            self.print_assumptions(models);
            let titles = if models.len() == 1 {
                ["Modes"; 2]
            } else {
                ["Modes, with the joints closed", "Modes, with the joints open"]
            };
            models.iter().zip(titles).for_each(|(model, title)| self.print_modes(model, is_modal, title));
        }
        let marked = solution
            .iter()
            .flat_map(|models| models[0].modes.iter().zip(1..))
            .filter(|(mode, _)| mode.masses.iter().any(|share| *share >= 0.05));
        spectrum::plot(
            sheet,
            &self.bridge.project,
            &marked.map(|(mode, number): (_, u32)| (number.to_string(), mode.period)).collect::<Vec<_>>(),
        );
        let cite = if earthquake.method == Method::UniformLoad { nchrp("Eq. C5.4.2.2-2") } else { SPINE };
        let weight = sheet.found(("W", "Weight of the model"), pick(solution, |models| models[0].weight), KIP, cite);
        let errors = |models: &[Found]| {
            models
                .iter()
                .flat_map(|one| one.reactions.map(|reaction| (reaction / one.weight - 1.0).abs()))
                .fold(0.0, f64::max)
        };
        equilibrium::check(sheet, equilibrium::MODEL, pick(solution, errors), SPINE);

        let ratios = solution.iter().flat_map(|models| self.described.iter().zip(&models[0].backfill));
        for (described, [ratio, residual]) in ratios.filter_map(|(described, fill)| Some((described, (*fill)?))) {
            sheet.scoped(&described.tag, || {
                sheet.found(("R_A", "Displacement over that which yields the fill"), Ok(ratio), NONE, SPINE);
                sheet.found(
                    ("r_res", "Share of its stiffness that is left, of which the model has half"),
                    Ok(residual),
                    NONE,
                    SPINE,
                );
            });
        }
        let length = (earthquake.method == Method::UniformLoad)
            .then(|| sheet.found(("L", "Length of the bridge"), pick(solution, |models| models[0].length), IN, SPINE));
        for (way, (direction, tag)) in DIRECTIONS.into_iter().enumerate() {
            sheet.heading(format!("The earthquake {direction}"));
            sheet.scoped(tag, || {
                if is_modal {
                    let share = |models: &[Found]| {
                        models
                            .iter()
                            .map(|one| one.modes.iter().map(|mode| mode.masses[way]).sum::<f64>())
                            .fold(1.0, f64::min)
                    };
                    rules::modal_mass(
                        sheet,
                        direction,
                        sheet.found(("m", "Share of the mass in the modes"), pick(solution, share), NONE, SPINE),
                    );
                } else {
                    let label = if length.is_some() {
                        "Greatest displacement under the trial load"
                    } else {
                        "Mean displacement under a lateral load of W"
                    };
                    let displacement =
                        sheet.found(("v_s", label), pick(solution, |models| models[0].displacements[way]), IN, SPINE);
                    earthquake.one_mode(
                        On::of_hazard(sheet, earthquake.hazard),
                        OneMode { weight, g, length: length.unwrap_or(displacement), displacement },
                    );
                }
                let periods = solution
                    .iter()
                    .filter_map(|models| models.iter().find(|one| !one.is_closed))
                    .flat_map(|open| &open.periods[way]);
                let period = |(period, number): (&f64, u32)| {
                    sheet.scoped(&number.to_string(), || {
                        sheet.found(("T_f", format!("Period of frame {number}")), Ok(*period), SECOND, SPINE)
                    })
                };
                rules::frames(sheet, direction, &periods.zip(1..).map(period).collect::<Vec<_>>());
            });
        }
        weight
    }
}
