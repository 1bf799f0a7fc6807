//! A bent of concrete-filled tubes with buckling-restrained braces as its fuses.

use crate::calc::unit::{IN, KIP, KIP_PER_IN, NONE, RAD};
use crate::calc::{Carried, Gap, Rule, Sheet, Value, least};
use crate::documents::sdssb;
use crate::model::{Anchorage, Brace, BraceEnd, Bridge, FuseBent, FuseLayout, Mark, Shaken};
use crate::provisions::fuses::braces::{self, Hardened};
use crate::provisions::fuses::sizing::{self, Fuse, Geometry};
use crate::provisions::fuses::tube::{self, Tube};
use crate::provisions::fuses::{columns, loads, system};
use crate::provisions::sdssb::{displacements, slenderness, width_thickness};
use crate::provisions::spectrum::Spectrum;
use crate::provisions::{questions, readings};
use crate::systems::analysis::{self, Bilinear, Fused};
use crate::systems::frames::brace::Stiffness;
use crate::systems::frames::places::{Place, Sway};
use crate::systems::frames::{DuctileMembers, MarkUses, Mount, Places, carry_forces};

const BRACE: Rule = Rule::new("fuse-brace", "The brace that is provided", sdssb("5.4.1"));
const CONNECTIONS: Rule = Rule::new("fuse-connections", "Connections", sdssb("5.4.2"));

/// What a bent passes to its connections.
pub struct Braces {
    pub forces: Hardened<Carried>,
    pub theta: Carried,
}

pub fn open<'s>(sheet: &'s Sheet, bent: &FuseBent, uses: &mut MarkUses<'_>) -> Geometry<'s> {
    sheet.heading("Layout");
    let geometry = sizing::geometry(sheet, &bent.row);
    if let Some(at) = bent.brb {
        let mount = Mount {
            name: bent.row.id.value.clone(),
            length: sheet.export(geometry.length, IN),
            theta: sheet.export(geometry.theta, RAD),
            has_apex: geometry.layout == FuseLayout::Chevron,
            is_upright: false,
        };
        uses.mount(Mark::Brace(Brace::Restrained(at)), mount);
    }
    geometry
}

fn provided<'s>(
    sheet: &'s Sheet,
    (bridge, members): (&Bridge, &DuctileMembers<'_>),
    at: usize,
    geometry: Geometry<'s>,
    [e, strain]: [Value<'s>; 2],
) -> Fuse<'s> {
    let (row, delivery) = (&bridge.brbs[at].row, members.brace(Brace::Restrained(at)));
    sheet.heading(format!("The brace that is provided: {}", delivery.id));
    sheet.rely_on(readings::PROVIDED_FUSE);
    let Some(Stiffness::Tested { axial, p_ye }) = delivery.geometry.as_ref().map(|geometry| &geometry.stiffness) else {
        unreachable!("a restrained brace that is mounted has a tested stiffness")
    };
    let core = [
        sheet.input("A_sc", "Area of its core", &row.area),
        sheet.input("L_sc", "Length of its core", &row.core_length),
    ];
    let axial = sheet.carry("k", "Axial stiffness of the whole brace", axial);
    let stiffness = braces::stiffness(sheet, geometry, e, core, axial);
    let yield_force = sheet.carry("P_ye", "Yield force of the core", p_ye);
    Fuse { stiffness, yield_force, at_limit: braces::reach(sheet, geometry, strain, core[1]) }
}

/// What SDSSB asks of a capacity-protected column, besides its strength.
fn protect<'s>(sheet: &'s Sheet, tube: &Tube<'s>) {
    sheet.heading("The columns as capacity-protected members");
    sheet.ask(questions::STRUCTURAL_STEEL);
    width_thickness::filled_tube(sheet, width_thickness::LonePlate { ratio: tube.wall, e: tube.e, f_y: tube.f_y });
    let slenderness = sheet.step("KL_r", "Slenderness, on the shell alone", tube.slenderness, NONE, sdssb("4.3"));
    slenderness::protected_column(sheet, slenderness::ColumnSteel { e: tube.e, f_y: tube.f_y }, slenderness);
}

fn connected(sheet: &Sheet, bridge: &Bridge, (bent, at): (&FuseBent, usize)) {
    let rows: Vec<_> = bridge.devices.fuse_connections.iter().filter(|one| one.to == Some(at)).collect();
    let meets_a_column = bent.row.eccentricity.value > Some(0.0) || bent.row.tiers.value > Some(1.0);
    let lacks = |location| rows.iter().all(|one| *one.location != location);
    let (check, gap) =
        (sheet.check(CONNECTIONS), Gap::Input { table: "fuse_connections", column: "bent", row: "".into() });
    if lacks(BraceEnd::End) {
        check.noting("It needs a row for the end of a brace.").lacks(gap);
    } else if meets_a_column && rows.iter().all(|one| *one.kind != Anchorage::Shell) {
        check.noting("A brace ends on a column, so it needs a row for the shell.").lacks(gap);
    } else if *bent.row.layout == FuseLayout::Chevron && lacks(BraceEnd::Apex) {
        check.noting("It needs a row for the apex.").lacks(gap);
    } else {
        let ids: Vec<&str> = rows.iter().map(|one| &**one.id).collect();
        check.finds(true, format!("Its connections are worked as {}.", ids.join(", ")));
    }
}

pub fn close<'s>(
    sheet: &'s Sheet,
    bridge: &'s Bridge,
    (bent, at): (&FuseBent, usize),
    geometry: Geometry<'s>,
    members: &DuctileMembers<'_>,
    places: &mut Places,
) -> (Braces, Option<Fused>) {
    let row = &bent.row;
    let tube = tube::strengths(sheet, row, geometry.h);
    protect(sheet, &tube);
    let point = analysis::yield_point(sheet, &bridge.project, row);
    let bare = sizing::bare(sheet, row, (geometry, &tube), point, Spectrum::of(sheet, &bridge.project));
    let core = [tube.e, sheet.input("epsilon_bm", "Limit on the strain of a core", &row.core_strain)];
    let (sized, area) = sizing::size(sheet, row, (geometry, bare), core);
    let fuse = match bent.brb {
        Some(brb) => provided(sheet, (bridge, members), brb, geometry, core),
        None if area.known().is_some() => {
            sheet.check(sizing::SOLUTION).finds(true, "The rest of this sheet is for the brace that is sized.");
            sized
        }
        None => {
            sheet.check(sizing::SOLUTION).blocked_by(area);
            sized
        }
    };
    let system = system::evaluate(sheet, &bridge.project, geometry, bare, fuse);
    sizing::with_magnification(sheet, (geometry, bare), system.mu);
    let of_report = braces::hardened(sheet, row, fuse.yield_force);
    let tested = bent.brb.and_then(|at| carry_forces(sheet, members.brace(Brace::Restrained(at))));
    let forces = braces::for_design(sheet, geometry.layout, of_report, tested);
    let v_hs = system::pushover(sheet, geometry, (bare, fuse, system), of_report);
    let pushed =
        bridge.project.methods.pushes().then(|| analysis::fuse_bent(sheet, bridge, members, bent).displacement());
    pushed.into_iter().for_each(|limit| displacements::capacity(sheet, Some("by fibers"), system.demand, limit));
    let is_shaken =
        bridge.studies.oscillators.iter().any(|one| matches!(one.bent, Some(Shaken::Fuse(shaken)) if shaken == at));
    let fused = is_shaken.then(|| {
        let spring = |stiffness, strength, hardening: Option<Value<'s>>| Bilinear {
            stiffness: sheet.export(stiffness, KIP_PER_IN),
            strength: sheet.export(strength, KIP),
            hardening: hardening.map(|ratio| sheet.export(ratio, NONE)),
        };
        let frame = spring(bare.stiffness, system.v_yf, None);
        let fuses = spring(fuse.stiffness, system.v_ys, Some(system.hardening(fuse, v_hs)));
        let capacity = least(bare.at_yield, [fuse.at_limit].into_iter().chain(pushed));
        Fused {
            frame,
            fuses,
            capacity: sheet
                .export(sheet.step("Delta_Ch", "The least of its limits on sway", capacity, IN, sdssb("2.6.1")), IN),
        }
    });
    let mut connections = bridge.devices.fuse_connections.iter().filter(|one| one.to == Some(at));
    columns::check(
        sheet,
        (bent, connections.any(|one| *one.kind == Anchorage::Shell)),
        (geometry, &tube),
        bare.m_y,
        forces,
    );
    loads::check(sheet, bent, &tube);

    sheet.heading("Load path");
    match bent.brb {
        Some(brb) => {
            sheet.check(BRACE).finds(true, format!("It is worked as {}.", *bridge.brbs[brb].row.id));
            let tier = braces::tier_sway(sheet, geometry, system.demand);
            places.brbs[brb].push(Place { name: row.id.to_string(), demands: Sway::of(sheet.export(tier, IN)) });
        }
        None => {
            sheet.check(BRACE).noting("Choose a brace, describe it in `brbs`, and name it.").lacks(row.brb.cell.gap())
        }
    }
    connected(sheet, bridge, (bent, at));
    sheet.ask(questions::BRB_GRAVITY);
    sheet.ask(questions::FUSE_MODEL);
    if geometry.layout != FuseLayout::Box {
        sheet.ask(questions::OTHER_DIRECTION);
    }
    sheet.ask_about(questions::DEVICE_LOAD_PATH, forces.compression + forces.tension);
    let export = |force| sheet.export(force, KIP);
    let braces = Braces {
        forces: Hardened {
            compression: export(forces.compression),
            tension: export(forces.tension),
            excess: forces.excess.map(|both| both.map(export)),
        },
        theta: sheet.export(geometry.theta, RAD),
    };
    (braces, fused)
}
