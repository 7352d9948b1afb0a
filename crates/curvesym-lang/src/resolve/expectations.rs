//! Which curves the `expect` lines name.

use std::collections::HashMap;
use std::sync::Arc;

use curvesym_model::{Code, Diagnostic, quote};

use super::Resolved;
use crate::names::{canonical, is_free_constant};
use crate::syntax::ItemId;
use crate::{Claim, Expectation, Subject, Symmetry};

impl Resolved {
    /// Keeps the expectations that can be checked. Each of the others leaves an error.
    pub(super) fn resolve_expectations(&mut self) {
        let defined = self
            .tree
            .items
            .iter()
            .enumerate()
            .filter_map(|(id, item)| Some((item.name.as_ref()?.text.clone(), id)));
        let mut scope: HashMap<_, _> = defined.collect();
        scope.extend(self.curves.iter().map(|curve| (canonical(&curve.name), curve.item)));
        let mut expectations = std::mem::take(&mut self.tree.expectations);
        expectations.retain_mut(|expectation| {
            let found: Vec<_> =
                expectation.subjects_mut().into_iter().map(|subject| self.find(subject, &scope)).collect();
            !found.contains(&false) && self.check_formulas(expectation)
        });
        self.tree.expectations = expectations;
    }

    fn find(&mut self, subject: &mut Subject, scope: &HashMap<Arc<str>, ItemId>) -> bool {
        let (name, span) = (quote(&subject.name), subject.span.clone());
        let Some(&id) = scope.get(&canonical(&subject.name)) else {
            self.tree.report(Diagnostic::error(
                Code::UndefinedName,
                span,
                format!("no curve is named {name}"),
            ));
            return false;
        };
        self.tree.references.extend(self.tree.items[id].name.as_ref().map(|_| (span.clone(), id)));
        if let Some(form) = self.forms.get(&id) {
            (subject.curve, subject.name) = (form.index, self.curves[form.index].name.clone());
        } else if self.facts[id].fault.is_none() {
            self.tree.report(Diagnostic::error(Code::NotACurve, span, format!("{name} is not a curve")));
        }
        self.forms.contains_key(&id)
    }

    /// Whether the values are for free constants of the curve, and a mirror or a turn can be worked out.
    fn check_formulas(&mut self, expectation: &Expectation) -> bool {
        let (Claim::Group { subject, .. } | Claim::Has { subject, .. }) = &expectation.claim else {
            return true;
        };
        let curve = &self.curves[subject.curve];
        let mut unset = curve.constants.clone();
        for (name, _) in expectation.at.iter().filter(|_| !curve.is_broken) {
            let Some(at) = unset.iter().position(|constant| constant == name) else {
                let message =
                    format!("{} has no free constant {} left to set", quote(&curve.name), quote(name));
                self.tree.report(Diagnostic::error(Code::UndefinedName, expectation.span.clone(), message));
                return false;
            };
            unset.remove(at);
        }
        let (ids, coordinates) = match &expectation.claim {
            Claim::Has { symmetry: Symmetry::Mirror(formulas), .. } => (&formulas.0, &["x", "y", "z"][..]),
            Claim::Has { symmetry: Symmetry::Turn(formulas), .. } => (&formulas.0, &[][..]),
            _ => return true,
        };
        let is_allowed = |name: &str| is_free_constant(name) || coordinates.contains(&name);
        ids.iter().all(|&id| self.facts[id].fault.is_none() && self.check_names(id, is_allowed).is_none())
    }
}
