//! Messages as bytes: a `Content-Length` header, an empty line, and JSON.

use std::io::{self, BufRead, Read, Write};

/// The longest message: twice the longest certificate file, whose quotes JSON escapes.
const BYTES: u64 = 512 << 20;

/// The next message, or why it is refused; `None` at the end of the input. Lines that are no header are
/// passed over, so the message after a refused one is found.
pub fn read(input: &mut impl BufRead) -> Option<Result<String, String>> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        input.read_until(b'\n', &mut line).ok().filter(|&count| count > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if let Some((_, value)) = line.split_once("content-length:") {
            length = value.trim().parse().ok().filter(|&length| length <= BYTES);
            if length.is_none() {
                return Some(Err(format!("Content-Length must be a number of at most {BYTES}")));
            }
        } else if let Some(length) = length.filter(|_| line.trim().is_empty()) {
            let mut body = Vec::new();
            input.take(length).read_to_end(&mut body).ok().filter(|&count| count as u64 == length)?;
            return Some(Ok(without_lone_surrogates(without_stray_bytes(&body))));
        }
    }
}

pub fn write(output: &mut impl Write, message: &str) -> io::Result<()> {
    output.write_all(format!("Content-Length: {}\r\n\r\n{message}", message.len()).as_bytes())?;
    output.flush()
}

/// An editor's buffer need not be UTF-8. One `?` for each stray byte keeps later columns in place.
fn without_stray_bytes(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|_| '?'));
    }
    text
}

/// JSON can spell half a surrogate pair, which no Rust string holds. U+FFFD is as wide.
fn without_lone_surrogates(mut json: String) -> String {
    const ESCAPE: usize = r"\ud800".len();
    let unit =
        |json: &str, at: usize| u16::from_str_radix(json.get(at..at + ESCAPE)?.strip_prefix(r"\u")?, 16).ok();
    let mut next = 0;
    while let Some(at) = json.bytes().skip(next).position(|byte| byte == b'\\').map(|at| next + at) {
        next = match (unit(&json, at), unit(&json, at + ESCAPE)) {
            (Some(0xd800..=0xdbff), Some(0xdc00..=0xdfff)) => at + 2 * ESCAPE,
            (Some(0xd800..=0xdfff), _) => {
                json.replace_range(at..at + ESCAPE, r"\ufffd");
                at + ESCAPE
            }
            _ => at + 2,
        };
    }
    json
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_lone_surrogates_are_replaced() {
        let mended = without_lone_surrogates(r"\ud83d \ud83d\ude00 \\ud83d \uDE00\u00e9 \é \".into());
        assert_eq!(mended, r"\ufffd \ud83d\ude00 \\ud83d \ufffd\u00e9 \é \");
    }
}
