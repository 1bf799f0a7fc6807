//! The `box_piers` table.

use super::adjustable::{DOWN, Sizes, UP};
use super::declare::{NOT_NEGATIVE, Names, Range, choice, columns, count, name_of, number, schedule, size, text};
use super::measures::*;
use super::{Field, Movement, Number, Required, Text};

columns! {
    struct BoxPierRow {
        id: Required<Text> = text("id", "The pier's name, unique in the project."),
        material: Required<Text> = name_of("material", Names::Material, "The steel of the walls.").also(&["steel"]),
        b: Number = size("b", DETAIL, "Width of the two walls that bending about x compresses and stretches."),
        t: Number = size("t", THICKNESS, "Thickness of all four walls.")
            .adjustable(UP, Sizes::PLATE)
            .followed_by(&["edge stress"]),
        panels: Number = count("panels", 1, 12,
            "Equal spaces across `b`: one more than the number of stiffeners on that wall.",
        )
        .adjustable(UP, Sizes::COUNT)
        .followed_by(&["edge stress"]),
        d: Number = size("d", DETAIL, "Width of the two side walls, which are square to the `b` walls."),
        side_panels: Number = count("side panels", 1, 12, "Equal spaces across `d`.")
            .adjustable(UP, Sizes::COUNT)
            .followed_by(&["edge stress"]),
        a: Number = size("a", CLEAR_LENGTH, "Spacing of the transverse stiffeners or diaphragms.")
            .adjustable(DOWN, Sizes::INCHES),
        i_l: Number = size("Il", INERTIA,
            "Moment of inertia of one longitudinal stiffener, about the face of the wall.",
        )
        .adjustable(UP, Sizes::INERTIA)
        .followed_by(&["Al"]),
        a_l: Number = size("Al", AREA, "Area of one longitudinal stiffener.")
            .adjustable(UP, Sizes::AREA)
            .followed_by(&["edge stress"]),
        i_t: Number = size("It", INERTIA, "Moment of inertia of one transverse stiffener, about the stiffener's base.")
            .adjustable(UP, Sizes::INERTIA),
        flat: Field<bool> = choice::<bool>("flat stiffeners", "Whether the longitudinal stiffeners are flat bars, whose size then follows from `Il` and `Al`."),
        stiffener_material: Field<Text> = name_of("stiffener material", Names::Material,
            "The steel of the stiffeners.",
        ),
        filled: Field<bool> = choice::<bool>("filled", "Whether the foot of the pier is filled with concrete."),
        height: Number = size("height", SPAN,
            "Height of the pier as a cantilever, from the base to the center of the mass that the pier carries.",
        ),
        p_u: Number = number("Pu", FORCE, NOT_NEGATIVE, "Greatest compression, with the earthquake."),
        m_x: Number = number("Mex", MOMENT, NOT_NEGATIVE,
            "Moment at the base about x, from an elastic analysis, not yet divided by R.",
        ),
        m_y: Number = number("Mey", MOMENT, NOT_NEGATIVE,
            "Moment at the base about y that acts with `Mex`, from an elastic analysis, not yet divided by R.",
        ),
        m_dl: Number = number("Mdl", MOMENT, NOT_NEGATIVE,
            "Moment at the base about x from permanent loads, which R does not reduce. Write 0 if there is none.",
        ),
        base_strength: Number = size("base strength", MOMENT,
            "Design flexural strength of the weakest of the pier's base welds, anchors and foundation.",
        )
        .adjustable(UP, Sizes::MOMENT),
        stress: Number = size("edge stress", ANY_STRESS, "Optional: the greater compression at an edge of a `d` wall, away from the hinge."),
        other_stress: Number = number("other edge stress", ANY_STRESS, Range::Any,
            "Stress at the edge of the `d` wall that is opposite the `edge stress`. Tension is negative.",
        ),
        movement: Movement,
    }
}

schedule!(BoxPierRow, "box_piers", key_columns: 1, "Single-column piers of four stiffened steel walls.");
