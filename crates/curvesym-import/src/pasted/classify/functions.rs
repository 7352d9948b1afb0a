//! Functions whose bodies are read as lines of the script, since they have no single result.

use std::collections::{HashMap, HashSet};

use curvesym_model::{Code, Diagnostic, quote};

use crate::pasted::form::{Form, Layout, Statement};
use crate::pasted::token::{Kind, Tokens};

struct Function<'a> {
    layout: Layout,
    /// Whether the next `return` is its result.
    has_result: bool,
    /// Its parameters, if it has no result.
    unbound: Vec<&'a str>,
}

/// Refuses a result that belongs to no function that is read, and a parameter that would pass for a name
/// outside its function.
pub(super) fn refuse_what_depends_on_calls<'a>(statements: &[Statement<'a>], forms: &mut [Form<'a>]) {
    let defined: HashSet<_> = forms.iter().flat_map(Form::names).collect();
    let (mut open, mut hidden) = (Vec::<Function>::new(), HashMap::<&str, usize>::new());
    for (index, &Statement { tokens, layout, .. }) in statements.iter().enumerate() {
        while let Some(closed) = open.pop_if(|function| !layout.is_under(function.layout)) {
            closed.unbound.into_iter().for_each(|name| *hidden.entry(name).or_default() -= 1);
        }
        let is_function = matches!(forms[index], Form::Function(_));
        if is_function || tokens[0].is(&["def"]) && matches!(forms[index], Form::Skipped) {
            let end =
                || forms[index + 1..].iter().find(|form| matches!(form, Form::Return(_) | Form::Function(_)));
            let has_result = is_function && matches!(end(), Some(Form::Return(_)));
            let listed = tokens.windows(2).filter(|pair| pair[0].opens() || pair[0].kind == Kind::Comma);
            let unbound: Vec<_> = listed
                .filter_map(|pair| pair[1].word())
                .filter(|name| !has_result && defined.contains(name))
                .collect();
            unbound.iter().for_each(|name| *hidden.entry(name).or_default() += 1);
            open.push(Function { layout, has_result, unbound });
            continue;
        }
        let parameter = tokens
            .iter()
            .find(|word| word.kind == Kind::Word && hidden.get(word.text).is_some_and(|&count| count > 0));
        match (&forms[index], open.last_mut(), parameter) {
            (Form::Return(_), Some(function), _) if function.has_result => function.has_result = false,
            (Form::Return(_), Some(_), _) => {
                let error = Diagnostic::syntax(tokens.extent(), "this function is not read");
                forms[index] = Form::refused(error.help("give it one `return`, and no function inside it"));
            }
            (form @ (Form::Definition { .. } | Form::Plot(..)), _, Some(name)) => {
                let message =
                    format!("{} gets its value from a call, which is not followed", quote(name.text));
                let error = Diagnostic::error(Code::Ambiguous, name.span(), message)
                    .help("make the function return the curve's point");
                forms[index] = Form::Broken { heads: form.heads().into(), error };
            }
            _ => {}
        }
    }
}
