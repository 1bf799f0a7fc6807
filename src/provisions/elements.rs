//! The plates of which a section is made, with the width-to-thickness ratios that SDSSB 4.2 and AASHTO 6.9.4.2 limit.

use crate::calc::unit::{IN, IN4, NONE};
use crate::calc::{Cite, Sheet, Value, max, min, sqrt};
use crate::catalog::{Flange, Lacing, Profile, Section, Stiffeners};
use crate::documents::sdssb;

#[derive(Clone, Copy)]
pub enum Plate<'s> {
    /// Of a rolled I, a channel or a tee.
    RolledFlange,
    /// Of a welded I. `moduli` is S_xt / S_xc with this flange in compression, if the flanges differ.
    WeldedFlange {
        k_c: Value<'s>,
        moduli: Option<Value<'s>>,
    },
    Leg,
    /// The outstanding leg of a pair of angles in continuous contact.
    LegInContact,
    Stem,
    /// Of an I or a channel.
    Web,
    /// The walls of a box that lie along x, and those along y.
    BoxFlange,
    BoxWeb,
    RoundWall,
    /// A longitudinal stiffener of a box.
    Stiffener,
}

impl Plate<'_> {
    /// The table that limits it, according to whether it is supported along both edges or one.
    pub fn table(self) -> Cite {
        match self {
            Self::Web | Self::BoxFlange | Self::BoxWeb | Self::RoundWall => sdssb("Table 4.2-3"),
            _ => sdssb("Table 4.2-1"),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Element<'s> {
    pub plate: Plate<'s>,
    pub name: &'static str,
    /// The subscript of its steps.
    pub suffix: &'static str,
    pub ratio: Value<'s>,
    pub width: Value<'s>,
    pub thickness: Value<'s>,
    /// Of a wall with stiffeners: the slenderness between them, and its buckling coefficient. `ratio` is then that of
    /// a plain wall which buckles at the same stress.
    pub stiffened: Option<[Value<'s>; 2]>,
}

/// Note [g] of Table 4.2-3, for a wall with `count` of these bars.
fn stiffened<'s>(sheet: &'s Sheet, wall: Element<'s>, count: Value<'s>, bars: Stiffeners<'s>) -> Element<'s> {
    let cite = sdssb("Table 4.2-3");
    sheet.rely_on(super::readings::STIFFENED_WALL);
    sheet.scoped(wall.suffix, || {
        let panel = sheet.property("w", "Width between stiffeners", wall.width / (count + 1.0), IN, cite);
        let i_s =
            sheet.property("I_s", "Inertia of a stiffener about its base", bars.t * bars.b.pow(3.0) / 3.0, IN4, cite);
        let root = |factor: f64| (factor * i_s / (panel * wall.thickness.pow(3.0))).pow(sheet.number(1.0) / 3.0);
        let k = root(if count.known() == Some(1.0) { 8.0 } else { 0.894 });
        let k = sheet.property("k", "Buckling coefficient", min(k, 4.0), NONE, cite);
        let between = sheet.property("lambda_s", "Slenderness between stiffeners", panel / wall.thickness, NONE, cite);
        let ratio =
            sheet.property("lambda_eq", "That of a plain wall of equal strength", between * sqrt(4.0 / k), NONE, cite);
        Element { ratio, stiffened: Some([between, k]), ..wall }
    })
}

/// The flange first, and then the web, stem or other leg. A box's stiffeners come last.
pub fn of<'s>(sheet: &'s Sheet, section: &Section<'s>) -> Vec<Element<'s>> {
    let Section { d, b_f, t_w, t_f, .. } = *section;
    let element = |plate: Plate<'s>, name, suffix, width: Value<'s>, thickness: Value<'s>| {
        let label = format!("Slenderness of {name}");
        let ratio = sheet.scoped(suffix, || sheet.property("lambda", label, width / thickness, NONE, plate.table()));
        Element { plate, name, suffix, ratio, width, thickness, stiffened: None }
    };
    // Half of the flange stands out on each side of the web.
    let flange = |plate, name, suffix, b: Value<'s>, t: Value<'s>| element(plate, name, suffix, b, 2.0 * t);
    match section.profile {
        Profile::I { top, h, .. } if !section.welded => {
            vec![flange(Plate::RolledFlange, "flange", "f", top.b, top.t), element(Plate::Web, "web", "w", h, t_w)]
        }
        Profile::I { top, bottom, h, .. } => {
            let web = element(Plate::Web, "web", "w", h, t_w);
            let k_c = min(max(4.0 / sqrt(web.ratio), 0.35), 0.76);
            let k_c = sheet.property("k_c", "Flange buckling coefficient", k_c, NONE, sdssb("Table 4.2-1"));
            let welded = |name, suffix, this: Flange<'s>, other: Option<Flange<'s>>| {
                let moduli = other.map(|other| other.s / this.s);
                flange(Plate::WeldedFlange { k_c, moduli }, name, suffix, this.b, this.t)
            };
            match bottom {
                None => vec![welded("flange", "f", top, None), web],
                Some(bottom) => {
                    vec![
                        welded("top flange", "f1", top, Some(bottom)),
                        welded("bottom flange", "f2", bottom, Some(top)),
                        web,
                    ]
                }
            }
        }
        Profile::Channel { h, .. } => {
            vec![element(Plate::RolledFlange, "flange", "f", b_f, t_f), element(Plate::Web, "web", "w", h, t_w)]
        }
        Profile::Tee { .. } => {
            vec![flange(Plate::RolledFlange, "flange", "f", b_f, t_f), element(Plate::Stem, "stem", "w", d, t_w)]
        }
        Profile::Angle { .. } => vec![element(Plate::Leg, "leg", "l", d, t_w)],
        Profile::DoubleAngle { gap, .. } => {
            let outstanding = if gap.known() == Some(0.0) { Plate::LegInContact } else { Plate::Leg };
            vec![element(outstanding, "outstanding leg", "f", b_f, t_f), element(Plate::Leg, "inner leg", "w", d, t_w)]
        }
        Profile::Box { h, b, stiffeners } => {
            let mut walls =
                vec![element(Plate::BoxFlange, "flange", "f", b, t_f), element(Plate::BoxWeb, "web", "w", h, t_w)];
            if let Some(bars) = stiffeners {
                for (wall, count) in walls.iter_mut().zip(bars.counts) {
                    *wall = count.map_or(*wall, |count| stiffened(sheet, *wall, count, bars));
                }
                walls.push(element(Plate::Stiffener, "stiffener", "st", bars.b, bars.t));
            }
            walls
        }
        Profile::Laced(Lacing { web: Some(h), flange, .. }) => {
            vec![element(Plate::RolledFlange, "flange", "f", flange, t_f), element(Plate::Web, "web", "w", h, t_w)]
        }
        Profile::Laced(Lacing { flange, .. }) => vec![element(Plate::Leg, "leg", "l", flange, t_w)],
        Profile::Round => vec![element(Plate::RoundWall, "wall", "w", d, t_w)],
    }
}
