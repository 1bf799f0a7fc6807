//! An abutment or pier: the forces that what yields there sets, and who takes them.

use super::along::Along;
use super::substructure::{self, Substructure};
use super::{Parts, export_force, yielding};
use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Carried, Cite, Sheet, Value, max, method, sum};
use crate::documents::sdssb;
use crate::model::{Bridge, CrossFrameRow, Direction, Key, LoadExit, Support};
use crate::provisions::sdssb::computed::{self, Choice, Unsafe};
use crate::provisions::sdssb::design_basis;
use crate::provisions::sdssb::girders::bearings::{self, DeckLoads, Reactions};
use crate::provisions::sdssb::girders::studs;
use crate::provisions::{basis, questions};
use crate::systems::analysis::SupportResponse;
use crate::systems::frames::Places;
use crate::systems::frames::places::OnBent;

/// What a support hands to the components at it.
pub struct SupportForces {
    /// The whole force across the bridge.
    pub across: Carried,
    pub along: Along,
    /// The force across the bridge on each of the support's steel bents.
    pub on_bent: OnBent,
    pub on_studs: Carried,
    /// The force that collects at one key, if the cross frames lead it there through the girders.
    pub on_key: Option<Carried>,
    pub reactions: Reactions<Carried>,
    /// The sway of a ductile cross frame alone.
    pub drift: Option<Carried>,
}

/// A support on its sheet, with the inputs that every part of the work uses.
pub struct SupportSheet<'a, 's> {
    pub sheet: &'s Sheet,
    pub bridge: &'a Bridge,
    pub support: &'a Support,
    /// The support's position in the bridge's list.
    index: usize,
    pub parts: Parts<'a, 's>,
    pub substructure: &'static dyn Substructure,
    /// What the model of the whole bridge found for the support.
    pub response: Option<&'a SupportResponse>,
    pub omega: Value<'s>,
    pub girders: Value<'s>,
    /// How many steel bents stand across the bridge, if the row says.
    pub bents: Option<Value<'s>>,
    pub load_height: Value<'s>,
    pub dead_load: Value<'s>,
}

/// The force on a support in one direction, before it is compared with the engineer's.
pub struct Limit<'s> {
    /// The label of the step that holds the force.
    pub label: &'static str,
    /// The overstrength of what yields. It is absent where nothing does.
    pub force: Option<Value<'s>>,
    pub cite: Cite,
}

pub fn evaluate<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    index: usize,
    parts: Parts<'_, 's>,
    places: &mut Places,
) -> SupportForces {
    let here = SupportSheet::open(sheet, bridge, index, parts);
    let yielded = yielding::of(here.support.yields.across).across(&here);
    let across = here.force_across(yielded.limit);
    let deck_moment = here.substructure.displaced_deck_moment(&here);
    let on_bent = here.share_among_bents(Direction::Across, here.bents, across, deck_moment);
    let on_key = here.force_at_one_key(across);
    let on_studs = here.force_on_studs(across);
    let reactions = here.reactions(across);
    let along = here.along(across, deck_moment, places);
    here.check_substructure(across);
    SupportForces {
        across: export_force(across),
        along,
        on_bent,
        on_studs: export_force(on_studs),
        on_key: on_key.map(export_force),
        reactions: Reactions { greatest: export_force(reactions.greatest), least: export_force(reactions.least) },
        drift: yielded.drift,
    }
}

impl<'a, 's> SupportSheet<'a, 's> {
    fn open(sheet: &'s Sheet, bridge: &'a Bridge, index: usize, parts: Parts<'a, 's>) -> Self {
        let support = &bridge.deck.supports[index];
        let row = &support.row;
        sheet.heading("The superstructure at the support");
        let omega = design_basis::overstrength(sheet, &bridge.project);
        let girders = sheet.input("n_g", "Number of girders", &row.girders);
        let mut bents = None;
        if row.bents.is_given() || row.bent_along.is_given() {
            bents = Some(sheet.input("n_bT", "Number of bents across the bridge", &row.bents));
        }
        Self {
            sheet,
            bridge,
            support,
            index,
            parts,
            substructure: substructure::of(*row.kind),
            response: parts.demands.map(|all| &all[index]),
            omega,
            girders,
            bents,
            load_height: sheet.input("h_sup", "Height of the deck above the girders' undersides", &row.load_height),
            dead_load: sheet.quietly(|| sheet.input("P_s", "Dead load on the support", &row.dead_load)),
        }
    }

    /// An article of chapter 6, which is only for girder bridges. Any other bridge falls under 2.6.2.
    pub fn article(&self, article: &'static str) -> Cite {
        sdssb(if self.bridge.project.may_have_girders() { article } else { "2.6.2" })
    }

    fn cross_frame(&self) -> Option<&'a CrossFrameRow> {
        self.support.cross_frame.map(|frame| &self.bridge.deck.cross_frames[frame].row)
    }

    fn force_across(&self, limit: Limit<'s>) -> Value<'s> {
        let Self { sheet, support, bridge, .. } = *self;
        let is_shielded = support.yields.across.shields_substructure();
        if !is_shielded && !support.is_abutment() && bridge.project.may_have_girders() {
            sheet.remark("The substructure yields, and the end cross frames stay elastic", sdssb("6.2.1"));
        }
        let mut force = self.governing_force(Direction::Across, limit);
        if !is_shielded && support.is_abutment() && support.row.transverse.is_given() {
            force = basis::of_project(&bridge.project).abutment_force(sheet, force);
        }
        if bridge.project.may_have_girders() {
            sheet.remark("This force loads everything between the deck and the substructure", sdssb("6.1"));
        }
        force
    }

    /// The greater of the force of what yields and the engineer's force. Where nothing yields, it is an elastic force.
    pub fn governing_force(&self, direction: Direction, limit: Limit<'s>) -> Value<'s> {
        let row = &self.support.row;
        let (name, given_name, model_name, tag, cell) = match direction {
            Direction::Across => ("V_T", "V_Tg", "V_Tm", "VT", &row.transverse),
            Direction::Along => ("V_L", "V_Lg", "V_Lm", "VL", &row.longitudinal),
        };
        let label = "Force from the engineer's analysis";
        let given = Choice { name: given_name, label, unit: KIP, tag, cell, unsafe_side: Unsafe::Low };
        let in_model = self.response.and_then(|response| response.forces[direction].as_ref());
        let (sheet, project) = (self.sheet, &self.bridge.project);
        let force = match (limit.force, in_model) {
            (Some(overstrength), _) if cell.is_given() => max(overstrength, sheet.input(given_name, label, cell)),
            (Some(overstrength), _) => overstrength,
            (None, Some(in_model)) => {
                let in_model = sheet.carry(model_name, "Force on the support in the model", in_model);
                computed::choose(
                    sheet,
                    project,
                    Choice { label: "Elastic force on the support", ..given },
                    Some(in_model),
                )
            }
            (None, None) => sheet.input(given_name, label, cell),
        };
        sheet.step(name, limit.label, force, KIP, limit.cite)
    }

    /// What each of `count` bents takes of a force, and of the moment of a displaced deck.
    pub fn share_among_bents(
        &self,
        direction: Direction,
        count: Option<Value<'s>>,
        force: Value<'s>,
        moment: Option<Value<'s>>,
    ) -> OnBent {
        let sheet = self.sheet;
        let share = |name, what: &str, whole: Value<'s>, unit| match count {
            Some(count) => {
                let label = format!("{what} on one bent, {}", direction.phrase());
                sheet.export(sheet.step(name, label, whole / count, unit, method("Statics")), unit)
            }
            None => sheet.export(whole, unit),
        };
        let (force_name, moment_name) = match direction {
            Direction::Across => ("V_b", "M_Pb"),
            Direction::Along => ("V_bL", "M_PbL"),
        };
        OnBent {
            force: share(force_name, "Force", force, KIP),
            moment: moment.map(|moment| share(moment_name, "Deck moment", moment, KIP_IN)),
        }
    }

    /// The support's keys that act across the bridge, each with its position in the bridge's list.
    fn keys_across(&self) -> impl Iterator<Item = (usize, &'a Key)> {
        let support = self.index;
        let keys = self.bridge.deck.keys.iter().enumerate();
        keys.filter(move |(_, key)| key.acts_at(support, Direction::Across))
    }

    /// The expected strength of all the keys across the bridge together.
    pub fn strength_of_keys(&self) -> Value<'s> {
        let sheet = self.sheet;
        let mut strengths = Vec::new();
        for (index, key) in self.keys_across() {
            let number = (strengths.len() + 1).to_string();
            strengths.push(sheet.scoped(&number, || {
                let id = &*key.row.id;
                let count = sheet.input("n_k", format!("Number of keys {id}"), &key.row.count);
                count * sheet.carry("R_ne", format!("Strength of one key {id}"), &self.parts.keys[index].exported)
            }));
        }
        sheet.step("F_sk", "Strength of all the keys", sum(sheet, strengths), KIP, sdssb("6.9.1"))
    }

    /// Where the force leaves the cross frames through the girders, it collects at the keys of the smallest set.
    fn force_at_one_key(&self, force: Value<'s>) -> Option<Value<'s>> {
        if self.cross_frame()?.load_exit.value != Some(LoadExit::Girders) {
            return None;
        }
        let count_of = |key: &Key| key.row.count.value.unwrap_or(0.0);
        let fewest = self.keys_across().map(|(_, key)| key).min_by(|a, b| count_of(a).total_cmp(&count_of(b)))?;
        let count = self.sheet.input("n_k", "Keys that bear together", &fewest.row.count);
        Some(self.sheet.step("V_k", "Force that collects at one key", force / count, KIP, method("Statics")))
    }

    /// 6.7: at an abutment with keys that may not break, the studs must also outlast the keys.
    fn force_on_studs(&self, force: Value<'s>) -> Value<'s> {
        let has_studs = self.bridge.deck.studs.iter().any(|studs| studs.to == self.index);
        let has_protected_key = self.keys_across().any(|(_, key)| !key.row.is_fuse());
        let is_shielded = self.support.yields.across.shields_substructure();
        if self.support.is_abutment() && has_studs && has_protected_key && !is_shielded {
            return studs::beside_keys(self.sheet, force, self.strength_of_keys(), self.omega);
        }
        force
    }

    fn reactions(&self, force: Value<'s>) -> Reactions<Value<'s>> {
        let Self { sheet, support, girders, load_height, dead_load, .. } = *self;
        if support.is_integral() && support.cross_frame.is_none() {
            let unknown = sheet.unknown(support.row.cross_frame.cell.gap(), KIP);
            return Reactions { greatest: unknown, least: unknown };
        }
        sheet.heading("Reactions of one girder");
        let loads = DeckLoads { girders, force, height: load_height, dead_load };
        bearings::reactions(sheet, &support.row, self.cross_frame(), loads)
    }

    fn check_substructure(&self, force: Value<'s>) {
        let Self { sheet, support, bridge, .. } = *self;
        sheet.heading("The substructure");
        if support.yields.across.shields_substructure() {
            self.substructure.check_stays_elastic(self, force);
            sheet.ask_about(questions::ELASTIC_SUBSTRUCTURE, force);
        }
        self.substructure.account_for_design(self);
        sheet.ask_about(questions::FOUNDATIONS, force);
        if !bridge.project.may_have_girders() {
            sheet.ask_about(questions::TRUSS_DEMANDS, force);
        }
        if support.row.transverse.is_given() || support.row.longitudinal.is_given() {
            sheet.ask(questions::SUPPORT_FORCE);
        }
    }
}
