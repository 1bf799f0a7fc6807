//! An abutment or pier: what yields there, and the forces that it sets.

use super::along::Along;
use super::{cross_frame, export_force, key};
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Carried, Cite, Rule, Sheet, Value, max, method, sum};
use crate::documents::sdssb;
use crate::model::{Bridge, Direction, Key, LoadExit, Support, SupportType, System};
use crate::provisions::questions;
use crate::provisions::sdssb::computed::{self, Choice, Unsafe};
use crate::provisions::sdssb::design_basis;
use crate::provisions::sdssb::girders::{bearings, keys, studs, substructures};
use crate::systems::analysis::{Demands, SupportResponse};
use crate::systems::frames::Places;
use crate::systems::frames::bent::Delivered;
use crate::systems::frames::places::OnBent;

/// What can yield at a support, as far as each has been worked.
pub struct Sources<'a, 's> {
    pub bents: &'a [Delivered],
    pub isolators: &'a [[Value<'s>; 2]],
    pub frames: &'a [cross_frame::Opened<'s>],
    pub keys: &'a [key::Opened<'s>],
    pub demands: Option<&'a Demands>,
}

#[derive(Clone)]
pub struct Forces {
    pub transverse: Carried,
    pub along: Along,
    /// On each of its steel bents, and on its studs.
    pub on_bent: OnBent,
    pub on_studs: Carried,
    /// On one of its keys across the bridge, if it has any.
    pub on_key: Option<Carried>,
    /// The greatest and the least reaction of one girder. The least may be negative.
    pub reactions: [Carried; 2],
    /// The sway of a ductile cross frame itself.
    pub drift: Option<Carried>,
}

pub struct Worked<'a, 's> {
    pub sheet: &'s Sheet,
    pub bridge: &'a Bridge,
    pub support: &'a Support,
    /// What the model of the whole bridge found for it.
    pub found: Option<&'a SupportResponse>,
    pub omega: Value<'s>,
    pub girders: Value<'s>,
    /// How many steel bents it has, if the row says.
    pub bents: Option<Value<'s>>,
    pub load_height: Value<'s>,
    pub dead_load: Value<'s>,
}

pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    (support, at): (&Support, usize),
    sources: &Sources<'_, '_>,
    places: &mut Places,
) -> Forces {
    let row = &support.row;
    let girder_bridge = bridge.project.may_have_girders();
    sheet.heading("The superstructure here");
    let worked = Worked {
        sheet,
        bridge,
        support,
        found: sources.demands.map(|all| &all[at]),
        omega: design_basis::overstrength(sheet, &bridge.project),
        girders: sheet.input("n_g", "Girders", &row.girders),
        bents: (row.bents.is_given() || row.bent_along.is_given())
            .then(|| sheet.input("n_bT", "Bents across the bridge", &row.bents)),
        load_height: sheet.input("h_sup", "Height of the deck above the girders' undersides", &row.load_height),
        dead_load: sheet.quietly(|| sheet.input("P_s", "Dead load on the support", &row.dead_load)),
    };
    let frame = support.cross_frame.map(|frame| (&bridge.deck.cross_frames[frame], &sources.frames[frame]));
    let ductile_frame = frame.filter(|(frame, _)| frame.is_ductile());
    let mut drift = None;
    let (what, force, cite) = if let Some(isolator) = support.isolator {
        sheet.heading("Force across the bridge");
        sheet.remark("Only the isolators yield", sdssb("6.4.1"));
        let each =
            sheet.carry("F_max", "Greatest force on one isolator", &export_force(sources.isolators[isolator][0]));
        ("From the isolators", Some(worked.girders * each), sdssb("6.4.3"))
    } else if let Some((frame, opened)) = ductile_frame {
        let (force, own) = worked.ductile_frames(frame, opened);
        drift = Some(sheet.export(own, IN));
        ("From the cross frames", Some(force), sdssb("6.3.3"))
    } else {
        let (what, force, article) = worked.substructure(at, sources, frame.map(|(_, opened)| opened));
        if !support.is_abutment() && girder_bridge {
            sheet.remark("The substructure yields, and the end cross frames stay elastic", sdssb("6.2.1"));
        }
        (what, force, worked.article(article))
    };
    let transverse = worked.with_given(("V_T", "V_Tg", what), force, 0, cite);
    let is_elastic =
        support.is_abutment() && row.transverse.is_given() && support.isolator.is_none() && ductile_frame.is_none();
    let transverse = if is_elastic {
        crate::provisions::basis::of_project(&bridge.project).abutment_force(sheet, transverse)
    } else {
        transverse
    };
    if girder_bridge {
        sheet.remark("This force loads everything between the deck and the substructure", sdssb("6.1"));
    }
    let offset = support.isolator.filter(|_| *row.kind == SupportType::SteelBent).map(|isolator| {
        let own = sources.isolators[isolator][1];
        let displacement = sheet.carry("Delta_i", "Displacement of the isolators", &own.sheet().export(own, IN));
        substructures::displaced_weight(sheet, worked.dead_load, displacement)
    });
    let on_bent = worked.share(worked.bents, (["V_b", "M_Pb"], "On one bent"), transverse, offset);
    let (on_key, on_studs) =
        worked.beside_keys(at, sources, transverse, support.isolator.is_some() || ductile_frame.is_some());
    let reactions = worked.reactions(transverse);
    let along = worked.along(sources, support.isolator.map(|_| transverse), offset, places);

    sheet.heading("The substructure");
    if support.isolator.is_some() || ductile_frame.is_some() {
        if *row.kind != SupportType::SteelBent {
            substructures::stays_elastic(sheet, row, transverse);
        }
        sheet.ask_about(questions::ELASTIC_SUBSTRUCTURE, transverse);
    }
    if *row.kind == SupportType::SteelBent {
        let named = support.bent.ok_or_else(|| row.bent.cell.gap()).map(|_| true);
        sheet.check(Rule::new("support-bent", "Steel bent", sdssb("2.6.2"))).requires(
            named,
            "It has a sheet of its own.",
            "",
        );
    }
    if matches!(*row.kind, SupportType::Columns | SupportType::Wall) && support.isolator.is_none() {
        sheet.ask(if support.is_integral() { questions::INTEGRAL_COLUMNS } else { questions::CONCRETE_PIER });
    }
    sheet.ask_about(questions::FOUNDATIONS, transverse);
    if !girder_bridge {
        sheet.ask_about(questions::TRUSS_DEMANDS, transverse);
    }
    if row.transverse.is_given() || row.longitudinal.is_given() {
        sheet.ask(questions::SUPPORT_FORCE);
    }
    Forces {
        transverse: export_force(transverse),
        along,
        on_bent,
        on_studs: export_force(on_studs),
        on_key: on_key.map(export_force),
        reactions: reactions.map(export_force),
        drift,
    }
}

impl<'s> Worked<'_, 's> {
    /// An article of chapter 6, which is only for girders.
    pub fn article(&self, article: &'static str) -> Cite {
        sdssb(if self.bridge.project.may_have_girders() { article } else { "2.6.2" })
    }

    /// What each of `count` bents takes of a force, and of the moment of a displaced deck.
    pub fn share(
        &self,
        count: Option<Value<'s>>,
        (names, label): ([&'static str; 2], &'static str),
        force: Value<'s>,
        moment: Option<Value<'s>>,
    ) -> OnBent {
        let each = |name, whole: Value<'s>, unit| {
            let one = count.map_or(whole, |count| self.sheet.step(name, label, whole / count, unit, method("Statics")));
            self.sheet.export(one, unit)
        };
        OnBent { force: each(names[0], force, KIP), moment: moment.map(|moment| each(names[1], moment, KIP_IN)) }
    }

    /// The keys across the bridge at a support, each with its opened sheet.
    fn keys<'k>(&'k self, at: usize, sources: &'k Sources<'_, '_>) -> Vec<(&'k Key, &'k Carried)> {
        let keys = self.bridge.deck.keys.iter().zip(sources.keys.iter().map(|opened| &opened.exported));
        keys.filter(|(key, _)| key.support == Some(at) && key.row.acts() == Direction::Across).collect()
    }

    fn strength_of(&self, keys: &[(&Key, &Carried)]) -> Value<'s> {
        let sheet = self.sheet;
        let each = keys.iter().zip(1..).map(|((key, strength), number)| {
            sheet.scoped(&number.to_string(), || {
                sheet.input("n_k", format!("Keys of {}", *key.row.id), &key.row.count)
                    * sheet.carry("R_ne", "Strength of one", strength)
            })
        });
        sheet.step("F_sk", "Strength of the keys", sum(sheet, each), KIP, sdssb("6.9.1"))
    }

    /// The force that collects at one key, and that on the studs. Something above the keys may `yield`.
    fn beside_keys(
        &self,
        at: usize,
        sources: &Sources<'_, '_>,
        force: Value<'s>,
        yields: bool,
    ) -> (Option<Value<'s>>, Value<'s>) {
        let (sheet, keys) = (self.sheet, self.keys(at, sources));
        let frame = self.support.cross_frame.map(|frame| &self.bridge.deck.cross_frames[frame].row);
        let fewest = keys
            .iter()
            .min_by(|a, b| a.0.row.count.value.unwrap_or(0.0).total_cmp(&b.0.row.count.value.unwrap_or(0.0)));
        let on_key = fewest
            .filter(|_| frame.is_some_and(|frame| frame.load_exit.value == Some(LoadExit::Girders)))
            .map(|(key, _)| {
                let count = sheet.input("n_k", "Keys that bear together", &key.row.count);
                sheet.step("V_k", "Force that collects at one key", force / count, KIP, method("Statics"))
            });
        let has_studs = self.bridge.deck.studs.iter().any(|studs| studs.to == at);
        if yields || !has_studs || !self.support.is_abutment() || keys.iter().all(|(key, _)| key.row.is_fuse()) {
            return (on_key, force);
        }
        (on_key, studs::beside_keys(sheet, force, self.strength_of(&keys), self.omega))
    }

    /// The greater of a mechanism's force and the engineer's, of which there must be one. `way` is 0 across the bridge, and 1 along it.
    pub fn with_given(
        &self,
        (name, own, label): (&'static str, &'static str, &'static str),
        force: Option<Value<'s>>,
        way: usize,
        cite: Cite,
    ) -> Value<'s> {
        let (sheet, given) = (self.sheet, [&self.support.row.transverse, &self.support.row.longitudinal][way]);
        let found =
            self.found.and_then(|found| found.forces[Direction::BOTH[way]].as_ref()).filter(|_| force.is_none());
        let found = found.map(|found| sheet.carry(["V_Tm", "V_Lm"][way], "Force in the model", found));
        let choice = Choice {
            name: own,
            label: if found.is_some() { "Elastic force" } else { "Force from the engineer's analysis" },
            unit: KIP,
            tag: ["VT", "VL"][way],
            cell: given,
            unsafe_side: Unsafe::Low,
        };
        let stated =
            (given.is_given() || force.is_none()).then(|| computed::choose(sheet, &self.bridge.project, choice, found));
        self.sheet.step(
            name,
            label,
            force.into_iter().chain(stated).reduce(max).expect("it has one or the other"),
            KIP,
            cite,
        )
    }

    /// The force of whatever yields below the bearings, with the article that calls for it.
    fn substructure(
        &self,
        at: usize,
        sources: &Sources<'_, '_>,
        frame: Option<&cross_frame::Opened<'_>>,
    ) -> (&'static str, Option<Value<'s>>, &'static str) {
        let Self { sheet, support, bridge, omega, .. } = *self;
        let row = &support.row;
        if matches!(*row.kind, SupportType::Columns | SupportType::Wall) {
            self.sway_across(frame);
        }
        sheet.heading("Force across the bridge");
        match *row.kind {
            SupportType::SteelBent => {
                let shear = match support.bent {
                    Some(bent) if *bridge.bents[bent].row.system == System::Elastic => Some(
                        sheet.out_of_range("nothing yields at this pier, which Table 2.1-1 does not provide for", KIP),
                    ),
                    Some(bent) => sources.bents[bent].shear.as_ref().map(|shear| {
                        let one = sheet.carry("V_o", "Overstrength shear of the bent", shear);
                        self.bents.map_or(one, |count| count * one)
                    }),
                    None => Some(sheet.unknown(row.bent.cell.gap(), KIP)),
                };
                ("From the bent", shear, "6.2.2")
            }
            SupportType::Wall => ("From the wall", Some(substructures::wall(sheet, row, omega)), "6.2.2"),
            SupportType::Columns => ("From the columns", Some(substructures::columns(sheet, row)), "6.2.2"),
            SupportType::Abutment => {
                let keys = self.keys(at, sources);
                // Beside a key that may not break, fuses do not limit the force.
                if keys.is_empty() || keys.iter().any(|(key, _)| !key.row.is_fuse()) {
                    return ("Force across the bridge", None, "6.10.2");
                }
                ("From the keys", Some(keys::as_fuses(sheet, row, self.strength_of(&keys), omega)), "6.7")
            }
        }
    }

    fn reactions(&self, force: Value<'s>) -> [Value<'s>; 2] {
        let Self { sheet, support, bridge, .. } = *self;
        let row = &support.row;
        if support.is_integral() && support.cross_frame.is_none() {
            return [sheet.unknown(row.cross_frame.cell.gap(), KIP); 2];
        }
        sheet.heading("Reactions of one girder");
        let frame = support.cross_frame.map(|frame| &bridge.deck.cross_frames[frame].row);
        bearings::reactions(sheet, (row, frame), force, [self.girders, self.load_height, self.dead_load])
    }
}
