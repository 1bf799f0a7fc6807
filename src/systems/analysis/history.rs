//! A bent as an oscillator, under each of its records.

use super::bent::Modeled;
use crate::analysis::oscillator::{self, Shaken};
use crate::calc::unit::{GRAVITY, IN, KIP, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Blocked, Carried, Cite, Curve, Gather, Listed, Plot, Sheet, Value, method};
use crate::model::{self, Bent, Bridge, FuseBent, Number, Oscillator, OscillatorRow, Record};
use crate::provisions::nchrp::history::{self, Motion};
use crate::provisions::nchrp::oscillator::{FrameAndFuse, OneMass, Spring};
use crate::provisions::sdssb::computed;
use crate::provisions::{equilibrium, questions, spectrum};

const HISTORY: Cite = method("Time history");
/// The positions of the springs in the solver's lists.
const FRAME: usize = 0;
const FUSE: usize = 1;

/// A spring that another sheet has worked out.
#[derive(Clone)]
pub struct Bilinear {
    pub stiffness: Carried,
    /// The yield force.
    pub strength: Carried,
    /// The post-yield stiffness over the initial stiffness. An elastic-plastic spring has none.
    pub hardening: Option<Carried>,
}

/// A fuse bent, as two springs side by side.
pub struct Fused {
    pub frame: Bilinear,
    pub fuses: Bilinear,
    /// The least of the bent's limits on sway.
    pub capacity: Carried,
}

/// The names of the steps of one spring.
struct SpringNames {
    /// What the spring stands for, in a label.
    part: &'static str,
    stiffness: &'static str,
    strength: &'static str,
    hardening: &'static str,
    ductility: &'static str,
    plastic_displacement: &'static str,
    cumulative_ductility: &'static str,
}

const OF_FRAME: SpringNames = SpringNames {
    part: "frame",
    stiffness: "K",
    strength: "V_y",
    hardening: "alpha",
    ductility: "mu",
    plastic_displacement: "u_p",
    cumulative_ductility: "mu_c",
};

const OF_FUSE: SpringNames = SpringNames {
    part: "fuse",
    stiffness: "K_s",
    strength: "V_ys",
    hardening: "alpha_s",
    ductility: "mu_s",
    plastic_displacement: "u_ps",
    cumulative_ductility: "mu_cs",
};

fn carry_spring<'s>(sheet: &'s Sheet, spring: &Bilinear, names: &SpringNames) -> Spring<'s> {
    let part = names.part;
    let hardening = match &spring.hardening {
        Some(ratio) => sheet.carry(names.hardening, format!("Hardening ratio of the {part}"), ratio),
        None => sheet.number(0.0),
    };
    let stiffness = sheet.carry(names.stiffness, format!("Stiffness of the {part}"), &spring.stiffness);
    let strength = sheet.carry(names.strength, format!("Yield force of the {part}"), &spring.strength);
    Spring { stiffness, strength, hardening }
}

/// The oscillator's own weight, or else the weight in its bent's row.
fn weight<'s>(sheet: &'s Sheet, row: &OscillatorRow, of_bent: &Number) -> Value<'s> {
    if of_bent.is_given() && !row.weight.is_given() {
        return sheet.input("W", "Weight", of_bent);
    }
    let weight = sheet.input("W", "Weight", &row.weight);
    if of_bent.is_given() {
        let of_bent = sheet.input("W_b", "Weight in the bent's row", of_bent);
        sheet.ask_if(questions::LIGHT_OSCILLATOR, "Less than the bent's own weight", [weight.below(of_bent)]);
    }
    weight
}

fn of_fuse_bent<'s>(
    sheet: &'s Sheet,
    row: &OscillatorRow,
    bent: &FuseBent,
    fused: &Fused,
    g: Value<'s>,
) -> OneMass<'s> {
    let capacity = sheet.carry("Delta_C", "Displacement capacity of the fuse bent", &fused.capacity);
    let weight = weight(sheet, row, &bent.row.weight);
    let frame = carry_spring(sheet, &fused.frame, &OF_FRAME);
    let fuse = carry_spring(sheet, &fused.fuses, &OF_FUSE);
    OneMass::on_springs(sheet, FrameAndFuse { frame, fuse: Some(fuse) }, weight, g, capacity)
}

/// A steel bent's spring comes from its pushover.
fn of_steel_bent<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    row: &OscillatorRow,
    bent: &Bent,
    modeled: &Modeled<'_>,
    g: Value<'s>,
) -> OneMass<'s> {
    let mut pushed = None;
    if let Some(capacity) = &modeled.capacity {
        let limit = capacity.displacement();
        pushed =
            Some(sheet.carry("Delta_Cp", "Displacement capacity by the pushover", &limit.sheet().export(limit, IN)));
    }
    let capacity = computed::capacity(sheet, &bridge.project, &bent.row.movement.capacity, pushed);
    let no_pushover = |unit| sheet.export(sheet.unknown(bridge.project.methods.pushover.cell.gap(), unit), unit);
    let spring = match &modeled.bilinear {
        Some(spring) => spring.clone(),
        None => Bilinear { stiffness: no_pushover(KIP_PER_IN), strength: no_pushover(KIP), hardening: None },
    };
    let weight = weight(sheet, row, &bent.row.movement.weight);
    let frame = carry_spring(sheet, &spring, &OF_FRAME);
    OneMass::on_springs(sheet, FrameAndFuse { frame, fuse: None }, weight, g, capacity)
}

/// The oscillator under one record.
struct History<'a, 's> {
    /// The record's number on the sheet, from 1.
    number: usize,
    record: &'a Record,
    shaken: Result<Shaken, Blocked<'s>>,
}

impl<'s> History<'_, 's> {
    fn shaken(&self) -> Result<&Shaken, Blocked<'s>> {
        self.shaken.as_ref().map_err(|blocked| *blocked)
    }

    /// Prints the response, and returns the peak displacement.
    fn print(&self, sheet: &'s Sheet, at_yield: FrameAndFuse<Value<'s>>) -> Value<'s> {
        let shaken = self.shaken();
        let peak = sheet.found("u_max", "Peak displacement", shaken.map(|shaken| shaken.peak), IN, HISTORY);
        sheet.found("C_max", "Peak force over the weight", shaken.map(|shaken| shaken.peak_force), NONE, HISTORY);
        let residual = shaken.map(|shaken| {
            let stays_elastic = shaken.plastic[FRAME] == 0.0 && shaken.plastic[FUSE] == 0.0;
            if stays_elastic { 0.0 } else { shaken.residual.abs() }
        });
        sheet.found("u_res", "Residual displacement", residual, IN, HISTORY);

        let print_ductility = |names: &SpringNames, spring: usize, u_y: Value<'s>| {
            let part = names.part;
            sheet.step(names.ductility, format!("Peak ductility of the {part}"), peak / u_y, NONE, HISTORY);
            let label = format!("Cumulative plastic displacement of the {part}");
            let plastic = shaken.map(|shaken| shaken.plastic[spring]);
            let plastic = sheet.found(names.plastic_displacement, label, plastic, IN, HISTORY);
            let label = format!("Cumulative ductility of the {part}");
            sheet.step(names.cumulative_ductility, label, plastic / u_y, NONE, HISTORY);
        };
        print_ductility(&OF_FRAME, FRAME, at_yield.frame);
        if let Some(u_ys) = at_yield.fuse {
            print_ductility(&OF_FUSE, FUSE, u_ys);
        }
        peak
    }
}

fn print_records(sheet: &Sheet, oscillator: &Oscillator, scale: f64) {
    let mut rows: Vec<Vec<Listed>> = Vec::new();
    for (index, record) in oscillator.records.iter().enumerate() {
        let peak = record.accelerations.iter().map(|acceleration| acceleration.abs()).fold(0.0, f64::max);
        let duration = record.step * (record.accelerations.len() - 1) as f64;
        rows.push(vec![
            format!("{}. {}", index + 1, record.name).into(),
            Listed::from(&*record.title),
            record.step.into(),
            duration.into(),
            (scale * peak).into(),
        ]);
    }
    let columns = [
        ("File", None),
        ("Record", None),
        ("Step", Some(SECOND)),
        ("Length", Some(SECOND)),
        ("Scaled peak", Some(GRAVITY)),
    ];
    sheet.list("Records", &columns, rows);
}

/// Lists the records, and shakes the oscillator with each.
fn shake<'a, 's>(sheet: &'s Sheet, oscillator: &'a Oscillator, mass: &OneMass<'s>) -> Vec<History<'a, 's>> {
    let (row, gather) = (&oscillator.row, Gather::new(sheet));
    let as_numbers = |spring: Spring<'s>| oscillator::Spring {
        stiffness: gather.number(spring.stiffness),
        strength: gather.number(spring.strength),
        hardening: gather.printed(spring.hardening),
    };
    let frame = as_numbers(mass.springs.frame);
    let fuse = mass.springs.fuse.map_or(oscillator::Spring::NONE, as_numbers);
    let damping = gather.printed(sheet.input("xi", "Damping", &row.damping));
    let scale =
        if row.scale.is_given() { gather.printed(sheet.input("k_a", "Scale of the records", &row.scale)) } else { 1.0 };
    print_records(sheet, oscillator, scale);

    let ready = gather.solve(|| Ok(()));
    let mut histories = Vec::new();
    for (index, record) in oscillator.records.iter().enumerate() {
        let integrate = || {
            oscillator::shake([frame, fuse], damping, (&record.accelerations, record.step, scale))
                .map_err(|cause| format!("under {}, {cause}", record.name))
        };
        // A failure under one record does not block the others.
        let shaken = ready.and_then(|()| Gather::new(sheet).solve(integrate));
        histories.push(History { number: index + 1, record, shaken });
    }
    histories
}

/// Prints the response to each record, and gathers the peaks by ground motion.
fn print_histories<'a, 's>(
    sheet: &'s Sheet,
    histories: &[History<'a, 's>],
    at_yield: FrameAndFuse<Value<'s>>,
) -> Vec<Motion<'a, 's>> {
    let mut motions: Vec<Motion<'a, 's>> = Vec::new();
    for history in histories {
        sheet.heading(format!("Record {}", history.number));
        let peak = if histories.len() == 1 {
            history.print(sheet, at_yield)
        } else {
            sheet.scoped(&history.number.to_string(), || history.print(sheet, at_yield))
        };
        let name = history.record.motion();
        match motions.iter_mut().find(|motion| motion.name == name) {
            Some(motion) => motion.peaks.push(peak),
            None => motions.push(Motion { name, peaks: vec![peak] }),
        }
    }
    motions
}

/// Plots the loops under the record with the greatest peak.
fn plot_hysteresis(sheet: &Sheet, histories: &[History<'_, '_>]) {
    let solved = histories.iter().filter_map(|history| Some((history.number, history.shaken().ok()?)));
    let Some((number, worst)) = solved.max_by(|(_, a), (_, b)| a.peak.total_cmp(&b.peak)) else { return };
    let why = if histories.len() > 1 { ", which has the greatest peak" } else { "" };
    sheet.draw(Plot {
        title: format!("Hysteresis under record {number}{why}").into(),
        axes: [("Displacement", IN), ("Force over weight", NONE)],
        curves: vec![Curve { name: "All springs", points: worst.loops.clone() }],
        marks: Vec::new(),
        points: Vec::new(),
    });
}

fn greatest_imbalance<'s>(histories: &[History<'_, 's>]) -> Result<f64, Blocked<'s>> {
    let mut greatest = 0.0_f64;
    for history in histories {
        greatest = greatest.max(history.shaken()?.imbalance);
    }
    Ok(greatest)
}

/// `bents` and `fuse_bents` have an entry for each row of their tables.
pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    oscillator: &Oscillator,
    bents: &[Modeled<'_>],
    fuse_bents: &[Option<Fused>],
) {
    sheet.heading("The oscillator");
    sheet.note(
        "One mass, on bilinear springs that harden kinematically, with constant viscous damping. It is integrated by \
         Newmark's average acceleration, in steps of no more than 1/100 of the period.",
    );
    let (row, g) = (&oscillator.row, spectrum::gravity(sheet));
    let mass = match oscillator.bent {
        None => OneMass::as_given(sheet, row, g),
        Some(model::Shaken::Bent(index)) => of_steel_bent(sheet, bridge, row, &bridge.bents[index], &bents[index], g),
        Some(model::Shaken::Fuse(index)) => {
            let fused = fuse_bents[index].as_ref().expect("a bent that is shaken has its springs");
            of_fuse_bent(sheet, row, &bridge.devices.fuse_bents[index], fused, g)
        }
    };
    let at_yield = mass.yield_displacements(sheet);
    let histories = shake(sheet, oscillator, &mass);
    let motions = print_histories(sheet, &histories, at_yield);

    sheet.heading("Displacement");
    plot_hysteresis(sheet, &histories);
    equilibrium::check(sheet, equilibrium::ENERGY, greatest_imbalance(&histories), HISTORY);
    let demand = history::displacement(sheet, &motions);
    history::hold_to_spectrum(sheet, &bridge.project, demand, mass.period, g);
    history::check(sheet, demand, mass.capacity);
}
