//! What kind of value a formula has, judging by its text.

use curvesym_model::{Code, Diagnostic, Fallible, Reading};

use super::Resolved;
use crate::builtins::{Constant, Draw, Function};
use crate::syntax::{ItemId, Op};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Shape {
    /// How it comes to be a tuple, an equation or a drawing; `None` for a number.
    pub reading: Option<Reading>,
    pub nature: Nature,
    /// Whether it depends on a moving point of a Bézier arc.
    pub follows_bezier: bool,
    /// Whether it depends on a curve that has an interval written after it.
    is_cut: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Nature {
    #[default]
    Real,
    /// Real if its variables are.
    Inherited,
    Complex,
}

impl Shape {
    /// Of arithmetic on both. A Bézier arc or a drawing stays one when it is moved or scaled.
    fn join(self, other: Self) -> Self {
        let kept = [Reading::Drawing, Reading::Bezier]
            .into_iter()
            .find(|&kept| [self.reading, other.reading].contains(&Some(kept)));
        Self {
            reading: kept.or(self.reading.or(other.reading).map(|_| Reading::Tuple)),
            nature: self.nature.max(other.nature),
            follows_bezier: self.follows_bezier || other.follows_bezier,
            is_cut: self.is_cut || other.is_cut,
        }
    }

    fn fits_union(&self) -> bool {
        matches!(self.reading, Some(Reading::Drawing | Reading::Bezier)) && !self.is_cut
    }
}

impl Resolved {
    /// The shape of an item, and whether its parts fit together.
    pub(super) fn shape(&self, id: ItemId) -> (Shape, Fallible<()>) {
        let (items, mut stack, mut fits) = (&self.tree.items, Vec::<Shape>::new(), Ok(()));
        let mut previous = None;
        for node in &items[id].formula {
            let operands = stack.split_off(stack.len() - node.op.operands(items));
            let joined = operands.iter().copied().reduce(Shape::join).unwrap_or_default();
            let misfit = match node.op {
                Op::Equation if joined.reading.is_some() => {
                    Some("the sides of an equation are numbers, not tuples")
                }
                Op::Power if joined.reading.is_some() => Some("a tuple has no powers"),
                Op::Call(used, _) if self.facts[used].shape.reading == Some(Reading::Equation) => {
                    Some("an equation has no value to compute with")
                }
                Op::Draw(Draw::Union, _) if !operands.iter().all(Shape::fits_union) => {
                    Some("`union` takes drawings, and Bézier arcs that have no interval of their own")
                }
                Op::Draw(Draw::Import(_), count) if count != 1 || previous != Some(Op::String) => {
                    Some("this takes one string, written in its brackets")
                }
                _ => None,
            };
            fits = fits.and(misfit.map_or(Ok(()), |message| {
                Err(Diagnostic::error(Code::NotACurve, node.span.clone(), message))
            }));
            let number = |nature| Shape { reading: None, nature, ..joined };
            let figure = |reading| Shape { reading: Some(reading), nature: Nature::Real, ..joined };
            stack.push(match node.op {
                Op::Constant(Constant::I) | Op::Apply(Function::Cis) => number(Nature::Complex),
                Op::Variable => number(Nature::Inherited),
                Op::Apply(Function::Re | Function::Im | Function::Abs) => {
                    Shape { nature: Nature::Real, ..joined }
                }
                Op::Coordinate | Op::RootOf => number(joined.nature),
                Op::Tuple(_) => Shape { nature: joined.nature, ..figure(Reading::Tuple) },
                Op::Polar => figure(Reading::Polar),
                Op::Equation => figure(Reading::Equation),
                Op::Bezier(_) => Shape { follows_bezier: true, ..figure(Reading::Bezier) },
                Op::Draw(..) => Shape { follows_bezier: false, ..figure(Reading::Drawing) },
                Op::Call(used, _) if operands.is_empty() => self.facts[used].shape,
                Op::Call(used, _) => {
                    let own = self.facts[used].shape;
                    // At another argument than the parameter, a Bézier arc no longer runs over [0, 1].
                    let keep = |reading| {
                        if previous == Some(Op::Variable) || reading == Reading::Drawing {
                            reading
                        } else {
                            Reading::Tuple
                        }
                    };
                    Shape {
                        reading: own.reading.map(keep).or(joined.reading),
                        nature: if own.nature == Nature::Real {
                            own.nature
                        } else {
                            own.nature.max(joined.nature)
                        },
                        follows_bezier: joined.follows_bezier
                            || own.follows_bezier && joined.nature != Nature::Real,
                        is_cut: own.is_cut || joined.is_cut,
                    }
                }
                _ => joined,
            });
            previous = Some(node.op);
        }
        if let Some(string) = items[id].formula.last().filter(|last| last.op == Op::String) {
            fits = Err(Diagnostic::syntax(
                string.span.clone(),
                "a string stands only in `path`, `svg` or `dxf`",
            ));
        }
        let shape = stack.pop().unwrap_or_default();
        (Shape { is_cut: shape.is_cut || items[id].interval.is_some(), ..shape }, fits)
    }
}
