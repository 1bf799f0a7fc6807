//! Adds a beam or a chord to a plane frame, with any link in it and the work points at which braces meet it.

use super::{Ends, LinkGauge, Plane};
use crate::analysis::frame::Node;
use crate::analysis::pushover::{Measure, Role};
use crate::calc::Gap;
use crate::model::{BeamConnection, Layout};
use crate::provisions::statics::diagonals::Point;
use crate::real;
use crate::systems::analysis::parts::{Link, Parts};
use crate::systems::frames::beam;

/// What lies along the top or the bottom of a bay.
pub struct Beam {
    /// Where the beam is in the frame, as an event names it.
    pub place: String,
    pub ends: Ends,
    /// The beam's position in the bridge's list of beams.
    pub mark: Result<usize, Gap>,
    pub link: Option<BeamLink>,
    /// Braces meet at its middle.
    pub has_apex: bool,
    /// A deck holds it at this distance on each side of its middle.
    pub held_at: Option<f64>,
}

#[derive(Clone, Copy)]
pub struct BeamLink {
    /// The link's position in the bridge's list of links.
    pub mark: usize,
    /// The layout of the braces under it, which sets where it is along the beam.
    pub layout: Layout,
}

struct WorkPoint {
    point: Point,
    node: Node,
}

/// One level of a bay: the nodes that braces can meet there.
pub struct Level {
    work_points: Vec<WorkPoint>,
    /// The whole permanent load on any beam at the level.
    pub load: f64,
}

impl Level {
    /// A level at which braces can meet only the two corners.
    pub fn between(ends: Ends) -> Self {
        let (left, right) =
            (WorkPoint { point: Point::Left, node: ends.from }, WorkPoint { point: Point::Right, node: ends.to });
        Self { work_points: vec![left, right], load: 0.0 }
    }

    /// The ground, to which braces can also be anchored at the middle of the bay.
    pub fn ground(ends: Ends) -> Self {
        let mut level = Self::between(ends);
        let node = Node::fixed([f64::midpoint(ends.from.x(), ends.to.x()), 0.0]);
        level.work_points.push(WorkPoint { point: Point::Middle, node });
        level
    }

    pub(super) fn node(&self, point: Point) -> Option<Node> {
        self.work_points.iter().find(|known| known.point == point).map(|known| known.node)
    }
}

/// A node of a beam between its ends.
struct Station {
    from_left: f64,
    /// A station that is no work point is one at which the deck holds the beam vertically.
    point: Option<Point>,
}

/// How a beam is cut into pieces.
#[derive(Default)]
struct Cuts {
    stations: Vec<Station>,
    /// Which piece is the link, counting from 0 at the left.
    link_piece: Option<usize>,
}

fn cuts_at_link(width: f64, length: f64, layout: Layout) -> Cuts {
    let before = |from_left| Station { from_left, point: Some(Point::LinkLeftEnd) };
    let after = |from_left| Station { from_left, point: Some(Point::LinkRightEnd) };
    if layout == Layout::Rising {
        Cuts { stations: vec![before(width - length)], link_piece: Some(1) }
    } else if layout == Layout::Falling {
        Cuts { stations: vec![after(length)], link_piece: Some(0) }
    } else {
        Cuts { stations: vec![before((width - length) / 2.0), after((width + length) / 2.0)], link_piece: Some(1) }
    }
}

fn cuts_at_apex(width: f64, held_at: Option<f64>) -> Cuts {
    let apex = Station { from_left: width / 2.0, point: Some(Point::Middle) };
    let held = |from_left| Station { from_left, point: None };
    let stations = match held_at {
        Some(reach) if reach < 0.49 * width => vec![held(width / 2.0 - reach), apex, held(width / 2.0 + reach)],
        Some(_) | None => vec![apex],
    };
    Cuts { stations, link_piece: None }
}

impl Plane {
    pub fn beam(&mut self, parts: &mut Parts<'_, '_>, beam: Beam) -> Level {
        let (ends, width) = (beam.ends, beam.ends.to.x() - beam.ends.from.x());
        let (mut link, mut cuts) = (None, Cuts::default());
        if let Some(BeamLink { mark, layout }) = beam.link {
            let part = parts.link(mark);
            if part.length >= width {
                parts.gather.lack(Gap::Range("the link is as long as its bay".into()));
            } else {
                cuts = cuts_at_link(width, part.length, layout);
            }
            link = Some(part);
        } else if beam.has_apex {
            cuts = cuts_at_apex(width, beam.held_at);
        }

        let (mut level, mut nodes) = (Level::between(ends), vec![ends.from]);
        for Station { from_left, point } in cuts.stations {
            let node = self.frame.joint([ends.from.x() + from_left, ends.from.y()], [true, point.is_some(), true]);
            nodes.push(node);
            if let Some(point) = point {
                level.work_points.push(WorkPoint { point, node });
            }
        }
        nodes.push(ends.to);

        let Some(mark) = parts.gather.need(beam.mark) else { return level };
        let row = &parts.bridge.beams[mark];
        let part = parts.protected(&row.member.id, row);
        let load_per_length = match row.m_dl.value {
            Some(moment) => 8.0 * moment / (width * width),
            None => parts.gather.cell(&row.w),
        };
        // A simple connection is a hinge, except at the end of a link.
        if parts.gather.need(beam::connection(parts.bridge, mark)) == Some(BeamConnection::Simple) {
            let last = nodes.len() - 1;
            if cuts.link_piece != Some(0) {
                nodes[0] = self.frame.hinge(nodes[0]);
            }
            if cuts.link_piece != Some(last - 1) {
                nodes[last] = self.frame.hinge(nodes[last]);
            }
        }
        for (piece, pair) in nodes.windows(2).enumerate() {
            let ends = Ends { from: pair[0], to: pair[1] };
            if let Some(link) = &link
                && cuts.link_piece == Some(piece)
            {
                self.link(&beam.place, ends, link, load_per_length);
            } else {
                let member = self.flexural(&beam.place, ends, &part, 0.0);
                self.frame.load_along(member, load_per_length);
            }
        }
        Level { load: load_per_length * width, ..level }
    }

    /// A link that yields in shear has its load at its ends, so that its slices yield together.
    fn link(&mut self, place: &str, ends: Ends, link: &Link, load_per_length: f64) {
        let member = self.flexural(place, ends, &link.member, 0.0);
        let end_load = load_per_length * link.length / 2.0;
        if link.is_short() {
            self.frame.load(ends.from, end_load);
            self.frame.load(ends.to, end_load);
        } else {
            self.frame.load_along(member.clone(), load_per_length);
        }
        let name = format!("{} at {place}", link.member.id);
        // The gauge reads the mean shear, which is less than the shear at an end by the end load.
        let mean_shear = link.yield_shear - end_load;
        self.watch(Measure::Shear(member.clone()), mean_shear, Role::Yield, format!("{name} yields in shear"));

        let stock = &link.member.stock;
        let flexibility =
            1.0 / stock.shear.stiffness() + real::squared(link.length) / (12.0 * stock.section.flexural_rigidity());
        self.links.push(LinkGauge { mark: link.mark, gauge: self.gauges.len() });
        let event = format!("{name} reaches its limit on rotation");
        self.watch(Measure::Slip { member, flexibility }, link.rotation_limit, Role::Limit, event);
    }
}
