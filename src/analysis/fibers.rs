//! A cross section as layers of fibers, bent about one axis. Positive curvature shortens the top.

use std::f64::consts::PI;

use super::law::{Law, Memory};
use crate::real;

#[derive(Clone, Copy, Debug)]
pub enum Figure {
    Plate {
        width: f64,
        from: f64,
        to: f64,
    },
    /// Centered on zero. It is solid if its inner radius is 0.
    Ring {
        outer: f64,
        inner: f64,
    },
}

/// What a section is made of. Each figure has the position of its law.
pub struct Outline {
    pub steel: Vec<(Figure, usize)>,
    pub fill: Option<(Figure, usize)>,
    pub laws: Vec<Law>,
    /// The steel's area and moment of inertia, to which its figures are scaled.
    pub area: f64,
    pub inertia: f64,
}

#[derive(Clone, Copy, Debug)]
struct Layer {
    y: f64,
    area: f64,
    law: usize,
}

#[derive(Clone, Debug)]
pub struct Fibers {
    layers: Vec<Layer>,
    laws: Vec<Law>,
    /// The heights of its bottom and top above the steel's centroid.
    pub faces: [f64; 2],
    /// EA and EI before anything yields or cracks.
    pub rigidity: [f64; 2],
    /// The strain within which every fiber is linear.
    elastic_range: f64,
}

/// The axial force and moment, and their derivatives by axial strain and curvature.
#[derive(Clone, Copy, Debug, Default)]
pub struct Resultants {
    pub force: f64,
    pub moment: f64,
    pub axial: f64,
    pub coupling: f64,
    pub flexural: f64,
}

/// The area of a disc below a height, and its first moment.
fn segment(radius: f64, y: f64) -> [f64; 2] {
    if radius <= 0.0 {
        return [0.0; 2];
    }
    let share = (y / radius).clamp(-1.0, 1.0);
    let half = (1.0 - share * share).sqrt();
    [radius * radius * (real::asin(share) + share * half + PI / 2.0), -2.0 / 3.0 * real::powi(radius * half, 3)]
}

impl Figure {
    fn extent(self) -> [f64; 2] {
        match self {
            Self::Plate { from, to, .. } => [from, to],
            Self::Ring { outer, .. } => [-outer, outer],
        }
    }

    /// Layers of about this thickness.
    fn slice(self, thickness: f64, law: usize) -> impl Iterator<Item = Layer> {
        let [from, to] = self.extent();
        let count = ((to - from) / thickness).ceil().max(2.0);
        (0..count as u32).map(f64::from).map(move |index| match self {
            Self::Plate { width, .. } => {
                Layer { y: from + (to - from) * (index + 0.5) / count, area: width * (to - from) / count, law }
            }
            Self::Ring { outer, inner } => {
                let below = |edge: f64| {
                    let y = -outer * real::cos(PI * edge / count);
                    let (whole, hole) = (segment(outer, y), segment(inner, y));
                    [whole[0] - hole[0], whole[1] - hole[1]]
                };
                let (low, high) = (below(index), below(index + 1.0));
                Layer { y: (high[1] - low[1]) / (high[0] - low[0]), area: high[0] - low[0], law }
            }
        })
    }
}

impl Fibers {
    /// EA before anything yields or cracks.
    pub fn axial_rigidity(&self) -> f64 {
        self.rigidity[0]
    }

    /// EI before anything yields or cracks.
    pub fn flexural_rigidity(&self) -> f64 {
        self.rigidity[1]
    }

    /// The height of the top face above the steel's centroid.
    pub fn top(&self) -> f64 {
        self.faces[1]
    }

    pub fn elastic(rigidity: [f64; 2], reach: f64) -> Self {
        Self { layers: Vec::new(), laws: Vec::new(), faces: [-reach, reach], rigidity, elastic_range: f64::INFINITY }
    }

    /// `count` is about the number of layers in its depth.
    pub fn new(Outline { steel, fill, laws, area, inertia }: Outline, count: u32) -> Self {
        let extents = steel.iter().map(|(figure, _)| figure.extent());
        let [low, high] = extents.fold([f64::MAX, f64::MIN], |all, one| [all[0].min(one[0]), all[1].max(one[1])]);
        let thickness = (high - low) / f64::from(count);
        let mut layers: Vec<Layer> = steel.iter().flat_map(|(figure, law)| figure.slice(thickness, *law)).collect();
        let drawn: f64 = layers.iter().map(|layer| layer.area).sum();
        let centroid = layers.iter().map(|layer| layer.area * layer.y).sum::<f64>() / drawn;
        let gyration = layers.iter().map(|layer| layer.area * real::squared(layer.y - centroid)).sum::<f64>() / drawn;
        let stretch = (inertia / area / gyration).sqrt();
        for layer in &mut layers {
            (layer.y, layer.area) = ((layer.y - centroid) * stretch, layer.area * area / drawn);
        }
        let filling = fill.into_iter().flat_map(|(figure, law)| figure.slice(thickness, law));
        layers.extend(filling.map(|layer| Layer { y: layer.y - centroid, ..layer }));
        let weigh =
            |power| layers.iter().map(|one| laws[one.law].stiffness() * one.area * real::powi(one.y, power)).sum();
        Self {
            rigidity: [weigh(0), weigh(2)],
            elastic_range: laws.iter().map(Law::elastic_range).fold(f64::INFINITY, f64::min),
            faces: [low - centroid, high - centroid],
            layers,
            laws,
        }
    }

    /// Whether the section bends alike both ways.
    pub fn is_symmetric(&self) -> bool {
        let cubes = self.layers.iter().map(|layer| layer.area * real::powi(layer.y, 3));
        cubes.clone().sum::<f64>().abs() <= 1e-3 * cubes.map(f64::abs).sum::<f64>()
    }

    /// The greater of the strains at its faces, without its sign.
    pub fn strain(&self, [axial, curvature]: [f64; 2]) -> f64 {
        (axial - curvature * self.faces[0]).abs().max((axial - curvature * self.faces[1]).abs())
    }

    /// A section that has never left its elastic range has no `memory`.
    pub fn respond(&self, strains @ [axial, curvature]: [f64; 2], memory: &[Memory]) -> Resultants {
        if memory.is_empty() && self.strain(strains) < self.elastic_range {
            let [ea, ei] = self.rigidity;
            return Resultants { force: ea * axial, moment: ei * curvature, axial: ea, coupling: 0.0, flexural: ei };
        }
        let mut sum = Resultants::default();
        for (index, Layer { y, area, law }) in self.layers.iter().enumerate() {
            let before = memory.get(index).copied().unwrap_or_default();
            let [stress, slope] = self.laws[*law].respond(axial - curvature * y, before);
            sum.force += stress * area;
            sum.moment -= stress * area * y;
            sum.axial += slope * area;
            sum.coupling -= slope * area * y;
            sum.flexural += slope * area * y * y;
        }
        sum
    }

    pub fn remember(&self, strains @ [axial, curvature]: [f64; 2], memory: &mut Vec<Memory>) {
        if memory.is_empty() && self.strain(strains) < self.elastic_range {
            return;
        }
        memory.resize(self.layers.len(), [0.0; 2]);
        for (layer, memory) in self.layers.iter().zip(memory) {
            let strain = axial - curvature * layer.y;
            *memory = [strain, self.laws[layer.law].respond(strain, *memory)[0]];
        }
    }
}
