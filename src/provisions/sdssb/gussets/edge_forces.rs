//! The forces on the sections of a gusset that Article 7.5.7 is applied to. The article leaves the statics open.

use crate::calc::unit::IN;
use crate::calc::{Cite, Sheet, Value, abs, cos, method, sin, tan};
use crate::model::{GussetRow, Location};
use crate::provisions::statics::overstrength::Overstrength;

const STATICS: Cite = method("Statics");
const UNIFORM_FORCE: Cite = method("Uniform force method");

/// A connected edge of the plate, or a section through the plate.
pub struct Edge<'s> {
    pub name: &'static str,
    pub subscript: &'static str,
    pub length: Value<'s>,
    /// The method that gives the forces.
    pub cite: Cite,
    /// Welds or bolts run along the edge. A section through the plate has none.
    pub is_connected: bool,
    pub cases: Vec<LoadCase<'s>>,
}

/// One loading of an edge.
pub struct LoadCase<'s> {
    pub name: String,
    pub subscript: String,
    /// The normal force pulls on the edge.
    pub in_tension: bool,
    pub forces: EdgeForces<'s>,
}

/// The formulas for the forces on an edge. The edge's check writes them as steps.
pub struct EdgeForces<'s> {
    pub normal: Value<'s>,
    pub shear: Value<'s>,
    pub moment: Option<Value<'s>>,
}

/// What the statics of every location start from.
#[derive(Clone, Copy)]
struct Gusset<'a, 's> {
    row: &'a GussetRow,
    /// The brace's forces on one plate.
    brace: Overstrength<Value<'s>>,
    /// The brace's angle to the horizontal.
    theta: Value<'s>,
    /// The length of the horizontal edge.
    l_h: Value<'s>,
    /// From the work point to the horizontal edge.
    e_h: Value<'s>,
}

/// The two braces at an apex, in one analysis.
#[derive(Clone, Copy)]
struct BracePair<'s> {
    /// The tension in one brace plus the compression in the other.
    sum: Value<'s>,
    /// The greater of those two forces, less the smaller.
    excess: Value<'s>,
}

/// The edges of a plate at this location, under the forces of a `brace` at the angle `theta` to the horizontal.
pub fn edges<'s>(
    sheet: &'s Sheet,
    row: &GussetRow,
    location: Location,
    brace: Overstrength<Value<'s>>,
    theta: Value<'s>,
) -> Vec<Edge<'s>> {
    let l_h = sheet.input("L_h", "Length of the horizontal edge", &row.support.beam_edge);
    let e_h = sheet.input("e_h", "Work point to the horizontal edge", &row.support.beam_offset);
    let gusset = Gusset { row, brace, theta, l_h, e_h };
    match location {
        Location::Edge => on_one_edge(sheet, gusset),
        Location::Apex => at_apex(sheet, gusset),
        Location::Corner => at_corner(sheet, gusset),
    }
}

/// One edge takes both components of the brace's force.
fn on_one_edge<'s>(sheet: &'s Sheet, gusset: Gusset<'_, 's>) -> Vec<Edge<'s>> {
    let theta = gusset.theta;
    let e_x = sheet.input("e_x", "Eccentricity along the edge", &gusset.row.support.eccentricity);
    let cases = tension_and_compression(gusset.brace, |force| {
        let normal = force * sin(theta);
        EdgeForces { normal, shear: force * cos(theta), moment: Some(normal * e_x) }
    });
    vec![horizontal_edge(gusset, STATICS, cases)]
}

/// The edge takes the resultant of the two braces, and the section between the braces holds half of the plate.
fn at_apex<'s>(sheet: &'s Sheet, gusset: Gusset<'_, 's>) -> Vec<Edge<'s>> {
    let Gusset { theta, l_h, e_h, .. } = gusset;
    let on_edge = each_analysis(gusset.brace, |pair| {
        let shear = pair.sum * cos(theta);
        EdgeForces { normal: pair.excess * sin(theta), shear, moment: Some(shear * e_h) }
    });

    // Half of the plate is held by half of the edge, on which the moment acts as a uniform block of stress.
    let h_a = sheet.input("h_a", "Depth of plate between the braces", &gusset.row.support.apex_depth);
    let cases = each_analysis(gusset.brace, |pair| EdgeForces {
        normal: pair.excess * cos(theta) / 2.0,
        shear: abs(pair.sum * (sin(theta) / 2.0 - 2.0 * e_h * cos(theta) / l_h)),
        moment: Some(abs(pair.excess * (l_h * sin(theta) / 8.0 - (2.0 * e_h + h_a) * cos(theta) / 4.0))),
    });
    let middle =
        Edge { name: "middle section", subscript: "m", length: h_a, cite: STATICS, is_connected: false, cases };
    vec![horizontal_edge(gusset, STATICS, on_edge), middle]
}

/// The uniform force method shares the force between two edges. Any moment is put on the horizontal edge.
fn at_corner<'s>(sheet: &'s Sheet, gusset: Gusset<'_, 's>) -> Vec<Edge<'s>> {
    let Gusset { row, theta, l_h, e_h, .. } = gusset;
    let l_v = sheet.input("L_v", "Length of the vertical edge", &row.support.column_edge);
    let e_v = sheet.input("e_v", "Work point to the vertical edge", &row.support.column_offset);
    let beta = sheet.step("beta", "Center of the vertical edge", l_v / 2.0, IN, UNIFORM_FORCE);
    let alpha = (beta + e_h) / tan(theta) - e_v;
    let alpha = sheet.step("alpha", "Ideal center of the horizontal edge", alpha, IN, UNIFORM_FORCE);
    let r = sheet.step("r_u", "Work point to the control point", (beta + e_h) / sin(theta), IN, UNIFORM_FORCE);
    let e_x = abs(alpha - l_h / 2.0);
    let e_x = sheet.step("e_x", "Ideal to actual center of the horizontal edge", e_x, IN, UNIFORM_FORCE);

    let on_horizontal = tension_and_compression(gusset.brace, |force| {
        let normal = force * e_h / r;
        EdgeForces { normal, shear: force * abs(alpha) / r, moment: Some(normal * e_x) }
    });
    let cases = tension_and_compression(gusset.brace, |force| EdgeForces {
        normal: force * e_v / r,
        shear: force * beta / r,
        moment: None,
    });
    let vertical =
        Edge { name: "vertical edge", subscript: "v", length: l_v, cite: UNIFORM_FORCE, is_connected: true, cases };
    vec![horizontal_edge(gusset, UNIFORM_FORCE, on_horizontal), vertical]
}

fn horizontal_edge<'s>(gusset: Gusset<'_, 's>, cite: Cite, cases: Vec<LoadCase<'s>>) -> Edge<'s> {
    Edge { name: "horizontal edge", subscript: "h", length: gusset.l_h, cite, is_connected: true, cases }
}

/// The two load cases of one brace. `on_edge` gives the forces on the edge from the brace's force.
fn tension_and_compression<'s>(
    brace: Overstrength<Value<'s>>,
    on_edge: impl Fn(Value<'s>) -> EdgeForces<'s>,
) -> Vec<LoadCase<'s>> {
    vec![
        LoadCase { name: "tension".into(), subscript: "t".into(), in_tension: true, forces: on_edge(brace.tension) },
        LoadCase {
            name: "compression".into(),
            subscript: "c".into(),
            in_tension: false,
            forces: on_edge(brace.compression),
        },
    ]
}

/// A load case for each analysis of the frame. `on_edge` gives the forces on the edge from those of the two braces.
fn each_analysis<'s>(
    brace: Overstrength<Value<'s>>,
    on_edge: impl Fn(BracePair<'s>) -> EdgeForces<'s>,
) -> Vec<LoadCase<'s>> {
    let mut cases = Vec::new();
    for &analysis in brace.analyses() {
        let forces = brace.pair(analysis);
        let in_tension = forces.compression.above(forces.tension).holds() != Some(true);
        let excess = if in_tension { brace.excess(analysis).tension } else { brace.excess(analysis).compression };
        cases.push(LoadCase {
            name: format!("analysis {}", analysis.number()),
            subscript: analysis.number().to_string(),
            in_tension,
            forces: on_edge(BracePair { sum: forces.tension + forces.compression, excess }),
        });
    }
    cases
}
