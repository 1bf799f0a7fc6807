//! The `project`, `confirmations` and `given_values` tables.

use super::declare::{NOT_NEGATIVE, Range, choice, columns, date, number, options, schedule, size, text};
use super::measures::*;
use super::{Basis, Date, Field, Hazard, Methods, Number, Required, Spectra, Text};

/// The id under which checks of the project as a whole are reported.
pub const PROJECT_ID: &str = "project";

options! {
    enum Stage {
        Existing = "existing" | "retrofit",
        New = "new",
        Temporary = "temporary",
    }
}

options! {
    enum Purpose {
        Review = "review" | "for review" | "for review only" | "draft",
        Final = "final",
    }
}

options! {
    enum Extent {
        Bridge = "whole bridge" | "bridge",
        Bents = "bents" | "bent" | "components",
    }
}

options! {
    enum Superstructure {
        Girders = "slab-on-girder" | "girders" | "girder",
        Truss = "truss",
        Other = "other",
    }
}

options! {
    enum Category {
        Standard = "standard" | "ordinary standard",
        NonStandard = "non-standard" | "ordinary non-standard",
    }
}

options! {
    enum Alignment {
        Straight = "straight",
        Curved = "curved",
    }
}

columns! {
    struct Project {
        name: Required<Text> = text("name", "The bridge's name.").also(&["bridge name"]),
        bridge_number: Field<Text> =
            text("bridge number", "The owner's number for the bridge.").also(&["bridge no", "structure number"]),
        title: Field<Text> = text("project", "The project of which the work is part.").also(&["project title"]),
        project_number: Field<Text> = text("project number", "The project's number.").also(&["project no"]),
        location: Field<Text> = text("location", "District, county, route and post mile, or the like."),
        owner: Field<Text> = text("owner", "The bridge's owner."),
        firm: Field<Text> = text("firm", "The office that prepared the package."),
        logo: Field<Text> = text("logo file", "A PNG, JPEG or SVG picture for the title block, up to two folders below the project's."),
        subject: Field<Text> = text("subject", "The subject in the title block."),
        stage: Field<Stage> = choice::<Stage>("status", "Whether the bridge stands already."),
        purpose: Field<Purpose> = choice::<Purpose>("purpose",
            "The package is marked as for review only unless the purpose is `final`.",
        ),
        by: Field<Text> = text("by", "Who prepared the calculations.").also(&["designed by", "designer"]),
        checked: Field<Text> = text("checked", "Who checked the calculations.").also(&["checked by", "checker"]),
        date: Field<Date> = date("date", "The date on every sheet. The clock is never consulted."),
        revision: Field<Text> = text("revision", "The revision on every sheet.").also(&["rev"]),
        engineer: Field<Text> = text("engineer", "The engineer of record.").also(&["engineer of record"]),
        license: Field<Text> = text("license number", "The engineer's license number.").also(&["licence number"]),
        overstrength: Number = number("overstrength factor", INCREASE, Range::AtLeast(1.0),
            "Ω, from the project's criteria (SDSSB 2.6.3). There is no default.",
        )
        .also(&["omega", "Ω"]),
        s_ds: Number = size("SDS", ACCELERATION, "Design spectral acceleration at 0.2 s."),
        s_d1: Number = size("SD1", ACCELERATION, "Design spectral acceleration at 1.0 s."),
        pga: Number = size("PGA", ACCELERATION, "Peak ground acceleration. Needed for ductile end cross frames."),
        fault_distance: Number = number("fault distance", DISTANCE, NOT_NEGATIVE,
            "Distance to the nearest major fault. Needed for buckling-restrained braces.",
        ),
        extent: Field<Extent> = choice::<Extent>(
            "scope",
            "`bents` (or `components`) covers only what the tables list, and leaves the rest of the bridge to the engineer. If blank, the whole bridge.",
        ),
        superstructure: Field<Superstructure> =
            choice::<Superstructure>("superstructure", "Decides which components the whole bridge needs."),
        category: Field<Category> = choice::<Category>("category",
            "The bridge's category in SDSSB 2.1. Needed unless Table 2.1-1 makes the bridge non-standard.",
        ),
        alignment: Field<Alignment> = choice::<Alignment>("alignment", "Alignment of the girders in plan."),
        skew: Number = number("skew", SKEW, NOT_NEGATIVE, "The greatest skew of any support."),
        equal_spacing: Field<bool> = choice::<bool>("equal girder spacing", "Whether the girders are equally spaced."),
        rules: Field<Basis> = choice::<Basis>(
            "basis",
            "`handbook` holds MF, CBF and EBF bents to the R-factor rules of 2000, for comparison. If blank, SDSSB.",
        ),
        spectra: Spectra,
        methods: Methods,
    }
}

schedule!(Project, "project", key_columns: 0, "The bridge, the title block and the design criteria, as `field,value` rows.");

columns! {
    struct Confirmation {
        check: Required<Text> = text("check", "The id of a question, as printed in the package."),
        components: Required<Text> = text(
            "components",
            "`all`, or ids separated by commas or semicolons. A row that names a component overrides one for `all`.",
        )
        .also(&["component"]),
        answer: Field<bool> = choice::<bool>("answer", "`yes` passes, `no` fails, and blank leaves the question open."),
        by: Field<Text> = text("by", "Who answered."),
        basis: Field<Text> = text("basis", "The drawing, note or calculation relied on.").also(&["note"]),
    }
}

schedule!(Confirmation, "confirmations", key_columns: 2, "The engineer's answers to requirements that no number settles.");

impl Project {
    pub fn design_hazard(&self) -> Hazard<'_> {
        Hazard { s_ds: &self.s_ds, s_d1: &self.s_d1, table: self.spectra.table.0.as_deref() }
    }

    pub fn functional_hazard(&self) -> Option<Hazard<'_>> {
        let Spectra { functional_s_ds: s_ds, functional_s_d1: s_d1, functional_table, .. } = &self.spectra;
        (s_ds.is_given() || s_d1.is_given()).then_some(Hazard { s_ds, s_d1, table: functional_table.0.as_deref() })
    }

    pub fn is_whole_bridge(&self) -> bool {
        self.extent.value != Some(Extent::Bents)
    }

    pub fn may_have_girders(&self) -> bool {
        self.superstructure.value.is_none_or(|kind| kind == Superstructure::Girders)
    }

    pub fn is_existing(&self) -> bool {
        self.stage.value == Some(Stage::Existing)
    }
}

columns! {
    struct GivenValue {
        component: Required<Text> = text("component", "The id of a component."),
        step: Required<Text> = text("step", "The name of a step that cites AASHTO or SDC, as `results.json` has it."),
        source: Required<Text> = text("source", "The document, article or calculation that the value comes from."),
        force: Number = size("force", FORCE,
            "The value, if the step is a force. Fill exactly one of `force`, `moment`, `length`, `area`, `stress` and \
             `number`.",
        ),
        moment: Number = size("moment", MOMENT, "The value, if the step is a moment."),
        length: Number = size("length", MOVEMENT, "The value, if the step is a length."),
        area: Number = size("area", AREA, "The value, if the step is an area."),
        stress: Number = size("stress", ANY_STRESS, "The value, if the step is a stress."),
        number: Number = size("number", LOAD_FACTOR, "The value, if the step is a plain number."),
    }
}

schedule!(GivenValue, "given_values", key_columns: 2, "Strengths and limits that take the place of AASHTO and SDC formulas.");

impl GivenValue {
    pub fn filled(&self) -> impl Iterator<Item = &Number> {
        let values = [&self.force, &self.moment, &self.length, &self.area, &self.stress, &self.number];
        values.into_iter().filter(|value| value.is_given())
    }
}
