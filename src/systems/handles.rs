//! What each kind of sheet offers to the drawings: the handles of the steps that they read, and of the headings under
//! which they are printed. Each handle is declared beside the code that writes it.

/// The sheet of any member that has a section.
pub mod member {
    pub use crate::systems::member::SECTION;
}

/// The sheet of a brace that buckles.
pub mod brace {
    pub use crate::provisions::sdssb::cbf::braces::{L_PC, L_PE};
}

/// The sheet of a buckling-restrained brace.
pub mod brb {
    pub use crate::provisions::sdssb::brb::braces::L_PR;
}

/// The sheet of a link.
pub mod link {
    pub use crate::systems::frames::link::STIFFENERS;
}

/// The sheet of a column that hinges.
pub mod column {
    pub use crate::provisions::sdssb::mf::columns::L_PR;
}

/// The sheet of a gusset.
pub mod gusset {
    pub use crate::provisions::sdssb::gussets::attachment::{L_J, N_W};
    pub use crate::provisions::sdssb::gussets::plate::{B_30, B_W};
    pub use crate::systems::frames::gusset::PLATE;
}

/// The sheet of any steel bent.
pub mod bent {
    pub use crate::systems::frames::bent::{H_L, LAYOUT};
}

/// The sheet of a braced bent.
pub mod braced_bent {
    pub use crate::provisions::sdssb::girders::substructures::H_P;
    pub use crate::provisions::statics::braced::{P, P_C, SHEARS, V};
    pub use crate::provisions::statics::diagonals::P_D;
    pub use crate::systems::frames::braced_bent::PANEL;
}

/// The sheet of a moment frame.
pub mod moment_bent {
    pub use crate::provisions::statics::moment::{P, S_A, S_B, V};
    pub use crate::systems::frames::moment_bent::{M_OC, SHEARS, V_O};
}

/// The forces of a ductile brace, on the sheet of its bent or cross frame.
pub mod carried_brace {
    pub use crate::systems::frames::braced_bent::{C_2, C_O, C_PBO, T_3, T_O};
}

/// An eccentrically braced bay, on the sheet of its bent or cross frame.
pub mod linked_bay {
    pub use crate::provisions::statics::eccentric::{M_E, P_D, V_B, V_D};
    pub use crate::systems::frames::link::{E, V_O};
}

/// The sheet of a cross frame.
pub mod cross_frame {
    pub use crate::provisions::sdssb::girders::bays::{Q_DOWN, Q_UP, V_OB};
    pub use crate::systems::deck::cross_frame::{LAYOUT, LINK_SUBSCRIPT, MEMBER_FORCES, STRENGTH};
}

/// The sheet of an integral cap.
pub mod cap {
    pub use crate::provisions::sdc::concrete::M_O;
    pub use crate::provisions::sdssb::girders::integral::{COLUMN_FORCES, D_S, H, M_C, V_O};
}

/// The sheet of a fuse bent.
pub mod fuse_bent {
    pub use crate::provisions::fuses::braces::{P_U, P_YBRB, T_U, T_YBRB};
    pub use crate::provisions::fuses::columns::{COLUMN_FORCES, F_RE, P_BC, P_BT, P_QB, V_COL, V_OB, V_OC, V_OT};
    pub use crate::systems::analysis::M_Y;
    pub use crate::systems::devices::fuse_bent::LAYOUT;
}

/// The sheet of a ductile diaphragm, or of a ductile panel in a truss.
pub mod panel {
    pub use crate::provisions::diaphragms::members::{P_D, P_V, V_BB, V_O};
    pub use crate::provisions::diaphragms::panel::{E, H_A, H_T};
    pub use crate::systems::devices::panel::{MEMBER_FORCES, PANEL};
}

/// The sheet of a box pier.
pub mod box_pier {
    pub use crate::provisions::handbook::walls::B_L;
}
