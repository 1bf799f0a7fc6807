//! The work of a trial, and how much work a project is allowed. Work is reckoned from sizes and never from a clock, in
//! units of about a microsecond.

use crate::model::{Bridge, System};
use crate::systems::Component;

const TRIAL: u64 = 40;
const COMPONENT: u64 = 15;
const STEPS_IN_A_UNIT: u64 = 2;
/// A device that is left to be sized.
const SIZING: u64 = 800;
const PUSHED_PANEL: u64 = 30_000;
const SPAN: u64 = 2_000;
const SECTION: u64 = 5_000;
const BYTES_READ: u64 = 100;

/// What any project is allowed.
const LEAST: u64 = 250_000;
/// A large project is allowed the work of this many evaluations of its sheets,
const EVALUATIONS: u64 = 80;
/// or of this many evaluations with its analyses, if that is more.
const ANALYSES: u64 = 8;

#[derive(Clone, Copy)]
pub struct Cost {
    sheets: u64,
    analyses: u64,
}

impl Cost {
    /// `bytes` are those of the files that are read again.
    pub fn of<'a>(bridge: &Bridge, components: impl IntoIterator<Item = &'a Component>, bytes: usize) -> Self {
        let Bridge { project, deck, devices, studies, .. } = bridge;
        let bents = bridge.bents.iter().filter(|bent| *bent.row.system != System::Elastic);
        let panels = bents.flat_map(|bent| &bent.tiers).map(Vec::len).sum::<usize>()
            + deck.cross_frames.iter().filter(|frame| frame.is_ductile()).count();
        let records = studies.oscillators.iter().flat_map(|oscillator| &oscillator.records);
        let points: usize = records.map(|record| record.accelerations.len()).sum();
        let sized = devices.panels().filter(|(row, members)| members.link.is_none() && !row.plates.is_given()).count();
        let of_sheet = |one: &Component| COMPONENT + one.calculation.steps().count() as u64 / STEPS_IN_A_UNIT;
        let sheets = TRIAL + components.into_iter().map(of_sheet).sum::<u64>();
        let is_read = points > 0 || project.spectra.table.0.is_some() || project.spectra.functional_table.0.is_some();
        let analyses = u64::from(project.methods.pushes()) * PUSHED_PANEL * panels as u64
            + u64::from(bridge.has_model()) * SPAN * deck.spans.len().max(1) as u64
            + SECTION * studies.sections.len() as u64
            + SIZING * sized as u64
            + points as u64
            + u64::from(is_read) * bytes as u64 / BYTES_READ;
        Self { sheets, analyses }
    }

    pub fn total(self) -> u64 {
        self.sheets + self.analyses
    }

    /// The work that is allowed, if this is the cost of the whole project.
    pub fn allowance(self) -> u64 {
        LEAST.max(EVALUATIONS * self.sheets).max(ANALYSES * self.total())
    }
}
