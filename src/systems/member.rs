//! Puts a member's section and steel on a sheet.

use crate::calc::{Anchor, Sheet};
use crate::catalog::welded::{self, Plates};
use crate::catalog::{Section, Stiffeners, Wall, rolled};
use crate::model::{Material, Member, Number, SectionRow, SectionType, Stock};
use crate::provisions::sdssb::laced;
use crate::provisions::{Bar, Steel, basis, elements, readings};

/// A member's cross section goes under this heading, whose subject is the section's name.
pub const SECTION: Anchor = Anchor::new("Section:");

/// The section and the steel of a member, in a few words.
pub fn describe<R>(member: &Member<R>) -> String {
    [member.stock.name(), ", ", member.material.name()].concat()
}

/// Puts a section on a sheet. Only a laced section needs its `steel`.
pub fn section<'s>(
    sheet: &'s Sheet,
    stock: &Stock,
    material: &Material,
    steel: impl FnOnce() -> Steel<'s>,
) -> Section<'s> {
    match stock {
        Stock::Catalog(shape) if material.grade().is_some_and(|grade| grade.whole_wall) => {
            sheet.rely_on(readings::WHOLE_WALL);
            rolled(sheet, shape, Wall::Nominal)
        }
        Stock::Catalog(shape) => rolled(sheet, shape, Wall::Tabulated),
        Stock::Laced(laced) => laced::section(sheet, laced, steel()),
        Stock::Welded(row) => {
            if material.grade().is_some() {
                sheet.rely_on(readings::PLATE_RATIOS);
            }
            of_plates(sheet, row)
        }
    }
}

fn of_plates<'s>(sheet: &'s Sheet, row: &SectionRow) -> Section<'s> {
    if *row.kind == SectionType::Pipe {
        return welded::pipe(
            sheet,
            sheet.input("D", "Outside diameter", &row.d),
            sheet.input("t", "Wall thickness", &row.tw),
        );
    }
    let plates = Plates {
        d: sheet.input("d", "Depth", &row.d),
        b_f: sheet.input("b_f", "Flange width", &row.bf),
        t_f: sheet.input("t_f", "Flange thickness", &row.tf),
        t_w: sheet.input("t_w", "Web thickness", &row.tw),
    };
    if *row.kind == SectionType::Box {
        return welded::box_section(sheet, plates, stiffeners(sheet, row));
    }
    if row.has_equal_flanges() {
        return welded::i_section(sheet, plates);
    }
    let b_2 = if row.bf2.is_given() { sheet.input("b_f2", "Bottom flange width", &row.bf2) } else { plates.b_f };
    let t_2 = if row.tf2.is_given() { sheet.input("t_f2", "Bottom flange thickness", &row.tf2) } else { plates.t_f };
    welded::unequal_i_section(sheet, plates, b_2, t_2)
}

/// The longitudinal stiffeners of a box, if it has any.
fn stiffeners<'s>(sheet: &'s Sheet, row: &SectionRow) -> Option<Stiffeners<'s>> {
    let count =
        |name, label, cell: &Number| if cell.value > Some(0.0) { Some(sheet.input(name, label, cell)) } else { None };
    let on_flange = count("n_sf", "Number of stiffeners on a flange", &row.flange_stiffeners);
    let on_web = count("n_sw", "Number of stiffeners on a web", &row.web_stiffeners);
    if on_flange.is_none() && on_web.is_none() {
        return None;
    }
    Some(Stiffeners {
        on_flange,
        on_web,
        b: sheet.input("b_ls", "Width of a stiffener", &row.stiffener_width),
        t: sheet.input("t_ls", "Thickness of a stiffener", &row.stiffener_thickness),
    })
}

/// The section and the steel, under their headings. `admit` checks the steel for the member's class.
pub fn bar<'s, R>(sheet: &'s Sheet, member: &Member<R>, admit: impl FnOnce(&Steel<'s>)) -> Bar<'s> {
    made_of(sheet, &member.stock, &member.material, admit)
}

pub fn made_of<'s>(sheet: &'s Sheet, stock: &Stock, material: &Material, admit: impl FnOnce(&Steel<'s>)) -> Bar<'s> {
    if matches!(stock, Stock::Laced(_)) {
        // The properties of a laced section depend on its steel, so the steel comes first.
        let steel = admitted_steel(sheet, material, admit);
        sheet.heading(SECTION.of(stock.name()));
        let section = section(sheet, stock, material, || steel);
        return Bar { section, elements: elements::of(sheet, &section), steel };
    }
    sheet.heading(SECTION.of(stock.name()));
    let section = section(sheet, stock, material, || unreachable!("only a laced section needs its steel"));
    let elements = elements::of(sheet, &section);
    Bar { section, elements, steel: admitted_steel(sheet, material, admit) }
}

fn admitted_steel<'s>(sheet: &'s Sheet, material: &Material, admit: impl FnOnce(&Steel<'s>)) -> Steel<'s> {
    sheet.heading(format!("Steel: {}", material.name()));
    let steel = basis::steel(sheet, material);
    admit(&steel);
    steel
}

/// The section and the steel of a member that has a sheet of its own. The steps take a subscript, and are printed only
/// as far as this sheet uses them.
pub fn borrowed<'s>(sheet: &'s Sheet, suffix: &str, stock: &Stock, material: &Material) -> Bar<'s> {
    sheet.scoped(suffix, || {
        sheet.quietly(|| {
            let steel = basis::steel(sheet, material);
            Bar { section: section(sheet, stock, material, || steel), steel, elements: Vec::new() }
        })
    })
}
