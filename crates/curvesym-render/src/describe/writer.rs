//! Points, equations and maps as formulas for people. A long number becomes a decimal with a note.

use std::cell::{Cell, RefCell};

use curvesym_algebra::readable::{Notation, Readable};
use curvesym_algebra::{Multivariate, Number, Polynomial, RationalMap};

use curvesym_model::{Element, Isometry};

use super::account::Step;
use super::words::title;

/// The most characters of a number that stands inside a formula.
const INLINE: usize = 24;
/// The most characters of a number or a polynomial in a note.
const NOTED: usize = 100;
/// The most notes under one list.
const NOTES: usize = 12;
/// The most coefficients, over the rationals, of a parametrization that is written out.
const COEFFICIENTS: usize = 160;

const COORDINATES: [&str; 3] = ["x", "y", "z"];

pub struct Writer {
    notation: Notation,
    /// What some decimals are, and those decimals.
    notes: RefCell<Vec<(Note, Vec<String>)>>,
    /// Whether a decimal has no note.
    has_omitted: Cell<bool>,
}

#[derive(PartialEq)]
enum Note {
    Equals(String),
    RootOf(String),
}

impl Writer {
    pub fn new(notation: Notation) -> Self {
        Self { notation, notes: RefCell::default(), has_omitted: Cell::new(false) }
    }

    /// Sentences that say what the decimals so far stand for.
    pub fn notes(&self) -> Vec<String> {
        let sentence = |(note, decimals): &(Note, Vec<String>)| match (note, &decimals[..]) {
            (Note::Equals(exact), _) => format!("{} = {exact}", decimals[0]),
            (Note::RootOf(polynomial), [only]) => format!("{only} is a root of {polynomial}"),
            (Note::RootOf(polynomial), _) => format!("{} are roots of {polynomial}", decimals.join(", ")),
        };
        let mut sentences: Vec<_> = self.notes.borrow().iter().map(sentence).collect();
        if self.has_omitted.get() {
            let which = if sentences.is_empty() { "Decimals" } else { "Other decimals" };
            sentences
                .push(format!("{which} stand for long exact numbers, which analyze --format json gives."));
        }
        sentences
    }

    pub fn number(&self, number: &Readable) -> String {
        self.notation.number(&self.shortened(number))
    }

    pub fn tuple(&self, numbers: &[Readable]) -> String {
        format!("({})", numbers.iter().map(|number| self.number(number)).collect::<Vec<_>>().join(", "))
    }

    pub fn point(&self, coordinates: &[Number]) -> String {
        self.tuple(&coordinates.iter().map(Readable::from).collect::<Vec<_>>())
    }

    /// A vector whose length does not matter.
    pub fn direction(&self, vector: &[Readable]) -> String {
        let entries: Vec<_> = self.in_ratio(vector).iter().map(|entry| self.notation.number(entry)).collect();
        format!("({})", entries.join(", "))
    }

    /// The line or plane normal · x = offset, for a normal whose last entry that is not zero is 1.
    pub fn equation(&self, normal: &[Readable], offset: &Readable) -> String {
        let side = |numbers: &[Readable], variables: &[&str]| {
            self.notation.combination(numbers.iter().zip(variables.iter().copied()))
        };
        if normal.iter().filter(|entry| !entry.is_zero()).count() == 3 {
            let signed = |x: &Readable| if normal[0].is_negative() { -x } else { x.clone() };
            let numbers = self.in_ratio(&normal.iter().chain([offset]).map(signed).collect::<Vec<_>>());
            return format!("{} = {}", side(&numbers[..3], &COORDINATES), side(&numbers[3..], &[""]));
        }
        let last = normal.iter().rposition(|entry| !entry.is_zero()).unwrap_or(0);
        let right = normal[..last].iter().map(|entry| -entry).chain([offset.clone()]);
        let right: Vec<_> = right.map(|number| self.shortened(&number)).collect();
        format!("{} = {}", COORDINATES[last], side(&right, &[&COORDINATES[..last], &[""]].concat()))
    }

    /// Like "rotation by 1/3 turn about (0, 0)". For LaTeX it is text with formulas in it.
    pub fn phrase(&self, symmetry: &Isometry) -> String {
        let math =
            |formula: String| if self.notation == Notation::Latex { format!("${formula}$") } else { formula };
        let place = match &symmetry.element {
            None => return title(symmetry),
            Some(Element::Centre(point)) if symmetry.turn.is_some() => {
                format!("about {}", math(self.tuple(point)))
            }
            Some(Element::Centre(point)) => format!("through {}", math(self.tuple(point))),
            Some(Element::Mirror { normal, offset, .. }) => {
                format!("in {}", math(self.equation(normal, offset)))
            }
            Some(element @ Element::Axis { point, direction }) => match element.coordinate_axis() {
                Some(axis) if point.iter().all(Readable::is_zero) => {
                    format!("about the {}-axis", math(COORDINATES[axis].into()))
                }
                _ => format!(
                    "about the axis {} through {}",
                    math(self.direction(direction)),
                    math(self.tuple(point))
                ),
            },
        };
        format!("{} {place}", title(symmetry))
    }

    /// Like `(x, y) ↦ (−x, y + 1)`.
    pub fn motion(&self, matrix: &[Vec<Readable>], translation: &[Readable]) -> String {
        let coordinates = &COORDINATES[..translation.len()];
        let image = |(row, shift): (&Vec<Readable>, &Readable)| {
            let numbers: Vec<_> = row.iter().chain([shift]).map(|number| self.shortened(number)).collect();
            let terms = numbers.iter().zip(coordinates.iter().copied().chain([""]));
            // A constant may come first, but the coordinates keep their order.
            if shift.is_zero() { self.notation.combination(terms) } else { self.notation.expression(terms) }
        };
        let images: Vec<_> = matrix.iter().zip(translation).map(image).collect();
        self.maps_to(&format!("({})", coordinates.join(", ")), &format!("({})", images.join(", ")))
    }

    /// The formula (p t + q) / (r t + s).
    pub fn moebius(&self, entries: &[Readable; 4], variable: &str) -> String {
        let [p, q, r, s] = entries;
        if r.is_zero() {
            return self.notation.expression([(&self.shortened(p), variable), (&self.shortened(q), "")]);
        }
        let signs = entries.iter().filter(|x| !x.is_zero()).map(|x| if x.is_negative() { -1 } else { 1 });
        let is_mostly_negative = signs.sum::<i32>() < 0 && r.is_negative();
        let [p, q, r, s] = [p, q, r, s].map(|x| if is_mostly_negative { -x } else { x.clone() });
        self.quotient(&[q, p], &[s, r], variable)
    }

    /// The image of the user's parameter.
    pub fn step(&self, Step { reverses, shift, logarithm }: &Step, variable: &str) -> String {
        let name = if self.notation == Notation::Latex { "\\ln" } else { "ln" };
        let factor = logarithm.as_ref().map(|x| format!("{name}({})", self.number(x))).unwrap_or_default();
        let sign = Readable::from(if *reverses { -1 } else { 1 });
        self.notation.expression([(&sign, variable), (shift, factor.as_str())])
    }

    pub fn maps_to(&self, from: &str, to: &str) -> String {
        format!("{from} {} {to}", if self.notation == Notation::Latex { "\\mapsto" } else { "↦" })
    }

    /// A polynomial whose roots alone matter.
    pub fn factor(&self, polynomial: &Polynomial, variable: &str) -> Option<String> {
        is_short([polynomial]).then(|| self.notation.polynomial(&self.in_ratio(&read(polynomial)), variable))
    }

    /// A polynomial in x and y whose zeros alone matter, by falling degree.
    pub fn polynomial(&self, polynomial: &Multivariate) -> String {
        let mut terms: Vec<_> = polynomial.terms().rev().collect();
        terms.sort_by_key(|(monomial, _)| std::cmp::Reverse(monomial.degree()));
        let sign = Number::from(terms.first().map_or(1, |(_, c)| c.sign() as i64));
        let numbers: Vec<_> =
            terms.iter().map(|(_, c)| self.shortened(&Readable::from(&(*c * &sign)))).collect();
        let power = |axis: usize, exponent: usize| self.notation.power(COORDINATES[axis], exponent as i64);
        let names: Vec<_> =
            terms.iter().map(|(m, _)| power(0, m.exponent(0)) + &power(1, m.exponent(1))).collect();
        self.notation.combination(numbers.iter().zip(names.iter().map(String::as_str)))
    }

    /// A rational function, or a tuple of them, unless that would be too long to read.
    pub fn functions(&self, map: &RationalMap, variable: &str) -> Option<String> {
        let function = |numerator: &Polynomial| {
            let reduced = RationalMap::new(vec![numerator.clone()], map.denominator().clone())?;
            Some(self.quotient(&read(&reduced.numerators()[0]), &read(reduced.denominator()), variable))
        };
        let numerators = is_short(map.polynomials()).then(|| map.numerators())?;
        let functions = numerators.iter().map(function).collect::<Option<Vec<_>>>()?.join(", ");
        Some(if map.dimension() == 1 { functions } else { format!("({functions})") })
    }

    fn quotient(&self, above: &[Readable], below: &[Readable], variable: &str) -> String {
        let numbers = self.in_ratio(&[above, below].concat());
        let (above, below) = numbers.split_at(above.len());
        self.notation
            .fraction(&self.notation.polynomial(above, variable), &self.notation.polynomial(below, variable))
    }

    /// Short numbers in the same ratio, without fractions if that keeps them short.
    fn in_ratio(&self, numbers: &[Readable]) -> Vec<Readable> {
        let cleared = Readable::without_fractions(numbers);
        if cleared.iter().all(fits) { cleared } else { numbers.iter().map(|x| self.shortened(x)).collect() }
    }

    fn shortened(&self, number: &Readable) -> Readable {
        if fits(number) {
            return number.clone();
        }
        // A formula moves the sign away from the digits, so a note is about the size.
        let size = if number.is_negative() { -number } else { number.clone() };
        let note = match size.polynomial() {
            Some(polynomial) => Some(Note::RootOf(self.notation.integral(polynomial, "x"))),
            None => size.is_closed().then(|| Note::Equals(self.notation.number(&size))),
        };
        match note.filter(|(Note::Equals(text) | Note::RootOf(text))| text.chars().count() <= NOTED) {
            Some(note) => self.record(note, self.notation.number(&size.rounded())),
            None => self.has_omitted.set(true),
        }
        number.rounded()
    }

    fn record(&self, note: Note, decimal: String) {
        let mut notes = self.notes.borrow_mut();
        let is_full = notes.len() == NOTES;
        match notes.iter_mut().find(|(known, _)| *known == note) {
            Some((_, decimals)) if decimals.contains(&decimal) => {}
            Some((_, decimals)) => decimals.push(decimal),
            None if is_full => self.has_omitted.set(true),
            None => notes.push((note, vec![decimal])),
        }
    }
}

fn fits(number: &Readable) -> bool {
    number.has_constants() || (number.is_closed() && number.to_string().chars().count() <= INLINE)
}

fn is_short<'a>(polynomials: impl IntoIterator<Item = &'a Polynomial>) -> bool {
    polynomials.into_iter().map(|p| (p.degree() + 1) * p.parts().len()).sum::<usize>() <= COEFFICIENTS
}

fn read(polynomial: &Polynomial) -> Vec<Readable> {
    polynomial.coefficients().iter().map(Readable::from).collect()
}
