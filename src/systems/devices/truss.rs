//! A deck truss, and the ductile panels at its ends.

use super::panel::{Choice, Named, SIZING};
use crate::calc::unit::{IN, KIP, KIP_PER_IN, NONE};
use crate::calc::{Carried, Gap, Rule, Sheet, Value};
use crate::documents::diaphragms;
use crate::model::{Bridge, Device, PanelPlace, TrussPanel, TrussRow};
use crate::provisions::diaphragms::panel::{self, Fitted, Panel};
use crate::provisions::diaphragms::response::{self, Span};
use crate::provisions::diaphragms::truss::{self, Provided};
use crate::provisions::diaphragms::{girders, truss_panel};
use crate::provisions::questions;
use crate::systems::frames::{DuctileMembers, MarkUses, Places};

const PANELS: Rule = Rule::new("truss-panels", "Ductile panels in both load paths", diaphragms("2"));

pub struct OpenPanel<'s> {
    sheet: &'s Sheet,
    one: &'s TrussPanel,
    named: Named<'s>,
    panel: Panel<'s>,
    posts: Value<'s>,
    /// The device that is given, and the panel's stiffness with it.
    given: Option<(Fitted<'s>, Value<'s>)>,
}

pub fn open_panel<'s>(
    sheet: &'s Sheet,
    bridge: &'s Bridge,
    one: &'s TrussPanel,
    uses: &mut MarkUses<'_>,
) -> OpenPanel<'s> {
    let named = Named { bridge, id: &one.row.id, row: &one.row.panel, members: &one.members };
    sheet.heading("Members");
    named.check_members(sheet);
    let (panel, posts) = (named.lay_out(sheet), sheet.input("A_col", "Area of a post", &one.row.posts));
    named.mount(sheet, &panel, uses);
    let given = named.row.is_given().then(|| {
        let fitted = named.fit(sheet, &panel, &Choice::Given);
        sheet.heading("Step 8: flexibility");
        (fitted, truss_panel::stiffness(sheet, &panel, fitted.element, posts))
    });
    OpenPanel { sheet, one, named, panel, posts, given }
}

impl<'s> OpenPanel<'s> {
    /// Finds a device with the strength, and for plates the stiffness too, that the truss wants.
    fn size(&self, [strength, stiffness]: [Carried; 2]) -> Fitted<'s> {
        let Self { sheet, named, panel, posts, .. } = self;
        sheet.heading("Step 8: sizing");
        let wanted =
            [sheet.carry("R_t", "Strength to have", &strength), sheet.carry("K_t", "Stiffness to have", &stiffness)];
        let (fitted, found) = if panel.device == Device::Tadas {
            let steel = named.plate_steel(sheet);
            let sizes = truss_panel::size_plates(
                sheet,
                panel,
                [*posts, steel.f_y, panel::plate_width(sheet, named.row, "b_o", panel)],
                wanted,
            );
            (panel::plates(sheet, panel, sizes, steel), "The plates above have that strength and stiffness.".into())
        } else {
            // The strength that the truss wants is also the most that it allows.
            let choice = wanted[0].known().map_or_else(
                || Choice::Lacking(sheet.first_gap(wanted[0])),
                |most| {
                    let within =
                        named.candidates().filter(|(_, strength)| strength.is_none_or(|strength| strength <= most));
                    let nearest = within.reduce(|best, next| if next.1 > best.1 { next } else { best });
                    let none = "every compact W shape that yields in shear is stronger than that";
                    nearest.map_or(Choice::Lacking(Gap::Range(none.into())), |(choice, _)| choice)
                },
            );
            let fitted = named.fit(sheet, panel, &choice);
            let stiffness = truss_panel::stiffness(sheet, panel, fitted.element, *posts);
            sheet.step("r_K", "Over the stiffness to have", stiffness / wanted[1], NONE, diaphragms("4.1(8)"));
            (
                fitted,
                format!(
                    "{} comes nearest to that strength from below. The braces set the stiffness.",
                    choice.describe()
                ),
            )
        };
        match fitted.strength.known() {
            Some(_) => sheet.check(SIZING).finds(true, found),
            None => sheet.check(SIZING).blocked_by(fitted.strength),
        }
        fitted
    }

    /// `drift` is unknown until both of the truss's panels are given.
    fn close(&self, (fitted, v_o): (&Fitted<'s>, Value<'s>), [drift, mu]: [Carried; 2], places: &mut Places) {
        let Self { sheet, named, panel, .. } = self;
        sheet.heading("Drift");
        let (drift, mu) =
            (sheet.carry("delta", "Drift of the panel", &drift), sheet.carry("mu", "Its ductility capacity", &mu));
        self.given
            .iter()
            .for_each(|(_, stiffness)| response::ductility(sheet, [drift, fitted.strength, *stiffness], mu));
        named.load(sheet, panel, [v_o, fitted.drift(sheet, panel, drift)], places);
    }
}

pub fn evaluate<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    (row, at): (&TrussRow, usize),
    all: &[OpenPanel<'s>],
    (members, places): (&DuctileMembers<'_>, &mut Places),
) {
    let find = |place| all.iter().find(|panel| (panel.one.truss, *panel.one.row.place) == (at, place));
    let (panels, absent) = (
        [PanelPlace::End, PanelPlace::Lower].map(find),
        Gap::Input { table: "truss_panels", column: "place", row: row.id.value.clone() },
    );
    sheet.heading("Conditions of use");
    match panels {
        [Some(end), Some(lower)] => {
            sheet.check(PANELS).finds(true, format!("They are worked as {} and {}.", end.named.id, lower.named.id))
        }
        _ => sheet.check(PANELS).noting("It needs an end panel and a lower one.").lacks(absent.clone()),
    }
    girders::straight(sheet, &bridge.project);
    [questions::TRUSS_CONDITIONS, questions::DECK_TRANSFER, questions::OTHER_DIRECTION]
        .into_iter()
        .for_each(|question| sheet.ask(question));
    let size = panels[0].map_or([sheet.unknown(absent.clone(), IN); 2], |end| {
        [
            sheet.input("b", "Width of an end panel", &end.named.row.width),
            sheet.input("h", "Its height", &end.named.row.height),
        ]
    });
    let span = Span::of(sheet, &bridge.project, [&row.weight, &row.ductility, &row.k_sub]);
    let limits = truss::limits(sheet, row, size);
    let overstrength = |panel: &OpenPanel<'s>, fitted: Fitted<'s>| {
        (fitted, panel.named.overstrength(panel.sheet, (&panel.panel, &fitted), None, members))
    };
    let mut worked = panels.map(|panel| panel.and_then(|panel| Some(overstrength(panel, panel.given?.0))));

    let drifts = if let ([Some(end), Some(lower)], [Some(of_end), Some(of_lower)]) = (panels, worked) {
        let [end, lower] = [(end, of_end, "ES", "an end panel"), (lower, of_lower, "LE", "a lower panel")].map(
            |(panel, (fitted, v_o), suffix, which)| {
                let own = [
                    ("V_n", "Strength", fitted.strength, KIP),
                    ("V_o", "Overstrength", v_o, KIP),
                    ("K", "Stiffness", panel.given.map_or(v_o, |given| given.1), KIP_PER_IN),
                ];
                sheet.scoped(suffix, || {
                    own.map(|(name, what, value, unit)| {
                        sheet.carry(name, format!("{what} of {which}"), &panel.sheet.export(value, unit))
                    })
                })
            },
        );
        if row.strength.is_given() {
            sheet.warn(diaphragms("4.1(5)"), "The `total strength` is not used, since both panels are given.".into());
        }
        let [strengths, overstrengths, stiffnesses] = std::array::from_fn(|at| [end[at], lower[at]]);
        let total = truss::total(sheet, strengths);
        let targets = truss::targets(sheet, (&limits, &span), total);
        truss::check(sheet, (&limits, &span, &targets), &Provided { strengths, overstrengths, stiffnesses })
    } else {
        let total = match row.strength.is_given() {
            true => sheet.input("R_total", "Strength of all four", &row.strength),
            false => sheet.step("R_total", "Strength to give all four", limits.v_max, KIP, diaphragms("4.1(5)")),
        };
        let targets = truss::targets(sheet, (&limits, &span), total);
        let stiffnesses = targets.stiffnesses(sheet, &limits);
        for (at, panel) in
            panels.iter().enumerate().filter_map(|(at, panel)| Some((at, panel.filter(|panel| panel.given.is_none())?)))
        {
            worked[at] = Some(overstrength(
                panel,
                panel.size([sheet.export(targets.strengths[at], KIP), sheet.export(stiffnesses[at], KIP_PER_IN)]),
            ));
        }
        let unsized_panel = panels.iter().flatten().find(|panel| panel.given.is_none());
        [sheet.unknown(unsized_panel.map_or(absent, |panel| panel.named.row.device_gap()), IN); 2]
    };
    for ((panel, (fitted, v_o)), drift) in panels
        .into_iter()
        .zip(worked)
        .zip(drifts)
        .filter_map(|((panel, worked), drift)| Some((panel.zip(worked)?, drift)))
    {
        panel.close((&fitted, v_o), [sheet.export(drift, IN), sheet.export(span.mu, NONE)], places);
    }
}
