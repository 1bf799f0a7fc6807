//! The ductile column of a moment frame (SDSSB 5.1.4), and what a column that hinges needs on any basis.

use super::bent;
use super::column::{FinishedColumn, Footing, Hinge, HingeStrength, HingingColumn};
use super::out_of_plane::ColumnPlaces;
use super::places::{ColumnPlace, Place, greatest, unplaced};
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Rule, Sheet, Value, max};
use crate::catalog::{Axes, Axis};
use crate::documents::sdssb;
use crate::model::{Anchored, Bridge, ColumnRow, Directions};
use crate::provisions::sdc::combination::Demands;
use crate::provisions::sdssb::connections::footings::{self, BaseForces};
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::effective_length::{self, Framing, Lengths};
use crate::provisions::sdssb::hinge_bracing::{self, ColumnHeights, Hinged};
use crate::provisions::sdssb::mf::columns::{self, AxialRange, Hinging, Tiers};
use crate::provisions::sdssb::modeling::{self, AxialLoad};
use crate::provisions::sdssb::protected::acting;
use crate::provisions::sdssb::width_thickness::{self, ColumnNotes};
use crate::provisions::sdssb::yield_surface::{self, AxialLevel};
use crate::provisions::sdssb::{design_basis, materials, slenderness};
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::permanent::{self, ColumnCompression, PermanentForce};
use crate::provisions::{Bar, questions};
use crate::systems::member;

const IN_A_BENT: Rule = Rule::new("column-frame", "Place in a bent", sdssb("5.1.1"));

/// The tiers in which the column `mark` stands.
pub fn tiers_of(bridge: &Bridge, mark: usize) -> Tiers {
    let mut tiers = Tiers { in_first: false, in_upper: false };
    for bent in &bridge.bents {
        for (tier, panels) in bent.tiers.iter().enumerate() {
            if (0..=panels.len()).any(|line| bent::column(panels, line) == Ok(mark)) {
                tiers.in_first |= tier == 0;
                tiers.in_upper |= tier > 0;
            }
        }
    }
    tiers
}

/// The permanent compression in a column: from the imported analysis, or else from the column's row.
pub fn permanent_compression<'s>(sheet: &'s Sheet, bridge: &Bridge, column: &ColumnRow) -> PermanentForce<'s> {
    if let Some(demands) = Demands::of(sheet, &bridge.analysis, &column.member.id) {
        return demands.permanent_compression();
    }
    let p_dl = sheet.input("P_dl", "Force from permanent loads", &column.p_dl);
    PermanentForce { greatest: p_dl, least: p_dl }
}

/// The moments that a column's row gives, which act besides those of its bent's sway.
pub fn moments_from_other_loads<'s>(sheet: &'s Sheet, column: &ColumnRow) -> Axes<Value<'s>> {
    Axes {
        x: sheet.input("M_ux", "Moment about x, from other loads", &column.m_ux),
        y: sheet.input("M_uy", "Moment about y, from other loads", &column.m_uy),
    }
}

/// The lengths of a column that sways.
pub struct SwayLengths<'s> {
    pub lengths: Lengths<'s>,
    pub heights: ColumnHeights<'s>,
}

impl<'s> SwayLengths<'s> {
    /// Asks the engineer to stand behind any length that is too short for a column which sways about `axis`.
    pub fn question(&self, sheet: &'s Sheet, column: &ColumnRow, places: ColumnPlaces<'_>, axis: Axis) {
        let ColumnHeights { clear_height, l_b } = self.heights;
        effective_length::hold_to_frame(sheet, &self.lengths, clear_height, Some(l_b));
        effective_length::hold_to_sway(sheet, column, &self.lengths, axis, clear_height);
        places.question_length_out_of_plane(sheet, column, &self.lengths, Some(clear_height));
    }
}

/// A column that hinges under SDSSB, on its sheet.
pub struct DuctileColumn<'s> {
    sheet: &'s Sheet,
    /// The column's position in `bridge.columns`.
    mark: usize,
    tiers: Tiers,
    bar: Bar<'s>,
    hinging: Hinging<'s>,
    strength: HingeStrength,
}

impl<'s> DuctileColumn<'s> {
    /// Works the column `mark` as far as its overstrength.
    pub fn open(sheet: &'s Sheet, bridge: &Bridge, mark: usize) -> Self {
        let column = &bridge.columns[mark];
        let bar = member::bar(sheet, column, |steel| materials::ductile(sheet, &column.material, steel.f_y, false));
        sheet.heading("Overstrength");
        let tiers = tiers_of(bridge, mark);
        let omega = design_basis::overstrength(sheet, &bridge.project);
        let hinging = columns::overstrength(sheet, &bar, column, omega, tiers);
        let strength = HingeStrength {
            moment: sheet.export(hinging.m_oc, KIP_IN),
            shear: sheet.export(hinging.v_o, KIP),
            clear_height: sheet.export(hinging.clear_height, IN),
        };
        Self { sheet, mark, tiers, bar, hinging, strength }
    }

    /// The extremes of the axial force, under the permanent loads and the mechanisms of the column's bents.
    fn axial_range(&self, bridge: &Bridge, column: &ColumnRow, places: &[Place<ColumnPlace>]) -> AxialRange<'s> {
        let sheet = self.sheet;
        let p_dl = permanent_compression(sheet, bridge, column);
        modeling::p_delta(sheet, column, p_dl.greatest);
        sheet.heading("Axial force");
        let cite = sdssb("5.1.2");
        let label = "Axial force from the bent's mechanism";
        let Some(p_e) = greatest(sheet, "P_e", label, KIP, cite, places, |place| Some(&place.forces.compression))
        else {
            sheet.check(IN_A_BENT).lacks(unplaced("left column"));
            return AxialRange { greatest: sheet.input("P_u", "Greatest compression", &column.hinge.p_u), least: None };
        };
        let names: Vec<&str> = places.iter().map(|place| &*place.name).collect();
        sheet.check(IN_A_BENT).finds(true, format!("The column is at {}.", names.join("; ")));
        let compression = ColumnCompression { from_sway: p_e, permanent: p_dl.greatest };
        AxialRange {
            greatest: permanent::in_hinging_column(sheet, column, compression, cite),
            least: Some(columns::least_compression(sheet, p_dl, p_e)),
        }
    }

    /// Works the effective lengths, and checks the slenderness of 4.3.
    fn check_lengths(&self, column: &ColumnRow, places: ColumnPlaces<'_>) -> SwayLengths<'s> {
        let Self { sheet, ref bar, hinging, .. } = *self;
        sheet.heading("Length and slenderness");
        let clear_height = hinging.clear_height;
        let framing = Framing { work_points: Some(clear_height), attached: false, existing: false };
        let spacing = sheet.input("a", "Spacing of connectors", &column.member.connector_spacing);
        let lengths = effective_length::of(sheet, &column.member, &bar.section, framing, spacing);
        slenderness::ductile_column(sheet, bar.steel, lengths.slenderness.governing);
        let l_b = effective_length::in_flexure(sheet, &column.strength.lb, lengths.spans.y.l, &lengths);
        slenderness::ductile_flexural(sheet, bar, l_b);
        let sway_lengths = SwayLengths { lengths, heights: ColumnHeights { clear_height, l_b } };
        sway_lengths.question(sheet, column, places, hinging.axis());
        modeling::crookedness(sheet, lengths.l);
        sway_lengths
    }

    /// 4.6: the bracing beside the hinges.
    fn check_hinge_bracing(&self, column: &ColumnRow, sway_lengths: &SwayLengths<'s>) {
        let SwayLengths { lengths, heights } = *sway_lengths;
        self.sheet.heading("Bracing beside the hinges");
        let c_b = hinge_bracing::column_gradient(self.sheet, column, heights);
        let length = max(lengths.l, heights.clear_height);
        let hinged = Hinged { axis: self.hinging.axis(), length, l_b: heights.l_b, c_b };
        hinge_bracing::at_hinges(self.sheet, &self.bar, &column.bracing, hinged);
    }

    /// The moments at the base: the overstrength moment in the bent's plane, and the moment from other loads out of it.
    fn base_moments(&self, column: &ColumnRow, other_loads: Axes<Value<'s>>) -> Directions<Option<Value<'s>>> {
        if self.tiers.is_always_pinned(column) {
            return Directions { across: None, along: None };
        }
        Directions { across: Some(self.hinging.m_oc), along: acting(other_loads[self.hinging.axis().other()]) }
    }
}

impl HingingColumn for DuctileColumn<'_> {
    fn strength(&self) -> &HingeStrength {
        &self.strength
    }

    fn close(&self, bridge: &Bridge, places: ColumnPlaces<'_>) -> FinishedColumn {
        let Self { sheet, mark, ref bar, hinging, .. } = *self;
        let column = &bridge.columns[mark];
        let axial = self.axial_range(bridge, column, places.in_bents);
        let load = AxialLoad { p_u: axial.greatest, p_y: modeling::specified_yield(sheet, bar) };
        let factors = design_basis::factors(sheet);
        hinging.check_compression(sheet, axial, load.p_y);
        let least_compression = axial.least.unwrap_or_else(|| sheet.unknown(unplaced("left column"), KIP));
        let tension = columns::greatest_tension(sheet, least_compression);
        let share = hinging.share_of_yield(sheet, Axial { compression: axial.greatest, tension });

        let lengths = self.check_lengths(column, places);
        modeling::flexural_stiffness(sheet, bar, hinging.axis(), load);

        sheet.heading("Width to thickness");
        let c_a = width_thickness::axial_share(sheet, load, Some(factors.general));
        let filled = column.filled.value == Some(true);
        let notes = ColumnNotes { is_h_pile: column.stock.is_h_pile(), filled, axis: column.axis.value };
        width_thickness::ductile_column(sheet, bar, notes, c_a);

        sheet.heading("Plastic regions");
        let region = hinging.plastic_regions(sheet, &bar.section, column, share);
        sheet.heading("Strength in shear");
        hinging.shear(sheet, bar, factors, share);

        sheet.heading("Moments from other loads");
        let mut moments = moments_from_other_loads(sheet, column);
        let along_bridge = places.bend_along_bridge(sheet, column, &mut moments, sdssb("5.1.2"));
        yield_surface::check(sheet, bar, AxialLevel { share, beta: hinging.beta }, moments);
        if let Some(along) = along_bridge {
            sheet.ask_about(questions::BIAXIAL_HINGE, along.moment);
        }
        self.check_hinge_bracing(column, &lengths);
        damage::check(sheet, &column.material, bar.steel, Class::Ductile, &column.member.strains);

        let mut base = None;
        if bridge.is_anchored(Anchored::Column(mark)) {
            let forces = BaseForces { least_compression, shear: hinging.v_o };
            let loads = footings::of_column(sheet, forces, self.base_moments(column, moments), along_bridge);
            base = Some(Footing::export(sheet, loads));
        }
        let hinge = Hinge {
            moment: self.strength.moment.clone(),
            shear: self.strength.shear.clone(),
            tension: sheet.export(tension, KIP),
            region: Some(sheet.export(region, IN)),
        };
        FinishedColumn { plastic_moment: None, base, hinge: Some(hinge), spliced: None }
    }
}
