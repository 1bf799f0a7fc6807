//! Every kind of component, declared once. `docs/contributing.md` gives the steps for adding a kind.

mod descriptions;
mod descriptor;

#[cfg(test)]
mod tests;

pub use descriptor::Listed;

use super::member::describe;
use crate::model::Basis::Sdssb;
use crate::model::declare::{Options, Schedule};
use crate::model::*;
use crate::provisions::sdssb::classes::Resisting;
use crate::provisions::{diaphragms, fuses, handbook, nchrp};
use descriptions::at_support;
use descriptor::Follows::{ItsBasis, MethodsOf, ProcedureOf};
use descriptor::{Descriptor, each, kinds, listed};

const CALCULATIONS: &str = "Calculations";
const FUSES: &str = "Structural fuses";
const DIAPHRAGMS: &str = "Ductile diaphragms";

// In the order of the package and of `results.json`. `Descriptor` explains the fields.
kinds! {
    Project {
        code: "project", title: "Project", chapter: CALCULATIONS, follows: ItsBasis,
        table: None, remedy_changes_shape: false, own_system: None,
        list: |_| vec![listed(&PROJECT_ID.into(), Sdssb, "Requirements of the whole bridge")],
    }
    Analysis {
        code: "analysis", title: "Analysis", chapter: CALCULATIONS, follows: MethodsOf(nchrp::OUTLINE),
        table: None, remedy_changes_shape: false, own_system: None,
        list: |bridge| each(bridge.project.methods.demand.value.as_slice(), |method, _| {
            listed(&ANALYSIS_ID.into(), Sdssb, format!("Demands by the {} method", method.name()))
        }),
    }
    Test {
        code: "brb_test", title: "Test", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(TestRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.tests, |test, _| {
            listed(&test.row.id, Sdssb, format!("Two specimens, loading sequence {}", test.row.sequence.name()))
        }),
    }
    Brb {
        code: "brb", title: "Brace", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(BrbRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.brbs, |brace, _| {
            listed(&brace.row.id, Sdssb, format!("Buckling-restrained, {} core", brace.material.name()))
        }),
    }
    Link {
        code: "link", title: "Link", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(LinkRow::table), remedy_changes_shape: true, own_system: None,
        list: |bridge| each(&bridge.links, |link, position| {
            listed(&link.member.id, bridge.basis_of_link(position), describe(&link.member))
        }),
    }
    Brace {
        code: "brace", title: "Brace", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(BraceRow::table), remedy_changes_shape: true, own_system: None,
        list: |bridge| each(&bridge.braces, |brace, position| {
            listed(&brace.member.id, bridge.basis_of_brace(Brace::Plain(position)), describe(brace))
        }),
    }
    Gusset {
        code: "gusset", title: "Gusset", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(GussetRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.gussets, |gusset, _| {
            listed(&gusset.row.id, bridge.basis_of_brace(gusset.brace), descriptions::gusset(&gusset.row))
        }),
    }
    Bent {
        code: "bent", title: "Bent", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(BentRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.bents, |bent, _| {
            listed(&bent.row.id, bridge.basis_of_bent(bent), descriptions::bent(bent))
        }),
    }
    Column {
        code: "column", title: "Column", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(ColumnRow::table), remedy_changes_shape: true, own_system: None,
        list: |bridge| each(&bridge.columns, |column, position| {
            listed(&column.member.id, bridge.basis_of_column(position), describe(column))
        }),
    }
    Isolator {
        code: "isolator", title: "Isolator", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(IsolatorRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.deck.isolators, |row, _| listed(&row.id, Sdssb, "Seismic isolation bearing")),
    }
    CrossFrame {
        code: "cross_frame", title: "Cross frame", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(CrossFrameRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.deck.cross_frames, |frame, _| {
            listed(&frame.row.id, Sdssb, format!("{}, {}", frame.row.system.name(), frame.row.layout.name()))
        }),
    }
    Beam {
        code: "beam", title: "Beam", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(BeamRow::table), remedy_changes_shape: true, own_system: None,
        list: |bridge| each(&bridge.beams, |beam, position| {
            listed(&beam.member.id, bridge.basis_of_beam(position), describe(beam))
        }),
    }
    Connection {
        code: "connection", title: "Connection", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(ConnectionRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.joints, |joint, _| {
            listed(&joint.row.id, bridge.basis_of_beam(joint.beam), descriptions::connection(&joint.row))
        }),
    }
    Splice {
        code: "splice", title: "Splice", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(SpliceRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.splices, |splice, _| {
            let description = format!("In {}, {}", *splice.row.member, splice.row.kind.name());
            listed(&splice.row.id, bridge.basis_of_spliced(splice.member), description)
        }),
    }
    Support {
        code: "support", title: "Support", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(SupportRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.deck.supports, |support, _| {
            listed(&support.row.id, Sdssb, support.row.kind.name())
        }),
    }
    Cap {
        code: "integral_cap", title: "Integral cap", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(CapRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.deck.caps, |cap, _| listed(&cap.id, Sdssb, describe(&cap.row))),
    }
    Diaphragm {
        code: "end_diaphragm", title: "End diaphragm", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(DiaphragmRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.deck.diaphragms, |row, _| listed(&row.id, Sdssb, at_support(&row.support))),
    }
    Studs {
        code: "shear_connectors", title: "Stud group", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(StudRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.deck.studs, |row, _| listed(&row.id, Sdssb, at_support(&row.support))),
    }
    Seat {
        code: "seat", title: "Seat", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(SeatRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.deck.seats, |row, _| listed(&row.id, Sdssb, at_support(&row.support))),
    }
    Restrainer {
        code: "restrainer", title: "Restrainer", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(RestrainerRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.deck.restrainers, |row, _| listed(&row.id, Sdssb, format!("At {}", *row.seat))),
    }
    Key {
        code: "shear_key", title: "Shear key", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(KeyRow::table), remedy_changes_shape: true, own_system: None,
        list: |bridge| each(&bridge.deck.keys, |key, _| listed(&key.row.id, Sdssb, descriptions::shear_key(key))),
    }
    Bearing {
        code: "bearing", title: "Bearing", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(BearingRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.deck.bearings, |row, _| listed(&row.id, Sdssb, at_support(&row.support))),
    }
    Anchor {
        code: "anchor", title: "Anchorage", chapter: CALCULATIONS, follows: ItsBasis,
        table: Some(AnchorRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.deck.anchors, |anchor, _| {
            listed(&anchor.row.id, Sdssb, format!("{} rods for {}", anchor.material.name(), *anchor.row.holds))
        }),
    }
    FuseBent {
        code: "fuse_bent", title: "Fuse bent", chapter: FUSES, follows: ProcedureOf(fuses::OUTLINE),
        table: Some(FuseBentRow::table), remedy_changes_shape: false, own_system: Some(Resisting::Fuses),
        list: |bridge| each(&bridge.devices.fuse_bents, |bent, _| {
            listed(&bent.row.id, Sdssb, format!("Concrete-filled tubes, {} layout", bent.row.layout.name()))
        }),
    }
    FuseConnection {
        code: "fuse_connection", title: "Fuse connection", chapter: FUSES, follows: ProcedureOf(fuses::OUTLINE),
        table: Some(FuseConnectionRow::table), remedy_changes_shape: false, own_system: Some(Resisting::Fuses),
        list: |bridge| each(&bridge.devices.fuse_connections, |row, _| {
            listed(&row.id, Sdssb, format!("At an {}, on {}", row.location.name(), row.kind.name()))
        }),
    }
    DuctileDiaphragm {
        code: "diaphragm", title: "Diaphragm", chapter: DIAPHRAGMS, follows: ProcedureOf(diaphragms::OUTLINE),
        table: Some(DuctileDiaphragmRow::table), remedy_changes_shape: false, own_system: Some(Resisting::DuctileDiaphragms),
        list: |bridge| each(&bridge.devices.diaphragms, |diaphragm, _| {
            listed(&diaphragm.row.id, Sdssb, format!("{} in a slab-on-girder span", diaphragm.row.panel.device.name()))
        }),
    }
    Truss {
        code: "deck_truss", title: "Truss", chapter: DIAPHRAGMS, follows: ProcedureOf(diaphragms::OUTLINE),
        table: Some(TrussRow::table), remedy_changes_shape: false, own_system: Some(Resisting::DuctileDiaphragms),
        list: |bridge| each(&bridge.devices.trusses, |row, _| listed(&row.id, Sdssb, "Deck truss with ductile panels")),
    }
    TrussPanel {
        code: "truss_panel", title: "Truss panel", chapter: DIAPHRAGMS, follows: ProcedureOf(diaphragms::OUTLINE),
        table: Some(TrussPanelRow::table), remedy_changes_shape: false, own_system: Some(Resisting::DuctileDiaphragms),
        list: |bridge| each(&bridge.devices.truss_panels, |panel, _| {
            listed(&panel.row.id, Sdssb, descriptions::truss_panel(&panel.row))
        }),
    }
    BoxPier {
        code: "box_pier", title: "Pier", chapter: "Stiffened box piers", follows: ProcedureOf(handbook::OUTLINE),
        table: Some(BoxPierRow::table), remedy_changes_shape: false, own_system: Some(Resisting::BoxPiers),
        list: |bridge| each(&bridge.devices.box_piers, |pier, _| {
            listed(&pier.row.id, Sdssb, format!("Stiffened box, {}", pier.material.name()))
        }),
    }
    Section {
        code: "moment_curvature", title: "Section", chapter: "Moment-curvature analyses", follows: ItsBasis,
        table: Some(CurvatureRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.studies.sections, |section, _| {
            listed(&section.id, Sdssb, descriptions::section(section))
        }),
    }
    Oscillator {
        code: "oscillator", title: "Oscillator", chapter: "Time histories", follows: MethodsOf(nchrp::OUTLINE),
        table: Some(OscillatorRow::table), remedy_changes_shape: false, own_system: None,
        list: |bridge| each(&bridge.studies.oscillators, |oscillator, _| {
            listed(&oscillator.row.id, Sdssb, descriptions::oscillator(&oscillator.row))
        }),
    }
}
