//! The `gussets` table.

use super::adjustable::{DOWN, EITHER, Sizes, UP};
use super::bents::BRACES;
use super::declare::{
    NOT_NEGATIVE, Names, Range, choice, columns, count, name_of, number, options, schedule, size, text,
};
use super::measures::*;
use super::{Field, Holes, Number, Required, Text};
use crate::catalog::bolts::BoltGrade;

options! {
    enum Fastener {
        Bolted = "bolted" | "bolts",
        Welded = "welded" | "welds",
    }
}

options! {
    enum Threads {
        Included = "included" | "N",
        Excluded = "excluded" | "X",
    }
}

options! {
    enum Location {
        /// Joined to a beam and a column, for one brace.
        Corner = "corner",
        /// Joined to a beam, centred on the work point of the two braces of a V.
        Apex = "apex",
        /// Joined along one horizontal edge, for one brace.
        Edge = "edge",
    }
}

options! {
    enum EdgeJoint {
        Fillet = "fillet" | "fillet welds",
        Groove = "CJP" | "groove",
        Bolted = "bolted",
    }
}

options!(BoltGrade {
    BoltGrade::A325 => "A325" | "ASTM A325" | "F3125 Gr A325",
    BoltGrade::A490 => "A490" | "ASTM A490" | "F3125 Gr A490",
    BoltGrade::A307 => "A307" | "ASTM A307",
});

columns! {
    struct Bolting {
        grade: Field<BoltGrade> = choice::<BoltGrade>("bolt grade", "The bolts' standard."),
        diameter: Number = size("bolt diameter", BOLT, "Nominal diameter of the bolts.")
            .adjustable(UP, Sizes::BOLT)
            .unless_given("hole diameter"),
        hole: Number = size("hole diameter", BOLT,
            "Diameter of the round holes. If blank, 1/16 in. more than the bolt.",
        ),
        holes: Field<Holes> = choice::<Holes>("holes", "How the holes are made: `drilled` or `punched`."),
        threads: Field<Threads> = choice::<Threads>("threads",
            "Whether threads lie in a shear plane. The threads of A307 bolts always count as included.",
        ),
        rows: Number = count("bolt rows", 2, 100, "Bolts in one line, along the brace.").adjustable(UP, Sizes::COUNT),
        lines: Number = count("bolt lines", 1, 20, "Lines of bolts through one plate. The lines are not staggered.")
            .adjustable(UP, Sizes::COUNT),
        pitch: Number = size("pitch", DETAIL, "Spacing of the bolts along the brace.")
            .adjustable(EITHER, Sizes::DETAIL),
        gage: Number = size("gage", DETAIL, "Spacing between lines of bolts, if there are several lines.")
            .also(&["gauge"])
            .adjustable(EITHER, Sizes::DETAIL),
        end_distance: Number = size("end distance", DETAIL,
            "Distance along the brace, from the plate's edge to the first bolt.",
        )
        .adjustable(UP, Sizes::EDGE),
        brace_end_distance: Number = size("brace end distance", DETAIL,
            "Distance from the brace's end to the last bolt.",
        )
        .adjustable(UP, Sizes::EDGE),
        brace_edge_distance: Number = size("brace edge distance", DETAIL,
            "Distance from the toe of an angle's connected leg to the nearest line of bolts.",
        )
        .adjustable(UP, Sizes::EDGE),
    }
}

columns! {
    struct Welding {
        size: Number = size("weld size", WELD, "Leg of the fillet welds along the brace.").adjustable(UP, Sizes::WELD),
        length: Number = size("weld length", DETAIL,
            "Length of each fillet weld along the brace. A slotted tube or double angle has four welds; other braces \
             have two.",
        )
        .adjustable(UP, Sizes::DETAIL),
        electrode: Number = size("Fexx", STRESS, "Electrode strength, for every weld of the connection."),
        slot: Number = size("slot width", THICKNESS, "Width of the slot in a slotted tube."),
    }
}

columns! {
    struct Reinforcement {
        plates: Number = count("reinforcing plates", 0, 8, "Plates on the brace across its net section. If blank, none."),
        width: Number = size("reinforcing width", DETAIL, "Width of one reinforcing plate, net of any holes.")
            .adjustable(UP, Sizes::DETAIL),
        thickness: Number = size("reinforcing thickness", THICKNESS, "Thickness of one reinforcing plate.")
            .adjustable(UP, Sizes::PLATE),
        material: Field<Text> = name_of("reinforcing material", Names::Material,
            "The steel of the reinforcing plates.",
        ),
        offset: Number = number("reinforcing offset", DETAIL, NOT_NEGATIVE,
            "Distance from the plane of the connection to the centroid of the reinforcing plates. If blank on a \
             slotted tube, the plates lie on the tube's outer faces.",
        ),
        weld_size: Number = size("reinforcing weld size", WELD,
            "Leg of the fillet weld along each edge of a reinforcing plate.",
        )
        .adjustable(UP, Sizes::WELD),
        weld_length: Number = size("reinforcing weld length", DETAIL,
            "Length of one weld of a reinforcing plate, on one side of the net section.",
        )
        .adjustable(UP, Sizes::DETAIL),
    }
}

columns! {
    struct FreeEdge {
        length: Number = size("free edge", DETAIL, "Length of the gusset's longest unsupported edge (SDSSB 7.5.2).")
            .adjustable(DOWN, Sizes::DETAIL),
        stiffener_width: Number = size("stiffener width", DETAIL,
            "Width of a bar that stands on the free edge. If blank, the edge has no stiffener.",
        )
        .adjustable(UP, Sizes::DETAIL),
        stiffener_thickness: Number = size("stiffener thickness", THICKNESS,
            "Thickness of the bar that stiffens the free edge.",
        )
        .adjustable(UP, Sizes::PLATE),
        stiffener_fasteners: Number = size("stiffener fastener spacing", DETAIL,
            "Spacing of the bolts of the edge stiffener. If blank, the stiffener is welded.",
        )
        .adjustable(DOWN, Sizes::DETAIL),
        stiffened_width: Number = size("stiffened width", DETAIL, "Width of the gusset perpendicular to the stiffened edge."),
    }
}

columns! {
    struct Support {
        location: Field<Location> = choice::<Location>(
            "location",
            "`corner`: on a beam and a column. `apex`: centered under or over the two braces of a V. \
             `edge`: on one horizontal edge.",
        ),
        angle: Number = number("angle", ANGLE, Range::Acute,
            "Angle of the brace to the horizontal, if the brace is in no panel.",
        ),
        beam_edge: Number = size("beam edge", DETAIL, "Length of the horizontal connected edge.")
            .adjustable(UP, Sizes::DETAIL),
        column_edge: Number = size("column edge", DETAIL, "Length of the vertical connected edge, at a corner.")
            .adjustable(UP, Sizes::DETAIL),
        apex_depth: Number = size("apex depth", DETAIL,
            "Depth of the plate between the two braces, from the connected edge.",
        )
        .adjustable(UP, Sizes::DETAIL),
        beam_offset: Number = number("beam offset", DETAIL, NOT_NEGATIVE,
            "Distance from the work point to the horizontal edge, at a corner or apex.",
        ),
        column_offset: Number = number("column offset", DETAIL, NOT_NEGATIVE,
            "Distance from the work point to the vertical edge, at a corner.",
        ),
        eccentricity: Number = number("eccentricity", DETAIL, NOT_NEGATIVE,
            "At an `edge`: the distance from the middle of the edge to where the brace's axis crosses the edge.",
        ),
        joint: Field<EdgeJoint> = choice::<EdgeJoint>("edge joint", "How the edges are connected."),
        weld_size: Number = size("edge weld size", WELD, "Leg of the fillet weld on each face of the plate.")
            .adjustable(UP, Sizes::WELD),
        pitch: Number = size("edge pitch", DETAIL, "Spacing of the bolts along a bolted edge.")
            .adjustable(EITHER, Sizes::DETAIL),
    }
}

columns! {
    struct GussetRow {
        id: Required<Text> = text("id", "The connection's mark, unique in the project.").also(&["mark"]),
        brace: Required<Text> = name_of("brace", BRACES,
            "An id in `braces` or `brbs`: the brace whose forces load the connection.",
        ),
        material: Required<Text> = name_of("material", Names::Material, "The plate's steel.").also(&["steel"]),
        plates: Required<f64> = count(
            "plates",
            1,
            2,
            "2 for plates on both flanges of an I or both sides of a box; 1 for every other brace and for a slotted tube.",
        ),
        fastener: Required<Fastener> = choice::<Fastener>("fastener", "How the brace is fastened to the plate."),
        t: Number = size("t", THICKNESS, "Thickness of one plate.")
            .also(&["thickness"])
            .adjustable(UP, Sizes::PLATE)
            .followed_by(&["slot width"]),
        plate_width: Number = size("plate width", DETAIL,
            "Width of the plate across the brace at the last fasteners: twice the distance from the brace's axis to \
             the nearer unconnected edge.",
        )
        .adjustable(UP, Sizes::DETAIL),
        clearance: Number = number("clearance", DETAIL, Range::Any,
            "Distance from the brace's end to the line about which the plate can fold (SDSSB 7.3); negative if the \
             brace passes that line.",
        )
        .adjustable(EITHER, Sizes::DETAIL),
        l1: Number = number("L1", DETAIL, NOT_NEGATIVE,
            "Distance from the middle of the Whitmore section to the support (SDSSB C7.5.4).",
        )
        .adjustable(DOWN, Sizes::DETAIL)
        .followed_by(&["L2", "L3"]),
        l2: Number = number("L2", DETAIL, Range::Any,
            "Distance from one end of the Whitmore section to the support. If `L2` and `L3` are blank, `L1` serves \
             alone.",
        ),
        l3: Number = number("L3", DETAIL, Range::Any,
            "Distance to the support from the end of the Whitmore section opposite `L2`.",
        ),
        k: Number = size("K", LENGTH_FACTOR, "Effective length factor. If blank, 0.6 at a corner and 1.2 elsewhere (SDSSB C7.5.4)."),
        bolts: Bolting,
        welds: Welding,
        reinforcement: Reinforcement,
        free_edge: FreeEdge,
        support: Support,
    }
}

schedule!(GussetRow, "gussets", key_columns: 1, "Brace connections: the plate, its fasteners and the end of the brace.");
