//! Functions of a real number that give the same bits on every machine.
//!
//! Those of the standard library call the operating system's, whose last bits vary. Results are stored unrounded, so a
//! package would then have other bytes on another machine. `clippy.toml` keeps them out of everything but the tests.

pub fn sin(x: f64) -> f64 {
    libm::sin(x)
}

pub fn cos(x: f64) -> f64 {
    libm::cos(x)
}

pub fn sin_cos(x: f64) -> (f64, f64) {
    (sin(x), cos(x))
}

pub fn tan(x: f64) -> f64 {
    libm::tan(x)
}

pub fn asin(x: f64) -> f64 {
    libm::asin(x)
}

pub fn atan(x: f64) -> f64 {
    libm::atan(x)
}

/// The angle of the point that is `rise` up and `run` to the right.
pub fn atan2(rise: f64, run: f64) -> f64 {
    libm::atan2(rise, run)
}

pub fn hypot(x: f64, y: f64) -> f64 {
    libm::hypot(x, y)
}

pub fn exp(x: f64) -> f64 {
    libm::exp(x)
}

pub fn ln(x: f64) -> f64 {
    libm::log(x)
}

pub fn log10(x: f64) -> f64 {
    libm::log10(x)
}

pub fn powf(base: f64, power: f64) -> f64 {
    libm::pow(base, power)
}

/// A small whole power, found by multiplying.
#[inline]
pub fn powi(base: f64, power: i32) -> f64 {
    let product = (0..power.unsigned_abs()).fold(1.0, |product, _| product * base);
    if power < 0 { 1.0 / product } else { product }
}

#[inline]
pub fn squared(x: f64) -> f64 {
    x * x
}

#[cfg(test)]
mod tests {
    use crate::real;

    #[test]
    fn each_function_agrees_with_the_standard_library() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let (x, y, power) = (20.0 * rng.f64() + 0.01, 8.0 * rng.f64() - 4.0, rng.i32(-6..=6));
            let pairs = [
                (real::sin(y), y.sin()),
                (real::cos(y), y.cos()),
                (real::tan(y), y.tan()),
                (real::asin(y / 4.0), (y / 4.0).asin()),
                (real::atan(y), y.atan()),
                (real::atan2(y, x - 10.0), y.atan2(x - 10.0)),
                (real::hypot(x, y), x.hypot(y)),
                (real::exp(y), y.exp()),
                (real::ln(x), x.ln()),
                (real::log10(x), x.log10()),
                (real::powf(x, y), x.powf(y)),
                (real::powi(y, power), y.powi(power)),
            ];
            assert!(pairs.iter().all(|(ours, theirs)| (ours / theirs - 1.0).abs() < 2e-15), "{x} {y}: {pairs:?}");
        }
    }

    /// Numbers are printed, and axes ruled, by their decades.
    #[test]
    fn a_power_of_ten_is_in_its_own_decade() {
        for power in -15..=15 {
            let value: f64 = format!("1e{power}").parse().unwrap();
            assert_eq!(real::log10(value).floor(), f64::from(power));
            assert_eq!(real::powi(10.0, power), value);
        }
    }
}
