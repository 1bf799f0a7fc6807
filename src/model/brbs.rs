//! The `brbs`, `brb_tests` and `brb_peaks` tables.

use super::adjustable::{EITHER, Sizes, UP};
use super::declare::{
    NOT_NEGATIVE, Names, Range, choice, columns, count, name_of, number, options, schedule, size, text,
};
use super::measures::*;
use super::{Field, Number, Required, Text};

options! {
    enum Casing {
        Mortar = "mortar-filled tube" | "conventional",
        Steel = "all-steel",
        Other = "other",
    }
}

options! {
    enum Sequence {
        FarFault = "1",
        NearFault = "2",
    }
}

options! {
    enum Specimen {
        A = "A",
        B = "B",
    }
}

columns! {
    struct BrbRow {
        id: Required<Text> = text("id", "The brace's mark, unique in the project.").also(&["mark"]),
        material: Required<Text> = name_of("material", Names::Material, "The steel of the core.").also(&["steel", "grade"]),
        area: Number = size("core area", AREA, "Area of the core's yielding segment.")
            .adjustable(UP, Sizes::AREA)
            .followed_by(&["axial stiffness"]),
        core_length: Number = size("core length", CLEAR_LENGTH, "Length of the core's yielding segment.")
            .adjustable(EITHER, Sizes::INCHES)
            .followed_by(&["axial stiffness"]),
        core_thickness: Number = size("core thickness", THICKNESS, "Thickness of the core's thickest plate."),
        measured_yield: Number = size("measured yield", STRESS,
            "Yield strength from coupons of the core. If blank, Ry Fy.",
        ),
        spliced: Field<bool> = choice::<bool>("core spliced", "Whether the core has a splice."),
        casing: Field<Casing> = choice::<Casing>("casing", "What restrains the core."),
        casing_inertia: Number = size("casing inertia", INERTIA, "Least moment of inertia of the casing's steel.")
            .adjustable(UP, Sizes::INERTIA),
        stiffness: Number = size("axial stiffness", STIFFNESS,
            "Axial stiffness of the whole brace with its connections, from tests or the maker (SDSSB 3.2.5).",
        ),
        test: Field<Text> = name_of("test", Names::Row("brb_tests"),
            "An id in `brb_tests`: the pair of specimens that qualifies the brace.",
        ),
        omega_t: Number = number("omega T", INCREASE, Range::AtLeast(1.0),
            "Strain hardening factor in tension. If there is a test too, the greater factor is used.",
        ),
        omega_c: Number = number("omega C", INCREASE, Range::AtLeast(1.0),
            "Strain hardening factor in compression. If there is a test too, the greater factor is used.",
        ),
        deformation: Number = size("design deformation", DISPLACEMENT,
            "Axial deformation at the displacement demand. If blank, the frame's whole drift is taken to be in the \
             brace's panel.",
        ),
        end_width: Number = size("end width", DETAIL, "Width of the lug that is bolted or welded to the gusset.")
            .adjustable(UP, Sizes::DETAIL),
        end_thickness: Number = size("end thickness", THICKNESS, "Thickness of one lug.").adjustable(UP, Sizes::PLATE),
        lugs: Number = count("lugs", 1, 2,
            "2 if there is a lug on each face of the gusset. The lugs are of the core's steel.",
        ),
    }
}

schedule!(BrbRow, "brbs", key_columns: 1, "Buckling-restrained braces. One row serves every brace with that mark.");

columns! {
    struct TestRow {
        id: Required<Text> = text("id", "The test's name, unique in the project."),
        sequence: Required<Sequence> = choice::<Sequence>("sequence", "The loading sequence of SDSSB 5.4.4 that was applied."),
        dynamic: Field<bool> = choice::<bool>("dynamic", "Whether the test was run at the strain rates of sequence 2."),
        subassemblage: Field<bool> = choice::<bool>("subassemblage", "Whether the ends were rotated as in a frame."),
        yield_force: Number = size("yield force", FORCE, "Measured yield force of specimen A."),
        yield_force_b: Number = size("yield force B", FORCE,
            "Measured yield force of specimen B, if different from specimen A's.",
        ),
        yield_deformation: Number = size("yield deformation", DISPLACEMENT,
            "Deformation of a specimen at first significant yield.",
        ),
        core_length: Number = size("core length", CLEAR_LENGTH, "Length of the specimens' yielding segment."),
        deformation: Number = size("design deformation", DISPLACEMENT, "The Δbm to which sequence 1 was scaled."),
    }
}

schedule!(TestRow, "brb_tests", key_columns: 1, "Qualification tests, each of two like specimens that are loaded in opposite directions.");

columns! {
    struct PeakRow {
        test: Required<Text> = name_of("test", Names::Row("brb_tests"), "An id in `brb_tests`."),
        specimen: Required<Specimen> = choice::<Specimen>("specimen", "Which of the test's two specimens."),
        step: Required<f64> = count("step", 1, 1000,
            "The number of the peak, counted from the first with none left out.",
        ),
        elongation: Required<f64> = number("elongation", MOVEMENT, Range::Any,
            "Elongation at the peak. Shortening is negative.",
        ),
        tension: Required<f64> = number("tension", FORCE, Range::Any,
            "Axial force at the peak. Compression is negative.",
        ),
        rate: Number = number("strain rate", STRAIN_RATE, NOT_NEGATIVE,
            "The greatest strain rate on the way to the peak, without a sign. Needed in a dynamic test.",
        ),
    }
}

schedule!(PeakRow, "brb_peaks", key_columns: 3, "Each reversal of each specimen in a qualification test.");
