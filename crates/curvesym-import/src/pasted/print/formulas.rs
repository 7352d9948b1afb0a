//! Formulas as plain text, with every `*` and every bracket of a function.

use curvesym_model::Span;

use super::plan::{Appearance, Plan};
use crate::pasted::program::{Formula, Item, ItemId, Op};
use crate::source_map::SourceMap;

/// How tightly a formula binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Level {
    Sum,
    Signed,
    Product,
    Power,
    Atom,
}

pub(super) struct Printer<'p, 'a> {
    pub source: &'a str,
    pub items: &'p [Item<'a>],
    pub plan: &'p Plan<'a>,
    pub text: String,
    pub map: SourceMap,
}

impl<'a> Printer<'_, 'a> {
    pub fn put(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// Notes that all that `write` puts comes from `source`.
    pub fn from(&mut self, source: Span, write: impl FnOnce(&mut Self)) {
        let piece = self.map.open(self.text.len(), source);
        write(self);
        self.map.close(piece, &self.text, self.source);
    }

    pub fn variable(&mut self, name: &str) {
        self.put(self.plan.renamed.get(name).map_or(name, String::as_str));
    }

    /// The formula itself, or that of the definition which it uses and which is written out here.
    fn expanded(&self, mut formula: Formula<'a>) -> Formula<'a> {
        while let Op::Use(id) = formula.op
            && let Some(own) =
                self.items[id].formula.filter(|_| self.plan.entries[id].form == Appearance::Inlined)
        {
            formula = own;
        }
        formula
    }

    fn level(&self, formula: Formula<'a>) -> Level {
        match self.expanded(formula) {
            node if node.op == Op::Product && self.level(node.operands[0]) == Level::Signed => Level::Signed,
            node => match node.op {
                Op::Sum => Level::Sum,
                Op::Negate => Level::Signed,
                Op::Product => Level::Product,
                Op::Power => Level::Power,
                _ => Level::Atom,
            },
        }
    }

    /// Writes a formula, in brackets if it binds less tightly than `least`.
    pub fn formula(&mut self, formula: Formula<'a>, least: Level) {
        let (formula, brackets) =
            (self.expanded(formula), if self.level(formula) < least { ["(", ")"] } else { ["", ""] });
        self.put(brackets[0]);
        let piece = self.map.open(self.text.len(), formula.span.clone());
        self.bare(formula);
        self.map.close(piece, &self.text, self.source);
        self.put(brackets[1]);
    }

    fn list(&mut self, formulas: &[Formula<'a>], separator: &str) {
        for (index, formula) in formulas.iter().enumerate() {
            self.put(if index == 0 { "" } else { separator });
            self.formula(formula, Level::Sum);
        }
    }

    pub fn equation(&mut self, sides: &[Formula<'a>]) {
        self.put("implicit(");
        self.list(sides, " = ");
        self.put(")");
    }

    fn bare(&mut self, formula: Formula<'a>) {
        let operands = formula.operands;
        match formula.op {
            // The plain language wants a digit after a point.
            Op::Literal(text) if text.starts_with('"') => self.put(text),
            Op::Literal(text) => self.put(text.replace(".e", "e").replace(".E", "e").trim_end_matches('.')),
            Op::Variable(name) => self.variable(name),
            Op::Use(id) => self.call(id, 0, operands),
            Op::Derivative(id, order) => self.call(id, order, operands),
            Op::Builtin(name) if operands.is_empty() => self.put(name),
            Op::Named(name) => {
                self.put(&format!("{name} = "));
                self.list(operands, "");
            }
            Op::Negate => {
                self.put("-");
                self.formula(operands[0], Level::Product);
            }
            Op::Sum => self.sum(operands),
            Op::Product => self.product(operands),
            Op::Power => {
                self.formula(operands[0], Level::Atom);
                self.put("^");
                self.formula(operands[1], Level::Power);
            }
            Op::Equal => {
                self.put(&"same(".repeat(operands.len() - 1));
                self.formula(operands[0], Level::Sum);
                for side in &operands[1..] {
                    self.put(", ");
                    self.formula(side, Level::Sum);
                    self.put(")");
                }
            }
            op => {
                // Operations on whole numbers are worked out before; the plain language refuses any other.
                let name = if let Op::Builtin(name) = op {
                    name
                } else if op == Op::Tuple {
                    ""
                } else {
                    "mod"
                };
                self.put(&format!("{name}("));
                self.list(operands, ", ");
                self.put(")");
            }
        }
    }

    fn sum(&mut self, terms: &[Formula<'a>]) {
        self.formula(terms[0], Level::Signed);
        for term in &terms[1..] {
            let (sign, term) = if term.op == Op::Negate { (" - ", term.operands[0]) } else { (" + ", *term) };
            self.put(sign);
            self.formula(term, Level::Product);
        }
    }

    fn product(&mut self, factors: &[Formula<'a>]) {
        for (index, &factor) in factors.iter().enumerate() {
            let (sign, factor, least) = match factor.op {
                _ if index == 0 => ("", factor, Level::Signed),
                // `t^1/2` looks like a root.
                Op::Divisor if self.text.ends_with("^1") => (" / ", factor.operands[0], Level::Power),
                Op::Divisor => ("/", factor.operands[0], Level::Power),
                _ => ("*", factor, Level::Product),
            };
            self.put(sign);
            self.formula(factor, least);
        }
    }

    fn call(&mut self, id: ItemId, order: usize, arguments: &[Formula<'a>]) {
        let entry = &self.plan.entries[id];
        self.put(&entry.name);
        self.put(&"'".repeat(order));
        if entry.is_implied || arguments.is_empty() && entry.lifted.is_empty() {
            return;
        }
        self.put("(");
        self.list(arguments, ", ");
        for (index, name) in entry.lifted.iter().enumerate() {
            self.put(if index + arguments.len() == 0 { "" } else { ", " });
            self.variable(name);
        }
        self.put(")");
    }
}
