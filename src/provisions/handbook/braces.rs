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
    let limit = 720.0 / sqrt(bar.steel.f_y.numeric());
    let limit = sheet.step("KL_r_max", "Slenderness limit that the chapter prefers", limit, NONE, ARTICLE);
    sheet.check(SLENDERNESS).at_most(slenderness, limit);
}

/// The strengths of a brace, from which its forces and its checks are worked.
pub struct BraceStrengths<'s> {
    pub bar: Bar<'s>,
    /// The expected yield strength.
    pub f_ye: Value<'s>,
    /// The nominal strength in compression.
    pub p_n: Value<'s>,
    pub factors: Factors<'s>,
}

/// What a brace puts on its frame and on its connections.
pub struct DeliveredForces<'s> {
    pub frame: Overstrength<Value<'s>>,
    pub connection: Overstrength<Value<'s>>,
}

impl<'s> BraceStrengths<'s> {
    /// Only a special frame is designed for the forces after a brace has buckled.
    pub fn delivered_forces(&self, sheet: &'s Sheet, class: BracingClass) -> DeliveredForces<'s> {
        let Bar { section, steel, .. } = &self.bar;
        let phi_c = self.factors.compression;
        sheet.rely_on(readings::OLDER_BRACES);
        let force = |name, label, formula| sheet.step(name, label, formula, KIP, ARTICLE);
        let t_e = force("T_e", "Expected strength in tension", self.f_ye * section.a_g);
        let mut frame = Overstrength::of(Axial {
            tension: force("T_o", "Brace tension for the columns", 1.1 * t_e),
            compression: force("C_o", "Brace compression for the columns", 1.1 * steel.r_y * self.p_n),
        });
        let mut connection = Overstrength::of(Axial {
            tension: t_e,
            compression: force("C_j", "Brace compression for a gusset", phi_c * self.p_n),
        });
        if class == BracingClass::Special {
            frame.lesser_compression = Some(force("C_pbo", "Compression after buckling", 0.3 * phi_c * self.p_n));
            frame.lesser_tension = Some(force("P_y", "Tension opposite a buckled brace", steel.f_y * section.a_g));
            frame.are_together = true;
            connection.lesser_compression = frame.lesser_compression;
        }
        DeliveredForces { frame, connection }
    }

    /// The moment that the brace puts on its connections.
    pub fn delivered_moment(&self, sheet: &'s Sheet, hinge: Hinge<'s>) -> Value<'s> {
        let z = hinge.pick(self.bar.section.z_x, self.bar.section.z_y);
        sheet.step("M_o", "Expected flexural strength", 1.1 * self.f_ye * z, KIP_IN, ARTICLE)
    }

    /// Checks the brace under the design force `p_u`, which reverses.
    pub fn check(&self, sheet: &'s Sheet, p_u: Value<'s>) {
        let Self { bar, p_n, factors, .. } = self;
        let force = |name, label, formula| sheet.step(name, label, formula, KIP, ARTICLE);
        let p_rc =
            force("P_rc", "Design strength in compression, less 20% for cycles", 0.8 * factors.compression * *p_n);
        sheet.check(COMPRESSION).at_most(p_u, p_rc);
        let p_rt = force("P_rt", "Design strength in tension", factors.general * bar.steel.f_y * bar.section.a_g);
        sheet.check(TENSION).at_most(p_u, p_rt);
    }
}

/// The analyses whose unbalanced force a beam must carry.
/// An ordinary frame has none, and a special frame has the analysis after buckling.
pub fn unbalanced(class: Option<BracingClass>) -> &'static [Analysis] {
    if class == Some(BracingClass::Ordinary) { &[] } else { &[Analysis::LesserCompression] }
}

/// Raises a brace's share of the design force: by `r` if it must stay elastic, or else by half in an ordinary V.
pub fn design_force<'s>(sheet: &'s Sheet, force: Value<'s>, r: Option<Value<'s>>, in_ordinary_v: bool) -> Value<'s> {
    if let Some(r) = r {
        sheet.step("P_de", "Design force of a brace that must stay elastic", r * force, KIP, ARTICLE)
    } else if in_ordinary_v {
        sheet.step("P_dv", "Design force of a V brace in an ordinary frame", 1.5 * force, KIP, ARTICLE)
    } else {
        force
    }
}

/// The braces of a tier must stay elastic, unless their share in tension is known to be within its limit.
pub fn must_stay_elastic(share: Value<'_>) -> bool {
    share.above(MOST_IN_TENSION).holds() != Some(false)
}

/// The share of one tier's shear that its braces take in tension.
pub struct TensionShare<'s> {
    pub tier: String,
    /// The larger share, of the two ways that the bent sways.
    pub share: Value<'s>,
}

/// A share that is over the limit puts a question, and every other share is checked.
pub fn tension_share<'s>(sheet: &'s Sheet, tiers: Vec<TensionShare<'s>>) {
    sheet.ask_if(
        questions::OVERSIZED_BRACES,
        "The share is allowed only if the braces stay elastic",
        tiers.iter().map(|tier| tier.share.above(MOST_IN_TENSION)),
    );
    for TensionShare { tier, share } in tiers {
        if share.above(MOST_IN_TENSION).holds() != Some(true) {
            sheet.check(SHARE).of(tier).at_most(share, MOST_IN_TENSION);
        }
    }
}
