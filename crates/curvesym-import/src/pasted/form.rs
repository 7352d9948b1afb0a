//! Statements, and what kind each is before any formula is read.

use curvesym_model::{Diagnostic, Span};

use super::token::{Kind, Row, Token, Tokens};
use super::vocabulary::PlotKind;

#[derive(Clone)]
pub(crate) struct Statement<'a> {
    pub tokens: Row<'a>,
    pub fault: Option<Diagnostic>,
    pub layout: Layout,
}

/// Where a statement stands, which shows the body of a loop or a condition.
#[derive(Clone, Copy, Default)]
pub(crate) struct Layout {
    /// Where its line starts.
    pub line: usize,
    pub indent: usize,
    /// How many blocks in braces are open.
    pub blocks: usize,
}

impl Layout {
    /// Whether a statement here is in the body of the loop or condition at `header`, if those between are.
    pub fn is_under(self, header: Self) -> bool {
        self.blocks > header.blocks || self.indent > header.indent || self.line == header.line
    }
}

/// What a definition defines. A bare formula has no name.
#[derive(Clone, Default)]
pub(crate) struct Head<'a> {
    pub name: Option<Token<'a>>,
    pub parameters: Vec<Token<'a>>,
}

pub(crate) enum Form<'a> {
    Definition {
        heads: Vec<Head<'a>>,
        body: Row<'a>,
    },
    Plot(Head<'a>, Box<Plot<'a>>),
    /// The first line of a Python or JavaScript function.
    Function(Head<'a>),
    Return(Row<'a>),
    Range(WrittenRange<'a>),
    /// The interval of `γ: [0, 1] → ℝ²`.
    Domain {
        map: &'a str,
        range: WrittenRange<'a>,
    },
    /// It breaks its curve, which would otherwise be taken whole.
    BrokenRange {
        variable: Option<Token<'a>>,
        error: Diagnostic,
    },
    Expectation,
    /// It only prepares or decorates a plot.
    Skipped,
    /// Its names still count as defined, so that one fault gives one error.
    Broken {
        heads: Vec<Head<'a>>,
        error: Diagnostic,
    },
}

impl<'a> Form<'a> {
    pub fn unnamed(body: Row<'a>) -> Self {
        Self::Definition { heads: vec![Head::default()], body }
    }

    pub fn refused(error: Diagnostic) -> Self {
        Self::Broken { heads: vec![Head::default()], error }
    }

    pub fn heads(&self) -> &[Head<'a>] {
        match self {
            Self::Definition { heads, .. } | Self::Broken { heads, .. } => heads,
            Self::Function(head) | Self::Plot(head, _) => std::slice::from_ref(head),
            _ => &[],
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &'a str> {
        self.heads().iter().filter_map(|head| Some(head.name?.text))
    }
}

/// The tokens of an interval's two ends; `None` where it is unbounded.
pub(crate) type Ends<'a> = [Option<Row<'a>>; 2];

/// Which values between the ends of an interval a script takes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Sampling<T> {
    #[default]
    All,
    /// This many, with both ends.
    Count(T),
    /// At steps of this size, up to the second end.
    UpTo(T),
    /// At steps of this size, without the second end.
    Before(T),
}

#[derive(Clone, Default)]
pub(crate) struct WrittenRange<'a> {
    pub variable: Option<Token<'a>>,
    pub ends: Ends<'a>,
    pub sampling: Sampling<Row<'a>>,
    /// Whether it declares the parameter for what follows, as `t = linspace(0, 1)` does.
    pub is_assignment: bool,
}

impl<'a> WrittenRange<'a> {
    pub fn between(ends: Ends<'a>) -> Self {
        Self { ends, ..Self::default() }
    }

    pub fn of(self, variable: Token<'a>) -> Option<Self> {
        variable.word().map(|_| Self { variable: Some(variable), ..self })
    }
}

/// What a plotting command draws.
pub(crate) struct Plot<'a> {
    pub kind: PlotKind,
    /// For a polar plot, the radius and perhaps the angle.
    pub formulas: Vec<Row<'a>>,
    pub range: Option<(WrittenRange<'a>, Span)>,
    /// The names of further ranges, which frame a curve or sweep a surface.
    pub other_variables: Vec<Token<'a>>,
    /// Whether the angle of a polar plot is its parameter in degrees.
    pub in_degrees: bool,
    /// Whether its formulas are several graphs, not coordinates.
    pub is_overlay: bool,
    /// An option that changes the curve in a way that is not followed.
    pub unread: Option<Span>,
}

impl<'a> Plot<'a> {
    pub fn new(kind: PlotKind, formulas: Vec<Row<'a>>) -> Self {
        let other_variables = Vec::new();
        Self {
            kind,
            formulas,
            range: None,
            other_variables,
            in_degrees: false,
            is_overlay: false,
            unread: None,
        }
    }
}

/// The most tokens in the head of a definition.
const LONGEST_HEAD: usize = 80;
/// The most parameters of a function.
const MOST_PARAMETERS: usize = 32;

/// The start of `tokens` up to `=`, if it is made of names, commas and brackets alone.
pub(crate) fn left_side<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<&'t [Token<'a>]> {
    let fits =
        |token: &Token| matches!(token.kind, Kind::Word | Kind::Open(_) | Kind::Close(_) | Kind::Comma);
    let length = tokens.iter().take(LONGEST_HEAD).position(|token| !fits(token))?;
    let side = &tokens[..length];
    let count = |test: fn(Token<'a>) -> bool| side.iter().filter(|&&token| test(token)).count();
    (length > 0 && tokens[length].kind == Kind::Equals && count(Token::opens) == count(Token::closes))
        .then_some(side)
}

/// The names in a list of parameters, without annotations like Python's `t: float`.
pub(crate) fn parameters<'a>(tokens: &[Token<'a>]) -> Option<Vec<Token<'a>>> {
    let name = |piece: &[Token<'a>]| match *piece {
        [name] | [name, Token { kind: Kind::Colon, .. }, _] => name.word().map(|_| name),
        _ => None,
    };
    let pieces = tokens.pieces(Kind::Comma);
    (pieces.len() <= MOST_PARAMETERS).then(|| pieces.into_iter().map(name).collect())?
}

/// `f` or `f(t)`.
pub(crate) fn head<'a>(tokens: &[Token<'a>]) -> Option<Head<'a>> {
    let (&name, rest) = tokens.split_first().filter(|(name, _)| name.kind == Kind::Word)?;
    let parameters = if rest.is_empty() { Vec::new() } else { parameters(rest.inside()?)? };
    Some(Head { name: Some(name), parameters })
}

/// One head, or up to four as in `(x(t), y(t))`.
pub(crate) fn heads<'a>(tokens: &[Token<'a>]) -> Option<Vec<Head<'a>>> {
    let pieces = tokens.unbracketed().pieces(Kind::Comma);
    (pieces.len() <= 4).then(|| pieces.into_iter().map(head).collect())?
}

/// The parameters and the formula of `t -> …`, `(t) => …`, `@(t) …` or `lambda t: …`.
pub(crate) fn lambda<'a>(tokens: Row<'a>) -> Option<(Vec<Token<'a>>, Row<'a>)> {
    let (&first, rest) = tokens.split_first()?;
    if first.kind == Kind::At || first.is(&["function"]) {
        let (names, body) = rest.split_at(rest.group_length()?);
        return Some((parameters(names.inside()?)?, body));
    }
    let (tokens, end) = if first.is(&["λ"]) && rest.kind_at(0) == Some(Kind::Word) {
        (rest, rest.place_of(Kind::Colon)?)
    } else {
        (tokens, tokens.place_of(Kind::Arrow)?)
    };
    Some((parameters(tokens[..end].unbracketed())?, &tokens[end + 1..]))
}
