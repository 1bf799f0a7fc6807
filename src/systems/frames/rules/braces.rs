//! What each basis asks of the braces and links of a steel frame.

use super::{Handbook, Sdssb};
use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Cite, Sheet, Value};
use crate::documents::sdssb;
use crate::model::{BraceRow, Bridge, Link, Member, Project, System};
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::protected::{Forces, Protected, Strengths};
use crate::provisions::sdssb::{slenderness, width_thickness};
use crate::provisions::{Bar, Steel, basis, handbook};
use crate::systems::frames::brace::DuctileBrace;
use crate::systems::frames::link::LinkDesign;
use crate::systems::frames::strut::ConnectionRequirement;
use crate::systems::frames::{self, MarkUse};

pub trait BraceRules {
    /// Works a brace that yields and buckles, as far as the forces that it delivers.
    fn open_ductile_brace<'s>(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        mark: usize,
        used: &MarkUse<'_>,
    ) -> Box<dyn DuctileBrace + 's>;

    /// Works a link, as far as the shear that it delivers.
    fn open_link<'s>(
        &self,
        sheet: &'s Sheet,
        project: &Project,
        link: &Link,
        used: &MarkUse<'_>,
    ) -> Box<dyn LinkDesign + 's>;

    /// The article that calls for the strength of a capacity-protected brace.
    fn protected_brace_article(&self, sheet: &Sheet, system: System) -> Cite;

    /// The axial force that a protected brace is designed for, given the force from its frame.
    fn protected_brace_force<'s>(&self, sheet: &'s Sheet, from_frame: Value<'s>) -> Value<'s>;

    /// The moment that a protected brace is designed for, given its share of the link's end moment.
    fn protected_brace_moment<'s>(&self, sheet: &'s Sheet, from_link: Value<'s>) -> Value<'s>;

    /// `kl_r` is the governing slenderness. `l_b` is the unbraced length in flexure, if the brace bends.
    fn check_protected_brace_slenderness<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        kl_r: Value<'s>,
        l_b: Option<Value<'s>>,
    );

    fn check_protected_brace_width_thickness<'s>(
        &self,
        sheet: &'s Sheet,
        brace: &Protected<'_, 's>,
        forces: Forces<'s>,
    );

    /// Holds any strain or rotation that the engineer gives to the limits on damage.
    fn check_protected_brace_strain<'s>(&self, sheet: &'s Sheet, row: &Member<BraceRow>, steel: Steel<'s>);

    /// What the connections of a protected brace must develop, given its greatest tension and its design strengths.
    fn protected_brace_connection<'s>(
        &self,
        sheet: &'s Sheet,
        brace: &Protected<'_, 's>,
        tension: Value<'s>,
        strengths: Strengths<'s>,
    ) -> ConnectionRequirement<'s>;
}

impl BraceRules for Sdssb {
    fn open_ductile_brace<'s>(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        mark: usize,
        used: &MarkUse<'_>,
    ) -> Box<dyn DuctileBrace + 's> {
        Box::new(frames::sdssb::brace::evaluate(sheet, &bridge.project, &bridge.braces[mark], used))
    }

    fn open_link<'s>(
        &self,
        sheet: &'s Sheet,
        project: &Project,
        link: &Link,
        used: &MarkUse<'_>,
    ) -> Box<dyn LinkDesign + 's> {
        Box::new(frames::sdssb::link::open(sheet, project, link, used))
    }

    fn protected_brace_article(&self, _: &Sheet, system: System) -> Cite {
        if system == System::Ebf { sdssb("5.3.5") } else { sdssb("2.6.2") }
    }

    /// The force from the frame is already at the overstrength of what yields.
    fn protected_brace_force<'s>(&self, _: &'s Sheet, from_frame: Value<'s>) -> Value<'s> {
        from_frame
    }

    /// The moment from the link is already at the link's overstrength.
    fn protected_brace_moment<'s>(&self, _: &'s Sheet, from_link: Value<'s>) -> Value<'s> {
        from_link
    }

    fn check_protected_brace_slenderness<'s>(
        &self,
        sheet: &'s Sheet,
        bar: &Bar<'s>,
        kl_r: Value<'s>,
        l_b: Option<Value<'s>>,
    ) {
        slenderness::brace(sheet, kl_r);
        if let Some(l_b) = l_b {
            slenderness::protected_flexural(sheet, bar, l_b);
        }
    }

    fn check_protected_brace_width_thickness<'s>(
        &self,
        sheet: &'s Sheet,
        brace: &Protected<'_, 's>,
        forces: Forces<'s>,
    ) {
        width_thickness::protected(sheet, brace.bar, brace.factors, false, forces.compression, forces.moments);
    }

    fn check_protected_brace_strain<'s>(&self, sheet: &'s Sheet, row: &Member<BraceRow>, steel: Steel<'s>) {
        damage::check(sheet, &row.material, steel, Class::Protected, &row.member.strains);
    }

    fn protected_brace_connection<'s>(
        &self,
        _: &'s Sheet,
        _: &Protected<'_, 's>,
        tension: Value<'s>,
        strengths: Strengths<'s>,
    ) -> ConnectionRequirement<'s> {
        ConnectionRequirement { tension, strengths, article: sdssb("7.1") }
    }
}

impl BraceRules for Handbook {
    fn open_ductile_brace<'s>(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        mark: usize,
        used: &MarkUse<'_>,
    ) -> Box<dyn DuctileBrace + 's> {
        Box::new(frames::handbook::brace::open(sheet, bridge, mark, used))
    }

    fn open_link<'s>(&self, sheet: &'s Sheet, _: &Project, link: &Link, _: &MarkUse<'_>) -> Box<dyn LinkDesign + 's> {
        Box::new(frames::handbook::link::open(sheet, link))
    }

    fn protected_brace_article(&self, sheet: &Sheet, system: System) -> Cite {
        basis::articles(sheet, system).demand
    }

    /// A brace is designed for a greater link shear than the beam and the columns are.
    fn protected_brace_force<'s>(&self, sheet: &'s Sheet, from_frame: Value<'s>) -> Value<'s> {
        handbook::members::for_brace(sheet, "P_fb", from_frame, KIP)
    }

    fn protected_brace_moment<'s>(&self, sheet: &'s Sheet, from_link: Value<'s>) -> Value<'s> {
        handbook::members::for_brace(sheet, "M_1b", from_link, KIP_IN)
    }

    /// The Handbook does not limit the slenderness of a brace that stays elastic.
    fn check_protected_brace_slenderness<'s>(&self, _: &'s Sheet, _: &Bar<'s>, _: Value<'s>, _: Option<Value<'s>>) {}

    fn check_protected_brace_width_thickness<'s>(
        &self,
        sheet: &'s Sheet,
        brace: &Protected<'_, 's>,
        forces: Forces<'s>,
    ) {
        let compact = handbook::width_thickness::Class::Compact;
        handbook::width_thickness::check(sheet, brace.bar, compact, forces.compression);
    }

    /// The Handbook has no limits on strain.
    fn check_protected_brace_strain<'s>(&self, _: &'s Sheet, _: &Member<BraceRow>, _: Steel<'s>) {}

    /// A connection develops the expected strengths of its brace.
    fn protected_brace_connection<'s>(
        &self,
        sheet: &'s Sheet,
        brace: &Protected<'_, 's>,
        tension: Value<'s>,
        strengths: Strengths<'s>,
    ) -> ConnectionRequirement<'s> {
        let article = brace.article;
        let developed = handbook::members::to_develop(sheet, brace.bar, brace.factors, tension, strengths, article);
        ConnectionRequirement { tension: developed.tension, strengths: developed.strengths, article }
    }
}
