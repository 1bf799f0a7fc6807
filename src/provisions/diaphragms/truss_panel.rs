//! Article 4.1, step 8: the flexibility of a panel of a deck truss, and the plates that give it a wanted one.

use super::panel::{Element, Panel};
use crate::calc::unit::{IN, IN_PER_KIP, KIP_PER_IN, KSI, NONE};
use crate::calc::{Sheet, Value, ceil};
use crate::documents::{aashto, diaphragms};
use crate::model::Device;
use crate::provisions::readings;

/// All of Eq. 40 and 41 but the device. `posts` is the area of a vertical.
fn around<'s>(sheet: &'s Sheet, panel: &Panel<'s>, posts: Value<'s>, equation: &'static str) -> Value<'s> {
    sheet.rely_on(readings::PANEL_FLEXIBILITY);
    let Panel { e, width: b, height: h, beam, arm, rise, .. } = *panel;
    let flexibility = b * arm.squared() / (12.0 * e * beam.inertia)
        + 2.0 * (rise.squared() + b.squared() / 4.0).pow(1.5) / (e * panel.brace_area * b.squared())
        + 2.0 * h * rise.squared() / (e * posts * b.squared())
        + b / (4.0 * e * beam.area);
    sheet.step("f_o", "Flexibility without the device", flexibility, IN_PER_KIP, diaphragms(equation))
}

pub fn stiffness<'s>(sheet: &'s Sheet, panel: &Panel<'s>, element: Element<'s>, posts: Value<'s>) -> Value<'s> {
    let Panel { e: modulus, width: b, height: h, size: e, run: a, .. } = *panel;
    let g = sheet.property("G", "Shear modulus", 0.385 * modulus, KSI, aashto("6.9.4.1.3"));
    let (flexibility, equation) = match element {
        Element::Link { shape, shear_area } if panel.device == Device::Ebf => {
            let bending = (a + e).squared() / 3.0 - (b.squared() - 2.0 * a.squared()) / 6.0;
            let all = h.squared() / (2.0 * modulus * shape.inertia * b) * bending
                + (a.squared() + h.squared()).pow(1.5) / (2.0 * modulus * panel.brace_area * a.squared())
                + h.pow(3.0) / (2.0 * modulus * posts * a.squared())
                + (b - e) / (4.0 * modulus * shape.area)
                + e * h.squared() / (2.0 * g * shear_area * a * b);
            (all, "Eq. 39")
        }
        Element::Link { shear_area, .. } => (around(sheet, panel, posts, "Eq. 40") + e / (shear_area * g), "Eq. 40"),
        Element::Plates { stiffness, .. } => (around(sheet, panel, posts, "Eq. 41") + 1.0 / stiffness, "Eq. 41"),
    };
    let flexibility = sheet.step("f", "Flexibility of the panel", flexibility, IN_PER_KIP, diaphragms(equation));
    sheet.step("K", "Its stiffness", 1.0 / flexibility, KIP_PER_IN, diaphragms("4.1(8)"))
}

/// The number, width and thickness of the plates that have a strength and give the panel a stiffness.
pub fn size_plates<'s>(
    sheet: &'s Sheet,
    panel: &Panel<'s>,
    [posts, f_y, width]: [Value<'s>; 3],
    [strength, stiffness]: [Value<'s>; 2],
) -> [Value<'s>; 3] {
    let (others, h) = (around(sheet, panel, posts, "Eq. 41"), panel.size);
    let left = sheet.provided(
        others.below(1.0 / stiffness),
        1.0 / stiffness - others,
        "the braces and beam alone are too flexible",
    );
    let f_t = sheet.step("f_T", "Flexibility left to the plates", left, IN_PER_KIP, diaphragms("Eq. 41"));
    let t = 3.0 * f_y * h.squared() / (2.0 * panel.e * strength * f_t);
    let t = sheet.step("t_T", "Thickness that gives both", t, IN, diaphragms("Eq. 16"));
    let t = sheet.provided(
        t.at_most(h / 4.0),
        t,
        "the plates would be too thick to bend, so stiffen the braces or lower the plates",
    );
    let all = sheet.step(
        "B_T",
        "Width of all the plates",
        4.0 * h * strength / (t.squared() * f_y),
        IN,
        diaphragms("Eq. 14"),
    );
    let exact = sheet.step("N_o", "Plates of the width tried", all / width, NONE, diaphragms("3(6)"));
    let exact = sheet.provided(exact.at_most(60.0), exact, "more than 60 plates would be needed, so make them higher");
    let n = sheet.step("N", "Number of plates", ceil(exact), NONE, diaphragms("3(6)"));
    [n, sheet.step("b_T", "Width of each", all / n, IN, diaphragms("3(6)")), t]
}
