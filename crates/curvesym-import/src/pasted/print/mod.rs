//! A program, as plain text.

mod formulas;
mod plan;

use std::collections::HashMap;

use curvesym_lang::{DefinitionKind, Reference};
use curvesym_model::{Reading, Span};

use self::formulas::{Level, Printer};
use self::plan::{Appearance, UNREAD, spelling};
use super::curves::Resolved;
use super::lex::is_line_end;
use super::program::{ItemId, Op};
use super::snippet::Snippet;
use super::token::{Kind, Row};
use crate::translation::{Definition, Line, Translation};

enum Piece<'a> {
    Item(ItemId),
    Expectation(Row<'a>),
    Comment,
}

/// `is_plain` says whether the plain language reads the text at a span as one statement without an error.
pub(crate) fn print<'a>(
    snippet: &Snippet<'a>,
    mut resolved: Resolved<'a>,
    comments: &[Span],
    is_plain: &dyn Fn(&Span) -> bool,
) -> Translation {
    let plan = plan::plan(snippet, &resolved, is_plain);
    let mut references = std::mem::take(&mut resolved.program.references);
    let Resolved { program, curves, curve_of, .. } = &resolved;
    let printed = plan
        .entries
        .iter()
        .enumerate()
        .filter(|(_, entry)| matches!(entry.form, Appearance::Copied | Appearance::Rewritten));
    let mut pieces: Vec<_> =
        (printed.map(|(id, entry)| (entry.span.clone(), Piece::Item(id))))
            .chain(program.expectations.iter().map(|tokens| {
                (tokens[0].start()..tokens[tokens.len() - 1].end(), Piece::Expectation(tokens))
            }))
            .chain(comments.iter().map(|span| (span.clone(), Piece::Comment)))
            .collect();
    pieces.sort_by_key(|(span, _)| span.start);
    let mut named = HashMap::<&str, Vec<ItemId>>::new();
    for (id, item) in program.items.iter().enumerate().filter(|(_, item)| item.enclosing.is_none()) {
        named.entry(item.name()).or_default().push(id);
    }
    let mut printer = Printer {
        source: snippet.text,
        items: &program.items,
        plan: &plan,
        text: String::new(),
        map: Default::default(),
    };
    let (mut lines, mut starts, mut done, mut copied) = (Vec::new(), HashMap::new(), 0, 0);
    for (span, piece) in pieces {
        let comment = matches!(piece, Piece::Comment).then(|| comment(snippet.written(span.clone())));
        if comment.as_ref().is_some_and(|comment| comment.is_empty() || span.start < copied) {
            continue;
        }
        let gap = snippet.written(done..span.start);
        let is_trailing = comment.is_some() && span.start >= done && !gap.contains(is_line_end);
        let has_blank = gap
            .split('\n')
            .skip(1)
            .collect::<Vec<_>>()
            .split_last()
            .is_some_and(|(_, between)| between.iter().any(|line| line.trim().is_empty()));
        printer.put(if printer.text.is_empty() {
            ""
        } else if is_trailing {
            "  "
        } else if has_blank {
            "\n\n"
        } else {
            "\n"
        });
        let start = printer.text.len();
        done = done.max(span.end);
        match piece {
            Piece::Comment => printer.put(&comment.unwrap_or_default()),
            Piece::Expectation(tokens) => {
                // `r` and `y` name their curve: the nearest above, if there are several.
                let subject = |name: &str, at: usize| {
                    let ids = named.get(name)?;
                    Some(ids[ids.partition_point(|&id| program.items[id].span.start < at).saturating_sub(1)])
                };
                let mut rename = |name: &str, span: Span| {
                    let id = subject(name, span.start)?;
                    references.push((span, id));
                    Some(plan.entries[curve_of[id].map_or(id, |curve| curves[curve].item)].name.clone())
                        .filter(|name| !name.is_empty())
                };
                printer.from(span, |printer| expectation(printer, snippet, tokens, &mut rename));
            }
            Piece::Item(id) => {
                let (item, entry) = (&program.items[id], &plan.entries[id]);
                let curve = curve_of[id].map(|curve| &curves[curve]).filter(|curve| curve.item == id);
                let is_copy = entry.form == Appearance::Copied;
                printer.from(span.clone(), |printer| match is_copy {
                    true => printer.put(snippet.written(span.clone())),
                    false => statement(printer, id, curve.map(|curve| curve.parameter)),
                });
                copied = if is_copy { span.end } else { copied };
                starts.insert(id, start);
                lines.push(Line {
                    plain: start..printer.text.len(),
                    source: span,
                    name_span: item
                        .name
                        .filter(|_| entry.name == spelling(snippet, item))
                        .map(|name| name.span()),
                    interval_span: item.range.as_ref().map(|range| range.span.clone()),
                    reading: curve.and_then(|curve| curve.reading),
                    is_copy,
                    fault: item.fault.clone(),
                });
            }
        }
    }
    printer.put(if printer.text.is_empty() { "" } else { "\n" });
    let (mut definitions, mut places) = (Vec::new(), Vec::new());
    for (id, item) in program.items.iter().enumerate() {
        places.push(definitions.len());
        let kind = match (curve_of[id], resolved.facts[id].shape.reading) {
            (Some(curve), _) => DefinitionKind::Curve(curve),
            _ if resolved.varies[id] => DefinitionKind::Helper,
            (_, Some(Reading::Tuple)) => DefinitionKind::Point,
            _ => DefinitionKind::Constant,
        };
        definitions.extend(item.name.map(|name| Definition {
            name: spelling(snippet, item).into(),
            name_span: name.span(),
            span: item.span.clone(),
            parameters: item.parameters.iter().map(|name| name.text.into()).collect(),
            kind,
            plain_start: starts.get(&id).copied(),
        }));
    }
    let mut references: Vec<_> =
        references.into_iter().map(|(span, id)| Reference { span, definition: places[id] }).collect();
    references.sort_by_key(|reference| reference.span.start);
    references.dedup();
    let (Printer { text, map, .. }, diagnostics) = (printer, snippet.diagnostics.take());
    let curve_starts = curves.iter().map(|curve| starts[&curve.item]).collect();
    let mut statements = program.statements.clone();
    statements.sort_by_key(|span| span.start);
    Translation { text, map, lines, curve_starts, definitions, references, diagnostics, statements }
}

/// A comment of any system as plain ones. The fence of a Markdown block is dropped.
fn comment(written: &str) -> String {
    let pairs = [
        ("/*", "*/"),
        ("(*", "*)"),
        ("<!--", "-->"),
        ("\"\"\"", "\"\"\""),
        ("'''", "'''"),
        ("%{", "%}"),
        ("#{", "#}"),
        ("#=", "=#"),
    ];
    let block = pairs.iter().find_map(|(open, close)| written.strip_prefix(open)?.strip_suffix(close));
    match block.unwrap_or(written.trim_start_matches(['%', '/'])).trim() {
        text if text.starts_with("```") => String::new(),
        text => {
            let lines = text
                .split(|c: char| is_line_end(c) || matches!(c, '\u{b}' | '\u{c}'))
                .map(str::trim)
                .filter(|line| !line.is_empty());
            lines
                .map(|line| if line.starts_with('#') { line.into() } else { format!("# {line}") })
                .collect::<Vec<_>>()
                .join("\n")
        }
    }
}

/// Writes a definition, which is a curve if it has a `parameter`.
fn statement(printer: &mut Printer, id: ItemId, parameter: Option<&str>) {
    let (item, entry) = (&printer.items[id], &printer.plan.entries[id]);
    printer.put(&entry.name);
    let declared = item.parameters.iter().filter(|_| !entry.is_implied).map(|name| name.text);
    let parameters: Vec<_> = declared.chain(entry.lifted.iter().copied()).collect();
    for (index, name) in parameters.iter().enumerate() {
        printer.put(if index == 0 { "(" } else { ", " });
        printer.variable(name);
    }
    printer.put(if parameters.is_empty() { " = " } else { ") = " });
    match item.formula.filter(|_| item.fault.is_none()) {
        None if parameter.is_some() => {
            return printer.put(&format!("({}, {UNREAD})", if parameters.is_empty() { "t" } else { "0" }));
        }
        None => return printer.put(UNREAD),
        Some(formula) if item.is_equation && formula.op == Op::Equal => printer.equation(formula.operands),
        Some(formula) => printer.formula(formula, Level::Sum),
    }
    let Some((range, parameter)) = item.range.as_ref().zip(parameter) else { return };
    printer.put(", ");
    printer.from(range.span.clone(), |printer| {
        printer.variable(parameter);
        for (end, (before, infinite)) in range.ends.into_iter().zip([(" in [", "-inf"), (", ", "inf")]) {
            printer.put(before);
            match end {
                Some(end) => printer.formula(end, Level::Sum),
                None => printer.put(infinite),
            }
        }
        printer.put("]");
    });
}

/// Copies an `expect` line, with plain signs and with the plain name of each definition in it.
fn expectation(
    printer: &mut Printer,
    snippet: &Snippet,
    tokens: Row,
    rename: &mut dyn FnMut(&str, Span) -> Option<String>,
) {
    let first =
        1 + usize::from(tokens.len() > 2 && tokens[1].is(&["traced"]) && tokens[2].kind == Kind::Word);
    let mut is_mirror = false;
    for (at, &token) in tokens.iter().enumerate() {
        let before = &tokens[..at];
        is_mirror |= token.is(&["mirror"]);
        let is_group = before.last().is_some_and(|last| last.kind == Kind::Colon || last.is(&["has"]));
        let is_axis = is_mirror && token.is(&["x", "y", "z"]);
        let renamed = token
            .word()
            .filter(|_| at >= first && !is_group && !is_axis)
            .and_then(|name| rename(name, token.span()));
        let text = match token.kind {
            Kind::Minus => "-",
            Kind::Times => "*",
            Kind::Power => "^",
            Kind::Tilde => "~",
            Kind::DoubleEquals => "==",
            Kind::Word
                if snippet.written(token.span()).is_ascii()
                    && !snippet.written(token.span()).contains(['\\', '{']) =>
            {
                snippet.written(token.span())
            }
            _ => token.text,
        };
        printer.put(if before.last().is_none_or(|last| last.touches(token)) { "" } else { " " });
        printer.from(token.span(), |printer| printer.put(renamed.as_deref().unwrap_or(text)));
    }
}
