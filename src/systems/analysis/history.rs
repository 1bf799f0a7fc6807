//! A bent as an oscillator, under each of its records.

use super::bent::Modeled;
use crate::analysis::oscillator::{self, Shaken, Spring};
use crate::calc::unit::{GRAVITY, IN, KIP, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Blocked, Carried, Cite, Curve, Gather, Listed, Plot, Sheet, Value, method};
use crate::model::{self, Bridge, Number, Oscillator, Record};
use crate::provisions::nchrp::history;
use crate::provisions::nchrp::oscillator::System;
use crate::provisions::sdssb::computed;
use crate::provisions::spectrum;
use crate::provisions::{equilibrium, questions};

const HISTORY: Cite = method("Time history");

/// A spring that another sheet has worked out. It may have no hardening.
#[derive(Clone)]
pub struct Bilinear {
    pub stiffness: Carried,
    pub strength: Carried,
    pub hardening: Option<Carried>,
}

/// A fuse bent: its frame, its fuses, and the least of its limits on sway.
pub struct Fused {
    pub frame: Bilinear,
    pub fuses: Bilinear,
    pub capacity: Carried,
}

fn of_bent<'s>(
    sheet: &'s Sheet,
    weights: [&Number; 2],
    springs: &[Bilinear],
    capacity: Value<'s>,
    g: Value<'s>,
) -> System<'s> {
    let weight = sheet.input(
        "W",
        "Weight",
        if weights[0].is_given() || !weights[1].is_given() { weights[0] } else { weights[1] },
    );
    if weights.iter().all(|cell| cell.is_given()) {
        sheet.ask_if(
            questions::LIGHT_OSCILLATOR,
            "Less than the bent's own",
            [weight.below(sheet.input("W_b", "Weight in the bent's row", weights[1]))],
        );
    }
    let names = [["K", "Stiffness of the frame", "V_y", "alpha"], ["K_s", "Stiffness of the fuses", "V_ys", "alpha_s"]];
    let carry = |(spring, [k, label, v, alpha]): (&Bilinear, [&'static str; 4])| {
        let hardening =
            spring.hardening.as_ref().map_or(sheet.number(0.0), |ratio| sheet.carry(alpha, "Hardening ratio", ratio));
        [sheet.carry(k, label, &spring.stiffness), sheet.carry(v, "Yield force", &spring.strength), hardening]
    };
    let springs: Vec<[Value<'s>; 3]> = springs.iter().zip(names).map(carry).collect();
    System::of_springs(sheet, &springs, [weight, g], capacity)
}

fn system<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    one: &Oscillator,
    (bents, fused): (&[Modeled<'_>], &[Option<Fused>]),
    g: Value<'s>,
) -> System<'s> {
    match one.bent {
        None => System::as_given(sheet, &one.row, g),
        Some(model::Shaken::Fuse(at)) => {
            let fused = fused[at].as_ref().expect("a bent that is shaken has its springs");
            let capacity = sheet.carry("Delta_C", "The least of the limits on its sway", &fused.capacity);
            of_bent(
                sheet,
                [&one.row.weight, &bridge.devices.fuse_bents[at].row.weight],
                &[fused.frame.clone(), fused.fuses.clone()],
                capacity,
                g,
            )
        }
        Some(model::Shaken::Bent(at)) => {
            let (row, absent) = (&bridge.bents[at].row.movement, |unit| {
                sheet.unknown(bridge.project.methods.pushover.cell.gap(), unit)
            });
            let unknown = || Bilinear {
                stiffness: sheet.export(absent(KIP_PER_IN), KIP_PER_IN),
                strength: sheet.export(absent(KIP), KIP),
                hardening: None,
            };
            let pushed =
                bents[at].capacity.as_ref().map(|capacity| capacity.limit[0].sheet().export(capacity.limit[0], IN));
            let pushed = pushed.map(|limit| sheet.carry("Delta_Cp", "Capacity by the pushover", &limit));
            let capacity = computed::capacity(sheet, &bridge.project, &row.capacity, pushed);
            of_bent(
                sheet,
                [&one.row.weight, &row.weight],
                &[bents[at].bilinear.clone().unwrap_or_else(unknown)],
                capacity,
                g,
            )
        }
    }
}

fn print_records(sheet: &Sheet, records: &[&Record], scale: f64) {
    let row = |(record, number): (&&Record, u32)| {
        let peak = record.accelerations.iter().fold(0.0, |most: f64, one| most.max(one.abs()));
        let duration = record.step * (record.accelerations.len() - 1) as f64;
        vec![
            format!("{number}. {}", record.name).into(),
            Listed::from(&*record.title),
            record.step.into(),
            duration.into(),
            (scale * peak).into(),
        ]
    };
    let columns = [
        ("File", None),
        ("Record", None),
        ("Step", Some(SECOND)),
        ("Length", Some(SECOND)),
        ("Scaled peak", Some(GRAVITY)),
    ];
    sheet.list("Records", &columns, records.iter().zip(1..).map(row));
}

/// One record's steps. `yields` are the displacements at which the frame and any fuse do. Returns the peak.
fn print<'s>(sheet: &'s Sheet, found: Result<&Shaken, Blocked<'s>>, yields: &[Value<'s>]) -> Value<'s> {
    let step = |names, unit, pick: &dyn Fn(&Shaken) -> f64| sheet.found(names, found.map(pick), unit, HISTORY);
    let peak = step(("u_max", "Peak displacement"), IN, &|found| found.peak);
    step(("C_max", "Peak force over the weight"), NONE, &|found| found.peak_force);
    step(("u_res", "Displacement that remains"), IN, &|found| {
        if found.plastic == [0.0; 2] { 0.0 } else { found.residual.abs() }
    });
    let names = [["mu", "Peak ductility", "u_p", "mu_c"], ["mu_s", "Peak ductility of the fuse", "u_ps", "mu_cs"]];
    for (at, (at_yield, [mu, label, plastic, cumulative])) in yields.iter().zip(names).enumerate() {
        sheet.step(mu, label, peak / *at_yield, NONE, HISTORY);
        let plastic = step((plastic, "Sum of its plastic displacements"), IN, &|found| found.plastic[at]);
        sheet.step(cumulative, "Its cumulative ductility", plastic / *at_yield, NONE, HISTORY);
    }
    peak
}

pub fn evaluate(sheet: &Sheet, bridge: &Bridge, one: &Oscillator, bents: &[Modeled<'_>], fused: &[Option<Fused>]) {
    sheet.heading("The oscillator");
    sheet.note(
        "One mass, on bilinear springs that harden kinematically, with constant viscous damping. It is integrated by \
                Newmark's average acceleration, in steps of no more than 1/100 of the period.",
    );
    let (row, g, gather) = (&one.row, spectrum::gravity(sheet), Gather::new(sheet));
    let system = system(sheet, bridge, one, (bents, fused), g);
    let yields = system.yields(sheet);
    let mut springs = system.springs().map(|[k, c, alpha]| Spring {
        stiffness: gather.number(k),
        strength: gather.number(c),
        hardening: gather.printed(alpha),
    });
    let springs = [(); 2].map(|()| springs.next().unwrap_or(Spring::NONE));
    let damping = gather.printed(sheet.input("xi", "Damping", &row.damping));
    let scale =
        if row.scale.is_given() { gather.printed(sheet.input("k_a", "Scale of the records", &row.scale)) } else { 1.0 };
    let records: Vec<&Record> = one.records.iter().map(|record| &**record).collect();
    print_records(sheet, &records, scale);

    let ready = gather.solve(|| Ok(()));
    let shake = |record: &&Record| {
        ready?;
        let shaken = || oscillator::shake(springs, damping, (&record.accelerations, record.step, scale));
        Gather::new(sheet).solve(|| shaken().map_err(|cause| format!("under {}, {cause}", record.name)))
    };
    let found: Vec<Result<Shaken, Blocked<'_>>> = records.iter().map(shake).collect();
    let work = |(found, number): (&Result<Shaken, _>, usize)| {
        sheet.heading(format!("Record {number}"));
        let print = || print(sheet, found.as_ref().map_err(|blocked| *blocked), &yields);
        if records.len() == 1 { print() } else { sheet.scoped(&number.to_string(), print) }
    };
    let peaks: Vec<Value<'_>> = found.iter().zip(1..).map(work).collect();

    sheet.heading("Displacement");
    let solved = || found.iter().zip(1..).filter_map(|(found, number)| Some((found.as_ref().ok()?, number)));
    if let Some((worst, number)) = solved().max_by(|a, b| a.0.peak.total_cmp(&b.0.peak)) {
        sheet.draw(Plot {
            title: format!(
                "Hysteresis under record {number}{}",
                if records.len() > 1 { ", which has the greatest peak" } else { "" }
            )
            .into(),
            axes: [("Displacement", IN), ("Force over weight", NONE)],
            curves: vec![Curve { name: "All springs", points: worst.loops.clone() }],
            marks: Vec::new(),
            points: Vec::new(),
        });
    }
    let imbalance = found.iter().try_fold(0.0, |most: f64, found| {
        found.as_ref().map(|found| most.max(found.imbalance)).map_err(|blocked| *blocked)
    });
    equilibrium::check(sheet, equilibrium::ENERGY, imbalance, HISTORY);
    let mut motions: Vec<(&str, Vec<Value<'_>>)> = Vec::new();
    for (record, peak) in records.iter().zip(peaks) {
        match motions.iter_mut().find(|(known, _)| *known == record.motion()) {
            Some((_, components)) => components.push(peak),
            None => motions.push((record.motion(), vec![peak])),
        }
    }
    let demand = history::displacement(sheet, motions.into_iter().map(|(_, peaks)| peaks).collect());
    history::hold_to_spectrum(sheet, &bridge.project, demand, [system.period, g]);
    history::check(sheet, demand, system.capacity);
}
