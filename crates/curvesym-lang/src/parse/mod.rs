//! Statements. Where readers would disagree about a text, it is refused: nothing here guesses.

mod calls;
mod expectation;
mod formula;
mod words;

use std::collections::HashMap;
use std::sync::Arc;

use curvesym_model::{Code, Diagnostic, Fallible, Span, quote};

use crate::lex::{Kind, Token, extent, lex, split_at, statements};
use crate::limits;
use crate::names::{Name, canonical};
use crate::syntax::{Interval, Item, ItemId, Node, Op, Tree};

struct Parser<'a> {
    source: &'a str,
    scope: HashMap<Arc<str>, ItemId>,
    tree: Tree,
}

pub(crate) fn parse(source: &str) -> Tree {
    let statements = match lex(source) {
        Ok(tokens) => statements(&tokens),
        Err(error) => return Tree { diagnostics: vec![error], ..Tree::default() },
    };
    let (expectations, others): (Vec<_>, Vec<_>) = statements.iter().partition(
        |tokens| matches!(tokens[..], [first, next, ..] if first.text == "expect" && next.kind == Kind::Word),
    );
    // Definitions come in any order, so all are declared before any formula is read.
    let mut parser = Parser { source, scope: HashMap::new(), tree: Tree::default() };
    let bodies: Vec<_> = others.into_iter().map(|tokens| parser.declare(tokens)).collect();
    for (id, body) in bodies.into_iter().enumerate() {
        if let Err(error) = parser.define(id, body) {
            parser.tree.items[id].fault = parser.tree.report(error);
        }
    }
    for tokens in expectations {
        match parser.expectation(tokens) {
            Ok(expectation) => parser.tree.expectations.push(expectation),
            Err(error) => parser.tree.diagnostics.push(error),
        }
    }
    parser.tree
}

fn name(token: Token) -> Name {
    Name { text: canonical(token.text), span: token.span() }
}

/// The name and the parameters in `a` or `f(s, t)`. The `xy` of `xy = 1` is a product.
fn head(tokens: &[Token]) -> Option<(Name, Vec<Name>)> {
    let word =
        |tokens: &[Token]| matches!(tokens, [only] if only.kind == Kind::Word).then(|| name(tokens[0]));
    let parameters = match tokens {
        [only] if !matches!(only.text, "xy" | "yx") => Vec::new(),
        [_, open, list @ .., close] if (open.text, close.text) == ("(", ")") => {
            list.split(|token| token.text == ",").map(word).collect::<Option<_>>()?
        }
        _ => return None,
    };
    Some((word(&tokens[..1])?, parameters))
}

impl Parser<'_> {
    /// Adds the item of a statement, and gives the tokens of its formula.
    fn declare<'t, 'a>(&mut self, tokens: &'t [Token<'a>]) -> &'t [Token<'a>] {
        let mut item = Item { span: extent(tokens), is_statement: true, ..Item::default() };
        let mut body = tokens;
        if let Some([left, right]) = split_at(tokens, "=")
            && let Some((name, parameters)) = head(left)
        {
            if let Some(&first) = self.scope.get(&name.text) {
                let message = format!("{} is defined twice", quote(left[0].text));
                let error = Diagnostic::error(Code::DuplicateName, name.span.clone(), message);
                item.fault = self.tree.report(error.help("give one of them another name"));
                self.tree.items[first].fault.clone_from(&item.fault);
            } else {
                self.scope.insert(name.text.clone(), self.tree.items.len());
            }
            (item.name, item.parameters, body) = (Some(name), parameters, right);
        }
        item.is_bezier = body.first().is_some_and(|first| first.text == "bezier");
        item.resembles_curve = body.iter().any(|token| matches!(token.text, "," | "="));
        self.tree.items.push(item);
        body
    }

    fn define(&mut self, id: ItemId, mut body: &[Token]) -> Fallible<()> {
        let Item { parameters, span, name, .. } = self.tree.items[id].clone();
        check_parameters(&parameters)?;
        if let Some([formula, interval]) = split_at(body, ",") {
            let interval = self.interval(interval, body[formula.len()].span())?;
            (self.tree.items[id].interval, body) = (Some(interval), formula);
        }
        let equation = match body {
            [word, open, inside @ .., close]
                if (word.text, open.text, close.text) == ("implicit", "(", ")") && parameters.is_empty() =>
            {
                split_at(inside, "=")
            }
            _ => split_at(body, "=").filter(|_| name.is_none()),
        };
        self.tree.items[id].formula = match equation {
            Some(sides) => self.equation(sides, &["x", "y"], &span)?,
            None if name.is_none() && body.first().is_some_and(|sign| matches!(sign.text, "+" | "-")) => {
                let error = Diagnostic::syntax(span, "this could continue the line above");
                return Err(error.help("put a formula of several lines in brackets, or give this one a name"));
            }
            None => self.formula(body, &Vec::from_iter(parameters.iter().map(|name| &*name.text)), &span)?,
        };
        Ok(())
    }

    /// The difference of two sides. Its `coordinates` hide any definitions.
    fn equation(&mut self, sides: [&[Token]; 2], coordinates: &[&str], place: &Span) -> Fallible<Vec<Node>> {
        let mut nodes = self.formula(sides[0], coordinates, place)?;
        nodes.extend(self.formula(sides[1], coordinates, place)?);
        nodes.extend([Op::Negate, Op::Add, Op::Equation].map(|op| Node {
            op,
            text: None,
            span: place.clone(),
        }));
        Ok(nodes)
    }

    /// Adds an item for a formula that is a part of a statement.
    fn part(&mut self, tokens: &[Token], place: &Span) -> Fallible<ItemId> {
        let formula = self.formula(tokens, &[], place)?;
        self.tree.items.push(Item { formula, span: extent(tokens), ..Item::default() });
        Ok(self.tree.items.len() - 1)
    }

    /// `t in [a, b]`, which follows `comma`.
    fn interval(&mut self, tokens: &[Token], comma: Span) -> Fallible<Interval> {
        let span = extent(tokens);
        if let [variable, word, open, inside @ .., close] = tokens
            && (variable.kind, word.text, open.text, close.text) == (Kind::Word, "in", "[", "]")
            && let Some([from, to]) = split_at(inside, ",")
        {
            let mut end = |tokens: &[Token], infinity: &[&str]| {
                let is_finite = !tokens.iter().map(|token| token.text).eq(infinity.iter().copied());
                is_finite.then(|| self.part(tokens, &span)).transpose()
            };
            let ends = [end(from, &["-", "inf"])?, end(to, &["inf"])?];
            return Ok(Interval { variable: name(*variable), ends, span });
        }
        Err(Diagnostic::syntax(comma, "only an interval can follow this comma")
            .help("write an interval as `, t in [0, 1]`, and coordinates in brackets"))
    }
}

fn check_parameters(parameters: &[Name]) -> Fallible<()> {
    for (at, name) in parameters.iter().enumerate() {
        let (code, message) = if at == limits::VARIABLES {
            (Code::Limit, format!("a function has at most {at} parameters"))
        } else if parameters[..at].iter().any(|earlier| earlier.text == name.text) {
            (Code::DuplicateName, format!("two parameters are named {}", quote(&name.text)))
        } else {
            continue;
        };
        return Err(Diagnostic::error(code, name.span.clone(), message));
    }
    Ok(())
}
