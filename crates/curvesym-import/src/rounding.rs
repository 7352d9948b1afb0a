//! Guesses at the exact constants that decimals were rounded from.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use curvesym_lang::Curve;
use curvesym_model::{Edit, Fix, Span};

use crate::Document;

/// The most decimals that are offered one by one, because each costs the caller an analysis.
const MOST_ALONE: usize = 6;
const GREATEST_DENOMINATOR: u32 = 24;

/// The numbers whose simple multiples are tried, each with how far-fetched it is.
fn bases() -> impl Iterator<Item = (String, f64, u32)> {
    let roots = [2, 3, 5, 6, 7, 10].map(|n| (format!("sqrt({n})"), f64::from(n).sqrt(), n.max(3) - 1));
    let angles = [(1, 5), (2, 5), (1, 10), (3, 10), (1, 8), (3, 8), (1, 12), (5, 12), (1, 7), (2, 7), (3, 7)];
    let cosines = angles.map(|(k, n)| {
        (
            format!("cos({})", multiple("pi", k, n)),
            (PI * f64::from(k) / f64::from(n)).cos(),
            if n == 7 { 20 } else { 10 },
        )
    });
    let plain = [
        ("1", 1.0, 1),
        ("pi", PI, 1),
        ("(1 + sqrt(5))", 1.0 + 5_f64.sqrt(), 4),
        ("cbrt(2)", 2_f64.cbrt(), 10),
    ];
    plain.map(|(text, value, weight)| (text.into(), value, weight)).into_iter().chain(roots).chain(cosines)
}

fn multiple(base: &str, above: u32, below: u32) -> String {
    let product = match (above, base) {
        (_, "1") => above.to_string(),
        (1, _) => base.into(),
        _ => format!("{above}*{base}"),
    };
    if below == 1 { product } else { format!("{product}/{below}") }
}

/// The simplest constant that rounds or truncates to `decimal`, if chance is unlikely to explain it.
fn guess(decimal: &str) -> Option<String> {
    let places = decimal.split_once('.')?.1;
    if places.len() < 2 || !places.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let value = decimal.parse::<f64>().ok().filter(|value| (0.01..1000.0).contains(value))?;
    let unit = 0.1_f64.powi(places.len().min(20) as i32).max(value * 1e-15);
    let candidates = bases().flat_map(|(text, base, weight)| {
        (1..=GREATEST_DENOMINATOR).filter_map(move |below| {
            let above = (value * f64::from(below) / base).round();
            let excess = above * base / f64::from(below) - value;
            let oddity = weight * below;
            let is_telling = f64::from(oddity * below) * unit / base <= 0.1;
            let is_exact = text == "1" && excess.abs() < 1e-17_f64.max(unit * 1e-3) && 10_000 % below == 0;
            let fits = above > 0.0 && (-0.5 * unit..unit).contains(&excess);
            (is_exact || fits && is_telling)
                .then(|| (!is_exact, oddity, multiple(&text, above as u32, below)))
        })
    });
    candidates.min().filter(|(is_rounded, ..)| *is_rounded).map(|(.., text)| text)
}

/// An edit that puts `exact` in the place of the number at `span`, in brackets where they are needed.
fn edit(document: &Document, span: &Span, exact: &str) -> Option<Edit> {
    let definitions = document.definitions();
    let ending_here =
        definitions.get(definitions.partition_point(|definition| definition.span.end < span.end));
    // `pi = 3.14159` cannot become `pi = pi`.
    if let Some(definition) =
        ending_here.filter(|definition| exact == "pi" && definition.span.end == span.end)
        && matches!(&*definition.name.to_lowercase(), "pi" | "π" | "m_pi")
        && document
            .source()
            .get(definition.name_span.end..span.start)
            .is_some_and(|sign| sign.chars().all(|c| " \t:=<-".contains(c)))
    {
        return Some(Edit { span: definition.span.clone(), replacement: String::new() });
    }
    let before = document.source()[..span.start].trim_end_matches([' ', '\t']).chars().next_back();
    let after = document.source()[span.end..].trim_start_matches([' ', '\t']).chars().next();
    // In `cos 1.57t` a bracket would end the argument early.
    if before.is_some_and(char::is_alphabetic) {
        return None;
    }
    let stands_apart = before.is_none_or(|c| "([{,=+-*<".contains(c))
        && !document.source()[..span.start].trim_end().ends_with("**")
        && !document.source()[span.end..].trim_start().starts_with("**")
        && after.is_none_or(|c| ")]},;+-*#<\r\n".contains(c));
    Some(Edit {
        span: span.clone(),
        replacement: if stands_apart { exact.into() } else { format!("({exact})") },
    })
}

/// The runs of digits and points in a statement, outside names, strings and comments.
fn decimals(source: &str, statement: Span) -> Vec<Span> {
    let (mut found, mut at) = (Vec::new(), statement.start);
    while let Some(first) = source[at..statement.end].chars().next() {
        let rest = &source[at + first.len_utf8()..statement.end];
        let length = match first {
            '"' => rest.find('"').map(|end| end + 1),
            '#' => rest.find(['\n', '\r']),
            '0'..='9' | '.' => rest.find(|c: char| !c.is_ascii_digit() && c != '.'),
            _ => Some(0),
        };
        let (length, start) = (length.unwrap_or(rest.len()), at);
        at += first.len_utf8() + length;
        let has_exponent = matches!(rest.as_bytes()[length..], [b'e' | b'E', b'0'..=b'9' | b'+' | b'-', ..]);
        found.extend((matches!(first, '0'..='9' | '.') && !has_exponent).then_some(start..at));
    }
    found
}

pub(crate) fn roundings(document: &Document, curve: &Curve) -> Vec<Fix> {
    let source = document.source();
    let places = document.dependencies(curve).into_iter().flat_map(|statement| decimals(source, statement));
    let mut decimals = BTreeMap::<&str, Vec<_>>::new();
    places.for_each(|span| decimals.entry(&source[span.clone()]).or_default().push(span));
    let changes = decimals.into_iter().filter_map(|(decimal, places)| {
        let exact = guess(decimal)?;
        let edits: Option<Vec<_>> = places.iter().map(|span| edit(document, span, &exact)).collect();
        Some((format!("{decimal} with {exact}"), edits?))
    });
    let changes: Vec<_> = changes.collect();
    let together = (changes.len() > 1).then_some(&changes[..]);
    together.into_iter().chain(changes.chunks(1).take(MOST_ALONE)).map(fix).collect()
}

fn fix(changes: &[(String, Vec<Edit>)]) -> Fix {
    let mut edits: Vec<_> = changes.iter().flat_map(|(_, edits)| edits.clone()).collect();
    edits.sort_by_key(|edit| edit.span.start);
    edits.dedup();
    let words: Vec<_> = changes.iter().take(MOST_ALONE).map(|(words, _)| words.as_str()).collect();
    let rest = if changes.len() > MOST_ALONE { " and more" } else { "" };
    Fix { title: format!("Replace {}{rest}", words.join(" and ")), edits }
}
