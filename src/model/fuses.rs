//! The `fuse_bents`, `fuse_loads` and `fuse_connections` tables.

use super::adjustable::{Sizes, UP};
use super::declare::{
    NOT_NEGATIVE, Names, Range, choice, columns, count, name_of, number, options, schedule, size, text,
};
use super::measures::*;
use super::{Field, Number, Required, Stud, Text};

options! {
    enum FuseLayout {
        Single = "single" | "single diagonal" | "diagonal",
        Chevron = "chevron" | "inverted V",
        Box = "box" | "box pier",
    }
}

columns! {
    struct FuseBentRow {
        id: Required<Text> = text("id", "The bent's name, unique in the project."),
        layout: Required<FuseLayout> = choice::<FuseLayout>(
            "layout",
            "One brace or a chevron between two columns, or boxes of four columns with a zigzag of braces on each side.",
        ),
        columns: Number = count("columns", 2, 40, "Columns in the bent: 2, or a multiple of 4 in a box pier."),
        tiers: Number = count("tiers", 1, 12, "Braces in the height of one side of a box pier. Otherwise 1."),
        d: Number = size("D", DETAIL, "Outside diameter of a concrete-filled tube.")
            .adjustable(UP, Sizes::INCHES)
            .followed_by(&["My", "yield curvature"]),
        t: Number = size("t", THICKNESS, "Wall thickness of the tube.")
            .adjustable(UP, Sizes::PLATE)
            .followed_by(&["My", "yield curvature"]),
        f_y: Number = size("Fy", STRESS, "Specified yield strength of the tube."),
        f_c: Number = size("fc", CONCRETE, "Specified strength of the normal-weight concrete in the tube."),
        h: Number = size("h", CLEAR_LENGTH, "Height of the columns, which are fixed at both ends.").also(&["height"]),
        spacing: Number = size("clear spacing", CLEAR_LENGTH,
            "Distance between the faces of two columns that braces join.",
        ),
        k: Number = size("K", LENGTH_FACTOR, "Effective length factor of a column, on the column's whole height."),
        m_y: Number = size("My", MOMENT,
            "Moment of one column at first yield, from your section analysis. If `My` and `yield curvature` are \
             blank, seiscalc analyzes the section.",
        ),
        curvature: Number = size("yield curvature", CURVATURE,
            "Curvature of one column at first yield, from the section analysis that gave `My`.",
        ),
        weight: Number = size("weight", FORCE, "Weight of all the superstructure whose inertia the bent resists."),
        dead_load: Number = number("dead load", FORCE, NOT_NEGATIVE, "The permanent reaction on the whole bent."),
        eccentricity: Number = number("eccentricity", DETAIL, NOT_NEGATIVE,
            "Height from the footing up to where a brace's axis meets a column's axis. Write 0 if the brace goes \
             straight to the footing.",
        ),
        core_fy: Number = size("core Fy", STRESS, "Yield strength of the braces' cores, for sizing the cores."),
        core_strain: Number = number("core strain", STRAIN, Range::Between(0.0001, 0.05),
            "The limit on the cores' strain, at which `omega T` and `omega C` apply.",
        ),
        omega_t: Number = number("omega T", INCREASE, Range::AtLeast(1.0), "Strain hardening factor in tension."),
        omega_c: Number = number("omega C", INCREASE, Range::AtLeast(1.0),
            "Strain hardening factor in compression: the report's ωβ.",
        ),
        brb: Field<Text> = name_of("brb", Names::Row("brbs"), "An id in `brbs`: the brace that is provided. If blank, the bent is worked with the brace that is sized."),
    }
}

schedule!(FuseBentRow, "fuse_bents", key_columns: 1, "Bents of concrete-filled tubes, which buckling-restrained braces keep elastic.");

options! {
    enum LoadKind {
        Dc = "DC",
        Dw = "DW",
        Ll = "LL" | "live",
        Ws = "WS" | "wind",
    }
}

columns! {
    struct FuseLoadRow {
        bent: Required<Text> = name_of("bent", Names::Row("fuse_bents"), "An id in `fuse_bents`."),
        case: Required<Text> = text("case", "A name for the row."),
        load: Required<LoadKind> = choice::<LoadKind>("load", "A bent has one row each of DC and DW. Each LL and each WS row is combined in turn."),
        p: Number = number("P", FORCE, Range::Any,
            "Unfactored axial force on the governing column. Compression is positive. Wind acts either way.",
        ),
        m_t: Number = number("MT", MOMENT, Range::Any,
            "Moment that bends the governing column across the bridge. The signs of moments and shears are ignored.",
        ),
        m_l: Number = number("ML", MOMENT, Range::Any, "Moment that bends the governing column along the bridge."),
        v_t: Number = number("VT", FORCE, Range::Any, "Shear in the governing column, across the bridge."),
        v_l: Number = number("VL", FORCE, Range::Any, "Shear in the governing column, along the bridge."),
    }
}

schedule!(FuseLoadRow, "fuse_loads", key_columns: 2, "The forces of other loads on the columns of fuse bents, for Strength I, III and V.");

options! {
    enum BraceEnd {
        End = "end",
        Apex = "apex",
    }
}

options! {
    enum Anchorage {
        Shell = "shell",
        Studs = "studs",
        Rods = "rods" | "anchor rods",
    }
}

options! {
    enum StudRules {
        Aci = "ACI",
        Pci = "PCI",
    }
}

columns! {
    struct FuseStuds {
        count: Number = count("studs", 1, 400, "Headed studs on the plate.").adjustable(UP, Sizes::COUNT),
        stud: Stud,
        head_area: Number = size("head area", AREA, "Net bearing area of one head.").adjustable(UP, Sizes::AREA),
        embedment: Number = size("embedment", DETAIL,
            "Depth of a stud in the concrete, to the bearing face of the head.",
        )
        .adjustable(UP, Sizes::DETAIL),
        spacing: Number = size("stud spacing", DETAIL, "The least spacing between two studs.")
            .adjustable(UP, Sizes::DETAIL),
        edge: Number = size("edge distance", DETAIL, "The least distance from a stud to an edge of the concrete.")
            .adjustable(UP, Sizes::DETAIL),
        rules: Field<StudRules> = choice::<StudRules>("stud rules",
            "Whether ACI's or PCI's stud strengths decide. Both are printed. If blank, the lesser strength decides.",
        ),
    }
}

columns! {
    struct FuseConnectionRow {
        id: Required<Text> = text("id", "The connection's mark, unique in the project.").also(&["mark"]),
        bent: Field<Text> = name_of("bent", Names::Row("fuse_bents"),
            "An id in `fuse_bents`: the bent whose braces load the connection.",
        ),
        location: Required<BraceEnd> = choice::<BraceEnd>("location",
            "The end of one brace, or where the two braces of a chevron meet the cap.",
        ),
        kind: Required<Anchorage> = choice::<Anchorage>("type", "A gusset on a column's shell, or a plate on concrete. `rods` needs a row in `anchors`."),
        tension: Number = number("tension", FORCE, NOT_NEGATIVE,
            "Pull away from the concrete. Needed if there is no `bent`. If there are both, the greater force is used.",
        ),
        shear: Number = number("shear", FORCE, NOT_NEGATIVE,
            "Shear along the face of the concrete. Needed if there is no `bent`. If there are both, the greater force \
             is used.",
        ),
        pin: Number = size("pin diameter", DETAIL, "Diameter of the pin of one brace. The pin is in double shear.")
            .adjustable(UP, Sizes::ROD),
        pin_strength: Number = size("pin Fu", STRESS,
            "Specified tensile strength of the pin. The report's pins have 125 ksi up to 2.5 in., and 115 ksi beyond.",
        ),
        length: Number = size("gusset length", DETAIL, "Length of the gusset along the shell, for one brace.")
            .adjustable(UP, Sizes::DETAIL),
        line_strength: Number = size("line strength", LINE_STRENGTH, "The outward pull on a unit of length at which the shell first hinges, from an analysis."),
        weld_size: Number = size("weld size", WELD, "Leg of the fillet weld on each face of a gusset on a shell.")
            .adjustable(UP, Sizes::WELD),
        electrode: Number = size("Fexx", STRESS, "Electrode strength."),
        studs: FuseStuds,
    }
}

schedule!(FuseConnectionRow, "fuse_connections", key_columns: 1, "The pins of fuse braces, and what holds their gussets.");
