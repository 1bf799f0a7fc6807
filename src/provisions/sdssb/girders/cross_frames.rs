//! Article 6.3: the conditions on ductile end cross frames, their members and the girders between them.

use super::stiffness::Stiffened;
use crate::calc::unit::{IN, KIP, KIP_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, number};
use crate::catalog::{Profile, Section};
use crate::documents::sdssb;
use crate::model::{Alignment, Fixity, Layout, Project};
use crate::provisions::sdssb::displacements;
use crate::provisions::{questions, readings};

const GENERAL: Cite = sdssb("6.3.1");
const CONDITIONS: Rule = Rule::new("cross-frame-conditions", "Conditions of use", GENERAL);
const LAYOUT: Rule = Rule::new("cross-frame-layout", "Arrangement of braces", sdssb("6.3.4.1"));
const GIRDERS: Rule = Rule::new("girder-flexure", "Stiffened girders stay elastic", GENERAL);

/// 6.3.1 only prefers its conditions, so each that is not met is a warning. The frame's statics rest on them too, so
/// the engineer is also asked to accept the frame.
pub fn conditions(sheet: &Sheet, project: &Project) {
    let unmet = unmet_conditions(project);
    for why in &unmet {
        sheet.warn(GENERAL, format!("Ductile end cross frames should not be used, since {why}."));
    }
    let blank_cells = [
        project.pga.needed().err(),
        project.skew.needed().err(),
        project.alignment.needed().err(),
        project.equal_spacing.needed().err(),
    ];
    if let Some(unknown) = sheet.unknown_for_all(blank_cells.into_iter().flatten()) {
        sheet.check(CONDITIONS).blocked_by(unknown);
    } else if unmet.is_empty() {
        let finding = "The shaking is under 0.4 g and the skew under 10°. The girders are straight and equally spaced.";
        sheet.check(CONDITIONS).finds(true, finding);
    } else {
        sheet.ask(questions::UNMET_CONDITIONS);
    }
}

fn unmet_conditions(project: &Project) -> Vec<String> {
    let mut unmet = Vec::new();
    if let Some(pga) = project.pga.value
        && pga >= 0.4
    {
        unmet.push(format!("the peak ground acceleration is {} g, not under 0.4 g", number::exact(pga, 3)));
    }
    // A skew that is typed as 10° must not slip under the limit by being converted to radians.
    let ten_degrees = 10_f64.to_radians() * (1.0 - 1e-10);
    if let Some(skew) = project.skew.value
        && skew >= ten_degrees
    {
        unmet.push(format!("the skew is {:.1}°, not under 10°", skew.to_degrees()));
    }
    if project.alignment.value == Some(Alignment::Curved) {
        unmet.push("the girders are curved".into());
    }
    if project.equal_spacing.value == Some(false) {
        unmet.push("the girders are not equally spaced".into());
    }
    unmet
}

pub fn layout(sheet: &Sheet, layout: Layout) {
    let permitted = matches!(layout, Layout::X | Layout::InvertedV);
    sheet.check(LAYOUT).requires(
        Ok(permitted),
        "The braces form an X or an inverted V.",
        "The braces must form an X or an inverted V.",
    );
}

/// Checks the shape of a brace (6.3.4.3) or a top chord (6.3.4.4).
pub fn angles(sheet: &Sheet, section: &Section<'_>, article: Cite) {
    let permitted = matches!(section.profile, Profile::Angle { .. } | Profile::DoubleAngle { .. });
    let check = sheet.check(Rule::new("cross-frame-angles", "Shape of the member", article));
    check.requires(
        Ok(permitted),
        "The member is a single or double angle.",
        "The member must be a single or double angle.",
    );
}

/// 6.3.4.2: the length over which a brace hinges. The brace may be `attached` to another where the two cross.
pub fn hinged_length<'s>(sheet: &'s Sheet, whole: Value<'s>, attached: bool) -> Value<'s> {
    let length = if attached { 0.35 } else { 0.7 } * whole;
    sheet.step("L_h", "Length over which the brace hinges", length, IN, sdssb("6.3.4.2"))
}

/// Holds the frame's own sway to the limit of 2.5.
pub fn ductility<'s>(sheet: &'s Sheet, drift: Value<'s>, at_yield: Value<'s>) {
    let mu = sheet.step("mu_D", "Ductility demand on the cross frame", drift / at_yield, NONE, sdssb("2.5"));
    displacements::significant_damage(sheet, mu);
}

/// A girder that sways by `drift` with the frame, under the reaction `p_u`.
pub fn girder<'s>(sheet: &'s Sheet, column: Stiffened<'s>, f_ye: Value<'s>, drift: Value<'s>, p_u: Value<'s>) {
    if column.fixity == Some(Fixity::Neither) {
        return sheet.check(GIRDERS).not_applicable("Neither flange is held, so the girders roll without bending.");
    }
    sheet.rely_on(readings::GIRDER_SWAY);
    let moment = column.k_sg * drift * column.height;
    let moment = if column.fixity == Some(Fixity::Both) { moment / 2.0 } else { moment };
    let moment = sheet.step("M_sg", "Moment in one girder's effective column", moment, KIP_IN, GENERAL);
    let p_ye =
        sheet.step("P_ye", "Expected yield force of the effective column", f_ye * column.area, KIP, sdssb("App. C"));
    let strength = f_ye * column.z * (1.0 - (p_u / p_ye).squared());
    sheet.check(GIRDERS).at_most(
        moment,
        sheet.step("M_pc", "Plastic moment of the column, under the reaction", strength, KIP_IN, sdssb("Eq. C-2")),
    );
}

/// A girder that rolls freely must still carry its reaction.
pub fn rolling_girder<'s>(sheet: &'s Sheet, column: Stiffened<'s>, f_ye: Value<'s>, p_u: Value<'s>) {
    if column.fixity == Some(Fixity::Neither) {
        let p_ye = sheet.step("P_ye", "Expected yield force of the effective column", f_ye * column.area, KIP, GENERAL);
        sheet.check(GIRDERS).of("reaction").at_most(p_u, p_ye);
    }
}
