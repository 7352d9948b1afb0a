//! `expect` lines.

use curvesym_algebra::Rational;
use curvesym_model::{Diagnostic, Fallible, GroupName, quote};
use malachite_base::num::conversion::traits::FromSciString;

use super::Parser;
use crate::lex::{Kind, Token, extent, split_at};
use crate::names::canonical;
use crate::syntax::Item;
use crate::{Claim, Expectation, Formulas, Subject, Symmetry, Within};

fn subject(token: &Token) -> Subject {
    Subject { name: token.text.into(), span: token.span(), curve: 0 }
}

fn group(tokens: &[Token]) -> Fallible<GroupName> {
    let written = tokens.iter().map(|token| token.text).collect::<Vec<_>>().join(" ");
    written.parse().map_err(|()| {
        Diagnostic::syntax(extent(tokens), format!("{} is not the name of a group", quote(&written)))
            .help("groups are written like C1, C4, D3, Cs, Ci, C3v, C2h, S4, D2d, D6h, or `infinite`")
    })
}

/// The `within 0.01` or `within 1%` that these tokens are.
fn within(tokens: &[Token]) -> Fallible<Within> {
    let is_short =
        |text: &str| text.len() < 40 && text.split_once(['e', 'E']).is_none_or(|(_, e)| e.len() < 4);
    if let [_, number, ref unit @ ..] = *tokens
        && matches!(unit, [] | [Token { text: "%", .. }])
        && (number.kind == Kind::Number && is_short(number.text))
        && let Some(value) = Rational::from_sci_string(number.text).filter(|value| *value > 0u32)
    {
        return Ok(Within { value, is_percentage: !unit.is_empty() });
    }
    Err(Diagnostic::syntax(extent(tokens), "a tolerance is a positive number, like 0.01 or 0.1%"))
}

impl Parser<'_> {
    pub(super) fn expectation(&mut self, tokens: &[Token]) -> Fallible<Expectation> {
        let span = extent(tokens);
        let misfit = || {
            Diagnostic::syntax(extent(tokens), "this is not an expectation")
                .help("write `expect NAME: GROUP`, `expect NAME has mirror x = 0`, `expect a ~ b` or `expect a == b`")
        };
        if let [_, a, sign @ Token { text: "~" | "==", .. }, b @ Token { kind: Kind::Word, .. }] = tokens {
            let relation = if sign.text == "~" { Claim::Similar } else { Claim::Congruent };
            return Ok(Expectation {
                span,
                claim: relation(subject(a), subject(b)),
                at: Vec::new(),
                within: None,
            });
        }
        let traced = matches!(tokens, [_, Token { text: "traced", .. }, Token { kind: Kind::Word, .. }, ..]);
        let (name, rest) = tokens[1 + usize::from(traced)..].split_first().ok_or_else(misfit)?;
        let (rest, within) = match split_at(rest, "within") {
            Some([before, _]) => (before, Some(within(&rest[before.len()..])?)),
            None => (rest, None),
        };
        let sides = split_at(rest, ":").or_else(|| split_at(rest, "has"));
        let [values, right] = sides.filter(|[_, right]| !right.is_empty()).ok_or_else(misfit)?;
        let at = self.values(values).ok_or_else(misfit)?;
        let subject = subject(name);
        let claim = match rest[values.len()].text {
            ":" => Claim::Group { subject, traced, group: group(right)?, group_span: extent(right) },
            _ => Claim::Has { subject, symmetry: self.symmetry(right)?, span: extent(right) },
        };
        Ok(Expectation { span, claim, at, within })
    }

    /// The names and the formulas in `at a = 1, b = 2`.
    fn values(&self, mut tokens: &[Token]) -> Option<Vec<(String, String)>> {
        let mut values = Vec::new();
        while let [word, name, Token { text: "=", .. }, rest @ ..] = tokens
            && word.text == if values.is_empty() { "at" } else { "," }
        {
            let formula = split_at(rest, ",").map_or(rest, |[formula, _]| formula);
            values.push((canonical(name.text).to_string(), self.source[extent(formula)].into()));
            tokens = &rest[formula.len()..];
        }
        tokens.is_empty().then_some(values)
    }

    fn symmetry(&mut self, tokens: &[Token]) -> Fallible<Symmetry> {
        let (span, rest) = (extent(tokens), &tokens[1..]);
        let misfit = |help| Diagnostic::syntax(extent(tokens), "this is not a symmetry").help(help);
        match tokens[0].text {
            "mirror" => {
                let sides =
                    split_at(rest, "=").ok_or_else(|| misfit("write its equation: `mirror x = 1`"))?;
                let formula = self.equation(sides, &["x", "y", "z"], &span)?;
                self.tree.items.push(Item { formula, span, ..Item::default() });
                Ok(Symmetry::Mirror(Formulas(vec![self.tree.items.len() - 1])))
            }
            "turn" => {
                let help =
                    "write `turn 1/3 about (0, 0)` or `turn 1/3 about axis (0, 0, 1) through (0, 0, 0)`";
                let parts = match split_at(rest, "about").ok_or_else(|| misfit(help))? {
                    [turn, [Token { text: "axis", .. }, line @ ..]] => {
                        let [axis, point] = split_at(line, "through").ok_or_else(|| misfit(help))?;
                        vec![turn, point, axis]
                    }
                    parts => parts.into(),
                };
                let items = parts.into_iter().map(|part| self.part(part, &span));
                Ok(Symmetry::Turn(Formulas(items.collect::<Fallible<_>>()?)))
            }
            _ => group(tokens).map(Symmetry::Group),
        }
    }
}
