//! The drawing is close to the curve, and the curve to the drawing.

use std::f64::consts::{PI, TAU};

use curvesym_algebra::cancel::Token;
use curvesym_render::picture::Scene;

use crate::{Picture, Point, analyses, distance, picture};

/// The traced lines pass by every framed point of a curve, given on [0, 1].
fn assert_covers(picture: &Picture, curve: impl Fn(f64) -> Point) {
    let points = (0..997).map(|step| picture.locate(curve((f64::from(step) + 0.5) / 997.0)));
    let framed: Vec<_> = points.filter(|&point| picture.frames(point)).collect();
    assert!(framed.len() > 100);
    for point in framed {
        assert!(picture.gap(point, &picture.traced) < 1e-3, "{:?}", picture.world(point));
    }
}

#[test]
fn a_closed_curve_has_no_gap_at_infinity() {
    let circle = picture("((1 - t^2)/(1 + t^2), 2t/(1 + t^2))");
    let [line] = &circle.traced[..] else { panic!("more than one stroke") };
    assert_eq!(line.first(), line.last());
    assert_covers(&circle, |s| [(TAU * s).cos(), (TAU * s).sin(), 0.0]);
}

#[test]
fn no_stroke_crosses_a_pole() {
    // The second pole is irrational, and the third changes no sign.
    for (source, y) in [
        ("(t, 1/t)", (|x| 1.0 / x) as fn(f64) -> f64),
        ("(t, 1/(t^2 - 2))", |x| 1.0 / (x * x - 2.0)),
        ("(t, 1/(3t - 1)^2)", |x| (3.0 * x - 1.0).powi(-2)),
    ] {
        let graph = picture(source);
        assert_covers(&graph, |s| [8.0 * s - 4.0, y(8.0 * s - 4.0), 0.0]);
        for pair in graph.traced.iter().flat_map(|line| line.windows(2)) {
            let [a, b] = [pair[0], pair[1]].map(|point| graph.world(point));
            let is_near = |height: f64| (height - y((a[0] + b[0]) / 2.0)).abs() <= (a[1] - b[1]).abs() + 1e-2;
            assert!(a[1] * b[1] > 0.0 && is_near(a[1]), "{source}: {a:?} to {b:?}");
        }
    }
}

#[test]
fn cusps_are_sharp() {
    let deltoid = picture("(2cos t + cos 2t, 2sin t - sin 2t)");
    for angle in [0.0, TAU / 3.0, -TAU / 3.0] {
        let cusp = deltoid.locate([3.0 * angle.cos(), 3.0 * angle.sin(), 0.0]);
        assert!(deltoid.gap(cusp, &deltoid.traced) < 2e-4);
    }
}

#[test]
fn a_narrow_spike_is_not_missed() {
    let spike = picture("(t, 1/(1 + 10^16 (t - 1/3)^2)), t in [-1, 1]");
    assert!(spike.gap(spike.locate([1.0 / 3.0, 1.0, 0.0]), &spike.traced) < 1e-3);
}

#[test]
fn a_crowded_parameter_hides_nothing() {
    for u in ["10^60 (t - 1/7)", "10^60 (t - sqrt(2))", "10^900 (t + 1/7)", "10^-900 t"] {
        let ellipse = picture(&format!("u = {u}\nc(t) = (2(1 - u^2)/(1 + u^2), 2u/(1 + u^2))"));
        assert_covers(&ellipse, |s| [2.0 * (TAU * s).cos(), (TAU * s).sin(), 0.0]);
    }
}

#[test]
fn a_coefficient_of_thousands_of_digits_hides_nothing() {
    // These are y = x² and y = 1/x, scaled by a power of ten.
    for (source, exponent, y) in [
        ("(3t - 1, 10^9000 (3t - 1)^2)", -9000, (|x| x * x) as fn(f64) -> f64),
        ("(10^9000 (3t - 1), 1/(3t - 1))", 4500, |x| 1.0 / x),
    ] {
        let mut graph = picture(source);
        assert_eq!(graph.notes, [""; 0]);
        graph.exponent -= exponent;
        assert_covers(&graph, |s| [8.0 * s - 4.0, y(8.0 * s - 4.0), 0.0]);
    }
}

#[test]
fn a_high_degree_is_no_obstacle_to_an_unbounded_curve() {
    let graph = picture("(t, t^140 - t^3)");
    assert_covers(&graph, |s| [2.2 * s - 1.1, (2.2 * s - 1.1).powi(140) - (2.2 * s - 1.1).powi(3), 0.0]);
}

#[test]
fn high_degree_loses_no_accuracy() {
    let lissajous = picture("(cos 60t, cos 61t)");
    assert_covers(&lissajous, |s| [(60.0 * PI * s).cos(), (61.0 * PI * s).cos(), 0.0]);
    assert!(lissajous.traced.concat().iter().flat_map(|&p| lissajous.world(p)).all(|c| c.abs() < 1.0001));
}

#[test]
fn a_fast_wave_stays_within_the_tolerance_by_its_terms_and_by_control_points() {
    let by_terms = crate::analyses("(cos t, cos(t) cos 69t + sin(t)/2)").remove(0);
    let rational = curvesym_engine::analyze_for_version("c", by_terms.figure(), 1).unwrap();
    let point = |angle: f64| [angle.cos(), angle.cos() * (69.0 * angle).cos() + angle.sin() / 2.0, 0.0];
    for wave in [by_terms, rational].iter().map(crate::Picture::new) {
        assert_covers(&wave, |s| point(TAU * s));
        let fine = [(0..=20_000).map(|step| wave.locate(point(TAU * f64::from(step) / 20_000.0))).collect()];
        assert!(wave.traced.concat().iter().step_by(17).all(|&drawn| wave.gap(drawn, &fine) < 5e-4));
    }
}

#[test]
fn a_part_and_the_rest_meet_at_its_ends() {
    let arc = picture("(t, t^2), t in [-1, sqrt(2)]");
    let [line] = &arc.traced[..] else { panic!("more than one stroke") };
    let mut ends = [line[0], line[line.len() - 1]];
    ends.sort_by(|a, b| a[0].total_cmp(&b[0]));
    for (end, expected) in ends.into_iter().zip([[-1.0, 1.0, 0.0], [2f64.sqrt(), 2.0, 0.0]]) {
        assert!(distance(arc.world(end), expected) < 1e-5);
        assert!(arc.gap(end, &arc.rest) < 1e-5);
    }
    assert!(arc.gap(arc.locate([0.0; 3]), &arc.rest) > 0.3);
}

#[test]
fn one_branch_of_a_hyperbola_is_traced() {
    let branch = picture("(cosh t, sinh t)");
    assert!(branch.traced.concat().iter().all(|&point| branch.world(point)[0] > 0.999));
    assert!(branch.gap(branch.locate([-1.0, 0.0, 0.0]), &branch.rest) < 1e-3);
}

#[test]
fn sampling_can_be_cancelled() {
    let (analysis, token) = (&analyses("(t, t^3)")[0], Token::default());
    token.cancel();
    assert!(token.run(|| Scene::new("c", analysis)).is_none());
}
