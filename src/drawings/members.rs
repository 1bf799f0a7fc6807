//! The members in an elevation: their lines, their plastic regions, and their ids with their ratios.

use std::collections::HashMap;

use super::finished::FinishedSheet;
use super::point::{Bounds, DOWN, Point, RIGHT, Segment, UP, at};
use super::view::{Label, Line, Pen, Place, View, beside};
use super::{Drawing, grid};
use crate::calc::{Check, Status, Verdict, number};
use crate::model::{Bay, Brace, Bridge, Layout};
use crate::systems::{Component, Evaluation, Kind, handles};

/// In points: the least panel that is drawn at all, and the least that has room for the labels of all its members.
const SMALLEST: Point = at(12.0, 9.0);
pub const ROOMY: Point = at(90.0, 55.0);
/// The most places among which one label may choose.
const MOST_PLACES: usize = 400;

/// A component of the bridge.
#[derive(Clone, Copy)]
pub struct Mark {
    pub kind: Kind,
    /// The component's position in the bridge's list of that kind.
    pub index: usize,
}

impl Mark {
    pub fn beam(index: usize) -> Self {
        Self { kind: Kind::Beam, index }
    }

    pub fn column(index: usize) -> Self {
        Self { kind: Kind::Column, index }
    }

    fn brace(brace: Brace) -> Self {
        match brace {
            Brace::Plain(index) => Self { kind: Kind::Brace, index },
            Brace::Restrained(index) => Self { kind: Kind::Brb, index },
        }
    }
}

/// Every component's sheet.
pub struct Members<'a> {
    pub bridge: &'a Bridge,
    components: &'a [Component],
    sheets: Vec<FinishedSheet<'a>>,
}

impl<'a> Members<'a> {
    pub fn new(bridge: &'a Bridge, evaluation: &'a Evaluation) -> Self {
        let components = &evaluation.components;
        let sheets = components.iter().map(|component| FinishedSheet::new(&component.calculation)).collect();
        Self { bridge, components, sheets }
    }

    /// A mark's position among the components of every kind.
    fn position(&self, mark: Mark) -> usize {
        self.components.partition_point(|component| (component.kind as u8) < mark.kind as u8) + mark.index
    }

    pub fn sheet(&self, kind: Kind, index: usize) -> &FinishedSheet<'a> {
        &self.sheets[self.position(Mark { kind, index })]
    }
}

/// An elevation as it is drawn, with what its note must explain.
pub struct Elevation<'m, 'a> {
    pub view: View,
    pub members: &'m Members<'a>,
    /// Where there is room to label each mark only once, the position of each mark's label.
    labeled: Option<HashMap<usize, usize>>,
    remarks: Vec<&'static str>,
    has_regions: bool,
}

impl<'m, 'a> Elevation<'m, 'a> {
    /// An empty elevation, if its `least` panel would be large enough to read. Unless that panel has room for labels
    /// of this many `letters`, each mark is labeled only once.
    pub fn legible(view: View, members: &'m Members<'a>, least: Point, letters: usize) -> Option<Self> {
        let holds = |size: Point| least.x * view.scale >= size.x && least.y * view.scale >= size.y;
        let roomy = at(ROOMY.x.max(8.0 * letters.min(16) as f64), ROOMY.y);
        let (is_legible, labeled) = (holds(SMALLEST), (!holds(roomy)).then(HashMap::new));
        is_legible.then_some(Self { view, members, labeled, remarks: Vec::new(), has_regions: false })
    }

    pub fn remark(&mut self, remark: &'static str) {
        if !self.remarks.contains(&remark) {
            self.remarks.push(remark);
        }
    }

    pub fn label(&mut self, mark: Mark, places: Vec<Place>) {
        let position = self.members.position(mark);
        let next = self.view.labels.len();
        let own = self.labeled.as_mut().map_or(next, |labeled| *labeled.entry(position).or_insert(next));
        if let Some(label) = self.view.labels.get_mut(own) {
            label.places.extend(places.into_iter().take(MOST_PLACES.saturating_sub(label.places.len())));
            return self.remark("Each mark is labeled in one place only.");
        }
        let Component { id, calculation, .. } = &self.members.components[position];
        let governing = Check::governing(calculation.checks.iter().map(|check| ((), check)));
        let ratio = governing.and_then(|((), check)| Some(number::ratio(check.ratio()?, check.status == Status::Ok)));
        let verdict = Verdict::of(&calculation.checks);
        let words = match verdict {
            Verdict::Ok => None,
            Verdict::Incomplete => Some("incomplete".to_owned()),
            Verdict::Ng => ratio.is_none().then(|| "NOT OK".to_owned()),
        };
        let lines = [id.to_string()].into_iter().chain(ratio).chain(words).map(Line::from).collect();
        let (has_leader, fails) = (self.labeled.is_some(), verdict == Verdict::Ng);
        self.view.labels.push(Label { lines, places, names_a_member: true, has_leader, fails });
        self.remark("Under each id is the governing ratio of that mark, over all the places where the mark is used.");
        if fails {
            self.remark("White on black is NOT OK.");
        }
    }

    /// A member on its `axis`. The label is best on one `side`, at one of these `shares` of the length.
    pub fn member(&mut self, mark: Option<Mark>, axis: Segment, shares: &[f64], side: Point) {
        match mark {
            Some(mark) => {
                self.view.line(Pen::Member, axis);
                self.label(mark, beside(axis, shares, side));
            }
            None => self.unnamed_member(axis),
        }
    }

    fn unnamed_member(&mut self, axis: Segment) {
        self.view.line(Pen::Dashed, axis);
        self.remark("A dashed member is not named.");
    }

    /// A plastic region that begins at the distance `start` along a member, and is cut off at the member's ends.
    pub fn region(&mut self, axis: Segment, start: f64, length: f64) {
        let share = |distance: f64| (distance / axis.length()).clamp(0.0, 1.0);
        let (first, last) = (share(start), share(start + length));
        if first < last {
            self.view.plastic(axis.point_at(first).to(axis.point_at(last)));
            self.has_regions = true;
        }
    }

    /// A brace, which `crosses` another if the two form an X.
    pub fn brace(&mut self, brace: Option<Brace>, axis: Segment, crosses: bool) {
        let Some(brace) = brace else { return self.unnamed_member(axis) };
        self.view.line(Pen::Member, axis);
        let places = if crosses {
            beside(axis, &[0.25, 0.3, 0.2, 0.75, 0.7, 0.8], DOWN)
        } else {
            beside(axis, &[0.5, 0.35, 0.65, 0.25, 0.75], UP)
        };
        // The label stands clear of any hatching.
        let (mark, clear) = (Mark::brace(brace), self.view.paper(2.5));
        self.label(mark, places.into_iter().map(|place| place.farther(clear)).collect());

        let sheet = self.members.sheet(mark.kind, mark.index);
        let mut parts = vec![axis];
        let (at_center, at_ends) = match brace {
            Brace::Restrained(_) => (sheet.value(handles::brb::L_PR), None),
            Brace::Plain(index) => {
                if crosses && self.members.bridge.braces[index].attached.value == Some(true) {
                    parts = vec![axis.from.to(axis.middle()), axis.middle().to(axis.to)];
                }
                (sheet.value(handles::brace::L_PC), sheet.value(handles::brace::L_PE))
            }
        };
        for part in parts {
            if let Some(length) = at_center {
                self.region(part, (part.length() - length) / 2.0, length);
                self.remark("The places of plastic regions along a brace are schematic.");
            }
            if let Some(length) = at_ends {
                let connection = self.view.paper(8.0).min(part.length() / 8.0);
                self.region(part, connection, length);
                self.region(part.reversed(), connection, length);
            }
        }
    }

    /// A link in a beam. The whole link is a plastic region.
    pub fn link(&mut self, index: usize, axis: Segment, side: Point) {
        self.region(axis, 0.0, axis.length());
        let (middle, clear) = (axis.middle(), self.view.paper(3.0));
        let places = vec![
            Place { point: middle, way: side }.farther(clear),
            Place { point: axis.point_at(0.15), way: side }.farther(clear),
            Place { point: axis.point_at(0.85), way: side }.farther(clear),
            Place { point: middle, way: -side }.farther(clear),
            Place { point: at(middle.x, axis.from.y - 2.0 * clear), way: DOWN },
        ];
        self.label(Mark { kind: Kind::Link, index }, places);
    }

    /// The braces of a bay, and the link of a bay that `is_eccentric`.
    pub fn bracing(&mut self, bay: &Bay<'_>, panel: Bounds, is_eccentric: bool) {
        if bay.layout == Layout::Open {
            return;
        }
        let length = bay.link.and_then(|index| self.members.bridge.links[index].member.e.value);
        let link = length.and_then(|e| grid::link(panel, bay.layout, e));
        if let (Some(index), Some(axis)) = (bay.link, link) {
            self.link(index, axis, UP);
        } else if is_eccentric {
            return self.remark("Braces are left out where no link's length places them.");
        } else if bay.layout == Layout::K {
            self.remark("The way that a K points is schematic.");
        }
        for axis in grid::braces(panel, bay.layout, link) {
            self.brace(bay.brace, axis, bay.layout.crosses());
        }
    }

    /// The two heavy lines, such as girders, between which a panel stands. Returns how far they overshoot the panel.
    pub fn sides(&mut self, panel: Bounds) -> Point {
        let beyond = UP * self.view.paper(7.0);
        for side in [panel.left(), panel.right()] {
            self.view.line(Pen::Heavy, [side.from - beyond, side.to + beyond]);
        }
        beyond
    }

    pub fn finish(self, title: &str, opening: &str, before: usize) -> Option<Drawing> {
        let mut views = vec![self.view];
        if self.has_regions {
            let mut key = View::new(1.0);
            key.plastic(at(0.0, 0.0).to(at(18.0, 0.0)));
            key.label(vec!["Plastic".into(), "region".into()], vec![Place { point: at(19.0, 0.0), way: RIGHT }]);
            views.push(key);
        }
        let note: Vec<&str> = [opening].into_iter().chain(self.remarks).collect();
        Drawing::new(title, note.join(" "), before, views)
    }
}
