//! A curve whose coefficients are polynomials in some constants.

use curvesym_algebra::{Embedding, Field, Multivariate, Number, ProjectiveArc, RationalMap};

use crate::{Constant, Figure, Implicit, Parametric, Substitution};

/// A parametrization or an equation with constants that are free, or not algebraic.
///
/// In its polynomials the variables 0 and 1 are the parameter, or x and y. The constants follow.
#[derive(Clone, Debug, PartialEq)]
pub struct Family {
    constants: Vec<Constant>,
    formula: Formula,
    /// The denominators of an equation. At some values they may all vanish, or share a factor with it.
    poles: Vec<Multivariate>,
}

/// The polynomials of a family, over its canonical field.
#[derive(Clone, Debug, PartialEq)]
pub enum Formula {
    /// A parametrization in lowest terms.
    Curve {
        /// Two or three numerators, and then their denominator.
        polynomials: Vec<Multivariate>,
        /// The values of the parameter, unless it takes all.
        arc: Option<ProjectiveArc>,
        /// How the parameter depends on the user's.
        substitution: Substitution,
    },
    /// An equation without repeated factors, or factors in the constants alone.
    Equation(Multivariate),
}

impl Family {
    /// The variable of the first constant.
    pub const FIRST: usize = 2;
    /// The most constants that a family may have.
    pub const MAX_CONSTANTS: usize = 16;
    /// The steps of `cancel::within` that each piece of work on a family may take: a few seconds' worth.
    pub const STEPS: u64 = 6_000_000;

    /// The curve with these numerators and this last polynomial, which is not zero, for their denominator.
    /// `None` if it is one point.
    pub fn curve(
        constants: Vec<Constant>,
        polynomials: &[Multivariate],
        mut arc: Option<ProjectiveArc>,
        substitution: Substitution,
    ) -> Option<Self> {
        let mut all = Multivariate::cancelled(polynomials);
        all.iter().find(|p| p.degree_in(0) > 0)?;
        let ends = arc.iter().flat_map(|arc| [&arc.start, &arc.end]).flatten();
        all.extend(ends.cloned().map(Multivariate::from));
        // The spare variable packs all numbers into one polynomial, so that they get one field.
        let packed =
            all.iter().rev().fold(Multivariate::zero(), |higher, p| higher * Multivariate::variable(1) + p);
        let mut unpacked = packed.over_canonical_field().coefficients_in(1);
        unpacked.resize(all.len(), Multivariate::zero());
        let numbers = unpacked.split_off(polynomials.len());
        for (end, number) in
            arc.iter_mut().flat_map(|arc| [&mut arc.start, &mut arc.end]).flatten().zip(numbers)
        {
            *end = number.as_constant()?;
        }
        let formula = Formula::Curve { polynomials: unpacked, arc, substitution };
        Some(Self { constants, formula, poles: Vec::new() })
    }

    /// The curve on which the first polynomial vanishes, but for the factors that it shares with all the others.
    /// `None` if neither x nor y is left.
    pub fn equation(constants: Vec<Constant>, polynomials: &[Multivariate]) -> Option<Self> {
        let mut poles = Multivariate::cancelled(polynomials);
        let zero = poles.remove(0);
        let parts = [zero.derivative(0), zero.derivative(1), zero];
        parts[..2].iter().find(|derivative| !derivative.is_zero())?;
        let formula =
            Formula::Equation(Multivariate::cancelled(&parts)[2].over_canonical_field().primitive());
        // Where a factor in the constants alone vanishes, the equation says nothing.
        let rows = parts[2].coefficients_in(0);
        let content =
            Multivariate::gcd_of(&rows.iter().flat_map(|row| row.coefficients_in(1)).collect::<Vec<_>>());
        let mut poles: Vec<_> =
            poles.iter().map(|pole| (pole * &content).monic().over_canonical_field()).collect();
        // An irrational pole need not lie in the equation's own field.
        if poles.iter().any(|pole| pole.field().degree() > 1) {
            poles.clear();
        }
        Some(Self { constants, formula, poles })
    }

    /// What its variables stand for, from [`Self::FIRST`] on.
    pub fn constants(&self) -> &[Constant] {
        &self.constants
    }

    /// Its parametrization or its equation.
    pub fn formula(&self) -> &Formula {
        &self.formula
    }

    /// The polynomials of that.
    pub fn polynomials(&self) -> &[Multivariate] {
        match &self.formula {
            Formula::Curve { polynomials, .. } => polynomials,
            Formula::Equation(equation) => std::slice::from_ref(equation),
        }
    }

    /// The denominators that were cleared from an equation.
    pub fn poles(&self) -> &[Multivariate] {
        &self.poles
    }

    /// The field of the coefficients and of the arc's ends.
    pub fn field(&self) -> Field {
        let arc = if let Formula::Curve { arc, .. } = &self.formula { arc.as_ref() } else { None };
        let ends = arc.iter().flat_map(|arc| [&arc.start, &arc.end]).flatten().map(|end| end.field().clone());
        ends.chain(self.polynomials().iter().map(Multivariate::field))
            .max_by_key(Field::degree)
            .unwrap_or_default()
    }

    /// The names of the free constants, in order.
    pub fn free(&self) -> Vec<&str> {
        let mut names: Vec<_> = self.constants.iter().flat_map(Constant::free).map(String::as_str).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    /// The numbers that had to be treated as free, as they are not known to be algebraically independent.
    pub fn unrelated(&self) -> Vec<&Constant> {
        let numbers: Vec<_> = self.constants.iter().filter(|constant| constant.free().is_empty()).collect();
        match numbers[..] {
            [Constant::Other { is_transcendental: false, .. }] => numbers,
            [_] => Vec::new(),
            _ => numbers,
        }
    }

    /// The figure at one value for each constant; `None` if there is no curve. The values lie in the field
    /// that `embedding` takes the family's to, and the figure is written over that field.
    pub fn at(&self, values: &[Number], embedding: &Embedding) -> Option<Figure> {
        let at = |p: &Multivariate| Self::put(&p.map(|c| embedding.number(c)), values);
        match &self.formula {
            Formula::Curve { polynomials, arc, substitution } => {
                let mut numerators =
                    polynomials.iter().map(|p| at(p).as_univariate(0)).collect::<Option<Vec<_>>>()?;
                let denominator = numerators.pop()?;
                let map = RationalMap::new(numerators, denominator).filter(|map| map.degree() > 0)?;
                let end = |end: &Option<Number>| end.as_ref().map(|end| embedding.number(end));
                let arc =
                    arc.as_ref().map(|arc| ProjectiveArc { start: end(&arc.start), end: end(&arc.end) });
                Some(Figure::Parametric(Parametric { map, arc, substitution: substitution.clone() }))
            }
            Formula::Equation(equation) => {
                let all: Vec<_> = self.poles.iter().chain([equation]).map(at).collect();
                let (own, poles) = all.split_last()?;
                let reduced =
                    if poles.is_empty() { own.clone() } else { own.exact_div(&Multivariate::gcd_of(&all))? };
                Implicit::in_its_field(&reduced).map(Figure::Implicit)
            }
        }
    }

    /// The family in other constants, with `change` applied to the list of its polynomials and to that of its poles.
    pub fn changed(
        &self,
        constants: Vec<Constant>,
        change: impl Fn(&[Multivariate]) -> Vec<Multivariate>,
    ) -> Self {
        let (mut own, poles) = (change(self.polynomials()), change(&self.poles));
        let formula = match self.formula.clone() {
            Formula::Curve { arc, substitution, .. } => {
                Formula::Curve { polynomials: own, arc, substitution }
            }
            Formula::Equation(_) => Formula::Equation(own.remove(0)),
        };
        Self { constants, formula, poles }
    }

    /// A polynomial with these values for the constants.
    pub fn put(polynomial: &Multivariate, values: &[Number]) -> Multivariate {
        (Self::FIRST..).zip(values).fold(polynomial.clone(), |p, (variable, value)| p.at(variable, value))
    }
}
