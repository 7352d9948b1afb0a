//! From bytes to values, strictly: a file has one reading or none.

use std::ops::Range;

use serde::Serialize;
use serde::de::{Deserialize, DeserializeOwned};
use serde_json::Value;

use crate::{Check, Rejection, Rule, Verdict, limits};

const LENGTH: Rule = Rule::new(Check::Limit, "certificate.md#bytes");
const BYTES: Rule = Rule::new(Check::Format, "certificate.md#bytes");
pub const OBJECTS: Rule = Rule::new(Check::Format, "certificate.md#objects");
const SPELLING: Rule = Rule::new(Check::Format, "certificate.md#values");

/// The text of a file, without a byte order mark.
pub fn decode(bytes: &[u8]) -> Verdict<String> {
    let too_long = format!("the file is longer than {} bytes", limits::FILE_BYTES);
    LENGTH.require(bytes.len() <= limits::FILE_BYTES, "", &too_long)?;
    // JSON starts with an ASCII character, so UTF-16 shows in the first two bytes even without a mark.
    let text = match bytes {
        [0xff, 0xfe, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, ..] => utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).ok(),
    };
    let mut text = text.ok_or_else(|| BYTES.failed("", "the file is neither UTF-8 nor UTF-16"))?;
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    Ok(text)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().map(|pair| unit(*pair))).collect::<Result<_, _>>().ok()
}

/// Parses a range of the text. Serde rejects unknown and repeated keys.
pub fn parse<'a, T: Deserialize<'a>>(text: &'a str, range: Range<usize>, lead: &str) -> Verdict<T> {
    serde_json::from_str(&text[range.clone()]).map_err(|error| {
        // Serde counts lines and columns from the start of the range.
        let before = &text[..range.start];
        let indent = if error.line() > 1 { 0 } else { before.rsplit('\n').next().map_or(0, str::len) };
        let (line, column) = (before.matches('\n').count() + error.line(), indent + error.column());
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let rejection = OBJECTS.failed("", format!("{lead}{cause} at line {line} column {column}"));
        Rejection { position: Some((line, column)), ..rejection }
    })
}

/// Parses the value at `place`, and rejects what serde lets by: an array for an object, null for an
/// absent key, and a number spelt in any but its one way.
pub fn parse_canonical<T: DeserializeOwned + Serialize>(
    text: &str,
    range: Range<usize>,
    place: &str,
) -> Verdict<T> {
    let value: T = parse(text, range.clone(), "")?;
    match difference(&parse(text, range, "")?, &serde_json::to_value(&value).unwrap_or_default()) {
        Some(inner) => Err(not_canonical(&format!("{place}{inner}"))),
        None => Ok(value),
    }
}

pub fn not_canonical(place: &str) -> Rejection {
    SPELLING.failed(place, "this value is not written in its canonical form")
}

/// A pointer to the first place where `given` departs from `canonical`.
fn difference(given: &Value, canonical: &Value) -> Option<String> {
    match (given, canonical) {
        (Value::Object(given), Value::Object(canonical)) if given.len() >= canonical.len() => {
            given.iter().find_map(|(key, value)| {
                let inner =
                    canonical.get(key).map_or(Some(String::new()), |other| difference(value, other))?;
                Some(format!("/{key}{inner}"))
            })
        }
        (Value::Array(given), Value::Array(canonical)) if given.len() == canonical.len() => {
            let mut pairs = given.iter().zip(canonical).enumerate();
            pairs.find_map(|(index, (a, b))| Some(format!("/{index}{}", difference(a, b)?)))
        }
        _ => (given != canonical).then(String::new),
    }
}
