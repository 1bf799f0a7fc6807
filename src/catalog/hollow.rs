//! Properties of a tube from its outside dimensions and wall.

use std::f64::consts::PI;

use crate::real;

/// Area, and moment of inertia and plastic modulus about the axis across the depth.
pub struct Bending {
    pub area: f64,
    pub inertia: f64,
    pub plastic_modulus: f64,
}

/// A solid rectangle with rounded corners. A circle is the case where the radius is half of each side.
fn solid(depth: f64, width: f64, radius: f64) -> Bending {
    // Each corner loses a spandrel: a square less a quarter circle.
    let spandrel = (1.0 - PI / 4.0) * real::squared(radius);
    let inset = radius * (10.0 - 3.0 * PI) / (12.0 - 3.0 * PI);
    let own_inertia = (1.0 - 5.0 * PI / 16.0) * real::powi(radius, 4) - spandrel * real::squared(inset);
    let arm = depth / 2.0 - inset;
    Bending {
        area: depth * width - 4.0 * spandrel,
        inertia: width * real::powi(depth, 3) / 12.0 - 4.0 * (own_inertia + spandrel * real::squared(arm)),
        plastic_modulus: width * real::squared(depth) / 4.0 - 4.0 * spandrel * arm,
    }
}

/// A tube whose corners have this outside radius.
pub fn bending(depth: f64, width: f64, wall: f64, radius: f64) -> Bending {
    let (outer, inner) = (solid(depth, width, radius), solid(depth - 2.0 * wall, width - 2.0 * wall, radius - wall));
    Bending {
        area: outer.area - inner.area,
        inertia: outer.inertia - inner.inertia,
        plastic_modulus: outer.plastic_modulus - inner.plastic_modulus,
    }
}

/// The torsional constant of a thin closed wall: 4 A² t over the length of its centreline.
pub fn torsion(depth: f64, width: f64, wall: f64, radius: f64) -> f64 {
    let (depth, width, radius) = (depth - wall, width - wall, radius - wall / 2.0);
    let perimeter = 2.0 * (depth + width) - 2.0 * (4.0 - PI) * radius;
    4.0 * real::squared(solid(depth, width, radius).area) * wall / perimeter
}
