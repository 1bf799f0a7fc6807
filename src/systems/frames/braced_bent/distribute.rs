//! Hands the forces of a braced bent's analyses to its columns, beams and links.

use super::ByPanel;
use crate::calc::unit::{IN, KIP};
use crate::calc::{Carried, Value};
use crate::model::{Anchored, Layout};
use crate::provisions::basis;
use crate::provisions::statics::braced::{Analyses, BeamForces, Bracing, Frame};
use crate::provisions::statics::frame::{Axial, Components, MomentAndShear, Unbalanced, bay_name, column_name};
use crate::provisions::statics::overstrength::Analysis;
use crate::systems::frames::bent::{self, LaidOutBent};
use crate::systems::frames::link::Eccentric;
use crate::systems::frames::places::{BeamPlace, BracedBase, ColumnPlace, LinkPlace, Place, Places, Sway};

/// The links of an eccentrically braced bent.
pub(super) struct Links<'a, 's> {
    /// The forces in each panel that has a link.
    pub bays: ByPanel<Eccentric<'s>>,
    /// The sway that turns the links.
    pub sway: &'a Sway,
    /// For each tier, the ratio of any design force to the strength of the tier's mechanism.
    pub design_shares: Vec<Option<Carried>>,
}

/// Works out the forces at every place, and hands them to the mark that is there. A beam carries the unbalanced force
/// of the analyses in `unbalanced`.
pub(super) fn distribute<'s>(
    frame: &LaidOutBent<'_, 's>,
    panels: ByPanel<Bracing<'s>>,
    unbalanced: &'static [Analysis],
    links: Option<&Links<'_, 's>>,
    places: &mut Places,
) -> Analyses<'s> {
    let sheet = frame.sheet;
    let statics = Frame {
        articles: basis::articles(sheet, frame.system()),
        panels,
        widths: frame.widths.clone(),
        load_height: frame.load_height,
        load_at_columns: frame.load_at_columns,
        unbalanced,
    };
    let distribution = Distribution {
        frame,
        links,
        spans: frame.widths.iter().map(|width| sheet.export(*width, IN)).collect(),
        heights: frame.heights.iter().map(|height| sheet.export(*height, IN)).collect(),
        analyses: Analyses::new(sheet, statics),
    };
    for line in 0..=frame.widths.len() {
        distribution.load_column_line(line, places);
    }
    for level in (0..=frame.heights.len()).rev() {
        for bay in 0..frame.widths.len() {
            distribution.load_beam(level, bay, places);
        }
    }
    distribution.analyses
}

/// A bent whose analyses are ready to give the forces at each place.
struct Distribution<'a, 's> {
    frame: &'a LaidOutBent<'a, 's>,
    links: Option<&'a Links<'a, 's>>,
    /// The width of each bay.
    spans: Vec<Carried>,
    /// The height of each tier.
    heights: Vec<Carried>,
    analyses: Analyses<'s>,
}

impl<'s> Distribution<'_, 's> {
    fn export(&self, force: Value<'s>) -> Carried {
        self.frame.sheet.export(force, KIP)
    }

    fn export_axial(&self, forces: Axial<Value<'s>>) -> Axial<Carried> {
        Axial { compression: self.export(forces.compression), tension: self.export(forces.tension) }
    }

    /// The forces in a panel that has a link.
    fn link_in(&self, tier: usize, bay: usize) -> Option<Eccentric<'s>> {
        self.links?.bays[tier][bay]
    }

    fn load_column_line(&self, line: usize, places: &mut Places) {
        let LaidOutBent { bridge, bent, .. } = *self.frame;
        let is_anchored =
            bent::column(&bent.tiers[0], line).is_ok_and(|mark| bridge.is_anchored(Anchored::Column(mark)));
        let forces = self.analyses.column_line(line, is_anchored);
        for (tier, &axial) in forces.tiers.iter().enumerate() {
            let Ok(mark) = bent::column(&bent.tiers[tier], line) else { continue };
            let base = match forces.base {
                Some(base) if tier == 0 => {
                    Some(BracedBase { uplift: self.export(base.uplift), shear: self.export(base.shear) })
                }
                _ => None,
            };
            let demands = ColumnPlace {
                plane: self.frame.plane.clone(),
                height: self.heights[tier].clone(),
                forces: self.export_axial(axial),
                link: self.links_at_column(tier, line),
                in_first_tier: tier == 0,
                base,
                share: None,
            };
            places.columns[mark].push(Place { name: self.frame.place_name(&column_name(tier, line)), demands });
        }
    }

    /// The moment and shear of the links that end at the top of a column. A rising brace has its link at the right of
    /// its bay, and a falling brace has its link at the left.
    fn links_at_column(&self, tier: usize, line: usize) -> Option<MomentAndShear<Carried>> {
        let (sheet, panels) = (self.frame.sheet, &self.frame.bent.tiers[tier]);
        let rises_on_left = line > 0 && panels[line - 1].layout() == Layout::Rising;
        let falls_on_right = line < panels.len() && panels[line].layout() == Layout::Falling;
        let left = if rises_on_left { self.link_in(tier, line - 1) } else { None };
        let right = if falls_on_right { self.link_in(tier, line) } else { None };
        match (left, right) {
            (Some(left), Some(right)) => Some(sheet.scoped(&column_name(tier, line), || left.with(sheet, &right))),
            (Some(link), None) | (None, Some(link)) => Some(link.at_column(sheet)),
            (None, None) => None,
        }
    }

    /// Hands their forces to the beam at a level of a bay, and to any link in that beam.
    fn load_beam(&self, level: usize, bay: usize, places: &mut Places) {
        let LaidOutBent { sheet, bent, .. } = *self.frame;
        // A panel names the beam at its top. One in the first tier may also name a beam at the base.
        let panel = &bent.tiers[level.saturating_sub(1)][bay];
        let mark = if level == 0 { panel.bottom_beam } else { panel.beam };
        let link = if level == 0 { None } else { self.link_in(level - 1, bay) };
        if mark.is_none() && link.is_none() {
            return;
        }
        let forces = self.analyses.beam(level, bay);
        let name = self.frame.place_name(&bay_name(level, bay));

        if let (Some(link_mark), Some(axial), Some(links)) = (panel.link, forces.link, self.links) {
            let demands = LinkPlace {
                turned: links.sway.turns(link_mark),
                axial: self.export(axial),
                share: links.design_shares[level - 1].clone(),
            };
            places.links[link_mark].push(Place { name: name.clone(), demands });
        }

        let Some(mark) = mark else { return };
        let mut demands = BeamPlace::new(self.spans[bay].clone(), self.export_outside_link(&forces));
        demands.columns = bent::columns_at(bent, level, bay);
        demands.has_neighbor = self.spans.len() > 1;
        if let Some(link) = link {
            demands.bending = Some(link.bending(sheet));
            if panel.layout() != Layout::InvertedV {
                demands.link_end = Some(link.at_column(sheet));
            }
        }
        places.beams[mark].push(Place { name, demands });
    }

    /// Packs the forces on a beam for its own sheet. The force in a link goes to the link's sheet instead.
    fn export_outside_link(&self, forces: &BeamForces<Value<'s>>) -> BeamForces<Carried> {
        BeamForces {
            axial: self.export_axial(forces.axial),
            apex: forces.apex.map(|apex| Unbalanced { down: self.export(apex.down), up: self.export(apex.up) }),
            joint: forces.joint.map(|joint| Components {
                horizontal: self.export(joint.horizontal),
                vertical: self.export(joint.vertical),
            }),
            link: None,
        }
    }
}
