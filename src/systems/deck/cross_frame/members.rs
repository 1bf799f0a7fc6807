//! The forces in a cross frame's braces, link, chords and girders, once its supports have been worked.

use super::{Bracing, FrameProperties, no_support};
use crate::calc::unit::{IN, KIP};
use crate::calc::{Anchor, Carried, Cite, Sheet, Unit, Value};
use crate::documents::sdssb;
use crate::model::{Brace, Bridge, CrossFrame, Layout, LoadExit, System};
use crate::provisions::sdssb::girders::bays::{self, BayShears};
use crate::provisions::sdssb::girders::cross_frames;
use crate::provisions::sdssb::materials;
use crate::provisions::statics::braced::BeamForces;
use crate::provisions::statics::frame::{Axial, MomentAndShear, Unbalanced};
use crate::provisions::{basis, readings};
use crate::systems::deck::support::SupportForces;
use crate::systems::frames::places::{BeamPlace, BracePlace, Chord, LinkPlace, Place, Places, Sway, greatest};
use crate::systems::frames::sway::{self, FrameSway};

/// The free body of the apex goes under this heading.
pub const MEMBER_FORCES: Anchor = Anchor::new("Forces in the members");

/// A cross frame on its sheet, with the forces of every support that has it.
struct LoadedFrame<'a, 's> {
    sheet: &'s Sheet,
    frame: &'a CrossFrame,
    properties: &'a FrameProperties<'s>,
    supports: Vec<Place<&'a SupportForces>>,
    /// The article that calls for the forces.
    cite: Cite,
}

/// What the braces of a bay put on its chords.
struct FromBraces<'s> {
    top_axial: Value<'s>,
    /// The unbalanced force where two braces meet a chord.
    apex: Option<Unbalanced<Carried>>,
    /// The moment and shear that a link puts in the top chord.
    bending: Option<MomentAndShear<Carried>>,
}

impl<'s> FrameProperties<'s> {
    /// Hands the members their forces. Returns the greatest pull of the braces on a top chord, if they meet at one.
    pub fn load_members(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        index: usize,
        forces: &[SupportForces],
        places: &mut Places,
    ) -> Option<Carried> {
        let frame = &bridge.deck.cross_frames[index];
        let mut supports = Vec::new();
        for (support, demands) in bridge.deck.supports.iter().zip(forces) {
            if support.cross_frame == Some(index) {
                supports.push(Place { name: support.row.id.to_string(), demands });
            }
        }
        let cite = if frame.is_ductile() { basis::articles(sheet, *frame.row.system).demand } else { sdssb("6.2.2") };
        let here = LoadedFrame { sheet, frame, properties: self, supports, cite };
        let sway = if frame.is_ductile() { Some(here.check_sway(bridge)) } else { None };

        sheet.heading(MEMBER_FORCES);
        sheet.rely_on(readings::CHORD_FORCES);
        let shears = self.bracing.overstrength().unwrap_or_else(|| here.elastic_shears());
        let from_braces = here.load_braces(shears.one_bay, sway, places);
        let bottom_axial = here.bottom_chord_force(shears);
        here.load_chords(from_braces, bottom_axial, places)
    }
}

impl<'s> LoadedFrame<'_, 's> {
    /// The greatest of a quantity over the frame's supports. It is unknown if no support has the frame.
    fn worst(
        &self,
        name: &'static str,
        label: &'static str,
        unit: &'static Unit,
        pick: fn(&SupportForces) -> Option<&Carried>,
    ) -> Value<'s> {
        greatest(self.sheet, name, label, unit, self.cite, &self.supports, |forces| pick(forces))
            .unwrap_or_else(|| self.sheet.unknown(no_support(), unit))
    }

    fn place<T>(&self, demands: T) -> Place<T> {
        Place { name: self.frame.row.id.to_string(), demands }
    }

    /// Checks a ductile frame's ductility, and the girders that sway with it. Returns the sway, for its members.
    fn check_sway(&self, bridge: &Bridge) -> Sway {
        let (sheet, row) = (self.sheet, &self.frame.row);
        sheet.heading("Ductility");
        let drift = self.worst("Delta_f", "Sway of the cross frame", IN, |forces| forces.drift.as_ref());
        let pushover = self.properties.pushover.as_ref();
        let at_yield = match pushover {
            Some(pushover) => pushover.at_yield,
            None => sheet.input("Delta_y", "Yield displacement of the cross frame", &row.at_yield),
        };
        cross_frames::ductility(sheet, drift, at_yield);
        let takes_pushover = bridge.project.methods.takes_computed(row.capacity.is_given());
        let curve = if takes_pushover { pushover.map(|pushover| &pushover.curve) } else { None };
        let link_yield = (*row.system == System::Ebf).then_some(at_yield);
        let sway = sway::export(sheet, bridge, FrameSway { demand: drift, flexibility: None, link_yield }, curve);

        sheet.heading("The stiffened girders");
        let steel =
            sheet.quietly(|| materials::named(sheet, self.frame.material.as_ref(), &row.stiffeners.material.cell));
        let reaction = self.worst("R_max", "Greatest girder reaction", KIP, |forces| Some(&forces.reactions.greatest));
        cross_frames::girder(sheet, self.properties.girder, steel.f_ye, drift, reaction);
        cross_frames::rolling_girder(sheet, self.properties.girder, steel.f_ye, reaction);
        sway
    }

    /// The braced bays of an elastic frame share the support's force equally.
    fn elastic_shears(&self) -> BayShears<'s> {
        let all_bays = self.worst("V_T", "Force on the support", KIP, |forces| Some(&forces.across));
        let one_bay = self.sheet.step("V_b", "Shear on one bay", all_bays / self.properties.bays.count, KIP, self.cite);
        BayShears { one_bay, all_bays }
    }

    /// Hands the braces, and any link, their forces or their `sway`.
    fn load_braces(&self, one_bay: Value<'s>, sway: Option<Sway>, places: &mut Places) -> FromBraces<'s> {
        let Self { sheet, frame, cite, .. } = *self;
        let bays = self.properties.bays;
        let mut on_chords = FromBraces { top_axial: one_bay, apex: None, bending: None };
        match self.properties.bracing {
            Bracing::Elastic => {
                let force = bays.brace(sheet, one_bay, cite);
                if let Some(Brace::Plain(mark)) = frame.brace {
                    places.braces[mark].push(self.place(BracePlace { force: sheet.export(force, KIP), moment: None }));
                }
            }
            Bracing::Eccentric { bay, .. } => {
                bay.load_brace(sheet, &frame.bay(), frame.row.id.to_string(), places);
                on_chords.bending = Some(bay.bending(sheet));
                if let (Some(mark), Some(sway)) = (frame.link, sway) {
                    let axial = sheet.export(bay.forces.horizontal, KIP);
                    places.links[mark].push(self.place(LinkPlace { turned: sway.turns(mark), axial, share: None }));
                }
            }
            Bracing::Concentric { brace, .. } => {
                if *frame.row.system == System::Decf {
                    on_chords.top_axial = bays.top_chord(sheet, brace.tension, cite);
                }
                if frame.row.layout.has_apex() {
                    let Unbalanced { down, up } = bays.unbalanced(sheet, &brace, cite);
                    on_chords.apex = Some(Unbalanced { down: sheet.export(down, KIP), up: sheet.export(up, KIP) });
                }
                if let (Some(Brace::Restrained(mark)), Some(sway)) = (frame.brace, sway) {
                    places.brbs[mark].push(self.place(sway));
                }
            }
        }
        on_chords
    }

    /// A bottom chord carries the shear of all the bays, unless the force is known to leave through the girders.
    fn bottom_chord_force(&self, shears: BayShears<'s>) -> Value<'s> {
        let label = "Force that collects at one key";
        let at_key =
            greatest(self.sheet, "V_k", label, KIP, self.cite, &self.supports, |forces| forces.on_key.as_ref());
        if self.frame.row.load_exit.value != Some(LoadExit::Girders) {
            return shears.all_bays;
        }
        match at_key {
            Some(at_key) => bays::bottom_chord(self.sheet, shears, at_key, self.cite),
            None => shears.one_bay,
        }
    }

    /// Returns the pull of the braces on the top chord, if they meet at it.
    fn load_chords(
        &self,
        from_braces: FromBraces<'s>,
        bottom_axial: Value<'s>,
        places: &mut Places,
    ) -> Option<Carried> {
        let (sheet, row) = (self.sheet, &self.frame.row);
        let FromBraces { top_axial, apex, bending } = from_braces;
        let (top_apex, bottom_apex) = if *row.layout == Layout::InvertedV { (apex, None) } else { (None, apex) };
        let mut stud_span = None;
        if top_apex.is_some() && row.chord_span.is_given() {
            let span = sheet.input("L_d", "Span of the top chord between studs", &row.chord_span);
            stud_span = Some(sheet.export(span, IN));
        }
        if let Some(mark) = self.frame.chords.top {
            let demands = BeamPlace { bending, ..self.chord(Chord::Top(stud_span), top_axial, top_apex.clone()) };
            places.beams[mark].push(Place { name: format!("{}, top", *row.id), demands });
        }
        if let Some(mark) = self.frame.chords.bottom {
            let demands = self.chord(Chord::Bottom, bottom_axial, bottom_apex);
            places.beams[mark].push(Place { name: format!("{}, bottom", *row.id), demands });
        }
        top_apex.map(|apex| apex.down)
    }

    /// A chord's axial force reverses with the earthquake.
    fn chord(&self, chord: Chord, force: Value<'s>, apex: Option<Unbalanced<Carried>>) -> BeamPlace {
        let force = self.sheet.export(force, KIP);
        let axial = Axial { compression: force.clone(), tension: force };
        let forces = BeamForces { axial, apex, joint: None, link: None };
        BeamPlace { chord: Some(chord), ..BeamPlace::new(self.sheet.export(self.properties.width, IN), forces) }
    }
}
