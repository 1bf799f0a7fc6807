//! A steel bent as a plane frame: its stiffness for the model of the whole bridge, and its pushover.

mod columns;
mod frame;

use super::history::Bilinear;
use super::parts::{Parts, Purpose};
use super::plane::{self, Lean};
use super::pushed::{self, Capacity, ElasticPlastic};
use crate::analysis::flexibility;
use crate::calc::unit::{IN, KIP_IN_PER_RAD, KIP_PER_IN};
use crate::calc::{Carried, Cite, Sheet, Value, method};
use crate::documents::sdssb;
use crate::model::{Bent, Bridge, Shaken, System};
use crate::provisions::basis;
use crate::provisions::statics::springs::{self, FrameSprings};
use crate::systems::frames::DuctileMembers;

const FRAME: Cite = method("Frame analysis");

/// What the analyses of a bent found. Each result is worked only if something needs it.
#[derive(Default)]
pub struct Modeled<'s> {
    /// The springs at the bent's elastic center, for the model of the whole bridge.
    pub springs: Option<FrameSprings<Carried>>,
    /// The stiffness against a force at the deck, for a bent that stands alone.
    pub stiffness: Option<Value<'s>>,
    pub capacity: Option<Capacity<'s>>,
    /// For the capacity spectrum method.
    pub elastic_plastic: Option<ElasticPlastic>,
    /// For an oscillator.
    pub bilinear: Option<Bilinear>,
}

pub fn model<'s>(sheet: &'s Sheet, bridge: &Bridge, members: &DuctileMembers<'_>, bent_index: usize) -> Modeled<'s> {
    let (methods, bent) = (&bridge.project.methods, &bridge.bents[bent_index]);
    let is_ductile = *bent.row.system != System::Elastic && basis::of(sheet).designs_bents_by_displacement();
    let is_in_model = bridge.has_model() && bridge.deck.supports.iter().any(|support| support.stands_on(bent_index));
    let given = &bent.row.movement;
    let needs_stiffness = given.weight.is_given() && !given.period.is_given() && !given.stiffness.is_given();

    let mut modeled = Modeled::default();
    if is_in_model {
        let springs = elastic_springs(sheet, bridge, members, bent);
        modeled.springs = Some(FrameSprings {
            sway: sheet.export(springs.sway, KIP_PER_IN),
            roll: sheet.export(springs.roll, KIP_IN_PER_RAD),
            depth: sheet.export(springs.depth, IN),
        });
    } else if methods.demand.is_given() && is_ductile && needs_stiffness {
        let frame = elastic_springs(sheet, bridge, members, bent);
        let height = sheet.input("h_d", "Height of the load above the cap", &bent.row.load_height);
        modeled.stiffness = Some(springs::at_height(sheet, frame, height));
    }

    if methods.pushes() && is_ductile {
        let capacity = push(sheet, bridge, members, bent);
        if methods.capacity_spectrum.value == Some(true) && is_in_model {
            modeled.elastic_plastic = Some(capacity.elastic_plastic());
        }
        let mut shaken = bridge.studies.oscillators.iter().map(|oscillator| oscillator.bent);
        if shaken.any(|shaken| matches!(shaken, Some(Shaken::Bent(index)) if index == bent_index)) {
            modeled.bilinear = Some(capacity.bilinear());
        }
        modeled.capacity = Some(capacity);
    }
    modeled
}

/// The springs at the elastic center, which is the point at which a lateral force does not roll the cap.
fn elastic_springs<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    members: &DuctileMembers<'_>,
    bent: &Bent,
) -> FrameSprings<Value<'s>> {
    let mut parts = Parts::new(sheet, bridge, members, Purpose::Elastic);
    let frame::BentFrame { plane, tops } = frame::build(&mut parts, bent, Lean::Plumb);
    let found = parts.gather.solve(|| {
        let [[sway, coupling], [_, roll]] = flexibility(&plane.frame, [&plane.frame.sway, &plane::roll(&tops)])?;
        Ok(FrameSprings { sway: 1.0 / (sway - coupling * coupling / roll), roll: 1.0 / roll, depth: coupling / roll })
    });
    sheet.heading("Elastic model");
    if found.is_ok() {
        sheet.remark(
            "A plane frame on the work points, under its permanent load and with its second-order effects",
            sdssb("3.2.5"),
        );
        parts.print();
    }
    let step = |name, label: &'static str, number, unit| sheet.found(name, label, number, unit, FRAME);
    FrameSprings {
        sway: step("K_b", "Sway stiffness at the elastic center", found.map(|frame| frame.sway), KIP_PER_IN),
        roll: step("K_r", "Roll stiffness of the bent", found.map(|frame| frame.roll), KIP_IN_PER_RAD),
        depth: step("h_e", "Depth of the elastic center below the cap", found.map(|frame| frame.depth), IN),
    }
}

fn push<'s>(sheet: &'s Sheet, bridge: &Bridge, members: &DuctileMembers<'_>, bent: &Bent) -> Capacity<'s> {
    let mut parts = Parts::new(sheet, bridge, members, Purpose::Pushover);
    let leans = Lean::pushes(frame::is_symmetric(bent));
    let planes = leans.iter().map(|lean| frame::build(&mut parts, bent, *lean).plane).collect();
    let model = "A plane frame on the work points carries the permanent load, and is then pushed at the superstructure's \
                 center of mass. Its displacement is the mean of the columns' tops. Braces are pinned.";
    pushed::run(&parts, planes, 1.0, model)
}
