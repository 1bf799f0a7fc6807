//! The forces in the beams and columns of a braced bent, from the forces in its braces.
//!
//! For a reader who knows no Rust, docs/reading-the-code.md is the key to the notation.
//!
//! This is the analysis that SDSSB 5.2.2.1 asks of a concentrically braced frame, 5.3.2 of an eccentrically braced one,
//! and 5.4.2 of one with buckling-restrained braces. The caller gives the braces' forces, and the articles to cite.
//!
//! **Model.** Every joint is a pin, and every tier reaches its overstrength at once. Each brace is cut out and replaced
//! by the forces at its two ends. Those forces are known, so the rest follows from equilibrium alone. Permanent loads
//! are left out here: `permanent.rs` adds them.
//!
//! **Loads.** The lateral load on the cap equals the shear in the top tier. Tiers of unequal strength can all be at
//! their overstrength only if a lateral load also acts at each level between them, so one is assumed there, equal to
//! the difference between the two tiers' shears. No step prints that load: `beams.rs` lets it enter either side of a
//! cut.
//!
//! **Places.** Column lines and bays are counted from the left, and tiers from the base, all from 0. Level 0 is the
//! base, so tier `n` stands between levels `n` and `n + 1`. A sheet letters the lines and numbers the tiers from 1.
//!
//! **Signs.** A brace's force is a magnitude, with a sense that `ends.rs` finds. Axial force in a beam or a column is
//! positive in compression. An unbalanced force is positive downward.
//!
//! **Sums.** A `Resultant` is the sum of the forces on a free body along one line. `Resultant::positive(Down)` starts a
//! sum in which down is positive, `apply(force, sense)` adds or subtracts one force, and `total()` gives the sum.
//! The total is absent, not zero, where no force acts.
//!
//! **Analyses.** Each analysis gives one force to the braces in tension, and another to those in compression.
//!
//! | Analysis | Name in the code | Braces | In tension | In compression |
//! |---|---|---|---|---|
//! | 1 | `AllAtOverstrength` | all | overstrength | overstrength |
//! | 2 | `LesserCompression` | that buckle | overstrength | overstrength post-buckling force |
//! | 2 | `LesserCompression` | buckling-restrained | overstrength | the tension, less the greatest tested gap |
//! | 3 | `LesserTension` | buckling-restrained | the compression, less the greatest tested gap | overstrength |
//!
//! For braces that buckle, 5.2.2.1 asks for analyses 1 and 2, and 5.2.4 takes the unbalanced force on the beam of a V
//! from analysis 2. For a V of buckling-restrained braces, 5.4.5 asks for two unbalanced cases from the tests, which
//! are analyses 2 and 3. A "gap" is the excess of one specimen's force over the other's, at the same peak of a test.
//! Eccentric and elastic bents have only analysis 1, with the forces that the caller gives. The Handbook basis has its
//! own forces for analyses 1 and 2, in `handbook/braces.rs`.
//!
//! **Cases.** Each analysis is run for sway to the right and to the left. A member takes the worst of all the cases.
//!
//! | File | Free body | Equilibrium | Gives |
//! |---|---|---|---|
//! | this one | the bent above a cut through one tier | horizontal | the shear in the tier |
//! | `ends.rs` | one brace | along its axis | the sense of the force at each end |
//! | `apex.rs` | the point where braces meet a beam at midspan | vertical | the unbalanced force |
//! | `columns.rs` | the joint at the top of a column | vertical | the column's axial force |
//! | `beams.rs` | a level, on one side of a cut through a beam | horizontal | the beam's axial force |

mod apex;
mod beams;
mod columns;
mod ends;

pub use beams::BeamForces;
pub use columns::{P, P_C};
pub use ends::{ComponentNames, components, resolve};

use super::diagonals::Diagonal;
use super::eccentric::LinkForces;
use super::frame::{self, Axial, Components, tier_name};
use super::overstrength::{Analysis, Overstrength};
use super::resultant::Horizontal;
use crate::calc::unit::KIP;
use crate::calc::{Anchor, Sheet, StepName, Value, largest, max, sum};
use crate::provisions::basis::Articles;
use crate::provisions::readings;
use apex::ApexForce;

/// The shear in a tier. The subscripts are the `tier_name` and the case's name.
pub const V: StepName = StepName::new("V");
/// The free bodies of the levels go under this heading, after the note that names the cases.
pub const SHEARS: Anchor = Anchor::new("Shear delivered by the braces");

/// The braces of one panel, which are alike.
#[derive(Clone, Copy)]
pub struct Bracing<'s> {
    pub diagonals: &'static [Diagonal],
    /// The forces that one brace can deliver, resolved.
    pub forces: Overstrength<Components<Value<'s>>>,
    /// The forces in the link and the beam at the top of an eccentrically braced panel.
    pub link: Option<LinkForces<'s>>,
}

/// A braced bent.
pub struct Frame<'s> {
    pub articles: Articles,
    /// The bracing of each panel, by tier and then by bay. An open panel has none.
    pub panels: Vec<Vec<Option<Bracing<'s>>>>,
    /// The width of each bay.
    pub widths: Vec<Value<'s>>,
    /// How far above the cap the lateral load acts. The cap takes that load, and its overturning moment.
    pub load_height: Value<'s>,
    /// The tops of the columns share the lateral load equally. Otherwise the load may enter the cap anywhere.
    pub load_at_columns: bool,
    /// The analyses whose unbalanced force a beam must carry. Under SDSSB that is every analysis. On the Handbook basis
    /// it is analysis 2 in a special braced frame, and none in an ordinary one.
    pub unbalanced: &'static [Analysis],
}

impl Frame<'_> {
    /// The level of the cap, which is also the number of tiers.
    fn top_level(&self) -> usize {
        self.panels.len()
    }

    fn bays(&self) -> usize {
        self.widths.len()
    }

    /// The analyses that the bent needs: analysis 1, and any other that one of its braces needs.
    fn analyses(&self) -> &'static [Analysis] {
        if self.has_brace_that_needs(Analysis::LesserTension) {
            &[Analysis::AllAtOverstrength, Analysis::LesserCompression, Analysis::LesserTension]
        } else if self.has_brace_that_needs(Analysis::LesserCompression) {
            &[Analysis::AllAtOverstrength, Analysis::LesserCompression]
        } else {
            &[Analysis::AllAtOverstrength]
        }
    }

    fn has_brace_that_needs(&self, analysis: Analysis) -> bool {
        for tier in &self.panels {
            for panel in tier {
                let Some(bracing) = panel else { continue };
                if bracing.forces.analyses().contains(&analysis) {
                    return true;
                }
            }
        }
        false
    }
}

/// One analysis, with one direction of sway.
#[derive(Clone, Copy)]
pub struct Case {
    pub analysis: Analysis,
    pub sway: Horizontal,
}

impl Case {
    /// Such as "2R", for analysis 2 with sway to the right.
    pub fn name(self) -> String {
        match self.sway {
            Horizontal::Right => format!("{}R", self.analysis.number()),
            Horizontal::Left => format!("{}L", self.analysis.number()),
        }
    }
}

/// A case, with the lateral load on the cap that holds the braces at their forces.
#[derive(Clone, Copy)]
struct LoadedCase<'s> {
    case: Case,
    /// The lateral load, which equals the shear in the top tier.
    top_shear: Value<'s>,
}

/// The analyses of a bent. The forces in each beam and column are written on the sheet when they are asked for.
pub struct Analyses<'s> {
    sheet: &'s Sheet,
    frame: Frame<'s>,
    cases: Vec<LoadedCase<'s>>,
    /// Each column line's compression from overturning, per unit of load to the right. Empty if the load is at the cap.
    overturning: Vec<Value<'s>>,
    /// By level and then by bay, the unbalanced force in each analysis. Empty where no braces meet at midspan.
    apex_forces: Vec<Vec<Vec<ApexForce<'s>>>>,
}

impl<'s> Analyses<'s> {
    /// Works out what the beams and columns all need: the tiers' shears, the overturning and the unbalanced forces.
    pub fn new(sheet: &'s Sheet, frame: Frame<'s>) -> Self {
        sheet.rely_on(readings::PINNED_FRAME);

        sheet.heading(SHEARS);
        sheet.note(format!("{} R and L are sway to the right and to the left.", describe(frame.analyses())));
        let mut cases = Vec::new();
        for tier in 0..frame.top_level() {
            let is_top_tier = tier + 1 == frame.top_level();
            for &analysis in frame.analyses() {
                for sway in [Horizontal::Right, Horizontal::Left] {
                    let case = Case { analysis, sway };
                    let shear = tier_shear(sheet, &frame, tier, case);
                    if is_top_tier {
                        cases.push(LoadedCase { case, top_shear: shear });
                    }
                }
            }
        }

        sheet.heading("Overturning from the height of the load");
        let overturning = frame::overturning(sheet, &frame.widths, frame.load_height);

        sheet.heading("Unbalanced forces at midspan, positive downward");
        let apex_forces = apex::at_every_beam(sheet, &frame);

        Self { sheet, frame, cases, overturning, apex_forces }
    }

    /// The greatest shear that the bent can deliver to the superstructure.
    pub fn top_shear(&self) -> Value<'s> {
        // Start from the first case, and compare each later case in turn.
        let mut greatest = self.cases[0].top_shear;
        for later in &self.cases[1..] {
            greatest = max(greatest, later.top_shear);
        }
        self.sheet.step("V_o", "Greatest shear in the top tier", greatest, KIP, self.frame.articles.demand)
    }

    /// The greatest of some forces, or zero if none is positive.
    fn greatest(&self, forces: &[Value<'s>]) -> Value<'s> {
        largest(self.sheet.constant(0.0, KIP), forces.iter().copied())
    }

    /// The greatest of some forces in their negative sense, as a positive number, or zero if none is negative.
    fn greatest_reversed(&self, forces: &[Value<'s>]) -> Value<'s> {
        largest(self.sheet.constant(0.0, KIP), forces.iter().map(|force| -*force))
    }

    /// A member's greatest compression and tension, from its axial force in every case. `names` are those of the steps.
    fn envelope(&self, names: Axial<&'static str>, forces: &[Value<'s>]) -> Axial<Value<'s>> {
        let (sheet, article) = (self.sheet, self.frame.articles.demand);
        let compression = self.greatest(forces);
        Axial {
            compression: sheet.step(names.compression, "Greatest seismic compression", compression, KIP, article),
            tension: sheet.step(
                names.tension,
                "Greatest seismic tension",
                self.greatest_reversed(forces),
                KIP,
                article,
            ),
        }
    }
}

/// What the sheet says of the analyses.
fn describe(analyses: &[Analysis]) -> &'static str {
    if analyses.contains(&Analysis::LesserTension) {
        "In analysis 1 every brace is at its overstrength. In analysis 2 tension exceeds compression by the most that \
         the tests found, and in analysis 3 the converse."
    } else if analyses.contains(&Analysis::LesserCompression) {
        "In analysis 1 every brace is at its overstrength. In analysis 2 the braces in compression have buckled."
    } else {
        "There is one analysis, with the forces above."
    }
}

/// Horizontal equilibrium of the bent above a cut through one tier. Pin-ended columns carry no shear, and every brace
/// resists the sway, so the tier's shear is the sum of its braces' horizontal components.
///
/// In an eccentrically braced panel, `eccentric.rs` gives as that component each brace's share of the panel's whole
/// strength, V_o × width / height. Where the link ends at a column, its end moment M_e puts a shear of M_e / height in
/// that column. The panel's strength includes that shear, so it is counted here with the brace's force. The brace's
/// vertical component is V_o plus the shear in the beam outside the link. The column's own sheet checks it for M_e.
fn tier_shear<'s>(sheet: &'s Sheet, frame: &Frame<'s>, tier: usize, case: Case) -> Value<'s> {
    let mut horizontal_forces = Vec::new();
    for brace in frame.ends_from_below(tier + 1, case) {
        horizontal_forces.push(brace.force.horizontal);
    }
    let shear = if horizontal_forces.is_empty() { sheet.constant(0.0, KIP) } else { sum(sheet, horizontal_forces) };
    let label = format!("Shear in tier {}, case {}", tier + 1, case.name());
    sheet.scoped(&tier_name(tier), || {
        sheet.scoped(&case.name(), || sheet.step(V, label, shear, KIP, frame.articles.demand))
    })
}
