//! A ductile panel: its geometry, and by steps 5, 6 and 8 of article 3 the strength and reach of its device.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN, KIP_PER_IN, NONE, RAD};
use crate::calc::{Cite, Gap, Rule, Sheet, Value, atan, method, sqrt};
use crate::documents::diaphragms;
use crate::model::{Device, Number, PanelColumns};
use crate::provisions::{Bar, Steel, questions, readings};

const LINKS: Cite = diaphragms("3(5)");
const PLATES: Cite = diaphragms("3(6)");
const DRIFT: Cite = diaphragms("3(8)");
const LENGTH: Rule = Rule::new("device-length", "Link short enough to yield in shear", LINKS);
const ROTATION: Rule = Rule::new("device-drift", "Drift that the link allows", DRIFT);

/// An I, as a beam or a link.
#[derive(Clone, Copy)]
pub struct Shape<'s> {
    pub d: Value<'s>,
    pub b_f: Value<'s>,
    pub t_f: Value<'s>,
    pub t_w: Value<'s>,
    pub area: Value<'s>,
    pub inertia: Value<'s>,
    pub f_y: Value<'s>,
}

impl<'s> Shape<'s> {
    pub fn of(Bar { section, steel, .. }: &Bar<'s>) -> Self {
        let crate::catalog::Section { d, b_f, t_f, t_w, a_g: area, i_x: inertia, .. } = *section;
        Self { d, b_f, t_f, t_w, area, inertia, f_y: steel.f_y }
    }

    pub fn unknown(sheet: &'s Sheet, gap: &Gap) -> Self {
        use crate::calc::unit::{IN4, KSI};
        let [size, area, inertia, f_y] = [IN, IN2, IN4, KSI].map(|unit| sheet.unknown(gap.clone(), unit));
        Self { d: size, b_f: size, t_f: size, t_w: size, area, inertia, f_y }
    }
}

#[derive(Clone, Copy)]
pub struct Panel<'s> {
    pub device: Device,
    pub e: Value<'s>,
    pub width: Value<'s>,
    pub height: Value<'s>,
    /// The length of a link, or the height of the plates.
    pub size: Value<'s>,
    pub beam: Shape<'s>,
    pub brace_area: Value<'s>,
    /// From the beam's axis to the top of a device that stands on it.
    pub arm: Value<'s>,
    pub run: Value<'s>,
    pub rise: Value<'s>,
    pub length: Value<'s>,
    pub alpha: Value<'s>,
}

impl<'s> Panel<'s> {
    pub fn new(
        sheet: &'s Sheet,
        device: Device,
        [e, width, height, size]: [Value<'s>; 4],
        (beam, brace_area): (Shape<'s>, Value<'s>),
    ) -> Self {
        let length = |name, label, formula| sheet.property(name, label, formula, IN, method("Geometry"));
        let arm = length("h_a", "From the beam's axis to the braces", size + beam.d / 2.0);
        let (run, rise) = if device == Device::Ebf {
            let outside = sheet.provided(size.below(width), width - size, "the link is as long as its panel");
            (length("a", "Beam on each side of the link", outside / 2.0), height)
        } else {
            let rise = sheet.provided(arm.below(height), height - arm, "the device is as tall as its panel");
            (width / 2.0, length("h_b", "Rise of a brace", rise))
        };
        let alpha = sheet.property("alpha", "Its slope", atan(rise / run), RAD, method("Geometry"));
        let length = length("l_b", "Length of a brace", sqrt(run.squared() + rise.squared()));
        Self { device, e, width, height, size, beam, brace_area, arm, run, rise, length, alpha }
    }

    /// The force along the beam that goes with a shear in the device.
    pub fn lateral(&self, shear: Value<'s>) -> Value<'s> {
        if self.device == Device::Ebf { shear * self.width / self.height } else { shear }
    }
}

/// A size as it is given, or the paper's `trial` for a device that is still to be sized.
fn or_trial<'s>(
    sheet: &'s Sheet,
    row: &PanelColumns,
    (name, label): (&'static str, &'static str),
    cell: &Number,
    trial: Value<'s>,
) -> Value<'s> {
    if cell.is_given() || row.is_given() {
        return sheet.input(name, label, cell);
    }
    let cite = if *row.device == Device::Tadas { PLATES } else { LINKS };
    sheet.step(name, format!("{label}, as the paper suggests"), trial, IN, cite)
}

/// The height of the plates, or the length of a link, which the cell `link` may give.
pub fn size<'s>(sheet: &'s Sheet, row: &PanelColumns, link: &Number, [width, height]: [Value<'s>; 2]) -> Value<'s> {
    match *row.device {
        Device::Ebf => or_trial(sheet, row, ("e", "Length of the link"), link, width / 10.0),
        Device::ShearPanel => or_trial(sheet, row, ("e", "Height of the link"), link, height / 8.0),
        Device::Tadas => or_trial(sheet, row, ("h_T", "Height of the plates"), &row.h_t, height / 10.0),
    }
}

pub fn plate_width<'s>(sheet: &'s Sheet, row: &PanelColumns, name: &'static str, panel: &Panel<'s>) -> Value<'s> {
    or_trial(sheet, row, (name, "Width of their base"), &row.b_t, 0.8 * panel.size)
}

/// What yields.
#[derive(Clone, Copy)]
pub enum Element<'s> {
    Link { shape: Shape<'s>, shear_area: Value<'s> },
    Plates { stiffness: Value<'s>, steel: Steel<'s> },
}

#[derive(Clone, Copy)]
pub struct Fitted<'s> {
    pub element: Element<'s>,
    /// The lateral force at which the panel yields.
    pub strength: Value<'s>,
    /// Its plastic shear, or the plates' strength.
    pub shear: Value<'s>,
    /// It is a link that yields in shear, or it is plates.
    pub is_short: bool,
}

pub fn link<'s>(sheet: &'s Sheet, panel: &Panel<'s>, shape: Shape<'s>) -> Fitted<'s> {
    let Shape { d, b_f, t_f, t_w, f_y, .. } = shape;
    let shear = sheet.step("V_p", "Plastic shear of the link", 0.58 * f_y * t_w * d, KIP, diaphragms("Eq. 11"));
    let moment = t_f * b_f * f_y * (d - t_f);
    let moment = sheet.step("M_star_p", "Plastic moment of its flanges", moment, KIP_IN, diaphragms("Eq. 12"));
    let (label, longest) = match panel.device {
        Device::Ebf => ("Greatest length", 1.6 * moment / shear),
        _ => ("Greatest height, in single curvature", 1.6 * moment / shear / 2.0),
    };
    let longest = sheet.step("e_max", label, longest, IN, diaphragms("Eq. 13"));
    sheet.check(LENGTH).at_most(panel.size, longest);
    sheet.rely_on(readings::SHEAR_AREA);
    let shear_area = sheet.property("A_sl", "Its area in shear", d * t_w, IN2, method("Geometry"));
    Fitted {
        element: Element::Link { shape, shear_area },
        strength: sheet.step("V_n", "Lateral strength of the panel", panel.lateral(shear), KIP, LINKS),
        shear,
        is_short: panel.size.at_most(longest).holds() != Some(false),
    }
}

pub fn plates<'s>(sheet: &'s Sheet, panel: &Panel<'s>, [n, b, t]: [Value<'s>; 3], steel: Steel<'s>) -> Fitted<'s> {
    let h = panel.size;
    let strength = sheet.step(
        "V_T",
        "Strength of the plates",
        n * b * t.squared() * steel.f_y / (4.0 * h),
        KIP,
        diaphragms("Eq. 14"),
    );
    let stiffness = n * panel.e * b * t.pow(3.0) / (6.0 * h.pow(3.0));
    let stiffness = sheet.step("K_T", "Their stiffness", stiffness, KIP_PER_IN, diaphragms("Eq. 15"));
    let aspect = sheet.step("r_T", "Their height over their width", h / b, NONE, PLATES);
    if [aspect.below(1.0), aspect.above(1.5)].iter().any(|outside| outside.holds() == Some(true)) {
        sheet.warn(PLATES, "Plates dissipate energy best if they are 1 to 1.5 times as high as they are wide.".into());
    }
    Fitted { element: Element::Plates { stiffness, steel }, strength, shear: strength, is_short: true }
}

impl<'s> Fitted<'s> {
    /// Holds the panel's drift to what the device allows. Returns the device's rotation, elastic part and all.
    pub fn drift(&self, sheet: &'s Sheet, panel: &Panel<'s>, drift: Value<'s>) -> Value<'s> {
        let Panel { e, width, height, size, beam, arm, .. } = *panel;
        let rotation = if panel.device == Device::Ebf { drift * width / (size * height) } else { drift / size };
        let rotation =
            sheet.step("gamma", "Rotation of the device, if it took all the drift", rotation, RAD, method("Geometry"));
        sheet.ask_about(questions::PROVEN_DEVICE, rotation);
        let gamma = sheet.lookup("gamma_max", "Limit on a link's rotation", 0.08, RAD, DRIFT);
        let limit = match panel.device {
            Device::Tadas => return rotation,
            Device::Ebf => {
                sheet.step("delta_l", "Drift at that limit", size * height / width * gamma, IN, diaphragms("Eq. 18"))
            }
            Device::ShearPanel => {
                sheet.step("delta_lo", "Drift at that limit", size * gamma, IN, diaphragms("Eq. 17"));
                let turning = self.strength * width * arm / (12.0 * e * beam.inertia);
                sheet.step(
                    "delta_l",
                    "The same, with the turning of the beam",
                    size * (gamma + turning),
                    IN,
                    diaphragms("Eq. 19"),
                )
            }
        };
        sheet.check(ROTATION).at_most(drift, limit);
        rotation
    }
}
