//! Article 6.7, with AASHTO 6.16.4.3: the shear connectors at a support.

use super::stiffness::effective_web;
use crate::calc::unit::{IN, IN2, KIP, NONE};
use crate::calc::{Cite, Gap, Rule, Sheet, Value, max, min, sqrt};
use crate::documents::{aashto, sdssb};
use crate::model::{CrossFrameRow, StudRow};
use crate::provisions::aashto::concrete::{self, Headed};
use crate::provisions::readings;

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
    name: &'static str,
    rows: Value<'s>,
    across: Value<'s>,
    pitch: Value<'s>,
}

impl<'s> Rows<'s> {
    fn check(&self, sheet: &'s Sheet, room: Value<'s>) {
        sheet.check(PRESENT).of(self.name).without_ratio().at_most(1.0, self.rows);
        if self.rows.at_most(1.0).holds() != Some(true) {
            let length = sheet.step("L", "From the first row to the last", (self.rows - 1.0) * self.pitch, IN, ARTICLE);
            sheet
                .check(EFFECTIVE)
                .of(self.name)
                .without_ratio()
                .at_most(length, sheet.step("L_max", "Effective length", room, IN, ARTICLE));
        }
    }

    fn count(&self) -> Option<Value<'s>> {
        (self.rows.known() != Some(0.0)).then(|| self.rows * self.across)
    }

    /// The strength of one stud in tension, with its share of the cones of its row.
    fn tension(&self, sheet: &'s Sheet, stud: Headed<'s>, [h, edge, gage]: [Value<'s>; 3]) -> Value<'s> {
        let sides = 2.0 * min(edge, 1.5 * h);
        let single = self.across.known() == Some(1.0);
        let width = if single { sides } else { (sides + (self.across - 1.0) * min(gage, 3.0 * h)) / self.across };
        let lone = self.rows.known() == Some(1.0);
        let area = width * if lone { 3.0 * h } else { min(self.pitch, 3.0 * h) };
        let area = sheet.step("A_nc", "Projected area for one stud", area, IN2, SEISMIC);
        let across =
            sheet.cases("psi_g", "Factor for the group across", NONE).when(self.across.at_most(1.0), 1.0, SEISMIC);
        let mut group = across.when(self.across.at_most(2.0), 0.95, SEISMIC).otherwise(0.9, SEISMIC);
        if !lone {
            let along =
                sheet.cases("psi_l", "Factor for the group along", NONE).when(self.pitch.below(3.0 * h), 0.95, SEISMIC);
            group = group * along.otherwise(1.0, SEISMIC);
        }
        let near = sheet.step("psi_ed", "Factor for the edge", min(0.7 + 0.3 * edge / (1.5 * h), 1.0), NONE, SEISMIC);
        let basic = sheet.constant(0.76, KIP) * sqrt(stud.f_c.numeric()) * h.numeric().pow(1.5);
        let basic = sheet.step("N_b", "Breakout of a lone stud", basic, KIP, SEISMIC);
        sheet.step(
            "N_n",
            "Tensile strength of a stud",
            min(group * near * (area / (9.0 * h.squared())) * basic, stud.steel),
            KIP,
            SEISMIC,
        )
    }
}

/// The formulas for strength hold only for studs that are this tall and this far apart.
fn proportions<'s>(sheet: &'s Sheet, d: Value<'s>, groups: [Rows<'s>; 2], [height, _, gage]: [Value<'s>; 3]) {
    let least = |what, name, times: f64, cite| {
        (
            sheet.check(PROPORTIONS).of(what).without_ratio(),
            sheet.step(name, format!("Least {what}"), times * d, IN, cite),
        )
    };
    let (check, needed) = least("height", "h_min", 3.0, SEISMIC);
    check.at_most(needed, height);
    let (present, cite) = (groups.into_iter().filter(|rows| rows.count().is_some()), aashto("6.10.10.1").unconfirmed());
    let pitches = present.clone().filter(|rows| rows.rows.known() != Some(1.0)).map(|rows| rows.pitch);
    if let Some(pitch) = pitches.reduce(min) {
        let (check, needed) = least("pitch", "s_min", 6.0, cite);
        check.at_most(needed, sheet.step("s", "Closest rows", pitch, IN, ARTICLE));
    }
    if present.clone().any(|rows| rows.across.known() != Some(1.0)) {
        let (check, needed) = least("gage", "g_min", 4.0, cite);
        check.at_most(needed, gage);
    }
}

impl<'s> Group<'_, 's> {
    pub fn check(&self, sheet: &'s Sheet) {
        let row = self.row;
        let rows = |name, suffix, [rows, across, pitch]: [&crate::model::Number; 3]| {
            sheet.scoped(suffix, || Rows {
                name,
                rows: sheet.input("n_r", "Rows of studs", rows),
                across: sheet.input("n_s", "Studs in a row", across),
                pitch: sheet.input("s", "Pitch of the rows", pitch),
            })
        };
        let of_frame = |pick: &dyn Fn(&CrossFrameRow) -> Value<'s>, unit| {
            self.frame.clone().map_or_else(|gap| sheet.unknown(gap, unit), pick)
        };
        sheet.heading("Studs on a girder");
        let girder = rows("on the girders", "g", [&row.girder_rows, &row.girder_studs, &row.pitch]);
        let web = |frame: &CrossFrameRow| {
            let t_w = sheet.input("t_w", "Thickness of the web", &frame.stiffeners.web);
            effective_web(
                sheet,
                &frame.stiffeners,
                t_w,
                sheet.input("t_s", "Thickness of a stiffener", &frame.stiffeners.thickness),
            )
        };
        let room = of_frame(&web, IN);
        sheet.scoped("g", || girder.check(sheet, room));
        sheet.heading("Studs on a top chord");
        let chord = rows("on the chords", "c", [&row.chord_rows, &row.chord_studs, &row.chord_pitch]);
        let room = of_frame(&|frame| 2.0 * sheet.input("W", "Width of a bay", &frame.width) / 3.0, IN);
        sheet.scoped("c", || chord.check(sheet, room));

        sheet.heading("Strength");
        sheet.rely_on(readings::FASTENER_STRENGTH);
        let bays = of_frame(&|frame| sheet.input("n_b", "Braced bays", &frame.bays), NONE);
        let counts = [girder.count().map(|each| self.girders * each), chord.count().map(|each| bays * each)];
        let count =
            sheet.step("n", "Effective studs", crate::calc::sum(sheet, counts.into_iter().flatten()), NONE, ARTICLE);
        let count = sheet.provided(count.above(0.0), count, "there are no studs");
        let stud = concrete::stud(sheet, &row.stud);
        let sizes = [
            sheet.input("h_h", "Effective height of a stud", &row.height),
            sheet.input("C_a", "Edge distance", &row.edge),
            sheet.input("g", "Spacing within a row", &row.gage),
        ];
        proportions(sheet, stud.d, [girder, chord], sizes);
        let phi = crate::provisions::sdssb::design_basis::connector_factor(sheet);
        let q_u = sheet.step("Q_u", "Shear on a stud", self.force / count, KIP, ARTICLE);
        let q_r = sheet.step("Q_r", "Its design strength", phi * stud.q_n, KIP, sdssb("2.6.4"));
        sheet.check(SHEAR).at_most(q_u, q_r);

        let given = sheet.input("N_o", "Tension from the girders' rolling", &row.tension);
        for (rows, suffix, pull) in [(girder, "g", None), (chord, "c", self.unbalanced)] {
            if rows.count().is_none() || pull.is_none() && given.known() == Some(0.0) {
                sheet.check(COMBINED).of(rows.name).not_applicable("They carry no tension.");
                continue;
            }
            sheet.heading(format!("Tension {}", rows.name));
            sheet.scoped(suffix, || {
                let hanging = |pull: Value<'s>| {
                    sheet.rely_on(readings::HANGING_CHORD);
                    given + pull / (min(rows.rows, 2.0) * rows.across)
                };
                let n_u = sheet.step("N_u", "Tension on a stud", pull.map_or(given, hanging), KIP, ARTICLE);
                let n_r = sheet.step(
                    "N_r",
                    "Its design strength",
                    phi * rows.tension(sheet, stud, sizes),
                    KIP,
                    sdssb("2.6.4"),
                );
                let power = sheet.number(5.0) / 3.0;
                let sum =
                    sheet.step("R", "Interaction", (n_u / n_r).pow(power) + (q_u / q_r).pow(power), NONE, SEISMIC);
                sheet.check(COMBINED).of(rows.name).at_most(sum, 1.0);
            });
        }
    }
}
