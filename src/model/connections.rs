//! The `connections` and `splices` tables.

use super::adjustable::{EITHER, Sizes, UP};
use super::declare::{NOT_NEGATIVE, Names, choice, columns, count, name_of, number, options, schedule, size, text};
use super::gussets::Threads;
use super::measures::*;
use super::members::Holes;
use super::{Field, Number, Required, Text};
use crate::catalog::bolts::BoltGrade;

options! {
    enum ConnectionType {
        Angles = "double angles" | "angles",
        EndPlate = "end plate",
        Welded = "welded" | "CJP",
    }
}

options! {
    enum Attached {
        Beam = "beam",
        Column = "column",
    }
}

options! {
    enum SpliceType {
        Bolted = "bolted",
        Welded = "welded" | "CJP",
    }
}

options! {
    enum Part {
        Flange = "flange" | "flanges",
        Web = "web" | "webs",
        Whole = "whole",
    }
}

columns! {
    struct BoltGroup {
        grade: Field<BoltGrade> = choice::<BoltGrade>("bolt grade", "The bolts' standard."),
        diameter: Number = size("bolt diameter", BOLT, "Nominal diameter of the bolts.")
            .adjustable(UP, Sizes::BOLT)
            .unless_given("hole diameter"),
        hole: Number = size("hole diameter", BOLT,
            "Diameter of the round holes. If blank, 1/16 in. more than the bolt.",
        ),
        holes: Field<Holes> = choice::<Holes>("holes", "How the holes are made: `drilled` or `punched`."),
        threads: Field<Threads> = choice::<Threads>("threads", "Whether threads lie in a shear plane."),
        rows: Number = count("bolt rows", 2, 100,
            "Bolts in one line: down a leg of an angle, or along one side of a splice.",
        )
        .adjustable(UP, Sizes::COUNT),
        lines: Number = count("bolt lines", 1, 30, "Lines of bolts across an end plate or a splice plate.")
            .adjustable(UP, Sizes::COUNT),
        pitch: Number = size("pitch", DETAIL, "Spacing of the bolts within a line.").adjustable(EITHER, Sizes::DETAIL),
        gage: Number = size("gage", DETAIL, "Spacing between lines of bolts.")
            .also(&["gauge"])
            .adjustable(EITHER, Sizes::DETAIL),
        end_distance: Number = size("end distance", DETAIL,
            "The least distance from a bolt to an end or edge of any part that the bolt passes through.",
        )
        .adjustable(UP, Sizes::EDGE),
    }
}

columns! {
    struct CoverPlates {
        width: Number = size("cover plate width", DETAIL,
            "Width of the cover plate on each flange of the attached member. If blank, there are no cover plates.",
        )
        .adjustable(UP, Sizes::DETAIL),
        thickness: Number = size("cover plate thickness", THICKNESS, "Thickness of each cover plate.")
            .adjustable(UP, Sizes::PLATE),
        length: Number = size("cover plate length", DETAIL,
            "Length of a cover plate along the member. Each edge is welded for this length.",
        )
        .adjustable(UP, Sizes::DETAIL),
        weld_size: Number = size("cover plate weld size", WELD,
            "Leg of the fillet weld along each edge of a cover plate.",
        )
        .adjustable(UP, Sizes::WELD),
    }
}

columns! {
    struct ConnectionRow {
        id: Required<Text> = text("id", "The connection's mark, unique in the project.").also(&["mark"]),
        beam: Required<Text> = name_of("beam", Names::Row("beams"), "An id in `beams`."),
        column: Required<Text> = name_of("column", Names::Row("columns"), "An id in `columns`."),
        attached: Required<Attached> =
            choice::<Attached>("attached", "The member that ends at the joint. A column can end under the cap of a moment frame."),
        kind: Required<ConnectionType> = choice::<ConnectionType>("type",
            "`double angles` are bolted to the web and to the column. An `end plate` has a row of bolts on each side \
             of each flange. Complete penetration welds join the member to the end plate, or in a `welded` connection \
             to the other member.",
        ),
        material: Field<Text> = name_of("material", Names::Material, "The steel of the angles, end plate and cover plates.").also(&["steel"]),
        t: Number = size("t", THICKNESS, "Thickness of one angle or of the end plate.")
            .also(&["thickness"])
            .adjustable(UP, Sizes::PLATE),
        bolts: BoltGroup,
        to_toe: Number = size("bolt to toe", DETAIL,
            "Distance from a bolt in tension to the toe of the fillet of the part that pulls on the bolt.",
        ),
        to_edge: Number = size("bolt to edge", DETAIL, "Distance from a bolt in tension to the edge beyond the bolt.")
            .adjustable(UP, Sizes::EDGE),
        electrode: Number = size("Fexx", STRESS, "Electrode strength."),
        cover: CoverPlates,
        doublers: Number = number("doubler thickness", THICKNESS, NOT_NEGATIVE,
            "Total thickness of the doubler plates in the panel zone, which are no weaker than the zone's web. If \
             blank, there are no doublers.",
        )
        .adjustable(UP, Sizes::PLATE)
        .may_be_added(),
    }
}

schedule!(ConnectionRow, "connections", key_columns: 1, "Beam-to-column connections and their panel zones (SDSSB 7.2).");

columns! {
    struct SpliceRow {
        id: Required<Text> = text("id", "The splice's mark, unique in the project.").also(&["mark"]),
        member: Required<Text> = name_of("member", Names::AnyOf(&["braces", "beams", "columns"]), "An id in `braces`, `beams` or `columns`."),
        kind: Required<SpliceType> = choice::<SpliceType>("type", "`welded` is a complete penetration weld across the whole section."),
        part: Field<Part> = choice::<Part>("part",
            "What the plates of this row join. A bolted I, channel or box needs a row for the flanges and a row for \
             the webs, at one position.",
        ),
        position: Number = size("position", UNBRACED,
            "Distance to the middle of the splice, from the nearer end of a brace's clear length, or from a column's \
             nearer hinge.",
        )
        .adjustable(EITHER, Sizes::UNBRACED),
        other_section: Field<Text> = name_of("other section", Names::Section,
            "The section beyond the splice, if the section changes. That section is of the same steel, and needs its \
             own row as a member.",
        ),
        material: Field<Text> = name_of("material", Names::Material, "The steel of the plates.").also(&["steel"]),
        plates: Number = count("plates", 1, 2, "Splice plates on one flange or web. 2 puts the bolts in double shear."),
        width: Number = size("plate width", DETAIL, "Width of each splice plate, across the member.")
            .adjustable(UP, Sizes::DETAIL),
        t: Number = size("t", THICKNESS, "Thickness of each splice plate.")
            .also(&["thickness"])
            .adjustable(UP, Sizes::PLATE),
        bolts: BoltGroup,
        gap: Number = number("gap", MOVEMENT, NOT_NEGATIVE, "Gap between the ends of the two spliced pieces."),
        reinforcement: Number = size("reinforcing area", AREA,
            "Area added to one part of a ductile brace to make up for the bolt holes.",
        )
        .adjustable(UP, Sizes::AREA),
        electrode: Number = size("Fexx", STRESS, "Electrode strength of a welded splice."),
    }
}

schedule!(SpliceRow, "splices", key_columns: 1, "Splices and changes of section (SDSSB 4.1, 7.1 and 7.4).");
