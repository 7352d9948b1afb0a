//! Intervals of the parameter, in all their spellings.

use super::form::{Ends, Sampling, WrittenRange, lambda};
use super::snippet::Snippet;
use super::system::{JULIA, R};
use super::token::{Kind, Row, Token, Tokens};
use super::vocabulary::lookup;

/// Functions that list numbers from one end of an interval to the other.
pub(crate) const SAMPLERS: &[&str] = &["linspace", "arange", "srange", "range", "LinRange", "seq"];

/// The step that is not written.
fn one<'a>(snippet: &Snippet<'a>, tokens: Row) -> Row<'a> {
    snippet.keep(&[Token::new(Kind::Integer(1), "1", tokens.extent())])
}

/// `a..b` or `a:b`.
pub(crate) fn span_of_values(tokens: Row) -> Option<Ends> {
    let tokens = tokens.unbracketed();
    match (&tokens.pieces(Kind::Through)[..], &tokens.pieces(Kind::Colon)[..]) {
        (&[from, to], _) | (_, &[from, to]) if !tokens.has(Kind::Comma) => Some([Some(from), Some(to)]),
        _ => None,
    }
}

/// `a..b`, or MATLAB's `a:b` and `a:step:b`.
fn stepped<'a>(snippet: &Snippet<'a>, tokens: Row<'a>) -> Option<WrittenRange<'a>> {
    let (ends, sampling) = match tokens.unbracketed().pieces(Kind::Colon)[..] {
        _ if tokens.unbracketed().has(Kind::Comma) => return None,
        [from, step, to] => ([Some(from), Some(to)], Sampling::UpTo(step)),
        [from, to] => ([Some(from), Some(to)], Sampling::UpTo(one(snippet, tokens))),
        _ => (span_of_values(tokens)?, Sampling::All),
    };
    Some(WrittenRange { sampling, ..WrittenRange::between(ends) })
}

/// `[a, b]`, with any brackets.
pub(crate) fn pair(tokens: Row) -> Option<Ends> {
    let inside = tokens.inside()?;
    match (&inside.pieces(Kind::Comma)[..], &inside.pieces(Kind::Semicolon)[..]) {
        (&[from, to], [_]) | (_, &[from, to]) => Some([Some(from), Some(to)]),
        _ => None,
    }
}

/// `a to b`
fn worded(tokens: Row) -> Option<WrittenRange> {
    let (to, _) =
        tokens.outermost().find(|&(at, word)| at > 0 && tokens[at - 1].ends_operand() && word.is(&["to"]))?;
    Some(WrittenRange::between([Some(&tokens[..to]), Some(&tokens[to + 1..])]))
}

/// `linspace(a, b, n)`, `arange(a, b, step)` and their kin.
fn sampled<'a>(snippet: &Snippet<'a>, tokens: Row<'a>) -> Option<WrittenRange<'a>> {
    let (function, call) = tokens.split_first().filter(|(function, _)| SAMPLERS.contains(&function.text))?;
    // MATLAB's `'` makes a column of it.
    let call = call.split_last().filter(|(last, _)| last.kind == Kind::Prime).map_or(call, |(_, call)| call);
    let (named, listed): (Vec<Row>, Vec<Row>) =
        call.inside()?.pieces(Kind::Comma).into_iter().partition(|argument| argument.has(Kind::Equals));
    let value = |keys: &[&str]| {
        let argument = named.iter().find(|argument| keys.contains(&argument.text_at(0)))?;
        Some(&argument[argument.place_of(Kind::Equals)? + 1..])
    };
    if value(&["dtype"]).is_some_and(|kind| !kind.iter().any(|word| word.text.contains("float"))) {
        return None;
    }
    let mut listed = listed.into_iter();
    let from = value(&["start", "from"]).or_else(|| listed.next())?;
    let to = value(&["stop", "to"]).or_else(|| listed.next())?;
    let (third, count) = (listed.next(), value(&["num", "length", "len"]));
    let step = value(&["step", "by"]).or(third).unwrap_or_else(|| one(snippet, tokens));
    let sampling = match function.text {
        _ if count.is_some() => count.map_or(Sampling::All, Sampling::Count),
        "linspace" | "LinRange" => third.map_or(Sampling::All, Sampling::Count),
        "range" if snippet.systems.are(JULIA) && third.is_some() => Sampling::Count(step),
        "range" if snippet.systems.are(JULIA) || !named.is_empty() => Sampling::UpTo(step),
        "range" | "arange" | "srange" if value(&["include_endpoint"]).is_none() => Sampling::Before(step),
        _ => Sampling::UpTo(step),
    };
    if value(&["endpoint"]).is_some_and(|value| value.is_only(&["False"])) {
        return Some(without_endpoint(snippet, [from, to], count.or(third)));
    }
    Some(WrittenRange { sampling, ..WrittenRange::between([Some(from), Some(to)]) })
}

/// NumPy's `linspace(a, b, n, endpoint=False)` takes steps of (b - a)/n, and n is 50 unless it is given.
fn without_endpoint<'a>(
    snippet: &Snippet<'a>,
    [from, to]: [Row<'a>; 2],
    count: Option<Row<'a>>,
) -> WrittenRange<'a> {
    let sign = |kind| vec![Token::implied(kind, to.extent().end)];
    let width = [to.bracketed(), sign(Kind::Minus), from.bracketed()].concat().bracketed();
    let step =
        [width, sign(Kind::Divide), count.map_or_else(|| sign(Kind::Integer(50)), <[Token]>::bracketed)];
    let sampling = Sampling::Before(snippet.keep(&step.concat()));
    WrittenRange { sampling, ..WrittenRange::between([Some(from), Some(to)]) }
}

fn inequality(tokens: Row) -> Option<WrittenRange> {
    let mut sides = tokens.pieces(Kind::Less);
    if sides.len() == 1 {
        sides = tokens.pieces(Kind::Greater);
        sides.reverse();
    }
    let is_variable =
        |side: Row| matches!(side, [name] if name.kind == Kind::Word && lookup(name.text).is_none());
    let (variable, ends) = match sides[..] {
        [from, middle, to] => (middle, [Some(from), Some(to)]),
        [left, right] if is_variable(left) && (!is_variable(right) || left.is_only(&["t", "θ", "x"])) => {
            (left, [None, Some(right)])
        }
        [left, right] => (right, [Some(left), None]),
        _ => return None,
    };
    is_variable(variable).then(|| WrittenRange::between(ends).of(variable[0]))?
}

/// The interval that `tokens` state, if they are one.
pub(crate) fn written_range<'a>(snippet: &Snippet<'a>, tokens: Row<'a>) -> Option<WrittenRange<'a>> {
    let tokens = tokens.unbracketed();
    let [first, second, rest @ ..] = tokens else { return None };
    let assigned = |range| WrittenRange { is_assignment: true, ..range };
    let range = match second.kind {
        _ if first.is(&["from"]) && rest.kind_at(0) == Some(Kind::Equals) => {
            return worded(&rest[1..])?.of(*second);
        }
        _ if first.is(&["from"]) => return worded(&tokens[1..]),
        Kind::In if rest.is_only(&["ℝ", "R", "Reals"]) => WrittenRange::default(),
        // A TikZ plot with a number of samples, which belongs to the curve before it.
        Kind::In if rest.text_at(0) == "samples" => match rest[1..].inside()?.pieces(Kind::Comma)[..] {
            [from, to, count] => WrittenRange {
                sampling: Sampling::Count(count),
                ..WrittenRange::between([Some(from), Some(to)])
            },
            _ => return None,
        },
        Kind::In => match (sampled(snippet, rest), pair(rest)) {
            (Some(range), _) => assigned(range),
            (_, Some(ends)) => WrittenRange::between(ends),
            _ => WrittenRange { is_assignment: snippet.systems.are(R | JULIA), ..stepped(snippet, rest)? },
        },
        Kind::Equals if lambda(rest).is_some() => return None,
        Kind::Equals if rest.has(Kind::Through) => stepped(snippet, rest)?,
        Kind::Equals => (sampled(snippet, rest).or_else(|| stepped(snippet, rest)))
            .map(assigned)
            .or_else(|| worded(rest))?,
        _ if second.is(&["from"]) => worded(rest)?,
        _ => return inequality(tokens),
    };
    range.of(*first)
}

/// `for (let t = a; t < b; t += step)`. Another way to step would take other values, and is not read.
pub(crate) fn loop_range<'a>(snippet: &Snippet<'a>, tokens: Row<'a>) -> Option<WrittenRange<'a>> {
    let [start, test, update] = tokens[1..].inside()?.pieces(Kind::Semicolon)[..] else { return None };
    let [variable, less @ Token { kind: Kind::Less, .. }, stop @ ..] = test else { return None };
    let equals = start.place_of(Kind::Equals).filter(|&at| at > 0 && start[at - 1].text == variable.text)?;
    let step = match update {
        _ if update.has(Kind::Comma) || !update.mentions(&[variable.text]) => return None,
        [_, a, b] | [a, b, _] if [a.kind, b.kind] == [Kind::Plus; 2] => one(snippet, update),
        [_, plus, sign, step @ ..] if [plus.kind, sign.kind] == [Kind::Plus, Kind::Equals] => step,
        [own, _, again, plus, step @ ..] if own.text == again.text && plus.kind == Kind::Plus => step,
        _ => return None,
    };
    let sampling = if less.text == "<" { Sampling::Before(step) } else { Sampling::UpTo(step) };
    let ends = [Some(&start[equals + 1..]), Some(stop)];
    WrittenRange { variable: None, ends, sampling, is_assignment: true }.of(*variable)
}

/// Whether a statement is the header of a loop. Its `for` may have been dropped, as a word that joins statements.
pub(crate) fn starts_loop(snippet: &Snippet, tokens: Row) -> bool {
    let before = snippet.text[..tokens[0].start()].trim_end_matches(' ').strip_suffix("for");
    let starts_line = |before: &str| {
        before.trim_end_matches([' ', '\t']).chars().next_back().is_none_or(|c| "\n\r;".contains(c))
    };
    tokens[0].is(&["for"]) || before.is_some_and(starts_line)
}
