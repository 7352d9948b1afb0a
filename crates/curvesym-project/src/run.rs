//! A whole document, on every core.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use crate::lang::{Curve, Document};
use curvesym_algebra::cancel::Token;
use curvesym_engine::{Analysis, Comparison};
use rayon::prelude::*;

use crate::{
    Outcome, Pair, check_expectations, expected_pairs, relate, test_expectations, tested_expectations, tidy,
};
use curvesym_model::{Diagnostic, Groups};

/// The results of a document.
#[derive(Debug)]
pub struct Run<T> {
    /// What was kept of each curve that has an analysis, in the order of the text.
    pub kept: Vec<T>,
    /// The groups of every curve; `None` for one that has no analysis, or no exact group.
    pub groups: Vec<Option<Groups>>,
    /// The comparisons that `expect` lines ask for.
    pub comparisons: BTreeMap<Pair, Comparison>,
    /// All errors and warnings, false expectations included, in the order of the text.
    pub diagnostics: Vec<Diagnostic>,
}

/// Solves every curve and checks every `expect` line.
///
/// Analyses are large, so each is dropped as soon as `keep` has taken from it what the caller needs.
pub fn run<'a, T: Send>(
    document: &'a Document,
    keep: impl Fn(&'a Curve, &Arc<Analysis>) -> T + Sync,
) -> Run<T> {
    run_for_version(document, 1, keep)
}

/// The same, for a certificate of at least this version.
pub(crate) fn run_for_version<'a, T: Send>(
    document: &'a Document,
    least_version: u64,
    keep: impl Fn(&'a Curve, &Arc<Analysis>) -> T + Sync,
) -> Run<T> {
    let pairs: Vec<_> = expected_pairs(document).into_iter().collect();
    let compared: BTreeSet<usize> = pairs.iter().flat_map(|(pair, _)| *pair).collect();
    let tested = tested_expectations(document);
    let curves: Vec<_> = document.curves().iter().enumerate().collect();
    let solved = in_parallel(&curves, |(index, curve)| {
        let outcome = Outcome::for_version(document, curve, least_version);
        let analysis = outcome.analysis();
        let needed = analysis.filter(|_| compared.contains(index)).cloned();
        let kept = analysis.map(|analysis| keep(curve, analysis));
        let failures = tested.get(index).map(|lines| test_expectations(document, lines, &outcome));
        (kept, outcome.known(), needed, [outcome.diagnostics, failures.unwrap_or_default()].concat())
    });
    let (kept, known, needed, diagnostics): (Vec<_>, Vec<_>, Vec<_>, Vec<_>) = solved.into_iter().collect();
    let mut diagnostics = diagnostics.concat();

    let named =
        |index: usize| Some((document.curves()[index].name.as_str(), needed[index].as_ref()?.figure()));
    let related = in_parallel(&pairs, |([first, second], _)| Some(relate(named(*first)?, named(*second)?)));
    let mut comparisons = BTreeMap::new();
    for ((pair, line), related) in pairs.into_iter().zip(related) {
        match related {
            Some(Ok(comparison)) => drop(comparisons.insert(pair, comparison)),
            Some(Err(error)) => diagnostics.push(error.at(line)),
            None => {}
        }
    }

    let relation = |pair| comparisons.get(&pair).map(|comparison| comparison.relation());
    diagnostics.extend(check_expectations(document, |index| known[index], relation));
    let groups = known.iter().map(|known| known.as_ref()?.groups).collect();
    let kept = kept.into_iter().flatten().collect();
    Run { kept, groups, comparisons, diagnostics: tidy(document, diagnostics) }
}

/// Maps over the items on every core, and keeps their order. A single item starts no threads.
pub fn in_parallel<'a, T: Sync, U: Send>(items: &'a [T], work: impl Fn(&'a T) -> U + Sync) -> Vec<U> {
    if items.len() > 1 {
        // Curves differ in cost by orders of magnitude, so no run of them is tied to one thread.
        let token = Token::current();
        items.par_iter().with_max_len(1).map(|item| token.assist(|| work(item))).collect()
    } else {
        items.iter().map(work).collect()
    }
}
