//! Tables of results as SAP2000, CSiBridge and ETABS export them.

mod gather;
mod layout;

pub use gather::{Gathering, Sought, files};

use super::line::Line;
use super::source::{Likeness, Part, Source};
use crate::model::declare::key;
use crate::model::{Effect, Load, LoadCase};
use layout::Heading;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Forces,
    Displacements,
}

/// Other tables, such as accelerations and design forces, have the same columns.
const TITLES: [(&str, Kind); 8] = [
    ("elementforcesframes", Kind::Forces),
    ("elementforcesbeams", Kind::Forces),
    ("elementforcescolumns", Kind::Forces),
    ("elementforcesbraces", Kind::Forces),
    ("beamforces", Kind::Forces),
    ("columnforces", Kind::Forces),
    ("braceforces", Kind::Forces),
    ("jointdisplacements", Kind::Displacements),
];

impl Kind {
    /// What a row is of.
    pub fn object(self) -> &'static str {
        if self == Self::Forces { "frame" } else { "joint" }
    }

    pub fn title(self) -> &'static str {
        if self == Self::Forces { "Element Forces" } else { "Joint Displacements" }
    }

    /// A bent's displacement is measured from where the permanent load leaves it.
    pub fn needs(self, case: &LoadCase) -> bool {
        self == Self::Forces || *case.load != Load::Permanent
    }

    fn effects(self) -> &'static [Effect] {
        if self == Self::Forces { Effect::OF_FRAMES } else { Effect::OF_JOINTS }
    }

    /// The kind of table that has this header.
    fn of(line: &Line) -> Option<Self> {
        let has = |wanted| line.filled().any(|(_, text)| Heading::of(text).is_some_and(|(found, _)| found == wanted));
        let fits =
            |kind: &Self| has(Heading::Case) && kind.effects().iter().any(|effect| has(Heading::Effect(*effect)));
        [Self::Forces, Self::Displacements].into_iter().find(fits)
    }
}

pub struct Export {
    pub kind: Kind,
    pub part: Part,
    /// Absent if only the title shows what the export is.
    header: Option<Line>,
}

/// The name after `TABLE:` in a first cell, as a key.
pub fn title(cell: &str) -> Option<String> {
    cell.split_at_checked(6).filter(|(lead, _)| lead.eq_ignore_ascii_case("table:")).map(|(_, name)| key(name))
}

impl Export {
    /// Knows an export by the title in its `first` cell or, if it has none, by its header.
    pub fn find(source: &mut Source<'_>, part: &Part, first: &str) -> Option<Self> {
        let titled = match title(first) {
            Some(title) => Some(TITLES.iter().find(|(known, _)| *known == title)?.1),
            None => None,
        };
        let likeness = |line: &Line| Kind::of(line).map_or(Likeness::None, |_| Likeness::Certain);
        let header = source.header(part, likeness).ok().flatten();
        Some(Self { kind: titled.or_else(|| Kind::of(header.as_ref()?))?, part: part.clone(), header })
    }
}
