//! The codes that govern a component: its basis, and the editions of the documents that the basis calls on.

use std::sync::Arc;

use super::declare::options;
use super::{Bent, Brace, Bridge, CrossFrame, Mark, Project, Spliced, System};
use crate::calc::{Answer, Document, Sheet};
use crate::documents;

options! {
    enum Basis {
        Sdssb = "SDSSB",
        Handbook = "handbook" | "handbook 2000",
    }
}

impl Basis {
    pub fn document(self) -> &'static Document {
        match self {
            Self::Sdssb => documents::SDSSB,
            Self::Handbook => documents::HANDBOOK,
        }
    }

    /// Whether the basis has rules for a bent of this system.
    fn covers(self, system: System) -> bool {
        match self {
            Self::Sdssb => true,
            Self::Handbook => matches!(system, System::Mf | System::Cbf | System::Ebf),
        }
    }
}

/// An edition of the AASHTO LRFD Bridge Design Specifications.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AashtoEdition {
    Sixth,
}

impl AashtoEdition {
    pub fn document(self) -> &'static Document {
        match self {
            Self::Sixth => documents::AASHTO_6,
        }
    }
}

/// A version of the Caltrans Seismic Design Criteria.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SdcEdition {
    V1_7,
}

impl SdcEdition {
    pub fn document(self) -> &'static Document {
        match self {
            Self::V1_7 => documents::SDC_1_7,
        }
    }
}

/// What governs one component. It is resolved once, when the component's sheet is opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Codes {
    pub basis: Basis,
    pub aashto: AashtoEdition,
    pub sdc: SdcEdition,
}

impl Codes {
    /// SDSSB, with the editions that SDSSB itself calls on.
    pub const AS_PUBLISHED: Self = Self { basis: Basis::Sdssb, aashto: AashtoEdition::Sixth, sdc: SdcEdition::V1_7 };

    /// A blank sheet that these codes govern. Every sheet of a bridge is opened here.
    pub fn sheet(self, component: Arc<str>, answers: Vec<Answer>) -> Sheet {
        Sheet::new(component, Arc::new(self), answers)
    }

    /// A sheet for a trial, which is never printed.
    pub fn trial_sheet(self) -> Sheet {
        self.sheet("trial".into(), Vec::new())
    }
}

impl Sheet {
    pub fn codes(&self) -> Codes {
        *self.governing().downcast_ref().expect("the sheets of a bridge are opened by `Codes::sheet`")
    }
}

impl Project {
    /// The basis that the project asks for.
    pub fn basis(&self) -> Basis {
        self.rules.value.unwrap_or(Basis::Sdssb)
    }

    /// SDSSB governs every system for which the project's basis has no rules.
    fn basis_of(&self, system: System) -> Basis {
        if self.basis().covers(system) { self.basis() } else { Basis::Sdssb }
    }

    /// A basis, with the project's editions.
    pub fn codes(&self, basis: Basis) -> Codes {
        Codes { basis, ..Codes::AS_PUBLISHED }
    }

    /// SDSSB, with the project's editions. The analytical models follow it on every basis.
    pub fn specification(&self) -> Codes {
        self.codes(Basis::Sdssb)
    }
}

impl Bridge {
    pub fn basis_of_bent(&self, bent: &Bent) -> Basis {
        self.project.basis_of(*bent.row.system)
    }

    pub fn basis_of_brace(&self, brace: Brace) -> Basis {
        match brace {
            Brace::Plain(index) => self.basis_of_mark(*self.braces[index].member.system, Mark::Brace(brace)),
            Brace::Restrained(_) => Basis::Sdssb,
        }
    }

    pub fn basis_of_link(&self, index: usize) -> Basis {
        self.basis_of_mark(System::Ebf, Mark::Link(index))
    }

    pub fn basis_of_beam(&self, index: usize) -> Basis {
        self.basis_of_mark(*self.beams[index].member.system, Mark::Beam(index))
    }

    pub fn basis_of_column(&self, index: usize) -> Basis {
        self.project.basis_of(*self.columns[index].member.system)
    }

    pub fn basis_of_spliced(&self, member: Spliced) -> Basis {
        match member {
            Spliced::Brace(index) => self.basis_of_brace(Brace::Plain(index)),
            Spliced::Beam(index) => self.basis_of_beam(index),
            Spliced::Column(index) => self.basis_of_column(index),
        }
    }

    /// A mark that a cross frame or a ductile panel uses stays under SDSSB, whatever the project's basis.
    fn basis_of_mark(&self, system: System, mark: Mark) -> Basis {
        let basis = self.project.basis_of(system);
        let is_in_frame = |frame: &CrossFrame| match mark {
            Mark::Brace(brace) => frame.brace == Some(brace),
            Mark::Link(index) => frame.link == Some(index),
            Mark::Beam(index) => frame.chords.top == Some(index) || frame.chords.bottom == Some(index),
        };
        let stays_under_sdssb = basis == Basis::Sdssb
            || self.deck.cross_frames.iter().any(is_in_frame)
            || self.devices.panels().any(|(_, members)| members.marks().any(|other| other == mark));
        if stays_under_sdssb { Basis::Sdssb } else { basis }
    }

    /// The bents that SDSSB governs.
    pub fn sdssb_bents(&self) -> impl Iterator<Item = &Bent> {
        self.bents.iter().filter(|bent| self.basis_of_bent(bent) == Basis::Sdssb)
    }

    pub fn has_bent_outside_sdssb(&self) -> bool {
        self.sdssb_bents().count() < self.bents.len()
    }

    /// The project has nothing but bents, and another basis governs them all.
    pub fn is_wholly_outside_sdssb(&self) -> bool {
        !self.bents.is_empty()
            && self.sdssb_bents().next().is_none()
            && !self.project.is_whole_bridge()
            && self.deck.supports.is_empty()
            && self.deck.cross_frames.is_empty()
            && self.devices.is_empty()
    }
}
