//! The program's own analyses: it builds their models from the bridge, and puts what they find on the sheets.
//!
//! The frames are pushed once their ductile members are known. The whole bridge is then analysed on their stiffness.

mod bent;
mod cross_frame;
mod earthquake;
mod fuse;
mod history;
mod isolated;
mod layout;
mod one_mass;
mod parts;
mod piers;
mod plane;
mod pushed;
mod respond;
mod section;
mod shaking;
mod whole;

pub use bent::{Modeled, model as bent};
pub use cross_frame::{Girder, push as cross_frame};
pub use fuse::{M_Y, push as fuse_bent, yield_point};
pub use history::{Bilinear, Fused, evaluate as history};
pub use pushed::Capacity;
pub use section::evaluate as section;
pub use whole::{CrossFrameStiffness, Demands, Sources, SupportResponse, carry, evaluate as whole};
