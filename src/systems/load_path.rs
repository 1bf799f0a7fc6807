//! The order of the work, in five phases: from the bridge's geometry, through what yields, to everything that must
//! resist it. A phase uses only what the earlier phases found.

use super::analysis::{self, Demands, Modeled};
use super::deck::{self, DeckForces, DeckProperties};
use super::devices;
use super::frames::bent::{self, AnalyzedBent};
use super::frames::{self, DuctileMembers, MarkUses, Places};
use super::sheets::{Kind, Sheets};
use crate::model::{Bridge, System};

pub fn evaluate(bridge: &Bridge, sheets: &Sheets) {
    let path = LoadPath { bridge, sheets };
    let geometry = path.geometry();
    let properties = path.properties(&geometry);
    let demands = path.demands(&properties);
    let overstrength = path.overstrength(&geometry, &properties, demands.as_ref());
    path.protection(&geometry, &properties, &overstrength);
}

struct Geometry<'s> {
    /// Where each mark of brace or link is used.
    uses: MarkUses<'s>,
    devices: devices::Layouts<'s>,
}

struct Properties<'s> {
    members: DuctileMembers<'s>,
    deck: DeckProperties<'s>,
    /// The springs and the pushover of each steel bent.
    bents: Vec<Modeled<'s>>,
}

struct Overstrength<'s> {
    /// The forces on each mark, at every place where it is used.
    places: Places,
    fuse_bents: devices::FuseBents,
    bents: Vec<AnalyzedBent<'s>>,
    deck: DeckForces<'s>,
}

#[derive(Clone, Copy)]
struct LoadPath<'s> {
    bridge: &'s Bridge,
    sheets: &'s Sheets,
}

impl<'s> LoadPath<'s> {
    /// Phase 1: the length and slope of every brace and link, from the frame or the device that names it.
    fn geometry(self) -> Geometry<'s> {
        let mut uses = MarkUses::of(self.bridge);
        let devices = devices::lay_out(self.bridge, self.sheets, &mut uses);
        Geometry { uses, devices }
    }

    /// Phase 2: the stiffness, strength and displacement capacity of what can yield. None depends on the earthquake.
    fn properties(self, geometry: &Geometry<'s>) -> Properties<'s> {
        let Self { bridge, sheets } = self;
        let members = DuctileMembers::open(bridge, sheets, &geometry.uses);
        let deck = DeckProperties::find(bridge, sheets, &members);
        let bents =
            sheets.each(Kind::Bent, &bridge.bents, |sheet, _, index| analysis::bent(sheet, bridge, &members, index));
        sheets.each(Kind::Section, &bridge.studies.sections, |sheet, section, _| analysis::section(sheet, section));
        Properties { members, deck, bents }
    }

    /// Phase 3: the response of the whole bridge at each support, if the project asks for a `demand analysis`.
    fn demands(self, properties: &Properties<'s>) -> Option<Demands> {
        if !self.bridge.project.methods.demand.is_given() {
            return None;
        }
        let cross_frames = properties.deck.cross_frame_stiffnesses();
        let sources = analysis::Sources { bents: &properties.bents, cross_frames: &cross_frames };
        analysis::whole(self.sheets.of(Kind::Analysis, 0), self.bridge, &sources)
    }

    /// Phase 4: whatever yields is checked for its displacement, and hands its overstrength to the members around it.
    fn overstrength(
        self,
        geometry: &Geometry<'s>,
        properties: &Properties<'s>,
        demands: Option<&Demands>,
    ) -> Overstrength<'s> {
        let Self { bridge, sheets } = self;
        let members = &properties.members;
        let mut places = Places::new(bridge);
        let fuse_bents = devices::find_overstrength(bridge, sheets, &geometry.devices, members, &mut places);
        // A time history is a study of one bent. Nothing else uses it, and it may shake a fuse bent as just designed.
        sheets.each(Kind::Oscillator, &bridge.studies.oscillators, |sheet, oscillator, _| {
            analysis::history(sheet, bridge, oscillator, &properties.bents, &fuse_bents.springs)
        });
        let bents = sheets.each(Kind::Bent, &bridge.bents, |sheet, _, index| {
            bent::open(sheet, bridge, index, members, &properties.bents[index], demands, &mut places)
        });
        let delivered: Vec<_> = bents.iter().map(|bent| bent.delivered.clone()).collect();
        let deck = DeckForces::find(bridge, sheets, &properties.deck, &delivered, demands, &mut places);
        for (index, one) in bridge.bents.iter().enumerate() {
            if *one.row.system == System::Elastic {
                let loads = deck.on_bent(bridge, index);
                bent::elastic(sheets.of(Kind::Bent, index), bridge, one, members, &loads, &mut places);
            }
        }
        Overstrength { places, fuse_bents, bents, deck }
    }

    /// Phase 5: every member and connection is checked for the forces that it was handed, and the anchors last.
    fn protection(self, geometry: &Geometry<'s>, properties: &Properties<'s>, overstrength: &Overstrength<'s>) {
        let Self { bridge, sheets } = self;
        let Overstrength { places, fuse_bents, bents, deck } = overstrength;
        let columns = frames::protect(bridge, sheets, &geometry.uses, &properties.members, bents, places);
        let fuse_connections = devices::protect(bridge, sheets, fuse_bents);
        deck::protect(bridge, sheets, &properties.deck, deck, &columns, &fuse_connections.rod_forces);
    }
}
