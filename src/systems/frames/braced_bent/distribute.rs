//! Hands the forces of a braced bent's analyses to its columns, beams and links.

use super::ByPanel;
use crate::calc::unit::{IN, KIP, NONE};
use crate::calc::{Carried, Sheet, Value};
use crate::model::{Anchored, Bent, Bridge, Layout};
use crate::provisions::basis;
use crate::provisions::handbook::{braces, r_factor};
use crate::provisions::statics::braced::{Analyses, BeamForces, Bracing, Frame};
use crate::provisions::statics::frame::{Axial, Components, Unbalanced, bay_name, column_name};
use crate::provisions::statics::overstrength::Analysis;
use crate::systems::frames::bent::{self, Grid};
use crate::systems::frames::link::Eccentric;
use crate::systems::frames::places::{BeamPlace, BracedBase, ColumnPlace, LinkPlace, Place, Places, Sway};

/// Works out the forces at every place, and hands them to the mark that is there.
pub(super) fn distribute<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    (bent, grid): (&Bent, Grid<'s>),
    panels: ByPanel<Bracing<'s>>,
    links: Option<(&ByPanel<Eccentric<'s>>, &Sway)>,
    places: &mut Places,
) -> Analyses<'s> {
    let Grid { widths, heights, load_height, load_at_columns, plane, design, .. } = grid;
    let shares: Vec<Option<Carried>> = panels
        .iter()
        .enumerate()
        .map(|(tier, panels)| {
            let design = design.filter(|_| links.is_some())?;
            let forces =
                panels.iter().flatten().flat_map(|bracing| bracing.diagonals.iter().map(|_| bracing.forces.tension.h));
            let strength = forces.reduce(|all, one| all + one)?;
            Some(sheet.export(r_factor::design_share(sheet, tier, design, strength), NONE))
        })
        .collect();
    let unbalanced = if design.is_some() { braces::unbalanced(bent.row.class.value) } else { Analysis::ALL };
    let [spans, heights] =
        [&widths, &heights].map(|sizes| sizes.iter().map(|size| sheet.export(*size, IN)).collect::<Vec<Carried>>());
    let analyses = Analyses::new(
        sheet,
        Frame {
            articles: basis::articles(sheet, *bent.row.system),
            panels,
            widths,
            load_height,
            load_at_columns,
            unbalanced,
        },
    );
    let export = |force| sheet.export(force, KIP);
    let axial =
        |forces: Axial<Value<'s>>| Axial { compression: export(forces.compression), tension: export(forces.tension) };
    let link_in = |tier: usize, bay: usize, layout| {
        let link = (*links?.0[tier].get(bay)?)?;
        (bent.tiers[tier][bay].layout() == layout).then_some(link)
    };
    let bays = spans.len();
    for line in 0..=bays {
        let anchored = bent::column(&bent.tiers[0], line).is_ok_and(|mark| bridge.is_anchored(Anchored::Column(mark)));
        let (tiers, base) = analyses.column_line(line, anchored);
        for (tier, forces) in tiers.into_iter().enumerate() {
            let Ok(mark) = bent::column(&bent.tiers[tier], line) else { continue };
            let meeting = [
                line.checked_sub(1).and_then(|bay| link_in(tier, bay, Layout::Rising)),
                link_in(tier, line, Layout::Falling),
            ];
            let link = match meeting {
                [Some(left), Some(right)] => Some(sheet.scoped(&column_name(tier, line), || left.with(sheet, &right))),
                [left, right] => left.or(right).map(|link| link.at_column(sheet)),
            };
            let base = base
                .filter(|_| tier == 0)
                .map(|[uplift, shear]| BracedBase { uplift: export(uplift), shear: export(shear) });
            let demands = ColumnPlace {
                plane: plane.clone(),
                height: heights[tier].clone(),
                forces: axial(forces),
                link,
                in_first_tier: tier == 0,
                base,
                share: None,
            };
            places.columns[mark]
                .push(Place { name: format!("{}, {}", *bent.row.id, column_name(tier, line)), demands });
        }
    }
    for (level, bay) in (0..=bent.tiers.len()).rev().flat_map(|level| (0..bays).map(move |bay| (level, bay))) {
        let panel = &bent.tiers[level.saturating_sub(1)][bay];
        let (mark, link) = if level == 0 {
            (panel.bottom_beam, None)
        } else {
            (panel.beam, links.and_then(|(links, _)| links[level - 1][bay]))
        };
        if mark.is_none() && link.is_none() {
            continue;
        }
        let BeamForces { axial: forces, apex, joint, link: in_link } = analyses.beam(level, bay);
        let name = format!("{}, {}", *bent.row.id, bay_name(level, bay));
        if let (Some(mark), Some(force), Some((_, sway))) = (panel.link, in_link, links) {
            places.links[mark].push(Place {
                name: name.clone(),
                demands: LinkPlace { turned: sway.turns(mark), axial: export(force), share: shares[level - 1].clone() },
            });
        }
        let Some(mark) = mark else { continue };
        let forces = BeamForces {
            axial: axial(forces),
            apex: apex.map(|apex| Unbalanced { down: export(apex.down), up: export(apex.up) }),
            joint: joint
                .map(|joint| Components { horizontal: export(joint.horizontal), vertical: export(joint.vertical) }),
            link: None,
        };
        let demands = BeamPlace {
            columns: bent::columns_at(bent, level, bay),
            bending: link.map(|link| link.bending(sheet)),
            link_end: link.filter(|_| panel.layout() != Layout::InvertedV).map(|link| link.at_column(sheet)),
            has_neighbor: bays > 1,
            ..BeamPlace::new(spans[bay].clone(), forces)
        };
        places.beams[mark].push(Place { name, demands });
    }
    analyses
}
