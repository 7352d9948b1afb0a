//! Which curve an interval belongs to.

use std::collections::{HashMap, HashSet};

use curvesym_model::{Code, Diagnostic, quote};

use super::draft::{Draft, Finder};
use crate::pasted::exact::Evaluator;
use crate::pasted::program::{Formula, Op, Owner, Range};
use crate::pasted::token::{Kind, Token};
use crate::pasted::vocabulary::is_reserved;

/// An interval right after a curve is that curve's. Any other is for the curves below it that have
/// none; if there are no such curves, it is for the one above.
pub(super) fn attach_all<'a>(finder: &Finder<'_, 'a>, drafts: &mut [Draft<'a>], curve_of: &[Option<usize>]) {
    let named: HashMap<_, _> =
        drafts.iter().enumerate().map(|(at, draft)| (finder.name(draft.members[0]), at)).collect();
    let parameters: HashSet<_> = drafts.iter().map(|draft| draft.parameter).collect();
    let constants: HashSet<_> = finder
        .facts
        .iter()
        .flat_map(|facts| &facts.free)
        .map(|free| free.name)
        .filter(|name| !parameters.contains(name))
        .collect();
    // The general group of a family holds for `a > 0` or `0 < b < a` as well.
    let is_open = |end: &Option<Formula>| {
        end.is_none_or(|end| matches!(end.op, Op::Variable(name) if constants.contains(name)))
    };
    let is_sign = |range: &Range| {
        range.fault.is_none()
            && range.ends.iter().any(is_open)
            && range.variable.is_some_and(|name| constants.contains(name.text))
    };
    let mut standing = Vec::new();
    for (range, owner) in finder.program.ranges.iter().filter(|(range, _)| !is_sign(range)) {
        let next = drafts.partition_point(|draft| draft.span.start < range.span.start);
        let curve = match *owner {
            Owner::After(id) => curve_of[id],
            Owner::Below => None,
            Owner::Named(map) => named.get(map).copied().or((next < drafts.len()).then_some(next)),
        };
        let Some(curve) = curve else {
            standing.push((range, *owner));
            continue;
        };
        if curve + 1 == next {
            drafts[curve].span.end = drafts[curve].span.end.max(range.span.end);
        }
        attach(finder, range, &mut drafts[curve]);
    }
    let mut wanted = vec![false; standing.len()];
    let (mut latest, mut upcoming) = (HashMap::new(), standing.iter().enumerate().peekable());
    for draft in drafts.iter_mut() {
        while let Some((index, (range, _))) =
            upcoming.next_if(|(_, (range, _))| range.span.start < draft.span.end)
        {
            latest.extend(range.variable.map(|name| (name.text, index)));
        }
        if let Some(&index) = latest.get(draft.parameter) {
            wanted[index] = true;
            if draft.range.is_none() {
                attach(finder, standing[index].0, draft);
            }
        }
    }
    for ((range, owner), _) in standing.into_iter().zip(wanted).filter(|(_, wanted)| !wanted) {
        let above = drafts.partition_point(|draft| draft.span.start < range.span.start).checked_sub(1);
        match above.filter(|&curve| owner != Owner::Below || drafts[curve].range.is_none()) {
            Some(curve) => attach(finder, range, &mut drafts[curve]),
            None => leave_out(finder, range),
        }
    }
}

fn is_same(a: Formula, b: Formula) -> bool {
    a.nodes()
        .map(|node| (node.op, node.operands.len()))
        .eq(b.nodes().map(|node| (node.op, node.operands.len())))
}

fn attach<'a>(finder: &Finder<'_, 'a>, range: &Range<'a>, draft: &mut Draft<'a>) {
    // An interval that cannot be read may be about any name.
    if range.fault.is_some() {
        return draft.fault = draft.fault.take().or(range.fault.clone());
    }
    if range.variable.is_some_and(|name| name.text != draft.parameter) {
        let name = finder.name(draft.members[0]);
        let is_about_it = |word: &Token| {
            draft.members.iter().any(|&id| finder.name(id) == word.text) && word.kind == Kind::Word
                || (name.is_empty() || is_reserved(name)) && word.text.starts_with("curve")
        };
        if !finder.program.expectations.iter().any(|line| line.iter().any(is_about_it)) {
            return leave_out(finder, range);
        }
        let message = format!(
            "this interval is not of {}, so what is expected of the curve cannot be checked",
            quote(draft.parameter)
        );
        return draft.fault = finder.report(Diagnostic::error(Code::Ambiguous, range.span.clone(), message));
    }
    let Some(known) = &mut draft.range else { return draft.range = Some(range.clone()) };
    // `t > 0, t < 1` is one interval, but `t < -1, t > 1` means two half-lines.
    let are_half_lines = [&*known, range].iter().all(|range| range.ends.iter().any(Option::is_none));
    let mut clashes = false;
    for (known, new) in known.ends.iter_mut().zip(range.ends) {
        clashes |= known.zip(new).is_some_and(|(known, new)| !is_same(known, new));
        *known = known.or(new);
    }
    let value =
        |end| Some(Evaluator::constant(&finder.program.items, finder.snippet.systems, end)?.approximate());
    let error = match known.ends {
        _ if clashes => {
            Diagnostic::error(Code::Ambiguous, range.span.clone(), "this curve already has another interval")
                .help("keep one of them")
        }
        [Some(from), Some(to)] if are_half_lines => match value(from).zip(value(to)) {
            Some((from, to)) if from < to => return,
            Some(_) => Diagnostic::error(
                Code::NotACurve,
                known.span.clone(),
                "no value meets both conditions of this curve",
            )
            .help("for two half-lines, write the curve once with each"),
            None => {
                return finder.snippet.warn(
                    range.span.clone(),
                    "the two conditions are read as the ends of one interval",
                    "write `a < t < b`",
                );
            }
        },
        _ => return,
    };
    draft.fault = finder.report(error);
}

fn leave_out(finder: &Finder, range: &Range) {
    if range.fault.is_none() {
        let name = quote(range.variable.map_or("", |name| name.text));
        let message = format!("this interval is left out: it follows no curve whose parameter is {name}");
        finder.snippet.report(Diagnostic::warning(Code::Ambiguous, range.span.clone(), message));
    }
}
