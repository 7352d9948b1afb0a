//! Pictures for papers and slides.

use crate::support::Folder;

fn plot(formula: &str, options: &[&str]) -> String {
    Folder::with(&[]).call(&[&["plot", "-e", formula, "-o", "-"], options].concat()).exits(0).out
}

fn texts(svg: &str) -> Vec<&str> {
    svg.lines().filter_map(|line| line.strip_suffix("</text>")?.rsplit('>').next()).collect()
}

#[test]
fn an_exported_picture_has_one_theme() {
    let light = plot("(t, t^2)", &[]);
    assert!(!light.contains("prefers-color-scheme") && light.contains("#ffffff"));
    let dark = plot("(t, t^2)", &["--theme", "dark"]);
    assert!(!dark.contains("prefers-color-scheme") && !dark.contains("#ffffff"));
    assert!(plot("(t, t^2)", &["--theme", "auto"]).contains("prefers-color-scheme"));
    let knot = plot("(sin t + 2sin 2t, cos t - 2cos 2t, sin 3t)", &["--transparent"]);
    assert!(!knot.contains("-paper") && knot.contains("<mask"));
}

#[test]
fn a_picture_has_its_formula_and_labels_and_names_a_conic() {
    let svg = plot("(1 + 2cos t, 3 + sin t)", &[]);
    for expected in ["(1 + 2cos t, 3 + sin t)", "x = 1", "y = 3", "(1, 3)", "The curve is an ellipse."] {
        assert!(texts(&svg).contains(&expected), "{expected} in {:?}", texts(&svg));
    }
    assert!(texts(&plot("polar(cos 4t)", &[])).contains(&"The centre is (0, 0)."));
    assert!(!texts(&plot("(1 + 2cos t, 3 + sin t)", &["--no-labels"])).contains(&"x = 1"));
    for (formula, name) in [("(t, 1/t)", "a hyperbola"), ("(t^2 + t, t^2)", "a parabola")] {
        assert!(plot(formula, &[]).contains(name));
    }
    assert!(!plot("(cos t, sin t)", &[]).contains("ellipse"));
}

#[test]
fn a_steep_graph_fills_its_picture_and_has_a_parity() {
    let cubic = plot("y = x^3 - 12x", &[]);
    assert!(cubic.contains("The axes have different scales.") && cubic.contains("The function is odd."));
    assert!(plot("y = x^4 - x^2", &[]).contains("The function is even."));
    assert!(!plot("y = (x - 1)^2", &[]).contains("The function is"));
    assert!(!plot("(10cos t, sin t)", &[]).contains("different scales"));
}

#[test]
fn a_window_sets_the_ticks() {
    let svg = plot("y = x^2", &["--window", "-1,99,4000,4100"]);
    assert!(texts(&svg).contains(&"80") && texts(&svg).contains(&"4020"), "{:?}", texts(&svg));
    for wrong in ["1,2,3", "1,1,0,1", "0,inf,0,1", "0,nan,0,1"] {
        Folder::with(&[]).call(&["plot", "-e", "(t, t)", "-o", "-", "--window", wrong]).exits(2);
    }
}
