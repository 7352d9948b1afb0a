//! The account of a curve that is given by an equation.

use curvesym_algebra::readable::{GENERATOR, Notation, Readable};
use curvesym_algebra::{Monomial, Multivariate, Number};
use curvesym_engine::implicit::{Analysis, Comparison};
use curvesym_model::{Group, Infinite, Label, Reading};
use curvesym_verify::implicit::{Picture, Proof, Reason};
use curvesym_verify::v2::File;

use super::account::{Account, Row};
use super::comparison::{Listed, Listing, sort};
use super::json::generator;
use super::remarks::conic;
use super::words::{count, group_words};
use super::writer::Writer;
use crate::json::{self, PlainPlace, vector};

/// The most terms of an equation that is written out for people.
const TERMS: usize = 28;

pub struct Curve<'a> {
    reading: Reading,
    analysis: &'a Analysis,
    rows: Vec<Row>,
}

/// One line, like `D2 · 2 mirrors, twofold centre`.
pub fn hint(analysis: &Analysis) -> String {
    format!("{} · {}", analysis.placed().group, words(analysis))
}

fn words(analysis: &Analysis) -> String {
    let (group, degree) = (analysis.placed().group, analysis.curve().equation().degree());
    let noun = match (group, degree) {
        (Group::Infinite(Infinite::Circle), 2) => "a circle, ",
        (Group::Infinite(Infinite::Circle), _) => "concentric circles, ",
        (Group::Infinite(_), 1) => "a line, ",
        (Group::Infinite(_), _) => "parallel lines, ",
        _ => "",
    };
    let caveat =
        if analysis.doubt().is_some() { " (of the equation; the picture may have more)" } else { "" };
    format!("{noun}{}{caveat}", group_words(group))
}

impl<'a> Curve<'a> {
    pub fn new(label: Label, analysis: &'a Analysis) -> Self {
        Self {
            reading: label.reading,
            analysis,
            rows: analysis.placed().isometries().into_iter().map(Row::from).collect(),
        }
    }

    fn equation(&self) -> &Multivariate {
        self.analysis.curve().equation()
    }

    fn nature(&self, writer: &Writer) -> String {
        let (placed, degree) = (self.analysis.placed(), self.equation().degree());
        let point = || writer.point(&placed.point);
        let along = || writer.direction(&readable(placed.direction.iter().flatten()));
        match placed.group {
            Group::Infinite(Infinite::Circle) => match self.radius() {
                Some(radius) => {
                    format!("The circle of radius {} about {}, of degree 2.", writer.number(&radius), point())
                }
                None => format!(
                    "A curve of degree {degree} that every turn about {} keeps, and every mirror through it.",
                    point()
                ),
            },
            Group::Infinite(_) if degree == 1 => {
                format!("The line through {} along {}, of degree 1.", point(), along())
            }
            Group::Infinite(Infinite::Line) => {
                format!(
                    "Lines along {}, of degree {degree}, with a mirror along them through {}.",
                    along(),
                    point()
                )
            }
            Group::Infinite(_) => {
                format!("Lines along {}, of degree {degree}, with no mirror along them.", along())
            }
            Group::Cyclic(1) => {
                format!("A plane curve of degree {degree} whose only symmetry is the identity.")
            }
            _ => format!("A plane curve of degree {degree} with {} symmetries.", self.rows.len()),
        }
    }

    /// The radius, if it is one circle.
    fn radius(&self) -> Option<Readable> {
        let placed = self.analysis.placed();
        let is_circle = placed.group == Group::Infinite(Infinite::Circle) && self.equation().degree() == 2;
        is_circle.then(|| Readable::square_root(&-&self.equation().monic().evaluate(&placed.point)))
    }

    fn reading(&self, writer: &Writer) -> String {
        let form = if self.reading == Reading::PolarEquation {
            "a polar equation, in which r takes both signs"
        } else {
            "an equation"
        };
        match self.equation().terms().len() {
            ..=TERMS => format!("Read as {form}: {} = 0.", writer.polynomial(self.equation())),
            terms => format!("Read as {form}, with {terms} terms in x and y."),
        }
    }

    fn extent(&self) -> Option<String> {
        let doubt = self.analysis.doubt()?.words();
        Some(format!("These are the symmetries of the equation. Its picture may have more, because {doubt}."))
    }

    fn group_step(&self) -> Vec<String> {
        let list = |terms: Vec<String>| terms.join(", ");
        let turns = |terms: &[[usize; 2]], order: usize| {
            let weights = terms.iter().map(|&[j, k]| (j as i64 - k as i64).to_string().replace('-', "−"));
            format!(
                "There are terms of the weights {}. The gcd of the differences of all weights is {order}, so there {}.",
                list(weights.collect()),
                if order == 1 {
                    "is no turn but the identity".into()
                } else {
                    format!("are {order} turns, with the identity")
                }
            )
        };
        let mut step = vec![
            "About the centre, write F = Σ c(j, k) zʲ z̄ᵏ with z = x + iy, and call j − k the weight of a term.".into(),
            "A turn multiplies each term by its angle's power of that weight, and must give all the same sign.".into(),
        ];
        step.extend(match (&self.analysis.claim().proof, self.analysis.placed().group) {
            (Proof::Cyclic { terms, chiral }, Group::Cyclic(order)) => {
                let factors = chiral.iter().map(|&[j, k, power]| Notation::Unicode.power(&format!("c({j}, {k})"), power as i64));
                let product = factors.collect::<Vec<_>>().join(" ");
                vec![turns(terms, order), format!("A mirror would make {product} real. It is not, so there is no mirror.")]
            }
            (Proof::Dihedral { terms, .. }, Group::Dihedral(order)) => vec![
                turns(terms, order),
                "With z measured from a mirror, the terms are all real or all imaginary. One line does that,".into(),
                format!("so there {} {}.", if order == 1 { "is" } else { "are" }, count(order, "mirror")),
            ],
            (Proof::Lines { .. }, _) => {
                return vec!["F does not change along the lines, so every shift along them and every mirror across them keeps it.".into()];
            }
            _ => vec!["Every weight is 0, so every turn and every mirror through the centre keeps F.".into()],
        });
        step
    }

    fn picture_step(&self) -> Vec<String> {
        let reason = match &self.analysis.claim().picture {
            None => return self.extent().into_iter().collect(),
            Some(Picture::Branch(_)) => {
                "F changes sign, so it has a real branch. No set of such lines or circles has more symmetries."
            }
            Some(Picture::Factors { list, .. }) if list.len() == 1 && list[0].irreducible.is_some() => {
                "F changes sign, and a test modulo a prime shows that it has no factor. So its real points determine it."
            }
            Some(Picture::Factors { .. }) => {
                "Each factor of F is shown to have a real branch. So its real points determine it."
            }
        };
        vec![reason.into(), "The picture therefore has exactly the symmetries of the equation.".into()]
    }
}

impl Account for Curve<'_> {
    fn words(&self) -> String {
        words(self.analysis)
    }

    fn facts(&self, writer: &Writer) -> Vec<String> {
        [self.nature(writer), self.reading(writer)].into_iter().chain(self.extent()).collect()
    }

    fn conic(&self) -> Option<&'static str> {
        let (equation, group) = (self.equation(), self.analysis.placed().group);
        if equation.degree() != 2 || group.order().is_none() {
            return None;
        }
        // The vertex of a parabola lies on it too, but it has a single mirror.
        let crosses = group != Group::Dihedral(1) && equation.evaluate(self.analysis.centre()).is_zero();
        let top = [0, 1, 2].map(|power| equation.coefficient(&Monomial::new([power, 2 - power])));
        Some(if crosses { "a pair of crossing lines" } else { conic(top) })
    }

    fn whole(&self) -> &[Row] {
        &self.rows
    }

    fn json(&self, curve: &mut json::Curve) {
        let placed = self.analysis.placed();
        let (point, along) = (readable(&placed.point), placed.direction.as_ref().map(readable));
        let centre = (placed.group == Group::Infinite(Infinite::Circle)).then_some(&point[..]);
        let direction = along.as_deref().filter(|_| placed.group.order().is_none());
        curve.form = json::Form::Implicit;
        curve.generator = generator(&self.analysis.curve().field());
        curve.equation = Some(json::Equation {
            polynomial: self.analysis.claim().equation.to_string().replace("theta", GENERATOR),
            picture_proved: self.analysis.doubt().is_none(),
            centre: centre.map(vector),
            direction: direction.map(vector),
            plain: centre
                .map(vector)
                .map(PlainPlace::Centre)
                .or(direction.map(vector).map(PlainPlace::Direction)),
        });
        curve.circle = self.radius().map(|radius| json::Circle::new(&point, &radius, None));
        if let (1, Some(along)) = (self.equation().degree(), &along) {
            curve.line = Some(json::StraightLine::new(&point, along));
        }
    }

    fn explanation(&self, writer: &Writer) -> Vec<(&'static str, Vec<String>)> {
        let curve = vec![
            self.nature(writer),
            self.reading(writer),
            "Call its left side F, with each factor taken once. A symmetry is an isometry f with F ∘ f = ±F."
                .into(),
        ];
        let centre = vec![
            "Move the origin so that the terms below the top degree are least, in a norm that isometries keep.".into(),
            match self.analysis.claim().proof {
                Proof::Lines { .. } => format!("The line of such points through {} is kept by every symmetry.", writer.point(self.analysis.centre())),
                _ => format!("One point does that, {}, so every symmetry fixes it.", writer.point(self.analysis.centre())),
            },
        ];
        let mut steps =
            vec![("The curve", curve), ("The centre", centre), ("Why these are all", self.group_step())];
        if self.rows.len() > 1 {
            steps
                .push(("The symmetries", self.rows.iter().map(|row| writer.phrase(&row.isometry)).collect()));
        }
        steps.push(("The picture", self.picture_step()));
        steps
    }
}

pub fn similarities(comparison: &Comparison, file: &File) -> Listing {
    let summary = file.comparisons[0].summary();
    let similarities = comparison.map.iter().flat_map(|map| map.similarities());
    let mut maps: Vec<_> =
        similarities.map(|similarity| Listed { similarity, moebius: None, formulas: None }).collect();
    sort(&mut maps, |listed| &listed.similarity);
    let difference = match (comparison.degrees, comparison.reason.as_deref()) {
        ([a, b], _) if a != b => format!("their degrees are {a} and {b}"),
        (_, None) => "only one traces the whole of its curve".into(),
        (_, Some(Reason::Missing(_))) => {
            "about their centres, one equation has a term that the other lacks".into()
        }
        (_, Some(Reason::Sizes(_))) => {
            "about their centres, no ratio matches the sizes of their equations' terms".into()
        }
        _ => "about their centres, no angle matches the terms of their equations".into(),
    };
    let ratio = comparison.map.as_ref().map(|map| map.ratio());
    Listing { names: summary.names, count: summary.count, maps, ratio, difference, ..Listing::default() }
}

fn readable<'n>(numbers: impl IntoIterator<Item = &'n Number>) -> Vec<Readable> {
    numbers.into_iter().map(Readable::from).collect()
}
