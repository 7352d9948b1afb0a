//! A polynomial in x and y, taken apart into its forms.

use malachite_nz::integer::Integer;

use super::{DEGREE, FORMAT, LIMIT, format};
use crate::arithmetic::{Integers, NumberField, Poly, Quotient, Ring, Sparse};
use crate::format::{Constant, Field};
use crate::limits::at_most;
use crate::text::Multivariate;
use crate::{Check, Rule, Verdict};

const IMAGE: Rule = Rule::new(Check::Field, "claims/implicit.md#carrying-into-a-field");

/// A form of degree d, with xᵈ⁻ʲ yʲ written as tʲ.
pub type Form<'k> = Poly<'k, Quotient<Integers>>;
/// [X, Y, D], with D positive.
pub type Point<'k> = [Sparse<'k>; 3];

/// A polynomial whose degree is at least 1, and within the limit.
pub struct Equation<'k> {
    pub polynomial: Sparse<'k>,
    pub field: &'k NumberField,
    pub degree: usize,
    /// By degree.
    pub forms: Vec<Form<'k>>,
}

impl<'k> Equation<'k> {
    pub fn read(field: &'k NumberField, text: &Multivariate, place: &str) -> Verdict<Self> {
        Self::new(field.read(text, &["x", "y"], place)?, place)
    }

    pub fn new(polynomial: Sparse<'k>, place: &str) -> Verdict<Self> {
        let (field, degree) = (polynomial.field, polynomial.degree());
        FORMAT.require(degree >= 1, place, "a constant is no equation")?;
        at_most(LIMIT, DEGREE, degree, place, "the degree")?;
        let mut forms: Vec<_> = (0..=degree).map(|d| vec![Vec::new(); d + 1]).collect();
        for ([i, j], coefficient) in polynomial.terms() {
            forms[i + j][j] = coefficient.number().to_vec();
        }
        let forms = forms.into_iter().map(|form| Poly::new(&field.ring, form)).collect();
        Ok(Self { polynomial, field, degree, forms })
    }

    /// The forms of the expansion about a point. Those below the degree `lowest` are left as zero.
    pub fn about(&self, [x, y, denominator]: &Point<'k>, lowest: usize) -> Vec<Form<'k>> {
        let (ring, n) = (&self.field.ring, self.degree);
        let (mut forms, mut scale) = (vec![Vec::new(); n + 1], self.field.integer(1));
        for d in (lowest..=n).rev() {
            forms[d] = (Poly::constant(ring, scale.number().to_vec()) * &self.forms[d]).terms;
            forms[d].resize(d + 1, Vec::new());
            scale = scale * denominator;
        }
        // Horner's scheme for the Taylor shift, in x and then in y. No form depends on a lower one.
        for (is_y, shift) in [x, y].into_iter().enumerate().filter(|(_, shift)| !shift.is_zero()) {
            let shift = shift.number().to_vec();
            for pass in 0..n {
                for d in (lowest.max(pass)..n).rev() {
                    let (lower, higher) = forms.split_at_mut(d + 1);
                    // The monomials whose power of the shifted variable is at least `pass`.
                    for j in is_y * pass..=d - (1 - is_y) * pass {
                        ring.add_product(&mut lower[d][j], &shift, &higher[0][j + is_y]);
                        ring.normalize(&mut lower[d][j]);
                    }
                }
            }
        }
        forms.into_iter().map(|form| Poly::new(ring, form)).collect()
    }

    /// Its image in another ring, on the line y = a x + b.
    pub fn on_line<'r, R: Ring>(
        &self,
        ring: &'r R,
        image: impl Fn(&[Integer]) -> R::Element,
        [a, b]: format::Line,
    ) -> Poly<'r, R> {
        let mut rows = vec![vec![R::Element::default(); self.degree + 1]; self.degree + 1];
        for (d, form) in self.forms.iter().enumerate() {
            form.terms.iter().enumerate().for_each(|(j, coefficient)| rows[j][d - j] = image(coefficient));
        }
        let y = ring.integers([b, a]);
        rows.into_iter().rev().fold(ring.integers([0]), |higher, row| higher * &y + Poly::new(ring, row))
    }

    /// Dⁿ times its value at (X / D, Y / D), for numbers or for polynomials in one variable.
    pub fn at(&self, point: &Point<'k>) -> Form<'k> {
        let [x, y, denominator] = point.each_ref().map(|entry| entry.dense(&self.field.ring, 0));
        let (vector, zero) = ([y, x], self.field.ring.integers([0]));
        let add = |lower: Form<'k>, (d, form): (usize, &Form<'k>)| lower * &denominator + form.at(&vector, d);
        self.forms.iter().enumerate().fold(zero, add)
    }
}

pub fn point<'k>(
    field: &'k NumberField,
    [x, y, denominator]: &format::Point,
    place: &str,
) -> Verdict<Point<'k>> {
    Ok([field.constant(x, place)?, field.constant(y, place)?, positive(field, denominator, place)?])
}

pub fn positive<'k>(field: &'k NumberField, constant: &Constant, place: &str) -> Verdict<Sparse<'k>> {
    let number = field.constant(constant, place)?;
    FORMAT.require(number.sign()?.is_gt(), place, "a number is not positive")?;
    Ok(number)
}

/// The way from an accepted certificate's field into another.
pub struct Carrier<'k> {
    field: &'k NumberField,
    /// The first field's theta as a fraction, and its degree.
    image: [Form<'k>; 2],
    degree: usize,
}

impl<'k> Carrier<'k> {
    pub fn new(from: Option<&Field>, field: &'k NumberField, image: Option<&[Constant; 2]>) -> Verdict<Self> {
        let ring = &field.ring;
        IMAGE.require(from.is_some() == image.is_some(), "/image", "an image goes with a field to carry")?;
        let (Some(from), Some([above, below])) = (from, image) else {
            return Ok(Self { field, image: [0, 1].map(|c| ring.integers([c])), degree: 1 });
        };
        let (above, below) = (field.constant(above, "/image")?, positive(field, below, "/image")?);
        for (end, is_low) in from.interval.iter().zip([true, false]) {
            let sign = (above.times(end.denominator()) - below.times(end.digits.clone())).sign()?;
            IMAGE.require(
                sign.is_ne() && sign.is_gt() == is_low,
                "/image",
                "this is outside the interval",
            )?;
        }
        let (image, degree) = ([above, below].map(|entry| entry.dense(ring, 0)), from.degree());
        IMAGE.require(
            from.polynomial_over(ring).at(&image, degree).is_zero(),
            "/image",
            "this is no root",
        )?;
        Ok(Self { field, image, degree })
    }

    /// A positive multiple of a polynomial in x and y over the first field.
    pub fn carry(&self, polynomial: &Sparse) -> Verdict<Sparse<'k>> {
        let image = |coordinates: &[Integer]| {
            self.field.ring.integers(coordinates.to_vec()).at(&self.image, self.degree - 1).value()
        };
        let carried = polynomial.map(self.field, image);
        IMAGE.require(carried.degree() == polynomial.degree(), "/image", "the degree drops")?;
        Ok(carried)
    }
}
