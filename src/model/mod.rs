//! The typed bridge and its components. Each input column is declared here once; the reader, the starter
//! workbook, the package's echo of the inputs and `docs/tables.md` all derive from that declaration. This module knows
//! nothing of files.

pub mod adjustable;
mod analysis;
mod bearings;
mod bents;
mod box_piers;
mod brbs;
mod bridge;
mod codes;
mod concrete;
mod connections;
pub mod declare;
mod devices;
mod diaphragms;
mod directions;
mod field;
mod fuses;
mod gussets;
mod hinges;
mod laced;
pub mod measures;
mod members;
mod methods;
mod presentation;
mod project;
mod restraints;
mod spans;
mod stock;
mod studies;
mod supports;
mod yields;

#[cfg(test)]
mod tests;

pub use analysis::{
    Analysis, AxialSource, Effect, Exported, Imported, JointAxis, Load, LoadCase, Place, Response, ResultTable,
};
pub use bearings::{AnchorRow, BearingRow, Head, IsolatorRow};
pub use bents::{BentRow, BracingClass, Layout, LoadEntry, Movement, PanelRow};
pub use box_piers::BoxPierRow;
pub use brbs::{BrbRow, Casing, PeakRow, Sequence, Specimen, TestRow};
pub use bridge::*;
pub use codes::{Basis, Codes};
pub use concrete::{CapRow, DiaphragmRow, Stud, StudRow};
pub use connections::{Attached, BoltGroup, ConnectionRow, ConnectionType, Part, SpliceRow, SpliceType};
pub use devices::*;
pub use diaphragms::{Device, DuctileDiaphragmRow, PanelColumns, PanelPlace, TrussPanelRow, TrussRow, WindBracing};
pub use directions::{Direction, Directions};
pub use field::{Cell, Date, Datum, Field, Number, Required, Row, Text};
pub use fuses::{
    Anchorage, BraceEnd, FuseBentRow, FuseConnectionRow, FuseLayout, FuseLoadRow, FuseStuds, LoadKind, StudRules,
};
pub use gussets::{EdgeJoint, Fastener, GussetRow, Location, Threads};
pub use hinges::{Base, BracingType, Hinge, HingeBracing, LinkRow, WebWeld};
pub use laced::{Laced, LacedRow, Lacing, Toes};
pub use members::{
    BeamConnection, BeamRow, BraceRow, ColumnRow, Connector, Ends, Holes, MemberColumns, Side, Strains, Strength,
    System,
};
pub use methods::{ANALYSIS_ID, Hazard, Method, Methods, Ordinates, Spectra};
pub use presentation::{MOST_FIELDS, Passage, PassageRow, Picture, Presentation, RevisionRow, TitleFieldRow};
pub use project::{Alignment, Category, Confirmation, GivenValue, PROJECT_ID, Project, Purpose, Stage, Superstructure};
pub use restraints::{KeyBase, KeyRow, KeyType, RestrainerRow, SeatRow, Surface};
pub use spans::{Backwall, FixedSide, FoundationModel, Modeling, Span, SpanRow};
pub use stock::{Material, MaterialRow, SectionRow, SectionType, Stock};
pub use studies::{CurvatureRow, Oscillator, OscillatorRow, Record, Shaken, Studies};
pub use supports::{
    CrossFrameRow, Fixity, LoadExit, Longitudinal, Seating, StiffenerJoint, Stiffeners, SupportRow, SupportType,
};
pub use yields::Yields;

use declare::{Schedule, Table, key};

/// The tables whose rows are components, each with a sheet in the package. Each table has a kind in `systems/kinds`.
pub fn component_tables() -> [&'static Table; 29] {
    [
        BentRow::table(),
        BraceRow::table(),
        LinkRow::table(),
        BrbRow::table(),
        TestRow::table(),
        GussetRow::table(),
        BeamRow::table(),
        ColumnRow::table(),
        ConnectionRow::table(),
        SpliceRow::table(),
        SupportRow::table(),
        CrossFrameRow::table(),
        IsolatorRow::table(),
        CapRow::table(),
        DiaphragmRow::table(),
        StudRow::table(),
        SeatRow::table(),
        RestrainerRow::table(),
        KeyRow::table(),
        BearingRow::table(),
        AnchorRow::table(),
        FuseBentRow::table(),
        FuseConnectionRow::table(),
        DuctileDiaphragmRow::table(),
        TrussRow::table(),
        TrussPanelRow::table(),
        BoxPierRow::table(),
        CurvatureRow::table(),
        OscillatorRow::table(),
    ]
}

/// The tables that a package prints in places of their own.
pub fn presentation_tables() -> [&'static Table; 3] {
    [TitleFieldRow::table(), RevisionRow::table(), PassageRow::table()]
}

/// The table of parts that is echoed and documented right after a table of components.
fn parts_of(components: &Table) -> Option<&'static Table> {
    let pairs = [
        (BentRow::table(), PanelRow::table()),
        (SupportRow::table(), SpanRow::table()),
        (TestRow::table(), PeakRow::table()),
        (FuseBentRow::table(), FuseLoadRow::table()),
    ];
    pairs.into_iter().find(|(whole, _)| whole.name == components.name).map(|(_, parts)| parts)
}

/// Every table, in the order in which they are echoed and documented.
pub fn tables() -> &'static [&'static Table] {
    static ALL: std::sync::LazyLock<Vec<&Table>> = std::sync::LazyLock::new(|| {
        let mut all = vec![Project::table(), MaterialRow::table(), SectionRow::table(), LacedRow::table()];
        for table in component_tables() {
            all.push(table);
            all.extend(parts_of(table));
        }
        all.extend([LoadCase::table(), GivenValue::table(), Confirmation::table()]);
        all.extend(presentation_tables());
        all
    });
    &ALL
}

/// The table that a file or sheet of this name holds.
pub fn table_named(name: &str) -> Option<&'static Table> {
    let name = key(name);
    tables().iter().copied().find(|table| table.name.chars().filter(|c| *c != '_').eq(name.chars()))
}
