//! The column of a moment frame.

use crate::calc::unit::{IN, KIP, KIP_IN, NONE};
use crate::calc::{Carried, Sheet};
use crate::catalog::Axis;
use crate::model::{Anchored, Bridge, ColumnRow, Directions, Member};
use crate::provisions::handbook::columns::{self, STRENGTHS};
use crate::provisions::handbook::hinges::{self, Hinging};
use crate::provisions::handbook::materials;
use crate::provisions::handbook::width_thickness::{self, Class};
use crate::provisions::sdc::combination::Demands;
use crate::provisions::sdssb::connections::footings;
use crate::provisions::sdssb::effective_length::{self, Framing};
use crate::provisions::sdssb::protected::{Forces, Protected, acting};
use crate::provisions::{Bar, basis, questions};
use crate::systems::frames::column::{Footing, Hinge, Output};
use crate::systems::frames::hinging_column::{self, tiers_of};
use crate::systems::frames::out_of_plane::Stands;
use crate::systems::frames::places::{ColumnPlace, greatest, unplaced};
use crate::systems::member;

pub struct Opened<'s> {
    /// Its expected moment, its shear and its clear height.
    pub hinge: [Carried; 3],
    bar: Bar<'s>,
    hinging: Hinging<'s>,
    is_anchored: bool,
}

pub fn open<'s>(sheet: &'s Sheet, bridge: &Bridge, (column, at): (&Member<ColumnRow>, usize)) -> Opened<'s> {
    let bar = member::bar(sheet, column, |steel| materials::ductile(sheet, steel));
    sheet.heading("Expected strength");
    let hinging = Hinging::of(sheet, &bar, column, tiers_of(bridge, at));
    Opened {
        hinge: [
            sheet.export(hinging.m_oc, KIP_IN),
            sheet.export(hinging.v_o, KIP),
            sheet.export(hinging.clear_height, IN),
        ],
        bar,
        hinging,
        is_anchored: bridge.is_anchored(Anchored::Column(at)),
    }
}

impl<'s> Opened<'s> {
    pub fn close(&self, sheet: &'s Sheet, bridge: &Bridge, column: &Member<ColumnRow>, stands: Stands<'_>) -> Output {
        let (bar, hinging @ Hinging { m_oc, v_o, clear_height: height, .. }) = (&self.bar, self.hinging);
        let [most, least] = match Demands::of(sheet, &bridge.analysis, &column.member.id) {
            Some(demands) => demands.permanent_compression(),
            None => [sheet.input("P_dl", "Force from permanent loads", &column.p_dl); 2],
        };
        sheet.heading("Design forces");
        let worst = |name, label, unit, pick: fn(&ColumnPlace) -> Option<&Carried>| {
            greatest(sheet, (name, label, unit, STRENGTHS), stands.places, pick)
                .unwrap_or_else(|| sheet.unknown(unplaced("left column"), unit))
        };
        let share = worst("k_s", "Design force over the mechanism's", NONE, |place| place.share.as_ref());
        let sway = worst("P_m", "From the bent's mechanism", KIP, |place| Some(&place.forces.compression));
        let compression = hinging.compression(sheet, column, [most, least], [share, sway]);
        let mut moments = [
            sheet.input("M_ux", "Moment about x, from other loads", &column.m_ux),
            sheet.input("M_uy", "Likewise about y", &column.m_uy),
        ];
        let along = stands.bend(sheet, column, &mut moments, STRENGTHS);
        let (axis, others) = (column.axis.value.unwrap_or(Axis::X), moments);
        moments[axis.pick(0, 1)] = hinging.design_moment(sheet, share, axis.pick(others[0], others[1]));
        let forces = Forces {
            compression: compression.design,
            tension: hinges::design_tension(sheet, least, [share, sway]),
            moments: moments.map(acting),
            moments_in_tension: moments.map(acting),
            shear: sheet.constant(0.0, KIP),
        };

        sheet.heading("Length and stability");
        let framing = Framing { work_points: Some(height), attached: false, existing: false };
        let spacing = sheet.input("a", "Spacing of connectors", &column.member.connector_spacing);
        let lengths = effective_length::of(sheet, &column.member, &bar.section, framing, spacing);
        let l_b = effective_length::in_flexure(sheet, &column.strength.lb, lengths.spans.y.l, &lengths);
        hinging_column::hold(sheet, (column, stands), (&lengths, axis), [height, l_b]);
        columns::stability(sheet, (bar, column), compression.greatest, l_b);
        sheet.heading("Width to thickness");
        width_thickness::check(sheet, bar, Class::Plastic, compression.greatest);
        let protected = Protected {
            article: STRENGTHS,
            bar,
            row: &column.strength,
            factors: basis::factors(sheet),
            lengths,
            l_b,
            has_gussets: false,
        };
        protected.check_with_shear_along(sheet, Forces { shear: v_o, ..forces }, axis);
        sheet.ask(questions::TOUGH_WELDS);

        let base = self.is_anchored.then(|| {
            let moments = if hinging.is_pinned {
                Directions::default()
            } else {
                Directions { across: Some(m_oc), along: acting(axis.pick(others[1], others[0])) }
            };
            let base = footings::BaseForces { least_compression: compression.least, shear: v_o };
            Footing::export(sheet, footings::of_column(sheet, base, moments, along))
        });
        let [moment, shear, _] = self.hinge.clone();
        let tension = sheet.export(compression.tension(sheet), KIP);
        Output {
            plastic_moment: None,
            base,
            hinge: Some(Hinge { moment, shear, tension, region: None }),
            spliced: None,
        }
    }
}
