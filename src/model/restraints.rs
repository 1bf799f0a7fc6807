//! The `seats`, `restrainers` and `shear_keys` tables.

use super::adjustable::{EITHER, OF_A_SECTION, Sizes, UP};
use super::declare::{
    NOT_NEGATIVE, Names, Range, choice, columns, count, name_of, number, options, schedule, size, text,
};
use super::measures::*;
use super::supports::SUPPORT;
use super::{Direction, Field, Number, Required, Text};

columns! {
    struct SeatRow {
        id: Required<Text> = text("id", "The seat's name, unique in the project."),
        support: Required<Text> = SUPPORT,
        width: Number = size("width", DETAIL, "Width of the seat, normal to the line of bearings.")
            .adjustable(UP, Sizes::INCHES),
        temperature: Number = number("temperature movement", MOVEMENT, NOT_NEGATIVE,
            "Opening of the joint from temperature.",
        ),
        shortening: Number = number("shortening", MOVEMENT, NOT_NEGATIVE,
            "Opening of the joint from creep, shrinkage and prestress. Write 0 if there is none.",
        ),
        adjacent: Number = number("adjacent displacement", MOVEMENT, NOT_NEGATIVE, "At a pier: the demand along the bridge on the frame beyond the joint."),
    }
}

schedule!(SeatRow, "seats", key_columns: 1, "Seats at abutments and expansion joints (SDSSB 6.8).");

columns! {
    struct RestrainerRow {
        id: Required<Text> = text("id", "The restrainer's mark, unique in the project.").also(&["mark"]),
        seat: Required<Text> = name_of("seat", Names::Row("seats"), "An id in `seats`."),
        units: Number = count("units", 1, 100, "Restrainer units across the joint.").adjustable(UP, Sizes::COUNT),
        strength: Number = size("strength", FORCE, "Expected tensile strength of one unit.")
            .adjustable(UP, Sizes::FORCE),
        stiffness: Number = size("stiffness", STIFFNESS, "Axial stiffness of one unit."),
        slack: Number = number("slack", MOVEMENT, NOT_NEGATIVE,
            "Opening of the joint before the restrainer takes load.",
        ),
        anchorage: Number = size("anchorage strength", FORCE, "Design strength of the weaker anchorage of one unit.")
            .adjustable(UP, Sizes::FORCE),
    }
}

schedule!(RestrainerRow, "restrainers", key_columns: 1, "Hinge restrainers (SDSSB 6.9.1).");

options! {
    enum KeyType {
        Pipe = "pipe" | "HSS",
        Concrete = "concrete",
    }
}

options! {
    enum KeyRole {
        Protected = "capacity-protected" | "protected",
        Fuse = "fuse",
    }
}

options! {
    enum KeyBase {
        Concrete = "concrete",
        Steel = "steel",
    }
}

options! {
    enum Surface {
        Monolithic = "monolithic",
        Roughened = "roughened",
        Smooth = "smooth",
        /// With a bond breaker, as SDC 7.8.4 details a fuse.
        Isolated = "isolated",
    }
}

columns! {
    struct PipeKey {
        section: Field<Text> = name_of("section", Names::Section,
            "The pipe or HSS of a pipe key. A rectangular HSS is loaded along its depth.",
        )
        .also(&["shape"])
        .followed_by(OF_A_SECTION),
        material: Field<Text> = name_of("material", Names::Material,
            "The steel of a pipe key, or of a concrete key's armor.",
        )
        .also(&["steel"]),
        filled: Field<bool> = choice::<bool>("filled",
            "Whether the pipe has a stiffened wall or is filled with concrete. If blank, neither.",
        ),
        base: Field<KeyBase> = choice::<KeyBase>("base", "What a pipe key stands in or on. If blank, concrete."),
        embedment: Number = size("embedment", DETAIL, "Depth of the pipe in the concrete.")
            .adjustable(UP, Sizes::INCHES),
        confinement: Number = number("confinement factor", DUCTILITY, Range::AtLeast(1.0),
            "√(A2/A1), of which at most 2 counts. If blank, the factor is worked out from the edge distance.",
        ),
        edge: Number = number("edge distance", DETAIL, NOT_NEGATIVE,
            "Distance from the face of the pipe to the edge that the pipe bears toward.",
        )
        .adjustable(UP, Sizes::INCHES),
        edge_width: Number = size("edge width", DETAIL,
            "Width of the concrete that serves one key, along the edge that the pipe bears toward.",
        )
        .adjustable(UP, Sizes::INCHES),
        connection: Number = size("connection strength", FORCE,
            "Design strength of the pipe's connection to a steel base.",
        )
        .adjustable(UP, Sizes::FORCE),
    }
}

columns! {
    struct ConcreteKey {
        length: Number = size("length", DETAIL, "Length of a concrete key's base, along the force.")
            .adjustable(UP, Sizes::INCHES)
            .of_the_member_itself(),
        width: Number = size("width", DETAIL, "Width of a concrete key's base, across the force.")
            .adjustable(UP, Sizes::INCHES),
        surface: Field<Surface> = choice::<Surface>("surface",
            "The surface at a concrete key's base, in normal-weight concrete.",
        ),
        reinforcement: Number = size("reinforcement", AREA,
            "Area of the A706 Grade 60 bars that cross a concrete key's base.",
        )
        .adjustable(EITHER, Sizes::AREA),
        ties: Number = size("ties", AREA, "Area of the horizontal bars in the abutment's stem below a fuse key.")
            .adjustable(UP, Sizes::AREA),
        contact_length: Number = size("contact length", DETAIL,
            "Length of the steel that strikes a concrete key, such as the edge of a flange.",
        )
        .adjustable(UP, Sizes::DETAIL),
        contact_thickness: Number = size("contact thickness", THICKNESS,
            "Thickness of the steel that strikes a concrete key.",
        )
        .adjustable(UP, Sizes::PLATE),
        armor_thickness: Number = number("armor thickness", THICKNESS, NOT_NEGATIVE,
            "Thickness of the plate or angle on a concrete key's face. Write 0 if there is none.",
        )
        .adjustable(UP, Sizes::PLATE),
        armor_height: Number = size("armor height", DETAIL,
            "Height of the armor plate, which is centered on the line of contact.",
        )
        .adjustable(UP, Sizes::DETAIL),
    }
}

columns! {
    struct KeyRow {
        id: Required<Text> = text("id", "The key's mark, unique in the project.").also(&["mark"]),
        kind: Required<KeyType> = choice::<KeyType>("type", "A steel pipe or HSS, or reinforced concrete."),
        support: Field<Text> = SUPPORT,
        direction: Field<Direction> = choice::<Direction>("direction",
            "Direction of the force that the key resists. If blank, transverse.",
        ),
        role: Field<KeyRole> = choice::<KeyRole>("role",
            "A fuse sets the force across the bridge at an abutment. If blank, the key is capacity-protected.",
        ),
        count: Number = count("count", 1, 60, "Keys that bear together when the deck moves one way.")
            .adjustable(UP, Sizes::COUNT),
        fc: Number = size("fc", CONCRETE, "Specified strength of the concrete."),
        pipe: PipeKey,
        concrete: ConcreteKey,
    }
}

schedule!(KeyRow, "shear_keys", key_columns: 1, "Pipe and concrete shear keys (SDSSB 6.9 and 6.10.3).");

impl KeyRow {
    pub fn is_fuse(&self) -> bool {
        self.role.value == Some(KeyRole::Fuse)
    }

    pub fn acts(&self) -> Direction {
        self.direction.value.unwrap_or(Direction::Across)
    }
}
