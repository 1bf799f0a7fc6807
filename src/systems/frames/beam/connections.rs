//! The connections at the ends of a beam: their type, and the demands on them.

use super::Beam;
use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Carried, Gap, Rule, Value, max, sum};
use crate::model::{Attached, BeamConnection, Bridge, ConnectionType, Joint, System};
use crate::provisions::sdssb::cbf::joints::{self, BracesAtJoint, LinkAtColumn, Meeting};
use crate::provisions::sdssb::protected::{Forces, Strengths};
use crate::systems::frames::column::FinishedColumn;
use crate::systems::frames::places::{ColumnsAtJoint, Places, unplaced};
use crate::systems::frames::rules;

/// The rows of the table `connections` that name the beam `mark`.
fn rows_of(bridge: &Bridge, mark: usize) -> Vec<&Joint> {
    bridge.joints.iter().filter(|joint| joint.beam == mark).collect()
}

/// How the beam `mark` is connected. A moment frame settles that, then the beam's row, then its rows in `connections`.
pub fn connection(bridge: &Bridge, mark: usize) -> Result<BeamConnection, Gap> {
    let beam = &bridge.beams[mark];
    if *beam.member.system == System::Mf {
        return Ok(BeamConnection::Moment);
    }
    let rows = rows_of(bridge, mark);
    if beam.connection.needed().is_ok() || rows.is_empty() {
        beam.connection.needed()
    } else if rows.iter().all(|joint| *joint.row.kind == ConnectionType::Angles) {
        Ok(BeamConnection::Simple)
    } else {
        Ok(BeamConnection::Moment)
    }
}

/// For each column mark, whether a beam meets it with a moment connection.
pub fn columns_at_moment_connections(bridge: &Bridge, places: &Places) -> Vec<bool> {
    let mut is_met = vec![false; bridge.columns.len()];
    for (beam, places) in places.beams.iter().enumerate() {
        if connection(bridge, beam) != Ok(BeamConnection::Moment) {
            continue;
        }
        for joint in places.iter().flat_map(|place| place.demands.columns.joints()) {
            for &column in joint.iter().flatten() {
                is_met[column] = true;
            }
        }
    }
    is_met
}

impl<'s> Beam<'_, 's> {
    /// Rows of `connections` work out the beam's joints with the columns that they name, and the beam's own row must
    /// cover the rest. Returns the demands, if a row of `connections` is at the beam's own end.
    pub(super) fn connections(
        &self,
        forces: Forces<'s>,
        strengths: Strengths<'s>,
        columns: &[FinishedColumn],
    ) -> Option<joints::Demands<Carried>> {
        let Self { sheet, bridge, mark, row, articles, .. } = *self;
        let rows = rows_of(bridge, mark);
        let has_every_row = !self.is_chord() && self.has_row_for_every_column(&rows);
        let in_moment_frame = *row.member.system == System::Mf;
        let check = sheet.check(Rule::new("beam-connections", "Connections of the beam", articles.joint));
        if has_every_row {
            let ids: Vec<&str> = rows.iter().map(|joint| &**joint.row.id).collect();
            check.finds(true, format!("The beam's connections are worked as {}.", ids.join(", ")));
        } else if in_moment_frame {
            let gap = Gap::Input { table: "connections", column: "beam", row: "".into() };
            check.noting("The beam needs a row for each column that it meets.").lacks(gap);
        }

        let uses_stated_strengths = !has_every_row && !in_moment_frame;
        let has_row_at_own_end = rows.iter().any(|joint| *joint.row.attached == Attached::Beam);
        if !uses_stated_strengths && !has_row_at_own_end {
            return None;
        }
        let demands = self.joint_demands(forces, strengths, columns);
        if uses_stated_strengths {
            joints::stated(sheet, row, articles.joint, demands.clone());
        }
        if !has_row_at_own_end {
            return None;
        }
        Some(joints::Demands {
            shear: sheet.export(demands.shear, KIP),
            axial: sheet.export(demands.axial, KIP),
            moment: demands.moment.map(|moment| moment.map(|moment| sheet.export(moment, KIP_IN))),
        })
    }

    fn is_chord(&self) -> bool {
        self.places.iter().any(|place| place.demands.chord.is_some())
    }

    /// The joints at both ends of the beam, at each of its places.
    fn joints(&self) -> Vec<&ColumnsAtJoint> {
        self.places.iter().flat_map(|place| place.demands.columns.joints()).collect()
    }

    fn has_row_for_every_column(&self, rows: &[&Joint]) -> bool {
        let has_row = |column: &usize| rows.iter().any(|joint| joint.column == *column);
        !rows.is_empty() && self.joints().into_iter().flatten().all(|column| column.as_ref().is_ok_and(has_row))
    }

    fn joint_demands(
        &self,
        forces: Forces<'s>,
        strengths: Strengths<'s>,
        columns: &[FinishedColumn],
    ) -> joints::Demands<Value<'s>> {
        let meeting = Meeting {
            articles: self.articles,
            connection: connection(self.bridge, self.mark),
            braces: self.braces_at_joint(),
            link: self.link_at_column(),
            chord: if self.is_chord() { Some(strengths) } else { None },
        };
        // The columns never limit the moment on the connection of a chord, or of a beam in a moment frame.
        let columns_may_limit = *self.row.member.system != System::Mf && !self.is_chord();
        let column_moments = || if columns_may_limit { Some(self.column_moments(columns)) } else { None };
        rules::of(self.sheet).beam_joint_demands(self.sheet, &self.bar, self.span, forces, meeting, &column_moments)
    }

    fn braces_at_joint(&self) -> Option<BracesAtJoint<'s>> {
        let horizontal = self.greatest("H_j", "Horizontal force of the braces at the joint", KIP, |place| {
            Some(&place.forces.joint.as_ref()?.horizontal)
        })?;
        let vertical = self.greatest("V_j", "Vertical force of the braces at the joint", KIP, |place| {
            Some(&place.forces.joint.as_ref()?.vertical)
        })?;
        Some(BracesAtJoint { horizontal, vertical })
    }

    fn link_at_column(&self) -> Option<LinkAtColumn<'s>> {
        let moment = self.greatest("M_l", "Moment of a link at the column", KIP_IN, |place| {
            Some(&place.link_end.as_ref()?.moment)
        })?;
        let shear =
            self.greatest("V_l", "Shear of a link at the column", KIP, |place| Some(&place.link_end.as_ref()?.shear))?;
        Some(LinkAtColumn { moment, shear })
    }

    /// The greatest sum of the columns' plastic moments at any joint of this mark.
    fn column_moments(&self, columns: &[FinishedColumn]) -> Value<'s> {
        let sheet = self.sheet;
        let mut joints = self.joints();
        joints.sort();
        joints.dedup();

        // Each column mark is carried to this sheet once, and numbered in the order in which it is met.
        let mut carried: Vec<Option<Value<'s>>> = vec![None; columns.len()];
        let mut count = 0;
        for &mark in joints.iter().copied().flatten().flatten() {
            if carried[mark].is_none() {
                count += 1;
                let moment = columns[mark].plastic_moment.as_ref().expect("such a column passes on its moment");
                let label = format!("Plastic moment of column {}", *self.bridge.columns[mark].member.id);
                carried[mark] = Some(sheet.scoped(&count.to_string(), || sheet.carry("M_pc", label, moment)));
            }
        }
        let moment_of = |column: &Result<usize, Gap>| match column {
            Ok(mark) => carried[*mark].expect("every column at a joint was carried"),
            Err(gap) => sheet.unknown(gap.clone(), KIP_IN),
        };
        let sums = joints.into_iter().map(|joint| sum(sheet, joint.iter().map(moment_of)));
        let greatest = sums.reduce(max).unwrap_or_else(|| sheet.unknown(unplaced("left column"), KIP_IN));
        let label = "Sum of column plastic moments at the strongest joint";
        sheet.step("M_pc", label, greatest, KIP_IN, self.articles.joint_demand)
    }
}
