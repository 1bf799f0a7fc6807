//! What each basis asks of a steel bent as a whole.

use super::{Handbook, Sdssb};
use crate::calc::unit::NONE;
use crate::calc::{Carried, Sheet, Value, sum};
use crate::model::{BentRow, BracingClass, Bridge, Project};
use crate::provisions::handbook::{self, r_factor};
use crate::provisions::sdssb::cbf::layout;
use crate::provisions::sdssb::mf::frames::{self, MomentRatio};
use crate::provisions::sdssb::modeling;
use crate::provisions::statics::diagonals::DiagonalSpring;
use crate::provisions::statics::overstrength::Analysis;
use crate::systems::frames::bent::MechanismShear;
use crate::systems::frames::braced_bent::ConcentricBraces;
use crate::systems::frames::places::Places;
use crate::systems::frames::sway::{self, BentSway, SwaySources};

pub trait BentRules {
    /// Finds a bent's displacement, and checks it against any limits.
    fn bent_sway<'s>(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        bent_index: usize,
        sources: SwaySources<'_, 's>,
    ) -> BentSway;

    /// Works out any force for which a bent is designed. The result takes that force through the rest of the bent.
    fn bent_design<'s>(&self, sheet: &'s Sheet, project: &Project, row: &BentRow) -> Box<dyn BentDesign<'s> + 's>;

    /// The rule that the beams at a joint of a moment frame are stronger than the columns.
    fn joint_moment_ratio(&self) -> MomentRatio;
}

/// The steps of one ductile bent's design that depend on its basis, in the order in which they are taken.
pub trait BentDesign<'s> {
    /// States any out-of-plumbness that an analysis of the bent must include. `heights` are those of the tiers.
    fn state_imperfection(&self, sheet: &'s Sheet, heights: &[Value<'s>]);

    /// Checks the share of each tier's shear that the braces of a CBF take in tension. A tier whose bracing is not
    /// allowed has no springs. Returns the tiers, counted from 0, whose braces must then stay elastic.
    fn check_tension_shares(&self, sheet: &'s Sheet, tiers: &[Vec<DiagonalSpring<'s>>]) -> Vec<usize>;

    /// Hands concentric braces any design force that they must resist.
    fn load_braces(&self, braces: &ConcentricBraces<'_, 's>, elastic_tiers: &[usize], places: &mut Places);

    /// The ratio of the design force to the `strength` of a tier's mechanism, if links and hinging columns are checked
    /// for a design force. Tiers are counted from 0.
    fn design_share(&self, sheet: &'s Sheet, tier: usize, strength: Value<'s>) -> Option<Carried>;

    /// The analyses whose unbalanced force a beam must carry.
    fn unbalanced_analyses(&self) -> &'static [Analysis];

    /// Works out whatever follows from the shear at which the bent's mechanism forms.
    fn review_mechanism(&self, sheet: &'s Sheet, shear: &mut MechanismShear<'s>);
}

impl BentRules for Sdssb {
    fn bent_sway<'s>(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        bent_index: usize,
        sources: SwaySources<'_, 's>,
    ) -> BentSway {
        sway::check_demand_and_ductility(sheet, bridge, bent_index, sources)
    }

    fn bent_design<'s>(&self, _: &'s Sheet, _: &Project, _: &BentRow) -> Box<dyn BentDesign<'s> + 's> {
        Box::new(DisplacementDesign)
    }

    fn joint_moment_ratio(&self) -> MomentRatio {
        frames::RATIO
    }
}

/// SDSSB checks what yields for its displacement, so a bent has no design force.
struct DisplacementDesign;

impl<'s> BentDesign<'s> for DisplacementDesign {
    fn state_imperfection(&self, sheet: &'s Sheet, heights: &[Value<'s>]) {
        modeling::lean(sheet, sum(sheet, heights.iter().copied()));
    }

    /// A tier that is beyond the limit of 5.2.3 fails, and may not stay elastic instead.
    fn check_tension_shares(&self, sheet: &'s Sheet, tiers: &[Vec<DiagonalSpring<'s>>]) -> Vec<usize> {
        for (springs, number) in tiers.iter().zip(1..) {
            sheet.scoped(&format!("T{number}"), || layout::tension_share(sheet, &format!("tier {number}"), springs));
        }
        Vec::new()
    }

    /// A ductile brace has no design force.
    fn load_braces(&self, _: &ConcentricBraces<'_, 's>, _: &[usize], _: &mut Places) {}

    fn design_share(&self, _: &'s Sheet, _: usize, _: Value<'s>) -> Option<Carried> {
        None
    }

    fn unbalanced_analyses(&self) -> &'static [Analysis] {
        Analysis::ALL
    }

    /// The mechanism's shear matters only to the supports, which ask for it themselves.
    fn review_mechanism(&self, _: &'s Sheet, _: &mut MechanismShear<'s>) {}
}

impl BentRules for Handbook {
    /// The Handbook sets no limit on a bent's displacement.
    fn bent_sway<'s>(&self, sheet: &'s Sheet, bridge: &Bridge, bent_index: usize, _: SwaySources<'_, 's>) -> BentSway {
        sway::take_as_given(sheet, bridge, &bridge.bents[bent_index].row)
    }

    fn bent_design<'s>(&self, sheet: &'s Sheet, project: &Project, row: &BentRow) -> Box<dyn BentDesign<'s> + 's> {
        Box::new(ReducedForceDesign { reduced: r_factor::reduce(sheet, project, row), class: row.class.value })
    }

    fn joint_moment_ratio(&self) -> MomentRatio {
        handbook::columns::RATIO
    }
}

/// The Handbook designs what yields for the elastic force divided by R.
struct ReducedForceDesign<'s> {
    reduced: r_factor::Reduced<'s>,
    class: Option<BracingClass>,
}

impl<'s> BentDesign<'s> for ReducedForceDesign<'s> {
    /// The Handbook asks for no pushover.
    fn state_imperfection(&self, _: &'s Sheet, _: &[Value<'s>]) {}

    fn check_tension_shares(&self, sheet: &'s Sheet, tiers: &[Vec<DiagonalSpring<'s>>]) -> Vec<usize> {
        let (mut shares, mut elastic_tiers) = (Vec::new(), Vec::new());
        for (tier, springs) in tiers.iter().enumerate() {
            if springs.is_empty() {
                continue;
            }
            let number = tier + 1;
            let share =
                sheet.scoped(&format!("T{number}"), || layout::larger_share(sheet, springs, handbook::braces::ARTICLE));
            if handbook::braces::must_stay_elastic(share) {
                elastic_tiers.push(tier);
            }
            shares.push(handbook::braces::TensionShare { tier: format!("tier {number}"), share });
        }
        handbook::braces::tension_share(sheet, shares);
        elastic_tiers
    }

    fn load_braces(&self, braces: &ConcentricBraces<'_, 's>, elastic_tiers: &[usize], places: &mut Places) {
        let sheet = braces.frame.sheet;
        sheet.heading("Design forces in the braces");
        braces.share_out(self.reduced.force, places, |tier, layout, force| {
            // R does not reduce the force on a tier that must stay elastic, so that force is multiplied by R again.
            let r = if elastic_tiers.contains(&tier) { Some(self.reduced.r) } else { None };
            let in_ordinary_v = self.class == Some(BracingClass::Ordinary) && layout.has_apex();
            handbook::braces::design_force(sheet, force, r, in_ordinary_v)
        });
    }

    fn design_share(&self, sheet: &'s Sheet, tier: usize, strength: Value<'s>) -> Option<Carried> {
        Some(sheet.export(self.reduced.share_of_mechanism(sheet, tier, strength), NONE))
    }

    fn unbalanced_analyses(&self) -> &'static [Analysis] {
        handbook::braces::unbalanced(self.class)
    }

    fn review_mechanism(&self, sheet: &'s Sheet, shear: &mut MechanismShear<'s>) {
        self.reduced.conclude(sheet, shear.value(sheet));
    }
}
