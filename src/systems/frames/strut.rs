//! A capacity-protected brace: of an eccentric or elastic frame, or a truss member whose forces are given.

use super::brace::{self, Delivery, ToGussets};
use super::link::DuctileLink;
use super::places::{BracePlace, Place, greatest, unplaced};
use super::{MarkUse, rules};
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Cite, Gap, Sheet, Value, max};
use crate::catalog::{Axes, Axis};
use crate::model::{Bay, BeamRow, BraceRow, Bridge, Layout, Member, Number, Project, System};
use crate::provisions::sdssb::cbf::{beams, braces};
use crate::provisions::sdssb::gussets::demands::{self, StrutForces};
use crate::provisions::sdssb::protected::{Forces, Protected, Strengths, acting};
use crate::provisions::sdssb::{built_up, effective_length};
use crate::provisions::statics::diagonals::BraceLine;
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::statics::{eccentric, permanent};
use crate::provisions::{Bar, basis, questions};
use crate::systems::member;

/// A brace whose section and geometry are known, and that waits for the forces from its frames.
pub struct ProtectedBrace<'s> {
    pub delivery: Delivery,
    row: &'s Member<BraceRow>,
    bar: Bar<'s>,
    /// Absent if the brace is in no frame.
    line: Option<BraceLine<'s>>,
    /// Present if the brace is in an eccentrically braced bay.
    link_length: Option<Value<'s>>,
}

/// What a basis requires the connections of a protected brace to develop.
pub struct ConnectionRequirement<'s> {
    pub tension: Value<'s>,
    /// The strengths of the brace, which its compression and moment are compared with.
    pub strengths: Strengths<'s>,
    pub article: Cite,
}

pub fn open<'s>(
    sheet: &'s Sheet,
    row: &'s Member<BraceRow>,
    used: &MarkUse<'_>,
    links: &[DuctileLink<'_>],
) -> ProtectedBrace<'s> {
    let bar = member::bar(sheet, row, |_| basis::admit_protected(sheet, &row.material));
    sheet.heading("Place in the frame");
    let mut link_length = None;
    if let Some(bay) = used.bay()
        && *row.member.system == System::Ebf
    {
        link_length = Some(carry_link_length(sheet, bay, used, links));
    }
    let line = used.brace_line(sheet, link_length);
    let mut geometry = None;
    if let Some(line) = line {
        geometry = Some(brace::export_geometry(sheet, &bar.section, row, line, used.is_in_cross_frame()));
    }
    let delivery = Delivery { id: row.member.id.value.clone(), geometry, forces: None };
    ProtectedBrace { delivery, row, bar, line, link_length }
}

fn carry_link_length<'s>(sheet: &'s Sheet, bay: &Bay<'_>, used: &MarkUse<'_>, links: &[DuctileLink<'_>]) -> Value<'s> {
    if let Some(mark) = used.bays.iter().find_map(|bay| bay.link) {
        return sheet.carry("e", "Length of the link", &links[mark].e);
    }
    let table = if bay.tier.is_some() { "panels" } else { "cross_frames" };
    sheet.unknown(Gap::Input { table, column: "link", row: bay.name.into() }, IN)
}

impl<'s> ProtectedBrace<'s> {
    /// Checks the brace under the forces from its frames. Returns the forces on the gussets, if there are any.
    pub fn close(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        used: &MarkUse<'_>,
        places: &[Place<BracePlace>],
    ) -> Option<ToGussets> {
        let rules = rules::of(sheet);
        let article = rules.protected_brace_article(sheet, self.system());

        sheet.heading("Forces");
        let axial = self.axial_forces(sheet, bridge, used, places);
        let moment = moment_from_link(sheet, article, places);

        sheet.heading("Length and slenderness");
        let spans = self.check_slenderness(sheet, &bridge.project, used, moment.is_some());
        let forces = self.with_flexure(sheet, axial, moment, &spans);

        sheet.heading("Width to thickness");
        let member = Protected {
            article,
            bar: &self.bar,
            row: &self.row.strength,
            factors: basis::factors(sheet),
            lengths: spans.lengths,
            l_b: spans.l_b,
            has_gussets: used.has_gussets(),
        };
        rules.check_protected_brace_width_thickness(sheet, &member, forces);
        let strengths = member.check(sheet, forces);
        rules.check_protected_brace_strain(sheet, self.row, self.bar.steel);

        sheet.heading("Connections");
        brace::check_connected(sheet, self.system(), used);
        if moment.is_some() {
            sheet.ask(questions::RESTRAINED_BRACE);
        }
        if !used.has_gussets() {
            return None;
        }
        let required = rules.protected_brace_connection(sheet, &member, axial.tension, strengths);
        Some(self.load_gussets(sheet, StrutForces { compression: axial.compression, moment }, required))
    }

    fn system(&self) -> System {
        *self.row.member.system
    }

    /// The greatest compression and tension, from the frames with the permanent loads, or as given.
    fn axial_forces(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        used: &MarkUse<'_>,
        places: &[Place<BracePlace>],
    ) -> Axial<Value<'s>> {
        let row = self.row;
        let cite = basis::articles(sheet, self.system()).demand;
        if row.compression.is_given() || row.tension.is_given() {
            sheet.ask(questions::GIVEN_FORCE);
        }
        let seismic = self.force_from_frames(sheet, cite, used, places);
        if let Some(force) = seismic {
            brace::check_in_a_frame(sheet, self.system(), used, force);
        }
        let p_dl = self.permanent_compression(sheet, bridge, used);
        let framed = seismic.map(|force| permanent::in_brace(force, p_dl));

        let p_gc = sheet.input("P_gc", "Compression as given", &row.compression);
        let p_uc = greater_force(framed.map(|forces| forces.compression), p_gc, &row.compression);
        let compression = sheet.step("P_uc", "Greatest compression", p_uc, KIP, cite);
        let p_gt = sheet.input("P_gt", "Tension as given", &row.tension);
        let p_ut = greater_force(framed.map(|forces| forces.tension), p_gt, &row.tension);
        let tension = sheet.step("P_ut", "Greatest tension", p_ut, KIP, cite);
        Axial { compression, tension }
    }

    /// The seismic force, which reverses. A truss member that is in no frame has only the forces that are given.
    fn force_from_frames(
        &self,
        sheet: &'s Sheet,
        cite: Cite,
        used: &MarkUse<'_>,
        places: &[Place<BracePlace>],
    ) -> Option<Value<'s>> {
        if let Some(p_f) = greatest(sheet, "P_f", "Force from the frame", KIP, cite, places, |place| Some(&place.force))
        {
            Some(rules::of(sheet).protected_brace_force(sheet, p_f))
        } else if self.system() == System::Elastic && used.bays.is_empty() {
            None
        } else {
            // A frame that hands on no force has said why on its own sheet.
            Some(sheet.unknown(unplaced("brace"), KIP))
        }
    }

    /// The compression from permanent loads. It is worked out for a brace that props only uniformly loaded beams, and
    /// must be given for a V in a bent or under any other load. A brace that holds up no beam has none.
    fn permanent_compression(&self, sheet: &'s Sheet, bridge: &Bridge, used: &MarkUse<'_>) -> Option<Value<'s>> {
        let as_given = || sheet.input("P_dl", permanent::FORCE, &self.row.p_dl);
        let in_a_v = used.bays.iter().any(|bay| bay.layout == Layout::V && bay.tier.is_some());
        if self.row.p_dl.is_given() || in_a_v {
            return Some(as_given());
        }
        let mut heaviest: Option<&BeamRow> = None;
        for bay in &used.bays {
            let props_a_beam = self.link_length.is_some() || bay.layout == Layout::InvertedV;
            if !props_a_beam {
                continue;
            }
            let Some(mark) = bay.beam else { return Some(as_given()) };
            let beam = &bridge.beams[mark].row;
            if !beam.has_only_uniform_load() {
                return Some(as_given());
            }
            heaviest = match heaviest {
                Some(heavier) if heavier.w.value > beam.w.value => Some(heavier),
                _ => Some(beam),
            };
        }
        Some(permanent::in_prop(sheet, heaviest?, used.bay()?, self.link_length, self.line?.theta))
    }

    /// Works the lengths, and checks the slenderness of the brace and of its parts.
    fn check_slenderness(
        &self,
        sheet: &'s Sheet,
        project: &Project,
        used: &MarkUse<'_>,
        bends: bool,
    ) -> BraceSpans<'s> {
        let Self { row, bar, line, .. } = self;
        let framing = brace::framing(sheet, project, row, used.bay(), *line);
        let connectors = braces::connectors(sheet, row);
        let lengths = effective_length::of(sheet, &row.member, &bar.section, framing, connectors.spacing);
        let whole = line.map_or(lengths.l, |line| line.length);
        let l_b = effective_length::in_flexure(sheet, &row.strength.lb, whole, &lengths);
        let in_flexure = if bends { Some(l_b) } else { None };
        rules::of(sheet).check_protected_brace_slenderness(sheet, bar, lengths.slenderness.governing, in_flexure);
        if let Some(parts) = lengths.parts {
            parts.check(sheet);
        }
        built_up::hold_to_length(sheet, &bar.section, whole);
        effective_length::hold_to_frame(sheet, &lengths, whole, in_flexure);
        effective_length::ask_if_concentric(sheet, &lengths);
        BraceSpans { lengths, whole, l_b }
    }

    /// Adds any moment from a link, magnified under the compression, and the shear that goes with the moment.
    fn with_flexure(
        &self,
        sheet: &'s Sheet,
        axial: Axial<Value<'s>>,
        moment: Option<Value<'s>>,
        spans: &BraceSpans<'s>,
    ) -> Forces<'s> {
        let mut forces = Forces {
            compression: axial.compression,
            tension: axial.tension,
            moments: Axes { x: None, y: None },
            moments_in_tension: Axes { x: moment, y: None },
            shear: sheet.constant(0.0, KIP),
        };
        if let Some(moment) = moment {
            forces.moments.x =
                Some(beams::magnified(sheet, &self.bar, spans.lengths.spans.x, axial.compression, moment));
            forces.shear = eccentric::brace_shear(sheet, moment, spans.whole);
        }
        forces
    }

    fn load_gussets(
        &self,
        sheet: &'s Sheet,
        forces: StrutForces<'s>,
        required: ConnectionRequirement<'s>,
    ) -> ToGussets {
        let StrutForces { compression, moment } =
            demands::of_protected(sheet, forces, required.strengths, required.article);
        ToGussets {
            system: self.system(),
            forces: Overstrength::of(Axial { tension: required.tension, compression }).export(sheet),
            moment: moment.map(|moment| sheet.export(moment, KIP_IN)),
            hinge: Some(Axis::X),
            hinged_length: None,
            steel: brace::export_steel(sheet, self.bar.steel),
        }
    }
}

/// The lengths of a protected brace.
struct BraceSpans<'s> {
    lengths: effective_length::Lengths<'s>,
    /// The length between work points, or the unbraced length of a brace that is in no frame.
    whole: Value<'s>,
    /// The unbraced length in flexure.
    l_b: Value<'s>,
}

/// The greater of the force from the frames and the force that is `given` in a `cell`. One of the two is needed.
fn greater_force<'s>(from_frames: Option<Value<'s>>, given: Value<'s>, cell: &Number) -> Value<'s> {
    match from_frames {
        Some(from_frames) if cell.is_given() => max(from_frames, given),
        Some(from_frames) => from_frames,
        None => given,
    }
}

/// The share of a link's end moment that the brace takes, unless it takes none.
fn moment_from_link<'s>(sheet: &'s Sheet, article: Cite, places: &[Place<BracePlace>]) -> Option<Value<'s>> {
    let m_1 = greatest(sheet, "M_1", "Moment from the link", KIP_IN, article, places, |place| place.moment.as_ref())?;
    Some(rules::of(sheet).protected_brace_moment(sheet, acting(m_1)?))
}
