//! Adds a column of a bent to its plane frame. A ductile column hinges only within its clear height.

use std::rc::Rc;

use crate::analysis::fibers::Fibers;
use crate::analysis::frame::{Node, STUB, Stock};
use crate::model::Attached;
use crate::provisions::sdssb::materials;
use crate::provisions::sdssb::modeling::BOW;
use crate::real;
use crate::systems::analysis::parts::{Flexural, Parts};
use crate::systems::analysis::plane::{Ends, Plane};

/// The depths of the beams that frame into a column.
#[derive(Clone, Copy)]
pub struct BeamDepths {
    pub at_foot: f64,
    pub at_top: f64,
}

/// A pair of cover plates on the flanges of a column.
#[derive(Clone, Copy, Default)]
struct CoverPlates {
    /// The EI that they add.
    rigidity: f64,
    length: f64,
}

/// The largest cover plates at the top of a column. A column without any has plates of no length.
fn cover_plates(parts: &Parts<'_, '_>, mark: usize, column: &Flexural) -> CoverPlates {
    let gather = &parts.gather;
    let e = gather.number(materials::modulus(&parts.scratch()));
    let mut all = Vec::new();
    for joint in &parts.bridge.joints {
        let cover = &joint.row.cover;
        let is_covered = cover.width.is_given() || cover.thickness.is_given() || cover.length.is_given();
        if joint.column == mark && *joint.row.attached == Attached::Column && is_covered {
            let width = gather.cell(&cover.width);
            let thickness = gather.cell(&cover.thickness);
            let arm = column.stock.section.top() + thickness / 2.0;
            let rigidity = 2.0 * e * width * thickness * real::squared(arm);
            all.push(CoverPlates { rigidity, length: gather.cell(&cover.length) });
        }
    }
    all.into_iter().max_by(|a, b| (a.rigidity * a.length).total_cmp(&(b.rigidity * b.length))).unwrap_or_default()
}

/// Adds the elastic lengths of one ductile column.
struct Stubs<'a> {
    plane: &'a mut Plane,
    column: &'a Flexural,
    /// The joint at the column's foot.
    foot: Node,
    /// The height between work points.
    height: f64,
}

impl Stubs<'_> {
    /// Runs a stub from a node to a height above the foot, and returns its far end. A very short stub is left out.
    fn extend(&mut self, from: Node, to_height: f64, flexural_rigidity: f64) -> Node {
        let y = self.foot.y() + to_height;
        if (y - from.y()).abs() <= 0.002 * self.height {
            return from;
        }
        let x = self.foot.x() + self.plane.offset(to_height);
        let face = self.plane.frame.inner([x, y]);
        let section = Fibers::elastic([self.column.stock.section.axial_rigidity(), flexural_rigidity], 0.0);
        let stock = Stock { section: Rc::new(section), shear: self.column.stock.shear.clone() };
        self.plane.frame.member([from, face], &stock, STUB, 0.0);
        face
    }
}

/// `ends` are the column's work points.
pub fn add(plane: &mut Plane, parts: &mut Parts<'_, '_>, place: &str, mark: usize, ends: Ends, beams: BeamDepths) {
    let (column, height) = (parts.column(mark), ends.to.y() - ends.from.y());
    if !column.is_ductile {
        plane.flexural(place, ends, &column, height / BOW);
        return;
    }
    let elastic_length = (height - parts.gather.cell(&parts.bridge.columns[mark].hinge.clear_height)).max(0.0);
    let ei = column.stock.section.flexural_rigidity();
    // A soft joint would overstate the capacity, and a stiff one would understate the demand. So a joint bends in the
    // elastic model, and does not in the pushover.
    let ei_in_joint = if parts.is_elastic() { ei } else { 100.0 * ei };
    let cover = if parts.is_elastic() { CoverPlates::default() } else { cover_plates(parts, mark, &column) };

    // The elastic length goes first to the two joints and then to the cover plates. Any that is left is at the top.
    let in_foot_joint = (beams.at_foot / 2.0).min(elastic_length / 2.0);
    let in_top_joint = (beams.at_top / 2.0).min(elastic_length - in_foot_joint);
    let covered = cover.length.min(elastic_length - in_foot_joint - in_top_joint);

    let mut stubs = Stubs { plane, column: &column, foot: ends.from, height };
    let foot_hinge = stubs.extend(ends.from, in_foot_joint, ei_in_joint);
    let under_joint = stubs.extend(ends.to, height - in_top_joint, ei_in_joint);
    let under_cover = stubs.extend(under_joint, height - in_top_joint - covered, ei + cover.rigidity);
    let top_hinge = stubs.extend(under_cover, height - elastic_length + in_foot_joint, ei);
    plane.hinging(place, Ends { from: foot_hinge, to: top_hinge }, &column, (height - elastic_length) / BOW);
}
