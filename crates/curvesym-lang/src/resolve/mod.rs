//! From a syntax tree to curves, without arithmetic: what depends on what, and what is a curve.

mod curves;
mod expectations;
mod facts;
mod shape;

use std::collections::HashMap;
use std::sync::Arc;

use curvesym_model::{Code, Diagnostic, Reading, Span, quote};

use self::facts::Facts;
pub(crate) use self::facts::fingerprint;
use crate::names::Name;
use crate::syntax::{ItemId, Tree};
use crate::{Curve, Definition, DefinitionKind, Reference};

/// A tree, and what follows from it.
#[derive(Debug, Default)]
pub(crate) struct Resolved {
    pub tree: Tree,
    /// For each item.
    pub facts: Vec<Facts>,
    /// For each item that is a curve.
    pub forms: HashMap<ItemId, Form>,
    pub curves: Vec<Curve>,
    pub definitions: Vec<Definition>,
    pub references: Vec<Reference>,
    /// The error for each undefined name, so that one in a helper is reported once.
    undefined: HashMap<Span, Option<Arc<Diagnostic>>>,
}

/// How an item is a curve.
#[derive(Debug)]
pub(crate) struct Form {
    /// An index into [`Resolved::curves`].
    index: usize,
    pub reading: Reading,
    pub parameter: Arc<str>,
    /// The error in it, or in anything that it needs.
    pub fault: Option<Arc<Diagnostic>>,
}

pub(crate) fn resolve(source: &str, tree: Tree) -> Resolved {
    let mut resolved = Resolved { tree, ..Resolved::default() };
    resolved.study_items();
    resolved.find_curves(source);
    resolved.resolve_expectations();
    resolved.outline(source);
    resolved.tree.diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    resolved
}

impl Resolved {
    /// Whether an item has parameters, or names that whoever uses it may bind.
    fn is_open(&self, id: ItemId) -> bool {
        !self.tree.items[id].parameters.is_empty() || !self.facts[id].free.is_empty()
    }

    fn name_of(&self, id: ItemId) -> Option<&str> {
        self.tree.items[id].name.as_ref().map(|name| &*name.text)
    }

    fn report_undefined(&mut self, name: &Name) -> Option<Arc<Diagnostic>> {
        if let Some(known) = self.undefined.get(&name.span) {
            return known.clone();
        }
        let help = match &*name.text {
            "t" | "θ" => {
                "this is not the parameter here: a curve has one, and an interval's end has none".into()
            }
            "x" | "y" | "z" => "coordinates stand in an equation, like `x^2 + y^2 = 1`".into(),
            text => format!(
                "define it, as in {}; for a product, put `*` between its factors",
                quote(&format!("{text} = 1"))
            ),
        };
        let message = format!("{} is not defined", quote(&name.text));
        let error = Diagnostic::error(Code::UndefinedName, name.span.clone(), message).help(help);
        let error = self.tree.report(error);
        self.undefined.insert(name.span.clone(), error.clone());
        error
    }

    /// Reports each free name of an item that is not `allowed`, and gives the first error.
    fn check_names(&mut self, id: ItemId, allowed: impl Fn(&str) -> bool) -> Option<Arc<Diagnostic>> {
        let undefined: Vec<_> =
            self.facts[id].free.iter().filter(|name| !allowed(&name.text)).cloned().collect();
        undefined.iter().fold(None, |first, name| first.or(self.report_undefined(name)))
    }

    fn outline(&mut self, source: &str) {
        let mut places = Vec::new();
        for (id, (item, facts)) in self.tree.items.iter().zip(&self.facts).enumerate() {
            places.push(self.definitions.len());
            let Some(name) = &item.name else { continue };
            let kind = match self.forms.get(&id) {
                Some(form) => DefinitionKind::Curve(form.index),
                None if self.is_open(id) => DefinitionKind::Helper,
                None if facts.shape.reading.is_some() => DefinitionKind::Point,
                None => DefinitionKind::Constant,
            };
            self.definitions.push(Definition {
                name: source[name.span.clone()].into(),
                name_span: name.span.clone(),
                span: item.span.clone(),
                parameters: item.parameters.iter().map(|name| name.text.to_string()).collect(),
                kind,
                item: id,
            });
        }
        let uses = std::mem::take(&mut self.tree.references).into_iter();
        self.references = uses.map(|(span, id)| Reference { span, definition: places[id] }).collect();
        self.references.sort_by_key(|reference| reference.span.start);
    }
}
