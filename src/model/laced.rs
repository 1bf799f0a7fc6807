//! The `laced_sections` table.

use super::adjustable::{Sizes, UP};
use super::declare::{Names, choice, columns, count, name_of, options, schedule, size, text};
use super::measures::*;
use super::{Field, Number, Required, Text};
use crate::catalog::shapes::Shape;

options! {
    enum Lacing {
        Single = "single lacing" | "single",
        Double = "double lacing" | "double",
        Battens = "battens" | "battened",
    }
}

options! {
    enum Toes {
        In = "in",
        Out = "out",
    }
}

columns! {
    struct LacedRow {
        name: Required<Text> = text("name", "The name by which schedules call the section.").also(&["id"]),
        part: Required<Text> = name_of("part", Names::Section,
            "An AISC channel, of which there are two with their webs along y; or an angle with equal legs, of which there is \
             one at each corner.",
        ),
        lacing: Required<Lacing> = choice::<Lacing>("lacing",
            "The lacing or battens on both open faces between channels, or on all four faces between angles. The bars \
             are of the member's steel.",
        ),
        width: Required<f64> = size("width", DETAIL, "Width along x, between the backs of the parts."),
        depth: Number = size("depth", DETAIL,
            "Depth along y, between the backs of angles. A section of channels needs no depth.",
        ),
        toes: Field<Toes> = choice::<Toes>("toes", "Which way the flanges of channels point."),
        panel: Number = size("panel length", DETAIL,
            "Length along one part, from one connection of the lacing or battens to the next.",
        ),
        panels: Number = count("panels", 1, 500, "Panels of lacing or battens in the whole length of the member."),
        setback: Number = size("rivet line", DETAIL, "Distance from the back of a part to the line of rivets."),
        bar_width: Number = size("bar width", DETAIL, "Width of a lacing bar, or a batten's length along the member.")
            .adjustable(UP, Sizes::DETAIL),
        bar_thickness: Number = size("bar thickness", THICKNESS, "Thickness of a lacing bar or batten.")
            .adjustable(UP, Sizes::PLATE),
        rivets: Number = count("rivets", 1, 20, "Rivets at one end of a lacing bar or batten.")
            .adjustable(UP, Sizes::COUNT),
        rivet_diameter: Number = size("rivet diameter", BOLT, "Diameter of a rivet or bolt.")
            .adjustable(UP, Sizes::BOLT),
        rivet_strength: Number = size("rivet Fu", STRESS, "Specified tensile strength of the rivets."),
        crookedness: Number = size("out-of-straightness", MOVEMENT,
            "Crookedness of a part within one panel. If blank, 1/1000 of the panel length (SDSSB 3.2.4).",
        ),
    }
}

schedule!(LacedRow, "laced_sections", key_columns: 1, "Laced and battened sections (SDSSB Appendix B).");

#[derive(Debug)]
pub struct Laced {
    pub row: LacedRow,
    pub part: &'static Shape,
}
