//! Parts whose ends are enclosed, against the same parts with exact ends.

use curvesym_algebra::readable::Readable;
use curvesym_algebra::{Polynomial, ProjectiveArc, RationalMap};
use curvesym_engine::{Form, Relation, Similarities, analyze, analyze_for_version, compare};
use curvesym_model::{Figure, Isometry, Parametric};
use proptest::prelude::*;

use crate::fourier::{are_near, numbers, seeded};

/// A line or a parabola in u, for t from −1 to 1.
fn figure(u: &Polynomial, is_line: bool) -> Figure {
    let other = if is_line { u * Polynomial::from_integers([2]) + Polynomial::one() } else { u * u };
    let arc = ProjectiveArc { start: Some((-1).into()), end: Some(1.into()) };
    Figure::Parametric(Parametric::new(
        RationalMap::new(vec![u.clone(), other], Polynomial::one()).unwrap(),
        Some(arc),
    ))
}

/// The least and the greatest value from −1 to 1, by sampling.
fn range(u: &[i64]) -> [f64; 2] {
    let values =
        || (-50_000..=50_000).map(|k| u.iter().rev().fold(0.0, |sum, c| sum * k as f64 / 5e4 + *c as f64));
    [values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max)]
}

/// (1 − t²) times a polynomial, so that it mostly turns back on both sides of 0.
fn turning(degree: usize) -> impl Strategy<Value = Vec<i64>> {
    prop::collection::vec(1i64..=3, degree - 2).prop_map(|rest| {
        let factor =
            [vec![0], rest.iter().zip([3, 1, -1].iter().cycle()).map(|(c, sign)| c * sign).collect()]
                .concat();
        let at = |power: Option<usize>| power.and_then(|power| factor.get(power)).copied().unwrap_or(0);
        (0..factor.len() + 2).map(|power| at(Some(power)) - at(power.checked_sub(2))).collect()
    })
}

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn both_ways_give_the_same_part(u in turning(6), is_line in any::<bool>()) {
        let figure = figure(&Polynomial::from_integers(u), is_line);
        let (fast, exact) = (analyze("c", &figure).unwrap(), analyze_for_version("c", &figure, 1).unwrap());
        prop_assume!(matches!(fast.form(), Form::Parametric(found) if found.enclosure().is_some()));
        prop_assert_eq!((fast.groups(), fast.digest()), (exact.groups(), exact.digest()));
        let [fast, exact] = [fast, exact].map(|found| found.isometries_of_part());
        prop_assert_eq!(fast.len(), exact.len());
        let agree = |(a, b): (&Isometry, &Isometry)| a.kind == b.kind && are_near(&numbers(a), &numbers(b));
        prop_assert!(fast.iter().zip(&exact).all(agree));
    }

    #[test]
    fn similarities_take_the_ends_to_the_ends(u in turning(11), v in turning(9)) {
        let [a, b] = [&u, &v].map(|u| figure(&Polynomial::from_integers(u.clone()), true));
        let found = compare(("a", &a), ("b", &b)).unwrap();
        prop_assert_eq!(found.relation(), Relation::Similar);
        let Similarities::Segments(pair) = found.similarities() else { panic!("not enclosed") };
        let ([from, to], (ratio, maps)) = ([&u, &v].map(|u| range(u)), pair[0].similarities(&pair[1]));
        prop_assert!(are_near(&[ratio.to_f64()], &[(to[1] - to[0]) / (from[1] - from[0])]));
        for map in maps {
            let image = |(row, shift): (&Vec<Readable>, &Readable)| {
                row[0].to_f64() * from[0] + row[1].to_f64() * (2.0 * from[0] + 1.0) + shift.to_f64()
            };
            let image: Vec<_> = map.matrix.iter().zip(&map.translation).map(image).collect();
            prop_assert!(to.iter().any(|end| are_near(&image, &[*end, 2.0 * end + 1.0])));
        }
    }
}

/// An odd u traces a symmetric arc, which no bounds can show.
#[test]
fn a_symmetric_arc_gets_exact_ends() {
    let found = analyze("c", &figure(&Polynomial::from_integers([0, 3, 0, -1, 0, 1, 0, -3]), false)).unwrap();
    assert_eq!(found.groups().unwrap().traced().to_string(), "D1");
}
