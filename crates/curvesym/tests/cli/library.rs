use curvesym::{Analysis, Curve, Figure, Options, Polynomial};
use serde_json::Value;

use crate::support::{Folder, GEAR};

#[test]
fn the_library_and_the_command_agree() {
    let text = format!("{GEAR}a(t) = (t, t^2)\nb(t) = (t, sqrt(2) t^2)\nexpect a ~ b\n");
    let command = Folder::with(&[("a.curve", &text)]).run("certify a.curve -o -").exits(0).out;
    assert_eq!(curvesym::analyze(&text).certificate(), Some(command));
}

#[test]
fn coefficients_are_exact_and_faults_are_errors() {
    let circle = Curve::from_coefficients(&[&["1/3", "0", "-1/3"], &["0", "2/3"]], &["1", "0", "1"]).unwrap();
    assert_eq!((circle.group().order, circle.degree(), circle.dimension()), (None, 2, 2));

    let fault = |numerators: &[&[i32]], denominator| {
        Curve::from_coefficients(numerators, denominator).unwrap_err().code
    };
    assert_eq!(fault(&[&[0, 1], &[1]], &[]), "division-by-zero");
    assert_eq!(fault(&[&[1], &[2]], &[1]), "not-a-curve");
    assert_eq!(fault(&[&[0, 1]], &[1]), "not-a-curve");
    assert_eq!(fault(&[], &[1]), "not-a-curve");
    assert_eq!(fault(&[&[0, 1][..]; 4], &[1]), "not-a-curve");
}

fn analyzed(figure: Figure) -> Curve {
    figure.analyze(&Options::default()).unwrap()
}

fn digest(curve: &Curve) -> String {
    let verified = curvesym::verify_any(curve.certificate().as_bytes()).unwrap();
    assert_eq!(curvesym::verify_any(curve.newest_certificate().as_bytes()).unwrap().version, 2);
    verified.curves[0].digest.clone()
}

/// x³ + y³ + a x² y.
fn cubic() -> Polynomial {
    Polynomial::default().plus(1, &[("x", 3)]).plus(1, &[("y", 3)]).plus(1, &[("a", 1), ("x", 2), ("y", 1)])
}

#[test]
fn a_figure_from_numbers_is_the_one_that_its_text_gives() {
    let (t, one) = (|| Polynomial::in_t([0, 1]), || Polynomial::in_t([1]));
    let roots = Polynomial::in_t(["-0.5", "sqrt(2)", "cos(pi/6)", "sqrt(8)"]);
    let square = [[0, 0], [2, 0], [2, 2], [0, 2], [0, 0]];
    let arch = || Figure::bezier(&[[0.0, 0.0], [0.1, 0.7], [0.2, 0.0]], &[1.0, 2.5, 1.0]);
    for (figure, text) in [
        (Figure::parametric([t(), roots], one()), "(t, -1/2 + sqrt(2) t + sqrt(3)/2*t^2 + sqrt(8) t^3)"),
        (Figure::arc([t(), one()], Polynomial::in_t([1, 0, 1]), [2, -1]), "(t, 1)/(1 + t^2), t in [-1, 2]"),
        (Figure::parametric([t(), t().plus(2, &[("k_1", 1), ("t", 3)])], one()), "(t, t + 2k_1 t^3)"),
        (
            Figure::equation(Polynomial::default().plus(1, &[("x", 1), ("y", 1)]).plus("-1/3", &[])),
            "xy = 1/3",
        ),
        (Figure::equation(cubic().plus(-1, &[])), "x^3 + y^3 + a x^2 y = 1"),
        (arch(), "bezier((0, 0), (0.1, 0.7), (0.2, 0), weights = (1, 2.5, 1))"),
        (
            Figure::bezier(&[[0, 0, 0], [1, 0, 0], [1, 1, 0], [1, 1, 1]], &[]),
            "bezier((0,0,0), (1,0,0), (1,1,0), (1,1,1))",
        ),
        (Figure::spline(&square, 1, &[], &[]), "polygon((0, 0), (2, 0), (2, 2), (0, 2))"),
        (
            Figure::spline(&square[..4], 2, &[0, 0, 0, 1, 3, 3, 3], &[1, 2, 2, 1]),
            "bspline((0, 0), (2, 0), (2, 2), (0, 2), knots = (0, 0, 0, 1, 3, 3, 3), weights = (1, 2, 2, 1))",
        ),
        (
            Figure::union([arch(), Figure::bezier(&[[0.0, 0.0], [0.2, 0.0]], &[])]),
            "union(bezier((0, 0), (0.1, 0.7), (0.2, 0), weights = (1, 2.5, 1)), polyline((0, 0), (0.2, 0)))",
        ),
    ] {
        let (curve, analysis) = (analyzed(figure), curvesym::analyze(text));
        assert_eq!(digest(&curve), digest(&analysis.curves()[0]), "{text}");
        assert_eq!(curve.group(), analysis.curves()[0].group(), "{text}");
        assert!(curve.svg().contains("<svg") && serde_json::from_str::<Value>(&curve.json()).is_ok());
    }
}

#[test]
fn a_bad_figure_is_an_error() {
    let graph = |height| Figure::parametric([Polynomial::in_t([0, 1]), height], Polynomial::in_t([1]));
    let term = |name, power| Polynomial::default().plus(1, &[(name, power)]);
    for (figure, code) in [
        (graph(Polynomial::in_t([0.0, f64::NAN])), "not-a-curve"),
        (graph(Polynomial::in_t(["pi"])), "transcendental-constant"),
        (graph(Polynomial::in_t(["1/0"])), "division-by-zero"),
        (graph(Polynomial::in_t(["t"])), "undefined-name"),
        (graph(Polynomial::in_t(["1), (2"])), "undefined-name"),
        (graph(Polynomial::in_t(["sqrt(2)", "sqrt(3)", "sqrt(5)", "root(2, 5)"])), "limit"),
        (graph(term("x", 1)), "undefined-name"),
        (graph(term("e", 1)), "undefined-name"),
        (graph(term("t", 1001)), "limit"),
        (graph(term("t", usize::MAX)), "limit"),
        (Figure::equation(term("a", 1)), "not-a-curve"),
        (Figure::equation(Polynomial::default()), "not-a-curve"),
        (Figure::bezier(&[[1, 1], [1, 1]], &[]), "not-a-curve"),
        (Figure::bezier(&[[0], [1]], &[]), "not-a-curve"),
        (Figure::bezier(&[[0, 0], [1, 1]], &[1]), "not-a-curve"),
        (Figure::spline(&[[0, 0], [1, 1]], usize::MAX, &[], &[]), "limit"),
        (Figure::union([]), "not-a-curve"),
        (Figure::union([Figure::equation(cubic())]), "unsupported"),
    ] {
        assert_eq!(
            figure.analyze(&Options::default()).map(|curve| curve.json()).unwrap_err().code,
            code,
            "{figure:?}"
        );
    }
    assert_eq!(Options::default().with_tolerance(-1).unwrap_err().code, "syntax");
}

#[test]
fn a_family_has_special_values_and_members() {
    let from_text = curvesym::analyze("x^3 + y^3 + a x^2 y = 1").curves()[0].clone();
    for family in [analyzed(Figure::equation(cubic().plus(-1, &[]))), from_text] {
        assert_eq!((family.constants(), family.group().name), (vec!["a"], "C1".into()));
        let special = family.special_values().unwrap();
        let zero = special.values.iter().find(|value| value.exact.as_deref() == Some("0")).unwrap();
        assert_eq!((zero.group.as_deref(), zero.approx), (Some("D1"), 0.0));
        let member = family.at(&[("a", 0)]).unwrap();
        assert_eq!((member.group().name, member.constants().len()), ("D1".into(), 0));
        assert_eq!(family.at(&[("a", "sqrt(2)")]).unwrap().group().name, "C1");
        assert_eq!(family.at(&[("b", 0)]).unwrap_err().code, "undefined-name");
    }
}

#[test]
fn a_file_is_read_with_a_tolerance() {
    let drawing = r#"<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0H1L0.5 0.866z" transform="rotate(1)"/></svg>"#;
    let folder = Folder::with(&[("a.svg", drawing), ("a.curve", "logo = svg(\"a.svg\")")]);
    for (name, tolerance, near) in [("a.svg", 1e-3, "D3"), ("a.curve", 1e-3, "D3"), ("a.svg", 1e-6, "D1")] {
        let options = Options::default().with_tolerance(tolerance).unwrap();
        let analysis = Analysis::of_file(folder.path(name), &options).unwrap();
        let (curve, found) = (&analysis.curves()[0], analysis.curves()[0].near().unwrap());
        assert_eq!((curve.has_exact_group(), curve.group().name), (false, "unknown".into()));
        assert_eq!(
            (found.group.name.as_str(), Some(found.group.symmetries.len())),
            (near, found.group.order)
        );
        assert!(found.deviation <= tolerance && found.tolerance == tolerance);
    }
    assert_eq!(Analysis::of_file(folder.path("b.svg"), &Options::default()).unwrap_err().code, "file-access");
}
