//! Builds a plane frame from its members, with a gauge for each thing that can happen to them.

use super::parts::{Flexural, Link, Parts};
use crate::analysis::frame::{Frame, HINGING, Member, Node, PLAIN, Shape};
use crate::analysis::pushover::{Gauge, Measure, Role};
use crate::calc::Gap;
use crate::catalog::Axis;
use crate::model::{Bay, BeamConnection, Brace, Layout};
use crate::provisions::sdssb::damage::{DISPLACEMENT_DUCTILITY, LOSS, ROTATION_DUCTILITY};
use crate::provisions::sdssb::modeling::LEAN;
use crate::provisions::statics::diagonals::{self, Diagonal, Point};
use crate::real;
use crate::systems::frames::beam;

/// The model holds up to this drift.
const MOST_DRIFT: f64 = 0.1;
pub const FREE: [bool; 3] = [true; 3];

/// A frame that is ready to be pushed one way.
pub struct Plane {
    pub frame: Frame,
    pub gauges: Vec<Gauge>,
    /// For each link, its mark and the gauge of its rotation.
    pub links: Vec<(usize, usize)>,
    /// 1 if it is pushed to the right, and -1 if to the left. The elastic model, which is plumb, has 0.
    pub way: f64,
    pub height: f64,
}

/// The nodes along a beam that braces can meet.
pub struct Level {
    pub points: Vec<(Point, Node)>,
}

impl Level {
    pub fn between([left, right]: [Node; 2]) -> Self {
        Self { points: vec![(Point::Left, left), (Point::Right, right)] }
    }

    fn node(&self, point: Point) -> Option<Node> {
        self.points.iter().find(|(known, _)| *known == point).map(|(_, node)| *node)
    }
}

/// What lies along the top of a bay.
pub struct Top {
    pub name: String,
    pub ends: [Node; 2],
    pub beam: Result<usize, Gap>,
    /// With the layout of the braces under it.
    pub link: Option<(usize, Layout)>,
    /// Braces meet at its middle.
    pub has_apex: bool,
    /// A deck holds it at this distance on each side of its middle.
    pub held: Option<f64>,
}

impl Plane {
    pub fn new(way: f64, height: f64) -> Self {
        Self { frame: Frame::default(), gauges: Vec::new(), links: Vec::new(), way, height }
    }

    /// Where a point is once the frame leans.
    pub fn point(&self, x: f64, y: f64) -> [f64; 2] {
        [x + self.way * y / LEAN, y]
    }

    pub fn watch(&mut self, measure: Measure, mark: f64, role: Role, event: String) {
        self.gauges.push(Gauge { measure, mark, role, event });
    }

    /// Adds the limits on the frame as a whole, and says where it is pushed: at `tops`, and `above` them.
    pub fn finish(&mut self, tops: &[Node], above: f64, limits_ductility: bool) {
        let way = if self.way < 0.0 { -1.0 } else { 1.0 };
        self.frame.sway =
            tops.iter().fold(Shape::default(), |all, top| all.plus(way / tops.len() as f64, &top.along(0)));
        self.frame.push = if above > 0.0 {
            self.frame.sway.clone().plus(way * above, &Self::roll(tops))
        } else {
            self.frame.sway.clone()
        };
        if limits_ductility {
            self.watch(
                Measure::Ductility,
                DISPLACEMENT_DUCTILITY,
                Role::Limit,
                format!("the displacement reaches {DISPLACEMENT_DUCTILITY} times that at first yield"),
            );
        }
        self.watch(Measure::Loss, LOSS, Role::Limit, "the lateral force falls to 80% of its peak".into());
        self.watch(
            Measure::Sway,
            MOST_DRIFT * self.height,
            Role::Limit,
            "the drift reaches 10%, where the model ends".into(),
        );
    }

    /// The mean clockwise rotation of a row of nodes.
    pub fn roll(tops: &[Node]) -> Shape {
        let middle = tops.iter().map(|top| top.at[0]).sum::<f64>() / tops.len() as f64;
        let inertia: f64 = tops.iter().map(|top| real::squared(top.at[0] - middle)).sum();
        tops.iter().fold(Shape::default(), |all, top| all.plus((middle - top.at[0]) / inertia, &top.along(1)))
    }

    /// `bow` is how far its middle is off line, the way that the frame is pushed.
    pub fn flexural(&mut self, place: &str, ends: [Node; 2], made: &Flexural, bow: f64) -> Member {
        let member =
            self.frame.member(ends, &made.stock, if made.is_ductile { HINGING } else { PLAIN }, self.way * bow);
        let (name, [at_yield, limit]) = (format!("{} at {place}", made.id), made.strains);
        let strain = || Measure::Strain(member.clone());
        if at_yield < limit {
            self.watch(
                strain(),
                at_yield,
                if made.is_ductile { Role::Yield } else { Role::Note },
                format!("{name} yields at a fiber"),
            );
        }
        self.watch(strain(), limit, Role::Limit, format!("{name} reaches its limit on strain"));
        member
    }

    /// A ductile column, between its hinges.
    pub fn hinging(&mut self, place: &str, ends: [Node; 2], made: &Flexural, bow: f64) {
        let member = self.flexural(place, ends, made, bow);
        for (end, which) in ["foot", "top"].into_iter().enumerate() {
            let event = format!(
                "the {which} of {} at {place} turns {ROTATION_DUCTILITY} times as far as at its yield",
                made.id
            );
            self.watch(
                Measure::Turn { member: member.clone(), end, at_yield: made.strains[0] },
                ROTATION_DUCTILITY,
                Role::Limit,
                event,
            );
        }
    }

    /// A link that yields in shear has its load at its ends, so that its slices yield together.
    fn link(&mut self, place: &str, ends: [Node; 2], (mark, link): (usize, &Link), weight: f64) {
        let (member, stock) = (self.flexural(place, ends, &link.member, 0.0), &link.member.stock);
        let flexibility =
            1.0 / stock.shear.stiffness() + real::squared(link.length) / (12.0 * stock.section.rigidity[1]);
        let name = format!("{} at {place}", link.member.id);
        // The gauge reads the mean shear, and an end has this much more.
        let at_each_end = weight * link.length / 2.0;
        if link.is_short() {
            ends.iter().for_each(|end| self.frame.load(*end, at_each_end));
        } else {
            self.frame.load_along(member.clone(), weight);
        }
        self.watch(
            Measure::Shear(member.clone()),
            link.shear - at_each_end,
            Role::Yield,
            format!("{name} yields in shear"),
        );
        self.links.push((mark, self.gauges.len()));
        self.watch(
            Measure::Slip { member, flexibility },
            link.rotation,
            Role::Limit,
            format!("{name} reaches its limit on rotation"),
        );
    }

    /// Returns its nodes, and the permanent load on it.
    pub fn top(
        &mut self,
        parts: &mut Parts<'_, '_>,
        Top { name, ends, beam, link, has_apex, held }: Top,
    ) -> (Level, f64) {
        let (width, link) =
            (ends[1].at[0] - ends[0].at[0], link.map(|(mark, layout)| (mark, layout, parts.link(mark))));
        let (mut stations, mut linked) = (vec![(0.0, Some(Point::Left))], None);
        match &link {
            Some((_, _, link)) if link.length >= width => {
                parts.gather.lack(Gap::Range("the link is as long as its bay".into()))
            }
            Some((_, Layout::Rising, link)) => {
                stations.push((width - link.length, Some(Point::Before)));
                linked = Some(1);
            }
            Some((_, Layout::Falling, link)) => {
                stations.push((link.length, Some(Point::After)));
                linked = Some(0);
            }
            Some((_, _, link)) => {
                stations.extend([
                    ((width - link.length) / 2.0, Some(Point::Before)),
                    ((width + link.length) / 2.0, Some(Point::After)),
                ]);
                linked = Some(1);
            }
            None if has_apex => {
                let held = held.filter(|reach| *reach < 0.49 * width);
                stations.extend(held.map(|reach| (width / 2.0 - reach, None)));
                stations.push((width / 2.0, Some(Point::Middle)));
                stations.extend(held.map(|reach| (width / 2.0 + reach, None)));
            }
            None => {}
        }
        let mut nodes = vec![ends[0]];
        for (along, point) in &stations[1..] {
            nodes.push(self.frame.joint([ends[0].at[0] + along, ends[0].at[1]], [true, point.is_some(), true]));
        }
        nodes.push(ends[1]);
        stations.push((width, Some(Point::Right)));
        let level = Level {
            points: stations.iter().zip(&nodes).filter_map(|((_, point), node)| Some(((*point)?, *node))).collect(),
        };

        let Some(mark) = parts.gather.need(beam) else { return (level, 0.0) };
        let (row, last) = (&parts.bridge.beams[mark], nodes.len() - 1);
        let made = parts.flexural(&row.member.id, row, Axis::X, None);
        let weight = match row.m_dl.value {
            Some(moment) => 8.0 * moment / (width * width),

            None => parts.gather.cell(&row.w),
        };
        if parts.gather.need(beam::connection(parts.bridge, mark)) == Some(BeamConnection::Simple) {
            for (end, piece) in [(0, 0), (last, last - 1)] {
                nodes[end] = if linked == Some(piece) { nodes[end] } else { self.frame.hinge(nodes[end]) };
            }
        }
        for (piece, pair) in nodes.windows(2).enumerate() {
            if let Some((mark, _, link)) = link.as_ref().filter(|_| linked == Some(piece)) {
                self.link(&name, [pair[0], pair[1]], (*mark, link), weight);
            } else {
                let member = self.flexural(&name, [pair[0], pair[1]], &made, 0.0);
                self.frame.load_along(member, weight);
            }
        }
        (level, weight * width)
    }

    pub fn bar(&mut self, parts: &mut Parts<'_, '_>, place: &str, ends: [Node; 2], brace: Brace) {
        let made = parts.brace(brace);
        let (bar, id) = (self.frame.bar(ends, made.law.clone()), &made.id);
        let Some([tension, compression]) = made.marks else { return };
        let gives = if made.buckles { "buckles" } else { "yields in compression" };
        for (measure, [first, spent], gives, sense) in [
            (Measure::Elongation(bar), tension, "yields in tension", "tension"),
            (Measure::Shortening(bar), compression, gives, "compression"),
        ] {
            self.watch(measure.clone(), first, Role::Yield, format!("{id} at {place} {gives}"));
            self.watch(measure, spent, Role::Limit, format!("{id} at {place} reaches its limit on strain in {sense}"));
        }
    }

    /// The braces of a bay, between the levels below and above it.
    pub fn braces(
        &mut self,
        parts: &mut Parts<'_, '_>,
        (bay, place): (&Bay<'_>, &str),
        brace: Brace,
        [below, above]: [&Level; 2],
    ) {
        let diagonals = match bay.link {
            Some(_) => Some(diagonals::eccentric(bay.layout)),
            None => diagonals::concentric(bay.layout),
        };
        let absent = || Gap::Range("a K-braced panel, which is prohibited, is not modeled".into());
        for Diagonal { foot, head } in parts.gather.need(diagonals.ok_or_else(absent)).unwrap_or(&[]) {
            let Some((foot, head)) = below.node(*foot).zip(above.node(*head)) else {
                return parts
                    .gather
                    .lack(Gap::Range("the braces of a panel do not meet the beams above and below it".into()));
            };
            match brace {
                Brace::Plain(at) if bay.link.is_some() && parts.bridge.braces[at].link_share.value > Some(0.0) => {
                    let row = &parts.bridge.braces[at];
                    let ends = [self.frame.hinge(foot), head];
                    self.flexural(place, ends, &parts.flexural(&row.member.id, row, Axis::X, None), 0.0);
                }
                _ => self.bar(parts, place, [foot, head], brace),
            }
        }
    }
}
