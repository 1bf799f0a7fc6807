//! I sections bent about x: Appendix A6 where it is allowed, and article 6.10.8 otherwise.
//! The steel is the same throughout, so R_h is 1.

use super::flexure::{Unbraced, label};
use crate::calc::unit::{IN, IN4, KIP_IN, KSI, NONE};
use crate::calc::{Sheet, Value, least, max, min, sqrt};
use crate::catalog::{Axis, Flange};
use crate::documents::aashto;
use crate::provisions::elements::{Element, Plate};
use crate::provisions::{Bar, Steel};

const SLENDER_FLANGE: &str = "the compression flange is too slender for AASHTO's formulas of flexure";

/// An I section in one sense of bending about x.
pub struct Bending<'a, 's> {
    pub bar: &'a Bar<'s>,
    /// The depth between the flanges.
    pub web: Value<'s>,
    pub compression: Flange<'s>,
    /// The tension flange, if it differs from the compression flange.
    pub tension: Option<Flange<'s>>,
    /// The compression flange, as an element.
    pub element: Element<'s>,
    pub unbraced: Unbraced<'s>,
}

/// The slenderness of the web, and the limits that Appendix A6 and article 6.10.8 both use.
#[derive(Clone, Copy)]
struct Limits<'s> {
    lambda_cw: Value<'s>,
    lambda_rw: Value<'s>,
    lambda_pf: Value<'s>,
    r_t: Value<'s>,
    l_p: Value<'s>,
}

/// A6.2: the strengths of a section whose compression flange does not buckle.
struct Plastified<'s> {
    /// R_pc M_yc.
    m_0: Value<'s>,
    /// R_pt M_yt, if the flanges differ.
    m_nt: Option<Value<'s>>,
}

impl<'s> Bending<'_, 's> {
    pub fn strength(&self, sheet: &'s Sheet) -> Value<'s> {
        let (Steel { e, f_ye, .. }, t_w) = (self.bar.steel, self.bar.section.t_w);
        let Flange { b, t, d_c, .. } = self.compression;
        let lambda_cw =
            sheet.step("lambda_cw", "Web slenderness in flexure", 2.0 * d_c / t_w, NONE, aashto("6.10.6.2.3"));
        let lambda_rw =
            sheet.step("lambda_rw", "Limit for a noncompact web", 5.7 * sqrt(e / f_ye), NONE, aashto("6.10.6.2.3"));
        let lambda_pf =
            sheet.step("lambda_pf", "Limit for a compact flange", 0.38 * sqrt(e / f_ye), NONE, aashto("6.10.8.2.2"));
        let r_t = b / sqrt(12.0 * (1.0 + d_c * t_w / (3.0 * b * t)));
        let r_t = sheet.step("r_t", "Effective radius of gyration", r_t, IN, aashto("Eq. 6.10.8.2.3-9"));
        let l_p = sheet.step(
            "L_p",
            "Unbraced length for full strength",
            r_t * sqrt(e / f_ye),
            IN,
            aashto("Eq. 6.10.8.2.3-4"),
        );
        let limits = Limits { lambda_cw, lambda_rw, lambda_pf, r_t, l_p };

        let is_thin = self.element.ratio.above(12.0).holds() == Some(true);
        let is_narrow = b.below(self.web / 6.0).holds() == Some(true);
        if self.bar.section.welded && (is_thin || is_narrow) {
            let text = "A flange is thinner than 1/24 of its width, or narrower than 1/6 of the web's depth.";
            sheet.warn(aashto("6.10.2.2").unconfirmed(), text.into());
        }
        let inertia_ratio = self.tension.map(|tension| t * b.pow(3.0) / (tension.t * tension.b.pow(3.0)));
        let mut scope = vec![lambda_cw.below(lambda_rw), f_ye.at_most(sheet.constant(70.0, KSI))];
        if let Some(inertia_ratio) = inertia_ratio {
            scope.push(inertia_ratio.at_least(0.3));
        }
        for condition in scope {
            match sheet.decide(condition, "Within the scope of Appendix A6", "Article 6.10.8 applies", aashto("A6.1")) {
                Some(true) => {}
                Some(false) => return self.by_stress(sheet, limits, inertia_ratio),
                None => return condition.unknown(KIP_IN) * (self.unbraced.l_b / r_t),
            }
        }
        self.by_appendix(sheet, limits)
    }

    /// Appendix A6, which lets a stocky web carry the section toward its plastic moment.
    fn by_appendix(&self, sheet: &'s Sheet, limits: Limits<'s>) -> Value<'s> {
        let Steel { e, f_ye, .. } = self.bar.steel;
        let Plastified { m_0, m_nt } = self.plastified(sheet, limits);
        let s_xc = self.compression.s;
        let f_yr = match self.tension {
            Some(tension) => max(min(0.7 * f_ye, f_ye * tension.s / s_xc), 0.5 * f_ye),
            None => 0.7 * f_ye,
        };
        let f_yr = sheet.step("F_yr", "Stress at onset of yield", f_yr, KSI, aashto("A6.3.2"));
        let toward_yield = |fraction: Value<'s>| m_0 - (m_0 - f_yr * s_xc) * fraction;

        let k_c = match self.element.plate {
            Plate::WeldedFlange { k_c, .. } => k_c,
            _ => sheet.lookup(
                "k_c",
                "Flange buckling coefficient, rolled shape",
                0.76,
                NONE,
                aashto("A6.3.2").unconfirmed(),
            ),
        };
        let (lambda_f, lambda_pf) = (self.element.ratio, limits.lambda_pf);
        let lambda_rf = sheet.property(
            "lambda_rf",
            "Limit for a noncompact flange",
            0.95 * sqrt(e * k_c / f_yr),
            NONE,
            aashto("A6.3.2"),
        );
        let m_flb = sheet
            .cases("M_flb", "Flange local buckling strength", KIP_IN)
            .when(lambda_f.at_most(lambda_pf), m_0, aashto("A6.3.2"))
            .when(
                lambda_f.at_most(lambda_rf),
                toward_yield((lambda_f - lambda_pf) / (lambda_rf - lambda_pf)),
                aashto("A6.3.2"),
            )
            .out_of_range(SLENDER_FLANGE);

        let cite = aashto("A6.3.3");
        let (Unbraced { l_b, c_b }, Limits { r_t, l_p, .. }) = (self.unbraced, limits);
        let h = self.between_flange_centroids(sheet);
        let j = self.torsional_constant(sheet);
        let x = sheet.property("X", "Torsional term of lateral buckling", j / (s_xc * h), NONE, cite);
        let l_r = 1.95 * r_t * (e / f_yr) * sqrt(x) * sqrt(1.0 + sqrt(1.0 + 6.76 * (f_yr / (e * x)).squared()));
        let l_r = sheet.property("L_r", "Unbraced length for onset of yield", l_r, IN, cite);
        let f_cr =
            c_b * sheet.pi().squared() * e / (l_b / r_t).squared() * sqrt(1.0 + 0.078 * x * (l_b / r_t).squared());
        let f_cr = sheet.property("F_cr", "Elastic lateral-torsional buckling stress", f_cr, KSI, cite);
        let m_ltb = sheet
            .cases("M_ltb", "Lateral-torsional buckling strength", KIP_IN)
            .when(l_b.at_most(l_p), m_0, cite)
            .when(l_b.at_most(l_r), min(c_b * toward_yield((l_b - l_p) / (l_r - l_p)), m_0), cite)
            .otherwise(min(f_cr * s_xc, m_0), cite);
        sheet.step("M_nx", label(Axis::X), least(min(m_flb, m_ltb), m_nt), KIP_IN, aashto("A6.1"))
    }

    /// A6.2: web plastification.
    fn plastified(&self, sheet: &'s Sheet, limits: Limits<'s>) -> Plastified<'s> {
        let (Steel { e, f_ye, .. }, section) = (self.bar.steel, &self.bar.section);
        let Flange { s, d_c, d_cp, .. } = self.compression;
        let Limits { lambda_cw, lambda_rw, .. } = limits;
        let m_p = sheet.step("M_p", "Plastic moment", f_ye * section.z_x, KIP_IN, aashto("A6.2"));
        let m_yc = sheet.step("M_yc", "Yield moment, compression flange", f_ye * s, KIP_IN, aashto("A6.2"));
        let mut m_yt = None;
        if let Some(tension) = self.tension {
            m_yt = Some(sheet.step("M_yt", "Yield moment, tension flange", f_ye * tension.s, KIP_IN, aashto("A6.2")));
        }
        let m_y = least(m_yc, m_yt);

        let compact = sqrt(e / f_ye) / (0.54 * (m_p / m_y) - 0.09).squared();
        let (label, cite) = ("Limit for a compact web", aashto("Eq. A6.2.1-2"));
        let (is_compact, lambda_pw);
        if self.tension.is_some() {
            let at_plastic = min(compact, lambda_rw * d_cp / d_c);
            let at_plastic = sheet.step("lambda_pw", label, at_plastic, NONE, cite.unconfirmed());
            is_compact = (2.0 * d_cp / section.t_w).at_most(at_plastic);
            lambda_pw = at_plastic * d_c / d_cp;
        } else {
            lambda_pw = sheet.step("lambda_pw", label, min(compact, lambda_rw), NONE, cite);
            is_compact = lambda_cw.at_most(lambda_pw);
        }

        // A noncompact web leaves a strength between the plastic moment and the yield moment of the flange.
        let noncompactness = (lambda_cw - lambda_pw) / (lambda_rw - lambda_pw);
        let m_0 = sheet
            .cases("M_0", "Flexural strength if fully braced", KIP_IN)
            .when(is_compact, m_p, aashto("A6.2.1"))
            .otherwise(min(m_p - (m_p - m_yc) * noncompactness, m_p), aashto("A6.2.2"));
        let Some(m_yt) = m_yt else { return Plastified { m_0, m_nt: None } };
        let m_nt = sheet
            .cases("M_nt", "Tension flange yielding strength", KIP_IN)
            .when(is_compact, m_p, aashto("A6.2.1"))
            .otherwise(min(m_p - (m_p - m_yt) * noncompactness, m_p), aashto("A6.2.2"));
        Plastified { m_0, m_nt: Some(m_nt) }
    }

    fn between_flange_centroids(&self, sheet: &'s Sheet) -> Value<'s> {
        let d = self.bar.section.d;
        let h = match self.tension {
            Some(tension) => d - (self.compression.t + tension.t) / 2.0,
            None => d - self.compression.t,
        };
        sheet.property("h_o", "Distance between flange centroids", h, IN, aashto("A6.3.3"))
    }

    /// A6.3.3 has its own torsional constant for a welded section. A rolled shape keeps its tabulated constant.
    fn torsional_constant(&self, sheet: &'s Sheet) -> Value<'s> {
        let section = &self.bar.section;
        if !section.welded {
            return section.j;
        }
        let flanges = match self.tension {
            Some(tension) => flange_torsion(self.compression) + flange_torsion(tension),
            None => 2.0 * flange_torsion(self.compression),
        };
        let j = self.web * section.t_w.pow(3.0) / 3.0 + flanges;
        sheet.property("J_f", "Torsional constant in flexure", j, IN4, aashto("A6.3.3"))
    }

    /// Article 6.10.8, which holds each flange to its yield stress or less. `inertia_ratio` is I_yc / I_yt, if the
    /// flanges differ.
    fn by_stress(&self, sheet: &'s Sheet, limits: Limits<'s>, inertia_ratio: Option<Value<'s>>) -> Value<'s> {
        let (Steel { e, f_ye, .. }, t_w) = (self.bar.steel, self.bar.section.t_w);
        let Limits { lambda_cw, lambda_rw, lambda_pf, r_t, l_p } = limits;
        let (Flange { b, t, s, d_c, .. }, Unbraced { l_b, c_b }) = (self.compression, self.unbraced);
        let shedding = aashto("6.10.1.10.2");
        let a_wc = sheet.step(
            "a_wc",
            "Ratio of web area to compression flange area",
            2.0 * d_c * t_w / (b * t),
            NONE,
            shedding,
        );
        let mut r_b = min(1.0 - a_wc / (1200.0 + 300.0 * a_wc) * (lambda_cw - lambda_rw), 1.0);
        let cause = "the section is outside the proportions of AASHTO 6.10.2";
        if let Some(inertia_ratio) = inertia_ratio {
            r_b = sheet.provided(inertia_ratio.at_least(0.1), r_b, cause);
            r_b = sheet.provided(inertia_ratio.at_most(10.0), r_b, cause);
        }
        r_b = sheet.provided((self.web / t_w).at_most(150.0), r_b, cause);
        let r_b = sheet.step("R_b", "Web load-shedding factor", r_b, NONE, shedding);
        let f_yr = sheet.step("F_yr", "Stress at onset of yield", 0.7 * f_ye, KSI, aashto("6.10.8.2.2"));
        let toward_yield = |fraction: Value<'s>| (1.0 - (1.0 - f_yr / f_ye) * fraction) * r_b * f_ye;

        let lambda_f = self.element.ratio;
        let lambda_rf = 0.56 * sqrt(e / f_yr);
        let lambda_rf =
            sheet.property("lambda_rf", "Limit for a noncompact flange", lambda_rf, NONE, aashto("Eq. 6.10.8.2.2-5"));
        let noncompact = toward_yield((lambda_f - lambda_pf) / (lambda_rf - lambda_pf));
        let f_flb = sheet
            .cases("F_flb", "Flange local buckling stress", KSI)
            .when(lambda_f.at_most(lambda_pf), r_b * f_ye, aashto("Eq. 6.10.8.2.2-1"))
            .when(lambda_f.at_most(lambda_rf), noncompact, aashto("Eq. 6.10.8.2.2-2"))
            .out_of_range(SLENDER_FLANGE);

        let l_r = sheet.pi() * r_t * sqrt(e / f_yr);
        let l_r = sheet.property("L_r", "Unbraced length for onset of yield", l_r, IN, aashto("Eq. 6.10.8.2.3-5"));
        let elastic = c_b * r_b * sheet.pi().squared() * e / (l_b / r_t).squared();
        let f_ltb = sheet
            .cases("F_ltb", "Lateral-torsional buckling stress", KSI)
            .when(l_b.at_most(l_p), r_b * f_ye, aashto("Eq. 6.10.8.2.3-1"))
            .when(
                l_b.at_most(l_r),
                min(c_b * toward_yield((l_b - l_p) / (l_r - l_p)), r_b * f_ye),
                aashto("Eq. 6.10.8.2.3-2"),
            )
            .otherwise(min(elastic, r_b * f_ye), aashto("Eq. 6.10.8.2.3-3"));
        let of_compression = min(f_flb, f_ltb) * s;
        let m_n = match self.tension {
            Some(tension) => min(of_compression, f_ye * tension.s),
            None => of_compression,
        };
        sheet.step("M_nx", label(Axis::X), m_n, KIP_IN, aashto("6.10.8.1"))
    }
}

/// One flange's part of the torsional constant of A6.3.3.
fn flange_torsion(flange: Flange<'_>) -> Value<'_> {
    let Flange { b, t, .. } = flange;
    b * t.pow(3.0) / 3.0 * (1.0 - 0.63 * (t / b))
}
