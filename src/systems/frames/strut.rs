//! A capacity-protected brace: of an eccentric or elastic frame, or a truss member whose forces are given.

use super::brace::{self, Delivery, ToGussets};
use super::places::{BracePlace, Place, greatest};
use super::{MarkUse, link};
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Gap, Sheet, Value, max};
use crate::catalog::Axes;
use crate::catalog::Axis;
use crate::documents::sdssb;
use crate::model::{Bay, BeamRow, BraceRow, Bridge, Layout, Member, Number, System};
use crate::provisions::handbook::{members, width_thickness as older_plates};
use crate::provisions::sdssb::cbf::braces;
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::gussets::demands::{self, StrutForces};
use crate::provisions::sdssb::protected::{Forces, Protected, acting};
use crate::provisions::sdssb::{built_up, effective_length, slenderness, width_thickness};
use crate::provisions::statics::diagonals::{self, BraceLine};
use crate::provisions::statics::eccentric;
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::statics::permanent;
use crate::provisions::{Bar, basis, questions};
use crate::systems::member;

pub struct ProtectedBrace<'s> {
    pub delivery: Delivery,
    bar: Bar<'s>,
    /// Its length between work points and its slope, and the length of its link.
    measured: Option<BraceLine<'s>>,
    link: Option<Value<'s>>,
}

pub fn open<'s>(
    sheet: &'s Sheet,
    brace: &Member<BraceRow>,
    used: &MarkUse<'_>,
    links: &[link::DuctileLink<'_>],
) -> ProtectedBrace<'s> {
    let bar = member::bar(sheet, brace, |_| basis::admit_protected(sheet, &brace.material));
    sheet.heading("Place in the frame");
    let mut link = None;
    let measured = used.bay().map(|bay| {
        link = (*brace.member.system == System::Ebf).then(|| match used.bays.iter().find_map(|bay| bay.link) {
            Some(at) => sheet.carry("e", "Length of the link", &links[at].e),
            None => sheet.unknown(
                Gap::Input {
                    table: if bay.tier.is_some() { "panels" } else { "cross_frames" },
                    column: "link",
                    row: bay.name.into(),
                },
                IN,
            ),
        });
        diagonals::geometry(sheet, bay, link)
    });
    let measured = measured.or_else(|| Some(used.mount.as_ref()?.measure(sheet)));
    let in_cross_frame = used.bay().is_some_and(|bay| bay.tier.is_none());
    let geometry = measured.map(|measured| brace::export_geometry(sheet, (&bar, brace), in_cross_frame, measured));
    ProtectedBrace {
        delivery: Delivery { id: brace.member.id.value.clone(), geometry, forces: None },
        bar,
        measured,
        link,
    }
}

impl<'s> ProtectedBrace<'s> {
    /// Its compression from permanent loads, unless it holds up no beam.
    fn permanent(&self, sheet: &'s Sheet, bridge: &Bridge, brace: &BraceRow, used: &MarkUse<'_>) -> Option<Value<'s>> {
        let given = || Some(sheet.input("P_dl", permanent::FORCE, &brace.p_dl));
        let in_a_v = used.bays.iter().any(|bay| bay.layout == Layout::V && bay.tier.is_some());
        if brace.p_dl.is_given() || in_a_v {
            return given();
        }
        let props = |bay: &&Bay<'_>| self.link.is_some() || bay.layout == Layout::InvertedV;
        let (bay, BraceLine { theta, .. }) =
            used.bay().zip(self.measured).filter(|_| used.bays.iter().any(|bay| props(&bay)))?;
        let mut heaviest: Option<&BeamRow> = None;
        for beam in used.bays.iter().filter(props).map(|bay| bay.beam.map(|at| &bridge.beams[at].row)) {
            match beam {
                Some(beam) if beam.has_only_uniform_load() => {
                    heaviest = heaviest.filter(|known| known.w.value > beam.w.value).or(Some(beam))
                }
                _ => return given(),
            }
        }
        Some(permanent::in_prop(sheet, heaviest?, bay, self.link, theta))
    }

    fn forces(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        brace: &BraceRow,
        used: &MarkUse<'_>,
        places: &[Place<BracePlace>],
    ) -> [Value<'s>; 2] {
        let (system, cite) = (*brace.member.system, basis::articles(sheet, *brace.member.system).demand);
        let given = brace.compression.is_given() || brace.tension.is_given();
        if given {
            sheet.ask(questions::GIVEN_FORCE);
        }
        // A frame that hands on no force has said why on its own sheet.
        let absent = || sheet.unknown(super::places::unplaced("brace"), KIP);
        let framed = greatest(sheet, "P_f", "Force from the frame", KIP, cite, places, |place| Some(&place.force));
        let framed = framed
            .map(|force| if basis::is_handbook(sheet) { members::for_brace(sheet, "P_fb", force, KIP) } else { force });
        let framed = framed.or_else(|| (system != System::Elastic || !used.bays.is_empty()).then(absent));
        if let Some(force) = framed {
            brace::in_a_frame(sheet, system, used, force);
        }
        let permanent = self.permanent(sheet, bridge, brace, used);
        let framed =
            framed.map(|force| permanent::in_brace(force, permanent)).map(|both| [both.compression, both.tension]);
        let each = |(name, label), (own, what), cell: &Number, at: usize| {
            let framed = framed.map(|both| both[at]);
            let stated = (cell.is_given() || framed.is_none()).then(|| sheet.input(own, what, cell));
            sheet.step(
                name,
                label,
                framed.into_iter().chain(stated).reduce(max).expect("it has one or the other"),
                KIP,
                cite,
            )
        };
        [
            each(("P_uc", "Greatest compression"), ("P_gc", "Compression as given"), &brace.compression, 0),
            each(("P_ut", "Greatest tension"), ("P_gt", "Tension as given"), &brace.tension, 1),
        ]
    }

    pub fn close(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        brace: &Member<BraceRow>,
        used: &MarkUse<'_>,
        places: &[Place<BracePlace>],
    ) -> Option<ToGussets> {
        let (bar, system) = (&self.bar, *brace.member.system);
        let is_handbook = basis::is_handbook(sheet);
        let article = match system {
            _ if is_handbook => basis::articles(sheet, system).demand,
            System::Ebf => sdssb("5.3.5"),
            _ => sdssb("2.6.2"),
        };
        sheet.heading("Forces");
        let [compression, tension] = self.forces(sheet, bridge, brace, used, places);
        let moment =
            greatest(sheet, "M_1", "Moment from the link", KIP_IN, article, places, |place| place.moment.as_ref())
                .and_then(acting)
                .map(|moment| if is_handbook { members::for_brace(sheet, "M_1b", moment, KIP_IN) } else { moment });

        sheet.heading("Length and slenderness");
        let length = self.measured.map(|line| line.length);
        let framing = brace::framing(sheet, &bridge.project, brace, used.bay(), length);
        let lengths =
            effective_length::of(sheet, &brace.member, &bar.section, framing, braces::connectors(sheet, brace).spacing);
        let whole = length.unwrap_or(lengths.l);
        let l_b = effective_length::in_flexure(sheet, &brace.strength.lb, whole, &lengths);
        if !is_handbook {
            slenderness::brace(sheet, lengths.slenderness.governing);
            moment.into_iter().for_each(|_| slenderness::protected_flexural(sheet, bar, l_b));
        }
        lengths.parts.into_iter().for_each(|parts| parts.check(sheet));
        built_up::hold_to_length(sheet, &bar.section, whole);
        effective_length::hold_to_frame(sheet, &lengths, whole, moment.map(|_| l_b));
        effective_length::ask_if_concentric(sheet, &lengths);

        let magnified = moment.map(|moment| {
            crate::provisions::sdssb::cbf::beams::magnified(sheet, bar, lengths.spans.x, compression, moment)
        });
        let shear = moment.map_or(sheet.constant(0.0, KIP), |moment| eccentric::brace_shear(sheet, moment, whole));
        let forces = Forces {
            compression,
            tension,
            moments: Axes { x: magnified, y: None },
            moments_in_tension: Axes { x: moment, y: None },
            shear,
        };
        sheet.heading("Width to thickness");
        let (factors, has_gussets) = (basis::factors(sheet), !used.gussets.is_empty());
        match is_handbook {
            true => older_plates::check(sheet, bar, older_plates::Class::Compact, compression),
            false => width_thickness::protected(sheet, bar, factors, false, compression, forces.moments),
        }
        let strengths =
            Protected { article, bar, row: &brace.strength, factors, lengths, l_b, has_gussets }.check(sheet, forces);
        if !is_handbook {
            damage::check(sheet, &brace.material, bar.steel, Class::Protected, &brace.member.strains);
        }

        sheet.heading("Connections");
        brace::connected(sheet, system, used);
        if moment.is_some() {
            sheet.ask(questions::RESTRAINED_BRACE);
        }
        if !has_gussets {
            return None;
        }
        let (cite, (tension, strengths)) = match is_handbook {
            true => {
                let developed = members::to_develop(sheet, bar, factors, tension, strengths, article);
                (article, (developed.tension, developed.strengths))
            }
            false => (sdssb("7.1"), (tension, strengths)),
        };
        let StrutForces { compression, moment } =
            demands::of_protected(sheet, StrutForces { compression, moment }, strengths, cite);
        Some(ToGussets {
            system,
            forces: Overstrength::of(Axial { tension, compression }).export(sheet),
            moment: moment.map(|moment| sheet.export(moment, KIP_IN)),
            hinge: Some(Axis::X),
            hinged_length: None,
            steel: brace::export_steel(sheet, bar.steel),
        })
    }
}
