//! The demands that the model of the whole bridge hands to each support.

use super::{Model, SPINE, Solution};
use crate::analysis::modes::Response;
use crate::calc::unit::{IN, IN_PER_KIP, KIP, SECOND};
use crate::calc::{Blocked, Carried, Sheet, Value, max, method};
use crate::documents::nchrp;
use crate::model::{Direction, Directions, Yields};
use crate::provisions::sdssb::computed::Elastic;
use crate::provisions::sdssb::displacements;
use crate::systems::analysis::isolated::Isolators;
use crate::systems::analysis::piers::ModeledSupport;
use crate::systems::analysis::respond;
use crate::systems::analysis::shaking::{Peaks, worse};

const DOMINANT_PERIOD: &str = "Period of the dominant mode";

/// What a support asks of a bent, in the bent's own plane.
#[derive(Clone)]
pub struct InPlane {
    pub sway: Elastic<Carried>,
    /// The flexibility of all that is in series with one such bent.
    pub flexibility: Carried,
}

/// What the model of the whole bridge found at one support.
#[derive(Clone)]
pub struct SupportResponse {
    /// The most that the deck, the pier or the bearings move.
    pub deck: Directions<Elastic<Carried>>,
    /// The displacement along the bridge of a pier whose bearings slide.
    pub pier: Option<Elastic<Carried>>,
    /// The demands on the support's bent and on its longitudinal bent, if they are ductile.
    pub bents: Directions<Option<InPlane>>,
    /// The force in each direction in which nothing at the support yields.
    pub forces: Directions<Option<Carried>>,
    /// The resultant deformation of any isolators.
    pub isolators: Option<Carried>,
}

/// One response for each row of `supports`.
pub type Demands = Vec<SupportResponse>;

/// Puts a displacement that the model found on another sheet.
pub fn carry<'s>(sheet: &'s Sheet, found: &Elastic<Carried>) -> Elastic<Value<'s>> {
    sheet.scoped("m", || {
        let displacement = sheet.carry("Delta_e", "Elastic displacement in the model", &found.displacement);
        let period = sheet.carry("T", DOMINANT_PERIOD, &found.period);
        let mut functional = None;
        if let Some(found) = &found.functional {
            functional = Some(sheet.carry("Delta_eF", "Elastic displacement in the functional earthquake", found));
        }
        Elastic { displacement, period, functional }
    })
}

/// What sets the force at a support, in one direction.
#[derive(PartialEq)]
enum ForceFrom {
    /// The strength of a part that the spine model takes as elastic.
    Yielding,
    /// Isolators, whose yielding the spine model has as a secant stiffness.
    Isolators,
    /// The spine model, since everything stays elastic.
    Model,
}

fn force_from(modeled: &ModeledSupport<'_, '_>, direction: Direction) -> ForceFrom {
    match modeled.site.support.yields[direction] {
        Yields::CrossFrames(_) | Yields::Bent(_) | Yields::Columns | Yields::Wall | Yields::Keys => ForceFrom::Yielding,
        Yields::Isolators(_) => ForceFrom::Isolators,
        Yields::UnnamedBent | Yields::Nothing => ForceFrom::Model,
    }
}

/// The movement under the deck that may exceed the deck's own.
fn under_deck(peaks: Peaks, direction: Direction) -> Response {
    match direction {
        Direction::Across => peaks.pier_top.across,
        Direction::Along => worse(peaks.pier_top.along, peaks.slip),
    }
}

/// The peak responses of one support, on their way to the sheet.
struct Reader<'a, 's> {
    model: &'a Model<'a, 's>,
    modeled: &'a ModeledSupport<'a, 's>,
    design: Result<Peaks, Blocked<'s>>,
    functional: Option<Result<Peaks, Blocked<'s>>>,
}

impl<'s> Model<'_, 's> {
    pub(super) fn response_at(
        &self,
        modeled: &ModeledSupport<'_, 's>,
        design: &Solution<'_, 's>,
        functional: Option<&Solution<'_, 's>>,
    ) -> SupportResponse {
        let position = modeled.site.position;
        let peaks = |solution: &Solution<'_, 's>| solution.models().map(|models| respond::envelope(models, position));
        let reader = Reader { model: self, modeled, design: peaks(design), functional: functional.map(peaks) };
        self.sheet.heading(format!("Elastic demands on {}", modeled.id()));
        let deck = Directions::from_fn(|direction| reader.deck(direction));
        let pier = reader.sliding_pier();
        let bents = Directions::from_fn(|direction| reader.in_plane(direction));
        let forces = Directions::from_fn(|direction| reader.force(direction));
        let mut isolators = None;
        if let Some(isolated) = &design.isolated
            && let Some(as_one_mass) = isolated.supports[position]
        {
            isolators = Some(reader.isolators(as_one_mass));
        }
        SupportResponse { deck, pier, bents, forces, isolators }
    }
}

impl<'s> Reader<'_, 's> {
    /// Prints the displacement that `pick` takes from the peaks, under each earthquake.
    fn displacement(&self, tag: &str, label: String, pick: impl Fn(Peaks) -> Response) -> Elastic<Carried> {
        let sheet = self.model.sheet;
        sheet.scoped(tag, || {
            let design = self.design.map(&pick);
            let displacement = sheet.found("Delta", label, design.map(|response| response.size), IN, SPINE);
            let period = sheet.found("T", DOMINANT_PERIOD, design.map(|response| response.period), SECOND, SPINE);
            let mut functional = None;
            if let Some(peaks) = self.functional {
                let size = peaks.map(|peaks| pick(peaks).size);
                let found = sheet.found("Delta_F", "Displacement in the functional earthquake", size, IN, SPINE);
                functional = Some(sheet.export(found, IN));
            }
            Elastic { displacement: sheet.export(displacement, IN), period: sheet.export(period, SECOND), functional }
        })
    }

    /// The deck's displacement, unless the pier or the bearings move farther in either earthquake.
    fn deck(&self, direction: Direction) -> Elastic<Carried> {
        let tag = direction.subscript();
        let label = format!("Displacement of the deck, {}", direction.phrase());
        let deck = self.displacement(tag, label, |peaks| peaks.deck[direction]);

        let exceeds_deck = |peaks: Result<Peaks, Blocked<'s>>| {
            peaks.is_ok_and(|peaks| under_deck(peaks, direction).size > 1.001 * peaks.deck[direction].size)
        };
        if !exceeds_deck(self.design) && !self.functional.is_some_and(exceeds_deck) {
            return deck;
        }
        let label = match direction {
            Direction::Across => "Greater displacement of the deck and the pier top",
            Direction::Along => "Greatest of deck and pier displacements and bearing slip",
        };
        self.displacement(&format!("{tag}m"), label.into(), |peaks| {
            worse(peaks.deck[direction], under_deck(peaks, direction))
        })
    }

    /// A pier under sliding bearings sways by itself along the bridge. Longitudinal frames get that sway in their plane.
    fn sliding_pier(&self) -> Option<Elastic<Carried>> {
        let modeled = self.modeled;
        if !modeled.is_pier() || modeled.stiffness.along.is_some() || modeled.frames(Direction::Along).is_some() {
            return None;
        }
        let label = "Displacement of the pier top, along the bridge";
        Some(self.displacement("P", label.into(), |peaks| peaks.pier_top.along))
    }

    /// The demand on the support's frames, if they are what yields.
    fn in_plane(&self, direction: Direction) -> Option<InPlane> {
        let sheet = self.model.sheet;
        let frames = match self.modeled.site.support.yields[direction] {
            Yields::Bent(_) => self.modeled.frames(direction)?,
            Yields::Isolators(_)
            | Yields::CrossFrames(_)
            | Yields::UnnamedBent
            | Yields::Columns
            | Yields::Wall
            | Yields::Keys
            | Yields::Nothing => return None,
        };
        let tag = Directions { across: "B", along: "BL" }[direction];
        let label = format!("Displacement in the plane of {}", frames.id);
        let sway = self.displacement(tag, label, |peaks| peaks.in_plane[direction]);

        let mut flexibility = self.modeled.series_flexibility[direction];
        if frames.count.is_given() {
            flexibility = sheet.scoped(tag, || {
                let count = sheet.input("n_b", "Number of bents", frames.count);
                let label = "Flexibility in series with one bent";
                sheet.step("f_s", label, count * flexibility, IN_PER_KIP, method("Statics"))
            });
        }
        Some(InPlane { sway, flexibility: sheet.export(flexibility, IN_PER_KIP) })
    }

    /// The force on a support that stays elastic. It is magnified if other supports yield.
    fn force(&self, direction: Direction) -> Option<Carried> {
        if force_from(self.modeled, direction) != ForceFrom::Model {
            return None;
        }
        let (model, sheet) = (self.model, self.model.sheet);
        let response = self.design.map(|peaks| peaks.forces[direction]);
        let others_yield = model
            .supports
            .iter()
            .any(|other| force_from(other, direction) == ForceFrom::Yielding && other.stiffness[direction].is_some());
        sheet.scoped(&format!("{}f", direction.subscript()), || {
            let label = format!("Elastic force {}", direction.phrase());
            let mut force = sheet.found("V_e", label, response.map(|response| response.size), KIP, SPINE);
            if others_yield && force.known() != Some(0.0) {
                let period = sheet.found("T", DOMINANT_PERIOD, response.map(|response| response.period), SECOND, SPINE);
                force = displacements::magnified_force(sheet, &model.bridge.project, force, period);
            }
            Some(sheet.export(force, KIP))
        })
    }

    /// The greater of the isolators' deformations in the spine model and with the deck as one mass.
    fn isolators(&self, as_one_mass: Isolators<'s>) -> Carried {
        let sheet = self.model.sheet;
        let in_model = self.design.map(|peaks| peaks.isolators);
        let in_model = sheet.found("d_m", "Resultant deformation of the isolators", in_model, IN, SPINE);
        let greater = max(in_model, as_one_mass.deformation);
        sheet.export(sheet.step("d", "Governing deformation of the isolators", greater, IN, nchrp("C5.4.1.2")), IN)
    }
}
