//! What every steel bent has: its grid of members, and its place under the bridge.

use super::places::{EndColumns, OnBent, Place, Places, Plane, greatest};
use super::{DuctileMembers, beam, braced_bent, moment_bent, sway};
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Carried, Gap, Rule, Sheet, Value, max, method, sum};
use crate::documents::sdssb;
use crate::model::declare::Options;
use crate::model::{Bent, Bridge, Direction, Layout, LoadEntry, Panel, System};
use crate::provisions::handbook::r_factor;
use crate::provisions::sdssb::girders::substructures;
use crate::provisions::sdssb::modeling;
use crate::provisions::statics::frame::{self, bay_name, line_name};
use crate::provisions::{basis, questions};
use crate::systems::analysis::{Demands, Modeled};

const MEMBERS: Rule = Rule::new("bent-members", "Members of the bent", sdssb("2.6.2"));
const SUPPORT: Rule = Rule::new("bent-support", "Place under the bridge", sdssb("4.1"));

/// What a bent passes to its supports.
#[derive(Clone)]
pub struct Delivered {
    /// The most that a ductile one can put on the superstructure, if a support needs it.
    pub shear: Option<Carried>,
    pub displacement: Option<Carried>,
}

pub struct AnalyzedBent<'s> {
    pub delivered: Delivered,
    /// Of a moment frame: the columns' moments at each joint.
    joints: Vec<Vec<Value<'s>>>,
}

/// The sizes of a bent, on its sheet.
pub struct Grid<'s> {
    pub widths: Vec<Value<'s>>,
    pub heights: Vec<Value<'s>>,
    pub load_height: Value<'s>,
    pub load_at_columns: bool,
    pub plane: Plane,
    /// On the `handbook` basis, the force that R leaves.
    pub design: Option<Value<'s>>,
    /// That R.
    pub r: Option<Value<'s>>,
}

fn no_panels() -> Gap {
    Gap::Input { table: "panels", column: "bent", row: "".into() }
}

/// An elastic bent is taken only as far as its displacements, since its force comes from its support.
pub fn open<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    at: usize,
    members: &DuctileMembers<'_>,
    modeled: &Modeled<'s>,
    demands: Option<&Demands>,
    places: &mut Places,
) -> AnalyzedBent<'s> {
    let bent = &bridge.bents[at];
    let (displacement, sway) = sway::of_bent(sheet, bridge, (bent, at), (modeled, demands)).unzip();
    let supports: Vec<&str> =
        bridge.deck.supports.iter().filter(|support| support.stands_on(at)).map(|support| &**support.row.id).collect();
    let reduced = basis::is_handbook(sheet).then(|| r_factor::reduce(sheet, &bridge.project, &bent.row));
    sheet.heading("Layout");
    if !supports.is_empty() {
        sheet.check(SUPPORT).finds(true, format!("It is the substructure of {}.", supports.join(", ")));
    } else if bridge.project.is_whole_bridge() {
        sheet.check(SUPPORT).lacks(Gap::Input { table: "supports", column: "bent", row: "".into() });
    }
    let mut opened = AnalyzedBent { delivered: Delivered { shear: None, displacement }, joints: Vec::new() };
    let Some(sway) = sway.flatten() else { return opened };
    let shear = match grid(sheet, bridge, bent) {
        None => Some(sheet.unknown(no_panels(), KIP)),
        Some(grid) => {
            if reduced.is_none() {
                modeling::lean(sheet, sum(sheet, grid.heights.iter().copied()));
            }
            let grid =
                Grid { design: reduced.map(|reduced| reduced.force), r: reduced.map(|reduced| reduced.r), ..grid };
            if *bent.row.system == System::Mf {
                let (shear, joints) = moment_bent::evaluate(sheet, bridge, bent, grid, members, places);
                opened.joints = joints;
                Some(shear)
            } else {
                let analyses = braced_bent::ductile(sheet, bridge, (bent, grid), (members, &sway), places);
                (!supports.is_empty() || reduced.is_some()).then(|| {
                    sheet.heading("Force on the superstructure");
                    analyses.top_shear()
                })
            }
        }
    };
    reduced.zip(shear).into_iter().for_each(|(reduced, shear)| reduced.conclude(sheet, shear));
    opened.delivered.shear = shear.map(|shear| sheet.export(shear, KIP));
    opened
}

/// `forces` are those of the supports that name it.
pub fn elastic(
    sheet: &Sheet,
    bridge: &Bridge,
    bent: &Bent,
    members: &DuctileMembers<'_>,
    forces: &[Place<OnBent>],
    places: &mut Places,
) {
    let Some(grid) = grid(sheet, bridge, bent) else { return };
    sheet.heading("Lateral force");
    let (given, cite) = (&bent.row.lateral_force, sdssb("2.6.2"));
    let carried = greatest(sheet, "V_s", "Force from the superstructure", KIP, cite, forces, |one| Some(&one.force));
    let stated = (given.is_given() || carried.is_none()).then(|| sheet.input("V_g", "Force as given", given));
    if given.is_given() {
        sheet.ask(questions::GIVEN_FORCE);
    }
    let shear = carried.into_iter().chain(stated).reduce(max).expect("it has one or the other");
    let shear = sheet.step("V_u", "Force on the bent", shear, KIP, cite);
    let moment =
        greatest(sheet, "M_P", "Moment of the displaced deck", KIP_IN, cite, forces, |one| one.moment.as_ref());
    let load_height =
        moment.map_or(grid.load_height, |moment| substructures::raised(sheet, [shear, grid.load_height], moment));
    braced_bent::elastic(sheet, bridge, (bent, Grid { load_height, ..grid }), (members, shear), places);
}

impl<'s> AnalyzedBent<'s> {
    pub fn close(&self, sheet: &'s Sheet, bent: &Bent, beams: &[beam::FinishedBeam]) {
        moment_bent::moment_ratios(sheet, bent, &self.joints, beams);
    }
}

/// The column on a line in a tier. Either of the panels beside it may name it.
pub fn column(tier: &[Panel], line: usize) -> Result<usize, Gap> {
    let (before, after) = (line.checked_sub(1).map(|bay| &tier[bay]), tier.get(line));
    let named = after.and_then(|panel| panel.columns[0]).or(before.and_then(|panel| panel.columns[1]));
    named.ok_or_else(|| {
        after.map_or_else(|| tier[line - 1].row.right_column.cell.gap(), |panel| panel.row.left_column.cell.gap())
    })
}

/// At each end of the beam at a level, the columns below and above the joint.
pub fn columns_at(bent: &Bent, level: usize, bay: usize) -> EndColumns {
    let at_joint = bent.tiers.iter().take(level + 1).skip(level.saturating_sub(1));
    let on_line = |line| at_joint.clone().map(|tier| column(tier, line)).collect();
    EndColumns { left: on_line(bay), right: on_line(bay + 1) }
}

/// Describes the bent, and checks that every member of it is named.
fn grid<'s>(sheet: &'s Sheet, bridge: &Bridge, bent: &Bent) -> Option<Grid<'s>> {
    if bent.tiers.is_empty() {
        sheet.check(MEMBERS).lacks(no_panels());
        return None;
    }
    let mut unnamed = Vec::new();
    sheet.note("Column lines are lettered from the left and tiers are numbered from the base. Beam AB1 is at the top of panel AB1.");
    for (tier, level) in bent.tiers.iter().zip(1..) {
        let describe = |(bay, panel): (usize, &Panel)| {
            let brace = panel.brace.map(|brace| format!(" of {}", bridge.brace_id(brace))).unwrap_or_default();
            format!("{}: {}{brace}.", bay_name(level, bay), panel.layout().name())
        };
        sheet.note(tier.iter().enumerate().map(describe).collect::<Vec<_>>().join(" "));
        for panel @ Panel { row, .. } in tier {
            let braced = panel.layout() != Layout::Open;
            unnamed.extend((braced && panel.brace.is_none()).then(|| row.brace.cell.gap()));
            unnamed.extend(
                (braced && *bent.row.system == System::Ebf && panel.link.is_none()).then(|| row.link.cell.gap()),
            );
            unnamed.extend([&row.width, &row.height].into_iter().filter_map(|size| size.needed().err()));
            unnamed.extend(panel.beam.is_none().then(|| row.beam.cell.gap()));
        }
        unnamed.extend((0..=tier.len()).filter_map(|line| column(tier, line).err()));
    }
    match unnamed.into_iter().map(|gap| sheet.unknown(gap, KIP)).reduce(|all, one| all + one) {
        Some(unknown) => sheet.check(MEMBERS).blocked_by(unknown),
        None => sheet.check(MEMBERS).finds(true, "Every member is named, and has a sheet of its own."),
    }
    let size = |name, label: String, suffix: String, given| sheet.scoped(&suffix, || sheet.input(name, label, given));
    let lines = |bay| format!("{}{}", line_name(bay), line_name(bay + 1));
    let width =
        |bay: usize| size("W", format!("Width of bay {}", lines(bay)), lines(bay), &bent.tiers[0][bay].row.width);
    let height = |tier: usize| {
        size("H", format!("Height of tier {}", tier + 1), format!("T{}", tier + 1), &bent.tiers[tier][0].row.height)
    };
    let widths = (0..bent.tiers[0].len()).map(width).collect();
    let heights: Vec<Value<'s>> = (0..bent.tiers.len()).map(height).collect();
    let whole = (heights.len() > 1).then(|| sheet.export(frame::height(sheet, &heights, method("Geometry")), IN));
    Some(Grid {
        widths,
        heights,
        plane: Plane {
            direction: if bridge.runs_along(bent) { Direction::Along } else { Direction::Across },
            height: whole,
        },
        design: None,
        r: None,
        load_height: sheet.input("h_L", "Height of the load above the cap", &bent.row.load_height),
        load_at_columns: bent.row.load_entry.value == Some(LoadEntry::Columns),
    })
}
