//! The roots of a large family. Seen from a fixed point they are at equal angles, which says where
//! to look for them. Floating point only suggests here: exact signs confirm.

use std::f64::consts::PI;

use curvesym_algebra::{Number, Polynomial, Rational, RealRoot};

/// Roots are bracketed on a grid of this width, somewhat finer than the decimals of a certificate.
const GRID: f64 = 1.0 / (1 << 26) as f64;

/// The real line, seen from the point centre + i · height.
pub struct Angles {
    centre: f64,
    height: f64,
    /// The roots of a family are multiples of π / count apart.
    count: usize,
}

impl Angles {
    pub fn new(fixed_points: &Polynomial, count: usize) -> Self {
        let centre = -fixed_points.coefficient(1).to_f64() / 2.0;
        Self { centre, height: (fixed_points.coefficient(0).to_f64() - centre * centre).sqrt(), count }
    }

    /// All roots of a family's polynomial, unless they are not where they should be.
    pub fn roots(&self, polynomial: &Polynomial) -> Option<Vec<RealRoot>> {
        let grain = (self.height / (256 * self.count) as f64).log2().floor().exp2();
        let separator = |step: usize| exact(self.point(step as f64 + 0.382 - self.count as f64 / 2.0), grain);
        let roots =
            polynomial.real_roots_between(&(0..self.count).map(separator).collect::<Option<Vec<_>>>()?)?;

        // One root, known well, gives the others.
        let known = self.steps(&roots[roots.len() / 2].bounds(50).low());
        for root in &roots {
            let (low, high) = root.interval();
            let guess = self.point(known + ((self.steps(&low) + self.steps(&high)) / 2.0 - known).round());
            if let [Some(low), Some(high)] = [guess - GRID, guess + GRID].map(|end| exact(end, GRID)) {
                root.try_interval(low, high);
            }
        }
        Some(roots)
    }

    /// The point at this many steps of π / count from the centre.
    fn point(&self, steps: f64) -> f64 {
        self.centre + self.height * (steps * PI / self.count as f64).tan()
    }

    /// The inverse of [`Self::point`].
    fn steps(&self, point: &Rational) -> f64 {
        (Number::from(point.clone()).to_f64() - self.centre).atan2(self.height) * self.count as f64 / PI
    }
}

/// The nearest multiple of `grain`, a power of two. Short points are quick to evaluate at.
fn exact(value: f64, grain: f64) -> Option<Rational> {
    Rational::try_from((value / grain).round() * grain).ok()
}
