//! The groups of a rational curve in words. Nothing here looks at a symmetry, so it is cheap.

use curvesym_algebra::Number;
use curvesym_engine::parametric::Analysis;
use curvesym_verify::format::Proof;

use crate::describe::group_words;

/// The group of the whole curve in words. It names a line or a circle.
pub fn curve_words(analysis: &Analysis) -> String {
    let words = group_words(analysis.group);
    match analysis.certificate.proof {
        Proof::Line {} => format!("a line, {words}"),
        Proof::Circle(_) => format!("a circle, {words}"),
        Proof::Finite(_) => words,
    }
}

/// The group of the traced part in words, if it is a part. It names a segment, a ray or a circular arc.
pub fn part_words(analysis: &Analysis) -> Option<String> {
    let words = group_words(analysis.part.as_ref()?.group);
    Some(part_noun(analysis).map_or_else(|| words.clone(), |noun| format!("{noun}, {words}")))
}

fn part_noun(analysis: &Analysis) -> Option<&'static str> {
    let arc = &analysis.part.as_ref()?.arc;
    match analysis.certificate.proof {
        Proof::Finite(_) => None,
        Proof::Circle(_) => Some("a circular arc"),
        Proof::Line {} => {
            // The denominator, as a linear form, changes sign at the line's point at infinity.
            let denominator = analysis.proper.denominator();
            let at = |end: &Option<Number>, side: i64| match end {
                Some(end) => denominator.evaluate(end),
                None => denominator.coefficient(1) * Number::from(side),
            };
            let wraps = matches!((&arc.start, &arc.end), (Some(a), Some(b)) if (a - b).sign().is_gt());
            let product = at(&arc.start, -1) * at(&arc.end, 1);
            Some(match product.sign() {
                sign if sign.is_eq() => "a ray",
                sign if sign.is_gt() != wraps => "a segment",
                _ => "two rays",
            })
        }
    }
}

/// One line, like `D3 · 3 mirrors, threefold centre`. A part comes first, since that is what was drawn.
pub fn hint(analysis: &Analysis) -> String {
    let certificate = &analysis.certificate;
    let (Some(part), Some(words)) = (&analysis.part, part_words(analysis)) else {
        return format!("{} · {}", certificate.group, curve_words(analysis));
    };
    let whole = match certificate.proof {
        Proof::Line {} => "line",
        Proof::Circle(_) => "circle",
        Proof::Finite(_) => "curve",
    };
    format!("{} · {words} (whole {whole}: {})", part.group, certificate.group)
}
