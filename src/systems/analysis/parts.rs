//! The members of a plane frame, as its solver takes them.

use std::collections::HashMap;
use std::f64::consts::PI;
use std::rc::Rc;

use crate::analysis::fibers::Fibers;
use crate::analysis::frame::Stock;
use crate::analysis::law::{Law, Polyline};
use crate::analysis::strut;
use crate::calc::unit::{IN2, IN4, KIP, KSI, NONE};
use crate::calc::{Gather, Listed, Sheet};
use crate::catalog::Axis;
use crate::model::{self, Brace, Bridge, Material, Member, Text};
use crate::provisions::sdc::combination::Demands;
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::design_basis::HARDENING;
use crate::provisions::sdssb::ebf::links::SHEAR_ROTATION;
use crate::provisions::sdssb::fibers::{Drawing, Metal};
use crate::provisions::sdssb::modeling::{self, BOW};
use crate::provisions::{Bar, questions};
use crate::systems::frames::brace::Stiffness;
use crate::systems::frames::link::ShearYielding;
use crate::systems::frames::{DuctileMembers, Inelastic, YieldingCore};
use crate::systems::member;

/// Layers in the depth of a section.
pub const LAYERS: u32 = 20;
/// The rotation at which a link has hardened in shear.
const HARDENED: f64 = SHEAR_ROTATION;

/// A member that bends.
#[derive(Clone)]
pub struct Flexural {
    pub id: Text,
    pub stock: Stock,
    pub is_ductile: bool,
    /// The strains at which it yields, and that it may reach.
    pub strains: [f64; 2],
}

#[derive(Clone)]
pub struct Link {
    pub member: Flexural,
    pub length: f64,
    pub shear: f64,
    pub rotation: f64,
}

impl Link {
    /// Only a link that yields in shear alone may turn so far.
    pub fn is_short(&self) -> bool {
        self.rotation >= HARDENED
    }
}

/// A brace between pins.
#[derive(Clone)]
pub struct Axial {
    pub id: Text,
    pub law: Rc<Law>,
    /// In tension and in compression, the deformations at which it yields or buckles, and at its limit on strain.
    pub marks: Option<[[f64; 2]; 2]>,
    pub buckles: bool,
}

pub struct Parts<'a, 's> {
    pub gather: Gather<'s>,
    pub bridge: &'a Bridge,
    members: &'a DuctileMembers<'a>,
    /// It is for the elastic analysis, and has the effective stiffness of SDSSB 3.2.5.
    pub is_elastic: bool,
    flexural: HashMap<Text, Flexural>,
    axial: HashMap<Brace, Axial>,
    rows: Vec<Vec<Listed>>,
    has_assumed_curve: bool,
}

/// The permanent compression in a column.
pub fn dead_load(gather: &Gather<'_>, bridge: &Bridge, column: usize) -> f64 {
    let (column, scratch) = (&bridge.columns[column], bridge.project.specification().trial_sheet());
    match Demands::of(&scratch, &bridge.analysis, &column.member.id) {
        Some(demands) => gather.number(demands.permanent_compression().greatest),
        None => gather.cell(&column.p_dl),
    }
}

/// EI, or the effective stiffness of a member that hinges under this axial force.
pub fn rigidity<'t>(gather: &Gather<'_>, bar: &Bar<'t>, axis: Axis, hinges_under: Option<f64>) -> f64 {
    let sheet = bar.steel.e.sheet();
    let effective = |force| {
        modeling::flexural_stiffness(
            sheet,
            bar,
            axis,
            modeling::AxialLoad { p_u: sheet.constant(force, KIP), p_y: modeling::specified_yield(sheet, bar) },
        )
    };
    gather.number(hinges_under.map_or(bar.steel.e * bar.section.i(axis), effective))
}

impl<'a, 's> Parts<'a, 's> {
    pub fn new(sheet: &'s Sheet, (bridge, members): (&'a Bridge, &'a DuctileMembers<'a>), is_elastic: bool) -> Self {
        let (flexural, axial) = (HashMap::new(), HashMap::new());
        Self {
            gather: Gather::new(sheet),
            bridge,
            members,
            is_elastic,
            flexural,
            axial,
            rows: Vec::new(),
            has_assumed_curve: false,
        }
    }

    /// Lists a member, with its area, inertia, yield stress and limit on strain if it has them.
    pub fn describe(&mut self, id: &str, model: String, numbers: [Option<f64>; 4]) {
        let numbers = numbers.map(|number| number.map_or("".into(), Listed::from));
        self.rows.push([id.into(), model.into()].into_iter().chain(numbers).collect());
    }

    pub fn print(&self) {
        let sheet = self.gather.sheet;
        let columns = [
            ("Member", None),
            ("Model", None),
            ("Area", Some(IN2)),
            ("Inertia", Some(IN4)),
            ("Yield", Some(KSI)),
            ("Strain limit", Some(NONE)),
        ];
        let width = if self.is_elastic { 4 } else { columns.len() };
        let title = if self.is_elastic { "Members of the elastic model" } else { "Members of the pushover" };
        sheet.list(title, &columns[..width], self.rows.iter().map(|row| row[..width].into()));
        if self.has_assumed_curve && !self.is_elastic {
            sheet.ask(questions::ASSUMED_CURVE);
        }
    }

    fn metal<'t>(&mut self, material: &Material, bar: &Bar<'t>, class: Class) -> Metal {
        let modeled = damage::modeled(bar.steel.e.sheet(), material, bar.steel, class);
        self.has_assumed_curve |= modeled.is_assumed && class != Class::Protected;
        Metal::of(&self.gather, modeled)
    }

    /// A member that `hinges_under` an axial force is ductile.
    pub fn flexural<R>(&mut self, id: &Text, of: &Member<R>, axis: Axis, hinges_under: Option<f64>) -> Flexural {
        self.filled(id, of, axis, hinges_under, None)
    }

    /// `fill` is the strength of any concrete in it.
    fn filled<R>(
        &mut self,
        id: &Text,
        of: &Member<R>,
        axis: Axis,
        hinges_under: Option<f64>,
        fill: Option<f64>,
    ) -> Flexural {
        if let Some(known) = self.flexural.get(id) {
            return known.clone();
        }
        let scratch = self.bridge.project.specification().trial_sheet();
        let bar = member::borrowed(&scratch, "", &of.stock, &of.material);
        let (is_ductile, drawing) = (hinges_under.is_some(), Drawing::of(&self.gather, &bar.section, axis));
        let [e, g, area] = [bar.steel.e, bar.steel.g, bar.section.a_g].map(|value| self.gather.number(value));
        let shear = Law::elastic(g * drawing.as_ref().map_or(area / 2.0, |drawing| drawing.shear_area));
        let flexural = rigidity(&self.gather, &bar, axis, hinges_under.filter(|_| self.is_elastic));
        let about = format!("{} about {}", of.stock.name(), axis.name());
        let (section, strains) = if self.is_elastic {
            self.describe(
                id,
                about + if is_ductile { ", effective stiffness" } else { "" },
                [Some(area), Some(flexural / e), None, None],
            );
            (Fibers::elastic([e * area, flexural], 0.0), [f64::INFINITY; 2])
        } else {
            let metal = self.metal(&of.material, &bar, if is_ductile { Class::Ductile } else { Class::Protected });
            let (section, limit, how) = match drawing {
                Some(drawing) => (
                    drawing.fibers(&metal, [1.0; 2], fill, LAYERS),
                    metal.limit,
                    if fill.is_some() { "filled, fibers" } else { "fibers" },
                ),
                None => {
                    let reach = self.gather.number(bar.section.i(axis) / bar.section.s(axis));
                    (Fibers::elastic([e * area, flexural], reach), metal.yield_strain(), "elastic")
                }
            };
            self.describe(
                id,
                format!("{about}, {how}"),
                [area, flexural / e, e * metal.yield_strain(), limit].map(Some),
            );
            (section, [metal.yield_strain(), limit])
        };
        let made = Flexural { id: id.clone(), stock: Stock { section: Rc::new(section), shear }, is_ductile, strains };
        self.flexural.entry(id.clone()).or_insert(made).clone()
    }

    pub fn column(&mut self, at: usize) -> Flexural {
        let column = &self.bridge.columns[at];
        let is_round = column.stock.family() == crate::catalog::Family::Round;
        let axis = if is_round { Some(Axis::X) } else { self.gather.need(column.axis.needed()) };
        let hinges_under = (*column.member.system == model::System::Mf)
            .then(|| dead_load(&self.gather, self.bridge, at).max(column.hinge.p_u.value.unwrap_or(0.0)));
        let fill = (column.filled.value == Some(true) && !self.is_elastic).then(|| self.gather.cell(&column.f_c));
        self.filled(&column.member.id, column, axis.unwrap_or(Axis::X), hinges_under, fill)
    }

    pub fn link(&mut self, at: usize) -> Link {
        let row = &self.bridge.links[at].member;
        let ShearYielding { p_u, yield_shear: shear, a_w, g, rotation_limit: rotation } =
            self.members.links[at].in_shear();
        let (p_u, stiffness) = (self.gather.number(p_u), self.gather.number(g) * self.gather.number(a_w));
        let mut member = self.flexural(&row.id, row, Axis::X, Some(p_u));
        let length = self.gather.cell(&row.e);
        if self.is_elastic {
            member.stock.shear = Law::elastic(stiffness);
            return Link { member, length, shear: f64::INFINITY, rotation: f64::INFINITY };
        }
        let shear = self.gather.number(shear);
        let hardened = |times: f64| [shear / stiffness + times * HARDENED, shear * (1.0 + times * (HARDENING - 1.0))];
        member.stock.shear = Law::yielding(stiffness, &Polyline(vec![hardened(0.0), hardened(10.0)]), 1.0);
        Link { member, length, shear, rotation: self.gather.number(rotation) }
    }

    pub fn brace(&mut self, brace: Brace) -> Axial {
        if !self.axial.contains_key(&brace) {
            let made = self.axial_of(brace);
            self.axial.insert(brace, made);
        }
        self.axial[&brace].clone()
    }

    fn axial_of(&mut self, brace: Brace) -> Axial {
        let (delivery, scratch) = (self.members.brace(brace), self.bridge.project.specification().trial_sheet());
        let geometry = delivery.geometry.as_ref().expect("a brace that a frame names has its geometry");
        let (id, length) = (delivery.id.clone(), self.gather.carried(&geometry.length));
        let e = self.gather.number(crate::provisions::sdssb::materials::modulus(&scratch));
        let stiffness = match &geometry.stiffness {
            Stiffness::Areas { gross, effective } => {
                e * self.gather.carried(effective.as_ref().unwrap_or(gross)) / length
            }
            Stiffness::Tested { axial, .. } => self.gather.carried(axial),
        };
        let found = match (brace, self.members.inelastic(brace)) {
            (Brace::Plain(at), Some(Inelastic::Buckles(how))) if !self.is_elastic => {
                self.buckling(at, how, [stiffness, length])
            }
            (Brace::Restrained(at), Some(Inelastic::Restrained(core))) if !self.is_elastic => {
                Some(self.restrained(at, core, stiffness))
            }
            _ => {
                self.describe(&id, "Elastic bar".into(), [Some(stiffness * length / e), None, None, None]);
                None
            }
        };
        let (law, marks) = found.map_or((Law::elastic(stiffness), None), |(law, marks)| (law, Some(marks)));
        Axial { id, law: Rc::new(law), marks, buckles: matches!(brace, Brace::Plain(_)) }
    }

    fn restrained(&mut self, at: usize, core: YieldingCore<'_>, stiffness: f64) -> (Law, [[f64; 2]; 2]) {
        let (brb, scratch) = (&self.bridge.brbs[at], self.bridge.project.specification().trial_sheet());
        let steel = crate::provisions::sdssb::materials::steel(&scratch, &brb.material);
        let limit = self.gather.number(damage::modeled(&scratch, &brb.material, steel, Class::DiagonalBrace).limit);
        let [p_ye, omega_t, omega_c] = [core.p_ye, core.omega_t, core.omega_c].map(|value| self.gather.number(value));
        let (length, area) = (self.gather.cell(&brb.row.core_length), self.gather.cell(&brb.row.area));
        let beyond_core = (1.0 / stiffness - length / (self.gather.number(steel.e) * area)).max(0.0);
        let at_yield = p_ye / stiffness;
        let [tension, compression] = [omega_t, omega_c].map(|omega| {
            let spent = (limit * length + omega * p_ye * beyond_core).max(1.01 * omega * at_yield);
            let far = [at_yield + 10.0 * (spent - at_yield), p_ye * (1.0 + 10.0 * (omega - 1.0))];
            (Polyline(vec![[at_yield, p_ye], far]), [at_yield, spent])
        });
        self.describe(
            &brb.row.id,
            "Bilinear bar, as tested".into(),
            [Some(area), None, Some(p_ye / area), Some(limit)],
        );
        (Law::Yielding { stiffness, tension: tension.0, compression: compression.0 }, [tension.1, compression.1])
    }

    fn buckling(
        &mut self,
        at: usize,
        how: &crate::systems::frames::brace::BraceBuckling,
        [stiffness, length]: [f64; 2],
    ) -> Option<(Law, [[f64; 2]; 2])> {
        let (brace, scratch) = (&self.bridge.braces[at], self.bridge.project.specification().trial_sheet());
        let bar = member::borrowed(&scratch, "", &brace.stock, &brace.material);
        let (metal, gather) = (self.metal(&brace.material, &bar, Class::DiagonalBrace), &self.gather);
        let (area, axis) = (gather.number(bar.section.a_g), how.axis.unwrap_or(Axis::Y));
        let drawing = Drawing::of_strut(gather, &bar.section, axis);
        let ([p_o, p_e], f_ye) =
            ([&how.squash_load, &how.elastic_load].map(|load| gather.carried(load)), metal.e * metal.yield_strain());
        let fibers = |drawing: &Drawing| drawing.fibers(&metal, [(p_o / (f_ye * area)).min(1.0); 2], None, LAYERS);
        let section = fibers(&drawing);
        let ([axial, flexural], other_way) =
            (section.rigidity, (!section.is_symmetric()).then(|| fibers(&drawing.reversed())));
        let (effective, bow) = (PI * (flexural / p_e).sqrt(), how.segment.unwrap_or(length) / BOW);
        let buckle = |section| {
            let stock = Stock { section: Rc::new(section), shear: Law::elastic(axial) };
            strut::buckle(&stock, [effective, bow], [metal.yield_strain(), metal.limit])
        };
        let both = || [section].into_iter().chain(other_way).map(buckle).collect::<Result<Vec<_>, _>>();
        let buckled = gather.solve(both).ok()?.into_iter().min_by(|a, b| a.spent.total_cmp(&b.spent))?;

        // The rest of the brace, and its connections, stay elastic.
        let share = (length / effective).min(1.0);
        let rest = 1.0 / stiffness - share * effective / axial;
        let whole = |shortening: f64| share * shortening + rest * buckled.curve.at(shortening)[0];
        let mut compression: Vec<[f64; 2]> =
            buckled.curve.0.iter().map(|&[shortening, force]| [whole(shortening), force]).collect();
        compression.dedup_by(|next, kept| next[0] <= kept[0]);
        compression[0][0] = compression[0][1] / stiffness;
        let stretch =
            |strain: f64| strain * length + (1.0 / stiffness - length / axial) * area * metal.curve.at(strain)[0];
        let tension =
            Polyline(metal.curve.0.iter().map(|&[strain, stress]| [stretch(strain), stress * area]).collect());
        let buckles = whole(buckled.buckles);
        let marks = [
            [stretch(metal.yield_strain()), stretch(metal.limit)],
            [buckles, whole(buckled.spent).max(1.01 * buckles)],
        ];
        let peak = compression.iter().map(|point| point[1]).fold(0.0, f64::max);
        let model = format!("{}, strut {effective:.0} in. long that buckles at {peak:.0} kip", brace.stock.name());
        self.describe(&brace.member.id, model, [area, flexural / metal.e, f_ye, metal.limit].map(Some));
        Some((Law::Yielding { stiffness, tension, compression: Polyline(compression) }, marks))
    }
}
