//! A curve's symmetries for a terminal.

use anstyle::{AnsiColor, Style};
use curvesym_algebra::readable::Notation;
use curvesym_engine::Form;
use curvesym_model::Kind;
use unicode_width::UnicodeWidthStr;

use super::account::Row;
use super::writer::Writer;
use super::{Description, hint};
use crate::escape::plain;

pub(super) const STRONG: Style = Style::new().bold();
const FAINT: Style = Style::new().dimmed();
pub(super) const VERDICT: Style = AnsiColor::Green.on_default().bold();

/// The widest first column that the second is aligned after.
const COLUMN: usize = 72;
/// Likewise for a line of formulas, which should not push the others far apart.
const FAINT_COLUMN: usize = 52;

/// The most characters of a translation that are shown.
const LONGEST_TRANSLATION: usize = 2000;

impl Description<'_> {
    /// For a terminal. It ends with a line break.
    pub fn text(&self) -> String {
        self.text_with(None)
    }

    /// The same, with the plain text that a pasted curve was translated to.
    pub fn text_with(&self, translation: Option<&str>) -> String {
        let writer = Writer::new(Notation::Unicode);
        let mut lines = vec![self.headline()];
        lines.extend(translation.into_iter().flat_map(translated));
        lines.extend(self.facts(&writer).iter().map(|fact| format!("  {fact}")));
        for section in self.account.sections() {
            let (shown, rest) = section.shown();
            if section.heading.is_some() || !shown.is_empty() {
                lines.push(String::new());
            }
            lines.extend(section.heading.as_ref().map(|heading| format!("  {STRONG}{heading}{STRONG:#}")));
            lines.extend(rows(&shown, &writer));
            lines.extend(rest.map(|rest| format!("  {rest}")));
        }
        finish(lines, &writer)
    }

    /// The working, for a terminal. It ends with a line break.
    pub fn explanation(&self) -> String {
        let writer = Writer::new(Notation::Unicode);
        let mut lines = vec![self.headline()];
        let steps = self
            .account
            .explanation(&writer)
            .into_iter()
            .chain(super::near::explanation(&plain(self.label.name), self.analysis));
        for (number, (heading, step)) in (1..).zip(steps) {
            lines.extend([String::new(), format!("{STRONG}{number}. {heading}{STRONG:#}")]);
            lines.extend(
                step.into_iter().map(|line| if line.is_empty() { line } else { format!("  {line}") }),
            );
        }
        finish(lines, &writer)
    }

    /// For a family with free constants, the values at which its group changes. [`Self::text`] comes first.
    pub fn special_text(&self) -> Option<String> {
        let (writer, Form::Family(found)) = (Writer::new(Notation::Unicode), self.analysis.form()) else {
            return None;
        };
        let lines = super::family::special_lines(found, &writer).into_iter().map(|line| format!("  {line}"));
        (!found.family().free().is_empty())
            .then(|| finish([self.headline()].into_iter().chain(lines).collect(), &writer))
    }

    fn headline(&self) -> String {
        format!("{STRONG}{}{STRONG:#}: {VERDICT}{}{VERDICT:#}", plain(self.label.name), hint(self.analysis))
    }
}

/// A translation, below a headline.
fn translated(translation: &str) -> Vec<String> {
    let shown: String = translation.chars().take(LONGEST_TRANSLATION).collect();
    let rest = (shown.len() < translation.len()).then_some("… and more, which `curvesym convert` prints.");
    let labels = std::iter::once("Translated:").chain(std::iter::repeat(""));
    labels
        .zip(shown.lines().chain(rest))
        .map(|(label, line)| format!("  {label:11} {}", plain(line)))
        .collect()
}

/// Two lines for each: what it is beside what it does to the parameter, and then its formulas.
fn rows(rows: &[&Row], writer: &Writer) -> Vec<String> {
    let mut cells = Vec::new();
    for row @ Row { isometry, .. } in rows {
        let mut maps = row.parameter_maps(writer).into_iter().flatten();
        cells.push((style(isometry.kind), writer.phrase(isometry), maps.next().unwrap_or_default()));
        if isometry.kind != Kind::Identity {
            let motion = writer.motion(&isometry.matrix, &isometry.translation);
            cells.push((FAINT, format!("  {motion}"), maps.next().unwrap_or_default()));
        }
    }
    columns(&cells)
}

/// The text, and then spaces up to a width on the screen.
pub(super) fn padded(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

/// The colour of a kind: one for those that keep orientation, and one for those that reverse it.
pub(super) fn style(kind: Kind) -> Style {
    match kind {
        Kind::Identity => Style::new(),
        Kind::Rotation => AnsiColor::Cyan.on_default(),
        Kind::Reflection | Kind::Inversion | Kind::Rotoreflection => AnsiColor::Magenta.on_default(),
    }
}

/// Styled lines of two cells, with the second cells aligned as far as the first allow.
pub(super) fn columns(cells: &[(Style, String, String)]) -> Vec<String> {
    let fitting = |(style, left, right): &(Style, String, String)| {
        let limit = if *style == FAINT { FAINT_COLUMN } else { COLUMN };
        Some(left.width()).filter(|width| *width <= limit && !right.is_empty())
    };
    let width = cells.iter().filter_map(fitting).max().unwrap_or(0);
    let line = |(style, left, right): &(Style, String, String)| match right.as_str() {
        "" => format!("  {style}{left}{style:#}"),
        _ => format!("  {style}{}   {right}{style:#}", padded(left, width)),
    };
    cells.iter().map(line).collect()
}

/// The lines, and then the writer's notes.
pub(super) fn finish(mut lines: Vec<String>, writer: &Writer) -> String {
    let notes = writer.notes();
    lines.extend(notes.first().map(|_| String::new()));
    lines.extend(notes.iter().map(|note| format!("  {FAINT}{note}{FAINT:#}")));
    lines.join("\n") + "\n"
}
