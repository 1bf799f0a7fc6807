//! Where girders meet concrete: the `shear_connectors`, `integral_caps` and `end_diaphragms` tables.

use super::adjustable::{DOWN, EITHER, Sizes, UP};
use super::declare::{NOT_NEGATIVE, Names, Range, choice, columns, count, name_of, number, schedule, size, text};
use super::measures::*;
use super::supports::SUPPORT;
use super::{Field, Number, Required, Text};

columns! {
    struct Stud {
        diameter: Number = size("stud diameter", BOLT, "Diameter of a stud's shank.").adjustable(UP, Sizes::STUD),
        strength: Number = size("stud Fu", STRESS, "Specified tensile strength of the studs."),
        fc: Number = size("fc", CONCRETE, "Specified strength of the normal-weight concrete."),
    }
}

columns! {
    struct StudRow {
        id: Required<Text> = text("id", "The group's name, unique in the project."),
        support: Required<Text> = SUPPORT,
        stud: Stud,
        height: Number = size("effective height", DETAIL,
            "Height of a stud above the haunch, to the underside of the head.",
        )
        .adjustable(UP, Sizes::DETAIL),
        edge: Number = size("edge distance", DETAIL, "The least distance from a stud to an edge of the concrete.")
            .adjustable(UP, Sizes::DETAIL),
        girder_rows: Number = count("girder rows", 0, 30,
            "Rows of studs that are counted on each girder: the rows over the bearing stiffeners (SDSSB 6.7).",
        )
        .adjustable(UP, Sizes::COUNT),
        girder_studs: Number = count("studs in a girder row", 1, 8, "Studs in one row across a girder's flange.")
            .adjustable(UP, Sizes::COUNT),
        chord_rows: Number = count("chord rows", 0, 60, "Rows of studs on each top chord, centered on the chord.")
            .adjustable(UP, Sizes::COUNT),
        chord_studs: Number = count("studs in a chord row", 1, 4, "Studs in one row across a chord.")
            .adjustable(UP, Sizes::COUNT),
        pitch: Number = size("pitch", DETAIL, "Spacing between rows of studs on a girder.")
            .adjustable(EITHER, Sizes::DETAIL),
        chord_pitch: Number = size("chord pitch", DETAIL, "Spacing between rows of studs on a chord.")
            .adjustable(EITHER, Sizes::DETAIL),
        gage: Number = size("gage", DETAIL, "The least spacing of the studs within a row.")
            .also(&["gauge"])
            .adjustable(EITHER, Sizes::DETAIL),
        tension: Number = number("tension", FORCE, NOT_NEGATIVE,
            "Tension in one stud, from the girders' rolling against the deck. Write 0 if there is none.",
        ),
    }
}

schedule!(StudRow, "shear_connectors", key_columns: 1, "The studs that carry the deck's lateral load into the steel at a support (SDSSB 6.7).");

columns! {
    struct CapTorsion {
        width: Number = size("stirrup width", DETAIL,
            "Width of the cap's closed stirrups, between the centerlines of the legs. Needed if girders beyond the \
             effective width are counted.",
        ),
        height: Number = size("stirrup height", DETAIL,
            "Height of the cap's closed stirrups, between the centerlines of the legs. Needed if girders beyond the \
             effective width are counted.",
        ),
        area: Number = size("stirrup area", AREA,
            "Area of one stirrup leg, beyond what shear needs. Bars are A706 Grade 60.",
        )
        .adjustable(UP, Sizes::AREA),
        spacing: Number = size("stirrup spacing", DETAIL, "Spacing of the stirrups along the cap.")
            .adjustable(DOWN, Sizes::DETAIL),
        longitudinal: Number = size("torsion steel", AREA,
            "Area of the bars along the cap, beyond what flexure needs.",
        )
        .adjustable(UP, Sizes::AREA),
        fc: Number = size("fc", CONCRETE, "Specified strength of the cap's concrete."),
    }
}

columns! {
    struct CapRow {
        id: Required<Text> = text("id", "The connection's name, unique in the project."),
        support: Required<Text> = SUPPORT,
        section: Required<Text> = name_of("girder section", Names::Section, "The section of a girder at the cap."),
        material: Required<Text> = name_of("material", Names::Material, "The girder's steel.").also(&["steel"]),
        column_width: Number = size("column width", DETAIL, "Width of a column, across the bridge."),
        depth: Number = size("superstructure depth", DETAIL, "Depth of the superstructure, with the deck."),
        left: Number = size("left offset", DETAIL,
            "Distance from a column's center to the nearest girder on the left.",
        ),
        right: Number = size("right offset", DETAIL,
            "Distance from a column's center to the nearest girder on the right.",
        ),
        girders: Number = count("girders per column", 2, 12,
            "Girders that are counted on to resist one column's moment: an even number, half on each side.",
        ),
        share: Number = number("moment share", SHARE, Range::Between(0.5, 1.0),
            "The share of a column's moment that goes to the worse span. If blank, the whole moment.",
        ),
        span: Number = size("span", SPAN, "The shorter of the spans beside the cap."),
        m_dl: Number = number("Mdl", MOMENT, NOT_NEGATIVE, "Moment in one girder at the cap, from permanent loads."),
        v_dl: Number = number("Vdl", FORCE, NOT_NEGATIVE, "Shear in one girder at the cap, from permanent loads."),
        l_b: Number = size("Lb", UNBRACED, "Unbraced length of the bottom flange.")
            .adjustable(DOWN, Sizes::UNBRACED)
            .of_the_member_itself(),
        stiffeners: Number = size("stiffener spacing", DETAIL,
            "Spacing of the web's transverse stiffeners. If blank, the web has none.",
        )
        .adjustable(DOWN, Sizes::DETAIL),
        composite: Number = size("composite strength", MOMENT, "Expected flexural strength with the deck, by AASHTO 6.10. If blank, the steel acts alone."),
        torsion: CapTorsion,
    }
}

schedule!(CapRow, "integral_caps", key_columns: 1, "Steel girders cast into the cap of concrete columns (SDSSB 6.5).");

columns! {
    struct DiaphragmRow {
        id: Required<Text> = text("id", "The diaphragm's name, unique in the project."),
        support: Required<Text> = SUPPORT,
        height: Number = size("height", DETAIL, "Height of the diaphragm against the soil, with the deck."),
        thickness: Number = size("thickness", DETAIL, "Thickness of the diaphragm, along the bridge.")
            .adjustable(UP, Sizes::DETAIL)
            .followed_by(&["effective depth"]),
        clearance: Number = number("clearance", MOVEMENT, NOT_NEGATIVE,
            "Distance from the diaphragm's underside down to the girders' bottom flanges.",
        ),
        continuous: Field<bool> = choice::<bool>("continuous with deck",
            "Whether the diaphragm is continuous with the deck.",
        ),
        effective_depth: Number = size("effective depth", DETAIL,
            "Distance from either face of the diaphragm to the horizontal bars at the opposite face.",
        ),
        behind: Number = number("bars behind girders", AREA, NOT_NEGATIVE,
            "Area of the continuous A706 Grade 60 bars behind the girders' ends.",
        )
        .adjustable(UP, Sizes::AREA),
        through: Number = number("bars through webs", AREA, NOT_NEGATIVE,
            "Area of the continuous bars that pass through the girders' webs, near the front face.",
        )
        .adjustable(UP, Sizes::AREA),
        tie_area: Number = size("tie area", AREA,
            "Area of all the legs through the thickness in one vertical set of ties. If blank, there are no ties.",
        )
        .adjustable(UP, Sizes::AREA),
        tie_spacing: Number = size("tie spacing", DETAIL, "Spacing between vertical sets of ties.")
            .adjustable(DOWN, Sizes::DETAIL),
        studs: Number = count("web studs", 0, 200, "Studs on both faces of one girder's web, together.")
            .adjustable(UP, Sizes::COUNT),
        stud: Stud,
    }
}

schedule!(DiaphragmRow, "end_diaphragms", key_columns: 1, "Concrete end diaphragms at abutments (SDSSB 6.6).");
