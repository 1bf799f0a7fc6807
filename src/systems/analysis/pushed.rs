//! Pushes a frame, and puts its curve, its events and its capacity on its sheet.

use super::history::Bilinear;
use super::parts::Parts;
use super::plane::{Lean, Plane};
use crate::analysis::pushover::{self, Event, Pushed, Role};
use crate::calc::unit::{IN, KIP, KIP_PER_IN, NONE, RAD};
use crate::calc::{Blocked, Carried, Cite, Curve, Listed, Plot, Sheet, Value, method};
use crate::documents::sdssb;
use crate::provisions::statics::springs::{self, CurvePoint, Limits};
use crate::provisions::{equilibrium, readings};

const PUSHOVER: Cite = method("Pushover");

/// A frame that has been pushed one way.
struct Push {
    plane: Plane,
    pushed: Pushed,
}

/// What the pushes of a frame found.
pub struct Capacity<'s> {
    limits: Limits<CurvePoint<'s>>,
    /// The push with the least displacement capacity is first.
    pushes: Result<Vec<Push>, Blocked<'s>>,
    /// The number of like frames that act together. Every force on the sheet is that of them all.
    frames: f64,
}

/// An elastic-plastic line with the same area as a pushover curve.
pub struct ElasticPlastic {
    pub stiffness: Carried,
    pub strength: Carried,
    /// The displacement capacity.
    pub capacity: Carried,
}

/// An event as it starts a sentence. One that begins with a member's mark keeps the mark as it was typed.
fn capitalized(event: &str) -> String {
    match event.strip_prefix("the ") {
        Some(rest) => format!("The {rest}"),
        None => event.into(),
    }
}

impl Push {
    fn curve(&self, frames: f64) -> Curve<f64> {
        Curve {
            name: if self.plane.lean == Lean::Right { "To the right" } else { "To the left" },
            points: self.pushed.curve.0.iter().map(|&[sway, force]| [sway, frames * force]).collect(),
        }
    }

    /// What an event means for the frame as a whole, as the end of its line in the table.
    fn significance(&self, event: &Event) -> &'static str {
        if event.gauge == self.pushed.capacity.gauge {
            ": the capacity"
        } else if event.gauge == self.pushed.first_yield.gauge && self.plane.gauges[event.gauge].role == Role::Yield {
            ": first yield"
        } else {
            ""
        }
    }
}

/// Plots the curve of each push, and lists the events of the first.
fn print_curves(sheet: &Sheet, pushes: &[Push], frames: f64) {
    let governing = &pushes[0];
    let (mut rows, mut points, mut listed) = (Vec::<Vec<Listed>>::new(), Vec::new(), Vec::new());
    for event in &governing.pushed.events {
        let text = &governing.plane.gauges[event.gauge].event;
        // The two halves of a beam, or both braces of a panel, may have one name.
        if listed.contains(&text) {
            continue;
        }
        listed.push(text);
        let (number, sway, force) = (listed.len(), event.displacement(), frames * event.force());
        let line = format!("{number}. {}{}", capitalized(text), governing.significance(event));
        rows.push(vec![line.into(), sway.into(), force.into()]);
        points.push((number.to_string(), [sway, force]));
    }
    let Pushed { first_yield, capacity, .. } = governing.pushed;
    sheet.draw(Plot {
        title: "Pushover curve, with its events by number".into(),
        axes: [("Displacement", IN), ("Lateral force", KIP)],
        curves: pushes.iter().map(|push| push.curve(frames)).collect(),
        marks: vec![("Delta_yp", first_yield.displacement()), ("Delta_Cp", capacity.displacement())],
        points,
    });
    let is_right = governing.plane.lean == Lean::Right;
    let title = if is_right { "Events, pushing to the right" } else { "Events, pushing to the left" };
    sheet.list(title, &[("Event", None), ("Displacement", Some(IN)), ("Lateral force", Some(KIP))], rows);
}

fn print_assumptions(sheet: &Sheet, model: &'static str) {
    sheet.rely_on(readings::FIRST_YIELD);
    sheet.rely_on(readings::PUSHED_LIMITS);
    sheet.rely_on(readings::EXPECTED_PUSHOVER);
    sheet.note(model);
    sheet.remark("The model has distributed plasticity, and large displacements for P-Δ and P-δ", sdssb("3.2.3"));
    sheet.remark(
        "The frame leans by 1/500 the way that it is pushed, and columns and ductile braces are bowed by 1/1000",
        sdssb("3.2.4"),
    );
}

/// The first yield of whichever push yields at the least displacement.
fn earliest_yield(pushes: &[Push]) -> Event {
    let yields = pushes.iter().map(|push| push.pushed.first_yield);
    yields.min_by(|a, b| a.displacement().total_cmp(&b.displacement())).expect("a frame is pushed at least one way")
}

/// The most that the base shear differs from the lateral force, as a share of the peak force.
fn imbalance(pushes: &[Push]) -> f64 {
    pushes.iter().map(|push| push.pushed.imbalance / push.pushed.peak()).fold(0.0, f64::max)
}

/// Pushes the `planes`, which are one frame as it leans each way.
///
/// `frames` is the number of like frames that act together, and `model` is the note that describes the frame.
pub fn run<'s>(parts: &Parts<'_, 's>, planes: Vec<Plane>, frames: f64, model: &'static str) -> Capacity<'s> {
    let sheet = parts.gather.sheet;
    let pushes = parts.gather.solve(|| {
        let mut pushes = Vec::new();
        for plane in planes {
            pushes.push(Push { pushed: pushover::push(&plane.frame, &plane.gauges, plane.height / 2000.0)?, plane });
        }
        pushes.sort_by(|a, b| a.pushed.capacity.displacement().total_cmp(&b.pushed.capacity.displacement()));
        Ok(pushes)
    });
    let all = pushes.as_deref().map_err(|blocked| *blocked);
    sheet.heading("Pushover analysis");
    if let Ok(all) = all {
        print_assumptions(sheet, model);
        parts.print();
        print_curves(sheet, all, frames);
    }

    let step = |name, label: &'static str, number, unit| sheet.found(name, label, number, unit, PUSHOVER);
    let first_yield = all.map(earliest_yield);
    let at_yield = CurvePoint {
        displacement: step("Delta_yp", "Displacement at first yield", first_yield.map(Event::displacement), IN),
        force: step("V_yp", "Lateral force at first yield", first_yield.map(|event| frames * event.force()), KIP),
    };
    let first_limit = all.map(|all| all[0].pushed.capacity);
    let capacity = CurvePoint {
        displacement: step("Delta_Cp", "Displacement at the first limit", first_limit.map(Event::displacement), IN),
        force: step("V_Cp", "Lateral force at the first limit", first_limit.map(|event| frames * event.force()), KIP),
    };
    step("V_peak", "Peak lateral force, up to the first limit", all.map(|all| frames * all[0].pushed.peak()), KIP);
    equilibrium::check(sheet, equilibrium::PUSHOVER, all.map(imbalance), PUSHOVER);
    Capacity { limits: Limits { capacity, at_yield }, pushes, frames }
}

/// The secant stiffness at first yield.
fn initial_stiffness(pushed: &Pushed) -> f64 {
    pushed.first_yield.force() / pushed.first_yield.displacement()
}

/// The force at the corner of two lines that end at the capacity, and that have the same area as the curve.
fn corner_force(pushed: &Pushed) -> f64 {
    let (sway, force) = (pushed.capacity.displacement(), pushed.capacity.force());
    let corner = (2.0 * pushed.curve.area(sway) - force * sway) / (sway - force / initial_stiffness(pushed));
    if corner > 0.0 { corner.min(pushed.peak()) } else { pushed.first_yield.force() }
}

/// The slope from the corner to the capacity, over the initial stiffness.
fn hardening_ratio(pushed: &Pushed) -> f64 {
    let (sway, force, corner) = (pushed.capacity.displacement(), pushed.capacity.force(), corner_force(pushed));
    let ratio = (force - corner) / (initial_stiffness(pushed) * sway - corner).max(1e-9 * corner);
    ratio.clamp(-1.0, 0.99)
}

impl<'s> Capacity<'s> {
    fn sheet(&self) -> &'s Sheet {
        self.displacement().sheet()
    }

    /// The push with the least displacement capacity.
    fn governing(&self) -> Result<&Pushed, Blocked<'s>> {
        self.pushes.as_ref().map(|pushes| &pushes[0].pushed).map_err(|blocked| *blocked)
    }

    /// The displacement capacity of the frame alone.
    pub fn displacement(&self) -> Value<'s> {
        self.limits.capacity.displacement
    }

    /// The displacement capacity and the yield displacement, with the sway of any flexibility in series.
    pub fn displacements(&self, flexibility: Option<Value<'s>>) -> Limits<Value<'s>> {
        match flexibility {
            Some(flexibility) => springs::limits_in_series(self.sheet(), self.limits, flexibility),
            None => Limits { capacity: self.displacement(), at_yield: self.limits.at_yield.displacement },
        }
    }

    /// Each mark of link, with its greatest plastic rotation at the `demand`. There are none beyond the curve's end.
    ///
    /// `flexibility` is that of any springs in series, and `name` gives the id of a mark.
    pub fn rotations(
        &self,
        demand: Value<'s>,
        flexibility: Option<Value<'s>>,
        name: impl Fn(usize) -> String,
    ) -> Vec<(usize, Carried)> {
        let flexibility = flexibility.map_or(Some(0.0), Value::known);
        let (Ok(pushes), Some(demand), Some(flexibility)) = (&self.pushes, demand.known(), flexibility) else {
            return Vec::new();
        };
        let mut greatest: Vec<(usize, f64)> = Vec::new();
        for push in pushes {
            for link in &push.plane.links {
                let trace = push.pushed.trace(link.gauge, flexibility * self.frames);
                if trace.0.last().is_none_or(|&[end, _]| end < demand) {
                    return Vec::new();
                }
                let [rotation, _] = trace.at(demand);
                match greatest.iter_mut().find(|(mark, _)| *mark == link.mark) {
                    Some((_, so_far)) => *so_far = so_far.max(rotation),
                    None => greatest.push((link.mark, rotation)),
                }
            }
        }
        let (sheet, mut rotations) = (self.sheet(), Vec::new());
        for (mark, rotation) in greatest {
            let label = format!("Plastic rotation of {} at the demand", name(mark));
            let number = (rotations.len() + 1).to_string();
            let rotation = sheet.scoped(&number, || sheet.found("gamma_p", label, Ok(rotation), RAD, PUSHOVER));
            rotations.push((mark, sheet.export(rotation, RAD)));
        }
        rotations
    }

    /// Fits an elastic-plastic line to the curve, for the capacity spectrum method.
    pub fn elastic_plastic(&self) -> ElasticPlastic {
        let (sheet, pushed) = (self.sheet(), self.governing());
        let stiffness = pushed.map(|pushed| self.frames * initial_stiffness(pushed));
        let stiffness = sheet.found("K_p", "Stiffness up to first yield", stiffness, KIP_PER_IN, PUSHOVER);
        let strength = pushed.map(|pushed| {
            let level = pushed.curve.plastic_level(initial_stiffness(pushed), pushed.capacity.displacement());
            self.frames * level.min(pushed.peak())
        });
        let strength = sheet.found("V_p", "Strength of an elastic-plastic line of equal area", strength, KIP, PUSHOVER);
        ElasticPlastic {
            stiffness: sheet.export(stiffness, KIP_PER_IN),
            strength: sheet.export(strength, KIP),
            capacity: sheet.export(self.displacement(), IN),
        }
    }

    /// Fits a bilinear spring to the curve, for an oscillator.
    pub fn bilinear(&self) -> Bilinear {
        let (sheet, pushed) = (self.sheet(), self.governing());
        let export = |name, label: &'static str, number, unit| {
            sheet.export(sheet.found(name, label, number, unit, PUSHOVER), unit)
        };
        let stiffness = pushed.map(|pushed| self.frames * initial_stiffness(pushed));
        let strength = pushed.map(|pushed| self.frames * corner_force(pushed));
        Bilinear {
            stiffness: export("K_o", "Initial stiffness of the pushover curve", stiffness, KIP_PER_IN),
            strength: export("V_yb", "Yield force of a bilinear curve of equal area", strength, KIP),
            hardening: Some(export(
                "alpha_b",
                "Hardening ratio of the bilinear curve",
                pushed.map(hardening_ratio),
                NONE,
            )),
        }
    }
}
