//! The built-in names of other systems, as plain formulas.

use super::cursor::Cursor;
use crate::pasted::program::{Formula, Op};
use crate::pasted::snippet::Read;
use crate::pasted::token::Token;
use crate::pasted::vocabulary::{Constant, Function, Meaning};

impl<'a> Cursor<'_, 'a> {
    pub fn builtin(&self, name: &'static str, operands: &[Formula<'a>], start: usize) -> Formula<'a> {
        self.node(Op::Builtin(name), operands, start)
    }

    pub fn constant(&self, name: Token, constant: Constant) -> Read<Formula<'a>> {
        let start = name.start();
        let number = |value: u8| self.integer(value, start);
        let over = |above, below| if below == 1 { above } else { self.quotient(above, number(below), start) };
        let root = |radicand| self.builtin("sqrt", &[number(radicand)], start);
        Ok(match constant {
            Constant::Pi(1, below) => over(self.builtin("pi", &[], start), below),
            Constant::Pi(above, below) => {
                over(self.node(Op::Product, &[number(above), self.builtin("pi", &[], start)], start), below)
            }
            Constant::E => {
                self.check_euler(name);
                self.builtin("e", &[], start)
            }
            Constant::I => self.builtin("i", &[], start),
            Constant::GoldenRatio => over(self.node(Op::Sum, &[number(1), root(5)], start), 2),
            Constant::RootTwo(below) => over(root(2), below),
            Constant::Infinity => return Err(self.misuse(name, "can only be an end of an interval")),
        })
    }

    pub fn apply(&self, function: Function, argument: Formula<'a>, start: usize) -> Formula<'a> {
        use Function::*;
        match function {
            InDegrees(name) => self.builtin(name, &[self.builtin("radians", &[argument], start)], start),
            Degrees => {
                let times = self.node(Op::Product, &[argument, self.integer(180, start)], start);
                self.quotient(times, self.builtin("pi", &[], start), start)
            }
            Circular(name) | Hyperbolic(name) | Inverse(name) | Other(name) | Foreign(name) => {
                self.builtin(name, &[argument], start)
            }
        }
    }

    /// The call `name(arguments)`, whose bracket is at `open`.
    pub fn command(
        &self,
        name: Token,
        meaning: Meaning,
        open: usize,
        arguments: &[Formula<'a>],
    ) -> Read<Formula<'a>> {
        let start = name.start();
        Ok(match (meaning, arguments) {
            (Meaning::Wrapper, &[only]) => only,
            (Meaning::Wrapper, _) => self.node(Op::Tuple, arguments, start),
            (Meaning::Square, &[base]) => self.node(Op::Power, &[base, self.integer(2, start)], start),
            // It is written twice, so it must not hold another.
            (Meaning::ReIm, &[z]) if z.nodes().all(|node| node.op != Op::Tuple) => {
                self.node(Op::Tuple, &["re", "im"].map(|part| self.builtin(part, &[z], start)), start)
            }
            (Meaning::ReIm, [_]) => return Err(self.misuse(name, "takes one complex number")),
            (Meaning::Power, [_, _]) => self.node(Op::Power, arguments, start),
            (Meaning::Quotient, &[above, below]) => self.quotient(above, below, start),
            (Meaning::Complex, &[real, imaginary]) => {
                let imaginary = self.node(Op::Product, &[imaginary, self.builtin("i", &[], start)], start);
                self.node(Op::Sum, &[real, imaginary], start)
            }
            (Meaning::Equation, [_, _]) => self.node(Op::Equal, arguments, start),
            (Meaning::Plain("implicit"), &[equation]) if equation.op == Op::Equal => equation,
            (Meaning::Plain("diff"), &[formula, variable, order]) if order.op == Op::Literal("2") => {
                self.builtin("diff", &[self.builtin("diff", &[formula, variable], start), variable], start)
            }
            (Meaning::Plain(plain), _) => self.builtin(plain, arguments, start),
            (Meaning::Square | Meaning::ReIm, _) => {
                return Err(self.wrong_count(name, open, 1, arguments.len()));
            }
            _ => return Err(self.wrong_count(name, open, 2, arguments.len())),
        })
    }
}
