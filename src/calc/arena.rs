//! Expression trees, stored flat. Each node is evaluated and its dimensions are checked when it is added.

use super::Gap;
use super::unit::Dimension;
use crate::real;

/// A sum or difference this small beside its terms is rounding noise, and is taken as zero.
const NOISE: f64 = 1e-12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(u32);

impl NodeId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Pow,
    Min,
    Max,
}

impl Operator {
    /// The result as a calculator gives it.
    pub fn apply(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Sub => left - right,
            Self::Mul => left * right,
            Self::Div => left / right,
            Self::Pow if right == 2.0 => left * left,
            Self::Pow => real::powf(left, right),
            Self::Min => left.min(right),
            Self::Max => left.max(right),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Neg,
    Abs,
    Sqrt,
    Sin,
    Cos,
    Tan,
    Atan,
    Exp,
    Ceil,
}

impl Function {
    /// The result as a calculator gives it.
    pub fn apply(self, x: f64) -> f64 {
        let clean = |value: f64| if value.abs() < NOISE * x.abs() { 0.0 } else { value };
        match self {
            Self::Neg => -x,
            Self::Abs => x.abs(),
            Self::Sqrt => x.sqrt(),
            Self::Sin => clean(real::sin(x)),
            Self::Cos => clean(real::cos(x)),
            Self::Tan => clean(real::tan(x)),
            Self::Atan => real::atan(x),
            Self::Exp => real::exp(x),
            Self::Ceil => x.ceil(),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Neg => "-",
            Self::Abs => "abs",
            Self::Sqrt => "sqrt",
            Self::Sin => "sin",
            Self::Cos => "cos",
            Self::Tan => "tan",
            Self::Atan => "atan",
            Self::Exp => "exp",
            Self::Ceil => "ceil",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Literal,
    Pi,
    /// The result of the step with this index.
    Step(u32),
    Unary(Function, NodeId),
    Binary(Operator, NodeId, NodeId),
}

/// One of the arena's sets of gaps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gaps(u32);

impl Gaps {
    pub const NONE: Self = Self(0);
}

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub kind: Kind,
    /// Finite if there are no gaps, and meaningless otherwise.
    pub value: f64,
    pub dimension: Dimension,
    pub gaps: Gaps,
}

impl Node {
    pub fn known(&self) -> Option<f64> {
        (self.gaps == Gaps::NONE).then_some(self.value)
    }

    /// A written zero suits any dimension.
    fn is_zero(&self) -> bool {
        matches!(self.kind, Kind::Literal) && self.value == 0.0 && self.gaps == Gaps::NONE
    }
}

#[derive(Debug)]
pub struct Arena {
    pub nodes: Vec<Node>,
    gaps: Vec<Gap>,
    /// Sorted indices into `gaps`. The first set is empty.
    sets: Vec<Vec<u32>>,
    /// The first mistake in a provision's code, such as a force added to a length.
    pub fault: Option<String>,
}

impl Arena {
    pub fn new() -> Self {
        Self { nodes: Vec::with_capacity(512), gaps: Vec::new(), sets: vec![Vec::new()], fault: None }
    }

    pub fn node(&self, id: NodeId) -> Node {
        self.nodes[id.index()]
    }

    pub fn fail(&mut self, fault: String) {
        self.fault.get_or_insert(fault);
    }

    pub fn push(&mut self, mut node: Node) -> NodeId {
        if node.gaps == Gaps::NONE && !node.value.is_finite() {
            let cause = "a formula is undefined for these inputs, as where it divides by zero or takes a negative root";
            node.gaps = self.gap(Gap::Range(cause.into()));
        }
        // Adding zero turns −0 into 0.
        node.value += 0.0;
        self.nodes.push(node);
        NodeId(self.nodes.len() as u32 - 1)
    }

    pub fn unary(&mut self, function: Function, operand: NodeId) -> NodeId {
        let x = self.node(operand);
        let dimension = match function {
            Function::Neg | Function::Abs => Some(x.dimension),
            Function::Sqrt => x.dimension.pow(0.5),
            _ => (x.dimension == Dimension::NONE).then_some(x.dimension),
        };
        let dimension = dimension.unwrap_or_else(|| {
            self.fail(format!("{} of {:?}", function.name(), x.dimension));
            Dimension::NONE
        });
        let value = function.apply(x.value);
        self.push(Node { kind: Kind::Unary(function, operand), value, dimension, gaps: x.gaps })
    }

    pub fn binary(&mut self, operator: Operator, left: NodeId, right: NodeId) -> NodeId {
        let (a, b) = (self.node(left), self.node(right));
        let dimension = match operator {
            Operator::Mul => a.dimension.times(b.dimension),
            Operator::Div => a.dimension.over(b.dimension),
            Operator::Pow => self.power(a, b),
            _ => self.common(left, right),
        };
        let mut value = operator.apply(a.value, b.value);
        if matches!(operator, Operator::Add | Operator::Sub) && value.abs() < NOISE * a.value.abs() {
            value = 0.0;
        }
        let gaps = self.union(a.gaps, b.gaps);
        self.push(Node { kind: Kind::Binary(operator, left, right), value, dimension, gaps })
    }

    fn power(&mut self, base: Node, exponent: Node) -> Dimension {
        let dimension = match exponent.kind {
            _ if exponent.dimension != Dimension::NONE => None,
            _ if base.dimension == Dimension::NONE => Some(Dimension::NONE),
            Kind::Literal => base.dimension.pow(exponent.value),
            _ => None,
        };
        dimension.unwrap_or_else(|| {
            self.fail(format!("{:?} raised to a power that leaves no whole dimension", base.dimension));
            Dimension::NONE
        })
    }

    /// The dimension shared by two nodes that are added or compared.
    pub fn common(&mut self, left: NodeId, right: NodeId) -> Dimension {
        let (a, b) = (self.node(left), self.node(right));
        if a.is_zero() {
            return b.dimension;
        }
        if a.dimension != b.dimension && !b.is_zero() {
            self.fail(format!("{:?} added to or compared with {:?}", a.dimension, b.dimension));
        }
        a.dimension
    }

    pub fn expect(&mut self, id: NodeId, dimension: Dimension, step: &str) {
        let node = self.node(id);
        if node.dimension != dimension && !node.is_zero() {
            self.fail(format!("{step} has {:?}, but its unit has {dimension:?}", node.dimension));
        }
    }

    pub fn gap(&mut self, gap: Gap) -> Gaps {
        let index = self.gaps.iter().position(|known| *known == gap).unwrap_or_else(|| {
            self.gaps.push(gap);
            self.gaps.len() - 1
        });
        self.sets.push(vec![index as u32]);
        Gaps(self.sets.len() as u32 - 1)
    }

    pub fn union(&mut self, a: Gaps, b: Gaps) -> Gaps {
        if b == Gaps::NONE || a == b {
            return a;
        }
        if a == Gaps::NONE {
            return b;
        }
        let (first, second) = (&self.sets[a.0 as usize], &self.sets[b.0 as usize]);
        if second.iter().all(|gap| first.contains(gap)) {
            return a;
        }
        let mut both = [first.as_slice(), second].concat();
        both.sort_unstable();
        both.dedup();
        self.sets.push(both);
        Gaps(self.sets.len() as u32 - 1)
    }

    pub fn list(&self, gaps: Gaps) -> Vec<Gap> {
        self.sets[gaps.0 as usize].iter().map(|&index| self.gaps[index as usize].clone()).collect()
    }
}
