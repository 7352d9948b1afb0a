//! The maximal arcs of a drawing: its pieces, merged where they lie on one curve and touch.

use std::collections::{HashMap, HashSet};

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::{Number, RationalMap};
use curvesym_model::drawing::{Affine, EllipticArc, Piece, Point};

use super::carrier::{Strand, curve};
use super::roots::{Found, Roots, Stop};
use crate::parametric::proper::fibre;

/// The most pairs of a dot and another piece, since each dot is looked for on each piece.
const MAX_PAIRS: usize = 10_000_000;

/// Parameters n / d as the numbers n / (|n| + d) with d ≥ 0. These fill [−1, 1], whose ends are both infinity.
type Interval = [Number; 2];

/// A curve, and the disjoint parts of it that are drawn, in order.
struct Covered {
    carrier: RationalMap,
    parts: Vec<Interval>,
}

pub struct Arcs<'a> {
    pieces: HashSet<&'a Piece>,
    /// The pieces that are no dots, in their order.
    strokes: Vec<&'a Piece>,
    /// By degree and conic.
    carriers: HashMap<(usize, [Number; 6]), Vec<Covered>>,
    /// Arcs with rational ends about an irrational centre. Only their complements can continue them.
    pub lone: Vec<&'a EllipticArc>,
    isolated: HashSet<&'a Point>,
}

impl<'a> Arcs<'a> {
    pub fn new(pieces: &'a [Piece], roots: &mut Roots) -> Found<Self> {
        let strokes: Vec<_> = pieces.iter().filter(|piece| as_dot(piece).is_none()).collect();
        if strokes.len() * (pieces.len() - strokes.len()) > MAX_PAIRS {
            return Err(Stop::Impossible("it has too many dots among its pieces"));
        }
        let (mut carriers, mut lone) = (HashMap::<_, Vec<Covered>>::new(), Vec::new());
        for piece in &strokes {
            checkpoint();
            let Some(curve) = curve(piece, roots) else {
                lone.extend(if let Piece::Arc(arc) = piece { Some(&**arc) } else { None });
                continue;
            };
            let strand = Strand::new(curve, roots)?;
            let known = carriers.entry((strand.carrier.degree(), strand.conic())).or_default();
            match known.iter_mut().find_map(|other| Some((strand.span_on(&other.carrier)?, other))) {
                Some((span, other)) => other.parts.extend(intervals(&span)),
                None => known.push(Covered { parts: intervals(&strand.span), carrier: strand.carrier }),
            }
        }
        carriers.values_mut().flatten().for_each(Covered::merge);
        let is_isolated = |dot: &&Point| !strokes.iter().any(|piece| passes_through(piece, dot, roots));
        let isolated = pieces.iter().filter_map(as_dot).filter(is_isolated).collect();
        Ok(Self { pieces: pieces.iter().collect(), strokes, carriers, lone, isolated })
    }

    /// The ends of the maximal arcs, and the isolated dots.
    pub fn ends(&self) -> HashSet<Point> {
        let open = self.lone.iter().filter(|arc| !self.is_closed(arc));
        let given = open.flat_map(|arc| [&arc.from, &arc.to]).chain(self.isolated.iter().copied());
        self.carriers.values().flatten().flat_map(Covered::ends).chain(given.cloned()).collect()
    }

    /// Whether the rest of a lone arc's ellipse is drawn too.
    fn is_closed(&self, arc: &EllipticArc) -> bool {
        let rest = EllipticArc {
            from: arc.to.clone(),
            to: arc.from.clone(),
            form: arc.form.clone(),
            large: !arc.large,
        };
        self.pieces.contains(&Piece::Arc(rest.into()))
    }

    pub fn count(&self) -> usize {
        let on_carriers: usize =
            self.carriers.values().flatten().map(|covered| (covered.places().len() / 2).max(1)).sum();
        on_carriers + self.lone.iter().filter(|arc| arc.large || !self.is_closed(arc)).count()
    }

    pub fn conics(&self) -> impl Iterator<Item = &[Number; 6]> {
        self.carriers.keys().map(|(_, conic)| conic)
    }

    pub fn are_whole_conics(&self) -> bool {
        self.carriers
            .values()
            .flatten()
            .all(|covered| covered.carrier.degree() == 2 && covered.places().is_empty())
    }

    /// Whether an isometry takes the drawing into itself.
    pub fn are_kept_by(&self, map: &Affine, roots: &mut Roots) -> Found<bool> {
        let sign = map.determinant();
        for piece in &self.strokes {
            checkpoint();
            if !self.cover(&piece.transformed(map, &sign), roots)? {
                return Ok(false);
            }
        }
        Ok(self.isolated.iter().all(|dot| self.isolated.contains(&map.apply(dot))))
    }

    fn cover(&self, piece: &Piece, roots: &mut Roots) -> Found<bool> {
        if self.pieces.contains(piece) || self.pieces.contains(&piece.reversed()) {
            return Ok(true);
        }
        let Some(curve) = curve(piece, roots) else { return Ok(false) };
        let strand = Strand::new(curve, roots)?;
        let mut known = self.carriers.get(&(strand.carrier.degree(), strand.conic())).into_iter().flatten();
        let found = known.find_map(|other| Some((strand.span_on(&other.carrier)?, other)));
        Ok(found.is_some_and(|(span, other)| intervals(&span).iter().all(|interval| other.holds(interval))))
    }
}

impl Covered {
    fn merge(&mut self) {
        self.parts.sort_by(|a, b| (&a[0] - &b[0]).sign());
        self.parts.dedup_by(|[low, high], [_, reach]| {
            let touches = !is_below(reach, low);
            if touches && is_below(reach, high) {
                *reach = high.clone();
            }
            touches
        });
    }

    fn holds(&self, [low, high]: &Interval) -> bool {
        let before = &self.parts[..self.parts.partition_point(|part| !is_below(low, &part[0]))];
        before.last().is_some_and(|part| !is_below(&part[1], high))
    }

    /// The parameters of its ends. Parts that meet at infinity are one.
    fn places(&self) -> &[Number] {
        match self.parts.as_flattened() {
            [first, inner @ .., last] if last - first == 2.into() => inner,
            places => places,
        }
    }

    fn ends(&self) -> Vec<Point> {
        let point = |place: &Number| {
            let parameter = (Number::from(1) - size(place)).inverse().map(|inverse| inverse * place);
            self.carrier.evaluate(parameter.as_ref())?.try_into().ok()
        };
        self.places().iter().filter_map(point).collect()
    }
}

fn is_below(a: &Number, b: &Number) -> bool {
    (a - b).sign().is_lt()
}

fn size(number: &Number) -> Number {
    if number.sign().is_lt() { -number } else { number.clone() }
}

fn intervals(span: &[[[Number; 2]; 3]]) -> Vec<Interval> {
    let place = |[n, d]: &[Number; 2]| match (d.sign() as i64, (size(n) + size(d)).inverse()) {
        (sign @ (1 | -1), Some(scale)) => n * scale * Number::from(sign),
        _ => 1.into(),
    };
    let parts = span.iter().flat_map(|arc| {
        let [start, middle, end] = arc.each_ref().map(place);
        let (low, high) = if is_below(&start, &end) { (start, end) } else { (end, start) };
        let is_direct = is_below(&low, &middle) && is_below(&middle, &high);
        if is_direct { vec![[low, high]] } else { vec![[(-1).into(), low], [high, 1.into()]] }
    });
    parts.filter(|[low, high]| low != high).collect()
}

fn as_dot(piece: &Piece) -> Option<&Point> {
    let Piece::Bezier { points, .. } = piece else { return None };
    points.first().filter(|first| points.iter().all(|point| point == *first))
}

fn passes_through(piece: &Piece, dot: &Point, roots: &Roots) -> bool {
    checkpoint();
    let is_settled = match piece {
        Piece::Arc(arc) => (arc.from == *dot || arc.to == *dot).then_some(true),
        Piece::Bezier { points, .. } => {
            let is_beside = |i: usize| {
                let side = (&points[0][i] - &dot[i]).sign();
                side.is_ne() && points[1..].iter().all(|point| (&point[i] - &dot[i]).sign() == side)
            };
            (is_beside(0) || is_beside(1)).then_some(false)
        }
    };
    is_settled.unwrap_or_else(|| {
        let parameters = curve(piece, roots).map(|curve| fibre(&curve, dot).squarefree().real_roots());
        parameters.iter().flatten().any(|t| t.compare(&0.into()).is_ge() && t.compare(&1.into()).is_le())
    })
}
