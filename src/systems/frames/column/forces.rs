//! The design forces in a capacity-protected column.

use std::cmp::Ordering;

use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Carried, Cite, Sheet, Value};
use crate::catalog::{Axes, Axis};
use crate::model::{Bridge, ColumnRow};
use crate::provisions::sdc::combination::Demands;
use crate::provisions::sdssb::connections::footings::Bending;
use crate::provisions::sdssb::protected::{Forces, acting};
use crate::provisions::statics::eccentric::{self, ColumnAtLink};
use crate::provisions::statics::frame::{Axial, MomentAndShear};
use crate::provisions::statics::permanent::{self, PermanentForce};
use crate::provisions::{Bar, basis, questions};
use crate::systems::frames::out_of_plane::ColumnPlaces;
use crate::systems::frames::places::{ColumnPlace, Place, greatest, unplaced};
use crate::systems::imported::{self, ImportedForces, StepNames};

#[derive(Clone, Copy)]
pub struct ColumnForces<'s> {
    /// The forces that the column's strengths must meet.
    pub design: Forces<'s>,
    pub permanent: PermanentForce<'s>,
    /// Present if the column is a cantilever under the force along the bridge.
    pub along_bridge: Option<Bending<'s>>,
}

/// Adds what the braces, any link and the force along the bridge put on a column to its forces from other loads.
pub fn of<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    column: &ColumnRow,
    bar: &Bar<'s>,
    places: ColumnPlaces<'_>,
) -> ColumnForces<'s> {
    let cite = basis::articles(sheet, *column.member.system).demand;
    let mut imported = None;
    if let Some(demands) = Demands::of(sheet, &bridge.analysis, &column.member.id) {
        let names = StepNames { moment_x: "M_ux", moment_y: "M_uy", shear: "V_u" };
        imported = Some(imported::forces(sheet, &demands, &column.imported, names));
        if !places.in_bents.is_empty() {
            sheet.ask(questions::UNRELIEVED_COLUMN);
        }
    }

    sheet.heading("Forces");
    let from_braces = axial_from_braces(sheet, places, cite);
    let other_loads = match imported {
        Some(imported) => imported,
        None => given_in_row(sheet, column),
    };
    let ImportedForces { permanent, mut moments, mut shear, .. } = other_loads;
    let Axial { compression, tension } = permanent::in_column(sheet, from_braces, permanent, other_loads.axial, cite);
    if let Some(link) = AdjoiningLink::of(sheet, places.in_bents, cite) {
        let in_plane = column.axis.value.unwrap_or(Axis::X);
        let loaded = ColumnAtLink {
            row: column,
            bar,
            p_u: compression,
            height: link.tallest_tier,
            own_moment: moments[in_plane],
        };
        let bent = eccentric::bend_column(sheet, loaded, link.forces, cite);
        moments[in_plane] = bent.total;
        shear = eccentric::column_shear(sheet, shear, bent.from_link, link.lowest_tier, cite);
    }
    let along_bridge = places.bend_along_bridge(sheet, column, &mut moments, cite);
    let moments = moments.map(acting);
    let design = Forces { compression, tension, moments, moments_in_tension: moments, shear };
    ColumnForces { design, permanent, along_bridge }
}

fn axial_from_braces<'s>(sheet: &'s Sheet, places: ColumnPlaces<'_>, cite: Cite) -> Axial<Value<'s>> {
    let unknown = || sheet.unknown(unplaced("left column"), KIP);
    Axial {
        compression: places
            .greatest_force(sheet, "P_c", "Compression from the braces", cite, |place| Some(&place.forces.compression))
            .unwrap_or_else(unknown),
        tension: places
            .greatest_force(sheet, "P_t", "Tension from the braces", cite, |place| Some(&place.forces.tension))
            .unwrap_or_else(unknown),
    }
}

/// The forces that the column's row gives, in place of an imported analysis.
fn given_in_row<'s>(sheet: &'s Sheet, column: &ColumnRow) -> ImportedForces<'s> {
    let p_dl = sheet.input("P_dl", "Force from permanent loads", &column.p_dl);
    ImportedForces {
        permanent: PermanentForce { greatest: p_dl, least: p_dl },
        axial: None,
        moments: Axes {
            x: sheet.input("M_ux", "Moment about x", &column.m_ux),
            y: sheet.input("M_uy", "Moment about y", &column.m_uy),
        },
        shear: sheet.input("V_u", "Shear in the column", &column.v_u),
    }
}

/// The links that end at a column, over all of its places.
struct AdjoiningLink<'s> {
    /// The greatest end moment, and the greatest shear.
    forces: MomentAndShear<Value<'s>>,
    /// The height of the lowest tier with such a link, which gives the greatest shear in the column.
    lowest_tier: Value<'s>,
    /// The height of the tallest tier with such a link, which magnifies the moment most.
    tallest_tier: Value<'s>,
}

impl<'s> AdjoiningLink<'s> {
    fn of(sheet: &'s Sheet, places: &[Place<ColumnPlace>], cite: Cite) -> Option<Self> {
        let moment = greatest(sheet, "M_e", "End moment of a link", KIP_IN, cite, places, |place| {
            Some(&place.link.as_ref()?.moment)
        })?;
        let shear =
            greatest(sheet, "V_e", "Shear of a link", KIP, cite, places, |place| Some(&place.link.as_ref()?.shear))?;
        let heights = places.iter().filter(|place| place.demands.link.is_some()).map(|place| &place.demands.height);
        let lowest = heights.clone().min_by(by_size)?;
        let tallest = heights.max_by(by_size)?;
        let lowest_tier = sheet.carry("H_l", "Height of the lowest tier with a link", lowest);
        let tallest_tier = if tallest.known() == lowest.known() {
            lowest_tier
        } else {
            sheet.carry("H_m", "Height of the tallest tier with a link", tallest)
        };
        Some(Self { forces: MomentAndShear { moment, shear }, lowest_tier, tallest_tier })
    }
}

/// Orders two heights. An unknown height counts as zero.
pub fn by_size(first: &&Carried, second: &&Carried) -> Ordering {
    first.known().unwrap_or(0.0).total_cmp(&second.known().unwrap_or(0.0))
}
