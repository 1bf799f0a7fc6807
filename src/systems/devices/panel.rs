//! What the ductile panels of girder spans and of trusses share: their members, and the choice of a device.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN, KSI, NONE, RAD};
use crate::calc::{Gap, Rule, Sheet, Value};
use crate::catalog::shapes::{self, Shape as Rolled};
use crate::documents::{diaphragms, sdssb};
use crate::model::{Brace, Bridge, Device, Mark, Material, PanelColumns, PanelMembers, Stock, Text};
use crate::provisions::diaphragms::members;
use crate::provisions::diaphragms::panel::{self, Fitted, Panel, Shape};
use crate::provisions::sdssb::{design_basis, materials, width_thickness};
use crate::provisions::statics::braced::BeamForces;
use crate::provisions::statics::frame::{Axial, MomentAndShear};
use crate::provisions::{Steel, readings};
use crate::systems::frames::places::{BeamPlace, BracePlace, Chord, LinkPlace, Place, Turned};
use crate::systems::frames::{DuctileMembers, MarkUses, Mount, Places};
use crate::systems::member;

const MEMBERS: Rule = Rule::new("device-members", "Members of the panel", sdssb("2.6.2"));
pub const SIZING: Rule = Rule::new("device-sizing", "A device can be sized", diaphragms("3(7)"));

/// A device that is tried or found.
#[derive(Clone)]
pub enum Choice {
    Given,
    Plates(f64),
    Shape(&'static Rolled),
    /// None could be found.
    Lacking(Gap),
}

impl Choice {
    pub fn describe(&self) -> String {
        match self {
            Self::Plates(count) => format!("{count} plate{}", if *count == 1.0 { "" } else { "s" }),
            Self::Shape(shape) => shape.name.clone(),
            Self::Given | Self::Lacking(_) => "the device".into(),
        }
    }
}

/// A row's panel, with what it names.
#[derive(Clone, Copy)]
pub struct Named<'a> {
    pub bridge: &'a Bridge,
    pub id: &'a Text,
    pub row: &'a PanelColumns,
    pub members: &'a PanelMembers,
}

impl Named<'_> {
    pub fn lay_out<'s>(&self, sheet: &'s Sheet) -> Panel<'s> {
        let Self { bridge, row, members, .. } = *self;
        sheet.heading("The panel, with its braces (subscript b) and beam (subscript bb)");
        let (width, height) =
            (sheet.input("L_s", "Width of the panel", &row.width), sheet.input("H", "Its height", &row.height));
        let length = members.link.map_or(&row.e, |at| &bridge.links[at].member.e);
        let size = panel::size(sheet, row, length, [width, height]);
        let beam = members.beam.map_or_else(
            || Shape::unknown(sheet, &row.beam.cell.gap()),
            |at| Shape::of(&member::borrowed(sheet, "bb", &bridge.beams[at].stock, &bridge.beams[at].material)),
        );
        let area = members.brace.map_or_else(
            || sheet.unknown(row.brace.cell.gap(), IN2),
            |at| member::borrowed(sheet, "b", &bridge.braces[at].stock, &bridge.braces[at].material).section.a_g,
        );
        Panel::new(sheet, *row.device, [materials::modulus(sheet), width, height, size], (beam, area))
    }

    pub fn mount<'s>(&self, sheet: &'s Sheet, panel: &Panel<'s>, uses: &mut MarkUses<'_>) {
        let (length, theta) = (sheet.export(panel.length, IN), sheet.export(panel.alpha, RAD));
        let mount = Mount {
            name: self.id.clone(),
            length,
            theta,
            has_apex: true,
            is_upright: panel.device == Device::ShearPanel,
        };
        self.members.marks().for_each(|mark| uses.mount(mark, mount.clone()));
    }

    pub fn plate_steel<'s>(&self, sheet: &'s Sheet) -> Steel<'s> {
        let material = self.members.material.as_ref();
        let steel = sheet.scoped("T", || sheet.quietly(|| materials::named(sheet, material, &self.row.material.cell)));
        material.into_iter().for_each(|material| materials::ductile(sheet, material, steel.f_y, false));
        steel
    }

    /// Puts a device in the panel.
    pub fn fit<'s>(&self, sheet: &'s Sheet, panel: &Panel<'s>, choice: &Choice) -> Fitted<'s> {
        let Self { bridge, row, members, .. } = *self;
        if *row.device == Device::Tadas {
            sheet.heading("Step 6: the plates");
            let count = match choice {
                Choice::Plates(count) => sheet.lookup("N", "Plates, as sized", *count, NONE, SIZING.cite),
                Choice::Lacking(gap) => sheet.unknown(gap.clone(), NONE),
                _ => sheet.input("N", "Number of plates", &row.plates),
            };
            let sizes =
                [count, panel::plate_width(sheet, row, "b_T", panel), sheet.input("t_T", "Their thickness", &row.t_t)];
            return panel::plates(sheet, panel, sizes, self.plate_steel(sheet));
        }
        sheet.heading("Step 5: the link (subscript l)");
        let of = |stock: &Stock, material: &Material| Shape::of(&member::borrowed(sheet, "l", stock, material));
        let shape = match (choice, members.link, &members.material) {
            (Choice::Shape(shape), _, Some(material)) => of(&Stock::Catalog(shape), material),
            (Choice::Lacking(gap), ..) => Shape::unknown(sheet, gap),
            (_, Some(at), _) => of(&bridge.links[at].member.stock, &bridge.links[at].member.material),
            _ => Shape::unknown(sheet, &row.material.cell.gap()),
        };
        panel::link(sheet, panel, shape)
    }

    /// The devices to try, from the lightest. A link is a W shape that SDSSB 4.2 allows and that yields in shear.
    pub fn candidates(&self) -> impl Iterator<Item = (Choice, Option<f64>)> {
        let choices: Vec<Choice> = match *self.row.device {
            Device::Tadas => (1..=60).map(|count| Choice::Plates(count.into())).collect(),
            _ => {
                let mut shapes: Vec<_> = shapes::all().iter().filter(|shape| shape.is_wide_flange()).collect();
                shapes.sort_by(|a, b| a.area.total_cmp(&b.area));
                shapes.into_iter().map(Choice::Shape).collect()
            }
        };
        choices.into_iter().filter_map(|choice| {
            let sheet = self.bridge.project.specification().trial_sheet();
            let fitted = self.fit(&sheet, &self.lay_out(&sheet), &choice);
            let is_compact = match (&choice, &self.members.material) {
                (Choice::Shape(shape), Some(material)) => {
                    width_thickness::suits_a_link(&member::made_of(&sheet, &Stock::Catalog(shape), material, |_| ()))
                }
                _ => true,
            };
            (fitted.is_short && is_compact).then(|| (choice, fitted.strength.known()))
        })
    }

    /// Every member is named. A device that was sized must still be written into the tables.
    pub fn check_members(&self, sheet: &Sheet) {
        let (row, check) = (self.row, sheet.check(MEMBERS));
        let unnamed = [&row.brace, &row.beam].into_iter().filter(|name| !name.is_given()).map(|name| name.cell.gap());
        let gaps = unnamed.chain((!row.is_given()).then(|| row.device_gap()));
        match gaps.map(|gap| sheet.unknown(gap, KSI)).reduce(|all, one| all + one) {
            Some(unknown) if row.is_given() => check.blocked_by(unknown),
            Some(unknown) => {
                check.noting("A device that is sized counts once it is written into the tables.").blocked_by(unknown)
            }
            None => check.finds(true, "The device is given. The members are named, and have sheets of their own."),
        }
    }

    pub fn overstrength<'s>(
        &self,
        sheet: &'s Sheet,
        worked: (&Panel<'s>, &Fitted<'s>),
        design: Option<Value<'s>>,
        ductile: &DuctileMembers<'_>,
    ) -> Value<'s> {
        sheet.heading("Step 4: overstrength");
        let link =
            self.members.link.map(|at| sheet.carry("V_ol", "Overstrength shear of the link", &ductile.links[at].v_o));
        members::overstrength(sheet, worked, design, (design_basis::overstrength(sheet, &self.bridge.project), link))
    }

    /// Hands the members their forces, and the link its rotation.
    pub fn load<'s>(&self, sheet: &'s Sheet, panel: &Panel<'s>, [v_o, rotation]: [Value<'s>; 2], places: &mut Places) {
        sheet.heading("Forces in the members, and their bracing");
        sheet.rely_on(readings::PANEL_MEMBERS);
        let (forces, name) = (members::forces(sheet, panel, v_o), self.id.to_string());
        let export = |force| sheet.export(force, KIP);
        for mark in self.members.marks() {
            match mark {
                Mark::Brace(Brace::Plain(at) | Brace::Restrained(at)) => {
                    places.braces[at].push(Place {
                        name: name.clone(),
                        demands: BracePlace { force: export(forces.brace), moment: None },
                    });
                }
                Mark::Link(at) => {
                    let place = LinkPlace {
                        turned: Turned::By(sheet.export(rotation, RAD)),
                        axial: export(forces.axial),
                        share: None,
                    };
                    places.links[at].push(Place { name: name.clone(), demands: place });
                }
                Mark::Beam(at) => {
                    let axial = Axial { compression: export(v_o), tension: export(v_o) };
                    let place = BeamPlace {
                        chord: Some(Chord::Bottom),
                        bending: Some(MomentAndShear {
                            moment: sheet.export(forces.bending[0], KIP_IN),
                            shear: export(forces.bending[1]),
                        }),
                        ..BeamPlace::new(
                            sheet.export(panel.width, IN),
                            BeamForces { axial, apex: None, joint: None, link: None },
                        )
                    };
                    places.beams[at].push(Place { name: name.clone(), demands: place });
                }
            }
        }
        let given = self.members.beam.map(|at| &self.bridge.beams[at].strength.lb).filter(|length| length.is_given());
        members::bracing(
            sheet,
            self.row,
            panel,
            given.map_or(panel.width, |length| sheet.input("L_u", "Unsupported length of the beam", length)),
        );
    }
}
