//! Article 4.1, step 8: the flexibility of a panel of a deck truss, and the plates that give it a target stiffness.

use super::device::{PlateSizes, YieldingElement};
use super::panel::Panel;
use crate::calc::unit::{IN, IN_PER_KIP, KIP_PER_IN, KSI, NONE};
use crate::calc::{Cite, Sheet, Value, ceil};
use crate::documents::{aashto, diaphragms};
use crate::model::Device;
use crate::provisions::{Steel, readings};

const EBF: Cite = diaphragms("Eq. 39");
const SHEAR_LINK: Cite = diaphragms("Eq. 40");
const TADAS: Cite = diaphragms("Eq. 41");
const PLATES: Cite = diaphragms("3(6)");

/// The strength and stiffness that the truss wants of a panel.
#[derive(Clone, Copy)]
pub struct PanelTarget<T> {
    pub strength: T,
    pub stiffness: T,
}

/// A ductile panel between two posts, which are verticals or chords of the truss.
#[derive(Clone, Copy)]
pub struct PostedPanel<'s> {
    pub panel: Panel<'s>,
    pub post_area: Value<'s>,
}

impl<'s> PostedPanel<'s> {
    /// The terms of Eq. 40 and 41 for the beam, braces and posts.
    fn flexibility_without_device(&self, sheet: &'s Sheet, equation: Cite) -> Value<'s> {
        sheet.rely_on(readings::PANEL_FLEXIBILITY);
        let Panel { e, width: b, height: h, beam, brace_area, arm, rise, .. } = self.panel;
        let f_o = b * arm.squared() / (12.0 * e * beam.inertia)
            + 2.0 * (rise.squared() + b.squared() / 4.0).pow(1.5) / (e * brace_area * b.squared())
            + 2.0 * h * rise.squared() / (e * self.post_area * b.squared())
            + b / (4.0 * e * beam.area);
        sheet.step("f_o", "Flexibility of the panel without the device", f_o, IN_PER_KIP, equation)
    }

    /// Eq. 39 to 41.
    pub fn stiffness(&self, sheet: &'s Sheet, element: YieldingElement<'s>) -> Value<'s> {
        let Panel { e: modulus, width: b, height: h, device_size: e, run: a, brace_area, .. } = self.panel;
        let g = sheet.property("G", "Shear modulus", 0.385 * modulus, KSI, aashto("6.9.4.1.3"));
        let flexibility = |formula, cite| sheet.step("f", "Flexibility of the panel", formula, IN_PER_KIP, cite);
        let f = match element {
            YieldingElement::Link { section, shear_area } if self.panel.device == Device::Ebf => {
                let flexure = (a + e).squared() / 3.0 - (b.squared() - 2.0 * a.squared()) / 6.0;
                let f = h.squared() / (2.0 * modulus * section.inertia * b) * flexure
                    + (a.squared() + h.squared()).pow(1.5) / (2.0 * modulus * brace_area * a.squared())
                    + h.pow(3.0) / (2.0 * modulus * self.post_area * a.squared())
                    + (b - e) / (4.0 * modulus * section.area)
                    + e * h.squared() / (2.0 * g * shear_area * a * b);
                flexibility(f, EBF)
            }
            YieldingElement::Link { shear_area, .. } => {
                let f_o = self.flexibility_without_device(sheet, SHEAR_LINK);
                flexibility(f_o + e / (shear_area * g), SHEAR_LINK)
            }
            YieldingElement::Plates { stiffness: k_t, .. } => {
                let f_o = self.flexibility_without_device(sheet, TADAS);
                flexibility(f_o + 1.0 / k_t, TADAS)
            }
        };
        sheet.step("K", "Stiffness of the panel", 1.0 / f, KIP_PER_IN, diaphragms("4.1(8)"))
    }

    /// The plates that give the panel its target strength and stiffness. None is wider than `trial_width`.
    pub fn size_plates(
        &self,
        sheet: &'s Sheet,
        steel: Steel<'s>,
        trial_width: Value<'s>,
        target: PanelTarget<Value<'s>>,
    ) -> PlateSizes<'s> {
        let Panel { e, device_size: h, .. } = self.panel;
        let PanelTarget { strength, stiffness } = target;
        let f_o = self.flexibility_without_device(sheet, TADAS);
        let f_t = sheet.provided(
            f_o.below(1.0 / stiffness),
            1.0 / stiffness - f_o,
            "the braces and beam alone are too flexible",
        );
        let f_t = sheet.step("f_T", "Flexibility left to the plates", f_t, IN_PER_KIP, TADAS);

        let t = 3.0 * steel.f_y * h.squared() / (2.0 * e * strength * f_t);
        let t = sheet.step("t_T", "Plate thickness for the target strength and stiffness", t, IN, diaphragms("Eq. 16"));
        let too_thick = "the plates would be too thick to bend, so stiffen the braces or lower the plates";
        let t = sheet.provided(t.at_most(h / 4.0), t, too_thick);
        let total_width = 4.0 * h * strength / (t.squared() * steel.f_y);
        let total_width =
            sheet.step("B_T", "Base width of all the plates together", total_width, IN, diaphragms("Eq. 14"));

        let n_o = sheet.step("N_o", "Number of plates of the trial width", total_width / trial_width, NONE, PLATES);
        let n_o = sheet.provided(n_o.at_most(60.0), n_o, "more than 60 plates would be needed, so make them higher");
        let n = sheet.step("N", "Number of plates", ceil(n_o), NONE, PLATES);
        let base_width = sheet.step("b_T", "Base width of a plate", total_width / n, IN, PLATES);
        PlateSizes { count: n, base_width, thickness: t }
    }
}
