//! The crate `curvesym`.

use std::error::Error;

use curvesym::{Analysis, Comparison, Curve, Diagnostic, Group, Kind, Rejection, Relation, Symmetry};

use crate::{is_comparable, is_plain_data};

#[test]
fn an_analysis_and_its_curves() {
    let _ = [
        is_plain_data::<Analysis>,
        is_plain_data::<Curve>,
        is_comparable::<Group>,
        is_comparable::<Symmetry>,
    ];
    let analyze: fn(&str) -> Analysis = curvesym::analyze;
    let analysis = analyze("arc(t) = (t + 1, t^2), t in [0, 1]");
    let (curves, diagnostics): (&[Curve], &[Diagnostic]) = (analysis.curves(), analysis.diagnostics());
    assert_eq!(diagnostics, []);
    let arc = &curves[0];
    let facts: (&str, usize, usize) = (arc.name(), arc.dimension(), arc.degree());
    assert_eq!(facts, ("arc", 2, 2));

    let Group { name, order, symmetries, .. }: Group = arc.group();
    let (name, order, symmetries): (String, Option<usize>, Vec<Symmetry>) = (name, order, symmetries);
    assert_eq!((name.as_str(), order), ("D1", Some(2)));
    let Symmetry { kind, turn, matrix, translation, .. } = symmetries[1].clone();
    let motion: (Kind, Option<(usize, usize)>, Vec<Vec<f64>>, Vec<f64>) = (kind, turn, matrix, translation);
    assert_eq!(motion, (Kind::Reflection, None, vec![vec![-1.0, 0.0], vec![0.0, 1.0]], vec![2.0, 0.0]));
    let traced: Option<Group> = arc.traced();
    assert_eq!(traced.unwrap().name, "C1");

    let (json, own, all): (String, String, Option<String>) =
        (arc.json(), arc.certificate(), analysis.certificate());
    assert!(json.contains(r#""group": "D1""#), "{json}");
    assert_eq!(Some(&own), all.as_ref());
    let verify: fn(&[u8]) -> Result<curvesym_verify::format::File, Rejection> = curvesym::verify;
    assert_eq!(verify(own.as_bytes()).unwrap().certificates[0].name, "arc");
}

#[test]
fn curves_from_coefficients_and_their_comparison() -> Result<(), Diagnostic> {
    is_plain_data::<Comparison>();
    let wide: Curve = Curve::from_coefficients::<i64>(&[&[0, 1], &[0, 0, 1]], &[1])?;
    let narrow = Curve::from_coefficients::<&str>(&[&["1/3", "1"], &["0", "0", "sqrt(2)"]], &["1"])?;
    let half_turn = Curve::from_coefficients::<f64>(&[&[0.0, 0.5], &[0.0, 0.0, 0.0, 1.0]], &[1.0])?;
    assert_eq!((wide.name(), half_turn.group().symmetries[1].turn), ("curve", Some((1, 2))));

    let comparison: Comparison = wide.compare(&narrow)?;
    let (relation, json, certificate): (Relation, String, String) =
        (comparison.relation(), comparison.json(), comparison.certificate());
    assert_eq!(relation, curvesym_verify::format::Relation::Similar);
    assert!(json.contains(r#""relation": "similar""#), "{json}");
    assert_eq!(curvesym::verify(certificate.as_bytes()).unwrap().comparisons[0].count, Some(2));
    Ok(())
}

#[test]
fn a_diagnostic() {
    fn is_error<T: Error + Eq>() {}
    let _ = [is_error::<Diagnostic>, is_error::<Rejection>, is_comparable::<Diagnostic>];
    let analysis = curvesym::analyze("\nhelix(t) = (cos t, sin t, t)");
    let diagnostic = &analysis.diagnostics()[0];
    let Diagnostic { is_error, code, message, position, .. } = diagnostic.clone();
    let (facts, message): ((bool, &'static str), String) = ((is_error, code), message);
    assert_eq!((facts, analysis.certificate()), ((true, "not-rational"), None));
    let (line, column): (usize, usize) = position.unwrap();
    assert_eq!((line, diagnostic.to_string()), (2, format!("2:{column}: {message}")));
    assert_eq!(Curve::from_coefficients(&[&[0, 1]], &[1]).unwrap_err().code, "not-a-curve");
}
