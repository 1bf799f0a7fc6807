//! A braced bent: the forces that its braces put into its beams and columns.

mod distribute;
mod marks;

pub use marks::{C_2, C_O, C_PBO, ConcentricBraces, T_3, T_O, carry_forces};

use super::DuctileMembers;
use super::bent::LaidOutBent;
use super::link::{self, Eccentric};
use super::places::{Place, Places, Sway};
use super::rules::BentDesign;
use crate::calc::{Anchor, Carried, Value};
use crate::model::{Bent, Brace, Layout, Panel, System};
use crate::provisions::basis;
use crate::provisions::sdssb::cbf::layout;
use crate::provisions::statics::braced::{self, Analyses, Bracing, ComponentNames};
use crate::provisions::statics::diagonals::{self, Diagonal};
use crate::provisions::statics::frame::{Axial, Components, bay_name};
use crate::provisions::statics::overstrength::{Analysis, Overstrength};
use distribute::{Links, distribute};

/// The free bodies of a link go under this heading, whose subject is the panel's `bay_name`.
pub const PANEL: Anchor = Anchor::new("Panel");

/// Something that a panel may have, by tier and then by bay.
type ByPanel<T> = Vec<Vec<Option<T>>>;

/// Does the same `work` for every panel, from the base up and from the left. The work is told the tier and the bay.
fn each_panel<T>(bent: &Bent, mut work: impl FnMut(usize, usize, &Panel) -> Option<T>) -> ByPanel<T> {
    let mut tiers = Vec::new();
    for (tier, panels) in bent.tiers.iter().enumerate() {
        let mut results = Vec::new();
        for (bay, panel) in panels.iter().enumerate() {
            results.push(work(tier, bay, panel));
        }
        tiers.push(results);
    }
    tiers
}

/// The diagonals of a concentrically braced panel. A K's forces are all unknown. It is taken as an X, so that the
/// forces in every member around it are unknown too.
fn concentric_diagonals(panel: &Panel) -> &'static [Diagonal] {
    let layout = if panel.layout() == Layout::K { Layout::X } else { panel.layout() };
    diagonals::concentric(layout).expect("only a K has no diagonals")
}

/// The forces of a brace that is as strong in compression as in tension.
fn either_way(force: Components<Value<'_>>) -> Overstrength<Components<Value<'_>>> {
    Overstrength::of(Axial { tension: force, compression: force })
}

fn check_layouts(frame: &LaidOutBent<'_, '_>) {
    let article = basis::articles(frame.sheet, frame.system()).general;
    for (panels, number) in frame.bent.tiers.iter().zip(1..) {
        let layouts: Vec<Layout> = panels.iter().map(Panel::layout).collect();
        layout::check_layout(frame.sheet, article, &format!("tier {number}"), &layouts);
    }
}

/// Works out the forces when a bent's braces or links are at their overstrength, and hands them to the marks.
pub fn ductile<'s>(
    frame: &LaidOutBent<'_, 's>,
    design: &dyn BentDesign<'s>,
    members: &DuctileMembers<'_>,
    sway: &Sway,
    places: &mut Places,
) -> Analyses<'s> {
    check_layouts(frame);
    if frame.system() == System::Ebf {
        with_links(frame, design, members, sway, places)
    } else {
        with_ductile_braces(frame, design, members, sway, places)
    }
}

/// A bent whose braces buckle or are restrained.
fn with_ductile_braces<'s>(
    frame: &LaidOutBent<'_, 's>,
    design: &dyn BentDesign<'s>,
    members: &DuctileMembers<'_>,
    sway: &Sway,
    places: &mut Places,
) -> Analyses<'s> {
    let sheet = frame.sheet;
    sheet.heading("Brace forces, resolved");
    let braces = ConcentricBraces::carry(frame, members);
    let mut elastic_tiers = Vec::new();
    if frame.system() == System::Cbf {
        sheet.heading("Share of shear in tension");
        elastic_tiers = design.check_tension_shares(sheet, &braces.allowed_springs());
    }
    design.load_braces(&braces, &elastic_tiers, places);
    let panels = each_panel(frame.bent, |tier, bay, panel| {
        if let Some(Brace::Restrained(mark)) = panel.brace {
            places.brbs[mark].push(Place { name: frame.place_name(&bay_name(tier + 1, bay)), demands: sway.clone() });
        }
        Some(Bracing { diagonals: concentric_diagonals(panel), forces: braces.marks[tier][bay]?.forces?, link: None })
    });
    distribute(frame, panels, design.unbalanced_analyses(), None, places)
}

/// An eccentrically braced bent.
fn with_links<'s>(
    frame: &LaidOutBent<'_, 's>,
    design: &dyn BentDesign<'s>,
    members: &DuctileMembers<'_>,
    sway: &Sway,
    places: &mut Places,
) -> Analyses<'s> {
    let bays = each_panel(frame.bent, |tier, bay, _| linked_panel(frame, members, tier, bay, places));
    let panels = each_panel(frame.bent, |tier, bay, panel| {
        let link = bays[tier][bay]?.for_columns;
        Some(Bracing {
            diagonals: diagonals::eccentric(panel.layout()),
            forces: either_way(Components { horizontal: link.horizontal, vertical: link.vertical }),
            link: Some(link),
        })
    });
    let mut design_shares: Vec<Option<Carried>> = Vec::new();
    for (tier, bracings) in panels.iter().enumerate() {
        design_shares.push(match lateral_strength(bracings) {
            Some(strength) => design.design_share(frame.sheet, tier, strength),
            None => None,
        });
    }
    distribute(frame, panels, design.unbalanced_analyses(), Some(&Links { bays, sway, design_shares }), places)
}

/// Works out the forces in one panel from its link, and hands the brace its own. An open panel has none.
fn linked_panel<'s>(
    frame: &LaidOutBent<'_, 's>,
    members: &DuctileMembers<'_>,
    tier: usize,
    bay: usize,
    places: &mut Places,
) -> Option<Eccentric<'s>> {
    let (sheet, panel) = (frame.sheet, &frame.bent.tiers[tier][bay]);
    if panel.layout() == Layout::Open {
        return None;
    }
    let (place, panel_bay) = (bay_name(tier + 1, bay), panel.bay());
    sheet.heading(PANEL.of(&place));
    let linked = link::LinkedBay {
        bay: &panel_bay,
        width: frame.widths[bay],
        height: frame.heights[tier],
        link: panel.link.map(|mark| &members.links[mark]),
        brace: panel.brace.map(|brace| members.brace(brace)),
        no_link: panel.row.link.cell.gap(),
        no_brace: panel.row.brace.cell.gap(),
    };
    let forces = sheet.scoped(&place, || link::in_bay(sheet, frame.bridge, linked));
    forces.load_brace(sheet, &panel_bay, frame.place_name(&place), places);
    Some(forces)
}

/// The shear in an eccentrically braced tier when its links are at their overstrength. An open tier has none.
fn lateral_strength<'s>(tier: &[Option<Bracing<'s>>]) -> Option<Value<'s>> {
    let mut braces = Vec::new();
    for bracing in tier.iter().flatten() {
        for _ in bracing.diagonals {
            braces.push(bracing.forces.tension.horizontal);
        }
    }
    braces.into_iter().reduce(|sum, force| sum + force)
}

/// A bent that stays elastic. Every tier carries `shear`, which its braces share by their stiffness.
pub fn elastic<'s>(frame: &LaidOutBent<'_, 's>, members: &DuctileMembers<'_>, shear: Value<'s>, places: &mut Places) {
    let sheet = frame.sheet;
    check_layouts(frame);
    sheet.heading("Forces in the braces");
    let braces = ConcentricBraces::carry(frame, members);
    let forces = braces.share_out(shear, places, |_, _, force| force);
    let names = ComponentNames { horizontal: "H_d", vertical: "V_d", force: "Brace force" };
    let panels = each_panel(frame.bent, |tier, bay, panel| {
        let (force, theta) = (forces[tier][bay]?, braces.marks[tier][bay]?.theta);
        let force = sheet.scoped(&bay_name(tier + 1, bay), || braced::components(sheet, names, force, theta));
        Some(Bracing { diagonals: concentric_diagonals(panel), forces: either_way(force), link: None })
    });
    distribute(frame, panels, Analysis::ALL, None, places);
}
