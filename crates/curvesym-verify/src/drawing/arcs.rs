//! The maximal arcs of a drawing, which depend on its points alone.

use std::collections::{BTreeMap, BTreeSet};

use super::CARRIERS;
use super::carrier::{Carrier, Parameter, fibre};
use super::number::Real;
use super::piece::{Arc, Isometry, Piece, Point};
use crate::{Verdict, within};

/// A carrier's degree and conic. Carriers that differ in these are different curves.
pub type Key<'k> = (usize, [Real<'k>; 6]);

/// Parameters n / d as the numbers n / (|n| + d) with d ≥ 0. These fill [−1, 1], whose ends are both infinity.
type Interval<'k> = [Real<'k>; 2];

pub struct Arcs<'a, 'k> {
    pieces: BTreeSet<&'a Piece<'k>>,
    roots: &'a [Real<'k>],
    /// Each carrier with the parts of it that are covered, disjoint and in order.
    pub carriers: BTreeMap<Key<'k>, Vec<(Carrier<'k>, Vec<Interval<'k>>)>>,
    pub lone: Vec<&'a Arc<'k>>,
    isolated: BTreeSet<&'a Point<'k>>,
}

impl<'a, 'k> Arcs<'a, 'k> {
    pub fn new(pieces: &'a [Piece<'k>], roots: &'a [Real<'k>]) -> Verdict<Self> {
        let (mut carriers, mut lone) = (BTreeMap::<_, Vec<(_, Vec<_>)>>::new(), Vec::new());
        for (index, piece) in pieces.iter().enumerate().filter(|(_, piece)| as_dot(piece).is_none()) {
            let Some(curve) = piece.curve(roots) else {
                lone.extend(if let Piece::Arc(arc) = piece { Some(&**arc) } else { None });
                continue;
            };
            let (carrier, span) =
                within(format_args!("/figure/pieces/{index}"), || Carrier::of(curve, roots))?;
            let known = carriers.entry((carrier.degree(), carrier.conic())).or_default();
            match known.iter_mut().find_map(|(other, covered)| Some((carrier.onto(other)?, covered))) {
                Some((map, covered)) => covered.extend(intervals(&span, map)),
                None => known.push((carrier, intervals(&span, Parameter::clone))),
            }
        }
        for (_, covered) in carriers.values_mut().flatten() {
            covered.sort();
            covered.dedup_by(|[low, high], [_, reach]| {
                let touches = low <= reach;
                if touches && high > reach {
                    *reach = high.clone();
                }
                touches
            });
        }
        let is_rational = lone.is_empty() || pieces.iter().all(is_rational);
        CARRIERS.require(is_rational, "/exact/roots", "the root that gives an arc's centre is missing")?;
        let (dots, strokes): (Vec<_>, Vec<_>) = pieces.iter().partition(|piece| as_dot(piece).is_some());
        let is_isolated = |dot: &&Point<'k>| !strokes.iter().any(|piece| passes_through(piece, dot, roots));
        let isolated = dots.into_iter().filter_map(as_dot).filter(is_isolated).collect();
        Ok(Self { pieces: pieces.iter().collect(), roots, carriers, lone, isolated })
    }

    pub fn ends(&self) -> BTreeSet<Point<'k>> {
        let mut ends: BTreeSet<_> = self.isolated.iter().copied().cloned().collect();
        for (carrier, covered) in self.carriers.values().flatten() {
            let mut places: Vec<_> = covered.iter().flatten().collect();
            if passes_infinity(covered) {
                places = places[1..places.len() - 1].to_vec();
            }
            ends.extend(places.iter().filter_map(|&p| carrier.point(&[p.clone(), p.whole(1) - p.abs()])));
        }
        for arc in &self.lone {
            let [from, to] = arc.ends.clone();
            let rest = Arc { ends: [to, from], form: arc.form.clone(), large: !arc.large };
            if !self.pieces.contains(&Piece::Arc(rest.into())) {
                ends.extend(arc.ends.clone());
            }
        }
        ends
    }

    /// Whether every carrier is a conic, and is covered whole.
    pub fn are_whole_conics(&self) -> bool {
        let is_whole = |(_, covered): &(_, Vec<_>)| covered.len() == 1 && passes_infinity(covered);
        self.carriers.iter().all(|((degree, _), carriers)| *degree == 2 && carriers.iter().all(is_whole))
    }

    /// Whether a map takes the drawing into itself.
    pub fn are_kept_by(&self, map: &Isometry<'k>) -> Verdict<bool> {
        let is_rational = self.lone.is_empty() || map.factor.iter().chain(&map.shift).all(Real::is_rational);
        CARRIERS.require(is_rational, "/exact/roots", "the root that gives an arc's centre is missing")?;
        for piece in self.pieces.iter().filter(|piece| as_dot(piece).is_none()) {
            if !self.cover(piece.image(map))? {
                return Ok(false);
            }
        }
        Ok(self.isolated.iter().all(|dot| self.isolated.contains(&map.apply(dot))))
    }

    fn cover(&self, piece: Piece<'k>) -> Verdict<bool> {
        if self.pieces.contains(&piece) {
            return Ok(true);
        }
        let piece = piece.reversed();
        if self.pieces.contains(&piece) {
            return Ok(true);
        }
        // The roots are parameters of the piece as it first ran.
        let Some(curve) = piece.reversed().curve(self.roots) else { return Ok(false) };
        let (carrier, span) = Carrier::of(curve, self.roots)?;
        let mut known = self.carriers.get(&(carrier.degree(), carrier.conic())).into_iter().flatten();
        Ok(known.find_map(|(other, covered)| Some((carrier.onto(other)?, covered))).is_some_and(
            |(map, covered)| {
                intervals(&span, map).iter().all(|[low, high]| {
                    covered[..covered.partition_point(|part| part[0] <= *low)]
                        .last()
                        .is_some_and(|part| *high <= part[1])
                })
            },
        ))
    }
}

fn passes_infinity(covered: &[Interval]) -> bool {
    matches!((covered.first(), covered.last()), (Some([low, _]), Some([_, high])) if high - low == low.whole(2))
}

/// The arcs of a span after a change of parameter. None of the intervals is a single point.
fn intervals<'k>(
    span: &[[Parameter<'k>; 3]],
    map: impl Fn(&Parameter<'k>) -> Parameter<'k>,
) -> Vec<Interval<'k>> {
    let place = |[n, d]: Parameter<'k>| {
        if d.is_zero() { d.whole(1) } else { &n / &d * d.abs() / (n.abs() + d.abs()) }
    };
    let parts = span.iter().flat_map(|arc| {
        let [start, middle, end] = arc.each_ref().map(|parameter| place(map(parameter)));
        let (low, high) = if start < end { (start, end) } else { (end, start) };
        if low < middle && middle < high {
            vec![[low, high]]
        } else {
            vec![[low.whole(-1), low], [high, middle.whole(1)]]
        }
    });
    parts.filter(|[low, high]| low != high).collect()
}

fn as_dot<'a, 'k>(piece: &'a Piece<'k>) -> Option<&'a Point<'k>> {
    let Piece::Bezier(points, _) = piece else { return None };
    points.first().filter(|first| points.iter().all(|point| point.cmp(first).is_eq()))
}

fn is_rational(piece: &Piece) -> bool {
    match piece {
        Piece::Bezier(points, weights) => points.iter().flatten().chain(weights).all(Real::is_rational),
        Piece::Arc(arc) => arc.ends.iter().flatten().chain(&arc.form).all(Real::is_rational),
    }
}

fn passes_through<'k>(piece: &Piece<'k>, dot: &Point<'k>, roots: &[Real<'k>]) -> bool {
    let ends = match piece {
        Piece::Arc(arc) => [&arc.ends[0], &arc.ends[1]],
        Piece::Bezier(points, _) => {
            let is_beside =
                |i: usize| points.iter().all(|p| p[i] < dot[i]) || points.iter().all(|p| p[i] > dot[i]);
            if is_beside(0) || is_beside(1) {
                return false;
            }
            [&points[0], &points[points.len() - 1]]
        }
    };
    let inside = |curve| fibre(&curve, dot).roots_between([&dot[0].whole(0), &dot[0].whole(1)]) > 0;
    ends.contains(&dot) || piece.curve(roots).is_some_and(inside)
}
