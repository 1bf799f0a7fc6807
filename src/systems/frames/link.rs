//! The link of an eccentrically braced frame, and the forces that it puts into its bay.

use super::MarkUse;
use super::brace::Delivery;
use super::places::{BracePlace, LinkPlace, Place, Places};
use crate::calc::unit::{IN, IN2, IN4, KIP, KIP_IN, RAD};
use crate::calc::{Anchor, Carried, Gap, Sheet, StepName, Value};
use crate::model::{Bay, Brace, Bridge, Layout, Link, System, Text};
use crate::provisions::sdssb::ebf::links::{LinkShears, NominalLink};
use crate::provisions::statics::eccentric::{self, BayAtOverstrength, LinkForces};
use crate::provisions::statics::frame::MomentAndShear;
use crate::provisions::{Bar, basis, questions};
use crate::systems::member;

/// The link's overstrength shear, on the sheet of its frame.
pub const V_O: StepName = StepName::new("V_o");
/// The link's length, on the sheet of its frame.
pub const E: StepName = StepName::new("e");
/// The link's side view goes under this heading, which each basis writes.
pub const STIFFENERS: Anchor = Anchor::new("Stiffeners");

/// What every basis works out for a link before the frames are analyzed.
pub struct LinkStrengths<'s> {
    pub bar: Bar<'s>,
    pub nominal: NominalLink<'s>,
    /// The axial force that the link's row gives.
    pub p_u: Value<'s>,
    pub shears: LinkShears<'s>,
}

/// A link, worked under one basis as far as its frame needs.
pub trait LinkDesign {
    fn strengths(&self) -> &LinkStrengths<'_>;

    /// Makes the checks that need forces and displacements from the frames.
    fn check(&self, link: &Link, used: &MarkUse<'_>, places: &[Place<LinkPlace>]);
}

/// A link, as its frames and its braces see it under any basis.
pub struct DuctileLink<'s> {
    id: Text,
    /// The overstrength shear.
    pub v_o: Carried,
    /// The length of the link.
    pub e: Carried,
    design: Box<dyn LinkDesign + 's>,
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
    pub(super) fn new(sheet: &'s Sheet, link: &Link, design: Box<dyn LinkDesign + 's>) -> Self {
        let strengths = design.strengths();
        let v_o = sheet.export(strengths.shears.overstrength, KIP);
        let e = sheet.export(strengths.nominal.e, IN);
        Self { id: link.member.id.value.clone(), v_o, e, design }
    }

    pub fn properties(&self) -> LinkProperties {
        let LinkStrengths { bar, nominal, .. } = self.design.strengths();
        let sheet = nominal.e.sheet();
        LinkProperties {
            area: sheet.export(bar.section.a_g, IN2),
            inertia: sheet.export(bar.section.i_x, IN4),
            shear_area: sheet.export(nominal.a_w, IN2),
        }
    }

    pub fn in_shear(&self) -> ShearYielding<'_> {
        let LinkStrengths { bar, nominal, p_u, shears } = self.design.strengths();
        ShearYielding {
            p_u: *p_u,
            yield_shear: shears.at_yield,
            a_w: nominal.a_w,
            g: bar.steel.g,
            rotation_limit: nominal.rotation_limit(),
        }
    }

    /// Checks the link, and asks about the joints at its ends unless it is one piece with its beam.
    pub fn close(&self, sheet: &Sheet, bridge: &Bridge, link: &Link, used: &MarkUse<'_>, places: &[Place<LinkPlace>]) {
        self.design.check(link, used, places);
        let mut beams = used.bays.iter().filter_map(|bay| bay.beam);
        let differs_from_beam =
            beams.any(|mark| member::describe(&bridge.beams[mark]) != member::describe(&link.member));
        if used.is_upright() || differs_from_beam {
            let LinkStrengths { nominal, shears, .. } = self.design.strengths();
            let cite = basis::articles(sheet, System::Ebf).demand;
            let moment = eccentric::end_moment(sheet, shears.overstrength, nominal.span, cite);
            sheet.ask_about(questions::LINK_JOINT, moment);
        }
    }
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

/// The forces in an eccentrically braced bay, on the sheet of its frame.
#[derive(Clone, Copy)]
pub struct Eccentric<'s> {
    /// With all of the link's end moment in the beam.
    pub forces: LinkForces<'s>,
    /// With only the beam's own share of the end moment in the beam's shear, which relieves the columns.
    pub for_columns: LinkForces<'s>,
    /// The length of the link.
    pub e: Value<'s>,
    /// The part of the link's end moment that the beam takes.
    beam_moment: Value<'s>,
    /// The part of the link's end moment that a brace takes, if the brace's row gives it a share.
    brace_moment: Option<Value<'s>>,
}

/// Works the forces in a bay whose link is at its overstrength.
pub fn in_bay<'s>(sheet: &'s Sheet, bridge: &Bridge, linked: LinkedBay<'_, 's>) -> Eccentric<'s> {
    let LinkedBay { bay, width, height, link, brace, no_link, no_brace } = linked;
    let v_o = match link {
        Some(link) => sheet.carry(V_O, format!("Overstrength shear of {}", link.id), &link.v_o),
        None => sheet.unknown(no_link.clone(), KIP),
    };
    let e = match link {
        Some(link) => sheet.carry(E, "Length of the link", &link.e),
        None => sheet.unknown(no_link, IN),
    };
    let theta = match brace.and_then(|brace| brace.geometry.as_ref()) {
        Some(geometry) => sheet.carry("theta", "Angle of the braces to the horizontal", &geometry.theta),
        None => sheet.unknown(no_brace, RAD),
    };
    let cite = basis::articles(sheet, System::Ebf).demand;
    let is_central = bay.layout == Layout::InvertedV;
    let forces = eccentric::of(sheet, BayAtOverstrength { v_o, e, is_central, width, height, theta }, cite);

    if let Some(Brace::Plain(mark)) = bay.brace
        && bridge.braces[mark].link_share.is_given()
    {
        let moments = forces.divide(sheet, &bridge.braces[mark].link_share, cite);
        let for_columns = forces.with_beam_moment(sheet, moments.beam, cite);
        Eccentric { forces, for_columns, e, beam_moment: moments.beam, brace_moment: Some(moments.brace) }
    } else {
        Eccentric { forces, for_columns: forces, e, beam_moment: forces.moment, brace_moment: None }
    }
}

impl<'s> Eccentric<'s> {
    /// The moment and shear in the beam outside the link.
    pub fn bending(&self, sheet: &'s Sheet) -> MomentAndShear<Carried> {
        MomentAndShear {
            moment: sheet.export(self.beam_moment, KIP_IN),
            shear: sheet.export(self.forces.beam_shear, KIP),
        }
    }

    /// The moment and shear of a link that ends at a column.
    pub fn at_column(&self, sheet: &'s Sheet) -> MomentAndShear<Carried> {
        MomentAndShear { moment: sheet.export(self.forces.moment, KIP_IN), shear: sheet.export(self.forces.shear, KIP) }
    }

    /// The moments and shears of this link and an `other` that ends at the same column, added together.
    pub fn with(&self, sheet: &'s Sheet, other: &Self) -> MomentAndShear<Carried> {
        let cite = basis::articles(sheet, System::Ebf).demand;
        let m_ee = self.forces.moment + other.forces.moment;
        let m_ee = sheet.step("M_ee", "Sum of the end moments of the two links", m_ee, KIP_IN, cite);
        let v_ee = self.forces.shear + other.forces.shear;
        let v_ee = sheet.step("V_ee", "Sum of the shears of the two links", v_ee, KIP, cite);
        MomentAndShear { moment: sheet.export(m_ee, KIP_IN), shear: sheet.export(v_ee, KIP) }
    }

    /// Hands the bay's brace its force and moment, at the place called `name`.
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
