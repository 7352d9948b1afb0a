//! The checks at each real root: that it exists, that nothing degenerates there, and that no map is listed twice.

use super::numbers::Numbers;
use super::rules::{DISTINCT, NONZERO, ROOT};
use crate::arithmetic::{Exact, Interval, Intervals, Poly, Ring, determinant};
use crate::format::{Decimal, Family, InB, Maps, Member};
use crate::{Verdict, within};

type Real<'r> = Poly<'r, Intervals>;

/// A member at its root.
pub struct Map<'a, L> {
    pub family: &'a Family<L>,
    pub member: &'a Member<L>,
    /// Relative to its list.
    pub place: String,
    pub reals: &'a Intervals,
    root: Interval,
    pub keeps_orientation: bool,
    /// The trace of the matrix and the denominator, with the signs that make the denominator positive.
    pub trace: [Real<'a>; 2],
}

/// Returns the maps in the order of the file.
pub fn check<'a, L, R: Exact>(list: &'a Maps<L>, numbers: &'a Numbers<R>) -> Verdict<Vec<Map<'a, L>>> {
    list.for_each_family(|family| check_roots(family, numbers))?;
    let (mut maps, reals) = (Vec::new(), &numbers.reals);
    for (outer, family) in list.families.iter().enumerate() {
        let enclose = |row: &[InB]| row.iter().map(|entry| reals.poly(entry)).collect::<Vec<_>>();
        let moebius: Vec<_> = family.moebius.iter().map(|row| enclose(row)).collect();
        let matrix: Vec<_> = family.matrix.iter().map(|row| enclose(row)).collect();
        let denominator = reals.poly(&family.denominator);
        for (inner, member) in family.members.iter().enumerate() {
            let (place, [low, high]) = (format!("/families/{outer}/members/{inner}"), &member.interval);
            let root = reals.between(low, high);
            let value = |entry: &Real| Poly::constant(reals, entry.evaluate(&root));
            let values = |rows: &[Vec<Real>]| {
                rows.iter().map(|row| row.iter().map(value).collect()).collect::<Vec<Vec<_>>>()
            };
            is_positive(&determinant(&values(&moebius)), &root, &place, "the determinant of the Möbius map")?;
            let (matrix, denominator) = (values(&matrix), value(&denominator));
            let sign = is_positive(&denominator, &root, &place, "the denominator")?;
            let keeps_orientation =
                is_positive(&determinant(&matrix), &root, &place, "the determinant of the matrix")?
                    == (sign || matrix.len() == 2);
            let trace = (1..matrix.len()).fold(matrix[0][0].clone(), |sum, i| sum + &matrix[i][i]);
            let trace = [trace, denominator].map(|part| part.times(if sign { 1 } else { -1 }));
            maps.push(Map { family, member, place, reals, root, keeps_orientation, trace });
        }
    }
    // A map determines its orientation and its Möbius map, and so its root b = φ(t₀).
    let mut roots: Vec<(bool, &[Decimal; 2])> =
        maps.iter().map(|map| (map.keeps_orientation, &map.member.interval)).collect();
    roots.sort_by(|a, b| a.0.cmp(&b.0).then_with(|| a.1[0].compare(&b.1[0])));
    let are_distinct =
        roots.windows(2).all(|pair| pair[0].0 != pair[1].0 || pair[0].1[1].compare(&pair[1].1[0]).is_lt());
    DISTINCT.require(
        are_distinct,
        "/families",
        "two members have the same orientation and intervals that meet",
    )?;
    Ok(maps)
}

/// That the polynomial changes sign in each interval. Its terms nearly cancel there, so it is evaluated exactly.
fn check_roots<L, R: Exact>(family: &Family<L>, numbers: &Numbers<R>) -> Verdict {
    let (ring, ends) = (&numbers.ring, family.members.iter().flat_map(|member| &member.interval));
    let scale = ends.max_by_key(|end| end.places).map(Decimal::denominator).unwrap_or_default();
    let scaling = [ring.integers([0, 1]), ring.integers([scale.clone()])];
    let scaled = ring.poly(&family.polynomial).at(&scaling, family.polynomial.degree());
    let sign = |end: &Decimal| {
        let point =
            ring.multiply(&ring.integer(end.digits.clone()), &ring.integer(&scale / end.denominator()));
        numbers.sign(&Poly::constant(ring, scaled.evaluate(&point)))
    };
    family.members.iter().enumerate().try_for_each(|(index, Member { interval: [low, high], .. })| {
        within(format_args!("/members/{index}"), || {
            let has_root = low.compare(high).is_lt() && sign(low)? as i8 * sign(high)? as i8 == -1;
            ROOT.require(has_root, "", "the polynomial does not change sign in this interval")
        })
    })
}

impl<L> Map<'_, L> {
    /// The sign of a polynomial in b at this root, which must be shown not to be zero.
    pub fn is_positive(&self, polynomial: &Real, what: &str) -> Verdict<bool> {
        is_positive(polynomial, &self.root, &self.place, what)
    }
}

fn is_positive(polynomial: &Real, point: &Interval, place: &str, what: &str) -> Verdict<bool> {
    let sign = polynomial.evaluate(point).is_positive();
    sign.ok_or_else(|| NONZERO.failed(place, format!("{what} may be zero in this interval")))
}
