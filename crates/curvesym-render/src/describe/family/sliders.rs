//! What a preview needs to give each free constant a slider.

use curvesym_algebra::Number;
use curvesym_engine::{Analysis, Form};
use curvesym_model::Constant;
use serde::Serialize;

use super::{assigned, sampled, special};
use crate::json;

/// A free constant of a family.
#[derive(Debug, Serialize)]
pub struct Slider {
    /// Its name.
    pub name: String,
    /// Its value in the family's picture, as a plain formula. That of a phase is rounded.
    pub value: String,
    /// The same as a double.
    pub approx: f64,
    /// The constant that its special values are multiples of, if there is one.
    pub unit: Option<String>,
    /// Its special values, once they have been sought.
    pub special: Vec<json::Special>,
}

/// One for each free constant, in the order of their names.
pub fn sliders(analysis: &Analysis) -> Vec<Slider> {
    let Form::Family(found) = analysis.form() else { return Vec::new() };
    let slider = |name: &str| {
        let (value, approx) = match sampled(found).find(|(constant, _)| constant.free() == [name]) {
            Some(own @ (Constant::Free(_), value)) => (assigned(own).value, value.to_f64()),
            Some((Constant::Tangent(multiple, _), tangent)) => {
                let angle = tangent.to_f64().atan() / Number::from(multiple.clone()).to_f64();
                (format!("{angle:.2}"), angle)
            }
            _ => ("1".into(), 1.0),
        };
        let is_own = |constant: usize| special::name(found, constant) == name;
        let values =
            found.special().into_iter().flat_map(|all| &all.values).filter(|value| is_own(value.constant));
        let unit = found.special().filter(|all| is_own(all.constant)).and_then(|all| all.unit());
        Slider {
            name: name.into(),
            value,
            approx,
            unit: unit.map(|unit| special::name(found, unit).into()),
            special: values.map(|value| special::json(found, value)).collect(),
        }
    };
    found.family().free().into_iter().map(slider).collect()
}
