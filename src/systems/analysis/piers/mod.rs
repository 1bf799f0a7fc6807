//! Each support as springs in series: its cross frames, its bearings, its substructure and its foundation.
//!
//! Each kind of substructure has a file that implements [`Lateral`]. Only `lateral` chooses among the kinds.

mod abutment;
mod bearings;
mod concrete_columns;
mod foundation;
mod pier;
mod series;
mod springs;
mod steel_bent;
mod wall;

pub use springs::{PierSprings, SupportSprings};

use super::whole::Sources;
use crate::calc::unit::RAD;
use crate::calc::{Cite, Gather, Sheet, Value, method};
use crate::model::{Bridge, Direction, Directions, Number, Seating, Support, SupportType};
use crate::provisions::nchrp::capacity_spectrum::YieldingPier;

const SPRINGS: Cite = method("Springs in series");

/// How one kind of substructure resists lateral load. No method has a default, so a new kind must answer each.
pub trait Lateral {
    /// Adds the substructure to the `springs` of the spine model, which already hold the bearings and the foundation.
    fn add_springs<'s>(&self, site: Site<'_, 's>, gather: &Gather<'s>, springs: &mut SupportSprings);

    /// The stiffness, strength and displacement capacity for the capacity spectrum method.
    ///
    /// It is asked only in a direction in which the substructure is the part that yields, and is `None` if no hinge
    /// can form. `series_flexibility` is that of the cross frames, the bearings and the foundation.
    fn yielding<'s>(
        &self,
        site: Site<'_, 's>,
        direction: Direction,
        series_flexibility: Value<'s>,
    ) -> Option<YieldingPier<'s>>;

    /// The plane frames that carry load in a direction, if they are checked on a sheet of their own.
    fn frames<'a>(&self, site: Site<'a, '_>, direction: Direction) -> Option<Frames<'a>>;
}

fn lateral(support: &Support) -> &'static dyn Lateral {
    match *support.row.kind {
        SupportType::Abutment => &abutment::Abutment,
        SupportType::SteelBent => &steel_bent::SteelBent,
        SupportType::Columns => &concrete_columns::ConcreteColumns,
        SupportType::Wall => &wall::Wall,
    }
}

/// Like plane frames that stand side by side at a support.
pub struct Frames<'a> {
    /// The id of the frame's row.
    pub id: &'a str,
    /// How many there are. A blank cell means one.
    pub count: &'a Number,
}

/// One support, and its place in the bridge.
#[derive(Clone, Copy)]
pub struct Site<'a, 's> {
    pub sheet: &'s Sheet,
    pub bridge: &'a Bridge,
    pub sources: &'a Sources<'a, 'a>,
    pub support: &'a Support,
    /// The position of its row in `supports`.
    pub row_index: usize,
    /// The support's position along the bridge, from 0.
    pub position: usize,
    /// The transverse stiffness of the pier beside it, from which an abutment may take its own.
    pub next_pier: Option<Value<'s>>,
}

impl<'a> Site<'a, '_> {
    /// The model has a span on each side of the support.
    fn is_inner(self) -> bool {
        self.position > 0 && self.position < self.bridge.deck.spans.len()
    }

    /// The cell for the engineer's own stiffness of the substructure.
    fn given_stiffness(self, direction: Direction) -> &'a Number {
        match direction {
            Direction::Across => &self.support.row.springs.substructure,
            Direction::Along => &self.support.row.model.along,
        }
    }
}

/// A support in the model of the whole bridge.
pub struct ModeledSupport<'a, 's> {
    pub site: Site<'a, 's>,
    /// The subscript of its steps.
    pub tag: String,
    pub springs: SupportSprings,
    pub skew: Value<'s>,
    /// Against a force at the deck, without any isolators. A support whose bearings slide has none along the bridge.
    pub stiffness: Directions<Option<Value<'s>>>,
    /// The flexibility of all that is in series with the pier's own members.
    pub series_flexibility: Directions<Value<'s>>,
    /// The foundation adds more than 15% to the pier's displacement.
    pub has_soft_foundation: bool,
    /// The model takes the foundation as rigid.
    pub has_rigid_foundation: bool,
}

impl<'a, 's> ModeledSupport<'a, 's> {
    /// Works the support's springs, and prints its stiffness.
    pub fn new(site: Site<'a, 's>) -> Self {
        let tag = format!("S{}", site.position + 1);
        site.sheet.heading(format!("{tag}: {}", *site.support.row.id));
        site.sheet.scoped(&tag, || Self::work(site, tag.clone()))
    }

    fn work(site: Site<'a, 's>, tag: String) -> Self {
        let (row, gather) = (&site.support.row, Gather::new(site.sheet));
        let skew = skew(site);
        let has_joint = site.is_inner() && gather.need(row.seating.needed()) == Some(Seating::Joint);
        let seats = if has_joint { 2 } else { 1 };
        let bearings = bearings::of(site, &gather);
        let skew_angle = gather.number(skew);
        let cross_frames = bearings::cross_frame_flexibility(site, &gather, seats);
        let foundation = foundation::of(site, &gather);
        let mut springs = SupportSprings {
            skew: skew_angle,
            is_integral: site.support.is_integral(),
            seats,
            bearing_depth: gather.cell(&row.load_height),
            bearings: bearings.stiffness,
            held_spans: bearings.held_spans,
            series: Directions { across: cross_frames, along: 0.0 },
            foundation: foundation.in_model(),
            pier: None,
            backfill: None,
        };
        lateral(site.support).add_springs(site, &gather, &mut springs);

        let series = series::Series { site, springs: &springs, foundation, ready: gather.solve(|| Ok(())) };
        let stiffness = series.stiffness_at_deck();
        let has_soft_foundation = series.check_foundation();
        let series_flexibility = series.flexibility_steps();
        Self {
            site,
            tag,
            springs,
            skew,
            stiffness,
            series_flexibility,
            has_soft_foundation,
            has_rigid_foundation: foundation.is_rigid,
        }
    }

    /// See [`Lateral::yielding`].
    pub fn yielding(&self, direction: Direction) -> Option<YieldingPier<'s>> {
        lateral(self.site.support).yielding(self.site, direction, self.series_flexibility[direction])
    }

    /// See [`Lateral::frames`].
    pub fn frames(&self, direction: Direction) -> Option<Frames<'a>> {
        lateral(self.site.support).frames(self.site, direction)
    }

    /// The id of the support's row.
    pub fn id(&self) -> &'a str {
        &self.site.support.row.id
    }

    pub fn is_pier(&self) -> bool {
        self.springs.pier.is_some()
    }
}

/// The support's own skew, or else the project's.
fn skew<'s>(site: Site<'_, 's>) -> Value<'s> {
    let (own, of_project) = (&site.support.row.model.skew, &site.bridge.project.skew);
    if own.is_given() {
        site.sheet.input("psi", "Skew", own)
    } else if of_project.is_given() {
        site.sheet.input("psi", "Skew", of_project)
    } else {
        site.sheet.unknown(own.cell.gap(), RAD)
    }
}
