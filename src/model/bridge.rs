//! The bridge, with every name resolved. Components refer to each other by position in its lists.

use std::ops::Deref;

use super::*;

/// A row with the section and steel that it names.
#[derive(Debug)]
pub struct Member<R> {
    pub row: R,
    pub stock: Stock,
    pub material: Material,
}

/// A row, with the position of another row that it names.
#[derive(Debug)]
pub struct Linked<R, T> {
    pub row: R,
    pub to: T,
}

impl<R> Deref for Member<R> {
    type Target = R;
    fn deref(&self) -> &R {
        &self.row
    }
}

impl<R, T> Deref for Linked<R, T> {
    type Target = R;
    fn deref(&self) -> &R {
        &self.row
    }
}

/// A row of `braces` or of `brbs`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Brace {
    Plain(usize),
    Restrained(usize),
}

#[derive(Debug)]
pub struct Gusset {
    pub row: GussetRow,
    pub brace: Brace,
    pub material: Material,
    pub reinforcing_material: Option<Material>,
}

#[derive(Debug)]
pub struct Link {
    pub member: Member<LinkRow>,
    pub stiffener_material: Option<Material>,
}

#[derive(Debug)]
pub struct Brb {
    pub row: BrbRow,
    pub material: Material,
    pub test: Option<usize>,
}

#[derive(Debug)]
pub struct Qualification {
    pub row: TestRow,
    /// The peaks of specimen A, and then of specimen B.
    pub peaks: [Vec<PeakRow>; 2],
}

#[derive(Debug)]
pub struct Panel {
    pub row: PanelRow,
    pub brace: Option<Brace>,
    pub link: Option<usize>,
    pub beam: Option<usize>,
    pub bottom_beam: Option<usize>,
    /// The left column, then the right column.
    pub columns: [Option<usize>; 2],
}

#[derive(Debug)]
pub struct Bent {
    pub row: BentRow,
    /// The panels from the base up, and in each tier from the left. Every tier has the same number of panels.
    pub tiers: Vec<Vec<Panel>>,
}

#[derive(Debug)]
pub struct CrossFrame {
    pub row: CrossFrameRow,
    pub brace: Option<Brace>,
    pub link: Option<usize>,
    /// Top, then bottom.
    pub chords: Chords,
    pub material: Option<Material>,
}

/// A panel of a bent or a bay of a cross frame, as its brace and link see it.
#[derive(Clone, Copy)]
pub struct Bay<'a> {
    pub name: &'a str,
    pub layout: Layout,
    pub width: &'a Number,
    pub height: &'a Number,
    pub brace: Option<Brace>,
    pub link: Option<usize>,
    /// The beam or chord along the top of the bay.
    pub beam: Option<usize>,
    /// The tier of a bent, counted from 1. A cross frame has no tier.
    pub tier: Option<usize>,
}

impl Panel {
    pub fn layout(&self) -> Layout {
        *self.row.layout
    }

    pub fn bay(&self) -> Bay<'_> {
        let Self { row, brace, link, .. } = self;
        let (name, tier) = (&*row.bent.cell.row.label, Some(*row.tier as usize));
        Bay {
            name,
            layout: *row.layout,
            width: &row.width,
            height: &row.height,
            brace: *brace,
            link: *link,
            beam: self.beam,
            tier,
        }
    }
}

/// The marks of a cross frame's chords, as positions in the bridge's list of beams.
#[derive(Clone, Copy, Debug)]
pub struct Chords {
    pub top: Option<usize>,
    pub bottom: Option<usize>,
}

impl CrossFrame {
    pub fn is_ductile(&self) -> bool {
        *self.row.system != System::Elastic
    }

    pub fn bay(&self) -> Bay<'_> {
        let Self { row, brace, link, .. } = self;
        let (width, height) = (&row.width, &row.height);
        Bay {
            name: &row.id,
            layout: *row.layout,
            width,
            height,
            brace: *brace,
            link: *link,
            beam: self.chords.top,
            tier: None,
        }
    }
}

#[derive(Debug)]
pub struct Joint {
    pub row: ConnectionRow,
    pub beam: usize,
    pub column: usize,
    pub material: Option<Material>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spliced {
    Brace(usize),
    Beam(usize),
    Column(usize),
}

#[derive(Debug)]
pub struct Splice {
    pub row: SpliceRow,
    pub member: Spliced,
    pub other: Option<Stock>,
    pub material: Option<Material>,
}

#[derive(Debug)]
pub struct Support {
    pub row: SupportRow,
    pub bent: Option<usize>,
    pub bent_along: Option<usize>,
    pub cross_frame: Option<usize>,
    pub isolator: Option<usize>,
    pub yields: super::Directions<super::Yields>,
}

impl Support {
    /// The steel bent whose plane lies in a direction, if the row names one.
    pub fn bent_in(&self, direction: super::Direction) -> Option<usize> {
        match direction {
            super::Direction::Across => self.bent,
            super::Direction::Along => self.bent_along,
        }
    }

    /// Whether the row names this bent, across the bridge or along it.
    pub fn stands_on(&self, bent: usize) -> bool {
        self.bent == Some(bent) || self.bent_along == Some(bent)
    }

    pub fn is_abutment(&self) -> bool {
        *self.row.kind == SupportType::Abutment
    }

    pub fn is_integral(&self) -> bool {
        self.row.seating.value == Some(Seating::Integral)
    }
}

#[derive(Debug)]
pub struct Key {
    pub row: KeyRow,
    pub support: Option<usize>,
    pub stock: Option<Stock>,
    pub material: Option<Material>,
}

impl Key {
    /// Whether the key is at the support at this position in the bridge's list, and resists force in this direction.
    pub fn acts_at(&self, support: usize, direction: super::Direction) -> bool {
        self.support == Some(support) && self.row.acts() == direction
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchored {
    Bearing(usize),
    Isolator(usize),
    Column(usize),
    Fuse(usize),
}

#[derive(Debug)]
pub struct Anchor {
    pub row: AnchorRow,
    pub holds: Anchored,
    pub material: Material,
}

/// What lies between the deck and the substructure. A row is linked to its support, but a restrainer to its seat.
#[derive(Debug)]
pub struct Deck {
    pub supports: Vec<Support>,
    pub spans: Vec<Span>,
    pub cross_frames: Vec<CrossFrame>,
    pub isolators: Vec<IsolatorRow>,
    pub caps: Vec<Linked<Member<CapRow>, usize>>,
    pub diaphragms: Vec<Linked<DiaphragmRow, usize>>,
    pub studs: Vec<Linked<StudRow, usize>>,
    pub seats: Vec<Linked<SeatRow, usize>>,
    pub restrainers: Vec<Linked<RestrainerRow, usize>>,
    pub keys: Vec<Key>,
    pub bearings: Vec<Linked<BearingRow, usize>>,
    pub anchors: Vec<Anchor>,
}

#[derive(Debug)]
pub struct Bridge {
    pub project: Project,
    pub bents: Vec<Bent>,
    pub braces: Vec<Member<BraceRow>>,
    pub links: Vec<Link>,
    pub brbs: Vec<Brb>,
    pub tests: Vec<Qualification>,
    pub gussets: Vec<Gusset>,
    pub beams: Vec<Member<BeamRow>>,
    pub columns: Vec<Member<ColumnRow>>,
    pub joints: Vec<Joint>,
    pub splices: Vec<Splice>,
    pub deck: Deck,
    pub devices: Devices,
    pub studies: Studies,
    pub analysis: Analysis,
    pub given_values: Vec<GivenValue>,
    /// Each answer, with the components that it names, or none if it is for all.
    pub confirmations: Vec<(Confirmation, Vec<Text>)>,
}

impl Bridge {
    pub fn panels(&self) -> impl Iterator<Item = &Panel> {
        self.bents.iter().flat_map(|bent| bent.tiers.iter().flatten())
    }

    pub fn bays(&self) -> impl Iterator<Item = Bay<'_>> {
        self.panels().map(Panel::bay).chain(self.deck.cross_frames.iter().map(CrossFrame::bay))
    }

    pub fn brace_id(&self, brace: Brace) -> &Text {
        match brace {
            Brace::Plain(index) => &self.braces[index].member.id,
            Brace::Restrained(index) => &self.brbs[index].row.id,
        }
    }

    /// Whether a support names the bent as its frame along the bridge.
    pub fn runs_along(&self, bent: &Bent) -> bool {
        self.deck.supports.iter().filter_map(|support| support.bent_along).any(|at| std::ptr::eq(&self.bents[at], bent))
    }

    /// The bridge's demands come from a model of the whole, and not from bents that stand alone.
    pub fn has_model(&self) -> bool {
        let (methods, deck) = (&self.project.methods, &self.deck);
        let is_one_mass = methods.capacity_spectrum.value == Some(true) || !deck.isolators.is_empty();
        methods.demand.value.is_some_and(|method| method != Method::Static || !deck.spans.is_empty() || is_one_mass)
    }

    pub fn is_anchored(&self, what: Anchored) -> bool {
        self.deck.anchors.iter().any(|anchor| anchor.holds == what)
    }
}

impl MemberColumns {
    /// Whether the member, which must be a brace, is meant to yield and buckle.
    pub fn is_ductile_brace(&self) -> bool {
        matches!(*self.system, System::Cbf | System::Decf)
    }
}
