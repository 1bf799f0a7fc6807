//! The components by id, and the looking up of the names in a row.

use super::index::Index;
use super::library::Library;
use crate::catalog::nearest;
use crate::catalog::steels::Product;
use crate::input::contents::Tables;
use crate::input::fault::{Faults, did_you_mean, quoted};
use crate::model::declare::{Names, Schedule};
use crate::model::{ANALYSIS_ID, Brace, Cell, Field, Material, PROJECT_ID, Required, Stock, Text};

/// A table is entered once its own rows are resolved, and before those of any table that names it.
pub struct Linker<'a> {
    pub tables: &'a Tables,
    pub library: Library,
    pub faults: &'a mut Faults,
    /// The project calls for a demand analysis, which is then a component.
    pub has_analysis: bool,
    indexes: Vec<Index<usize>>,
}

/// A cell that may hold a name.
pub trait Naming {
    fn named(&self) -> Option<(&str, &Cell)>;
}

impl Naming for Field<Text> {
    fn named(&self) -> Option<(&str, &Cell)> {
        Some((self.value.as_deref()?, &self.cell))
    }
}

impl Naming for Required<Text> {
    fn named(&self) -> Option<(&str, &Cell)> {
        Some((&self.value, &self.cell))
    }
}

impl<'a> Linker<'a> {
    pub fn new(tables: &'a Tables, faults: &'a mut Faults) -> Self {
        Self { tables, library: Library::read(tables, faults), faults, has_analysis: false, indexes: Vec::new() }
    }

    /// The rows of a table that `resolve` accepts, which are entered under their ids.
    pub fn read<R: Schedule, T>(
        &mut self,
        id: impl Fn(&R) -> &Required<Text>,
        mut resolve: impl FnMut(&mut Self, R) -> Option<T>,
    ) -> Vec<T> {
        let rows: Vec<R> = self.tables.rows(self.faults);
        let (ids, resolved): (Vec<Text>, Vec<T>) =
            rows.into_iter().filter_map(|row| Some((id(&row).value.clone(), resolve(self, row)?))).unzip();
        self.indexes.push(Index::new::<R>(self.tables, ids.into_iter().zip(0..)));
        resolved
    }

    /// Every row of the table is in the model.
    pub fn has_all<R: Schedule>(&self, count: usize) -> bool {
        self.tables.get(R::table()).is_none_or(|written| written.records().len() == count)
    }

    /// The position of the row that a cell names, and which of its column's tables has it.
    pub fn find_among(&mut self, name: &impl Naming) -> Option<(usize, usize)> {
        let (name, cell) = name.named()?;
        let tables = match &cell.column.names {
            Some(Names::Row(table)) => std::slice::from_ref(table),
            Some(Names::AnyOf(tables)) => tables,
            _ => &[],
        };
        let indexes = || tables.iter().filter_map(|table| self.indexes.iter().find(|index| index.table == *table));
        if !indexes().any(|index| index.has(name)) {
            let hint = did_you_mean(nearest(name, indexes().filter_map(|index| index.suggest(name, self.faults))));
            let tables = tables.join("` or `");
            let fix = format!("{hint}Name a row of `{tables}`, or add one.");
            self.faults.at(cell, format!("{} is not in `{tables}`", quoted(name)), fix);
        }
        indexes().zip(0..).find_map(|(index, which)| Some((index.get(name)??, which)))
    }

    pub fn find(&mut self, name: &impl Naming) -> Option<usize> {
        self.find_among(name).map(|(position, _)| position)
    }

    pub fn brace(&mut self, name: &impl Naming) -> Option<Brace> {
        self.find_among(name).map(|(at, which)| if which == 0 { Brace::Plain(at) } else { Brace::Restrained(at) })
    }

    pub fn stock(&mut self, name: &impl Naming) -> Option<Stock> {
        let (name, cell) = name.named()?;
        self.library.stock(name, cell, self.faults)
    }

    pub fn material(&mut self, name: &impl Naming, product: Option<Product>) -> Option<Material> {
        let (name, cell) = name.named()?;
        self.library.material(name, cell, product, self.faults)
    }

    pub fn plate(&mut self, name: &impl Naming) -> Option<Material> {
        self.material(name, Some(Product::Plate))
    }

    /// A section, and the steel as that product.
    pub fn made_of(&mut self, section: &impl Naming, material: &impl Naming) -> Option<(Stock, Material)> {
        let stock = self.stock(section);
        let material = self.material(material, stock.as_ref().map(Stock::product));
        stock.zip(material)
    }

    pub fn is_component(&self, id: &str) -> bool {
        id == PROJECT_ID || self.has_analysis && id == ANALYSIS_ID || self.indexes.iter().any(|index| index.has(id))
    }

    /// Refuses an id that no component has.
    pub fn need_component(&mut self, id: &str, cell: &Cell, fix: &str) {
        if !self.is_component(id) {
            let hint =
                did_you_mean(nearest(id, self.indexes.iter().filter_map(|index| index.suggest(id, self.faults))));
            self.faults.at(cell, format!("{} is no component's id", quoted(id)), format!("{hint}{fix}"));
        }
    }

    /// Looks up the names in rows that are not in the model, so that their faults are reported with the rest.
    pub fn check_unresolved(&mut self) {
        for (value, cell) in std::mem::take(&mut self.faults.unresolved) {
            let name = Required { value, cell };
            match name.cell.column.names {
                Some(Names::Section) => _ = self.stock(&name),
                Some(Names::Material) => _ = self.material(&name, None),
                Some(_) => _ = self.find(&name),
                None => {}
            }
        }
    }
}
