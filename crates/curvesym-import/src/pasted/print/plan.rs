//! How each item appears in the plain text: under which name, with which parameters, or not at all.

use std::collections::{HashMap, HashSet};

use curvesym_model::{Reading, Span};

use crate::pasted::curves::Resolved;
use crate::pasted::program::{Item, ItemId, Node, Op};
use crate::pasted::snippet::Snippet;
use crate::pasted::system::PROGRAMS;
use crate::pasted::vocabulary::{greek, is_reserved};

/// An undefined name, which stands for a formula that could not be read.
pub(super) const UNREAD: &str = "UNREADABLE";
/// The most nodes of a local tuple that is written out where it is used.
const LONGEST_LOCAL: usize = 500;

#[derive(Clone, Default)]
pub(super) struct Entry<'a> {
    pub name: String,
    /// The variables that it gets as further parameters.
    pub lifted: Vec<&'a str>,
    /// Whether it is a Bézier arc whose parameter is neither declared nor given.
    pub is_implied: bool,
    pub form: Appearance,
    /// The text of its statement, with an interval that follows it.
    pub span: Span,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Appearance {
    #[default]
    Dropped,
    /// Its formula stands where it is used.
    Inlined,
    /// Its statement is plain as it is.
    Copied,
    Rewritten,
}

pub(super) struct Plan<'a> {
    pub entries: Vec<Entry<'a>>,
    /// The variables whose names the plain language cannot take.
    pub renamed: HashMap<&'a str, String>,
}

/// Hands out names that the plain language can read, each once.
#[derive(Default)]
struct Names {
    taken: HashSet<String>,
    /// The last number that was added to each name.
    numbers: HashMap<String, usize>,
}

fn canonical(name: &str) -> String {
    let (stem, subscript) = name.split_at(name.find('_').unwrap_or(name.len()));
    greek(stem).map_or(name.into(), |letter| format!("{letter}{subscript}"))
}

fn legible(name: &str) -> String {
    let is_legible = |c: char| {
        c == '_'
            || c.is_ascii_digit()
            || c.is_alphabetic() && matches!(c, '\0'..='ʯ' | 'Ά'..='ώ' | 'Ѐ'..='ӿ' | 'ぁ'..='힣')
    };
    name.chars()
        .map(|c| {
            if is_legible(c) && !"ªµº".contains(c) {
                c
            } else if c == '-' {
                'm'
            } else {
                'l'
            }
        })
        .collect()
}

impl Names {
    fn claim(&mut self, wanted: &str) -> String {
        let (stem, mut name) = (legible(wanted), legible(wanted));
        while !self.taken.insert(canonical(&name)) {
            let number = self.numbers.entry(stem.clone()).or_insert(1);
            *number += 1;
            name = format!("{stem}_{number}");
        }
        name
    }
}

/// A plain name as it is written, so that `gamma` is not reported as `γ`.
pub(super) fn spelling<'a>(snippet: &Snippet<'a>, item: &Item<'a>) -> &'a str {
    let written = item.name.map_or("", |name| snippet.written(name.span()));
    if !written.is_empty() && canonical(written) == item.name() { written } else { item.name() }
}

/// `is_plain` says whether the plain language reads the text at a span as one statement without an error.
pub(super) fn plan<'a>(
    snippet: &Snippet<'a>,
    resolved: &Resolved<'a>,
    is_plain: &dyn Fn(&Span) -> bool,
) -> Plan<'a> {
    let Resolved { program, facts, curves, order, .. } = resolved;
    let mut entries: Vec<_> =
        program.items.iter().map(|item| Entry { span: item.span.clone(), ..Entry::default() }).collect();
    let mut parameters = vec![None; entries.len()];
    for curve in curves {
        (entries[curve.item].span, parameters[curve.item]) = (curve.span.clone(), Some(curve.parameter));
    }
    choose_appearances(resolved, &parameters, &mut entries);
    let is_at_t =
        |node: &Node| matches!((node.op, node.operands), (Op::Use(_), [t]) if t.op == Op::Variable("t"));
    let uses = program.items.iter().flat_map(Item::formulas).flat_map(Node::nodes);
    let called: HashSet<_> = uses.filter(|node| !is_at_t(node)).filter_map(Node::item).collect();
    for (id, (item, entry)) in program.items.iter().zip(&mut entries).enumerate() {
        entry.is_implied = item.has_implied_parameter() && item.fault.is_none() && !called.contains(&id);
    }
    for (item, entry) in
        program.items.iter().zip(&mut entries).filter(|(_, entry)| entry.form == Appearance::Rewritten)
    {
        let has_own_range = item.range.as_ref().is_none_or(|range| entry.span.contains(&range.span.start));
        if !item.is_pasted
            && !snippet.systems.are(PROGRAMS)
            && item.enclosing.is_none()
            && item.fault.is_none()
            && has_own_range
            && is_plain(&entry.span)
        {
            entry.form = Appearance::Copied;
        }
    }
    let renamed = choose_names(snippet, resolved, &mut entries);
    let mut variables: HashSet<_> = curves.iter().map(|curve| curve.parameter).collect();
    variables
        .extend(["x", "y", "r"].into_iter().filter(|_| program.items.iter().any(|item| item.is_equation)));
    for &id in order {
        let item = &program.items[id];
        let is_unchanged = |id: ItemId| {
            let (item, entry) = (&program.items[id], &entries[id]);
            entry.lifted.is_empty()
                && entry.is_implied == item.has_implied_parameter()
                && entry.form != Appearance::Inlined
                && (item.name.is_none() || canonical(&entry.name) == item.name())
        };
        if entries[id].form == Appearance::Copied && is_unchanged(id) && item.uses().all(is_unchanged) {
            continue;
        }
        let free = || facts[id].free.iter().map(|free| free.name);
        entries[id].lifted = match (parameters[id], facts[id].shape.reading) {
            (_, Some(Reading::Equation | Reading::Drawing)) => Vec::new(),
            (Some("t"), Some(Reading::Bezier)) => Vec::new(),
            (Some(parameter), _) => Vec::from_iter(item.parameters.is_empty().then_some(parameter)),
            (None, _) => free()
                .filter(|name| {
                    variables.contains(name) || item.enclosing.iter().flatten().any(|own| own == name)
                })
                .collect(),
        };
        if entries[id].form == Appearance::Copied {
            entries[id].form = Appearance::Rewritten;
        }
    }
    Plan { entries, renamed }
}

/// Keeps the curves, what they use and the constants. A coordinate that is used once goes into its tuple.
fn choose_appearances(resolved: &Resolved, parameters: &[Option<&str>], entries: &mut [Entry]) {
    let Resolved { program, facts, order, .. } = resolved;
    let (items, mut uses, mut is_coordinate) =
        (&program.items, vec![0_usize; entries.len()], vec![false; entries.len()]);
    let is_constant = |id: ItemId| {
        !resolved.varies[id]
            && !facts[id].is_broken
            && items[id].name.is_some()
            && items[id].enclosing.is_none()
            && !is_reserved(items[id].name())
    };
    let mut pending: Vec<_> = (0..entries.len())
        .filter(|&id| parameters[id].is_some() || is_constant(id) || facts[id].is_cyclic)
        .collect();
    while let Some(id) = pending.pop() {
        if std::mem::replace(&mut entries[id].form, Appearance::Rewritten) == Appearance::Rewritten
            || items[id].fault.is_some()
        {
            continue;
        }
        items[id].uses().for_each(|used| {
            uses[used] += 1;
            pending.push(used);
        });
        let point = items[id].formula.filter(|point| matches!(point.op, Op::Tuple | Op::Builtin("polar")));
        for coordinate in point.map_or(&[][..], |point| point.operands) {
            let Op::Use(used) = coordinate.op else { continue };
            let is_own = coordinate
                .operands
                .iter()
                .map(|argument| argument.op)
                .eq(items[used].parameters.iter().map(|name| Op::Variable(name.text)));
            is_coordinate[used] |= is_own
                && is_reserved(items[used].name())
                && (items[id].is_pasted || items[id].enclosing.is_some() || items[used].enclosing.is_some());
        }
    }
    let mut sizes = vec![0; entries.len()];
    for &id in order
        .iter()
        .filter(|&&id| parameters[id].is_none() && !facts[id].is_cyclic && items[id].fault.is_none())
    {
        let size = items[id]
            .formula
            .into_iter()
            .flat_map(Node::nodes)
            .map(|node| 1 + node.item().map_or(0, |used| sizes[used]))
            .sum();
        // As a function of its own, a local tuple would be a curve.
        let is_inlined = match facts[id].shape.reading {
            None => is_coordinate[id] && uses[id] == 1,
            Some(_) => {
                items[id].enclosing.is_some() && items[id].parameters.is_empty() && size <= LONGEST_LOCAL
            }
        };
        if is_inlined && entries[id].form == Appearance::Rewritten {
            (entries[id].form, sizes[id]) = (Appearance::Inlined, size);
        }
    }
}

/// Curves keep their names. Another definition is renamed where its name would hide something.
fn choose_names<'a>(
    snippet: &Snippet<'a>,
    resolved: &Resolved<'a>,
    entries: &mut [Entry],
) -> HashMap<&'a str, String> {
    let (items, mut names) = (&resolved.program.items, Names::default());
    let defined: HashSet<_> = items.iter().map(Item::name).collect();
    let mut fresh =
        (1..).map(|number| format!("curve{number}")).filter(|name| !defined.contains(name.as_str()));
    let mut seen = HashSet::new();
    for curve in &resolved.curves {
        let item = &items[curve.item];
        let is_named = item.name.is_some() && seen.insert(item.name());
        entries[curve.item].name = names.claim(&if is_named {
            spelling(snippet, item).into()
        } else {
            fresh.next().unwrap_or_default()
        });
    }
    let rewritten = || {
        (0..items.len()).filter(|&id| matches!(entries[id].form, Appearance::Inlined | Appearance::Rewritten))
    };
    let ops = || rewritten().flat_map(|id| items[id].formulas()).flat_map(Node::nodes).map(|node| node.op);
    let builtins: HashSet<_> = ops()
        .filter_map(|op| if let Op::Builtin(name) = op { Some(name) } else { None })
        .chain(["expect", "in", "inf", "same", "implicit", UNREAD])
        .collect();
    let written = ops().filter_map(|op| if let Op::Variable(name) = op { Some(name) } else { None });
    let declared = rewritten().flat_map(|id| &items[id].parameters).map(|name| name.text);
    let own = resolved
        .curves
        .iter()
        .filter(|curve| entries[curve.item].form == Appearance::Rewritten)
        .map(|curve| curve.parameter);
    let mut variables: Vec<_> =
        written.chain(declared).chain(own).collect::<HashSet<_>>().into_iter().collect();
    variables.sort();
    let (clashing, free): (Vec<_>, Vec<_>) =
        variables.into_iter().partition(|name| builtins.contains(name) || legible(name) != *name);
    names.taken.extend(builtins.iter().chain(&free).map(|name| canonical(name)));
    // Plain statements choose first.
    for form in [Appearance::Copied, Appearance::Rewritten] {
        for (item, entry) in
            items.iter().zip(&mut *entries).filter(|(_, entry)| entry.form == form && entry.name.is_empty())
        {
            entry.name = names.claim(if item.name.is_some() { spelling(snippet, item) } else { "value" });
        }
    }
    clashing.into_iter().map(|name| (name, names.claim(name))).collect()
}
