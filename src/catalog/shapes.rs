//! The AISC Shapes Database, version 15.0. `docs/catalog.md` describes the table and where it departs from its source.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::names::{letters_and_digits, nearest, shape_key};
use super::{Family, historic};

/// One row of `shapes.csv` or `historic.csv`, in inches. A property that the family does not have is absent.
#[derive(Debug, Deserialize)]
pub struct Shape {
    pub name: String,
    pub family: Family,
    /// The editions that have a historic shape, and the columns that were worked out from its dimensions.
    #[serde(default)]
    pub editions: String,
    #[serde(default)]
    pub derived: String,
    /// In lb/ft. A historic shape has none.
    #[serde(default)]
    pub weight: f64,
    #[serde(rename = "A")]
    pub area: f64,
    /// Overall depth: an angle's long leg, or the legs of a double angle that are back to back.
    pub d: f64,
    /// Overall width: an angle's short leg, or one outstanding leg of a double angle.
    pub b: f64,
    pub tw: f64,
    pub tf: f64,
    /// The depth of a web, and the width of a tube's flange, clear of fillets and corners.
    pub flat_d: Option<f64>,
    pub flat_b: Option<f64>,
    pub t_nominal: Option<f64>,
    /// Centroid from the back of the web or of the leg `d`; for a double angle, that of one angle.
    pub x: Option<f64>,
    /// Centroid from the face of the flange or of the leg `b`.
    pub y: Option<f64>,
    pub gap: Option<f64>,
    #[serde(rename = "Ix")]
    pub ix: f64,
    #[serde(rename = "Zx")]
    pub zx: f64,
    #[serde(rename = "Sx")]
    pub sx: f64,
    pub rx: f64,
    #[serde(rename = "Iy")]
    pub iy: f64,
    #[serde(rename = "Zy")]
    pub zy: f64,
    #[serde(rename = "Sy")]
    pub sy: f64,
    pub ry: f64,
    /// The least radius of gyration of one angle.
    pub rz: Option<f64>,
    /// The radius of gyration of one angle of a pair, about its own axis parallel to y.
    pub rib: Option<f64>,
    #[serde(rename = "J")]
    pub j: f64,
    #[serde(rename = "Cw")]
    pub cw: Option<f64>,
    pub ro: Option<f64>,
    #[serde(rename = "H")]
    pub h: Option<f64>,
}

pub(super) fn read(table: &str) -> Vec<Shape> {
    let mut reader = csv::Reader::from_reader(table.as_bytes());
    reader.deserialize().collect::<Result<_, _>>().expect("the built-in tables are tested")
}

static SHAPES: LazyLock<Vec<Shape>> = LazyLock::new(|| read(include_str!("shapes.csv")));

static INDEX: LazyLock<HashMap<String, &'static Shape>> =
    LazyLock::new(|| all().iter().filter_map(|shape| Some((shape_key(&shape.name)?, shape))).collect());

pub fn all() -> &'static [Shape] {
    &SHAPES
}

pub fn find(name: &str) -> Option<&'static Shape> {
    let exact = |name: &str| INDEX.get(&shape_key(name)?).copied();
    exact(name).or_else(|| {
        let mut splits = name.char_indices().filter(|(_, c)| !c.is_alphanumeric()).map(|(at, _)| name.split_at(at));
        splits.find_map(|(family, size)| {
            exact(size.trim_start_matches([' ', ':', '-', '_', '|'])).filter(|shape| shape.is_of(family))
        })
    })
}

impl Shape {
    /// Whether these words say no more than the name does, as a modelling program's "W Shapes" or "HSS-Hollow
    /// Structural Section". Any other word may change the section: "Double", "Half", "Plated".
    fn is_of(&self, words: &str) -> bool {
        let own = match self.family {
            Family::I => "wide flange flanges beam column bearing pile piles",
            Family::Channel => "channel channels",
            Family::Tee => "tee tees",
            Family::Angle => "angle angles",
            Family::DoubleAngle => "double angle angles ll",
            Family::Box => "hollow tube tubes square rectangular",
            Family::Round => "hollow tube tubes round pipe pipes",
        };
        let letters = &self.name[..self.name[1..].find(|c: char| c.is_ascii_digit()).map_or(0, |at| at + 1)];
        let known = "aisc american standard structural steel shape shapes section sections miscellaneous";
        let is_known = |word: &str| {
            known.split(' ').chain(own.split(' ')).chain([letters]).any(|known| known.eq_ignore_ascii_case(word))
        };
        words.split(|c: char| !c.is_alphanumeric()).all(|word| word.is_empty() || is_known(word))
    }
}

/// `W14X90` is the series `W14X` at a weight of 90.
fn weighed(name: &str) -> Option<(String, f64)> {
    let series = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
    Some((letters_and_digits(series), name[series.len()..].parse().ok()?)).filter(|_| !series.ends_with('/'))
}

/// The shape that an unknown name was most likely meant to be.
pub fn suggest(name: &str) -> Option<&'static str> {
    let is_old = name.trim_start_matches("ST").starts_with(|c: char| c.is_ascii_digit()) && !name.starts_with("2L");
    let names = || if is_old { historic::all() } else { all() }.iter().map(|shape| historic::split(&shape.name).0);
    // Of the shapes that differ only in their weight, one within a tenth of it is nearer than any other spelling.
    let by_weight = || {
        let (series, weight) = weighed(name)?;
        let like = names().filter_map(|other| Some((other, weighed(other).filter(|found| found.0 == series)?.1)));
        let misses = like.map(|(other, own)| (other, (own - weight).abs())).filter(|(_, miss)| *miss <= 0.1 * weight);
        misses.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(other, _)| other)
    };
    // Unequal double angles are often written without saying which legs are back to back.
    let paired = find(&format!("{name}LLBB")).map(|shape| shape.name.as_str());
    paired.or_else(by_weight).or_else(|| nearest(name, names()))
}

impl Shape {
    pub fn is_wide_flange(&self) -> bool {
        self.family == Family::I && self.name.starts_with('W')
    }

    /// What the current shapes of its kind are called. An old shape has the series that took the place of its own.
    pub fn series(&self) -> &'static str {
        let name = historic::split(&self.name).0;
        let letters = name.trim_start_matches(|c: char| !c.is_ascii_alphabetic());
        let letters = &letters[..letters.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(letters.len())];
        match (self.family, letters) {
            (Family::I, "HP" | "BP") => "HP",
            (Family::I, "S" | "I") => "S",
            (Family::I, "M" | "JR") => "M",
            (Family::I, _) => "W",
            (Family::Channel, "MC") => "MC",
            (Family::Channel, _) => "C",
            (Family::Tee, "MT") => "MT",
            (Family::Tee, "ST") if name.contains(['X', 'I']) => "ST",
            (Family::Tee, _) => "WT",
            (Family::Angle, _) => "L",
            (Family::DoubleAngle, _) => "2L",
            (Family::Box, _) => "rectangular HSS",
            (Family::Round, "HSS") => "round HSS",
            (Family::Round, _) => "pipe",
        }
    }

    /// The current shapes of its series, the lightest first and then the shallowest. Double angles keep their gap.
    pub fn kin(&self) -> Vec<&'static Self> {
        let series = self.series();
        let is_kin = |other: &&Self| other.family == self.family && other.gap == self.gap && other.series() == series;
        let mut kin: Vec<&Self> = all().iter().filter(is_kin).collect();
        kin.sort_by(|a, b| a.weight.total_cmp(&b.weight).then(a.d.total_cmp(&b.d)));
        kin
    }
}
