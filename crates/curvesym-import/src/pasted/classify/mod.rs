//! What kind of statement each row of tokens is, before any formula is read.

mod blocks;
mod canvas;
mod definitions;
mod functions;
mod plots;
mod script;
mod skipped;

use self::script::Script;
use super::form::{Form, Statement};
use super::snippet::Snippet;
use super::systems::gnuplot::Settings;

/// The form of each statement.
pub(crate) fn classify<'a>(snippet: &Snippet<'a>, statements: &[Statement<'a>]) -> Vec<Form<'a>> {
    let mut gnuplot = Settings::default();
    let form = |statement: &Statement<'a>| {
        let command = statement.fault.is_none().then(|| gnuplot.form(snippet, statement.tokens)).flatten();
        command.unwrap_or_else(|| definitions::form(snippet, statement))
    };
    let mut forms: Vec<_> = statements.iter().map(form).collect();
    definitions::find_equations(snippet, statements, &mut forms);
    let mut script = Script::new(&forms);
    for (statement, form) in statements.iter().zip(&mut forms) {
        script.note_axes(statement.tokens);
        if let Some(drawn) = canvas::form(snippet, statement, form, &mut script)
            .or_else(|| plots::form(snippet, form, &script))
        {
            *form = drawn;
        }
        script.note_movement(form);
    }
    functions::refuse_what_depends_on_calls(statements, &mut forms);
    blocks::refuse_what_depends_on_control(snippet, statements, &mut forms);
    forms
}
