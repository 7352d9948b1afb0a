//! The functions that give drawings.

use curvesym_algebra::{Number, Polynomial};
use curvesym_model::drawing::{Affine, Drawing, Format, Piece, Point, Spline};
use curvesym_model::{Code, Diagnostic, Figure};

use crate::Inputs;
use crate::builtins::Draw;
use crate::evaluate::context::{Algebraic, Context, Outcome};
use crate::evaluate::fraction::Fraction;
use crate::evaluate::operand::Operand::{self, List, Named, Scalar, Text, Tuple};
use crate::evaluate::substitution::Variable;
use crate::syntax::Op;

pub(in crate::evaluate) fn draw(
    cx: &mut Context,
    draw: Draw,
    arguments: Vec<Operand>,
    inputs: &Inputs,
) -> Outcome<Operand> {
    let drawing = match draw {
        Draw::Import(format) => cx.import(format, &arguments, inputs)?,
        Draw::Bspline => cx.spline(arguments)?,
        Draw::Polygon | Draw::Polyline => {
            let mut points = cx.points(arguments)?;
            points.extend(points.first().filter(|_| draw == Draw::Polygon).cloned());
            Drawing::new(points.windows(2).map(|ends| Piece::bezier(ends.into())).collect())
        }
        Draw::Union => {
            let mut whole = Drawing::default();
            for argument in arguments {
                whole.append(cx.drawing(argument)?);
            }
            whole
        }
    };
    if drawing.pieces.len() > Drawing::MAX_PIECES {
        let message = format!("the drawing has more than {} pieces", Drawing::MAX_PIECES);
        return Err(cx.error(Code::Limit, message).into());
    }
    let drawing = Operand::Drawing(drawing.into());
    cx.spend(drawing.weight())?;
    Ok(drawing)
}

pub(super) fn figure(cx: &mut Context, value: Operand) -> Outcome<Figure> {
    Ok(Figure::Drawing(cx.drawing(value)?.over_canonical_field()))
}

impl Context {
    /// A drawing plus a vector, or times or over a number.
    pub(in crate::evaluate) fn moved(&mut self, op: Op, drawing: &Drawing, by: Operand) -> Outcome<Operand> {
        self.spend(by.weight().saturating_mul(8 * drawing.pieces.len() as u64))?;
        let (scale, [x, y]) = match (op, by) {
            (Op::Add, Tuple(shift)) => (Number::from(1), self.point(&shift)?),
            (Op::Multiply, Scalar(factor)) => (self.algebraic_number(&factor)?, [0.into(), 0.into()]),
            (Op::Divide, Scalar(divisor)) => (
                self.algebraic_number(&divisor)?.inverse().ok_or_else(|| self.division_by_zero())?,
                [0.into(), 0.into()],
            ),
            _ => return Err(self.misfit("a drawing can only be moved by a vector, or scaled by a number")),
        };
        let image = drawing.transformed(&Affine::new([[scale.clone(), 0.into(), x], [0.into(), scale, y]]));
        Ok(Operand::Drawing(image.ok_or_else(|| self.misfit("this is a single point"))?.into()))
    }

    /// A drawing as it is, or a Bézier arc as a drawing of one piece.
    fn drawing(&mut self, value: Operand) -> Outcome<Drawing> {
        let coordinates = match value {
            Operand::Drawing(drawing) => return Ok(*drawing),
            value => super::coordinates(self, value)?,
        };
        let (map, variable) = self.rationalize(coordinates)?;
        self.require_plane(map.numerators().len())?;
        let is_piece = matches!(variable, Variable::Plain) && map.degree() <= Drawing::MAX_DEGREE;
        let piece = is_piece.then(|| Piece::of_map(&map)).flatten().ok_or_else(|| {
            let most = Drawing::MAX_DEGREE;
            self.misfit(format!("a Bézier arc in a drawing needs positive weights and a degree up to {most}"))
        })?;
        Ok(Drawing::new(vec![piece]))
    }

    fn import(&mut self, format: Format, arguments: &[Operand], inputs: &Inputs) -> Outcome<Drawing> {
        let ([Text(text, start)], Some(import)) = (arguments, inputs.import) else {
            return Err(self.error(Code::Unsupported, "path data and files cannot be read here").into());
        };
        let imported = import(format, text, *start)?;
        self.warnings.extend(imported.warnings);
        let field = imported.drawing.field();
        let Some(root) = field.root().filter(|_| field.degree() > 1) else { return Ok(imported.drawing) };
        // The reader has chosen a field of its own, whose generator must join ours.
        let (low, _) = root.interval();
        let place = field.modulus().real_roots().iter().filter(|other| other.compare(&low).is_lt()).count();
        let generator = self.algebraic(Algebraic::RootOf(field.modulus(), place))?;
        Ok(imported.drawing.rewritten(|number| Polynomial::from(number.value().clone()).evaluate(&generator)))
    }

    fn spline(&mut self, mut arguments: Vec<Operand>) -> Outcome<Drawing> {
        let (mut degree, mut knots, mut weights) = (None, None, None);
        while let Some(Named(name, value)) = arguments.pop_if(|last| matches!(last, Named(..))) {
            match (&*name, *value) {
                ("degree", Scalar(value)) if degree.is_none() => {
                    let whole =
                        self.algebraic_number(&value)?.as_rational().and_then(|n| usize::try_from(&n).ok());
                    degree = Some(whole.ok_or_else(|| self.misfit("a spline's degree is a whole number"))?);
                }
                ("knots", Tuple(values)) if knots.is_none() => knots = Some(self.algebraic_numbers(&values)?),
                ("weights", Tuple(values)) if weights.is_none() => {
                    weights = Some(self.algebraic_numbers(&values)?)
                }
                _ => {
                    return Err(self.misfit(
                        "`bspline` takes `degree = 3`, `knots = (…)` and `weights = (…)`, once each",
                    ));
                }
            }
        }
        let points = self.points(arguments)?;
        let implied = knots.as_ref().and_then(|knots| knots.len().checked_sub(points.len() + 1));
        let degree = degree.or(implied).unwrap_or(3.min(points.len() - 1));
        let knots = knots.unwrap_or_else(|| Spline::clamped_knots(points.len(), degree));
        let pieces = Spline { degree, points, knots, weights: weights.unwrap_or_default() }.pieces();
        Ok(Drawing::new(pieces.map_err(|error: Diagnostic| error.at(self.span.clone()))?))
    }

    /// The arguments are the points, or one list of them.
    fn points(&mut self, mut arguments: Vec<Operand>) -> Outcome<Vec<Point>> {
        match if arguments.len() == 1 { arguments.remove(0) } else { self.tuple(arguments)? } {
            List(points) if points.len() > 1 => points.iter().map(|point| self.point(point)).collect(),
            _ => Err(self.misfit("this needs two or more points")),
        }
    }

    fn point(&mut self, coordinates: &[Fraction]) -> Outcome<Point> {
        self.require_plane(coordinates.len())?;
        Ok([self.algebraic_number(&coordinates[0])?, self.algebraic_number(&coordinates[1])?])
    }

    fn require_plane(&self, dimension: usize) -> Outcome<()> {
        if dimension == 2 {
            return Ok(());
        }
        let message = format!("drawings are plane, but this has a point with {dimension} coordinates");
        Err(self.error(Code::Unsupported, message).into())
    }

    fn algebraic_numbers(&mut self, values: &[Fraction]) -> Outcome<Vec<Number>> {
        values.iter().map(|value| self.algebraic_number(value)).collect()
    }

    fn algebraic_number(&mut self, value: &Fraction) -> Outcome<Number> {
        if let Some(number) = self.number(value)? {
            return Ok(number);
        }
        let atoms = self.over_one_denominator(vec![value.clone()])?.atoms();
        Err(match atoms.iter().find(|atom| !atom.varies()) {
            Some(constant) => self.transcendental_coefficient(constant),
            None => self.misfit("the numbers of a drawing must be real constants"),
        })
    }
}
