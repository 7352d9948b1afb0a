//! Tidy spacing. Only spaces and blank lines change, so every notation stays what it was.

use curvesym_model::{Edit, Span, apply};

use crate::pasted::lex::is_line_end;
use crate::pasted::numbering;
use crate::pasted::token::{Bracket, Kind, Token};
use crate::{Document, parse};

/// Tidies the spacing of a file, and keeps its comments, line ends and meaning. Idempotent.
///
/// Statements with an error or a warning, and lines of scripts that define nothing, stay as they are.
pub fn format(text: &str) -> String {
    let document = parse(text);
    let tidy = if text.is_empty() || text.ends_with(is_line_end) {
        tidied(&document)
    } else {
        // The last line end comes first, as the spacing of a sign depends on what follows it.
        let end = ["\r\n", "\r"].into_iter().find(|end| text.contains(end)).unwrap_or("\n");
        tidied(&parse(&format!("{text}{end}")))
    };
    // Spaces matter in a few corners of a few notations.
    if tidy == text || means_the_same(&document, &parse(&tidy)) { tidy } else { text.into() }
}

fn tidied(document: &Document) -> String {
    let mut edits = document
        .scan(|tokens, _| [spacing(document, tokens), blank_lines(document.source(), tokens)].concat());
    edits.sort_by_key(|edit| edit.span.start);
    edits.dedup_by(|later, earlier| later.span.start < earlier.span.end || later == earlier);
    apply(&edits, document.source())
}

fn means_the_same(a: &Document, b: &Document) -> bool {
    let meaning = |document: &Document| {
        let curves = Vec::from_iter(document.curves().iter().map(|curve| curve.fingerprint));
        let codes = Vec::from_iter(document.diagnostics().iter().map(|found| found.code));
        (curves, codes, document.expectations().len(), document.statements().len())
    };
    meaning(a) == meaning(b)
}

fn is_blank(text: &str) -> bool {
    text.bytes().all(|byte| byte == b' ' || byte == b'\t')
}

/// The statements that no diagnostic starts in.
fn sound_statements(document: &Document) -> impl Iterator<Item = Span> {
    let diagnostics = document.diagnostics();
    document.statements().into_iter().filter(|span| {
        let next = diagnostics.partition_point(|found| found.span.start < span.start);
        diagnostics.get(next).is_none_or(|found| found.span.start > span.end)
    })
}

fn spacing(document: &Document, tokens: &[Token]) -> Vec<Edit> {
    let (source, mut edits) = (document.source(), Vec::new());
    for statement in sound_statements(document) {
        let [first, end] =
            [statement.start, statement.end].map(|at| tokens.partition_point(|token| token.start() < at));
        let is_expectation = source[statement.clone()].starts_with("expect ");
        let mut squares = 0;
        // From the gap before it, which may follow the comma or semicolon that ends another statement.
        for at in first.max(1)..end {
            let (left, right) = (tokens[at - 1], tokens[at]);
            squares += i32::from(at > first && left.kind == Kind::Open(Bracket::Square));
            squares -= i32::from(at > first && left.kind == Kind::Close(Bracket::Square));
            let is_joined = at > first || matches!(left.kind, Kind::Comma | Kind::Semicolon);
            let is_inline = is_joined && left.kind != Kind::LineEnd && right.kind != Kind::LineEnd;
            let Some(gap) = source.get(left.end()..right.start()).filter(|gap| is_inline && is_blank(gap))
            else {
                continue;
            };
            // The width of this gap tells an equation's number from a factor, and `(2-3)` is no difference.
            if left.ends_operand() && numbering::length(source, &tokens[at..end]) == Some(end - at) {
                break;
            }
            let is_binary = |at| is_binary_sign(source, tokens, at, squares > 0);
            let spaced = match (left.kind, right.kind) {
                _ if is_packed(source, left) || is_packed(source, right) => !gap.is_empty(),
                _ if are_one_sign(left, right) || left.text.ends_with(' ') => false,
                _ if left.ends_operand()
                    && tokens
                        .get(at + 1)
                        .is_some_and(|&next| next.kind == Kind::Equals && are_one_sign(right, next)) =>
                {
                    true
                }
                // `\langle t`
                (Kind::Open(_), _) if source[left.span()].ends_with(char::is_alphabetic) => !gap.is_empty(),
                (Kind::Open(_), _) | (_, Kind::Close(_) | Kind::Comma | Kind::Semicolon) => false,
                (_, Kind::Colon) if is_expectation => false,
                (Kind::Colon, _) if is_expectation => true,
                (Kind::Comma | Kind::Semicolon, _) => true,
                (left, right) if is_relation(left) || is_relation(right) => true,
                _ => is_binary(at - 1) || is_binary(at) || !gap.is_empty(),
            };
            let wanted = if spaced { " " } else { "" };
            edits.extend(
                (gap != wanted).then(|| Edit { span: left.end()..right.start(), replacement: wanted.into() }),
            );
        }
    }
    edits
}

fn is_relation(kind: Kind) -> bool {
    matches!(kind, Kind::Equals | Kind::DoubleEquals | Kind::Tilde | Kind::Arrow)
}

/// Whether two tokens are one operator of a script, like `+=`, `++` or `===`.
fn are_one_sign(left: Token, right: Token) -> bool {
    let takes_equals = left.is_operator() || matches!(left.kind, Kind::DoubleEquals | Kind::Unequal);
    let is_doubled = left.kind == right.kind && matches!(left.kind, Kind::Plus | Kind::Minus);
    left.touches(right) && (takes_equals && right.kind == Kind::Equals || is_doubled)
}

/// Whether a token is the invisible end of a superscript.
fn is_packed(source: &str, token: Token) -> bool {
    source[token.span()].is_empty()
}

/// Whether the token at `at` adds or subtracts. The sign of `return -t`, `t ∈ ℝ_+` or `[0 -1]` does not.
fn is_binary_sign(source: &str, tokens: &[Token], at: usize, in_squares: bool) -> bool {
    let [left, sign, right, ..] = tokens[at.saturating_sub(1)..] else { return false };
    let leans_right = !left.touches(sign) && sign.touches(right);
    let follows_word = left.member().is_some() && source[left.span()].chars().count() > 1;
    let marks_set = at >= 2 && tokens[at - 2].kind == Kind::In;
    at > 0
        && !marks_set
        && !are_one_sign(sign, right)
        && matches!(&source[sign.span()], "+" | "-" | "−")
        && left.ends_operand()
        && !(leans_right && (in_squares || follows_word))
}

/// Drops spaces at the ends of lines, blank lines at the ends of the file, and all but one of each run.
fn blank_lines(source: &str, tokens: &[Token]) -> Vec<Edit> {
    let mut edits = Vec::new();
    let mut remove =
        |span: Span| edits.extend((!span.is_empty()).then(|| Edit { span, replacement: String::new() }));
    let end_of_text = source.trim_end_matches([' ', '\t', '\r', '\n']).len();
    // The line ends in a row so far; the start of the file counts as a blank line.
    let (mut run, mut done) = (2, 0);
    for token in tokens {
        let gap = source.get(done..token.start()).unwrap_or_default();
        done = token.end();
        if token.kind != Kind::LineEnd || !source[token.span()].starts_with(is_line_end) {
            run = 0;
            continue;
        }
        run = if is_blank(gap) { run + 1 } else { 1 };
        let kept = gap.trim_end_matches([' ', '\t']);
        let start =
            if kept.ends_with('\\') { token.start() } else { token.start() - (gap.len() - kept.len()) };
        remove(
            start..if run > 2 || run == 2 && token.start() >= end_of_text {
                token.end()
            } else {
                token.start()
            },
        );
    }
    edits
}
