//! Steps and comparisons as Typst math. Typst does not wrap an equation, so the lines are broken here: at `=` first,
//! and then at operators.

mod expression;
mod symbol;

#[cfg(test)]
mod tests;

use crate::calc::number::{Decimal, FIGURES};
use crate::calc::text::Form;
use crate::calc::unit::{NONE, RAD};
use crate::calc::{Calculation, Expression, Step, Term, Test, Unit};
use expression::{number, pieces};
pub use symbol::is_greek;
use symbol::symbol;

/// Markup that is never broken, and its estimated width in ems.
#[derive(Clone, Default)]
struct Piece {
    markup: String,
    width: f32,
    /// The piece begins with a digit or a stacked fraction, which would run into a factor before it.
    opens_with_number: bool,
    /// The piece holds a stacked fraction or a root, so brackets around the piece grow.
    is_tall: bool,
}

impl Piece {
    fn new(markup: &str, width: f32) -> Self {
        Self { markup: markup.into(), width, ..Self::default() }
    }

    fn then(mut self, next: &Self) -> Self {
        self.markup.push(' ');
        self.markup.push_str(&next.markup);
        self.width += next.width;
        self.is_tall |= next.is_tall;
        self
    }

    fn add(self, markup: &str, width: f32) -> Self {
        self.then(&Self::new(markup, width))
    }
}

const RELATION: f32 = 1.34;
const INDENT: f32 = 1.0;

/// An equation being filled line by line. Every line after the first starts under the first relation.
struct Lines {
    /// The markup before the alignment point, and the markup after it.
    lead: String,
    markup: String,
    is_broken: bool,
    /// The width to the right of the alignment point, and how much of it the current line has used.
    room: f32,
    used: f32,
}

impl Lines {
    fn new(lead: &Piece, width: f32) -> Self {
        Self { lead: lead.markup.clone(), markup: String::new(), is_broken: false, room: width - lead.width, used: 0.0 }
    }

    /// The widest piece that fits on a continued line, after an operator.
    fn limit(&self) -> f32 {
        self.room - INDENT - 2.0 * RELATION
    }

    /// An expression that fits on a line of its own is never broken.
    fn pieces(&self, expression: Expression<'_>, form: Form) -> Vec<Piece> {
        let whole = pieces(expression, form, self.room - RELATION);
        if whole.len() == 1 { whole } else { pieces(expression, form, self.limit()) }
    }

    /// A single line needs no alignment, which Typst would still work out.
    fn finish(self) -> String {
        [self.lead.as_str(), if self.is_broken { " &" } else { "" }, &self.markup].concat()
    }

    fn new_line(&mut self) {
        self.markup.push_str(" \\ &");
        self.is_broken = true;
        self.used = 0.0;
    }

    fn comparison(&mut self, calculation: &Calculation, test: Test) {
        let sides = calculation.sides(test);
        let named = |side: &Expression<'_>| if let Term::Step(step) = side.term() { Some(step.unit) } else { None };
        let unit = sides.iter().find_map(named).unwrap_or(NONE);
        for ((side, value), relation) in
            sides.into_iter().zip(calculation.rounded_sides(test)).zip(["", test.relation.sign()])
        {
            let value = quantity(value, unit);
            if let Term::Literal(_) = side.term() {
                self.segment(relation, &[value]);
            } else {
                let mut pieces = pieces(side, Form::Symbols, self.limit());
                pieces.push(Piece::new("=", RELATION).then(&value));
                self.segment(relation, &pieces);
            }
        }
    }

    fn segment(&mut self, relation: &str, pieces: &[Piece]) {
        let sign = if relation.is_empty() { 0.0 } else { RELATION };
        let whole = sign + pieces.iter().map(|piece| piece.width).sum::<f32>();
        if self.used > 0.0 && self.used + whole > self.room {
            self.new_line();
        }
        self.markup.extend([" ", relation]);
        self.used += sign;
        for (index, piece) in pieces.iter().enumerate() {
            if index > 0 && self.used + piece.width > self.room {
                self.new_line();
                self.markup.push_str(" quad");
                self.used = INDENT;
            }
            self.markup.extend([" ", &piece.markup]);
            self.used += piece.width;
        }
    }
}

fn quantity(value: Decimal, unit: &Unit) -> Piece {
    let (name, power) = match unit.plain.split_once('^') {
        Some((_, power)) => (unit.printed.trim_end_matches(|c: char| !c.is_ascii()), power),
        None => (unit.printed, ""),
    };
    let width = 0.35 + 0.48 * name.len() as f32;
    match (name, power) {
        ("", _) => number(value),
        (_, "") => number(value).add(&format!("\"{name}\""), width),
        _ => number(value).add(&format!("thick \"{name}\"^{power}"), width + 0.5),
    }
}

fn has_symbols(expression: Expression<'_>) -> bool {
    match expression.term() {
        Term::Literal(_) | Term::Pi => false,
        Term::Step(_) => true,
        Term::Unary(_, operand) => has_symbols(operand),
        Term::Binary(_, left, right) => has_symbols(left) || has_symbols(right),
    }
}

/// Symbol = formula = numbers = result, in lines no more than `width` ems wide.
pub fn step(calculation: &Calculation, step: &Step, width: f32) -> String {
    let mut lines = Lines::new(&symbol(&step.name), width);
    if let Some(formula) = calculation.formula(step) {
        lines.segment("=", &lines.pieces(formula, Form::Symbols));
        if has_symbols(formula) && !matches!(formula.term(), Term::Step(_)) {
            lines.segment("=", &lines.pieces(formula, Form::Numbers(formula.figures())));
        }
    }
    lines.segment("=", &[quantity(step.rounded(FIGURES), step.unit)]);
    if step.unit == RAD {
        lines.segment("=", &[number(Decimal::new(step.value.to_degrees(), FIGURES)).add("degree", 0.4)]);
    }
    for (index, test) in step.conditions.iter().enumerate() {
        lines.new_line();
        lines.segment(if index == 0 { "quad \"since\" thick" } else { "quad \"and\" thick" }, &[Piece::new("", 2.4)]);
        lines.comparison(calculation, *test);
    }
    lines.finish()
}

/// A comparison with the value of each side, in lines no more than `width` ems wide.
pub fn test(calculation: &Calculation, test: Test, width: f32) -> String {
    let mut lines = Lines::new(&Piece::default(), width);
    lines.comparison(calculation, test);
    lines.finish()
}

/// A step's symbol alone.
pub fn name(name: &crate::calc::Name) -> String {
    symbol::symbol(name).markup
}
