//! Article 6.7, with AASHTO 6.16.4.3: the shear connectors at a support.

use super::stiffness::{Plates, effective_web};
use crate::calc::unit::{IN, IN2, KIP, NONE};
use crate::calc::{Cite, Gap, Rule, Sheet, Value, max, min, sqrt, sum};
use crate::documents::{aashto, sdssb};
use crate::model::{CrossFrameRow, StudRow};
use crate::provisions::aashto::concrete::{self, Headed};
use crate::provisions::readings;
use crate::provisions::sdssb::design_basis;

const ARTICLE: Cite = sdssb("6.7");
const SEISMIC: Cite = aashto("6.16.4.3").unconfirmed();
const PRESENT: Rule = Rule::new("studs-provided", "Studs provided", ARTICLE);
const EFFECTIVE: Rule = Rule::new("studs-effective", "Studs within the effective length", ARTICLE);
const PROPORTIONS: Rule = Rule::new("stud-proportions", "Size and spacing of studs", ARTICLE);
const SHEAR: Rule = Rule::new("stud-shear", "Studs in shear", ARTICLE);
const COMBINED: Rule = Rule::new("stud-interaction", "Studs in shear and tension", ARTICLE);

/// At an abutment whose keys may not break, the studs resist the keys' overstrength if that is more than the `force`.
pub fn beside_keys<'s>(sheet: &'s Sheet, force: Value<'s>, keys: Value<'s>, omega: Value<'s>) -> Value<'s> {
    sheet.step("V_s", "Force on the studs", max(force, omega * keys), KIP, ARTICLE)
}

pub struct Group<'a, 's> {
    pub row: &'a StudRow,
    pub frame: Result<&'a CrossFrameRow, Gap>,
    pub girders: Value<'s>,
    pub force: Value<'s>,
    /// The braces' pull on a top chord that hangs from the deck.
    pub unbalanced: Option<Value<'s>>,
}

/// The studs on one girder or one chord.
#[derive(Clone, Copy)]
struct Rows<'s> {
    /// Where the studs are, for the ids of their checks.
    place: &'static str,
    subscript: &'static str,
    rows: Value<'s>,
    studs_in_row: Value<'s>,
    pitch: Value<'s>,
}

/// The sizes that set the cone of concrete that a stud pulls out.
#[derive(Clone, Copy)]
struct Embedment<'s> {
    height: Value<'s>,
    edge: Value<'s>,
    /// The spacing within a row.
    gage: Value<'s>,
}

/// One stud's shear, and what the check of shear with tension needs besides.
#[derive(Clone, Copy)]
struct InShear<'s> {
    stud: Headed<'s>,
    embedment: Embedment<'s>,
    phi: Value<'s>,
    q_u: Value<'s>,
    q_r: Value<'s>,
}

impl<'s> Rows<'s> {
    /// There must be a row, and all the rows must lie within the `effective_length`.
    fn check(&self, sheet: &'s Sheet, effective_length: Value<'s>) {
        sheet.check(PRESENT).of(self.place).without_ratio().at_most(1.0, self.rows);
        if self.rows.at_most(1.0).holds() == Some(true) {
            return;
        }
        sheet.scoped(self.subscript, || {
            let length = (self.rows - 1.0) * self.pitch;
            let length = sheet.step("L", "Length from the first row to the last", length, IN, ARTICLE);
            let limit = sheet.step("L_max", "Effective length for studs", effective_length, IN, ARTICLE);
            sheet.check(EFFECTIVE).of(self.place).without_ratio().at_most(length, limit);
        });
    }

    fn is_empty(&self) -> bool {
        self.rows.known() == Some(0.0)
    }

    fn has_one_row(&self) -> bool {
        self.rows.known() == Some(1.0)
    }

    fn has_one_stud_in_row(&self) -> bool {
        self.studs_in_row.known() == Some(1.0)
    }

    fn count(&self) -> Value<'s> {
        self.rows * self.studs_in_row
    }

    /// The strength of one stud in tension, with its share of the cones of its row.
    fn tensile_strength(&self, sheet: &'s Sheet, stud: Headed<'s>, embedment: Embedment<'s>) -> Value<'s> {
        let Embedment { height: h, edge, gage } = embedment;
        let mut width = 2.0 * min(edge, 1.5 * h);
        if !self.has_one_stud_in_row() {
            width = (width + (self.studs_in_row - 1.0) * min(gage, 3.0 * h)) / self.studs_in_row;
        }
        let length = if self.has_one_row() { 3.0 * h } else { min(self.pitch, 3.0 * h) };
        let area = sheet.step("A_nc", "Projected area for one stud", width * length, IN2, SEISMIC);

        let mut group = sheet
            .cases("psi_g", "Group factor for the studs in a row", NONE)
            .when(self.studs_in_row.at_most(1.0), 1.0, SEISMIC)
            .when(self.studs_in_row.at_most(2.0), 0.95, SEISMIC)
            .otherwise(0.9, SEISMIC);
        if !self.has_one_row() {
            let for_pitch = sheet
                .cases("psi_l", "Group factor for the pitch of the rows", NONE)
                .when(self.pitch.below(3.0 * h), 0.95, SEISMIC)
                .otherwise(1.0, SEISMIC);
            group = group * for_pitch;
        }
        let psi_ed = min(0.7 + 0.3 * edge / (1.5 * h), 1.0);
        let psi_ed = sheet.step("psi_ed", "Factor for the edge distance", psi_ed, NONE, SEISMIC);
        let n_b = sheet.constant(0.76, KIP) * sqrt(stud.f_c.numeric()) * h.numeric().pow(1.5);
        let n_b = sheet.step("N_b", "Breakout strength of a lone stud", n_b, KIP, SEISMIC);
        let n_n = min(group * psi_ed * (area / (9.0 * h.squared())) * n_b, stud.steel);
        sheet.step("N_n", "Tensile strength of a stud", n_n, KIP, SEISMIC)
    }

    /// `rolling` is the tension on one stud from the girders' rolling, and `pull` is the braces' pull on the chord.
    fn check_tension(&self, sheet: &'s Sheet, shear: InShear<'s>, rolling: Value<'s>, pull: Option<Value<'s>>) {
        if self.is_empty() || pull.is_none() && rolling.known() == Some(0.0) {
            return sheet.check(COMBINED).of(self.place).not_applicable("These studs carry no tension.");
        }
        sheet.heading(format!("Tension {}", self.place));
        sheet.scoped(self.subscript, || {
            let mut n_u = rolling;
            if let Some(pull) = pull {
                sheet.rely_on(readings::HANGING_CHORD);
                n_u = rolling + pull / (min(self.rows, 2.0) * self.studs_in_row);
            }
            let n_u = sheet.step("N_u", "Tension on a stud", n_u, KIP, ARTICLE);
            let n_r = shear.phi * self.tensile_strength(sheet, shear.stud, shear.embedment);
            let n_r = sheet.step("N_r", "Design tensile strength of a stud", n_r, KIP, sdssb("2.6.4"));
            let power = sheet.number(5.0) / 3.0;
            let interaction = (n_u / n_r).pow(power) + (shear.q_u / shear.q_r).pow(power);
            let interaction = sheet.step("R", "Interaction of tension and shear", interaction, NONE, SEISMIC);
            sheet.check(COMBINED).of(self.place).at_most(interaction, 1.0);
        });
    }
}

/// The formulas for strength hold only for studs that are tall enough, and far enough apart, for their diameter `d`.
fn check_proportions<'s>(sheet: &'s Sheet, d: Value<'s>, present: &[Rows<'s>], embedment: Embedment<'s>) {
    let check = |what| sheet.check(PROPORTIONS).of(what).without_ratio();
    let h_min = sheet.step("h_min", "Least height of a stud", 3.0 * d, IN, SEISMIC);
    check("height").at_most(h_min, embedment.height);

    let cite = aashto("6.10.10.1").unconfirmed();
    let pitches = present.iter().filter(|rows| !rows.has_one_row()).map(|rows| rows.pitch);
    if let Some(pitch) = pitches.reduce(min) {
        let s_min = sheet.step("s_min", "Least pitch of the rows", 6.0 * d, IN, cite);
        check("pitch").at_most(s_min, sheet.step("s", "Pitch of the closest rows", pitch, IN, ARTICLE));
    }
    if present.iter().any(|rows| !rows.has_one_stud_in_row()) {
        let g_min = sheet.step("g_min", "Least spacing within a row", 4.0 * d, IN, cite);
        check("gage").at_most(g_min, embedment.gage);
    }
}

impl<'s> Group<'_, 's> {
    pub fn check(&self, sheet: &'s Sheet) {
        let on_girder = self.on_girder(sheet);
        let on_chord = self.on_chord(sheet);
        let shear = self.check_shear(sheet, on_girder, on_chord);
        let rolling = sheet.input("N_o", "Tension on a stud from the girders' rolling", &self.row.tension);
        on_girder.check_tension(sheet, shear, rolling, None);
        on_chord.check_tension(sheet, shear, rolling, self.unbalanced);
    }

    /// Studs on a girder count within the length of its effective column (6.3.2).
    fn on_girder(&self, sheet: &'s Sheet) -> Rows<'s> {
        sheet.heading("Studs on a girder");
        let rows = sheet.scoped("g", || Rows {
            place: "on the girders",
            subscript: "g",
            rows: sheet.input("n_r", "Rows of studs on a girder", &self.row.girder_rows),
            studs_in_row: sheet.input("n_s", "Studs in a row on a girder", &self.row.girder_studs),
            pitch: sheet.input("s", "Pitch of the rows on a girder", &self.row.pitch),
        });
        let effective_length = match &self.frame {
            Ok(frame) => {
                let t_w = sheet.input("t_w", "Thickness of the girder's web", &frame.stiffeners.web);
                let t_s = sheet.input("t_s", "Thickness of a bearing stiffener", &frame.stiffeners.thickness);
                effective_web(sheet, &frame.stiffeners, Plates { t_w, t_s })
            }
            Err(gap) => sheet.unknown(gap.clone(), IN),
        };
        rows.check(sheet, effective_length);
        rows
    }

    /// Studs on a top chord count within two thirds of the bay.
    fn on_chord(&self, sheet: &'s Sheet) -> Rows<'s> {
        sheet.heading("Studs on a top chord");
        let rows = sheet.scoped("c", || Rows {
            place: "on the chords",
            subscript: "c",
            rows: sheet.input("n_r", "Rows of studs on a chord", &self.row.chord_rows),
            studs_in_row: sheet.input("n_s", "Studs in a row on a chord", &self.row.chord_studs),
            pitch: sheet.input("s", "Pitch of the rows on a chord", &self.row.chord_pitch),
        });
        let effective_length = match &self.frame {
            Ok(frame) => 2.0 * sheet.input("W", "Width of a bay", &frame.width) / 3.0,
            Err(gap) => sheet.unknown(gap.clone(), IN),
        };
        rows.check(sheet, effective_length);
        rows
    }

    /// The studs on every girder and on the top chord of every braced bay share the force equally.
    fn check_shear(&self, sheet: &'s Sheet, on_girder: Rows<'s>, on_chord: Rows<'s>) -> InShear<'s> {
        sheet.heading("Strength");
        sheet.rely_on(readings::FASTENER_STRENGTH);
        let bays = match &self.frame {
            Ok(frame) => sheet.input("n_b", "Number of braced bays", &frame.bays),
            Err(gap) => sheet.unknown(gap.clone(), NONE),
        };
        let mut present = Vec::new();
        let mut counts = Vec::new();
        if !on_girder.is_empty() {
            present.push(on_girder);
            counts.push(self.girders * on_girder.count());
        }
        if !on_chord.is_empty() {
            present.push(on_chord);
            counts.push(bays * on_chord.count());
        }
        let count = sheet.step("n", "Number of effective studs", sum(sheet, counts), NONE, ARTICLE);
        let count = sheet.provided(count.above(0.0), count, "there are no studs");

        let stud = concrete::stud(sheet, &self.row.stud);
        let embedment = Embedment {
            height: sheet.input("h_h", "Effective height of a stud", &self.row.height),
            edge: sheet.input("C_a", "Edge distance of a stud", &self.row.edge),
            gage: sheet.input("g", "Spacing of studs within a row", &self.row.gage),
        };
        check_proportions(sheet, stud.d, &present, embedment);
        let phi = design_basis::connector_factor(sheet);
        let q_u = sheet.step("Q_u", "Shear on a stud", self.force / count, KIP, ARTICLE);
        let q_r = sheet.step("Q_r", "Design shear strength of a stud", phi * stud.q_n, KIP, sdssb("2.6.4"));
        sheet.check(SHEAR).at_most(q_u, q_r);
        InShear { stud, embedment, phi, q_u, q_r }
    }
}
