//! Where a system's arithmetic is not that of real numbers: whole numbers, and roots of negative ones.

use std::collections::HashSet;

use curvesym_model::{Code, Diagnostic, Span, quote};
use malachite_base::num::arithmetic::traits::Parity;
use malachite_base::num::conversion::traits::IsInteger;

use super::exact::{Evaluator, Exact, Typed};
use super::program::{Formula, Item, Node, Op, Program};
use super::snippet::{Read, Snippet};
use super::system::*;
use super::token::Token;

/// Rewrites each formula so that real arithmetic gives what the snippet's system would.
pub(crate) fn follow<'a>(snippet: &Snippet<'a>, tokens: &[Token<'a>], program: &mut Program<'a>) {
    if snippet.systems == BOOKS {
        return;
    }
    let declared = tokens.windows(2).filter(|pair| pair[0].is(&["int"])).map(|pair| pair[1].text);
    let parameters = program.items.iter().flat_map(|item| &item.parameters).map(|name| name.text);
    let parameters = parameters
        .filter(|name| snippet.systems.may_be(GNUPLOT) && !["t", "θ", "x", "y", "u"].contains(name));
    let integers: HashSet<_> = declared.chain(parameters).collect();
    let items = program.items.clone();
    let rules = Rules { snippet, items: &items, integers };
    let rewrite = |formula: &mut Option<Formula<'a>>, fault: &mut Option<Diagnostic>| {
        let old = *formula;
        match old.map(|formula| rules.rewrite(formula)).transpose() {
            Ok(new) => *formula = new,
            Err(error) => {
                snippet.report((*error).clone());
                (*formula, *fault) = (None, Some(*error));
            }
        }
        old.map(std::ptr::from_ref) != formula.map(std::ptr::from_ref)
    };
    for item in &mut program.items {
        if item.is_int
            && item
                .formula
                .take_if(|formula| {
                    !rules.evaluator().value(formula, &[]).is_some_and(|found| found.is_integer)
                })
                .is_some()
        {
            let error = Diagnostic::error(
                Code::NotRational,
                item.span.clone(),
                "an `int` cuts off the fraction of this value",
            );
            item.fault = Some(error.help("declare it `float`, or write the whole number"));
            snippet.diagnostics.borrow_mut().extend(item.fault.clone());
        }
        item.is_pasted |= rewrite(&mut item.formula, &mut item.fault);
        for end in item.range.iter_mut().flat_map(|range| &mut range.ends) {
            rewrite(end, &mut item.fault);
        }
    }
    for (range, _) in &mut program.ranges {
        for end in &mut range.ends {
            rewrite(end, &mut range.fault);
        }
    }
}

struct Rules<'s, 'a> {
    snippet: &'s Snippet<'a>,
    items: &'s [Item<'a>],
    /// The variables that may hold whole numbers.
    integers: HashSet<&'a str>,
}

impl<'a> Rules<'_, 'a> {
    fn evaluator(&self) -> Evaluator<'_, 'a> {
        Evaluator::new(self.items, self.snippet.systems)
    }

    fn literal(&self, value: &Exact, span: Span) -> Formula<'a> {
        let is_bare = value.as_rational().is_some_and(|value| *value >= 0 && value.is_integer());
        let text = if is_bare { value.text() } else { format!("({})", value.text()) };
        Node::new(self.snippet.arena, Op::Literal(self.snippet.arena.alloc_str(&text)), &[], span)
    }

    fn rewrite(&self, formula: Formula<'a>) -> Read<Formula<'a>> {
        let (span, systems) = (formula.span.clone(), self.snippet.systems);
        if matches!(formula.op, Op::Quotient | Op::Remainder) {
            let error = || {
                let message =
                    format!("{} is worked out only for plain numbers", self.snippet.quote(span.clone()));
                Diagnostic::error(Code::NotRational, span.clone(), message)
                    .help("write its value; of the parameter it makes no rational curve")
            };
            return Ok(
                self.literal(&self.evaluator().value(formula, &[]).ok_or_else(error)?.value, span.clone())
            );
        }
        let mut operands =
            formula.operands.iter().map(|operand| self.rewrite(operand)).collect::<Read<Vec<_>>>()?;
        match formula.op {
            Op::Product if systems.may_be(INTEGER_DIVISION) => self.divide_integers(&mut operands),
            Op::Power => self.check_power(formula),
            Op::Builtin("cbrt" | "root") if systems.may_be(SYMPY) => self.check_root(formula)?,
            _ => {}
        }
        let is_same = operands
            .iter()
            .map(|&operand| std::ptr::from_ref(operand))
            .eq(formula.operands.iter().map(|&operand| std::ptr::from_ref(operand)));
        Ok(if is_same { formula } else { Node::new(self.snippet.arena, formula.op, &operands, span) })
    }

    /// The factors at the start of a product that are whole numbers divide without a remainder.
    fn divide_integers(&self, factors: &mut Vec<Formula<'a>>) {
        if factors.iter().all(|factor| factor.op != Op::Divisor) {
            return;
        }
        // A large prime stands for any whole number, since few numbers divide it.
        let any = Some(Typed { value: 1_000_003.into(), is_integer: true });
        let unknown: Vec<_> = self.integers.iter().take(64).map(|&name| (name, any.clone())).collect();
        let (mut evaluator, mut product) = (self.evaluator(), Typed { value: 1.into(), is_integer: true });
        let (mut rounded, mut is_known) = (None, self.snippet.systems.are(INTEGER_DIVISION));
        for (at, factor) in factors.iter().enumerate() {
            let known = evaluator.value(factor, &[]);
            let varies = known.is_none();
            let Some(value) = known
                .or_else(|| evaluator.value(factor, &unknown))
                .filter(|value| value.is_integer && product.is_integer)
            else {
                break;
            };
            let Some(next) = evaluator.multiply(&product, factor.op, &value) else { break };
            is_known &= !varies;
            if factor.op == Op::Divisor
                && product.value.over(&value.value).is_some_and(|exact| !exact.rational.is_integer())
            {
                rounded = Some((at, is_known.then(|| next.value.clone())));
            }
            product = next;
        }
        let Some((last, value)) = rounded else { return };
        let (span, system) = (
            factors[0].span.start..factors[last].span.end,
            self.snippet.systems.name_among(INTEGER_DIVISION),
        );
        let help = "for a fraction, write a decimal point in one of the numbers";
        match value {
            Some(value) => {
                self.snippet.warn_of_reading(
                    span.clone(),
                    &format!("{}, since {system} divides whole numbers", value.text()),
                    help,
                );
                factors.splice(..=last, [self.literal(&value, span)]);
            }
            None => self.snippet.warn_of_reading(
                span,
                &format!("a fraction, but {system} would divide whole numbers"),
                help,
            ),
        }
    }

    fn check_power(&self, power: Formula<'a>) {
        let (systems, [base, exponent]) = (self.snippet.systems, power.operands) else { return };
        let Some(found) = self.evaluator().value(exponent, &[]) else { return };
        let (base_value, sign) =
            (self.evaluator().value(base, &[]), self.snippet.written(base.span.end..exponent.span.start));
        let is_xor =
            found.is_integer && base_value.as_ref().is_some_and(|base| base.is_integer) && sign.contains('^');
        if is_xor && systems.may_be(CARET_IS_XOR) && !systems.may_be(JAVASCRIPT) {
            let reading =
                format!("a power, but {} takes `^` for exclusive or", systems.name_among(CARET_IS_XOR));
            self.snippet.warn_of_reading(power.span.clone(), &reading, "write `**` for a power");
        }
        let is_bare_macro =
            systems.are(TIKZ) && matches!(base.op, Op::Use(_)) && sign.trim_start().starts_with('^');
        if is_bare_macro && base_value.as_ref().is_some_and(|base| base.value.approximate() < 0) {
            let reading = "a power of a negative number, but TikZ leaves the sign outside it";
            self.snippet.warn_of_reading(power.span.clone(), reading, "put the macro in brackets");
        }
        let is_odd_root = !found.value.rational.is_integer() && found.value.rational.denominator_ref().odd();
        let is_constant =
            base.nodes().all(|node| !matches!(node.op, Op::Variable(_) | Op::Use(_))) || base_value.is_some();
        if is_odd_root && !is_constant && systems.are(PROGRAMS | MATHEMATICA | TIKZ) {
            let reading =
                format!("a real root, but {} has none of a negative number", systems.name_among(systems));
            self.snippet.warn_of_reading(
                power.span.clone(),
                &reading,
                "write `cbrt(…)` or `root(…, n)` for the real root",
            );
        }
    }

    /// SymPy's `cbrt(-1)` is complex, unlike NumPy's and its own `real_root`.
    fn check_root(&self, root: Formula<'a>) -> Read<()> {
        let written = self.snippet.written(root.span.clone());
        let name = written.split('(').next().unwrap_or_default();
        let is_sympy = self.snippet.systems.are(SYMPY)
            && !["np.", "numpy.", "math.", "real_"].iter().any(|other| name.contains(other));
        let is_plain = |radicand: Formula| {
            radicand.nodes().all(|node| !matches!(node.op, Op::Negate | Op::Variable(_) | Op::Use(_)))
        };
        let is_positive = |radicand| {
            self.evaluator()
                .value(radicand, &[])
                .map_or(is_plain(radicand), |found| found.value.approximate() >= 0)
        };
        if !is_sympy || is_positive(root.operands[0]) {
            return Ok(());
        }
        let message = format!("SymPy's {} is complex where its argument is negative", quote(name));
        Err(Diagnostic::error(Code::Ambiguous, root.span.clone(), message)
            .help("write `real_root` for the real root")
            .into())
    }
}
