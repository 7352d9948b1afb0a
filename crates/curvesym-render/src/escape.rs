//! Users' text stays text, wherever it is written.

/// Whether a character could command a terminal, start a line, reorder the text around it or break XML.
pub fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

/// For one line of a terminal: unsafe characters are spelt out, like `\n`.
pub fn plain(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if is_unsafe(character) { safe.extend(character.escape_default()) } else { safe.push(character) }
    }
    safe
}

/// For the text or a quoted attribute of HTML or SVG.
pub fn html(text: &str) -> String {
    plain(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// For a line of Markdown, or a cell of a table.
pub fn markdown(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in plain(text).chars() {
        if r"\`*_[]<>|&~$#!".contains(character) {
            safe.push('\\');
        }
        safe.push(character);
    }
    safe
}
