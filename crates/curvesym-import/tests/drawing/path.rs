use curvesym_algebra::{Number, Rational};
use curvesym_import::drawing::Format::PathData;
use curvesym_import::drawing::is_path_data;
use curvesym_import::drawing::read;
use curvesym_model::drawing::Piece;

use crate::{assert_draws, assert_refuses, assert_warns, pieces};

#[test]
fn numbers_are_exact_decimals() {
    let read = read(PathData, "M.1-.2e1l1.00000000000000000001+3E-2").unwrap();
    assert_eq!(pieces(&read.drawing), ["1/10 -2 110000000000000000001/100000000000000000000 -197/100"]);
}

#[test]
fn every_command_has_its_long_form() {
    for (short, long) in [
        ("m1 1 2 0 0 2h-1v1z", "M1 1L3 1L3 3L2 3L2 4L1 1"),
        ("M1,1 3,1 H5 6 V2,3", "M1 1L3 1L5 1L6 1L6 2L6 3"),
        ("M1 1h2v2zl0 5zm1 1h1", "M1 1L3 1L3 3L1 1L1 6L1 1M2 2L3 2"),
        ("M0 0c1 2 3 2 4 0s3-1 4 0 1 1 2 2", "M0 0C1 2 3 2 4 0C5-2 7-1 8 0C9 1 9 1 10 2"),
        ("M0 0q1 2 2 0t2 0T6 0", "M0 0Q1 2 2 0Q3-2 4 0Q5 2 6 0"),
        ("M0 0q1 2 2 0s1 1 2 0t1 1", "M0 0Q1 2 2 0C2 0 3 1 4 0Q4 0 5 1"),
        ("M0 0c1 1 2 1 3 0m1 0s1 1 2 0", "M0 0C1 1 2 1 3 0M4 0C4 0 5 1 6 0"),
        ("M8 6a7 7 0 018 0", "M8 6A7 7 0 0 1 16 6"),
        ("M0 0a1 1 0 1 1 8 0", "M8 0A4 4 0 0 0 0 0"),
        ("M0 0a-5 5 17.3 0 1 8 0a0 5 0 0 0 1 1a3 3 0 1 1 0 0", "M0 0A5 5 0 0 1 8 0L9 1"),
        ("M0 0a5 9 90 0 1 4 0", "M0 0A9 5 0 0 1 4 0"),
        ("M0 0a5 9 45 0 1 4 0", "M0 0A9 5 -45 0 1 4 0"),
    ] {
        assert_draws(PathData, short, long);
    }
}

#[test]
fn a_tilt_is_exact_in_a_small_field_and_else_enclosed() {
    let exact = read(PathData, "M0 0a2 1 30 0 1 1 0").unwrap().drawing;
    assert_eq!((exact.field().degree(), &exact.error), (2, &Rational::from(0)));
    let enclosed = read(PathData, "M0 0a2 1 -200.5 0 1 1 0").unwrap().drawing;
    assert!(enclosed.error > 0 && enclosed.error < 1e-9);
    for (drawing, degrees) in [(exact, 30.0_f64), (enclosed, -200.5)] {
        let Piece::Arc(arc) = &drawing.pieces[0] else { panic!("an arc") };
        let (sin, cos) = degrees.to_radians().sin_cos();
        let form = [cos * cos / 4.0 + sin * sin, -0.75 * sin * cos, sin * sin / 4.0 + cos * cos];
        assert!(arc.form.iter().map(Number::to_f64).zip(form).all(|(a, b)| (a - b).abs() < 1e-14));
    }
}

#[test]
fn faults_have_places() {
    assert_refuses(PathData, "L1 1", "syntax", "`M` at the start", "L");
    assert_refuses(PathData, "M0 0L1 é", "syntax", "a number", "é");
    assert_refuses(PathData, "M0 0L1", "syntax", "found the end", "");
    assert_refuses(PathData, "M0 0h1z 3", "syntax", "a path command", "3");
    assert_refuses(PathData, "M0 0a1 1 0 2 0 1 1", "syntax", "flag", "2");
    assert_refuses(PathData, "M0 0h1e999999999999", "limit", "100 digits", "1e999999999999");
    assert_refuses(PathData, "M1 1", "not-a-curve", "nothing is drawn", "");
    assert_warns(PathData, "M0 0h1M5 5z", "no length", "z");
}

#[test]
fn formulas_are_not_path_data() {
    assert!(is_path_data(" M0,0\nL1,1 "));
    assert!(!["m", "m + 1", "M = 2", "m 2 3", "m2t"].into_iter().any(is_path_data));
}
