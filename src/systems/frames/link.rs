//! The link of an eccentrically braced frame, and the forces that it puts into its bay.

use super::brace::Delivery;
use super::places::{BracePlace, LinkPlace, Place, Places, Turned, greatest, unplaced};
use super::{MarkUse, handbook};
use crate::calc::unit::{IN, IN2, IN4, KIP, KIP_IN, RAD};
use crate::calc::{Carried, Gap, Rule, Sheet, Value, max};
use crate::catalog::Axis;
use crate::documents::sdssb;
use crate::model::{Bay, Brace, Bridge, Layout, Link, Project, System, Text};
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::ebf::links;
use crate::provisions::sdssb::ebf::stiffeners::Stiffened;
use crate::provisions::sdssb::hinge_bracing;
use crate::provisions::sdssb::{design_basis, materials, modeling, width_thickness};
use crate::provisions::statics::eccentric::{self, BayAtOverstrength, LinkForces, MomentShares};
use crate::provisions::statics::frame::MomentAndShear;
use crate::provisions::{Bar, basis, questions};
use crate::systems::member;

const IN_A_FRAME: Rule = Rule::new("link-frame", "Place in a frame", sdssb("5.3.1"));

pub struct DuctileLink<'s> {
    pub(super) id: Text,
    pub v_o: Carried,
    pub e: Carried,
    pub(super) bar: Bar<'s>,
    pub(super) link: links::Link<'s>,
    pub(super) p_u: Value<'s>,
    pub(super) shear: Value<'s>,
    /// The shear at which its web yields.
    pub(super) yields: Value<'s>,
    pub(super) handbook: Option<handbook::link::Strengths<'s>>,
}

pub fn open<'s>(
    sheet: &'s Sheet,
    project: &Project,
    Link { member: row, .. }: &Link,
    used: &MarkUse<'_>,
) -> DuctileLink<'s> {
    let bar = member::bar(sheet, row, |steel| materials::ductile(sheet, &row.material, steel.f_y, false));
    sheet.heading("Nominal strengths");
    let link = links::of(sheet, &bar, row, used.is_upright());
    sheet.heading("Width to thickness");
    width_thickness::link(sheet, &bar, link.rho);
    sheet.heading("Overstrength");
    let p_u = sheet.input("P_u", "Axial force", &row.p_u);
    let [v_o, yields] = link.overstrength(sheet, &bar, p_u, design_basis::overstrength(sheet, project));
    DuctileLink {
        id: row.id.value.clone(),
        v_o: sheet.export(v_o, KIP),
        e: sheet.export(link.e, IN),
        bar,
        link,
        p_u,
        shear: v_o,
        yields,
        handbook: None,
    }
}

/// The properties of a link that the stiffness of a cross frame needs.
pub struct LinkProperties {
    pub area: Carried,
    pub inertia: Carried,
    pub shear_area: Carried,
}

/// How the web of a link yields in shear, for an inelastic analysis.
pub struct ShearYielding<'s> {
    /// The axial force in the link.
    pub p_u: Value<'s>,
    pub yield_shear: Value<'s>,
    /// The area of the web.
    pub a_w: Value<'s>,
    /// The shear modulus.
    pub g: Value<'s>,
    pub rotation_limit: Value<'s>,
}

impl<'s> DuctileLink<'s> {
    pub fn properties(&self) -> LinkProperties {
        let sheet = self.p_u.sheet();
        LinkProperties {
            area: sheet.export(self.bar.section.a_g, IN2),
            inertia: sheet.export(self.bar.section.i_x, IN4),
            shear_area: sheet.export(self.link.a_w, IN2),
        }
    }

    pub fn in_shear(&self) -> ShearYielding<'s> {
        ShearYielding {
            p_u: self.p_u,
            yield_shear: self.yields,
            a_w: self.link.a_w,
            g: self.bar.steel.g,
            rotation_limit: self.link.rotation_limit(),
        }
    }

    fn rotation(
        &self,
        sheet: &'s Sheet,
        given: &crate::model::Number,
        used: &MarkUse<'_>,
        places: &[Place<LinkPlace>],
    ) -> Value<'s> {
        let plastic = greatest(sheet, "Delta_p", "Plastic displacement", IN, sdssb("5.3.3"), places, |place| {
            if let Turned::With(sway) = &place.turned { sway.plastic.as_ref() } else { None }
        });
        let name = if given.is_given() { "gamma_m" } else { "gamma_p" };
        let is_mixed = plastic.is_some() && places.iter().any(|place| matches!(place.demands.turned, Turned::By(_)));
        let from_drift = used.bay().zip(plastic).map(|(bay, plastic)| {
            let size = [
                sheet.input("W_p", "Width of the bay", bay.width),
                sheet.input("H_p", "Height of the bay", bay.height),
            ];
            self.link.rotation_from_drift(sheet, if is_mixed { "gamma_d" } else { name }, plastic, size)
        });
        let found_name = if is_mixed { "gamma_f" } else { name };
        let found = greatest(sheet, found_name, "Rotation from its frame", RAD, sdssb("5.3.3"), places, |place| {
            if let Turned::By(rotation) = &place.turned { Some(rotation) } else { None }
        });
        let from_drift = match (from_drift, found) {
            (Some(one), Some(other)) => Some(sheet.step(name, "The greater", max(one, other), RAD, sdssb("5.3.3"))),
            (one, other) => one.or(other),
        };
        let stated = sheet.input("gamma_p", "Inelastic rotation", given);
        match from_drift {
            Some(from_drift) if !given.is_given() => from_drift,
            Some(from_drift) => {
                // While the mechanism's rotation is unknown, so is whether the stated one is less.
                if stated.below(from_drift).holds() != Some(false) {
                    sheet.ask(questions::LINK_ROTATION);
                }
                stated
            }
            None => stated,
        }
    }

    pub fn close(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        whole: &Link,
        used: &MarkUse<'_>,
        places: &[Place<LinkPlace>],
    ) {
        match self.handbook {
            Some(strengths) => handbook::link::close(sheet, (self, strengths), whole, used, places),
            None => self.check(sheet, whole, used, places),
        }
        let (row, link) = (&whole.member, self.link);
        let mut beams = used.bays.iter().filter_map(|bay| Some(&bridge.beams[bay.beam?]));
        let is_upright = used.is_upright();
        if is_upright || beams.any(|beam| member::describe(beam) != member::describe(row)) {
            let cite = basis::articles(sheet, System::Ebf).demand;
            let moment = eccentric::end_moment(sheet, self.shear, link.span, cite);
            sheet.ask_about(questions::LINK_JOINT, moment);
        }
    }

    fn check(
        &self,
        sheet: &'s Sheet,
        Link { member: row, stiffener_material }: &Link,
        used: &MarkUse<'_>,
        places: &[Place<LinkPlace>],
    ) {
        let Self { bar, link, .. } = self;
        sheet.heading("Rotation");
        let rotation = self.rotation(sheet, &row.rotation, used, places);
        link.rotation(sheet, rotation);

        sheet.heading("Length and stiffness");
        let n_l = greatest(sheet, "N_l", "Axial force from the frame", KIP, sdssb("5.3.2"), places, |place| {
            Some(&place.axial)
        });
        let p_u = links::axial_force(sheet, bar, self.p_u, n_l);
        let p_y = modeling::specified_yield(sheet, bar);
        link.length(sheet, row, (p_u, p_y));
        modeling::flexural_stiffness(sheet, bar, Axis::X, modeling::AxialLoad { p_u, p_y });

        sheet.heading("Stiffeners");
        let steel = sheet.scoped("st", || {
            sheet.quietly(|| materials::named(sheet, stiffener_material.as_ref(), &row.stiffeners.material.cell))
        });
        Stiffened { bar, row, link: *link, rotation, f_yst: steel.f_y, phi: design_basis::factors(sheet).fastener }
            .check(sheet);

        sheet.heading("Bracing at the ends");
        hinge_bracing::of_link(sheet, bar, row, link.e);

        sheet.heading("Plastic region");
        link.plastic_region(sheet);
        damage::check(sheet, &row.material, bar.steel, Class::Ductile, &row.strains);
        sheet.heading("Load path");
        let names = used.names();
        match names.is_empty() {
            true => sheet.check(IN_A_FRAME).lacks(unplaced("link")),
            false => sheet.check(IN_A_FRAME).finds(true, format!("It is in {}.", names.join("; "))),
        }
        if used.bays.iter().any(|bay| bay.layout != Layout::InvertedV) {
            sheet.ask(questions::LINK_TO_COLUMN);
        }
    }
}

/// An eccentrically braced bay, on the sheet of its frame.
#[derive(Clone, Copy)]
pub struct Eccentric<'s> {
    pub forces: LinkForces<'s>,
    /// The same, with only the beam's own share of the moment in its shear.
    pub for_columns: LinkForces<'s>,
    pub e: Value<'s>,
    /// What the link's end moment leaves for the beam, and gives to the brace.
    beam_moment: Value<'s>,
    brace_moment: Option<Value<'s>>,
}

/// An eccentrically braced bay of a bent or a cross frame, and the members that its row names.
pub struct LinkedBay<'a, 's> {
    pub bay: &'a Bay<'a>,
    pub width: Value<'s>,
    pub height: Value<'s>,
    pub link: Option<&'a DuctileLink<'a>>,
    pub brace: Option<&'a Delivery>,
    /// The input that is lacking if the row names no link.
    pub no_link: Gap,
    /// The input that is lacking if the row names no brace.
    pub no_brace: Gap,
}

pub fn in_bay<'s>(sheet: &'s Sheet, bridge: &Bridge, linked: LinkedBay<'_, 's>) -> Eccentric<'s> {
    let LinkedBay { bay, width, height, link, brace, no_link, no_brace } = linked;
    let [v_o, e] = match link {
        Some(link) => [
            sheet.carry("V_o", format!("Overstrength of {}", link.id), &link.v_o),
            sheet.carry("e", "Its length", &link.e),
        ],
        None => [sheet.unknown(no_link.clone(), KIP), sheet.unknown(no_link, IN)],
    };
    let theta = brace.and_then(|brace| brace.geometry.as_ref());
    let theta = theta.map_or_else(
        || sheet.unknown(no_brace, RAD),
        |geometry| sheet.carry("theta", "Slope of its braces", &geometry.theta),
    );
    let cite = basis::articles(sheet, System::Ebf).demand;
    let is_central = bay.layout == Layout::InvertedV;
    let forces = eccentric::of(sheet, BayAtOverstrength { v_o, e, is_central, width, height, theta }, cite);
    let share = match bay.brace {
        Some(Brace::Plain(at)) => Some(&bridge.braces[at].link_share).filter(|share| share.is_given()),
        _ => None,
    };
    let (beam_moment, brace_moment) = share.map_or((forces.moment, None), |share| {
        let MomentShares { beam, brace } = forces.divide(sheet, share, cite);
        (beam, Some(brace))
    });
    let for_columns = brace_moment.map_or(forces, |_| forces.with_beam_moment(sheet, beam_moment, cite));
    Eccentric { forces, for_columns, e, beam_moment, brace_moment }
}

impl<'s> Eccentric<'s> {
    pub fn bending(&self, sheet: &'s Sheet) -> MomentAndShear<Carried> {
        MomentAndShear { moment: sheet.export(self.beam_moment, KIP_IN), shear: sheet.export(self.forces.beam, KIP) }
    }

    pub fn at_column(&self, sheet: &'s Sheet) -> MomentAndShear<Carried> {
        MomentAndShear { moment: sheet.export(self.forces.moment, KIP_IN), shear: sheet.export(self.forces.shear, KIP) }
    }

    /// The moments and shears of two links that end at one column.
    pub fn with(&self, sheet: &'s Sheet, other: &Self) -> MomentAndShear<Carried> {
        let both = |name, label, formula, unit| {
            sheet.export(sheet.step(name, label, formula, unit, basis::articles(sheet, System::Ebf).demand), unit)
        };
        let (one, other) = (self.forces, other.forces);
        MomentAndShear {
            moment: both("M_ee", "Moments of the two links", one.moment + other.moment, KIP_IN),
            shear: both("V_ee", "Their shears", one.shear + other.shear, KIP),
        }
    }

    pub fn load_brace(&self, sheet: &'s Sheet, bay: &Bay<'_>, name: String, places: &mut Places) {
        if let Some(Brace::Plain(mark)) = bay.brace {
            let demands = BracePlace {
                force: sheet.export(self.forces.brace, KIP),
                moment: self.brace_moment.map(|moment| sheet.export(moment, KIP_IN)),
            };
            places.braces[mark].push(Place { name, demands });
        }
    }
}
