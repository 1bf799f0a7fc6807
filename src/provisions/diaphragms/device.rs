//! Steps 5, 6 and 8 of article 3: the strength of a link or of triangular plates, and the drift that they allow.

use super::panel::{ISection, Panel};
use crate::calc::unit::{IN, IN2, KIP, KIP_IN, KIP_PER_IN, NONE, RAD};
use crate::calc::{Cite, Rule, Sheet, Value, method};
use crate::documents::diaphragms;
use crate::model::Device;
use crate::provisions::{Steel, questions, readings};

const LINKS: Cite = diaphragms("3(5)");
const PLATES: Cite = diaphragms("3(6)");
const DRIFT: Cite = diaphragms("3(8)");
const LENGTH: Rule = Rule::new("device-length", "Link short enough to yield in shear", LINKS);
const ROTATION: Rule = Rule::new("device-drift", "Drift that the link allows", DRIFT);

/// The part of a panel that yields.
#[derive(Clone, Copy)]
pub enum YieldingElement<'s> {
    Link { section: ISection<'s>, shear_area: Value<'s> },
    Plates { stiffness: Value<'s>, steel: Steel<'s> },
}

/// The triangular plates of a TADAS. Their height is the panel's `device_size`.
#[derive(Clone, Copy)]
pub struct PlateSizes<'s> {
    pub count: Value<'s>,
    pub base_width: Value<'s>,
    pub thickness: Value<'s>,
}

/// A device in its panel.
#[derive(Clone, Copy)]
pub struct FittedDevice<'s> {
    pub element: YieldingElement<'s>,
    /// The lateral force at which the panel yields.
    pub lateral_strength: Value<'s>,
    /// The plastic shear of a link, or the strength of the plates.
    pub shear_strength: Value<'s>,
    /// The device is a link that is too long to yield in shear.
    pub is_too_long: bool,
}

impl<'s> FittedDevice<'s> {
    /// Step 5.
    pub fn link(sheet: &'s Sheet, panel: &Panel<'s>, section: ISection<'s>) -> Self {
        let ISection { d, b_f, t_f, t_w, f_y, .. } = section;
        let v_p = sheet.step("V_p", "Plastic shear of the link", 0.58 * f_y * t_w * d, KIP, diaphragms("Eq. 11"));
        let m_p = t_f * b_f * f_y * (d - t_f);
        let m_p = sheet.step("M_star_p", "Plastic moment of the link's flanges", m_p, KIP_IN, diaphragms("Eq. 12"));
        let limit = |label, formula| sheet.step("e_max", label, formula, IN, diaphragms("Eq. 13"));
        let e_max = if panel.device == Device::Ebf {
            limit("Greatest length of the link", 1.6 * m_p / v_p)
        } else {
            limit("Greatest height of the link, in single curvature", 1.6 * m_p / v_p / 2.0)
        };
        sheet.check(LENGTH).at_most(panel.device_size, e_max);
        sheet.rely_on(readings::SHEAR_AREA);
        let shear_area = sheet.property("A_sl", "Shear area of the link", d * t_w, IN2, method("Geometry"));
        Self {
            element: YieldingElement::Link { section, shear_area },
            lateral_strength: sheet.step("V_n", "Lateral strength of the panel", panel.lateral_force(v_p), KIP, LINKS),
            shear_strength: v_p,
            is_too_long: panel.device_size.at_most(e_max).holds() == Some(false),
        }
    }

    /// Step 6.
    pub fn plates(sheet: &'s Sheet, panel: &Panel<'s>, sizes: PlateSizes<'s>, steel: Steel<'s>) -> Self {
        let PlateSizes { count: n, base_width: b, thickness: t } = sizes;
        let h = panel.device_size;
        let v_t = n * b * t.squared() * steel.f_y / (4.0 * h);
        let v_t = sheet.step("V_T", "Strength of the plates", v_t, KIP, diaphragms("Eq. 14"));
        let k_t = n * panel.e * b * t.pow(3.0) / (6.0 * h.pow(3.0));
        let k_t = sheet.step("K_T", "Stiffness of the plates", k_t, KIP_PER_IN, diaphragms("Eq. 15"));
        let aspect = sheet.step("r_T", "Height of a plate over its base width", h / b, NONE, PLATES);
        if aspect.below(1.0).holds() == Some(true) || aspect.above(1.5).holds() == Some(true) {
            sheet.warn(
                PLATES,
                "Plates dissipate energy best if they are 1 to 1.5 times as high as they are wide.".into(),
            );
        }
        Self {
            element: YieldingElement::Plates { stiffness: k_t, steel },
            lateral_strength: v_t,
            shear_strength: v_t,
            is_too_long: false,
        }
    }

    /// Step 8: holds the panel's drift to what a link allows. Returns the device's rotation, with its elastic part.
    pub fn check_drift(&self, sheet: &'s Sheet, panel: &Panel<'s>, drift: Value<'s>) -> Value<'s> {
        let Panel { e, width, height, device_size, beam, arm, .. } = *panel;
        let gamma =
            if panel.device == Device::Ebf { drift * width / (device_size * height) } else { drift / device_size };
        let gamma =
            sheet.step("gamma", "Rotation of the device, if it took all the drift", gamma, RAD, method("Geometry"));
        sheet.ask_about(questions::PROVEN_DEVICE, gamma);

        let gamma_max = sheet.lookup("gamma_max", "Limit on a link's rotation", 0.08, RAD, DRIFT);
        let limit = |name, label, formula, equation| sheet.step(name, label, formula, IN, diaphragms(equation));
        match panel.device {
            Device::Ebf => {
                let delta_l = device_size * height / width * gamma_max;
                let delta_l = limit("delta_l", "Drift at the link's limit on rotation", delta_l, "Eq. 18");
                sheet.check(ROTATION).at_most(drift, delta_l);
            }
            Device::ShearPanel => {
                limit("delta_lo", "Drift at the link's limit on rotation", device_size * gamma_max, "Eq. 17");
                let beam_rotation = self.lateral_strength * width * arm / (12.0 * e * beam.inertia);
                let delta_l = device_size * (gamma_max + beam_rotation);
                let delta_l = limit("delta_l", "Limit on drift, with the rotation of the beam", delta_l, "Eq. 19");
                sheet.check(ROTATION).at_most(drift, delta_l);
            }
            // The paper sets no limit on the rotation of plates.
            Device::Tadas => {}
        }
        gamma
    }
}
