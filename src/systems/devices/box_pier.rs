//! A single-column pier of four stiffened walls.

use crate::calc::Sheet;
use crate::model::{BoxPier, Project};
use crate::provisions::handbook::{pier, walls};
use crate::provisions::sdssb::displacements::{self, Target};
use crate::provisions::sdssb::materials;

pub fn evaluate(sheet: &Sheet, project: &Project, BoxPier { row, material, stiffener_material }: &BoxPier) {
    sheet.heading(format!("Steel: {}", material.name()));
    let steel = materials::steel(sheet, material);
    materials::ductile(sheet, material, steel.f_y, false);
    sheet.heading("The stiffeners");
    let of_stiffeners = sheet.scoped("l", || {
        sheet.quietly(|| materials::named(sheet, stiffener_material.as_ref(), &row.stiffener_material.cell))
    });
    let plating = walls::Plating::of(sheet, row, steel, of_stiffeners);
    sheet.heading("The walls of width b");
    let flange =
        plating.wall(sheet, "wall b", sheet.input("b", "Width", &row.b), sheet.input("n", "Panels", &row.panels));
    let is_alike = row.d.is_given() && (row.d.value, row.side_panels.value) == (row.b.value, row.panels.value);
    sheet.heading("The walls of width d");
    let side = if is_alike {
        sheet.note("They are like the other two.");
        flange
    } else {
        let sizes = [sheet.input("d", "Width", &row.d), sheet.input("n_d", "Panels", &row.side_panels)];
        sheet.scoped("d", || plating.wall(sheet, "wall d", sizes[0], sizes[1]))
    };
    plating.gradient(sheet, row, &side);
    pier::check(sheet, row, (&plating, [flange, side]), project);

    sheet.heading("Displacement and ductility");
    sheet.ask(crate::provisions::questions::PIER_DIRECTIONS);
    let demand = displacements::demand(sheet, project, &row.movement, displacements::DemandSources::default());
    let mu = displacements::of_row(sheet, project, &row.movement, demand, None, true).mu;
    displacements::target(sheet, None, mu, Target::SingleColumn);
    displacements::significant_damage(sheet, mu);
}
