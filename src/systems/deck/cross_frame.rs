//! An end cross frame: its stiffness, its strength if it is ductile, and the forces in its members.

use super::support::Forces;
use crate::calc::unit::{IN, IN2, IN4, KIP, KIP_PER_IN, RAD};
use crate::calc::{Carried, Gap, Rule, Sheet, Value};
use crate::documents::sdssb;
use crate::model::{Brace, Bridge, CrossFrame, Layout, LoadExit, System};
use crate::provisions::readings;
use crate::provisions::sdssb::girders::bays::{self, Bays};
use crate::provisions::sdssb::girders::cross_frames;
use crate::provisions::sdssb::girders::stiffness::{self, Stiffened};
use crate::provisions::sdssb::{computed, materials};
use crate::provisions::statics::braced::BeamForces;
use crate::provisions::statics::frame::{Axial, Unbalanced};
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::statics::springs::{self, Limits};
use crate::systems::analysis::{self, Capacity};
use crate::systems::frames::brace::Stiffness;
use crate::systems::frames::link::{self, Eccentric};
use crate::systems::frames::places::{BeamPlace, BracePlace, Chord, LinkPlace, Place, Places, greatest};
use crate::systems::frames::{DuctileMembers, carry_forces, sway};

const MEMBERS: Rule = Rule::new("cross-frame-members", "Members of the frame", sdssb("2.6.2"));

enum Braces<'s> {
    Elastic,
    Concentric(Overstrength<Value<'s>>),
    Eccentric(Eccentric<'s>),
}

pub struct Opened<'s> {
    /// Of all its braced bays, and of one girder.
    pub stiffness: Carried,
    pub girder: Carried,
    /// Of all the braced bays of a ductile frame: the expected strength, and the overstrength.
    pub strengths: Option<[Carried; 2]>,
    /// Its capacity and its yield displacement, if it has been pushed.
    pub limits: Option<[Carried; 2]>,
    pushed: Option<(Capacity<'s>, Value<'s>)>,
    column: Stiffened<'s>,
    braces: Braces<'s>,
    bays: Bays<'s>,
    width: Value<'s>,
    /// The overstrength of one bay, and of all.
    overstrength: Option<[Value<'s>; 2]>,
}

fn check_members(sheet: &Sheet, bridge: &Bridge, (frame, at): (&CrossFrame, usize)) {
    let row = &frame.row;
    let link = Some(&row.link).filter(|_| *row.system == System::Ebf);
    let mut gaps: Vec<Gap> = [&row.brace, &row.top_chord, &row.bottom_chord]
        .into_iter()
        .chain(link)
        .filter(|name| !name.is_given())
        .map(|name| name.cell.gap())
        .collect();
    if !bridge.deck.supports.iter().any(|support| support.cross_frame == Some(at)) {
        gaps.push(no_support());
    }
    match gaps.into_iter().map(|gap| sheet.unknown(gap, KIP)).reduce(|all, one| all + one) {
        Some(unknown) => sheet.check(MEMBERS).blocked_by(unknown),
        None => sheet
            .check(MEMBERS)
            .finds(true, "It is at a support. Its braces and both chords are named, and have sheets of their own."),
    }
}

fn no_support() -> Gap {
    Gap::Input { table: "supports", column: "cross frame", row: "".into() }
}

pub fn open<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    (frame, at): (&CrossFrame, usize),
    members: &DuctileMembers<'_>,
) -> Opened<'s> {
    let (row, system) = (&frame.row, *frame.row.system);
    sheet.heading("Layout");
    check_members(sheet, bridge, (frame, at));
    if frame.is_ductile() {
        cross_frames::conditions(sheet, &bridge.project);
    }
    match system {
        System::Decf => cross_frames::layout(sheet, *row.layout),
        System::Ebf => sheet.remark("The frame and its members are worked by 5.3", sdssb("6.3.5")),
        _ => {}
    }
    let (count, width) = (sheet.input("n_b", "Braced bays", &row.bays), sheet.input("W", "Width of a bay", &row.width));
    let brace = frame.brace.map(|brace| members.brace(brace));
    let absent = |unit| sheet.unknown(row.brace.cell.gap(), unit);
    let geometry = brace.and_then(|brace| brace.geometry.as_ref());
    let (theta, length) = geometry.map_or_else(
        || (absent(RAD), absent(IN)),
        |geometry| {
            (
                sheet.carry("alpha", "Slope of a brace", &geometry.theta),
                sheet.carry("L_b", "Its length", &geometry.length),
            )
        },
    );

    let bays = Bays { layout: *row.layout, count, theta };

    sheet.heading("Strength");
    let link = frame.link.map(|at| &members.links[at]);
    let (braces, overstrength) = match system {
        System::Elastic => (Braces::Elastic, None),
        System::Ebf => {
            let linked = link::LinkedBay {
                bay: &frame.bay(),
                width,
                height: sheet.input("H", "Height of a bay", &row.height),
                link,
                brace,
                no_link: row.link.cell.gap(),
                no_brace: row.brace.cell.gap(),
            };
            let eccentric = sheet.scoped("l", || link::in_bay(sheet, bridge, linked));
            (Braces::Eccentric(eccentric), Some(bays.eccentric(sheet, eccentric.forces)))
        }
        _ => {
            let forces = brace
                .and_then(|brace| carry_forces(sheet, brace))
                .unwrap_or(Overstrength::of(Axial { tension: absent(KIP), compression: absent(KIP) }));
            (Braces::Concentric(forces), Some(bays.concentric(sheet, forces)))
        }
    };
    let strengths = overstrength.map(|[_, all]| {
        let core = match geometry.map(|geometry| &geometry.stiffness) {
            Some(Stiffness::Tested { p_ye, .. }) => Some(sheet.carry("P_yeb", "Yield force of a brace", p_ye)),
            _ => None,
        };
        [bays.expected(sheet, &bridge.project, all, core), all].map(|force| sheet.export(force, KIP))
    });

    sheet.heading("Stiffness");
    let e = materials::modulus(sheet);
    let column = stiffness::girder(sheet, &row.stiffeners, e);
    let area = match geometry.map(|geometry| &geometry.stiffness) {
        Some(Stiffness::Areas { gross, effective }) => {
            sheet.carry("A_b", "Effective area of a brace", effective.as_ref().unwrap_or(gross))
        }
        _ => absent(IN2),
    };
    let one_bay = match (&braces, geometry.map(|geometry| &geometry.stiffness)) {
        (Braces::Eccentric(eccentric), _) => {
            let names = [
                ("A_l", "Area of the link", IN2),
                ("I_l", "Its moment of inertia", IN4),
                ("A_sl", "Its shear area", IN2),
            ];
            let own = link.map(link::DuctileLink::properties).map(|own| [own.area, own.inertia, own.shear_area]);
            let [a_l, i_l, a_s] = std::array::from_fn(|i| {
                own.as_ref().map_or_else(
                    || sheet.unknown(row.link.cell.gap(), names[i].2),
                    |own| sheet.carry(names[i].0, names[i].1, &own[i]),
                )
            });
            stiffness::eccentric(sheet, (e, width, column), [theta, length, area], [eccentric.e, a_l, i_l, a_s])
        }
        (_, Some(Stiffness::Tested { axial, .. })) => {
            stiffness::concentric(sheet, bays.diagonals(), sheet.carry("k", "Axial stiffness of a brace", axial), theta)
        }
        _ => stiffness::concentric(sheet, bays.diagonals(), springs::of_bar(e, area, length), theta),
    };
    let all = stiffness::of_bays(sheet, count, one_bay);
    let (stiffness, girder) = (sheet.export(all, KIP_PER_IN), sheet.export(column.k_sg, KIP_PER_IN));
    let (mut limits, mut pushed) = (None, None);
    if frame.is_ductile() && bridge.project.methods.pushes() {
        let post = analysis::Girder { axial_rigidity: e * column.area, lateral_stiffness: column.k_sg };
        let capacity = analysis::cross_frame(sheet, bridge, members, at, post);
        let both = computed::limits(
            sheet,
            &bridge.project,
            Limits { capacity: &row.capacity, at_yield: &row.at_yield },
            Some(capacity.displacements(None)),
        );
        (limits, pushed) = (
            Some([both.capacity, both.at_yield].map(|limit| sheet.export(limit, IN))),
            Some((capacity, both.at_yield)),
        );
    }
    Opened { stiffness, girder, strengths, limits, pushed, column, braces, bays, width, overstrength }
}

impl<'s> Opened<'s> {
    /// Hands its members their forces. Returns the greatest pull of the braces on a top chord, if they meet at one.
    pub fn close(
        &self,
        sheet: &'s Sheet,
        (bridge, frame): (&Bridge, &CrossFrame),
        supports: &[Place<Forces>],
        places: &mut Places,
    ) -> Option<Carried> {
        let (row, name) = (&frame.row, frame.row.id.to_string());
        let cite = if frame.is_ductile() {
            crate::provisions::basis::articles(sheet, *row.system).demand
        } else {
            sdssb("6.2.2")
        };
        let worst = |name, label, unit, pick: fn(&Forces) -> Option<&Carried>| {
            greatest(sheet, name, label, unit, cite, supports, pick)
                .unwrap_or_else(|| sheet.unknown(no_support(), unit))
        };
        let sway = frame.is_ductile().then(|| {
            sheet.heading("Ductility");
            let drift = worst("Delta_f", "Sway of the frame", IN, |forces| forces.drift.as_ref());
            let (pushed, at_yield) = self.pushed.as_ref().map(|(capacity, at_yield)| (capacity, *at_yield)).unzip();
            let at_yield = at_yield.unwrap_or_else(|| sheet.input("Delta_y", "Yield displacement", &row.at_yield));
            cross_frames::ductility(sheet, drift, at_yield);
            let pushed = pushed.filter(|_| bridge.project.methods.takes_computed(row.capacity.is_given()));
            let link_yield = (*row.system == System::Ebf).then_some(at_yield);
            let sway =
                sway::export(sheet, bridge, sway::FrameSway { demand: drift, flexibility: None, link_yield }, pushed);
            sheet.heading("The stiffened girders");
            let steel =
                sheet.quietly(|| materials::named(sheet, frame.material.as_ref(), &row.stiffeners.material.cell));
            let reaction = worst("R_max", "Greatest reaction", KIP, |forces| Some(&forces.reactions[0]));
            cross_frames::girder(sheet, self.column, steel.f_ye, drift, reaction);
            cross_frames::rolling_girder(sheet, self.column, steel.f_ye, reaction);
            sway
        });

        sheet.heading("Forces in the members");
        sheet.rely_on(readings::CHORD_FORCES);
        let [one_bay, all] = self.overstrength.unwrap_or_else(|| {
            let all = worst("V_T", "Force on the support", KIP, |forces| Some(&forces.transverse));
            [sheet.step("V_b", "On one bay", all / self.bays.count, KIP, cite), all]
        });
        let (mut top, mut apex, mut bending) = (one_bay, None, None);
        match &self.braces {
            Braces::Elastic => {
                let force = self.bays.brace(sheet, one_bay, cite);
                if let Some(Brace::Plain(mark)) = frame.brace {
                    places.braces[mark].push(Place {
                        name: name.clone(),
                        demands: BracePlace { force: sheet.export(force, KIP), moment: None },
                    });
                }
            }
            Braces::Eccentric(eccentric) => {
                eccentric.load_brace(sheet, &frame.bay(), name.clone(), places);
                (top, bending) = (one_bay, Some(eccentric.bending(sheet)));
                if let Some((mark, sway)) = frame.link.zip(sway.clone()) {
                    let axial = sheet.export(eccentric.forces.horizontal, KIP);
                    places.links[mark].push(Place {
                        name: name.clone(),
                        demands: LinkPlace { turned: sway.turns(mark), axial, share: None },
                    });
                }
            }
            Braces::Concentric(forces) => {
                if *row.system == System::Decf {
                    top = self.bays.top_chord(sheet, forces.tension, cite);
                }
                apex = row.layout.has_apex().then(|| {
                    let Unbalanced { down, up } = self.bays.unbalanced(sheet, forces, cite);
                    Unbalanced { down: sheet.export(down, KIP), up: sheet.export(up, KIP) }
                });
                if let Some((Brace::Restrained(mark), sway)) = frame.brace.zip(sway) {
                    places.brbs[mark].push(Place { name: name.clone(), demands: sway });
                }
            }
        }
        let at_key = greatest(sheet, "V_k", "Force that collects at one key", KIP, cite, supports, |forces| {
            forces.on_key.as_ref()
        });
        let bottom = match (row.load_exit.value, at_key) {
            (Some(LoadExit::Girders), None) => one_bay,
            (Some(LoadExit::Girders), Some(at_key)) => bays::bottom_chord(sheet, [one_bay, all], at_key, cite),
            _ => all,
        };
        let on_top = *row.layout == Layout::InvertedV;
        let held = (on_top && apex.is_some() && row.chord_span.is_given())
            .then(|| sheet.export(sheet.input("L_d", "Span of the top chord between studs", &row.chord_span), IN));
        let chords =
            [("top", top, on_top, Chord::Top(held), bending), ("bottom", bottom, !on_top, Chord::Bottom, None)];
        for (mark, (which, force, has_apex, chord, bending)) in frame.chords.into_iter().zip(chords) {
            let Some(mark) = mark else { continue };
            let axial = Axial { compression: sheet.export(force, KIP), tension: sheet.export(force, KIP) };
            let forces = BeamForces { axial, apex: apex.clone().filter(|_| has_apex), joint: None, link: None };
            let demands =
                BeamPlace { chord: Some(chord), bending, ..BeamPlace::new(sheet.export(self.width, IN), forces) };
            places.beams[mark].push(Place { name: format!("{name}, {which}"), demands });
        }
        apex.filter(|_| on_top).map(|apex| apex.down)
    }
}
