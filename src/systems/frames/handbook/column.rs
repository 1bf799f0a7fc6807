//! The column of a moment frame, by articles 39.2.2 and 39.2.3 of the Handbook.

use crate::calc::Sheet;
use crate::calc::unit::{IN, KIP, KIP_IN, NONE};
use crate::catalog::Axis;
use crate::model::{Anchored, Bridge, ColumnRow, Directions};
use crate::provisions::handbook::columns::{self, STRENGTHS};
use crate::provisions::handbook::hinges::{self, Hinging, SwayForce};
use crate::provisions::handbook::materials;
use crate::provisions::handbook::width_thickness::{self, Class};
use crate::provisions::sdssb::connections::footings::{self, BaseForces};
use crate::provisions::sdssb::effective_length::{self, Framing};
use crate::provisions::sdssb::hinge_bracing::ColumnHeights;
use crate::provisions::sdssb::protected::{Forces, Protected, acting};
use crate::provisions::{Bar, basis, questions};
use crate::systems::frames::column::{FinishedColumn, Footing, Hinge, HingeStrength, HingingColumn};
use crate::systems::frames::hinging_column::{SwayLengths, moments_from_other_loads, permanent_compression, tiers_of};
use crate::systems::frames::out_of_plane::ColumnPlaces;
use crate::systems::frames::places::{ColumnPlace, Place, greatest, unplaced};
use crate::systems::member;

/// A column that hinges, and is designed for the elastic force over R, on its sheet.
pub struct RFactorColumn<'s> {
    sheet: &'s Sheet,
    /// The column's position in `bridge.columns`.
    mark: usize,
    bar: Bar<'s>,
    hinging: Hinging<'s>,
    strength: HingeStrength,
}

impl<'s> RFactorColumn<'s> {
    /// Works the column `mark` as far as its expected strength.
    pub fn open(sheet: &'s Sheet, bridge: &Bridge, mark: usize) -> Self {
        let column = &bridge.columns[mark];
        let bar = member::bar(sheet, column, |steel| materials::ductile(sheet, steel));
        sheet.heading("Expected strength");
        let hinging = Hinging::of(sheet, &bar, column, tiers_of(bridge, mark));
        let strength = HingeStrength {
            moment: sheet.export(hinging.m_oc, KIP_IN),
            shear: sheet.export(hinging.v_o, KIP),
            clear_height: sheet.export(hinging.clear_height, IN),
        };
        Self { sheet, mark, bar, hinging, strength }
    }

    fn sway_force(&self, places: &[Place<ColumnPlace>]) -> SwayForce<'s> {
        let sheet = self.sheet;
        let label = "Ratio of design force to mechanism strength";
        let design_share = greatest(sheet, "k_s", label, NONE, STRENGTHS, places, |place| place.share.as_ref())
            .unwrap_or_else(|| sheet.unknown(unplaced("left column"), NONE));
        let label = "Axial force from the bent's mechanism";
        let at_mechanism =
            greatest(sheet, "P_m", label, KIP, STRENGTHS, places, |place| Some(&place.forces.compression))
                .unwrap_or_else(|| sheet.unknown(unplaced("left column"), KIP));
        SwayForce { at_mechanism, design_share }
    }

    fn lengths(&self, column: &ColumnRow) -> SwayLengths<'s> {
        let sheet = self.sheet;
        let clear_height = self.hinging.clear_height;
        let framing = Framing { work_points: Some(clear_height), attached: false, existing: false };
        let spacing = sheet.input("a", "Spacing of connectors", &column.member.connector_spacing);
        let lengths = effective_length::of(sheet, &column.member, &self.bar.section, framing, spacing);
        let l_b = effective_length::in_flexure(sheet, &column.strength.lb, lengths.spans.y.l, &lengths);
        SwayLengths { lengths, heights: ColumnHeights { clear_height, l_b } }
    }
}

impl HingingColumn for RFactorColumn<'_> {
    fn strength(&self) -> &HingeStrength {
        &self.strength
    }

    fn close(&self, bridge: &Bridge, places: ColumnPlaces<'_>) -> FinishedColumn {
        let Self { sheet, mark, ref bar, hinging, .. } = *self;
        let column = &bridge.columns[mark];
        let in_plane = column.axis.value.unwrap_or(Axis::X);
        let p_dl = permanent_compression(sheet, bridge, column);

        sheet.heading("Design forces");
        let sway = self.sway_force(places.in_bents);
        let compression = hinging.compression(sheet, column, p_dl, sway);
        let mut moments = moments_from_other_loads(sheet, column);
        let along_bridge = places.bend_along_bridge(sheet, column, &mut moments, STRENGTHS);
        moments[in_plane] = hinging.design_moment(sheet, sway, moments[in_plane]);
        let moments = moments.map(acting);
        let tension = hinges::design_tension(sheet, p_dl, sway);
        let forces = Forces {
            compression: compression.design,
            tension,
            moments,
            moments_in_tension: moments,
            shear: hinging.v_o,
        };

        sheet.heading("Length and stability");
        let sway_lengths = self.lengths(column);
        sway_lengths.question(sheet, column, places, in_plane);
        let SwayLengths { lengths, heights: ColumnHeights { l_b, .. } } = sway_lengths;
        columns::stability(sheet, bar, column, compression.greatest, l_b);

        sheet.heading("Width to thickness");
        width_thickness::check(sheet, bar, Class::Plastic, compression.greatest);
        let factors = basis::factors(sheet);
        Protected { article: STRENGTHS, bar, row: &column.strength, factors, lengths, l_b, has_gussets: false }
            .check_with_shear_along(sheet, forces, in_plane);
        sheet.ask(questions::TOUGH_WELDS);

        let mut base = None;
        if bridge.is_anchored(Anchored::Column(mark)) {
            let base_moments = if hinging.is_pinned {
                Directions { across: None, along: None }
            } else {
                Directions { across: Some(hinging.m_oc), along: moments[in_plane.other()] }
            };
            let forces = BaseForces { least_compression: compression.least, shear: hinging.v_o };
            base = Some(Footing::export(sheet, footings::of_column(sheet, forces, base_moments, along_bridge)));
        }
        let hinge = Hinge {
            moment: self.strength.moment.clone(),
            shear: self.strength.shear.clone(),
            tension: sheet.export(compression.tension(sheet), KIP),
            region: None,
        };
        FinishedColumn { plastic_moment: None, base, hinge: Some(hinge), spliced: None }
    }
}
