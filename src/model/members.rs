//! The `braces`, `beams` and `columns` tables.

use super::adjustable::{DOWN, OF_A_SECTION, Sizes, UP};
use super::declare::{
    NOT_NEGATIVE, Names, Range, choice, columns, count, name_of, number, options, schedule, size, text,
};
use super::measures::*;
use super::{Field, Hinge, HingeBracing, Imported, Number, Required, Text};
use crate::catalog::Axis;

options! {
    /// The earthquake resisting system of which a component is part.
    enum System {
        Cbf = "CBF" | "concentrically braced frame",
        Mf = "MF" | "moment frame",
        Ebf = "EBF" | "eccentrically braced frame",
        Brb = "BRB" | "BRBS" | "buckling-restrained brace",
        /// A concentrically braced, ductile end cross frame.
        Decf = "DECF" | "ductile end cross frame",
        /// Nothing in the frame yields.
        Elastic = "elastic",
    }
}

options! {
    /// The end conditions for which AASHTO 4.6.2.5 gives an effective length factor.
    enum Ends {
        Bolted = "bolted",
        Welded = "welded",
        Pins = "pin-connected",
        FixedFixed = "fixed-fixed",
        FixedPinned = "fixed-pinned",
        PinnedPinned = "pinned-pinned",
        FixedSway = "fixed-sway",
        FixedFree = "fixed-free",
        PinnedSway = "pinned-sway",
    }
}

options! {
    enum Side {
        Long = "long",
        Short = "short",
    }
}

options! {
    enum Connector {
        Tight = "welded" | "tensioned" | "tensioned bolts",
        Loose = "riveted" | "snug" | "snug bolts",
    }
}

options! {
    enum Holes {
        None = "none",
        Drilled = "drilled" | "reamed",
        Punched = "punched",
    }
}

options! {
    enum BeamConnection {
        Simple = "simple",
        Moment = "moment",
    }
}

options!(Axis {
    Axis::X => "strong" | "x",
    Axis::Y => "weak" | "y",
});

columns! {
    /// What the engineer's inelastic analysis found in a member (SDSSB 2.5).
    struct Strains {
        design: Number = size("strain", STRAIN, "The greatest strain at the displacement demand, from an inelastic analysis. Optional."),
        functional: Number = size("FEE strain", STRAIN,
            "The greatest strain in a functional evaluation earthquake, if the project has one. Optional.",
        ),
        rotation: Number = size("rotation ductility", DUCTILITY,
            "Rotation at the displacement demand over the rotation at yield. Optional.",
        ),
        functional_rotation: Number = size("FEE rotation ductility", DUCTILITY,
            "Rotation in a functional evaluation earthquake over the rotation at yield. Optional.",
        ),
    }
}

columns! {
    /// What every member has.
    struct MemberColumns {
        id: Required<Text> = text("id", "The member's mark, unique in the project.").also(&["mark"]),
        system: Required<System> = choice::<System>("system",
            "The system of the frame that the member is in. CBF and DECF braces and MF columns are ductile; all else \
             is capacity-protected.",
        ),
        section: Required<Text> = name_of("section", Names::Section,
            "An AISC shape, or a name in `sections` or `laced_sections`.",
        )
        .also(&["shape"])
        .followed_by(OF_A_SECTION),
        material: Required<Text> =
            name_of("material", Names::Material, "A steel of the catalog, or a name in `materials`.").also(&["steel", "grade"]),
        length: Number = size("length", SPAN,
            "Unbraced length for every mode of buckling. If blank, a brace takes its length between work points and a \
             beam its span. An MF column takes its clear height; other columns have no default.",
        )
        .also(&["L"])
        .adjustable(DOWN, Sizes::UNBRACED)
        .of_the_member_itself(),
        k: Number = size("K", LENGTH_FACTOR, "Effective length factor for every mode of buckling. Overrides `ends`."),
        ends: Field<Ends> = choice::<Ends>(
            "ends",
            "Gives K by AASHTO 4.6.2.5: 0.75, 0.75 and 0.875 for truss members, then 0.65, 0.8, 1.0, 1.2, 2.1 and 2.0.",
        ),
        lx: Number = size("Lx", UNBRACED, "Overrides `length` for buckling about x.")
            .adjustable(DOWN, Sizes::UNBRACED)
            .of_the_member_itself(),
        ly: Number = size("Ly", UNBRACED, "Overrides `length` for buckling about y.")
            .adjustable(DOWN, Sizes::UNBRACED)
            .of_the_member_itself(),
        lz: Number = size("Lz", UNBRACED, "Overrides `length` for twisting.")
            .adjustable(DOWN, Sizes::UNBRACED)
            .of_the_member_itself(),
        kx: Number = size("Kx", LENGTH_FACTOR, "Overrides `K` for buckling about x."),
        ky: Number = size("Ky", LENGTH_FACTOR, "Overrides `K` for buckling about y."),
        kz: Number = size("Kz", LENGTH_FACTOR, "Overrides `K` for twisting."),
        connected_side: Field<Side> = choice::<Side>(
            "connected side",
            "The leg of an unequal single angle, or the side of a rectangular tube, that is parallel to the gusset. \
             A square or round tube has its y axis in the plane of the gusset.",
        )
        .also(&["connected leg"]),
        connector_spacing: Number = size("connector spacing", DETAIL,
            "Spacing of the stitches of a double angle. If blank, a brace's stitches divide the clear length evenly.",
        )
        .adjustable(DOWN, Sizes::DETAIL),
        connector_type: Field<Connector> =
            choice::<Connector>("connector type", "How the stitches of a double angle are fastened."),
        strains: Strains,
    }
}

columns! {
    /// What the strengths of a capacity-protected member need, besides `MemberColumns`.
    struct Strength {
        lb: Number = size("Lb", UNBRACED,
            "Unbraced length in flexure. If blank, the longer of the lengths about y and in twist, and at least a \
             beam's span.",
        )
        .adjustable(DOWN, Sizes::UNBRACED)
        .of_the_member_itself(),
        cb: Number = number("Cb", INCREASE, Range::Between(1.0, 2.3), "Moment gradient factor. If blank, uniform moment: 1."),
        holes: Field<Holes> = choice::<Holes>("holes", "How holes at the end connections are made. Needed in tension."),
        an: Number = size("An", AREA, "Net area. Needed in tension if there are holes."),
        u: Number = number("U", REDUCTION, Range::Fraction, "Shear lag factor (AASHTO 6.8.2.2). Needed in tension."),
        mnx: Number = size("Mnx", MOMENT, "Expected flexural strength about x of a single angle. Unused otherwise."),
        mny: Number = size("Mny", MOMENT,
            "Expected flexural strength about y of an angle, double angle or tee. Unused otherwise.",
        ),
    }
}

columns! {
    struct BraceRow {
        member: MemberColumns,
        attached: Field<bool> = choice::<bool>("attached at crossing",
            "In an X panel, whether the diagonals are continuous and attached where they cross (SDSSB 3.3).",
        ),
        clear_length: Number = size("clear length", CLEAR_LENGTH,
            "For a double angle or a spliced brace: the length between end connections, or from an end connection to \
             an attached crossing.",
        ),
        connectors: Number = count("connectors", 0, 100, "For a double angle: the stitches within the clear length.")
            .adjustable(UP, Sizes::COUNT),
        connector_strength: Number = size("connector strength", FORCE, "Design shear strength of one stitch.")
            .adjustable(UP, Sizes::FORCE),
        gusset_length: Number = size("gusset length", DETAIL,
            "For a single angle: the length from the angle's end to the end of the gusset. With `gusset inertia`, \
             gives the effective area (SDSSB 3.2.5).",
        ),
        gusset_inertia: Number = size("gusset inertia", INERTIA,
            "For a single angle: the moment of inertia of the gusset, in bending out of plane.",
        ),
        strength: Strength,
        link_share: Number = number("link moment share", SHARE, Range::Between(0.0, 1.0),
            "In an EBF: the share of the link's end moment that the brace takes, about x. If blank, the beam takes \
             the whole moment.",
        ),
        p_dl: Number = number("Pdl", FORCE, Range::Any,
            "For an EBF or elastic brace: the force from permanent loads, compression positive. If blank, a brace \
             that holds up a beam takes a share of that beam's `w`. Needed if the beam has other loads, and in a \
             bent's V.",
        ),
        compression: Number = number("Pu", FORCE, NOT_NEGATIVE,
            "For an elastic member: compression from the engineer's analysis, with the ductile components at their \
             overstrength. Needed for a truss member or other brace that is in no frame.",
        ),
        tension: Number = number("Tu", FORCE, NOT_NEGATIVE,
            "For an elastic member: tension from the engineer's analysis, with the ductile components at their \
             overstrength. Needed for a truss member or other brace that is in no frame.",
        ),
    }
}

schedule!(BraceRow, "braces", key_columns: 1, "Diagonal braces and truss members. One row serves every brace with that mark. `Lb` to `Mny` are for EBF and elastic braces.");

columns! {
    struct BeamRow {
        member: MemberColumns,
        strength: Strength,
        imported: Imported,
        w: Number = number("w", LINE_LOAD, NOT_NEGATIVE, "Uniform permanent load, with the beam's own weight."),
        m_dl: Number = number("Mdl", MOMENT, NOT_NEGATIVE,
            "Greatest moment from permanent loads with the braces absent. Overrides the moment from `w`.",
        ),
        v_dl: Number = number("Vdl", FORCE, NOT_NEGATIVE,
            "Greatest shear from permanent loads with the braces absent. Overrides the shear from `w`.",
        ),
        apex_braced: Field<bool> = choice::<bool>(
            "braced at apex",
            "Whether both flanges are braced laterally where V braces meet the beam (SDSSB 5.2.4).",
        ),
        lateral_brace_strength: Number = size("lateral brace strength", FORCE,
            "Design strength of the lateral bracing at the apex, for one flange.",
        )
        .adjustable(UP, Sizes::FORCE),
        connection: Field<BeamConnection> =
            choice::<BeamConnection>("connection", "The beam's connections to the columns (SDSSB 5.2.2.2)."),
        connection_shear: Number = size("connection shear strength", FORCE,
            "Design shear strength of one end connection, acting with the connection's other forces. Not needed if \
             `connections` has a row for the beam.",
        )
        .adjustable(UP, Sizes::FORCE),
        connection_axial: Number = size("connection axial strength", FORCE,
            "Design strength of one end connection along the beam, acting with the connection's other forces. Not \
             needed if `connections` has a row for the beam.",
        )
        .adjustable(UP, Sizes::FORCE),
        connection_moment: Number = size("connection moment strength", MOMENT,
            "Design flexural strength of one moment connection, acting with the connection's other forces. Not needed \
             if `connections` has a row for the beam.",
        )
        .adjustable(UP, Sizes::MOMENT),
        column_braced: Field<bool> = choice::<bool>(
            "column braced",
            "In a moment frame: whether the column's flanges are braced at both of this beam's flanges (SDSSB 4.7).",
        ),
        column_brace_strength: Number = size("column brace strength", FORCE,
            "Design strength of the bracing of the column's flanges, for one flange.",
        )
        .adjustable(UP, Sizes::FORCE),
    }
}

schedule!(BeamRow, "beams", key_columns: 1, "Capacity-protected cap beams, struts and the chords of cross frames. They bend about x in the plane of the frame.");

impl BeamRow {
    pub fn has_only_uniform_load(&self) -> bool {
        self.w.is_given() && !self.m_dl.is_given() && !self.v_dl.is_given() && !self.imported.frames.is_given()
    }
}

columns! {
    struct ColumnRow {
        member: MemberColumns,
        strength: Strength,
        imported: Imported,
        axis: Field<Axis> = choice::<Axis>("axis",
            "The axis about which the column bends in the plane of the bent. Needed in a moment frame, at a moment \
             connection, beside a link and for a cantilever.",
        ),
        p_dl: Number = number("Pdl", FORCE, Range::Any,
            "Axial force from permanent loads, with the braces carrying none. Compression is positive. Leave `Pdl`, \
             `Mux`, `Muy` and `Vu` blank if there are `frames`.",
        ),
        m_ux: Number = number("Mux", MOMENT, NOT_NEGATIVE,
            "Moment about x that acts with the brace forces, second-order effects included. In a moment frame, the \
             moment from loads other than the sway that makes the column hinge. Write 0 if there is none.",
        ),
        m_uy: Number = number("Muy", MOMENT, NOT_NEGATIVE,
            "Moment about y that acts with the brace forces, second-order effects included. In a moment frame, the \
             moment from loads other than the sway that makes the column hinge. Write 0 if there is none.",
        ),
        v_u: Number = number("Vu", FORCE, NOT_NEGATIVE, "Shear along the depth of the section. Write 0 if there is none. An MF column needs none."),
        filled: Field<bool> = choice::<bool>("filled",
            "Whether a round tube is filled with concrete (SDSSB Table 4.2-3, note [e]). If blank, the tube is empty.",
        ),
        f_c: Number = size("fc", CONCRETE, "Strength of the concrete in a filled tube. Needed for the `pushover`."),
        drift: Number = size("first-order drift", DISPLACEMENT,
            "Drift between the point of contraflexure and the column's end. With `first-order moment`, shows whether \
             P-Δ may be ignored (SDSSB 3.2.3).",
        ),
        m_1: Number = size("first-order moment", MOMENT,
            "Moment at the column's end, from the analysis that gave the `first-order drift`.",
        ),
        hinge: Hinge,
        bracing: HingeBracing,
    }
}

schedule!(ColumnRow, "columns", key_columns: 1, "Steel columns. A mark used in several places is checked for the worst. The columns from `clear height` on are for moment frames.");
