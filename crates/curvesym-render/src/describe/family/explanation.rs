//! Why a family's general group is what it is.

use curvesym_engine::family::Analysis;
use curvesym_model::Label;
use curvesym_verify::family::{CONSTANTS, Figure};

use super::special_lines;
use crate::describe::writer::Writer;
use crate::describe::{self, Description};

pub fn steps(label: Label, found: &Analysis, writer: &Writer) -> Vec<(&'static str, Vec<String>)> {
    let claim = found.claim();
    let (proof, hint) = (&claim.proof, describe::hint(found.sample()));
    let values = claim
        .constants
        .iter()
        .zip(found.values())
        .map(|(name, value)| format!("{name} = {}", writer.number(&value.into())));
    let upper = vec![
            format!("At {} the curve has an ordinary certificate: {hint}.", values.collect::<Vec<_>>().join(", ")),
            "Its degree does not drop there, and no symmetry can escape to infinity. So the general group is no larger.".into(),
        ];
    let mut lower = Vec::new();
    if let Some([[a, b], [c, d]]) = &proof.frame {
        lower.push(format!("Take the parameter s that is ∞ at t = ({a})/({b}) and 0 at t = ({c})/({d})."));
        lower.extend(proof.radicand.iter().map(|radicand| format!("Here delta² = {radicand}.")));
    }
    lower.extend(
        proof
            .centre
            .iter()
            .map(|[x, y, d]| format!("Take s = x + iy about the point ({x}, {y})/({d}); delta is i.")),
    );
    lower.push(match proof.turns {
        0 => "Infinitely many maps keep the coefficients, whatever the constants are.".into(),
        1 if found.sample().degree() == Some(1) => "It has degree 1, so it is a line.".into(),
        1 => "The identity is a symmetry.".into(),
        n => format!(
            "Multiplying s by a root of ζ^{n} = 1 keeps the coefficients, whatever the constants are."
        ),
    });
    let reversal = if proof.frame.is_some() { "s ↦ ω/s" } else { "s ↦ ω·conj(s)" };
    lower.extend(
        proof
            .reversal
            .iter()
            .map(|[n, d]| format!("So does {reversal}, for each root of ω^{} = ({n})/({d}).", proof.turns)),
    );
    lower.extend(
        proof
            .plane
            .iter()
            .map(|_| "The curve is flat, so the mirror in its plane doubles the count.".to_owned()),
    );
    lower.push("These are as many as at the sample. So the general group is no smaller.".into());
    let formulas = match &claim.figure {
        Figure::Equation(equation) => vec![format!("{equation} = 0")],
        Figure::Curve(curve) => {
            let coordinate = |(name, x)| format!("{name} = ({x})/({})", curve.denominator);
            let substitution = Description::new(label, found.sample()).json().substitution;
            let meaning = substitution.map(|own| format!("Here t is the rational parameter {own}."));
            ["x", "y", "z"].iter().zip(&curve.numerators).map(coordinate).chain(meaning).collect()
        }
    };
    let mut steps = vec![
        ("The family", formulas),
        ("There are no more symmetries", upper),
        ("There are that many", lower),
    ];
    for line in steps.iter_mut().flat_map(|(_, lines)| lines).filter(|line| !line.starts_with("At ")) {
        *line = with_names(line, &claim.constants);
    }
    steps.extend(
        (!found.family().free().is_empty()).then(|| ("Special values", special_lines(found, writer))),
    );
    steps
}

/// A formula of the certificate, with the source's names for its constants.
fn with_names(text: &str, names: &[String]) -> String {
    let word = |piece: &str| {
        let (word, rest) =
            piece.split_at(piece.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(piece.len()));
        let name = CONSTANTS.iter().zip(names).find(|(own, _)| **own == word).map_or(word, |(_, name)| name);
        format!("{name}{rest}")
    };
    text.split_inclusive(|c: char| !c.is_ascii_alphanumeric()).map(word).collect()
}
