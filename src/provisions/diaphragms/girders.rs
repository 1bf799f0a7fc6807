//! Articles 2 and 3: the diaphragms of a slab-on-girder span.

use super::panel::{Element, Fitted, Panel};
use super::response::Span;
use crate::calc::unit::{IN, KIP, KIP_PER_IN};
use crate::calc::{Cite, Rule, Sheet, Value, cos, max, method, min, tan};
use crate::documents::{diaphragms, sdssb};
use crate::model::{Alignment, Device, DuctileDiaphragmRow, Project, WindBracing};
use crate::provisions::sdssb::girders::stiffness::Stiffened;
use crate::provisions::{questions, readings};

const CONDITIONS: Cite = diaphragms("2");
const STRAIGHT: Rule = Rule::new("diaphragm-straight", "Straight bridge", CONDITIONS);
const WELDED: Rule = Rule::new("diaphragm-welded", "Welded connections", CONDITIONS);
const WIND: Rule = Rule::new("diaphragm-wind-bracing", "No wind bracing that bypasses it", CONDITIONS);
const STRENGTH: Rule = Rule::new("device-strength", "Strength of the device", diaphragms("3(3)"));
const LEAN: Rule = Rule::new("girder-drift", "Drift that the girders allow", diaphragms("3(8)"));
pub const SUBSTRUCTURE: Rule = Rule::new("device-substructure", "Substructure stays elastic", diaphragms("3(4)"));

pub fn straight(sheet: &Sheet, project: &Project) {
    let straight = project.alignment.needed().map(|alignment| alignment == Alignment::Straight);
    sheet.check(STRAIGHT).requires(straight, "It is straight.", "The procedure is for straight bridges.");
}

/// `is_bolted` says that a gusset of its braces is.
pub fn conditions(sheet: &Sheet, row: &DuctileDiaphragmRow, is_bolted: bool) {
    let welded = if is_bolted { Ok(false) } else { row.welded.needed() };
    sheet.check(WELDED).requires(welded, "Every connection is welded.", "A connection is bolted.");
    match row.wind_bracing.needed() {
        Ok(WindBracing::Ductile) => sheet.ask(questions::DUCTILE_WIND_PANEL),
        other => sheet.check(WIND).requires(
            other.map(|bracing| bracing == WindBracing::None),
            "There is none.",
            "It would carry force past the diaphragms.",
        ),
    }
    sheet.ask(questions::DECK_TRANSFER);
}

/// The girders at one end, and the diaphragms between them.
#[derive(Clone, Copy)]
pub struct End<'s> {
    pub girders: Value<'s>,
    pub count: Value<'s>,
    pub girder: Stiffened<'s>,
    pub f_y: Value<'s>,
}

impl<'s> End<'s> {
    /// `girder` has the stiffness of SDSSB, which Eq. 3 and 4 repeat.
    pub fn new(sheet: &'s Sheet, row: &DuctileDiaphragmRow, girder: Stiffened<'s>, [e, f_y]: [Value<'s>; 2]) -> Self {
        let (formula, cite) = match girder.fixed_ends {
            Some(2.0) => (12.0 * e * girder.inertia / girder.height.pow(3.0), "Eq. 3"),
            Some(1.0) => (3.0 * e * girder.inertia / girder.height.pow(3.0), "Eq. 4"),
            Some(_) => (sheet.constant(0.0, KIP_PER_IN), "3(7)"),
            None => (girder.k_sg, "3(7)"),
        };
        Self {
            girders: sheet.input("n_g", "Girders", &row.girders),
            count: sheet.input("n_d", "Diaphragms at one end", &row.count),
            girder: Stiffened {
                k_sg: sheet.step("K_g", "Stiffness of one girder", formula, KIP_PER_IN, diaphragms(cite)),
                ..girder
            },
            f_y,
        }
    }

    /// The force in one girder at a drift, which is no more than its hinges allow at this stress.
    pub fn resistance(&self, drift: Value<'s>, stress: Value<'s>) -> Value<'s> {
        let (Stiffened { k_sg, z, height, fixed_ends, .. }, sheet) = (self.girder, drift.sheet());
        match fixed_ends {
            Some(0.0) => sheet.constant(0.0, KIP),
            Some(2.0) => min(k_sg * drift, 2.0 * stress * z / height),
            _ => min(k_sg * drift, stress * z / height),
        }
    }
}

/// Eq. 5 to 7.
fn stiffness<'s>(sheet: &'s Sheet, panel: &Panel<'s>, element: Element<'s>, a_g: Value<'s>) -> Value<'s> {
    let Panel { e, width, height, size, beam, arm, run, alpha, .. } = *panel;
    let braces = panel.length / (2.0 * panel.brace_area * cos(alpha).squared());
    let posts = height * tan(alpha).squared() / (2.0 * a_g);
    let standing =
        |device| braces + width / (4.0 * beam.area) + device + width * arm.squared() / (12.0 * beam.inertia) + posts;
    let (flexibility, equation) = match element {
        Element::Link { shape, shear_area } if panel.device == Device::Ebf => {
            let bending = size.squared() * height.squared() / (12.0 * width * shape.inertia);
            let shear = 1.3 * size * height.squared() / (run * width * shear_area);
            (braces + run / (2.0 * shape.area) + bending + shear + posts, "Eq. 6")
        }
        Element::Link { shape, shear_area } => {
            (standing(size.pow(3.0) / (3.0 * shape.inertia) + 2.6 * size / shear_area), "Eq. 5")
        }
        Element::Plates { stiffness, .. } => (standing(e / stiffness), "Eq. 7"),
    };
    sheet.step("K_DD", "Stiffness of one diaphragm", e / flexibility, KIP_PER_IN, diaphragms(equation))
}

#[derive(Clone, Copy)]
pub struct Demands<'s> {
    pub period: Value<'s>,
    pub stiffness: Value<'s>,
    pub v_d: Value<'s>,
    pub drift: Value<'s>,
    /// The strength that would meet both `v_d` and the ductility capacity.
    pub required: Value<'s>,
}

/// Steps 7, 1, 2 and 3 for a device, and the drift that follows.
pub fn demands<'s>(
    sheet: &'s Sheet,
    (panel, fitted): (&Panel<'s>, &Fitted<'s>),
    end: &End<'s>,
    span: &Span<'s>,
) -> Demands<'s> {
    sheet.heading("Step 7: stiffness");
    sheet.rely_on(readings::PANEL_HEIGHT);
    let (step, k_g) = (diaphragms("3(3)"), end.girder.k_sg);
    let k_dd = stiffness(sheet, panel, fitted.element, end.girder.area);
    let (own, girders) = (end.count * k_dd, end.girders * k_g);
    let k_ends =
        sheet.step("K_ends", "Both ends of the span", 2.0 * own + 2.0 * girders, KIP_PER_IN, diaphragms("Eq. 2"));
    let k_ded = sheet.step("K_DED", "One end", k_ends / 2.0, KIP_PER_IN, diaphragms("3(7)"));
    if sheet.decide(
        own.at_least(5.0 * girders),
        "Much stiffer than the girders",
        "Less than five times the girders",
        step,
    ) == Some(false)
    {
        sheet
            .warn(step, "The diaphragms should be 5 to 10 times as stiff as the girders with their stiffeners.".into());
    }
    sheet.heading("Steps 1 to 3: the force on a device");
    let response = span.respond(sheet, k_ded, [diaphragms("3(1)"), diaphragms("3(2)")]);
    sheet.rely_on(readings::DEVICE_FORCE);
    let target = sheet.step("delta_t", "Drift at the target ductility", span.mu * response.v_inel / k_ded, IN, step);
    let v_g = sheet.step("V_g", "Resistance of one girder there", end.resistance(target, end.f_y), KIP, step);
    let v_d = max(response.v_inel - end.girders * v_g, 0.0) / end.count;
    let v_d = sheet.step("V_d", "Design force of one device", v_d, KIP, diaphragms("Eq. 8"));
    let shear = match panel.device {
        Device::Ebf => {
            sheet.step("V_l", "Shear in its link", panel.height / panel.width * v_d, KIP, diaphragms("Eq. 10"))
        }
        _ => v_d,
    };
    sheet.check(STRENGTH).at_most(shear, fitted.shear);
    sheet.heading("Step 8: drift");
    let drift = response.drift(sheet, end.count * fitted.strength, &[], LEAN.cite);
    let required = sheet.step(
        "V_req",
        "Strength for that force and for the ductility",
        max(v_d, k_dd * drift / min(span.mu, 4.0)),
        KIP,
        sdssb("2.5"),
    );
    sheet
        .check(LEAN)
        .at_most(drift, sheet.step("delta_g", "2% of the girder's height", 0.02 * end.girder.height, IN, LEAN.cite));
    Demands { period: response.period, stiffness: k_dd, v_d, drift, required }
}

/// Step 4: the substructure resists every panel at its overstrength `v_o`, with the girders at their `drift`.
pub fn substructure<'s>(
    sheet: &'s Sheet,
    row: &DuctileDiaphragmRow,
    end: &End<'s>,
    [v_o, drift, f_ye]: [Value<'s>; 3],
) {
    let girder = end.resistance(drift, 1.5 * f_ye);
    let girder = sheet.step("V_go", "Force in one girder at the drift", girder, KIP, method("Statics"));
    let whole = end.count * v_o + end.girders * girder;
    let whole = sheet.step("V_oe", "Force on the substructure", whole, KIP, SUBSTRUCTURE.cite);
    sheet.check(SUBSTRUCTURE).at_most(whole, sheet.input("V_sub", "Its strength", &row.v_sub));
    sheet.ask_about(questions::DEVICE_LOAD_PATH, whole);
}

/// The greatest reaction of a girder beside a panel at its overstrength.
pub fn overturning<'s>(sheet: &'s Sheet, panel: &Panel<'s>, reaction: Value<'s>, v_o: Value<'s>) -> Value<'s> {
    let reaction = reaction + v_o * panel.height / panel.width;
    sheet.step("R_o", "With the overturning of one panel", reaction, KIP, method("Statics"))
}
