//! The pushover of one bay of a ductile end cross frame.

use std::rc::Rc;

use super::parts::Parts;
use super::plane::{Level, Plane, Top};
use super::pushed::{self, Capacity};
use crate::analysis::frame::{FIXED, Node};
use crate::analysis::law::Law;
use crate::calc::{Gap, Sheet, Value};
use crate::model::{Bridge, CrossFrame, Layout, System};
use crate::provisions::sdssb::modeling::LEAN;
use crate::systems::frames::DuctileMembers;

/// Of the supports that have the frame, the least number of girders and the greatest dead load for one bay.
fn shares(parts: &Parts<'_, '_>, at: usize, bays: f64) -> [f64; 2] {
    let (gather, supports) =
        (&parts.gather, parts.bridge.deck.supports.iter().filter(|one| one.cross_frame == Some(at)));
    let each = supports.map(|one| {
        [gather.cell(&one.row.girders) / bays, gather.cell(&one.row.dead_load) / (bays * gather.cell(&one.row.lines))]
    });
    let worst = each.reduce(|all, one| [all[0].min(one[0]), all[1].max(one[1])]);
    gather
        .need(worst.ok_or(Gap::Input { table: "supports", column: "cross frame", row: "".into() }))
        .unwrap_or_default()
}

/// `girder` is the axial rigidity of a stiffened girder, and its stiffness across the bridge.
fn build(parts: &mut Parts<'_, '_>, (frame, at): (&CrossFrame, usize), girder: [f64; 2], way: f64) -> Plane {
    let (row, gather) = (&frame.row, &parts.gather);
    let (width, height, [girders, weight]) =
        (gather.cell(&row.width), gather.cell(&row.height), shares(parts, at, gather.cell(&row.bays)));
    let mut plane = Plane::new(way, height);
    let feet = [0.0, width].map(|x| Node::fixed([x, 0.0]));
    let mut tops = [0.0, width].map(|x| plane.frame.joint([x, height], [x == 0.0, true, false]));
    tops[1].freedoms = [tops[0].freedoms[0], tops[1].freedoms[1], FIXED];
    for (foot, top) in feet.into_iter().zip(tops) {
        plane.frame.bar([foot, top], Rc::new(Law::elastic(girder[0] / height)));
    }
    let deck = tops[0].along(0);
    plane.frame.permanent = deck.times(way * weight / LEAN);
    plane.frame.springs.push((deck, girders * girder[1] - weight / height));

    let link =
        (*row.system == System::Ebf).then(|| gather.need(frame.link.ok_or_else(|| row.link.cell.gap()))).flatten();
    let chords =
        [(tops, &row.top_chord, Layout::InvertedV, "the top"), (feet, &row.bottom_chord, Layout::V, "the bottom")];
    let levels =
        chords.into_iter().zip([frame.chords.top, frame.chords.bottom]).map(|((ends, cell, meets, name), mark)| {
            let is_top = meets == Layout::InvertedV;
            let (link, has_apex) = (link.filter(|_| is_top).map(|link| (link, *row.layout)), *row.layout == meets);
            if link.is_none() && !has_apex {
                return Level::between(ends);
            }
            let held = row.chord_span.value.filter(|_| is_top).map(|span| span / 2.0);
            plane
                .top(
                    parts,
                    Top { name: name.into(), ends, beam: mark.ok_or_else(|| cell.cell.gap()), link, has_apex, held },
                )
                .0
        });
    let levels: Vec<Level> = levels.collect();
    if let Some(brace) = parts.gather.need(frame.brace.ok_or_else(|| row.brace.cell.gap())) {
        plane.braces(parts, (&frame.bay(), "a bay"), brace, [&levels[1], &levels[0]]);
    }
    plane.finish(&tops[..1], 0.0, true);
    plane
}

/// One stiffened girder, as a post of the cross frame.
pub struct Girder<'s> {
    /// EA of the stiffeners with their strip of web.
    pub axial_rigidity: Value<'s>,
    /// Against sway across the bridge.
    pub lateral_stiffness: Value<'s>,
}

pub fn push<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    members: &DuctileMembers<'_>,
    at: usize,
    girder: Girder<'s>,
) -> Capacity<'s> {
    let (sources, frame) = ((bridge, members), &bridge.deck.cross_frames[at]);
    let (one, girder) = ((frame, at), [girder.axial_rigidity, girder.lateral_stiffness]);
    let mut parts = Parts::new(sheet, sources, false);
    let (girder, bays) = (girder.map(|value| parts.gather.number(value)), parts.gather.cell(&frame.row.bays));
    let ways = [1.0, -1.0][..if matches!(*frame.row.layout, Layout::Rising | Layout::Falling) { 2 } else { 1 }].iter();
    let ways = ways.map(|way| build(&mut parts, one, girder, *way)).collect();
    let model = "One bay stands between pinned posts, under a rigid deck. It has its share of the girders' stiffness and of the \
                 dead load's P-Δ. The forces are those of all the braced bays of one line.";
    pushed::run(&parts, ways, bays, model)
}
