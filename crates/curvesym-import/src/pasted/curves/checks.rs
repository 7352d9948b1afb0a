//! Names without a definition, and definitions that lead nowhere.

use curvesym_lang::BUILTINS;
use curvesym_model::{Code, Diagnostic, quote};

use super::draft::{Assembly, Draft, EXAMPLES, Finder, PARAMETERS};
use super::facts::Free;
use crate::guess::{MOST_GUESSES, with_guess};
use crate::pasted::program::ItemId;
use crate::pasted::system::{BOOKS, PROGRAMS};
use crate::pasted::vocabulary::{is_letter, is_reserved};

/// Reports each name that cannot be a free constant, and gives the first error.
pub(super) fn check_constants<'f, 'a: 'f>(
    finder: &Finder,
    names: impl Iterator<Item = &'f Free<'a>>,
) -> Option<Diagnostic> {
    names.filter_map(|free| finder.report(undefined(finder, free)?)).reduce(|first, _| first)
}

fn undefined(finder: &Finder, &Free { name, ref span, .. }: &Free) -> Option<Diagnostic> {
    let error = |problem: &str| {
        Diagnostic::error(Code::UndefinedName, span.clone(), format!("{} {problem}", quote(name)))
    };
    let value = format!("give it a value, as in {}", quote(&format!("{name} = 1")));
    if matches!(name, "t" | "θ" | "x" | "y" | "z") {
        let help = if name == "y" {
            "a graph has one variable; for a curve in `x` and `y`, write an equation with `= 0`"
        } else {
            "a curve has one parameter, and this one's has another name"
        };
        return Some(error("is not defined").help(help));
    } else if finder.program.counters.contains(name) {
        return Some(error("takes several values, and is not this curve's parameter").help(value));
    } else if is_letter(name) {
        return finder
            .program
            .unread_names
            .contains_key(name)
            .then(|| error("may get its value in a line that is not read").help(value));
    }
    let error = error("is not defined").help(value);
    if finder.snippet.diagnostics.borrow().len() > MOST_GUESSES {
        return Some(error);
    }
    let known =
        finder.statements().map(|id| finder.name(id)).chain(BUILTINS.iter().map(|builtin| builtin.name));
    Some(with_guess(error, name, known.chain(["theta"])))
}

/// Warns where the parameter is one of several letters that are equally likely.
pub(super) fn check_parameter(finder: &Finder, draft: &Draft, free: &[Free]) {
    let is_declared = draft.members.iter().any(|&id| !finder.program.items[id].parameters.is_empty());
    let Some(chosen) = free.iter().find(|free| free.name == draft.parameter).filter(|_| !is_declared) else {
        return;
    };
    let rank = finder.rank(chosen);
    let is_rival = |other: &Free| match (rank.0, finder.rank(other).0) {
        // `k` has an interval, but `u` is an angle.
        (1, 3) => PARAMETERS.contains(&other.name) && !PARAMETERS.contains(&chosen.name),
        (3, 3) => PARAMETERS.contains(&other.name) || !PARAMETERS.contains(&chosen.name),
        (own, theirs) => own > 3 && own == theirs,
    };
    if free.iter().any(|other| other.name != chosen.name && is_rival(other)) {
        let message =
            format!("{} is taken for the parameter, and the other letters for constants", quote(chosen.name));
        finder.snippet.warn(chosen.span.clone(), message, "call the parameter `t`, or give it an interval");
    }
}

/// In a file with no other curve, one function of one variable that nothing uses is its graph.
pub(super) fn lone_graph<'a>(finder: &Finder<'_, 'a>) -> Option<Draft<'a>> {
    let has_coordinates =
        finder.statements().any(|id| finder.varies(id) && matches!(finder.name(id), "x" | "y" | "X" | "Y"));
    let mut functions = finder.statements().filter(|&id| !finder.used[id] && finder.varies(id));
    let (Some(id), None) = (functions.next(), functions.next()) else { return None };
    // A word alone, or `a = b`, is no formula.
    let is_formula = finder.program.items[id].formula.is_some_and(|formula| {
        !formula.operands.is_empty() || !finder.program.items[id].parameters.is_empty()
    });
    let draft = finder.draft(vec![id], Assembly::OwnGraph);
    (is_formula && finder.is_real(id) && !has_coordinates && is_letter(draft.parameter)).then_some(draft)
}

/// Reports what is no curve and is not used. The plain language reports the rest.
pub(super) fn check_unused(finder: &Finder, curve_of: &[Option<usize>]) {
    let has_curves = curve_of.iter().any(Option::is_some);
    let has_errors = finder.has_errors();
    for id in finder.statements().filter(|&id| !finder.used[id] && !finder.facts[id].is_broken) {
        let (item, name) = (&finder.program.items[id], finder.name(id));
        let error = |message: &str| {
            drop(finder.report(Diagnostic::error(Code::NotACurve, finder.span(id), message).help(EXAMPLES)))
        };
        let fixed = item
            .uses()
            .find(|&used| matches!(finder.name(used), "t" | "θ" | "x" | "y") && !finder.varies(used));
        match fixed
            .filter(|_| !finder.varies(id) && (is_reserved(name) || finder.facts[id].shape.reading.is_some()))
        {
            Some(fixed) => {
                let message = format!("this is constant, since {} has a value", quote(finder.name(fixed)));
                finder.snippet.warn(
                    finder.span(id),
                    message,
                    "to draw a curve, give that value another name",
                );
            }
            None if curve_of[id].is_some() => {}
            None if item.name.is_none() => error("this is one value, not a curve"),
            None if matches!(name, "tmax" | "t_max") => finder.snippet.warn(
                finder.span(id),
                "this limits no curve",
                "write the interval after its curve, as in `t in [tmin, tmax]`",
            ),
            None if matches!(name, "x" | "y")
                && !finder.varies(id)
                && has_curves
                && finder.snippet.systems == BOOKS =>
            {
                let message = "this is read as a constant that nothing uses, not as a line";
                let help = format!("for the line, write `implicit({name} = …)`");
                finder.snippet.report(Diagnostic::warning(Code::Unused, finder.span(id), message).help(help));
            }
            None if finder.varies(id) => check_function(finder, id, has_curves, has_errors),
            None => {}
        }
    }
}

fn check_function(finder: &Finder, id: ItemId, has_curves: bool, has_errors: bool) {
    let (draft, free) = (finder.draft(vec![id], Assembly::Whole), &finder.facts[id].free);
    let is_variable = |name: &str| {
        name == draft.parameter && is_letter(name)
            || matches!(name, "t" | "θ" | "x" | "y" | "z")
            || finder.program.counters.contains(name)
    };
    if check_constants(finder, free.iter().filter(|free| !is_variable(free.name))).is_some() {
        return;
    }
    let is_constant =
        finder.program.items[id].parameters.is_empty() && free.iter().all(|free| finder.rank(free).0 > 4);
    let message = format!("{} is not a curve, and nothing uses it", quote(finder.name(id)));
    match has_curves {
        _ if is_constant => {}
        true => {
            finder.snippet.report(Diagnostic::warning(Code::Unused, finder.span(id), message).help(EXAMPLES))
        }
        false if !has_errors => {
            finder.snippet.report(Diagnostic::error(Code::NotACurve, finder.span(id), message).help(EXAMPLES))
        }
        false => {}
    }
}

/// With `v = u + 1` and `u = t^2`, `v(t)` is a product to the grammar and a call to most readers.
pub(super) fn check_products(finder: &Finder) {
    let is_program = finder.snippet.systems.are(PROGRAMS);
    for (id, span) in finder.program.products.iter().filter(|(id, _)| is_program || finder.varies(*id)) {
        let help =
            format!("{} is defined without a parameter: write `*` for a product", quote(finder.name(*id)));
        finder.snippet.warn_of_reading(span.clone(), "a product", &help);
    }
}
