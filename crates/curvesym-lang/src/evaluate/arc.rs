//! An interval of the user's parameter, as an arc of the rational one.

use curvesym_algebra::{Number, ProjectiveArc, Rational};
use curvesym_model::{Code, Diagnostic};

use super::chart::Domain;
use super::context::{Context, Outcome, Stop};
use super::fraction::Fraction;
use super::functions::{multiple_of_pi, pi_times};
use super::sign::is_at_least_zero;
use super::substitution::Variable;
use super::sum::MonomialSum;

/// Whether an angle is certainly a full turn or more, in either direction.
fn is_full_turn(angle: &MonomialSum) -> bool {
    [angle.clone().negated(), angle.clone()]
        .into_iter()
        .any(|angle| is_at_least_zero(&angle.plus(pi_times((-2).into()))))
}

impl Context {
    /// The arc between two ends, of which `None` is infinite; `None` if it is the whole projective line.
    pub(super) fn arc(
        &mut self,
        variable: &Variable,
        ends: [Option<Fraction>; 2],
    ) -> Outcome<Option<ProjectiveArc>> {
        if let Domain::Chart(chart) = &self.domain {
            return match chart.pieces.clone().as_slice() {
                [[None, None]] => Ok(None),
                [[start, end]] => Ok(Some(ProjectiveArc { start: start.clone(), end: end.clone() })),
                _ => Err(self
                    .error(Code::InexactArc, "the formula is real on two separate arcs")
                    .help("choose one with an interval")
                    .into()),
            };
        }
        let rate = match variable {
            Variable::Plain => MonomialSum::one(),
            Variable::Tangent(frequency) | Variable::Exponential(frequency) => frequency.clone(),
        };
        let mut scaled = [None, None];
        for (scaled, end) in scaled.iter_mut().zip(ends) {
            *scaled = end
                .map(|end| self.times(end, rate.clone().into()).and_then(|end| self.sum(end)))
                .transpose()?;
        }
        if scaled.iter().flatten().any(|end| !end.is_real()) {
            return Err(self.misfit("the ends of an interval must be real"));
        }
        if scaled[0].is_some() && scaled[0] == scaled[1] {
            return Err(self.empty_interval());
        }
        let [start, end] = match (variable, scaled) {
            (Variable::Tangent(_), [Some(from), Some(to)]) => return self.arc_of_angles(from, to),
            (Variable::Tangent(_), _) | (Variable::Plain, [None, None]) => return Ok(None),
            (Variable::Plain, ends) => ends,
            (Variable::Exponential(_), [from, to]) => {
                let from = from.map_or(Ok(MonomialSum::default()), |from| self.exp(&from))?;
                [Some(from), to.map(|to| self.exp(&to)).transpose()?]
            }
        };
        let help = match variable {
            Variable::Exponential(_) => "the exponential of each end must be algebraic, as for 0 or ln 2",
            _ => {
                "this curve is rational in its parameter, so the ends must be algebraic, like 1/2 or sqrt(2)"
            }
        };
        let exact = |end: Option<MonomialSum>| {
            end.map(|end| end.as_number().ok_or_else(|| self.inexact(help))).transpose()
        };
        Ok(Some(match (exact(start)?, exact(end)?) {
            // Logarithms can hide that the ends are equal.
            (start, end) if start == end => return Err(self.empty_interval()),
            (Some(start), Some(end)) if (&start - &end).sign().is_gt() => {
                ProjectiveArc { start: Some(end), end: Some(start) }
            }
            (start, end) => ProjectiveArc { start, end },
        }))
    }

    fn empty_interval(&self) -> Stop {
        self.misfit("this interval is a single point")
    }

    fn inexact(&self, help: &str) -> Diagnostic {
        self.error(Code::InexactArc, "the ends of this interval are not exact").help(help)
    }

    fn arc_of_angles(&mut self, from: MonomialSum, to: MonomialSum) -> Outcome<Option<ProjectiveArc>> {
        let width = to.clone().plus(from.clone().negated());
        if is_full_turn(&width) {
            self.warn_of_degrees(&width);
            return Ok(None);
        }
        let (Some(from), Some(to)) = (multiple_of_pi(&from), multiple_of_pi(&to)) else {
            return Err(self
                .inexact("write each angle as a rational multiple of pi, as in `[0, 2pi/3]`")
                .into());
        };
        let (from, to) = if from < to { (from, to) } else { (to, from) };
        Ok(Some(ProjectiveArc { start: self.half_tangent(from)?, end: self.half_tangent(to)? }))
    }

    /// From 0 to 90 is many turns in radians, and a part of one in degrees.
    fn warn_of_degrees(&mut self, width: &MonomialSum) {
        let whole = width.as_number().and_then(|width| i64::try_from(&width.as_rational()?).ok());
        if whole.is_some_and(|width| width % 15 == 0 && (45..360).contains(&width.unsigned_abs())) {
            let message = "angles are read in radians, so this interval covers the whole curve";
            let warning = Diagnostic::warning(Code::Ambiguous, self.span.clone(), message);
            self.warnings.push(warning.help("for degrees, write `cos(radians(t))`"));
        }
    }

    /// tan(φ/2) = sin φ/(1 + cos φ), for φ a multiple of π.
    fn half_tangent(&mut self, multiple: Rational) -> Outcome<Option<Number>> {
        let (sine, cosine) = (self.sin_pi(multiple.clone())?, self.cos_pi(multiple)?);
        Ok((cosine + Number::from(1)).inverse().map(|inverse| sine * inverse))
    }
}
