//! A braced bent: the forces that its braces put into its beams and columns.

mod distribute;
mod marks;

pub use marks::carry_forces;

use super::bent::Grid;
use super::places::{Place, Places, Sway};
use super::{DuctileMembers, link};
use crate::calc::{Sheet, Value};
use crate::model::{Bent, Brace, Bridge, Layout, Panel, System};
use crate::provisions::sdssb::cbf::layout;
use crate::provisions::statics::braced::{self, Analyses, Bracing, Components};
use crate::provisions::statics::diagonals::{self, Diagonal};
use crate::provisions::statics::frame::{Axial, bay_name};
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::{basis, handbook};
use distribute::distribute;
use marks::{marks, share_out, stiffnesses};

type ByPanel<T> = Vec<Vec<Option<T>>>;

fn each_panel<T>(bent: &Bent, mut work: impl FnMut(usize, usize, &Panel) -> Option<T>) -> ByPanel<T> {
    let tiers = bent.tiers.iter().enumerate();
    tiers.map(|(tier, panels)| panels.iter().enumerate().map(|(bay, panel)| work(tier, bay, panel)).collect()).collect()
}

/// A K's forces are all unknown. As an X, it leaves every member around it without forces.
fn diagonals(panel: &Panel) -> &'static [Diagonal] {
    diagonals::concentric(panel.layout()).or(diagonals::concentric(Layout::X)).unwrap_or(&[])
}

fn check_layouts(sheet: &Sheet, bent: &Bent) {
    for (tier, number) in bent.tiers.iter().zip(1..) {
        let layouts: Vec<Layout> = tier.iter().map(Panel::layout).collect();
        layout::check_layout(
            sheet,
            basis::articles(sheet, *bent.row.system).general,
            &format!("tier {number}"),
            &layouts,
        );
    }
}

pub fn ductile<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    (bent, grid): (&Bent, Grid<'s>),
    (members, sway): (&DuctileMembers<'_>, &Sway),
    places: &mut Places,
) -> Analyses<'s> {
    check_layouts(sheet, bent);
    if *bent.row.system == System::Ebf {
        let links = each_panel(bent, |tier, bay, panel| {
            (panel.layout() != Layout::Open).then(|| {
                let (place, own) = (bay_name(tier + 1, bay), panel.bay());
                sheet.heading(format!("Panel {place}"));
                let linked = link::LinkedBay {
                    bay: &own,
                    width: grid.widths[bay],
                    height: grid.heights[tier],
                    link: panel.link.map(|mark| &members.links[mark]),
                    brace: panel.brace.map(|brace| members.brace(brace)),
                    no_link: panel.row.link.cell.gap(),
                    no_brace: panel.row.brace.cell.gap(),
                };
                let link = sheet.scoped(&place, || link::in_bay(sheet, bridge, linked));
                link.load_brace(sheet, &own, format!("{}, {place}", *bent.row.id), places);
                link
            })
        });
        let panels = each_panel(bent, |tier, bay, panel| {
            let link = links[tier][bay]?.for_columns;
            let force = Components { h: link.horizontal, v: link.vertical };
            Some(Bracing {
                diagonals: diagonals::eccentric(panel.layout()),
                forces: Overstrength::of(Axial { tension: force, compression: force }),
                link: Some(link),
            })
        });
        return distribute(sheet, bridge, (bent, grid), panels, Some((&links, sway)), places);
    }
    sheet.heading("Brace forces, resolved");
    let marks = marks(sheet, bent, members);
    // A tier whose braces lean one way must stay elastic on the `handbook` basis, so R does not reduce its force.
    let mut unreduced = vec![None; bent.tiers.len()];
    if *bent.row.system == System::Cbf {
        sheet.heading("Share of shear in tension");
        let mut shares = Vec::new();
        for ((tier, marks), number) in bent.tiers.iter().zip(&marks).zip(1..) {
            let permitted = tier.iter().all(|panel| !matches!(panel.layout(), Layout::K | Layout::TensionOnly));
            let (stiffnesses, name) =
                (if permitted { stiffnesses(tier, marks) } else { Vec::new() }, format!("tier {number}"));
            sheet.scoped(&format!("T{number}"), || match grid.design {
                None => layout::tension_share(sheet, &name, &stiffnesses),
                Some(_) if stiffnesses.is_empty() => {}
                Some(_) => {
                    let share = layout::larger_share(sheet, &stiffnesses, handbook::braces::ARTICLE);
                    unreduced[number - 1] = grid.r.filter(|_| handbook::braces::must_stay_elastic(share));
                    shares.push(handbook::braces::TensionShare { tier: name, share });
                }
            });
        }
        handbook::braces::tension_share(sheet, shares);
    }
    if let Some(design) = grid.design {
        sheet.heading("Design forces in the braces");
        share_out(sheet, (bent, &marks), (design, &unreduced), places);
    }
    let panels = each_panel(bent, |tier, bay, panel| {
        if let Some(Brace::Restrained(mark)) = panel.brace {
            places.brbs[mark]
                .push(Place { name: format!("{}, {}", *bent.row.id, bay_name(tier + 1, bay)), demands: sway.clone() });
        }
        Some(Bracing { diagonals: diagonals(panel), forces: marks[tier][bay]?.forces?, link: None })
    });
    distribute(sheet, bridge, (bent, grid), panels, None, places)
}

/// Every tier carries `shear`, which its braces share by their stiffness.
pub fn elastic<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    (bent, grid): (&Bent, Grid<'s>),
    (members, shear): (&DuctileMembers<'_>, Value<'s>),
    places: &mut Places,
) {
    check_layouts(sheet, bent);
    sheet.heading("Forces in the braces");
    let marks = marks(sheet, bent, members);
    let forces = share_out(sheet, (bent, &marks), (shear, &[]), places);
    let panels = each_panel(bent, |tier, bay, panel| {
        let (force, theta) = (forces[tier][bay]?, marks[tier][bay]?.theta);
        let force = sheet
            .scoped(&bay_name(tier + 1, bay), || braced::components(sheet, ["H_d", "V_d", "That force"], force, theta));
        Some(Bracing {
            diagonals: diagonals(panel),
            forces: Overstrength::of(Axial { tension: force, compression: force }),
            link: None,
        })
    });
    distribute(sheet, bridge, (bent, grid), panels, None, places);
}
