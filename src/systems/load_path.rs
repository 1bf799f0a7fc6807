//! The order of the work: from the components that yield, through everything that must resist them.

use super::frames::{self, DuctileMembers, MarkUses, Places};
use super::sheets::{Kind, Sheets};
use super::{analysis, deck, devices};
use crate::model::{Bridge, System};

pub fn evaluate(bridge: &Bridge, sheets: &Sheets) {
    let (mut uses, mut places) = (MarkUses::of(bridge), Places::new(bridge));
    let device_layouts = devices::lay_out(bridge, sheets, &mut uses);
    let members = DuctileMembers::open(bridge, sheets, &uses);

    let cross_frames = deck::cross_frames(bridge, sheets, &members);
    let modeled = sheets.each(Kind::Bent, &bridge.bents, |sheet, _, at| analysis::bent(sheet, bridge, &members, at));
    let demands = bridge.project.methods.demand.value.and_then(|_| {
        let stiffnesses: Vec<_> = cross_frames
            .iter()
            .map(|frame| analysis::CrossFrameStiffness {
                braced_bays: frame.stiffness.clone(),
                one_girder: frame.girder.clone(),
            })
            .collect();
        analysis::whole(
            sheets.of(Kind::Analysis, 0),
            bridge,
            &analysis::Sources { bents: &modeled, cross_frames: &stiffnesses },
        )
    });
    let fuse_bents = devices::find_overstrength(bridge, sheets, &device_layouts, &members, &mut places);
    sheets.each(Kind::Section, &bridge.studies.sections, |sheet, one, _| analysis::section(sheet, one));
    sheets.each(Kind::Oscillator, &bridge.studies.oscillators, |sheet, one, _| {
        analysis::history(sheet, bridge, one, &modeled, &fuse_bents.springs)
    });

    let bents = sheets.each(Kind::Bent, &bridge.bents, |sheet, _, at| {
        frames::bent::open(sheet, bridge, at, &members, &modeled[at], demands.as_ref(), &mut places)
    });
    let delivered: Vec<_> = bents.iter().map(|bent| bent.delivered.clone()).collect();
    let supports = deck::Supports::open(bridge, sheets, (&cross_frames, &delivered), demands.as_ref(), &mut places);
    for (at, bent) in bridge.bents.iter().enumerate().filter(|(_, bent)| *bent.row.system == System::Elastic) {
        frames::bent::elastic(
            sheets.of(Kind::Bent, at),
            bridge,
            bent,
            &members,
            &supports.forces_on_bent(at),
            &mut places,
        );
    }

    let columns = frames::protect(bridge, sheets, &uses, &members, &bents, &places);
    let fuse_connections = devices::protect(bridge, sheets, &fuse_bents);
    supports.close(&columns, &fuse_connections.rod_forces);
}
