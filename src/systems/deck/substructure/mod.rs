//! What stands under a support's bearings, whether or not it is the part that yields.

mod steel;

use super::along::ALONG;
use super::support::SupportSheet;
use crate::calc::{Sheet, Value};
use crate::model::{SupportRow, SupportType};
use crate::provisions::questions;
use crate::provisions::sdssb::displacements::{self, Target};
use crate::provisions::sdssb::girders::substructures;
use crate::systems::frames::places::{OnBent, Places};

/// One type of substructure. Each method works on the support's sheet, and none has a default.
pub trait Substructure {
    /// The moment of a deck that isolators have moved aside, if the substructure's members are checked for it.
    fn displaced_deck_moment<'s>(&self, here: &SupportSheet<'_, 's>) -> Option<Value<'s>>;

    /// The limit on the ductility of a pier that sways with the deck along the bridge. Any other support has none.
    fn ductility_limit_along(&self, row: &SupportRow) -> Option<DuctilityLimit>;

    /// Hands the force along the bridge to the members that resist it. Returns the share of each elastic bent.
    fn resist_along<'s>(
        &self,
        here: &SupportSheet<'_, 's>,
        force: Value<'s>,
        deck_moment: Option<Value<'s>>,
        places: &mut Places,
    ) -> Option<OnBent>;

    /// Checks the substructure for the force of the isolators or ductile cross frames above it.
    fn check_stays_elastic<'s>(&self, here: &SupportSheet<'_, 's>, force: Value<'s>);

    /// Says where the substructure's own design is checked, or asks the engineer to confirm it.
    fn account_for_design(&self, here: &SupportSheet<'_, '_>);
}

pub fn of(kind: SupportType) -> &'static dyn Substructure {
    match kind {
        SupportType::Abutment => &Concrete::Abutment,
        SupportType::Columns => &Concrete::Columns,
        SupportType::Wall => &Concrete::Wall,
        SupportType::SteelBent => &steel::SteelPier,
    }
}

/// The most ductility that a pier may be asked for along the bridge.
pub enum DuctilityLimit {
    /// The pier stays essentially elastic.
    MinimalDamage,
    /// The SDC's target for a concrete pier.
    Target(Target),
}

impl DuctilityLimit {
    pub fn check<'s>(self, sheet: &'s Sheet, mu: Value<'s>) {
        match self {
            Self::MinimalDamage => displacements::minimal_damage(sheet, ALONG, mu),
            Self::Target(target) => displacements::target(sheet, ALONG, mu, target),
        }
    }
}

/// A blank count of columns takes the stricter target, which is that of a single column.
pub fn target_of_columns(row: &SupportRow) -> Target {
    let is_single = row.substructure.columns.value.is_none_or(|count| count == 1.0);
    if is_single { Target::SingleColumn } else { Target::MultiColumn }
}

/// A concrete substructure whose strengths are typed in the support's row.
enum Concrete {
    Abutment,
    Columns,
    Wall,
}

impl Substructure for Concrete {
    fn displaced_deck_moment<'s>(&self, _: &SupportSheet<'_, 's>) -> Option<Value<'s>> {
        None
    }

    fn ductility_limit_along(&self, row: &SupportRow) -> Option<DuctilityLimit> {
        match self {
            Self::Abutment => None,
            Self::Columns => Some(DuctilityLimit::Target(target_of_columns(row))),
            Self::Wall => Some(DuctilityLimit::Target(Target::WallWeak)),
        }
    }

    /// The concrete has no members with sheets of their own.
    fn resist_along<'s>(
        &self,
        _: &SupportSheet<'_, 's>,
        _: Value<'s>,
        _: Option<Value<'s>>,
        _: &mut Places,
    ) -> Option<OnBent> {
        None
    }

    fn check_stays_elastic<'s>(&self, here: &SupportSheet<'_, 's>, force: Value<'s>) {
        substructures::stays_elastic(here.sheet, &here.support.row, force);
    }

    /// A pier that is not isolated yields, at least along the bridge, and must be detailed for that.
    fn account_for_design(&self, here: &SupportSheet<'_, '_>) {
        if here.support.yields.along.is_concrete() {
            let is_integral = here.support.is_integral();
            here.sheet.ask(if is_integral { questions::INTEGRAL_COLUMNS } else { questions::CONCRETE_PIER });
        }
    }
}
