//! Files as editors save them.

use curvesym_import::decode;

use crate::{analyze, codes};

const CLEAN: &str = "# Bézier\na = 2\nc(t) = (a·t² - 1,\n  t³ - t)\nr = 1 + cos 3t\nexpect c: D1\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_encoding_gives_the_same_text() {
    let marked = format!("\u{feff}{CLEAN}");
    let windows_1252 = CLEAN.chars().map(|c| u8::try_from(c).unwrap()).collect();
    let wide = [CLEAN, &marked]
        .into_iter()
        .flat_map(|text| [u16::to_le_bytes, u16::to_be_bytes].map(|order| utf16(text, order)));
    for bytes in [CLEAN.into(), marked.clone().into_bytes(), windows_1252].into_iter().chain(wide) {
        assert_eq!(decode(&bytes), CLEAN);
    }
}

#[test]
fn line_ends_spaces_and_dashes_change_nothing() {
    let clean = analyze(CLEAN);
    assert_eq!((clean.0.len(), clean.1.len()), (2, 0));
    let spaces = ["\t", "\u{a0}", "\u{202f}", " \u{200b}", "\u{feff} "].map(|space| (" ", space));
    for (plain, saved) in [
        ("\n", "\r\n"),
        ("\n", "\r"),
        ("\n", "  \n\n"),
        ("-", "−"),
        ("-", "–"),
        ("a = 2", "\u{1b}[1;32ma\u{1b}[0m = 2"),
        ("D1\n", "D1"),
    ]
    .into_iter()
    .chain(spaces)
    {
        assert_eq!(analyze(&CLEAN.replace(plain, saved)), clean, "{saved:?}");
    }
}

#[test]
fn a_zero_width_character_inside_a_word_or_a_number_is_not_there() {
    assert_eq!(analyze("(c\u{200b}os t, 1\u{200b}2 si\u{ad}n t)"), analyze("(cos t, 12 sin t)"));
}

#[test]
fn damaged_bytes_are_an_error_in_their_formula() {
    assert_eq!(codes(&decode(b"\xef\xbb\xbf(t, t\xff^2)")), ["syntax"]);
    assert_eq!(codes(&decode(b"(t, t^2\0 + 1)")), ["syntax"]);
}

#[test]
fn windows_1252_may_be_mixed_into_utf8() {
    assert_eq!(decode(b"# B\xe9zier\nr = cos 5\xce\xb8"), "# Bézier\nr = cos 5θ");
    // These two bytes happen to be UTF-8 for a Hebrew mark.
    assert_eq!(decode(b"# B\xe9zier\n3\xd7\xbd"), "# Bézier\n3×½");
}

#[test]
fn another_code_page_is_named_as_a_cause() {
    let (curves, diagnostics) = analyze(&decode(b"r = cos 5\xa6\xc8"));
    assert!(curves.is_empty() && diagnostics[0].help.as_ref().unwrap().contains("UTF-8"));
}
