//! Markdown for review comments.

use curvesym_render::escape::{markdown, plain};

/// A comment has a limited length, so a table has at most this many rows.
const ROWS: usize = 100;

/// A name in code style, in which hosts link no mention, issue number or address.
pub fn code(name: &str) -> String {
    let is_simple = !name.is_empty() && !name.contains(['`', '|', '\\', '<']) && plain(name) == name;
    if is_simple { format!("`{name}`") } else { format!("<code>{}</code>", markdown(name)) }
}

/// A message, with what it quotes in backticks in code style.
pub fn message(text: &str) -> String {
    let piece = |(index, piece)| if index % 2 == 1 { code(piece) } else { markdown(piece) };
    text.split('`').enumerate().map(piece).collect()
}

/// A table of cells that are Markdown already, after a blank line; nothing without rows.
pub fn table<const N: usize>(headings: [&str; N], mut rows: impl Iterator<Item = [String; N]>) -> String {
    let body: String = rows.by_ref().take(ROWS).map(|row| format!("| {} |\n", row.join(" | "))).collect();
    if body.is_empty() {
        return body;
    }
    let table = format!("\n| {} |\n|{}\n{body}", headings.join(" | "), "---|".repeat(N));
    match rows.count() {
        0 => table,
        more => format!("{table}\nAnd {more} more.\n"),
    }
}
