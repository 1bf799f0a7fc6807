//! A ductile panel of a deck truss.

use super::panel::{Candidate, DeviceChoice, PanelAtOverstrength, PanelInputs, SIZING};
use crate::calc::unit::NONE;
use crate::calc::{Carried, Gap, Sheet, Value};
use crate::documents::diaphragms;
use crate::model::{Bridge, Device, PanelPlace, TrussPanel};
use crate::provisions::diaphragms::device::FittedDevice;
use crate::provisions::diaphragms::panel;
use crate::provisions::diaphragms::response::{self, PanelDuctility};
use crate::provisions::diaphragms::truss_panel::{PanelTarget, PostedPanel};
use crate::systems::frames::{DuctileMembers, MarkUses, Places};

/// A truss panel as it is laid out.
pub struct TrussPanelLayout<'s> {
    pub sheet: &'s Sheet,
    pub inputs: PanelInputs<'s>,
    /// The position of the panel's truss in the bridge's list.
    pub truss: usize,
    pub place: PanelPlace,
    posted: PostedPanel<'s>,
    /// A panel without a given device has one sized by its truss.
    pub given: Option<GivenDevice<'s>>,
}

/// The device that the tables give.
#[derive(Clone, Copy)]
pub struct GivenDevice<'s> {
    pub device: FittedDevice<'s>,
    /// The stiffness of the whole panel with this device.
    pub panel_stiffness: Value<'s>,
}

/// What a truss passes back to one of its panels.
pub struct PanelDrift {
    /// The drift is unknown until both panels of the truss are given.
    pub drift: Carried,
    pub ductility_capacity: Carried,
}

impl<'s> TrussPanelLayout<'s> {
    /// Gives the members their geometry, and finds the panel's stiffness if its device is given.
    pub fn new(sheet: &'s Sheet, bridge: &'s Bridge, truss_panel: &'s TrussPanel, uses: &mut MarkUses<'_>) -> Self {
        let TrussPanel { row, members, truss } = truss_panel;
        let inputs = PanelInputs { bridge, id: &row.id, row: &row.panel, members };
        sheet.heading("Members");
        inputs.check_members(sheet);
        let panel = inputs.lay_out(sheet);
        let posted = PostedPanel { panel, post_area: sheet.input("A_col", "Area of a post", &row.posts) };
        inputs.mount(sheet, &panel, uses);
        let mut given = None;
        if row.panel.is_given() {
            let device = inputs.fit(sheet, &panel, &DeviceChoice::Given);
            sheet.heading("Step 8: flexibility");
            given = Some(GivenDevice { device, panel_stiffness: posted.stiffness(sheet, device.element) });
        }
        Self { sheet, inputs, truss: *truss, place: *row.place, posted, given }
    }

    /// Finds a device with the target strength. Plates are sized for the target stiffness too.
    pub fn size_device(&self, target: &PanelTarget<Carried>) -> FittedDevice<'s> {
        let Self { sheet, inputs, posted, .. } = *self;
        sheet.heading("Step 8: sizing");
        let target = PanelTarget {
            strength: sheet.carry("R_t", "Target strength of the panel", &target.strength),
            stiffness: sheet.carry("K_t", "Target stiffness of the panel", &target.stiffness),
        };
        let device;
        let finding;
        if posted.panel.device == Device::Tadas {
            let steel = inputs.plate_steel(sheet);
            let trial_width = panel::plate_width(sheet, inputs.row, "b_o", &posted.panel);
            let sizes = posted.size_plates(sheet, steel, trial_width, target);
            device = FittedDevice::plates(sheet, &posted.panel, sizes, steel);
            finding = "The plates that are sized have the target strength and stiffness.".to_owned();
        } else {
            let choice = self.strongest_link_within(target.strength);
            device = inputs.fit(sheet, &posted.panel, &choice);
            let r_k = posted.stiffness(sheet, device.element) / target.stiffness;
            sheet.step("r_K", "Stiffness of the panel over its target", r_k, NONE, diaphragms("4.1(8)"));
            let link = choice.describe();
            finding = format!("{link} comes nearest to the target strength from below. The braces set the stiffness.");
        }
        if device.lateral_strength.known().is_some() {
            sheet.check(SIZING).finds(true, finding);
        } else {
            sheet.check(SIZING).blocked_by(device.lateral_strength);
        }
        device
    }

    /// The target strength is also the most that the truss allows. Of links that are equally strong, the lightest wins.
    fn strongest_link_within(&self, target_strength: Value<'s>) -> DeviceChoice {
        let Some(limit) = target_strength.known() else {
            return DeviceChoice::Lacking(self.sheet.first_gap(target_strength));
        };
        let mut strongest: Option<Candidate> = None;
        for candidate in self.inputs.candidates() {
            let is_allowed = candidate.strength.is_none_or(|strength| strength <= limit);
            if is_allowed && strongest.as_ref().is_none_or(|best| candidate.strength > best.strength) {
                strongest = Some(candidate);
            }
        }
        match strongest {
            Some(candidate) => candidate.choice,
            None => {
                let cause = "every compact W shape that yields in shear is stronger than the target";
                DeviceChoice::Lacking(Gap::Range(cause.into()))
            }
        }
    }

    /// The greatest lateral force on the panel.
    pub fn overstrength(&self, device: &FittedDevice<'s>, members: &DuctileMembers<'_>) -> Value<'s> {
        self.inputs.overstrength(self.sheet, &self.posted.panel, device, None, members)
    }

    /// Checks the ductility and drift, and hands the members the forces of the overstrength `v_o`.
    pub fn finish(&self, device: &FittedDevice<'s>, v_o: Value<'s>, from_truss: &PanelDrift, places: &mut Places) {
        let Self { sheet, inputs, posted, given, .. } = *self;
        sheet.heading("Drift");
        let drift = sheet.carry("delta", "Drift of the panel", &from_truss.drift);
        let capacity = sheet.carry("mu", "Ductility capacity of the panel", &from_truss.ductility_capacity);
        if let Some(given) = given {
            let yield_drift = response::yield_drift(sheet, device, given.panel_stiffness);
            PanelDuctility { drift, yield_drift, capacity }.check(sheet);
        }
        let rotation = device.check_drift(sheet, &posted.panel, drift);
        inputs.load_members(sheet, &posted.panel, PanelAtOverstrength { v_o, rotation }, places);
    }
}
