//! Each support as the springs of the spine model. In every pair, the first is across the bridge and the second along it.

use super::parts;
use super::whole::Sources;
use crate::analysis::spine::RIGID;
use crate::analysis::stem::Stem;
use crate::calc::unit::{IN_PER_KIP, KIP_PER_IN, NONE, RAD};
use crate::calc::{Cite, Gap, Gather, Sheet, Value, method};
use crate::catalog::{Axis, Family};
use crate::model::*;
use crate::provisions::nchrp::{elastic, rules};
use crate::provisions::sdc::abutments;
use crate::provisions::sdssb::computed::{self, Unsafe};
use crate::provisions::sdssb::materials;
use crate::real;
use crate::systems::frames::bent;
use crate::systems::member;

const SPRINGS: Cite = method("Springs in series");

/// A support as numbers.
#[derive(Clone, Default)]
pub struct Pier {
    pub skew: f64,
    pub weight: f64,
    /// How far below the deck its bearings, its top and its foot are.
    pub depths: [f64; 3],
    /// An abutment has none.
    pub stems: Option<[Stem; 2]>,
    pub twist: f64,
    /// In sliding and in rocking.
    pub foundation: [[f64; 2]; 2],
    pub is_integral: bool,
    /// The ends of spans that sit on it apart.
    pub seats: usize,
    /// The flexibility in series with its bearings: cross frames, and the whole of an abutment.
    pub series: [f64; 2],
    /// Of all its bearings, unless it has isolators.
    pub bearings: [f64; 2],
    /// Whether those of the span behind and of the span ahead act along the bridge.
    pub holds: [bool; 2],
    /// The secant stiffness of any backfill, and the displacement at which that yields.
    pub backfill: Option<[f64; 2]>,
}

/// A support on the sheet of the analysis.
pub struct Described<'s> {
    pub pier: Pier,
    pub tag: String,
    pub skew: Value<'s>,
    /// Against a force at the deck, without any isolators. It has none along the bridge if it slides.
    pub stiffness: [Option<Value<'s>>; 2],
    /// The flexibility of all that is in series with its bent or columns.
    pub rest: [Value<'s>; 2],
    /// It is an abutment whose keys break.
    pub breaks: bool,
    /// Its foundation adds more than 15%, and whether it is rigid in the model.
    pub foundation: [bool; 2],
}

struct Describer<'a, 's> {
    sheet: &'s Sheet,
    gather: Gather<'s>,
    bridge: &'a Bridge,
    sources: &'a Sources<'a, 'a>,
    support: &'a Support,
    at: usize,
}

impl Describer<'_, '_> {
    fn has_keys(&self, direction: Direction) -> bool {
        self.bridge.deck.keys.iter().any(|key| key.support == Some(self.at) && key.row.acts() == direction)
    }

    /// The stiffness of its bearings along the bridge, which is 0 if they slide.
    fn bearings_along(&self) -> f64 {
        let (row, mut bearings) =
            (&self.support.row, self.bridge.deck.bearings.iter().filter(|one| one.to == self.at).peekable());
        if self.support.is_integral() || self.support.isolator.is_some() || row.model.bearings_along.is_given() {
            return row.model.bearings_along.value.unwrap_or(RIGID[0]);
        }
        if bearings.peek().is_none() {
            self.gather.lack(Gap::Input { table: "bearings", column: "support", row: "".into() });
        }
        let fixed = bearings.filter(|one| self.gather.need(one.fixed.needed()) == Some(true)).count();
        if fixed > 0 || self.has_keys(Direction::Along) { RIGID[0] } else { 0.0 }
    }

    fn bearings_across(&self) -> f64 {
        let given = &self.support.row.springs.bearings;
        let is_rigid = self.support.is_integral()
            || self.support.isolator.is_some()
            || !given.is_given() && self.has_keys(Direction::Across);
        if is_rigid { RIGID[0] } else { self.gather.cell(given) }
    }

    /// The flexibility of its cross frames, where there are this many ends of spans.
    fn cross_frames(&self, seats: usize) -> f64 {
        let (Some(frame), row) = (self.support.cross_frame.filter(|_| !self.support.is_integral()), &self.support.row)
        else {
            return 0.0;
        };
        let stiffness = &self.sources.cross_frames[frame];
        let (frames, girder) =
            (self.gather.carried(&stiffness.braced_bays), self.gather.carried(&stiffness.one_girder));
        1.0 / (row.lines.value.unwrap_or(seats as f64) * (frames + self.gather.cell(&row.girders) * girder))
    }

    fn framed(&self, bent: usize, count: f64, above: f64) -> Stem {
        let springs = self.sources.bents[bent].springs.as_ref().expect("a bent that a support names has its springs");
        let [sway, turn, depth] = springs.each_ref().map(|spring| self.gather.carried(spring));
        Stem { sway: count * sway, turn: count * turn, depth: depth + above, lean: 0.0 }
    }

    /// The stems of a steel pier, and the depths of its top and its foot.
    fn steel(&self, bent_at: usize, leans: bool) -> ([Stem; 2], [f64; 2]) {
        let (gather, row, bent) = (&self.gather, &self.support.row, &self.bridge.bents[bent_at]);
        let (top, height) = (
            gather.cell(&bent.row.load_height),
            bent.tiers.iter().map(|tier| gather.cell(&tier[0].row.height)).sum::<f64>(),
        );
        let count = if row.bent_along.is_given() { gather.cell(&row.bents) } else { row.bents.value.unwrap_or(1.0) };
        let (mut rigidity, mut load) = (0.0, 0.0);
        let lines =
            if self.support.bent_along.is_some() { 0 } else { bent.tiers.first().map_or(0, |tier| tier.len() + 1) };
        for line in 0..lines {
            let marks: Vec<usize> =
                bent.tiers.iter().filter_map(|tier| gather.need(bent::column(tier, line))).collect();
            load += count * marks.first().map_or(0.0, |mark| parts::dead_load(gather, self.bridge, *mark));
            rigidity += count * marks.iter().map(|mark| self.out_of_plane(*mark)).fold(f64::INFINITY, f64::min);
        }
        let along = match self.support.bent_along {
            Some(along) => self.framed(along, gather.cell(&row.bents_along), 0.0),
            None if gather.need(row.system_along.needed()) == Some(Longitudinal::Deck) && leans => {
                Stem::plain(0.0, load / height)
            }
            None => Stem::columns(rigidity, [height; 2], false, load),
        };
        ([self.framed(bent_at, count, 0.0), along], [top, top + height])
    }

    fn out_of_plane(&self, mark: usize) -> f64 {
        let (column, scratch) = (&self.bridge.columns[mark], self.bridge.project.specification().trial_sheet());
        let axis =
            if column.stock.family() == Family::Round { Some(Axis::X) } else { self.gather.need(column.axis.needed()) };
        let hinges_under =
            (*column.member.system == System::Mf).then(|| parts::dead_load(&self.gather, self.bridge, mark));
        let bar = member::borrowed(&scratch, "", &column.stock, &column.material);
        parts::rigidity(&self.gather, &bar, axis.unwrap_or(Axis::X).other(), hinges_under)
    }

    /// The stems of concrete columns, their stiffness in twist, and the height from their feet to the bearings.
    fn concrete(&self) -> ([Stem; 2], f64, f64) {
        let (Self { sheet, gather, .. }, SupportRow { substructure: given, model, springs, dead_load, .. }) =
            (self, &self.support.row);
        let (count, height, load) = (gather.cell(&given.columns), gather.cell(&given.height), gather.cell(dead_load));
        let (foot, is_pinned) = (
            springs.substructure_height.value.unwrap_or(height).max(height),
            gather.need(given.base.needed()) == Some(Base::Pinned),
        );
        let rigidity =
            |strength: &Number| match model.ei.is_given() || !model.depth.is_given() && !model.bar_yield.is_given() {
                true => gather.cell(&model.ei),
                false => {
                    let given = [
                        ("M_p", "Plastic moment of a column", strength),
                        ("D", "Its effective depth", &model.depth),
                        ("f_ye", "Yield strength of its bars", &model.bar_yield),
                    ];
                    let [m_p, depth, f_y] = given.map(|(name, label, cell)| sheet.input(name, label, cell));
                    gather.number(elastic::cracked_stiffness(sheet, [m_p, depth, f_y, materials::modulus(sheet)]))
                }
            };
        let across = rigidity(&given.m_p);
        let along = if given.m_p_along.is_given() { sheet.scoped("L", || rigidity(&given.m_p_along)) } else { across };
        let [mut across_stem, along_stem] =
            [across, along].map(|rigidity| Stem::columns(count * rigidity, [height, foot], is_pinned, load));
        if count > 1.0 {
            across_stem.turn = RIGID[1];
        }
        ([across_stem, along_stem], count * across.min(along) / (3.0 * height), foot)
    }

    /// The stems of a bent or of columns, their stiffness in twist, and the depths of their top and foot.
    fn members(&self, seat: f64, leans: bool) -> Option<([Stem; 2], f64, [f64; 2])> {
        match *self.support.row.kind {
            SupportType::SteelBent => {
                let bent = self.gather.need(self.support.bent.ok_or_else(|| self.support.row.bent.cell.gap()));
                let (stems, depths) = bent.map(|bent| self.steel(bent, leans)).unwrap_or_default();
                Some((stems, RIGID[1], depths))
            }
            SupportType::Columns => {
                let (stems, twist, height) = self.concrete();
                Some((stems, twist, [seat, seat + height]))
            }
            _ => None,
        }
    }

    fn substructure(&self, pier: &mut Pier) {
        let (Self { sheet, gather, .. }, row, methods) = (self, &self.support.row, &self.bridge.project.methods);
        let (seat, given) = (gather.cell(&row.load_height), [&row.springs.substructure, &row.model.along]);
        // The members are not needed where the row's own stiffnesses are taken.
        let apart = Describer { gather: Gather::new(sheet), ..*self };
        let members = apart.members(seat, pier.bearings[1] > 0.0).map(|found| apart.gather.solve(|| Ok(found)));
        let takes_own = given.map(|cell| members.is_none() || !methods.takes_computed(cell.is_given()));
        if let Some(Err(blocked)) = members.filter(|_| takes_own != [true; 2]) {
            gather.number(blocked.as_value(NONE));
        }
        let members = members.and_then(Result::ok);
        let (mut stems, twist, [top, foot]) = members.unwrap_or_else(|| {
            let height = if row.substructure.height.is_given() && !row.springs.substructure_height.is_given() {
                &row.substructure.height
            } else {
                &row.springs.substructure_height
            };
            let height = if row.model.foundation.rocking.is_given() { gather.cell(height) } else { 0.0 };
            (Default::default(), RIGID[1], [seat, seat + height])
        });
        for (way, (stem, cell)) in stems.iter_mut().zip(given).enumerate() {
            if members.is_some() && cell.is_given() {
                sheet.scoped(["T", "L"][way], || {
                    let own = if way == 1 && pier.is_integral { stem.sway - stem.lean } else { stem.stiffness(0.0) };
                    let own = sheet.found(
                        ("K_c", "Stiffness of its members, at their top"),
                        Ok(own.max(stem.lean)),
                        KIP_PER_IN,
                        SPRINGS,
                    );
                    let stated = sheet.input("K_g", "That as given", cell);
                    computed::compare(
                        sheet,
                        "K",
                        computed::Compared { given: stated, computed: own },
                        takes_own[way].then_some(Unsafe::High),
                    );
                });
            }
            if takes_own[way] {
                *stem = Stem::plain(gather.cell(cell), 0.0);
            }
        }
        (pier.stems, pier.twist, pier.depths, pier.weight) =
            (Some(stems), twist, [seat, top, foot], gather.cell(&row.model.weight));
    }

    /// Its springs in sliding and rocking, if its row has any.
    fn foundation(&self) -> Option<[[f64; 2]; 2]> {
        let Foundation { across, rocking, along, rocking_along, model } = &self.support.row.model.foundation;
        if [across, rocking, along, rocking_along].iter().all(|cell| !cell.is_given())
            && model.value != Some(FoundationModel::Springs)
        {
            return None;
        }
        let general =
            [self.gather.cell(across), if self.support.is_abutment() { RIGID[1] } else { self.gather.cell(rocking) }];
        Some([general, [along.value.unwrap_or(general[0]), rocking_along.value.unwrap_or(general[1])]])
    }
}

/// `next` is the stiffness of the pier beside an abutment, if it has one.
pub fn describe<'s>(
    sheet: &'s Sheet,
    (bridge, sources): (&Bridge, &Sources<'_, '_>),
    (at, number): (usize, usize),
    next: Option<Value<'s>>,
) -> Described<'s> {
    let (support, tag) = (&bridge.deck.supports[at], format!("S{number}"));
    let (row, of) = (&support.row, Describer { sheet, gather: Gather::new(sheet), bridge, sources, support, at });
    let (gather, is_inner) = (&of.gather, number > 1 && number <= bridge.deck.spans.len());
    sheet.heading(format!("{tag}: {}", *row.id));
    sheet.scoped(&tag.clone(), || {
        let skew = if row.model.skew.is_given() { &row.model.skew } else { &bridge.project.skew };
        let skew = if skew.is_given() {
            sheet.input("psi", "Skew", skew)
        } else {
            sheet.unknown(row.model.skew.cell.gap(), RAD)
        };
        let seats = if is_inner && gather.need(row.seating.needed()) == Some(Seating::Joint) { 2 } else { 1 };
        let mut bearings = [of.bearings_across(), of.bearings_along()];
        let is_joint = !support.is_abutment() && row.seating.value == Some(Seating::Joint);
        let is_one_sided = is_joint
            && bearings[1] > 0.0
            && support.isolator.is_none()
            && (!row.model.bearings_along.is_given() || row.model.fixed_side.is_given());
        let mut side = if is_one_sided { gather.need(row.model.fixed_side.needed()) } else { None };
        // A pier at the end of the model has only one of its spans.
        if !is_inner && side.take() == Some(if number == 1 { FixedSide::Back } else { FixedSide::Ahead }) {
            bearings[1] = 0.0;
        }
        let mut pier = Pier {
            skew: gather.number(skew),
            twist: RIGID[1],
            is_integral: support.is_integral(),
            series: [of.cross_frames(seats), 0.0],
            holds: [side != Some(FixedSide::Ahead), side != Some(FixedSide::Back)],
            seats,
            bearings,
            ..Pier::default()
        };
        let springs = of.foundation();
        let is_rigid = springs.is_none() || row.model.foundation.model.value == Some(FoundationModel::Rigid);
        pier.foundation = springs.filter(|_| !is_rigid).unwrap_or([RIGID; 2]);
        let mut keys =
            bridge.deck.keys.iter().filter(|key| key.support == Some(at) && key.row.acts() == Direction::Across);
        let breaks = of.has_keys(Direction::Across) && keys.all(|key| key.row.is_fuse());
        let nominal = next.filter(|_| breaks);
        if support.is_abutment() {
            pier.depths = [gather.cell(&row.load_height); 3];
            let slides = |way: usize| 1.0 / pier.foundation[way][0];
            pier.series = [
                nominal.map_or_else(
                    || pier.series[0] + slides(0) + 1.0 / gather.cell(&row.springs.substructure),
                    |next| 1.0 / gather.number(abutments::nominal(sheet, next)),
                ),
                if bearings[1] > 0.0 { slides(1) + 1.0 / gather.cell(&row.model.along) } else { 0.0 },
            ];
            pier.bearings[0] = if nominal.is_some() { RIGID[0] } else { bearings[0] };
            let wall = &row.model.backwall;
            let has_backfill = [&wall.width, &wall.height, &wall.gap].iter().any(|cell| cell.is_given());
            pier.backfill = has_backfill.then(|| abutments::backfill(sheet, wall).map(|value| gather.number(value)));
        } else {
            of.substructure(&mut pier);
        }

        let ready = gather.solve(|| Ok(()));
        let found = |names, number: f64, unit| sheet.found(names, ready.map(|()| number), unit, SPRINGS);
        let ground = |[slide, rock]: [f64; 2]| 1.0 / slide + real::squared(pier.depths[2]) / rock;
        // The deck keeps an integral cap from turning along the bridge.
        let along = |stem: Stem| if pier.is_integral { stem.sway - stem.lean } else { stem.stiffness(pier.depths[1]) };
        let own = pier.stems.map(|stems| [stems[0].stiffness(pier.depths[1]), along(stems[1])]);
        let rest = [0, 1].map(|way| {
            let of_bearings = if pier.bearings[way] < RIGID[0] { 1.0 / pier.bearings[way] } else { 0.0 };
            pier.series[way] + of_bearings + if own.is_some() && !is_rigid { ground(pier.foundation[way]) } else { 0.0 }
        });
        let stiffness = [("K_T", "Stiffness at the deck, across the bridge"), ("K_L", "That along the bridge")];
        let stiffness = [0, 1].map(|way| {
            let whole = 1.0 / (rest[way] + own.map_or(0.0, |own| 1.0 / own[way]));
            (pier.bearings[way] > 0.0 || ready.is_err()).then(|| found(stiffness[way], whole, KIP_PER_IN))
        });
        if stiffness[1].is_none() {
            sheet.note("Its bearings slide along the bridge.");
        } else if support.isolator.is_some() {
            sheet.note("Its isolators are in series with those.");
        }
        let adds_much = own.zip(springs).is_some_and(|(own, springs)| {
            let names = [("r_fT", "The foundation's flexibility over the pier's"), ("r_fL", "That along the bridge")];
            rules::foundation(
                sheet,
                &row.id,
                [0, 1].map(|way| found(names[way], (own[way] * ground(springs[way])).max(0.0), NONE)),
                !is_rigid,
            )
        });
        let names = [("f_sT", "Flexibility in series with its frame"), ("f_sL", "The same along the bridge")];
        let rest = sheet.quietly(|| {
            [0, 1].map(|way| found(names[way], if rest[way].is_finite() { rest[way] } else { 0.0 }, IN_PER_KIP))
        });
        Described { pier, tag, skew, stiffness, rest, breaks, foundation: [adds_much, is_rigid] }
    })
}
