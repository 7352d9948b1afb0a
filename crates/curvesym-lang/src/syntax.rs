//! The syntax tree.
//!
//! A formula is stored in postfix order: each node follows its operands. So everything after the parser
//! is a loop, and no formula or chain of definitions can overflow the stack.

use std::sync::Arc;

use curvesym_model::{Diagnostic, Span};

use crate::Expectation;
use crate::builtins::{Constant, Draw, Function};
use crate::names::Name;

/// An index into [`Tree::items`].
pub(crate) type ItemId = usize;

/// An operation. One that takes any number of operands holds that number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    Number,
    String,
    Constant(Constant),
    /// A parameter, or a name without a definition, which whoever uses the item may bind.
    Variable,
    /// The angle of `polar` or the parameter of `bezier`, until the resolver names it.
    Parameter,
    /// A definition, or its derivative of this order, with an argument for each of its parameters.
    Call(ItemId, usize),
    Apply(Function),
    Negate,
    Add,
    Multiply,
    Divide,
    Power,
    Root,
    RootOf,
    CRootOf,
    /// The `x` inside `CRootOf`.
    Unknown,
    Same,
    Coordinate,
    /// Of a formula and a variable.
    Differentiate,
    /// Of the difference between the two sides.
    Equation,
    /// Of a radius and an angle.
    Polar,
    /// An argument that is given by name.
    Named,
    Tuple(usize),
    /// Of the control points, perhaps the weights, and the parameter.
    Bezier(usize),
    Draw(Draw, usize),
    /// A function that is known, but never worked out.
    Unsupported(usize),
}

impl Op {
    /// How many values it takes.
    pub(crate) fn operands(self, items: &[Item]) -> usize {
        match self {
            Self::Number
            | Self::String
            | Self::Constant(_)
            | Self::Variable
            | Self::Parameter
            | Self::Unknown => 0,
            Self::Apply(_) | Self::Negate | Self::Equation | Self::Named => 1,
            Self::Add | Self::Multiply | Self::Divide | Self::Power | Self::Root | Self::RootOf => 2,
            Self::CRootOf | Self::Same | Self::Coordinate | Self::Differentiate | Self::Polar => 2,
            Self::Call(item, _) => items[item].parameters.len(),
            Self::Tuple(count) | Self::Bezier(count) | Self::Draw(_, count) | Self::Unsupported(count) => {
                count
            }
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub op: Op,
    /// The digits of a number, the content of a string, or the name of a variable, an argument or an
    /// unsupported function.
    pub text: Option<Arc<str>>,
    /// The node and its operands.
    pub span: Span,
}

/// Anything with a formula: a definition, a curve without a name, or a part of an interval or an expectation.
#[derive(Clone, Debug, Default)]
pub(crate) struct Item {
    pub name: Option<Name>,
    pub parameters: Vec<Name>,
    /// Empty if it could not be read.
    pub formula: Vec<Node>,
    pub span: Span,
    pub is_statement: bool,
    pub interval: Option<Interval>,
    /// Whether it has the commas or the second `=` of a curve. That matters if it could not be read.
    pub resembles_curve: bool,
    /// Whether it is `bezier(…)`, which readers take for a function even if it has no parameter.
    pub is_bezier: bool,
    /// The error in its own text.
    pub fault: Option<Arc<Diagnostic>>,
}

impl Item {
    /// The definitions that its formula names.
    pub(crate) fn uses(&self) -> impl Iterator<Item = ItemId> {
        self.formula.iter().filter_map(|node| if let Op::Call(item, _) = node.op { Some(item) } else { None })
    }

    /// The ends of its interval that are finite.
    pub(crate) fn ends(&self) -> impl Iterator<Item = ItemId> {
        self.interval.iter().flat_map(|interval| interval.ends).flatten()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Interval {
    pub variable: Name,
    /// `None` is infinite.
    pub ends: [Option<ItemId>; 2],
    pub span: Span,
}

/// What the parser finds.
#[derive(Debug, Default)]
pub(crate) struct Tree {
    pub items: Vec<Item>,
    /// Each use of a definition in a formula.
    pub references: Vec<(Span, ItemId)>,
    pub expectations: Vec<Expectation>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Tree {
    /// Records an error, and gives it back to be shared by all that it rules out.
    pub(crate) fn report(&mut self, error: Diagnostic) -> Option<Arc<Diagnostic>> {
        self.diagnostics.push(error.clone());
        Some(error.into())
    }
}
