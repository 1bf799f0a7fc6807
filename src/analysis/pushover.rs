//! Pushes a plane frame past the first of its limits, and notes what happens on the way.

use super::Solved;
use super::frame::{Frame, Member};
use super::law::Polyline;
use super::statics::State;

/// An event is found to within this share of the displacement.
const PRECISION: f64 = 0.003;
/// The push goes on to this many times the capacity, to show what follows it.
const BEYOND: f64 = 1.25;
/// The steps are sized so that a point is about this share of the force off the line through the last two.
const SMOOTH: f64 = 0.006;
const MOST_STEPS: usize = 4000;

#[derive(Clone, Debug)]
pub enum Measure {
    /// The greatest strain in a member, or its mean shear.
    Strain(Member),
    Shear(Member),
    /// The rotation of one end from the chord, over what it was when that end reached this strain.
    Turn {
        member: Member,
        end: usize,
        at_yield: f64,
    },
    /// The mean rotation of both ends from the chord, less the shear times this flexibility.
    Slip {
        member: Member,
        flexibility: f64,
    },
    Elongation(usize),
    Shortening(usize),
    Sway,
    /// The sway over that at first yield.
    Ductility,
    /// The share of the peak force that has been lost.
    Loss,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The first of these is the frame's yield.
    Yield,
    /// The first of these is its capacity.
    Limit,
    Note,
}

/// An event happens when a measure reaches its mark.
#[derive(Clone, Debug)]
pub struct Gauge {
    pub measure: Measure,
    pub mark: f64,
    pub role: Role,
    pub event: String,
}

#[derive(Clone, Copy, Debug)]
pub struct Event {
    pub gauge: usize,
    /// Displacement and lateral force.
    pub at: [f64; 2],
}

impl Event {
    pub fn displacement(self) -> f64 {
        self.at[0]
    }

    pub fn force(self) -> f64 {
        self.at[1]
    }
}

#[derive(Debug)]
pub struct Pushed {
    /// Displacement and lateral force.
    pub curve: Polyline,
    /// At each of those points, what each gauge read.
    readings: Vec<Vec<f64>>,
    /// In the order in which they happened.
    pub events: Vec<Event>,
    pub first_yield: Event,
    pub capacity: Event,
    /// The greatest difference between the lateral force and the base shear.
    pub imbalance: f64,
}

impl Pushed {
    pub fn peak(&self) -> f64 {
        let before = self.curve.0.iter().filter(|point| point[0] <= self.capacity.at[0]);
        before.map(|point| point[1]).fold(self.capacity.at[1], f64::max)
    }

    /// What a gauge read, against the displacement with that of a spring of this flexibility in series.
    pub fn trace(&self, gauge: usize, flexibility: f64) -> Polyline {
        let points = self.curve.0.iter().zip(&self.readings);
        let mut points: Vec<_> = points.map(|([sway, force], all)| [sway + flexibility * force, all[gauge]]).collect();
        // Where the force drops, the sum can go back. The frame then snaps past those points.
        points.dedup_by(|next, kept| next[0] <= kept[0]);
        Polyline(points)
    }
}

struct Push<'a> {
    state: State<'a>,
    frame: &'a Frame,
    gauges: &'a [Gauge],
    origin: f64,
    peak: f64,
    points: Vec<[f64; 2]>,
    readings: Vec<Vec<f64>>,
    events: Vec<Event>,
    has_happened: Vec<bool>,
    /// For each gauge of a turn: the strain and rotation of its end at the last step, or else when it yielded.
    ends: Vec<[f64; 2]>,
}

impl Push<'_> {
    fn first(&self, role: Role) -> Option<Event> {
        self.events.iter().find(|event| self.gauges[event.gauge].role == role).copied()
    }

    fn point(&self) -> [f64; 2] {
        [self.state.displacement(&self.frame.sway) - self.origin, self.state.lateral_force()]
    }

    fn end(&self, member: &Member, end: usize) -> [f64; 2] {
        [self.state.strain(if end == 0 { member.start } else { member.end - 1 }), self.state.turns(member)[end].abs()]
    }

    fn read(&self, [sway, force]: [f64; 2]) -> Vec<f64> {
        let state = &self.state;
        let read = |(gauge, [strain, turn]): (&Gauge, &[f64; 2])| match &gauge.measure {
            Measure::Strain(member) => member.clone().map(|slice| state.strain(slice)).fold(0.0, f64::max),
            Measure::Shear(member) => state.mean_shear(member).abs(),
            Measure::Turn { member, end, at_yield } if strain >= at_yield => self.end(member, *end)[1] / turn,
            Measure::Turn { .. } => 0.0,
            Measure::Slip { member, flexibility } => {
                let [one, other] = state.turns(member);
                (f64::midpoint(one, other) - flexibility * state.mean_shear(member)).abs()
            }
            Measure::Elongation(bar) => state.elongation(*bar),
            Measure::Shortening(bar) => -state.elongation(*bar),
            Measure::Sway => sway,
            Measure::Ductility => self.first(Role::Yield).map_or(0.0, |event| sway / event.at[0]),
            Measure::Loss if self.peak > 0.0 => 1.0 - force / self.peak,
            Measure::Loss => 0.0,
        };
        self.gauges.iter().zip(&self.ends).map(read).collect()
    }

    /// The gauges that have reached their marks for the first time.
    fn reached(&self, readings: &[f64]) -> Vec<usize> {
        (0..readings.len()).filter(|at| !self.has_happened[*at] && readings[*at] >= self.gauges[*at].mark).collect()
    }

    /// Where the first event that matters falls, on the line through two readings, as a share of the step between them.
    fn next_event(&self, before: &[f64], after: &[f64]) -> Option<f64> {
        let rising = (0..after.len())
            .filter(|at| !self.has_happened[*at] && self.gauges[*at].role != Role::Note && after[*at] > before[*at]);
        rising.map(|at| (self.gauges[at].mark - before[at]) / (after[at] - before[at])).reduce(f64::min)
    }

    /// How far a point is off the line through the last two, over the force.
    fn departure(&self, [sway, force]: [f64; 2]) -> f64 {
        let [.., [x_1, y_1], [x_2, y_2]] = self.points[..] else { return 0.0 };
        (force - y_2 - (y_2 - y_1) / (x_2 - x_1) * (sway - x_2)).abs() / self.peak.max(force)
    }

    fn record(&mut self, point: [f64; 2], readings: Vec<f64>) {
        let (last, before) = (self.points.last().copied().unwrap_or(point), self.readings.last().unwrap_or(&readings));
        let happened = self.reached(&readings).into_iter().map(|gauge| {
            let part = ((self.gauges[gauge].mark - before[gauge]) / (readings[gauge] - before[gauge])).clamp(0.0, 1.0);
            (part, Event { gauge, at: [0, 1].map(|axis| last[axis] + part * (point[axis] - last[axis])) })
        });
        let mut happened: Vec<(f64, Event)> = happened.collect();
        happened.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (_, event) in happened {
            self.has_happened[event.gauge] = true;
            self.events.push(event);
        }
        for (at, gauge) in self.gauges.iter().enumerate() {
            if let Measure::Turn { member, end, at_yield } = &gauge.measure
                && self.ends[at][0] < *at_yield
            {
                let ([strain, turn], [old_strain, old_turn]) = (self.end(member, *end), self.ends[at]);
                let part = if strain > *at_yield { (at_yield - old_strain) / (strain - old_strain) } else { 1.0 };
                self.ends[at] = [strain, old_turn + part * (turn - old_turn)];
            }
        }
        self.peak = self.peak.max(point[1]);
        self.points.push(point);
        self.readings.push(readings);
        self.state.commit();
    }
}

/// One gauge must limit the sway. `first_step` is a small share of that.
pub fn push(frame: &Frame, gauges: &[Gauge], first_step: f64) -> Solved<Pushed> {
    let state = State::loaded(frame)?;
    let mut push = Push {
        origin: state.displacement(&frame.sway),
        state,
        frame,
        gauges,
        peak: 0.0,
        points: Vec::new(),
        readings: Vec::new(),
        events: Vec::new(),
        has_happened: vec![false; gauges.len()],
        ends: vec![[0.0; 2]; gauges.len()],
    };
    let readings = push.read([0.0; 2]);
    if let Some(&gauge) = push.reached(&readings).first() {
        return Err(format!("under the permanent load alone, {}", gauges[gauge].event));
    }
    push.record([0.0; 2], readings);
    let base = push.state.base_shear;
    let direction = frame.sway.0.iter().map(|(_, factor)| factor).sum::<f64>().signum();
    let (mut step, mut imbalance, mut sway) = (first_step, 0.0_f64, 0.0_f64);
    // The step that the shape of the curve calls for, whatever events are near.
    let mut stride = f64::INFINITY;
    for _ in 0..MOST_STEPS {
        let capacity = push.first(Role::Limit);
        if capacity.is_some_and(|event| sway >= BEYOND * event.at[0]) {
            break;
        }
        let least = PRECISION * sway.max(first_step / 100.0);
        if !push.state.advance(step) {
            push.state.undo(step);
            step /= 4.0;
            if step < least / 1000.0 || capacity.is_some() && step < least {
                break;
            }
            continue;
        }
        let point = push.point();
        let (readings, error) = (push.read(point), push.departure(point));
        let part = push.next_event(push.readings.last().unwrap_or(&readings), &readings).filter(|_| capacity.is_none());
        // An event is placed by interpolation, which holds only near the end of a smooth step.
        let overshoots = part.is_some_and(|part| part <= 1.0 && ((1.0 - part) * step > least || error > SMOOTH));
        if step > least && overshoots || step > sway / 50.0 && error > 8.0 * SMOOTH {
            push.state.undo(step);
            step *=
                part.filter(|_| overshoots && error <= SMOOTH).map_or(0.5, |part| (part + 0.5 * least / step).max(0.1));
            continue;
        }
        let before = push.readings.last().cloned().unwrap_or_default();
        push.record(point, readings.clone());
        sway = point[0];
        imbalance = imbalance.max((point[1] - direction * (push.state.base_shear - base)).abs());
        let to_event =
            push.next_event(&before, &readings).map_or(f64::INFINITY, |part| (part - 1.0) * step + 0.5 * least);
        stride = (step * (SMOOTH / error).sqrt()).min(2.0 * stride).min(sway / 4.0).max(sway / 50.0);
        step = match (push.first(Role::Yield), push.first(Role::Limit)) {
            (_, Some(_)) => stride,
            (None, _) if to_event.is_finite() => {
                to_event.min(stride.max(0.8 * (sway + to_event) - sway)).min(20.0 * sway)
            }
            _ => stride.min(to_event),
        };
    }
    let Some(capacity) = push.first(Role::Limit) else {
        return Err(format!("the pushover does not converge beyond a displacement of {sway:.3} in."));
    };
    let Some(first_yield) = push.first(Role::Yield).filter(|event| event.at[0] <= capacity.at[0]) else {
        return Err(format!("before any ductile member yields, {}", gauges[capacity.gauge].event));
    };
    let Push { points, readings, events, .. } = push;
    Ok(Pushed { curve: Polyline(points), readings, events, first_yield, capacity, imbalance })
}
