//! The forces that frames hand to their members: for each mark, one set for every place where it is used.

use std::borrow::Cow;

use crate::calc::{Carried, Cite, Gap, Sheet, Unit, Value, max};
use crate::model::{Bridge, Direction};
use crate::provisions::statics::braced::BeamForces;
use crate::provisions::statics::frame::{Axial, MomentAndShear};

/// One place where a mark is used.
pub struct Place<T> {
    /// The place as a sheet names it, such as a bent and a bay.
    pub name: String,
    /// What the frame hands to the mark at this place.
    pub demands: T,
}

/// The bent that a column stands in.
#[derive(Clone)]
pub struct Plane {
    /// Whether the bent runs across the bridge or along it.
    pub direction: Direction,
    /// The whole height of the bent, if it has several tiers.
    pub height: Option<Carried>,
}

/// A column that bends out of its bent's plane, under the force along the bridge.
pub struct Cantilever {
    pub shear: Carried,
    pub moment: Carried,
    pub height: Carried,
}

/// What the braces that meet the base of a column put on its anchors.
pub struct BracedBase {
    pub uplift: Carried,
    pub shear: Carried,
}

/// A column in one tier of a bent.
pub struct ColumnPlace {
    pub plane: Plane,
    /// The height of the tier.
    pub height: Carried,
    pub forces: Axial<Carried>,
    /// The moment and shear of a link that ends at the column.
    pub link: Option<MomentAndShear<Carried>>,
    pub in_first_tier: bool,
    /// Present in the first tier of a braced bent, if the column has anchors.
    pub base: Option<BracedBase>,
    /// In a moment frame that has a design force: the ratio of that force to the strength of the tier's mechanism.
    pub share: Option<Carried>,
}

/// The marks of the columns below and above a joint. A column that no cell names is a gap.
pub type ColumnsAtJoint = Vec<Result<usize, Gap>>;

/// The columns at each end of a beam. A chord has none.
#[derive(Default)]
pub struct EndColumns {
    pub left: ColumnsAtJoint,
    pub right: ColumnsAtJoint,
}

impl EndColumns {
    /// The joint at the left end, and then the joint at the right end.
    pub fn joints(&self) -> impl Iterator<Item = &ColumnsAtJoint> {
        [&self.left, &self.right].into_iter()
    }
}

/// A beam in one bay of a bent, or a chord of a cross frame or a panel.
pub struct BeamPlace {
    pub span: Carried,
    pub forces: BeamForces<Carried>,
    pub columns: EndColumns,
    /// The moment and shear in the beam, from a link or from the columns' hinges.
    pub bending: Option<MomentAndShear<Carried>>,
    /// The moment and shear of a link that ends at a column.
    pub link_end: Option<MomentAndShear<Carried>>,
    /// In a moment frame, the sum of the columns' moments at the beam's governing joint.
    pub joint_moment: Option<Carried>,
    /// Another beam meets this beam at a column.
    pub has_neighbor: bool,
    pub chord: Option<Chord>,
}

pub enum Chord {
    /// A top chord, with the length over which it bends at an apex if studs make that less than the span.
    Top(Option<Carried>),
    Bottom,
}

impl BeamPlace {
    pub fn new(span: Carried, forces: BeamForces<Carried>) -> Self {
        Self {
            span,
            forces,
            columns: EndColumns::default(),
            bending: None,
            link_end: None,
            joint_moment: None,
            has_neighbor: false,
            chord: None,
        }
    }
}

/// A capacity-protected brace in one bay. Its force reverses.
pub struct BracePlace {
    pub force: Carried,
    /// The moment in the brace where it meets a link.
    pub moment: Option<Carried>,
}

/// How far a frame sways, and how much of the sway is past yield.
#[derive(Clone)]
pub struct Sway {
    pub whole: Carried,
    pub plastic: Option<Carried>,
    /// The rotation of each link mark, if a pushover found them.
    pub rotations: Vec<LinkRotation>,
}

#[derive(Clone)]
pub struct LinkRotation {
    /// The link's position in `bridge.links`.
    pub link: usize,
    pub rotation: Carried,
}

impl Sway {
    pub fn of(whole: Carried) -> Self {
        Self { whole, plastic: None, rotations: Vec::new() }
    }

    pub fn turns(&self, link: usize) -> Turned {
        match self.rotations.iter().find(|found| found.link == link) {
            Some(found) => Turned::By(found.rotation.clone()),
            None => Turned::With(self.clone()),
        }
    }
}

/// What turns a link: the sway of its frame, or a rotation that its panel has worked out.
pub enum Turned {
    With(Sway),
    By(Carried),
}

/// A link in one bay.
pub struct LinkPlace {
    pub turned: Turned,
    pub axial: Carried,
    /// In a bent that has a design force: the ratio of that force to the strength of the tier's mechanism.
    pub share: Option<Carried>,
}

/// The places of every mark, in the order of the marks in the bridge.
pub struct Places {
    pub columns: Vec<Vec<Place<ColumnPlace>>>,
    pub cantilevers: Vec<Vec<Place<Cantilever>>>,
    pub beams: Vec<Vec<Place<BeamPlace>>>,
    pub braces: Vec<Vec<Place<BracePlace>>>,
    pub links: Vec<Vec<Place<LinkPlace>>>,
    pub brbs: Vec<Vec<Place<Sway>>>,
}

impl Places {
    pub fn new(bridge: &Bridge) -> Self {
        fn none<T, U>(marks: &[T]) -> Vec<Vec<U>> {
            marks.iter().map(|_| Vec::new()).collect()
        }
        let Bridge { columns, beams, braces, links, brbs, .. } = bridge;
        Self {
            columns: none(columns),
            cantilevers: none(columns),
            beams: none(beams),
            braces: none(braces),
            links: none(links),
            brbs: none(brbs),
        }
    }
}

/// The gap of a member that no row of the table `panels` names in this `column`.
pub fn unplaced(column: &'static str) -> Gap {
    Gap::Input { table: "panels", column, row: "".into() }
}

/// The greatest of a quantity over the places that have it, as one step.
pub fn greatest<'s, T>(
    sheet: &'s Sheet,
    name: &'static str,
    label: impl Into<Cow<'static, str>>,
    unit: &'static Unit,
    cite: Cite,
    places: &[Place<T>],
    pick: impl Fn(&T) -> Option<&Carried>,
) -> Option<Value<'s>> {
    let label = label.into();
    let has_several = places.iter().filter(|place| pick(&place.demands).is_some()).count() > 1;
    let mut carried = Vec::new();
    for place in places {
        let Some(quantity) = pick(&place.demands) else { continue };
        if !has_several {
            return Some(sheet.carry(name, label, quantity));
        }
        let number = (carried.len() + 1).to_string();
        carried.push(sheet.scoped(&number, || sheet.carry(name, format!("{label}: {}", place.name), quantity)));
    }
    let greatest = carried.into_iter().reduce(max)?;
    Some(sheet.step(name, label, greatest, unit, cite))
}

/// What a support puts on one of its elastic bents.
#[derive(Clone)]
pub struct OnBent {
    pub force: Carried,
    /// The moment from the weight of a deck that isolators have moved aside.
    pub moment: Option<Carried>,
}
