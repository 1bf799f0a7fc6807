//! What members are made of: the `materials` and `sections` tables, and their counterparts in the catalog.

use std::sync::Arc;

use super::adjustable::{EITHER, OF_A_SECTION, Sizes, UP};
use super::declare::{Range, choice, columns, count, number, options, schedule, size, text};
use super::measures::*;
use super::{Laced, Number, Required, Text};
use crate::catalog::Family;
use crate::catalog::shapes::Shape;
use crate::catalog::steels::{Grade, OldSteel, Product, Strengths};

columns! {
    struct MaterialRow {
        name: Required<Text> = text("name",
            "The name by which schedules call the steel. The name may be that of an old steel of the catalog, such as \
             A7.",
        )
        .also(&["id"]),
        fy: Number = size("Fy", STRESS, "Specified minimum yield strength."),
        fu: Number = size("Fu", STRESS, "Specified minimum tensile strength."),
        ry: Number = number("Ry", INCREASE, Range::AtLeast(1.0), "Expected over specified yield strength."),
        rt: Number = number("Rt", INCREASE, Range::AtLeast(1.0), "Expected over specified tensile strength."),
        hardening_strain: Number = size("hardening strain", STRAIN,
            "Strain at the onset of strain hardening (SDSSB Appendix A). Give all or none of `hardening strain`, \
             `ultimate strain`, `rupture strain` and `rupture stress`.",
        ),
        ultimate_strain: Number = size("ultimate strain", STRAIN, "Strain at the expected tensile strength."),
        rupture_strain: Number = size("rupture strain", STRAIN, "Strain at rupture."),
        rupture_stress: Number = size("rupture stress", STRESS, "Stress at rupture."),
    }
}

schedule!(MaterialRow, "materials", key_columns: 1, "Steels other than those of SDSSB Table 2.4-1.");

options! {
    enum SectionType {
        I = "I" | "welded I",
        Box = "box" | "welded box",
        Pipe = "pipe" | "welded pipe",
    }
}

columns! {
    struct SectionRow {
        name: Required<Text> = text("name", "The name by which schedules call the section.").also(&["id"]),
        kind: Required<SectionType> = choice::<SectionType>("type", "A box has two webs, flush with the flange edges."),
        d: Required<f64> = size("d", DETAIL, "Overall depth, or a pipe's outside diameter.")
            .adjustable(EITHER, Sizes::DETAIL)
            .followed_by(OF_A_SECTION),
        bf: Number = size("bf", DETAIL, "Flange width, of the top flange if the flanges differ. Only a pipe has none.")
            .adjustable(EITHER, Sizes::DETAIL)
            .followed_by(OF_A_SECTION),
        tf: Number = size("tf", THICKNESS, "Flange thickness, of the top flange if the flanges differ.")
            .adjustable(UP, Sizes::PLATE)
            .followed_by(OF_A_SECTION),
        tw: Required<f64> = size("tw", THICKNESS, "Thickness of one web, or a pipe's wall.")
            .adjustable(UP, Sizes::PLATE)
            .followed_by(OF_A_SECTION),
        bf2: Number = size("bf2", DETAIL, "Width of the bottom flange of an I, if different from `bf`.")
            .adjustable(EITHER, Sizes::DETAIL)
            .followed_by(OF_A_SECTION),
        tf2: Number = size("tf2", THICKNESS, "Thickness of the bottom flange of an I, if different from `tf`.")
            .adjustable(UP, Sizes::PLATE)
            .followed_by(OF_A_SECTION),
        flange_stiffeners: Number = count("flange stiffeners", 0, 2,
            "Equally spaced flat bars along the inside of each flange of a box.",
        )
        .adjustable(UP, Sizes::COUNT)
        .followed_by(OF_A_SECTION),
        web_stiffeners: Number = count("web stiffeners", 0, 2,
            "Equally spaced flat bars along the inside of each web of a box.",
        )
        .adjustable(UP, Sizes::COUNT)
        .followed_by(OF_A_SECTION),
        stiffener_width: Number = size("stiffener width", DETAIL,
            "Width of one flat bar that stiffens a flange or web.",
        )
        .adjustable(EITHER, Sizes::DETAIL)
        .followed_by(OF_A_SECTION),
        stiffener_thickness: Number = size("stiffener thickness", THICKNESS,
            "Thickness of one flat bar that stiffens a flange or web.",
        )
        .adjustable(UP, Sizes::PLATE)
        .followed_by(OF_A_SECTION),
    }
}

schedule!(SectionRow, "sections", key_columns: 1, "I, box and pipe sections welded from plates.");

impl SectionRow {
    pub fn has_equal_flanges(&self) -> bool {
        [(&self.bf2, &self.bf), (&self.tf2, &self.tf)]
            .iter()
            .all(|(own, top)| !own.is_given() || own.value == top.value)
    }
}

/// A member's cross section.
#[derive(Clone, Debug)]
pub enum Stock {
    Catalog(&'static Shape),
    Welded(Arc<SectionRow>),
    Laced(Arc<Laced>),
}

impl Stock {
    pub fn name(&self) -> &str {
        match self {
            Self::Catalog(shape) => &shape.name,
            Self::Welded(row) => &row.name,
            Self::Laced(laced) => &laced.row.name,
        }
    }

    pub fn depth(&self) -> f64 {
        match self {
            Self::Catalog(shape) => shape.d,
            Self::Welded(row) => *row.d,
            Self::Laced(laced) => laced.row.depth.value.unwrap_or(laced.part.d),
        }
    }

    pub fn family(&self) -> Family {
        match self {
            Self::Catalog(shape) => shape.family,
            Self::Welded(row) => match *row.kind {
                SectionType::I => Family::I,
                SectionType::Box => Family::Box,
                SectionType::Pipe => Family::Round,
            },
            Self::Laced(_) => Family::Box,
        }
    }

    pub fn is_h_pile(&self) -> bool {
        matches!(self, Self::Catalog(shape) if shape.name.starts_with("HP"))
    }

    pub fn product(&self) -> Product {
        match (self, self.family()) {
            (Self::Welded(_), _) => Product::Plate,
            (Self::Laced(_), _) => Product::Rolled,
            (_, Family::Box) => Product::RectangularTube,
            (_, Family::Round) => Product::RoundTube,
            _ => Product::Rolled,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Material {
    Catalog(&'static Grade, Strengths, Product),
    Own(Arc<MaterialRow>),
    /// A historic steel, with any row that gives what the catalog does not.
    Old(&'static OldSteel, Option<Arc<MaterialRow>>),
}

impl Material {
    pub fn name(&self) -> &str {
        match self {
            Self::Catalog(grade, ..) => grade.name,
            Self::Own(row) => &row.name,
            Self::Old(steel, _) => steel.name,
        }
    }

    pub fn grade(&self) -> Option<&'static Grade> {
        if let Self::Catalog(grade, ..) = self { Some(grade) } else { None }
    }
}
