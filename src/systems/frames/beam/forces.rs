//! The design forces in a beam: those from its frames, from its own loads, and from any imported analysis.

use super::Beam;
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Carried, Value, max};
use crate::catalog::Axes;
use crate::provisions::sdc::combination::Demands;
use crate::provisions::sdssb::cbf::beams::{self, ApexLoad};
use crate::provisions::sdssb::protected::{Forces, acting};
use crate::provisions::statics::frame::{Axial, MomentAndShear};
use crate::provisions::statics::permanent;
use crate::systems::frames::places::{BeamPlace, Chord, unplaced};
use crate::systems::imported::{self, ImportedForces, StepNames};

/// What bends a beam besides its own permanent loads.
#[derive(Clone, Copy)]
struct FrameBending<'s> {
    apex: Option<ApexLoad<'s>>,
    /// The moment and shear from a link, or from the hinges of the columns.
    mechanism: Option<MomentAndShear<Value<'s>>>,
}

impl<'s> Beam<'_, 's> {
    pub(super) fn design_forces(&self) -> Forces<'s> {
        let Self { sheet, bridge, row, articles, .. } = *self;
        let mut imported = None;
        if let Some(demands) = Demands::of(sheet, &bridge.analysis, &row.member.id) {
            let names = StepNames { moment_x: "M_ax", moment_y: "M_uy", shear: "V_a" };
            imported = Some(imported::forces(sheet, &demands, &row.imported, names));
        }

        sheet.heading("Forces");
        let mut axial = self.axial_from_frame();
        let from_frame = FrameBending { apex: self.apex_load(), mechanism: self.bending_from_mechanism() };
        if let Some(imported) = imported {
            axial = permanent::in_beam(sheet, axial, imported.permanent, imported.axial, articles.beam);
        }
        let MomentAndShear { moment, shear } = self.governing_bending(from_frame, imported);

        let about_y = imported.and_then(|imported| acting(imported.moments.y));
        let first_order = Axes { x: acting(moment), y: about_y };
        let mut magnified = first_order;
        if let Some(moment) = first_order.x {
            magnified.x = Some(beams::magnified(sheet, &self.bar, self.lengths.spans.x, axial.compression, moment));
        }
        Forces {
            compression: axial.compression,
            tension: axial.tension,
            moments: magnified,
            moments_in_tension: first_order,
            shear: if self.places.is_empty() { self.force_of_unplaced_beam() } else { shear },
        }
    }

    /// A beam that is in no frame has unknown forces.
    fn force_of_unplaced_beam(&self) -> Value<'s> {
        self.sheet.unknown(unplaced("beam"), KIP)
    }

    fn axial_from_frame(&self) -> Axial<Value<'s>> {
        Axial {
            compression: self
                .greatest("N_c", "Compression from the frame", KIP, |place| Some(&place.forces.axial.compression))
                .unwrap_or_else(|| self.force_of_unplaced_beam()),
            tension: self
                .greatest("N_t", "Tension from the frame", KIP, |place| Some(&place.forces.axial.tension))
                .unwrap_or_else(|| self.force_of_unplaced_beam()),
        }
    }

    /// The unbalanced forces, if braces meet the beam at midspan.
    fn apex_load(&self) -> Option<ApexLoad<'s>> {
        let down =
            self.greatest("Q_down", "Downward unbalanced force", KIP, |place| Some(&place.forces.apex.as_ref()?.down))?;
        let up =
            self.greatest("Q_up", "Upward unbalanced force", KIP, |place| Some(&place.forces.apex.as_ref()?.up))?;
        Some(ApexLoad { down, up, cite: self.articles.apex })
    }

    fn bending_from_mechanism(&self) -> Option<MomentAndShear<Value<'s>>> {
        let moment =
            self.greatest("M_e", "Moment from the mechanism", KIP_IN, |place| Some(&place.bending.as_ref()?.moment))?;
        let shear =
            self.greatest("V_e", "Shear from the mechanism", KIP, |place| Some(&place.bending.as_ref()?.shear))?;
        Some(MomentAndShear { moment, shear })
    }

    /// The first-order moment about x and the shear: by statics, from the imported analysis, or the greater of the two.
    fn governing_bending(
        &self,
        from_frame: FrameBending<'s>,
        imported: Option<ImportedForces<'s>>,
    ) -> MomentAndShear<Value<'s>> {
        let Self { sheet, row, articles, .. } = *self;
        let Some(imported) = imported else { return self.bending_by_statics(from_frame) };
        // In an analysis the braces of a V hold the beam up, which 5.2.4 does not allow, so statics is needed too.
        let is_bent_by_frame = from_frame.apex.is_some() || from_frame.mechanism.is_some();
        let has_own_loads = row.w.is_given() || row.m_dl.is_given() || row.v_dl.is_given();
        if !is_bent_by_frame && !has_own_loads {
            return MomentAndShear { moment: imported.moments.x, shear: imported.shear };
        }
        let by_statics = self.bending_by_statics(from_frame);
        let moment = max(by_statics.moment, imported.moments.x);
        let shear = max(by_statics.shear, imported.shear);
        MomentAndShear {
            moment: sheet.step("M_g", "Governing moment, by statics or analysis", moment, KIP_IN, articles.beam),
            shear: sheet.step("V_g", "Governing shear, by statics or analysis", shear, KIP, articles.beam),
        }
    }

    fn bending_by_statics(&self, from_frame: FrameBending<'s>) -> MomentAndShear<Value<'s>> {
        let from_loads = beams::bending(self.sheet, self.row, self.bending_span(), from_frame.apex);
        match from_frame.mechanism {
            Some(mechanism) => permanent::bending(self.sheet, mechanism, from_loads, self.articles.demand),
            None => from_loads,
        }
    }

    /// The length over which the beam bends: its span, or less where the deck's studs hold every chord of this mark.
    fn bending_span(&self) -> Value<'s> {
        if self.places.iter().all(|place| span_between_studs(&place.demands).is_some())
            && let Some(span) = self.greatest("L_d", "Span of the chord between studs", IN, span_between_studs)
        {
            return span;
        }
        self.span
    }
}

fn span_between_studs(place: &BeamPlace) -> Option<&Carried> {
    if let Some(Chord::Top(span)) = &place.chord { span.as_ref() } else { None }
}
