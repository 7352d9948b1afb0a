//! From a JSON pointer, by which the verifier names a place, to a line of the file.

use std::fmt;

use curvesym_model::{Code, Diagnostic, Span};
use curvesym_verify::Rejection;
use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};

/// The rejection of a certificate file, as an error about the line at fault.
pub fn rejection_in(text: &str, rejection: &Rejection) -> Diagnostic {
    let line = match rejection.position {
        Some((line, _)) => line_at(text, line),
        None => line_of(text, &rejection.place),
    };
    Diagnostic::error(Code::RejectedCertificate, line, format!("rejected: {rejection}"))
}

/// The line on which the value at `pointer` starts; `0..0` for the whole file, or if there is none.
pub fn line_of(text: &str, pointer: &str) -> Span {
    let steps: Vec<_> = pointer.split('/').skip(1).collect();
    let arrival = Seek(&steps).deserialize(&mut serde_json::Deserializer::from_str(text)).err();
    arrival.map_or(0..0, |arrival| line_at(text, arrival.line()))
}

/// A line, counted from 1 as serde_json counts, without the space around it.
fn line_at(text: &str, line: usize) -> Span {
    let Some(before) = line.checked_sub(1) else { return 0..0 };
    let start: usize = text.split_inclusive('\n').take(before).map(str::len).sum();
    let line = text[start..].split('\n').next().unwrap_or_default().trim_end();
    start + line.len() - line.trim_start().len()..start + line.len()
}

/// Follows the steps and fails on arrival, because only an error tells the parser's position.
struct Seek<'a>(&'a [&'a str]);

impl<'de> DeserializeSeed<'de> for Seek<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        if self.0.is_empty() { Err(D::Error::custom("arrived")) } else { deserializer.deserialize_any(self) }
    }
}

impl<'de> Visitor<'de> for Seek<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or a list")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some(key) = map.next_key::<String>()? {
            if key == self.0[0] {
                return map.next_value_seed(Seek(&self.0[1..]));
            }
            map.next_value::<IgnoredAny>()?;
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        for _ in 0..self.0[0].parse().unwrap_or(0_usize) {
            list.next_element::<IgnoredAny>()?;
        }
        list.next_element_seed(Seek(&self.0[1..])).map(drop)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_keys_and_elements() {
        let text = "{\r\n \"a\": 1,\r\n \"b\": [\r\n  {\"a\": 2},\r\n  {\r\n   \"a\": 3\r\n  }\r\n ]\r\n}";
        let line = |pointer| &text[line_of(text, pointer)];
        assert_eq!(
            ["/a", "/b", "/b/0", "/b/1/a"].map(line),
            ["\"a\": 1,", "\"b\": [", "{\"a\": 2},", "\"a\": 3"]
        );
        assert_eq!(["", "/c"].map(line), ["", ""]);
    }
}
