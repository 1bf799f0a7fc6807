//! The members of a plane frame that bend: its columns, beams and links.

use std::rc::Rc;

use super::{Description, LAYERS, Parts};
use crate::analysis::fibers::Fibers;
use crate::analysis::frame::Stock;
use crate::analysis::law::{Law, Polyline};
use crate::calc::Gather;
use crate::calc::unit::KIP;
use crate::catalog::{Axis, Family};
use crate::model::{self, Bridge, Field, Member, System, Text};
use crate::provisions::Bar;
use crate::provisions::sdc::combination::Demands;
use crate::provisions::sdssb::damage::Class;
use crate::provisions::sdssb::design_basis::HARDENING;
use crate::provisions::sdssb::ebf::links::SHEAR_ROTATION;
use crate::provisions::sdssb::fibers::{Drawing, Reductions};
use crate::provisions::sdssb::modeling::{self, AxialLoad};
use crate::systems::member;

/// The strains of a member's extreme fiber at which something happens to it.
#[derive(Clone, Copy)]
pub struct Strains {
    pub at_yield: f64,
    /// The most that the member may reach.
    pub limit: f64,
}

/// A member that bends.
#[derive(Clone)]
pub struct Flexural {
    pub id: Text,
    pub stock: Stock,
    pub is_ductile: bool,
    pub strains: Strains,
}

/// The link of an eccentrically braced frame.
#[derive(Clone)]
pub struct Link {
    /// The link's position in the bridge's list of links.
    pub mark: usize,
    pub member: Flexural,
    pub length: f64,
    pub yield_shear: f64,
    pub rotation_limit: f64,
}

impl Link {
    /// Only a link that yields in shear alone may turn so far.
    pub fn is_short(&self) -> bool {
        self.rotation_limit >= SHEAR_ROTATION
    }
}

/// How a member bends in a frame.
#[derive(Clone, Copy)]
struct Bending {
    axis: Axis,
    /// The axial force under which a ductile member hinges. A member that stays elastic has none.
    hinges_under: Option<f64>,
    /// The strength of any concrete in the member.
    fill: Option<f64>,
}

/// The axis in a member's row. A round tube needs none.
pub fn bending_axis(gather: &Gather<'_>, stock: &model::Stock, cell: &Field<Axis>) -> Axis {
    if stock.family() == Family::Round { Axis::X } else { gather.need(cell.needed()).unwrap_or(Axis::X) }
}

/// The permanent compression in a column.
pub fn dead_load(gather: &Gather<'_>, bridge: &Bridge, mark: usize) -> f64 {
    let (column, scratch) = (&bridge.columns[mark], bridge.project.specification().trial_sheet());
    match Demands::of(&scratch, &bridge.analysis, &column.member.id) {
        Some(demands) => gather.number(demands.permanent_compression().greatest),
        None => gather.cell(&column.p_dl),
    }
}

/// EI, or the effective stiffness of a member that hinges under an axial force.
pub fn rigidity(gather: &Gather<'_>, bar: &Bar<'_>, axis: Axis, hinges_under: Option<f64>) -> f64 {
    let sheet = bar.steel.e.sheet();
    let Some(force) = hinges_under else { return gather.number(bar.steel.e * bar.section.i(axis)) };
    let load = AxialLoad { p_u: sheet.constant(force, KIP), p_y: modeling::specified_yield(sheet, bar) };
    gather.number(modeling::flexural_stiffness(sheet, bar, axis, load))
}

impl Parts<'_, '_> {
    /// A member that bends about its strong axis, and is meant to stay elastic.
    pub fn protected<R>(&mut self, id: &Text, member: &Member<R>) -> Flexural {
        self.flexural(id, member, Bending { axis: Axis::X, hinges_under: None, fill: None })
    }

    pub fn column(&mut self, mark: usize) -> Flexural {
        let column = &self.bridge.columns[mark];
        let axis = bending_axis(&self.gather, &column.stock, &column.axis);
        let mut bending = Bending { axis, hinges_under: None, fill: None };
        if *column.member.system == System::Mf {
            let dead_load = dead_load(&self.gather, self.bridge, mark);
            bending.hinges_under = Some(dead_load.max(column.hinge.p_u.value.unwrap_or(0.0)));
        }
        if column.filled.value == Some(true) && !self.is_elastic() {
            bending.fill = Some(self.gather.cell(&column.f_c));
        }
        self.flexural(&column.member.id, column, bending)
    }

    pub fn link(&mut self, mark: usize) -> Link {
        let (row, in_shear) = (&self.bridge.links[mark].member, self.members.links[mark].in_shear());
        let p_u = self.gather.number(in_shear.p_u);
        let stiffness = self.gather.number(in_shear.g) * self.gather.number(in_shear.a_w);
        let mut member = self.flexural(&row.id, row, Bending { axis: Axis::X, hinges_under: Some(p_u), fill: None });
        let length = self.gather.cell(&row.e);
        if self.is_elastic() {
            member.stock.shear = Law::elastic(stiffness);
            return Link { mark, member, length, yield_shear: f64::INFINITY, rotation_limit: f64::INFINITY };
        }
        // The shear hardens in a straight line, and reaches its overstrength at the rotation limit of a short link.
        let yield_shear = self.gather.number(in_shear.yield_shear);
        let at_yield = [yield_shear / stiffness, yield_shear];
        let far = [yield_shear / stiffness + 10.0 * SHEAR_ROTATION, yield_shear * (1.0 + 10.0 * (HARDENING - 1.0))];
        member.stock.shear = Law::yielding(stiffness, &Polyline(vec![at_yield, far]), 1.0);
        Link { mark, member, length, yield_shear, rotation_limit: self.gather.number(in_shear.rotation_limit) }
    }

    fn flexural<R>(&mut self, id: &Text, member: &Member<R>, bending: Bending) -> Flexural {
        if !self.flexural.contains_key(id) {
            let modeled = self.model_flexural(id, member, bending);
            self.flexural.insert(id.clone(), modeled);
        }
        self.flexural[id].clone()
    }

    fn model_flexural<R>(&mut self, id: &Text, member: &Member<R>, bending: Bending) -> Flexural {
        let Bending { axis, hinges_under, fill } = bending;
        let (scratch, is_ductile) = (self.scratch(), hinges_under.is_some());
        let bar = member::borrowed(&scratch, "", &member.stock, &member.material);
        let drawing = Drawing::of(&self.gather, &bar.section, axis);
        let e = self.gather.number(bar.steel.e);
        let g = self.gather.number(bar.steel.g);
        let area = self.gather.number(bar.section.a_g);
        let shear = Law::elastic(g * drawing.as_ref().map_or(area / 2.0, |drawing| drawing.shear_area));
        let ei = rigidity(&self.gather, &bar, axis, if self.is_elastic() { hinges_under } else { None });
        let mut description = Description {
            id: id.to_string(),
            model: format!("{} about {}", member.stock.name(), axis.name()),
            area,
            inertia: Some(ei / e),
            yield_stress: None,
            strain_limit: None,
        };

        let (section, strains);
        if self.is_elastic() {
            section = Fibers::elastic([e * area, ei], 0.0);
            strains = Strains { at_yield: f64::INFINITY, limit: f64::INFINITY };
            if is_ductile {
                description.model += ", effective stiffness";
            }
        } else {
            let metal = self.metal(&member.material, &bar, if is_ductile { Class::Ductile } else { Class::Protected });
            let at_yield = metal.yield_strain();
            if let Some(drawing) = drawing {
                section = drawing.fibers(&metal, Reductions::NONE, fill, LAYERS);
                strains = Strains { at_yield, limit: metal.limit };
                description.model += if fill.is_some() { ", filled, fibers" } else { ", fibers" };
            } else {
                // A section that cannot be drawn as fibers stays elastic, so its limit is its first yield.
                let to_extreme_fiber = self.gather.number(bar.section.i(axis) / bar.section.s(axis));
                section = Fibers::elastic([e * area, ei], to_extreme_fiber);
                strains = Strains { at_yield, limit: at_yield };
                description.model += ", elastic";
            }
            description.yield_stress = Some(e * at_yield);
            description.strain_limit = Some(strains.limit);
        }
        self.describe(description);
        Flexural { id: id.clone(), stock: Stock { section: Rc::new(section), shear }, is_ductile, strains }
    }
}
