//! The geometry of a fuse bent and its braces.

use crate::calc::unit::{IN, RAD};
use crate::calc::{Cite, Sheet, Value, atan, cos, method, sqrt};
use crate::model::{FuseBentRow, FuseLayout};

const GEOMETRY: Cite = method("Geometry");

#[derive(Clone, Copy)]
pub struct BentGeometry<'s> {
    pub layout: FuseLayout,
    /// The height of the columns.
    pub h: Value<'s>,
    /// The clear spacing of two columns that braces join.
    pub spacing: Value<'s>,
    /// The number of columns.
    pub columns: Value<'s>,
    /// The number of braces in the height of a box pier. The other layouts have no tiers.
    pub tiers: Option<Value<'s>>,
    pub brace_length: Value<'s>,
    /// The angle of a brace to the horizontal.
    pub theta: Value<'s>,
}

impl<'s> BentGeometry<'s> {
    pub fn of(sheet: &'s Sheet, row: &FuseBentRow) -> Self {
        let layout = *row.layout;
        let h = sheet.input("h", "Height of the columns", &row.h);
        let spacing = sheet.input("L_c", "Clear spacing of the columns", &row.spacing);
        let run = if layout == FuseLayout::Chevron { spacing / 2.0 } else { spacing };
        let mut rise = h;
        let mut tiers = None;
        if layout == FuseLayout::Box {
            let n = sheet.input("n", "Number of braces in the height", &row.tiers);
            rise = h / n;
            tiers = Some(n);
        }
        let columns = sheet.input("n_c", "Number of columns", &row.columns);
        let brace_length = sheet.step("L_brb", "Length of a brace", sqrt(run.squared() + rise.squared()), IN, GEOMETRY);
        let theta = sheet.step("theta", "Angle of a brace to the horizontal", atan(rise / run), RAD, GEOMETRY);
        Self { layout, h, spacing, columns, tiers, brace_length, theta }
    }

    /// Multiplies a quantity of one brace by the number of braces that share the shear of one tier.
    pub fn side_by_side(&self, of_one_brace: Value<'s>) -> Value<'s> {
        match self.layout {
            FuseLayout::Single => of_one_brace,
            FuseLayout::Chevron => 2.0 * of_one_brace,
            FuseLayout::Box => self.columns / 2.0 * of_one_brace,
        }
    }

    /// Multiplies a quantity by the number of tiers, if the bent has tiers.
    pub fn times_tiers(&self, quantity: Value<'s>) -> Value<'s> {
        match self.tiers {
            Some(n) => n * quantity,
            None => quantity,
        }
    }

    /// Divides a quantity by the number of tiers, if the bent has tiers.
    pub fn over_tiers(&self, quantity: Value<'s>) -> Value<'s> {
        match self.tiers {
            Some(n) => quantity / n,
            None => quantity,
        }
    }

    /// The sway of the bent when each brace changes its length by `deformation`.
    pub fn sway(&self, deformation: Value<'s>) -> Value<'s> {
        self.times_tiers(deformation) / cos(self.theta)
    }

    /// The part of the bent's sway that one brace takes.
    pub fn tier_sway(&self, sheet: &'s Sheet, sway: Value<'s>) -> Value<'s> {
        match self.tiers {
            Some(n) => sheet.step("Delta_n", "Sway of one tier", sway / n, IN, GEOMETRY),
            None => sway,
        }
    }
}
