//! SVG's path data: bare, as a `d` attribute, or in a `path` element.

use super::scanner::Scanner;
use crate::pasted::token::{Kind, Token};

/// The starts of SVG's other elements.
const ELEMENTS: &[&str] =
    &["<?xml", "<svg", "<g", "<defs", "<polygon", "<polyline", "<circle", "<ellipse", "<rect", "<line"];

/// Whether `text` starts with a move to a point, and holds nothing but commands and numbers.
fn is_path_data(text: &str) -> bool {
    let is_numeric = |c: char| c.is_ascii_digit() || c.is_whitespace() || ",.-".contains(c);
    let Some(rest) = text.trim_start().strip_prefix(['M', 'm']) else { return false };
    let (point, commands) = rest.split_at(rest.find(|c| !is_numeric(c)).unwrap_or(rest.len()));
    let numbers = point.split(|c: char| !c.is_ascii_digit()).filter(|number| !number.is_empty()).count();
    (numbers >= 2 && commands.contains(|c: char| c.is_ascii_digit()) || numbers >= 6)
        && commands.chars().all(|c| is_numeric(c) || "MLHVCSQTAZE".contains(c.to_ascii_uppercase()))
}

/// What is in the quotes that `text` starts with, and the length with the quotes.
fn quoted(text: &str) -> Option<(&str, usize)> {
    let quote = text.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let (inside, _) = text[1..].split_once(quote)?;
    Some((inside, inside.len() + 2))
}

/// The data of the element that `text` starts with, if no attribute changes its shape; and its length.
fn element(text: &str) -> Option<(Option<&str>, usize)> {
    let end = text.strip_prefix("<path")?.find(['<', '>'])? + "<path>".len();
    let tag = &text[..end];
    let attribute = tag.match_indices("d=").find(|&(at, _)| tag[..at].ends_with(char::is_whitespace));
    let is_changed = ["transform", "clip-path", "mask"].iter().any(|name| tag.contains(name));
    let data = attribute.and_then(|(at, _)| quoted(&tag[at + 2..])).filter(|_| !is_changed);
    let closing = if text[end..].starts_with("</path>") { "</path>".len() } else { 0 };
    Some((data.map(|(data, _)| data), end + closing))
}

impl Scanner<'_, '_> {
    /// Takes the path that a line starts with.
    pub(super) fn svg_path(&mut self) -> bool {
        let (start, rest) = (self.at, self.rest());
        let is_value = self.follows(|last| last.kind == Kind::Equals)
            || matches!(self.tokens[..], [.., name, open] if name.is(&["Path2D"]) && open.opens());
        if !(self.starts_line() || is_value && rest.starts_with(['"', '\''])) {
            return false;
        }
        // Another element may change the paths in it, so none of them is read.
        if ELEMENTS
            .iter()
            .any(|name| rest.strip_prefix(name).is_some_and(|after| after.starts_with([' ', '>', '\n'])))
        {
            self.at += rest.rfind('>').map_or(rest.len(), |end| end + 1);
            let tag = start..start + rest.find([' ', '>', '\n']).unwrap_or(1);
            self.tokens.push(Token::new(Kind::Unknown, "<path", tag));
            return true;
        }
        let key = ["d=", "d = "].iter().find(|key| rest.starts_with(**key)).map_or(0, |key| key.len());
        let (data, length) = match (element(rest), quoted(&rest[key..])) {
            (Some(found), _) => found,
            (_, Some((data, length))) if is_path_data(data) => (Some(data), key + length),
            // Bare data may run over several lines.
            _ if is_path_data(self.rest_of_line()) => {
                let is_data = |c: char| " \t\r\n,.-0123456789MLHVCSQTAZE".contains(c.to_ascii_uppercase());
                let lines = rest.split_inclusive('\n');
                let lines = lines.take_while(|line| !line.trim().is_empty() && line.chars().all(is_data));
                let length = lines.map(str::len).sum::<usize>().max(self.rest_of_line().len());
                (Some(rest[..length].trim_end()), rest[..length].trim_end().len())
            }
            _ => return false,
        };
        self.at += length;
        match data.filter(|data| !data.contains('"')) {
            Some(data) => self.push_as(Kind::PathData, data, start),
            None => self.push_as(Kind::Unknown, "<path", start),
        }
        true
    }
}
