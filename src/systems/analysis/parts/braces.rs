//! The braces of a plane frame, each as a bar between pins with a curve of force against deformation.

use std::f64::consts::PI;
use std::rc::Rc;

use super::{Description, LAYERS, Parts};
use crate::analysis::fibers::Fibers;
use crate::analysis::frame::Stock;
use crate::analysis::law::{Law, Polyline};
use crate::analysis::strut::{self, Buckling};
use crate::catalog::Axis;
use crate::model::{Brace, Text};
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::fibers::{Drawing, Metal, Reductions};
use crate::provisions::sdssb::materials;
use crate::provisions::sdssb::modeling::BOW;
use crate::systems::frames::brace::{BraceBuckling, Stiffness};
use crate::systems::frames::{Inelastic, YieldingCore};
use crate::systems::member;

/// A brace between pins.
#[derive(Clone)]
pub struct Axial {
    pub id: Text,
    pub law: Rc<Law>,
    /// A brace that stays elastic has none.
    pub events: Option<BraceEvents>,
    /// In compression it buckles, and does not yield.
    pub buckles: bool,
}

#[derive(Clone, Copy)]
pub struct BraceEvents {
    pub tension: Deformations,
    pub compression: Deformations,
}

/// The deformations of a brace in one sense at which something happens to it.
#[derive(Clone, Copy)]
pub struct Deformations {
    /// At which it yields or buckles.
    pub at_yield: f64,
    /// At which it reaches its limit on strain.
    pub at_limit: f64,
}

/// A brace beyond its elastic range, in one sense.
struct Backbone {
    /// Force against deformation.
    curve: Polyline,
    deformations: Deformations,
}

struct Backbones {
    tension: Backbone,
    compression: Backbone,
}

/// A brace between its work points, while it is elastic.
#[derive(Clone, Copy)]
struct ElasticBrace {
    stiffness: f64,
    length: f64,
}

/// The part of a brace that buckles, as a pinned strut.
struct Strut {
    effective_length: f64,
    /// EA of its section.
    axial_rigidity: f64,
    buckling: Buckling,
}

impl Parts<'_, '_> {
    pub fn brace(&mut self, brace: Brace) -> Axial {
        if !self.axial.contains_key(&brace) {
            let modeled = self.model_brace(brace);
            self.axial.insert(brace, modeled);
        }
        self.axial[&brace].clone()
    }

    fn model_brace(&mut self, brace: Brace) -> Axial {
        let delivery = self.members.brace(brace);
        let geometry = delivery.geometry.as_ref().expect("a brace that a frame names has its geometry");
        let (id, length) = (delivery.id.clone(), self.gather.carried(&geometry.length));
        let e = self.gather.number(materials::modulus(&self.scratch()));
        let stiffness = match &geometry.stiffness {
            Stiffness::Areas { gross, effective } => {
                e * self.gather.carried(effective.as_ref().unwrap_or(gross)) / length
            }
            Stiffness::Tested { axial, .. } => self.gather.carried(axial),
        };
        let backbones = match (brace, self.members.inelastic(brace)) {
            (Brace::Plain(mark), Some(Inelastic::Buckles(buckling))) if !self.is_elastic() => {
                self.buckling_brace(mark, buckling, ElasticBrace { stiffness, length })
            }
            (Brace::Restrained(mark), Some(Inelastic::Restrained(core))) if !self.is_elastic() => {
                Some(self.restrained_brace(mark, core, stiffness))
            }
            _ => {
                self.describe(Description {
                    id: id.to_string(),
                    model: "Elastic bar".into(),
                    area: stiffness * length / e,
                    inertia: None,
                    yield_stress: None,
                    strain_limit: None,
                });
                None
            }
        };
        let buckles = matches!(brace, Brace::Plain(_));
        let Some(Backbones { tension, compression }) = backbones else {
            return Axial { id, law: Rc::new(Law::elastic(stiffness)), events: None, buckles };
        };
        let events = BraceEvents { tension: tension.deformations, compression: compression.deformations };
        let law = Law::Yielding { stiffness, tension: tension.curve, compression: compression.curve };
        Axial { id, law: Rc::new(law), events: Some(events), buckles }
    }

    /// A buckling-restrained brace hardens in a straight line, to its tested strength at its limit on strain.
    fn restrained_brace(&mut self, mark: usize, core: YieldingCore<'_>, stiffness: f64) -> Backbones {
        let (brb, scratch, gather) = (&self.bridge.brbs[mark], self.scratch(), &self.gather);
        let steel = materials::steel(&scratch, &brb.material);
        let strain_limit = gather.number(damage::modeled(&scratch, &brb.material, steel, Class::DiagonalBrace).limit);
        let p_ye = gather.number(core.p_ye);
        let omega_t = gather.number(core.omega_t);
        let omega_c = gather.number(core.omega_c);
        let core_length = gather.cell(&brb.row.core_length);
        let area = gather.cell(&brb.row.area);

        let flexibility_beyond_core = (1.0 / stiffness - core_length / (gather.number(steel.e) * area)).max(0.0);
        let at_yield = p_ye / stiffness;
        let hardening_by = |omega: f64| {
            let at_limit = strain_limit * core_length + omega * p_ye * flexibility_beyond_core;
            let at_limit = at_limit.max(1.01 * omega * at_yield);
            let far = [at_yield + 10.0 * (at_limit - at_yield), p_ye * (1.0 + 10.0 * (omega - 1.0))];
            Backbone { curve: Polyline(vec![[at_yield, p_ye], far]), deformations: Deformations { at_yield, at_limit } }
        };
        self.describe(Description {
            id: brb.row.id.to_string(),
            model: "Bilinear bar, as tested".into(),
            area,
            inertia: None,
            yield_stress: Some(p_ye / area),
            strain_limit: Some(strain_limit),
        });
        Backbones { tension: hardening_by(omega_t), compression: hardening_by(omega_c) }
    }

    /// A brace that buckles follows a bowed strut of fibers, whose length gives the brace's elastic buckling load.
    fn buckling_brace(&mut self, mark: usize, loads: &BraceBuckling, elastic: ElasticBrace) -> Option<Backbones> {
        let (brace, scratch) = (&self.bridge.braces[mark], self.scratch());
        let bar = member::borrowed(&scratch, "", &brace.stock, &brace.material);
        let metal = self.metal(&brace.material, &bar, Class::DiagonalBrace);
        let gather = &self.gather;
        let area = gather.number(bar.section.a_g);
        let drawing = Drawing::of_strut(gather, &bar.section, loads.axis.unwrap_or(Axis::Y));
        let p_o = gather.carried(&loads.squash_load);
        let p_e = gather.carried(&loads.elastic_load);

        let f_ye = metal.e * metal.yield_strain();
        let q = (p_o / (f_ye * area)).min(1.0);
        let fibers = |drawing: &Drawing| drawing.fibers(&metal, Reductions { flanges: q, webs: q }, None, LAYERS);
        let mut sections = vec![fibers(&drawing)];
        let (axial_rigidity, ei) = (sections[0].axial_rigidity(), sections[0].flexural_rigidity());
        // A section that is not symmetric may buckle either way, and the way that reaches the limit first governs.
        if !sections[0].is_symmetric() {
            sections.push(fibers(&drawing.reversed()));
        }
        let effective_length = PI * (ei / p_e).sqrt();
        let bow = loads.segment.unwrap_or(elastic.length) / BOW;
        let buckle = |section: Fibers| {
            let stock = Stock { section: Rc::new(section), shear: Law::elastic(axial_rigidity) };
            strut::buckle(&stock, [effective_length, bow], [metal.yield_strain(), metal.limit])
        };
        let each_way = gather.solve(|| sections.into_iter().map(buckle).collect::<Result<Vec<_>, _>>()).ok()?;
        let buckling = each_way.into_iter().min_by(|a, b| a.spent.total_cmp(&b.spent))?;

        let compression = in_compression(elastic, &Strut { effective_length, axial_rigidity, buckling });
        let peak = compression.curve.0.iter().map(|&[_, force]| force).fold(0.0, f64::max);
        self.describe(Description {
            id: brace.member.id.to_string(),
            model: format!(
                "{}, strut {effective_length:.0} in. long that buckles at {peak:.0} kip",
                brace.stock.name()
            ),
            area,
            inertia: Some(ei / metal.e),
            yield_stress: Some(f_ye),
            strain_limit: Some(metal.limit),
        });
        let connection_flexibility = 1.0 / elastic.stiffness - elastic.length / axial_rigidity;
        Some(Backbones { tension: in_tension(elastic, &metal, area, connection_flexibility), compression })
    }
}

/// The strut buckles, while the rest of the brace and its connections stay elastic.
fn in_compression(brace: ElasticBrace, strut: &Strut) -> Backbone {
    let curve = &strut.buckling.curve;
    let share = (brace.length / strut.effective_length).min(1.0);
    let elastic_flexibility = 1.0 / brace.stiffness - share * strut.effective_length / strut.axial_rigidity;
    let of_brace = |shortening: f64| share * shortening + elastic_flexibility * curve.at(shortening)[0];

    let mut points: Vec<[f64; 2]> = curve.0.iter().map(|&[shortening, force]| [of_brace(shortening), force]).collect();
    // The solver needs a shortening that always grows, from a first point on the elastic line.
    points.dedup_by(|next, kept| next[0] <= kept[0]);
    let [_, first_force] = points[0];
    points[0] = [first_force / brace.stiffness, first_force];

    let at_yield = of_brace(strut.buckling.buckles);
    let at_limit = of_brace(strut.buckling.spent).max(1.01 * at_yield);
    Backbone { curve: Polyline(points), deformations: Deformations { at_yield, at_limit } }
}

/// The whole length of the brace follows its steel's curve, while its connections stay elastic.
fn in_tension(brace: ElasticBrace, metal: &Metal, area: f64, connection_flexibility: f64) -> Backbone {
    let elongation = |strain: f64| strain * brace.length + connection_flexibility * area * metal.curve.at(strain)[0];
    Backbone {
        curve: Polyline(metal.curve.0.iter().map(|&[strain, stress]| [elongation(strain), stress * area]).collect()),
        deformations: Deformations { at_yield: elongation(metal.yield_strain()), at_limit: elongation(metal.limit) },
    }
}
