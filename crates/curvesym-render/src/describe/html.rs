//! A figure's symmetries for the reviewer's page.

use curvesym_algebra::readable::Notation;

use super::account::Row;
use super::writer::Writer;
use super::{Description, hint};
use crate::escape::html;

impl Description<'_> {
    /// Paragraphs and tables of HTML, without the figure's name.
    pub fn html(&self) -> String {
        let writer = Writer::new(Notation::Unicode);
        let strong = |text: &str| format!("<p><strong>{}</strong></p>\n", html(text));
        let note = |text: &String| format!("<p class=\"note\">{}</p>\n", html(text));
        let facts = self.facts(&writer).join(" ");
        let mut text = strong(&hint(self.analysis)) + &format!("<p>{}</p>\n", html(&facts));
        for section in self.account.sections() {
            let (shown, rest) = section.shown();
            text.extend(section.heading.as_deref().map(strong));
            text.extend((!shown.is_empty()).then(|| table(&shown, &writer)));
            text.extend(rest.iter().map(note));
        }
        text.extend(writer.notes().iter().map(note));
        text
    }
}

/// What each symmetry is and does to the parameter, each over its formula.
fn table(rows: &[&Row], writer: &Writer) -> String {
    let cell = |above: &str, below: &str| {
        format!("<td>{}<div class=\"note\">{}</div></td>", html(above), html(below))
    };
    let has_parameter = rows.iter().any(|row| row.step.is_some() || row.moebius.is_some());
    let line = |row: &&Row| {
        let Row { isometry, .. } = row;
        let what = cell(&writer.phrase(isometry), &writer.motion(&isometry.matrix, &isometry.translation));
        let mut maps = row.parameter_maps(writer).into_iter().flatten();
        let parameter = maps.next().map(|first| cell(&first, &maps.next().unwrap_or_default()));
        format!("<tr>{what}{}</tr>\n", parameter.unwrap_or_default())
    };
    let heading = if has_parameter { "<th>Parameter</th>" } else { "" };
    format!(
        "<table>\n<tr><th>Symmetry</th>{heading}</tr>\n{}</table>\n",
        rows.iter().map(line).collect::<String>()
    )
}
