//! What is known of each item once all that it uses is known.

use curvesym_model::{Reading, Span};

use crate::pasted::program::{Formula, Item, ItemId, Op};
use crate::pasted::vocabulary::DRAWINGS;

/// The most undefined names that are followed. The plain language refuses more.
const MOST_NAMES: usize = 33;

/// A name that a formula depends on and does not declare.
#[derive(Clone)]
pub(crate) struct Free<'a> {
    pub name: &'a str,
    /// Where it is first written.
    pub span: Span,
    /// Whether it stands in the argument of a sine or the like.
    pub is_angle: bool,
}

#[derive(Clone, Default)]
pub(crate) struct Facts<'a> {
    pub free: Vec<Free<'a>>,
    pub shape: Shape,
    /// Whether it, or something that it uses, has an error.
    pub is_broken: bool,
    pub is_cyclic: bool,
}

/// What kind of value a formula has, judging by its text.
#[derive(Clone, Copy, Default)]
pub(crate) struct Shape {
    /// How it comes to be a point or a figure, if it is no number.
    pub reading: Option<Reading>,
    pub nature: Nature,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Nature {
    #[default]
    Real,
    /// Real if its variables are.
    Inherited,
    Complex,
}

/// The facts of each item, and the items in an order where each follows those that it uses.
pub(super) fn study<'a>(items: &[Item<'a>]) -> (Vec<Facts<'a>>, Vec<ItemId>) {
    let (mut facts, mut order) = (vec![Facts::default(); items.len()], Vec::new());
    let (mut is_started, mut is_done) = (vec![false; items.len()], vec![false; items.len()]);
    for root in 0..items.len() {
        let mut path = Vec::from_iter(
            (!std::mem::replace(&mut is_started[root], true)).then(|| (root, items[root].uses())),
        );
        while let Some((id, uses)) = path.last_mut() {
            let id = *id;
            match uses.next() {
                Some(used) if !std::mem::replace(&mut is_started[used], true) => {
                    path.push((used, items[used].uses()))
                }
                Some(used) => facts[used].is_cyclic |= !is_done[used],
                None => {
                    facts[id] = Facts { is_cyclic: facts[id].is_cyclic, ..of(&items[id], &facts) };
                    is_done[id] = true;
                    order.push(id);
                    path.pop();
                }
            }
        }
    }
    (facts, order)
}

pub(super) fn of<'a>(item: &Item<'a>, facts: &[Facts<'a>]) -> Facts<'a> {
    let mut free = Vec::new();
    item.formula.into_iter().for_each(|formula| collect(formula, false, facts, &mut free));
    free.retain(|free| item.parameters.iter().all(|parameter| parameter.text != free.name));
    let shape = match item.formula {
        _ if item.is_equation => Shape { reading: Some(Reading::Equation), ..Shape::default() },
        formula => formula.map(|formula| shape(formula, facts)).unwrap_or_default(),
    };
    let is_broken = item.fault.is_some() || item.uses().any(|id| facts[id].is_broken || facts[id].is_cyclic);
    Facts { free, shape, is_broken, is_cyclic: false }
}

pub(super) fn collect<'a>(
    formula: Formula<'a>,
    is_angle: bool,
    facts: &[Facts<'a>],
    free: &mut Vec<Free<'a>>,
) {
    let mut add = |new: Free<'a>| match free.iter_mut().find(|known| known.name == new.name) {
        Some(known) => known.is_angle |= new.is_angle,
        None => free.extend((free.len() < MOST_NAMES).then_some(new)),
    };
    match formula.op {
        Op::Variable(name) => add(Free { name, span: formula.span.clone(), is_angle }),
        // The plain language refuses to compute with an equation.
        Op::Use(id) if facts[id].shape.reading == Some(Reading::Equation) => {}
        Op::Use(id) | Op::Derivative(id, _) => facts[id]
            .free
            .iter()
            .for_each(|used| add(Free { is_angle: is_angle || used.is_angle, ..used.clone() })),
        // Its `x` is its own.
        Op::Builtin("CRootOf") => return,
        _ => {}
    }
    let is_angle = is_angle
        || matches!(
            formula.op,
            Op::Builtin(
                "sin" | "cos" | "tan" | "cot" | "sec" | "csc" | "cis" | "sinh" | "cosh" | "tanh" | "exp"
            )
        );
    formula.operands.iter().for_each(|operand| collect(operand, is_angle, facts, free));
}

pub(super) fn shape(formula: Formula, facts: &[Facts]) -> Shape {
    // A Bézier arc or a drawing stays one when it is moved or scaled.
    let join = |a: Shape, b: Shape| {
        let kept = [Reading::Drawing, Reading::Bezier]
            .into_iter()
            .find(|&kept| [a.reading, b.reading].contains(&Some(kept)));
        Shape {
            reading: a.reading.or(b.reading).map(|_| kept.unwrap_or(Reading::Tuple)),
            nature: a.nature.max(b.nature),
        }
    };
    let joined =
        formula.operands.iter().map(|operand| shape(operand, facts)).reduce(join).unwrap_or_default();
    let figure = |reading| Shape { reading: Some(reading), nature: Nature::Real };
    match formula.op {
        Op::Builtin("i" | "cis") => Shape { reading: None, nature: Nature::Complex },
        Op::Variable(_) => Shape { reading: None, nature: Nature::Inherited },
        Op::Builtin("re" | "im" | "abs") => Shape { nature: Nature::Real, ..joined },
        Op::Builtin("coordinate" | "rootof") => Shape { reading: None, ..joined },
        Op::Builtin("polar") => figure(Reading::Polar),
        Op::Builtin("bezier") => figure(Reading::Bezier),
        Op::Builtin(name) if DRAWINGS.contains(&name) => figure(Reading::Drawing),
        Op::Tuple => Shape { reading: Some(Reading::Tuple), ..joined },
        Op::Use(id) | Op::Derivative(id, _) => {
            let own = facts[id].shape;
            // At another argument than the parameter, a Bézier arc no longer runs over [0, 1].
            let is_kept = formula.op == Op::Use(id)
                && formula.operands.last().is_none_or(|last| matches!(last.op, Op::Variable(_)));
            let reading = own
                .reading
                .map(|reading| if is_kept || reading == Reading::Drawing { reading } else { Reading::Tuple });
            Shape {
                reading: reading.or(joined.reading),
                nature: if own.nature == Nature::Real { own.nature } else { own.nature.max(joined.nature) },
            }
        }
        _ => joined,
    }
}
