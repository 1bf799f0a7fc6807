//! Each solver against solutions in closed form.

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::rc::Rc;

use nalgebra::Vector3;

use super::curvature::{self, Limits};
use super::fibers::{Fibers, Figure, Outline};
use super::frame::{Frame, HINGING, Node, Stock};
use super::law::{Law, Polyline};
use super::modes::{self, Excited};
use super::oscillator::{self, Spring as Bilinear};
use super::pushover::{self, Gauge, Measure, Role};
use super::spine::{RIGID_SLIDE, RIGID_TURN, Rigidity, Spine, Spring, Stiffnesses};
use super::{GRAVITY, flexibility, strut};
use crate::testing::assert_close;

const E: f64 = 29_000.0;
const F_Y: f64 = 50.0;
const YIELD: f64 = F_Y / E;
/// A solid bar 4 in. wide and 12 in. deep.
const AREA: f64 = 48.0;
const INERTIA: f64 = 576.0;
const M_P: f64 = F_Y * 144.0;

fn bar() -> Fibers {
    let (steel, laws) = (
        vec![(Figure::Plate { width: 4.0, from: 0.0, to: 12.0 }, 0)],
        vec![Law::yielding(E, &Polyline(vec![[YIELD, F_Y]]), 1.0)],
    );
    Fibers::new(Outline { steel, fill: None, laws, area: AREA, inertia: INERTIA }, 100)
}

fn stock(shear: f64) -> Stock {
    Stock { section: Rc::new(bar()), shear: Law::elastic(shear) }
}

#[test]
fn a_law_unloads_elastically_and_yields_again_the_other_way() {
    let law = Law::yielding(100.0, &Polyline(vec![[0.1, 10.0], [1.1, 20.0]]), 0.5);
    assert_eq!(law.respond(0.05, [0.0; 2]), [5.0, 100.0]);
    assert_close(law.respond(0.6, [0.0; 2])[0], 15.0, 1e-12);
    assert_close(law.respond(0.55, [0.6, 15.0])[0], 10.0, 1e-12);
    assert_eq!(law.respond(0.3, [0.6, 15.0]), [-5.0, 0.0]);
    let concrete = Law::Concrete { strength: 4.0 };
    assert_eq!([0.001, -0.001, -0.01].map(|strain| concrete.respond(strain, [0.0; 2])[0]), [0.0, -3.0, -4.0]);
}

#[test]
fn a_rectangle_bends_as_the_theory_of_plasticity_says() {
    let limits = Limits { steel: 0.06, concrete: None };
    let found = curvature::bend(&bar(), 0.0, [YIELD; 2], limits).unwrap();
    assert_close(found.first_yield[0], YIELD / 6.0, 1e-5);
    assert_close(found.first_yield[1], M_P / 1.5, 1e-5);
    for &[phi, moment] in found.curve.0.iter().filter(|point| point[0] >= YIELD / 6.0) {
        assert_close(moment, M_P * (1.0 - (YIELD / 6.0 / phi).powi(2) / 3.0), 1e-3);
    }
    assert_close(found.curve.0.last().unwrap()[0], 0.01, 1e-5);
    for share in [0.5, -0.5] {
        let found = curvature::bend(&bar(), share * F_Y * AREA, [YIELD; 2], limits).unwrap();
        assert_close(found.first_yield[1], 0.5 * M_P / 1.5, 1e-5);
        assert_close(found.curve.0.last().unwrap()[1], M_P * (1.0 - share * share), 2e-3);
    }
    assert!(curvature::bend(&bar(), 1.001 * F_Y * AREA, [YIELD; 2], limits).unwrap_err().contains("axial force"));
}

#[test]
fn an_elastic_plastic_line_has_the_area_of_its_curve() {
    let curve = Polyline(vec![[0.0; 2], [1.0, 10.0], [5.0, 10.0], [9.0, 0.0]]);
    assert_close(curve.area(7.0), 5.0 + 40.0 + 15.0, 1e-12);
    assert_close(curve.plastic_level(10.0, 5.0), 10.0, 1e-12);
}

fn cantilever(load: f64, shear: f64) -> (Frame, super::frame::Member) {
    let mut frame = Frame::default();
    let top = frame.joint([0.0, 240.0], [true; 3]);
    let member = frame.member([Node::fixed([0.0; 2]), top], &stock(shear), HINGING, 0.0);
    frame.load(top, load);
    (frame.push, frame.sway) = (top.along(0), top.along(0));
    (frame, member)
}

#[test]
fn a_cantilever_has_its_flexibility_in_bending_in_shear_and_under_load() {
    let sway = |load, shear| {
        let (frame, _) = cantilever(load, shear);
        flexibility(&frame, [&frame.sway]).map(|found| found[0][0])
    };
    let (rigidity, euler) = (E * INERTIA, PI * PI * E * INERTIA / 480_f64.powi(2));
    assert_close(sway(0.0, 1e5).unwrap(), 240_f64.powi(3) / (3.0 * rigidity) + 240.0 / 1e5, 1e-8);
    let k = (0.5 * euler / rigidity).sqrt();
    assert_close(sway(0.5 * euler, 1e9).unwrap(), ((240.0 * k).tan() - 240.0 * k) / (0.5 * euler * k), 3e-3);
    assert!(sway(0.98 * euler, 1e9).is_ok());
    assert!(sway(1.02 * euler, 1e9).unwrap_err().contains("buckles under its permanent load"));
}

fn gauge(measure: Measure, mark: f64, role: Role) -> Gauge {
    Gauge { measure, mark, role, event: "it happens".into() }
}

#[test]
fn a_cantilever_yields_and_hinges_at_the_forces_of_statics() {
    let (frame, member) = cantilever(0.0, 1e9);
    let gauges = [gauge(Measure::Strain(member), YIELD, Role::Yield), gauge(Measure::Ductility, 3.0, Role::Limit)];
    let pushed = pushover::push(&frame, &gauges, 0.1).unwrap();
    // The section is at the middle of the lowest slice, 0.4% of the height above the base.
    let force = M_P / 1.5 / 240.0 / 0.996;
    assert_close(pushed.first_yield.at[1], force, 2e-3);
    assert_close(pushed.first_yield.at[0], force * 240_f64.powi(3) / (3.0 * E * INERTIA), 2e-3);
    assert_close(pushed.capacity.at[0], 3.0 * pushed.first_yield.at[0], 1e-9);
    assert_close(pushed.capacity.at[1], 1.5 * force, 5e-3);
    assert!(pushed.imbalance < 1e-3);
}

/// A bar of 100 kip/in. that yields at 100 kip, beside a spring.
fn tie(spring: f64) -> Frame {
    let mut frame = Frame::default();
    let end = frame.joint([1000.0, 0.0], [true, false, false]);
    frame.bar([Node::fixed([0.0; 2]), end], Rc::new(Law::yielding(100.0, &Polyline(vec![[1.0, 100.0]]), 1.0)));
    frame.springs.push((end.along(0), spring));
    (frame.push, frame.sway) = (end.along(0), end.along(0));
    frame
}

#[test]
fn a_leaning_weight_ends_the_push_where_a_fifth_of_the_force_is_lost() {
    let gauges = [
        gauge(Measure::Elongation(0), 1.0, Role::Yield),
        gauge(Measure::Loss, 0.2, Role::Limit),
        gauge(Measure::Sway, 9.0, Role::Limit),
    ];
    let pushed = pushover::push(&tie(-10.0), &gauges, 0.05).unwrap();
    // The force is 100 - 10 Δ after yield, and 90 at its peak.
    assert_eq!(pushed.capacity.gauge, 1);
    assert_close(pushed.capacity.at[0], 2.8, 3e-3);
    assert_close(pushed.peak(), 90.0, 1e-3);
    assert_eq!(pushover::push(&tie(1.0), &gauges, 0.05).unwrap().capacity.gauge, 2);
    assert!(pushover::push(&tie(-101.0), &gauges, 0.05).unwrap_err().contains("mechanism"));
    let early = [gauges[0].clone(), gauge(Measure::Sway, 0.5, Role::Limit)];
    assert!(pushover::push(&tie(1.0), &early, 0.05).unwrap_err().contains("before any ductile member yields"));
    assert!(pushover::push(&tie(1.0), &gauges[..1], 0.05).unwrap_err().contains("does not converge"));
}

#[test]
fn a_strut_peaks_between_the_loads_of_perry_and_of_a_rigid_plastic_hinge() {
    for slenderness in [40.0, 80.0, 120.0, 200.0] {
        let length = slenderness * 12_f64.sqrt();
        let (bow, euler) = (length / 1000.0, PI * PI * E * INERTIA / length.powi(2));
        // The load at which the amplified bow gives the moment that the section resists.
        let load = |resists: &dyn Fn(f64) -> f64| {
            let top = euler.min(F_Y * AREA);
            (1..10_000)
                .map(|count| top * f64::from(count) / 1e4)
                .find(|p| p * bow / (1.0 - p / euler) > resists(p / (F_Y * AREA)))
                .unwrap()
        };
        let (first_yield, hinge) = (load(&|p| M_P / 1.5 * (1.0 - p)), load(&|p| M_P * (1.0 - p * p)));
        let found = strut::buckle(&stock(1e8), [length, bow], [YIELD, 0.03]).unwrap();
        let peak = found.curve.0.iter().map(|point| point[1]).fold(0.0, f64::max);
        assert!(peak > 0.99 * first_yield && peak < 1.01 * hinge, "{slenderness}: {first_yield} {peak} {hinge}");
        assert!(found.buckles < found.spent && found.curve.at(found.spent)[0] < peak);
    }
}

fn spring(period: f64, strength: f64, hardening: f64) -> [Bilinear; 2] {
    [Bilinear { stiffness: (TAU / period).powi(2) / GRAVITY, strength, hardening }, Bilinear::NONE]
}

#[test]
fn an_oscillator_answers_a_step_and_a_sine_in_closed_form() {
    let (step, rest) = (vec![0.2; 1001], 0.2 * GRAVITY / TAU.powi(2));
    let shake = |springs, damping, ground: &[f64]| oscillator::shake(springs, damping, (ground, 0.005, 1.0)).unwrap();
    assert_close(shake(spring(1.0, 9.0, 0.0), 0.0, &step).peak, 2.0 * rest, 1e-3);
    assert_close(
        shake(spring(1.0, 9.0, 0.0), 0.05, &step).peak,
        rest * (1.0 + (-0.05 * PI / 0.9975_f64.sqrt()).exp()),
        1e-3,
    );
    // The work of the step equals the area under an elastic-plastic line: μ = 1/(2 (1 - p/f_y)).
    let yielded = shake(spring(1.0, 0.25, 0.0), 0.0, &step[..401]);
    assert_close(yielded.peak, 2.5 * 1.25 * rest, 2e-3);
    assert_close(yielded.plastic[0], 1.5 * 1.25 * rest, 3e-3);
    assert_close(yielded.residual.abs(), yielded.plastic[0], 1e-9);
    assert_close(yielded.peak_force, 0.25, 1e-12);
    let sine: Vec<f64> = (0..8000).map(|count| 0.2 * (TAU * 0.005 * f64::from(count)).sin()).collect();
    assert_close(shake(spring(1.0, 9.0, 0.0), 0.05, &sine).peak, rest / (2.0 * 0.05), 2e-3);
}

#[test]
fn a_fuse_beside_an_elastic_frame_is_one_spring_that_hardens() {
    let ground: Vec<f64> =
        (0..2000).map(|count| 0.4 * (0.09 * f64::from(count)).sin() * (0.004 * f64::from(count)).sin()).collect();
    let [whole, _] = spring(0.5, 0.2, 0.25);
    let frame = Bilinear { stiffness: 0.25 * whole.stiffness, strength: 99.0, hardening: 0.0 };
    let fuse = Bilinear { stiffness: 0.75 * whole.stiffness, strength: 0.15, hardening: 0.0 };
    let [one, two] = [[whole, Bilinear::NONE], [frame, fuse]]
        .map(|springs| oscillator::shake(springs, 0.02, (&ground, 0.01, 1.0)).unwrap());
    assert_close(two.peak, one.peak, 1e-9);
    assert!(one.plastic[0] > 1.0 && two.plastic[0] == 0.0 && two.imbalance < 1e-9);
    let collapsed = oscillator::shake(spring(0.5, 0.05, -0.2), 0.02, (&ground, 0.01, 1.0));
    assert!(collapsed.unwrap_err().contains("collapses"));
}

#[test]
fn a_simple_beam_has_the_periods_and_the_modal_mass_of_a_sine() {
    let (length, mass, rigidity, mut spine) = (1200.0, 0.002, 3e10, Spine::default());
    let nodes: Vec<_> = (0..=24).map(|at| spine.node(Vector3::new(50.0 * f64::from(at), 0.0, 0.0))).collect();
    for pair in nodes.windows(2) {
        spine.join(Spring::beam(
            pair[0],
            pair[1],
            Rigidity { axial: 1e10, torsional: 1e12, vertical: 1e14, lateral: rigidity },
        ));
    }
    nodes[1..24].iter().for_each(|node| spine.add_mass(*node, 50.0 * mass, 2));
    for end in [nodes[0], nodes[24]] {
        spine.join(Spring {
            from: None,
            to: end,
            at: end.at,
            angle: 0.0,
            stiffness: Stiffnesses {
                along: RIGID_SLIDE,
                across: RIGID_SLIDE,
                vertical: RIGID_SLIDE,
                roll: RIGID_TURN,
                ..Stiffnesses::FREE
            },
        });
    }
    let found = modes::find(&spine, &spine.factor().unwrap(), 0.01, (0.9, [FRAC_PI_2, 0.0])).unwrap();
    let first = 2.0 * length * length / PI * (mass / rigidity).sqrt();
    (0..3).for_each(|at| assert_close(found[at].period, first / (at as f64 + 1.0).powi(2), 1e-3));
    assert_close(found[0].mass(FRAC_PI_2), 8.0 / (PI * PI) * mass * length, 5e-3);
    assert!(
        [FRAC_PI_2, 0.0]
            .iter()
            .all(|angle| found.iter().map(|mode| mode.mass(*angle)).sum::<f64>() >= 0.9 * spine.mass())
    );
    let ordinates: Vec<[f64; 2]> = (0..found.len()).map(|at| [f64::from(at == 0), 0.05]).collect();
    assert_close(
        Excited::new(found, &ordinates).response(&nodes[12].towards(FRAC_PI_2), FRAC_PI_2).size,
        4.0 / PI,
        2e-3,
    );

    spine.springs.pop();
    let modes = spine.factor().and_then(|matrix| modes::find(&spine, &matrix, 0.01, (0.9, [FRAC_PI_2, 0.0])));
    assert!(modes.unwrap_err().contains("mechanism"));
}

#[test]
fn modes_are_correlated_by_the_usual_formula() {
    // For equal damping, 8 ξ² (1 + r) r^1.5 / ((1 - r²)² + 4 ξ² r (1 + r)²).
    assert_close(modes::correlation([0.9, 0.05], [1.0, 0.05]), 0.473, 1e-3);
    assert_close(modes::correlation([1.0, 0.05], [1.0, 0.05]), 1.0, 1e-12);
    assert_close(modes::correlation([0.7, 0.05], [1.0, 0.2]), modes::correlation([1.0, 0.2], [0.7, 0.05]), 1e-12);
}
