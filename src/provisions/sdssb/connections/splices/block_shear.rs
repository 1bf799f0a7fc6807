//! AASHTO 6.13.4, as 7.5.3 calls for it: the blocks that the bolts of a splice could tear out of a plate or the member.
//!
//! A plane in shear runs along a line of bolts, from the end of the part to the center of the farthest hole.
//!
//! This file finds a block's areas. `block_shear_strength` then gives its design strength:
//! P_rbs = φ_bs R_p [0.58 min(F_ue A_vn, F_ye A_vg) + F_ue A_tn].

use super::layout::Layout;
use crate::calc::{Sheet, Value, min};
use crate::provisions::aashto::tension::{Block, BlockOutline};

/// A block of thickness `t` that shears along both outer lines of bolts.
///
/// The block tears between those lines, or from both lines out to the edges, whichever has the less area. With one line
/// of bolts, no area in tension is counted.
pub fn along_outer_lines<'s>(sheet: &'s Sheet, layout: &Layout<'_, 's>, t: Value<'s>) -> Block<'s> {
    let bolts = &layout.bolts;
    let mut a_tn = None;
    if let Some(w_j) = layout.group_width {
        let between_lines = (w_j - (bolts.lines - 1.0) * bolts.hole) * t;
        let out_to_edges = (2.0 * bolts.end_distance - bolts.hole) * t;
        a_tn = Some(min(between_lines, out_to_edges));
    }
    block(sheet, layout, 2.0 * t, a_tn)
}

/// A block in an angle's leg of thickness `t` that shears along the line nearest the heel, and tears out to the toe.
pub fn out_to_the_toe<'s>(sheet: &'s Sheet, layout: &Layout<'_, 's>, t: Value<'s>) -> Block<'s> {
    let bolts = &layout.bolts;
    let line_to_toe = match layout.group_width {
        Some(w_j) => w_j + bolts.end_distance,
        None => bolts.end_distance,
    };
    let a_tn = (line_to_toe - (bolts.lines - 0.5) * bolts.hole) * t;
    block(sheet, layout, t, Some(a_tn))
}

/// Writes A_vg, A_vn and A_tn. `t_v` is the sum of the thicknesses of the planes in shear.
fn block<'s>(sheet: &'s Sheet, layout: &Layout<'_, 's>, t_v: Value<'s>, a_tn: Option<Value<'s>>) -> Block<'s> {
    let bolts = &layout.bolts;
    let outline = BlockOutline {
        gross_in_shear: t_v * (layout.lengths.group + bolts.end_distance),
        holes_in_shear: Some(t_v * (bolts.rows - 0.5) * bolts.hole),
        net_in_tension: a_tn,
    };
    Block::on(sheet, outline)
}
