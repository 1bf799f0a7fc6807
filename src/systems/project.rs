//! What is checked of the project as a whole, and of its coverage of the specification.

use super::Component;
use crate::calc::{Cite, Gap, Rule, Sheet};
use crate::documents::sdssb;
use crate::model::{Bridge, Project};
use crate::provisions::nchrp::capacity_spectrum;
use crate::provisions::sdssb::{articles, classes};
use crate::provisions::{basis, questions, spectrum};

const SCOPE: Rule = Rule::new("bridge-supports", "Supports of the whole bridge", sdssb("1.1"));

/// The articles of SDSSB that these citations lie in.
fn articles_of(cites: impl Iterator<Item = Cite>) -> Vec<&'static str> {
    // There are many citations of a few places, and comparing addresses tells the places apart quickly.
    let mut parts: Vec<Cite> = Vec::new();
    for cite in cites.filter(|cite| cite.is_in(crate::documents::SDSSB)) {
        if let Err(position) = parts.binary_search_by_key(&(cite.part.as_ptr(), cite.part.len()), |known| {
            (known.part.as_ptr(), known.part.len())
        }) {
            parts.insert(position, cite);
        }
    }
    let mut articles: Vec<&str> = parts.iter().map(Cite::article).collect();
    articles.sort_unstable();
    articles
}

/// What a `demand analysis` would have printed or used.
fn without_analysis(sheet: &Sheet, project: &Project) {
    let methods = &project.methods;
    sheet.heading("The spectrum");
    if project.design_hazard().table.is_some() {
        spectrum::plot(sheet, project, &[]);
    }
    if methods.capacity_spectrum.value == Some(true) {
        sheet.check(capacity_spectrum::CAPACITY).lacks(methods.demand.cell.gap());
    }
    if project.functional_hazard().is_some() || methods.damping.is_given() || methods.margin.is_given() {
        let unused =
            "The functional spectrum, `damping` and `displacement margin` are used only in a `demand analysis`.";
        sheet.warn(sdssb("3.1.1"), unused.into());
    }
}

pub fn evaluate(sheet: &Sheet, bridge: &Bridge, others: &[Component]) {
    sheet.heading("Scope and system");
    let project = &bridge.project;
    match (project.is_whole_bridge(), project.superstructure.needed()) {
        (false, _) => sheet.ask(questions::OTHER_ARTICLES),
        (true, Err(gap)) => sheet
            .check(SCOPE)
            .noting("If the package is for bents alone, set the project's scope to “bents”.")
            .lacks(gap),
        (true, Ok(_)) if bridge.deck.supports.is_empty() => {
            sheet.check(SCOPE).lacks(Gap::Input { table: "supports", column: "id", row: "".into() })
        }
        (true, Ok(_)) => {
            sheet.check(SCOPE).finds(true, "Each support has a sheet, which lists the components that it needs.")
        }
    }
    if let Some(caveat) = basis::of_project(project).caveat()
        && bridge.has_bent_outside_sdssb()
    {
        sheet.warn(caveat.warning_cite, caveat.warning.into());
    }
    if !bridge.is_wholly_outside_sdssb() {
        classes::check(sheet, bridge, others.iter().filter_map(|component| component.kind.own_system()));
    }

    if !project.methods.demand.is_given() {
        without_analysis(sheet, project);
    }

    sheet.heading("The engineer's analysis and plans");
    let required = || articles::ALL.iter().filter_map(|article| Some((article, article.required_of(bridge)?)));
    required().flat_map(|(article, _)| article.asks).for_each(|question| sheet.ask(question));

    sheet.heading("Articles that apply, and that no component takes up");
    let applied = articles_of(others.iter().flat_map(|component| component.calculation.applied()));
    for (article, topic) in required().filter(|(article, _)| article.asks.is_empty()) {
        let is_own = ["1.1", "2.3"].contains(&article.number);
        if !is_own && !article.is_left_out(bridge) && applied.binary_search(&article.number).is_err() {
            let table = crate::model::table_named(topic.table).expect("the registry is tested");
            let check =
                sheet.check(Rule::new("article", "Nothing to evaluate", sdssb(article.number))).of(article.number);
            let check = check.noting(format!("The article applies to {}.", topic.words));
            check.lacks(Gap::Input { table: table.name, column: table.columns[0].name, row: "".into() });
        }
    }
}
