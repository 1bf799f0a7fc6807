//! The `seats`, `restrainers` and `shear_keys` tables.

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
        width: Number = size("width", DETAIL, "Normal to the line of bearings."),
        temperature: Number = number("temperature movement", MOVEMENT, NOT_NEGATIVE, "Opening of the joint."),
        shortening: Number = number("shortening", MOVEMENT, NOT_NEGATIVE, "From creep, shrinkage and prestress. Write 0 if there is none."),
        adjacent: Number = number("adjacent displacement", MOVEMENT, NOT_NEGATIVE, "At a pier: the demand along the bridge on the frame beyond the joint."),
    }
}

schedule!(SeatRow, "seats", key_columns: 1, "Seats at abutments and expansion joints (SDSSB 6.8).");

columns! {
    struct RestrainerRow {
        id: Required<Text> = text("id", "The restrainer's mark, unique in the project.").also(&["mark"]),
        seat: Required<Text> = name_of("seat", Names::Row("seats"), "An id in `seats`."),
        units: Number = count("units", 1, 100, "Across the joint."),
        strength: Number = size("strength", FORCE, "Expected tensile strength of one unit."),
        stiffness: Number = size("stiffness", STIFFNESS, "Of one unit."),
        slack: Number = number("slack", MOVEMENT, NOT_NEGATIVE, "Opening of the joint before it takes load."),
        anchorage: Number = size("anchorage strength", FORCE, "Design strength of the weaker anchorage of one unit."),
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
        section: Field<Text> = name_of("section", Names::Section, "Of a pipe key: a pipe or HSS. A rectangular one is loaded along its depth.").also(&["shape"]),
        material: Field<Text> = name_of("material", Names::Material, "Its steel, or that of a concrete key's armor.").also(&["steel"]),
        filled: Field<bool> = choice::<bool>("filled", "Whether its wall is stiffened or it is filled with concrete. If blank, neither."),
        base: Field<KeyBase> = choice::<KeyBase>("base", "What it stands in or on. If blank, concrete."),
        embedment: Number = size("embedment", DETAIL, "In the concrete."),
        confinement: Number = number("confinement factor", DUCTILITY, Range::AtLeast(1.0), "√(A2/A1), of which at most 2 counts. If blank, it is worked out from the edge distance."),
        edge: Number = number("edge distance", DETAIL, NOT_NEGATIVE, "From the face of the pipe to the edge that it bears toward."),
        edge_width: Number = size("edge width", DETAIL, "Of the concrete that is there for one key, along that edge."),
        connection: Number = size("connection strength", FORCE, "Design strength of its connection to a steel base."),
    }
}

columns! {
    struct ConcreteKey {
        length: Number = size("length", DETAIL, "Of a concrete key's base, along the force."),
        width: Number = size("width", DETAIL, "Of its base, across the force."),
        surface: Field<Surface> = choice::<Surface>("surface", "At its base, in normal-weight concrete."),
        reinforcement: Number = size("reinforcement", AREA, "A706 Grade 60 bars that cross its base."),
        ties: Number = size("ties", AREA, "Horizontal bars in the stem below a fuse."),
        contact_length: Number = size("contact length", DETAIL, "Of the steel that strikes it, such as the edge of a flange."),
        contact_thickness: Number = size("contact thickness", THICKNESS, "Of that steel."),
        armor_thickness: Number = number("armor thickness", THICKNESS, NOT_NEGATIVE, "Of the plate or angle on its face. Write 0 if there is none."),
        armor_height: Number = size("armor height", DETAIL, "Of that plate, centered on the line of contact."),
    }
}

columns! {
    struct KeyRow {
        id: Required<Text> = text("id", "The key's mark, unique in the project.").also(&["mark"]),
        kind: Required<KeyType> = choice::<KeyType>("type", "A steel pipe or HSS, or reinforced concrete."),
        support: Field<Text> = SUPPORT,
        direction: Field<Direction> = choice::<Direction>("direction", "Of the force that it resists. If blank, transverse."),
        role: Field<KeyRole> = choice::<KeyRole>("role", "A fuse sets the force across the bridge at an abutment. If blank, it is capacity-protected."),
        count: Number = count("count", 1, 60, "Keys that bear together when the deck moves one way."),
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
