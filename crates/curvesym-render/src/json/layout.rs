//! JSON that people can read and git can diff: one value a line, but short lists on one line.

use serde::Serialize;
use serde_json::Value;

use crate::escape::is_unsafe;

/// The longest list or object that stands on one line, without its indentation and key.
const WIDTH: usize = 88;

/// The text of a value, with a final line end.
pub fn pretty(value: &impl Serialize) -> String {
    let mut text = String::new();
    write(&mut text, &to_value(value), 0);
    text + "\n"
}

/// A value laid out for a list in an [`Object`]. Long lists are laid out in parallel, as they are found.
#[derive(Debug, PartialEq)]
pub struct Fragment(Box<str>);

impl Fragment {
    /// Lays it out.
    pub fn new(value: impl Serialize) -> Self {
        let mut text = String::new();
        write(&mut text, &to_value(value), 2);
        Self(text.into())
    }
}

/// The outermost object of a file, written key by key.
#[derive(Debug, Default)]
pub struct Object(String);

impl Object {
    /// Adds a key with a value.
    pub fn value(mut self, key: &str, value: impl Serialize) -> Self {
        self.key(key);
        write(&mut self.0, &to_value(value), 1);
        self
    }

    /// Adds a key with a list.
    pub fn list(mut self, key: &str, elements: Vec<Fragment>) -> Self {
        self.key(key);
        let end = if elements.is_empty() { "[]" } else { "\n  ]" };
        self.0.reserve(elements.iter().map(|element| element.0.len() + 8).sum::<usize>() + WIDTH);
        for (index, element) in elements.into_iter().enumerate() {
            self.0.extend([if index == 0 { "[" } else { "," }, "\n    ", &element.0]);
        }
        self.0.push_str(end);
        self
    }

    /// The text, with a final line end.
    pub fn finish(self) -> String {
        self.0 + "\n}\n"
    }

    fn key(&mut self, key: &str) {
        self.0.push_str(if self.0.is_empty() { "{\n  " } else { ",\n  " });
        write_key(&mut self.0, key);
    }
}

fn to_value(value: impl Serialize) -> Value {
    serde_json::to_value(value).expect("all keys are strings")
}

fn write(text: &mut String, value: &Value, depth: usize) {
    let (items, [open, close]): (Vec<_>, _) = match value {
        Value::Array(items) => (items.iter().map(|item| (None, item)).collect(), ['[', ']']),
        Value::Object(items) => (items.iter().map(|(key, item)| (Some(key), item)).collect(), ['{', '}']),
        Value::String(string) => return write_string(text, string),
        scalar => return text.push_str(&scalar.to_string()),
    };
    let is_flat = width(value) <= WIDTH;
    let new_line =
        |text: &mut String, depth| text.extend(["\n"].into_iter().chain(std::iter::repeat_n("  ", depth)));
    text.push(open);
    for (index, (key, item)) in items.into_iter().enumerate() {
        if index > 0 {
            text.push_str(if is_flat { ", " } else { "," });
        }
        if !is_flat {
            new_line(text, depth + 1);
        }
        if let Some(key) = key {
            write_key(text, key);
        }
        write(text, item, depth + 1);
    }
    if !is_flat {
        new_line(text, depth);
    }
    text.push(close);
}

/// About how long a value is on one line. An object inside another value counts as too long.
fn width(value: &Value) -> usize {
    let inner = |item: &Value| if item.is_object() { WIDTH } else { width(item) } + 2;
    match value {
        Value::Array(items) => items.iter().map(inner).sum(),
        Value::Object(items) => items.iter().map(|(key, item)| key.len() + 4 + inner(item)).sum(),
        Value::String(string) => string.len() + 2,
        scalar => scalar.to_string().len(),
    }
}

fn write_key(text: &mut String, key: &str) {
    write_string(text, key);
    text.push_str(": ");
}

/// JSON allows some characters that would command a terminal, or reorder what a reviewer sees.
fn write_string(text: &mut String, string: &str) {
    if string.bytes().all(|byte| matches!(byte, b' '..=b'~') && byte != b'"' && byte != b'\\') {
        return text.extend(["\"", string, "\""]);
    }
    for character in Value::from(string).to_string().chars() {
        if is_unsafe(character) {
            text.push_str(&format!("\\u{:04x}", u32::from(character)));
        } else {
            text.push(character);
        }
    }
}
