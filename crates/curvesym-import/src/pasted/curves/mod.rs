//! Which definitions are curves. Each curve becomes one item, with a parameter and an interval.

mod checks;
mod coordinates;
mod draft;
mod facts;
mod intervals;
mod polar;
mod sampling;

use curvesym_model::{Code, Diagnostic, Reading, Span};

use self::draft::{Assembly, Draft, Finder};
pub(crate) use self::facts::Facts;
use self::facts::Nature;
use self::sampling::Sampled;
use super::program::{Formula, Item, ItemId, Node, Op, Program, Range};
use super::snippet::Snippet;
use super::system::{MATLAB, PYTHON, R};

pub(crate) struct Curve<'a> {
    pub item: ItemId,
    pub parameter: &'a str,
    /// All of its text, with an interval that directly follows it.
    pub span: Span,
    /// Unless the plain text shows it.
    pub reading: Option<Reading>,
}

/// A program whose curves are known.
pub(crate) struct Resolved<'a> {
    pub program: Program<'a>,
    pub facts: Vec<Facts<'a>>,
    /// The items, each after those that it uses.
    pub order: Vec<ItemId>,
    pub curves: Vec<Curve<'a>>,
    /// For each item, the curve that it is all or a coordinate of.
    pub curve_of: Vec<Option<usize>>,
    /// For each item, whether it depends on a parameter.
    pub varies: Vec<bool>,
}

pub(crate) fn resolve<'a>(snippet: &Snippet<'a>, program: Program<'a>) -> Resolved<'a> {
    let (facts, mut order) = facts::study(&program.items);
    let mut used = vec![false; facts.len()];
    program.references.iter().for_each(|&(_, id)| used[id] = true);
    let ranges = program
        .ranges
        .iter()
        .map(|(range, _)| range)
        .filter(|range| range.ends.iter().all(Option::is_some) && !compares_constants(snippet, range));
    let bounded = ranges
        .filter_map(|range| Some(range.variable?.text))
        .chain(program.counters.iter().copied())
        .collect();
    let mut finder = Finder { snippet, program, facts, used, bounded };
    let mut drafts = drafts(&finder);
    drafts.sort_by_key(|draft| draft.span.start);
    let mut curve_of = vec![None; finder.used.len()];
    for (index, draft) in drafts.iter().enumerate() {
        draft.members.iter().for_each(|&id| curve_of[id] = Some(index));
    }
    checks::check_products(&finder);
    checks::check_unused(&finder, &curve_of);
    intervals::attach_all(&finder, &mut drafts, &curve_of);
    let mut varies: Vec<_> = (0..finder.used.len()).map(|id| finder.varies(id)).collect();
    let curves: Vec<_> = drafts.into_iter().map(|draft| finish(&mut finder, draft)).collect();
    for (index, curve) in curves.iter().enumerate().filter(|(_, curve)| curve.item >= finder.used.len()) {
        order.push(curve.item);
        curve_of.push(Some(index));
        varies.push(true);
    }
    Resolved { program: finder.program, facts: finder.facts, order, curves, curve_of, varies }
}

/// Whether a range is like `0 < b < a`, which is about no parameter.
fn compares_constants(snippet: &Snippet, range: &Range) -> bool {
    let is_letter = |end: &Formula| matches!(end.op, Op::Variable(_));
    range.ends.iter().flatten().any(is_letter) && snippet.written(range.span.clone()).contains(['<', '>'])
}

fn drafts<'a>(finder: &Finder<'_, 'a>) -> Vec<Draft<'a>> {
    let mut groups = [finder.program.coordinates.clone(), coordinates::numbered_groups(finder)].concat();
    let mut drafts = polar::curves(finder, &mut groups);
    let is_alone = finder
        .statements()
        .filter(|&id| !finder.used[id] && finder.varies(id) || finder.is_curve(id))
        .count()
        == 1
        && !finder.has_errors();
    drafts.extend(groups.into_iter().filter_map(|group| coordinates::curve(finder, group, is_alone)));
    let mut is_taken = vec![false; finder.used.len()];
    drafts.iter().flat_map(|draft| &draft.members).for_each(|&id| is_taken[id] = true);
    for id in finder.statements().filter(|&id| !is_taken[id] && finder.is_curve(id)) {
        let item = &finder.program.items[id];
        let is_graph = item.is_plotted && item.formula.is_some() && finder.is_real(id);
        drafts.push(finder.draft(vec![id], if is_graph { Assembly::OwnGraph } else { Assembly::Whole }));
    }
    polar::warn_of_late_radii(finder, &drafts);
    // Beside other curves, `r = 2` is a constant that happens to be unused.
    if drafts.is_empty() && !finder.has_errors() {
        drafts = polar::circles(finder);
        drafts.extend(checks::lone_graph(finder).filter(|_| drafts.is_empty()));
    }
    drafts
}

/// The formula of a curve, from its members.
fn assemble<'a>(finder: &Finder<'_, 'a>, draft: &Draft<'a>) -> Option<Formula<'a>> {
    let node =
        |op, operands: &[Formula<'a>]| Node::new(finder.snippet.arena, op, operands, draft.span.clone());
    let (items, parameter) = (&finder.program.items, node(Op::Variable(draft.parameter), &[]));
    let value = |&id: &ItemId| node(Op::Use(id), &vec![parameter; items[id].parameters.len()]);
    let values: Vec<_> = draft.members.iter().map(value).collect();
    Some(match draft.assembly {
        Assembly::Whole => items[draft.members[0]].formula?,
        Assembly::OwnGraph => node(Op::Tuple, &[parameter, items[draft.members[0]].formula?]),
        Assembly::Coordinates => node(Op::Tuple, &values),
        Assembly::Polar => node(Op::Builtin("polar"), &values),
        Assembly::GraphOverX => node(Op::Tuple, &[&[parameter], &values[..]].concat()),
        Assembly::GraphOverY => node(Op::Tuple, &[values[0], parameter]),
        Assembly::Cylindrical => {
            let angle = if values.len() == 3 { values[1] } else { parameter };
            let [x, y] =
                ["cos", "sin"].map(|name| node(Op::Product, &[values[0], node(Op::Builtin(name), &[angle])]));
            node(Op::Tuple, &[x, y, values[values.len() - 1]])
        }
    })
}

/// Groups the numbers of `bezier(0, 0, 2, 5, 4, 0)` into points, as Bezier.js and p5.js do.
fn with_control_points<'a>(finder: &Finder<'_, 'a>, formula: Formula<'a>) -> Option<Formula<'a>> {
    let numbers = if let [list] = formula.operands { list.operands } else { formula.operands };
    let is_flat = formula.op == Op::Builtin("bezier")
        && numbers.iter().all(|number| facts::shape(number, &finder.facts).reading.is_none());
    let dimension = match numbers.len() {
        6 | 8 if is_flat => 2,
        9 | 12 if is_flat => 3,
        _ => return None,
    };
    let node =
        |op, operands: &[Formula<'a>]| Node::new(finder.snippet.arena, op, operands, formula.span.clone());
    Some(node(formula.op, &numbers.chunks(dimension).map(|point| node(Op::Tuple, point)).collect::<Vec<_>>()))
}

fn finish<'a>(finder: &mut Finder<'_, 'a>, mut draft: Draft<'a>) -> Curve<'a> {
    let (first, snippet) = (draft.members[0], finder.snippet);
    let assembled = assemble(finder, &draft);
    let grouped = assembled.and_then(|formula| with_control_points(finder, formula));
    let (formula, shape) = (grouped.or(assembled), finder.facts[first].shape);
    if let Some((formula, range)) = formula.zip(draft.range.as_mut()) {
        let is_plotted = finder.program.items[first].is_plotted;
        Sampled { snippet, items: &finder.program.items, formula, parameter: draft.parameter, is_plotted }
            .settle(range);
    }
    let is_own = matches!(draft.assembly, Assembly::Whole | Assembly::OwnGraph);
    let base = if is_own {
        finder.program.items[first].clone()
    } else {
        Item { span: draft.span.clone(), ..Item::default() }
    };
    let is_pasted = base.is_pasted || draft.assembly != Assembly::Whole || grouped.is_some();
    let mut item = Item {
        formula,
        range: draft.range.take(),
        fault: base.fault.clone().or(draft.fault.take()),
        is_pasted,
        ..base
    };
    let mut free = Vec::new();
    item.formulas().for_each(|formula| facts::collect(formula, false, &finder.facts, &mut free));
    if !facts::of(&item, &finder.facts).is_broken {
        let is_variable = |name: &str| match shape.reading {
            Some(Reading::Equation) => matches!(name, "x" | "y" | "z" | "r" | "θ" | "t"),
            Some(Reading::Drawing) => name == "t",
            _ => name == draft.parameter,
        };
        item.fault = checks::check_constants(finder, free.iter().filter(|free| !is_variable(free.name)));
        if !item.is_equation {
            checks::check_parameter(finder, &draft, &free);
        }
        item.fault = item.fault.take().or_else(|| check_form(finder, &item, &draft));
    }
    let reading = match draft.assembly {
        Assembly::OwnGraph | Assembly::GraphOverX | Assembly::GraphOverY => Some(Reading::Graph),
        _ => None,
    };
    let (id, facts) = (if is_own { first } else { finder.facts.len() }, facts::of(&item, &finder.facts));
    if is_own {
        finder.facts[id] = Facts { is_cyclic: finder.facts[id].is_cyclic, ..facts };
        finder.program.items[id] = item;
    } else {
        finder.facts.push(facts);
        finder.program.items.push(item);
    }
    Curve { item: id, parameter: draft.parameter, span: draft.span, reading }
}

/// Reports a curve that its system would draw otherwise.
fn check_form(finder: &Finder, item: &Item, draft: &Draft) -> Option<Diagnostic> {
    let (shape, written) = (finder.facts[draft.members[0]].shape, finder.snippet.written(item.span.clone()));
    if item.is_equation && item.range.is_some() {
        let error = Diagnostic::error(
            Code::Unsupported,
            draft.span.clone(),
            "an equation cannot be cut to an interval",
        );
        return finder.report(error.help("leave the interval out, or give a parametrization"));
    }
    if item.name() == "y" && draft.parameter == "x" && shape.reading == Some(Reading::Tuple) {
        let message = "this `y` is read as a point that moves with `x`, not as a list of graphs";
        finder.snippet.warn(
            draft.span.clone(),
            message,
            "write each graph on a line of its own, or give the curve another name",
        );
    }
    if item.is_plotted
        && shape.reading.is_none()
        && shape.nature == Nature::Complex
        && written.contains(".plot(")
    {
        let message = "this is read as x + iy, but Matplotlib draws only the real part";
        finder.snippet.warn(draft.span.clone(), message, "write `plot(z.real, z.imag)`");
    }
    let is_sampled = finder.program.counters.contains(draft.parameter)
        && finder.program.items[draft.members[0]].range.is_none();
    if item.is_plotted
        && draft.assembly == Assembly::OwnGraph
        && is_sampled
        && finder.snippet.systems.are(PYTHON | MATLAB | R)
    {
        let reading =
            format!("a graph over `{}`, but one list of values is drawn over its indices", draft.parameter);
        finder.snippet.warn_of_reading(item.span.clone(), &reading, "give both coordinates");
    }
    None
}
