//! A capacity-protected column, and what every column passes to its connections and anchors.

use super::out_of_plane::Stands;
use super::places::{ColumnPlace, Place, greatest, unplaced};
use crate::calc::unit::{IN, KIP, KIP_IN, KSI, NONE};
use crate::calc::{Carried, Gap, Rule, Sheet, Value, max};
use crate::catalog::Axis;
use crate::documents::sdssb;
use crate::model::{Anchored, Base, Bridge, ColumnRow, Directions, Member, System};
use crate::provisions::handbook::{members, width_thickness as older_plates};
use crate::provisions::sdc::combination::Demands;
use crate::provisions::sdssb::cbf::joints;
use crate::provisions::sdssb::connections::anchors::Loads;
use crate::provisions::sdssb::connections::footings::{self, Bending, BracesAtBase};
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::effective_length::{self, Framing};
use crate::provisions::sdssb::protected::{Forces, Protected, acting};
use crate::provisions::sdssb::{built_up, modeling, slenderness, width_thickness};
use crate::provisions::statics::eccentric::{self as link_forces, ColumnAtLink};
use crate::provisions::statics::frame::{Axial, MomentAndShear};
use crate::provisions::statics::permanent::{self, PermanentForce};
use crate::provisions::{Bar, basis, questions};
use crate::systems::imported::{self, Analysed};
use crate::systems::member;

const ANCHORAGE: Rule = Rule::new("anchorage", "Anchorage", sdssb("7.7"));

/// What a ductile column puts on its connection.
pub struct Hinge {
    pub moment: Carried,
    pub shear: Carried,
    pub tension: Carried,
    /// The Handbook defines none.
    pub region: Option<Carried>,
}

/// What a column or a bearing puts on its anchors.
pub struct Footing {
    pub uplift: Carried,
    pub weight: Carried,
    pub shear: Option<Carried>,
    /// A moment across the bridge is in the plane of the bent.
    pub moments: Directions<Option<Carried>>,
}

impl Footing {
    pub fn export<'s>(sheet: &'s Sheet, loads: Loads<'s>) -> Self {
        Self {
            uplift: sheet.export(loads.uplift, KIP),
            weight: sheet.export(loads.weight, KIP),
            shear: loads.shear.map(|shear| sheet.export(shear, KIP)),
            moments: loads.moments.map(|moment| moment.map(|moment| sheet.export(moment, KIP_IN))),
        }
    }
}

pub struct Output {
    /// In the plane of the bent, if a beam's moment connection needs it.
    pub plastic_moment: Option<Carried>,
    pub base: Option<Footing>,
    pub hinge: Option<Hinge>,
    /// In a braced frame on the `handbook` basis, if it has a splice: the stress from its forces, and its height.
    pub spliced: Option<[Carried; 2]>,
}

/// Whatever stands on the substructure of a whole bridge needs anchors.
pub fn needs_anchors(sheet: &Sheet, bridge: &Bridge, what: Anchored) {
    let ids: Vec<&str> =
        bridge.deck.anchors.iter().filter(|anchor| anchor.holds == what).map(|anchor| &**anchor.row.id).collect();
    if !ids.is_empty() {
        sheet.check(ANCHORAGE).finds(true, format!("Its anchors are worked as {}.", ids.join(", ")));
    } else if bridge.project.is_whole_bridge() {
        sheet.check(ANCHORAGE).lacks(Gap::Input { table: "anchors", column: "holds", row: "".into() });
    }
}

pub fn anchorage(sheet: &Sheet, bridge: &Bridge, at: usize, places: &[Place<ColumnPlace>]) {
    if places.iter().any(|place| place.at.in_first_tier) {
        sheet.heading("Base");
        needs_anchors(sheet, bridge, Anchored::Column(at));
    }
}

/// `hinged` says that a beam's moment connection needs its plastic moment.
pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    column: &Member<ColumnRow>,
    stands: Stands<'_>,
    hinged: bool,
) -> Output {
    let places = stands.places;
    let bar = member::bar(sheet, column, |_| basis::admit_protected(sheet, &column.material));
    let articles = basis::articles(sheet, *column.member.system);
    let plastic_moment = (hinged && !basis::is_handbook(sheet))
        .then(|| sheet.export(joints::column_moment(sheet, &bar, column, articles.joint_demand), KIP_IN));
    let (forces, [most, least], along) = forces(sheet, bridge, (column, &bar), stands);
    let is_handbook = basis::is_handbook(sheet);
    if !is_handbook {
        modeling::p_delta(sheet, column, most);
    }

    sheet.heading("Length and slenderness");
    let spacing = sheet.input("a", "Spacing of connectors", &column.member.connector_spacing);
    let framing = Framing { existing: bridge.project.is_existing(), ..Framing::default() };
    let lengths = effective_length::of(sheet, &column.member, &bar.section, framing, spacing);
    let l_b = effective_length::in_flexure(sheet, &column.strength.lb, lengths.spans.y.l, &lengths);
    if !is_handbook {
        slenderness::protected_column(
            sheet,
            slenderness::ColumnSteel { e: bar.steel.e, f_y: bar.steel.f_y },
            lengths.slenderness.governing,
        );
        if forces.moments.iter().flatten().any(|moment| moment.known().is_some()) {
            slenderness::protected_flexural(sheet, &bar, l_b);
        }
    }
    lengths.parts.into_iter().for_each(|parts| parts.check(sheet));
    built_up::hold_to_length(sheet, &bar.section, lengths.spans.y.l);
    let heights = places.iter().filter_map(|place| Some((place.at.height.known()?, &place.at.height)));
    let tallest = heights
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, height)| sheet.carry("H_t", "Height of its tallest tier", height));
    if let Some(height) = tallest {
        let bends = forces.moments.iter().any(Option::is_some);
        effective_length::hold_to_frame(sheet, &lengths, height, bends.then_some(l_b));
    }
    stands.hold(sheet, column, &lengths, None);
    effective_length::ask_if_concentric(sheet, &lengths);

    sheet.heading("Width to thickness");
    let factors = basis::factors(sheet);
    if !is_handbook {
        width_thickness::protected(
            sheet,
            &bar,
            (factors, column.filled.value == Some(true)),
            forces.compression,
            forces.moments,
        );
    } else if *column.member.system == System::Cbf {
        older_plates::check(sheet, &bar, older_plates::Class::Plastic, forces.compression);
    }
    let along_depth = along.filter(|_| column.axis.value == Some(Axis::Y));
    let shear = along_depth.map_or(forces.shear, |along| {
        sheet.step("V_uL", "Greater shear along its depth", max(forces.shear, along.shear), KIP, articles.demand)
    });
    Protected { article: articles.column, bar: &bar, row: &column.strength, factors, lengths, l_b, has_gussets: false }
        .check(sheet, Forces { shear, ..forces });
    if !is_handbook {
        damage::check(sheet, &column.material, bar.steel, Class::Protected, &column.member.strains);
    }
    let is_spliced = bridge.splices.iter().any(|splice| *splice.row.member == *column.member.id);
    let spliced = (is_handbook && is_spliced).then(|| {
        let stress = members::column_stress(sheet, &bar.section, forces);
        [
            sheet.export(stress, KSI),
            sheet.export(tallest.unwrap_or_else(|| sheet.unknown(unplaced("left column"), IN)), IN),
        ]
    });

    let at_base = |name, label, at: usize| {
        stands.force(sheet, (name, label, articles.demand), |place| Some(&place.base.as_ref()?[at]))
    };
    let from_braces =
        at_base("T_b", "Uplift from the braces at its base", 0).zip(at_base("V_b", "Their shear there", 1));
    let base = from_braces.map(|(uplift, shear)| {
        let moments = match (column.hinge.base.value, column.axis.needed()) {
            (Some(Base::Pinned), _) => [None; 2],
            (_, Ok(axis)) => axis.pick(forces.moments, [forces.moments[1], forces.moments[0]]),
            (_, Err(gap)) => {
                forces.moments.map(|moment| moment.map(|moment| sheet.unknown(gap.clone(), NONE) * moment))
            }
        };
        let at_base = footings::with_braces(forces, least, BracesAtBase { uplift, shear });
        let moments = Directions { across: moments[0], along: moments[1] };
        Footing::export(sheet, footings::of_column(sheet, at_base, moments, along))
    });
    Output { plastic_moment, base, hinge: None, spliced }
}

/// Also returns the greatest and the least permanent compression, and any bending along the bridge.
fn forces<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    (column, bar): (&ColumnRow, &Bar<'s>),
    stands: Stands<'_>,
) -> (Forces<'s>, [Value<'s>; 2], Option<Bending<'s>>) {
    let (cite, places) = (basis::articles(sheet, *column.member.system).demand, stands.places);
    let exported = Demands::of(sheet, &bridge.analysis, &column.member.id)
        .map(|demands| imported::forces(sheet, &demands, &column.imported, ["M_ux", "M_uy", "V_u"]));
    if exported.is_some() && !places.is_empty() {
        sheet.ask(questions::UNRELIEVED_COLUMN);
    }
    sheet.heading("Forces");
    let worst = |name, label, pick: fn(&ColumnPlace) -> Option<&Carried>| {
        stands.force(sheet, (name, label, cite), pick).unwrap_or_else(|| sheet.unknown(unplaced("left column"), KIP))
    };
    let p_ec = worst("P_c", "Compression from the braces", |place| Some(&place.forces.compression));
    let p_et = worst("P_t", "Tension from the braces", |place| Some(&place.forces.tension));
    let Analysed { permanent: [most, least], axial, mut moments, mut shear } = exported.unwrap_or_else(|| {
        let p_dl = sheet.input("P_dl", "Force from permanent loads", &column.p_dl);
        let moments =
            [sheet.input("M_ux", "Moment about x", &column.m_ux), sheet.input("M_uy", "Moment about y", &column.m_uy)];
        Analysed { permanent: [p_dl; 2], axial: None, moments, shear: sheet.input("V_u", "Shear", &column.v_u) }
    });
    let imported = axial.map(|[compression, tension]| Axial { compression, tension });
    let mechanism = Axial { compression: p_ec, tension: p_et };
    let Axial { compression, tension } =
        permanent::in_column(sheet, mechanism, PermanentForce { greatest: most, least }, imported, cite);
    let of_link = |name, label, unit, at: usize| {
        greatest(sheet, (name, label, unit, cite), places, |place| Some(&place.link.as_ref()?[at]))
    };
    if let Some((m_e, v_o)) = of_link("M_e", "End moment of a link", KIP_IN, 0).zip(of_link("V_e", "Its shear", KIP, 1))
    {
        let heights = || places.iter().filter(|place| place.at.link.is_some()).map(|place| &place.at.height);
        let by_size = |a: &&Carried, b: &&Carried| a.known().unwrap_or(0.0).total_cmp(&b.known().unwrap_or(0.0));
        let [lowest, tallest] =
            [heights().min_by(by_size), heights().max_by(by_size)].map(|one| one.expect("a place has the link"));
        let height = sheet.carry("H_l", "Height of that tier", lowest);
        let tallest = if tallest.known() == lowest.known() {
            height
        } else {
            sheet.carry("H_m", "That of the tallest tier with a link", tallest)
        };
        let in_plane = column.axis.value.unwrap_or(Axis::X).pick(0, 1);
        let loaded =
            ColumnAtLink { row: column, bar, p_u: compression, height: tallest, own_moment: moments[in_plane] };
        let bent = link_forces::bend_column(sheet, loaded, MomentAndShear { moment: m_e, shear: v_o }, cite);
        moments[in_plane] = bent.total;
        shear = link_forces::column_shear(sheet, shear, bent.from_link, height, cite);
    }
    let along = stands.bend(sheet, column, &mut moments, cite);
    let forces =
        Forces { compression, tension, moments: moments.map(acting), moments_in_tension: moments.map(acting), shear };
    (forces, [most, least], along)
}
