//! Exact numbers and polynomials as text. Each has one spelling, the one that `Display` gives.
//! Parsing allows more, and the reader of files rejects those by printing them back.

mod decimal;
mod polynomial;

pub use decimal::Decimal;
use malachite_nz::integer::Integer;
pub use polynomial::{Multivariate, Polynomial};

pub(crate) fn integer(text: &str) -> Option<Integer> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let valid = (1..=crate::limits::DIGITS).contains(&digits.len())
        && digits.bytes().all(|byte| byte.is_ascii_digit());
    valid.then(|| text.parse().ok())?
}

/// A name from a file, in quotes. It can neither end them early nor hide a character.
pub fn quoted(name: &str) -> String {
    // Modifier letters and a few others look like quotes.
    let is_letter =
        |c: char| c.is_alphanumeric() && !matches!(c, '\u{2b0}'..='\u{2ff}' | '\u{374}' | '\u{1c1}');
    let spell = |c: char| match c {
        '\'' => c.to_string(),
        _ if is_letter(c) && is_visible(c) => c.to_string(),
        _ => c.escape_default().to_string(),
    };
    format!("\"{}\"", name.chars().map(spell).collect::<String>())
}

/// Text from a file, on one line and with every character in sight.
pub fn visible(text: &str) -> String {
    text.chars().map(|c| if is_visible(c) { c.to_string() } else { c.escape_default().to_string() }).collect()
}

fn is_visible(c: char) -> bool {
    // Rust escapes controls, formats, separators and combining marks. These five are printable, but blank.
    let is_blank = matches!(c, '\u{115f}' | '\u{1160}' | '\u{2800}' | '\u{3164}' | '\u{ffa0}');
    c.is_ascii_graphic() || c.escape_debug().len() == 1 && !is_blank
}
