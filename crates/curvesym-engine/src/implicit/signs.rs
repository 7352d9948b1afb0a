//! Where a squarefree polynomial changes its sign. It has a real branch exactly if it does somewhere.

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::{Multivariate, Number, Polynomial, Rational, RealRoot};
use malachite_base::num::arithmetic::traits::{Floor, PowerOf2};
use malachite_base::num::logic::traits::SignificantBits;

use super::forms::{Forms, Pair};
use super::triangles::{Least, least};

/// So many lines through the centre meet most curves.
const FIRST_LINES: usize = 4;
/// The greatest degree, times the square root of the field's, at which the discriminant is worked out.
const DISCRIMINANT_DEGREE: usize = 16;

/// A polynomial in x and y.
pub struct Rows<'a> {
    pub polynomial: &'a Multivariate,
    pub degree: usize,
    /// The polynomials in x that multiply each power of y.
    pub rows: Vec<Polynomial>,
}

pub enum Signs {
    /// Two points where the signs are opposite.
    Both(Box<[Pair; 2]>),
    /// It is proved never to change its sign.
    One,
    /// No change was found, and the degree is too high for a proof that there is none.
    Unknown,
}

/// The line y = a x + b.
type Line = [Rational; 2];

impl<'a> Rows<'a> {
    pub fn new(polynomial: &'a Multivariate) -> Self {
        let rows = polynomial.coefficients_in(1).iter().filter_map(|row| row.as_univariate(0)).collect();
        Self { polynomial, degree: polynomial.degree(), rows }
    }

    pub fn signs(&self) -> Signs {
        let mut found = [None, None];
        if let Some(points) = self.search(self.near_centre().take(FIRST_LINES), &mut found) {
            return Signs::Both(points);
        }
        // Parallel level lines would have shown on a slanted one.
        if self.polynomial.degree_in(0) == 0 {
            return Signs::One;
        }
        if let Some(seen) = found.iter().position(Option::is_some).filter(|_| self.degree.is_multiple_of(2)) {
            let positive = self.polynomial.scale(&[-1, 1][seen].into());
            match least(&positive, &self.centre().map(Number::from)) {
                Least::NegativeAt(point) => found[1 - seen] = Some(*point),
                Least::NeverNegative => return Signs::One,
                Least::Unknown => {}
            }
        }
        if let Some(points) =
            both(&found).or_else(|| self.search(self.near_centre().skip(FIRST_LINES), &mut found))
        {
            return Signs::Both(points);
        }
        if self.degree.pow(2) * self.polynomial.field().degree() > DISCRIMINANT_DEGREE.pow(2) {
            return Signs::Unknown;
        }
        // Between two roots of the discriminant the branches neither end nor meet, so one line stands for all.
        let discriminant = self.polynomial.resultant(&self.polynomial.derivative(0), 0).as_univariate(1);
        let heights = separators(&discriminant.expect("only y is left"));
        self.search(heights.into_iter().map(|y| [0.into(), y]), &mut found).map_or(Signs::One, Signs::Both)
    }

    /// Follows lines until `found` has a negative point and a positive one.
    fn search(
        &self,
        lines: impl Iterator<Item = Line>,
        found: &mut [Option<Pair>; 2],
    ) -> Option<Box<[Pair; 2]>> {
        lines.flat_map(|line| self.alternating(&line)).find_map(|(point, is_positive)| {
            found[usize::from(is_positive)].get_or_insert(point);
            both(found)
        })
    }

    /// Points on a line with as many changes of sign as the degree.
    pub fn most_changes(&self) -> Option<Vec<Pair>> {
        let points =
            self.near_centre().map(|line| self.alternating(&line)).find(|points| points.len() > self.degree);
        Some(points?.into_iter().map(|(point, _)| point).collect())
    }

    /// The abscissa of a real point of the curve, on a line that meets it in simple points only.
    pub fn smooth_point(&self) -> Option<RealRoot> {
        let sections = self.near_centre().map(|line| self.on_line(&line).squarefree());
        sections.filter(|h| h.degree() == self.degree).find_map(|h| h.real_roots().pop())
    }

    fn centre(&self) -> [Rational; 2] {
        Forms::new(self.polynomial).centre().point.map(|c| short(&c))
    }

    fn near_centre(&self) -> impl Iterator<Item = Line> + use<> {
        let [x, y] = self.centre();
        let sizes = [0, -2, 2, -1, 1, -4, 4, -8, 8].map(Rational::power_of_2 as fn(i64) -> Rational);
        let offsets = [0.into()].into_iter().chain(sizes.into_iter().flat_map(|size| [-&size, size]));
        offsets.flat_map(move |offset: Rational| {
            let slopes =
                [(0, 1), (1, 1), (-1, 2), (-17, 1)].map(|(rise, run)| Rational::from_signeds(rise, run));
            slopes.map(|slope| [slope.clone(), &y + &offset - slope * &x])
        })
    }

    fn on_line(&self, [a, b]: &Line) -> Polynomial {
        checkpoint();
        let y = Polynomial::from_coefficients(&[b.clone().into(), a.clone().into()]);
        self.rows.iter().rev().fold(Polynomial::zero(), |higher, row| higher * &y + row)
    }

    /// Points of a line, in order, with every change of sign that it has. Each comes with whether it is positive.
    fn alternating(&self, line @ [a, b]: &Line) -> Vec<(Pair, bool)> {
        let h = self.on_line(line);
        let point = |x: Rational| {
            let point = [x.clone(), a * x + b].map(Number::from);
            let sign = h.evaluate(&point[0]).sign();
            sign.is_ne().then_some((point, sign.is_gt()))
        };
        let mut points: Vec<_> = separators(&h).into_iter().filter_map(point).collect();
        points.dedup_by_key(|(_, is_positive)| *is_positive);
        points
    }
}

fn both([negative, positive]: &[Option<Pair>; 2]) -> Option<Box<[Pair; 2]>> {
    Some([negative.clone()?, positive.clone()?].into())
}

/// A short rational in each interval between the real roots, and beyond them on either side.
fn separators(polynomial: &Polynomial) -> Vec<Rational> {
    let roots = polynomial.squarefree().real_roots();
    let (Some(first), Some(last)) = (roots.first(), roots.last()) else { return vec![0.into()] };
    let floor =
        |root: &RealRoot, bits: u64| Rational::from(root.floor_times(&Rational::power_of_2(bits))) >> bits;
    let between = |pair: &[RealRoot]| {
        let mut above =
            (0..).map(|k| (1u64 << k) - 1).map(|bits| floor(&pair[0], bits) + (Rational::from(1) >> bits));
        above.find(|point| pair[1].compare(point).is_gt()).expect("the roots differ")
    };
    let ends = [floor(first, 0) - Rational::from(1), floor(last, 0) + Rational::from(1)];
    [&ends[..1], &roots.windows(2).map(between).collect::<Vec<_>>(), &ends[1..]].concat()
}

/// The number itself if it is a short rational, else one near it.
fn short(number: &Number) -> Rational {
    let exact = number.as_rational().filter(|c| c.denominator_ref().significant_bits() <= 128);
    exact.unwrap_or_else(|| Rational::from((number.approximation(128) << 16u32).floor()) >> 16u32)
}
