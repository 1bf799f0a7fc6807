//! The demands that the model of the whole bridge hands to each support.

use super::{DIRECTIONS, Model, SPINE, Solution, pick};
use crate::analysis::modes::Response;
use crate::calc::unit::{IN, IN_PER_KIP, KIP, SECOND};
use crate::calc::{Blocked, Carried, Sheet, Value, largest, method};
use crate::documents::nchrp;
use crate::model::Directions;
use crate::provisions::sdssb::computed::Elastic;
use crate::provisions::sdssb::displacements;
use crate::systems::analysis::one_mass::Isolated;
use crate::systems::analysis::respond::{self, Shares};

/// What a support asks of a bent.
#[derive(Clone)]
pub struct InPlane {
    pub sway: Elastic<Carried>,
    /// Of what is in series with one such bent.
    pub flexibility: Carried,
}

fn by_direction<T>([across, along]: [T; 2]) -> Directions<T> {
    Directions { across, along }
}

/// What the model of the whole bridge found at one support.
#[derive(Clone)]
pub struct SupportResponse {
    /// The most that the deck, the pier or the bearings move.
    pub deck: Directions<Elastic<Carried>>,
    /// Along the bridge, of a pier whose bearings slide.
    pub pier: Option<Elastic<Carried>>,
    /// For its bent and its longitudinal bent, if they are ductile.
    pub bents: Directions<Option<InPlane>>,
    /// Where nothing at the support yields.
    pub forces: Directions<Option<Carried>>,
    pub isolators: Option<Carried>,
}

/// For each row of `supports`.
pub type Demands = Vec<SupportResponse>;

/// Puts a displacement that the model found on another sheet.
pub fn carry<'s>(sheet: &'s Sheet, found: &Elastic<Carried>) -> Elastic<Value<'s>> {
    sheet.scoped("m", || Elastic {
        displacement: sheet.carry("Delta_e", "Elastic displacement in the model", &found.displacement),
        period: sheet.carry("T", "Period of its mode", &found.period),
        functional: found
            .functional
            .as_ref()
            .map(|found| sheet.carry("Delta_eF", "That in the functional earthquake", found)),
    })
}

impl<'s> Model<'_, 's> {
    pub(super) fn hand_on(
        &self,
        place: usize,
        [design, functional]: [Option<&Solution<'s>>; 2],
        isolated: Option<&Isolated<'s>>,
    ) -> SupportResponse {
        let (sheet, one @ (support, described)) = (self.sheet, self.supports().nth(place).expect("it is among them"));
        let shares = |solution: &Solution<'s>| pick(solution, |models| respond::envelope(models, place));
        let (design, functional) = (shares(design.expect("there is a design earthquake")), functional.map(shares));
        let moved = |tag: &str, label: String, of: &dyn Fn(Shares) -> Response| {
            let step = |names: (&'static str, String), number, unit| {
                sheet.export(sheet.scoped(tag, || sheet.found(names, number, unit, SPINE)), unit)
            };
            Elastic {
                displacement: step(("Delta", label), design.map(|all| of(all).size), IN),
                period: step(
                    ("T", "Period of the mode that adds most".into()),
                    design.map(|all| of(all).period),
                    SECOND,
                ),
                functional: functional.map(|found| {
                    step(("Delta_F", "In the functional earthquake".into()), found.map(|all| of(all).size), IN)
                }),
            }
        };
        sheet.heading(format!("Elastic demands on {}", *support.row.id));
        let deck = [0, 1].map(|way| {
            let (direction, tag) = DIRECTIONS[way];
            let own = moved(tag, format!("The deck, {direction}"), &|all| all.deck[way]);
            let other = |all: Shares| if way == 0 { all.pier[0] } else { respond::worse(all.pier[1], all.slip) };
            let is_exceeded = [Some(design), functional]
                .into_iter()
                .flatten()
                .flatten()
                .any(|all| other(all).size > 1.001 * all.deck[way].size);
            let label = if way == 0 {
                "The pier's top, if that is more"
            } else {
                "The pier's top or the bearings' slip, if more"
            };
            if is_exceeded {
                moved(&format!("{tag}m"), label.into(), &|all| respond::worse(all.deck[way], other(all)))
            } else {
                own
            }
        });
        let slides = !support.is_abutment() && described.stiffness[1].is_none() && support.bent_along.is_none();
        let pier = slides.then(|| moved("P", "The pier's own top, along the bridge".into(), &|all| all.pier[1]));
        let bents = [0, 1].map(|way| {
            let bent = [support.bent, support.bent_along][way].filter(|_| self.has_ductile_bent(support, way))?;
            let (tag, count) = (["B", "BL"][way], [&support.row.bents, &support.row.bents_along][way]);
            let sway =
                moved(tag, format!("In the plane of {}", *self.bridge.bents[bent].row.id), &|all| all.frames[way]);
            let each = || {
                sheet.step(
                    "f_s",
                    "Flexibility in series with one",
                    sheet.input("n_b", "Such bents", count) * described.rest[way],
                    IN_PER_KIP,
                    method("Statics"),
                )
            };
            Some(InPlane {
                sway,
                flexibility: sheet
                    .export(if count.is_given() { sheet.scoped(tag, each) } else { described.rest[way] }, IN_PER_KIP),
            })
        });
        let forces = [0, 1].map(|way| {
            let (direction, tag) = DIRECTIONS[way];
            (!self.yields(one, way) && support.isolator.is_none()).then(|| {
                sheet.scoped(&format!("{tag}f"), || self.force(direction, way, design.map(|all| all.forces[way])))
            })
        });
        let isolators = isolated.and_then(|all| all.supports[place]).map(|(_, own)| {
            let modeled = sheet.found(
                ("d_m", "Resultant deformation of the isolators"),
                design.map(|all| all.isolators),
                IN,
                SPINE,
            );
            sheet.export(
                sheet.step(
                    "d",
                    "The greatest, with those of the one mass",
                    largest(modeled, [own]),
                    IN,
                    nchrp("C5.4.1.2"),
                ),
                IN,
            )
        });
        SupportResponse {
            deck: by_direction(deck),
            pier,
            bents: by_direction(bents),
            forces: by_direction(forces),
            isolators,
        }
    }

    fn force(&self, direction: &str, way: usize, found: Result<Response, Blocked<'s>>) -> Carried {
        let sheet = self.sheet;
        let mut force = sheet.found(("V_e", format!("Force {direction}")), found.map(|found| found.size), KIP, SPINE);
        let others_yield = self
            .supports()
            .any(|one| self.yields(one, way) && one.0.isolator.is_none() && one.1.stiffness[way].is_some());
        if others_yield && force.known() != Some(0.0) {
            let period =
                sheet.found(("T", "Period of the mode that adds most"), found.map(|found| found.period), SECOND, SPINE);
            force = displacements::magnified_force(sheet, &self.bridge.project, force, period);
        }
        sheet.export(force, KIP)
    }
}
