//! Why a family's general group is what it is.

use curvesym_algebra::readable::{Notation, Readable};
use curvesym_engine::family::Analysis;
use curvesym_model::Label;
use curvesym_verify::family::{CONSTANTS, Figure};
use curvesym_verify::text::Multivariate;

use super::special_lines;
use crate::describe::writer::Writer;
use crate::describe::{self, Description};

/// Writes the polynomials of a certificate with the source's names.
struct Names<'a>(Vec<(&'a str, &'a str)>);

pub fn steps(label: Label, found: &Analysis, writer: &Writer) -> Vec<(&'static str, Vec<String>)> {
    let claim = found.claim();
    let substitution = Description::new(label, found.sample()).json().substitution;
    let is_imaginary = claim.proof.radicand.as_ref().is_none_or(|radicand| radicand.to_string() == "-1");
    let own = [
        ("t", if substitution.is_some() { "s" } else { label.parameter }),
        ("delta", if is_imaginary { "i" } else { "delta" }),
    ];
    let names =
        Names(CONSTANTS.into_iter().zip(claim.constants.iter().map(String::as_str)).chain(own).collect());

    let mut formulas = match &claim.figure {
        Figure::Equation(equation) => vec![format!("{} = 0", names.write(equation))],
        Figure::Curve(curve) => {
            let coordinate = |(name, x)| format!("{name} = {}", names.ratio(x, &curve.denominator));
            ["x", "y", "z"].iter().zip(&curve.numerators).map(coordinate).collect()
        }
    };
    formulas.extend(substitution.map(|own| format!("Here {own}.")));
    formulas.extend(claim.field.iter().map(|field| {
        format!(
            "Here theta is the root of {} between {} and {}.",
            field.polynomial, field.interval[0], field.interval[1]
        )
    }));

    let value = |(name, value): (&String, _)| format!("{name} = {}", writer.number(&Readable::from(value)));
    let values: Vec<_> = claim.constants.iter().zip(found.values()).map(value).collect();
    let upper = vec![
        format!("At {} the curve has an ordinary certificate: {}.", values.join(", "), describe::hint(found.sample())),
        "Its degree does not drop there, and no symmetry can escape to infinity. So the general group is no larger.".into(),
    ];
    let mut steps = vec![
        ("The family", formulas),
        ("There are no more symmetries", upper),
        ("There are that many", generators(found, &names, is_imaginary)),
    ];
    steps.extend(
        (!found.family().free().is_empty()).then(|| ("Special values", special_lines(found, writer))),
    );
    steps
}

fn generators(found: &Analysis, names: &Names, is_imaginary: bool) -> Vec<String> {
    let (proof, mut lines) = (&found.claim().proof, Vec::new());
    if let Some([[a, b], [c, d]]) = &proof.frame {
        let which = if proof.proper.is_some() { "a proper parameter" } else { "the parameter" };
        lines.push(format!(
            "Change {which} to w, which is ∞ at {} and 0 at {}.",
            names.ratio(a, b),
            names.ratio(c, d)
        ));
        let radicand = proof.radicand.iter().filter(|_| !is_imaginary);
        lines.extend(radicand.map(|radicand| format!("Here delta² = {}.", names.write(radicand))));
    }
    if let Some([x, y, d]) = &proof.centre {
        lines.push(format!(
            "Let w be x + iy, measured from the point ({}, {}).",
            names.ratio(x, d),
            names.ratio(y, d)
        ));
    }
    let power = |root: &str| Notation::Unicode.power(root, proof.turns as i64);
    lines.push(match proof.turns {
        0 => "Infinitely many maps keep its coefficients, whatever the constants are.".into(),
        1 if found.sample().degree() == Some(1) => "It has degree 1, so it is a line.".into(),
        1 => "The identity is a symmetry.".into(),
        _ => format!(
            "For each root of {} = 1, w ↦ ζw gives a symmetry, whatever the constants are.",
            power("ζ")
        ),
    });
    if let Some([n, d]) = &proof.reversal {
        let map = if proof.frame.is_some() { "w ↦ ω/w" } else { "w ↦ ω conj(w)" };
        lines.push(format!("Wherever {} = {}, {map} gives a symmetry too.", power("ω"), names.ratio(n, d)));
    }
    lines.extend(
        proof
            .plane
            .iter()
            .map(|_| "The curve is flat, so the mirror in its plane doubles the count.".to_owned()),
    );
    lines.push("These are as many as at the sample. So the general group is no smaller.".into());
    lines
}

impl Names<'_> {
    fn write(&self, polynomial: &Multivariate) -> String {
        let is_sign = |c: char| !c.is_ascii_alphanumeric();
        let word = |piece: &str| {
            let (word, rest) = piece.split_at(piece.find(is_sign).unwrap_or(piece.len()));
            format!("{}{rest}", self.0.iter().find(|(own, _)| *own == word).map_or(word, |(_, name)| name))
        };
        polynomial.to_string().split_inclusive(is_sign).map(word).collect()
    }

    fn ratio(&self, above: &Multivariate, below: &Multivariate) -> String {
        match [above, below].map(|polynomial| self.write(polynomial)) {
            [_, below] if below == "0" => "∞".into(),
            [above, below] if below == "1" || above == "0" => above,
            [above, below] => format!("({above})/({below})"),
        }
    }
}
