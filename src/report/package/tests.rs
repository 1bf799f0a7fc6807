//! What lands on the pages, read from Typst's frames.

use typst::layout::{Frame, FrameItem, Point};
use typst::model::Destination;
use typst::text::{FontWeight, TextItem};
use typst_layout::Page;

use super::*;
use crate::calc::random;
use crate::input::{File, Folder};
use crate::report::Detail;
use crate::report::typeset::Press;
use crate::testing::{Evaluated, case_folders, example_folders, folder, repository};

/// The edges of the text, in points, on US Letter.
const LEFT: f64 = 61.2;
const RIGHT: f64 = LEFT + 504.0;
/// Where the references of a calculation may begin.
const REFERENCES: f64 = RIGHT - 84.0;

struct Run<'a> {
    x: f64,
    y: f64,
    item: &'a TextItem,
}

impl Run<'_> {
    fn right(&self) -> f64 {
        let spaces = self.item.glyphs.iter().rev().take_while(|glyph| self.item.text[glyph.range()].trim().is_empty());
        self.x + self.item.width().to_pt() - spaces.map(|glyph| glyph.x_advance.at(self.item.size).to_pt()).sum::<f64>()
    }

    fn is_math(&self) -> bool {
        self.item.font.info().family.contains("Math")
    }

    fn is_heading(&self) -> bool {
        self.item.size.to_pt() >= 10.0 && self.item.font.info().variant.weight == FontWeight::BOLD
    }
}

fn gather<'a>(frame: &'a Frame, origin: Point, runs: &mut Vec<Run<'a>>) {
    for (offset, item) in frame.items() {
        let at = origin + *offset;
        match item {
            FrameItem::Group(group) => gather(&group.frame, at, runs),
            FrameItem::Text(item) => runs.push(Run { x: at.x.to_pt(), y: at.y.to_pt(), item }),
            _ => {}
        }
    }
}

fn runs(page: &Page) -> Vec<Run<'_>> {
    let mut runs = Vec::new();
    gather(&page.frame, Point::zero(), &mut runs);
    runs.retain(|run| !run.item.text.trim().is_empty());
    runs
}

fn words(page: &Page) -> String {
    runs(page).iter().map(|run| run.item.text.replace("\u{200b}", "").to_string()).collect::<Vec<_>>().join(" ")
}

/// Nothing crosses a margin or other text, and no heading ends a page.
fn assert_tidy(pages: &[Page], name: &str) {
    for (page, number) in pages.iter().zip(1..) {
        let runs = runs(page);
        for run in &runs {
            let place = || format!("{name}, page {number}: {:?} at {:.0}, {:.0}", run.item.text, run.x, run.y);
            // Punctuation may hang a little into the margin.
            assert!(run.x >= LEFT - 0.5 && run.right() <= RIGHT + 2.5, "{} crosses a margin", place());
            assert!((24.0..=757.0).contains(&run.y), "{} is off the page", place());
            assert!(!run.is_math() || run.right() <= REFERENCES, "{} runs into the references", place());
            let overlaps = |other: &&Run<'_>| {
                (other.y - run.y).abs() < 4.0 && other.x > run.x && other.x < run.right() - 1.0 && !other.is_math()
            };
            assert_eq!(runs.iter().find(overlaps).map(|other| &other.item.text), None, "{} overlaps", place());
        }
        let last = runs.iter().filter(|run| run.y < 745.0).max_by(|a, b| a.y.total_cmp(&b.y));
        assert!(!last.is_some_and(Run::is_heading), "{name}, page {number} ends with a heading");
    }
}

fn pages(project: &Evaluated, detail: Detail) -> Vec<Page> {
    bind(project.report(detail)).unwrap().pages
}

/// The cases take each branch of the provisions, on both sides of its limit.
#[test]
fn every_example_and_every_branch_is_typeset_within_the_margins() {
    let folders = [example_folders(), case_folders()].concat();
    assert!(folders.len() >= 15);
    for path in folders {
        let project = Evaluated::open(&path);
        let binder = bind(project.report(Detail::Full)).unwrap();
        assert_tidy(&binder.pages, &path.display().to_string());
        assert!(binder.export("Test", None).unwrap().starts_with(b"%PDF-"));
    }
}

#[test]
fn long_random_equations_stay_on_the_page() {
    for seed in 0..150 {
        let (calculation, _) = random::calculation(seed, 3 + (seed % 3) as u8);
        let items = sheet::Lines { calculation: &calculation, plan: None, is_tagged: false }.all(|_| Vec::new());
        let data = json!({ "number": "3.1", "title": "B1", "description": "", "status": "ok", "verdict": "OK", "warnings": [], "advice": [], "items": items });
        let mut binder = Binder::new(Press::standard());
        binder.add("", Template::Component, &data).unwrap();
        assert_tidy(&binder.pages, &format!("seed {seed}"));
    }
}

#[test]
fn users_text_is_never_markup() {
    const NAME: &str = r#"#panic("x") *a* $b$ {{c}} Río"#;
    const ID: &str = r#"\" ]) _x_ @y <z> // -- 'q'"#;
    let cell = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
    let project = Evaluated::of(folder(&[
        ("project.csv", &format!("field,value\nname,{}\n", cell(NAME))),
        ("braces.csv", &format!("id,system,section,material\n{},CBF,W8X31,A992\n", cell(ID))),
    ]));
    let pages = pages(&project, Detail::Full);
    for page in &pages {
        assert!(words(page).contains(NAME), "{}", words(page));
    }
    assert!(words(&pages[1]).contains(&format!("Brace {ID}")), "{}", words(&pages[1]));
}

#[test]
fn long_names_are_broken_or_cut_short_and_never_overflow() {
    let (word, sentence) = ("W".repeat(200), "Wide Mountain Way ".repeat(25));
    let fields = ["name", "bridge number", "project", "subject", "by", "checked", "revision", "engineer"];
    for text in [&word, &sentence] {
        let table = fields.iter().fold("field,value\n".to_owned(), |table, field| format!("{table}{field},{text}\n"));
        let braces = format!("id,system,section,material,K,length (ft)\n{},CBF,W8X31,A992,1,90\n", &text[..60]);
        let project = Evaluated::of(folder(&[("project.csv", &table), ("braces.csv", &braces)]));
        assert_tidy(&pages(&project, Detail::Full), &text[..10]);
    }
}

#[test]
fn every_sheet_is_numbered_and_the_contents_lead_to_each_component() {
    let project = Evaluated::open(&repository("projects/existing-bent"));
    let pages = pages(&project, Detail::Full);
    for (page, number) in pages.iter().zip(1..) {
        let words = words(page);
        assert!(words.ends_with(&format!("{number} of {}", pages.len())), "{words}");
        assert!(words.contains("00-0202") && words.contains("For review only"), "{words}");
    }
    let contents = runs(&pages[1]);
    for component in &project.evaluation.components {
        let title = words::title(component);
        let line = contents.iter().position(|run| run.item.text.starts_with(&format!("{title}: "))).unwrap();
        let sheet: usize = contents[line + 1].item.text.parse().unwrap();
        let heads = |run: &Run<'_>| run.is_heading() && run.item.text.ends_with(&title);
        assert!(runs(&pages[sheet - 1]).iter().any(heads), "{title} is not on sheet {sheet}");
    }
}

#[test]
fn a_check_that_barely_fails_is_printed_as_a_failure() {
    let bents = "id,system,displacement demand (in),displacement capacity (in)\nBent 2,CBF,3.0001,3\n";
    let pages = pages(&Evaluated::of(folder(&[("bents.csv", bents)])), Detail::Full);
    assert!(words(&pages[2]).contains("Displacement capacity SDSSB 2.6.1 1.01"), "{}", words(&pages[2]));
    let sheet = pages.iter().map(words).find(|words| words.contains("ratio 1.01")).unwrap();
    assert!(sheet.contains("NOT OK") && sheet.replace(' ', "").contains("3.0001in.>"), "{sheet}");
}

#[test]
fn a_summary_package_works_the_governing_component_of_each_kind_and_tabulates_the_rest() {
    let braces = "id,system,section,material,K,length (ft)\n\
                  B1,CBF,W8X58,A992,1,10\nB2,CBF,W8X58,A992,1,40\nB3,CBF,W8X58,A992,1,20\n";
    let pages = pages(&Evaluated::of(folder(&[("braces.csv", braces)])), Detail::Summary);
    assert_tidy(&pages, "summary");
    let worked: Vec<String> = pages.iter().map(words).filter(|words| words.contains("Section: W8X58")).collect();
    assert!(worked.len() == 1 && worked[0].contains("Brace B2"), "{worked:?}");
    let tabulated = pages[2..].iter().map(words).find(|words| words.contains("Other braces")).unwrap();
    // 120 in. and 240 in. over a radius of 2.10 in.
    assert!(tabulated.contains("57.14") && tabulated.contains("114.3"), "{tabulated}");
}

#[test]
fn a_character_that_no_font_has_is_refused_with_its_cell() {
    let project = Evaluated::of(folder(&[("project.csv", "field,value\nname,Río 橋\n")]));
    let faults = unprintable(project.report(Detail::Full));
    assert_eq!((&*faults[0].place, faults.len()), ("project.csv B2", 1));
    assert!(faults[0].cause.contains("U+6A4B"));
}

#[test]
fn the_record_lists_an_unconfirmed_article_that_only_a_question_cites() {
    let project = Evaluated::open(&repository("projects/existing-bent"));
    let record = back::record(project.report(Detail::Full));
    assert!(record["unconfirmed"].as_str().unwrap().contains("AASHTO 6.10.1.8;"), "{}", record["unconfirmed"]);
}

fn links(page: &Page) -> Vec<usize> {
    fn gather(frame: &Frame, found: &mut Vec<usize>) {
        for (_, item) in frame.items() {
            match item {
                FrameItem::Group(group) => gather(&group.frame, found),
                FrameItem::Link(Destination::Position(place), _) => found.push(place.page.get()),
                FrameItem::Link(Destination::Url(url), _) => assert!(url.starts_with("signature:"), "{}", url.as_str()),
                _ => {}
            }
        }
    }
    let mut found = Vec::new();
    gather(&page.frame, &mut found);
    found
}

#[test]
fn each_carried_value_links_to_the_sheet_that_derives_it() {
    let project = Evaluated::open(&repository("projects/new-bent"));
    let pages = pages(&project, Detail::Full);
    let first = pages
        .iter()
        .position(|page| runs(page).iter().any(|run| run.is_heading() && run.item.text.ends_with("Gusset G1")))
        .unwrap();
    let (words, targets) = (words(&pages[first]), links(&pages[first]));
    assert!(words.contains("From B1, §3.2") && targets.len() == words.matches("From B1, §").count(), "{words}");
    // The first is the overstrength tension, which is not on the brace's first sheet.
    let derives = self::words(&pages[targets[0] - 1]);
    assert!(
        derives.contains("Overstrength tension") && derives.contains("Brace B1") && !derives.contains("Section: "),
        "{derives}"
    );

    let steps = project.evaluation.components.iter().flat_map(|one| one.calculation.steps());
    let carried = steps.filter(|step| matches!(step.reference, crate::calc::Reference::Carried { .. })).count();
    assert_eq!(pages[4..].iter().map(|page| links(page).len()).sum::<usize>(), carried);
}

#[test]
fn identical_components_are_worked_once_and_one_that_differs_at_all_is_not() {
    let braces = "id,system,section,material,K,length (in)\n\
                  B1,CBF,W8X58,A992,1,120\nB2,CBF,W8X58,A992,1,120.000001\nB3,CBF,W8X58,A992,1,120\nB4,CBF,W8X58,A992,1,120\n";
    let project = Evaluated::of(folder(&[("braces.csv", braces)]));
    let sections = Plan::of(project.report(Detail::Full), 2).sections;
    assert_eq!(Vec::from_iter(sections.iter().map(|section| &section.members[..])), [&[0][..], &[1, 3, 4], &[2]]);
    let pages: Vec<String> = pages(&project, Detail::Full).iter().map(words).collect();
    assert_eq!(pages.iter().filter(|words| words.contains("Section: W8X58")).count(), 2);
    let (sheet, number) = pages.iter().zip(1..).find(|(words, _)| words.contains("identical calculations")).unwrap();
    assert!(["B1 W8X58", "B3 W8X58", "B4 W8X58"].iter().all(|row| sheet.contains(row)), "{sheet}");
    let summary = pages.iter().find(|words| words.contains("Governing check")).unwrap();
    assert!(summary.contains(&format!("INCOMPLETE {number} Brace B4")), "{summary}");

    let answered = "check,components,answer\nplastic-region-welds,B3,yes\n";
    let project = Evaluated::of(folder(&[("braces.csv", braces), ("confirmations.csv", answered)]));
    assert_eq!(Plan::of(project.report(Detail::Full), 2).sections[1].members, [1, 4]);
}

#[test]
fn the_chart_ranks_the_components_and_cuts_a_long_bar_short() {
    // The limit on slenderness is the same for all, so the ratios are as the lengths.
    let braces = "id,system,section,material,K,length (ft)\nB1,CBF,W8X58,A992,1,30\nB2,CBF,W8X58,A992,1,140\nB3,CBF,W8X58,A992,1,70\n";
    let project = Evaluated::of(folder(&[("braces.csv", braces)]));
    let (report, plan) = (project.report(Detail::Full), Plan::of(project.report(Detail::Full), 2));
    let chart = &summary::Summary::of(report, &plan).data(|_| 1)["chart"];
    let bar = |at: usize| {
        (
            &chart["bars"][at]["name"].as_str().unwrap()[..8],
            chart["bars"][at]["ratio"].as_str().unwrap(),
            chart["bars"][at]["fails"] == true,
        )
    };
    assert_eq!(
        [bar(0), bar(1), bar(2)],
        [("Brace B2", "4.00", true), ("Brace B3", "2.00", true), ("Brace B1", "0.86", false)]
    );
    assert_eq!(chart["bars"][0]["length"], 1.0);
    assert!((chart["bars"][1]["length"].as_f64().unwrap() - 2.0 * chart["limit"].as_f64().unwrap()).abs() < 1e-9);
}

#[test]
fn the_table_of_symbols_has_each_that_is_printed() {
    let project = Evaluated::open(&repository("projects/new-bent"));
    let table = symbols::data(&Plan::of(project.report(Detail::Full), 2), true);
    let rows = table["symbols"].as_array().unwrap();
    let stems = project.evaluation.components.iter().flat_map(|one| one.calculation.steps()).map(|step| step.name.stem);
    assert!(stems.into_iter().all(|stem| rows.iter().filter(|row| row["alt"] == stem).count() == 1));
    let meaning = |stem: &str| rows.iter().find(|row| row["alt"] == stem).unwrap()["meaning"].as_str().unwrap();
    assert!(meaning("F_ye").starts_with("Expected yield strength, ksi (§3.2"), "{}", meaning("F_ye"));
}

#[test]
fn the_fullest_cover_and_title_block_are_tidy() {
    let (long, mut files) = ("Wide Mountain Way ".repeat(25), Folder::open(&repository("projects/fuse-bent")).unwrap());
    let fields = [
        "name",
        "bridge number",
        "project",
        "project number",
        "location",
        "owner",
        "firm",
        "by",
        "checked",
        "engineer",
        "license number",
    ];
    let project = fields.iter().fold("field,value\nlogo file,logo.png\nstatus,new\n".to_owned(), |table, field| {
        format!("{table}{field},{long}\n")
    });
    let rows = |head: &str, count: usize, cells: usize| {
        (0..count).fold(head.to_owned(), |all, _| all + "\n" + &vec![&*long; cells].join(","))
    };
    files.files.retain(|file| &*file.name != "project.csv");
    let (own, revisions) = (
        rows("name,text", 4, 2),
        rows("revision,description,by,checked", 9, 4).replace(&format!("\n{long}"), "\nWWWWWWWWWWWW"),
    );
    let text = format!("heading,text,file,caption\n{long},{long},logo.png,{long}\n");
    files.files.extend(
        folder(&[
            ("project.csv", &project),
            ("package_fields.csv", &own),
            ("package_revisions.csv", &revisions),
            ("package_text.csv", &text),
        ])
        .files,
    );
    files
        .files
        .push(File { name: "logo.png".into(), bytes: std::fs::read(repository("tests/keys/seal.png")).unwrap() });
    let pages = pages(&Evaluated::of(files), Detail::Summary);
    assert_tidy(&pages, "fullest");
    let cover = runs(&pages[0]);
    let (revision, designer) = (
        cover.iter().rfind(|run| run.item.text.starts_with("WW")).unwrap(),
        cover.iter().find(|run| run.item.text == "Designer").unwrap(),
    );
    assert!(revision.y + 12.0 < designer.y && words(&pages[1]).contains("Contents"), "{} {}", revision.y, designer.y);
}
