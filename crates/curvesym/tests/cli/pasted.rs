//! Pasted text: its translation is shown, printed and refused.

use crate::support::{DELTOID, Folder, each};

const SCRIPT: &str = "import numpy as np\nn = 7 // 2  # petals\nr = np.cos(n*t)\n";
const PLAIN: &str = "n = 3  # petals\ncurve1(t) = polar(cos(n*t))\n";

#[test]
fn a_converted_file_keeps_its_certificate_and_passes_the_strict_check() {
    let folder = Folder::with(&[("a.curve", SCRIPT)]);
    folder.run("certify a.curve").exits(0);
    folder.run("check").exits(0);
    assert_eq!(folder.run("check --strict --format json").exits(1).codes(), ["not-plain"]);
    let converted = folder.run("convert a.curve").exits(0).out;
    assert_eq!(converted, PLAIN);
    folder.write("a.curve", converted);
    folder.run("check --strict").exits(0);
}

#[test]
fn the_strict_check_fails_on_a_warning() {
    let folder = Folder::with(&[("a.curve", &format!("{DELTOID}f(t) = t^2\n"))]);
    folder.run("certify a.curve").exits(0);
    folder.run("check").exits(0);
    assert_eq!(folder.run("check --strict --format json").exits(1).codes(), ["unused"]);
}

#[test]
fn nothing_is_converted_that_has_an_error_or_is_a_drawing() {
    let folder =
        Folder::with(&[("a.curve", "x = t\ny = t^2 +\n"), ("a.svg", "<svg><path d='M0 0h1'/></svg>")]);
    assert_eq!(folder.run("convert a.curve").exits(1).says("a.curve:2").out, "");
    folder.run("convert a.svg").exits(2).says("a drawing is not converted");
}

#[test]
fn analyze_shows_the_translation_of_pasted_curves_alone() {
    let folder = Folder::with(&[("a.curve", SCRIPT), ("b.curve", DELTOID)]);
    folder
        .run("analyze a.curve")
        .exits(0)
        .says("  Translated: n = 3\n              curve1(t) = polar(cos(n*t))\n");
    assert!(!folder.run("analyze b.curve").exits(0).out.contains("Translated"));
    let report = folder.run("analyze a.curve b.curve --format json").json();
    assert_eq!(each(&report["curves"], "plain"), ["n = 3\ncurve1(t) = polar(cos(n*t))", DELTOID.trim_end()]);
}
