//! Articles 6.10.1 and 7.7: the loads that a bearing, an isolator or a column puts on its anchors.

use super::anchors::Loads;
use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Cite, Sheet, Value, max, method, min, sqrt};
use crate::documents::sdssb;
use crate::model::{Directions, IsolatorRow, Number};
use crate::provisions::readings;
use crate::provisions::sdssb::girders::bearings;
use crate::provisions::sdssb::protected::{Forces, acting};

const ANCHORS: Cite = sdssb("7.7");

/// The forces on one bearing.
#[derive(Clone, Copy)]
pub struct BearingForces<'s> {
    /// Negative where the bearing lifts.
    pub least_reaction: Value<'s>,
    /// Absent in a direction in which the bearing takes no lateral force.
    pub shears: Directions<Option<Value<'s>>>,
    /// The height of the shears above the anchors.
    pub height: Value<'s>,
    /// The moment across the bridge from a reaction that has moved aside.
    pub offset_moment: Option<Value<'s>>,
}

/// The forces on one isolator.
#[derive(Clone, Copy)]
pub struct IsolatorForces<'s> {
    /// The greatest lateral force, which may act in either direction.
    pub shear: Value<'s>,
    pub displacement: Value<'s>,
    /// Negative where the isolator lifts.
    pub least_reaction: Value<'s>,
    pub greatest_reaction: Value<'s>,
    /// The height of the shear above the anchors.
    pub height: Value<'s>,
}

/// The axial force and the shear at the base of a column.
#[derive(Clone, Copy)]
pub struct BaseForces<'s> {
    /// Negative where the base lifts.
    pub least_compression: Value<'s>,
    /// The shear in the plane of the bent.
    pub shear: Value<'s>,
}

/// The forces from the braces that meet the base of a column.
#[derive(Clone, Copy)]
pub struct BracesAtBase<'s> {
    pub uplift: Value<'s>,
    pub shear: Value<'s>,
}

/// The shear along the bridge on one column, and the whole moment that acts with that shear.
#[derive(Clone, Copy)]
pub struct Bending<'s> {
    pub shear: Value<'s>,
    pub moment: Value<'s>,
}

/// 6.10.1: checks a bearing for uplift, and gives the loads on its anchors.
pub fn of_bearing<'s>(sheet: &'s Sheet, forces: BearingForces<'s>, uplift_strength: &Number) -> Loads<'s> {
    let BearingForces { least_reaction, shears, height, offset_moment } = forces;
    let uplift = sheet.step("T_u", "Uplift", max(-least_reaction, 0.0), KIP, bearings::ASSEMBLY);
    let weight = sheet.step("P_min", "Least compression", max(least_reaction, 0.0), KIP, bearings::ASSEMBLY);
    bearings::uplift(sheet, uplift, uplift_strength);

    let mut shear = None;
    if let Some(greater) = shears.across.into_iter().chain(shears.along).reduce(max) {
        shear = Some(sheet.step("V_a", "Shear on the anchors", greater, KIP, bearings::ASSEMBLY));
    }

    let mut moments = Directions { across: None, along: None };
    if let Some(across) = shears.across {
        let mut moment = across * height;
        if let Some(offset_moment) = offset_moment {
            moment = moment + offset_moment;
        }
        moments.across = base_moment(sheet, "M_T", "Moment on the anchors, across the bridge", moment);
    }
    if let Some(along) = shears.along {
        moments.along = base_moment(sheet, "M_L", "Moment on the anchors, along the bridge", along * height);
    }
    Loads { uplift, weight, shear, moments, holds_deck: true }
}

/// A moment at the base of a bearing, unless the moment is zero.
fn base_moment<'s>(sheet: &'s Sheet, name: &'static str, label: &'static str, moment: Value<'s>) -> Option<Value<'s>> {
    let moment = acting(moment)?;
    Some(sheet.step(name, label, moment, KIP_IN, method("Statics")))
}

/// An isolator is a bearing whose greatest reaction moves aside by the isolator's displacement.
pub fn of_isolator<'s>(sheet: &'s Sheet, row: &IsolatorRow, forces: IsolatorForces<'s>) -> Loads<'s> {
    sheet.rely_on(readings::ISOLATOR_MOMENT);
    let as_bearing = BearingForces {
        least_reaction: forces.least_reaction,
        shears: Directions { across: Some(forces.shear), along: Some(forces.shear) },
        height: forces.height,
        offset_moment: Some(forces.greatest_reaction * forces.displacement),
    };
    of_bearing(sheet, as_bearing, &row.uplift)
}

/// The forces at a base that braces meet. `permanent` is the column's least permanent compression.
pub fn with_braces<'s>(column: Forces<'s>, permanent: Value<'s>, braces: BracesAtBase<'s>) -> BaseForces<'s> {
    let mut least_compression = permanent - braces.uplift;
    // The tension from an imported analysis may exceed the net uplift from the braces.
    if let Some(tension) = acting(column.tension) {
        least_compression = min(least_compression, -tension);
    }
    BaseForces { least_compression, shear: braces.shear + column.shear }
}

/// 7.7: the loads on a column's anchors. The moment of any `bending_along` the bridge replaces `moments.along`.
pub fn of_column<'s>(
    sheet: &'s Sheet,
    base: BaseForces<'s>,
    mut moments: Directions<Option<Value<'s>>>,
    bending_along: Option<Bending<'s>>,
) -> Loads<'s> {
    sheet.heading("Forces on the column's anchors");
    let mut shear = base.shear;
    if let Some(along) = bending_along {
        shear = sqrt(shear.squared() + along.shear.squared());
        moments.along = Some(along.moment);
    }
    let uplift = sheet.step("T_o_b", "Uplift at the base", max(-base.least_compression, 0.0), KIP, ANCHORS);
    let weight = sheet.step("P_o_b", "Least compression at the base", max(base.least_compression, 0.0), KIP, ANCHORS);
    let shear = sheet.step("V_o_b", "Shear at the base", shear, KIP, ANCHORS);
    Loads { uplift, weight, shear: Some(shear), moments, holds_deck: false }
}
