//! The `diaphragms`, `deck_trusses` and `truss_panels` tables.

use super::adjustable::{EITHER, Sizes, UP};
use super::declare::{Column, Names, Range, choice, columns, count, name_of, number, options, schedule, size, text};
use super::measures::*;
use super::{Field, Number, Required, Stiffeners, Text};

options! {
    enum Device {
        Ebf = "EBF",
        ShearPanel = "SPS" | "VSL" | "shear panel",
        Tadas = "TADAS",
    }
}

columns! {
    /// Two braces that meet a link in a beam, or a shear panel or triangular plates that stand on the beam.
    struct PanelColumns {
        device: Required<Device> = choice::<Device>("device",
            "`EBF` is a link in the beam, `SPS` a link that stands on the beam, and `TADAS` triangular plates that \
             stand on the beam.",
        ),
        width: Number = size("width", SPAN, "Width of the panel, between girders or verticals.")
            .also(&["girder spacing"]),
        height: Number = size("height", UNBRACED,
            "Height from the beam's axis to the work points at the far ends of the braces.",
        ),
        brace: Field<Text> = name_of("brace", Names::Row("braces"), "An id in `braces`, of the system `EBF`, for both diagonals."),
        beam: Field<Text> = name_of("beam", Names::Row("beams"),
            "An id in `beams`, of the system `EBF`. The beam of an EBF has the section of the link.",
        ),
        link: Field<Text> = name_of("link", Names::Row("links"),
            "For an EBF or SPS: an id in `links`. If blank, a W shape is sized.",
        ),
        e: Number = size("link length", DETAIL,
            "Length of a link that is to be sized. If blank, a tenth of the panel's width, or in an SPS an eighth of \
             the panel's height.",
        )
        .adjustable(EITHER, Sizes::INCHES),
        material: Field<Text> = name_of("material", Names::Material, "The steel of TADAS plates, or of a link that is to be sized.").also(&["steel"]),
        plates: Number = count("plates", 1, 60, "Triangular plates in a TADAS. If blank, the plates are sized.")
            .adjustable(EITHER, Sizes::COUNT),
        h_t: Number = size("hT", DETAIL,
            "Height of a TADAS plate. If blank while the plates are sized, a tenth of the panel's height.",
        )
        .adjustable(EITHER, Sizes::DETAIL),
        b_t: Number = size("bT", DETAIL,
            "Width of the base of a TADAS plate. If blank while the plates are sized, 0.8 hT.",
        )
        .adjustable(EITHER, Sizes::DETAIL),
        t_t: Number = size("tT", THICKNESS,
            "Thickness of a TADAS plate. In a truss, the thickness is found when the plates are sized.",
        )
        .adjustable(EITHER, Sizes::PLATE),
        lateral_strength: Number = size("lateral brace strength", FORCE,
            "Design strength of the bracing out of plane at each end of the device.",
        )
        .adjustable(UP, Sizes::FORCE),
    }
}

const WEIGHT: Column = size("weight", FORCE, "Weight of the whole span, whose two ends are alike.");
const DUCTILITY_CAPACITY: Column = number(
    "ductility",
    DUCTILITY,
    Range::AtLeast(1.0),
    "Ductility capacity of a whole panel, μ: at most 4 unless more is shown.",
);
const SUBSTRUCTURE_STIFFNESS: Column = size(
    "substructure stiffness",
    STIFFNESS,
    "Stiffness of the substructure across the bridge at one end, with the bearings and foundation.",
);
const SUBSTRUCTURE_STRENGTH: Column = size(
    "substructure strength",
    FORCE,
    "The shear that the weakest of the substructure, bearings and foundation takes without damage, less that part's \
     own inertia force.",
);

options! {
    enum WindBracing {
        None = "none",
        Ductile = "ductile",
        Plain = "plain" | "elastic",
    }
}

columns! {
    struct DuctileDiaphragmRow {
        id: Required<Text> = text("id", "The diaphragm's mark, unique in the project.").also(&["mark"]),
        panel: PanelColumns,
        girders: Number = count("girders", 2, 30, "Girders across the bridge."),
        count: Number = count("diaphragms", 1, 29, "Ductile diaphragms at each end of the span."),
        weight: Number = WEIGHT,
        ductility: Number = DUCTILITY_CAPACITY,
        k_sub: Number = SUBSTRUCTURE_STIFFNESS,
        v_sub: Number = SUBSTRUCTURE_STRENGTH,
        stiffeners: Stiffeners,
        reaction: Number = size("girder reaction", FORCE, "The greatest reaction of one girder, from permanent loads."),
        welded: Field<bool> = choice::<bool>("welded", "Whether every connection of the diaphragm is welded."),
        wind_bracing: Field<WindBracing> = choice::<WindBracing>("wind bracing", "The last panel of any bracing between the bottom flanges."),
    }
}

schedule!(DuctileDiaphragmRow, "diaphragms", key_columns: 1, "The ductile end diaphragms of a slab-on-girder span.");

columns! {
    struct TrussRow {
        id: Required<Text> = text("id", "The span's name, unique in the project."),
        k_cb: Number = size("KCB", STIFFNESS, "Stiffness of one interior cross frame, from the braces alone."),
        k_lb: Number = size("KLB", STIFFNESS, "Stiffness of one panel of the lower laterals, from the braces alone."),
        frames: Number = count("interior cross frames", 1, 99, "Interior cross frames in the whole span."),
        s_cr: Number = size("Scr", FORCE, "The shear at which an interior cross frame first buckles or breaks."),
        p_cr: Number = size("Pcr", FORCE,
            "Buckling load of an end vertical, less the forces in that vertical from permanent loads and the vertical \
             earthquake.",
        ),
        t_r: Number = size("Tr", FORCE, "Strength of the tie-down at one bearing.").adjustable(UP, Sizes::FORCE),
        weight: Number = WEIGHT,
        ductility: Number = DUCTILITY_CAPACITY,
        k_sub: Number = SUBSTRUCTURE_STIFFNESS,
        v_sub: Number = SUBSTRUCTURE_STRENGTH,
        wind: Number = size("wind force", FORCE,
            "Factored wind force on the whole span. The panels must not yield under wind.",
        ),
        limit: Number = size("displacement limit", DISPLACEMENT, "The sway of the deck that the end verticals and the connections take without harm."),
        strength: Number = size("total strength", FORCE,
            "The yield strength of all four panels, for sizing the panels. If blank, the most that is allowed.",
        ),
    }
}

schedule!(TrussRow, "deck_trusses", key_columns: 1, "Simply supported deck trusses with ductile panels at their ends.");

options! {
    enum PanelPlace {
        End = "end" | "end cross frame",
        Lower = "lower" | "lower end" | "lower lateral",
    }
}

columns! {
    struct TrussPanelRow {
        id: Required<Text> = text("id", "The panel's mark, unique in the project.").also(&["mark"]),
        truss: Required<Text> = name_of("truss", Names::Row("deck_trusses"), "An id in `deck_trusses`."),
        place: Required<PanelPlace> = choice::<PanelPlace>("place", "The end cross frames, or the last panels of the lower laterals. A truss has a row of each."),
        panel: PanelColumns,
        posts: Number = size("post area", AREA, "Area of one of the verticals or chords at the sides of the panel."),
    }
}

schedule!(TrussPanelRow, "truss_panels", key_columns: 1, "The ductile panels of deck trusses.");
