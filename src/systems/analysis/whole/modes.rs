//! Prints the model of the whole bridge: its assumptions, its modes and its equilibrium.

use super::{DeckMass, Model, SPINE, Solution};
use crate::calc::unit::{GRAVITY, IN, KIP, NONE, SECOND};
use crate::calc::{Listed, Value};
use crate::documents::nchrp;
use crate::model::{Direction, Directions, Method};
use crate::provisions::nchrp::elastic::OneMode;
use crate::provisions::nchrp::rules;
use crate::provisions::spectrum::{self, MarkedPeriod, On};
use crate::provisions::{equilibrium, questions};
use crate::systems::analysis::layout::ELEMENTS;
use crate::systems::analysis::respond::{Mode, SolvedModel};

/// The mode has at least this share of the mass, in one direction or the other.
fn has_share(mode: &Mode, share: f64) -> bool {
    mode.masses.across >= share || mode.masses.along >= share
}

fn percent(share: f64) -> Listed {
    Listed::from((1000.0 * share).round() / 10.0)
}

/// The most that the reactions differ from a lateral load of the weight, as a share of the weight.
fn reaction_error(models: &[SolvedModel]) -> f64 {
    let mut greatest = 0.0_f64;
    for model in models {
        for direction in Direction::BOTH {
            greatest = greatest.max((model.under_weight[direction].reaction / model.weight - 1.0).abs());
        }
    }
    greatest
}

/// The least share of the mass that the modes of any model have.
fn modal_mass(models: &[SolvedModel], direction: Direction) -> f64 {
    let shares = models.iter().map(|model| model.modes.iter().map(|mode| mode.masses[direction]).sum::<f64>());
    shares.fold(1.0, f64::min)
}

impl<'s> Model<'_, 's> {
    /// Prints the solution for the design earthquake, and returns the mass of the model.
    pub(super) fn print(&self, solution: &Solution<'_, 's>, g: Value<'s>) -> DeckMass<'s> {
        let (sheet, method) = (self.sheet, solution.earthquake.method);
        sheet.heading("The model and its modes");
        if let Ok(models) = solution.models() {
            self.print_assumptions(models);
            if let [closed, open] = models {
                self.print_modes("Modes, with the joints closed", closed, method);
                self.print_modes("Modes, with the joints open", open, method);
            } else {
                self.print_modes("Modes", &models[0], method);
            }
        }
        self.plot_spectrum(solution);
        let cite = if method == Method::UniformLoad { nchrp("Eq. C5.4.2.2-2") } else { SPINE };
        let weight = sheet.found("W", "Weight of the model", solution.closed().map(|model| model.weight), KIP, cite);
        let mass = DeckMass { weight, g };
        equilibrium::check(sheet, equilibrium::MODEL, solution.models().map(reaction_error), SPINE);
        if let Ok(closed) = solution.closed() {
            self.print_backfill(closed);
        }

        let mut length = None;
        if method == Method::UniformLoad {
            let found = solution.closed().map(|model| model.length);
            length = Some(sheet.found("L", "Length of the bridge", found, IN, SPINE));
        }
        for direction in Direction::BOTH {
            sheet.heading(format!("The earthquake {}", direction.phrase()));
            sheet.scoped(direction.subscript(), || {
                if method == Method::MultiMode {
                    let share = solution.models().map(|models| modal_mass(models, direction));
                    let share = sheet.found("m", "Share of the mass in the modes", share, NONE, SPINE);
                    rules::modal_mass(sheet, direction, share);
                } else {
                    self.print_one_mode(solution, direction, mass, length);
                }
                self.check_frame_periods(solution, direction);
            });
        }
        mass
    }

    fn print_assumptions(&self, models: &[SolvedModel]) {
        let sheet = self.sheet;
        let spans = format!(
            "Each span is {ELEMENTS} beams on its center of mass, with inertia in translation and in roll. \
             There are {} nodes",
            models[0].nodes
        );
        sheet.remark(&spans, nchrp("C5.3.2"));
        sheet.note(
            "Each pier is springs in its own skewed axes, with P-Δ. Bearings act along and square to the centerline. \
             They are rigid vertically, and hinge about their own line and in plan. Keys and integral caps are rigid, \
             and the deck is level.",
        );
        sheet.note(
            "The earthquake acts along the chord between the ends, and across it. The two combine as 100% and 30%.",
        );
        if models.len() > 1 {
            sheet.remark(
                "One model has the joints closed and the backfill bearing, and another has the joints open. \
                 The worse result governs",
                nchrp("C5.3.7"),
            );
        }
        sheet.ask(questions::BRIDGE_MODEL);
    }

    fn print_modes(&self, title: &'static str, model: &SolvedModel, method: Method) {
        let is_modal = method == Method::MultiMode;
        let mut columns = vec![
            ("Mode", None),
            ("Period", Some(SECOND)),
            ("Mass across (%)", Some(NONE)),
            ("Mass along (%)", Some(NONE)),
            ("Sum across (%)", Some(NONE)),
            ("Sum along (%)", Some(NONE)),
        ];
        if is_modal {
            columns.extend([("Sa", Some(GRAVITY)), ("Damping", Some(NONE))]);
        }
        let (mut rows, mut total) = (Vec::new(), Directions { across: 0.0, along: 0.0 });
        for (index, mode) in model.modes.iter().enumerate() {
            total.across += mode.masses.across;
            total.along += mode.masses.along;
            let mut row: Vec<Listed> = vec![(index + 1).to_string().into(), mode.period.into()];
            row.extend([mode.masses.across, mode.masses.along, total.across, total.along].map(percent));
            if is_modal {
                row.extend([mode.acceleration, mode.damping].map(Listed::from));
            }
            if index < 4 || has_share(mode, 0.005) {
                rows.push(row);
            }
        }
        self.sheet.list(title, &columns, rows);
        let how = if is_modal { "are combined by CQC" } else { "were found, for comparison" };
        self.sheet.note(format!(
            "{} modes {how}. Beyond the fourth, a mode with less than 0.5% of the mass is not listed.",
            model.modes.len()
        ));
    }

    /// Marks each mode that has 5% of the mass.
    fn plot_spectrum(&self, solution: &Solution<'_, 's>) {
        let mut marked = Vec::new();
        if let Ok(closed) = solution.closed() {
            for (index, mode) in closed.modes.iter().enumerate() {
                if has_share(mode, 0.05) {
                    marked.push(MarkedPeriod { name: (index + 1).to_string(), period: mode.period });
                }
            }
        }
        spectrum::plot(self.sheet, &self.bridge.project, &marked);
    }

    fn print_backfill(&self, closed: &SolvedModel) {
        let sheet = self.sheet;
        for modeled in &self.supports {
            let Some(fill) = closed.backfill[modeled.site.position] else { continue };
            sheet.scoped(&modeled.tag, || {
                let label = "Deck displacement over the backfill's yield displacement";
                sheet.found("R_A", label, Ok(fill.displacement_ratio), NONE, SPINE);
                let label = "Residual share of backfill stiffness (the model takes half)";
                sheet.found("r_res", label, Ok(fill.residual), NONE, SPINE);
            });
        }
    }

    /// Only the uniform load method has the `length` of the bridge.
    fn print_one_mode(
        &self,
        solution: &Solution<'_, 's>,
        direction: Direction,
        mass: DeckMass<'s>,
        length: Option<Value<'s>>,
    ) {
        let (sheet, earthquake) = (self.sheet, solution.earthquake);
        let label = if length.is_some() {
            "Greatest displacement under the trial load"
        } else {
            "Mean displacement under a lateral load of W"
        };
        let displacement = solution.closed().map(|model| model.static_displacement[direction]);
        let displacement = sheet.found("v_s", label, displacement, IN, SPINE);
        let mode = OneMode { weight: mass.weight, g: mass.g, length: length.unwrap_or(displacement), displacement };
        earthquake.one_mode(On::of_hazard(sheet, earthquake.hazard), mode);
    }

    /// The frames move apart only in the model with the joints open.
    fn check_frame_periods(&self, solution: &Solution<'_, 's>, direction: Direction) {
        let sheet = self.sheet;
        let Ok(models) = solution.models() else { return };
        let Some(open) = models.iter().find(|model| !model.is_closed) else { return };
        let mut periods = Vec::new();
        for (index, period) in open.under_weight[direction].frame_periods.iter().enumerate() {
            let number = (index + 1).to_string();
            let label = format!("Period of frame {number}");
            periods.push(sheet.scoped(&number, || sheet.found("T_f", label, Ok(*period), SECOND, SPINE)));
        }
        rules::frames(sheet, direction, &periods);
    }
}
