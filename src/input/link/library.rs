//! Sections and steels by name: the project's own, in front of the catalog.

use std::sync::Arc;

use super::index::{Index, MOST_SUGGESTIONS, refuse_repeats};
use super::sections;
use crate::catalog::historic::{self, Found};
use crate::catalog::steels::{OldSteel, Product};
use crate::catalog::{shapes, steels};
use crate::input::contents::Tables;
use crate::input::fault::{Faults, did_you_mean, quoted};
use crate::model::declare::Schedule;
use crate::model::{Cell, Laced, LacedRow, Material, MaterialRow, SectionRow, Stock};

pub struct Library {
    sections: Index<Arc<SectionRow>>,
    laced: Index<Arc<Laced>>,
    materials: Index<Arc<MaterialRow>>,
    /// The rows of `materials` that complete an old steel.
    old: Vec<(&'static OldSteel, Arc<MaterialRow>)>,
}

impl Library {
    pub fn read(tables: &Tables, faults: &mut Faults) -> Self {
        let materials: Vec<Arc<MaterialRow>> = tables.rows(faults).into_iter().map(Arc::new).collect();
        let before = faults.errors.len();
        let sections: Vec<Arc<SectionRow>> = tables.rows(faults).into_iter().map(Arc::new).collect();
        let all_read = faults.errors.len() == before;
        refuse_repeats(tables, &[MaterialRow::table()], &[], faults);
        refuse_repeats(tables, &[SectionRow::table(), LacedRow::table()], &[], faults);
        sections.iter().for_each(|row| sections::check_welded(row, all_read, faults));
        let laced = tables.rows(faults).into_iter().filter_map(|row| sections::laced(row, faults));
        let laced = Index::new::<LacedRow>(tables, laced.map(|laced| (laced.row.name.clone(), Arc::new(laced))));
        let mut old: Vec<(&OldSteel, Arc<MaterialRow>)> = Vec::new();
        for row in &materials {
            let steel = steels::find_old(&row.name);
            check_material(row, steel, faults);
            let Some(steel) = steel else { continue };
            match old.iter().find(|(known, _)| known.name == steel.name) {
                Some((_, first)) if *first.name != *row.name => {
                    let cause =
                        format!("{} is the same steel as the row at {}", quoted(&row.name), first.name.cell.origin());
                    faults.at(&row.name.cell, cause, "Keep one row, or give one another name.");
                }
                Some(_) => {}
                None => old.push((steel, row.clone())),
            }
        }
        Self {
            sections: Index::new::<SectionRow>(tables, sections.into_iter().map(|row| (row.name.clone(), row))),
            materials: Index::new::<MaterialRow>(tables, materials.into_iter().map(|row| (row.name.clone(), row))),
            laced,
            old,
        }
    }

    pub fn stock(&self, name: &str, cell: &Cell, faults: &mut Faults) -> Option<Stock> {
        if let Some(own) = self.sections.get(name) {
            return own.map(Stock::Welded);
        }
        if let Some(own) = self.laced.get(name) {
            return own.map(Stock::Laced);
        }
        let (cause, fix) = match shapes::find(name).map_or_else(|| historic::find(name), Found::One) {
            Found::One(shape) => return Some(Stock::Catalog(shape)),
            Found::Several(shapes) => {
                let describe = |shape: &&shapes::Shape| {
                    format!("{} with d = {}, bf = {} and tw = {} in.", quoted(&shape.name), shape.d, shape.b, shape.tw)
                };
                let list: Vec<String> = shapes.iter().map(describe).collect();
                ("does not say which edition's shape is meant", format!("Write one of: {}", list.join("; ")))
            }
            Found::None if self.sections.hidden || self.laced.hidden => return None,
            Found::None => {
                let listed = || (faults.errors.len() <= MOST_SUGGESTIONS).then(|| shapes::suggest(name))?;
                let hint = did_you_mean(
                    self.sections.suggest(name, faults).or(self.laced.suggest(name, faults)).or_else(listed),
                );
                ("is not a known section", format!("{hint}Name an AISC shape, or define it in `sections`."))
            }
        };
        faults.at(cell, format!("{} {cause}", quoted(name)), fix);
        None
    }

    /// `product` is unknown where the section is.
    pub fn material(&self, name: &str, cell: &Cell, product: Option<Product>, faults: &mut Faults) -> Option<Material> {
        let Some(grade) = steels::find(name) else {
            if let Some(steel) = steels::find_old(name) {
                let row = self.old.iter().find(|(known, _)| known.name == steel.name);
                return Some(Material::Old(steel, row.map(|(_, row)| row.clone())));
            }
            if !self.materials.has(name) {
                let hint = did_you_mean(self.materials.suggest(name, faults).or_else(|| steels::suggest(name)));
                let fix = format!("{hint}Name a steel of SDSSB Table 2.4-1, or define it in `materials`.");
                faults.at(cell, format!("{} is not a known steel", quoted(name)), fix);
            }
            return self.materials.get(name)?.map(Material::Own);
        };
        let product = product?;
        let strengths = grade.strengths(product);
        if strengths.is_none() {
            let cause = format!("SDSSB Table 2.4-1 does not cover {} as {}", grade.name, product.name());
            faults.at(cell, cause, "Name another steel, or define this one in `materials` under a name of its own.");
        }
        Some(Material::Catalog(grade, strengths?, product))
    }
}

fn check_material(row: &MaterialRow, old: Option<&OldSteel>, faults: &mut Faults) {
    if steels::find(&row.name).is_some() {
        let cause = format!("{} is the name of a built-in steel", quoted(&row.name));
        faults.at(&row.name.cell, cause, "Give this steel another name.");
    }
    let strains = [&row.hardening_strain, &row.ultimate_strain, &row.rupture_strain];
    for pair in strains.windows(2).filter(|pair| pair[0].value.zip(pair[1].value).is_some_and(|(a, b)| a >= b)) {
        faults.at(
            &pair[1].cell,
            format!("the strain is no more than the {}", pair[0].cell.column.name),
            "Check both strains.",
        );
    }
    let (fy, fu) = old.and_then(|steel| steel.strengths).unzip();
    if row.fy.value.or(fy).zip(row.fu.value.or(fu)).is_some_and(|(fy, fu)| fu < fy) {
        faults.at(
            &row.fu.cell,
            "the tensile strength is less than the yield strength",
            "Check both strengths, and their units.",
        );
    }
}
