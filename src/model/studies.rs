//! The `moment_curvatures` and `oscillators` tables: analyses that have sheets of their own.

use std::sync::Arc;

use super::declare::{Names, Range, choice, columns, name_of, number, schedule, size, text};
use super::measures::*;
use super::{Field, Member, Number, Required, Text};
use crate::catalog::Axis;

columns! {
    struct CurvatureRow {
        id: Required<Text> = text("id", "The analysis's name, unique in the project."),
        section: Required<Text> = name_of("section", Names::Section, "An I, a box or a round tube.").also(&["shape"]),
        material: Required<Text> = name_of("material", Names::Material,
            "The section's steel, which is taken at its expected strengths.",
        )
        .also(&["steel", "grade"]),
        axis: Field<Axis> = choice::<Axis>("axis", "The axis of bending. The top flange is in compression. A round tube needs none."),
        p: Number = number("P", FORCE, Range::Any, "Axial force. Compression is positive."),
        f_c: Number = size("fc", CONCRETE,
            "Strength of the normal-weight concrete that fills a tube. If blank, the tube is empty.",
        ),
        curvature: Number = size("curvature", CURVATURE,
            "A curvature demand, to be checked against the curvature at the limit on strain. The plates are then \
             checked as those of a ductile column. Optional.",
        ),
    }
}

schedule!(CurvatureRow, "moment_curvatures", key_columns: 1, "Moment-curvature analyses of steel sections and filled tubes (SDSSB 3.1.2).");

const HARDENING: Range = Range::Between(-0.5, 0.99);

columns! {
    struct OscillatorRow {
        id: Required<Text> = text("id", "The analysis's name, unique in the project."),
        record: Required<Text> = text("record",
            "A PEER .AT2 file in the project's folder, such as `records/a.AT2`. For a suite, name the folder of the \
             records, or several files with semicolons.",
        )
        .also(&["records"]),
        scale: Number = size("scale", RECORD_SCALE, "Multiplies each record. If blank, the records are not scaled."),
        damping: Number = number("damping", DAMPING, Range::Between(0.0, 0.3),
            "Viscous damping, as a share of critical at the initial period.",
        ),
        bent: Field<Text> = name_of("bent", Names::AnyOf(&["bents", "fuse_bents"]),
            "An id in `bents` or `fuse_bents`. The bent gives the period, the strengths and the capacity, so leave \
             those columns blank. A row of `bents` needs the `pushover`.",
        ),
        weight: Number = size("weight", FORCE,
            "Weight on the named `bent`. If blank, the `weight` in the bent's own row.",
        ),
        period: Number = size("period", PERIOD, "Initial period, with any fuse."),
        strength: Number = size("yield coefficient", YIELD_COEFFICIENT, "Yield force of the frame over the weight."),
        hardening: Number = number("hardening ratio", HARDENING_RATIO, HARDENING,
            "The frame's stiffness after yield over its initial stiffness. Second-order effects can make the ratio \
             negative.",
        ),
        fuse_stiffness: Number = size("fuse stiffness ratio", STIFFNESS_RATIO,
            "Stiffness of a fuse beside the frame, over the frame's stiffness. If blank, there is no fuse.",
        ),
        fuse_strength: Number = size("fuse yield coefficient", YIELD_COEFFICIENT,
            "Yield force of the fuse over the weight.",
        ),
        fuse_hardening: Number = number("fuse hardening ratio", HARDENING_RATIO, HARDENING,
            "The fuse's stiffness after yield over its initial stiffness.",
        ),
        capacity: Number = size("displacement capacity", DISPLACEMENT,
            "The capacity against which the displacement is checked.",
        ),
    }
}

schedule!(OscillatorRow, "oscillators", key_columns: 1, "Nonlinear time histories of a bent as one mass on bilinear springs.");

/// A ground motion.
#[derive(Debug)]
pub struct Record {
    /// The record's file, from the project's folder.
    pub name: Text,
    /// The line of the file's header that names the earthquake.
    pub title: String,
    pub step: f64,
    /// Ground accelerations, in g.
    pub accelerations: Vec<f64>,
}

impl Record {
    /// The record's earthquake and station. A title ends with the component.
    pub fn motion(&self) -> &str {
        self.title.rsplit_once(',').map_or(&self.title, |(motion, _)| motion)
    }
}

/// A row of `bents` or of `fuse_bents`.
#[derive(Clone, Copy, Debug)]
pub enum Shaken {
    Bent(usize),
    Fuse(usize),
}

#[derive(Debug)]
pub struct Oscillator {
    pub row: OscillatorRow,
    pub bent: Option<Shaken>,
    pub records: Vec<Arc<Record>>,
}

#[derive(Debug)]
pub struct Studies {
    pub sections: Vec<Member<CurvatureRow>>,
    pub oscillators: Vec<Oscillator>,
}
