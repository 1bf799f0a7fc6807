//! An expression as Typst math, whole or in pieces that each fit a line.

use super::Piece;
use super::symbol::{SCRIPT, symbol};
use crate::calc::number::{Decimal, FIGURES};
use crate::calc::text::{Binding, Form};
use crate::calc::{Expression, Function, Operator, Term};

const OPERATOR: f32 = 1.23;
const BRACKET: f32 = 0.39;
/// What a bracket grows by, to enclose a fraction or a root.
const TALL: f32 = 0.4;

pub fn number(value: Decimal) -> Piece {
    if let Some((mantissa, power)) = value.scientific() {
        return number(mantissa).add(&format!("times 10^({power})"), OPERATOR + 2.6);
    }
    let markup = value.to_string();
    let width = markup
        .chars()
        .map(|c| {
            if c == '.' {
                0.28
            } else if c == '-' {
                0.78
            } else {
                0.5
            }
        })
        .sum();
    Piece { markup, width, opens_with_number: !value.is_negative(), is_tall: false }
}

/// How an expression is being set.
#[derive(Clone, Copy)]
struct Style {
    form: Form,
    /// Divisions are stacked. Within a fraction or an exponent they are not, which keeps every figure full size.
    stacked: bool,
}

impl Style {
    fn flat(self) -> Self {
        Self { stacked: false, ..self }
    }

    fn value(self, expression: Expression<'_>) -> Option<Decimal> {
        match (expression.term(), self.form) {
            (Term::Literal(_), Form::Symbols) => Some(expression.rounded(FIGURES)),
            (Term::Literal(_) | Term::Step(_), Form::Numbers(figures)) => Some(expression.rounded(figures)),
            _ => None,
        }
    }

    fn binding(self, expression: Expression<'_>) -> Binding {
        match (expression.term(), self.value(expression)) {
            (_, Some(value)) if !value.is_negative() && value.scientific().is_some() => Binding::Product,
            (Term::Binary(Operator::Div, ..), _) if self.stacked => Binding::Power,
            // √2² could be read either way, so a root is bracketed as a power is.
            (Term::Unary(Function::Sqrt, _), _) => Binding::Power,
            _ => expression.binding(self.form),
        }
    }

    /// The loosest operands that need no brackets. In a/b c the c could be above or below, so that is bracketed too.
    fn bare(self, operator: Operator, left: Expression<'_>, right: Expression<'_>) -> (Binding, Binding) {
        let divides = |side: Expression<'_>| matches!(side.term(), Term::Binary(Operator::Div, ..));
        let only = |side| if divides(side) { Binding::Power } else { Binding::Product };
        match operator {
            Operator::Mul => (only(left), only(right)),
            _ => operator.bare_operands(),
        }
    }

    fn bracketed(self, expression: Expression<'_>, bare: Binding) -> Piece {
        let piece = self.whole(expression);
        if self.binding(expression) >= bare { piece } else { enclose("(", piece, ")") }
    }

    /// The sign between two factors. Symbols stand side by side, unless the second could run into the first.
    fn times(self, right: &Piece) -> Piece {
        if self.form != Form::Symbols || right.opens_with_number {
            Piece::new("times", OPERATOR)
        } else {
            Piece::new("thin", 0.17)
        }
    }

    fn whole(self, expression: Expression<'_>) -> Piece {
        if let Some(value) = self.value(expression) {
            return number(value);
        }
        match expression.term() {
            Term::Literal(_) | Term::Pi => Piece::new("pi", 0.6),
            Term::Step(step) => symbol(&step.name),
            Term::Unary(Function::Neg, operand) => Piece::new("-", 0.78).then(&self.bracketed(operand, Binding::Power)),
            Term::Unary(Function::Abs, operand) => enclose("abs(", self.whole(operand), ")"),
            Term::Unary(Function::Sqrt, operand) => {
                let inner = self.whole(operand);
                Piece {
                    markup: format!("sqrt({})", inner.markup),
                    width: inner.width + 1.05,
                    opens_with_number: false,
                    is_tall: true,
                }
            }
            Term::Unary(function, operand) => call(name(function), self.whole(operand)),
            Term::Binary(operator @ (Operator::Min | Operator::Max), ..) => {
                let list = arguments(expression, operator).into_iter().map(|argument| self.whole(argument));
                // The comma is escaped, since within a fraction or a root it would end an argument of that.
                call(operator.sign(), list.reduce(|list, next| list.add("\\,", 0.45).then(&next)).unwrap_or_default())
            }
            Term::Binary(Operator::Div, above, below) if self.stacked => {
                let (above, below) = (self.flat().whole(above), self.flat().whole(below));
                Piece {
                    markup: format!("frac({}, {})", above.markup, below.markup),
                    width: above.width.max(below.width) + 0.25,
                    opens_with_number: true,
                    is_tall: true,
                }
            }
            Term::Binary(Operator::Pow, base, exponent) => {
                raise(self.bracketed(base, Binding::Atom), &self.flat().whole(exponent))
            }
            Term::Binary(operator, left, right) => {
                let (bare_left, bare_right) = self.bare(operator, left, right);
                let (left, right) = (self.bracketed(left, bare_left), self.bracketed(right, bare_right));
                let sign = self.sign(operator, &right);
                left.then(&sign).then(&right)
            }
        }
    }

    fn sign(self, operator: Operator, right: &Piece) -> Piece {
        match operator {
            Operator::Mul => self.times(right),
            Operator::Div => Piece::new("\\/", 0.5),
            _ => Piece::new(operator.sign().trim(), OPERATOR),
        }
    }

    /// The expression in pieces of at most `limit` ems. A fraction or a root that is too wide is written on the line.
    fn split(self, expression: Expression<'_>, bare: Binding, limit: f32) -> Vec<Piece> {
        let whole = self.bracketed(expression, bare);
        if whole.width <= limit {
            return vec![whole];
        }
        // Brackets and a function's name join the pieces at either end, so each level leaves them room.
        let inner = |operand, bare| self.split(operand, bare, (limit - 1.5).max(SMALLEST));
        let pieces = match expression.term() {
            Term::Literal(_) | Term::Pi | Term::Step(_) => return vec![whole],
            Term::Unary(Function::Neg, operand) => surround("-", inner(operand, Binding::Atom), ""),
            Term::Unary(Function::Sqrt, operand) => surround("\\[", inner(operand, Binding::Signed), "\\]^(1\\/2)"),
            Term::Unary(function, operand) => {
                surround(&format!("op(\"{}\")\\(", name(function)), inner(operand, Binding::Signed), "\\)")
            }
            Term::Binary(operator @ (Operator::Min | Operator::Max), ..) => {
                let list = arguments(expression, operator);
                let ends = std::iter::repeat_n("\\,", list.len() - 1).chain([""]);
                let list = list
                    .into_iter()
                    .zip(ends)
                    .flat_map(|(argument, end)| surround("", inner(argument, Binding::Signed), end));
                surround(&format!("{} \\(", operator.sign()), list.collect(), "\\)")
            }
            Term::Binary(Operator::Pow, base, exponent) => {
                let (mut pieces, raised) =
                    (surround("\\(", inner(base, Binding::Signed), "\\)"), self.flat().whole(exponent));
                match pieces.pop() {
                    Some(last) if raised.width < SMALLEST => pieces.push(raise(last, &raised)),
                    last => pieces.extend(last.into_iter().chain(surround(
                        "\"^\" \\(",
                        inner(exponent, Binding::Signed),
                        "\\)",
                    ))),
                }
                pieces
            }
            Term::Binary(operator, left, right) => {
                let (bare_left, bare_right) = match operator {
                    Operator::Div => (Binding::Power, Binding::Power),
                    _ => self.bare(operator, left, right),
                };
                let mut pieces = self.split(left, bare_left, limit);
                let sign = if operator == Operator::Div {
                    "\\/"
                } else if operator == Operator::Mul {
                    "times"
                } else {
                    operator.sign()
                };
                pieces.extend(surround(sign, self.split(right, bare_right, limit), ""));
                pieces
            }
        };
        if self.flat().binding(expression) >= bare { pieces } else { surround("\\(", pieces, "\\)") }
    }
}

/// However deep the nesting, a piece may be this wide.
const SMALLEST: f32 = 6.0;

fn name(function: Function) -> &'static str {
    if function == Function::Atan { "arctan" } else { function.name() }
}

fn arguments(expression: Expression<'_>, of: Operator) -> Vec<Expression<'_>> {
    let mut list = Vec::new();
    expression.arguments(of, &mut list);
    list
}

fn enclose(open: &str, inner: Piece, close: &str) -> Piece {
    let width = inner.width + 2.0 * if inner.is_tall { BRACKET + TALL } else { BRACKET + 0.07 };
    Piece { markup: [open, &inner.markup, close].concat(), width, opens_with_number: false, is_tall: inner.is_tall }
}

fn call(name: &str, arguments: Piece) -> Piece {
    let mut piece = enclose("(", arguments, ")");
    piece.markup.insert_str(0, name);
    piece.width += 0.5 * name.len() as f32 + 0.55;
    piece
}

fn raise(base: Piece, exponent: &Piece) -> Piece {
    Piece {
        markup: format!("{}^({})", base.markup, exponent.markup),
        width: base.width + SCRIPT * exponent.width + 0.1,
        opens_with_number: base.opens_with_number,
        is_tall: base.is_tall || exponent.is_tall,
    }
}

/// Joins markup to the front of the first piece and the back of the last.
fn surround(before: &str, mut pieces: Vec<Piece>, after: &str) -> Vec<Piece> {
    let width = |markup: &str| match markup.trim() {
        "" => 0.0,
        "\\(" | "\\)" | "\\[" | "\\," | "\\/" => 0.5,
        "+" | "-" | "times" => OPERATOR,
        _ => 3.4,
    };
    if let Some(first) = pieces.first_mut() {
        *first = Piece::new(before.trim(), width(before)).then(first);
    }
    if let Some(last) = pieces.pop() {
        pieces.push(if after.is_empty() { last } else { last.add(after, width(after)) });
    }
    pieces
}

/// Pieces between which a line may break. Each is at most `limit` ems wide, and an operator.
pub fn pieces(expression: Expression<'_>, form: Form, limit: f32) -> Vec<Piece> {
    Style { form, stacked: true }.split(expression, Binding::Signed, limit)
}
