//! Comparing two curves.

use curvesym_algebra::{Field, Number, Polynomial, RationalMap};
use curvesym_engine::Relation::{Congruent, Different, Similar};
use curvesym_engine::parametric::{Orientation, Relation, compare, shape_key, statement};
use curvesym_model::Parametric;
use proptest::prelude::*;

use crate::build::*;
use crate::planted::{Family, family, sizes};

/// The relation and the number of maps. Similar curves must also share their key.
fn related(a: &Parametric, b: &Parametric) -> (Relation, Option<usize>) {
    let found = compare(("a", a), ("b", b))
        .unwrap_or_else(|error| panic!("{error}: {:?} {:?}", statement(a), statement(b)));
    if found.relation != Different {
        assert_eq!(shape_key(&analysis(a)), shape_key(&analysis(b)));
    }
    (found.relation, (!found.is_infinite).then_some(found.maps.len()))
}

fn graph(coefficients: &[i64], dimension: usize) -> Parametric {
    whole(rational(&[&[0, 1], coefficients, &[0]][..dimension], &[1]))
}

fn at(t: i64) -> Option<Number> {
    Some(t.into())
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_planted_similarity_is_found_and_a_near_miss_is_not(
        family in family(), n in 1..4i64, mut sizes in sizes(), disguise in disguise(), scale in 1..4i64,
    ) {
        let a = whole(family.curve(n, &sizes));
        let expected = (if scale == 1 { Congruent } else { Similar }, analysis(&a).certificate.order);
        prop_assert_eq!(related(&a, &disguise.apply(&a, &scale.into())), expected);
        sizes[0] = &sizes[0] + ratio(1, 10).pow(30);
        let b = disguise.apply(&whole(family.curve(n, &sizes)), &scale.into());
        prop_assert_eq!(related(&a, &b), (Different, Some(0)));
        prop_assert_ne!(shape_key(&analysis(&a)), shape_key(&analysis(&b)));
    }

    #[test]
    fn a_chiral_curve_is_mapped_one_way_only(sizes in sizes(), disguise in disguise()) {
        let a = whole(Family::D.curve(2, &sizes));
        let maps = compare(("a", &a), ("b", &disguise.apply(&a, &1.into()))).unwrap().maps;
        let expected = if disguise.keeps_orientation() { Orientation::Direct } else { Orientation::Opposite };
        prop_assert_eq!(maps.iter().map(|map| map.kind).collect::<Vec<_>>(), [expected; 4]);
    }

    #[test]
    fn graphs_and_conics_compare_wherever_they_lie(disguise in disguise()) {
        let hyperbola = |sign: i64| whole(rational(&[&[2 * sign, 0, 2], &[-sign, 0, 1]], &[0, 2]));
        let cases = [
            (graph(&[0, 0, 1], 2), graph(&[1, 1, 3], 2), (Similar, Some(2))),
            // The ratio is a cube root, and four more maps are complex.
            (graph(&[0, 0, 0, 0, 1], 2), graph(&[0, 0, 0, 0, 2], 2), (Similar, Some(2))),
            (graph(&[0, 0, 0, 0, 1], 2), graph(&[0, 0, 0, 0, 2], 3), (Similar, Some(4))),
            (graph(&[0, 0, 0, 1], 3), graph(&[0, 0, 0, 2], 2), (Similar, Some(4))),
            (graph(&[0, 1, 0, 1], 2), graph(&[0, -1, 0, 1], 2), (Different, Some(0))),
            (hyperbola(1), hyperbola(-1), (Different, Some(0))),
            (hyperbola(1), graph(&[0, 0, 1], 2), (Different, Some(0))),
            (graph(&[0, 0, 1], 2), graph(&[0, 0, 0, 1], 2), (Different, Some(0))),
            (graph(&[0, 0, 0, 1], 2), whole(rational(&[&[0, 1], &[0, 0, 1], &[0, 0, 0, 1]], &[1])), (Different, Some(0))),
        ];
        for (index, (a, b, expected)) in cases.iter().enumerate() {
            prop_assert_eq!(related(a, &disguise.apply(b, &1.into())), *expected, "case {}", index);
        }
    }

    #[test]
    fn lines_circles_and_arcs_compare_wherever_they_lie(disguise in disguise()) {
        let line = |dimension: usize| rational(&[&[1, 2][..], &[0, 3], &[0, 1]][..dimension], &[1]);
        let circle = |r: i64, dimension: usize| rational(&[&[r, 0, -r][..], &[0, 2 * r], &[0]][..dimension], &[1, 0, 1]);
        let parabola = |start, end| between(graph(&[0, 0, 1], 2).map, at(start), at(end));
        let cases = [
            (whole(line(2)), graph(&[0, 1], 2), (Congruent, None)),
            (whole(line(2)), whole(line(3)), (Congruent, None)),
            (whole(circle(1, 2)), whole(circle(1, 3)), (Congruent, None)),
            (whole(circle(1, 2)), whole(circle(2, 2)), (Similar, None)),
            (whole(circle(1, 2)), whole(line(2)), (Different, Some(0))),
            (between(line(2), at(0), at(1)), between(line(2), at(5), at(6)), (Congruent, Some(4))),
            (between(line(2), at(1), at(0)), between(line(2), at(7), at(5)), (Similar, Some(4))),
            (between(line(2), at(0), at(1)), between(line(3), at(0), at(1)), (Similar, None)),
            (between(line(2), at(0), None), between(line(2), None, at(6)), (Congruent, None)),
            (between(line(2), at(0), None), between(line(2), at(0), at(6)), (Different, Some(0))),
            (between(circle(1, 2), at(0), at(1)), between(circle(3, 2), at(1), None), (Similar, Some(2))),
            (between(circle(1, 2), at(0), None), between(circle(1, 3), at(-1), at(1)), (Congruent, Some(4))),
            (between(circle(1, 2), at(0), at(1)), between(circle(1, 2), at(1), at(0)), (Different, Some(0))),
            (parabola(0, 1), parabola(-1, 0), (Congruent, Some(1))),
            (parabola(-1, 1), parabola(-1, 1), (Congruent, Some(2))),
            (parabola(0, 1), parabola(1, 0), (Different, Some(0))),
            (parabola(0, 1), parabola(0, 2), (Different, Some(0))),
            (parabola(0, 1), graph(&[0, 0, 1], 2), (Different, Some(0))),
        ];
        for (index, (a, b, expected)) in cases.iter().enumerate() {
            prop_assert_eq!(related(a, &disguise.apply(b, &1.into())), *expected, "case {}", index);
        }
    }
}

#[test]
fn curves_over_different_fields_compare() {
    let cubic = |radicand: i64| {
        let root = Field::rationals().adjoin_root(&radicand.into(), 2).unwrap().value;
        let numerators = vec![poly(&[0, 1]).scale(&root), poly(&[0, 1, 0, 1]).scale(&root)];
        whole(RationalMap::new(numerators, Polynomial::one()).unwrap())
    };
    assert_eq!(related(&cubic(2), &cubic(3)), (Similar, Some(2)));
}
