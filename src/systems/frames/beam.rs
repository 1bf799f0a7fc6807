//! A capacity-protected cap beam, strut or chord, and the demands on its connections.

use super::column;
use super::places::{BeamPlace, Chord, Place, Places, greatest, unplaced};
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Carried, Gap, Rule, Sheet, Unit, Value, largest, max, sum};
use crate::documents::sdssb;
use crate::model::{Attached, BeamConnection, BeamRow, Bridge, ConnectionType, Member, System};
use crate::provisions::basis::Articles;
use crate::provisions::sdc::combination::Demands;
use crate::provisions::sdssb::cbf::beams;
use crate::provisions::sdssb::cbf::joints::{self, BracesAtJoint, LinkAtColumn, Meeting};
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::effective_length::{self, Framing, Lengths};
use crate::provisions::sdssb::girders::cross_frames;
use crate::provisions::sdssb::protected::{Forces, Protected, Strengths, acting};
use crate::provisions::sdssb::{built_up, hinge_bracing, slenderness, width_thickness};
use crate::provisions::statics::frame::{Axial, MomentAndShear};
use crate::provisions::statics::permanent::{self, PermanentForce};
use crate::provisions::{Bar, basis, handbook, readings};
use crate::systems::imported::{self, Analysed};
use crate::systems::member;

pub struct Output {
    /// In a moment frame, its flexural strength.
    pub strength: Option<Carried>,
    /// What it puts on a connection at its own end, if `connections` has one.
    pub end: Option<joints::Demands<Carried>>,
    /// In a moment frame, the columns' moments at the worse of its joints.
    pub joint_moment: Option<Carried>,
    pub has_neighbor: bool,
}

/// Its row says how it is connected, unless its system or its rows in `connections` do.
pub fn connection(bridge: &Bridge, at: usize) -> Result<BeamConnection, Gap> {
    let beam = &bridge.beams[at];
    let mut kinds = bridge.joints.iter().filter(|joint| joint.beam == at).map(|joint| *joint.row.kind).peekable();
    match beam.connection.needed() {
        _ if *beam.member.system == System::Mf => Ok(BeamConnection::Moment),
        Err(_) if kinds.peek().is_some() => Ok(if kinds.all(|kind| kind == ConnectionType::Angles) {
            BeamConnection::Simple
        } else {
            BeamConnection::Moment
        }),
        stated => stated,
    }
}

/// For each column mark, whether a moment connection needs its plastic moment.
pub fn columns_at_moment_connections(bridge: &Bridge, places: &Places) -> Vec<bool> {
    let mut needed = vec![false; bridge.columns.len()];
    let rigid = places.beams.iter().enumerate().filter(|(at, _)| connection(bridge, *at) == Ok(BeamConnection::Moment));
    for place in rigid.flat_map(|(_, places)| places) {
        place.at.columns.iter().flatten().flatten().for_each(|&column| needed[column] = true);
    }
    needed
}

struct Beam<'a, 's> {
    sheet: &'s Sheet,
    row: &'a Member<BeamRow>,
    places: &'a [Place<BeamPlace>],
    articles: Articles,
    bar: Bar<'s>,
    span: Value<'s>,
}

pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    (row, at): (&Member<BeamRow>, usize),
    places: &[Place<BeamPlace>],
    columns: &[column::Output],
) -> Output {
    let (mut bar, system) =
        (member::bar(sheet, row, |_| basis::admit_protected(sheet, &row.material)), *row.member.system);
    let is_handbook = basis::is_handbook(sheet);
    if is_handbook && system == System::Ebf {
        // The beam outside a link may be credited with its expected strength.
        bar.steel.f_ye = handbook::materials::expected(sheet, bar.steel);
    }
    let is_top_chord = places.iter().any(|place| matches!(place.at.chord, Some(Chord::Top(_))));
    let mut articles = basis::articles(sheet, system);
    match system {
        System::Decf if is_top_chord => cross_frames::angles(sheet, &bar.section, articles.beam),
        System::Decf => articles.beam = sdssb("2.6.2"),
        _ => {}
    }
    sheet.heading("Length and slenderness");
    // The reader has made sure that the spans of one mark are alike.
    let place = places.iter().find(|place| place.at.span.known().is_some()).or(places.first());
    let span =
        place.map_or_else(|| sheet.unknown(unplaced("beam"), IN), |place| sheet.carry("L_s", "Span", &place.at.span));
    let spacing = sheet.input("a", "Spacing of connectors", &row.member.connector_spacing);
    let framing = Framing { work_points: place.map(|_| span), attached: false, existing: bridge.project.is_existing() };
    let lengths = effective_length::of(sheet, &row.member, &bar.section, framing, spacing);
    let l_b = effective_length::in_flexure(sheet, &row.strength.lb, span, &lengths);
    if !is_handbook {
        sheet.rely_on(readings::BEAM_SLENDERNESS);
        slenderness::strut(sheet, lengths.slenderness.governing);
        slenderness::protected_flexural(sheet, &bar, l_b);
    }
    lengths.parts.into_iter().for_each(|parts| parts.check(sheet));
    built_up::hold_to_length(sheet, &bar.section, span);
    effective_length::hold_to_frame(sheet, &lengths, span, Some(l_b));
    effective_length::ask_if_concentric(sheet, &lengths);

    let beam = Beam { sheet, row, places, articles, bar, span };
    let (forces, has_apex) = beam.forces(bridge, &lengths);
    sheet.heading("Width to thickness");
    let (factors, bar) = (basis::factors(sheet), &beam.bar);
    if !is_handbook {
        width_thickness::protected(sheet, bar, (factors, false), forces.compression, forces.moments);
    }
    let strengths =
        Protected { article: articles.beam, bar, row: &row.strength, factors, lengths, l_b, has_gussets: false }
            .check(sheet, forces);
    if !is_handbook {
        damage::check(sheet, &row.material, bar.steel, Class::Protected, &row.member.strains);
    }
    beam.bracing(has_apex && matches!(system, System::Cbf | System::Brb), &lengths, l_b);
    sheet.heading("Connections at its ends");
    let end = beam.connections(bridge, at, (forces, strengths), columns);
    let joint_moment = beam.worst("M_j", "Columns at the worse joint", KIP_IN, |place| place.joint_moment.as_ref());
    let strength = match is_handbook && system == System::Mf {
        true => Some(handbook::columns::beam_strength(sheet, bar)),
        false => strengths.about_x.filter(|_| system == System::Mf),
    };
    Output {
        strength: strength.map(|strength| sheet.export(strength, KIP_IN)),
        end,
        joint_moment: joint_moment.map(|moment| sheet.export(moment, KIP_IN)),
        has_neighbor: places.iter().any(|place| place.at.has_neighbor),
    }
}

impl<'s> Beam<'_, 's> {
    fn worst(
        &self,
        name: &'static str,
        label: &'static str,
        unit: &'static Unit,
        pick: impl Fn(&BeamPlace) -> Option<&Carried>,
    ) -> Option<Value<'s>> {
        greatest(self.sheet, (name, label, unit, self.articles.demand), self.places, pick)
    }

    /// The worst of each of two quantities that places have together.
    fn pair(
        &self,
        [first, second]: [(&'static str, &'static str, &'static Unit); 2],
        pick: fn(&BeamPlace) -> Option<[&Carried; 2]>,
    ) -> Option<[Value<'s>; 2]> {
        Some([
            self.worst(first.0, first.1, first.2, |place| Some(pick(place)?[0]))?,
            self.worst(second.0, second.1, second.2, |place| Some(pick(place)?[1]))?,
        ])
    }

    fn bracing(&self, at_apex: bool, lengths: &Lengths<'s>, l_b: Value<'s>) {
        let Self { sheet, row, articles, span, ref bar, .. } = *self;
        let (system, is_handbook) = (*row.member.system, basis::is_handbook(sheet));
        let at_column = !is_handbook && (system == System::Mf || row.column_braced.is_given());
        let against_twist = is_handbook && system == System::Ebf;
        if !(at_apex || at_column || against_twist) {
            return;
        }
        sheet.heading("Lateral bracing");
        let cite = if is_handbook { articles.apex } else { sdssb(if at_apex { "5.2.4" } else { "4.7.1" }) };
        let a_f = beams::flange_area(sheet, bar, cite);
        if at_apex {
            match is_handbook {
                true => handbook::members::apex_bracing(sheet, bar, row, a_f),
                false => beams::apex_bracing(sheet, bar, row, [a_f, l_b]),
            }
            effective_length::hold_to_span(sheet, lengths, span);
        }
        if at_column {
            hinge_bracing::at_joint(sheet, row, bar.steel.f_y, a_f);
        }
        if against_twist {
            handbook::members::twist(sheet, bar, a_f);
        }
    }

    /// The length over which it bends: its span, or less where the deck holds every chord of this mark.
    fn bending_span(&self) -> Value<'s> {
        fn pick(place: &BeamPlace) -> Option<&Carried> {
            if let Some(Chord::Top(span)) = &place.chord { span.as_ref() } else { None }
        }
        let all_held = self.places.iter().all(|place| pick(&place.at).is_some());
        all_held.then(|| self.worst("L_d", "Span between studs", IN, pick)).flatten().unwrap_or(self.span)
    }

    /// Also says whether braces meet it at midspan.
    fn forces(&self, bridge: &Bridge, lengths: &Lengths<'s>) -> (Forces<'s>, bool) {
        let Self { sheet, row, articles, .. } = *self;
        let analysed = Demands::of(sheet, &bridge.analysis, &row.member.id)
            .map(|demands| imported::forces(sheet, &demands, &row.imported, ["M_ax", "M_uy", "V_a"]));
        sheet.heading("Forces");
        let nowhere = || sheet.unknown(unplaced("beam"), KIP);
        let compression = self
            .worst("N_c", "Compression from the frame", KIP, |place| Some(&place.forces.axial.compression))
            .unwrap_or_else(nowhere);
        let tension = self
            .worst("N_t", "Tension from the frame", KIP, |place| Some(&place.forces.axial.tension))
            .unwrap_or_else(nowhere);
        let apex = self
            .pair([("Q_down", "Unbalanced force down", KIP), ("Q_up", "Unbalanced force up", KIP)], |place| {
                place.forces.apex.as_ref().map(|apex| [&apex.down, &apex.up])
            });
        let sway = self
            .pair([("M_e", "Moment from the mechanism", KIP_IN), ("V_e", "Shear from the mechanism", KIP)], |place| {
                place.bending.as_ref().map(<[_; 2]>::each_ref)
            });
        let greater =
            |name, label, own, analysed, unit| sheet.step(name, label, max(own, analysed), unit, articles.beam);
        let [compression, tension] = analysed.map_or([compression, tension], |analysed| {
            let [greatest, least] = analysed.permanent;
            let imported = analysed.axial.map(|[compression, tension]| Axial { compression, tension });
            let design = permanent::in_beam(
                sheet,
                Axial { compression, tension },
                PermanentForce { greatest, least },
                imported,
                articles.beam,
            );
            [design.compression, design.tension]
        });
        // In an analysis the braces of a V hold the beam up, which 5.2.4 does not allow. There its own loads are needed too.
        let has_own = apex.or(sway).is_some() || [&row.w, &row.m_dl, &row.v_dl].iter().any(|load| load.is_given());
        let own = || {
            let own = beams::bending(sheet, row, self.bending_span(), apex.map(|both| (both, articles.apex)));
            sway.map_or(own, |[moment, shear]| {
                let own = MomentAndShear { moment: own.0, shear: own.1 };
                let design = permanent::bending(sheet, MomentAndShear { moment, shear }, own, articles.demand);
                (design.moment, design.shear)
            })
        };
        let (moment, shear) = match analysed {
            Some(Analysed { moments: [m_a, _], shear: v_a, .. }) if has_own => {
                let (moment, shear) = own();
                (
                    greater("M_g", "Greater moment", moment, m_a, KIP_IN),
                    greater("V_g", "Greater shear", shear, v_a, KIP),
                )
            }
            Some(analysed) => (analysed.moments[0], analysed.shear),
            None => own(),
        };
        let about_y = analysed.and_then(|analysed| acting(analysed.moments[1]));
        let magnified =
            acting(moment).map(|moment| beams::magnified(sheet, &self.bar, lengths.spans.x, compression, moment));
        let shear = if self.places.is_empty() { nowhere() } else { shear };
        (
            Forces {
                compression,
                tension,
                moments: [magnified, about_y],
                moments_in_tension: [acting(moment), about_y],
                shear,
            },
            apex.is_some(),
        )
    }

    /// Rows of `connections` work out its joints with the columns that they name. Its own row must cover the rest.
    fn connections(
        &self,
        bridge: &Bridge,
        at: usize,
        (forces, strengths): (Forces<'s>, Strengths<'s>),
        columns: &[column::Output],
    ) -> Option<joints::Demands<Carried>> {
        let Self { sheet, row, places, articles, .. } = *self;
        let rows: Vec<_> = bridge.joints.iter().filter(|joint| joint.beam == at).collect();
        let mut met = places.iter().flat_map(|place| place.at.columns.iter().flatten());
        let covered = !rows.is_empty()
            && places.iter().all(|place| place.at.chord.is_none())
            && met.all(|column| column.as_ref().is_ok_and(|column| rows.iter().any(|joint| joint.column == *column)));
        let (is_mf, ends_here) =
            (*row.member.system == System::Mf, rows.iter().any(|joint| *joint.row.attached == Attached::Beam));
        let check = sheet.check(Rule::new("beam-connections", "Connections", articles.joint));
        if covered {
            let ids: Vec<&str> = rows.iter().map(|joint| &**joint.row.id).collect();
            check.finds(true, format!("Its connections are worked as {}.", ids.join(", ")));
        } else if is_mf {
            check.noting("It needs a row for each column that it meets.").lacks(Gap::Input {
                table: "connections",
                column: "beam",
                row: "".into(),
            });
        }
        if !ends_here && (covered || is_mf) {
            return None;
        }
        let braces = self.pair(
            [("H_j", "Braces at the joint, horizontal", KIP), ("V_j", "Braces at the joint, vertical", KIP)],
            |place| place.forces.joint.as_ref().map(|joint| [&joint.horizontal, &joint.vertical]),
        );
        let link = self.pair([("M_l", "Moment of a link at the column", KIP_IN), ("V_l", "Its shear", KIP)], |place| {
            place.link_end.as_ref().map(<[_; 2]>::each_ref)
        });
        let chord = places.iter().any(|place| place.at.chord.is_some()).then_some(strengths);
        let braces = braces.map(|[horizontal, vertical]| BracesAtJoint { horizontal, vertical });
        let link = link.map(|[moment, shear]| LinkAtColumn { moment, shear });
        let meeting = Meeting { articles, connection: connection(bridge, at), braces, link, chord };
        let limited = !is_mf && chord.is_none();
        let demands = match basis::is_handbook(sheet) {
            true => handbook::members::joint(sheet, forces, meeting),
            false => {
                joints::demands(sheet, &self.bar, self.span, forces, meeting, || limited.then(|| self.columns(columns)))
            }
        };
        if !covered && !is_mf {
            joints::stated(sheet, row, articles.joint, demands.clone());
        }
        let joints::Demands { shear, axial, moment } = demands;
        let moment = moment.map(|moment| moment.map(|moment| sheet.export(moment, KIP_IN)));
        ends_here.then(|| joints::Demands { shear: sheet.export(shear, KIP), axial: sheet.export(axial, KIP), moment })
    }

    /// The greatest sum of the columns' plastic moments at any joint of this mark.
    fn columns(&self, columns: &[column::Output]) -> Value<'s> {
        let sheet = self.sheet;
        let mut joints: Vec<_> = self.places.iter().flat_map(|place| &place.at.columns).collect();
        joints.sort();
        joints.dedup();
        let mut carried: Vec<(usize, Value<'s>)> = Vec::new();
        let mut moment = |mark: usize| {
            let known = carried.iter().find(|(other, _)| *other == mark).map(|(_, moment)| *moment);
            known.unwrap_or_else(|| {
                let from =
                    columns[mark].plastic_moment.as_ref().expect("every column at such a joint passes on its moment");
                let moment = sheet.scoped(&(carried.len() + 1).to_string(), || {
                    sheet.carry("M_pc", "Plastic moment of a column", from)
                });
                carried.push((mark, moment));
                moment
            })
        };
        let mut sums = joints.into_iter().map(|joint| {
            sum(
                sheet,
                joint.iter().map(|column| column.clone().map_or_else(|gap| sheet.unknown(gap, KIP_IN), &mut moment)),
            )
        });
        let first = sums.next().unwrap_or_else(|| sheet.unknown(unplaced("left column"), KIP_IN));
        sheet.step("M_pc", "Columns at the stronger joint", largest(first, sums), KIP_IN, self.articles.joint_demand)
    }
}
