//! The numbers for other programs: the language reads them back. The Python tests do the same with SymPy.

use curvesym_render::describe::comparison_json;
use serde_json::{Value, json};

use crate::numbers::{doubles, leaves, read_back};
use crate::{compare, solve};

/// Holds the plain numbers of some maps against their doubles, and gives their texts.
fn checked(maps: &Value) -> Vec<&str> {
    let mut texts = Vec::new();
    for map in maps.as_array().unwrap() {
        for key in ["matrix", "translation"] {
            for (text, approx) in leaves(&map["plain"][key]).into_iter().zip(doubles(&map["approx"][key])) {
                let text = text.as_str().unwrap_or_else(|| panic!("{map}"));
                assert!(text.is_ascii() && (read_back(text) - approx).abs() < 1e-9, "{text} is not {approx}");
                texts.push(text);
            }
        }
    }
    assert!(!texts.is_empty());
    texts
}

#[test]
fn a_group_in_any_position_has_closed_forms() {
    for source in [
        "z(t) = (2 + i)(e^(it) + e^(-6it)/2) + 1",
        "z(t) = (2 + i)(e^(it) + e^(-6it)/2)/(3 + cos 7t) + sqrt(2)",
        "r = 1/(3 + cos 7t)\nu = r cos t\nc(t) = ((3u + 4r)/5 + 1, r sin t, (3r - 4u)/5)",
    ] {
        let curve = solve(source).json();
        let texts = checked(&curve["symmetries"]);
        assert!(texts.iter().any(|text| text.contains("pi/7")), "{texts:?}");
        assert!(!texts.iter().any(|text| text.contains("CRootOf")), "{texts:?}");
    }
}

#[test]
fn a_number_without_a_closed_form_is_a_root_counted_from_the_least() {
    for (k, root) in [(1, "CRootOf(x^3 - 4*x + 1, 0)"), (3, "CRootOf(x^3 - 4*x + 1, 2)")] {
        let curve = solve(&format!("c(t) = (t + rootof((1, 0, -4, 1), {k})/2, t^2)")).json();
        assert!(checked(&curve["symmetries"]).contains(&root), "{curve}");
    }
}

#[test]
fn a_long_number_does_not_mention_the_generator() {
    let curve = solve("k = rootof((1, 0, 0, 0, 0, 0, 0, -3, 1), 2)\nc(t) = (t + k + k^2/10^900, t^2)").json();
    let mirror = &curve["symmetries"][1];
    let [own, plain] = [mirror, &mirror["plain"]].map(|numbers| numbers["translation"][0].as_str().unwrap());
    assert!(own.contains('α') && plain.is_ascii() && plain.contains("CRootOf"), "{mirror}");
}

#[test]
fn a_number_that_people_get_as_a_decimal_is_exact() {
    let curve = solve("z(t) = (2 + i)(e^(it) + e^(-28it)/2) + 1, t in [0, pi]").json();
    let mirrors = &curve["symmetries"].as_array().unwrap()[29..];
    let last = mirrors.iter().rfind(|mirror| mirror["matrix"][0][0].is_null()).unwrap();
    checked(&json!([last]));
}

#[test]
fn lines_circles_arcs_and_comparisons() {
    let circle = solve("c(t) = (sqrt(2) cos t + 1/2, sqrt(2) sin t), t in [pi/3, pi]").json();
    assert_eq!(circle["circle"]["plain"], json!({"centre": ["1/2", "0"], "radius": "sqrt(2)"}));
    assert_eq!(circle["traced"]["plain"]["arc"], json!(["sqrt(3)/3", null]));
    let line = solve("c(t) = (t, cbrt(2) t)").json();
    assert_eq!(line["line"]["plain"]["direction"], json!(["1", "2^(1/3)"]));
    let similar = comparison_json(&compare("a(t) = (t, t^2)", "b(t) = (t + 1, t^2/sqrt(3))"));
    let maps = serde_json::to_value(similar.maps).unwrap();
    checked(&maps);
    assert_eq!(maps[0]["plain"]["ratio"], "sqrt(3)");
}
