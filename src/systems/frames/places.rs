//! The forces that frames hand to their members: for each mark, one set for every place where it is used.

use crate::calc::{Carried, Cite, Gap, Sheet, Unit, Value, largest};
use crate::model::Bridge;
use crate::provisions::statics::braced::BeamForces;
use crate::provisions::statics::frame::Axial;

pub struct Place<T> {
    pub name: String,
    pub at: T,
}

/// The bent that a column stands in.
#[derive(Clone)]
pub struct Plane {
    /// It runs along the bridge.
    pub along: bool,
    /// Its whole height, if it has several tiers.
    pub height: Option<Carried>,
}

/// A column that bends out of its bent's plane, under the force along the bridge.
pub struct Cantilever {
    pub shear: Carried,
    pub moment: Carried,
    pub height: Carried,
}

pub struct ColumnPlace {
    pub plane: Plane,
    pub height: Carried,
    pub forces: Axial<Carried>,
    /// The moment and shear of a link that ends at it.
    pub link: Option<[Carried; 2]>,
    pub in_first_tier: bool,
    /// In the first tier of a braced bent, if it has anchors: the uplift and shear at its base.
    pub base: Option<[Carried; 2]>,
    /// In a moment frame on the `handbook` basis: the design force over that of its tier's mechanism.
    pub share: Option<Carried>,
}

pub struct BeamPlace {
    pub span: Carried,
    pub forces: BeamForces<Carried>,
    /// At each end, the columns below and above the joint. A chord has none.
    pub columns: [Vec<Result<usize, Gap>>; 2],
    /// The moment and shear from a link or from the columns' hinges.
    pub bending: Option<[Carried; 2]>,
    /// Those of a link that ends at a column.
    pub link_end: Option<[Carried; 2]>,
    /// In a moment frame, the columns' moments at the worse of its joints.
    pub joint_moment: Option<Carried>,
    /// Another beam meets it at a column.
    pub has_neighbor: bool,
    pub chord: Option<Chord>,
}

pub enum Chord {
    /// With the length over which it bends at an apex, if studs shorten that.
    Top(Option<Carried>),
    Bottom,
}

impl BeamPlace {
    pub fn new(span: Carried, forces: BeamForces<Carried>) -> Self {
        let columns = [Vec::new(), Vec::new()];
        Self {
            span,
            forces,
            columns,
            bending: None,
            link_end: None,
            joint_moment: None,
            has_neighbor: false,
            chord: None,
        }
    }
}

/// Of a capacity-protected brace, whose force reverses.
pub struct BracePlace {
    pub force: Carried,
    /// At the end of its link.
    pub moment: Option<Carried>,
}

/// How far a frame sways, and how much of that is past yield.
#[derive(Clone)]
pub struct Sway {
    pub whole: Carried,
    pub plastic: Option<Carried>,
    /// The rotation of each link mark, if a pushover found them.
    pub rotations: Vec<(usize, Carried)>,
}

impl Sway {
    pub fn of(whole: Carried) -> Self {
        Self { whole, plastic: None, rotations: Vec::new() }
    }

    pub fn turns(&self, link: usize) -> Turned {
        let found = self.rotations.iter().find(|(mark, _)| *mark == link);
        found.map_or_else(|| Turned::With(self.clone()), |(_, rotation)| Turned::By(rotation.clone()))
    }
}

/// What turns a link: the sway of its frame, or a rotation that its panel has worked out.
pub enum Turned {
    With(Sway),
    By(Carried),
}

pub struct LinkPlace {
    pub turned: Turned,
    pub axial: Carried,
    /// On the `handbook` basis: the design force over that of its tier's mechanism.
    pub share: Option<Carried>,
}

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

/// No row of `panels` names the member in this column.
pub fn unplaced(column: &'static str) -> Gap {
    Gap::Input { table: "panels", column, row: "".into() }
}

/// The greatest of a quantity over the places that have it, as one step.
pub fn greatest<'s, T>(
    sheet: &'s Sheet,
    (name, label, unit, cite): (&'static str, &'static str, &'static Unit, Cite),
    places: &[Place<T>],
    pick: impl Fn(&T) -> Option<&Carried>,
) -> Option<Value<'s>> {
    let found: Vec<(&str, &Carried)> =
        places.iter().filter_map(|place| Some((&*place.name, pick(&place.at)?))).collect();
    if let [(_, only)] = found[..] {
        return Some(sheet.carry(name, label, only));
    }
    let carry = |((place, force), number): (&(&str, &Carried), usize)| {
        sheet.scoped(&number.to_string(), || sheet.carry(name, format!("At {place}"), force))
    };
    let carried: Vec<Value<'s>> = found.iter().zip(1..).map(carry).collect();
    let (first, rest) = carried.split_first()?;
    Some(sheet.step(name, label, largest(*first, rest.iter().copied()), unit, cite))
}

/// What a support puts on one of its elastic bents.
#[derive(Clone)]
pub struct OnBent {
    pub force: Carried,
    /// Of a deck that isolators have moved aside.
    pub moment: Option<Carried>,
}
