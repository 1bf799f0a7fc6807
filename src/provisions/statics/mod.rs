//! The statics of bents and springs, which belong to no document. A caller says which article asks for them.

pub mod braced;
pub mod cantilevers;
pub mod diagonals;
pub mod eccentric;
pub mod frame;
pub mod moment;
pub mod overstrength;
pub mod permanent;
pub mod resultant;
pub mod springs;
