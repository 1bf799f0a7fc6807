//! Pushes a frame, and puts its curve, its events and its capacity on its sheet.

use super::parts::Parts;
use super::plane::Plane;
use crate::analysis::law::Polyline;
use crate::analysis::pushover::{self, Event, Pushed, Role};
use crate::calc::unit::{IN, IN_PER_KIP, KIP, KIP_PER_IN, NONE, RAD};
use crate::calc::{Blocked, Carried, Cite, Curve, Listed, Plot, Sheet, Value, method};
use crate::documents::sdssb;
use crate::provisions::statics::springs::{self, CurvePoint, Limits};
use crate::provisions::{equilibrium, readings};

const PUSHOVER: Cite = method("Pushover");

struct Run {
    plane: Plane,
    pushed: Pushed,
}

/// What the pushes of a frame found.
pub struct Capacity<'s> {
    /// The displacement and the lateral force, at the capacity and at first yield.
    pub limit: [Value<'s>; 2],
    pub at_yield: [Value<'s>; 2],
    /// The one with the least capacity is first.
    runs: Result<Vec<Run>, Blocked<'s>>,
    /// Like planes that act together.
    planes: f64,
}

fn sentence(event: &str) -> String {
    match event.strip_prefix("the ") {
        Some(rest) => format!("The {rest}"),
        None => event.into(),
    }
}

impl Run {
    fn way(&self) -> &'static str {
        if self.plane.way > 0.0 { "To the right" } else { "To the left" }
    }

    fn print(&self, sheet: &Sheet, others: &[Self], planes: f64) {
        let Self { plane, pushed } = self;
        let scaled = |[sway, force]: [f64; 2]| [sway, planes * force];
        let (mut rows, mut points, mut seen): (Vec<Vec<Listed>>, _, _) = (Vec::new(), Vec::new(), Vec::new());
        for Event { gauge: at, at: point } in &pushed.events {
            let gauge = &plane.gauges[*at];
            // The two halves of a beam, or both braces of a panel, may have one name.
            if seen.contains(&&gauge.event) {
                continue;
            }
            seen.push(&gauge.event);
            let role = match gauge.role {
                _ if *at == pushed.capacity.gauge => ": the capacity",
                Role::Yield if *at == pushed.first_yield.gauge => ": first yield",
                _ => "",
            };
            let (number, [sway, force]) = (seen.len().to_string(), scaled(*point));
            rows.push(vec![format!("{number}. {}{role}", sentence(&gauge.event)).into(), sway.into(), force.into()]);
            points.push((number, [sway, force]));
        }
        let curve =
            |run: &Self| Curve { name: run.way(), points: run.pushed.curve.0.iter().copied().map(scaled).collect() };
        sheet.draw(Plot {
            title: "Pushover curve, with its events by number".into(),
            axes: [("Displacement", IN), ("Lateral force", KIP)],
            curves: [self].into_iter().chain(others).map(curve).collect(),
            marks: vec![("Delta_yp", pushed.first_yield.at[0]), ("Delta_Cp", pushed.capacity.at[0])],
            points,
        });
        let title = if plane.way > 0.0 { "Events, pushing to the right" } else { "Events, pushing to the left" };
        sheet.list(title, &[("Event", None), ("Displacement", Some(IN)), ("Lateral force", Some(KIP))], rows);
    }
}

/// `ways` are the frame as it is pushed each way, or one way if it is symmetric. `model` says what is special about it.
pub fn run<'s>(parts: &Parts<'_, 's>, ways: Vec<Plane>, planes: f64, model: &'static str) -> Capacity<'s> {
    let sheet = parts.gather.sheet;
    let runs = parts.gather.solve(|| {
        let push = |plane: Plane| {
            Ok(Run { pushed: pushover::push(&plane.frame, &plane.gauges, plane.height / 2000.0)?, plane })
        };
        let mut runs = ways.into_iter().map(push).collect::<Result<Vec<Run>, String>>()?;
        runs.sort_by(|a, b| a.pushed.capacity.at[0].total_cmp(&b.pushed.capacity.at[0]));
        Ok(runs)
    });
    sheet.heading("Pushover analysis");
    if let Ok(runs) = &runs {
        [readings::FIRST_YIELD, readings::PUSHED_LIMITS, readings::EXPECTED_PUSHOVER]
            .into_iter()
            .for_each(|one| sheet.rely_on(one));
        sheet.note(model);
        sheet.remark("It has distributed plasticity, and large displacements for P-Δ and P-δ", sdssb("3.2.3"));
        sheet.remark(
            "It leans by 1/500 the way that it is pushed, and columns and ductile braces are bowed by 1/1000",
            sdssb("3.2.4"),
        );
        parts.print();
        runs[0].print(sheet, &runs[1..], planes);
    }
    let of = |pick: &dyn Fn(&[Run]) -> f64| runs.as_ref().map(|runs| pick(runs)).map_err(|blocked| *blocked);
    let first = |runs: &[Run]| {
        runs.iter().map(|run| run.pushed.first_yield.at).min_by(|a, b| a[0].total_cmp(&b[0])).unwrap_or_default()
    };
    let at_yield = [
        sheet.found(("Delta_yp", "Displacement at first yield"), of(&|runs| first(runs)[0]), IN, PUSHOVER),
        sheet.found(("V_yp", "Lateral force there"), of(&|runs| planes * first(runs)[1]), KIP, PUSHOVER),
    ];
    let limit = [
        sheet.found(
            ("Delta_Cp", "Displacement at the first limit"),
            of(&|runs| runs[0].pushed.capacity.at[0]),
            IN,
            PUSHOVER,
        ),
        sheet.found(("V_Cp", "Lateral force there"), of(&|runs| planes * runs[0].pushed.capacity.at[1]), KIP, PUSHOVER),
    ];
    sheet.found(
        ("V_peak", "Greatest lateral force before it"),
        of(&|runs| planes * runs[0].pushed.peak()),
        KIP,
        PUSHOVER,
    );
    let imbalance = of(&|runs| runs.iter().map(|run| run.pushed.imbalance / run.pushed.peak()).fold(0.0, f64::max));
    equilibrium::check(sheet, equilibrium::PUSHOVER, imbalance, PUSHOVER);
    Capacity { limit, at_yield, runs, planes }
}

impl<'s> Capacity<'s> {
    fn sheet(&self) -> &'s Sheet {
        self.limit[0].sheet()
    }

    /// The displacement capacity of the frame alone.
    pub fn displacement(&self) -> Value<'s> {
        self.limit[0]
    }

    fn first(&self) -> Result<&Pushed, Blocked<'s>> {
        self.runs.as_ref().map(|runs| &runs[0].pushed).map_err(|blocked| *blocked)
    }

    /// The capacity and the yield displacement, with the sway of any springs in series.
    pub fn displacements(&self, flexibility: Option<Value<'s>>) -> Limits<Value<'s>> {
        let Some(flexibility) = flexibility else {
            return Limits { capacity: self.limit[0], at_yield: self.at_yield[0] };
        };
        let capacity = CurvePoint { displacement: self.limit[0], force: self.limit[1] };
        let at_yield = CurvePoint { displacement: self.at_yield[0], force: self.at_yield[1] };
        springs::limits_in_series(self.sheet(), Limits { capacity, at_yield }, flexibility)
    }

    /// The plastic rotation of each link at a displacement, unless that is beyond the curve.
    pub fn rotations(
        &self,
        demand: Value<'s>,
        flexibility: Option<Value<'s>>,
        name: impl Fn(usize) -> String,
    ) -> Vec<(usize, Carried)> {
        let flexibility = flexibility.unwrap_or_else(|| self.sheet().constant(0.0, IN_PER_KIP));
        let (Ok(runs), Some(demand), Some(flexibility)) = (&self.runs, demand.known(), flexibility.known()) else {
            return Vec::new();
        };
        let mut found: Vec<(usize, f64)> = Vec::new();
        for (run, (mark, gauge)) in runs.iter().flat_map(|run| run.plane.links.iter().map(move |link| (run, link))) {
            let trace = run.pushed.trace(*gauge, flexibility * self.planes);
            if trace.0.last().is_none_or(|last| last[0] < demand) {
                return Vec::new();
            }
            let rotation = trace.at(demand)[0];
            match found.iter_mut().find(|(known, _)| known == mark) {
                Some((_, greatest)) => *greatest = greatest.max(rotation),
                None => found.push((*mark, rotation)),
            }
        }
        let step = |((mark, rotation), number): ((usize, f64), u32)| {
            let label = format!("Plastic rotation of {} at the demand", name(mark));
            let rotation = self
                .sheet()
                .scoped(&number.to_string(), || self.sheet().found(("gamma_p", label), Ok(rotation), RAD, PUSHOVER));
            (mark, self.sheet().export(rotation, RAD))
        };
        found.into_iter().zip(1..).map(step).collect()
    }

    /// The stiffness and strength of the elastic-plastic line with the curve's area.
    pub fn elastic_plastic(&self) -> [Value<'s>; 2] {
        let (sheet, stiffness) = (self.sheet(), |pushed: &Pushed| pushed.first_yield.at[1] / pushed.first_yield.at[0]);
        let level = self.first().map(|pushed| {
            self.planes * pushed.curve.plastic_level(stiffness(pushed), pushed.capacity.at[0]).min(pushed.peak())
        });
        [
            sheet.found(
                ("K_p", "Stiffness up to first yield"),
                self.first().map(|pushed| self.planes * stiffness(pushed)),
                KIP_PER_IN,
                PUSHOVER,
            ),
            sheet.found(("V_p", "Strength of an elastic-plastic line of equal area"), level, KIP, PUSHOVER),
        ]
    }

    /// The stiffness, corner force and hardening ratio of two lines with the curve's area, which end at its capacity.
    pub fn bilinear(&self) -> [Value<'s>; 3] {
        let fit = |pushed: &Pushed| {
            let ([sway, force], stiffness) = (pushed.capacity.at, pushed.first_yield.at[1] / pushed.first_yield.at[0]);
            let corner = (2.0 * Polyline::area(&pushed.curve, sway) - force * sway) / (sway - force / stiffness);
            let corner = if corner > 0.0 { corner.min(pushed.peak()) } else { pushed.first_yield.at[1] };
            let hardening = (force - corner) / (stiffness * sway - corner).max(1e-9 * corner);
            [self.planes * stiffness, self.planes * corner, hardening.clamp(-1.0, 0.99)]
        };
        let names = [
            ("K_o", "Initial stiffness of the curve", KIP_PER_IN),
            ("V_yb", "Corner of two lines of equal area", KIP),
            ("alpha_b", "Second slope over the first", NONE),
        ];
        std::array::from_fn(|at| {
            self.sheet().found(
                (names[at].0, names[at].1),
                self.first().map(|pushed| fit(pushed)[at]),
                names[at].2,
                PUSHOVER,
            )
        })
    }
}
