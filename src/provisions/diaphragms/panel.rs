//! The geometry of a ductile panel: two braces, a bottom beam, and the device between them.

use crate::calc::unit::{IN, IN2, IN4, KSI, RAD};
use crate::calc::{Caption, Cite, Gap, Sheet, StepName, Value, atan, method, sqrt};
use crate::documents::diaphragms;
use crate::model::{Device, Number, PanelColumns};
use crate::provisions::Bar;

const GEOMETRY: Cite = method("Geometry");

/// The length of a link, or the height of an upright link.
pub const E: StepName = StepName::new("e");
/// The height of the triangular plates.
pub const H_T: StepName = StepName::new("h_T");
/// The height from the beam's axis to the braces.
pub const H_A: StepName = StepName::new("h_a");

/// An I-section, as a beam or a link.
#[derive(Clone, Copy)]
pub struct ISection<'s> {
    pub d: Value<'s>,
    pub b_f: Value<'s>,
    pub t_f: Value<'s>,
    pub t_w: Value<'s>,
    pub area: Value<'s>,
    pub inertia: Value<'s>,
    pub f_y: Value<'s>,
}

impl<'s> ISection<'s> {
    pub fn of(bar: &Bar<'s>) -> Self {
        let section = &bar.section;
        Self {
            d: section.d,
            b_f: section.b_f,
            t_f: section.t_f,
            t_w: section.t_w,
            area: section.a_g,
            inertia: section.i_x,
            f_y: bar.steel.f_y,
        }
    }

    pub fn unknown(sheet: &'s Sheet, gap: &Gap) -> Self {
        let unknown = |unit| sheet.unknown(gap.clone(), unit);
        let size = unknown(IN);
        Self { d: size, b_f: size, t_f: size, t_w: size, area: unknown(IN2), inertia: unknown(IN4), f_y: unknown(KSI) }
    }
}

/// The rectangle that a panel fills.
#[derive(Clone, Copy)]
pub struct Opening<'s> {
    pub width: Value<'s>,
    pub height: Value<'s>,
}

/// What a panel is built from.
pub struct PanelParts<'s> {
    pub device: Device,
    /// The length of a link, or the height of the plates.
    pub device_size: Value<'s>,
    pub beam: ISection<'s>,
    pub brace_area: Value<'s>,
    /// The modulus of elasticity.
    pub e: Value<'s>,
}

#[derive(Clone, Copy)]
pub struct Panel<'s> {
    pub device: Device,
    /// The modulus of elasticity.
    pub e: Value<'s>,
    pub width: Value<'s>,
    pub height: Value<'s>,
    /// The length of a link, or the height of the plates.
    pub device_size: Value<'s>,
    pub beam: ISection<'s>,
    pub brace_area: Value<'s>,
    /// The height from the beam's axis to the top of a device that stands on the beam.
    pub arm: Value<'s>,
    /// The horizontal projection of a brace.
    pub run: Value<'s>,
    /// The vertical projection of a brace.
    pub rise: Value<'s>,
    pub brace_length: Value<'s>,
    /// The angle of a brace to the horizontal.
    pub alpha: Value<'s>,
}

impl<'s> Panel<'s> {
    pub fn new(sheet: &'s Sheet, opening: Opening<'s>, parts: PanelParts<'s>) -> Self {
        let Opening { width, height } = opening;
        let PanelParts { device, device_size, beam, brace_area, e } = parts;
        let length = |name, label, formula| sheet.property(name, label, formula, IN, GEOMETRY);
        let arm = length(H_A.symbol(), "Height from the beam's axis to the braces", device_size + beam.d / 2.0);
        let run;
        let rise;
        if device == Device::Ebf {
            let outside =
                sheet.provided(device_size.below(width), width - device_size, "the link is as long as its panel");
            run = length("a", "Length of beam on each side of the link", outside / 2.0);
            rise = height;
        } else {
            let above = sheet.provided(arm.below(height), height - arm, "the device is as tall as its panel");
            run = width / 2.0;
            rise = length("h_b", "Rise of a brace", above);
        }
        let alpha = sheet.property("alpha", "Angle of a brace to the horizontal", atan(rise / run), RAD, GEOMETRY);
        let brace_length = length("l_b", "Length of a brace", sqrt(run.squared() + rise.squared()));
        Self { device, e, width, height, device_size, beam, brace_area, arm, run, rise, brace_length, alpha }
    }

    /// The lateral force on the panel that goes with a shear in the device.
    pub fn lateral_force(&self, device_shear: Value<'s>) -> Value<'s> {
        if self.device == Device::Ebf { device_shear * self.width / self.height } else { device_shear }
    }

    /// The vertical force at each side of the panel that resists the overturning of a lateral force.
    pub fn overturning_force(&self, lateral_force: Value<'s>) -> Value<'s> {
        lateral_force * self.height / self.width
    }
}

/// A size as the `cell` gives it, or the paper's suggestion for a device that is still to be sized.
fn given_or_suggested<'s>(
    sheet: &'s Sheet,
    row: &PanelColumns,
    caption: Caption,
    cell: &Number,
    suggested: Value<'s>,
) -> Value<'s> {
    if cell.is_given() || row.is_given() {
        return sheet.input(caption.name, caption.label, cell);
    }
    let cite = if *row.device == Device::Tadas { diaphragms("3(6)") } else { diaphragms("3(5)") };
    sheet.step(caption.name, format!("{}, as the paper suggests", caption.label), suggested, IN, cite)
}

/// The height of the plates, or the length of a link, which the cell `link_length` may give.
pub fn device_size<'s>(sheet: &'s Sheet, row: &PanelColumns, link_length: &Number, opening: Opening<'s>) -> Value<'s> {
    let size = |name: StepName, label, cell, suggested| {
        given_or_suggested(sheet, row, Caption { name: name.symbol(), label }, cell, suggested)
    };
    match *row.device {
        Device::Ebf => size(E, "Length of the link", link_length, opening.width / 10.0),
        Device::ShearPanel => size(E, "Height of the link", link_length, opening.height / 8.0),
        Device::Tadas => size(H_T, "Height of the plates", &row.h_t, opening.height / 10.0),
    }
}

/// The width of a triangular plate at its base, as the step `name`.
pub fn plate_width<'s>(sheet: &'s Sheet, row: &PanelColumns, name: &'static str, panel: &Panel<'s>) -> Value<'s> {
    let caption = Caption { name, label: "Base width of a plate" };
    given_or_suggested(sheet, row, caption, &row.b_t, 0.8 * panel.device_size)
}
