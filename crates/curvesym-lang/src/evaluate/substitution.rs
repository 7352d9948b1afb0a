//! Finds the one variable that a curve's coordinates are rational in.

use curvesym_algebra::tangent::{from_tangent, to_tangent, transformed};
use curvesym_algebra::{Number, Polynomial, Rational, RationalMap};
use curvesym_model::{Code, Diagnostic, Frequency, Substitution};
use malachite_base::num::arithmetic::traits::Gcd;

use super::chart::Domain;
use super::context::{Context, Outcome, Stop};
use super::fraction::Quotients;
use super::functions::{WHAT_IS_ALGEBRAIC, WHAT_IS_RATIONAL, multiple_of_pi};
use super::grid::Grid;
use super::monomial::{Atom, Monomial};
use super::product::gcd_cost;
use super::sign::is_negative;
use super::sum::MonomialSum;
use super::{print, text};
use crate::limits;

/// The rational parameter s, with the ω of its substitution.
pub(super) enum Variable {
    Plain,
    Tangent(MonomialSum),
    Exponential(MonomialSum),
}

impl Context {
    /// How s depends on the user's parameter.
    pub(super) fn substitution(&self, variable: &Variable) -> Outcome<Substitution> {
        let frequency = |rate: &MonomialSum| match (
            rate.as_number().and_then(|rate| rate.as_rational()),
            multiple_of_pi(rate),
        ) {
            (Some(rational), _) => Frequency::Rational(rational),
            (_, Some(multiple)) => Frequency::TimesPi(multiple),
            _ => Frequency::Other {
                exact: text::sum(rate, "t"),
                approx: text::approximate(rate).unwrap_or(f64::NAN),
            },
        };
        Ok(match (variable, &self.domain) {
            (Variable::Plain, Domain::Chart(chart)) => {
                Substitution::Root(print::coordinates(&chart.parameter, "s").concat())
            }
            (_, Domain::Chart(_)) => return Err(self.not_rational()),
            (Variable::Plain, _) => Substitution::None,
            (Variable::Tangent(rate), _) => Substitution::Tangent(frequency(rate)),
            (Variable::Exponential(rate), _) => Substitution::Exponential(frequency(rate)),
        })
    }

    /// The quotients must be [simplified](Self::simplify).
    pub(super) fn rationalize(&mut self, quotients: Quotients) -> Outcome<(RationalMap, Variable)> {
        let (varying, constant): (Vec<_>, Vec<_>) = quotients.atoms().into_iter().partition(Atom::varies);
        let sums: Vec<_> = quotients.numerators.into_iter().chain([quotients.denominator]).collect();
        let slopes = self.slopes(&varying, &sums)?;
        if let Some(atom) = constant.first().filter(|_| !varying.is_empty()) {
            return Err(self.transcendental_coefficient(atom));
        }
        match varying.first() {
            Some(Atom::Parameter) | None if constant.is_empty() => {
                let mut grid = Grid::covering(&Atom::Parameter, &sums);
                grid.step = 1.into();
                self.check_working_degree(grid.degree())?;
                let polynomials = sums.iter().map(|sum| grid.parts(sum)).map(|[real, _]| real).collect();
                Ok((self.lowest_terms(polynomials)?, Variable::Plain))
            }
            Some(lead) => self.exponential_form(lead, &slopes, &sums),
            None => Err(self.single_point()),
        }
    }

    pub(super) fn single_point(&self) -> Stop {
        let error = self.error(Code::NotACurve, "this is a single point");
        error.help("at least one coordinate must change with the parameter").into()
    }

    pub(super) fn transcendental_coefficient(&self, atom: &Atom) -> Stop {
        let span = self.origin(atom).unwrap_or(self.span.clone());
        let message = match atom {
            Atom::Constant(name) => return self.needs_value(name, "here"),
            Atom::Pi => "a coefficient of this curve involves pi, which is not algebraic",
            _ if atom.is_circular() => "an angle here is not a rational multiple of pi",
            _ => "this gives a coefficient that is not algebraic",
        };
        Diagnostic::error(Code::TranscendentalConstant, span, message).help(WHAT_IS_ALGEBRAIC).into()
    }

    /// For each atom, its exponent where that of the first is one. The atoms must always go together so.
    pub(super) fn slopes(&self, atoms: &[Atom], sums: &[MonomialSum]) -> Outcome<Vec<(Atom, Rational)>> {
        let Some((lead, others)) = atoms.split_first() else { return Ok(Vec::new()) };
        let refusal =
            |message: &str, help: &str| Err(self.error(Code::NotRational, message).help(help).into());
        if *lead == Atom::Parameter && !others.is_empty() {
            return refusal(
                "the parameter appears both inside and outside sines, cosines or exponentials",
                if others.iter().any(Atom::is_circular) {
                    "a helix, a spiral, a cycloid or a wave is not an algebraic curve"
                } else {
                    "the graph of an exponential or of a hyperbolic function is not an algebraic curve"
                },
            );
        }
        if others.iter().any(|atom| atom.is_circular() != lead.is_circular()) {
            return refusal("this mixes sines or cosines with real exponentials", WHAT_IS_RATIONAL);
        }
        let monomials = || sums.iter().flat_map(MonomialSum::terms).map(|(monomial, _)| monomial);
        let mut slopes = vec![(lead.clone(), Rational::from(1))];
        for atom in others {
            let slope =
                monomials().find(|m| m.exponent(lead) != 0u32).map(|m| m.exponent(atom) / m.exponent(lead));
            let slope = slope.unwrap_or_default();
            if monomials().any(|monomial| monomial.exponent(atom) != monomial.exponent(lead) * &slope) {
                return refusal(
                    "the frequencies here are not rational multiples of one another",
                    "such a curve is not algebraic; if it is made of sines and cosines, it never closes",
                );
            }
            slopes.push((atom.clone(), slope));
        }
        Ok(slopes)
    }

    /// The sums with `lead` for all atoms that vary, and the positive rate of the exponential that it then stands for.
    pub(super) fn in_one_exponential(
        &mut self,
        lead: &Atom,
        slopes: &[(Atom, Rational)],
        sums: &[MonomialSum],
    ) -> Outcome<(MonomialSum, Vec<MonomialSum>)> {
        let exponents = slopes.iter().filter_map(|(atom, slope)| Some((atom.exponent(&self.field)?, slope)));
        let rate = exponents.fold(MonomialSum::default(), |rate, (exponent, slope)| {
            let per_unit = exponent
                .terms()
                .map(|(m, c)| (m.with(&Atom::Parameter, 0.into()).real(), c * Number::from(slope.clone())));
            rate.plus(per_unit.collect())
        });
        // Either sign gives the same curve; the positive one makes s grow with t.
        self.spend(100_000 * rate.len() as u64)?;
        let undecided = || self.error(Code::Limit, "the sign of this frequency cannot be decided");
        let sign = if is_negative(&rate).ok_or_else(undecided)? { -1 } else { 1 };
        let only_lead = |m: &Monomial| {
            m.keeping(|atom| !atom.varies()).with(lead, m.exponent(lead) * Rational::from(sign))
        };
        let sums: Vec<MonomialSum> =
            sums.iter().map(|sum| sum.terms().map(|(m, c)| (only_lead(m), c.clone())).collect()).collect();
        Ok((rate.times(&Number::from(sign).into()), sums))
    }

    fn exponential_form(
        &mut self,
        lead: &Atom,
        slopes: &[(Atom, Rational)],
        sums: &[MonomialSum],
    ) -> Outcome<(RationalMap, Variable)> {
        let (rate, sums) = self.in_one_exponential(lead, slopes, sums)?;
        let grid = Grid::covering(lead, &sums);
        self.check_working_degree(grid.degree())?;
        let parts: Vec<_> = sums.iter().map(|sum| grid.parts(sum)).collect();
        let is_circular = lead.is_circular();
        let (mut map, mut stride) = (self.map_of(parts, grid.degree(), is_circular)?, 1);
        // A factor that has cancelled may have hidden a higher frequency.
        if (2..grid.degree()).contains(&map.degree()) {
            self.spend_on_tangents(map.polynomials(), map.degree())?;
            let parts = |p: &Polynomial| {
                if is_circular { from_tangent(p, map.degree()) } else { [p.clone(), Polynomial::zero()] }
            };
            let parts: Vec<_> = map.polynomials().map(parts).collect();
            stride = parts.iter().flatten().flat_map(support).fold(0, Gcd::gcd);
            if stride > 1 {
                let thin =
                    |p: Polynomial| transformed(&p, |terms| terms.iter().step_by(stride).cloned().collect());
                map = self.map_of(
                    parts.into_iter().map(|parts| parts.map(thin)).collect(),
                    map.degree() / stride,
                    is_circular,
                )?;
            }
        }
        let frequency = rate.times(&Number::from(grid.step * Rational::from(stride)).into());
        Ok((map, if is_circular { Variable::Tangent(frequency) } else { Variable::Exponential(frequency) }))
    }

    fn map_of(
        &mut self,
        parts: Vec<[Polynomial; 2]>,
        degree: usize,
        is_circular: bool,
    ) -> Outcome<RationalMap> {
        if !is_circular {
            return self.lowest_terms(parts.into_iter().map(|[real, _]| real).collect());
        }
        // Over a constant denominator nothing can cancel.
        if degree > limits::DEGREE
            && parts.last().is_some_and(|last| last.iter().flat_map(support).count() == 1)
        {
            return Err(self.degree_too_high());
        }
        self.spend_on_tangents(parts.iter().flatten(), degree)?;
        self.lowest_terms(parts.iter().map(|parts| to_tangent(parts, degree)).collect())
    }

    fn spend_on_tangents<'p>(
        &mut self,
        polynomials: impl Iterator<Item = &'p Polynomial>,
        degree: usize,
    ) -> Outcome<()> {
        let (degree, words) = (degree as u64, degree as u64 / 64 + 1);
        let each = |p: &Polynomial| {
            (support(p).count() * p.parts().len()) as u64 * (60 + words * (4 + bits(p) / 128))
        };
        self.spend(polynomials.map(each).sum::<u64>().saturating_mul(degree))
    }

    /// The last polynomial is the denominator.
    fn lowest_terms(&mut self, mut polynomials: Vec<Polynomial>) -> Outcome<RationalMap> {
        let size = polynomials.iter().map(bits).max().unwrap_or(0);
        self.check_bits(size)?;
        let denominator = polynomials.pop().unwrap_or_default();
        let degree = polynomials.iter().map(Polynomial::degree).fold(denominator.degree(), usize::max);
        let field_degree =
            polynomials.iter().chain([&denominator]).map(|p| p.parts().len()).max().unwrap_or(1);
        if degree > limits::DEGREE + denominator.degree() {
            return Err(self.degree_too_high());
        }
        let euclid = 4 * (degree * denominator.degree() * field_degree * field_degree) as u64;
        self.spend(euclid + 4 * field_degree as u64 * gcd_cost(size))?;
        self.invert(&denominator.leading())?;
        RationalMap::new(polynomials, denominator).ok_or_else(|| self.division_by_zero())
    }
}

/// The powers that a polynomial has.
fn support(polynomial: &Polynomial) -> impl Iterator<Item = usize> {
    let has = |power: &usize| {
        polynomial
            .parts()
            .iter()
            .any(|part| part.numerator_ref().coefficients_asc().get(*power).is_some_and(|c| *c != 0u32))
    };
    (0..=polynomial.degree()).filter(has)
}

pub(super) fn bits(polynomial: &Polynomial) -> u64 {
    polynomial.parts().iter().map(super::sum::longest_integer).max().unwrap_or(0)
}
