use super::number::{self, Decimal};
use super::text::{self, Form};
use super::unit::{IN, IN2, KIP, KSI, NONE};
use super::*;
use crate::testing::{agrees, calculate, value, work};

const CITE: Cite = method("Test");
const RULE: Rule = Rule::new("rule", "A rule", CITE);
const QUESTION: Question = Question { rule: RULE, statement: "It is so." };

fn given<'s>(sheet: &'s Sheet, name: &'static str, value: f64) -> Value<'s> {
    sheet.lookup(name, "", value, NONE, CITE)
}

fn absent<'s>(sheet: &'s Sheet, column: &'static str) -> Value<'s> {
    sheet.unknown(Gap::Input { table: "braces", column, row: "B1".into() }, NONE)
}

/// The symbolic and substituted lines of the last step.
fn lines(calculation: &Calculation) -> [String; 2] {
    let formula = calculation.formula(calculation.steps().last().unwrap()).unwrap();
    [Form::Symbols, Form::Numbers(formula.figures())].map(|form| {
        let mut line = String::new();
        text::write(formula, form, &mut line);
        line
    })
}

fn printed(values: [f64; 3], formula: for<'s> fn([Value<'s>; 3]) -> Value<'s>) -> [String; 2] {
    lines(&work(|sheet| {
        let values = std::array::from_fn(|i| given(sheet, ["a", "b", "c"][i], values[i]));
        sheet.step("R", "", formula(values), NONE, CITE);
    }))
}

fn compared(demand: f64, capacity: f64) -> Check {
    work(|sheet| sheet.check(RULE).at_most(given(sheet, "D", demand), given(sheet, "C", capacity))).checks.remove(0)
}

#[test]
fn one_expression_gives_the_value_the_symbols_and_the_numbers() {
    let calculation = work(|sheet| {
        sheet.step("F_ye", "", given(sheet, "R_y", 1.4) * sheet.lookup("F_y", "", 46.0, KSI, CITE), KSI, CITE);
    });
    assert_eq!(lines(&calculation), ["R_y*F_y", "1.4*46"]);
    assert!((value(&calculation, "F_ye") - 64.4).abs() < 1e-12);
}

#[test]
fn the_two_sides_decide_a_check_and_never_their_ratio() {
    let cases = [
        (2.0, -2.0, Status::Ng, None),
        (-2.0, 2.0, Status::Ok, None),
        (-1.0, -2.0, Status::Ng, None),
        (-2.0, -1.0, Status::Ok, None),
        (1.0, 0.0, Status::Ng, None),
        (0.0, 0.0, Status::Ok, None),
        (2.0, 2.0, Status::Ok, Some(1.0)),
        (1.0, 2.0, Status::Ok, Some(0.5)),
        (1.000_000_01, 1.0, Status::Ng, Some(1.000_000_01)),
    ];
    for (demand, capacity, status, ratio) in cases {
        let check = compared(demand, capacity);
        assert_eq!((check.status, check.ratio()), (status, ratio), "{demand} <= {capacity}");
    }
}

#[test]
fn a_conversion_of_units_cannot_tip_a_tie() {
    assert_eq!(compared(0.1 + 0.2, 0.3).status, Status::Ok);
    assert!(!Relation::Below.holds(0.3, 0.1 + 0.2));
}

#[test]
fn a_failing_ratio_never_prints_as_one() {
    assert_eq!(number::ratio(1.000_001, false), "1.01");
    assert_eq!(number::ratio(1.0049, false), "1.01");
    assert_eq!(number::ratio(1.016, false), "1.02");
    assert_eq!(number::ratio(0.999, true), "1.00");
    assert_eq!(number::ratio(0.0004, true), "0.0004");
}

#[test]
fn the_sides_of_a_near_miss_print_as_different_numbers() {
    let calculation = work(|sheet| {
        let demand = sheet.step("D", "", given(sheet, "a", 600.001) / 3.0, NONE, CITE);
        sheet.check(RULE).at_most(demand, 200.0);
    });
    let mut line = String::new();
    text::write_test(&calculation, calculation.checks[0].comparison.as_ref().unwrap().test, &mut line);
    assert_eq!(line, "D = 200.0003 > 200");
}

#[test]
fn brackets_are_kept_wherever_they_matter() {
    let values = [7.0, 5.0, 2.0];
    assert_eq!(printed(values, |[a, b, c]| a - (b - c)), ["a - (b - c)", "7 - (5 - 2)"]);
    assert_eq!(printed(values, |[a, b, c]| a - b - c)[0], "a - b - c");
    assert_eq!(printed(values, |[a, b, c]| (a + b) * c)[0], "(a + b)*c");
    assert_eq!(printed(values, |[a, b, c]| a / (b * c))[0], "a/(b*c)");
    assert_eq!(printed(values, |[a, b, c]| a / (b / c))[0], "a/(b/c)");
    assert_eq!(printed(values, |[a, b, c]| a.pow(b / c))[0], "a^(b/c)");
    assert_eq!(printed(values, |[a, b, c]| a.pow(b).pow(c))[0], "(a^b)^c");
    assert_eq!(printed(values, |[a, b, c]| -(a + b) * c)[0], "(-(a + b))*c");
}

#[test]
fn a_negative_number_is_bracketed_in_a_power_and_after_an_operator() {
    let values = [-3.0, -5.0, 2.0];
    assert_eq!(printed(values, |[a, ..]| a.squared()), ["a^2", "(-3)^2"]);
    assert_eq!(printed(values, |[a, _, c]| c.pow(a)), ["c^a", "2^(-3)"]);
    assert_eq!(printed(values, |[a, b, c]| c - a * b)[1], "2 - (-3)*(-5)");
    assert_eq!(printed(values, |[a, _, c]| c - a)[1], "2 - (-3)");
}

#[test]
fn small_and_large_values_keep_their_figures() {
    let cases = [
        (0.000_123_456, "0.0001235"),
        (0.000_012_345_6, "1.235e-5"),
        (-0.5, "-0.5"),
        (9.9996, "10"),
        (1.0005, "1.001"),
        (123_456.7, "123457"),
        (12_345_678.0, "1.235e7"),
        (-0.0, "0"),
    ];
    for (value, text) in cases {
        assert_eq!(Decimal::new(value, 4).to_string(), text);
    }
    assert_eq!(number::exact(1.0625, 4).to_string(), "1.0625");
}

#[test]
fn rounding_noise_is_zero() {
    let calculation = work(|sheet| {
        sheet.step("R", "", given(sheet, "a", 0.3) - given(sheet, "b", 0.1) * 3.0, NONE, CITE);
        sheet.step("S", "", cos(sheet.pi() / 2.0), NONE, CITE);
    });
    assert_eq!((value(&calculation, "R"), value(&calculation, "S")), (0.0, 0.0));
}

#[test]
fn a_difference_that_cancels_gets_more_figures() {
    let values = [1_000.123_456_7, 1_000.023_456_7, 3.333_333_333];
    assert_eq!(printed(values, |[a, b, _]| a - b)[1], "1000.1 - 1000");
    assert_eq!(printed([1.000_123_456_7, 1.0, 0.0], |[a, b, _]| a - b)[1], "1.0001235 - 1");
    assert_eq!(printed(values, |[a, _, c]| a * c)[1], "1000*3.333");
}

#[test]
fn every_random_line_can_be_redone_on_a_calculator() {
    let mut redone = 0;
    for seed in 0..20_000 {
        let (calculation, expected) = random::calculation(seed, 1 + (seed % 5) as u8);
        let step = calculation.steps().find(|step| step.name.stem == "R");
        assert_eq!(step.is_some(), expected.is_some(), "seed {seed}");
        let Some((step, expected)) = step.zip(expected) else { continue };
        assert!(agrees(step.value, expected), "seed {seed}: {} is not {expected}", step.value);
        if calculation.formula(step).is_some() {
            let [_, line] = lines(&calculation);
            assert!(agrees(calculate(&line), expected), "seed {seed}: {line} is not {expected}");
            redone += 1;
        }
    }
    assert!(redone > 15_000, "{redone}");
}

#[test]
fn a_mistake_of_dimensions_stops_the_sheet() {
    let fault = |on: for<'s> fn(&'s Sheet, Value<'s>, Value<'s>) -> Value<'s>| {
        let sheet = Sheet::new("B1".into(), std::sync::Arc::new(()), Vec::new());
        on(&sheet, sheet.constant(2.0, KIP), sheet.constant(3.0, IN));
        sheet.finish().is_err()
    };
    assert!(!fault(|sheet, p, l| sheet.step("f", "", p / l.squared(), KSI, CITE)));
    assert!(!fault(|sheet, _, l| sheet.step("r", "", max(sqrt(l * l), 0.0), IN, CITE)));
    assert!(fault(|_, p, l| p + l));
    assert!(fault(|_, p, _| min(p, 1.0)));
    assert!(fault(|_, _, l| sqrt(l)));
    assert!(fault(|_, _, l| sin(l)));
    assert!(fault(|_, p, l| (p / p).pow(l)));
    assert!(fault(|sheet, _, l| sheet.step("A", "", l, IN2, CITE)));
    assert!(fault(|_, p, l| p.at_most(l).unknown(NONE)));
    // The branch that is not taken is checked too.
    assert!(fault(|sheet, p, l| sheet.cases("P", "", KIP).when(l.above(0.0), p, CITE).otherwise(l, CITE)));
}

#[test]
fn an_absent_input_blocks_only_the_checks_that_need_it() {
    let calculation = work(|sheet| {
        let (a, k, l) = (given(sheet, "a", 2.0), absent(sheet, "K"), absent(sheet, "length"));
        // Neither `min` nor a product with zero may swallow it.
        let blocked = sheet.step("S", "", min(a, k * 0.0) + l, NONE, CITE);
        sheet.check(RULE).at_most(blocked, 200.0);
        sheet.check(RULE).at_most(a, 200.0);
    });
    let [blocked, free] = &calculation.checks[..] else { panic!() };
    assert_eq!((blocked.status, free.status), (Status::Missing, Status::Ok));
    assert_eq!(blocked.missing().collect::<Vec<_>>(), [("braces", "K", "B1"), ("braces", "length", "B1")]);
    assert_eq!(calculation.steps().map(|step| step.name.stem).collect::<Vec<_>>(), ["a"]);
}

#[test]
fn a_gap_is_carried_from_sheet_to_sheet() {
    let mut carried = Vec::new();
    work(|sheet| carried = vec![sheet.export(absent(sheet, "K"), NONE), sheet.export(given(sheet, "a", 2.0), NONE)]);
    let calculation =
        work(|sheet| carried.iter().for_each(|c| sheet.check(RULE).at_most(sheet.carry("b", "", c), 3.0)));
    assert_eq!(calculation.checks[0].missing().collect::<Vec<_>>(), [("braces", "K", "B1")]);
    assert_eq!(calculation.steps().next().unwrap().reference.to_string(), "a of test");
}

#[test]
fn a_formula_that_is_undefined_or_out_of_range_fails() {
    let formulas: [for<'s> fn(&'s Sheet, Value<'s>) -> Value<'s>; 5] = [
        |_, a| sqrt(-a),
        |_, a| -a / (a - a),
        |_, a| min(sqrt(-a), 0.0),
        |sheet, a| sheet.provided(a.below(1.0), a, "it is too large"),
        |sheet, a| sheet.cases("b", "", NONE).when(a.below(1.0), a, CITE).out_of_range("it is too large"),
    ];
    for formula in formulas {
        let calculation = work(|sheet| {
            let demand = sheet.step("D", "", formula(sheet, given(sheet, "a", 2.0)), NONE, CITE);
            sheet.check(RULE).at_most(demand, 100.0);
        });
        assert_eq!(calculation.checks[0].status, Status::Ng);
        assert!(calculation.checks[0].explanation().starts_with("Cannot be shown to pass"));
    }
}

#[test]
fn a_branch_prints_the_condition_that_chose_it() {
    for (a, result, conditions) in
        [(1.0, 10.0, &["a = 1 <= 1"][..]), (1.5, 20.0, &["a = 1.5 > 1", "a = 1.5 < 2"]), (2.0, 30.0, &["a = 2 >= 2"])]
    {
        let calculation = work(|sheet| {
            let a = given(sheet, "a", a);
            sheet
                .cases("R", "", NONE)
                .when(a.at_most(1.0), 10.0, CITE)
                .when(a.below(2.0), 20.0, CITE)
                .otherwise(30.0, CITE);
        });
        let step = calculation.steps().last().unwrap();
        let written = step.conditions.iter().map(|test| {
            let mut line = String::new();
            text::write_test(&calculation, *test, &mut line);
            line
        });
        assert_eq!(written.collect::<Vec<_>>(), conditions);
        assert_eq!(step.value, result);
    }
}

#[test]
fn an_unknown_condition_chooses_no_branch() {
    work(|sheet| {
        let chosen = sheet.cases("R", "", NONE).when(absent(sheet, "K").below(1.0), 1.0, CITE).otherwise(2.0, CITE);
        assert_eq!(chosen.known(), None);
    });
}

#[test]
fn a_question_stays_open_until_it_is_answered() {
    for (confirmed, status) in [(None, Status::Confirm), (Some(true), Status::Ok), (Some(false), Status::Ng)] {
        let origin = Origin { source: "confirmations.csv".into(), row: 1, column: 2 };
        let answer = confirmed.map(|confirmed| Answer { question: "rule", confirmed, origin, by: None, basis: None });
        let sheet = Sheet::new("B1".into(), std::sync::Arc::new(()), answer.into_iter().collect());
        sheet.ask(&QUESTION);
        sheet.ask_about(&QUESTION, absent(&sheet, "K"));
        let checks = sheet.finish().unwrap().checks;
        assert_eq!([checks[0].status, checks[1].status], [status, Status::Missing]);
    }
}

#[test]
fn the_verdict_is_the_worst_status_and_nothing_passes_by_being_empty() {
    use Status::{Confirm, Missing, Na, Ng, Ok};
    let cases = [
        (&[][..], Verdict::Incomplete),
        (&[Na], Verdict::Incomplete),
        (&[Ok, Na], Verdict::Ok),
        (&[Ok, Missing], Verdict::Incomplete),
        (&[Confirm, Ok], Verdict::Incomplete),
        (&[Missing, Ng, Ok], Verdict::Ng),
    ];
    for (statuses, verdict) in cases {
        let checks: Vec<Check> = statuses.iter().map(|&status| Check { status, ..compared(1.0, 2.0) }).collect();
        assert_eq!(Verdict::of(&checks), verdict, "{statuses:?}");
    }
}

#[test]
fn a_failure_without_a_ratio_governs_over_any_pass() {
    let checks = [compared(0.99, 1.0), compared(2.0, -2.0), compared(0.5, 1.0)];
    assert_eq!(Check::governing(checks.iter().enumerate()).unwrap().0, 1);
}

#[test]
fn cells_are_named_as_a_spreadsheet_names_them() {
    for (row, column, name) in [(0, 0, "A1"), (4, 25, "Z5"), (9, 26, "AA10"), (1_048_575, 16_383, "XFD1048576")] {
        assert_eq!(Origin { source: "".into(), row, column }.cell(), name);
    }
}

#[test]
fn a_root_is_found_and_one_that_is_absent_or_unknown_blocks_its_checks() {
    let root = |square: Option<f64>| {
        let calculation = crate::testing::work(|sheet| {
            let gap = super::Gap::Input { table: "t", column: "c", row: "".into() };
            let square =
                square.map_or(sheet.unknown(gap, super::unit::IN2), |one| sheet.constant(one, super::unit::IN2));
            let cite = super::method("Geometry");
            let unknown = super::Unknown {
                name: "x",
                label: "",
                unit: super::unit::IN,
                cite,
                between: [0.0, 10.0],
                otherwise: "",
            };
            let x = sheet.solve(unknown, &[square], |copy, x| x * x - copy.of(square));
            sheet.check(super::Rule::new("root", "", cite)).at_most(x, sheet.constant(10.0, super::unit::IN));
        });
        (calculation.checks[0].status, calculation.steps().next().map(|step| step.value))
    };
    assert!((root(Some(2.0)).1.unwrap() - std::f64::consts::SQRT_2).abs() < 1e-12);
    assert_eq!([root(Some(101.0)), root(None)], [(super::Status::Ng, None), (super::Status::Missing, None)]);
}
