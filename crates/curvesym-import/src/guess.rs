//! What a misspelt name was meant to be.

use curvesym_model::Diagnostic;

/// Each guess looks at every name, so only the first errors of a file get one.
pub(crate) const MOST_GUESSES: usize = 50;

/// Adds the candidate that `name` is most likely a misspelling of, if any, as a question and as a fix.
pub(crate) fn with_guess<'c>(
    error: Diagnostic,
    name: &str,
    candidates: impl Iterator<Item = &'c str>,
) -> Diagnostic {
    let (small, tolerance) = (name.to_lowercase(), (name.chars().count() / 3).min(2));
    let close = candidates
        .filter(|other| *other != name && other.len().abs_diff(name.len()) <= 2 && other.len() < 40);
    let distances = close.map(|other| (strsim::osa_distance(&small, &other.to_lowercase()), other));
    let best = distances.min_by_key(|&(distance, other)| (distance, !name.starts_with(other)));
    let Some((_, guess)) = best.filter(|&(distance, _)| distance <= tolerance) else { return error };
    let span = error.span.clone();
    error.help(format!("did you mean `{guess}`?")).fix(format!("Change to `{guess}`"), span, guess)
}
