//! The `bents` and `panels` tables.

use super::declare::{
    NOT_NEGATIVE, Names, Range, choice, columns, count, name_of, number, options, schedule, size, text,
};
use super::measures::*;
use super::members::System;
use super::{Field, JointAxis, Number, Required, Text};

pub(super) const BRACES: Names = Names::AnyOf(&["braces", "brbs"]);

options! {
    enum LoadEntry {
        Anywhere = "anywhere",
        Columns = "columns",
    }
}

options! {
    enum BracingClass {
        Special = "special" | "SCBF",
        Ordinary = "ordinary" | "OCBF",
    }
}

options! {
    /// The arrangement of braces in a panel.
    enum Layout {
        /// One diagonal, from the lower left to the upper right.
        Rising = "rising diagonal" | "rising",
        /// One diagonal, from the upper left to the lower right.
        Falling = "falling diagonal" | "falling",
        X = "X",
        V = "V",
        InvertedV = "inverted V" | "chevron",
        Open = "open" | "none",
        /// Prohibited by SDSSB 5.2.1, but found in existing bents.
        K = "K",
        /// Also prohibited by SDSSB 5.2.1, and found in existing bents.
        TensionOnly = "tension-only X" | "tension-only",
    }
}

impl Layout {
    /// The braces meet at midspan of a beam, so each runs across half the panel.
    pub fn has_apex(self) -> bool {
        matches!(self, Self::V | Self::InvertedV)
    }

    pub fn crosses(self) -> bool {
        matches!(self, Self::X | Self::TensionOnly)
    }
}

columns! {
    /// How far a bent or a support sways across the bridge, and how far it can.
    struct Movement {
        demand: Number = number("displacement demand", DISPLACEMENT, NOT_NEGATIVE,
            "Displacement from the engineer's analysis, already magnified for a short period (SDSSB 3.1.3). Leave \
             blank if there is an `elastic displacement`, or there are `joints`.",
        ),
        elastic: Number = number("elastic displacement", DISPLACEMENT, NOT_NEGATIVE,
            "Displacement from the engineer's analysis, not yet magnified for a short period.",
        ),
        r_d: Number = number("Rd", INCREASE, Range::AtLeast(1.0),
            "Magnifies an elastic displacement. If blank, Rd is worked out from the period. If there are both, the \
             greater Rd is used.",
        ),
        period: Number = size("period", PERIOD,
            "Fundamental period. If blank, the period is worked out from the weight and stiffness (SDSSB D.1).",
        ),
        weight: Number = size("weight", FORCE,
            "Tributary weight of the superstructure, with half the weight of the substructure.",
        ),
        stiffness: Number = size("lateral stiffness", STIFFNESS,
            "Lateral stiffness of the whole bent, pier or support. If blank, a support with a cross frame takes the \
             stiffness of SDSSB D.2.",
        ),
        local_ductility: Number = number("local ductility", DUCTILITY,
            Range::AtLeast(1.0),
            "The greatest ductility demand on a member, from a detailed analysis. If blank, 6 (SDSSB 3.1.3).",
        ),
        capacity: Number = size("displacement capacity", DISPLACEMENT,
            "Displacement capacity from the engineer's pushover analysis.",
        ),
        at_yield: Number = size("yield displacement", DISPLACEMENT,
            "Displacement at first yield or buckling, from the engineer's pushover analysis.",
        ),
        functional: Number = size("FEE displacement", DISPLACEMENT,
            "Displacement in a functional evaluation earthquake, if the project has one.",
        ),
    }
}

columns! {
    struct BentRow {
        id: Required<Text> = text("id", "The bent's name, unique in the project."),
        system: Required<System> =
            choice::<System>("system", "The earthquake resisting system. `elastic` is a braced bent under isolators or ductile cross frames."),
        load_entry: Field<LoadEntry> = choice::<LoadEntry>("load entry",
            "Where the lateral load enters the cap: `columns` shares the load equally among the column tops. If \
             blank, `anywhere`, which takes the worst place.",
        ),
        load_height: Number = number("load height", OFFSET, NOT_NEGATIVE,
            "Height from the cap's axis up to the superstructure's center of mass, which may be 0. The overturning \
             moment loads the columns.",
        ),
        lateral_force: Number = size("lateral force", FORCE,
            "Lateral force on an elastic bent. Needed unless a row of `supports` names the bent.",
        ),
        movement: Movement,
        joints: Field<Text> = text("joints",
            "The joints at the top of the bent in an analysis export, separated by commas. The joints give the \
             elastic displacement.",
        )
        .also(&["joint"]),
        joint_axis: Field<JointAxis> = choice::<JointAxis>("joint axis",
            "The axis of the `joints` that lies in the plane of the bent.",
        ),
        elastic_force: Number = size("elastic force", FORCE,
            "On the `handbook` basis: the lateral force if the bent stayed elastic. If blank, the bent's weight times \
             the spectrum at the bent's period.",
        ),
        class: Field<BracingClass> = choice::<BracingClass>("bracing class",
            "Class of a CBF on the `handbook` basis. R is 4 for a special frame, and 2 for an ordinary frame.",
        ),
    }
}

schedule!(BentRow, "bents", key_columns: 1, "Plane steel bents with vertical columns.");

columns! {
    struct PanelRow {
        bent: Required<Text> = name_of("bent", Names::Row("bents"), "An id in `bents`."),
        tier: Required<f64> = count("tier", 1, 20, "The panel's tier, counted from the base."),
        bay: Required<f64> = count("bay", 1, 20, "The panel's bay, counted from the left."),
        layout: Required<Layout> = choice::<Layout>(
            "layout",
            "A rising diagonal climbs to the right. A moment frame is `open`. An EBF has an inverted V with its link at \
             midspan, or a diagonal with its link at the column. `K` and `tension-only X` describe existing bents, and fail.",
        ),
        width: Number = size("width", SPAN, "Width of the panel, between column centerlines."),
        height: Number = size("height", SPAN, "Height of the panel, between work points."),
        brace: Field<Text> = name_of("brace", BRACES, "An id in `braces` or `brbs`, for both diagonals if there are two."),
        beam: Field<Text> = name_of("beam", Names::Row("beams"), "An id in `beams`: the member along the top of the panel."),
        left_column: Field<Text> = name_of("left column", Names::Row("columns"), "An id in `columns`."),
        right_column: Field<Text> = name_of("right column", Names::Row("columns"), "An id in `columns`."),
        bottom_beam: Field<Text> = name_of("bottom beam", Names::Row("beams"),
            "For a V in tier 1, the id in `beams` of the member that the braces meet. If blank, the braces meet the \
             foundation.",
        ),
        link: Field<Text> = name_of("link", Names::Row("links"), "In an EBF, the id in `links` of the link in this panel's beam."),
    }
}

schedule!(PanelRow, "panels", key_columns: 3, "The geometry of each bent: a row for every bay of every tier, naming its members.");
