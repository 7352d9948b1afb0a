//! Words in formulas, and the arguments that follow them.

use curvesym_model::{Diagnostic, Fallible, quote};

use super::formula::Reader;
use crate::builtins::{Constant, Function};
use crate::lex::{Kind, Token};
use crate::names::canonical;
use crate::syntax::Op;

impl Reader<'_> {
    /// Reads what goes with the word that has just been taken, which stands for `op`.
    pub(super) fn word(&mut self, op: Op) -> Fallible<()> {
        let name = self.last().token;
        let op = match op {
            _ if !self.last().is_function => return self.value(op),
            Op::Apply(function) => return self.function(function),
            Op::Equation => {
                let error = Diagnostic::syntax(name.span(), "`implicit` takes an equation, and stands alone");
                return Err(error.help("write `name = implicit(x^2 + y^2 = 1)`"));
            }
            Op::Call(id, _) => Op::Call(id, std::iter::from_fn(|| self.eat("'").then_some(())).count()),
            op => op,
        };
        let first = self.nodes.len();
        let mut count = self.arguments(name, matches!(op, Op::Bezier(_) | Op::Draw(..)))?;
        if matches!((op, count), (Op::Polar, 1) | (Op::Bezier(_), _)) {
            self.emit(Op::Parameter, name.start);
            count += 1;
        }
        let unknowns = self.nodes[first..].iter_mut().take_while(|_| op == Op::CRootOf);
        for node in unknowns.filter(|node| node.op == Op::Variable && node.text.as_deref() == Some("x")) {
            node.op = Op::Unknown;
        }
        let op = match op {
            Op::Bezier(_) => Op::Bezier(count),
            Op::Draw(draw, _) => Op::Draw(draw, count),
            Op::Unsupported(_) => Op::Unsupported(count),
            op => op,
        };
        self.check_count(name, op, count)?;
        let misfit = |problem| Err(Diagnostic::syntax(name.start..self.last().token.end(), problem));
        match op {
            Op::Differentiate if self.nodes.last().is_none_or(|node| node.op != Op::Variable) => {
                return misfit("`diff` takes a formula and the name of a parameter");
            }
            Op::Call(_, 1..) if count > 1 => {
                return misfit("only a function of one parameter has a derivative");
            }
            Op::Unsupported(_) => self.emit_text(op, name.start, name.text),
            _ => self.emit(op, name.start),
        }
        Ok(())
    }

    /// A name that takes no arguments. `a(1 + t)` is a product, but `a(t)` and `f(1 + t)` look like calls.
    fn value(&mut self, op: Op) -> Fallible<()> {
        let piece = self.last();
        let Token { text, start, .. } = piece.token;
        let name = canonical(text);
        // An undefined word is the resolver's to report, with a suggestion.
        let is_unknown = op == Op::Variable && !piece.is_parameter && name.chars().count() > 2;
        let is_bezier = matches!(op, Op::Call(id, _) if self.items[id].is_bezier);
        let looks_called = self.ahead(2) == ")" || matches!(text, "f" | "g" | "h") || is_bezier;
        if self.ahead(0) == "(" && self.touches() && looks_called && !is_unknown {
            let error = self.ambiguous(start).at(piece.span());
            let message = format!("{} is not a function", quote(text));
            let help = "for a product, write the `*`; for a function, define it with its parameter";
            return Err(Diagnostic { message, ..error.help(help) });
        }
        if op == Op::Variable {
            self.emit_text(op, start, &name)
        } else {
            self.emit(op, start)
        }
        Ok(())
    }

    fn arguments(&mut self, name: Token, takes_names: bool) -> Fallible<usize> {
        if !self.eat("(") {
            let message = format!("{} needs its arguments in brackets", quote(name.text));
            return Err(Diagnostic::syntax(name.span(), message));
        }
        self.list(takes_names)
    }

    fn check_count(&self, name: Token, op: Op, count: usize) -> Fallible<()> {
        let wanted = op.operands(self.items);
        if count == wanted {
            return Ok(());
        }
        let plural = if wanted == 1 { "" } else { "s" };
        let message = format!("{} takes {wanted} argument{plural}, not {count}", quote(name.text));
        Err(Diagnostic::syntax(name.start..self.last().token.end(), message))
    }

    /// `sin(2t)`, `sin 2t` or `sin^2 t`.
    fn function(&mut self, function: Function) -> Fallible<()> {
        let name = self.last().token;
        let is_ratio = matches!(function, Function::Circular(_) | Function::Hyperbolic(_));
        let exponent = self.pieces.get(self.at + 1).map(|piece| piece.token);
        let exponent = exponent.filter(|number| is_ratio && number.kind == Kind::Number && self.eat("^"));
        self.at += usize::from(exponent.is_some());
        let first = self.at;
        if self.ahead(0) == "(" || !is_ratio && function != Function::Ln {
            let count = self.arguments(name, false)?;
            self.check_count(name, Op::Apply(function), count)?;
            // Books write cos(n + 1)t for cos((n + 1)t).
            let pi = Some(Op::Constant(Constant::Pi));
            if is_ratio
                && self.peek().is_some_and(|next| next.is_parameter)
                && !self.pieces[first..self.at].iter().any(|piece| piece.is_parameter || piece.op == pi)
            {
                return Err(self.ambiguous(name.start));
            }
        } else if self.touches() && self.starts_factor() {
            return Err(self.ambiguous(name.start));
        } else {
            self.bare_argument(name)?;
        }
        self.emit(Op::Apply(function), name.start);
        if let Some(exponent) = exponent {
            self.emit_text(Op::Number, name.start, exponent.text);
            self.emit(Op::Power, name.start);
        }
        Ok(())
    }

    /// The `2t` of `sin 2t cos t`. What follows it must be something that cannot belong to it.
    fn bare_argument(&mut self, name: Token) -> Fallible<()> {
        let is_factor = |reader: &Self| {
            reader.peek().is_some_and(|next| next.token.kind != Kind::Sign && !next.is_function)
        };
        if !is_factor(self) {
            return Err(Diagnostic::syntax(name.span(), format!("{} needs an argument", quote(name.text))));
        }
        let start = self.atom()?;
        while is_factor(self)
            && !self.last().is_parameter
            && (self.touches() || self.last().token.kind == Kind::Number)
            && self.pieces[self.at].op.is_some()
        {
            self.atom()?;
            self.emit(Op::Multiply, start);
        }
        let is_function =
            |offset: usize| self.pieces.get(self.at + offset).is_some_and(|next| next.is_function);
        let has_ended = match self.ahead(0) {
            "*" => self.last().is_parameter,
            "/" => self.ahead(1) == "(" || is_function(1),
            "^" => false,
            _ => is_function(0) || !self.starts_factor(),
        };
        if has_ended { Ok(()) } else { Err(self.ambiguous(name.start)) }
    }
}
