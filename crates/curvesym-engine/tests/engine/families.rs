//! Curves with free constants, against the ordinary analysis of their sources at given values.

use curvesym_algebra::Rational;
use curvesym_engine::{Analysis, Error, Form, analyze, family};
use curvesym_import::parse;
use curvesym_model::{Code, Stated};
use proptest::prelude::*;

use crate::build::seeded;

/// `None` if the source has no curve at these values.
fn at(source: &str, values: &[(&str, &str)]) -> Option<Analysis> {
    let document = parse(source);
    assert_eq!(document.diagnostics(), [], "{source}");
    let values: Vec<_> = values.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    match analyze("c", &document.evaluate(&document.curves()[0].at(&values)).ok()?.figure) {
        Err(Error::Refused(Code::NotACurve, _)) => None,
        analysis => Some(analysis.unwrap_or_else(|error| panic!("{source} at {values:?}: {error}"))),
    }
}

fn general(source: &str) -> Analysis {
    at(source, &[]).expect(source)
}

fn name(analysis: Option<&Analysis>) -> String {
    analysis.and_then(Analysis::groups).map_or("none".into(), |groups| groups.whole.to_string())
}

fn special(analysis: &Analysis) -> family::Special {
    let searched = analysis.with_special_values().expect("a search");
    let Form::Family(found) = searched.form() else { panic!("no family") };
    found.special().unwrap().clone()
}

/// Often zero or a number, so that symmetries are common, and appear at small values of a.
fn coefficient() -> impl Strategy<Value = String> {
    let forms = ["0", "0", "0", "0", "1", "-1", "2", "a", "-a", "a - 1", "2a + 1", "a^2 - 4"];
    prop::sample::select(forms.to_vec()).prop_map(|form| format!("({form})"))
}

fn sum(terms: &'static [&str]) -> impl Strategy<Value = String> {
    prop::collection::vec(coefficient(), terms.len()).prop_map(move |coefficients| {
        let products: Vec<_> =
            coefficients.iter().zip(terms).map(|(c, term)| format!("{c}*({term})")).collect();
        products.join(" + ")
    })
}

fn family() -> impl Strategy<Value = String> {
    let waves = (sum(&["cis(-t)", "cis(-2t)", "i cis(3t)"]), sum(&["cos 2t", "sin 3t"]));
    prop_oneof![
        waves.0.prop_map(|rest| format!("c(t) = 3cis(t) + a cis(2t) + {rest}")),
        (waves.1, sum(&["sin t", "cos 2t"])).prop_map(|(z, y)| format!("(cos t, a sin t + {y}, {z})")),
        (sum(&["t", "t^2"]), sum(&["t^2", "t^3", "t^4"]))
            .prop_map(|(x, y)| format!("(t^3 + {x}, a t + {y})")),
        sum(&["1", "t", "t^3"]).prop_map(|y| format!("(t, (a t^2 + {y})/(t^2 - 2))")),
        sum(&["x^2", "x y", "y^2", "y", "x y^2"]).prop_map(|rest| format!("x^3 + a x + {rest} = 1 + y^2")),
        sum(&["x^2", "x y", "y^2", "x", "x^2 y^2"]).prop_map(|rest| format!("x^4 + a y^4 + {rest} = 1")),
    ]
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_general_group_is_that_at_random_values(source in family(), above in 1000..9000, below in 700..900) {
        let (found, value) = (general(&source), format!("{above}/{below}"));
        let member = at(&source, &[("a", &value)]);
        prop_assert_eq!(name(Some(&found)), name(member.as_ref()), "{} at {}", source, value);
        // The formulas are kept only if they give the verified isometries at the sample.
        prop_assert_eq!(found.isometries().len(), member.unwrap().isometries().len(), "{}", source);
    }

    #[test]
    fn a_scan_of_small_fractions_finds_no_value_off_the_list(source in family()) {
        let found = general(&source);
        let listed = special(&found).values;
        for value in (-6..=6).map(|halves| Rational::from_signeds(halves, 2)) {
            let known = listed.iter().find(|known| known.number.as_rational().as_ref() == Some(&value));
            let expected = name(known.map_or(Some(&found), |known| known.analysis.as_ref()));
            prop_assert_eq!(name(at(&source, &[("a", &value.to_string())]).as_ref()), expected, "{} at {}", source, value);
        }
    }
}

#[test]
fn special_values_are_exact_and_say_whether_they_are_complete() {
    let cases = [
        ("(2cos t + cos 2t, a sin t - sin 2t)", "2: D3", true),
        ("(t, t^4 + (a^2 - 2) t)", "-sqrt(2): D1, sqrt(2): D1", true),
        ("(a cos^3 t, a sin^3 t)", "0: none", true),
        ("polar(1/(1 + a cos θ))", "-1: D1, 0: infinite, 1: D1", true),
        ("(sqrt(2) cos t, a sin t)", "-sqrt(2): infinite, 0: infinite, sqrt(2): infinite", false),
        ("(cos(t + δ), cos t)", "0: infinite, pi/2: infinite, pi: infinite, 3*pi/2: infinite", false),
        // The source divides by zero at a = 0 and at b = 0.
        ("x^2/a^2 + y^2/b^2 = 1", "-1: infinite, 0: none, 1: infinite, 0: none", false),
        ("(x - 1)^2 + 2y^2 = (a - 3)^2", "3: none", false),
        // The pole cancels at a = 1, and leaves one line.
        ("implicit(y = (x^2 - a)/(x - 1))", "1: infinite", false),
    ];
    for (source, values, is_complete) in cases {
        let found = special(&general(source));
        let text = |value: &family::Value| {
            format!("{}: {}", value.number.plain().unwrap(), name(value.analysis.as_ref()))
        };
        let texts: Vec<_> = found.values.iter().map(text).collect();
        assert_eq!((texts.join(", ").as_str(), found.is_complete), (values, is_complete), "{source}");
    }
}

#[test]
fn several_constants_that_change_the_shape_are_not_searched() {
    assert!(general("(t, t^4 + a t^3 + b t^2 + c t)").with_special_values().is_none());
    assert_eq!(special(&general("(h + a cos t, k + b sin t)")).others.len(), 3);
}

#[test]
fn a_symmetry_of_the_sample_alone_is_not_one_of_the_family() {
    let mirror =
        |offset: i64| Stated::Mirror { normal: [1, 0, 0].map(Into::into).into(), offset: offset.into() };
    for source in
        ["(t, (t - a)^2)", "(a + cos t, sin t)", "implicit(y = (x - a)^4)", "(a + 2cos t, sin t, cos 2t)"]
    {
        let found = general(source);
        let Form::Family(own) = found.form() else { panic!("no family") };
        assert_eq!((own.sample().has(&mirror(2)), found.has(&mirror(2))), (Ok(true), Ok(false)), "{source}");
    }
    for source in ["(t, a t^2)", "(a cos t, a sin t)", "implicit(y = a x^4 + b)", "(a cos t, sin t, cos 2t)"]
    {
        assert_eq!(general(source).has(&mirror(0)), Ok(true), "{source}");
    }
}
