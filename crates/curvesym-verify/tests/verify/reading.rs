//! A file has one reading or none, however an editor saved it.

use curvesym_verify::Check::{Digest, Format, Limit, Version};
use curvesym_verify::{limits, read, verify};
use serde_json::{Value, json};

use crate::support::*;

fn compact() -> String {
    genuine("parabola").to_string()
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn files_as_editors_save_them_read_alike() {
    let clean = text("parabola").replace("\"parabola\"", "\"parábola 𝄞\"");
    let expected = verify(clean.as_bytes()).unwrap();
    let marked = format!("\u{feff}{clean}");
    let mut sorted: Value = serde_json::from_str(&clean).unwrap();
    sorted.sort_all_objects();
    for bytes in [
        marked.clone().into_bytes(),
        clean.replace('\n', "\r\n").into_bytes(),
        clean.replace('\n', "\r").replace("  ", "\t").into_bytes(),
        format!("\n {}", clean.trim_end()).into_bytes(),
        clean.replace('^', "\\u005e").replace('𝄞', "\\ud834\\udd1e").into_bytes(),
        sorted.to_string().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&clean, u16::to_le_bytes),
        utf16(&clean, u16::to_be_bytes),
    ] {
        assert_accepted(&bytes);
        assert_eq!(read(&bytes).as_ref(), Ok(&expected));
    }
}

#[test]
fn damaged_text() {
    let odd = [utf16(&compact(), u16::to_le_bytes), vec![b' ']].concat();
    for bytes in [&b"{\"\xff\"}"[..], &[0xff, 0xfe, 0x00, 0xd8], &odd] {
        assert_rejected(bytes, Format, "neither UTF-8 nor UTF-16");
    }
    assert_rejected(b"", Format, "EOF");
    assert_rejected(&compact().as_bytes()[..100], Format, "EOF");
    assert_rejected(format!("{} {{}}", compact()).as_bytes(), Format, "trailing");
    assert_rejected(compact().replace("parabola", "\\ud834").as_bytes(), Format, "escape");
    assert_rejected("[".repeat(100_000).as_bytes(), Format, "EOF");
    let deep = "[".repeat(100_000) + &"]".repeat(100_000);
    for (text, reason) in [(r#""curvesym-certificate""#, "/format"), (r#""parabola""#, "invalid type")] {
        assert_rejected(compact().replace(text, &deep).as_bytes(), Format, reason);
    }
    assert_eq!(verify(b"{\n  oops").unwrap_err().position, Some((2, 3)));
}

#[test]
fn other_formats_and_versions() {
    for other in ["[]", "null", "{}", r#"{"format": "package"}"#] {
        assert_rejected(other.as_bytes(), Format, "/format: this is not a curvesym certificate");
    }
    let file = || forge("parabola").at("");
    file().set("/version", 3).set("/novelty", 1).expect_rejected(Version, "version 3 is newer than this");
    for version in [json!(0), json!("1"), json!(1.0), Value::Null] {
        file().set("/version", version).expect_rejected(Version, "/version: the version must be 1 or 2");
    }
}

#[test]
fn repeated_keys() {
    for key in [r#""version":1"#, r#""group":"D1""#, r#""order":2"#, r#""kind":"identity""#] {
        assert_rejected(
            compact().replacen(key, &format!("{key},{key}"), 1).as_bytes(),
            Format,
            "duplicate field",
        );
    }
    let twice = genuine("line").to_string().replace(r#""line":{}"#, r#""line":{},"line":{}"#);
    assert_rejected(twice.as_bytes(), Format, "expected");
}

#[test]
fn unknown_keys_in_every_object() {
    for name in ["line", "circle", "improper", "two_fields", "turning_back", "other_degree", "complex_maps"] {
        let file = forge(name).at("");
        for place in crate::edits::places(&file.file).iter().filter(|place| file.get(place).is_object()) {
            file.clone().set(&format!("{place}/comment"), "").expect_rejected(Format, "");
        }
    }
}

#[test]
fn second_spellings() {
    let canonical = "is not written in its canonical form";
    for text in
        ["1*t", "t^1", "t + 0", "0*t^2 + t", "1 + t", "t + t", "t + -1", "t*2", "02*t", "--t", "-0", "t^+2"]
    {
        forge("parabola")
            .set("/curve/numerators/0", text)
            .expect_rejected(Format, &format!("/numerators/0: this value {canonical}"));
    }
    for text in ["", "t+1", " t", "x", "b", "t^-1", "1.5*t", "1e3", "t^", "２", "1_0", "+1"] {
        forge("parabola").set("/curve/numerators/0", text).expect_rejected(Format, "expected a polynomial");
    }
    forge("parabola").at(MAPS).set("/base_point", "_").expect_rejected(Format, "expected a polynomial");
    let end = |text: &str| forge("parabola").at(MAPS).set("/families/0/members/0/interval/0", text);
    for text in ["-0", "-0.0", "01.5", ".5", "-.5", "5."] {
        end(text).expect_rejected(Format, canonical);
    }
    for text in ["", "1e3", "1.2.3", "+1", "1/2", "--1"] {
        end(text).expect_rejected(Format, "expected a decimal");
    }
    forge("parabola").set("/theta", Value::Null).expect_rejected(Format, "/certificates/0/theta: this value");
    forge("parabola")
        .at("")
        .set("/comparisons", json!([]))
        .expect_rejected(Format, "/comparisons: this value");
    forge("similar")
        .at(COMPARISON)
        .set("/proof/maps/base_point", "01")
        .expect_rejected(Format, "/comparisons/0/proof/maps/base_point: this value");
    forge("similar").at(SECOND).set("/theta", Value::Null).expect_rejected(Format, "/1/theta: this value");
    let escaped = compact().replace("certificates", "\\u0063ertificates").replace(r#""t""#, r#""1*t""#);
    assert_rejected(escaped.as_bytes(), Format, canonical);
    forge("line").set("/proof/line", json!([])).expect_rejected(Format, "");
    forge("line").remove("/order").expect_rejected(Format, "missing field `order`");
    forge("parabola")
        .at(MAPS)
        .set("/families/0/members/0/kind", json!({"identity": null}))
        .expect_rejected(Format, canonical);
    assert_rejected(compact().replace(r#""order":2"#, r#""order":2.0"#).as_bytes(), Format, "invalid type");
}

#[test]
fn a_digest_covers_all_of_its_curve() {
    for (name, place, value) in [
        ("parabola", "/digest", "0"),
        ("parabola", "/curve/numerators/1", "2*t^2"),
        ("parabola", "/curve/denominator", "2"),
        ("lopsided", "/curve/arc/1/0", "3"),
        ("surd", "/curve/field/polynomial", "theta^2 - 3"),
        ("surd", "/curve/field/interval/1", "9"),
    ] {
        assert_rejected(forge(name).set(place, value).file.to_string().as_bytes(), Digest, "/0/digest");
    }
    let lines = "curvesym-curve 1\nnumerator t\nnumerator t^2\ndenominator 1\nend -1, 1\nend 2, 1\n";
    assert_eq!(forge("lopsided").get("/digest"), blake3::hash(lines.as_bytes()).to_string());
}

#[test]
fn the_longest_file_and_number() {
    // Zero bytes cost nothing to make, and are not JSON.
    assert_eq!(limits::FILE_BYTES, 268_435_456);
    assert_eq!(verify(&vec![0; limits::FILE_BYTES + 1]).unwrap_err().check, Limit);
    forge("line")
        .set("/curve/numerators/0", "1".repeat(1_000_001))
        .expect_rejected(Format, "within the limits");
    forge("line").set("/curve/numerators/0", "t^2049").expect_rejected(Format, "within the limits");
    forge("line").set("/curve/numerators/0", "t^2048").expect_rejected(Limit, "the degree exceeds 1000");
}
