//! A sheet for every component. All are open at once, so that one can be returned to when forces come back to it.

use super::Component;
use super::answers::Answers;
use super::member::describe;
use crate::calc::{Given, Sheet, Stated};
use crate::model::declare::Options;
use crate::model::{ANALYSIS_ID, Basis, Bent, Brace, Bridge, Gusset, Key, PROJECT_ID, Text};
use crate::provisions::registry::Outline;
use crate::provisions::{diaphragms, fuses, given_values, handbook};

macro_rules! kinds {
    ($($name:ident = $code:literal, $title:literal;)*) => {
        /// In the order of the package.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Kind { $($name),* }

        impl Kind {
            /// Its name in `results.json`.
            pub fn code(self) -> &'static str {
                match self { $(Self::$name => $code),* }
            }

            pub fn title(self) -> &'static str {
                match self { $(Self::$name => $title),* }
            }
        }
    };
}

kinds! {
    Project = "project", "Project";
    Analysis = "analysis", "Analysis";
    Test = "brb_test", "Test";
    Brb = "brb", "Brace";
    Link = "link", "Link";
    Brace = "brace", "Brace";
    Gusset = "gusset", "Gusset";
    Bent = "bent", "Bent";
    Column = "column", "Column";
    Isolator = "isolator", "Isolator";
    CrossFrame = "cross_frame", "Cross frame";
    Beam = "beam", "Beam";
    Connection = "connection", "Connection";
    Splice = "splice", "Splice";
    Support = "support", "Support";
    Cap = "integral_cap", "Integral cap";
    Diaphragm = "end_diaphragm", "End diaphragm";
    Studs = "shear_connectors", "Stud group";
    Seat = "seat", "Seat";
    Restrainer = "restrainer", "Restrainer";
    Key = "shear_key", "Shear key";
    Bearing = "bearing", "Bearing";
    Anchor = "anchor", "Anchorage";
    FuseBent = "fuse_bent", "Fuse bent";
    FuseConnection = "fuse_connection", "Fuse connection";
    DuctileDiaphragm = "diaphragm", "Diaphragm";
    Truss = "deck_truss", "Truss";
    TrussPanel = "truss_panel", "Truss panel";
    BoxPier = "box_pier", "Pier";
    Section = "moment_curvature", "Section";
    Oscillator = "oscillator", "Oscillator";
}

impl Kind {
    /// The document whose procedure it follows, if that is not the specification.
    pub fn procedure(self) -> Option<&'static Outline> {
        match self {
            Self::FuseBent | Self::FuseConnection => Some(fuses::OUTLINE),
            Self::DuctileDiaphragm | Self::Truss | Self::TrussPanel => Some(diaphragms::OUTLINE),
            Self::BoxPier => Some(handbook::OUTLINE),
            _ => None,
        }
    }
}

struct Open {
    kind: Kind,
    id: Text,
    description: String,
    sheet: Sheet,
}

pub struct Sheets {
    /// In the order of their kinds, and within a kind in that of the bridge's list.
    all: Vec<Open>,
}

fn bent(bent: &Bent) -> String {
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

fn gusset(Gusset { row, .. }: &Gusset) -> String {
    format!(
        "{}, {} to {}",
        if *row.plates == 2.0 { "Two plates" } else { "One plate" },
        row.fastener.name(),
        *row.brace
    )
}

fn key(Key { row, stock, .. }: &Key) -> String {
    let role = if row.is_fuse() { "fuse" } else { "capacity-protected" };
    format!("{}, {}, {role}", stock.as_ref().map_or(row.kind.name(), |stock| stock.name()), row.acts().name())
}

/// The id and description of every component.
fn list(bridge: &Bridge) -> Vec<(Kind, Text, String)> {
    let mut all = vec![(Kind::Project, PROJECT_ID.into(), "Requirements of the whole bridge".to_owned())];
    all.extend(
        bridge
            .project
            .methods
            .demand
            .value
            .map(|method| (Kind::Analysis, ANALYSIS_ID.into(), format!("Demands by the {} method", method.name()))),
    );
    macro_rules! add {
        ($($kind:ident: $one:ident in $list:expr => $id:expr, $description:expr;)*) => {
            $(all.extend($list.iter().map(|$one| (Kind::$kind, $id.value.clone(), $description)));)*
        };
    }
    let (deck, devices, at) = (&bridge.deck, &bridge.devices, |support: &str| format!("At {support}"));
    add! {
        Test: one in bridge.tests => one.row.id, format!("Two specimens, loading sequence {}", one.row.sequence.name());
        Brb: one in bridge.brbs => one.row.id, format!("Buckling-restrained, {} core", one.material.name());
        Link: one in bridge.links => one.member.id, describe(&one.member);
        Brace: one in bridge.braces => one.member.id, describe(one);
        Gusset: one in bridge.gussets => one.row.id, gusset(one);
        Bent: one in bridge.bents => one.row.id, bent(one);
        Column: one in bridge.columns => one.member.id, describe(one);
        Isolator: one in deck.isolators => one.id, "Seismic isolation bearing".into();
        CrossFrame: one in deck.cross_frames => one.row.id, format!("{}, {}", one.row.system.name(), one.row.layout.name());
        Beam: one in bridge.beams => one.member.id, describe(one);
        Connection: one in bridge.joints => one.row.id, format!("{} and {}, {}", *one.row.beam, *one.row.column, one.row.kind.name());
        Splice: one in bridge.splices => one.row.id, format!("In {}, {}", *one.row.member, one.row.kind.name());
        Support: one in deck.supports => one.row.id, one.row.kind.name().into();
        Cap: one in deck.caps => one.id, describe(&one.row);
        Diaphragm: one in deck.diaphragms => one.id, at(&one.support);
        Studs: one in deck.studs => one.id, at(&one.support);
        Seat: one in deck.seats => one.id, at(&one.support);
        Restrainer: one in deck.restrainers => one.id, at(&one.seat);
        Key: one in deck.keys => one.row.id, key(one);
        Bearing: one in deck.bearings => one.id, at(&one.support);
        Anchor: one in deck.anchors => one.row.id, format!("{} rods for {}", one.material.name(), *one.row.holds);
        FuseBent: one in devices.fuse_bents => one.row.id, format!("Concrete-filled tubes, {} layout", one.row.layout.name());
        FuseConnection: one in devices.fuse_connections => one.id, format!("At an {}, on {}", one.location.name(), one.kind.name());
        DuctileDiaphragm: one in devices.diaphragms => one.row.id, format!("{} in a slab-on-girder span", one.row.panel.device.name());
        Truss: one in devices.trusses => one.id, "Deck truss with ductile panels".into();
        TrussPanel: one in devices.truss_panels => one.row.id, format!("{}, {} panel of {}", one.row.panel.device.name(), one.row.place.name(), *one.row.truss);
        BoxPier: one in devices.box_piers => one.row.id, format!("Stiffened box, {}", one.material.name());
        Section: one in bridge.studies.sections => one.id, describe(one) + if one.f_c.is_given() { ", filled" } else { "" };
        Oscillator: one in bridge.studies.oscillators => one.row.id, format!("Time histories{}", one.row.bent.value.as_ref().map(|bent| format!(" of {bent}")).unwrap_or_default());
    }
    all
}

/// The basis that governs the component at a position in the bridge's list of its kind.
fn basis_of(bridge: &Bridge, kind: Kind, index: usize) -> Basis {
    match kind {
        Kind::Bent => bridge.basis_of_bent(&bridge.bents[index]),
        Kind::Link => bridge.basis_of_link(index),
        Kind::Brace => bridge.basis_of_brace(Brace::Plain(index)),
        Kind::Gusset => bridge.basis_of_brace(bridge.gussets[index].brace),
        Kind::Column => bridge.basis_of_column(index),
        Kind::Beam => bridge.basis_of_beam(index),
        Kind::Connection => bridge.basis_of_beam(bridge.joints[index].beam),
        Kind::Splice => bridge.basis_of_spliced(bridge.splices[index].member),
        _ => Basis::Sdssb,
    }
}

impl Sheets {
    pub fn open(bridge: &Bridge) -> Self {
        let answers = Answers::new(bridge);
        let mut last = (Kind::Project, 0);
        let open = |(kind, id, description): (Kind, Text, String)| {
            last = (kind, if last.0 == kind { last.1 + 1 } else { 0 });
            let codes = bridge.project.codes(basis_of(bridge, kind, last.1));
            let stated = bridge.given_values.iter().filter(|row| *row.component == id).filter_map(|row| {
                let cell = row.filled().next()?;
                let (value, origin) = cell.get().ok()?;
                Some(Stated {
                    step: row.step.value.clone(),
                    value,
                    unit: cell.unit(),
                    origin,
                    source: row.source.value.clone(),
                })
            });
            Open {
                sheet: codes.sheet(id.clone(), answers.of(&id)).stating(stated, given_values::USED),
                kind,
                id,
                description,
            }
        };
        Self { all: list(bridge).into_iter().map(open).collect() }
    }

    /// The sheet of the component at a position in the bridge's list of its kind.
    pub fn of(&self, kind: Kind, position: usize) -> &Sheet {
        &self.all[self.all.partition_point(|open| (open.kind as u8) < kind as u8) + position].sheet
    }

    /// Works each of a list of components on its sheet.
    pub fn each<'s, T, U>(
        &'s self,
        kind: Kind,
        list: &'s [T],
        mut work: impl FnMut(&'s Sheet, &'s T, usize) -> U,
    ) -> Vec<U> {
        list.iter().enumerate().map(|(position, one)| work(self.of(kind, position), one, position)).collect()
    }

    /// Finishes every sheet. The project's is last, so that `project` can see what the others have done.
    pub fn close(self, project: impl FnOnce(&Sheet, &[Component])) -> Result<Vec<Component>, String> {
        let finish = |Open { kind, id, description, sheet }: Open| {
            Ok(Component { id, kind, description, codes: sheet.codes(), calculation: sheet.finish()? })
        };
        let mut all = self.all.into_iter();
        let first = all.next().expect("the project always has a sheet");
        let mut components = all.map(finish).collect::<Result<Vec<_>, String>>()?;
        project(&first.sheet, &components);
        components.insert(0, finish(first)?);
        Ok(components)
    }
}
