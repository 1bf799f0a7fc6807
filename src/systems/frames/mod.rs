//! Steel bents, and the members of bents and cross frames.

pub mod beam;
pub mod bent;
pub mod brace;
pub mod braced_bent;
mod brb;
pub mod column;
mod connection;
mod ductile;
mod finish;
pub mod gusset;
mod handbook;
mod hinging_column;
pub mod link;
pub mod moment_bent;
mod out_of_plane;
pub mod places;
mod rules;
mod sdssb;
mod splice;
mod strut;
pub mod sway;
mod uses;
mod work_points;

pub use braced_bent::carry_forces;
pub use brb::YieldingCore;
pub use ductile::{DuctileMembers, Inelastic};
pub use finish::protect;
pub use places::Places;
use uses::MarkUse;
pub use uses::{MarkUses, Mount};
