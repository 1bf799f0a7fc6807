//! Articles 5.2.1 and 5.2.3: the arrangements of braces that are allowed, and the share of shear that is in tension.

use crate::calc::unit::{KIP_PER_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, sum};
use crate::documents::sdssb;
use crate::model::Layout;
use crate::provisions::readings;
use crate::provisions::statics::diagonals::DiagonalSpring;

const TENSION_SHARE: Rule = Rule::new("tension-share", "Share of shear in tension", sdssb("5.2.3"));

/// 5.2.1, or its counterpart for another system, for the layouts of one tier.
pub fn check_layout(sheet: &Sheet, article: Cite, tier: &str, layouts: &[Layout]) {
    let check = sheet.check(Rule::new("brace-layout", "Arrangement of braces", article)).of(tier.to_owned());
    if layouts.contains(&Layout::K) {
        check.finds(false, "K-bracing is prohibited.");
    } else if layouts.contains(&Layout::TensionOnly) {
        check.finds(false, "Tension-only bracing is prohibited.");
    } else if layouts.iter().all(|layout| *layout == Layout::Open) {
        check.finds(false, "The tier has no braces, so its columns would have to yield.");
    } else {
        check.finds(true, "The tier is braced, with no K or tension-only bracing.");
    }
}

/// 5.2.3, from each diagonal's lateral stiffness. The two shares add up to 1, so the larger settles both limits.
pub fn tension_share<'s>(sheet: &'s Sheet, tier: &str, springs: &[DiagonalSpring<'s>]) {
    let check = sheet.check(TENSION_SHARE).of(tier.to_owned());
    if springs.is_empty() {
        return check.not_applicable("The tier's bracing fails 5.2.1.");
    }
    let share = larger_share(sheet, springs, TENSION_SHARE.cite);
    check.noting("The smaller share is the rest, so it is 30% or more if this passes.").at_most(share, 0.7);
}

/// The share of a tier's shear that is in tension, for the direction of sway that makes the share larger.
pub fn larger_share<'s>(sheet: &'s Sheet, springs: &[DiagonalSpring<'s>], cite: Cite) -> Value<'s> {
    let (mut rising, mut falling) = (Vec::new(), Vec::new());
    for spring in springs {
        if spring.diagonal.rises() {
            rising.push(spring.stiffness);
        } else {
            falling.push(spring.stiffness);
        }
    }
    if !rising.is_empty() && !falling.is_empty() {
        sheet.rely_on(readings::TENSION_SHARE);
    }
    let k_r =
        sheet.step("k_R", "Stiffness of braces stretched by sway to the right", sum(sheet, rising), KIP_PER_IN, cite);
    let k_l =
        sheet.step("k_L", "Stiffness of braces stretched by sway to the left", sum(sheet, falling), KIP_PER_IN, cite);
    sheet.step("rho", "Larger share of the shear in tension", max(k_r, k_l) / (k_r + k_l), NONE, cite)
}
