//! Caltrans Seismic Design Specifications for Steel Bridges, 2nd edition (2016).

pub mod articles;
pub mod brb;
pub mod built_up;
pub mod cbf;
pub mod classes;
pub mod computed;
pub mod connections;
pub mod damage;
pub mod design_basis;
pub mod displacements;
pub mod ebf;
pub mod effective_length;
pub mod fibers;
pub mod girders;
pub mod gussets;
pub mod hinge_bracing;
pub mod laced;
pub mod materials;
pub mod mf;
pub mod modeling;
pub mod protected;
pub mod slenderness;
pub mod topics;
pub mod width_thickness;
pub mod yield_surface;
