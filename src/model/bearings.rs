//! The `isolators`, `bearings` and `anchors` tables.

use super::adjustable::{Sizes, UP};
use super::declare::{
    NOT_NEGATIVE, Names, Range, choice, columns, count, name_of, number, options, schedule, size, text,
};
use super::measures::*;
use super::supports::SUPPORT;
use super::{Field, Number, Required, Text};

columns! {
    struct IsolatorRow {
        id: Required<Text> = text("id", "The isolator's mark, unique in the project.").also(&["mark"]),
        q_d: Number = number("Qd", FORCE, NOT_NEGATIVE, "Characteristic strength of one isolator."),
        k_d: Number = size("Kd", STIFFNESS, "Post-yield stiffness of one isolator."),
        factor: Number = number("property factor", INCREASE, Range::AtLeast(1.0),
            "Raises `Qd` and `Kd` to their upper bounds, for age, temperature and the like.",
        ),
        lower_factor: Number = number("lower property factor", REDUCTION, Range::Fraction,
            "Lowers `Qd` and `Kd` to their lower bounds, in the `demand analysis`. Write 1 if they are lower bounds \
             already.",
        ),
        at_yield: Number = size("yield displacement", MOVEMENT,
            "Displacement at the corner of the isolator's hysteresis loop. Needed in the `demand analysis`.",
        ),
        demand: Number = size("displacement demand", DISPLACEMENT, "Total design displacement, with lower-bound properties."),
        capacity: Number = size("displacement capacity", DISPLACEMENT,
            "Displacement capacity of the isolator, from the maker's tests.",
        )
        .adjustable(UP, Sizes::DETAIL),
        force: Number = size("maximum force", FORCE,
            "The greatest force that one isolator can transfer, if the maker states one. If there is a `Qd` too, the \
             greater force is used.",
        ),
        uplift: Number = number("uplift strength", FORCE, NOT_NEGATIVE,
            "Design strength of one isolator in tension. Needed if there is uplift.",
        )
        .adjustable(UP, Sizes::FORCE),
    }
}

schedule!(IsolatorRow, "isolators", key_columns: 1, "Seismic isolation bearings (SDSSB 6.4).");

columns! {
    struct BearingRow {
        id: Required<Text> = text("id", "The bearing's mark, unique in the project.").also(&["mark"]),
        support: Required<Text> = SUPPORT,
        fixed: Field<bool> = choice::<bool>("fixed", "Whether the bearing holds the girder along the bridge."),
        transverse: Number = size("transverse strength", FORCE,
            "Design strength of one bearing across the bridge. Needed unless shear keys take the force.",
        )
        .adjustable(UP, Sizes::FORCE),
        longitudinal: Number = size("longitudinal strength", FORCE,
            "Design strength of one fixed bearing along the bridge. Needed unless shear keys take the force.",
        )
        .adjustable(UP, Sizes::FORCE),
        uplift: Number = number("uplift strength", FORCE, NOT_NEGATIVE,
            "Design strength of one bearing in tension. Needed if there is uplift.",
        )
        .adjustable(UP, Sizes::FORCE),
        vertical: Number = size("vertical strength", FORCE, "Design strength of one bearing in compression.")
            .adjustable(UP, Sizes::FORCE),
        travel: Number = size("displacement capacity", DISPLACEMENT,
            "Travel along the bridge that a bearing allows, if the bearing is not fixed.",
        )
        .adjustable(UP, Sizes::DETAIL),
    }
}

schedule!(BearingRow, "bearings", key_columns: 1, "The bearings of a support, one under each girder (SDSSB 6.10).");

options! {
    enum Head {
        Headed = "headed" | "nut" | "plate",
        Hooked = "hooked",
    }
}

columns! {
    struct AnchorRow {
        id: Required<Text> = text("id", "The anchorage's mark, unique in the project.").also(&["mark"]),
        holds: Required<Text> = name_of("holds", Names::AnyOf(&["bearings", "isolators", "columns", "fuse_connections"]), "An id in `bearings`, `isolators`, `columns` or `fuse_connections`."),
        material: Required<Text> = name_of("material", Names::Material, "The rods' steel. A steel of the catalog is taken as a rolled bar.").also(&["steel"]),
        diameter: Number = size("diameter", BOLT, "Diameter of one rod.")
            .adjustable(UP, Sizes::ROD)
            .followed_by(&["head area"]),
        rows: Number = count("rows", 1, 10, "Rods in one line, in the plane of the bent.").adjustable(UP, Sizes::COUNT),
        lines: Number = count("lines", 1, 20, "Lines of rods, side by side.").adjustable(UP, Sizes::COUNT),
        row_spacing: Number = size("row spacing", DETAIL,
            "Spacing of the rods within a line, if there are several rows.",
        )
        .adjustable(UP, Sizes::DETAIL),
        line_spacing: Number = size("line spacing", DETAIL,
            "Spacing between lines of rods, if there are several lines.",
        )
        .adjustable(UP, Sizes::DETAIL),
        head: Field<Head> = choice::<Head>("head", "The form of a rod's embedded end."),
        head_area: Number = size("head area", AREA, "Net bearing area of one head or plate.")
            .adjustable(UP, Sizes::AREA),
        tempered: Field<bool> = choice::<bool>("quenched and tempered", "Whether the rods are quenched and tempered."),
        welded: Field<bool> = choice::<bool>("welded", "Whether anything is welded to the rods."),
        keyed: Field<bool> = choice::<bool>("shear lug",
            "Whether a separate lug or key takes the shear. If blank, the rods take the shear.",
        ),
        lug_strength: Number = size("lug strength", FORCE, "Design strength of the shear lug.")
            .adjustable(UP, Sizes::FORCE),
        fc: Number = size("fc", CONCRETE,
            "Specified strength of the concrete. For bolts through steel, leave `fc`, `embedment` and both edge \
             distances blank.",
        ),
        embedment: Number = size("embedment", DETAIL,
            "Depth of a rod in the concrete, to the bearing face of the head.",
        )
        .adjustable(UP, Sizes::INCHES),
        row_edge: Number = size("row edge distance", DETAIL,
            "The lesser distance from an outer row to an edge, or to halfway to the next anchorage.",
        )
        .adjustable(UP, Sizes::INCHES),
        line_edge: Number = size("line edge distance", DETAIL,
            "The lesser distance from an outer line to an edge, or to halfway to the next anchorage.",
        )
        .adjustable(UP, Sizes::INCHES),
        depth: Number = size("concrete depth", DETAIL,
            "Depth of the footing or cap, along the rods. Needed for a fuse's rods in shear.",
        )
        .adjustable(UP, Sizes::INCHES),
    }
}

schedule!(AnchorRow, "anchors", key_columns: 1, "The anchor rods of one bearing, column base or fuse connection (SDSSB 7.7).");
