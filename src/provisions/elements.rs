//! The plates of which a section is made, with the width-to-thickness ratios that SDSSB 4.2 and AASHTO 6.9.4.2 limit.

use crate::calc::unit::{IN, IN4, NONE};
use crate::calc::{Cite, Sheet, Value, max, min, sqrt};
use crate::catalog::{Flange, Lacing, Profile, Section, Stiffeners};
use crate::documents::sdssb;

#[derive(Clone, Copy)]
pub enum Plate<'s> {
    /// The flange of a rolled I, a channel or a tee.
    RolledFlange,
    /// The flange of a welded I. `moduli` is S_xt / S_xc with this flange in compression, if the flanges differ.
    WeldedFlange {
        k_c: Value<'s>,
        moduli: Option<Value<'s>>,
    },
    Leg,
    /// The outstanding leg of a pair of angles in continuous contact.
    LegInContact,
    Stem,
    /// The web of an I or a channel.
    Web,
    /// A wall of a box that lies along x.
    BoxFlange,
    /// A wall of a box that lies along y.
    BoxWeb,
    RoundWall,
    /// A longitudinal stiffener of a box.
    Stiffener,
}

impl Plate<'_> {
    /// The table that limits the plate: 4.2-3 if both of its edges are supported, and 4.2-1 if one is.
    pub fn table(self) -> Cite {
        match self {
            Self::Web | Self::BoxFlange | Self::BoxWeb | Self::RoundWall => sdssb("Table 4.2-3"),
            _ => sdssb("Table 4.2-1"),
        }
    }
}

/// One plate of a section, with its width-to-thickness ratio.
#[derive(Clone, Copy)]
pub struct Element<'s> {
    pub plate: Plate<'s>,
    pub name: &'static str,
    /// The subscript of the element's steps.
    pub suffix: &'static str,
    pub ratio: Value<'s>,
    pub width: Value<'s>,
    pub thickness: Value<'s>,
    /// Present if the element is a wall with stiffeners. `ratio` is then the slenderness of a plain wall that buckles
    /// at the same stress.
    pub stiffened: Option<StiffenedWall<'s>>,
}

/// A wall of a box that has longitudinal stiffeners.
#[derive(Clone, Copy)]
pub struct StiffenedWall<'s> {
    /// The width-to-thickness ratio of one panel between stiffeners.
    pub panel_ratio: Value<'s>,
    /// The plate buckling coefficient.
    pub k: Value<'s>,
}

/// Note [g] of Table 4.2-3, for a wall with `count` stiffeners. A wall that has none is returned as it is.
fn stiffened<'s>(sheet: &'s Sheet, wall: Element<'s>, count: Option<Value<'s>>, bars: Stiffeners<'s>) -> Element<'s> {
    let Some(count) = count else { return wall };
    let cite = sdssb("Table 4.2-3");
    sheet.rely_on(super::readings::STIFFENED_WALL);
    sheet.scoped(wall.suffix, || {
        let w = sheet.property("w", "Width between stiffeners", wall.width / (count + 1.0), IN, cite);
        let i_s = bars.t * bars.b.pow(3.0) / 3.0;
        let i_s = sheet.property("I_s", "Moment of inertia of a stiffener about its base", i_s, IN4, cite);
        let factor = if count.known() == Some(1.0) { 8.0 } else { 0.894 };
        let k = (factor * i_s / (w * wall.thickness.pow(3.0))).pow(sheet.number(1.0) / 3.0);
        let k = sheet.property("k", "Plate buckling coefficient", min(k, 4.0), NONE, cite);
        let panel_ratio = sheet.property("lambda_s", "Slenderness between stiffeners", w / wall.thickness, NONE, cite);
        let ratio = panel_ratio * sqrt(4.0 / k);
        let ratio = sheet.property("lambda_eq", "Slenderness of an equally strong plain wall", ratio, NONE, cite);
        Element { ratio, stiffened: Some(StiffenedWall { panel_ratio, k }), ..wall }
    })
}

/// The elements of a section: the flange first, and then the web, stem or other leg. A box's stiffeners come last.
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
            let flange = element(Plate::BoxFlange, "flange", "f", b, t_f);
            let web = element(Plate::BoxWeb, "web", "w", h, t_w);
            let Some(bars) = stiffeners else { return vec![flange, web] };
            vec![
                stiffened(sheet, flange, bars.on_flange, bars),
                stiffened(sheet, web, bars.on_web, bars),
                element(Plate::Stiffener, "stiffener", "st", bars.b, bars.t),
            ]
        }
        Profile::Laced(Lacing { web: Some(h), flange, .. }) => {
            vec![element(Plate::RolledFlange, "flange", "f", flange, t_f), element(Plate::Web, "web", "w", h, t_w)]
        }
        Profile::Laced(Lacing { flange, .. }) => vec![element(Plate::Leg, "leg", "l", flange, t_w)],
        Profile::Round => vec![element(Plate::RoundWall, "wall", "w", d, t_w)],
    }
}
