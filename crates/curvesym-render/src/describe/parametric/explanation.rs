//! The working: from the formula to P(b), to each symmetry, and to the proof that there are no others.

use curvesym_algebra::Polynomial;
use curvesym_algebra::readable::{GENERATOR, Readable};
use curvesym_engine::parametric::{Family, curvature_forms};
use curvesym_model::Kind;
use curvesym_verify::format::{Finite, Proof};

use super::Curve;
use super::formulas::formulas;
use super::words::part_words;
use crate::describe::account::Row;
use crate::describe::json::generator;
use crate::describe::text::style;
use crate::describe::writer::Writer;
use crate::json;

/// The most characters of one family's formulas that are printed.
const FORMULAS: usize = 4000;
/// The highest degree of a curve whose forms are multiplied out.
const FORMS_DEGREE: usize = 10;

impl Curve<'_> {
    pub(super) fn steps(&self, writer: &Writer) -> Vec<(&'static str, Vec<String>)> {
        let mut steps = vec![("The curve", self.curve_step(writer))];
        match &self.analysis.certificate.proof {
            Proof::Finite(proof) => steps.extend([
                ("The base point and P(b)", self.polynomial_step(proof, writer)),
                ("The symmetries", self.symmetries_step(writer)),
                ("Why the list is complete", self.completeness_step(proof)),
            ]),
            proof => steps.push((
                "Why the group is infinite",
                lines(if *proof == (Proof::Line {}) { LINE } else { CIRCLE }),
            )),
        }
        steps.extend(self.part_step(writer).map(|step| ("The traced part", step)));
        steps
    }

    fn curve_step(&self, writer: &Writer) -> Vec<String> {
        let proper = &self.parameters.proper;
        let mut step = vec![self.nature(writer), self.parameters.reading(self.reading)];
        step.push(
            self.covering(writer)
                .unwrap_or_else(|| "The parametrization is proper: one to one almost everywhere.".into()),
        );
        step.extend(writer.functions(&self.analysis.proper, proper).map(|x| format!("  x({proper}) = {x}")));
        step
    }

    fn polynomial_step(&self, proof: &Finite, writer: &Writer) -> Vec<String> {
        let (t, base) = (&self.parameters.proper, proof.maps.base_point.to_string().replace('-', "−"));
        // A flat curve has each Möbius map twice, once with each orientation.
        let is_flat = self.is_flat();
        let counts = |index: &usize| {
            self.whole.of_family(*index).all(|(_, row)| !is_flat || row.isometry.kind <= Kind::Rotation)
        };
        let readers = self.whole.readers.iter().enumerate().filter(|(index, _)| counts(index));
        let factors: Vec<_> = readers.flat_map(|(_, (_, reader))| reader.factors()).collect();
        let write = |factor: &&Polynomial| match writer.factor(factor, "b") {
            Some(text) if text == "b" || factors.len() == 1 => text,
            Some(text) => format!("({text})"),
            None => format!("(a factor of degree {})", factor.degree()),
        };
        let mut step = lines(&format!(
            "An isometry f(x) = Qx + v is a symmetry exactly when f(x({t})) = x(φ({t})) for a real Möbius map φ."
        ));
        step.extend(self.invariants(writer));
        step.extend(lines(&format!(
            "At the base point {t} = {base}, put b = φ({base}). Then I(b) = I({base}) for each invariant I. The gcd of the\n\
             numerators of I(b) − I({base}), without the factors that it shares with w, S or A, is"
        )));
        step.push(format!("  P(b) = {}", factors.iter().map(write).collect::<Vec<_>>().join(" ")));
        step.push(
            "Differentiating one condition twice gives φ from b, and then Q and v follow by linear algebra."
                .into(),
        );
        step
    }

    /// The functions of the parameter that every symmetry keeps.
    fn invariants(&self, writer: &Writer) -> Vec<String> {
        let (t, proper) = (&self.parameters.proper, &self.analysis.proper);
        let is_twisted = proper.dimension() == 3 && !self.is_flat();
        let forms = (proper.degree() <= FORMS_DEGREE).then(|| curvature_forms(proper));
        let names = ["w", "S = V · V", "A = |V × V′|²", "W = (V × V′) · V″"];
        let mut step =
            vec!["Write x = X/w in lowest terms, and V = X′w − Xw′. Up to constant factors,".to_string()];
        for (index, name) in names.iter().enumerate().take(if is_twisted { 4 } else { 3 }) {
            let value = forms.as_ref().and_then(|forms| writer.factor(&forms[index], t));
            step.extend(
                value.map(|value| format!("  {name} = {value}")).or((index > 0).then(|| format!("  {name}"))),
            );
        }
        step.push(format!(
            "With d/dℓ = (w²/√S) d/d{t} the derivative by arc length, every symmetry keeps the invariants"
        ));
        step.push("  κ² = A w⁴/S³ and (dκ²/dℓ)², of the curvature κ".into());
        step.extend(is_twisted.then(|| "  τ² = (W w²/A)² and (dτ/dℓ)², of the torsion τ".into()));
        step
    }

    fn symmetries_step(&self, writer: &Writer) -> Vec<String> {
        let mut step = Vec::new();
        for (index, (family, _)) in self.whole.readers.iter().enumerate() {
            step.extend(step.first().map(|_| String::new()));
            if family.polynomial.degree() > 1 {
                step.extend(self.formulas(family));
            }
            for (position, row) in self.whole.of_family(index) {
                let (root, style) = (writer.number(&self.whole.root(position)), style(row.isometry.kind));
                step.push(format!("b = {root}: {style}{}{style:#}", writer.phrase(&row.isometry)));
                step.extend(self.working(row, writer));
            }
        }
        step
    }

    /// The formulas that the roots of one polynomial share.
    fn formulas(&self, family: &Family) -> Vec<String> {
        let (json::Family { polynomial, moebius, matrix, translation, denominator }, t) =
            (formulas(family), &self.parameters.proper);
        let enclosed =
            |formula: &str| if formula.contains(' ') { format!("({formula})") } else { formula.into() };
        let over = if denominator == "1" { String::new() } else { format!(" / {}", enclosed(&denominator)) };
        let entries: Vec<_> = ["p", "q", "r", "k"]
            .iter()
            .zip(moebius.concat())
            .map(|(name, entry)| format!("{name} = {entry}"))
            .collect();
        let is_linear = translation.iter().all(|entry| entry == "0");
        let mut formulas = vec![
            format!("At each root b of {polynomial}:"),
            format!("  φ({t}) = (p {t} + q)/(r {t} + k) with {}", entries.join(", ")),
            format!("  Q = {}{over}", bracketed(matrix.iter().map(|row| bracketed(row.iter().cloned())))),
            format!("  v = ({}){}", translation.join(", "), if is_linear { "" } else { &over }),
        ];
        if formulas.iter().any(|line| line.contains(GENERATOR)) {
            formulas.extend(
                generator(&self.analysis.proper.field()).map(|value| format!("  {GENERATOR} = {value}")),
            );
        }
        match formulas.iter().map(String::len).sum::<usize>() {
            ..=FORMULAS => formulas,
            _ => vec![format!(
                "These {} share formulas in b, which the certificate states:",
                family.polynomial.degree()
            )],
        }
    }

    fn working(&self, row: &Row, writer: &Writer) -> [String; 2] {
        let step =
            row.parameter_maps(writer)[0].iter().map(|step| format!(", that is {step}")).collect::<String>();
        let phi = row.moebius.iter().map(|(t, phi)| format!("  φ({t}) = {}{step}", writer.moebius(phi, t)));
        let entries = |entries: &Vec<Readable>| bracketed(entries.iter().map(|number| writer.number(number)));
        let (matrix, v) =
            (bracketed(row.isometry.matrix.iter().map(entries)), writer.tuple(&row.isometry.translation));
        [phi.collect(), format!("  Q = {matrix}, v = {v}")]
    }

    fn completeness_step(&self, proof: &Finite) -> Vec<String> {
        let (order, is_flat, prime) = (self.whole.rows.len(), self.is_flat(), proof.prime);
        let (maps, t) = (if is_flat { order / 2 } else { order }, &self.parameters.proper);
        let mut step = lines(&format!(
            "The verifier checked QᵀQ = I and Q x({t}) + v = x(φ({t})) exactly for each, and that no two are the same.\n\
             Each Möbius map of a symmetry sends the base point to a different root of P(b). The verifier took\n\
             that gcd anew modulo the prime {prime}, which can only raise its degree, and found degree {maps}.\n\
             So there is no Möbius map beyond the {maps} above."
        ));
        step.push(match (self.analysis.proper.dimension(), is_flat) {
            (2, _) => format!("Each belongs to just one isometry, so the order is {order}."),
            (_, false) => format!(
                "The curve lies in no plane, so each belongs to one isometry, and the order is {order}."
            ),
            (_, true) => {
                format!("The curve is flat, so each belongs to two isometries, and the order is {order}.")
            }
        });
        step
    }

    fn part_step(&self, writer: &Writer) -> Option<Vec<String>> {
        let (part, words) = (self.analysis.part.as_ref()?, part_words(self.analysis)?);
        let mut step = vec![self.extent(writer)?];
        step.push(
            "A symmetry of the part is one of the whole curve whose φ maps that range onto itself.".into(),
        );
        step.push(format!("These form the group {} ({words}).", part.group));
        for row in &self.part.rows {
            let style = style(row.isometry.kind);
            step.push(format!("{style}{}{style:#}", writer.phrase(&row.isometry)));
            step.extend(self.working(row, writer));
        }
        Some(step)
    }
}

const LINE: &str = "The proper parametrization has degree 1, so the curve is a line.\n\
    Every isometry that slides it along itself, reverses it or fixes its points is a symmetry.";

const CIRCLE: &str = "The verifier checked exactly that every point is at that distance from the centre, and a curve of\n\
    degree 2 lies in a plane. So it is a circle, and every turn about its centre is a symmetry, as is\n\
    the reflection in every diameter.";

fn lines(text: &str) -> Vec<String> {
    text.lines().map(String::from).collect()
}

fn bracketed(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}
