//! Appendix D.2 and D.3, with article 6.3.2: the stiffness of a support across the bridge.
//!
//! For a reader who knows no Rust, docs/reading-the-code.md is the key to the notation.
//!
//! The work runs from the parts to the whole: one girder (Eq. D.3-2), one braced bay (Eq. D.3-3 or D.3-4), the
//! superstructure (Eq. D.3-1), and the superstructure in series with the bearings and substructure (Eq. D.2-1).
//!
//! A "bay" is the space between two girders. A "line" is all the end cross frames at the end of one span, so a pier
//! with an expansion joint has two lines.

use crate::calc::unit::{IN, IN2, IN3, IN4, KIP_PER_IN, NONE};
use crate::calc::{Cite, Sheet, Value, cos, method, tan};
use crate::documents::sdssb;
use crate::model::{Fixity, StiffenerJoint, Stiffeners, SupportRow};

const EFFECTIVE_COLUMN: Cite = sdssb("6.3.2");
const GEOMETRY: Cite = method("Geometry");

/// One girder at its bearing. Its stiffeners, with any web that acts with them, are the "effective column" of 6.3.2,
/// which bends across the bridge, about the plane of the web.
#[derive(Clone, Copy)]
pub struct Stiffened<'s> {
    /// h_sg.
    pub height: Value<'s>,
    /// A_sg, the area of the effective column.
    pub area: Value<'s>,
    /// I_sg.
    pub inertia: Value<'s>,
    /// Z_sg, the plastic modulus of the effective column. No stiffness needs Z_sg: `cross_frames.rs` uses it to check
    /// that a girder does not hinge as it sways with a ductile frame.
    pub z: Value<'s>,
    /// The lateral stiffness of the girder.
    pub k_sg: Value<'s>,
    /// Which flanges are held against rolling. It is absent while the cell is blank.
    pub fixity: Option<Fixity>,
}

/// Eq. D.3-2: the lateral stiffness of one girder, from the section of its effective column (6.3.2).
pub fn girder<'s>(sheet: &'s Sheet, stiffeners: &Stiffeners, modulus: Value<'s>) -> Stiffened<'s> {
    let b_s = sheet.input("b_s", "Width of a bearing stiffener", &stiffeners.width);
    let t_s = sheet.input("t_s", "Thickness of a bearing stiffener", &stiffeners.thickness);
    let n_s = sheet.input("n_s", "Pairs of bearing stiffeners", &stiffeners.pairs);
    let t_w = sheet.input("t_w", "Thickness of the girder's web", &stiffeners.web);

    // A pair is one plate on each side of the web: a rectangle from tip to tip, less the web between the plates.
    let tip_to_tip = 2.0 * b_s + t_w;
    let mut area = 2.0 * n_s * b_s * t_s;
    let mut inertia = n_s * t_s * (tip_to_tip.pow(3.0) - t_w.pow(3.0)) / 12.0;
    let mut plastic_modulus = n_s * t_s * b_s * (b_s + t_w);

    // Stiffeners that are bolted to the web act alone. Welded stiffeners act with a strip of the web.
    // A blank cell is "not bolted" too. The strip is then unknown, and so are the section's properties.
    if stiffeners.joint.value != Some(StiffenerJoint::Bolted) {
        let l_w = welded_strip(sheet, stiffeners, Plates { t_w, t_s });
        area = area + l_w * t_w;
        inertia = inertia + l_w * t_w.pow(3.0) / 12.0;
        plastic_modulus = plastic_modulus + l_w * t_w.squared() / 4.0;
    }

    let i_sg = sheet.property("I_sg", "Moment of inertia of the effective column", inertia, IN4, EFFECTIVE_COLUMN);
    let h_sg = sheet.input("h_sg", "Height of the stiffened girder", &stiffeners.depth);
    let alpha_fix = fixity_factor(sheet, stiffeners);
    let a_sg = sheet.property("A_sg", "Area of the effective column", area, IN2, EFFECTIVE_COLUMN);
    let z_sg = sheet.property("Z_sg", "Plastic modulus of the effective column", plastic_modulus, IN3, GEOMETRY);
    let k_sg = alpha_fix * modulus * i_sg / h_sg.pow(3.0);
    let k_sg = sheet.step("K_sg", "Stiffness of one girder", k_sg, KIP_PER_IN, sdssb("Eq. D.3-2"));
    Stiffened { height: h_sg, area: a_sg, inertia: i_sg, z: z_sg, k_sg, fixity: stiffeners.fixity.value }
}

/// The thicknesses of a girder's web and of one of its bearing stiffeners.
pub struct Plates<'s> {
    pub t_w: Value<'s>,
    pub t_s: Value<'s>,
}

/// The length of web in the effective column. It is unknown until the table says how the stiffeners are joined.
fn welded_strip<'s>(sheet: &'s Sheet, stiffeners: &Stiffeners, plates: Plates<'s>) -> Value<'s> {
    if !stiffeners.joint.is_given() {
        return sheet.unknown(stiffeners.joint.cell.gap(), IN);
    }
    let length = effective_web(sheet, stiffeners, plates);
    sheet.property("L_w", "Length of web in the effective column", length, IN, EFFECTIVE_COLUMN)
}

/// 6.3.2: the length of the group of stiffeners along the girder, plus 9 t_w beyond each outer face of the group.
pub fn effective_web<'s>(sheet: &'s Sheet, stiffeners: &Stiffeners, plates: Plates<'s>) -> Value<'s> {
    let around_one_pair = 18.0 * plates.t_w + plates.t_s;
    if stiffeners.pairs.value == Some(1.0) {
        return around_one_pair;
    }
    around_one_pair + sheet.input("s_s", "Distance between the centers of the outer pairs", &stiffeners.spread)
}

/// α_fix of Eq. D.3-2. A flange that is "held" is a fixed end of the effective column.
fn fixity_factor<'s>(sheet: &'s Sheet, stiffeners: &Stiffeners) -> Value<'s> {
    let cite = sdssb("D.3");
    match stiffeners.fixity.value {
        Some(Fixity::Both) => sheet.lookup("alpha_fix", "Fixity factor, both flanges held", 12.0, NONE, cite),
        Some(Fixity::One) => sheet.lookup("alpha_fix", "Fixity factor, one flange held", 3.0, NONE, cite),
        Some(Fixity::Neither) => sheet.lookup("alpha_fix", "Fixity factor, neither flange held", 0.0, NONE, cite),
        None => sheet.unknown(stiffeners.fixity.cell.gap(), NONE),
    }
}

/// The diagonals of one concentrically braced bay.
pub struct Diagonals<'s> {
    /// Two in an X or a V, and one in a bay with a single diagonal.
    pub count: usize,
    /// E A_b / L_b of one brace, or the tested stiffness of a buckling-restrained brace.
    pub axial_stiffness: Value<'s>,
    /// The angle of a brace to the horizontal.
    pub alpha: Value<'s>,
}

/// Eq. D.3-3: K_endf = 2 (E A_b / L_b) cos²α for an X or a V. A single diagonal gives half of that.
pub fn concentric_bay<'s>(sheet: &'s Sheet, diagonals: Diagonals<'s>) -> Value<'s> {
    let Diagonals { count, axial_stiffness, alpha } = diagonals;
    let all_diagonals = if count == 2 { 2.0 * axial_stiffness } else { axial_stiffness };
    let k_endf = all_diagonals * cos(alpha).squared();
    sheet.step("K_endf", "Stiffness of one braced bay", k_endf, KIP_PER_IN, sdssb("Eq. D.3-3"))
}

/// One eccentrically braced bay, in the symbols of Eq. D.3-4.
pub struct EccentricBay<'s> {
    /// E.
    pub modulus: Value<'s>,
    /// The spacing of the girders.
    pub l_s: Value<'s>,
    pub girder: Stiffened<'s>,
    pub brace: BraceGeometry<'s>,
    pub link: LinkSection<'s>,
}

#[derive(Clone, Copy)]
pub struct BraceGeometry<'s> {
    /// The angle of the brace to the horizontal.
    pub alpha: Value<'s>,
    /// The length of the brace.
    pub l_b: Value<'s>,
    /// The area of the brace. For a single angle it is the effective area of 3.2.5, as D.3(3) asks.
    pub a_b: Value<'s>,
}

pub struct LinkSection<'s> {
    /// The length of the link.
    pub e: Value<'s>,
    /// The area of the link.
    pub a_l: Value<'s>,
    /// The moment of inertia of the link.
    pub i_l: Value<'s>,
    /// The shear area of the link.
    pub a_sl: Value<'s>,
}

/// Eq. D.3-4. The link is at the middle of the bay.
pub fn eccentric_bay<'s>(sheet: &'s Sheet, bay: EccentricBay<'s>) -> Value<'s> {
    let EccentricBay { modulus, l_s, girder, brace, link } = bay;
    let BraceGeometry { alpha, l_b, a_b } = brace;
    let LinkSection { e, a_l, i_l, a_sl } = link;
    let h_sg = girder.height;
    // D.3 defines A_g only as a stiffened girder's area. It is read here as the area of the effective column, which is
    // the part of the girder that carries the vertical force of a brace.
    let a_g = girder.area;
    let a = sheet.step("a", "Length of beam on each side of the link", (l_s - e) / 2.0, IN, GEOMETRY);

    // The five terms of the denominator, in the equation's order.
    let brace_axial = l_b / (2.0 * a_b * cos(alpha).squared());
    let beam_axial = a / (2.0 * a_l);
    let link_flexure = e.squared() * h_sg.squared() / (12.0 * l_s * i_l);
    let link_shear = 1.3 * e * h_sg.squared() / (a * l_s * a_sl);
    let girder_axial = h_sg * tan(alpha).squared() / (2.0 * a_g);

    let k_endf = modulus / (brace_axial + beam_axial + link_flexure + link_shear + girder_axial);
    sheet.step("K_endf", "Stiffness of one braced bay", k_endf, KIP_PER_IN, sdssb("Eq. D.3-4"))
}

/// ΣK_endf of Eq. D.3-1 for one line, whose braced bays are alike.
pub fn braced_bays<'s>(sheet: &'s Sheet, bay_count: Value<'s>, k_endf: Value<'s>) -> Value<'s> {
    sheet.step("K_f", "Stiffness of all braced bays in one line", bay_count * k_endf, KIP_PER_IN, sdssb("Eq. D.3-1"))
}

/// The superstructure at one support.
#[derive(Clone, Copy)]
pub struct Superstructure<'s> {
    /// How many lines of cross frames the support has.
    pub lines: Value<'s>,
    /// ΣK_endf of one line.
    pub k_bays: Value<'s>,
    /// ΣK_sg of one line. The caller forms this sum, as the number of girders times K_sg.
    pub k_girders: Value<'s>,
    /// The height from the underside of the girders to the center of the deck.
    pub h_sup: Value<'s>,
}

/// The three springs of a support, and their stiffness in series.
#[derive(Clone, Copy)]
pub struct Series<'s> {
    pub k_sup: Value<'s>,
    pub k_bear: Value<'s>,
    pub k_sub: Value<'s>,
    pub k_trans: Value<'s>,
}

/// Eq. D.3-1, and then Eqs. D.2-1 to D.2-3.
pub fn series<'s>(sheet: &'s Sheet, support: &SupportRow, superstructure: Superstructure<'s>) -> Series<'s> {
    let Superstructure { lines, k_bays, k_girders, h_sup } = superstructure;
    // The sums of Eq. D.3-1 run over every line at the support. The lines are alike, so one line's sums are multiplied.
    let k_sup = lines * (k_bays + k_girders);
    let k_sup = sheet.step("K_sup", "Stiffness of the superstructure", k_sup, KIP_PER_IN, sdssb("Eq. D.3-1"));

    let h_bear = sheet.input("h_bear", "Height of the bearings", &support.springs.bearing_height);
    let h_sub = sheet.input("h_sub", "Height of the substructure", &support.springs.substructure_height);
    let alpha_bear = 1.0 + h_sup / (h_bear + h_sub);
    let alpha_bear =
        sheet.step("alpha_bear", "Stiffness factor for the bearings", alpha_bear, NONE, sdssb("Eq. D.2-2"));
    // The second bracket of Eq. D.2-3 is α_bear.
    let alpha_sub = (1.0 + h_bear / h_sub) * alpha_bear;
    let alpha_sub =
        sheet.step("alpha_sub", "Stiffness factor for the substructure", alpha_sub, NONE, sdssb("Eq. D.2-3"));

    let k_bear = sheet.input("K_bear", "Stiffness of the bearings", &support.springs.bearings);
    let k_sub = sheet.input("K_sub", "Stiffness of the substructure", &support.springs.substructure);
    let k_trans = 1.0 / (1.0 / k_sup + alpha_bear / k_bear + alpha_sub / k_sub);
    let k_trans = sheet.step("K_trans", "Stiffness of the support", k_trans, KIP_PER_IN, sdssb("Eq. D.2-1"));
    Series { k_sup, k_bear, k_sub, k_trans }
}
