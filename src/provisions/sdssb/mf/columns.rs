//! Articles 5.1.3 and 5.1.4: a column that hinges.

use crate::calc::unit::{IN, KIP, KIP_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, StepName, Value, abs, largest, max, method, min, sqrt};
use crate::catalog::{Axes, Axis, Profile, Section};
use crate::documents::sdssb;
use crate::model::{Base, ColumnRow};
use crate::provisions::aashto::shear;
use crate::provisions::sdssb::damage;
use crate::provisions::sdssb::design_basis::{Factors, HARDENING};
use crate::provisions::sdssb::yield_surface::{self, AxialLevel};
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::permanent::PermanentForce;
use crate::provisions::{Bar, questions, readings};

const AXIAL: Rule = Rule::new("column-axial-limit", "Axial compression", sdssb("5.1.4.1"));
const SHEAR: Rule = Rule::new("hinge-shear", "Shear at overstrength", sdssb("5.1.4.3"));
const LEAST: Rule = Rule::new("least-compression", "Compression assumed for the overstrength", sdssb("5.1.3"));
const MOMENT_RATIO: Cite = sdssb("5.1.3");
const REGIONS: Cite = sdssb("5.1.4.2");
const YIELDS_AXIALLY: &str = "the axial force alone yields the section";

/// The length of the plastic region at each hinge.
pub const L_PR: StepName = StepName::new("L_pr");

/// The tiers in which a column mark stands, over all the bents that use it. Only the first tier can have a pinned base.
#[derive(Clone, Copy)]
pub struct Tiers {
    pub in_first: bool,
    pub in_upper: bool,
}

impl Tiers {
    /// Whether the column has a pinned base at every place where it stands.
    pub fn is_always_pinned(self, row: &ColumnRow) -> bool {
        !self.in_upper && row.hinge.base.value == Some(Base::Pinned)
    }

    /// Whether the column has a pinned base in a first tier, and also stands in an upper tier.
    pub fn is_sometimes_pinned(self, row: &ColumnRow) -> bool {
        self.in_first && self.in_upper && row.hinge.base.value == Some(Base::Pinned)
    }
}

/// The axis about which a column hinges.
#[derive(Clone, Copy)]
struct HingeAxis<'s> {
    /// x stands in while the row does not give the axis.
    axis: Axis,
    /// An unknown factor, present while the row does not give the axis and the choice matters.
    unknown: Option<Value<'s>>,
}

impl<'s> HingeAxis<'s> {
    fn of(sheet: &'s Sheet, section: &Section<'s>, row: &ColumnRow) -> Self {
        let is_square_tube =
            !section.welded && matches!(section.profile, Profile::Box { .. }) && section.has_equal_sides();
        let is_alike_both_ways = is_square_tube || matches!(section.profile, Profile::Round);
        match row.axis.needed() {
            Ok(axis) => Self { axis, unknown: None },
            Err(_) if is_alike_both_ways => Self { axis: Axis::X, unknown: None },
            Err(gap) => Self { axis: Axis::X, unknown: Some(sheet.unknown(gap, NONE)) },
        }
    }

    /// A value that depends on the axis, and so is unknown while the axis is.
    fn once_known(self, value: Value<'s>) -> Value<'s> {
        match self.unknown {
            Some(unknown) => unknown * value,
            None => value,
        }
    }
}

/// A column that hinges in the plane of its bent, worked as far as its overstrength.
#[derive(Clone, Copy)]
pub struct Hinging<'s> {
    hinge_axis: HingeAxis<'s>,
    pub clear_height: Value<'s>,
    /// The expected yield force.
    p_ye: Value<'s>,
    /// The exponents of the axial force in the yield surface.
    pub beta: Axes<Value<'s>>,
    /// The distance from a hinge to the point of contraflexure.
    l_o: Value<'s>,
    /// The compression that the engineer counts on to lower the plastic moment, if any.
    p_assumed: Option<Value<'s>>,
    /// The overstrength moment, and the shear that goes with it.
    pub m_oc: Value<'s>,
    pub v_o: Value<'s>,
}

/// 5.1.2 and 5.1.3: the overstrength moment and shear, with the overstrength factor `omega`.
pub fn overstrength<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    row: &ColumnRow,
    omega: Value<'s>,
    tiers: Tiers,
) -> Hinging<'s> {
    let (given, section) = (&row.hinge, &bar.section);
    let hinge_axis = HingeAxis::of(sheet, section, row);
    let axis = hinge_axis.axis;
    let p_ye = sheet.step("P_ye", "Expected yield force", bar.steel.f_ye * section.a_g, KIP, REGIONS);
    let beta = Axes::from_fn(|about| {
        let cite = sdssb(if about == axis { "Eq. 5.1.4.2-3" } else { "Table C-1" });
        hinge_axis.unknown.unwrap_or(yield_surface::beta(sheet, section, about, cite))
    });

    sheet.rely_on(readings::LEAST_COMPRESSION);
    const M_PE: &str = "Expected plastic moment";
    let p_assumed = assumed_compression(sheet, row);
    let m_pe = if let Some(p) = p_assumed {
        let share = sheet.provided(p.below(p_ye), p, YIELDS_AXIALLY) / p_ye;
        let m_pe = yield_surface::reduced_moment(bar, axis, AxialLevel { share, beta });
        sheet.step("M_pe", M_PE, hinge_axis.once_known(m_pe), KIP_IN, yield_surface::reduced_moment_equation(axis))
    } else {
        sheet.step("M_pe", M_PE, hinge_axis.once_known(bar.steel.f_ye * section.z(axis)), KIP_IN, MOMENT_RATIO)
    };
    let m_ip = if given.m_ip.is_given() || row.filled.value == Some(true) {
        let m_ip = sheet.input("M_ip", "Idealized plastic moment", &given.m_ip);
        sheet.ask_if(questions::PLASTIC_MOMENT, "Less than the approximation", [m_ip.below(HARDENING * m_pe)]);
        hinge_axis.once_known(m_ip)
    } else {
        sheet.step("M_ip", "Idealized plastic moment", HARDENING * m_pe, KIP_IN, sdssb("2.6.6"))
    };
    let m_oc = sheet.step("M_oc", "Overstrength moment", omega * m_ip, KIP_IN, sdssb("2.6.3"));

    let clear_height = sheet.input("H_c", "Clear height", &given.clear_height);
    let Arms { l_o, for_shear } = Arms::of(sheet, row, tiers, clear_height);
    let label = if tiers.is_always_pinned(row) {
        "Overstrength shear, with one hinge"
    } else {
        "Overstrength shear, with two hinges"
    };
    let v_o = sheet.step("V_o", label, m_oc / for_shear, KIP, sdssb("5.1.2"));
    Hinging { hinge_axis, clear_height, p_ye, beta, l_o, p_assumed, m_oc, v_o }
}

/// The distances from a hinge to the point of contraflexure.
struct Arms<'s> {
    /// The distance that sets the length of the hinge.
    l_o: Value<'s>,
    /// The distance that sets the shear, which may be shorter.
    for_shear: Value<'s>,
}

impl<'s> Arms<'s> {
    fn of(sheet: &'s Sheet, row: &ColumnRow, tiers: Tiers, clear_height: Value<'s>) -> Self {
        const L_O: &str = "Distance from hinge to contraflexure";
        let given = &row.hinge;
        let by_statics = if tiers.is_always_pinned(row) { clear_height } else { clear_height / 2.0 };
        if given.l_o.is_given() {
            let l_o = sheet.input("L_o", L_O, &given.l_o);
            Self { l_o, for_shear: min(l_o, by_statics) }
        } else if !given.base.is_given() {
            // Statics cannot place the point of contraflexure, so the blank cell is reported as missing.
            Self { l_o: sheet.input("L_o", L_O, &given.l_o), for_shear: by_statics }
        } else if tiers.is_sometimes_pinned(row) {
            // The mark has the longer hinge where it is pinned, and the greater shear in the upper tier.
            Self { l_o: sheet.step("L_o", L_O, clear_height, IN, method("Statics")), for_shear: by_statics }
        } else {
            let l_o = sheet.step("L_o", L_O, by_statics, IN, method("Statics"));
            Self { l_o, for_shear: l_o }
        }
    }
}

/// The compression that the engineer counts on to lower the moment of a hinge, if the row gives one.
pub fn assumed_compression<'s>(sheet: &'s Sheet, row: &ColumnRow) -> Option<Value<'s>> {
    if !row.hinge.p_least.is_given() {
        return None;
    }
    Some(sheet.input("P_u_min", "Least compression assumed at the hinge", &row.hinge.p_least))
}

/// The extremes of a column's axial force as its bent sways. Compression is positive.
#[derive(Clone, Copy)]
pub struct AxialRange<'s> {
    pub greatest: Value<'s>,
    /// Negative if the mechanism lifts the column. Absent for a column that is in no bent.
    pub least: Option<Value<'s>>,
}

/// What is left of the least permanent compression when the bent's mechanism lifts the column. It may be negative.
pub fn least_compression<'s>(sheet: &'s Sheet, permanent: PermanentForce<'s>, sway: Value<'s>) -> Value<'s> {
    sheet.step("P_least", "Least compression at the mechanism", permanent.least - sway, KIP, sdssb("5.1.2"))
}

/// Checks that the column always has the compression that was `assumed` to lower the moment of its hinges.
pub fn check_assumed_compression<'s>(sheet: &'s Sheet, assumed: Value<'s>, axial: AxialRange<'s>, cite: Cite) {
    let present = match axial.least {
        Some(least) if least.below(0.0).holds() == Some(true) => sheet.constant(0.0, KIP),
        Some(least) => least,
        None => axial.greatest,
    };
    sheet.check(Rule { cite, ..LEAST }).without_ratio().at_most(assumed, present);
}

/// What sets the spread of yielding along a member from its hinge.
#[derive(Clone, Copy)]
pub struct HingeSection<'s> {
    /// The shape factor in pure bending.
    pub f_b: Value<'s>,
    /// The exponent of the axial force.
    pub beta: Value<'s>,
    /// The ratio of the axial force to the expected yield force.
    pub share: Value<'s>,
}

/// Eq. 5.1.4.2-1 and 5.1.4.2-2. `l_o` is the distance from the hinge to the point of contraflexure.
pub fn hinge_length<'s>(sheet: &'s Sheet, section: HingeSection<'s>, l_o: Value<'s>) -> Value<'s> {
    let HingeSection { f_b, beta, share } = section;
    let share = sheet.provided(share.below(1.0), share, YIELDS_AXIALLY);
    let f_bc = f_b * abs((1.0 - share.pow(beta)) / (1.0 - share));
    let f_bc = sheet.step("f_bc", "Shape factor with axial force", f_bc, NONE, sdssb("Eq. 5.1.4.2-2"));
    sheet.step("L_p", "Theoretical hinge length", l_o * (1.0 - 1.0 / (1.2 * f_bc)), IN, sdssb("Eq. 5.1.4.2-1"))
}

/// The greatest tension in a column, from its `least` compression.
pub fn greatest_tension<'s>(sheet: &'s Sheet, least: Value<'s>) -> Value<'s> {
    sheet.property("P_ut", "Greatest tension", max(-least, 0.0), KIP, sdssb("5.1.2"))
}

/// Table 5.1.4.2-1: the shape factor in pure bending.
fn shape_factor<'s>(sheet: &'s Sheet, section: &Section<'s>, axis: Axis) -> Value<'s> {
    let is_strong = (section.d.known() > section.b_f.known()) == (axis == Axis::X);
    let (label, factor) = match (section.profile, section.welded) {
        (Profile::I { .. }, _) => {
            axis.pick(("Shape factor, I, strong axis", 1.15), ("Shape factor, I, weak axis", 1.55))
        }
        (Profile::Box { .. }, true) => ("Shape factor, built-up box", 1.25),
        (Profile::Box { .. }, _) if section.has_equal_sides() => ("Shape factor, square HSS", 1.19),
        (Profile::Box { .. }, _) if is_strong => ("Shape factor, HSS, strong axis", 1.27),
        (Profile::Box { .. }, _) => ("Shape factor, HSS, weak axis", 1.16),
        (Profile::Round, true) => ("Shape factor, welded pipe", 1.27),
        (Profile::Round, _) => ("Shape factor, round HSS", 1.33),
        _ => return sheet.out_of_range("the specification has no shape factor for this section", NONE),
    };
    sheet.lookup("f_b", label, factor, NONE, sdssb("Table 5.1.4.2-1"))
}

impl<'s> Hinging<'s> {
    /// The axis about which the column hinges.
    pub fn axis(&self) -> Axis {
        self.hinge_axis.axis
    }

    /// 5.1.4.1: the limit on compression, where `p_y` is the specified yield force.
    pub fn check_compression(&self, sheet: &'s Sheet, axial: AxialRange<'s>, p_y: Value<'s>) {
        let p_max = sheet.step("P_max", "Limit on axial compression", 0.3 * p_y, KIP, AXIAL.cite);
        sheet.check(AXIAL).at_most(axial.greatest, p_max);
        if let Some(assumed) = self.p_assumed {
            check_assumed_compression(sheet, assumed, axial, LEAST.cite);
        }
    }

    /// The ratio of the greater axial force to the expected yield force. Tension weakens a section as compression does.
    pub fn share_of_yield(&self, sheet: &'s Sheet, axial: Axial<Value<'s>>) -> Value<'s> {
        let Axial { compression, tension } = axial;
        let p = if tension.above(compression).holds() == Some(true) { max(compression, tension) } else { compression };
        sheet.step("p", "Ratio of axial force to expected yield force", p / self.p_ye, NONE, REGIONS)
    }

    /// 5.1.4.2: the length of the plastic regions, with what 4.4, 4.5 and 7.4 require of them.
    pub fn plastic_regions(
        &self,
        sheet: &'s Sheet,
        section: &Section<'s>,
        row: &ColumnRow,
        share: Value<'s>,
    ) -> Value<'s> {
        let f_b = shape_factor(sheet, section, self.axis());
        let l_p = hinge_length(sheet, HingeSection { f_b, beta: self.beta[self.axis()], share }, self.l_o);
        let region = if row.hinge.tested_region.is_given() {
            sheet.ask(questions::TESTED_REGION);
            sheet.input(L_PR, "Length of the plastic region, as tested", &row.hinge.tested_region)
        } else {
            let longest = largest(l_p, [self.clear_height / 8.0, 1.5 * self.axis().pick(section.d, section.b_f)]);
            sheet.step(L_PR, "Length of the plastic region at each hinge", longest, IN, REGIONS)
        };
        damage::ask_of_plastic_regions(sheet, region);
        region
    }

    /// 5.1.4.3: the shear at overstrength, against a strength that the axial force's `share` of yield reduces.
    pub fn shear(&self, sheet: &'s Sheet, bar: &Bar<'s>, factors: Factors<'s>, share: Value<'s>) {
        let whole = sheet.scoped("o", || shear::along(sheet, bar, self.axis(), self.clear_height));
        let whole = self.hinge_axis.once_known(whole);
        let v_ne = sheet
            .cases("V_ne", "Expected shear strength with axial force", KIP)
            .when(share.at_most(0.15), whole, SHEAR.cite)
            .when(share.below(1.0), whole * sqrt(1.0 - share.squared()), SHEAR.cite)
            .out_of_range(YIELDS_AXIALLY);
        sheet
            .check(SHEAR)
            .at_most(self.v_o, sheet.step("V_r", "Design shear strength", factors.general * v_ne, KIP, sdssb("2.6.4")));
    }
}
