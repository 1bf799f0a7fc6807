//! Article 39.3.1: the braces of a concentrically braced frame.

use crate::calc::unit::{KIP, KIP_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, sqrt};
use crate::documents::handbook;
use crate::model::BracingClass;
use crate::provisions::sdssb::cbf::braces::Hinge;
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::overstrength::{Analysis, Overstrength};
use crate::provisions::{Bar, questions, readings};

pub const ARTICLE: Cite = handbook("39.3.1");
const SLENDERNESS: Rule = Rule::new("brace-slenderness", "Slenderness", ARTICLE);
const COMPRESSION: Rule = Rule::new("compression", "Compression", ARTICLE);
const TENSION: Rule = Rule::new("tension", "Tension", ARTICLE);
const SHARE: Rule = Rule::new("tension-share", "Share of shear in tension", ARTICLE);

/// The greatest share of a tier's shear that braces which yield may take in tension.
const MOST_IN_TENSION: f64 = 0.7;

pub fn slenderness<'s>(sheet: &'s Sheet, bar: &Bar<'s>, slenderness: Value<'s>) {
    let limit =
        sheet.step("KL_r_max", "Limit that the chapter prefers", 720.0 / sqrt(bar.steel.f_y.numeric()), NONE, ARTICLE);
    sheet.check(SLENDERNESS).at_most(slenderness, limit);
}

/// What a brace puts on its frame and on its connections.
pub struct Delivered<'s> {
    pub frame: Overstrength<Value<'s>>,
    pub connection: Overstrength<Value<'s>>,
}

/// `p_n` is the nominal strength in compression.
pub fn deliver<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    [f_ye, p_n]: [Value<'s>; 2],
    (factors, is_special): (Factors<'s>, bool),
) -> Delivered<'s> {
    sheet.rely_on(readings::OLDER_BRACES);
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, ARTICLE);
    let expected = force("T_e", "Expected strength in tension", f_ye * bar.section.a_g);
    let mut frame = Overstrength::of(Axial {
        tension: force("T_o", "Tension for the columns", 1.1 * expected),
        compression: force("C_o", "Compression for the columns", 1.1 * bar.steel.r_y * p_n),
    });
    let mut connection = Overstrength::of(Axial {
        tension: expected,
        compression: force("C_j", "Compression for a gusset", factors.compression * p_n),
    });
    if is_special {
        frame.lesser_compression = Some(force("C_pbo", "Compression after buckling", 0.3 * factors.compression * p_n));
        frame.lesser_tension = Some(force("P_y", "Tension that acts with it", bar.steel.f_y * bar.section.a_g));
        frame.are_together = true;
        connection.lesser_compression = frame.lesser_compression;
    }
    Delivered { frame, connection }
}

/// The moment that a brace puts on its connections.
pub fn moment<'s>(sheet: &'s Sheet, bar: &Bar<'s>, f_ye: Value<'s>, hinge: Hinge<'s>) -> Value<'s> {
    let moment = 1.1 * f_ye * hinge.pick(bar.section.z_x, bar.section.z_y);
    sheet.step("M_o", "Expected flexural strength", moment, KIP_IN, ARTICLE)
}

/// The analyses whose unbalanced force a beam must carry.
/// An ordinary frame has none, and a special one has that after buckling.
pub fn unbalanced(class: Option<BracingClass>) -> &'static [Analysis] {
    if class == Some(BracingClass::Ordinary) { &[] } else { &[Analysis::LesserCompression] }
}

/// Raises a brace's share of the design force: by `r` if it must stay elastic, or else by half in an ordinary V.
pub fn design_force<'s>(sheet: &'s Sheet, force: Value<'s>, r: Option<Value<'s>>, in_ordinary_v: bool) -> Value<'s> {
    match r {
        Some(r) => sheet.step("P_de", "To stay elastic", r * force, KIP, ARTICLE),
        None if in_ordinary_v => sheet.step("P_dv", "In the V of an ordinary frame", 1.5 * force, KIP, ARTICLE),
        None => force,
    }
}

pub fn strength<'s>(sheet: &'s Sheet, bar: &Bar<'s>, factors: Factors<'s>, [p_u, p_n]: [Value<'s>; 2]) {
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, ARTICLE);
    sheet
        .check(COMPRESSION)
        .at_most(p_u, force("P_rc", "Design strength, less 20% for cycles", 0.8 * factors.compression * p_n));
    sheet
        .check(TENSION)
        .at_most(p_u, force("P_rt", "Design strength in tension", factors.general * bar.steel.f_y * bar.section.a_g));
}

/// The braces of a tier must stay elastic, unless their share in tension is known to be within its limit.
pub fn must_stay_elastic(share: Value<'_>) -> bool {
    share.above(MOST_IN_TENSION).holds() != Some(false)
}

/// Each tier comes with the larger share of the two ways that the bent sways.
pub fn tension_share<'s>(sheet: &'s Sheet, shares: Vec<(String, Value<'s>)>) {
    sheet.ask_if(
        questions::OVERSIZED_BRACES,
        "Allowed only if the braces stay elastic",
        shares.iter().map(|(_, share)| share.above(MOST_IN_TENSION)),
    );
    for (tier, share) in shares.into_iter().filter(|(_, share)| share.above(MOST_IN_TENSION).holds() != Some(true)) {
        sheet.check(SHARE).of(tier).at_most(share, MOST_IN_TENSION);
    }
}
