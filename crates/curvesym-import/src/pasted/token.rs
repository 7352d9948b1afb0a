//! Tokens, which are the same for every system, and ways to look through a row of them.

use curvesym_model::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
    /// A LaTeX matrix, whose rows are coordinates.
    Column,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// ASCII digits, with perhaps a point and an exponent.
    Number,
    /// A number in other characters: a superscript, or part of `½`.
    Integer(u32),
    Word,
    /// The `cos` of `np.cos`, which no definition can hide.
    Library,
    /// The `plot` of `plt.plot`.
    Method,
    /// `\mathbf{i}`, `\mathbf{j}` or `\mathbf{k}`.
    Unit(u8),
    Text,
    Open(Bracket),
    Close(Bracket),
    Plus,
    Minus,
    Times,
    Divide,
    /// Python's `//`, R's `%/%` or Julia's `÷`.
    Quotient,
    /// `%`, where it is no comment.
    Remainder,
    Power,
    /// `√`, `∛` or `∜`.
    Root(u32),
    Fraction,
    /// `\over`
    Over,
    Degrees,
    Prime,
    Bar,
    Comma,
    Semicolon,
    Colon,
    Dot,
    /// `..`
    Through,
    Equals,
    DoubleEquals,
    Unequal,
    Tilde,
    Less,
    Greater,
    In,
    Arrow,
    At,
    /// `\quad`, which may set two definitions apart.
    Gap,
    /// `\\`
    RowEnd,
    LineEnd,
    /// A `%` or `//` and the rest of its line: a comment in some systems, an operator in others.
    CommentOrOperator,
    UnclosedComment,
    /// Like `0.(3)`.
    RepeatingDecimal,
    /// SVG's `M 0 0 C …`.
    PathData,
    Unknown,
}

pub(crate) const OPEN: Kind = Kind::Open(Bracket::Round);
pub(crate) const CLOSE: Kind = Kind::Close(Bracket::Round);
pub(crate) const SQUARE: Kind = Kind::Open(Bracket::Square);
pub(crate) const CURLY: Kind = Kind::Open(Bracket::Curly);

/// How far a search goes that is repeated at many places, so that reading stays linear.
pub(crate) const LOOKAHEAD: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Token<'a> {
    pub kind: Kind,
    /// What is written; for a name, its one spelling: `θ_1` for `\theta_{1}`, and `cos` for `np.cos`.
    pub text: &'a str,
    start: u32,
    end: u32,
}

pub(crate) type Row<'a> = &'a [Token<'a>];

impl<'a> Token<'a> {
    pub fn new(kind: Kind, text: &'a str, span: Span) -> Self {
        Self { kind, text, start: span.start as u32, end: span.end.max(span.start) as u32 }
    }

    /// A token that the text only implies.
    pub fn implied(kind: Kind, at: usize) -> Self {
        Self::new(kind, "", at..at)
    }

    /// Another token in this one's place.
    pub fn becomes(self, kind: Kind, text: &'a str) -> Self {
        Self { kind, text, ..self }
    }

    pub fn start(self) -> usize {
        self.start as usize
    }

    pub fn end(self) -> usize {
        self.end as usize
    }

    pub fn span(self) -> Span {
        self.start()..self.end()
    }

    pub fn touches(self, next: Self) -> bool {
        self.end == next.start
    }

    pub fn word(self) -> Option<&'a str> {
        (self.kind == Kind::Word).then_some(self.text)
    }

    /// Whether it is one of these words, with no dot before it.
    pub fn is(self, words: &[&str]) -> bool {
        self.kind == Kind::Word && words.contains(&self.text)
    }

    /// The last part of a name, whatever stands before its dot.
    pub fn member(self) -> Option<&'a str> {
        matches!(self.kind, Kind::Word | Kind::Library | Kind::Method).then_some(self.text)
    }

    pub fn opens(self) -> bool {
        matches!(self.kind, Kind::Open(_))
    }

    pub fn closes(self) -> bool {
        matches!(self.kind, Kind::Close(_))
    }

    pub fn ends_operand(self) -> bool {
        use Kind::*;
        matches!(self.kind, Word | Library | Method | Number | Integer(_) | Unit(_) | Close(_) | Degrees)
    }

    pub fn is_operator(self) -> bool {
        use Kind::*;
        matches!(self.kind, Plus | Minus | Times | Divide | Quotient | Remainder | Power)
    }
}

/// Searches that respect brackets.
pub(crate) trait Tokens<'a> {
    fn row(&self) -> &[Token<'a>];

    /// From the first token to the last.
    fn extent(&self) -> Span {
        let ends = self.row().first().zip(self.row().last());
        ends.map_or(0..0, |(first, last)| first.start()..last.end().max(first.start()))
    }

    fn kind_at(&self, at: usize) -> Option<Kind> {
        self.row().get(at).map(|token| token.kind)
    }

    fn text_at(&self, at: usize) -> &'a str {
        self.row().get(at).map_or("", |token| token.text)
    }

    /// The first [`LOOKAHEAD`] tokens.
    fn near(&self) -> &[Token<'a>] {
        &self.row()[..self.row().len().min(LOOKAHEAD)]
    }

    fn mentions(&self, words: &[&str]) -> bool {
        self.row().iter().any(|token| token.is(words))
    }

    /// Whether it is just one of these words.
    fn is_only(&self, words: &[&str]) -> bool {
        matches!(self.row(), [only] if only.is(words))
    }

    /// The tokens outside all brackets, with their places.
    fn outermost<'t>(&'t self) -> impl Iterator<Item = (usize, Token<'a>)>
    where
        'a: 't,
    {
        let mut depth = 0_usize;
        self.row().iter().copied().enumerate().filter(move |(_, token)| {
            depth = (depth + usize::from(token.opens())).saturating_sub(usize::from(token.closes()));
            depth == 0 && !token.closes()
        })
    }

    /// The place of the first `kind` outside all brackets.
    fn place_of(&self, kind: Kind) -> Option<usize> {
        self.outermost().find(|(_, token)| token.kind == kind).map(|(at, _)| at)
    }

    fn has(&self, kind: Kind) -> bool {
        self.place_of(kind).is_some()
    }

    /// The pieces between the `separator`s outside all brackets.
    fn pieces(&self, separator: Kind) -> Vec<&[Token<'a>]> {
        let ends = self.outermost().filter(|(_, token)| token.kind == separator).map(|(at, _)| at);
        let (row, mut start) = (self.row(), 0);
        ends.chain([row.len()]).map(|end| &row[std::mem::replace(&mut start, end + 1)..end]).collect()
    }

    /// The length of the bracketed group that it starts with.
    fn group_length(&self) -> Option<usize> {
        let mut depth = 0_usize;
        self.row().first().filter(|first| first.opens())?;
        let last = self.row().iter().position(|token| {
            depth = depth + usize::from(token.opens()) - usize::from(token.closes());
            depth == 0
        });
        last.map(|last| last + 1)
    }

    /// What is inside, if it is one bracketed group.
    fn inside(&self) -> Option<&[Token<'a>]> {
        let row = self.row();
        (self.group_length()? == row.len()).then(|| &row[1..row.len() - 1])
    }

    fn unbracketed(&self) -> &[Token<'a>] {
        self.inside().unwrap_or(self.row())
    }

    /// Itself in round brackets.
    fn bracketed(&self) -> Vec<Token<'a>> {
        let Span { start, end } = self.extent();
        [&[Token::implied(OPEN, start)], self.row(), &[Token::implied(CLOSE, end)]].concat()
    }

    /// The key and the value of `key = value` or `Key -> value`.
    fn option(&self) -> Option<(&'a str, &[Token<'a>])> {
        let [key, sign, value @ ..] = self.row() else { return None };
        matches!(sign.kind, Kind::Equals | Kind::Arrow).then_some((key.text, value))
    }
}

impl<'a> Tokens<'a> for [Token<'a>] {
    fn row(&self) -> &[Token<'a>] {
        self
    }
}
