//! The kinds of quantity that columns hold: the unit in which each is usually written, and its usual size.

use crate::calc::Unit;
use crate::calc::unit::{
    GRAVITY, IN, IN2, IN4, KIP, KIP_IN, KIP_IN_PER_RAD, KIP_IN2, KIP_PER_IN, KSI, MILE, NONE, PER_IN, PER_SECOND, RAD,
    SECOND,
};

#[derive(Debug)]
pub struct Measure {
    /// The unit in which the program holds the quantity.
    pub unit: &'static Unit,
    /// The unit of a starter workbook, and how many of `unit` make one written unit.
    pub written: &'static str,
    pub size: f64,
    /// The usual range, in the written unit. A number outside this range draws a warning.
    usual: (f64, f64),
}

impl Measure {
    /// A column's own range decides whether it may be zero or negative.
    pub fn is_usual(&self, value: f64) -> bool {
        let (least, most) = self.usual;
        value == 0.0 || (least * (1.0 - 1e-9)..=most * (1.0 + 1e-9)).contains(&(value.abs() / self.size))
    }

    /// The least and the greatest usual value, in `unit`.
    pub fn bounds(&self) -> (f64, f64) {
        (self.usual.0 * self.size, self.usual.1 * self.size)
    }

    pub fn describe(&self) -> String {
        let range = match self.usual {
            (0.0, most) => format!("up to {most}"),
            (least, most) => format!("from {least} to {most}"),
        };
        format!("{range} {}", self.written).trim_end().into()
    }
}

macro_rules! measures {
    ($($(#[$doc:meta])* $name:ident = $unit:ident, $written:literal * $size:expr, $usual:expr;)*) => {$(
        $(#[$doc])*
        pub const $name: &Measure = &Measure { unit: $unit, written: $written, size: $size, usual: $usual };
    )*};
}

measures! {
    /// The whole length of a member.
    SPAN = IN, "ft" * 12.0, (2.5, 200.0);
    UNBRACED = IN, "ft" * 12.0, (1.0, 200.0);
    OFFSET = IN, "ft" * 12.0, (0.25, 50.0);
    /// A dimension of a section or a connection.
    DETAIL = IN, "in" * 1.0, (0.25, 240.0);
    CLEAR_LENGTH = IN, "in" * 1.0, (24.0, 1200.0);
    THICKNESS = IN, "in" * 1.0, (0.1, 6.0);
    WELD = IN, "in" * 1.0, (0.125, 1.5);
    BOLT = IN, "in" * 1.0, (0.5, 4.5);
    DISPLACEMENT = IN, "in" * 1.0, (0.02, 100.0);
    AREA = IN2, "in^2" * 1.0, (0.2, 1000.0);
    STRESS = KSI, "ksi" * 1.0, (20.0, 200.0);
    CONCRETE = KSI, "ksi" * 1.0, (2.0, 12.0);
    ANY_STRESS = KSI, "ksi" * 1.0, (0.0, 30_000.0);
    INERTIA = IN4, "in^4" * 1.0, (0.001, 10_000.0);
    STIFFNESS = KIP_PER_IN, "kip/in" * 1.0, (1.0, 1e6);
    ROTATIONAL_STIFFNESS = KIP_IN_PER_RAD, "kip-in/rad" * 1.0, (1000.0, 1e9);
    CURVATURE = PER_IN, "1/in" * 1.0, (1e-5, 0.02);
    LINE_STRENGTH = KIP_PER_IN, "kip/in" * 1.0, (1.0, 100.0);
    PERIOD = SECOND, "s" * 1.0, (0.05, 6.0);
    DISTANCE = MILE, "mi" * 1.0, (0.0, 300.0);
    STRAIN = NONE, "" * 1.0, (0.0005, 0.5);
    STRAIN_RATE = PER_SECOND, "1/s" * 1.0, (0.0, 1.0);
    ROTATION = RAD, "rad" * 1.0, (0.0, 0.2);
    SKEW = RAD, "deg" * (std::f64::consts::PI / 180.0), (0.0, 70.0);
    DUCTILITY = NONE, "" * 1.0, (0.5, 12.0);
    SHARE = NONE, "" * 1.0, (0.0, 1.0);
    /// A peak in a test, or a movement that may be nil.
    MOVEMENT = IN, "in" * 1.0, (0.0, 100.0);
    FORCE = KIP, "kip" * 1.0, (0.0, 20_000.0);
    MOMENT = KIP_IN, "kip-ft" * 12.0, (0.0, 200_000.0);
    LINE_LOAD = KIP_PER_IN, "kip/ft" * (1.0 / 12.0), (0.005, 100.0);
    ANGLE = RAD, "deg" * (std::f64::consts::PI / 180.0), (10.0, 80.0);
    ACCELERATION = GRAVITY, "g" * 1.0, (0.02, 4.0);
    LENGTH_FACTOR = NONE, "" * 1.0, (0.25, 5.0);
    /// A factor that raises a strength or a demand.
    INCREASE = NONE, "" * 1.0, (1.0, 2.5);
    REDUCTION = NONE, "" * 1.0, (0.3, 1.0);
    LONG_SPAN = IN, "ft" * 12.0, (15.0, 800.0);
    DECK_AREA = IN2, "in^2" * 1.0, (100.0, 20_000.0);
    DECK_INERTIA = IN4, "in^4" * 1.0, (1000.0, 1e10);
    FLEXURAL_STIFFNESS = KIP_IN2, "kip-in^2" * 1.0, (1e7, 1e12);
    FOUNDATION_ROCKING = KIP_IN_PER_RAD, "kip-in/rad" * 1.0, (1e5, 1e12);
    TURN = RAD, "deg" * (std::f64::consts::PI / 180.0), (0.0, 45.0);
    DAMPING = NONE, "" * 1.0, (0.005, 0.2);
    YIELD_COEFFICIENT = NONE, "" * 1.0, (0.01, 3.0);
    HARDENING_RATIO = NONE, "" * 1.0, (0.0, 0.5);
    STIFFNESS_RATIO = NONE, "" * 1.0, (0.2, 30.0);
    RECORD_SCALE = NONE, "" * 1.0, (0.2, 5.0);
    /// A load factor may have to scale a mode shape, which is of any size.
    LOAD_FACTOR = NONE, "" * 1.0, (0.0, 1e6);
}
