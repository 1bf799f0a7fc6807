//! The natural modes of a spine model, and the complete quadratic combination of its responses in them.

use std::f64::consts::TAU;

use nalgebra::{DMatrix, DVector, SymmetricEigen};

use super::Solved;
use super::spine::{Factored, Shape, Spine, UNSTABLE};
use crate::real;

/// A longer period, in seconds, is that of a mechanism which rounding has hidden.
const LONGEST: f64 = 100.0;

#[derive(Debug)]
pub struct Mode {
    pub period: f64,
    /// Scaled to a generalized mass of 1.
    shape: DVector<f64>,
    /// The mode's participation factors along x and y.
    factors: [f64; 2],
}

impl Mode {
    fn factor(&self, angle: f64) -> f64 {
        self.factors[0] * real::cos(angle) + self.factors[1] * real::sin(angle)
    }

    /// The mode's effective mass in a direction.
    pub fn mass(&self, angle: f64) -> f64 {
        real::squared(self.factor(angle))
    }
}

/// From the longest period down: all the modes of at least `shortest`, and more until they have a `share` of the mass
/// in each of two directions.
pub fn find(spine: &Spine, matrix: &Factored, shortest: f64, (share, angles): (f64, [f64; 2])) -> Solved<Vec<Mode>> {
    // The flexibility leaves out the freedoms that have no mass, and has the longest periods as its largest roots.
    let loads: Vec<Shape> = spine.masses.iter().map(|mass| mass.motion.times(mass.size.sqrt())).collect();
    let moved = matrix.solve_each(loads.iter());
    let columns: Vec<&[f64]> = moved.as_slice().chunks(moved.nrows()).collect();
    let flexibility = DMatrix::from_fn(loads.len(), loads.len(), |row, column| loads[row].of(columns[column]));
    let found = Some(flexibility).filter(|all| all.iter().all(|term| term.is_finite()));
    let found = found.and_then(|all| SymmetricEigen::try_new(all, f64::EPSILON, 100 * loads.len()));
    let SymmetricEigen { eigenvalues, eigenvectors } = found.ok_or("the search for the modes does not converge")?;

    let mut order: Vec<usize> = (0..loads.len()).filter(|at| eigenvalues[*at] > 0.0).collect();
    order.sort_by(|a, b| eigenvalues[*b].total_cmp(&eigenvalues[*a]));
    let (mut modes, mut lacking) = (Vec::new(), [share * spine.mass(); 2]);
    for at in order {
        let (period, vector) = (TAU * eigenvalues[at].sqrt(), eigenvectors.column(at));
        if period > LONGEST {
            return Err(UNSTABLE.into());
        }
        if period < shortest && lacking.iter().all(|mass| *mass <= 0.0) {
            break;
        }
        let factor = |axis: usize| {
            spine.masses.iter().zip(&vector).map(|(mass, term)| mass.size.sqrt() * mass.influence[axis] * term).sum()
        };
        let mode = Mode { period, shape: &moved * vector / eigenvalues[at], factors: [factor(0), factor(1)] };
        lacking = [0, 1].map(|which| lacking[which] - mode.mass(angles[which]));
        modes.push(mode);
    }
    Ok(modes)
}

/// Der Kiureghian's correlation of two modes, each with its period and damping.
pub(super) fn correlation([t_1, xi_1]: [f64; 2], [t_2, xi_2]: [f64; 2]) -> f64 {
    let r = t_1 / t_2;
    let spread =
        real::squared(1.0 - r * r) + 4.0 * xi_1 * xi_2 * r * (1.0 + r * r) + 4.0 * (xi_1 * xi_1 + xi_2 * xi_2) * r * r;
    8.0 * (xi_1 * xi_2).sqrt() * (xi_1 + r * xi_2) * real::powf(r, 1.5) / spread
}

/// The modes under one spectrum.
pub struct Excited {
    pub modes: Vec<Mode>,
    displacements: Vec<f64>,
    correlations: DMatrix<f64>,
}

/// A combined response, with the period of the mode that adds most to it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Response {
    pub size: f64,
    pub period: f64,
}

impl Excited {
    /// Each mode has its spectral displacement and its damping.
    pub fn new(modes: Vec<Mode>, ordinates: &[[f64; 2]]) -> Self {
        let of = |at: usize| [modes[at].period, ordinates[at][1]];
        let correlations = DMatrix::from_fn(modes.len(), modes.len(), |row, column| correlation(of(row), of(column)));
        Self { displacements: ordinates.iter().map(|both| both[0]).collect(), correlations, modes }
    }

    /// To shaking in a direction.
    pub fn response(&self, measure: &Shape, angle: f64) -> Response {
        let each = self.modes.iter().zip(&self.displacements);
        let each =
            each.map(|(mode, displacement)| mode.factor(angle) * displacement * measure.of(mode.shape.as_slice()));
        let each = DVector::from_iterator(self.modes.len(), each);
        Response {
            size: each.dot(&(&self.correlations * &each)).max(0.0).sqrt(),
            period: self.modes[each.iamax()].period,
        }
    }
}
