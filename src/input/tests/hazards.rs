//! Spectra, ground motions and spans.

use super::*;

const PROJECT: &str = "field,value\nname,Test\nspectrum,site\n";

fn site(text: &str, part: &str) -> Folder {
    folder(&[("project.csv", &format!("{PROJECT}spectrum part,{part}\n")), ("site.txt", text)])
}

#[test]
fn a_spectrum_is_read_in_each_form_that_tools_write() {
    for (text, part) in [
        ("0.1,0.8\r\n0.3,1.2\r\n2,0.35\r\n", ""),
        ("Period (s),Sa (g)\n0.1,0.8\n0.3,1.2\n2,0.35\n", ""),
        ("Site 12, class D\n\nT;Sa\n0,1;0,8\n0,3;1,2\n2;0,35\nEnd\n", ""),
        ("Sa (g),Period (s)\n0.8,0.1\n1.2,0.3\n0.35,2\n", ""),
        ("No,Period (s),Sa (g)\n1,0.1,0.8\n2,0.3,1.2\n3,2,0.35\n", ""),
        ("Period (s),FEE (g),Period (s),SEE (g)\n0,0.2,0.1,0.8\n1,0.3,0.3,1.2\n3,0.1,2,0.35\n4,0.05,,\n", "SEE"),
        ("Period (s)  Sa (g)\n0.1  0.8\n0.3  1.2\n2  0.35\n", ""),
        ("0.1\t0.8\n0.3\t1.2\n2\t0.35\n", ""),
        ("  0.10   0.80\n  0.30   1.20\n  2.00   0.35\n", ""),
        ("T (sec),Sa (%g)\n0.1,80\n0.3,120\n2,35\n", ""),
        (
            "Period(s),Sa2014(g),Near Fault Amp,Design Sa2014(g)\n0.1,0.7,1,0.8\n0.3,1.1,1,1.2\n2,0.3,1.2,0.35\n",
            "design",
        ),
        ("Period(s),Sa2014(g),Design Sa2014(g)\n0.1,0.8,0.9\n0.3,1.2,1.3\n2,0.35,0.4\n", "Sa2014(g)"),
        (
            "Prose, with commas.\nsds = 1.3\nMCE spectrum\n0.1, 1.2\n0.3, 1.8\n2, 0.5\nDesign spectrum\n0.1, 0.8\n0.3, 1.2\n2, 0.35\n",
            "Design",
        ),
    ] {
        let input = sound(&site(text, part));
        let (project, expected) = (&input.bridge.project, [[0.1, 0.8], [0.3, 1.2], [2.0, 0.35]]);
        let points = &project.design_hazard().table.unwrap().points;
        assert!(
            points.len() == 3
                && points.as_flattened().iter().zip(expected.as_flattened()).all(|(a, b)| (a - b).abs() < 1e-12),
            "{text}"
        );
        assert_close(project.s_ds.value.unwrap(), 1.0, 1e-12);
        assert_close(project.s_d1.value.unwrap(), 0.85, 1e-12);
        assert!(
            input.unused.is_empty()
                && input.warnings.is_empty()
                && input.files.iter().any(|file| &**file == "site.txt"),
            "{text}"
        );
    }
}

#[test]
fn a_row_for_the_ground_is_a_period_of_zero() {
    let input =
        sound(&site("Period(s),Sa2014(g),Design Sa2014(g)\nPGA,0.4,0.45\n0.2,1,1.1\n1,0.5,0.6\n", "Design Sa2014"));
    assert_eq!(input.bridge.project.design_hazard().table.unwrap().points, [[0.0, 0.45], [0.2, 1.1], [1.0, 0.6]]);
}

#[test]
fn a_spectrum_that_is_ambiguous_or_unsound_is_refused() {
    const TWO: &str = "Design\n0.1,0.8\n2,0.35\nMCE\n0.1,1.2\n2,0.5\n";
    for (text, part, phrases) in [
        (TWO, "", &["site.txt", "2 spectra", "ambiguous", "Design", "MCE", "`spectrum part`"][..]),
        (TWO, "median", &["project.csv B4", "fits 0 of the spectra"]),
        ("T,Mean,Median\n0.1,0.8,0.7\n2,0.35,0.3\n", "", &["ambiguous", "Mean", "Median"]),
        ("0.1,0.8\n2,0.35\n0.1,1.2\n2,0.5\n", "", &["site.txt A3", "no longer than the period above"]),
        ("0.1,0.8\n0.5,n/a\n2,0.35\n", "", &["site.txt B2", "not a number"]),
        ("0.1,780\n2,340\n", "", &["site.txt B1", "in g"]),
        ("Frequency (Hz),Sa (g)\n0.1,0.1\n20,0.35\n", "", &["site.txt A1", "Frequency"]),
        ("T (s),Sd (in)\n0.1,0.1\n2,7\n", "", &["site.txt B1", "not an acceleration"]),
        ("0.1,0.8\n0.9,0.35\n", "", &["project.csv B3", "no acceleration at 1 s"]),
        ("Period (s)  Sd (m)\n0.1 0.01\n2 0.3\n", "", &["site.txt A1", "other units"]),
        ("0.1,0.8,0.2,0.9\n2,0.35,3,0.3\n", "", &["headed as the period"]),
        ("Nothing here\n", "", &["no rows of a period"]),
    ] {
        assert_refused(&site(text, part), phrases);
    }
    assert_refused(&folder(&[("project.csv", PROJECT)]), &["\"site\" is no file or sheet"]);
    assert_refused(
        &folder(&[("project.csv", &format!("{PROJECT}SD1 (g),0.5\n")), ("site.csv", "0.1,0.8\n2,0.35\n")]),
        &["SD1", "so is `spectrum`"],
    );
}

const UNITS: &str = "PEER NGA STRONG MOTION DATABASE RECORD\nA quake, 000\nACCELERATION TIME SERIES IN UNITS OF G\n";

fn shaken(named: &str, text: &str) -> Folder {
    folder(&[("oscillators.csv", &format!("id,record\nO,{named}\n")), ("records/a.AT2", text)])
}

#[test]
fn a_record_is_read_with_each_of_its_headers() {
    for text in [
        format!("{UNITS}NPTS=      3, DT=   .0200 SEC,   \n   .1000000E-01  -.2500000E+00\n   .3000000E-02   \n"),
        format!("{UNITS}3    0.0200    NPTS, DT\n   0.100000E-01  -0.250000E+00   0.300000E-02\n"),
        format!("{UNITS}NPTS=  3, DT= .02000 SEC\n .1E-01-.25E+00 .3E-02 .0E+00 .0E+00\n").replace('\n', "\r\r\n"),
        "A quake, 000\nThe units are (g)\n*** Begin data ***\nNPTS=  3, DT= .02000 SEC\n 0.01 -0.25\n 0.003\n*** End Data ***\n\n".into(),
    ] {
        for named in ["records/a.AT2", "Records\\A.at2", "records", "./records/"] {
            let input = sound(&shaken(named, &text));
            let [record] = &input.bridge.studies.oscillators[0].records[..] else { panic!("{named}") };
            assert_eq!((record.step, &record.accelerations[..], &*record.title), (0.02, &[0.01, -0.25, 0.003][..], "A quake, 000"), "{text}");
            assert!(input.unused.is_empty() && input.files.contains(&record.name));
        }
    }
}

#[test]
fn a_record_that_is_cut_short_or_is_no_acceleration_is_refused() {
    let three = |values: &str| format!("{UNITS}NPTS= 3, DT= .02 SEC\n{values}");
    for (text, phrases) in [
        (three(".1E-01 .2E-01\n"), &["records/a.AT2", "cut short", "2 of the 3"][..]),
        (three(".1E-01 .2E-01 .3"), &["cut short within its last value"]),
        (three(".1E-01 .2E-01 .3E-0"), &["cut short within its last value"]),
        (three(".1E-01\n.2E-O1 .3E-01\n"), &["row 6", "not a number"]),
        (three(".1E-01 NaN .3E-01\n"), &["row 5", "not a number"]),
        (three(".1E-01 .2E-01 .3E-01 .4E-01\n"), &["more than the 3 values"]),
        (three("12.5 250.0 3.0\n"), &["no ground acceleration in g"]),
        (
            three("1 2 3\n").replace("ACCELERATION TIME SERIES IN UNITS OF G", "VELOCITY TIME SERIES IN UNITS OF CM/S"),
            &["accelerations in g"],
        ),
        (three("1 2 3\n").replace(".02", "0"), &["row 4", "NPTS and DT cannot be read"]),
        (three("0 0 0\n"), &["all its values are zero"]),
        (three("1 2 3\n").repeat(2), &["row 6", "another record"]),
        (three("1 2 3\n").replace("000", "UP"), &["vertical"]),
        ("0.1\n0.2\n".into(), &["no line of its header"]),
    ] {
        assert_refused(&shaken("records", &text), phrases);
    }
    let sound = three("1 2 3\n");
    assert_refused(&shaken("records/b.AT2", &sound), &["oscillators.csv B2", "Did you mean \"records/a.AT2\""]);
    assert_refused(&shaken("../records/a.AT2", &sound), &["is no record"]);
    assert_refused(&shaken("records; records/a.AT2", &sound), &["twice"]);
}

#[test]
fn spans_are_put_in_order_and_must_form_one_chain() {
    let bridge = |spans: &str| {
        folder(&[
            ("supports.csv", "id,type\nA,abutment\nP,pier wall\nB,abutment\n"),
            ("spans.csv", &format!("id,from,to\n{spans}")),
        ])
    };
    let input = sound(&bridge("2,P,B\n1,A,P\n"));
    assert_eq!(Vec::from_iter(input.bridge.deck.spans.iter().map(|span| span.ends)), [[0, 1], [1, 2]]);
    assert_refused(&bridge("1,A,P\n"), &["supports.csv A4", "no row of `spans`"]);
    assert_refused(&bridge("1,A,P\n2,B,P\n"), &["spans.csv B3", "does not follow on"]);
    assert_refused(&bridge("1,A,P\n2,P,A\n"), &["spans.csv C3", "come back"]);
    assert_refused(&bridge("1,A,B\n2,B,P\n"), &["spans.csv C2", "the support is an abutment"]);
    assert_refused(&bridge("1,A,P\n2,P,C\n"), &["\"C\" is not in `supports`"]);
}

#[test]
fn the_id_of_the_analysis_is_reserved_only_where_there_is_one() {
    let bents = ("bents.csv", "id,system\nanalysis,CBF\n");
    sound(&folder(&[bents]));
    assert_refused(
        &folder(&[bents, ("project.csv", "field,value\nname,Test\ndemand analysis,ESA\n")]),
        &["is reserved"],
    );
}
