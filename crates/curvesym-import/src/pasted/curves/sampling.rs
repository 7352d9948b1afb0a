//! What a script's samples say about the arc that it means.
//!
//! `arange(-5, 5.1, 0.1)` is meant to end at its last value, and `arange(-5, 5, 0.1)` at its stop. Whoever
//! writes either has a round number in mind, so the rounder of the two is taken.

use curvesym_algebra::{Integer, Rational};
use malachite_base::num::arithmetic::traits::{Abs, Ceiling, Floor, Gcd, Lcm};
use malachite_base::num::conversion::traits::IsInteger;

use crate::pasted::exact::{Evaluator, Exact, Typed};
use crate::pasted::form::Sampling;
use crate::pasted::program::{Formula, Item, Node, Op, Range};
use crate::pasted::snippet::Snippet;
use crate::pasted::system::PYTHON;

/// How many times greater one denominator must be than another to leave no doubt.
const CLEAR_RATIO: u32 = 5;
/// With fewer steps than this to a turn of the slowest angle, or of the fastest, a script draws a polygon.
const LEAST_STEPS: [u32; 2] = [20, 4];
/// The same for all steps of a curve without angles.
const LEAST_SEGMENTS: u32 = 5;

/// A curve whose parameter a script samples.
pub(super) struct Sampled<'s, 'a> {
    pub snippet: &'s Snippet<'a>,
    pub items: &'s [Item<'a>],
    pub formula: Formula<'a>,
    pub parameter: &'a str,
    /// Whether a command joins the samples.
    pub is_plotted: bool,
}

/// Whether the last value is the rounder and whether clearly so, unless the two are alike. An irrational
/// number has no denominator.
fn compare(denominators: [Option<Integer>; 2]) -> Option<(bool, bool)> {
    match denominators {
        [last, stop] if last == stop => None,
        [Some(last), Some(stop)] => {
            let is_last = last < stop;
            let (small, great) = if is_last { (last, stop) } else { (stop, last) };
            Some((is_last, small * Integer::from(CLEAR_RATIO) <= great))
        }
        [last, _] => Some((last.is_some(), true)),
    }
}

/// The greatest number that all `frequencies` are whole multiples of.
fn common_frequency(frequencies: &[Exact]) -> Option<Exact> {
    let first = frequencies.first()?;
    let unit = frequencies.iter().try_fold(Rational::from(1), |unit, frequency| {
        let ratio = frequency.over(first)?.as_rational()?.clone();
        Some(Rational::from_naturals(
            unit.numerator_ref().gcd(ratio.numerator_ref()),
            unit.denominator_ref().lcm(ratio.denominator_ref()),
        ))
    });
    Some(first.scaled(&unit?))
}

impl<'a> Sampled<'_, 'a> {
    /// The curve's coordinate with the greatest denominator at a value of its parameter, and its angles there.
    fn at(&self, value: &Exact) -> (Option<Exact>, Vec<Option<Exact>>) {
        let mut evaluator = Evaluator::new(self.items, self.snippet.systems);
        let point = evaluator.value(
            self.formula,
            &[(self.parameter, Some(Typed { value: value.clone(), is_integer: false }))],
        );
        (point.map(|point| point.value), evaluator.angles)
    }

    fn frequencies(&self) -> Vec<Exact> {
        let [before, after] = [0, 1].map(|value| self.at(&value.into()).1);
        let changes = before
            .iter()
            .zip(&after)
            .filter_map(|(before, after)| Some(after.as_ref()?.minus(before.as_ref()?)));
        changes.filter(|change| *change != Exact::default()).collect()
    }

    /// Gives `range` the end that is meant, and warns of a guess or of too few samples.
    pub fn settle(&self, range: &mut Range<'a>) -> Option<()> {
        let constant = |formula| Evaluator::constant(self.items, self.snippet.systems, formula);
        let (Sampling::Count(size) | Sampling::UpTo(size) | Sampling::Before(size)) = range.sampling else {
            return None;
        };
        let (start, stop, size) = (constant(range.ends[0]?)?, constant(range.ends[1]?)?, constant(size)?);
        let (width, frequencies) = (stop.minus(&start), self.frequencies());
        let step =
            if let Sampling::Count(_) = range.sampling { width.over(&size.minus(&1.into()))? } else { size };
        let steps = Exact::from(width.approximate()).over(&step.approximate().into())?.rational;
        let (rate, turn) = (common_frequency(&frequencies), Exact::times_pi(2).approximate());
        let angle = |length: &Exact, frequency: &Exact| {
            length.times(frequency).map(|angle| angle.approximate().abs())
        };
        let mut angles: Vec<_> = frequencies.iter().filter_map(|frequency| angle(&step, frequency)).collect();
        angles.sort();
        let is_coarse = match angles.first().zip(angles.last()) {
            Some((slowest, fastest)) => [slowest, fastest]
                .into_iter()
                .zip(LEAST_STEPS)
                .any(|(angle, least)| angle * Rational::from(least) > turn),
            None => self.is_plotted && steps < LEAST_SEGMENTS,
        };
        // Python's step in `range(0, 3, 100)` is Julia's count.
        if is_coarse && (steps >= 1 || self.snippet.systems.are(PYTHON)) {
            let message =
                "so few samples draw a polygon, but the answer is about the smooth curve through them";
            self.snippet.warn(
                range.span.clone(),
                message,
                "for the polygon, write `polygon(…)` or `polyline(…)` with its corners",
            );
        }
        if steps <= 1 || rate.as_ref().and_then(|rate| angle(&width, rate)).is_some_and(|angle| angle >= turn)
        {
            return None;
        }
        let count = width.over(&step).and_then(|count| count.as_rational().cloned());
        let (last, (is_last, is_clear)) = match (range.sampling, count) {
            (Sampling::Before(_), count) => {
                // An irrational count, as in `arange(0, pi + 0.01, 0.01)`, means one step before the stop.
                let last = count
                    .map_or(stop.clone(), |count| start.plus(&step.scaled(&count.ceiling().into())))
                    .minus(&step);
                (last.clone(), self.choose([&start, &last, &stop], rate.as_ref()))
            }
            // `-1:0.3:1` stops well short of its end.
            (Sampling::UpTo(_), Some(count)) if !count.is_integer() && count < LEAST_STEPS[0] => {
                (start.plus(&step.scaled(&count.floor().into())), (false, false))
            }
            _ => return None,
        };
        if !is_clear && !is_coarse {
            let ends = [format!("last value {}", last.text()), format!("stop {}", stop.text())];
            let message = format!(
                "this is read as ending at its {}, not at its {}",
                ends[usize::from(!is_last)],
                ends[usize::from(is_last)]
            );
            self.snippet.warn(
                range.span.clone(),
                message,
                "name the end that you mean, with `linspace`, `<=` or an interval after the curve",
            );
        }
        let text = self.snippet.arena.alloc_str(&last.text());
        is_last.then(|| {
            range.ends[1] = Some(Node::new(self.snippet.arena, Op::Literal(text), &[], range.span.clone()))
        })
    }

    /// Whether a loop that leaves out its stop is meant to end at its last value, and whether clearly so.
    fn choose(&self, [start, last, stop]: [&Exact; 3], rate: Option<&Exact>) -> (bool, bool) {
        let denominator = |value: &Rational| Integer::from(value.denominator_ref());
        let denominators = [last, stop].map(|end| match rate {
            Some(rate) => end.times(rate)?.as_multiple_of_pi().map(denominator),
            None => end.as_rational().or(end.as_multiple_of_pi()).map(denominator),
        });
        let mirrors_start = |end| start.plus(end) == Exact::default();
        match compare(denominators.clone()) {
            _ if mirrors_start(last) => (true, true),
            Some(choice) => choice,
            // Neither is exact as an angle, which the plain language will say.
            None if rate.is_some() && denominators[1].is_none() => (false, true),
            None if last.as_rational().is_none() => (false, mirrors_start(stop)),
            // With `t = i/99` the curve's point is round at i = 99. If it is round at the stop, the last
            // value may still be meant.
            None => {
                let points = [last, stop].map(|end| self.at(end).0?.as_rational().map(denominator));
                let choice = points.iter().all(Option::is_some).then(|| compare(points)).flatten();
                choice.map_or((true, false), |(is_last, is_clear)| (is_last, is_last && is_clear))
            }
        }
    }
}
