//! The ductile column of a moment frame (SDSSB 5.1.4).

use super::bent;
use super::column::{Footing, Hinge, Output};
use super::out_of_plane::Stands;
use super::places::{ColumnPlace, Place, greatest, unplaced};
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Carried, Rule, Sheet, Value, max};
use crate::catalog::Axis;
use crate::documents::sdssb;
use crate::model::{Anchored, Base, Bridge, ColumnRow, Directions, Member};
use crate::provisions::sdc::combination::Demands;
use crate::provisions::sdssb::connections::footings;
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::effective_length::{self, Framing, Lengths};
use crate::provisions::sdssb::hinge_bracing::{self, Hinged};
use crate::provisions::sdssb::mf::columns::{self, Hinging};
use crate::provisions::sdssb::protected::acting;
use crate::provisions::sdssb::width_thickness::{self, ColumnNotes};
use crate::provisions::sdssb::{design_basis, materials, modeling, slenderness, yield_surface};
use crate::provisions::statics::permanent;
use crate::provisions::{Bar, questions};
use crate::systems::member;

const IN_A_BENT: Rule = Rule::new("column-frame", "Place in a bent", sdssb("5.1.1"));

pub struct Opened<'s> {
    /// Its overstrength moment, its shear and its clear height.
    pub hinge: [Carried; 3],
    bar: Bar<'s>,
    hinging: Hinging<'s>,
    is_pinned: bool,
    is_anchored: bool,
}

/// Whether a column stands in the first tier of some bent, and whether in a higher one.
pub fn tiers_of(bridge: &Bridge, column: usize) -> [bool; 2] {
    [true, false].map(|in_first| {
        let mut tiers = bridge.bents.iter().flat_map(|bent| bent.tiers.iter().enumerate());
        tiers.any(|(number, tier)| {
            (number == 0) == in_first && (0..=tier.len()).any(|line| bent::column(tier, line) == Ok(column))
        })
    })
}

/// Asks the engineer to stand behind any length that is less than a column which sways about `axis` has.
pub fn hold<'s>(
    sheet: &'s Sheet,
    (column, stands): (&ColumnRow, Stands<'_>),
    (lengths, axis): (&Lengths<'s>, Axis),
    [clear_height, l_b]: [Value<'s>; 2],
) {
    effective_length::hold_to_frame(sheet, lengths, clear_height, Some(l_b));
    effective_length::hold_to_sway(sheet, column, lengths, axis, clear_height);
    stands.hold(sheet, column, lengths, Some(clear_height));
}

pub fn open<'s>(sheet: &'s Sheet, bridge: &Bridge, (column, at): (&Member<ColumnRow>, usize)) -> Opened<'s> {
    let bar = member::bar(sheet, column, |steel| materials::ductile(sheet, &column.material, steel.f_y, false));
    sheet.heading("Overstrength");
    let ([in_first_tier, in_upper_tier], omega) =
        (tiers_of(bridge, at), design_basis::overstrength(sheet, &bridge.project));
    let hinging = columns::overstrength(sheet, &bar, column, omega, [!in_upper_tier, !in_upper_tier || in_first_tier]);
    Opened {
        hinge: [
            sheet.export(hinging.m_oc, KIP_IN),
            sheet.export(hinging.v_o, KIP),
            sheet.export(hinging.clear_height, IN),
        ],
        bar,
        hinging,
        is_pinned: !in_upper_tier && column.hinge.base.value == Some(Base::Pinned),
        is_anchored: bridge.is_anchored(Anchored::Column(at)),
    }
}

impl<'s> Opened<'s> {
    /// The greatest compression, and in a bent the least, which may be negative.
    fn axial(
        sheet: &'s Sheet,
        bridge: &Bridge,
        column: &ColumnRow,
        places: &[Place<ColumnPlace>],
    ) -> (Value<'s>, Option<Value<'s>>) {
        let [most, least] = match Demands::of(sheet, &bridge.analysis, &column.member.id) {
            Some(demands) => demands.permanent_compression(),
            None => [sheet.input("P_dl", "Force from permanent loads", &column.p_dl); 2],
        };
        modeling::p_delta(sheet, column, most);
        sheet.heading("Axial force");
        let (cite, given) = (sdssb("5.1.2"), &column.hinge.p_u);
        let Some(sway) = greatest(sheet, ("P_e", "From the bent's mechanism", KIP, cite), places, |place| {
            Some(&place.forces.compression)
        }) else {
            sheet.check(IN_A_BENT).lacks(unplaced("left column"));
            return (sheet.input("P_u", "Greatest compression", given), None);
        };
        let names: Vec<&str> = places.iter().map(|place| &*place.name).collect();
        sheet.check(IN_A_BENT).finds(true, format!("It is at {}.", names.join("; ")));
        let p_u = permanent::in_hinging_column(
            sheet,
            column,
            permanent::ColumnCompression { from_sway: sway, permanent: most },
            cite,
        );
        (p_u, Some(columns::least_compression(sheet, least, sway)))
    }

    pub fn close(&self, sheet: &'s Sheet, bridge: &Bridge, column: &Member<ColumnRow>, stands: Stands<'_>) -> Output {
        let Self { bar, hinging, .. } = self;
        let (p_u, least) = Self::axial(sheet, bridge, column, stands.places);
        let (p_y, factors) = (modeling::specified_yield(sheet, bar), design_basis::factors(sheet));
        hinging.axial(sheet, (p_u, p_y), least);
        let lightest = least.unwrap_or_else(|| sheet.unknown(unplaced("left column"), KIP));
        let [tension, share] = hinging.share_of_yield(sheet, p_u, lightest);

        sheet.heading("Length and slenderness");
        let framing = Framing { work_points: Some(hinging.clear_height), attached: false, existing: false };
        let lengths = effective_length::of(
            sheet,
            &column.member,
            &bar.section,
            framing,
            sheet.input("a", "Spacing of connectors", &column.member.connector_spacing),
        );
        slenderness::ductile_column(sheet, bar.steel, lengths.slenderness.governing);
        let l_b = effective_length::in_flexure(sheet, &column.strength.lb, lengths.spans.y.l, &lengths);
        slenderness::ductile_flexural(sheet, bar, l_b);
        hold(sheet, (column, stands), (&lengths, hinging.axis), [hinging.clear_height, l_b]);
        modeling::crookedness(sheet, lengths.l);
        modeling::flexural_stiffness(sheet, bar, hinging.axis, modeling::AxialLoad { p_u, p_y });

        sheet.heading("Width to thickness");
        let c_a = width_thickness::axial_share(sheet, p_u, Some(factors.general), p_y);
        let notes = ColumnNotes {
            is_h_pile: column.stock.is_h_pile(),
            filled: column.filled.value == Some(true),
            axis: column.axis.value,
        };
        width_thickness::ductile_column(sheet, bar, notes, c_a);

        sheet.heading("Plastic regions");
        let region = hinging.plastic_regions(sheet, &bar.section, column, share);
        sheet.heading("Strength in shear");
        hinging.shear(sheet, bar, factors, share);
        sheet.heading("Moments from other loads");
        let mut moments =
            [sheet.input("M_ux", "Moment about x", &column.m_ux), sheet.input("M_uy", "Moment about y", &column.m_uy)];
        let along = stands.bend(sheet, column, &mut moments, sdssb("5.1.2"));
        yield_surface::check(sheet, bar, (share, hinging.betas), moments);
        along.into_iter().for_each(|along| sheet.ask_about(questions::BIAXIAL_HINGE, along.moment));
        sheet.heading("Bracing beside the hinges");
        let c_b = hinge_bracing::column_gradient(sheet, column, [l_b, hinging.clear_height]);
        hinge_bracing::at_hinges(
            sheet,
            bar,
            &column.bracing,
            Hinged { axis: hinging.axis, length: max(lengths.l, hinging.clear_height), l_b, c_b },
        );
        damage::check(sheet, &column.material, bar.steel, Class::Ductile, &column.member.strains);

        let base = self.is_anchored.then(|| {
            let across = acting(if hinging.axis == Axis::X { moments[1] } else { moments[0] });
            let moments = if self.is_pinned {
                Directions::default()
            } else {
                Directions { across: Some(hinging.m_oc), along: across }
            };
            let base = footings::BaseForces { least_compression: lightest, shear: hinging.v_o };
            Footing::export(sheet, footings::of_column(sheet, base, moments, along))
        });
        let [moment, shear, _] = self.hinge.clone();
        let hinge =
            Hinge { moment, shear, tension: sheet.export(tension, KIP), region: Some(sheet.export(region, IN)) };
        Output { plastic_moment: None, base, hinge: Some(hinge), spliced: None }
    }
}
