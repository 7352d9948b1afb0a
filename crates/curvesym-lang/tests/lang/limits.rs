//! Inputs at the limits are read, and those past them refused.

use std::fmt::Write;

use curvesym_lang::{limits, parse};

use crate::{codes, curve};

fn chain(first: &str, count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).fold(first.into(), |text, index| text + "\n" + &line(index))
}

#[test]
fn inputs_at_the_limits_are_read() {
    assert_eq!(curve("(t, (1 + t)^1000)").map.degree(), limits::DEGREE);
    assert_eq!(curve("(cos^500 t, sin 499t)").map.degree(), limits::DEGREE);
    assert_eq!(curve("(t, (1 + t)^5000/(t + 1)^4998)").map.degree(), 2);
    assert_eq!(curve(&format!("(t, {} t^2/3^70000)", "7".repeat(40_000))).map.degree(), 2);
    let long_sum = |term: fn(usize) -> String| (1..=500).map(term).collect::<Vec<_>>().join(" + ");
    assert_eq!(curve(&format!("(1/(t + 1), {})", long_sum(|k| format!("1/(t + {k})")))).map.degree(), 500);
    assert_eq!(
        curve(&format!("u = (t - 1)/(t + 1)\n(u, {})", long_sum(|k| format!("{k}u^{k}")))).map.degree(),
        500
    );
    assert_eq!(curve("(t, 2^(1/32) t^64)").map.field().degree(), limits::FIELD_DEGREE);
    assert_eq!(curve("(t, (sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7) + sqrt(11)) t^2)").map.field().degree(), 32);
}

#[test]
fn inputs_past_the_limits_are_refused() {
    for text in [
        "(t, t^1001)",
        "(t, t^(10^30))",
        "(cos 40000t, sin t)",
        "(cos t, sin(t/10^9))",
        "(t, (1 + cos t + t + pi + e)^900)",
        "(t, 1e999999999999 t^2)",
        "(t, (1 + sqrt(2))^(10^9) t^2)",
        "(t, (10^5000 + t)^900)",
        "(t, (10^70 + t)^1000)",
        "(t, 2^(1/33) t^2)",
        "(t, t^(1/1001))",
        "(t, t^(1/10^18))",
        "(t, sqrt((1 + t)^900 + t))",
        "(t, cos(pi/1001) t^2)",
        "(t, 2^(1/32) t^65)",
        "(t, (2^(1/16) + 10^5000 * 2^(3/16)) t^2)",
        &(chain("f0(t) = t^2 + 1", 40, |n| format!("f{n}(t) = f{0}(f{0}(t))", n - 1)) + "\n(t, f40(t))"),
        &(chain("f0(t) = t + 1", 60, |n| format!("f{n}(t) = f{0}(f{0}(t))", n - 1)) + "\n(t, f60(t))"),
        &(chain("a0 = 3", 60, |n| format!("a{n} = a{0} * a{0}", n - 1)) + "\n(t, a60 t^2)"),
    ] {
        assert_eq!(codes(text), ["limit"], "{text}");
    }
}

#[test]
fn nesting_and_chains_fit_a_small_stack() {
    let work = || {
        for (open, close) in [("(", ")"), ("re(", ")"), ("1^", ""), ("1^(", ")")] {
            let nested = |depth| format!("(t, t^2 + {}1{})", open.repeat(depth), close.repeat(depth));
            assert_eq!(curve(&nested(199)), curve("(t, t^2 + 1)"), "{open}");
            assert_eq!(codes(&nested(20_000)), ["limit"], "{open}");
        }
        let long =
            chain("a0 = 1", 20_000, |n| format!("a{n} = (a{0} + a{0})/2", n - 1)) + "\n(t, a20000 t^2)";
        assert_eq!(curve(&long), curve("(t, t^2)"));
        assert_eq!(curve(&format!("(t, t^2{})", " + 1 - 1".repeat(20_000))), curve("(t, t^2)"));
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_file_holds_ten_thousand_curves() {
    let mut text = String::new();
    (0..limits::CURVES).for_each(|n| writeln!(text, "c{n}(t) = (t, t^2 + {n})\nexpect c{n}: D1").unwrap());
    let document = parse(&text);
    assert_eq!((document.curves().len(), document.diagnostics()), (limits::CURVES, &[][..]));
    assert_eq!(codes(&(text + "(t, t^3)")), ["limit"]);
}
