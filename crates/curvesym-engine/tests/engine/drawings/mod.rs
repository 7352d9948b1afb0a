//! Drawings: their exact groups, and the groups that nearly fit.

mod exact;
mod near;

use curvesym_algebra::{Number, Rational};
use curvesym_engine::{Analysis, analyze};
use curvesym_import::drawing::{Format, read};
use curvesym_model::Figure;
use curvesym_model::drawing::{Drawing, Piece, Point};

fn path(data: &str) -> Drawing {
    read(Format::PathData, data).unwrap().drawing
}

fn svg(body: &str) -> Drawing {
    let text = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" fill="none" stroke="red" stroke-linecap="round">{body}</svg>"#
    );
    read(Format::Svg, &text).unwrap().drawing
}

fn analysis(drawing: &Drawing) -> Analysis {
    analyze("d", &Figure::Drawing(drawing.clone())).unwrap_or_else(|error| panic!("{error}: {drawing:?}"))
}

fn exact_group(drawing: &Drawing) -> String {
    analysis(drawing).groups().map_or("none".into(), |groups| groups.to_string())
}

fn fraction(numerator: i64, denominator: i64) -> Number {
    Rational::from_signeds(numerator, denominator).into()
}

fn point([x, y]: [i64; 2]) -> Point {
    [x.into(), y.into()]
}

fn weighted(controls: &[[i64; 3]]) -> Piece {
    let points = controls.iter().map(|&[x, y, _]| point([x, y])).collect();
    Piece::Bezier { points, weights: controls.iter().map(|control| control[2].into()).collect() }
}

/// Runs a property on the same few cases every time.
fn check<S: proptest::strategy::Strategy>(cases: u32, strategy: S, property: impl Fn(S::Value)) {
    use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |text| text.parse().unwrap());
    let config = Config { cases, failure_persistence: None, max_shrink_iters: 50, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    runner
        .run(&strategy, |value| {
            property(value);
            Ok(())
        })
        .unwrap();
}
