//! Which definition a name refers to.

use std::collections::{HashMap, HashSet};

use curvesym_model::{Code, Diagnostic, Span, quote};

use super::form::{Form, Head, Statement};
use super::program::{Coordinates, Item, ItemId, Program};
use super::snippet::Snippet;
use super::system::{JULIA, LATE_BINDING, MATLAB, PROGRAMS};
use super::token::{Kind, Row, Tokens};
use super::vocabulary::is_usual_parameter;

/// The body of a Python or JavaScript function, by its number. 0 is the whole file.
type ScopeId = usize;

#[derive(Default)]
pub(crate) struct Scopes<'a> {
    /// The first item of each statement.
    pub firsts: Vec<ItemId>,
    definitions: HashMap<(ScopeId, &'a str), Vec<ItemId>>,
    places: Vec<Place<'a>>,
    coordinates: Vec<Coordinates>,
    /// The parameters of each function, which its local definitions see.
    parameters: Vec<Vec<&'a str>>,
    /// The names of intervals.
    variables: HashSet<&'a str>,
    /// For each `t = linspace(…)`, the first item after it. From there on `t` is a parameter again.
    fresh_starts: HashMap<&'a str, Vec<ItemId>>,
    is_program: bool,
    /// Whether the parameter is a whole vector of MATLAB or Julia.
    pub has_vectors: bool,
    /// The last item that calls a defined function, if functions see names as they are when called. If none
    /// does, they are called after the last.
    last_call: Option<ItemId>,
}

#[derive(Default)]
struct Place<'a> {
    /// Where the item's formula looks for names first.
    scope: ScopeId,
    parameters: Vec<&'a str>,
    /// The words in its text, if it has no parameters.
    mentions: HashSet<&'a str>,
    /// Whether it holds nothing but numbers and operators.
    is_number: bool,
    /// An index into the coordinates.
    coordinates: Option<usize>,
}

pub(crate) enum Binding {
    Parameter,
    Item(ItemId),
    /// Defined both in an earlier curve and further on in this one.
    AboveAndBelow,
    /// Changed between the definition of this function and a call.
    Late,
}

fn axis(name: &str) -> Option<usize> {
    ["xX", "yY", "zZ"].iter().position(|letters| name.len() == 1 && letters.contains(name))
}

impl<'a> Scopes<'a> {
    /// Makes an item for each head. What `f(t)` or `3at` means depends on what is defined, so this comes
    /// before any formula is read.
    pub fn declare(
        snippet: &Snippet,
        statements: &[Statement<'a>],
        forms: &[Form<'a>],
        program: &mut Program<'a>,
    ) -> Self {
        let mut scopes = Self {
            parameters: vec![Vec::new()],
            is_program: snippet.systems.may_be(PROGRAMS),
            ..Self::default()
        };
        let (items, mut function) = (&mut program.items, None::<(&Head, usize)>);
        for (index, (statement, form)) in statements.iter().zip(forms).enumerate() {
            scopes.firsts.push(items.len());
            let (span, scope) =
                (statement.tokens.extent(), function.map_or(0, |_| scopes.parameters.len() - 1));
            match form {
                // A function without a result only groups some lines of the script.
                Form::Function(head) => {
                    let end = forms[index + 1..]
                        .iter()
                        .find(|form| matches!(form, Form::Return(_) | Form::Function(_)));
                    function = matches!(end, Some(Form::Return(_))).then_some((head, span.start));
                    scopes.parameters.push(head.parameters.iter().map(|name| name.text).collect());
                }
                Form::Return(_) => match function.take() {
                    Some((head, start)) => scopes.add(items, head, &[], start..span.end, [0, scope]),
                    None => scopes.add(items, &Head::default(), &[], span, [0, 0]),
                },
                Form::Range(range) => {
                    let variable = range.variable.map(|name| name.text);
                    scopes.variables.extend(variable);
                    if let Some(name) = variable.filter(|_| range.is_assignment) {
                        scopes.fresh_starts.entry(name).or_default().push(items.len());
                    }
                }
                _ => {
                    let body = if let Form::Definition { body, .. } = form { body } else { statement.tokens };
                    form.heads()
                        .iter()
                        .for_each(|head| scopes.add(items, head, body, span.clone(), [scope; 2]));
                }
            }
        }
        if snippet.systems.may_be(LATE_BINDING) {
            let functions: HashSet<_> =
                items.iter().filter(|item| !item.parameters.is_empty()).map(Item::name).collect();
            let calls = |statement: &Statement| {
                statement.tokens[1..]
                    .iter()
                    .any(|word| word.kind == Kind::Word && functions.contains(word.text))
            };
            scopes.last_call =
                Some(statements.iter().rposition(calls).map_or(items.len(), |index| scopes.firsts[index]));
        }
        scopes.has_vectors = snippet.systems.are(MATLAB | JULIA)
            && !scopes.fresh_starts.is_empty()
            && !snippet.text.contains("for ");
        program.coordinates.clone_from(&scopes.coordinates);
        scopes
    }

    /// Adds an item that is visible in `home`, and whose formula sees `scope`.
    fn add(
        &mut self,
        items: &mut Vec<Item<'a>>,
        head: &Head<'a>,
        body: Row<'a>,
        span: Span,
        [home, scope]: [ScopeId; 2],
    ) {
        let (id, parameters) = (items.len(), head.parameters.iter().map(|name| name.text).collect());
        let mut place = Place { scope, parameters, ..Place::default() };
        let enclosing = (home > 0).then(|| self.parameters[home].clone());
        let mut item =
            Item { name: head.name, parameters: head.parameters.clone(), span, enclosing, ..Item::default() };
        if let Some(name) = head.name {
            if head.parameters.is_empty() {
                place.mentions = body.iter().filter_map(|token| token.word()).collect();
                place.is_number = !body.is_empty()
                    && body.iter().all(|token| token.member().is_none() && token.kind != Kind::Degrees);
            }
            let earlier = self.definitions.entry((home, name.text)).or_default();
            // As in a script, `a = 2 * a` builds on the `a` above.
            let is_update = !earlier.is_empty() && place.mentions.contains(name.text);
            if !earlier.is_empty() && !is_update && axis(name.text).is_none() && !name.is(&["r", "ρ"]) {
                let message = format!("{} is defined twice", quote(name.text));
                item.fault = Some(
                    Diagnostic::error(Code::DuplicateName, name.span(), message)
                        .help("give this one another name"),
                );
            }
            earlier.push(id);
            if let Some(axis) = axis(name.text).filter(|_| home == 0 && head.parameters.len() <= 1) {
                place.coordinates =
                    Some(self.join_coordinates(id, axis, head.parameters.mentions(&["x", "y"]), is_update));
            }
        }
        items.push(item);
        self.places.push(place);
    }

    /// A repeated letter starts the next curve, and `y(x)` stands alone.
    fn join_coordinates(&mut self, id: ItemId, axis: usize, alone: bool, is_update: bool) -> usize {
        let groups = &mut self.coordinates;
        if alone || groups.last().is_none_or(|group| group[axis].is_some() && !is_update) {
            groups.push([None; 3]);
        }
        let index = groups.len() - 1;
        groups[index][axis] = Some(id);
        groups.extend(alone.then_some([None; 3]));
        index
    }

    /// Makes `name` a parameter in the formula of `item`.
    pub fn bind(&mut self, item: ItemId, name: &'a str) {
        self.places[item].parameters.push(name);
    }

    pub fn mentions(&self, item: ItemId, name: &str) -> bool {
        self.places[item].mentions.contains(name)
    }

    /// Whether the item is written like `2` or `1/3`, so is neither an angle nor a function.
    pub fn is_number(&self, item: ItemId) -> bool {
        self.places[item].is_number
    }

    /// What `name` is in the formula of `item`: its parameter, or else the nearest definition above, or
    /// else the first below.
    pub fn binding(&self, name: &str, item: ItemId, items: &[Item]) -> Option<Binding> {
        let place = self.places.get(item);
        let scope = place.map_or(0, |place| place.scope);
        let definitions: &HashMap<(ScopeId, &str), Vec<ItemId>> = &self.definitions;
        let local = definitions.get(&(scope, name)).filter(|_| scope > 0);
        // A function's body may give its parameter a new value.
        let is_parameter = place.is_some_and(|place| place.parameters.contains(&name))
            || self.parameters[scope].contains(&name);
        if is_parameter && local.is_none_or(|ids| ids[0] >= item) {
            return Some(Binding::Parameter);
        }
        let Some(candidates) = local.or(definitions.get(&(0, name))) else {
            return self.variables.contains(name).then_some(Binding::Parameter);
        };
        let (above, below) = candidates.split_at(candidates.partition_point(|&id| id < item));
        let starts = self.fresh_starts.get(name).map_or(&[][..], Vec::as_slice);
        let start = starts[..starts.partition_point(|&start| start <= item)].last();
        let is_fresh = match above.last() {
            Some(&id) => start.is_some_and(|&start| id < start) && items[id].parameters.is_empty(),
            // `t *= 2` rescales a parameter that has no definition.
            None => {
                start.is_some()
                    || self.mentions(below[0], name)
                        && (self.variables.contains(name) || self.is_program && is_usual_parameter(name))
            }
        };
        if is_fresh {
            return Some(Binding::Parameter);
        }
        let is_function =
            scope > 0 || items.get(item).is_some_and(|item| !item.parameters.is_empty() && !item.is_plotted);
        let changes = &below[usize::from(above.is_empty())..];
        let is_called_after = |change| self.last_call.is_some_and(|call| call > change || call <= item);
        if is_function
            && local.is_none()
            && changes.iter().any(|&change| {
                change > item && items[change].parameters.is_empty() && is_called_after(change)
            })
        {
            return Some(Binding::Late);
        }
        let group = place.and_then(|place| place.coordinates);
        if let Some((index, axis)) = group.zip(axis(name)) {
            let is_earlier_curve = above.last().is_some_and(|&id| self.places[id].coordinates != group);
            match self.coordinates[index][axis] {
                None if axis == 0 => return Some(Binding::Parameter),
                Some(own) if own > item && is_earlier_curve && below.binary_search(&own).is_ok() => {
                    return Some(Binding::AboveAndBelow);
                }
                _ => {}
            }
        }
        Some(Binding::Item(*above.last().unwrap_or(&candidates[0])))
    }
}
