//! What a snippet defines, with every name resolved. It is the same for every system.

use bumpalo::Bump;
use curvesym_model::{Diagnostic, Span};

use super::form::Sampling;
use super::token::{Row, Token};

/// An index into a program's items.
pub(crate) type ItemId = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op<'a> {
    /// A number or a string, as plain text that needs no brackets.
    Literal(&'a str),
    /// A parameter, or a name without a definition.
    Variable(&'a str),
    /// A definition, with an argument for each of its parameters.
    Use(ItemId),
    /// The derivative of this order of a defined function.
    Derivative(ItemId, usize),
    /// A plain constant, or a plain function of the operands.
    Builtin(&'static str),
    /// An argument like `weights = …`.
    Named(&'a str),
    Negate,
    Sum,
    Product,
    /// A factor that divides.
    Divisor,
    /// The quotient of a division of whole numbers, and its remainder.
    Quotient,
    Remainder,
    Power,
    Tuple,
    /// The sides of an equation, or of a chain of equal formulas.
    Equal,
}

#[derive(Debug)]
pub(crate) struct Node<'a> {
    pub op: Op<'a>,
    pub operands: &'a [Formula<'a>],
    /// The text of the node and its operands.
    pub span: Span,
}

/// A tree whose depth is limited when it is read, so that it can be walked by recursion.
pub(crate) type Formula<'a> = &'a Node<'a>;

impl<'a> Node<'a> {
    pub fn new(arena: &'a Bump, op: Op<'a>, operands: &[Formula<'a>], span: Span) -> Formula<'a> {
        arena.alloc(Self { op, operands: arena.alloc_slice_copy(operands), span })
    }

    /// Itself and all that is in it, in the order of the text.
    pub fn nodes(&'a self) -> impl Iterator<Item = Formula<'a>> {
        let mut pending = vec![self];
        std::iter::from_fn(move || pending.pop().inspect(|node| pending.extend(node.operands.iter().rev())))
    }

    /// The definition that the node refers to.
    pub fn item(&self) -> Option<ItemId> {
        if let Op::Use(item) | Op::Derivative(item, _) = self.op { Some(item) } else { None }
    }
}

/// A definition, or a formula without a name.
#[derive(Clone, Default)]
pub(crate) struct Item<'a> {
    pub name: Option<Token<'a>>,
    pub parameters: Vec<Token<'a>>,
    /// `None` if it could not be read.
    pub formula: Option<Formula<'a>>,
    pub span: Span,
    /// For a definition in the body of a function, that function's parameters.
    pub enclosing: Option<Vec<&'a str>>,
    /// Its own interval, from a plotting command.
    pub range: Option<Range<'a>>,
    /// Whether a command plots it, so that a real function stands for its graph.
    pub is_plotted: bool,
    pub is_equation: bool,
    /// Whether it has the commas of a curve, which matters if it could not be read.
    pub has_commas: bool,
    /// Whether it is declared `float` or `double`.
    pub is_float: bool,
    /// Whether it is declared `int`.
    pub is_int: bool,
    /// Whether the plain language would read its text otherwise, or not at all.
    pub is_pasted: bool,
    /// The error in its own text.
    pub fault: Option<Diagnostic>,
}

impl<'a> Item<'a> {
    pub fn name(&self) -> &'a str {
        self.name.map_or("", |name| name.text)
    }

    /// Whether it is like `c = bezier(…)`, a function of a `t` that is not written.
    pub fn has_implied_parameter(&self) -> bool {
        self.name.is_some() && matches!(self.parameters[..], [name] if name.span().is_empty())
    }

    /// The definitions that its formula and its interval use.
    pub fn uses(&self) -> impl Iterator<Item = ItemId> + use<'a> {
        self.formulas().flat_map(Node::nodes).filter_map(Node::item)
    }

    pub fn formulas(&self) -> impl Iterator<Item = Formula<'a>> + use<'a> {
        let [from, to] = self.range.as_ref().map_or([None; 2], |range| range.ends);
        [self.formula, from, to].into_iter().flatten()
    }
}

/// An interval for a parameter.
#[derive(Clone, Default)]
pub(crate) struct Range<'a> {
    pub variable: Option<Token<'a>>,
    /// `None` is infinite.
    pub ends: [Option<Formula<'a>>; 2],
    pub sampling: Sampling<Formula<'a>>,
    pub span: Span,
    /// Why it could not be read.
    pub fault: Option<Diagnostic>,
}

/// Where the curve of an interval that is a statement of its own is looked for first.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Owner<'a> {
    /// It follows this item.
    After(ItemId),
    /// It follows nothing, or is written as an assignment, like `t = linspace(0, 1)`.
    Below,
    /// It is the domain in `γ: [0, 1] → ℝ²`.
    Named(&'a str),
}

/// Neighbouring definitions of `x`, `y` and `z`.
pub(crate) type Coordinates = [Option<ItemId>; 3];

#[derive(Default)]
pub(crate) struct Program<'a> {
    pub items: Vec<Item<'a>>,
    pub coordinates: Vec<Coordinates>,
    pub ranges: Vec<(Range<'a>, Owner<'a>)>,
    /// The names that a loop or a plot runs through, and so are no constants.
    pub counters: std::collections::HashSet<&'a str>,
    /// The names that a line which is not read may give a value, each with its place there.
    pub unread_names: std::collections::HashMap<&'a str, Span>,
    pub expectations: Vec<Row<'a>>,
    pub references: Vec<(Span, ItemId)>,
    /// Each `a(t)` that is read as a product: the definition of `a`, and the text.
    pub products: Vec<(ItemId, Span)>,
    /// The statements that are formulas, intervals or expectations.
    pub statements: Vec<Span>,
}
