//! Articles 5.2.2.1, 5.3.2 and 5.4.2: the forces in the beams and columns of a pin-jointed bent, from those of its braces.

use super::diagonals::{Diagonal, Point};
use super::eccentric::LinkForces;
use super::frame::{self, Axial, Unbalanced, bay_name, column_name, line_name, total};
use super::overstrength::{Analysis, BraceForce, Overstrength};
use crate::calc::unit::KIP;
use crate::calc::{Cite, Sheet, Value, abs, cos, largest, max, method, sin};
use crate::provisions::basis::Articles;
use crate::provisions::readings;

/// A brace force, resolved.
#[derive(Clone, Copy)]
pub struct Components<'s> {
    pub h: Value<'s>,
    pub v: Value<'s>,
}

pub fn components<'s>(
    sheet: &'s Sheet,
    [h, v, what]: [&'static str; 3],
    force: Value<'s>,
    theta: Value<'s>,
) -> Components<'s> {
    Components {
        h: sheet.property(h, format!("{what}, horizontal"), force * cos(theta), KIP, method("Statics")),
        v: sheet.property(v, format!("{what}, vertical"), force * sin(theta), KIP, method("Statics")),
    }
}

pub fn resolve<'s>(
    sheet: &'s Sheet,
    forces: Overstrength<Value<'s>>,
    theta: Value<'s>,
) -> Overstrength<Components<'s>> {
    forces.map(|which, force| {
        let names = match which {
            BraceForce::Tension => ["H_t", "V_t", "Tension"],
            BraceForce::Compression => ["H_c", "V_c", "Compression"],
            BraceForce::PostBuckling => ["H_pb", "V_pb", "Post-buckling"],
            BraceForce::LesserCompression => ["H_2", "V_2", "Lesser compression"],
            BraceForce::LesserTension => ["H_3", "V_3", "Lesser tension"],
        };
        components(sheet, names, *force, theta)
    })
}

/// The braces of one panel.
#[derive(Clone, Copy)]
pub struct Bracing<'s> {
    pub diagonals: &'static [Diagonal],
    pub forces: Overstrength<Components<'s>>,
    pub link: Option<LinkForces<'s>>,
}

pub struct Frame<'s> {
    pub articles: Articles,
    /// By tier from the base, then by bay from the left. An open panel has none.
    pub panels: Vec<Vec<Option<Bracing<'s>>>>,
    /// Of each bay.
    pub widths: Vec<Value<'s>>,
    /// How far above the cap the lateral load acts.
    pub load_height: Value<'s>,
    /// The load on the cap is shared equally by the tops of the columns.
    pub load_at_columns: bool,
    /// The analyses, counted from 0, whose unbalanced force a beam must carry.
    pub unbalanced: &'static [Analysis],
}

pub struct BeamForces<T> {
    pub axial: Axial<T>,
    /// The greatest unbalanced forces at midspan, down and up, if braces meet there.
    pub apex: Option<Unbalanced<T>>,
    /// The horizontal and vertical forces of the braces at the worse end, if any meet an end.
    pub joint: Option<frame::Components<T>>,
    /// The greatest axial force in its link, if it has one.
    pub link: Option<T>,
}

#[derive(Clone, Copy)]
struct Case {
    /// Counted from 0.
    analysis: usize,
    to_right: bool,
}

impl Case {
    fn name(self) -> &'static str {
        [["1L", "1R"], ["2L", "2R"], ["3L", "3R"]][self.analysis][usize::from(self.to_right)]
    }
}

/// A sum whose terms are each added (true) or taken away.
type Terms<'s> = Vec<(bool, Value<'s>)>;

/// What the end of one brace does to a level.
#[derive(Clone, Copy)]
struct Action<'s> {
    bay: usize,
    point: Point,
    force: Components<'s>,
    bracing: Bracing<'s>,
    rightward: bool,
    downward: bool,
}

fn on_line(line: usize, (bay, point): (usize, Point)) -> bool {
    (bay, point) == (line, Point::Left) || (bay + 1, point) == (line, Point::Right)
}

/// The analyses of a frame, which are written on the sheet as they are asked for.
pub struct Analyses<'s> {
    sheet: &'s Sheet,
    frame: Frame<'s>,
    cases: Vec<Case>,
    /// The unbalanced force of each analysis, by level and bay.
    unbalanced: Vec<Vec<Option<Vec<Value<'s>>>>>,
    /// The shear in the top tier for each case.
    top_shears: Vec<Value<'s>>,
    /// For each column line, the compression from overturning per unit of that shear in sway to the right.
    overturning: Vec<Value<'s>>,
}

impl<'s> Analyses<'s> {
    pub fn new(sheet: &'s Sheet, frame: Frame<'s>) -> Self {
        sheet.rely_on(readings::PINNED_FRAME);
        let count =
            frame.panels.iter().flatten().flatten().map(|bracing| bracing.forces.analyses().len()).max().unwrap_or(1);
        let cases: Vec<Case> =
            (0..count).flat_map(|analysis| [true, false].map(|to_right| Case { analysis, to_right })).collect();
        let mut analyses =
            Self { sheet, frame, cases, unbalanced: Vec::new(), top_shears: Vec::new(), overturning: Vec::new() };
        sheet.heading("Shear delivered by the braces");
        let what = [
            "There is one analysis, with the forces above.",
            "In analysis 1 every brace is at its overstrength. In analysis 2 the braces in compression have buckled.",
            "In analysis 1 every brace is at its overstrength. In analysis 2 tension exceeds compression by the most \
             that the tests found, and in analysis 3 the converse.",
        ];
        sheet.note(format!("{} R and L are sway to the right and to the left.", what[count - 1]));
        for tier in 0..analyses.frame.panels.len() {
            analyses.top_shears = analyses.cases.iter().map(|case| analyses.shear(tier, *case)).collect();
        }
        sheet.heading("Overturning from the height of the load");
        analyses.overturning = frame::overturning(sheet, &analyses.frame.widths, analyses.frame.load_height);
        sheet.heading("Unbalanced forces at midspan, positive downward");
        let bays = analyses.frame.widths.len();
        analyses.unbalanced = (0..=analyses.frame.panels.len())
            .map(|level| (0..bays).map(|bay| analyses.apex(level, bay)).collect())
            .collect();
        analyses
    }

    fn cite(&self) -> Cite {
        self.frame.articles.demand
    }

    fn force(
        &self,
        name: &'static str,
        label: impl Into<std::borrow::Cow<'static, str>>,
        formula: Value<'s>,
    ) -> Value<'s> {
        self.sheet.step(name, label, formula, KIP, self.cite())
    }

    /// The greatest of the forces, and the greatest of their opposites. Neither is less than zero.
    fn envelope(&self, names: [&'static str; 2], labels: [&'static str; 2], forces: &[Value<'s>]) -> [Value<'s>; 2] {
        let zero = || self.sheet.constant(0.0, KIP);
        [
            self.force(names[0], labels[0], largest(zero(), forces.iter().copied())),
            self.force(names[1], labels[1], largest(zero(), forces.iter().map(|force| -*force))),
        ]
    }

    fn axial_envelope(&self, names: [&'static str; 2], forces: &[Value<'s>]) -> Axial<Value<'s>> {
        let [compression, tension] = self.envelope(names, ["Greatest compression", "Greatest tension"], forces);
        Axial { compression, tension }
    }

    /// The greatest shear that the bent can deliver to the superstructure.
    pub fn top_shear(&self) -> Value<'s> {
        self.force(
            "V_o",
            "Greatest shear in the top tier",
            largest(self.top_shears[0], self.top_shears[1..].iter().copied()),
        )
    }

    fn bracings(&self, tier: Option<usize>) -> impl Iterator<Item = (usize, Bracing<'s>)> {
        let panels = tier.and_then(|tier| self.frame.panels.get(tier)).into_iter().flatten().enumerate();
        panels.filter_map(|(bay, bracing)| Some((bay, (*bracing)?)))
    }

    /// The braces of one tier, where they meet its top (`heads`) or its bottom.
    fn ends(&self, tier: Option<usize>, heads: bool, case: Case) -> impl Iterator<Item = Action<'s>> {
        self.bracings(tier).flat_map(move |(bay, bracing)| {
            bracing.diagonals.iter().map(move |diagonal| {
                let stretched = diagonal.rises() == case.to_right;
                let pair = bracing.forces.pair(Analysis::ALL[case.analysis]);
                let force = if stretched { pair.tension } else { pair.compression };
                // Every brace resists the sway at its head. One in tension pulls its head down and its foot up.
                let point = if heads { diagonal.head } else { diagonal.foot };
                Action { bay, point, force, bracing, rightward: case.to_right != heads, downward: stretched == heads }
            })
        })
    }

    fn actions(&self, level: usize, case: Case) -> impl Iterator<Item = Action<'s>> {
        self.ends(level.checked_sub(1), true, case).chain(self.ends(Some(level), false, case))
    }

    /// What the beams that hold links put on a column at a level. A brace in tension pulls them down.
    fn link_beams(&self, level: usize, line: usize, case: Case) -> Terms<'s> {
        let mut terms = Vec::new();
        for (bay, Bracing { diagonals, link, .. }) in self.bracings(level.checked_sub(1)) {
            for (diagonal, link) in diagonals.iter().filter_map(|diagonal| Some((diagonal, link?))) {
                let stretched = diagonal.rises() == case.to_right;
                if on_line(line, (bay, diagonal.foot)) {
                    terms.push((stretched, link.beam));
                } else if diagonals.len() == 1 && (line == bay || line == bay + 1) {
                    terms.push((stretched, link.shear));
                }
            }
        }
        terms
    }

    fn shear(&self, tier: usize, case: Case) -> Value<'s> {
        let terms: Terms<'s> = self.ends(Some(tier), true, case).map(|end| (true, end.force.h)).collect();
        let formula = total(&terms).unwrap_or_else(|| self.sheet.constant(0.0, KIP));
        let label = format!("Tier {}, case {}", tier + 1, case.name());
        self.sheet.scoped(&format!("T{}_{}", tier + 1, case.name()), || self.force("V", label, formula))
    }

    fn at_apex(ends: impl Iterator<Item = Action<'s>>, bay: usize) -> Option<Value<'s>> {
        let ends = ends.filter(|end| (end.bay, end.point) == (bay, Point::Middle));
        total(&ends.map(|end| (end.downward, end.force.v)).collect::<Terms<'s>>())
    }

    /// The braces of a V are alike, so the direction of sway makes no difference.
    fn apex(&self, level: usize, bay: usize) -> Option<Vec<Value<'s>>> {
        let place = bay_name(level, bay);
        let force = |case: &Case| {
            let (formula, analysis) =
                (Self::at_apex(self.actions(level, *case), bay)?, Analysis::ALL[case.analysis].number());
            let cite = if analysis > 1 { self.frame.articles.apex } else { self.cite() };
            let label = format!("At {place}, analysis {analysis}");
            Some(self.sheet.scoped(&format!("{place}_{analysis}"), || self.sheet.step("Q", label, formula, KIP, cite)))
        };
        self.cases.iter().filter(|case| case.to_right).map(force).collect()
    }

    /// Adds to each case's force in a column what the level at its top puts on it.
    fn descend(&self, (level, line): (usize, usize), above: &mut [Option<Value<'s>>]) -> Axial<Value<'s>> {
        for ((case, force), top_shear) in self.cases.iter().zip(&mut *above).zip(&self.top_shears) {
            let mut terms: Terms<'s> = force.map(|force| (true, force)).into_iter().collect();
            let at_node = self.actions(level, *case).filter(|end| on_line(line, (end.bay, end.point)));
            terms.extend(at_node.map(|end| (end.downward, end.force.v)));
            terms.extend(self.link_beams(level, line, *case));
            let share = self.overturning.get(line).filter(|_| level == self.frame.panels.len());
            terms.extend(share.map(|share| (case.to_right, *share * *top_shear)));
            let beside = self.unbalanced[level].iter().take(line + 1).skip(line.saturating_sub(1));
            terms.extend(beside.flatten().map(|q| (true, q[case.analysis] / 2.0)));
            let step = |formula| self.force("P", format!("Case {}", case.name()), formula);
            *force = total(&terms).map(|formula| self.sheet.scoped(case.name(), || step(formula)));
        }
        self.axial_envelope(["P_c", "P_t"], &above.iter().flatten().copied().collect::<Vec<_>>())
    }

    /// The forces in one line of columns, by tier from the base. If it is `anchored`, also its uplift and shear there.
    pub fn column_line(&self, line: usize, anchored: bool) -> (Vec<Axial<Value<'s>>>, Option<[Value<'s>; 2]>) {
        let (sheet, mut above) = (self.sheet, vec![None; self.cases.len()]);
        let mut tiers = Vec::new();
        for tier in (0..self.frame.panels.len()).rev() {
            let place = column_name(tier, line);
            sheet.heading(format!("Column {place}, compression positive"));
            tiers.push(sheet.scoped(&place, || self.descend((tier + 1, line), &mut above)));
        }
        tiers.reverse();
        let base = anchored.then(|| {
            sheet.heading(format!("Base of line {}, compression positive", line_name(line)));
            sheet.scoped(&format!("{}0", line_name(line)), || {
                let uplift = self.descend((0, line), &mut above).tension;
                // A beam under a V may pass all of its load to either end.
                let reaches = |end: &Action<'s>| {
                    on_line(line, (end.bay, end.point))
                        || end.point == Point::Middle && (end.bay == line || end.bay + 1 == line)
                };
                let shears = self.cases.iter().filter_map(|case| {
                    self.actions(0, *case).filter(reaches).map(|end| end.force.h).reduce(|sum, term| sum + term)
                });
                [uplift, self.force("V", "Greatest shear from the braces", largest(sheet.constant(0.0, KIP), shears))]
            })
        });
        (tiers, base)
    }

    /// The forces on the beam of one bay. At level 0 that is a beam under a V, whose ends the foundations hold.
    pub fn beam(&self, level: usize, bay: usize) -> BeamForces<Value<'s>> {
        use Point::{After, Before, Left, Middle};
        let (sheet, place) = (self.sheet, bay_name(level, bay));
        sheet.heading(format!("Beam {place}, compression positive"));
        let unbalanced = self.unbalanced[level][bay].as_ref();
        let linked = self.bracings(level.checked_sub(1)).find(|(at, bracing)| *at == bay && bracing.link.is_some());
        const LINK: &str = ", link";
        let parts: &[(Point, &str)] = match linked.map(|(_, bracing)| bracing.diagonals) {
            Some([_, _]) => &[(Left, ", left part"), (Before, LINK), (After, ", right part")],
            Some([one]) if one.rises() => &[(Left, ""), (Before, LINK)],
            Some(_) => &[(Left, LINK), (After, "")],
            None if unbalanced.is_some() => &[(Left, ", left half"), (Middle, ", right half")],
            None => &[(Left, "")],
        };
        sheet.scoped(&place, || {
            let (mut forces, mut in_link) = (Vec::new(), Vec::new());
            for (case, top_shear) in self.cases.iter().zip(&self.top_shears) {
                let cuts = parts.iter().flat_map(|&(after, part)| {
                    self.cut(level, (bay, after), *case, *top_shear)
                        .into_iter()
                        .map(move |(entry, formula)| (part, entry, formula))
                });
                for ((part, entry, formula), letter) in cuts.zip('a'..) {
                    let label = format!("Case {}{part}{entry}", case.name());
                    let force = sheet.scoped(&format!("{}{letter}", case.name()), || self.force("N", label, formula));
                    if part == LINK { in_link.push(abs(force)) } else { forces.push(force) }
                }
            }
            let labels = ["Greatest force down at midspan", "Greatest force up at midspan"];
            BeamForces {
                axial: self.axial_envelope(["N_c", "N_t"], &forces),
                apex: unbalanced.map(|each| {
                    let counted = each
                        .iter()
                        .zip(0..)
                        .filter(|(_, analysis)| self.frame.unbalanced.contains(&Analysis::ALL[*analysis]));
                    let forces: Vec<Value<'s>> =
                        counted.map(|(force, _)| *force).chain(self.each_alone(level, bay)).collect();
                    let [down, up] = self.envelope(["Q_down", "Q_up"], labels, &forces);
                    Unbalanced { down, up }
                }),
                joint: self.joint(level, bay).map(|[horizontal, vertical]| frame::Components { horizontal, vertical }),
                link: linked.map(|_| {
                    self.force("N_l", "Greatest force in the link", largest(sheet.constant(0.0, KIP), in_link))
                }),
            }
        })
    }

    /// Where a V stands on an inverted V, the unbalanced force of each without the relief of the other.
    fn each_alone(&self, level: usize, bay: usize) -> Vec<Value<'s>> {
        let mut forces = Vec::new();
        // With every brace at its overstrength, those that buckle are less out of balance than in analysis 2.
        let first = usize::from(self.cases.iter().all(|case| case.analysis < 2));
        for case in self.cases.iter().filter(|case| {
            case.to_right && case.analysis >= first && self.frame.unbalanced.contains(&Analysis::ALL[case.analysis])
        }) {
            let of_tier = |tier, heads| Self::at_apex(self.ends(tier, heads, *case), bay);
            let Some((below, above)) = of_tier(level.checked_sub(1), true).zip(of_tier(Some(level), false)) else {
                break;
            };
            self.sheet.rely_on(readings::TWO_TIER_X);
            let names = [["Q_b1", "Q_a1"], ["Q_b", "Q_a"], ["Q_b3", "Q_a3"]][case.analysis];
            forces.push(self.sheet.step(names[0], "From the braces below alone", below, KIP, self.frame.articles.apex));
            forces.push(self.sheet.step(names[1], "From the braces above alone", above, KIP, self.frame.articles.apex));
        }
        forces
    }

    /// The compression just to the right of a point of a level, for each place at which the load may enter.
    fn cut(
        &self,
        level: usize,
        after: (usize, Point),
        case: Case,
        top_shear: Value<'s>,
    ) -> Vec<(&'static str, Value<'s>)> {
        let on_beam = |end: &Action<'s>| level > 0 || (end.bay, end.point) == (after.0, Point::Middle);
        let (left, right): (Vec<_>, Vec<_>) =
            self.actions(level, case).filter(on_beam).partition(|end| (end.bay, end.point) <= after);
        let mut left: Terms<'s> = left.iter().map(|end| (end.rightward, end.force.h)).collect();
        let right: Terms<'s> = right.iter().map(|end| (!end.rightward, end.force.h)).collect();
        if self.frame.load_at_columns && level == self.frame.panels.len() {
            let (to_left, columns) = (after.0 as f64 + 1.0, self.frame.widths.len() as f64 + 1.0);
            left.push((case.to_right, if after.0 == 0 { top_shear } else { to_left * top_shear } / columns));
            return total(&left).map(|formula| ("", formula)).into_iter().collect();
        }
        self.sheet.rely_on(readings::LOAD_ENTRY);
        let entries = [(", load at right", total(&left)), (", load at left", total(&right))];
        entries.into_iter().filter_map(|(entry, formula)| Some((entry, formula?))).collect()
    }

    /// Every brace at an end of the beam is taken at its greatest force.
    fn joint(&self, level: usize, bay: usize) -> Option<[Value<'s>; 2]> {
        let at_end = |point, part: fn(Components<'s>) -> Value<'s>| {
            let here =
                self.actions(level, self.cases[0]).filter(|end| level > 0 && (end.bay, end.point) == (bay, point));
            let greatest = |end: Action<'s>| {
                let [tension, compression] = [end.bracing.forces.tension, end.bracing.forces.compression].map(part);
                if compression.above(tension).holds() == Some(true) { max(tension, compression) } else { tension }
            };
            here.map(greatest).reduce(|sum, term| sum + term)
        };
        let worse = |name, label, part| {
            let mut ends: Vec<Value<'s>> =
                [Point::Left, Point::Right].into_iter().filter_map(|point| at_end(point, part)).collect();
            ends.dedup_by(|a, b| a.known().is_some() && a.known() == b.known());
            let (first, rest) = ends.split_first()?;
            Some(self.sheet.step(
                name,
                label,
                largest(*first, rest.iter().copied()),
                KIP,
                self.frame.articles.joint_demand,
            ))
        };
        Some([
            worse("H_j", "Braces at an end, horizontal", |force| force.h)?,
            worse("V_j", "Braces at an end, vertical", |force| force.v)?,
        ])
    }
}
