//! The `spans` table, and what the model of the whole bridge needs of a support.

use super::declare::{NOT_NEGATIVE, Names, Range, choice, columns, name_of, number, options, schedule, size, text};
use super::measures::*;
use super::{Field, Number, Required, Text};

const RIGHT_ANGLE: f64 = std::f64::consts::FRAC_PI_2;

columns! {
    struct SpanRow {
        id: Required<Text> = text("id", "The span's name."),
        from: Required<Text> = name_of("from", Names::Row("supports"), "An id in `supports`: where the span starts."),
        to: Required<Text> = name_of("to", Names::Row("supports"),
            "An id in `supports`: where the span ends, and the next span starts.",
        ),
        length: Number = size("length", LONG_SPAN, "Length of the span, along the centerline."),
        curve: Number = number("curve", TURN, Range::Between(-RIGHT_ANGLE, RIGHT_ANGLE),
            "The angle through which the span turns in plan, positive to the left. If blank, the span is straight.",
        ),
        weight: Number = size("weight", LINE_LOAD,
            "Weight per length of the whole superstructure, with barriers and surfacing.",
        ),
        width: Number = size("width", SPAN, "Width of the deck, which gives the inertia in roll."),
        area: Number = size("area", DECK_AREA,
            "Area of the whole cross section, with the concrete transformed to steel.",
        ),
        i_vertical: Number = size("vertical inertia", DECK_INERTIA,
            "Moment of inertia of the transformed cross section, in vertical bending.",
        ),
        i_lateral: Number = size("lateral inertia", DECK_INERTIA,
            "Moment of inertia of the transformed cross section, in bending across the bridge.",
        ),
        j: Number = size("J", DECK_INERTIA,
            "Effective torsion constant of the cross section. For open girders, most of the constant comes from \
             warping.",
        ),
    }
}

schedule!(SpanRow, "spans", key_columns: 1, "The superstructure from one end to the other, for the `demand analysis`.");

/// A span with its two supports. The bridge's list is in the order of the bridge.
#[derive(Debug)]
pub struct Span {
    pub row: SpanRow,
    pub ends: [usize; 2],
}

options! {
    enum FixedSide {
        Back = "back",
        Ahead = "ahead",
        Both = "both",
    }
}

options! {
    enum FoundationModel {
        Springs = "springs",
        Rigid = "rigid",
    }
}

columns! {
    struct Foundation {
        across: Number = size("foundation stiffness", STIFFNESS,
            "Secant stiffness of the whole foundation in sliding. If blank, the foundation is rigid, which the \
             engineer confirms.",
        ),
        rocking: Number = size("rocking stiffness", FOUNDATION_ROCKING,
            "Secant stiffness of a pier's whole foundation in rocking. Needed with `foundation stiffness`.",
        ),
        along: Number = size("longitudinal foundation stiffness", STIFFNESS, "Overrides `foundation stiffness` along the bridge."),
        rocking_along: Number = size("longitudinal rocking stiffness", FOUNDATION_ROCKING, "Overrides `rocking stiffness` along the bridge."),
        model: Field<FoundationModel> = choice::<FoundationModel>("foundation model",
            "`rigid` leaves the foundation's springs out, and checks that they may be left out. If blank, `springs`.",
        ),
    }
}

columns! {
    struct Backwall {
        width: Number = size("backwall width", SPAN,
            "Width of the backwall of an abutment whose backfill resists the deck (SDC 7.8.1). If blank, the backfill \
             resists nothing.",
        ),
        height: Number = size("backwall height", UNBRACED,
            "Height of the backwall or diaphragm that bears on the backfill.",
        ),
        gap: Number = number("backwall gap", MOVEMENT, NOT_NEGATIVE,
            "Gap between the backwall and the deck. Write 0 for a diaphragm.",
        ),
        standard: Field<bool> = choice::<bool>("standard backfill",
            "Whether the fill meets the Standard Specifications, which doubles the fill's stiffness.",
        ),
    }
}

columns! {
    struct Modeling {
        skew: Number = number("skew", SKEW, Range::Between(-1.4, 1.4),
            "Angle from square to the centerline, counterclockwise in plan. If blank, the project's skew. The columns \
             from `skew` on are for the `demand analysis`.",
        ),
        weight: Number = number("substructure weight", FORCE, NOT_NEGATIVE,
            "Weight of a pier's cap and of the upper half of the columns or wall.",
        ),
        ei: Number = size("column EI", FLEXURAL_STIFFNESS,
            "Effective stiffness of one concrete column. If blank, the stiffness follows from `Mp`, `column depth` \
             and `bar yield`.",
        ),
        depth: Number = size("column depth", DETAIL, "Effective depth of one concrete column."),
        bar_yield: Number = size("bar yield", STRESS, "Expected yield strength of a concrete column's bars."),
        along: Number = size("longitudinal stiffness", STIFFNESS,
            "Stiffness along the bridge of a wall, or of an abutment that holds the deck. For a bent or columns, \
             `longitudinal stiffness` and `substructure stiffness` are given results.",
        ),
        bearings_along: Number = size("longitudinal bearing stiffness", STIFFNESS,
            "Stiffness of all the bearings, along the bridge. If blank, fixed bearings are rigid and other bearings \
             slide.",
        ),
        fixed_side: Field<FixedSide> = choice::<FixedSide>("fixed side",
            "At a pier with an expansion joint and fixed bearings: the span that the fixed bearings hold.",
        ),
        foundation: Foundation,
        backwall: Backwall,
    }
}
