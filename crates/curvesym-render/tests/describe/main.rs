//! Descriptions of real analyses: snapshots of each form, and properties of their numbers.

mod forms;
mod numbers;
mod plain;

use curvesym_engine::{Analysis, Comparison, Form, parametric};
use curvesym_import::Curve;
use curvesym_model::{Figure, Label};
use curvesym_render::describe::Description;
use serde_json::Value;

struct Solved {
    curve: Curve,
    plain: String,
    analysis: Analysis,
}

impl Solved {
    fn describe(&self) -> Description<'_> {
        let Curve { name, parameter, reading, .. } = &self.curve;
        Description::new(Label { name, parameter, reading: *reading }, &self.analysis)
    }

    fn json(&self) -> Value {
        serde_json::to_value(self.describe().json()).unwrap()
    }

    fn parametric(&self) -> &parametric::Analysis {
        let Form::Parametric(found) = self.analysis.form() else { panic!("not a rational curve") };
        found
    }
}

/// Whatever can be a rational curve is solved as one.
fn solve_all(source: &str) -> Vec<Solved> {
    solve_as(source, |figure| curvesym_engine::rational_form(&figure).map_or(figure, Figure::Parametric))
}

fn solve_as(source: &str, restate: fn(Figure) -> Figure) -> Vec<Solved> {
    let document = curvesym_import::parse(source);
    assert_eq!(document.diagnostics(), []);
    let solve = |curve: &Curve| {
        let figure = restate(document.evaluate(curve).unwrap().figure);
        Solved {
            curve: curve.clone(),
            plain: document.plain_text(curve),
            analysis: curvesym_engine::analyze(&curve.name, &figure).unwrap(),
        }
    };
    document.curves().iter().map(solve).collect()
}

fn solve(source: &str) -> Solved {
    solve_all(source).pop().unwrap()
}

fn compare(first: &str, second: &str) -> Comparison {
    let [a, b] = [first, second].map(|source| solve(source).analysis);
    curvesym_engine::compare(("a", a.figure()), ("b", b.figure())).unwrap()
}
