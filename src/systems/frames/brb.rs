//! A buckling-restrained brace, and the test that qualifies it.

use super::MarkUse;
use super::brace::{self, Delivery, Geometry, Stiffness, ToGussets};
use super::places::{Place, Sway, greatest, unplaced};
use crate::calc::unit::{IN, KIP, KIP_PER_IN, NONE, RAD};
use crate::calc::{Carried, Sheet, Value};
use crate::documents::sdssb;
use crate::model::{Brb, Bridge, Qualification, System};
use crate::provisions::sdssb::brb::braces::{self, Core, Site};
use crate::provisions::sdssb::brb::qualification::{self, Factors};
use crate::provisions::sdssb::{design_basis, materials};
use crate::provisions::statics::diagonals::{self, BraceLine};
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::{Steel, questions};

pub fn test(sheet: &Sheet, test: &Qualification) -> Factors<Carried> {
    let Factors { omega_t, omega_c, excess } = qualification::judge(sheet, test);
    let export = |factor| sheet.export(factor, NONE);
    Factors { omega_t: export(omega_t), omega_c: export(omega_c), excess: excess.map(export) }
}

/// How the core of a brace yields, for an inelastic analysis.
#[derive(Clone, Copy)]
pub struct YieldingCore<'s> {
    /// The yield force.
    pub p_ye: Value<'s>,
    /// The strain hardening factor in tension.
    pub omega_t: Value<'s>,
    /// The strain hardening factor in compression.
    pub omega_c: Value<'s>,
}

pub struct RestrainedBrace<'s> {
    pub delivery: Delivery,
    steel: Steel<'s>,
    core: Core<'s>,
    hardening: [Value<'s>; 2],
    site: Site<'s, 's>,
    forces: Overstrength<Value<'s>>,
    theta: Option<Value<'s>>,
}

pub fn open<'s>(
    sheet: &'s Sheet,
    bridge: &'s Bridge,
    brb: &Brb,
    used: &MarkUse<'_>,
    tests: &[Factors<Carried>],
) -> RestrainedBrace<'s> {
    let row = &brb.row;
    sheet.heading(format!("Core: {}", brb.material.name()));
    let steel = materials::steel(sheet, &brb.material);
    braces::assembly(sheet, row);
    sheet.heading("Adjusted strengths");
    let core = braces::core(sheet, row, steel);
    let test = brb.test.map(|at| {
        let Factors { omega_t, omega_c, excess } = &tests[at];
        let factors = Factors {
            omega_t: sheet.carry("omega_Tt", "Hardening in tension, as tested", omega_t),
            omega_c: sheet.carry("omega_Ct", "Hardening in compression, as tested", omega_c),
            excess: [
                sheet.carry("u_t", "Excess of tension, as tested", &excess[0]),
                sheet.carry("u_c", "Excess of compression", &excess[1]),
            ],
        };
        (&bridge.tests[at].row, factors)
    });
    let site = Site {
        distance: sheet.input("R_f", "Distance to a major fault", &bridge.project.fault_distance),
        omega: design_basis::overstrength(sheet, &bridge.project),
        test,
        at_apex: used.bays.iter().any(|bay| bay.layout.has_apex())
            || used.mount.as_ref().is_some_and(|mount| mount.has_apex),
    };
    let hardening = braces::hardening(sheet, row, &site);
    let forces = braces::forces(sheet, row, (core, hardening), &site);

    sheet.heading("Stability");
    let measured = used
        .bay()
        .map(|bay| diagonals::geometry(sheet, bay, None))
        .or_else(|| Some(used.mount.as_ref()?.measure(sheet)));
    let length = measured.map_or_else(|| sheet.unknown(unplaced("brace"), IN), |line| line.length);
    braces::stability(sheet, row, steel.e, length, forces.compression);
    let geometry = measured.map(|BraceLine { length, theta }| {
        let stiffness = sheet.export(sheet.input("k", "Axial stiffness", &row.stiffness), KIP_PER_IN);
        Geometry {
            theta: sheet.export(theta, RAD),
            length: sheet.export(length, IN),
            stiffness: Stiffness::Tested { axial: stiffness, p_ye: sheet.export(core.p_ye, KIP) },
        }
    });
    let delivery = Delivery { id: row.id.value.clone(), geometry, forces: Some(forces.export(sheet)) };
    RestrainedBrace { delivery, steel, core, hardening, site, forces, theta: measured.map(|line| line.theta) }
}

impl<'s> RestrainedBrace<'s> {
    pub fn core(&self) -> YieldingCore<'s> {
        YieldingCore { p_ye: self.core.p_ye, omega_t: self.hardening[0], omega_c: self.hardening[1] }
    }

    fn deformation(&self, sheet: &'s Sheet, brb: &Brb, places: &[Place<Sway>]) -> Value<'s> {
        let given = &brb.row.deformation;
        let sway = greatest(sheet, "Delta_D", "Displacement of the frame", IN, sdssb("2.6.1"), places, |sway| {
            Some(&sway.whole)
        });
        let name = if given.is_given() { "Delta_bf" } else { "Delta_bm" };
        let from_drift = sway.zip(self.theta).map(|(sway, theta)| braces::deformation(sheet, name, sway, theta));
        let stated = sheet.input("Delta_bm", "Design deformation", given);
        match from_drift {
            Some(from_drift) if !given.is_given() => from_drift,
            Some(from_drift) if stated.below(from_drift).holds() != Some(false) => {
                sheet.ask(questions::BRB_DEFORMATION);
                stated
            }
            _ => stated,
        }
    }

    pub fn close(&self, sheet: &'s Sheet, brb: &Brb, used: &MarkUse<'_>, places: &[Place<Sway>]) -> Option<ToGussets> {
        let row = &brb.row;
        sheet.heading("Deformation");
        let design = self.deformation(sheet, brb, places);
        let whole = self.delivery.geometry.as_ref().and_then(|geometry| geometry.length.known());
        let [at_yield, length] = braces::strain(sheet, brb, (self.core, self.steel), design, whole);
        sheet.heading("Qualification");
        braces::qualification(sheet, row, &self.site, [design, at_yield, length]);
        sheet.heading("Plastic region");
        braces::plastic_region(sheet, length);
        sheet.heading("Load path");
        brace::in_a_frame(sheet, System::Brb, used, self.forces.compression);
        // A fuse bent looks for its own connections.
        if used.mount.is_none() {
            brace::connected(sheet, System::Brb, used);
        }
        let forces = self.delivery.forces.clone().filter(|_| !used.gussets.is_empty())?;
        Some(ToGussets {
            system: System::Brb,
            forces,
            moment: None,
            hinge: None,
            hinged_length: None,
            steel: brace::export_steel(sheet, self.steel),
        })
    }
}
