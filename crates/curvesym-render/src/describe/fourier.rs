//! The account of a Fourier curve. It has the sentences and the keys of the rational curve that it also is.

use std::cell::OnceCell;

use curvesym_algebra::readable::Readable;
use curvesym_engine::fourier::{Analysis, Circle, Comparison, Step};
use curvesym_engine::parametric::{is_pythagorean_hodograph, statement};
use curvesym_model::{Label, Parametric, Reading, Substitution};

use super::account::{Account, LISTED, Row, SAMPLE, Section};
use super::comparison::{Listed, Listing, sort};
use super::json::generator;
use super::parametric::{Parameters, finite_curve};
use super::words::{count, group_words};
use super::writer::Writer;
use crate::json;

/// The most characters of a formula that are printed.
const FORMULA: usize = 2000;

pub struct Curve<'a> {
    reading: Reading,
    analysis: &'a Analysis,
    parameters: Parameters,
    /// A few symmetries of each sort if they are many, and else all.
    sample: Vec<Row>,
    all: OnceCell<Vec<Row>>,
    /// `None` inside if the curve is past the limits of a rational one.
    rational: OnceCell<Option<Parametric>>,
}

/// One line, like `D60 · 60 mirrors, 60-fold centre`.
pub fn hint(analysis: &Analysis) -> String {
    format!("{} · {}", analysis.group(), words(analysis))
}

fn words(analysis: &Analysis) -> String {
    let words = group_words(analysis.group());
    if analysis.shifts() == 0 { format!("a circle, {words}") } else { words }
}

/// A step as a map of s = tan(ωt/2), by the addition formula for tangents.
fn moebius(Step { reverses, tangent, .. }: &Step) -> [Readable; 4] {
    let sign = Readable::from(if *reverses { -1 } else { 1 });
    match tangent {
        Some(tangent) if *reverses => [sign, tangent.clone(), tangent.clone(), 1.into()],
        Some(tangent) => [sign, tangent.clone(), -tangent, 1.into()],
        None => [0.into(), -&sign, 1.into(), 0.into()],
    }
}

/// So many symmetries of each sort.
fn rows(analysis: &Analysis, parameters: &Parameters, each: usize) -> Vec<Row> {
    let row = |(isometry, step): (_, Step)| {
        let own = step.turn.clone().and_then(|turn| parameters.by_turn(step.reverses, turn));
        let step_of_s = (parameters.rational.clone(), moebius(&step));
        Row { isometry, step: own.map(|own| (parameters.own.clone(), own)), moebius: Some(step_of_s) }
    };
    analysis.first_symmetries(each).into_iter().map(row).collect()
}

impl<'a> Curve<'a> {
    pub fn new(label: Label, analysis: &'a Analysis) -> Self {
        let substitution = Substitution::Tangent(analysis.curve().frequency().clone());
        let parameters = Parameters::new(label.parameter, substitution, false);
        let is_large = analysis.group().order() > Some(LISTED);
        let sample = rows(analysis, &parameters, if is_large { SAMPLE } else { usize::MAX });
        Self {
            reading: label.reading,
            analysis,
            parameters,
            sample,
            all: OnceCell::new(),
            rational: OnceCell::new(),
        }
    }

    /// 0 for a circle.
    fn order(&self) -> usize {
        self.analysis.group().order().unwrap_or(0)
    }

    fn rational(&self) -> Option<&Parametric> {
        self.rational.get_or_init(|| self.analysis.curve().parametric()).as_ref()
    }

    /// `None` if that is not known.
    fn has_rational_speed(&self) -> Option<bool> {
        self.analysis.has_rational_speed().or_else(|| Some(is_pythagorean_hodograph(&self.rational()?.map)))
    }

    fn nature(&self, writer: &Writer) -> String {
        let curve = self.analysis.curve();
        let Some(Circle { centre, radius, normal }) = self.analysis.circle() else {
            let flat = curve.dimension() == 3 && self.analysis.is_flat();
            let hodograph = self.has_rational_speed() == Some(true);
            let words = finite_curve(curve.dimension(), flat, curve.degree(), self.order(), hodograph);
            return words[..1].to_uppercase() + &words[1..];
        };
        let plane: String =
            normal.iter().map(|normal| format!(", across {}", writer.direction(normal))).collect();
        format!(
            "The circle of radius {} about {}{plane}, of degree 2.",
            writer.number(&radius),
            writer.tuple(&centre)
        )
    }

    fn curve_step(&self, writer: &Writer) -> Vec<String> {
        let curve = &self.analysis.claim().curve;
        let mut step = self.facts(writer);
        step.push("Its certificate states it as a sum of sines and cosines:".into());
        let formulas =
            ["x", "y", "z"].into_iter().zip(&curve.numerators).chain([("over", &curve.denominator)]);
        step.extend(formulas.filter_map(|(name, series)| match (name, series.to_string()) {
            ("over", formula) if formula == "1" => None,
            (_, formula) if formula.len() > FORMULA => Some(format!("  {name}: too long to print")),
            ("over", formula) => Some(format!("  each over {formula}")),
            (_, formula) => Some(format!("  {name} = {formula}")),
        }));
        step.extend(
            generator(&self.analysis.curve().field()).map(|theta| format!("  where theta = {theta}")),
        );
        step
    }

    fn group_step(&self, writer: &Writer) -> Vec<String> {
        let (t, shifts) = (&self.parameters.own, self.analysis.shifts());
        let mut step = vec![
            "Write the curve about its centre as Σ Cₖ e^(ikτ), where τ goes once round in a period."
                .to_string(),
            "A shift of τ by a is a symmetry exactly if (j + k) a is a whole turn wherever Cⱼ · Cₖ is not 0."
                .into(),
        ];
        if shifts == 0 {
            step.push("Here each such j + k is 0, so every shift is one, and the curve is a circle.".into());
            return step;
        }
        step.push(format!(
            "The gcd of those j + k is {shifts}, which gives {}, the identity included.",
            count(shifts, "shift")
        ));
        step.push("A reversal τ ↦ a − τ is one exactly if it takes each Cⱼ · Cₖ to its conjugate.".into());
        step.push(match self.analysis.claim().reversal {
            Some(_) => format!(
                "One does, and so there {}.",
                if shifts == 1 { "is 1".into() } else { format!("are {shifts}") }
            ),
            None => "No a does that for all of them.".into(),
        });
        if self.analysis.is_flat() && self.analysis.curve().dimension() == 3 {
            step.push(format!("The curve is flat, so each map of {t} belongs to two isometries."));
        }
        step.push(format!("So the order is {}. For example:", self.order()));
        let kinds = self.sample.chunk_by(|a, b| a.isometry.kind == b.isometry.kind);
        step.extend(kinds.map(|rows| {
            let [own, rational] = rows[0].parameter_maps(writer);
            format!("  {}: {}", writer.phrase(&rows[0].isometry), own.or(rational).unwrap_or_default())
        }));
        step
    }

    fn completeness_step(&self) -> Vec<String> {
        let why = match self.analysis.curve().denominator().len() {
            1 => "It has just two complex poles, which every symmetry must keep or swap.",
            _ => "Every symmetry must keep or swap the two complex parameters that the shifts fix.",
        };
        vec![
            "The verifier checked that the formula traces its curve once, so each symmetry is a Möbius map."
                .into(),
            why.into(),
            "That leaves only shifts and reversals. The verifier checked exactly those that hold, and showed"
                .into(),
            format!("modulo the prime {} that there are no others.", self.analysis.claim().prime),
        ]
    }
}

impl Account for Curve<'_> {
    fn words(&self) -> String {
        words(self.analysis)
    }

    fn facts(&self, writer: &Writer) -> Vec<String> {
        vec![self.nature(writer), self.parameters.reading(self.reading)]
    }

    fn whole(&self) -> &[Row] {
        match self.sample.len() == self.order() {
            true => &self.sample,
            false => self.all.get_or_init(|| rows(self.analysis, &self.parameters, usize::MAX)),
        }
    }

    fn sections(&self) -> Vec<Section<'_>> {
        vec![Section { heading: None, rows: &self.sample, order: self.order() }]
    }

    fn json(&self, curve: &mut json::Curve) {
        // The digest is that of the certificate that `certify` writes, which is of version 1 where it can be.
        if let Some(rational) = self.rational() {
            (curve.digest, curve.generator) = (statement(rational).digest(), generator(&rational.field()));
        }
        curve.pythagorean_hodograph = self.has_rational_speed();
        (curve.parameter, curve.substitution) =
            (Some(self.parameters.own.clone()), self.parameters.substitution());
        curve.circle = self
            .analysis
            .circle()
            .map(|Circle { centre, radius, normal }| json::Circle::new(&centre, &radius, normal.as_deref()));
    }

    fn explanation(&self, writer: &Writer) -> Vec<(&'static str, Vec<String>)> {
        let mut steps =
            vec![("The curve", self.curve_step(writer)), ("The symmetries", self.group_step(writer))];
        steps.extend(
            (self.analysis.shifts() != 0).then(|| ("Why the list is complete", self.completeness_step())),
        );
        steps
    }
}

/// With at most so many maps of each orientation.
pub fn similarities(comparison: &Comparison, each: usize) -> Listing {
    let listed = |(similarity, step)| Listed { similarity, moebius: Some(moebius(&step)), formulas: None };
    let mut maps: Vec<_> = comparison.similarities(each).into_iter().map(listed).collect();
    sort(&mut maps, |listed| &listed.similarity);
    let difference = match comparison.degrees {
        [first, second] if first != second => format!("their degrees are {first} and {second}"),
        _ => "their curvature invariants do not match".into(),
    };
    let (names, count) = (comparison.names.clone(), Some(comparison.count()));
    Listing { names, count, maps, ratio: comparison.ratio(), difference, ..Listing::default() }
}
