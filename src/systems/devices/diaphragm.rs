//! The ductile end diaphragms of a slab-on-girder span.

use super::panel::{DeviceChoice, PanelAtOverstrength, PanelInputs, SIZING};
use crate::calc::number::Decimal;
use crate::calc::{Gap, Sheet};
use crate::model::{Brace, Bridge, DuctileDiaphragm, EdgeJoint, Fastener};
use crate::provisions::diaphragms::device::FittedDevice;
use crate::provisions::diaphragms::girders::{self, DiaphragmDemands, SpanEnd};
use crate::provisions::diaphragms::panel::Panel;
use crate::provisions::diaphragms::response::{self, PanelDuctility, Span, SpanCells};
use crate::provisions::sdssb::girders::{cross_frames, stiffness};
use crate::provisions::sdssb::materials;
use crate::provisions::{questions, readings};
use crate::systems::frames::{DuctileMembers, MarkUses, Places};

/// Each trial is stronger than the last, so a search that takes more than this is running away.
const MOST_TRIALS: usize = 20;

/// A diaphragm with its device, worked as far as its design force and drift.
pub struct DiaphragmLayout<'s> {
    sheet: &'s Sheet,
    diaphragm: &'s DuctileDiaphragm,
    inputs: PanelInputs<'s>,
    panel: Panel<'s>,
    device: FittedDevice<'s>,
    end: SpanEnd<'s>,
    span: Span<'s>,
    demands: DiaphragmDemands<'s>,
}

fn panel_inputs<'a>(bridge: &'a Bridge, diaphragm: &'a DuctileDiaphragm) -> PanelInputs<'a> {
    PanelInputs { bridge, id: &diaphragm.row.id, row: &diaphragm.row.panel, members: &diaphragm.members }
}

fn has_bolted_gusset(bridge: &Bridge, diaphragm: &DuctileDiaphragm) -> bool {
    let Some(brace) = diaphragm.members.brace else { return false };
    bridge.gussets.iter().filter(|gusset| gusset.brace == Brace::Plain(brace)).any(|gusset| {
        *gusset.row.fastener == Fastener::Bolted || gusset.row.support.joint.value == Some(EdgeJoint::Bolted)
    })
}

/// Tries ever stronger devices, each for the period of the last, until a device meets the demand at its own period.
fn size_device(sheet: &Sheet, bridge: &Bridge, diaphragm: &DuctileDiaphragm) -> DeviceChoice {
    sheet.heading("Sizing, by trials on the period");
    sheet.rely_on(readings::DEVICE_SIZING);
    let lacking = |cause: String| DeviceChoice::Lacking(Gap::Range(cause.into()));
    let rounded = |value| Decimal::new(value, 4);
    let inputs = panel_inputs(bridge, diaphragm);
    let mut candidates = inputs.candidates();
    let mut last_required = 0.0;
    for number in 1..=MOST_TRIALS {
        let next = candidates.find(|candidate| candidate.strength.is_none_or(|strength| strength >= last_required));
        let Some(candidate) = next else {
            if number == 1 {
                return lacking("no compact W shape yields in shear at this length".into());
            }
            let required = rounded(last_required);
            return lacking(format!("no device of this kind has the {required} kip that the last trial calls for"));
        };
        let trial_sheet = bridge.project.specification().trial_sheet();
        let DiaphragmLayout { demands, device, .. } =
            DiaphragmLayout::with_device(&trial_sheet, bridge, diaphragm, &candidate.choice);
        let (Some(period), Some(required), Some(strength)) =
            (demands.period.known(), demands.required_strength.known(), device.lateral_strength.known())
        else {
            return DeviceChoice::Lacking(trial_sheet.first_gap(demands.required_strength));
        };
        sheet.note(format!(
            "Trial {number}: {}. The period is {} s, which calls for {} kip. The strength is {} kip.",
            candidate.choice.describe(),
            rounded(period),
            rounded(required),
            rounded(strength),
        ));
        if strength >= required {
            return candidate.choice;
        }
        last_required = required;
    }
    lacking(format!("the period and the device do not converge in {MOST_TRIALS} trials"))
}

impl<'s> DiaphragmLayout<'s> {
    /// Checks the conditions of use, sizes a device if none is given, and gives the members their geometry.
    pub fn new(sheet: &'s Sheet, bridge: &'s Bridge, diaphragm: &'s DuctileDiaphragm, uses: &mut MarkUses<'_>) -> Self {
        let inputs = panel_inputs(bridge, diaphragm);
        sheet.heading("Conditions of use");
        inputs.check_members(sheet);
        girders::straight(sheet, &bridge.project);
        girders::conditions(sheet, &diaphragm.row, has_bolted_gusset(bridge, diaphragm));
        cross_frames::conditions(sheet, &bridge.project);
        sheet.ask(questions::OTHER_DIRECTION);

        let choice = if inputs.row.is_given() { DeviceChoice::Given } else { size_device(sheet, bridge, diaphragm) };
        match &choice {
            DeviceChoice::Given => {}
            DeviceChoice::Lacking(gap) => sheet.check(SIZING).lacks(gap.clone()),
            DeviceChoice::Plates(_) | DeviceChoice::Link(_) => {
                let finding = format!("The trials converge on {}, for which this sheet is worked.", choice.describe());
                sheet.check(SIZING).finds(true, finding);
            }
        }
        let layout = Self::with_device(sheet, bridge, diaphragm, &choice);
        inputs.mount(sheet, &layout.panel, uses);
        layout
    }

    fn with_device(
        sheet: &'s Sheet,
        bridge: &'s Bridge,
        diaphragm: &'s DuctileDiaphragm,
        choice: &DeviceChoice,
    ) -> Self {
        let row = &diaphragm.row;
        let inputs = panel_inputs(bridge, diaphragm);
        let panel = inputs.lay_out(sheet);
        let device = inputs.fit(sheet, &panel, choice);

        sheet.heading("The stiffened girders (subscript sg), and the span");
        let girder = sheet.quietly(|| stiffness::girder(sheet, &row.stiffeners, panel.e));
        let steel = sheet.scoped("sg", || {
            sheet.quietly(|| materials::named(sheet, diaphragm.girder_material.as_ref(), &row.stiffeners.material.cell))
        });
        let end = SpanEnd::new(sheet, row, girder, steel, panel.e);
        let cells = SpanCells { weight: &row.weight, ductility: &row.ductility, substructure_stiffness: &row.k_sub };
        let span = Span::of(sheet, &bridge.project, cells);
        let demands = girders::demands(sheet, &panel, &device, &end, &span);
        Self { sheet, diaphragm, inputs, panel, device, end, span, demands }
    }

    /// Checks the ductility and drift, and then the substructure, girders and members against the overstrength.
    pub fn find_overstrength(&self, members: &DuctileMembers<'_>, places: &mut Places) {
        let Self { sheet, diaphragm, inputs, panel, device, end, span, demands } = *self;
        let yield_drift = response::yield_drift(sheet, &device, demands.k_dd);
        PanelDuctility { drift: demands.drift, yield_drift, capacity: span.mu }.check(sheet);
        let rotation = device.check_drift(sheet, &panel, demands.drift);
        let r_g = sheet.input("R_g", "Permanent reaction of a girder", &diaphragm.row.reaction);
        let v_o = inputs.overstrength(sheet, &panel, &device, Some(demands.v_d), members);
        girders::substructure(sheet, &diaphragm.row, &end, &demands, v_o);

        sheet.heading("The stiffened girders stay elastic");
        let reaction = girders::reaction_with_overturning(sheet, &panel, r_g, v_o);
        cross_frames::girder(sheet, end.girder, end.steel.f_ye, demands.drift, reaction);
        cross_frames::rolling_girder(sheet, end.girder, end.steel.f_ye, reaction);
        inputs.load_members(sheet, &panel, PanelAtOverstrength { v_o, rotation }, places);
    }
}
