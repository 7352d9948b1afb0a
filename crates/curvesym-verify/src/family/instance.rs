//! That a certificate is about the family at given values.

use super::ring::{Values, forms_at, is_nonzero};
use super::{CONSTANTS, Curve, FORMAT, Family, Figure, Instance, Outcome};
use crate::arithmetic::{NumberField, Sparse};
use crate::format::{self, Field};
use crate::implicit::Implicit;
use crate::text::Multivariate;
use crate::v2::Claim;
use crate::{Budget, Check, Group, Rule, Verdict, within};

const FIELD: Rule = Rule::new(Check::Field, "claims/family.md#instances");
const SAME: Rule = Rule::new(Check::Curve, "claims/family.md#instances");

/// Reads the family's polynomials at the values of one instance.
struct Specializer<'k> {
    field: &'k NumberField,
    constants: &'static [&'static str],
    /// With an image, the family's theta counts as one more constant.
    values: Values<'k>,
}

impl Instance {
    /// The field that it is read in.
    pub(super) fn field<'a>(&'a self, family: &'a Family) -> Option<&'a Field> {
        self.field.as_ref().or(family.field.as_ref())
    }

    pub(super) fn values<'k>(&self, family: &Family, field: &'k NumberField) -> Verdict<Values<'k>> {
        FORMAT.require(
            self.values.len() == family.constants.len(),
            "/values",
            "each constant has one value",
        )?;
        let needs_image = self.field.is_some() && family.field.is_some();
        FORMAT.require(self.image.is_some() == needs_image, "/image", "this goes with two fields")?;
        let numerators = self.values.iter().chain(&self.image).map(|value| field.constant(value, "/values"));
        let denominator = field.constant(&self.denominator, "/denominator")?;
        FORMAT.require(denominator.sign()?.is_gt(), "/denominator", "this must be positive")?;
        Ok(Values { numerators: numerators.collect::<Verdict<_>>()?, denominator })
    }

    /// Returns the group at these values; `None` if there is no curve.
    pub(super) fn check(&self, family: &Family, budget: &Budget) -> Verdict<Option<Group>> {
        let field = &within("/field", || NumberField::new(self.field(family), budget))?;
        let constants = &CONSTANTS[..family.constants.len()];
        let at = Specializer { field, constants, values: self.values(family, field)? };
        if let (Some(own), Some(_)) = (&family.field, &self.image) {
            at.check_image(own)?;
        }
        let in_field = |own: &Option<Field>| {
            let holds = own.is_none() || own.as_ref() == self.field(family);
            FIELD.require(holds, "/result", "the certificate is over another field than the values")
        };
        match (&family.figure, &self.result) {
            (Figure::Curve(curve), Outcome::Curve(certificate)) => {
                within("/result/curve", || certificate.check_within(budget))?;
                in_field(&certificate.curve.field)?;
                at.check_curve(curve, &certificate.curve)?;
                Ok(Some(Group::new(&certificate.group, certificate.order)))
            }
            (Figure::Equation(equation), Outcome::Equation(claim)) => {
                let group = within("/result/equation", || claim.check(budget))?;
                in_field(&claim.field)?;
                at.check_equation(equation, claim)?;
                Ok(group)
            }
            (Figure::Curve(curve), Outcome::None {}) => {
                let (numerators, w) = at.curve(curve)?;
                let is_still = |x: &Sparse| (x.derivative(0) * &w - x * w.derivative(0)).is_zero();
                SAME.require(numerators.iter().all(is_still), "/result", "there is a curve at these values")?;
                Ok(None)
            }
            _ => Err(FORMAT.failed("/result", "this is another kind of figure")),
        }
    }
}

impl<'k> Specializer<'k> {
    fn read<'a>(
        &self,
        list: impl IntoIterator<Item = &'a Multivariate>,
        own: [&str; 2],
    ) -> Verdict<Vec<Sparse<'k>>> {
        let variables = [&own[..], &[""], self.constants].concat();
        let with_image = [&variables[..], &["image"]].concat();
        let read = |polynomial: &Multivariate| {
            if self.values.numerators.len() == self.constants.len() {
                return self.field.read(polynomial, &variables, "");
            }
            // Any other variable is rejected when the figure is read in its own field.
            let terms = polynomial.terms().map(|(powers, theta, coefficient)| {
                let powers: Vec<_> = powers.collect();
                let exponent = |name: &&str| powers.iter().find(|p| p.0 == *name).map_or(0, |p| p.1);
                (variables.iter().map(exponent).chain([theta]).collect(), 0, coefficient.clone())
            });
            self.field.read(&Multivariate::new(&with_image, terms), &with_image, "")
        };
        Ok(self.values.put(list.into_iter().map(read).collect::<Verdict<_>>()?))
    }

    fn check_image(&self, own: &Field) -> Verdict {
        let (image, denominator) = (&self.values.numerators[self.constants.len()], &self.values.denominator);
        let polynomial = (own.polynomial.terms()).fold(self.field.integer(0), |sum, (_, power, c)| {
            sum + self.field.variable(0).pow(power).times(c.clone())
        });
        let value = forms_at(&[polynomial], 0, [image, denominator], own.degree(), |p| p);
        let [low, high] = (own.interval.each_ref())
            .map(|end| (image.times(end.denominator()) - denominator.times(end.digits.clone())).sign());
        FIELD.require(
            value[0].is_zero() && low?.is_gt() && high?.is_lt(),
            "/image",
            "this is not the family's theta",
        )
    }

    fn curve(&self, curve: &Curve) -> Verdict<(Vec<Sparse<'k>>, Sparse<'k>)> {
        let mut numerators = self.read(curve.polynomials(), ["t", ""])?;
        let denominator = numerators.remove(curve.numerators.len());
        Ok((numerators, denominator))
    }

    fn check_curve(&self, curve: &Curve, stated: &format::Curve) -> Verdict {
        let require =
            |holds| SAME.require(holds, "/result/curve/curve", "this is not the family at these values");
        let (numerators, w) = self.curve(curve)?;
        let read = |polynomial: &format::InT| self.field.read(&polynomial.into(), &["t"], "");
        require(is_nonzero(&w)? && numerators.len() == stated.numerators.len())?;
        let stated_w = read(&stated.denominator)?;
        for (own, other) in numerators.iter().zip(&stated.numerators) {
            require((own * &stated_w - &w * read(other)?).is_zero())?;
        }
        require(curve.arc.is_some() == stated.arc.is_some())?;
        if let Some((own, stated)) = curve.arc.as_ref().zip(stated.arc.as_ref()) {
            let own =
                self.read(&own.iter().flatten().map(Multivariate::from).collect::<Vec<_>>(), ["", ""])?;
            for (own, [n, d]) in own.chunks(2).zip(stated) {
                require(
                    (&own[0] * self.field.constant(d, "")? - &own[1] * self.field.constant(n, "")?).is_zero(),
                )?;
            }
            // With one end negated it would be the rest of the line.
            require((&own[2] * &own[1] - &own[0] * &own[3]).sign()?.is_gt())?;
        }
        Ok(())
    }

    fn check_equation(&self, equation: &Multivariate, stated: &Implicit) -> Verdict {
        let own = self.read([equation], ["x", "y"])?.remove(0);
        let other = self.field.read(&stated.equation, &["x", "y"], "")?;
        let is_multiple = (other.terms::<2>().next_back())
            .is_some_and(|(top, c)| (&own * c - &other * own.coefficient(&top)).is_zero());
        SAME.require(
            is_multiple && is_nonzero(&own)? && is_nonzero(&other)?,
            "/result/equation",
            "this is not the family at these values",
        )
    }
}
