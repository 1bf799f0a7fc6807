//! Members that yield in flexure or shear: what a moment frame's column needs, the bracing of a hinge, and `links`.

use super::adjustable::{DOWN, EITHER, OF_A_SECTION, Sizes, UP};
use super::declare::{
    NOT_NEGATIVE, Names, Range, choice, columns, count, name_of, number, options, schedule, size, text,
};
use super::measures::*;
use super::members::Strains;
use super::{Field, Number, Required, Text};

options! {
    enum Base {
        Fixed = "fixed",
        Pinned = "pinned",
    }
}

options! {
    enum BracingType {
        Lateral = "lateral",
        Torsional = "torsional",
        None = "none",
    }
}

options! {
    enum WebWeld {
        Groove = "CJP" | "groove",
        Other = "fillet" | "PJP",
    }
}

columns! {
    struct Hinge {
        clear_height: Number = size("clear height", SPAN,
            "Height between the places where the column hinges: the faces of the cap and footing, or the ends of \
             cover plates.",
        ),
        base: Field<Base> = choice::<Base>("base",
            "Whether the column hinges at the base as well as at the top. If blank, `fixed`, which gives the greater \
             shear.",
        ),
        l_o: Number = size("Lo", SPAN,
            "Distance from the greatest moment to the point of contraflexure. If blank, the distance follows from \
             `base`.",
        ),
        p_u: Number = number("Pu", FORCE, NOT_NEGATIVE,
            "Greatest compression under the earthquake and permanent loads. In a bent, the greater of `Pu` and the \
             mechanism's compression is used.",
        ),
        p_least: Number = number("Pu min", FORCE, NOT_NEGATIVE, "Least compression, which sets the overstrength moment. If blank, none."),
        m_ip: Number = size("Mip", MOMENT, "Idealized plastic moment from a moment-curvature analysis. Needed for a filled tube. If blank, 1.17 Mpe."),
        tested_region: Number = size("tested plastic region", DETAIL, "Length of the plastic region, where tests have shown it (SDSSB 5.1.4.2)."),
    }
}

columns! {
    /// The special bracing of SDSSB 4.6.
    struct HingeBracing {
        kind: Field<BracingType> = choice::<BracingType>("hinge bracing",
            "How the member is braced beside its hinges. `lateral` holds both flanges.",
        ),
        strength: Number = size("hinge brace strength", FORCE,
            "Design strength of the lateral bracing at a hinge, for one flange.",
        )
        .adjustable(UP, Sizes::FORCE),
        stiffness: Number = size("hinge brace stiffness", STIFFNESS, "Stiffness of the lateral bracing at a hinge.")
            .adjustable(UP, Sizes::FORCE),
        moment: Number = size("hinge brace moment", MOMENT, "Design strength of the torsional bracing at a hinge.")
            .adjustable(UP, Sizes::MOMENT),
        twist: Number = size("hinge brace rotational stiffness", ROTATIONAL_STIFFNESS,
            "Rotational stiffness of the torsional bracing at a hinge.",
        )
        .adjustable(UP, Sizes::TURNING),
        points: Number = count("braced points", 1, 20, "Torsional braces within the member's length.")
            .adjustable(UP, Sizes::COUNT),
        stiffener_width: Number = number("brace stiffener width", DETAIL, NOT_NEGATIVE,
            "Width of the web stiffeners at a torsional brace, both of a pair together. Write 0 if there are none.",
        )
        .adjustable(UP, Sizes::DETAIL),
        stiffener_thickness: Number = size("brace stiffener thickness", THICKNESS,
            "Thickness of the web stiffeners at a torsional brace.",
        )
        .adjustable(UP, Sizes::PLATE),
    }
}

columns! {
    struct LinkStiffeners {
        at_ends: Field<bool> = choice::<bool>("end stiffeners",
            "Whether there are full-depth stiffeners where the braces meet the link.",
        ),
        spacing: Number = size("stiffener spacing", DETAIL,
            "The widest spacing of full-depth stiffeners. With none between the ends, write `e`.",
        )
        .adjustable(DOWN, Sizes::DETAIL),
        end_spacing: Number = size("end panel", DETAIL,
            "Distance from each end of the link to the first stiffener, if less than the `stiffener spacing`.",
        )
        .adjustable(DOWN, Sizes::DETAIL),
        sides: Number = count("stiffener sides", 1, 2, "Sides of a web that have stiffeners.")
            .adjustable(UP, Sizes::COUNT),
        width: Number = size("stiffener width", DETAIL, "Width of one stiffener.").adjustable(UP, Sizes::DETAIL),
        thickness: Number = size("stiffener thickness", THICKNESS, "Thickness of one stiffener.")
            .adjustable(UP, Sizes::PLATE),
        material: Field<Text> = name_of("stiffener material", Names::Material, "The steel of the stiffeners."),
        electrode: Number = size("Fexx", STRESS, "Electrode strength."),
        web_weld: Number = size("web weld size", WELD, "Leg of the fillet on each face of a stiffener, along the web.")
            .adjustable(UP, Sizes::WELD),
        web_gap: Number = number("web weld gap", DETAIL, NOT_NEGATIVE,
            "Distance from each end of a stiffener's web weld to the toe of the web's own weld or fillet.",
        )
        .adjustable(EITHER, Sizes::EDGE),
        flange_weld: Number = size("flange weld size", WELD,
            "Leg of the fillet on each face of a stiffener, along a flange of an I.",
        )
        .adjustable(UP, Sizes::WELD),
        flange_weld_length: Number = size("flange weld length", DETAIL,
            "Length of one fillet weld between a stiffener and a flange.",
        )
        .adjustable(UP, Sizes::DETAIL),
    }
}

columns! {
    struct LinkRow {
        id: Required<Text> = text("id", "The link's mark, unique in the project.").also(&["mark"]),
        section: Required<Text> = name_of("section", Names::Section, "An AISC I shape, or an I or box in `sections`.")
            .also(&["shape"])
            .followed_by(OF_A_SECTION),
        material: Required<Text> = name_of("material", Names::Material, "The link's steel.").also(&["steel", "grade"]),
        e: Number = size("e", DETAIL, "Clear length between the braces, or from the brace to the column's face.")
            .also(&["length"])
            .adjustable(EITHER, Sizes::INCHES)
            .of_the_member_itself(),
        p_u: Number = number("Pu", FORCE, NOT_NEGATIVE,
            "Axial force of either sense that acts whenever the link yields. Write 0 if there is none.",
        ),
        v_u: Number = size("Vu", FORCE,
            "Shear under the earthquake and permanent loads. If blank, the link's nominal strength.",
        ),
        rotation: Number = number("rotation", ROTATION, NOT_NEGATIVE,
            "Inelastic rotation, from an inelastic analysis. If blank, the rotation is worked out from the frame's \
             drift.",
        ),
        web_weld: Field<WebWeld> = choice::<WebWeld>("web-to-flange weld",
            "The weld between the web and the flanges of a welded section.",
        ),
        plain_web: Field<bool> = choice::<bool>("plain web", "Whether the web is of one thickness, with no doublers or openings."),
        stiffeners: LinkStiffeners,
        l_b: Number = size("Lb", UNBRACED, "Unbraced length. If blank, `e`, since both ends must be braced.")
            .adjustable(DOWN, Sizes::UNBRACED)
            .of_the_member_itself(),
        cb: Number = number("Cb", INCREASE, Range::Between(1.0, 2.3), "Moment gradient factor, for torsional bracing. If blank, 1."),
        bracing: HingeBracing,
        strains: Strains,
    }
}

schedule!(LinkRow, "links", key_columns: 1, "The ductile links of eccentrically braced frames.");
