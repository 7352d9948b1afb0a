//! Curves as other systems and publications spell them.

use crate::{analyze, curve, pasted};

#[test]
fn pasted_text_means_what_it_meant_there() {
    let mut failures = Vec::new();
    for [title, text, meaning] in pasted() {
        let (curves, diagnostics) = analyze(&text);
        if curves != [curve(&meaning)] || !diagnostics.is_empty() {
            let messages: Vec<_> =
                diagnostics.iter().map(|found| (&text[found.span.clone()], &found.message)).collect();
            failures.push(format!("{title}: {} curves, {messages:?}", curves.len()));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn each_curve_of_a_list_is_read_by_itself() {
    for (text, meanings) in [
        (" - (t, t^2)\n - (t, t^3)", ["(t, t^2)", "(t, t^3)"]),
        (
            "t = 2*(0:1); c = (t, t^2); t = 3*(0:1); d = (t, t^2)",
            ["(2t, 4t^2), t in [0, 1]", "(3t, 9t^2), t in [0, 1]"],
        ),
        (
            "t = 0:1; c = (t, t^2); t = 3*(0:2); d = (t, t^2)",
            ["(t, t^2), t in [0, 1]", "(3t, 9t^2), t in [0, 2]"],
        ),
        ("x_1 = t, y_1 = t^2, x_2 = t^3, y_2 = t", ["(t, t^2)", "(t^3, t)"]),
        ("c(t) = (t, t^2), c: [0, 1] → ℝ²\nd(t) = (t, t^3)", ["(t, t^2), t in [0, 1]", "(t, t^3)"]),
        (
            "\\begin{axis}[domain=0:1] \\addplot {x^2}; \\end{axis} \\addplot {x^3};",
            ["(t, t^2), t in [0, 1]", "(t, t^3)"],
        ),
    ] {
        assert_eq!(analyze(text), (meanings.map(curve).into(), Vec::new()), "{text}");
    }
}
