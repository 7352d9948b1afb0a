//! Runs formulas. Calls are frames on the heap, so no chain of definitions can overflow the stack.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use curvesym_algebra::{Integer, Number, Rational};
use curvesym_model::{Code, Span, quote};
use malachite_base::num::arithmetic::traits::Pow;

use super::Inputs;
use super::context::{Context, Outcome};
use super::figure::drawing;
use super::monomial::{Atom, Monomial};
use super::operand::Operand;
use super::product::{gcd_cost, product_cost};
use crate::limits;
use crate::names::canonical;
use crate::resolve::{Resolved, resolve};
use crate::syntax::{ItemId, Node, Op};

/// What the simplest step costs, in the units of [`Context::spend`].
const STEP: u64 = 350;
/// The work allowed for each byte of a formula, besides [`limits::WORK`].
const WORK_PER_BYTE: u64 = 2000;

/// Names with their values.
pub(super) type Variables<'d> = Vec<(&'d str, Rc<Operand>)>;

struct Frame<'d> {
    item: ItemId,
    next: usize,
    /// Its parameters, then its free names.
    variables: Variables<'d>,
    /// How often its result is differentiated.
    order: usize,
}

pub(super) struct Machine<'d> {
    resolved: &'d Resolved,
    inputs: &'d Inputs<'d>,
    /// The parameter, the coordinates and the free constants.
    globals: Variables<'d>,
    /// The values of items whose variables were all global: constants and most helpers.
    results: HashMap<ItemId, (Variables<'d>, Rc<Operand>)>,
    seen: HashSet<ItemId>,
    /// Where errors are shown, if the formulas are not the document's.
    place: Option<Span>,
}

impl<'d> Machine<'d> {
    /// Any other name than these `variables` is a free constant.
    pub(super) fn new(
        resolved: &'d Resolved,
        inputs: &'d Inputs<'d>,
        variables: &[(&'d str, Atom)],
        context: &Context,
    ) -> Self {
        let globals =
            variables.iter().map(|(name, atom)| (*name, Rc::new(Operand::Scalar(context.variable(atom)))));
        Self {
            resolved,
            inputs,
            globals: globals.collect(),
            results: HashMap::new(),
            seen: HashSet::new(),
            place: None,
        }
    }

    /// The value of an item that has no fault.
    pub(super) fn run(&mut self, item: ItemId, context: &mut Context) -> Outcome<Operand> {
        let (resolved, items) = (self.resolved, &self.resolved.tree.items);
        let mut variables = Vec::new();
        for name in items[item].parameters.iter().chain(&resolved.facts[item].free) {
            self.locate(&name.span, context);
            variables.push((&*name.text, self.global(&name.text, context)?));
        }
        let mut frames = vec![Frame { item, next: 0, variables, order: 0 }];
        let mut stack: Vec<Rc<Operand>> = Vec::new();
        while let Some(frame) = frames.last_mut() {
            if frame.next == 0 && self.seen.insert(frame.item) {
                context.allow(items[frame.item].span.len() as u64 * WORK_PER_BYTE);
            }
            let Some(node) = items[frame.item].formula.get(frame.next) else {
                self.finish(frames.remove(frames.len() - 1), &mut stack, context)?;
                continue;
            };
            frame.next += 1;
            self.locate(&node.span, context);
            context.spend(STEP)?;
            let operands = stack.split_off(stack.len() - node.op.operands(items));
            let variable = |name: &str| {
                let bound = frame.variables.iter().find(|(known, _)| *known == name);
                bound.expect("a frame binds all free names of its item").1.clone()
            };
            match node.op {
                Op::Variable => stack.push(variable(node.text.as_deref().unwrap_or_default())),
                Op::Differentiate => {
                    let name = items[frame.item].formula[frame.next - 2].text.as_deref().unwrap_or_default();
                    let value = take(operands.into_iter().next(), context)?;
                    stack.push(Rc::new(context.differentiate(value, name, &frame.variables)?));
                }
                Op::Call(item, order) => {
                    let arguments = items[item].parameters.iter().map(|name| &*name.text).zip(operands);
                    let free =
                        resolved.facts[item].free.iter().map(|name| (&*name.text, variable(&name.text)));
                    let variables: Variables = arguments.chain(free).collect();
                    context.spend(STEP + 20 * variables.len() as u64)?;
                    let is_same =
                        |known: &Variables| known.iter().zip(&variables).all(|(a, b)| Rc::ptr_eq(&a.1, &b.1));
                    match self.results.get(&item).filter(|(known, _)| order == 0 && is_same(known)) {
                        Some((_, value)) => stack.push(value.clone()),
                        None => frames.push(Frame { item, next: 0, variables, order }),
                    }
                }
                _ => stack.push(Rc::new(self.step(node, operands, context)?)),
            }
        }
        self.locate(&items[item].span, context);
        take(stack.pop(), context)
    }

    fn locate(&self, span: &Span, context: &mut Context) {
        context.span = self.place.as_ref().unwrap_or(span).clone();
    }

    /// Keeps or differentiates the result of a frame, which is on top of the stack.
    fn finish(
        &mut self,
        frame: Frame<'d>,
        stack: &mut Vec<Rc<Operand>>,
        context: &mut Context,
    ) -> Outcome<()> {
        for _ in 0..frame.order {
            let value = take(stack.pop(), context)?;
            stack.push(Rc::new(context.differentiate(value, frame.variables[0].0, &frame.variables)?));
        }
        let is_global = |value| self.globals.iter().any(|(_, global)| Rc::ptr_eq(global, value));
        if frame.order == 0 && frame.variables.iter().all(|(_, value)| is_global(value)) {
            self.results.extend(stack.last().map(|value| (frame.item, (frame.variables, value.clone()))));
        }
        Ok(())
    }

    fn global(&mut self, name: &'d str, context: &mut Context) -> Outcome<Rc<Operand>> {
        if let Some((_, value)) = self.globals.iter().find(|(known, _)| *known == name) {
            return Ok(value.clone());
        }
        let value = match self.inputs.values.iter().rfind(|(known, _)| *canonical(known) == *name) {
            Some((_, text)) => Rc::new(given_value(name, text, context)?),
            None => {
                let atom = Atom::Constant(name.into());
                context.note_origin(&atom);
                Rc::new(Operand::Scalar(Monomial::of(atom).into()))
            }
        };
        self.globals.push((name, value.clone()));
        Ok(value)
    }

    fn step(&self, node: &Node, operands: Vec<Rc<Operand>>, context: &mut Context) -> Outcome<Operand> {
        let text = node.text.as_deref().unwrap_or_default();
        let mut values: Vec<_> =
            operands.into_iter().map(|operand| take(Some(operand), context)).collect::<Outcome<_>>()?;
        match node.op {
            Op::Number => Ok(Operand::Scalar(Number::from(literal(text, context)?).into())),
            Op::Unknown => Ok(Operand::Scalar(Monomial::of(Atom::Coordinate('ξ')).into())),
            Op::String => Ok(Operand::Text(text.into(), node.span.start + 1)),
            Op::Constant(constant) => Ok(Operand::Scalar(context.constant(constant)?.into())),
            Op::Tuple(_) => context.tuple(values),
            Op::Bezier(_) => context.bezier(values),
            Op::Draw(draw, _) => drawing::draw(context, draw, values, self.inputs),
            Op::Unsupported(_) => Err(context.unsupported_function(text, values.iter().any(Operand::varies))),
            Op::Named => Ok(Operand::Named(text.into(), values.remove(0).into())),
            op if values.len() == 1 => context.unary(op, values.remove(0)),
            op => context.binary(op, values.remove(0), values.remove(0)),
        }
    }
}

/// The real number that a free constant is set to.
fn given_value(name: &str, text: &str, context: &mut Context) -> Outcome<Operand> {
    let source = format!("value = {text}");
    let (given, inputs) = (resolve(&source, crate::parse::parse(&source)), Inputs::default());
    if given.tree.diagnostics.is_empty() && given.facts.len() == 1 && given.facts[0].free.is_empty() {
        let mut machine =
            Machine { place: Some(context.span.clone()), ..Machine::new(&given, &inputs, &[], context) };
        if let Operand::Scalar(value) = machine.run(0, context)?
            && context.over_one_denominator(vec![value.clone()])?.numerators[0].is_real()
        {
            return Ok(Operand::Scalar(value));
        }
    }
    let message = format!("{} is no value for {}", quote(text), quote(name));
    Err(context.error(Code::Syntax, message).help("write a real number, like 2, -1/3 or sqrt(2)").into())
}

/// Takes an operand, or pays for a copy of it.
fn take(operand: Option<Rc<Operand>>, context: &mut Context) -> Outcome<Operand> {
    let operand = operand.ok_or_else(|| context.misfit("a formula is missing here"))?;
    if Rc::strong_count(&operand) > 1 {
        context.spend(operand.weight())?;
    }
    Ok(Rc::unwrap_or_clone(operand))
}

/// The exact value of digits with perhaps a point and an exponent.
fn literal(text: &str, context: &mut Context) -> Outcome<Rational> {
    if let Ok(small) = text.parse::<u64>() {
        return Ok(small.into());
    }
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
    let exponent = exponent.parse::<i32>().map_or(limits::BITS as i64, i64::from) - decimals.len() as i64;
    let length = (digits.len() as u64 + exponent.max(0).unsigned_abs()).max(exponent.unsigned_abs());
    let bits = length * 332 / 100;
    context.check_bits(bits)?;
    context.spend(if exponent < 0 { gcd_cost(bits) } else { product_cost(bits) })?;
    let mantissa = Rational::from([whole, decimals].concat().parse::<Integer>().unwrap_or_default());
    Ok(if exponent == 0 { mantissa } else { mantissa * Rational::from(10).pow(exponent) })
}
