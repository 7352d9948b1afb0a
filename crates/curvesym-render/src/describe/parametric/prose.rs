//! The sentences about a curve that every form for people shares.

use curvesym_algebra::readable::Readable;
use curvesym_algebra::{Number, Polynomial, ProjectiveArc};
use curvesym_engine::parametric::{End, Shape, is_pythagorean_hodograph};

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
                let hodograph = is_pythagorean_hodograph(proper);
                finite_curve(proper.dimension(), self.is_flat(), degree, maps.len(), hodograph)
            }
        }
    }

    /// Whether a second symmetry moves no point of the curve, which is then the mirror in its plane.
    pub(super) fn is_flat(&self) -> bool {
        let moves_nothing = |[p, q, r, _]: &[Readable; 4]| q.is_zero() && r.is_zero() && !p.is_negative();
        self.whole.rows.iter().flat_map(|row| &row.moebius).filter(|(_, phi)| moves_nothing(phi)).count() > 1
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

    /// The values of the proper parameter at the ends of the traced part, of which `None` is ∞.
    pub(super) fn ends(&self) -> Option<[Option<Readable>; 2]> {
        let ProjectiveArc { start, end } = &self.analysis.part.as_ref()?.arc;
        Some(match self.analysis.enclosure() {
            Some(found) => {
                found.ends.each_ref().map(|end| end.read(&Polynomial::variable(), &Polynomial::one(), 1))
            }
            None => [start, end].map(|end| end.as_ref().map(Readable::from)),
        })
    }

    pub(super) fn extent(&self, writer: &Writer) -> Option<String> {
        let ProjectiveArc { start, end } = &self.analysis.part.as_ref()?.arc;
        let wraps = matches!((start, end), (Some(a), Some(b)) if (a - b).sign().is_ge());
        let name = &self.parameters.proper;
        let range = match self.ends()?.map(|end| end.map(|end| writer.number(&end))) {
            [Some(a), Some(b)] if wraps => format!("{name} ≥ {a} or {name} ≤ {b}"),
            [Some(a), Some(b)] => format!("{a} ≤ {name} ≤ {b}"),
            [Some(a), None] => format!("{name} ≥ {a}"),
            [None, b] => format!("{name} ≤ {}", b.unwrap_or("∞".into())),
        };
        let y = &self.analysis.proper;
        let point = |end: &End| {
            y.numerators()
                .iter()
                .map(|x| end.read(x, y.denominator(), y.degree()))
                .collect::<Option<Vec<_>>>()
        };
        let ends = match self.analysis.enclosure() {
            Some(found) => found.ends.each_ref().map(|end| Some(writer.tuple(&point(end)?))),
            None => [start, end].map(|end| y.evaluate(end.as_ref()).map(|x| writer.point(&x))),
        };
        let ends = match ends {
            [Some(from), Some(to)] => format!(", from {from} to {to}"),
            [Some(end), None] | [None, Some(end)] => format!(", from {end} to infinity"),
            [None, None] => String::new(),
        };
        Some(format!("Only part of the curve is traced: {range}{ends}."))
    }
}

/// A curve that is no line or circle, like "a plane curve of degree 4 with 6 symmetries."
pub fn finite_curve(dimension: usize, is_flat: bool, degree: usize, order: usize, hodograph: bool) -> String {
    let place = match dimension {
        2 => "a plane curve",
        _ if is_flat => "a flat curve in space",
        _ => "a space curve",
    };
    let order = match order {
        1 => "whose only symmetry is the identity".into(),
        order => format!("with {order} symmetries"),
    };
    format!(
        "{place} of degree {degree} {order}.{}",
        if hodograph { " It is Pythagorean-hodograph." } else { "" }
    )
}

/// The multiple of a vector that starts with 1, zeros aside.
pub(super) fn leading_one(vector: &[Number]) -> Vec<Readable> {
    let scale = vector.iter().find_map(Number::inverse).unwrap_or_else(|| 1.into());
    vector.iter().map(|entry| (&(entry * &scale)).into()).collect()
}
