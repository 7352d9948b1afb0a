//! Conditions and loops. A value that depends on which lines run, or how often, is refused.

use std::collections::HashSet;

use curvesym_model::{Diagnostic, quote};

use crate::pasted::form::{Form, Head, Layout, Statement};
use crate::pasted::ranges::starts_loop;
use crate::pasted::snippet::Snippet;
use crate::pasted::token::{Kind, Row, SQUARE, Token, Tokens};

const CONDITIONS: &[&str] =
    &["if", "elif", "elseif", "else", "while", "switch", "case", "except", "If", "While"];

/// The names that an unread statement may change: the `y` of `y[0] = 1`, `y.z *= 2` or `if c: y = 0`.
fn assigned<'a>(tokens: Row<'a>) -> Vec<Head<'a>> {
    let (mut names, mut target, mut depth) = (Vec::<Token>::new(), None::<Token>, 0_usize);
    for (at, &token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Open(_)
                if target.is_some() && tokens[at - 1].touches(token) || depth > 0 && token.opens() =>
            {
                depth += 1
            }
            Kind::Close(_) if depth > 0 => depth -= 1,
            _ if depth > 0 => {}
            Kind::Word if at > 0 && tokens[at - 1].kind == Kind::Dot => {}
            Kind::Word => target = Some(token),
            Kind::Equals => names.extend(
                target
                    .take()
                    .filter(|name| names.len() < 4 && names.iter().all(|known| known.text != name.text)),
            ),
            Kind::Dot => {}
            _ if token.is_operator() && tokens.kind_at(at + 1) == Some(Kind::Equals) => {}
            _ => target = None,
        }
    }
    names.into_iter().map(|name| Head { name: Some(name), parameters: Vec::new() }).collect()
}

pub(super) fn refuse_what_depends_on_control<'a>(
    snippet: &Snippet<'a>,
    statements: &[Statement<'a>],
    forms: &mut [Form<'a>],
) {
    let mut condition: Option<(Layout, Diagnostic)> = None;
    // Each open loop, with its header and the names that its body has defined.
    let mut loops: Vec<(Layout, usize, HashSet<&str>)> = Vec::new();
    let mut irregular = Vec::new();
    for (index, (&Statement { tokens, layout, .. }, form)) in statements.iter().zip(&mut *forms).enumerate() {
        condition.take_if(|(header, _)| !layout.is_under(*header));
        while loops.pop_if(|(header, ..)| !layout.is_under(*header)).is_some() {}
        if let Some(&(_, header, _)) = loops.last().filter(|_| tokens.mentions(&["break", "continue"])) {
            irregular.push((header, "this loop leaves out some of its rounds"));
        }
        let is_defined =
            form.names().any(|name| name == tokens[0].text) && tokens.kind_at(1) == Some(Kind::Equals);
        if tokens[0].is(CONDITIONS) && !is_defined && !matches!(form, Form::Skipped) {
            let error = Diagnostic::syntax(tokens.extent(), "conditions are not read")
                .help("keep only the lines that run");
            *form = Form::refused(error.clone());
            condition.get_or_insert((layout, error));
        }
        match (&mut *form, &condition, loops.last_mut()) {
            (Form::Definition { .. } | Form::Plot(..), Some((_, error)), _) => {
                *form = Form::Broken { heads: form.heads().into(), error: error.clone() }
            }
            (Form::Range(range), Some((_, error)), _) => {
                *form = Form::BrokenRange { variable: range.variable, error: error.clone() }
            }
            (Form::Return(body), Some(_), _) => *body = &[],
            (Form::Definition { heads, body }, _, Some((.., defined))) => {
                let names = || heads.iter().filter_map(|head| head.name);
                // The implied `t` of `t = 2 * linspace(…)` has no text.
                let is_read =
                    |name: Token| body.iter().any(|word| word.is(&[name.text]) && !word.span().is_empty());
                let carried = names().find(|name| !defined.contains(name.text) && is_read(*name));
                defined.extend(names().map(|name| name.text));
                if let Some(name) = carried {
                    let message =
                        format!("{} builds on its value from the loop's last round", quote(name.text));
                    let error = Diagnostic::syntax(tokens.extent(), message)
                        .help("write it as a formula in the loop's counter");
                    *form = Form::Broken { heads: heads.clone(), error };
                }
            }
            (Form::Range(_) | Form::BrokenRange { .. }, ..) => {
                let is_loop = starts_loop(snippet, tokens);
                loops.extend(is_loop.then(|| (layout, index, HashSet::new())));
                let is_list =
                    tokens.kind_at(2) == Some(SQUARE) && snippet.text[tokens.extent().end..].starts_with(':');
                irregular.extend(
                    (is_loop && is_list).then_some((index, "this loop runs through a list, not an interval")),
                );
            }
            _ => {}
        }
        if let Form::Broken { heads, .. } = form
            && heads.iter().all(|head| head.name.is_none())
        {
            heads.extend(assigned(tokens));
        }
    }
    for (header, problem) in irregular {
        if let Form::Range(range) = &forms[header] {
            let error = Diagnostic::syntax(statements[header].tokens.extent(), problem);
            forms[header] = Form::BrokenRange { variable: range.variable, error };
        }
    }
}
