//! What is known of each item once all that it uses is known.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use curvesym_model::{Code, Diagnostic, Fallible, quote};

use super::Resolved;
use super::shape::Shape;
use crate::limits;
use crate::names::{Name, is_usual_parameter};
use crate::syntax::{ItemId, Op};

#[derive(Clone, Debug, Default)]
pub(crate) struct Facts {
    /// The names that it depends on and does not declare, each where it is first written.
    pub free: Vec<Name>,
    pub(super) shape: Shape,
    /// The error in it, or in something that it uses.
    pub fault: Option<Arc<Diagnostic>>,
    pub(super) fingerprint: [u8; 32],
}

/// Collects what is hashed, because BLAKE3 is slow on small pieces.
#[derive(Default)]
struct Bytes(Vec<u8>);

impl Hasher for Bytes {
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    fn finish(&self) -> u64 {
        self.0.len() as u64
    }
}

pub(crate) fn fingerprint(value: impl Hash) -> [u8; 32] {
    let mut bytes = Bytes::default();
    value.hash(&mut bytes);
    blake3::hash(&bytes.0).into()
}

impl Resolved {
    /// Studies each item after all that it uses, and reports cycles.
    pub(super) fn study_items(&mut self) {
        let count = self.tree.items.len();
        self.facts = vec![Facts::default(); count];
        let (mut is_started, mut is_done) = (vec![false; count], vec![false; count]);
        for root in 0..count {
            // Each item that is being studied, with its next node.
            let mut path = vec![(root, 0)];
            while let Some((id, at)) = path.pop().filter(|&(id, _)| !is_done[id]) {
                is_started[id] = true;
                let Some(node) = self.tree.items[id].formula.get(at) else {
                    self.study(id);
                    is_done[id] = true;
                    continue;
                };
                path.push((id, at + 1));
                match node.op {
                    Op::Call(used, _) if !is_started[used] => path.push((used, 0)),
                    Op::Call(used, _) if !is_done[used] && self.tree.items[id].fault.is_none() => {
                        self.tree.items[id].fault = self.tree.report(self.cycle(id, at, used));
                    }
                    _ => {}
                }
            }
        }
    }

    fn cycle(&self, id: ItemId, at: usize, used: ItemId) -> Diagnostic {
        let [user, name] = [id, used].map(|id| quote(self.name_of(id).unwrap_or_default()));
        let message = match id == used {
            true => format!("{name} is defined in terms of itself"),
            false => format!("{user} depends on {name}, which depends on {user}"),
        };
        Diagnostic::error(Code::Cycle, self.tree.items[id].formula[at].span.clone(), message)
            .help("define one of them without the other, or use a new name")
    }

    fn study(&mut self, id: ItemId) {
        let item = &self.tree.items[id];
        let mut fault =
            item.fault.clone().or_else(|| item.uses().find_map(|id| self.facts[id].fault.clone()));
        let (named, (shape, fits)) = (self.name_parameters(id), self.shape(id));
        let free = self.free_names(id);
        if let (None, Err(error)) = (&fault, named.and(fits)) {
            fault = self.tree.report(error);
        }
        let item = &self.tree.items[id];
        if fault.is_none() && free.len() > limits::VARIABLES {
            let message = format!("this depends on more than {} undefined names", limits::VARIABLES);
            fault = self.tree.report(Diagnostic::error(Code::Limit, item.span.clone(), message));
        }
        let item = &self.tree.items[id];
        let nodes = item.formula.iter().map(|node| match node.op {
            Op::Call(used, order) => (Op::Call(0, order), &node.text, Some(&self.facts[used].fingerprint)),
            op => (op, &node.text, None),
        });
        let parameters = Vec::from_iter(item.parameters.iter().map(|name| &name.text));
        let fingerprint =
            fingerprint((fault.as_ref().map(|fault| &fault.message), parameters, Vec::from_iter(nodes)));
        self.facts[id] = Facts { free, shape, fault, fingerprint };
    }

    /// At most one past the limit.
    fn free_names(&self, id: ItemId) -> Vec<Name> {
        let item = &self.tree.items[id];
        let mut free: Vec<Name> = Vec::new();
        let mut add = |name: &Name| {
            let is_known = item.parameters.iter().chain(&free).any(|known| known.text == name.text);
            if !is_known && free.len() <= limits::VARIABLES {
                free.push(name.clone());
            }
        };
        for node in &item.formula {
            match (node.op, &node.text) {
                (Op::Variable, Some(text)) => add(&Name { text: text.clone(), span: node.span.clone() }),
                (Op::Call(used, _), _) => self.facts[used].free.iter().for_each(&mut add),
                _ => {}
            }
        }
        free
    }

    /// Names the angle of each `polar(radius)`, and the parameter of each `bezier(…)`.
    fn name_parameters(&mut self, id: ItemId) -> Fallible<()> {
        let item = &self.tree.items[id];
        if !item.formula.iter().any(|node| node.op == Op::Parameter) {
            return Ok(());
        }
        let free = self.free_names(id);
        let usual = |names: &[Name]| {
            names.iter().map(|name| name.text.clone()).filter(|name| is_usual_parameter(name)).min()
        };
        let is_drawing = item.formula.iter().any(|node| matches!(node.op, Op::Draw(..)));
        let only = (item.parameters.len() == 1 && !is_drawing).then(|| item.parameters[0].text.clone());
        let along = usual(&item.parameters).or(only.clone()).unwrap_or("t".into());
        // With `θ = pi/4`, `polar(cos 5θ)` is not meant as a circle, and nor is `polar(cos φ)`.
        let is_circle =
            free.is_empty() && !item.uses().any(|id| self.name_of(id).is_some_and(is_usual_parameter));
        let angle = usual(&item.parameters).or(usual(&free)).or(only).or(is_circle.then(|| "θ".into()));
        let formula = &mut self.tree.items[id].formula;
        for at in 0..formula.len() {
            if formula[at].op == Op::Parameter {
                let name = if formula[at + 1].op == Op::Polar { angle.clone() } else { Some(along.clone()) };
                formula[at].text = Some(name.ok_or_else(|| {
                    let message = "this radius has no undefined `θ` or `t` to be its angle";
                    Diagnostic::error(Code::Ambiguous, formula[at].span.clone(), message)
                        .help("declare the angle, as in `c(θ) = polar(…)`, or rename a definition of `θ`")
                })?);
                formula[at].op = Op::Variable;
            }
        }
        Ok(())
    }
}
