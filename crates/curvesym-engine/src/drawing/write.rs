//! A drawing and its numbers as a certificate spells them.

use curvesym_algebra::{Integer, Number, Rational};
use curvesym_model::drawing::{Drawing, Piece};
use curvesym_verify::drawing as claim;
use curvesym_verify::format::Decimal;
use malachite_base::num::arithmetic::traits::Ceiling;
use malachite_base::num::arithmetic::traits::Pow;
use malachite_base::polynomial::Polynomial as _;

use super::exact::Exact;
use crate::parametric::write::field;

/// The pieces in one order and direction, each once, so that neither changes the digest.
pub fn in_order(drawing: &Drawing) -> (Drawing, claim::Figure) {
    let directed = |own: &Piece| {
        let reversed = own.reversed();
        let order =
            own.numbers().zip(reversed.numbers()).map(|(a, b)| (a - b).sign()).find(|order| order.is_ne());
        let piece = if order.is_some_and(|order| order.is_gt()) { reversed } else { own.clone() };
        (self::piece(&piece), piece)
    };
    let mut pieces: Vec<_> = drawing.pieces.iter().map(directed).collect();
    pieces.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    pieces.dedup_by(|a, b| a.0 == b.0);
    let (texts, pieces) = pieces.into_iter().unzip();
    // One significant digit or two, rounded up.
    let error = (drawing.error != 0).then(|| {
        let places = (1 - drawing.error.floor_log_base_2_abs() * 3 / 10).max(0) as usize + 1;
        Decimal { digits: (&drawing.error * Rational::from(10).pow(places as u64)).ceiling(), places }
    });
    let ordered = Drawing { pieces, error: error.as_ref().map(rational).unwrap_or_default(), ..*drawing };
    (ordered, claim::Figure { field: field(&drawing.field()), pieces: texts, error })
}

fn piece(piece: &Piece) -> String {
    let (word, numbers): (_, Vec<_>) = match piece {
        Piece::Bezier { points, weights } if !weights.is_empty() => {
            ("weighted", points.iter().zip(weights).flat_map(|([x, y], w)| [x, y, w]).collect())
        }
        Piece::Bezier { .. } => ("bezier", piece.numbers().collect()),
        Piece::Arc(arc) => (if arc.large { "large-arc" } else { "arc" }, piece.numbers().collect()),
    };
    numbers.into_iter().fold(word.to_owned(), |text, next| text + " " + &number(next))
}

fn number(number: &Number) -> String {
    let term = |power| {
        let term = number.value().coefficient(power);
        match term.length_after_point_in_small_base(10).filter(|places| (1..=40).contains(places)) {
            Some(places) => {
                let digits = (term * Rational::from(Integer::from(10).pow(places))).ceiling();
                Decimal { digits, places: places as usize }.to_string()
            }
            None => term.to_string(),
        }
    };
    (0..number.value().len().max(1)).map(term).collect::<Vec<_>>().join(":")
}

pub fn exact(exact: &Exact) -> claim::Exact {
    claim::Exact {
        centre: exact.centre.each_ref().map(number),
        mirror: exact.mirror.as_ref().map(|mirror| mirror.each_ref().map(number)),
        roots: exact.roots.iter().map(number).collect(),
    }
}

/// The shortest decimal that reads back as this finite double.
pub fn decimal(value: f64) -> Decimal {
    (value + 0.0).to_string().try_into().unwrap_or(Decimal { digits: 0.into(), places: 0 })
}

pub fn rational(decimal: &Decimal) -> Rational {
    Rational::from_integers(decimal.digits.clone(), decimal.denominator())
}

pub fn double(decimal: &Decimal) -> f64 {
    decimal.to_string().parse().unwrap_or(f64::NAN)
}
