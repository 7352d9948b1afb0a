//! Changes of parameter that make a root rational, with the part where it is real.

use curvesym_algebra::{Number, Polynomial, RationalMap};

use super::context::{Context, Outcome, Stop};
use super::figure::Ends;
use super::fraction::Fraction;
use super::functions::ratio;
use super::monomial::{Atom, Monomial};
use super::sum::MonomialSum;

/// A closed interval, of which an end that is `None` is infinite.
pub(super) type Piece = [Option<Number>; 2];

/// Where the parameter runs, as far as roots have had to know.
pub(super) enum Domain {
    /// The figure is no parametrization, so its variables cannot be changed.
    Fixed,
    Unseen,
    /// The interval must be worked out before the formula.
    Wanted,
    Interval(Ends),
    Chart(Chart),
}

/// The user's parameter as a function of a new one, s.
pub(super) struct Chart {
    pub parameter: RationalMap,
    /// The values of s.
    pub pieces: Vec<Piece>,
}

pub(super) fn is_less(a: &Number, b: &Number) -> bool {
    (a - b).sign().is_lt()
}

fn sum_of(polynomial: &Polynomial) -> MonomialSum {
    let terms = polynomial.coefficients().into_iter().enumerate();
    terms.map(|(power, c)| (Monomial::default().with(&Atom::Parameter, power.into()), c)).collect()
}

impl Context {
    /// The value of the parameter or of a coordinate.
    pub(super) fn variable(&self, atom: &Atom) -> Fraction {
        let Domain::Chart(Chart { parameter, .. }) = &self.domain else {
            return Monomial::of(atom.clone()).into();
        };
        let (above, below) = (sum_of(&parameter.numerators()[0]), sum_of(parameter.denominator()));
        match below.as_term() {
            // The denominator is monic.
            Some((power, _)) => above.times(&power.pow(&(-1).into()).into()).into(),
            None => Fraction { sum: above, factors: vec![(below.into(), -1)] },
        }
    }

    /// Starts over, with `chart` after the present one.
    pub(super) fn adopt(&mut self, mut chart: Chart) -> Outcome<Fraction> {
        if let Domain::Chart(Chart { parameter: outer, .. }) = &self.domain {
            self.check_working_degree(outer.degree() * chart.parameter.degree())?;
            let composed = outer.substitute(&chart.parameter.numerators()[0], chart.parameter.denominator());
            chart.parameter = composed.ok_or_else(|| self.division_by_zero())?;
        }
        self.domain = Domain::Chart(chart);
        Err(Stop::Reparametrize)
    }

    /// For the root of a power of u − r: u = r + side · sᵐ. An even power is real on both sides of r.
    pub(super) fn power_chart(
        &mut self,
        line: &Polynomial,
        mut side: i64,
        is_even: bool,
        m: u64,
        piece: &Piece,
    ) -> Outcome<Chart> {
        let origin = -&line.coefficient(0);
        if is_even && m.is_multiple_of(2) {
            side = if line.is_positive_between(piece).ok_or_else(|| self.changes_sign())? { 1 } else { -1 };
        }
        let axis = Axis { origin, unit: side.into() };
        let ends =
            axis.clip(piece, m.is_multiple_of(2).then_some(0), None).ok_or_else(|| self.nowhere_real())?;
        let [low, high] = ends.map(|end| end.map(|v| self.number_root(v, m)).transpose());
        Ok(axis.chart(Polynomial::variable().pow(m), Polynomial::one(), vec![[low?, high?]]))
    }

    /// For the square root of ±((u − m)² − d), with u = m + v√|d|: a circle or a hyperbola over v.
    pub(super) fn conic_chart(
        &mut self,
        quadratic: &Polynomial,
        is_plus: bool,
        piece: &Piece,
    ) -> Outcome<Chart> {
        let origin = quadratic.coefficient(1) * ratio(-1, 2);
        let d = &origin * &origin - quadratic.coefficient(0);
        let has_zeros = d.sign().is_gt();
        let unit = self.number_root(if has_zeros || !is_plus { d } else { -&d }, 2)?;
        let (right, left) =
            (Axis { origin: origin.clone(), unit: unit.clone() }, Axis { origin, unit: -&unit });
        let (one, polynomial) =
            (Number::from(1), |coefficients: [i64; 3]| Polynomial::from_integers(coefficients));
        if !is_plus {
            // v = 2s/(1 + s²), so s = v/(1 + √(1 − v²)).
            let mut ends = right.clip(piece, Some(-1), Some(1)).ok_or_else(|| self.nowhere_real())?;
            for v in ends.iter_mut().flatten() {
                let below = self.number_root(&one - &*v * &*v, 2)? + &one;
                *v = &*v * self.invert(&below)?;
            }
            return Ok(right.chart(polynomial([0, 2, 0]), polynomial([1, 0, 1]), vec![ends]));
        }
        // v = (s² ± 1)/(2s), so s = v + √(v² ∓ 1).
        let (shift, least) = if has_zeros { (1, Some(1)) } else { (-1, None) };
        let (above, below) = (polynomial([shift, 0, 1]), polynomial([0, 2, 0]));
        let (axis, mut ends) = match (right.clip(piece, least, None), left.clip(piece, least, None)) {
            (Some(_), Some(_)) if has_zeros => {
                let branches = vec![[Some(one), None], [Some((-1).into()), Some(0.into())]];
                return Ok(right.chart(above, below, branches));
            }
            (Some(ends), _) => (right, ends),
            (None, ends) => (left, ends.ok_or_else(|| self.nowhere_real())?),
        };
        for v in ends.iter_mut().flatten() {
            *v = self.number_root(&*v * &*v - Number::from(shift), 2)? + &*v;
        }
        ends[0].get_or_insert(0.into());
        Ok(axis.chart(above, below, vec![ends]))
    }
}

/// A variable v with u = origin + unit · v.
struct Axis {
    origin: Number,
    unit: Number,
}

impl Axis {
    /// The values of v between two bounds for which u lies in `piece`, if they are more than a point.
    fn clip(&self, piece: &Piece, least: Option<i64>, most: Option<i64>) -> Option<Piece> {
        let scale = self.unit.inverse()?;
        let [from, to] = piece.clone().map(|end| Some((end? - &self.origin) * &scale));
        let (low, high) = if scale.sign().is_lt() { (to, from) } else { (from, to) };
        let low = low.into_iter().chain(least.map(Number::from)).max_by(|a, b| (a - b).sign());
        let high = high.into_iter().chain(most.map(Number::from)).min_by(|a, b| (a - b).sign());
        low.as_ref().zip(high.as_ref()).is_none_or(|(low, high)| is_less(low, high)).then_some([low, high])
    }

    /// The chart in which v is this quotient.
    fn chart(&self, above: Polynomial, below: Polynomial, pieces: Vec<Piece>) -> Chart {
        let above = above.scale(&self.unit) + below.scale(&self.origin);
        Chart {
            parameter: RationalMap::new(vec![above], below).expect("the denominator is not zero"),
            pieces,
        }
    }
}
