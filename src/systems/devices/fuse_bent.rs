//! A bent of concrete-filled tubes with buckling-restrained braces as its fuses.

use crate::calc::unit::{IN, KIP, KIP_PER_IN, NONE, RAD};
use crate::calc::{Anchor, Carried, Gap, Rule, Sheet, Value, min};
use crate::documents::sdssb;
use crate::model::{Anchorage, Brace, BraceEnd, Bridge, FuseBent, FuseConnectionRow, FuseLayout, Mark, Shaken};
use crate::provisions::fuses::bare_bent::BareBent;
use crate::provisions::fuses::braces::{self, CoreSteel, DesignForces, Fuses, ProvidedBrace};
use crate::provisions::fuses::columns::Mechanism;
use crate::provisions::fuses::geometry::BentGeometry;
use crate::provisions::fuses::pushover::Pushover;
use crate::provisions::fuses::system::FusedBent;
use crate::provisions::fuses::tube::Tube;
use crate::provisions::fuses::{loads, sizing};
use crate::provisions::sdssb::{displacements, slenderness, width_thickness};
use crate::provisions::spectrum::Spectrum;
use crate::provisions::statics::frame::Axial;
use crate::provisions::{questions, readings};
use crate::systems::analysis::{self, Bilinear, Fused};
use crate::systems::frames::brace::Stiffness;
use crate::systems::frames::places::{Place, Sway};
use crate::systems::frames::{DuctileMembers, MarkUses, Mount, Places, carry_forces};

const BRACE: Rule = Rule::new("fuse-brace", "The brace that is provided", sdssb("5.4.1"));
const CONNECTIONS: Rule = Rule::new("fuse-connections", "Connections of the braces", sdssb("5.4.2"));

/// The bent's elevation and a column's cross section go under this heading.
pub const LAYOUT: Anchor = Anchor::new("Layout");

/// A fuse bent as it is laid out.
pub struct FuseBentLayout<'s> {
    sheet: &'s Sheet,
    bridge: &'s Bridge,
    bent: &'s FuseBent,
    /// The position of the bent in the bridge's list of fuse bents.
    position: usize,
    geometry: BentGeometry<'s>,
}

/// What a fuse bent passes on once its overstrength is known.
pub struct FuseBentDelivery {
    pub braces: DeliveredBraces,
    /// The springs of the bent, if a time history shakes it.
    pub springs: Option<Fused>,
}

/// What a fuse bent passes to the connections of its braces.
pub struct DeliveredBraces {
    pub forces: DesignForces<Carried>,
    /// The angle of a brace to the horizontal.
    pub theta: Carried,
}

/// What SDSSB asks of a capacity-protected column, besides its strength.
fn check_column_proportions<'s>(sheet: &'s Sheet, tube: &Tube<'s>) {
    sheet.heading("The columns as capacity-protected members");
    sheet.ask(questions::STRUCTURAL_STEEL);
    let wall = width_thickness::LonePlate { ratio: tube.wall_slenderness, e: tube.e, f_y: tube.f_y };
    width_thickness::filled_tube(sheet, wall);
    let kl_r =
        sheet.step("KL_r", "Slenderness of a column, on the shell alone", tube.column_slenderness, NONE, sdssb("4.3"));
    slenderness::protected_column(sheet, slenderness::ColumnSteel { e: tube.e, f_y: tube.f_y }, kl_r);
}

/// The frame and the fuses as the springs of a time history. `fiber_limit` is the limit on sway that a pushover found.
fn export_springs<'s>(sheet: &'s Sheet, pushover: &Pushover<'s>, fiber_limit: Option<Value<'s>>) -> Fused {
    let FusedBent { bare, fuses, v_yf, v_ys, .. } = pushover.bent;
    let frame_spring =
        Bilinear { stiffness: sheet.export(bare.k_f, KIP_PER_IN), strength: sheet.export(v_yf, KIP), hardening: None };
    let fuse_spring = Bilinear {
        stiffness: sheet.export(fuses.stiffness, KIP_PER_IN),
        strength: sheet.export(v_ys, KIP),
        hardening: Some(sheet.export(pushover.hardening_ratio(sheet), NONE)),
    };
    let mut capacity = min(bare.delta_y, fuses.sway_limit);
    if let Some(fiber_limit) = fiber_limit {
        capacity = min(capacity, fiber_limit);
    }
    let capacity = sheet.step("Delta_Ch", "Governing limit on the sway of the bent", capacity, IN, sdssb("2.6.1"));
    Fused { frame: frame_spring, fuses: fuse_spring, capacity: sheet.export(capacity, IN) }
}

impl<'s> FuseBentLayout<'s> {
    /// Lays out the bent at `position` in the bridge's list, and gives its brace its geometry.
    pub fn new(sheet: &'s Sheet, bridge: &'s Bridge, position: usize, uses: &mut MarkUses<'_>) -> Self {
        let bent = &bridge.devices.fuse_bents[position];
        sheet.heading(LAYOUT);
        let geometry = BentGeometry::of(sheet, &bent.row);
        if let Some(brb) = bent.brb {
            let mount = Mount {
                name: bent.row.id.value.clone(),
                length: sheet.export(geometry.brace_length, IN),
                theta: sheet.export(geometry.theta, RAD),
                has_apex: geometry.layout == FuseLayout::Chevron,
                is_upright: false,
            };
            uses.mount(Mark::Brace(Brace::Restrained(brb)), mount);
        }
        Self { sheet, bridge, bent, position, geometry }
    }

    /// Sizes the fuses, checks the displacement, and checks the columns against the hardened braces.
    pub fn find_overstrength(&self, members: &DuctileMembers<'_>, places: &mut Places) -> FuseBentDelivery {
        let Self { sheet, bridge, bent, geometry, .. } = *self;
        let project = &bridge.project;
        let tube = Tube::of(sheet, &bent.row, geometry.h);
        check_column_proportions(sheet, &tube);
        let first_yield = analysis::yield_point(sheet, project, &bent.row);
        let bare = BareBent::of(sheet, &bent.row, &geometry, &tube, first_yield, Spectrum::of(sheet, project));

        let fuses = self.choose_fuses(members, &tube, &bare);
        let fused = FusedBent::of(sheet, geometry, bare, fuses);
        let displacement = fused.displacement(sheet, project);
        sizing::with_magnification(sheet, &geometry, &bare, displacement.mu);

        let hardened = braces::hardened(sheet, &bent.row, fuses.yield_force);
        let tested = match bent.brb {
            Some(brb) => carry_forces(sheet, members.brace(Brace::Restrained(brb))),
            None => None,
        };
        let forces = braces::for_design(sheet, geometry.layout, hardened, tested);

        let pushover = Pushover::of(sheet, fused, hardened);
        pushover.plot(sheet, &displacement);
        let fiber_limit = self.push_fiber_model(members, displacement.demand);
        let springs = if self.is_shaken() { Some(export_springs(sheet, &pushover, fiber_limit)) } else { None };

        let mechanism = Mechanism::of(sheet, geometry, bare.m_y, forces);
        mechanism.check_columns(sheet, bent, &tube, self.has_gusset_on_shell());
        loads::check(sheet, bent, &tube);

        sheet.heading("Load path");
        self.load_brace(displacement.demand, places);
        self.check_connections();
        self.ask_questions(forces);
        FuseBentDelivery { braces: self.export_braces(forces), springs }
    }

    /// Sizes the braces. The rest of the sheet is for the brace that is provided, or else for the brace that is sized.
    fn choose_fuses(&self, members: &DuctileMembers<'_>, tube: &Tube<'s>, bare: &BareBent<'s>) -> Fuses<'s> {
        let Self { sheet, bent, geometry, .. } = *self;
        let strain_limit = sheet.input("epsilon_bm", "Limit on the strain of a core", &bent.row.core_strain);
        let steel = CoreSteel { e: tube.e, strain_limit };
        let sized = sizing::size(sheet, &bent.row, &geometry, bare, steel);
        if let Some(brb) = bent.brb {
            return self.provided_fuses(members, brb, steel);
        }
        if sized.core_area.known().is_some() {
            sheet.check(sizing::SOLUTION).finds(true, "The rest of this sheet is for the brace that is sized.");
        } else {
            sheet.check(sizing::SOLUTION).blocked_by(sized.core_area);
        }
        sized.fuses
    }

    /// `brb` is the position of the brace in the bridge's list.
    fn provided_fuses(&self, members: &DuctileMembers<'_>, brb: usize, steel: CoreSteel<'s>) -> Fuses<'s> {
        let Self { sheet, bridge, geometry, .. } = *self;
        let row = &bridge.brbs[brb].row;
        let delivery = members.brace(Brace::Restrained(brb));
        sheet.heading(format!("The brace that is provided: {}", delivery.id));
        sheet.rely_on(readings::PROVIDED_FUSE);
        let Some(Stiffness::Tested { axial, p_ye }) = delivery.geometry.as_ref().map(|geometry| &geometry.stiffness)
        else {
            unreachable!("a restrained brace that is mounted has a tested stiffness")
        };
        let brace = ProvidedBrace {
            core_area: sheet.input("A_sc", "Area of the core that is provided", &row.area),
            core_length: sheet.input("L_sc", "Length of the core that is provided", &row.core_length),
            axial_stiffness: sheet.carry("k", "Axial stiffness of the whole brace", axial),
        };
        Fuses {
            stiffness: brace.lateral_stiffness(sheet, &geometry, steel),
            yield_force: sheet.carry("P_ye", "Yield force of the core that is provided", p_ye),
            sway_limit: brace.sway_limit(sheet, &geometry, steel),
        }
    }

    /// If the project asks for pushovers, checks the `demand` against the limit on sway that a fiber model finds.
    fn push_fiber_model(&self, members: &DuctileMembers<'_>, demand: Value<'s>) -> Option<Value<'s>> {
        let Self { sheet, bridge, bent, .. } = *self;
        if !bridge.project.methods.pushes() {
            return None;
        }
        let limit = analysis::fuse_bent(sheet, bridge, members, bent).displacement();
        displacements::capacity(sheet, Some("by fibers"), demand, limit);
        Some(limit)
    }

    /// Whether a time history shakes the bent.
    fn is_shaken(&self) -> bool {
        let oscillators = &self.bridge.studies.oscillators;
        oscillators
            .iter()
            .any(|oscillator| matches!(oscillator.bent, Some(Shaken::Fuse(bent)) if bent == self.position))
    }

    fn connections(&self) -> Vec<&'s FuseConnectionRow> {
        let all = &self.bridge.devices.fuse_connections;
        all.iter().filter(|connection| connection.to == Some(self.position)).map(|connection| &connection.row).collect()
    }

    fn has_gusset_on_shell(&self) -> bool {
        self.connections().iter().any(|connection| *connection.kind == Anchorage::Shell)
    }

    /// Hands the brace its share of the bent's displacement `demand`.
    fn load_brace(&self, demand: Value<'s>, places: &mut Places) {
        let Self { sheet, bridge, bent, geometry, .. } = *self;
        let Some(brb) = bent.brb else {
            let advice = "Choose a brace, describe it in `brbs`, and name it.";
            sheet.check(BRACE).noting(advice).lacks(bent.row.brb.cell.gap());
            return;
        };
        sheet.check(BRACE).finds(true, format!("The brace is worked as {}.", *bridge.brbs[brb].row.id));
        let sway = sheet.export(geometry.tier_sway(sheet, demand), IN);
        places.brbs[brb].push(Place { name: bent.row.id.to_string(), demands: Sway::of(sway) });
    }

    /// Checks that the tables describe a connection for every place at which a brace ends.
    fn check_connections(&self) {
        let row = &self.bent.row;
        let connections = self.connections();
        let has_row_for = |location| connections.iter().any(|connection| *connection.location == location);
        let ends_on_a_column = row.eccentricity.value > Some(0.0) || row.tiers.value > Some(1.0);
        let check = self.sheet.check(CONNECTIONS);
        let gap = Gap::Input { table: "fuse_connections", column: "bent", row: "".into() };
        if !has_row_for(BraceEnd::End) {
            check.noting("The bent needs a row for the end of a brace.").lacks(gap);
        } else if ends_on_a_column && !self.has_gusset_on_shell() {
            check.noting("A brace ends on a column, so the bent needs a row for the shell.").lacks(gap);
        } else if *row.layout == FuseLayout::Chevron && !has_row_for(BraceEnd::Apex) {
            check.noting("The bent needs a row for the apex.").lacks(gap);
        } else {
            let ids: Vec<&str> = connections.iter().map(|connection| &**connection.id).collect();
            check.finds(true, format!("The connections are worked as {}.", ids.join(", ")));
        }
    }

    fn ask_questions(&self, forces: DesignForces<Value<'s>>) {
        let sheet = self.sheet;
        sheet.ask(questions::BRB_GRAVITY);
        sheet.ask(questions::FUSE_MODEL);
        if self.geometry.layout != FuseLayout::Box {
            sheet.ask(questions::OTHER_DIRECTION);
        }
        sheet.ask_about(questions::DEVICE_LOAD_PATH, forces.compression + forces.tension);
    }

    fn export_braces(&self, forces: DesignForces<Value<'s>>) -> DeliveredBraces {
        let export = |force| self.sheet.export(force, KIP);
        let excess = forces
            .excess
            .map(|excess| Axial { tension: export(excess.tension), compression: export(excess.compression) });
        DeliveredBraces {
            forces: DesignForces { compression: export(forces.compression), tension: export(forces.tension), excess },
            theta: self.sheet.export(self.geometry.theta, RAD),
        }
    }
}
