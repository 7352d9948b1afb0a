//! A figure's symmetries for an editor's hover.

use curvesym_algebra::readable::Notation;
use unicode_width::UnicodeWidthStr;

use super::account::Row;
use super::text::padded;
use super::writer::Writer;
use super::{Description, hint};
use crate::escape::markdown;

impl Description<'_> {
    /// For an editor's hover.
    pub fn markdown(&self) -> String {
        let writer = Writer::new(Notation::Unicode);
        let mut blocks =
            vec![format!("**{}**: {}", markdown(self.label.name), markdown(&hint(self.analysis)))];
        blocks.push(markdown(&self.facts(&writer).join(" ")));
        for section in self.account.sections() {
            let (shown, rest) = section.shown();
            blocks.extend(section.heading.as_ref().map(|heading| format!("**{}**", markdown(heading))));
            blocks.extend((!shown.is_empty()).then(|| table(&shown, &writer)));
            blocks.extend(rest);
        }
        blocks.extend(writer.notes().iter().map(|note| markdown(note)));
        blocks.join("\n\n") + "\n"
    }
}

/// The cells are padded, since some editors show a table as it is written.
fn table(rows: &[&Row], writer: &Writer) -> String {
    let cells = |row: &&Row| {
        let [step, moebius] = row.parameter_maps(writer).map(Option::unwrap_or_default);
        [writer.phrase(&row.isometry), step, moebius].map(|cell| markdown(&cell))
    };
    let mut lines = vec![["Symmetry", "Parameter", "Möbius map"].map(String::from)];
    lines.extend(rows.iter().map(cells));
    // A column is worth showing if it says something of more than the identity.
    let columns: Vec<_> = (0..3).filter(|&i| lines[2..].iter().any(|line| !line[i].is_empty())).collect();
    let widths = [0, 1, 2].map(|i| lines.iter().map(|line| line[i].width()).max().unwrap_or(0));
    lines.insert(1, widths.map(|width| "-".repeat(width)));
    let line = |line: &[String; 3]| {
        let cells: Vec<_> = columns.iter().map(|&i| padded(&line[i], widths[i])).collect();
        format!("| {} |", cells.join(" | "))
    };
    lines.iter().map(line).collect::<Vec<_>>().join("\n")
}
