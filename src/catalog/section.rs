//! A cross section as provisions see it: dimensions and properties, each a step on a sheet.

use std::ops::{Index, IndexMut};

use serde::Deserialize;

use crate::calc::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Family {
    /// W, M, S and HP shapes, and welded I sections.
    I,
    #[serde(rename = "C")]
    Channel,
    #[serde(rename = "T")]
    Tee,
    #[serde(rename = "L")]
    Angle,
    #[serde(rename = "2L")]
    DoubleAngle,
    /// Rectangular HSS and welded boxes.
    #[serde(rename = "R")]
    Box,
    /// Round HSS and pipe.
    #[serde(rename = "O")]
    Round,
}

/// A geometric axis. The y axis is parallel to the depth `d`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    X,
    Y,
}

impl Axis {
    /// In the order in which a sheet works them.
    pub const BOTH: [Self; 2] = [Self::X, Self::Y];

    pub fn pick<T>(self, x: T, y: T) -> T {
        match self {
            Self::X => x,
            Self::Y => y,
        }
    }

    pub fn name(self) -> &'static str {
        self.pick("x", "y")
    }

    pub fn other(self) -> Self {
        self.pick(Self::Y, Self::X)
    }
}

/// One value about the x axis of a section, and one about the y axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axes<T> {
    pub x: T,
    pub y: T,
}

impl<T> Axes<T> {
    /// Works the value about x, and then the value about y.
    pub fn from_fn(mut value: impl FnMut(Axis) -> T) -> Self {
        Self { x: value(Axis::X), y: value(Axis::Y) }
    }

    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Axes<U> {
        Axes { x: convert(self.x), y: convert(self.y) }
    }
}

impl<T> Axes<Option<T>> {
    /// Whether there is a value about either axis.
    pub fn any(&self) -> bool {
        self.x.is_some() || self.y.is_some()
    }

    /// The values that are present, with x before y.
    pub fn present(self) -> impl Iterator<Item = T> {
        self.x.into_iter().chain(self.y)
    }
}

impl<T> Index<Axis> for Axes<T> {
    type Output = T;

    fn index(&self, axis: Axis) -> &T {
        axis.pick(&self.x, &self.y)
    }
}

impl<T> IndexMut<Axis> for Axes<T> {
    fn index_mut(&mut self, axis: Axis) -> &mut T {
        axis.pick(&mut self.x, &mut self.y)
    }
}

/// A flange of an I section, with the section's properties that are measured to it.
#[derive(Clone, Copy)]
pub struct Flange<'s> {
    pub b: Value<'s>,
    pub t: Value<'s>,
    /// Elastic section modulus to this flange.
    pub s: Value<'s>,
    /// Depth of web between this flange and the elastic neutral axis.
    pub d_c: Value<'s>,
    /// Depth of web between this flange and the plastic neutral axis.
    pub d_cp: Value<'s>,
}

/// The constants of flexural-torsional buckling, for a section with one axis of symmetry.
#[derive(Clone, Copy)]
pub struct Monosymmetry<'s> {
    pub axis: Axis,
    pub r_o: Value<'s>,
    pub h: Value<'s>,
}

/// The dimensions that only some families have. `h` and `b` are widths clear of fillets and corners.
#[derive(Clone, Copy)]
pub enum Profile<'s> {
    /// `bottom` is given only where the flanges differ. `web` is the depth between them.
    I {
        top: Flange<'s>,
        bottom: Option<Flange<'s>>,
        web: Value<'s>,
        h: Value<'s>,
    },
    Channel {
        h: Value<'s>,
        x: Value<'s>,
    },
    Tee {
        y: Value<'s>,
    },
    Angle {
        x: Value<'s>,
        y: Value<'s>,
        r_z: Value<'s>,
    },
    DoubleAngle {
        x: Value<'s>,
        y: Value<'s>,
        gap: Value<'s>,
        r_z: Value<'s>,
        r_ib: Value<'s>,
    },
    Box {
        h: Value<'s>,
        b: Value<'s>,
        stiffeners: Option<Stiffeners<'s>>,
    },
    Round,
    Laced(Lacing<'s>),
}

/// Flat bars along the inside of a box.
#[derive(Clone, Copy)]
pub struct Stiffeners<'s> {
    /// The number of bars on each flange, if the flanges have any.
    pub on_flange: Option<Value<'s>>,
    /// The number of bars on each web, if the webs have any.
    pub on_web: Option<Value<'s>>,
    /// The width and the thickness of one bar.
    pub b: Value<'s>,
    pub t: Value<'s>,
}

/// Two channels whose webs lie along y, or four angles, that are laced or battened together.
#[derive(Clone, Copy)]
pub struct Lacing<'s> {
    /// The clear depth of a channel's web. Angles have none.
    pub web: Option<Value<'s>>,
    /// The width of a channel's flange or an angle's leg, and the part's centroid from its back.
    pub flange: Value<'s>,
    pub centroid: Value<'s>,
    pub panel: Value<'s>,
    pub panels: Value<'s>,
    /// The least radius of gyration of a part.
    pub r_i: Value<'s>,
    /// Between the centroids of the parts, across the x and y axes. Channels are not laced across x.
    pub separations: [Option<Value<'s>>; 2],
    /// The radius of gyration of a part about its own axis, parallel to the axis that the lacing crosses.
    pub r_f: Value<'s>,
    pub crookedness: Value<'s>,
    /// The force along the member that the lacing of one panel passes to one part.
    pub transfer: Value<'s>,
    /// The force that the lacing of one panel passes along the member, in the faces that carry shear along the depth.
    pub in_shear: Value<'s>,
}

#[derive(Clone, Copy)]
pub struct Section<'s> {
    pub profile: Profile<'s>,
    pub welded: bool,
    /// Overall depth, along y: a tube's diameter, an angle's long leg, a double angle's legs that are back to back.
    pub d: Value<'s>,
    /// Width along x: of the (top) flange, of a tube, or of an angle's other leg.
    pub b_f: Value<'s>,
    /// Thickness of the parts along y.
    pub t_w: Value<'s>,
    /// Thickness of the parts along x.
    pub t_f: Value<'s>,
    pub a_g: Value<'s>,
    pub i_x: Value<'s>,
    pub i_y: Value<'s>,
    /// Elastic moduli, to the farther fibre.
    pub s_x: Value<'s>,
    pub s_y: Value<'s>,
    pub z_x: Value<'s>,
    pub z_y: Value<'s>,
    pub r_x: Value<'s>,
    pub r_y: Value<'s>,
    pub j: Value<'s>,
    /// The warping constant, where it is not neglected.
    pub c_w: Option<Value<'s>>,
    pub monosymmetry: Option<Monosymmetry<'s>>,
}

impl<'s> Section<'s> {
    pub fn i(&self, axis: Axis) -> Value<'s> {
        axis.pick(self.i_x, self.i_y)
    }

    pub fn s(&self, axis: Axis) -> Value<'s> {
        axis.pick(self.s_x, self.s_y)
    }

    pub fn z(&self, axis: Axis) -> Value<'s> {
        axis.pick(self.z_x, self.z_y)
    }

    /// An angle with equal legs, or a square or round tube.
    pub fn has_equal_sides(&self) -> bool {
        self.d.known() == self.b_f.known()
    }
}
