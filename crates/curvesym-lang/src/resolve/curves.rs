//! Which statements are curves, and what is wrong with those that lead nowhere.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use curvesym_model::{Code, Diagnostic, Reading, quote};

use super::facts::fingerprint;
use super::shape::Nature;
use super::{Form, Resolved};
use crate::names::{is_free_constant, is_usual_parameter};
use crate::syntax::ItemId;
use crate::{Curve, limits};

const EXAMPLES: &str = "write a tuple `(cos t, sin t)`, an equation `x^2 + y^2 = 1` or `polar(cos 3θ)`";

/// Whether a name is `x`, `Y`, `z_1` or the like, which pasted text makes a curve of.
fn is_coordinate(name: &str) -> bool {
    let number = name.strip_prefix(['x', 'y', 'z', 'X', 'Y', 'Z']);
    number.is_some_and(|number| number.chars().all(|c| c == '_' || c.is_ascii_digit()))
}

impl Resolved {
    pub(super) fn find_curves(&mut self, source: &str) {
        let used: HashSet<_> = self.tree.references.iter().map(|&(_, id)| id).collect();
        let statements = Vec::from_iter((0..self.facts.len()).filter(|&id| self.tree.items[id].is_statement));
        let found = statements.iter().filter_map(|&id| Some((id, self.reading(id, used.contains(&id))?)));
        let found: Vec<_> = found.collect();
        let too_many = found.get(limits::CURVES).and_then(|&(id, _)| {
            let message = format!("this file has more than {} curves", limits::CURVES);
            let error = Diagnostic::error(Code::Limit, self.tree.items[id].span.clone(), message);
            self.tree.report(error.help("split it into several files"))
        });
        let defined: HashSet<_> =
            statements.iter().filter_map(|&id| self.name_of(id)).map(String::from).collect();
        let mut fresh = (1..).map(|number| format!("curve{number}")).filter(|name| !defined.contains(name));
        for (id, (reading, parameter)) in found {
            let fault = too_many.clone().or_else(|| self.check_curve(id, reading, &parameter));
            let written = self.tree.items[id].name.as_ref().map(|name| source[name.span.clone()].into());
            let name = written.or_else(|| fresh.next()).unwrap_or_default();
            self.add_curve(id, name, Form { index: self.curves.len(), reading, parameter, fault });
        }
        for id in statements {
            if !self.forms.contains_key(&id) && self.facts[id].fault.is_none() {
                self.check_other(id, used.contains(&id));
            }
        }
    }

    /// How a statement is a curve, if it is one, and its parameter.
    fn reading(&self, id: ItemId, is_used: bool) -> Option<(Reading, Arc<str>)> {
        let (item, facts) = (&self.tree.items[id], &self.facts[id]);
        let first_free = |names: &[&'static str]| {
            names.iter().copied().find(|&name| facts.free.iter().any(|free| *free.text == *name))
        };
        let parameter: Option<Arc<str>> = match &item.parameters[..] {
            [] => first_free(&["t", "θ", "x"]).map(Into::into),
            // `rose(k) = polar(cos(k θ))` is a curve once it is given its k.
            [only] if is_usual_parameter(&only.text) || first_free(&["t", "θ"]).is_none() => {
                Some(only.text.clone())
            }
            _ => return None,
        };
        let reading = match facts.shape.reading {
            Some(Reading::Equation) if first_free(&["x", "y"]).is_some() => {
                return Some((Reading::Equation, "x".into()));
            }
            Some(Reading::Equation) => {
                // With `θ = pi/4`, `r^2 = cos 2θ` is not meant as a circle.
                let is_fixed = item.uses().any(|id| self.name_of(id).is_some_and(is_usual_parameter));
                first_free(&["r"])
                    .filter(|_| parameter.is_some() || !is_fixed)
                    .map(|_| Reading::PolarEquation)
            }
            Some(Reading::Drawing) => {
                return item.parameters.is_empty().then(|| (Reading::Drawing, "t".into()));
            }
            // A point without a name is a curve so that it gets an error.
            Some(reading) => {
                (parameter.is_some() || item.name.is_none() && !self.is_open(id)).then_some(reading)
            }
            None if is_used => None,
            None if item.formula.is_empty() => item.resembles_curve.then_some(Reading::Tuple),
            None => {
                (facts.shape.nature == Nature::Complex && parameter.is_some()).then_some(Reading::Complex)
            }
        };
        Some((reading?, parameter.unwrap_or("t".into())))
    }

    /// Reports what rules a curve out, and gives the first error.
    fn check_curve(&mut self, id: ItemId, reading: Reading, parameter: &str) -> Option<Arc<Diagnostic>> {
        let item = &self.tree.items[id];
        let (span, ends) = (item.span.clone(), Vec::from_iter(item.ends()));
        if let Some(fault) = [id].iter().chain(&ends).find_map(|&id| self.facts[id].fault.clone()) {
            return Some(fault);
        }
        let is_equation = matches!(reading, Reading::Equation | Reading::PolarEquation);
        if let Some(interval) = &item.interval
            && (is_equation || reading == Reading::Drawing || *interval.variable.text != *parameter)
        {
            let message = match is_equation {
                true => "an equation takes no interval".into(),
                false => format!("{} is not the parameter of this curve", quote(&interval.variable.text)),
            };
            return self.tree.report(Diagnostic::error(Code::NotACurve, interval.span.clone(), message));
        }
        if is_equation && self.facts[id].free.iter().any(|name| &*name.text == "z") {
            let error =
                Diagnostic::error(Code::NotACurve, span, "an equation with `z` is an implicit surface");
            return self.tree.report(error.help("give a space curve by its three coordinates"));
        }
        if self.facts[id].shape.follows_bezier && reading != Reading::Bezier && item.interval.is_none() {
            let message =
                "this is the whole curve: it does not keep the [0, 1] of the Bézier arc that it uses";
            let help =
                format!("for an arc, add an interval, as in {}", quote(&format!(", {parameter} in [0, 1]")));
            self.tree.report(Diagnostic::warning(Code::Ambiguous, span, message).help(help));
        }
        let is_bound = |name: &str| name == parameter || name == "y" && reading == Reading::Equation;
        let own = self.check_names(id, |name| is_bound(name) || is_free_constant(name));
        ends.into_iter().fold(own, |first, end| {
            first.or(self.check_names(end, |name| !is_bound(name) && is_free_constant(name)))
        })
    }

    fn add_curve(&mut self, id: ItemId, name: String, form: Form) {
        let item = &self.tree.items[id];
        let free = item.ends().chain([id]).flat_map(|id| &self.facts[id].free).map(|name| &*name.text);
        let is_bound =
            |name: &str| *name == *form.parameter || name == "r" && form.reading == Reading::PolarEquation;
        let constants: BTreeSet<_> = free.filter(|name| is_free_constant(name) && !is_bound(name)).collect();
        let ends = item
            .interval
            .as_ref()
            .map(|interval| interval.ends.map(|end| Some(self.facts[end?].fingerprint)));
        let fault = form.fault.as_ref().map(|fault| &fault.message);
        self.curves.push(Curve {
            name,
            name_span: item.name.as_ref().map(|name| name.span.clone()),
            span: item.span.clone(),
            interval_span: item.interval.as_ref().map(|interval| interval.span.clone()),
            parameter: form.parameter.to_string(),
            constants: constants.into_iter().map(String::from).collect(),
            values: Vec::new(),
            reading: form.reading,
            is_broken: fault.is_some(),
            fingerprint: fingerprint((self.facts[id].fingerprint, ends, fault)),
            item: id,
        });
        self.forms.insert(id, form);
    }

    /// Reports a statement that is no curve, unless it is a constant or something uses it.
    fn check_other(&mut self, id: ItemId, is_used: bool) {
        let is_possible = |name: &str| is_free_constant(name) || matches!(name, "t" | "θ" | "x" | "y" | "z");
        if !is_used && self.check_names(id, is_possible).is_some() {
            return;
        }
        let (item, shape, is_open) = (&self.tree.items[id], self.facts[id].shape, self.is_open(id));
        let (name, span) = (self.name_of(id).unwrap_or_default(), item.span.clone());
        let error = |message: &str| Diagnostic::error(Code::NotACurve, span.clone(), message).help(EXAMPLES);
        let unused = format!("{} is not a curve, and nothing uses it", quote(name));
        let has_fixed_angle = item.uses().any(|id| self.name_of(id).is_some_and(is_usual_parameter));
        let is_polar =
            matches!(name, "r" | "ρ" | "θ" | "t") && (is_open || self.curves.is_empty() || has_fixed_angle);
        let diagnostic = match &item.interval {
            _ if shape.reading == Some(Reading::Equation) => {
                error("this equation is not in `x` and `y`, or in `r` and `θ`")
            }
            Some(interval) => error("this interval follows no curve").at(interval.span.clone()),
            _ if is_used => return,
            _ if is_open
                && item.parameters.is_empty()
                && (shape.reading.is_some() || shape.nature == Nature::Complex) =>
            {
                error("this has no parameter").help("use `t`, or declare another, as in `c(s) = (s, s^2)`")
            }
            _ if item.name.is_none() => error("this is one value, not a curve"),
            _ if is_coordinate(name) || is_polar || matches!(name, "tmax" | "t_max") => error(&unused),
            _ if !is_open => return,
            _ if self.curves.is_empty() => error(&unused),
            _ => Diagnostic::warning(Code::Unused, span.clone(), unused).help(EXAMPLES),
        };
        self.tree.report(diagnostic);
    }
}
