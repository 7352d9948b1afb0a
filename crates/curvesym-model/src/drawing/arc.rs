//! Arcs of ellipses.

use curvesym_algebra::{Number, Rational};

use super::Point;

/// An arc by its ends, since its centre may need a square root. It runs from the x axis towards the y axis.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EllipticArc {
    /// Where it starts.
    pub from: Point,
    /// Where it ends: another point, at most a diameter away.
    pub to: Point,
    /// `[a, b, c]`, where the ellipse is a x² + 2 b x y + c y² = 1 about its centre.
    pub form: [Number; 3],
    /// Whether it is more than half of the ellipse.
    pub large: bool,
}

impl EllipticArc {
    /// The inner product in which the ellipse is a unit circle.
    pub fn product(&self, u: &Point, v: &Point) -> Number {
        let [a, b, c] = &self.form;
        (a * &u[0] + b * &u[1]) * &v[0] + (b * &u[0] + c * &u[1]) * &v[1]
    }

    /// The squared length of half the chord in that product: 1 for half of the ellipse.
    pub fn span(&self) -> Number {
        let chord = [&self.to[0] - &self.from[0], &self.to[1] - &self.from[1]];
        self.product(&chord, &chord) * Number::from(Rational::from_unsigneds(1u32, 4))
    }

    /// The middle of the chord.
    pub fn middle(&self) -> Point {
        [0, 1].map(|i| (&self.from[i] + &self.to[i]) * half())
    }

    /// A vector along the diameter through the middle of the chord, towards the arc: half the chord times the
    /// form, turned by a right angle.
    pub fn normal(&self) -> Point {
        let ([a, b, c], [x, y]) = (&self.form, [0, 1].map(|i| (&self.to[i] - &self.from[i]) * half()));
        [b * &x + c * &y, -&(a * x + b * y)]
    }

    /// The determinant of the form.
    pub fn determinant(&self) -> Number {
        let [a, b, c] = &self.form;
        a * c - b * b
    }

    /// As a rational quadratic whose first weight is 1: its last weight, and the square of its middle one.
    pub fn weights(&self) -> (Number, Number) {
        let span = self.span();
        let last = &span * self.determinant().inverse().unwrap_or(0.into());
        let squared = (Number::from(1) - span) * &last;
        (last, squared)
    }
}

fn half() -> Number {
    Rational::from_unsigneds(1u32, 2).into()
}
