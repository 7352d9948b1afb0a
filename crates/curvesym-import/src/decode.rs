//! Bytes, as editors save them, to text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252, also where
/// it has been pasted into UTF-8.
///
/// The mark is dropped and line ends are kept. Damaged bytes become U+FFFD, which no formula accepts.
pub fn decode(bytes: &[u8]) -> String {
    let encoding = guess(bytes);
    if encoding == WINDOWS_1252 && Encoding::for_bom(bytes).is_none() && is_partly_utf8(bytes) {
        let pieces = bytes.utf8_chunks().flat_map(|chunk| {
            [chunk.valid().into(), WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]
        });
        return pieces.collect();
    }
    encoding.decode(bytes).0.into_owned()
}

/// Whether it holds UTF-8 for Latin, Greek or mathematics, whose bytes would be nonsense in Windows-1252.
fn is_partly_utf8(bytes: &[u8]) -> bool {
    let mut characters = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    characters.any(|c| matches!(c, '\u{a0}'..='ÿ' | 'Α'..='ω' | '\u{2000}'..='\u{27ff}'))
}

/// Every formula has some ASCII, whose high bytes in UTF-16 are zero.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let zeros = |first| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    // Binary DXF and DWG are full of zeros too, and the reader must see their start to name them.
    let is_cad = bytes.starts_with(b"AutoCAD ") || bytes.starts_with(b"AC10");
    if !is_cad && 8 * zeros(0).max(zeros(1)) > bytes.len() {
        if zeros(0) > zeros(1) { UTF_16BE } else { UTF_16LE }
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}
