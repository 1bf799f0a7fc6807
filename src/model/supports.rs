//! The `supports` and `cross_frames` tables.

use super::adjustable::{EITHER, Sizes, UP};
use super::bents::{BRACES, Layout, Movement};
use super::declare::{NOT_NEGATIVE, Names, choice, columns, count, name_of, number, options, schedule, size, text};
use super::hinges::Base;
use super::measures::*;
use super::members::System;
use super::{Field, Modeling, Number, Required, Text};

/// How a component names its support.
pub(super) const SUPPORT: super::declare::Column = name_of("support", Names::Row("supports"), "An id in `supports`.");

options! {
    enum SupportType {
        Abutment = "abutment",
        SteelBent = "steel bent",
        Columns = "concrete columns" | "concrete column",
        Wall = "pier wall" | "wall",
    }
}

options! {
    enum Seating {
        Continuous = "continuous",
        Joint = "expansion joint" | "simple span" | "seat",
        Integral = "integral cap" | "integral",
    }
}

options! {
    enum Fixity {
        Both = "both flanges" | "fixed-fixed",
        One = "one flange" | "fixed-pinned",
        Neither = "neither flange" | "pinned-pinned",
    }
}

options! {
    enum StiffenerJoint {
        Welded = "welded",
        Bolted = "bolted",
    }
}

options! {
    enum Longitudinal {
        Columns = "columns",
        Deck = "deck",
    }
}

options! {
    enum LoadExit {
        Anywhere = "anywhere",
        Girders = "every girder",
    }
}

columns! {
    struct Substructure {
        columns: Number = count("columns", 1, 20, "Concrete columns in the bent."),
        height: Number = size("column height", SPAN, "Clear height of the concrete columns."),
        base: Field<Base> = choice::<Base>("column base", "Whether the concrete columns hinge at their bases."),
        m_p: Number = size("Mp", MOMENT,
            "Idealized plastic moment of one concrete column, at the column's greatest axial force (SDC 3.3.1).",
        ),
        m_p_along: Number = size("longitudinal Mp", MOMENT, "Overrides `Mp` along the bridge."),
        wall_shear: Number = size("wall shear strength", FORCE, "Expected nominal shear strength of a pier wall, across the bridge."),
        shear_along: Number = size("longitudinal shear strength", FORCE, "Expected nominal shear strength of all the concrete columns or the wall, along the bridge."),
        strength: Number = size("substructure strength", FORCE,
            "The lateral force on the bearings that a concrete substructure resists elastically, in its weaker direction if isolated. \
             Needed under isolators or ductile cross frames.",
        ),
        piles: Number = size("pile strength", FORCE,
            "Lateral capacity of an abutment's piles. If blank, the abutment is on a spread footing.",
        ),
        wingwall: Number = number("wingwall strength", FORCE, NOT_NEGATIVE, "Shear capacity of one wingwall, with piles."),
        weight: Number = number("abutment weight", FORCE, NOT_NEGATIVE,
            "Weight of the abutment, with its spread footing.",
        ),
    }
}

columns! {
    /// What Appendix D needs besides the cross frame.
    struct Springs {
        bearing_height: Number = number("bearing height", DETAIL, NOT_NEGATIVE, "Height of the bearings."),
        substructure_height: Number = size("substructure height", SPAN,
            "Height from the base of the substructure to the bearings.",
        ),
        bearings: Number = size("bearing stiffness", STIFFNESS,
            "Stiffness of all the bearings, with any keys, across the bridge.",
        ),
        substructure: Number = size("substructure stiffness", STIFFNESS,
            "Stiffness of the substructure across the bridge, with effective section properties.",
        ),
    }
}

columns! {
    struct SupportRow {
        id: Required<Text> = text("id", "The abutment's or pier's name, unique in the project."),
        kind: Required<SupportType> = choice::<SupportType>("type", "What carries the bearings."),
        seating: Field<Seating> = choice::<Seating>("seating",
            "Whether the superstructure runs on over bearings, ends on a seat, or is cast into the cap. The \
             superstructure always ends at an abutment.",
        ),
        bent: Field<Text> = name_of("bent", Names::Row("bents"), "For a steel bent: an id in `bents`."),
        bents: Number = count("bent count", 1, 10,
            "Bents like the named `bent`, one behind the other, as in a tower. Needed with a `longitudinal bent`; \
             otherwise, if blank, one.",
        ),
        bent_along: Field<Text> = name_of("longitudinal bent", Names::Row("bents"),
            "An id in `bents`: the frame that carries force along the bridge. A column that is in both bents has one \
             mark.",
        ),
        bents_along: Number = count("longitudinal bent count", 1, 21,
            "Frames like the `longitudinal bent`, side by side.",
        ),
        system_along: Field<Longitudinal> = choice::<Longitudinal>("longitudinal system",
            "For a steel bent with no `longitudinal bent`. `columns` carry the force as elastic cantilevers. With \
             `deck` the bent carries no force, since the bent leans on the deck or the bearings slide.",
        ),
        cross_frame: Field<Text> = name_of("cross frame", Names::Row("cross_frames"), "An id in `cross_frames`."),
        lines: Number = count("cross frame lines", 1, 2, "2 where the spans on both sides end in ductile cross frames. Otherwise 1."),
        isolator: Field<Text> = name_of("isolator", Names::Row("isolators"),
            "An id in `isolators`. There is one isolator under each girder.",
        ),
        girders: Number = count("girders", 2, 30, "Girders or trusses, each with one bearing."),
        spacing: Number = size("girder spacing", SPAN, "Spacing between the centerlines of the girders or trusses."),
        dead_load: Number = size("dead load", FORCE,
            "Dead load of the superstructure on this support, shared equally by the girders.",
        ),
        load_height: Number = number("load height", OFFSET, NOT_NEGATIVE,
            "Height from the underside of the girders to the deck's center of gravity.",
        ),
        transverse: Number = size("transverse force", FORCE,
            "Force across the bridge, from the engineer's analysis. Needed where nothing at the support yields; \
             otherwise the greater force is used.",
        ),
        longitudinal: Number = size("longitudinal force", FORCE,
            "Force along the bridge, from the engineer's analysis. Needed for fixed bearings where nothing yields \
             along the bridge, and for columns that are cantilevers; otherwise the greater force is used.",
        ),
        substructure: Substructure,
        springs: Springs,
        movement: Movement,
        demand_along: Number = number("longitudinal demand", DISPLACEMENT, NOT_NEGATIVE,
            "Displacement along the bridge, already magnified for a short period. The displacement of isolators or of \
             a longitudinal bent is used if greater.",
        ),
        elastic_along: Number = number("longitudinal elastic displacement", DISPLACEMENT, NOT_NEGATIVE,
            "Displacement along the bridge, not yet magnified for a short period. Give either this column or \
             `longitudinal demand`.",
        ),
        period_along: Number = size("longitudinal period", PERIOD,
            "Period along the bridge. Needed to magnify the `longitudinal elastic displacement`.",
        ),
        capacity_along: Number = size("longitudinal capacity", DISPLACEMENT,
            "Displacement capacity of a pier along the bridge, from the engineer's pushover analysis.",
        ),
        yield_along: Number = size("longitudinal yield", DISPLACEMENT,
            "Yield displacement of a pier along the bridge, from the engineer's pushover analysis.",
        ),
        model: Modeling,
    }
}

schedule!(SupportRow, "supports", key_columns: 1,
    "Every abutment and pier. Whatever yields there sets the force on all else. A steel bent has its sway in `bents`, and an isolator in `isolators`.");

columns! {
    struct Stiffeners {
        depth: Number = size("girder depth", DETAIL, "Height of the stiffened girder."),
        web: Number = size("web thickness", THICKNESS, "Thickness of the girder's web."),
        width: Number = size("stiffener width", DETAIL, "Width of one bearing stiffener.")
            .adjustable(EITHER, Sizes::DETAIL),
        thickness: Number = size("stiffener thickness", THICKNESS, "Thickness of one bearing stiffener.")
            .adjustable(UP, Sizes::PLATE),
        pairs: Number = count("stiffener pairs", 1, 4, "Pairs of stiffeners at one bearing.")
            .adjustable(UP, Sizes::COUNT),
        spread: Number = size("stiffener spread", DETAIL,
            "Distance between the centers of the outer pairs of stiffeners, if there are several pairs.",
        ),
        joint: Field<StiffenerJoint> = choice::<StiffenerJoint>("stiffener joint",
            "How the stiffeners are joined to the web (SDSSB 6.3.2).",
        ),
        material: Field<Text> = name_of("stiffener material", Names::Material, "The steel of the stiffeners and web."),
        fixity: Field<Fixity> = choice::<Fixity>("fixity",
            "Where the girder is held against rolling: `one flange` on elastomeric bearings (SDSSB 6.3.2 and D.3).",
        ),
    }
}

columns! {
    struct CrossFrameRow {
        id: Required<Text> = text("id", "The frame's mark, unique in the project.").also(&["mark"]),
        system: Required<System> = choice::<System>("system",
            "`elastic`, or the ductile `DECF` (concentric), `EBF` or `BRB`. The frame's members have the same system.",
        ),
        layout: Required<Layout> = choice::<Layout>("layout",
            "The layout of each braced bay: an X, a V, an inverted V or one diagonal.",
        ),
        bays: Number = count("braced bays", 1, 29, "Braced bays across the bridge."),
        width: Number = size("width", SPAN, "Width of a bay, between girders."),
        height: Number = size("height", UNBRACED, "Height of the frame, between work points."),
        brace: Field<Text> = name_of("brace", BRACES, "An id in `braces` or `brbs`."),
        link: Field<Text> = name_of("link", Names::Row("links"),
            "In an EBF, an id in `links`. The link is in the top chord.",
        ),
        top_chord: Field<Text> = name_of("top chord", Names::Row("beams"), "An id in `beams`."),
        bottom_chord: Field<Text> = name_of("bottom chord", Names::Row("beams"), "An id in `beams`."),
        chord_span: Number = size("chord span", DETAIL,
            "Distance between the rows of studs on each side of the apex of an inverted V. If blank, the chord spans \
             between girders.",
        ),
        load_exit: Field<LoadExit> = choice::<LoadExit>("load exit",
            "Where the lateral load leaves the bottom chords. If blank, `anywhere`, so that one chord may carry the \
             whole load.",
        ),
        stiffeners: Stiffeners,
        capacity: Number = size("displacement capacity", DISPLACEMENT,
            "Displacement capacity of a ductile frame, between the deck and the underside of the girders, from the \
             engineer's pushover analysis.",
        ),
        at_yield: Number = size("yield displacement", DISPLACEMENT,
            "Yield displacement of a ductile frame, between the deck and the underside of the girders, from the \
             engineer's pushover analysis.",
        ),
    }
}

schedule!(CrossFrameRow, "cross_frames", key_columns: 1, "The end cross frames of girder bridges (SDSSB 6.2.2 and 6.3).");
