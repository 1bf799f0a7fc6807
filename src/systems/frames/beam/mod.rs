//! A capacity-protected cap beam, strut or chord, and the demands on its connections.

mod connections;
mod forces;

use super::column::FinishedColumn;
use super::places::{BeamPlace, Chord, Place, greatest, unplaced};
use super::rules::{self, BracedBeam};
use crate::calc::unit::{IN, KIP_IN};
use crate::calc::{Carried, Sheet, Unit, Value};
use crate::documents::sdssb;
use crate::model::{BeamRow, Bridge, Member, System};
use crate::provisions::basis::Articles;
use crate::provisions::sdssb::built_up;
use crate::provisions::sdssb::cbf::joints;
use crate::provisions::sdssb::effective_length::{self, Framing, Lengths};
use crate::provisions::sdssb::girders::cross_frames;
use crate::provisions::sdssb::protected::Protected;
use crate::provisions::{Bar, basis};
use crate::systems::member;
pub use connections::{columns_at_moment_connections, connection};

/// What a beam passes to its bents and to its connections.
pub struct FinishedBeam {
    /// In a moment frame, the flexural strength that is set against the columns' moments.
    pub strength: Option<Carried>,
    /// The demands on a connection at the beam's own end, if the table `connections` has one.
    pub end: Option<joints::Demands<Carried>>,
    /// In a moment frame, the sum of the columns' moments at the governing joint.
    pub joint_moment: Option<Carried>,
    /// Another beam meets this beam at a column.
    pub has_neighbor: bool,
}

/// One beam mark on its sheet, with its section and its lengths worked.
struct Beam<'a, 's> {
    sheet: &'s Sheet,
    bridge: &'a Bridge,
    /// The beam's position in `bridge.beams`.
    mark: usize,
    row: &'a Member<BeamRow>,
    places: &'a [Place<BeamPlace>],
    articles: Articles,
    bar: Bar<'s>,
    span: Value<'s>,
    lengths: Lengths<'s>,
    /// The unbraced length in flexure.
    l_b: Value<'s>,
}

/// Checks the beam `mark` for the greatest forces at any of its places.
pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    mark: usize,
    places: &[Place<BeamPlace>],
    columns: &[FinishedColumn],
) -> FinishedBeam {
    let rules = rules::of(sheet);
    let beam = Beam::measure(sheet, bridge, mark, places);
    let Beam { row, articles, ref bar, span, lengths, l_b, .. } = beam;
    let system = *row.member.system;
    let forces = beam.design_forces();

    sheet.heading("Width to thickness");
    let factors = basis::factors(sheet);
    rules.check_beam_width_thickness(sheet, bar, factors, forces);
    let protected =
        Protected { article: articles.beam, bar, row: &row.strength, factors, lengths, l_b, has_gussets: false };
    let strengths = protected.check(sheet, forces);
    rules.check_protected_strains(sheet, &row.material, bar.steel, &row.member.strains);

    let has_apex = places.iter().any(|place| place.demands.forces.apex.is_some());
    let carries_v_bracing = has_apex && matches!(system, System::Cbf | System::Brb);
    rules.check_beam_bracing(sheet, BracedBeam { row, bar, carries_v_bracing, span, lengths: &lengths, l_b });

    sheet.heading("Connections at the beam's ends");
    let end = beam.connections(forces, strengths, columns);
    let joint_moment =
        beam.greatest("M_j", "Column moments at the governing joint", KIP_IN, |place| place.joint_moment.as_ref());
    let strength = if system == System::Mf { rules.beam_strength_against_columns(sheet, bar, strengths) } else { None };
    FinishedBeam {
        strength: strength.map(|strength| sheet.export(strength, KIP_IN)),
        end,
        joint_moment: joint_moment.map(|moment| sheet.export(moment, KIP_IN)),
        has_neighbor: places.iter().any(|place| place.demands.has_neighbor),
    }
}

impl<'a, 's> Beam<'a, 's> {
    /// Puts the section, the steel and the lengths on the sheet, and checks the beam's slenderness.
    fn measure(sheet: &'s Sheet, bridge: &'a Bridge, mark: usize, places: &'a [Place<BeamPlace>]) -> Self {
        let rules = rules::of(sheet);
        let row = &bridge.beams[mark];
        let system = *row.member.system;
        let mut bar = member::bar(sheet, row, |_| basis::admit_protected(sheet, &row.material));
        bar.steel = rules.steel_of_beam(sheet, bar.steel, system);
        let mut articles = basis::articles(sheet, system);
        if system == System::Decf {
            if places.iter().any(|place| matches!(place.demands.chord, Some(Chord::Top(_)))) {
                cross_frames::angles(sheet, &bar.section, articles.beam);
            } else {
                articles.beam = sdssb("2.6.2");
            }
        }

        sheet.heading("Length and slenderness");
        // The reader has made sure that the spans of one mark are alike.
        let place = places.iter().find(|place| place.demands.span.known().is_some()).or(places.first());
        let span = match place {
            Some(place) => sheet.carry("L_s", "Span of the beam", &place.demands.span),
            None => sheet.unknown(unplaced("beam"), IN),
        };
        let spacing = sheet.input("a", "Spacing of connectors", &row.member.connector_spacing);
        let work_points = if place.is_some() { Some(span) } else { None };
        let framing = Framing { work_points, attached: false, existing: bridge.project.is_existing() };
        let lengths = effective_length::of(sheet, &row.member, &bar.section, framing, spacing);
        let l_b = effective_length::in_flexure(sheet, &row.strength.lb, span, &lengths);
        rules.check_beam_slenderness(sheet, &bar, &lengths, l_b);
        if let Some(parts) = lengths.parts {
            parts.check(sheet);
        }
        built_up::hold_to_length(sheet, &bar.section, span);
        effective_length::hold_to_frame(sheet, &lengths, span, Some(l_b));
        effective_length::ask_if_concentric(sheet, &lengths);
        Self { sheet, bridge, mark, row, places, articles, bar, span, lengths, l_b }
    }

    /// The greatest of a quantity over the beam's places, if any place has it.
    fn greatest(
        &self,
        name: &'static str,
        label: &'static str,
        unit: &'static Unit,
        pick: impl Fn(&BeamPlace) -> Option<&Carried>,
    ) -> Option<Value<'s>> {
        greatest(self.sheet, name, label, unit, self.articles.demand, self.places, pick)
    }
}
