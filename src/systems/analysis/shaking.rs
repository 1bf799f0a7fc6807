//! Reads the displacements and forces of each support from the shaken spine model.

use super::layout::{self, Place, Seat};
use crate::analysis::modes::{Excited, Response};
use crate::analysis::spine::{ACROSS, ALONG, Shape, Spring};
use crate::model::{Direction, Directions};
use crate::provisions::sdc::combination::ORTHOGONAL;
use crate::real;

/// The model under an earthquake across the chord of the bridge, and under one along it.
pub enum Shaking {
    Modes { excited: Excited, angles: Directions<f64> },
    Static(Directions<StaticLoad>),
}

/// The model under an equivalent static load.
pub struct StaticLoad {
    pub displacements: Vec<f64>,
    pub period: f64,
}

/// The peak responses at a support. Each is the worse of the two combinations of the earthquake's directions.
#[derive(Clone, Copy, Default)]
pub struct Peaks {
    pub deck: Directions<Response>,
    pub pier_top: Directions<Response>,
    /// The movement of the deck over bearings that slide.
    pub slip: Response,
    /// The displacement in the support's own skewed axes, which are the planes of its frames.
    pub in_plane: Directions<Response>,
    pub forces: Directions<Response>,
    /// The resultant deformation of any isolators.
    pub isolators: f64,
}

pub fn worse(one: Response, other: Response) -> Response {
    if other.size > one.size { other } else { one }
}

impl Peaks {
    /// The worse of each response in two models.
    pub fn envelope(self, other: Self) -> Self {
        let both = |one: Directions<Response>, other: Directions<Response>| {
            Directions::from_fn(|direction| worse(one[direction], other[direction]))
        };
        Self {
            deck: both(self.deck, other.deck),
            pier_top: both(self.pier_top, other.pier_top),
            slip: worse(self.slip, other.slip),
            in_plane: both(self.in_plane, other.in_plane),
            forces: both(self.forces, other.forces),
            isolators: self.isolators.max(other.isolators),
        }
    }
}

/// The force in a spring, in a direction of its own axes.
fn force(spring: &Spring, direction: Direction) -> Shape {
    match direction {
        Direction::Across => spring.force(ACROSS),
        Direction::Along => spring.force(ALONG),
    }
}

impl Shaking {
    /// The response of a measure to each direction of the earthquake.
    fn to_each_direction(&self, measure: &Shape) -> Directions<Response> {
        match self {
            Self::Modes { excited, angles } => angles.map(|angle| excited.response(measure, angle)),
            Self::Static(loads) => {
                loads.as_ref().map(|load| Response { size: measure.of(&load.displacements).abs(), period: load.period })
            }
        }
    }

    /// 100% of the response to one direction of the earthquake, and 30% of the response to the other.
    pub fn combined(&self, measure: &Shape) -> Response {
        let Directions { across, along } = self.to_each_direction(measure);
        let greater = worse(across, along);
        Response { size: greater.size + ORTHOGONAL * across.size.min(along.size), ..greater }
    }

    fn worst(&self, measures: impl IntoIterator<Item = Shape>) -> Response {
        measures.into_iter().map(|measure| self.combined(&measure)).reduce(worse).unwrap_or_default()
    }

    pub fn peaks(&self, place: &Place, skew: f64) -> Peaks {
        let angles = layout::angles(place.heading);
        let sliding = place.seats.iter().filter(|seat| seat.bearings.stiffness.along == 0.0);
        Peaks {
            deck: angles.map(|angle| self.worst(place.seats.iter().map(|seat| seat.deck.towards(angle)))),
            pier_top: angles.map(|angle| self.worst(place.pier.map(|pier| pier.top.towards(angle)))),
            slip: self.worst(sliding.map(|seat| seat.bearings.deformation(ALONG))),
            in_plane: Directions::from_fn(|direction| self.in_plane(place, skew, direction)),
            forces: Directions::from_fn(|direction| self.greatest_force(place, direction)),
            isolators: place.seats.iter().map(|seat| self.isolator_deformation(seat)).fold(0.0, f64::max),
        }
    }

    /// The most that the deck or the top of the pier moves, along one of the support's skewed axes.
    fn in_plane(&self, place: &Place, skew: f64, direction: Direction) -> Response {
        let angles = layout::angles(place.heading);
        let skewed = angles[direction] + skew;
        let mut measures = Vec::new();
        for seat in &place.seats {
            if seat.bearings.stiffness.along > 0.0 {
                measures.push(seat.deck.towards(skewed));
            } else if direction == Direction::Across {
                // Bearings that slide pass on only the movement square to the centerline.
                measures.push(seat.deck.towards(angles.across).times(1.0 / real::cos(skew)));
            }
        }
        if let Some(pier) = place.pier {
            measures.push(pier.top.towards(skewed));
        }
        self.worst(measures)
    }

    /// The greatest of the forces on each seat, on all the seats together, and on the pier.
    fn greatest_force(&self, place: &Place, direction: Direction) -> Response {
        let mut measures: Vec<Shape> = place.seats.iter().map(|seat| force(&seat.bearings, direction)).collect();
        let on_all_seats = measures.iter().fold(Shape::default(), |all, seat| all.plus(1.0, seat));
        measures.push(on_all_seats);
        if let Some(pier) = place.pier {
            measures.push(force(&pier.stems[direction], direction));
        }
        self.worst(measures)
    }

    /// The resultant deformation of a seat's isolators, or 0 if it has none.
    fn isolator_deformation(&self, seat: &Seat) -> f64 {
        let Some(stiffness) = seat.isolators else { return 0.0 };
        let deformation = Directions::from_fn(|direction| {
            self.to_each_direction(&force(&seat.bearings, direction).times(1.0 / stiffness[direction]))
        });
        let mut greatest = 0.0_f64;
        for main in Direction::BOTH {
            let combined = deformation.map(|under| under[main].size + ORTHOGONAL * under[main.other()].size);
            greatest = greatest.max(real::hypot(combined.across, combined.along));
        }
        greatest
    }
}
