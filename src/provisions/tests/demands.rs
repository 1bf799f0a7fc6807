//! Computed demands on bridges that are simple enough for a formula, or for an iteration that is written here.

use std::f64::consts::{PI, TAU};

use crate::calc::Status;
use crate::testing::changed::Tables;
use crate::testing::{Evaluated, assert_close, repository, value};

const G: f64 = 386.09;
const RIGID: &str = "1e12";

/// One span of 100 ft and 1,000 kip, on abutments of 50 kip/in. across and 30 kip/in. along.
fn one_span(method: &str) -> Tables {
    let mut tables = Tables::of(&[
        ("project", "field,value\nname,Test\nSDS (g),1.2\nSD1 (g),0.6\nskew (deg),0\n"),
        (
            "supports",
            "id,type,load height (in),bearing stiffness (kip/in),substructure stiffness (kip/in),longitudinal stiffness (kip/in)\n\
             A,abutment,0,100,100,30\nB,abutment,0,100,100,30\n",
        ),
        ("bearings", "id,support,fixed\nBA,A,yes\nBB,B,yes\n"),
        ("spans", "id,from,to,length (ft),weight (kip/ft),width (ft),area (in^2)\nS,A,B,100,10,40,1e5\n"),
    ]);
    for inertia in ["vertical inertia (in^4)", "lateral inertia (in^4)", "J (in^4)"] {
        tables = tables.set("spans", "S", inertia, "1e10");
    }
    tables.field("demand analysis", method)
}

fn run(tables: Tables) -> Evaluated {
    Evaluated::of(tables.folder(&[]))
}

fn period(weight: f64, stiffness: f64) -> f64 {
    TAU * (weight / (G * stiffness)).sqrt()
}

fn displacement(period: f64) -> f64 {
    f64::min(1.2, 0.6 / period) * G * (period / TAU).powi(2)
}

#[test]
fn a_rigid_deck_on_springs_is_one_oscillator_by_every_method() {
    for method in ["multi-mode", "uniform load", "equivalent static"] {
        let case = run(one_span(method));
        let found = |name| value(case.component("analysis"), name);
        assert_close(found("T_S1_T"), period(1000.0, 100.0), 1e-4);
        assert_close(found("Delta_S1_T"), displacement(period(1000.0, 100.0)), 1e-4);
        assert_close(found("Delta_S2_L"), displacement(period(1000.0, 60.0)), 1e-4);
        assert_close(value(case.component("A"), "V_T"), 50.0 * displacement(period(1000.0, 100.0)), 1e-4);
        assert_close(value(case.component("B"), "V_L"), 30.0 * displacement(period(1000.0, 60.0)), 1e-4);
    }
}

#[test]
fn a_uniform_load_bends_a_simple_span_by_the_formula() {
    let stiff = |tables: Tables, support| {
        tables.set("supports", support, "bearing stiffness (kip/in)", RIGID).set(
            "supports",
            support,
            "substructure stiffness (kip/in)",
            "1e8",
        )
    };
    let case = run(stiff(stiff(one_span("uniform load"), "A"), "B").set("spans", "S", "lateral inertia (in^4)", "2e5"));
    // Loads at the ends of n equal elements deflect it by (1 - 0.8/n²) times 5 p L⁴/(384 EI).
    let deflection = 5.0 * 1200_f64.powi(4) / (384.0 * 29_000.0 * 2e5) * (1.0 - 0.8 / 36.0);
    assert_close(value(case.component("analysis"), "K_T"), 1200.0 / deflection, 1e-4);
    assert_close(
        value(case.component("analysis"), "p_e_T"),
        0.6 / period(1000.0, 1200.0 / deflection) * 1000.0 / 1200.0,
        1e-4,
    );
}

#[test]
fn a_pier_at_the_end_holds_only_the_span_on_its_fixed_side() {
    for (side, stiffness) in [("ahead", 60.0), ("both", 60.0), ("back", 30.0)] {
        let mut tables = one_span("multi-mode");
        for (column, text) in [
            ("type", "pier wall"),
            ("seating", "expansion joint"),
            ("substructure weight (kip)", "0"),
            ("fixed side", side),
        ] {
            tables = tables.set("supports", "A", column, text);
        }
        assert_close(
            value(run(tables).component("analysis"), "Delta_S2_L"),
            displacement(period(1000.0, stiffness)),
            1e-4,
        );
    }
}

#[test]
fn damping_divides_the_spectrum_by_the_power_of_its_range() {
    for (s_d1, power, plain) in [("0.6", 0.3, 0.6 / period(1000.0, 100.0)), ("1.5", 0.5, 1.2)] {
        let case = run(one_span("multi-mode").field("damping", "0.02").field("SD1 (g)", s_d1));
        assert_close(
            value(case.component("analysis"), "Delta_S1_T"),
            plain / 0.4_f64.powf(power) * 1000.0 / 100.0,
            1e-4,
        );
    }
}

#[test]
fn a_table_is_interpolated_and_a_period_beyond_it_gives_no_number() {
    let tabulated = |last: &str| {
        let tables = one_span("multi-mode").field("SDS (g)", "").field("SD1 (g)", "").field("spectrum", "site");
        run(tables.and("site", &format!("0.01,0.5\n0.2,1.1\n1,0.7\n{last},0.3\n")))
    };
    let (case, across) = (tabulated("2"), period(1000.0, 100.0));
    assert_close(value(case.component("analysis"), "Delta_S1_T"), (0.7 - 0.4 * (across - 1.0)) * 10.0, 1e-4);
    let case = tabulated("1.2");
    let check = case.component("analysis").checks.iter().find(|check| check.rule.id == "model-equilibrium").unwrap();
    assert_eq!(check.status, Status::Ng);
    assert!(check.explanation().contains("the period of 1.305 s is outside the spectrum"), "{}", check.explanation());
    assert!(case.component("analysis").steps().all(|step| !step.name.to_string().starts_with("Delta")));
}

#[test]
fn backfill_keeps_all_or_a_tenth_of_its_stiffness_or_what_lies_between() {
    // 50 kip/in. and 5 ksf over 20 ft by 5.5 ft give 1,000 kip/in. and 550 kip.
    for (gap, s_d1) in [(2.0, 0.6), (1.0, 0.45), (0.0, 1.2)] {
        let mut tables = one_span("multi-mode").field("SD1 (g)", &s_d1.to_string()).field("SDS (g)", "2");
        for support in ["A", "B"] {
            for (column, text) in [
                ("backwall width (ft)", "20"),
                ("backwall height (ft)", "5.5"),
                ("backwall gap (in)", &gap.to_string()),
                ("standard backfill", "yes"),
            ] {
                tables = tables.set("supports", support, column, text);
            }
        }
        let (at_yield, mut share, mut moved): (f64, f64, f64) = (gap + 0.55, 1.0, 0.0);
        for _ in 0..500 {
            let stiffness = 60.0 + share * 550.0 / at_yield;
            moved = f64::min(2.0, s_d1 / period(1000.0, stiffness)) * 1000.0 / stiffness;
            share =
                if moved <= 2.0 * at_yield { 1.0 } else { f64::max(1.0 - 0.9 * (moved / at_yield - 2.0) / 2.0, 0.1) };
        }
        assert_close(value(run(tables).component("analysis"), "Delta_S1_L"), moved, 2e-3);
    }
}

#[test]
fn isolators_move_as_a_direct_iteration_finds_for_both_bounds() {
    let mut tables = one_span("multi-mode").without("bearings").and(
        "isolators",
        "id,Qd (kip),Kd (kip/in),property factor,lower property factor,yield displacement (in),displacement capacity (in)\nI,8,3,1.3,0.9,0.5,12\n",
    );
    for support in ["A", "B"] {
        for (column, text) in [
            ("isolator", "I"),
            ("girders", "4"),
            ("substructure stiffness (kip/in)", "400"),
            ("longitudinal stiffness (kip/in)", "400"),
        ] {
            tables = tables.set("supports", support, column, text);
        }
    }
    let case = run(tables);
    for (factor, bound) in [(0.9, "l"), (1.3, "u")] {
        let (q_d, k_d, mut deck, mut own) = (32.0 * factor, 12.0 * factor, 5.0, 0.0);
        for _ in 0..200 {
            // The guide specifications' ratio of the isolators' secant stiffness to the substructure's.
            let alpha = (k_d * deck + q_d) / (400.0 * deck - q_d);
            let stiffness = 2.0 * alpha * 400.0 / (1.0 + alpha);
            own = deck / (1.0 + alpha);
            let damping = (2.0 * 2.0 * q_d * (own - 0.5) / (PI * stiffness * deck * deck)).min(0.3);
            deck = G / TAU.powi(2) * 0.6 * period(1000.0, stiffness) / (damping / 0.05).powf(0.3);
        }
        assert_close(value(case.component("analysis"), &format!("Delta_T{bound}")), deck, 1e-6);
        assert_close(value(case.component("analysis"), &format!("d_L{bound}_S2")), own, 1e-6);
        if bound == "l" {
            assert_close(value(case.component("I"), "Delta_D"), own * 1.09_f64.sqrt(), 1e-3);
        }
    }
}

#[test]
fn the_capacity_spectrum_meets_the_reduced_demand_on_both_of_its_branches() {
    for (s_ds, s_d1) in [(1.1, 0.55), (0.4, 1.5), (0.1, 0.05)] {
        let mut tables = Tables::open(&repository("projects/capacity-spectrum"))
            .field("spectrum", "")
            .field("SDS (g)", &s_ds.to_string())
            .field("SD1 (g)", &s_d1.to_string());
        for span in ["Span 1", "Span 2"] {
            tables = tables.set("spans", span, "area (in^2)", "1e6");
        }
        // Along the bridge, the column hinges at both ends.
        let (strength, weight, mut moved) = (2.0 * 8600.0 / 24.0, 2.0 * 118.0 * 8.4 + 140.0, 1.0_f64);
        for _ in 0..5000 {
            let (capacity, mu) = (strength * f64::min(moved / 1.8, 1.0) / weight, f64::max(moved / 1.8, 1.0));
            let (period, ratio) =
                (TAU * (moved / (capacity * G)).sqrt(), (0.05 + 2.0 / PI * 0.35 * (1.0 - 1.0 / mu)) / 0.05);
            moved *= (f64::min(s_ds / ratio.sqrt(), s_d1 / (period * ratio.powf(0.3))) / capacity).powf(0.3);
        }
        assert_close(value(run(tables).component("analysis"), "Delta_Lc"), moved, 1e-3);
    }
}

#[test]
fn a_bent_that_stands_alone_has_the_spectrum_s_displacement_magnified() {
    let tables = Tables::open(&repository("projects/eccentric-bent"))
        .field("demand analysis", "equivalent static")
        .field("results", "computed");
    let case = run(tables);
    // T = 0.36 s, on the plateau of 1.1 g, with a local ductility of 4.
    let (elastic, r_d) = (1.1 * G * (0.36 / TAU).powi(2), 0.75 * 1.25 * 0.42 / 1.1 / 0.36 + 0.25);
    assert_close(value(case.component("Bent 5"), "Delta_D"), r_d * elastic, 1e-9);
    assert_close(value(case.component("Bent 5"), "r_c_D"), 1.35 / elastic, 1e-9);
}

/// The permanent load makes one end of a link yield in shear before the rest does.
#[test]
fn a_frame_is_still_elastic_at_its_first_yield_whatever_its_link_s_length() {
    for length in ["30", "50", "60", "64", "68", "80"] {
        let case = run(Tables::open(&repository("tests/models/bent-ebf")).set("links", "L1", "e (in)", length));
        let bent = case.component("Bent");
        let plot =
            bent.items().find_map(|item| if let crate::calc::Item::Plot(plot) = item { Some(plot) } else { None });
        let [sway, force] = plot.unwrap().curves[0].points[1];
        assert_close(value(bent, "V_yp") / value(bent, "Delta_yp"), force / sway, 0.01);
    }
}

/// Two W14X257 about their weak axes, 194 in. from their bases to the girders. Each buckles under 2,452.6 kip.
#[test]
fn a_cantilever_has_no_less_than_its_exact_moment_and_fails_once_it_buckles() {
    let under = |load: f64| {
        let tables = Tables::open(&repository("tests/cases/girder-bridges/cantilevers"));
        let tables = tables.set("supports", "S1", "longitudinal force (kip)", "2");
        run(tables.set("supports", "S1", "dead load (kip)", &(2.0 * load).to_string()))
    };
    for load in [50.0, 1000.0, 2440.0] {
        let k = (load / (29000.0 * 1290.0_f64)).sqrt();
        let (exact, found) = ((k * 194.0).tan() / k, value(under(load).component("S1"), "M_cL_T1"));
        assert!((1.0..1.24).contains(&(found / exact)), "{load}: {found} against {exact}");
    }
    let case = under(2465.0);
    let check = case.component("C1").checks.iter().find(|check| check.rule.id == "compression-flexure");
    assert_eq!(check.unwrap().status, Status::Ng);
}
