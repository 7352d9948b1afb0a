//! The numbers that figures are made from.

use std::collections::HashMap;
use std::fmt;

use curvesym_algebra::{self as algebra, Embedding, Field, Rational};
use curvesym_model::{Code, Diagnostic, Fallible, Figure, Parametric, quote};
use curvesym_project::{evaluate, lang};

/// The most characters of a rational number that is read at once. The language judges a longer one.
const DIGITS: usize = 10_000;

/// An exact real number.
///
/// It is made from an integer; from a float, which means its shortest decimal, so that `0.1` is 1/10; or from
/// a constant of the `.curve` language, like `"1/3"`, `"sqrt(2)"` or `"cos(pi/7)"`. What is no algebraic number
/// is refused when its figure is analyzed.
#[derive(Clone, Debug)]
pub struct Number(Value);

#[derive(Clone, Debug)]
enum Value {
    Rational(Rational),
    Formula(String),
    NotFinite(f64),
}

macro_rules! from_primitives {
    (integers $($integer:ty),*; floats $($float:ty),*) => {
        $(impl From<$integer> for Number {
            fn from(value: $integer) -> Self {
                Self(Value::Rational(value.into()))
            }
        })*
        $(impl From<$float> for Number {
            fn from(value: $float) -> Self {
                // The standard library finds the shortest decimal only as digits.
                if value.is_finite() { value.to_string().into() } else { Self(Value::NotFinite(value.into())) }
            }
        })*
    };
}

from_primitives!(integers i16, i32, i64, i128, u16, u32, u64, usize; floats f32, f64);

impl From<&str> for Number {
    fn from(text: &str) -> Self {
        Self(rational(text).map_or_else(|| Value::Formula(text.into()), Value::Rational))
    }
}

impl From<String> for Number {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Value::Rational(value) => value.fmt(f),
            Value::Formula(text) => text.fmt(f),
            Value::NotFinite(value) => value.fmt(f),
        }
    }
}

impl Number {
    /// The same number, unless it is an infinite float or NaN.
    pub(crate) fn finite(&self) -> Fallible<&Self> {
        match self.0 {
            Value::NotFinite(value) => Err(error(Code::NotACurve, format!("{value} is not a finite number"))),
            _ => Ok(self),
        }
    }
}

/// The value of an integer, a fraction or a decimal.
fn rational(text: &str) -> Option<Rational> {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let size = text.strip_prefix('-').unwrap_or(text);
    let (left, right) = size.split_once(['.', '/']).unwrap_or((size, "1"));
    if !is_digits(left) || !is_digits(right) || text.len() > DIGITS {
        return None;
    }
    match size.contains('.') {
        true => format!("{}/1{}", text.replace('.', ""), "0".repeat(right.len())).parse().ok(),
        false => text.parse().ok(),
    }
}

/// An error that has no place in any text.
pub(crate) fn error(code: Code, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(code, 0..0, message)
}

/// The values of some numbers, all in one field.
#[derive(Default)]
pub(crate) struct Values<'a> {
    field: Field,
    formulas: HashMap<&'a str, algebra::Number>,
}

impl<'a> Values<'a> {
    pub fn of(numbers: impl IntoIterator<Item = &'a Number>) -> Fallible<Self> {
        let mut values = Self::default();
        for number in numbers {
            match &number.finite()?.0 {
                Value::Formula(text) if !values.formulas.contains_key(text.as_str()) => values.add(text)?,
                _ => {}
            }
        }
        Ok(values)
    }

    /// The value of one of those numbers.
    pub fn get(&self, number: &Number) -> algebra::Number {
        match &number.0 {
            Value::Rational(value) => value.clone().into(),
            _ => self.formulas[number.to_string().as_str()].clone(),
        }
    }

    fn add(&mut self, text: &'a str) -> Fallible<()> {
        let value = constant(text)?;
        let most = Parametric::FIELD_DEGREE;
        let joined =
            Embedding::join(&self.field, value.field()).ok().filter(|(field, ..)| field.degree() <= most);
        let (field, old, new) = joined.ok_or_else(|| {
            error(Code::Limit, format!("the numbers need a number field of degree above {most}"))
        })?;
        if field != self.field {
            self.formulas.values_mut().for_each(|known| *known = old.number(known));
        }
        self.formulas.insert(text, new.number(&value));
        self.field = field;
        Ok(())
    }
}

/// The value of a formula. The language evaluates only curves, so it is read as the height of a level line.
fn constant(text: &str) -> Fallible<algebra::Number> {
    let document = lang::parse(&format!("curve(t) = (t, ({text}))"));
    let (figure, found) = match document.curves() {
        [line] => evaluate(&document, line),
        _ => (None, Vec::new()),
    };
    // A warning counts too: it says that the formula can be read in two ways.
    if let Some(fault) = document.diagnostics().iter().chain(&found).next() {
        return Err(error(fault.code, format!("in {}: {}", quote(text), fault.message)));
    }
    let refusal = |code, what| Err(error(code, format!("{} is not {what}", quote(text))));
    match figure {
        Some(Figure::Parametric(Parametric { map, arc: None, .. }))
            if map.dimension() == 2
                && map.denominator().degree() == 0
                && map.numerators()[1].degree() == 0 =>
        {
            Ok(map.numerators()[1].coefficient(0))
        }
        Some(Figure::Family(family)) if family.free().is_empty() => {
            refusal(Code::TranscendentalConstant, "an algebraic number")
        }
        _ => refusal(Code::UndefinedName, "a number"),
    }
}
