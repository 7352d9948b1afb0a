//! Products of powers of several variables.

/// A product of powers of the variables. The order is lexicographic, with variable 0 foremost.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial(Vec<usize>);

impl Monomial {
    /// The monomial with these exponents, of variable 0 first.
    pub fn new(exponents: impl IntoIterator<Item = usize>) -> Self {
        let mut exponents: Vec<_> = exponents.into_iter().collect();
        while exponents.pop_if(|exponent| *exponent == 0).is_some() {}
        Self(exponents)
    }

    /// The exponent of a variable.
    pub fn exponent(&self, variable: usize) -> usize {
        self.0.get(variable).copied().unwrap_or(0)
    }

    /// One more than the last variable that occurs.
    pub fn variables(&self) -> usize {
        self.0.len()
    }

    /// The sum of the exponents.
    pub fn degree(&self) -> usize {
        self.0.iter().sum()
    }

    /// The same with another exponent for one variable.
    pub fn with(&self, variable: usize, exponent: usize) -> Self {
        let count = self.0.len().max(variable + 1);
        Self::new((0..count).map(|v| if v == variable { exponent } else { self.exponent(v) }))
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        Self::new((0..self.0.len().max(other.0.len())).map(|v| self.exponent(v) + other.exponent(v)))
    }

    pub(super) fn over(&self, divisor: &Self) -> Option<Self> {
        let exponents =
            (0..self.0.len().max(divisor.0.len())).map(|v| self.exponent(v).checked_sub(divisor.exponent(v)));
        Some(Self::new(exponents.collect::<Option<Vec<_>>>()?))
    }
}
