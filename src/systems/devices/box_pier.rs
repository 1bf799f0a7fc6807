//! A single-column pier of four stiffened walls.

use crate::calc::Sheet;
use crate::model::{BoxPier, BoxPierRow, Project};
use crate::provisions::handbook::pier::{self, BoxWalls};
use crate::provisions::handbook::walls::{PierSteels, Plating, WallLayout};
use crate::provisions::questions;
use crate::provisions::sdssb::displacements::{self, DemandSources, Target};
use crate::provisions::sdssb::materials;

fn check_walls<'s>(sheet: &'s Sheet, row: &BoxPierRow, plating: &Plating<'s>) -> BoxWalls<'s> {
    sheet.heading("The walls of width b");
    let layout = WallLayout {
        name: "wall b",
        width: sheet.input("b", "Width of a wall b", &row.b),
        panels: sheet.input("n", "Number of panels across a wall b", &row.panels),
    };
    let b = plating.check_wall(sheet, layout);

    sheet.heading("The walls of width d");
    if row.d.is_given() && row.d.value == row.b.value && row.side_panels.value == row.panels.value {
        sheet.note("The walls of width d are like the walls of width b.");
        return BoxWalls { b, d: b };
    }
    let layout = WallLayout {
        name: "wall d",
        width: sheet.input("d", "Width of a wall d", &row.d),
        panels: sheet.input("n_d", "Number of panels across a wall d", &row.side_panels),
    };
    BoxWalls { b, d: sheet.scoped("d", || plating.check_wall(sheet, layout)) }
}

pub fn evaluate(sheet: &Sheet, project: &Project, box_pier: &BoxPier) {
    let BoxPier { row, material, stiffener_material } = box_pier;
    sheet.heading(format!("Steel: {}", material.name()));
    let wall_steel = materials::steel(sheet, material);
    materials::ductile(sheet, material, wall_steel.f_y, false);
    sheet.heading("The stiffeners");
    let stiffener_steel = sheet.scoped("l", || {
        sheet.quietly(|| materials::named(sheet, stiffener_material.as_ref(), &row.stiffener_material.cell))
    });
    let plating = Plating::of(sheet, row, PierSteels { walls: wall_steel, stiffeners: stiffener_steel });
    let walls = check_walls(sheet, row, &plating);
    plating.check_gradient(sheet, row, &walls.d);
    pier::check(sheet, project, row, &plating, walls);

    sheet.heading("Displacement and ductility");
    sheet.ask(questions::PIER_DIRECTIONS);
    let demand = displacements::demand(sheet, project, &row.movement, DemandSources::default());
    let mu = displacements::of_row(sheet, project, &row.movement, demand, None, true).mu;
    displacements::target(sheet, None, mu, Target::SingleColumn);
    displacements::significant_damage(sheet, mu);
}
