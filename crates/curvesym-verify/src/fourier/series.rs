//! Sums of sines and cosines as text, like `2 - 1/4*theta*cos(61/35*t + 1/7*pi)`.

use std::fmt;

use malachite_base::num::arithmetic::traits::CoprimeWith;
use malachite_nz::integer::Integer;
use serde::{Deserialize, Serialize};

use crate::text::integer;

/// A sum of terms, in the order of [`Term`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Series(pub(super) Vec<Term>);

/// amplitude · theta^power · cos(frequency · t + phase · π), or that with a sine. Each fraction is its
/// numerator and its positive denominator, in lowest terms.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Term {
    pub frequency: [u32; 2],
    /// Below 1/2.
    pub phase: [u32; 2],
    pub is_sine: bool,
    pub power: usize,
    pub amplitude: [Integer; 2],
}

impl Series {
    /// The sum of terms of which no two differ only in their amplitudes.
    pub fn new(mut terms: Vec<Term>) -> Self {
        let compare = |[a, b]: [u32; 2], [c, d]: [u32; 2]| (a as u64 * d as u64).cmp(&(c as u64 * b as u64));
        terms.sort_by(|a, b| {
            let rest = (a.is_sine, a.power).cmp(&(b.is_sine, b.power));
            compare(a.frequency, b.frequency).then(compare(a.phase, b.phase)).then(rest)
        });
        terms.dedup_by_key(|term| (term.frequency, term.phase, term.is_sine, term.power));
        Self(terms)
    }
}

impl TryFrom<String> for Series {
    type Error = &'static str;
    /// Reads loosely, and then requires the one spelling.
    fn try_from(text: String) -> Result<Self, Self::Error> {
        // Only the sign in an argument stands between `t` and a space.
        let parts = text.replace("t + ", "t,").replace(" - ", " + -");
        let terms = parts.split(" + ").filter(|_| text != "0").map(Term::read).collect::<Option<_>>();
        let series = terms.map(Self::new).filter(|series| series.to_string() == text);
        series.ok_or("this is not a sum of sines and cosines in its one spelling")
    }
}

impl Term {
    fn read(text: &str) -> Option<Self> {
        let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
        let (factors, argument) = text.split_once('(').unwrap_or((text, ""));
        let (frequency, phase, amplitude) = ([0, 1], [0, 1], [sign, 1].map(Integer::from));
        let mut term = Self { frequency, phase, is_sine: factors.ends_with("sin"), power: 0, amplitude };
        for factor in factors.split('*').filter(|factor| !["cos", "sin"].contains(factor)) {
            match factor.strip_prefix("theta") {
                Some(power) => term.power = power.strip_prefix('^').unwrap_or("1").parse().ok()?,
                None => term.amplitude = fraction(factor).map(|[a, b]| [a * Integer::from(sign), b])?,
            }
        }
        for part in argument.trim_end_matches(')').split_terminator(',') {
            let (factor, name) = part.split_once('*').unwrap_or(("1", part));
            let [above, below] = fraction(factor)?.map(|n| u32::try_from(&n).ok());
            *(if name == "t" { &mut term.frequency } else { &mut term.phase }) = [above?, below?];
        }
        Some(term).filter(|term| 2 * u64::from(term.phase[0]) < u64::from(term.phase[1]))
    }
}

/// A positive fraction in lowest terms.
fn fraction(text: &str) -> Option<[Integer; 2]> {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let pair = [integer(above)?, integer(below)?];
    let is_lowest = pair[0].unsigned_abs_ref().coprime_with(pair[1].unsigned_abs_ref());
    (is_lowest && pair.iter().all(|n| *n > 0)).then_some(pair)
}

impl fmt::Display for Series {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ratio = |above: &dyn ToString, below: &dyn ToString| match below.to_string().as_str() {
            "1" => above.to_string(),
            below => format!("{}/{below}", above.to_string()),
        };
        let product = |factors: &[String]| {
            let kept: Vec<_> = factors.iter().map(String::as_str).filter(|factor| *factor != "1").collect();
            if kept.is_empty() { "1".into() } else { kept.join("*") }
        };
        for (index, Term { frequency, phase, is_sine, power, amplitude }) in self.0.iter().enumerate() {
            let parts = [(frequency, "t"), (phase, "pi")].into_iter().filter(|([above, _], _)| *above != 0);
            let parts: Vec<_> = parts.map(|([a, b], name)| product(&[ratio(a, b), name.into()])).collect();
            let wave = format!("{}({})", if *is_sine { "sin" } else { "cos" }, parts.join(" + "));
            let theta = ["1", "theta"].get(*power).map_or(format!("theta^{power}"), ToString::to_string);
            let size = ratio(amplitude[0].unsigned_abs_ref(), &amplitude[1]);
            let sign = [["", "-"], [" + ", " - "]][index.min(1)][usize::from(amplitude[0] < 0)];
            write!(f, "{sign}{}", product(&[size, theta, if parts.is_empty() { "1".into() } else { wave }]))?;
        }
        if self.0.is_empty() { f.write_str("0") } else { Ok(()) }
    }
}

impl From<Series> for String {
    fn from(series: Series) -> Self {
        series.to_string()
    }
}
