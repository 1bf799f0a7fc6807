//! A buckling-restrained brace, and the test that qualifies it.

use super::MarkUse;
use super::brace::{self, Delivery, Geometry, Stiffness, ToGussets};
use super::places::{Place, Sway, greatest, unplaced};
use crate::calc::unit::{IN, KIP, KIP_PER_IN, NONE, RAD};
use crate::calc::{Carried, Sheet, Value};
use crate::documents::sdssb;
use crate::model::{Brb, Bridge, Qualification, System};
use crate::provisions::questions;
use crate::provisions::sdssb::brb::braces::{self, Core, QualifyingTest, Site};
use crate::provisions::sdssb::brb::qualification::{self, Hardening, TestedFactors};
use crate::provisions::sdssb::{design_basis, materials};
use crate::provisions::statics::diagonals::BraceLine;

/// Works the sheet of a qualification test. Returns the factors for the braces that the test qualifies.
pub fn test(sheet: &Sheet, test: &Qualification) -> TestedFactors<Carried> {
    let factors = qualification::judge(sheet, test);
    TestedFactors {
        hardening: Hardening {
            omega_t: sheet.export(factors.hardening.omega_t, NONE),
            omega_c: sheet.export(factors.hardening.omega_c, NONE),
        },
        excess_tension: sheet.export(factors.excess_tension, NONE),
        excess_compression: sheet.export(factors.excess_compression, NONE),
    }
}

fn carry_factors<'s>(sheet: &'s Sheet, tested: &TestedFactors<Carried>) -> TestedFactors<Value<'s>> {
    TestedFactors {
        hardening: Hardening {
            omega_t: sheet.carry("omega_Tt", "Hardening in tension, as tested", &tested.hardening.omega_t),
            omega_c: sheet.carry("omega_Ct", "Hardening in compression, as tested", &tested.hardening.omega_c),
        },
        excess_tension: sheet.carry("u_t", "Excess of tension, as tested", &tested.excess_tension),
        excess_compression: sheet.carry("u_c", "Excess of compression, as tested", &tested.excess_compression),
    }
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

/// A brace whose forces are known, and that waits for the sway of its frames.
pub struct RestrainedBrace<'s> {
    pub delivery: Delivery,
    core: Core<'s>,
    hardening: Hardening<Value<'s>>,
    site: Site<'s>,
    overstrength_compression: Value<'s>,
    /// Absent if the brace is in no frame.
    line: Option<BraceLine<'s>>,
}

/// `tests` has the factors of each of the bridge's qualification tests.
pub fn open<'s>(
    sheet: &'s Sheet,
    bridge: &'s Bridge,
    brb: &Brb,
    used: &MarkUse<'_>,
    tests: &[TestedFactors<Carried>],
) -> RestrainedBrace<'s> {
    let row = &brb.row;
    sheet.heading(format!("Core: {}", brb.material.name()));
    let steel = materials::steel(sheet, &brb.material);
    braces::assembly(sheet, row);

    sheet.heading("Adjusted strengths");
    let core = braces::core(sheet, row, steel);
    let mut test = None;
    if let Some(test_index) = brb.test {
        test = Some(QualifyingTest {
            row: &bridge.tests[test_index].row,
            factors: carry_factors(sheet, &tests[test_index]),
        });
    }
    let site = Site {
        distance: sheet.input("R_f", "Distance to a major fault", &bridge.project.fault_distance),
        omega: design_basis::overstrength(sheet, &bridge.project),
        test,
        at_apex: used.has_apex(),
    };
    let hardening = braces::hardening(sheet, row, &site);
    let forces = braces::forces(sheet, row, core, hardening, &site);

    sheet.heading("Stability");
    let line = used.brace_line(sheet, None);
    let length = match line {
        Some(line) => line.length,
        None => sheet.unknown(unplaced("brace"), IN),
    };
    braces::stability(sheet, row, steel, length, forces.compression);
    let mut geometry = None;
    if let Some(line) = line {
        let k = sheet.input("k", "Axial stiffness", &row.stiffness);
        geometry = Some(Geometry {
            theta: sheet.export(line.theta, RAD),
            length: sheet.export(line.length, IN),
            stiffness: Stiffness::Tested { axial: sheet.export(k, KIP_PER_IN), p_ye: sheet.export(core.p_ye, KIP) },
        });
    }
    let delivery = Delivery { id: row.id.value.clone(), geometry, forces: Some(forces.export(sheet)) };
    RestrainedBrace { delivery, core, hardening, site, overstrength_compression: forces.compression, line }
}

impl<'s> RestrainedBrace<'s> {
    pub fn core(&self) -> YieldingCore<'s> {
        YieldingCore { p_ye: self.core.p_ye, omega_t: self.hardening.omega_t, omega_c: self.hardening.omega_c }
    }

    /// Checks the brace at the sway of its frames. Returns the forces on the gussets, if there are any.
    pub fn close(&self, sheet: &'s Sheet, brb: &Brb, used: &MarkUse<'_>, places: &[Place<Sway>]) -> Option<ToGussets> {
        sheet.heading("Deformation");
        let delta_bm = self.design_deformation(sheet, brb, places);
        let brace_length = self.line.and_then(|line| line.length.known());
        let deformation = braces::strain(sheet, brb, self.core, delta_bm, brace_length);

        sheet.heading("Qualification");
        braces::qualification(sheet, &brb.row, &self.site, deformation);

        sheet.heading("Plastic region");
        braces::plastic_region(sheet, deformation);

        sheet.heading("Load path");
        brace::check_in_a_frame(sheet, System::Brb, used, self.overstrength_compression);
        // A fuse bent looks for its own connections.
        if used.mount.is_none() {
            brace::check_connected(sheet, System::Brb, used);
        }
        if !used.has_gussets() {
            return None;
        }
        Some(ToGussets {
            system: System::Brb,
            forces: self.delivery.forces.clone()?,
            moment: None,
            hinge: None,
            hinged_length: None,
            steel: brace::export_steel(sheet, self.core.steel),
        })
    }

    /// The deformation that is given, or else the deformation from the sway of the frames.
    fn design_deformation(&self, sheet: &'s Sheet, brb: &Brb, places: &[Place<Sway>]) -> Value<'s> {
        let cell = &brb.row.deformation;
        let as_given = || sheet.input("Delta_bm", "Design deformation", cell);
        let sway = greatest(sheet, "Delta_D", "Displacement of the frame", IN, sdssb("2.6.1"), places, |sway| {
            Some(&sway.whole)
        });
        let (Some(sway), Some(line)) = (sway, self.line) else { return as_given() };
        if !cell.is_given() {
            return braces::deformation(sheet, "Delta_bm", sway, line.theta);
        }
        let from_sway = braces::deformation(sheet, "Delta_bf", sway, line.theta);
        let given = as_given();
        // While the deformation from the sway is unknown, the given deformation may be the lesser.
        if given.below(from_sway).holds() != Some(false) {
            sheet.ask(questions::BRB_DEFORMATION);
        }
        given
    }
}
