//! A deck truss, which checks the ductile panels at its ends or has them sized.

use super::truss_panel::{GivenDevice, PanelDrift, TrussPanelLayout};
use crate::calc::unit::{IN, KIP, KIP_PER_IN, NONE};
use crate::calc::{Gap, Rule, Sheet, Value};
use crate::documents::diaphragms;
use crate::model::{Bridge, PanelPlace, TrussRow};
use crate::provisions::diaphragms::girders;
use crate::provisions::diaphragms::panel::Opening;
use crate::provisions::diaphragms::response::{Span, SpanCells};
use crate::provisions::diaphragms::truss::{self, ByPanel, ProvidedPanel, TrussLimits, TrussTargets};
use crate::provisions::diaphragms::truss_panel::PanelTarget;
use crate::provisions::questions;
use crate::systems::frames::{DuctileMembers, Places};

const PANELS: Rule = Rule::new("truss-panels", "Ductile panels in both load paths", diaphragms("2"));

/// The panels of one truss. The tables may lack either.
type Panels<'a, 's> = ByPanel<Option<&'a TrussPanelLayout<'s>>>;

/// A truss, worked as far as the limits on its panels.
struct Truss<'s> {
    sheet: &'s Sheet,
    row: &'s TrussRow,
    span: Span<'s>,
    limits: TrussLimits<'s>,
}

/// A panel whose device is given.
#[derive(Clone, Copy)]
struct GivenPanel<'a, 's> {
    layout: &'a TrussPanelLayout<'s>,
    given: GivenDevice<'s>,
}

impl<'a, 's> GivenPanel<'a, 's> {
    fn of(layout: Option<&'a TrussPanelLayout<'s>>) -> Option<Self> {
        let layout = layout?;
        Some(Self { layout, given: layout.given? })
    }

    /// Carries the panel's properties, with its overstrength `v_o`, to the sheet of its truss.
    fn carry_to(&self, truss_sheet: &'s Sheet, noun: &str, v_o: Value<'s>) -> ProvidedPanel<'s> {
        let carry = |name, property: &str, value, unit| {
            truss_sheet.carry(name, format!("{property} of {noun}"), &self.layout.sheet.export(value, unit))
        };
        ProvidedPanel {
            strength: carry("V_n", "Strength", self.given.device.lateral_strength, KIP),
            overstrength: carry("V_o", "Overstrength", v_o, KIP),
            stiffness: carry("K", "Stiffness", self.given.panel_stiffness, KIP_PER_IN),
        }
    }
}

/// Says that the truss needs another row in `truss_panels`.
fn absent_panel(row: &TrussRow) -> Gap {
    Gap::Input { table: "truss_panels", column: "place", row: row.id.value.clone() }
}

fn check_conditions(sheet: &Sheet, bridge: &Bridge, row: &TrussRow, panels: Panels<'_, '_>) {
    sheet.heading("Conditions of use");
    if let (Some(end), Some(lower)) = (panels.end, panels.lower) {
        sheet.check(PANELS).finds(true, format!("The panels are worked as {} and {}.", end.inputs.id, lower.inputs.id));
    } else {
        sheet.check(PANELS).noting("The truss needs an end panel and a lower panel.").lacks(absent_panel(row));
    }
    girders::straight(sheet, &bridge.project);
    sheet.ask(questions::TRUSS_CONDITIONS);
    sheet.ask(questions::DECK_TRANSFER);
    sheet.ask(questions::OTHER_DIRECTION);
}

fn end_opening<'s>(sheet: &'s Sheet, row: &TrussRow, end_panel: Option<&TrussPanelLayout<'_>>) -> Opening<'s> {
    let Some(panel) = end_panel else {
        let unknown = sheet.unknown(absent_panel(row), IN);
        return Opening { width: unknown, height: unknown };
    };
    Opening {
        width: sheet.input("b", "Width of an end panel", &panel.inputs.row.width),
        height: sheet.input("h", "Height of an end panel", &panel.inputs.row.height),
    }
}

/// Works the truss at `position` in the bridge's list, and finishes its panels.
pub fn evaluate<'s>(
    sheet: &'s Sheet,
    bridge: &'s Bridge,
    position: usize,
    all_panels: &[TrussPanelLayout<'s>],
    members: &DuctileMembers<'_>,
    places: &mut Places,
) {
    let row = &bridge.devices.trusses[position];
    let panel_at = |place| all_panels.iter().find(|panel| panel.truss == position && panel.place == place);
    let panels = ByPanel { end: panel_at(PanelPlace::End), lower: panel_at(PanelPlace::Lower) };
    check_conditions(sheet, bridge, row, panels);
    let opening = end_opening(sheet, row, panels.end);
    let cells = SpanCells { weight: &row.weight, ductility: &row.ductility, substructure_stiffness: &row.k_sub };
    let span = Span::of(sheet, &bridge.project, cells);
    let truss = Truss { sheet, row, span, limits: TrussLimits::of(sheet, row, opening) };
    if let (Some(end), Some(lower)) = (GivenPanel::of(panels.end), GivenPanel::of(panels.lower)) {
        truss.check_panels(ByPanel { end, lower }, members, places);
    } else {
        truss.size_panels(panels, members, places);
    }
}

impl<'s> Truss<'s> {
    fn export_drift(&self, drift: Value<'s>) -> PanelDrift {
        PanelDrift { drift: self.sheet.export(drift, IN), ductility_capacity: self.sheet.export(self.span.mu, NONE) }
    }

    /// Checks the truss with both of its panels given.
    fn check_panels(&self, panels: ByPanel<GivenPanel<'_, 's>>, members: &DuctileMembers<'_>, places: &mut Places) {
        let Self { sheet, row, span, limits } = *self;
        let ByPanel { end, lower } = panels;
        let end_v_o = end.layout.overstrength(&end.given.device, members);
        let lower_v_o = lower.layout.overstrength(&lower.given.device, members);
        let provided = ByPanel {
            end: sheet.scoped("ES", || end.carry_to(sheet, "an end panel", end_v_o)),
            lower: sheet.scoped("LE", || lower.carry_to(sheet, "a lower panel", lower_v_o)),
        };
        if row.strength.is_given() {
            sheet.warn(diaphragms("4.1(5)"), "The `total strength` is not used, since both panels are given.".into());
        }
        let drifts = truss::check(sheet, limits, span, provided);
        end.layout.finish(&end.given.device, end_v_o, &self.export_drift(drifts.end), places);
        lower.layout.finish(&lower.given.device, lower_v_o, &self.export_drift(drifts.lower), places);
    }

    /// Finds what the panels should have, and has a device sized for each panel that lacks one.
    fn size_panels(&self, panels: Panels<'_, 's>, members: &DuctileMembers<'_>, places: &mut Places) {
        let Self { sheet, row, span, limits } = *self;
        let targets = TrussTargets::of(sheet, limits, span, limits.strength_for_sizing(sheet, row));
        let stiffnesses = targets.stiffnesses(sheet);

        // The drift stays unknown until the first device or panel that the tables lack is written into them.
        let gap = match [panels.end, panels.lower].into_iter().flatten().find(|panel| panel.given.is_none()) {
            Some(panel) => panel.inputs.row.device_gap(),
            None => absent_panel(row),
        };
        let drift = sheet.unknown(gap, IN);
        if let Some(end) = panels.end {
            let target = PanelTarget { strength: targets.strengths.end, stiffness: stiffnesses.end };
            self.finish_with_target(end, target, drift, members, places);
        }
        if let Some(lower) = panels.lower {
            let target = PanelTarget { strength: targets.strengths.lower, stiffness: stiffnesses.lower };
            self.finish_with_target(lower, target, drift, members, places);
        }
    }

    /// Finishes a panel with its given device, or else with a device that is sized for the `target`.
    fn finish_with_target(
        &self,
        panel: &TrussPanelLayout<'s>,
        target: PanelTarget<Value<'s>>,
        drift: Value<'s>,
        members: &DuctileMembers<'_>,
        places: &mut Places,
    ) {
        let device = match panel.given {
            Some(given) => given.device,
            None => panel.size_device(&PanelTarget {
                strength: self.sheet.export(target.strength, KIP),
                stiffness: self.sheet.export(target.stiffness, KIP_PER_IN),
            }),
        };
        let v_o = panel.overstrength(&device, members);
        panel.finish(&device, v_o, &self.export_drift(drift), places);
    }
}
