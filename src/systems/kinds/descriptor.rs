//! What is declared of each kind of component, and how the rest of the program asks for it.

use super::Kind;
use crate::model::declare::Table;
use crate::model::{Basis, Bridge, Text};
use crate::provisions::registry::Outline;
use crate::provisions::sdssb::classes::Resisting;

/// No field has a default, so a new kind must state every one.
pub struct Descriptor {
    /// The kind's name in `results.json`.
    pub code: &'static str,
    /// The word before a component's id in a heading, as in "Brace B1".
    pub title: &'static str,
    /// The title of the package's chapter. Kinds that share a chapter are declared one after another.
    pub chapter: &'static str,
    pub follows: Follows,
    /// The table that has a row for each component. The project and its analysis have no such table.
    pub table: Option<fn() -> &'static Table>,
    /// Whether a remedy may propose another catalog shape for the row's `section`.
    pub remedy_changes_shape: bool,
    /// The earthquake resisting system that any component of the kind gives its bridge. A kind that stays elastic has
    /// none. Nor has a part of a bent, a cross frame or a support, whose row says what yields there.
    pub own_system: Option<Resisting>,
    /// The bridge's components of the kind, in the order of the bridge's own list.
    pub list: fn(&Bridge) -> Vec<Listed>,
}

/// The document that a kind is worked by. A package names each document that one of its components follows.
#[derive(Clone, Copy)]
pub enum Follows {
    /// No document but the basis that governs the component.
    ItsBasis,
    /// The methods of analysis of another document.
    MethodsOf(&'static Outline),
    /// The design procedure of another document. The kind's chapter opens with a notice of that document.
    ProcedureOf(&'static Outline),
}

/// A component, before its sheet is opened.
pub struct Listed {
    pub id: Text,
    /// The basis that governs the component's sheet.
    pub basis: Basis,
    /// What the component is made of, or what it holds, in a few words.
    pub description: String,
}

pub fn listed(id: &Text, basis: Basis, description: impl Into<String>) -> Listed {
    Listed { id: id.clone(), basis, description: description.into() }
}

/// Lists each component of one of the bridge's lists. `list_one` is also given the component's position in that list.
pub fn each<T>(components: &[T], list_one: impl Fn(&T, usize) -> Listed) -> Vec<Listed> {
    components.iter().enumerate().map(|(position, component)| list_one(component, position)).collect()
}

/// Defines `Kind`, with the fields of a `Descriptor` for each variant.
macro_rules! kinds {
    ($($name:ident { $($fields:tt)* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Kind { $($name),* }

        impl Kind {
            /// In the order of the package.
            pub const ALL: &[Self] = &[$(Self::$name),*];

            fn descriptor(self) -> &'static Descriptor {
                match self { $(Self::$name => const { &Descriptor { $($fields)* } }),* }
            }
        }
    };
}
pub(super) use kinds;

impl Kind {
    pub fn code(self) -> &'static str {
        self.descriptor().code
    }

    pub fn title(self) -> &'static str {
        self.descriptor().title
    }

    pub fn chapter(self) -> &'static str {
        self.descriptor().chapter
    }

    /// The document that the kind is worked by, besides the basis.
    pub fn other_document(self) -> Option<&'static Outline> {
        match self.descriptor().follows {
            Follows::ItsBasis => None,
            Follows::MethodsOf(outline) | Follows::ProcedureOf(outline) => Some(outline),
        }
    }

    /// The document whose design procedure the kind follows, if that is not the basis.
    pub fn procedure(self) -> Option<&'static Outline> {
        match self.descriptor().follows {
            Follows::ItsBasis | Follows::MethodsOf(_) => None,
            Follows::ProcedureOf(outline) => Some(outline),
        }
    }

    pub fn table(self) -> Option<&'static Table> {
        self.descriptor().table.map(|table| table())
    }

    pub fn remedy_changes_shape(self) -> bool {
        self.descriptor().remedy_changes_shape
    }

    pub fn own_system(self) -> Option<Resisting> {
        self.descriptor().own_system
    }

    pub fn list(self, bridge: &Bridge) -> Vec<Listed> {
        (self.descriptor().list)(bridge)
    }
}
