//! The steels of SDSSB Table 2.4-1 and those of older bridges, with the specified strengths of their standards.

use super::names::{letters_and_digits, nearest};

/// The form in which steel is supplied. Table 2.4-1 gives Ry and Rt by product as well as by grade.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Product {
    /// Plates, and sections welded from them.
    Plate,
    Rolled,
    RectangularTube,
    RoundTube,
}

impl Product {
    pub fn name(self) -> &'static str {
        match self {
            Self::Plate => "plate",
            Self::Rolled => "a rolled shape",
            Self::RectangularTube => "rectangular HSS",
            Self::RoundTube => "round HSS or pipe",
        }
    }
}

/// Specified strengths in ksi, and the ratios of expected to specified.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strengths {
    pub fy: f64,
    pub fu: f64,
    pub ry: f64,
    pub rt: f64,
}

#[derive(Debug)]
pub struct Grade {
    pub name: &'static str,
    pub standard: &'static str,
    aliases: &'static [&'static str],
    products: &'static [(&'static [Product], Strengths)],
    /// SDSSB 2.4 lists the grade for ductile components.
    pub listed_as_ductile: bool,
    /// AASHTO 6.4.1 lists the grade or its equivalent, or SDSSB 2.4 admits it for the more demanding use.
    pub listed_as_structural: bool,
    /// Tubes of this grade are designed with their whole nominal wall, where the shape tables take 0.93 of it.
    pub whole_wall: bool,
    pub is_weathering: bool,
    /// SDSSB 2.4 admits Grade 36 for the braces of ductile end cross frames.
    pub is_grade_36: bool,
}

use Product::{Plate, RectangularTube, Rolled, RoundTube};

const TUBES: &[Product] = &[RectangularTube, RoundTube];
/// The table's row for plate also covers all products that it does not name.
const NOT_ROLLED: &[Product] = &[Plate, RectangularTube, RoundTube];

const fn strengths(fy: f64, fu: f64, ry: f64, rt: f64) -> Strengths {
    Strengths { fy, fu, ry, rt }
}

const fn grade(
    name: &'static str,
    standard: &'static str,
    aliases: &'static [&'static str],
    products: &'static [(&'static [Product], Strengths)],
) -> Grade {
    Grade {
        name,
        standard,
        aliases,
        products,
        listed_as_ductile: true,
        listed_as_structural: true,
        whole_wall: false,
        is_weathering: false,
        is_grade_36: false,
    }
}

const GRADE_36: &[(&[Product], Strengths)] =
    &[(NOT_ROLLED, strengths(36.0, 58.0, 1.3, 1.2)), (&[Rolled], strengths(36.0, 58.0, 1.5, 1.2))];

pub static GRADES: [Grade; 9] = [
    Grade {
        listed_as_ductile: false,
        is_grade_36: true,
        ..grade("A709 Gr 36", "ASTM A709", &["M270 Gr 36"], GRADE_36)
    },
    Grade { listed_as_ductile: false, is_grade_36: true, ..grade("A36", "ASTM A36", &[], GRADE_36) },
    grade(
        "A709 Gr 50",
        "ASTM A709",
        &["M270 Gr 50"],
        &[(NOT_ROLLED, strengths(50.0, 65.0, 1.1, 1.2)), (&[Rolled], strengths(50.0, 65.0, 1.1, 1.1))],
    ),
    Grade {
        is_weathering: true,
        ..grade(
            "A709 Gr 50W",
            "ASTM A709",
            &["M270 Gr 50W"],
            &[(NOT_ROLLED, strengths(50.0, 70.0, 1.1, 1.2)), (&[Rolled], strengths(50.0, 70.0, 1.1, 1.1))],
        )
    },
    grade("A992", "ASTM A992", &["A992 Gr 50"], &[(&[Rolled], strengths(50.0, 65.0, 1.1, 1.1))]),
    grade(
        "A500 Gr B",
        "ASTM A500",
        &[],
        &[(&[RectangularTube], strengths(46.0, 58.0, 1.4, 1.3)), (&[RoundTube], strengths(42.0, 58.0, 1.4, 1.3))],
    ),
    grade("A501 Gr B", "ASTM A501", &[], &[(TUBES, strengths(50.0, 70.0, 1.4, 1.3))]),
    Grade { whole_wall: true, ..grade("A1085", "ASTM A1085", &[], &[(TUBES, strengths(50.0, 65.0, 1.2, 1.1))]) },
    Grade {
        listed_as_ductile: false,
        listed_as_structural: false,
        ..grade("A53 Gr B", "ASTM A53", &[], &[(&[RoundTube], strengths(35.0, 60.0, 1.6, 1.2))])
    },
];

impl Grade {
    /// The strengths of this grade as a product, if it is made in that form.
    pub fn strengths(&self, product: Product) -> Option<Strengths> {
        self.products.iter().find(|(products, _)| products.contains(&product)).map(|&(_, strengths)| strengths)
    }
}

/// A steel that Table 2.4-1 does not list, so that its Ry and Rt must be given.
#[derive(Debug)]
pub struct OldSteel {
    pub name: &'static str,
    pub standard: &'static str,
    /// Fy and Fu in ksi. They must be given too where they depend on the thickness or the year.
    pub strengths: Option<(f64, f64)>,
}

macro_rules! old_steels {
    ($($name:literal = $strengths:expr,)*) => {
        &[$(OldSteel { name: $name, standard: concat!("ASTM ", $name), strengths: $strengths }),*]
    };
}

pub static OLD_STEELS: &[OldSteel] = old_steels! {
    "A7" = Some((33.0, 60.0)),
    "A373" = Some((32.0, 58.0)),
    "A572 Gr 50" = Some((50.0, 65.0)),
    "A8" = None,
    "A9" = None,
    "A94" = None,
    "A242" = None,
    "A440" = None,
    "A441" = None,
    "A514" = None,
    "A588" = None,
};

pub fn find_old(name: &str) -> Option<&'static OldSteel> {
    let written = key(name);
    OLD_STEELS.iter().find(|steel| key(steel.name) == written)
}

/// `ASTM A709 Grade 50W` and `a709-50w` share a key.
fn key(name: &str) -> String {
    let name = letters_and_digits(name);
    name.trim_start_matches("ASTM")
        .trim_start_matches("AASHTO")
        .trim_start_matches("STEEL")
        .trim_start_matches("ASTM")
        .trim_end_matches("STEEL")
        .replace("GRADE", "")
        .replace("GR", "")
}

pub fn find(name: &str) -> Option<&'static Grade> {
    GRADES.iter().find(|grade| grade.name == name).or_else(|| {
        let written = key(name);
        GRADES
            .iter()
            .find(|grade| key(grade.name) == written || grade.aliases.iter().any(|alias| key(alias) == written))
    })
}

pub fn suggest(name: &str) -> Option<&'static str> {
    nearest(
        name.trim_start_matches("ASTM"),
        GRADES.iter().map(|grade| grade.name).chain(OLD_STEELS.iter().map(|steel| steel.name)),
    )
}
