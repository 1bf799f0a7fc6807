//! What the ductile panels of girder spans and of trusses share: their members, and the choice of a device.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN, NONE, RAD};
use crate::calc::{Anchor, Gap, Rule, Sheet, Value, sum};
use crate::catalog::shapes::{self, Shape};
use crate::documents::{diaphragms, sdssb};
use crate::model::{Bridge, Device, Material, PanelColumns, PanelMembers, Stock, Text};
use crate::provisions::diaphragms::device::{FittedDevice, PlateSizes};
use crate::provisions::diaphragms::members::{self, OverstrengthBasis};
use crate::provisions::diaphragms::panel::{self, ISection, Opening, Panel, PanelParts};
use crate::provisions::sdssb::{design_basis, materials, width_thickness};
use crate::provisions::statics::braced::BeamForces;
use crate::provisions::statics::frame::{Axial, MomentAndShear};
use crate::provisions::{Steel, readings};
use crate::systems::frames::places::{BeamPlace, BracePlace, Chord, LinkPlace, Place, Turned};
use crate::systems::frames::{DuctileMembers, MarkUses, Mount, Places};
use crate::systems::member;

const MEMBERS: Rule = Rule::new("device-members", "Members of the panel", sdssb("2.6.2"));
pub const SIZING: Rule = Rule::new("device-sizing", "A device can be sized", diaphragms("3(7)"));
const MOST_PLATES: u32 = 60;

/// The panel's elevation goes under this heading.
pub const PANEL: Anchor = Anchor::new("The panel, with its braces (subscript b) and beam (subscript bb)");
/// The panel's free bodies go under this heading.
pub const MEMBER_FORCES: Anchor = Anchor::new("Forces in the members, and their bracing");

/// The device with which a panel is worked.
#[derive(Clone)]
pub enum DeviceChoice {
    /// The device that the tables give.
    Given,
    /// This number of triangular plates.
    Plates(f64),
    /// A link of this rolled shape.
    Link(&'static Shape),
    /// No device could be found, for this reason.
    Lacking(Gap),
}

impl DeviceChoice {
    pub fn describe(&self) -> String {
        match self {
            Self::Plates(count) => format!("{count} plate{}", if *count == 1.0 { "" } else { "s" }),
            Self::Link(shape) => shape.name.clone(),
            Self::Given | Self::Lacking(_) => "the device".into(),
        }
    }
}

/// A device that sizing may try.
pub struct Candidate {
    pub choice: DeviceChoice,
    /// The lateral strength of the panel with this device, in kip, unless an input is absent.
    pub strength: Option<f64>,
}

/// The state of a panel for which its members are designed.
pub struct PanelAtOverstrength<'s> {
    /// The lateral force on the panel.
    pub v_o: Value<'s>,
    /// The rotation of the device.
    pub rotation: Value<'s>,
}

/// A ductile panel as the tables describe it: its row, and the members that the row names.
#[derive(Clone, Copy)]
pub struct PanelInputs<'a> {
    pub bridge: &'a Bridge,
    pub id: &'a Text,
    pub row: &'a PanelColumns,
    pub members: &'a PanelMembers,
}

impl PanelInputs<'_> {
    /// Checks that every member is named. A device that was sized must still be written into the tables.
    pub fn check_members(&self, sheet: &Sheet) {
        let row = self.row;
        let mut gaps = Vec::new();
        for mark in [&row.brace, &row.beam] {
            if !mark.is_given() {
                gaps.push(mark.cell.gap());
            }
        }
        let mut check = sheet.check(MEMBERS);
        if !row.is_given() {
            gaps.push(row.device_gap());
            check = check.noting("A device that is sized counts once it is written into the tables.");
        }
        if gaps.is_empty() {
            check.finds(true, "The device is given. The members are named, and have sheets of their own.");
        } else {
            check.blocked_by(sum(sheet, gaps.into_iter().map(|gap| sheet.unknown(gap, NONE))));
        }
    }

    pub fn lay_out<'s>(&self, sheet: &'s Sheet) -> Panel<'s> {
        let Self { bridge, row, members, .. } = *self;
        sheet.heading(PANEL);
        let opening = Opening {
            width: sheet.input("L_s", "Width of the panel", &row.width),
            height: sheet.input("H", "Height of the panel", &row.height),
        };
        let link_length = match members.link {
            Some(link) => &bridge.links[link].member.e,
            None => &row.e,
        };
        let device_size = panel::device_size(sheet, row, link_length, opening);
        let beam = match members.beam.map(|beam| &bridge.beams[beam]) {
            Some(beam) => ISection::of(&member::borrowed(sheet, "bb", &beam.stock, &beam.material)),
            None => ISection::unknown(sheet, &row.beam.cell.gap()),
        };
        let brace_area = match members.brace.map(|brace| &bridge.braces[brace]) {
            Some(brace) => member::borrowed(sheet, "b", &brace.stock, &brace.material).section.a_g,
            None => sheet.unknown(row.brace.cell.gap(), IN2),
        };
        let e = materials::modulus(sheet);
        Panel::new(sheet, opening, PanelParts { device: *row.device, device_size, beam, brace_area, e })
    }

    /// Gives the panel's members their geometry.
    pub fn mount<'s>(&self, sheet: &'s Sheet, panel: &Panel<'s>, uses: &mut MarkUses<'_>) {
        let mount = Mount {
            name: self.id.clone(),
            length: sheet.export(panel.brace_length, IN),
            theta: sheet.export(panel.alpha, RAD),
            has_apex: true,
            is_upright: panel.device == Device::ShearPanel,
        };
        for mark in self.members.marks() {
            uses.mount(mark, mount.clone());
        }
    }

    pub fn plate_steel<'s>(&self, sheet: &'s Sheet) -> Steel<'s> {
        let material = self.members.material.as_ref();
        let steel = sheet.scoped("T", || sheet.quietly(|| materials::named(sheet, material, &self.row.material.cell)));
        if let Some(material) = material {
            materials::ductile(sheet, material, steel.f_y, false);
        }
        steel
    }

    /// Puts a device in the panel.
    pub fn fit<'s>(&self, sheet: &'s Sheet, panel: &Panel<'s>, choice: &DeviceChoice) -> FittedDevice<'s> {
        if *self.row.device == Device::Tadas {
            sheet.heading("Step 6: the plates");
            let sizes = self.plate_sizes(sheet, panel, choice);
            FittedDevice::plates(sheet, panel, sizes, self.plate_steel(sheet))
        } else {
            sheet.heading("Step 5: the link (subscript l)");
            FittedDevice::link(sheet, panel, self.link_section(sheet, choice))
        }
    }

    fn plate_sizes<'s>(&self, sheet: &'s Sheet, panel: &Panel<'s>, choice: &DeviceChoice) -> PlateSizes<'s> {
        let count = match choice {
            DeviceChoice::Plates(count) => sheet.lookup("N", "Number of plates, as sized", *count, NONE, SIZING.cite),
            DeviceChoice::Lacking(gap) => sheet.unknown(gap.clone(), NONE),
            DeviceChoice::Given | DeviceChoice::Link(_) => sheet.input("N", "Number of plates", &self.row.plates),
        };
        PlateSizes {
            count,
            base_width: panel::plate_width(sheet, self.row, "b_T", panel),
            thickness: sheet.input("t_T", "Thickness of a plate", &self.row.t_t),
        }
    }

    fn link_section<'s>(&self, sheet: &'s Sheet, choice: &DeviceChoice) -> ISection<'s> {
        let section = |stock: &Stock, material: &Material| ISection::of(&member::borrowed(sheet, "l", stock, material));
        if let DeviceChoice::Lacking(gap) = choice {
            ISection::unknown(sheet, gap)
        } else if let (DeviceChoice::Link(shape), Some(material)) = (choice, &self.members.material) {
            section(&Stock::Catalog(shape), material)
        } else if let Some(link) = self.members.link {
            let link = &self.bridge.links[link].member;
            section(&link.stock, &link.material)
        } else {
            ISection::unknown(sheet, &self.row.material.cell.gap())
        }
    }

    /// The devices to try, from the lightest. Each is worked only when it is asked for.
    pub fn candidates(&self) -> impl Iterator<Item = Candidate> {
        let choices: Vec<DeviceChoice> = if *self.row.device == Device::Tadas {
            (1..=MOST_PLATES).map(|count| DeviceChoice::Plates(count.into())).collect()
        } else {
            let mut shapes: Vec<_> = shapes::all().iter().filter(|shape| shape.is_wide_flange()).collect();
            shapes.sort_by(|a, b| a.area.total_cmp(&b.area));
            shapes.into_iter().map(DeviceChoice::Link).collect()
        };
        choices.into_iter().filter_map(|choice| self.candidate(choice))
    }

    /// Works a device on a trial sheet. A link is a candidate only if it yields in shear and meets SDSSB 4.2.
    fn candidate(&self, choice: DeviceChoice) -> Option<Candidate> {
        let sheet = self.bridge.project.specification().trial_sheet();
        let device = self.fit(&sheet, &self.lay_out(&sheet), &choice);
        if device.is_too_long {
            return None;
        }
        if let (DeviceChoice::Link(shape), Some(material)) = (&choice, &self.members.material) {
            let link = member::made_of(&sheet, &Stock::Catalog(shape), material, |_| ());
            if !width_thickness::suits_a_link(&link) {
                return None;
            }
        }
        Some(Candidate { choice, strength: device.lateral_strength.known() })
    }

    /// The greatest lateral force on the panel.
    pub fn overstrength<'s>(
        &self,
        sheet: &'s Sheet,
        panel: &Panel<'s>,
        device: &FittedDevice<'s>,
        design_force: Option<Value<'s>>,
        ductile: &DuctileMembers<'_>,
    ) -> Value<'s> {
        sheet.heading("Step 4: overstrength");
        let mut link_shear = None;
        if let Some(link) = self.members.link {
            link_shear = Some(sheet.carry("V_ol", "Overstrength shear of the link", &ductile.links[link].v_o));
        }
        let omega = design_basis::overstrength(sheet, &self.bridge.project);
        members::overstrength(sheet, panel, device, OverstrengthBasis { design_force, omega, link_shear })
    }

    /// Hands the members their forces and the link its rotation, and checks the lateral bracing.
    pub fn load_members<'s>(
        &self,
        sheet: &'s Sheet,
        panel: &Panel<'s>,
        state: PanelAtOverstrength<'s>,
        places: &mut Places,
    ) {
        sheet.heading(MEMBER_FORCES);
        sheet.rely_on(readings::PANEL_MEMBERS);
        let forces = members::forces(sheet, panel, state.v_o);
        if let Some(brace) = self.members.brace {
            let place = BracePlace { force: sheet.export(forces.brace_axial, KIP), moment: None };
            places.braces[brace].push(Place { name: self.id.to_string(), demands: place });
        }
        if let Some(link) = self.members.link {
            let place = LinkPlace {
                turned: Turned::By(sheet.export(state.rotation, RAD)),
                axial: sheet.export(forces.link_axial, KIP),
                share: None,
            };
            places.links[link].push(Place { name: self.id.to_string(), demands: place });
        }
        if let Some(beam) = self.members.beam {
            let axial = Axial { compression: sheet.export(state.v_o, KIP), tension: sheet.export(state.v_o, KIP) };
            let place = BeamPlace {
                chord: Some(Chord::Bottom),
                bending: Some(MomentAndShear {
                    moment: sheet.export(forces.beam_moment, KIP_IN),
                    shear: sheet.export(forces.beam_shear, KIP),
                }),
                ..BeamPlace::new(
                    sheet.export(panel.width, IN),
                    BeamForces { axial, apex: None, joint: None, link: None },
                )
            };
            places.beams[beam].push(Place { name: self.id.to_string(), demands: place });
        }
        members::bracing(sheet, self.row, panel, self.unsupported_length(sheet, panel));
    }

    /// The beam's length between lateral supports: as its row gives it, or else the width of the panel.
    fn unsupported_length<'s>(&self, sheet: &'s Sheet, panel: &Panel<'s>) -> Value<'s> {
        let Some(beam) = self.members.beam else { return panel.width };
        let length = &self.bridge.beams[beam].strength.lb;
        if length.is_given() { sheet.input("L_u", "Unsupported length of the beam", length) } else { panel.width }
    }
}
