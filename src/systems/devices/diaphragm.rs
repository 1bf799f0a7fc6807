//! The ductile end diaphragms of a slab-on-girder span.

use super::panel::{Choice, Named, SIZING};
use crate::calc::{Gap, Sheet, Value, number};
use crate::model::{Brace, Bridge, DuctileDiaphragm, Fastener};
use crate::provisions::diaphragms::girders::{self, Demands, End};
use crate::provisions::diaphragms::panel::{Fitted, Panel};
use crate::provisions::diaphragms::response::{self, Span};
use crate::provisions::sdssb::girders::{cross_frames, stiffness};
use crate::provisions::sdssb::materials;
use crate::provisions::{questions, readings};
use crate::systems::frames::{DuctileMembers, MarkUses, Places};

/// Each trial is stronger than the last, so a search that takes more than this is running away.
const MOST_TRIALS: usize = 20;

pub struct Opened<'s> {
    panel: Panel<'s>,
    fitted: Fitted<'s>,
    end: End<'s>,
    span: Span<'s>,
    demands: Demands<'s>,
    f_ye: Value<'s>,
}

fn named<'a>(bridge: &'a Bridge, one: &'a DuctileDiaphragm) -> Named<'a> {
    Named { bridge, id: &one.row.id, row: &one.row.panel, members: &one.members }
}

fn work<'s>(sheet: &'s Sheet, bridge: &'s Bridge, one: &DuctileDiaphragm, choice: &Choice) -> Opened<'s> {
    let (row, named) = (&one.row, named(bridge, one));
    let panel = named.lay_out(sheet);
    let fitted = named.fit(sheet, &panel, choice);
    sheet.heading("The stiffened girders (subscript sg), and the span");
    let girder = sheet.quietly(|| stiffness::girder(sheet, &row.stiffeners, panel.e));
    let steel = sheet.scoped("sg", || {
        sheet.quietly(|| materials::named(sheet, one.girder_material.as_ref(), &row.stiffeners.material.cell))
    });
    let end = End::new(sheet, row, girder, [panel.e, steel.f_y]);
    let span = Span::of(sheet, &bridge.project, [&row.weight, &row.ductility, &row.k_sub]);
    Opened {
        demands: girders::demands(sheet, (&panel, &fitted), &end, &span),
        panel,
        fitted,
        end,
        span,
        f_ye: steel.f_ye,
    }
}

/// Tries ever stronger devices, each for the period of the last, until one meets the demand at its own period.
fn size(sheet: &Sheet, bridge: &Bridge, one: &DuctileDiaphragm) -> Choice {
    sheet.heading("Sizing, by trials on the period");
    sheet.rely_on(readings::DEVICE_SIZING);
    let (named, mut required) = (named(bridge, one), 0.0);
    let mut candidates = named.candidates();
    for trial in 1..=MOST_TRIALS {
        let Some((choice, _)) = candidates.find(|(_, strength)| strength.is_none_or(|strength| strength >= required))
        else {
            let cause = match trial {
                1 => "no compact W shape yields in shear at this length".into(),
                _ => format!(
                    "no device of this kind has the {} kip that the last trial calls for",
                    number::Decimal::new(required, 4)
                ),
            };
            return Choice::Lacking(Gap::Range(cause.into()));
        };
        let scratch = bridge.project.specification().trial_sheet();
        let Opened { demands, fitted, .. } = work(&scratch, bridge, one, &choice);
        let known = [demands.period, demands.required, fitted.strength].map(Value::known);
        let [Some(period), Some(needed), Some(strength)] = known else {
            return Choice::Lacking(scratch.first_gap(demands.required));
        };
        let [period, needs, has] = [period, needed, strength].map(|value| number::Decimal::new(value, 4));
        sheet.note(format!(
            "Trial {trial}: {}. The period is {period} s, which calls for {needs} kip. The strength is {has} kip.",
            choice.describe()
        ));
        if strength >= needed {
            return choice;
        }
        required = needed;
    }
    Choice::Lacking(Gap::Range(format!("the period and the device do not converge in {MOST_TRIALS} trials").into()))
}

pub fn open<'s>(sheet: &'s Sheet, bridge: &'s Bridge, one: &DuctileDiaphragm, uses: &mut MarkUses<'_>) -> Opened<'s> {
    let named = named(bridge, one);
    sheet.heading("Conditions of use");
    named.check_members(sheet);
    girders::straight(sheet, &bridge.project);
    let mut gussets = bridge.gussets.iter().filter(|gusset| Some(gusset.brace) == one.members.brace.map(Brace::Plain));
    let is_bolted = gussets.any(|gusset| {
        *gusset.row.fastener == Fastener::Bolted
            || gusset.row.support.joint.value == Some(crate::model::EdgeJoint::Bolted)
    });
    girders::conditions(sheet, &one.row, is_bolted);
    cross_frames::conditions(sheet, &bridge.project);
    sheet.ask(questions::OTHER_DIRECTION);
    let choice = if named.row.is_given() { Choice::Given } else { size(sheet, bridge, one) };
    match &choice {
        Choice::Given => {}
        Choice::Lacking(gap) => sheet.check(SIZING).lacks(gap.clone()),
        found => sheet
            .check(SIZING)
            .finds(true, format!("The trials converge on {}, for which this sheet is worked.", found.describe())),
    }
    let opened = work(sheet, bridge, one, &choice);
    named.mount(sheet, &opened.panel, uses);
    opened
}

impl<'s> Opened<'s> {
    pub fn close(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        one: &DuctileDiaphragm,
        members: &DuctileMembers<'_>,
        places: &mut Places,
    ) {
        let (Self { panel, fitted, end, span, demands, f_ye }, named) = (self, named(bridge, one));
        response::ductility(sheet, [demands.drift, fitted.strength, demands.stiffness], span.mu);
        let rotation = fitted.drift(sheet, panel, demands.drift);
        let reaction = sheet.input("R_g", "Reaction of a girder", &one.row.reaction);
        let v_o = named.overstrength(sheet, (panel, fitted), Some(demands.v_d), members);
        girders::substructure(sheet, &one.row, end, [v_o, demands.drift, *f_ye]);
        sheet.heading("The stiffened girders stay elastic");
        let overturning = girders::overturning(sheet, panel, reaction, v_o);
        cross_frames::girder(sheet, end.girder, *f_ye, demands.drift, overturning);
        cross_frames::rolling_girder(sheet, end.girder, *f_ye, overturning);
        named.load(sheet, panel, [v_o, rotation], places);
    }
}
