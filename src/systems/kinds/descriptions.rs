//! The few words that describe a component in the package and in `results.json`.

use crate::model::declare::Options;
use crate::model::{Bent, ConnectionRow, CurvatureRow, GussetRow, Key, Member, OscillatorRow, TrussPanelRow};
use crate::systems::member::describe;

pub fn at_support(support: &str) -> String {
    format!("At {support}")
}

pub fn bent(bent: &Bent) -> String {
    let count = |number: usize, what: &str| format!("{number} {what}{}", if number == 1 { "" } else { "s" });
    let mut parts = vec![
        bent.row.system.name().into(),
        count(bent.tiers.len(), "tier"),
        count(bent.tiers.first().map_or(0, Vec::len), "bay"),
    ];
    for panel in bent.tiers.iter().flatten() {
        if !parts.iter().any(|part| part == panel.layout().name()) {
            parts.push(panel.layout().name().into());
        }
    }
    parts.join(", ")
}

pub fn gusset(row: &GussetRow) -> String {
    let plates = if *row.plates == 2.0 { "Two plates" } else { "One plate" };
    format!("{plates}, {} to {}", row.fastener.name(), *row.brace)
}

pub fn connection(row: &ConnectionRow) -> String {
    format!("{} and {}, {}", *row.beam, *row.column, row.kind.name())
}

pub fn shear_key(key: &Key) -> String {
    let made_of = key.stock.as_ref().map_or(key.row.kind.name(), |stock| stock.name());
    let role = if key.row.is_fuse() { "fuse" } else { "capacity-protected" };
    format!("{made_of}, {}, {role}", key.row.acts().name())
}

pub fn truss_panel(row: &TrussPanelRow) -> String {
    format!("{}, {} panel of {}", row.panel.device.name(), row.place.name(), *row.truss)
}

pub fn section(section: &Member<CurvatureRow>) -> String {
    describe(section) + if section.f_c.is_given() { ", filled" } else { "" }
}

pub fn oscillator(row: &OscillatorRow) -> String {
    match &row.bent.value {
        Some(bent) => format!("Time histories of {bent}"),
        None => "Time histories".into(),
    }
}
