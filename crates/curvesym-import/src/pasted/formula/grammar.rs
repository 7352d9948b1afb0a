//! Formulas, by recursive descent. Any kind of bracket will do.
//!
//! ```text
//! sides   = sum { "=" sum }
//! sum     = product { ( "+" | "-" ) product }
//! product = signed { ( "*" | "/" | "//" | "%" ) signed | power }
//! signed  = { "+" | "-" } power
//! power   = atom [ "°" ] [ "^" signed ]
//! atom    = number | name | "(" sums ")" | "|" sum "|" | "√" atom | "\frac" atom atom
//!         | function [ "^" atom ] ( "(" sums ")" | bare )
//! bare    = [ "-" ] power { power }            up to the next operator or function
//! ```

use curvesym_lang::BUILTINS;
use curvesym_model::{Code, Diagnostic};

use super::cursor::Cursor;
use super::words::Sense;
use crate::guess::with_guess;
use crate::pasted::program::{Formula, ItemId, Op};
use crate::pasted::snippet::Read;
use crate::pasted::system::{C, JAVASCRIPT, POWERS_GROUP_LEFT, PROGRAMS};
use crate::pasted::token::{CURLY, Kind, SQUARE, Token, Tokens};
use crate::pasted::vocabulary::{BEZIER, Constant, Function, Meaning, PI};

impl<'a> Cursor<'_, 'a> {
    /// One node for all of `parts`, unless there is only one.
    fn joined(&self, op: Op<'a>, parts: &[Formula<'a>], first: usize) -> Formula<'a> {
        if let [only] = parts { only } else { self.node(op, parts, self.tokens[first].start()) }
    }

    pub fn sides(&mut self) -> Read<Formula<'a>> {
        let (first, mut sides) = (self.at, vec![self.sum()?]);
        // The `b` of `a = 2 b = 3` starts another definition.
        let starts_definition = |this: &Self| {
            matches!(this.tokens[..this.at], [.., number, name] if number.kind == Kind::Number && !number.touches(name) && !name.is(&["t", "θ", "x", "y"]))
                && this.senses[this.at - 1] == Sense::Variable
        };
        while !starts_definition(self) && (self.eat(Kind::Equals) || self.eat(Kind::DoubleEquals)) {
            sides.push(self.sum()?);
        }
        Ok(self.joined(Op::Equal, &sides, first))
    }

    fn sum(&mut self) -> Read<Formula<'a>> {
        let (first, mut terms) = (self.at, vec![self.product()?]);
        while let Some(sign @ (Kind::Plus | Kind::Minus)) = self.peek() {
            self.at += 1;
            self.check_repeated_minus();
            let term = self.product()?;
            terms.push(if sign == Kind::Minus {
                self.node(Op::Negate, &[term], term.span.start)
            } else {
                term
            });
        }
        Ok(self.joined(Op::Sum, &terms, first))
    }

    fn product(&mut self) -> Read<Formula<'a>> {
        let (first, depth, mut factors) = (self.at, self.depth, vec![self.signed()?]);
        let start = self.tokens[first].start();
        loop {
            match self.peek() {
                Some(sign @ (Kind::Times | Kind::Divide)) => {
                    let place = self.at;
                    self.at += 1;
                    let factor = self.signed()?;
                    self.check_division(first, place);
                    factors.push(if sign == Kind::Divide {
                        self.node(Op::Divisor, &[factor], factor.span.start)
                    } else {
                        factor
                    });
                }
                Some(sign @ (Kind::Quotient | Kind::Remainder)) => {
                    let left = self.joined(Op::Product, &factors, first);
                    self.at += 1;
                    self.descend()?;
                    let operands = [left, self.signed()?];
                    factors = vec![self.node(
                        if sign == Kind::Quotient { Op::Quotient } else { Op::Remainder },
                        &operands,
                        start,
                    )];
                }
                _ if self.starts_factor() => {
                    let quotient = (factors[factors.len() - 1].op == Op::Divisor).then(|| self.since(start));
                    self.check_side_by_side()?;
                    factors.push(self.power()?);
                    quotient.into_iter().for_each(|quotient| self.warn_of_grouping(start, quotient, 0));
                }
                _ => break,
            }
        }
        self.depth = depth;
        Ok(self.joined(Op::Product, &factors, first))
    }

    fn signed(&mut self) -> Read<Formula<'a>> {
        self.signs_and(Self::power)
    }

    fn signs_and(&mut self, rule: fn(&mut Self) -> Read<Formula<'a>>) -> Read<Formula<'a>> {
        let (first, mut negative) = (self.at, false);
        while let Some(sign @ (Kind::Plus | Kind::Minus)) = self.peek() {
            negative ^= sign == Kind::Minus;
            self.at += 1;
        }
        let value = rule(self)?;
        Ok(if negative { self.node(Op::Negate, &[value], self.tokens[first].start()) } else { value })
    }

    fn power(&mut self) -> Read<Formula<'a>> {
        let (first, depth, atom) = (self.at, self.depth, self.atom()?);
        let start = self.tokens[first].start().min(atom.span.start);
        let (mut base, systems) = (self.suffix(atom, start), self.context.snippet.systems);
        while self.eat(Kind::Power) {
            let sign = self.last();
            // An exponent and its bracket are one level.
            if !self.before_bracket() || base.op == Op::Power {
                self.descend()?;
            }
            let groups_left = systems.are(POWERS_GROUP_LEFT) && matches!(sign.text, "^" | ".^");
            let exponent = if groups_left { self.signs_and(Self::atom) } else { self.signed() }?;
            let is_tower = exponent.op == Op::Power
                && exponent.span.end == self.last().end()
                && self
                    .context
                    .snippet
                    .gap(sign, Token::implied(sign.kind, exponent.span.start))
                    .trim()
                    .is_empty();
            if is_tower && (systems.may_be(POWERS_GROUP_LEFT) || sign.text.starts_with('.')) && !groups_left {
                self.warn_of_grouping(start, exponent.span.clone(), 0);
            }
            self.is_pasted |= base.op == Op::Power;
            self.check_exponent(start, sign);
            base = self.node(Op::Power, &[base, exponent], start);
        }
        self.depth = depth;
        Ok(base)
    }

    /// Degrees, Python's `z.real`, and the transposition of a tuple, which changes nothing.
    fn suffix(&mut self, value: Formula<'a>, start: usize) -> Formula<'a> {
        let (rest, is_tuple) = (self.rest(), value.op == Op::Tuple);
        let degrees = |at| rest.kind_at(at) == Some(Kind::Degrees);
        let (length, function) = match [0, 1, 2, 3].map(|ahead| rest.text_at(ahead)) {
            _ if degrees(0) => (1, "radians"),
            ["^", ..] if degrees(1) => (2, "radians"),
            ["^", "{", _, "}"] if degrees(2) => (4, "radians"),
            [".", "real", ..] => (2, "re"),
            [".", "imag", ..] => (2, "im"),
            ["'", ..] if is_tuple => (1, ""),
            ["^" | ".", "T", ..] | [".", "'", ..] if is_tuple => (2, ""),
            ["^", "{", "T", "}"] if is_tuple => (4, ""),
            _ => return value,
        };
        self.at += length;
        self.is_pasted = true;
        if function.is_empty() { value } else { self.builtin(function, &[value], start) }
    }

    fn atom(&mut self) -> Read<Formula<'a>> {
        if !self.starts_factor() && !matches!(self.peek(), Some(Kind::Bar | Kind::PathData)) {
            return Err(self.unexpected("a number, a name or a bracket"));
        }
        let (token, sense) = (self.rest()[0], self.sense(0));
        self.at += 1;
        self.descend()?;
        let value = match (token.kind, sense) {
            (Kind::Open(_), _) => self.group(),
            (_, Sense::None) => self.sign(token),
            (_, Sense::Variable) => self.variable(token),
            (_, Sense::Value(id)) => Ok(self.value(token, id)),
            (_, Sense::Function(id)) => self.call(token, id),
            (_, Sense::Builtin(Meaning::Constant(constant))) => self.constant(token, constant),
            (_, Sense::Builtin(Meaning::Function(function))) => self.function(token, function),
            (_, Sense::Builtin(meaning)) => self.builtin_call(token, meaning),
        };
        self.depth -= 1;
        value
    }

    /// What follows an opening bracket: a formula or a tuple.
    fn group(&mut self) -> Read<Formula<'a>> {
        let open = self.at - 1;
        let entries = self.list(true)?;
        if entries.len() == 1 {
            self.check_row(open);
        }
        Ok(self.joined(Op::Tuple, &entries, open))
    }

    /// An atom that starts with `token`, which is no name and no bracket.
    fn sign(&mut self, token: Token<'a>) -> Read<Formula<'a>> {
        let (start, arena) = (token.start(), self.context.snippet.arena);
        let is_latex = token.text.starts_with('\\');
        Ok(match token.kind {
            Kind::Integer(value) => self.integer(value, start),
            Kind::Unit(axis) => {
                let dimension =
                    if self.tokens.iter().any(|token| token.kind == Kind::Unit(2)) { 3 } else { 2 };
                let entries: Vec<_> =
                    (0..dimension).map(|index| self.integer(u8::from(index == axis), start)).collect();
                self.node(Op::Tuple, &entries, start)
            }
            Kind::Bar => {
                let outer = std::mem::replace(&mut self.within_bars, true);
                let inside = self.sum()?;
                self.within_bars = outer;
                if !self.eat(Kind::Bar) {
                    return Err(self.unexpected("a closing `|`"));
                }
                self.builtin("abs", &[inside], start)
            }
            Kind::Root(_) if is_latex && self.peek() == Some(SQUARE) => {
                let (index, radicand) = (self.atom()?, self.latex_argument()?);
                self.builtin("root", &[radicand, index], start)
            }
            Kind::Root(index) => match (index, if is_latex { self.latex_argument() } else { self.atom() }?) {
                (2, radicand) => self.builtin("sqrt", &[radicand], start),
                (_, radicand) => self.builtin("root", &[radicand, self.integer(index, start)], start),
            },
            Kind::Fraction => {
                let (above, below) = (self.latex_argument()?, self.latex_argument()?);
                let starts_with_d = |part: Formula<'a>| {
                    part.nodes()
                        .find(|node| node.operands.is_empty())
                        .is_some_and(|first| first.op == Op::Variable("d"))
                };
                if starts_with_d(above) && starts_with_d(below) && below.op == Op::Product {
                    let error =
                        Diagnostic::syntax(self.since(start), "a derivative is not read in this form");
                    return Err(error.help("write `f'(t)`, or `diff(…, t)`").into());
                }
                self.quotient(above, below, start)
            }
            Kind::Number
                if self.context.snippet.systems.are(JAVASCRIPT | C)
                    && matches!(token.text.as_bytes(), [b'0', b'0'..=b'9', ..]) =>
            {
                return Err(self.misuse(token, "may be an octal number"));
            }
            Kind::PathData => {
                let data = arena.alloc_str(&format!(
                    "\"{}\"",
                    token.text.split_whitespace().collect::<Vec<_>>().join(" ")
                ));
                self.builtin("path", &[self.node(Op::Literal(data), &[], start)], start)
            }
            _ => self.node(Op::Literal(token.text), &[], start),
        })
    }

    /// An atom; but of a number LaTeX takes one digit, as in `\frac12`.
    fn latex_argument(&mut self) -> Read<Formula<'a>> {
        let is_digits = |number: &Token| {
            number.kind == Kind::Number
                && number.text.len() > 1
                && number.text.bytes().all(|byte| byte.is_ascii_digit())
        };
        let Some(number) = self.rest().first().copied().filter(is_digits) else {
            // A command and its braces are one level.
            return if self.before_bracket() {
                self.at += 1;
                self.group()
            } else {
                self.atom()
            };
        };
        // The token before has been read, so the first digit can take its place.
        let middle = if number.span().len() == number.text.len() { number.start() + 1 } else { number.end() };
        self.tokens[self.at] = Token::new(Kind::Number, &number.text[1..], middle..number.end());
        self.tokens[self.at - 1] = Token::new(Kind::Integer(0), &number.text[..1], number.start()..middle);
        Ok(self.integer(&number.text[..1], number.start()))
    }

    /// Reads from just after an opening bracket to its partner.
    fn list(&mut self, is_tuple: bool) -> Read<Vec<Formula<'a>>> {
        let (open, mut entries, mut separators) = (self.at - 1, Vec::new(), Vec::new());
        let outer = std::mem::take(&mut self.within_bars);
        loop {
            entries.push(self.entry(entries.len(), open)?);
            if !(self.eat(Kind::Comma) || self.eat(Kind::Semicolon))
                || matches!(self.peek(), Some(Kind::Close(_)))
            {
                break;
            }
            separators.push(self.at - 1);
        }
        self.within_bars = outer;
        self.close(open, is_tuple && entries.len() == 1)?;
        self.check_separators(open, &separators, is_tuple)?;
        Ok(entries)
    }

    /// One entry of the list that opens at `open`.
    fn entry(&mut self, index: usize, open: usize) -> Read<Formula<'a>> {
        let (first, command) = (self.at, open.checked_sub(1).map_or(Sense::None, |name| self.senses[name]));
        let is_plain_call = matches!(command, Sense::Builtin(Meaning::Plain(_)));
        match *self.rest() {
            _ if command == Sense::Builtin(Meaning::Plain("implicit")) => return self.sides(),
            [text, ..] if is_plain_call && text.kind == Kind::Text => {
                self.at += 1;
                let quoted = self
                    .context
                    .snippet
                    .arena
                    .alloc_str(&format!("\"{}\"", &text.text[1..text.text.len() - 1]));
                return Ok(self.node(Op::Literal(quoted), &[], text.start()));
            }
            [key, ..] if is_plain_call && key.kind == Kind::Word && self.rest().option().is_some() => {
                self.at += 2;
                let value = self.sum()?;
                return Ok(self.node(Op::Named(key.text), &[value], key.start()));
            }
            // Python's `bezier(*points)`
            [star, ..] if is_plain_call && index == 0 && star.text == "*" => self.at += 1,
            // JavaScript's `{ x: …, y: … }`
            [key, colon, ..]
                if colon.kind == Kind::Colon && ["x", "y", "z"].get(index) == Some(&key.text) =>
            {
                self.senses[first] = Sense::None;
                self.at += 2;
            }
            _ => {}
        }
        let above = self.sum()?;
        if !self.eat(Kind::Over) {
            return Ok(above);
        }
        let below = self.sum()?;
        Ok(self.quotient(above, below, self.tokens[first].start()))
    }

    /// Reads the partner of the bracket at `open`.
    fn close(&mut self, open: usize, is_single: bool) -> Read<()> {
        let open = self.tokens[open];
        match (open.kind, self.peek()) {
            (_, Some(Kind::Close(_))) if is_single && self.last().text == "," => {
                Err(self.unexpected("a second coordinate"))
            }
            (Kind::Open(wanted), Some(Kind::Close(found))) if wanted == found => {
                self.at += 1;
                Ok(())
            }
            (_, Some(Kind::Close(_))) => {
                let close = self.rest()[0].span();
                Err(Diagnostic::syntax(
                    close.clone(),
                    format!("{} does not match {}", self.quote(close), self.quote(open.span())),
                )
                .into())
            }
            _ => Err(self.unexpected("an operator, a comma or a closing bracket")),
        }
    }

    fn arguments(&mut self, name: Token) -> Read<Vec<Formula<'a>>> {
        if !self.before_bracket() {
            return Err(self.misuse(name, "needs its arguments in brackets"));
        }
        self.at += 1;
        self.list(false)
    }

    /// A name without a definition. Where it is written like a call, it must not pass for a factor.
    fn variable(&mut self, name: Token<'a>) -> Read<Formula<'a>> {
        let is_free = self.context.binding(name.text).is_none() && !name.is(&["t", "θ"]);
        let is_called = self.group_at(self.at).filter(|group| name.touches(group[0])).is_some_and(|group| {
            self.context.snippet.systems.are(PROGRAMS)
                || name.text.len() > 2 && name.text.is_ascii() && !name.text.contains('_')
                || name.is(&["f", "g"]) && self.context.has_usual_parameter
                || group.len() == 3 && self.is_parameter(self.at + 1) && group[1].text != name.text
                || group.unbracketed().has(Kind::Comma) && name.text.len() > 1
        });
        if is_free && is_called {
            let help = format!("define `{}(…) = …`, or write `*` for a product", name.text);
            let error = Diagnostic::error(
                Code::UndefinedName,
                name.span(),
                format!("{} is not defined", self.quote(name.span())),
            );
            return Err(
                with_guess(error.help(help), name.text, BUILTINS.iter().map(|builtin| builtin.name)).into()
            );
        }
        Ok(self.node(Op::Variable(name.text), &[], name.start()))
    }

    /// A definition without parameters. With `r = 1 + cos t`, `r(t)` is `r`; with `a = 2`, `a(t)` is 2t.
    fn value(&mut self, name: Token, id: ItemId) -> Formula<'a> {
        if let Some(group) = self.group_at(self.at).filter(|group| name.touches(group[0])) {
            let (span, is_single) = (name.start()..group.extent().end.max(name.end()), group.len() == 3);
            let is_variable = is_single && self.sense(1) == Sense::Variable;
            if is_variable && self.context.scopes.mentions(id, group[1].text) {
                self.at += 3;
                self.is_pasted = true;
            } else if is_variable
                || is_single && group[1].kind == Kind::Number
                || name.is(&["f", "g", "h"])
                || self.context.snippet.systems.are(PROGRAMS)
            {
                self.products.push((id, span));
            }
        }
        self.node(Op::Use(id), &[], name.start())
    }

    /// A defined function. Without arguments it is taken at its own parameters.
    fn call(&mut self, name: Token, id: ItemId) -> Read<Formula<'a>> {
        let (parameters, start) = (&self.context.items[id].parameters, name.start());
        let order = self.primes();
        let exponent = if self.is_raised_call(name)? { self.function_exponent(name)? } else { None };
        let (open, mut arguments) = (self.at, Vec::new());
        if self.before_bracket() {
            self.check_defaults(name, id)?;
            arguments = self.arguments(name)?;
        } else {
            self.is_pasted |= parameters.iter().any(|name| !name.span().is_empty());
            arguments.extend(parameters.iter().map(|name| self.node(Op::Variable(name.text), &[], start)));
        }
        if arguments.len() != parameters.len() {
            return Err(self.wrong_count(name, open, parameters.len(), arguments.len()));
        }
        let value =
            self.node(if order == 0 { Op::Use(id) } else { Op::Derivative(id, order) }, &arguments, start);
        Ok(exponent.map_or(value, |exponent| self.node(Op::Power, &[value, exponent], start)))
    }

    /// Takes the primes of `f''`, `f^{\prime}` or `f^{(2)}`, and counts them.
    fn primes(&mut self) -> usize {
        let count = |tokens: &[Token]| tokens.iter().take_while(|token| token.kind == Kind::Prime).count();
        let exponent =
            self.group_at(self.at + 1).filter(|_| self.peek() == Some(Kind::Power)).unwrap_or_default();
        let (order, length) = match exponent.unbracketed() {
            [open, order, _] if open.text == "(" && matches!(order.text, "1" | "2" | "3" | "4") => {
                (order.text.parse().unwrap_or(0), 6)
            }
            primes if count(primes) > 0 && count(primes) == primes.len() => (primes.len(), primes.len() + 3),
            _ => (count(self.rest()), count(self.rest())),
        };
        self.at += length;
        order
    }

    /// `f^2(t)` is f(t)². `f^2(1 + t)` may also be a product, and `f^{-1}(t)` is no power at all.
    fn is_raised_call(&self, name: Token) -> Read<bool> {
        if self.peek() != Some(Kind::Power) {
            return Ok(false);
        }
        let first = self.at + 1;
        let end = first
            + self
                .group_at(first)
                .map_or(1 + usize::from(self.tokens.kind_at(first) == Some(Kind::Minus)), <[Token]>::len);
        let Some(argument) = self.group_at(end) else { return Ok(false) };
        let (span, exponent) =
            (name.start()..argument.extent().end.max(name.end()), self.tokens[first..end].unbracketed());
        let is_inverse = matches!(*exponent, [sign, one] if sign.kind == Kind::Minus && (one.kind == Kind::Integer(1) || one.text == "1"));
        if is_inverse || exponent.inside().is_some() {
            let message = format!(
                "{} is not worked out",
                if is_inverse { "an inverse function" } else { "this derivative" }
            );
            return Err(Diagnostic::syntax(span, message).help("write its formula").into());
        }
        if argument.len() > 3 && self.tokens[end - 1].touches(argument[0]) {
            self.context.snippet.warn_of_reading(
                span,
                "a product",
                "write `*` for a product, or put the exponent after the argument",
            );
        }
        Ok(argument.len() == 3)
    }

    /// The `2` in `sin^2 t`.
    fn function_exponent(&mut self, name: Token) -> Read<Option<Formula<'a>>> {
        if !self.eat(Kind::Power) {
            return Ok(None);
        }
        // `\sin^23t` is sin²(3t), but `\sin^10 t` has only lost its braces.
        let digits = self.rest().text_at(usize::from(self.peek() == Some(Kind::Minus)));
        let takes_digit = self.context.snippet.written(name.span()).starts_with('\\')
            && !digits.starts_with('1')
            && !digits.contains('0');
        let exponent = self.signs_and(if takes_digit { Self::latex_argument } else { Self::atom })?;
        self.check_function_exponent();
        Ok(Some(exponent))
    }

    fn function(&mut self, name: Token, mut function: Function) -> Read<Formula<'a>> {
        let (start, mut exponent) = (name.start(), self.function_exponent(name)?);
        if exponent
            .take_if(|exponent| exponent.op == Op::Negate && exponent.operands[0].op == Op::Literal("1"))
            .is_some()
        {
            function =
                function.inverse().ok_or_else(|| self.misuse(name, "has no inverse that is worked out"))?;
        }
        let open = self.at;
        let argument = if self.before_bracket() {
            let arguments = self.arguments(name)?;
            match (function, &arguments[..]) {
                (_, &[argument]) => self.extend_argument(name, function, open, argument)?,
                (Function::Foreign(plain), _) => return Ok(self.builtin(plain, &arguments, start)),
                (Function::Inverse(_), _) => return Ok(self.builtin("atan2", &arguments, start)),
                _ => return Err(self.wrong_count(name, open, 1, arguments.len())),
            }
        } else {
            self.bare_argument(name, function)?
        };
        if self.varies(open..self.at) {
            self.check_inverse(name);
        }
        let value = self.apply(function, argument, start);
        Ok(exponent.map_or(value, |exponent| self.node(Op::Power, &[value, exponent], start)))
    }

    /// Takes the `t` of `cos(n + 1)t` into the argument, since a plain number is no exact angle. The
    /// bracket at `open` has just been closed.
    fn extend_argument(
        &mut self,
        name: Token,
        function: Function,
        open: usize,
        argument: Formula<'a>,
    ) -> Read<Formula<'a>> {
        let is_braced = self.tokens[open].kind == CURLY;
        // LaTeX shows `\cos{t}^2` as cos t².
        if is_braced && !self.tokens[open + 1].opens() && self.peek() == Some(Kind::Power) {
            self.warn_of_grouping(name.start(), self.since(name.start()), 1);
        }
        let is_number = |at: usize| match self.senses[at] {
            Sense::None => self.tokens[at].kind != Kind::Degrees,
            Sense::Value(id) => self.context.scopes.is_number(id),
            Sense::Variable => self.tokens[at].is(&["k", "m", "n"]) && !self.is_parameter(at),
            _ => false,
        };
        let is_frequency = matches!(function, Function::Circular(_) | Function::Hyperbolic(_))
            && (self.at - open > 3 || is_braced);
        if !(is_frequency && self.is_parameter(self.at) && (open..self.at).all(is_number)) {
            return Ok(argument);
        }
        let (start, factor) = (self.tokens[open].start(), self.power()?);
        self.warn_of_grouping(name.start(), self.since(start), 0);
        Ok(self.node(Op::Product, &[argument, factor], start))
    }

    /// The `2t` of `sin 2t cos t`.
    fn bare_argument(&mut self, name: Token, function: Function) -> Read<Formula<'a>> {
        let (first, negative) = (self.at, self.eat(Kind::Minus));
        if !self.starts_factor() {
            return Err(self.misuse(name, "needs an argument"));
        }
        let mut factors = vec![self.power()?];
        let (mut varies, mut is_ambiguous) = (self.varies(first..self.at), false);
        while self.starts_factor()
            && !self.sense(0).is_function()
            && !matches!(self.peek(), Some(Kind::Unit(_)))
        {
            // In `cos t (1 + cos t)` and `cos t e^(it)` the argument ends after `t`: nothing else could be a curve.
            let is_second_factor = match self.sense(0) {
                Sense::Builtin(Meaning::Constant(Constant::E | Constant::I)) => {
                    matches!(function, Function::Circular(_))
                }
                _ => {
                    self.before_bracket()
                        && self.varies(
                            self.at..self.at + self.group_at(self.at).unwrap_or(self.rest().near()).len(),
                        )
                }
            };
            if varies && is_second_factor {
                break;
            }
            // Some read `cos t a` as a·cos t, and `cos 60° t` as t·cos 60°.
            is_ambiguous |= match varies {
                true => self.sense(0) != Sense::Builtin(PI) && function != Function::Other("exp"),
                false => {
                    self.last().kind == Kind::Degrees
                        || self.last().is(&["α", "β", "θ", "φ"]) && self.is_angle(self.at - 1)
                }
            };
            let factor = self.at;
            self.check_side_by_side()?;
            factors.push(self.power()?);
            varies |= self.varies(factor..self.at);
        }
        let (start, product) = (self.tokens[first].start(), self.joined(Op::Product, &factors, first));
        if is_ambiguous || self.may_go_on(first, function) {
            self.warn_of_grouping(name.start(), self.since(start), if is_ambiguous { 0 } else { 2 });
        }
        Ok(if negative { self.node(Op::Negate, &[product], start) } else { product })
    }

    fn builtin_call(&mut self, name: Token, meaning: Meaning) -> Read<Formula<'a>> {
        if let Meaning::Plot(_) = meaning {
            return Err(self.misuse(name, "must stand alone, one curve to a line"));
        }
        let (open, arguments) = (self.at, self.arguments(name)?);
        let points = if let [list] = arguments[..] { list.operands.len() } else { arguments.len() };
        if meaning == BEZIER && name.text == "BezierCurve" && points > 4 {
            let help = "Mathematica joins cubic arcs: write each with its four points, or write `bezier` for one arc";
            self.context.snippet.warn_of_reading(name.span(), "one arc", help);
        }
        self.command(name, meaning, open, &arguments)
    }
}
