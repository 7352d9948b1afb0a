//! The sentences about a curve that every form for people shares.

use curvesym_algebra::readable::{Notation, Readable};
use curvesym_algebra::{Number, ProjectiveArc, Rational};
use curvesym_engine::parametric::{Shape, is_pythagorean_hodograph};
use curvesym_model::{Frequency, Reading, Substitution};

use super::Curve;
use crate::describe::writer::Writer;

impl Curve<'_> {
    pub(super) fn nature(&self, writer: &Writer) -> String {
        let whole = self.whole_curve(writer);
        match self.analysis.part {
            Some(_) => format!("The whole is {whole}"),
            None => whole[..1].to_uppercase() + &whole[1..],
        }
    }

    fn whole_curve(&self, writer: &Writer) -> String {
        let (degree, proper) = (self.analysis.certificate.degree, &self.analysis.proper);
        match &self.analysis.shape {
            Shape::Line { point, direction } => {
                let (point, direction) = (writer.point(point), writer.direction(&leading_one(direction)));
                format!("the line through {point} along {direction}, of degree 1.")
            }
            Shape::Circle { centre, radius_squared, normal } => {
                let (centre, radius) =
                    (writer.point(centre), writer.number(&Readable::square_root(radius_squared)));
                let plane = normal
                    .iter()
                    .map(|normal| format!(", across {}", writer.direction(&leading_one(normal))));
                format!(
                    "the circle of radius {radius} about {centre}{}, of degree 2.",
                    plane.collect::<String>()
                )
            }
            Shape::Finite(maps) => {
                let place = match proper.dimension() {
                    2 => "a plane curve",
                    _ if self.is_flat() => "a flat curve in space",
                    _ => "a space curve",
                };
                let order = match maps.len() {
                    1 => "whose only symmetry is the identity".into(),
                    order => format!("with {order} symmetries"),
                };
                let hodograph =
                    if is_pythagorean_hodograph(proper) { " It is Pythagorean-hodograph." } else { "" };
                format!("{place} of degree {degree} {order}.{hodograph}")
            }
        }
    }

    /// Whether a second symmetry moves no point of the curve, which is then the mirror in its plane.
    pub(super) fn is_flat(&self) -> bool {
        let moves_nothing = |[p, q, r, _]: &[Readable; 4]| q.is_zero() && r.is_zero() && !p.is_negative();
        self.whole.rows.iter().flat_map(|row| &row.moebius).filter(|(_, phi)| moves_nothing(phi)).count() > 1
    }

    pub(super) fn reading(&self) -> String {
        let own = &self.parameters.own;
        let form = match self.reading {
            Reading::Polar => format!("a polar curve with the angle {own}"),
            Reading::Graph => format!("the graph of a function of {own}"),
            Reading::Complex => format!("a complex function x + iy of {own}"),
            Reading::Bezier => format!("a Bézier curve in {own}"),
            _ => format!("coordinates in {own}"),
        };
        let substitution = self.substitution().map(|formula| format!(", and made rational by {formula}"));
        format!("Read as {form}{}.", substitution.unwrap_or_default())
    }

    /// Like `s = tan(t/2)`.
    pub(super) fn substitution(&self) -> Option<String> {
        let own = self.parameters.own.as_str();
        let times = |frequency: &Frequency, divisor: u32| {
            let factor = match frequency {
                Frequency::Rational(omega) => Readable::from(omega / Rational::from(divisor)),
                Frequency::TimesPi(omega) => Readable::times_pi(&(omega / Rational::from(divisor))),
                Frequency::Other { exact, .. } => {
                    return Notation::Unicode.fraction(&format!("({exact}) {own}"), &divisor.to_string());
                }
            };
            Notation::Unicode.combination([(&factor, own)])
        };
        let formula = match self.parameters.substitution {
            Substitution::None => return None,
            Substitution::Root(formula) => {
                // The letter s stands alone; `sqrt` has one too.
                let words = formula.split_inclusive(|c: char| !c.is_alphabetic());
                let renamed = words.map(|word| match word.strip_prefix('s') {
                    Some(rest) if !rest.starts_with(char::is_alphabetic) => {
                        self.parameters.rational.clone() + rest
                    }
                    _ => word.into(),
                });
                return Some(format!("{own} = {}", renamed.collect::<String>()));
            }
            Substitution::Tangent(frequency) => format!("tan({})", times(frequency, 2)),
            Substitution::Exponential(frequency) => format!("exp({})", times(frequency, 1)),
        };
        Some(format!("{} = {formula}", self.parameters.rational))
    }

    pub(super) fn covering(&self, writer: &Writer) -> Option<String> {
        let (substitution, proper) = (self.analysis.substitution.as_ref()?, &self.parameters.proper);
        let opening = format!("The parametrization is improper, {} to one.", substitution.degree());
        let formula = writer.functions(substitution, &self.parameters.rational);
        let formula = formula.map_or_else(|| format!("a parameter {proper}"), |u| format!("{proper} = {u}"));
        Some(match writer.functions(&self.analysis.proper, proper) {
            Some(coordinates) => format!("{opening} A proper one is {coordinates}, with {formula}."),
            None => format!("{opening} It is proper in {formula}."),
        })
    }

    pub(super) fn extent(&self, writer: &Writer) -> Option<String> {
        let ProjectiveArc { start, end } = &self.analysis.part.as_ref()?.arc;
        let (name, number) = (&self.parameters.proper, |x: &Number| writer.number(&x.into()));
        let range = match (start, end) {
            (Some(a), Some(b)) if (a - b).sign().is_lt() => format!("{} ≤ {name} ≤ {}", number(a), number(b)),
            (Some(a), Some(b)) => format!("{name} ≥ {} or {name} ≤ {}", number(a), number(b)),
            (Some(a), None) => format!("{name} ≥ {}", number(a)),
            (None, b) => format!("{name} ≤ {}", b.as_ref().map_or("∞".into(), number)),
        };
        let ends =
            [start, end].map(|end| self.analysis.proper.evaluate(end.as_ref()).map(|x| writer.point(&x)));
        let ends = match ends {
            [Some(from), Some(to)] => format!(", from {from} to {to}"),
            [Some(end), None] | [None, Some(end)] => format!(", from {end} to infinity"),
            [None, None] => String::new(),
        };
        Some(format!("Only part of the curve is traced: {range}{ends}."))
    }
}

/// The multiple of a vector that starts with 1, zeros aside.
pub(super) fn leading_one(vector: &[Number]) -> Vec<Readable> {
    let scale = vector.iter().find_map(Number::inverse).unwrap_or_else(|| 1.into());
    vector.iter().map(|entry| (&(entry * &scale)).into()).collect()
}
