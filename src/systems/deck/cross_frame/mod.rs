//! An end cross frame: its stiffness, and its strength if it is ductile.

mod members;

pub use members::MEMBER_FORCES;

use crate::calc::unit::{IN, IN2, IN4, KIP, KIP_PER_IN, RAD};
use crate::calc::{Anchor, Carried, Gap, Rule, Sheet, Value};
use crate::documents::sdssb;
use crate::model::{Bridge, CrossFrame, System};
use crate::provisions::sdssb::girders::bays::{BayShears, Bays};
use crate::provisions::sdssb::girders::cross_frames;
use crate::provisions::sdssb::girders::stiffness::{
    self, BraceGeometry, Diagonals, EccentricBay, LinkSection, Stiffened,
};
use crate::provisions::sdssb::{computed, materials};
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::statics::springs::{self, Limits};
use crate::systems::analysis::{self, Capacity, CrossFrameStiffness};
use crate::systems::frames::brace::{Delivery, Stiffness};
use crate::systems::frames::link::{self, DuctileLink, Eccentric};
use crate::systems::frames::{DuctileMembers, carry_forces};

const MEMBERS: Rule = Rule::new("cross-frame-members", "Members of the frame", sdssb("2.6.2"));

/// The elevation of a bay goes under this heading.
pub const LAYOUT: Anchor = Anchor::new("Layout");
/// The free body of a bay, or of its link, goes under this heading.
pub const STRENGTH: Anchor = Anchor::new("Strength");
/// The subscript of the steps of a bay that has a link.
pub const LINK_SUBSCRIPT: &str = "l";

/// How a frame's bays resist, with the forces of those that yield.
#[derive(Clone, Copy)]
enum Bracing<'s> {
    Elastic,
    Concentric { brace: Overstrength<Value<'s>>, shears: BayShears<'s> },
    Eccentric { bay: Eccentric<'s>, shears: BayShears<'s> },
}

impl<'s> Bracing<'s> {
    fn overstrength(self) -> Option<BayShears<'s>> {
        match self {
            Self::Elastic => None,
            Self::Concentric { shears, .. } | Self::Eccentric { shears, .. } => Some(shears),
        }
    }
}

/// The strengths of all the braced bays of a ductile frame.
pub struct FrameStrengths {
    pub expected: Carried,
    pub overstrength: Carried,
}

struct Pushover<'s> {
    curve: Capacity<'s>,
    /// The yield displacement that the checks use.
    at_yield: Value<'s>,
}

/// A cross frame, worked as far as its supports and the model of the bridge need.
pub struct FrameProperties<'s> {
    pub stiffness: CrossFrameStiffness,
    /// Present if the frame is ductile.
    pub strengths: Option<FrameStrengths>,
    /// The displacement capacity and yield displacement, if the frame has been pushed.
    pub limits: Option<Limits<Carried>>,
    pushover: Option<Pushover<'s>>,
    girder: Stiffened<'s>,
    bracing: Bracing<'s>,
    bays: Bays<'s>,
    width: Value<'s>,
}

/// A cross frame on its sheet, with the members that it names.
struct FrameSheet<'a, 's> {
    sheet: &'s Sheet,
    frame: &'a CrossFrame,
    brace: Option<&'a Delivery>,
    link: Option<&'a DuctileLink<'a>>,
    bays: Bays<'s>,
    width: Value<'s>,
    brace_length: Value<'s>,
}

impl<'s> FrameProperties<'s> {
    pub fn find(sheet: &'s Sheet, bridge: &Bridge, index: usize, members: &DuctileMembers<'_>) -> Self {
        let frame = &bridge.deck.cross_frames[index];
        sheet.heading(LAYOUT);
        check_layout(sheet, bridge, index);
        let here = FrameSheet::open(sheet, frame, members);

        sheet.heading(STRENGTH);
        let bracing = here.bracing(bridge);
        let strengths = bracing.overstrength().map(|shears| here.strengths(bridge, shears.all_bays));

        sheet.heading("Stiffness");
        let modulus = materials::modulus(sheet);
        let girder = stiffness::girder(sheet, &frame.row.stiffeners, modulus);
        let k_bays = stiffness::braced_bays(sheet, here.bays.count, here.bay_stiffness(bracing, modulus, girder));
        let stiffness = CrossFrameStiffness {
            braced_bays: sheet.export(k_bays, KIP_PER_IN),
            one_girder: sheet.export(girder.k_sg, KIP_PER_IN),
        };

        let (mut limits, mut pushover) = (None, None);
        if frame.is_ductile() && bridge.project.methods.pushes() {
            let post = analysis::Girder { axial_rigidity: modulus * girder.area, lateral_stiffness: girder.k_sg };
            let curve = analysis::cross_frame(sheet, bridge, members, index, post);
            let cells = Limits { capacity: &frame.row.capacity, at_yield: &frame.row.at_yield };
            let Limits { capacity, at_yield } =
                computed::limits(sheet, &bridge.project, cells, Some(curve.displacements(None)));
            limits = Some(Limits { capacity: sheet.export(capacity, IN), at_yield: sheet.export(at_yield, IN) });
            pushover = Some(Pushover { curve, at_yield });
        }
        Self { stiffness, strengths, limits, pushover, girder, bracing, bays: here.bays, width: here.width }
    }
}

fn no_support() -> Gap {
    Gap::Input { table: "supports", column: "cross frame", row: "".into() }
}

/// The frame must be at a support, name every member, and meet the conditions of its system.
fn check_layout(sheet: &Sheet, bridge: &Bridge, index: usize) {
    let frame = &bridge.deck.cross_frames[index];
    let row = &frame.row;
    let mut names = vec![&row.brace, &row.top_chord, &row.bottom_chord];
    if *row.system == System::Ebf {
        names.push(&row.link);
    }
    let mut gaps: Vec<Gap> = names.iter().filter(|name| !name.is_given()).map(|name| name.cell.gap()).collect();
    if !bridge.deck.supports.iter().any(|support| support.cross_frame == Some(index)) {
        gaps.push(no_support());
    }
    match sheet.unknown_for_all(gaps) {
        Some(unknown) => sheet.check(MEMBERS).blocked_by(unknown),
        None => sheet
            .check(MEMBERS)
            .finds(true, "The frame is at a support. Its braces and chords are named, and have sheets of their own."),
    }
    if frame.is_ductile() {
        cross_frames::conditions(sheet, &bridge.project);
    }
    if *row.system == System::Decf {
        cross_frames::layout(sheet, *row.layout);
    } else if *row.system == System::Ebf {
        sheet.remark("The frame and its members are worked by 5.3", sdssb("6.3.5"));
    }
}

impl<'a, 's> FrameSheet<'a, 's> {
    fn open(sheet: &'s Sheet, frame: &'a CrossFrame, members: &'a DuctileMembers<'a>) -> Self {
        let row = &frame.row;
        let count = sheet.input("n_b", "Number of braced bays", &row.bays);
        let width = sheet.input("W", "Width of a bay", &row.width);
        let brace = frame.brace.map(|brace| members.brace(brace));
        let (theta, brace_length) = match brace.and_then(|brace| brace.geometry.as_ref()) {
            Some(geometry) => (
                sheet.carry("alpha", "Angle of a brace to the horizontal", &geometry.theta),
                sheet.carry("L_b", "Length of a brace", &geometry.length),
            ),
            None => (sheet.unknown(row.brace.cell.gap(), RAD), sheet.unknown(row.brace.cell.gap(), IN)),
        };
        let link = frame.link.map(|index| &members.links[index]);
        Self { sheet, frame, brace, link, bays: Bays { layout: *row.layout, count, theta }, width, brace_length }
    }

    fn brace_stiffness(&self) -> Option<&'a Stiffness> {
        Some(&self.brace?.geometry.as_ref()?.stiffness)
    }

    fn bracing(&self, bridge: &Bridge) -> Bracing<'s> {
        let Self { sheet, frame, brace, link, bays, width, .. } = *self;
        let row = &frame.row;
        if !frame.is_ductile() {
            return Bracing::Elastic;
        }
        if *row.system == System::Ebf {
            let linked = link::LinkedBay {
                bay: &frame.bay(),
                width,
                height: sheet.input("H", "Height of a bay", &row.height),
                link,
                brace,
                no_link: row.link.cell.gap(),
                no_brace: row.brace.cell.gap(),
            };
            let bay = sheet.scoped(LINK_SUBSCRIPT, || link::in_bay(sheet, bridge, linked));
            return Bracing::Eccentric { bay, shears: bays.eccentric(sheet, bay.forces) };
        }
        let brace = brace.and_then(|brace| carry_forces(sheet, brace)).unwrap_or_else(|| {
            let unknown = sheet.unknown(row.brace.cell.gap(), KIP);
            Overstrength::of(Axial { tension: unknown, compression: unknown })
        });
        Bracing::Concentric { brace, shears: bays.concentric(sheet, brace) }
    }

    fn strengths(&self, bridge: &Bridge, overstrength: Value<'s>) -> FrameStrengths {
        let sheet = self.sheet;
        let mut core_yield = None;
        if let Some(Stiffness::Tested { p_ye, .. }) = self.brace_stiffness() {
            core_yield = Some(sheet.carry("P_yeb", "Yield force of a brace", p_ye));
        }
        let expected = self.bays.expected(sheet, &bridge.project, overstrength, core_yield);
        FrameStrengths { expected: sheet.export(expected, KIP), overstrength: sheet.export(overstrength, KIP) }
    }

    /// K_endf of one braced bay.
    fn bay_stiffness(&self, bracing: Bracing<'s>, modulus: Value<'s>, girder: Stiffened<'s>) -> Value<'s> {
        let sheet = self.sheet;
        let a_b = match self.brace_stiffness() {
            Some(Stiffness::Areas { gross, effective }) => {
                sheet.carry("A_b", "Effective area of a brace", effective.as_ref().unwrap_or(gross))
            }
            Some(Stiffness::Tested { .. }) | None => sheet.unknown(self.frame.row.brace.cell.gap(), IN2),
        };
        let (alpha, l_b) = (self.bays.theta, self.brace_length);
        if let Bracing::Eccentric { bay, .. } = bracing {
            let brace = BraceGeometry { alpha, l_b, a_b };
            let link = self.link_section(bay.e);
            return stiffness::eccentric_bay(sheet, EccentricBay { modulus, l_s: self.width, girder, brace, link });
        }
        let axial_stiffness = match self.brace_stiffness() {
            Some(Stiffness::Tested { axial, .. }) => sheet.carry("k", "Axial stiffness of a brace", axial),
            Some(Stiffness::Areas { .. }) | None => springs::of_bar(modulus, a_b, l_b),
        };
        stiffness::concentric_bay(sheet, Diagonals { count: self.bays.diagonals(), axial_stiffness, alpha })
    }

    fn link_section(&self, e: Value<'s>) -> LinkSection<'s> {
        let sheet = self.sheet;
        let Some(link) = self.link else {
            let unknown = |unit| sheet.unknown(self.frame.row.link.cell.gap(), unit);
            return LinkSection { e, a_l: unknown(IN2), i_l: unknown(IN4), a_sl: unknown(IN2) };
        };
        let section = link.properties();
        LinkSection {
            e,
            a_l: sheet.carry("A_l", "Area of the link", &section.area),
            i_l: sheet.carry("I_l", "Moment of inertia of the link", &section.inertia),
            a_sl: sheet.carry("A_sl", "Shear area of the link", &section.shear_area),
        }
    }
}
