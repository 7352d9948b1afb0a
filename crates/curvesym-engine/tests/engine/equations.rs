//! Curves that are given by an equation.

use curvesym_algebra::{Field, Monomial, Multivariate, Number, Rational};
use curvesym_engine::implicit::{Doubt, implicitize};
use curvesym_engine::{Analysis, Error, Form, Relation, Similarities, analyze, compare};
use curvesym_model::{Code, Figure, Group, Implicit, Infinite, Stated};
use proptest::prelude::*;

use crate::build::{disguise, ratio, rational, seeded, waves, whole};

/// The terms c xⁱ yʲ, as (c, i, j).
fn polynomial(terms: &[(i64, usize, usize)]) -> Multivariate {
    Multivariate::from_terms(terms.iter().map(|&(c, i, j)| (Monomial::new([i, j]), c.into())))
}

fn figure(equation: &Multivariate) -> Figure {
    Figure::Implicit(Implicit::new(equation).unwrap())
}

fn analysis(equation: &Multivariate) -> Analysis {
    analyze("c", &figure(equation)).unwrap_or_else(|error| panic!("{error}: {equation:?}"))
}

fn group(equation: &Multivariate) -> Group {
    analysis(equation).groups().unwrap().whole
}

fn doubt(equation: &Multivariate) -> Option<Doubt> {
    let Form::Implicit(found) = analysis(equation).form().clone() else { panic!("not an equation") };
    found.doubt()
}

/// The real part of (a + ib) zᵐ, times |z|²ᵏ.
fn wave([a, b]: [i64; 2], m: usize, k: u64) -> Multivariate {
    let [x, y] = [0, 1].map(Multivariate::variable);
    let start = [a, b].map(|c| Multivariate::from(Number::from(c)));
    let [re, _] = (0..m).fold(start, |[re, im], _| [&re * &x - &im * &y, re * &y + im * &x]);
    re * (x.pow(2) + y.pow(2)).pow(k)
}

/// The curve after a turn and a scaling by 1 / (a + ib), a move, and perhaps a reflection.
fn moved(equation: &Multivariate, [a, b, p, q]: [i64; 4], is_opposite: bool) -> Multivariate {
    let side = if is_opposite { -1 } else { 1 };
    let images =
        [[a, -b, p], [b * side, a * side, q]].map(|[x, y, c]| polynomial(&[(x, 1, 0), (y, 0, 1), (c, 0, 0)]));
    equation.substitute(&images)
}

fn motions() -> impl Strategy<Value = [i64; 4]> {
    (1..4i64, -3..4i64, -9..10i64, -9..10i64).prop_map(Into::into)
}

/// A curve whose group is Cn or Dn. With `changes_sign`, n is even and the least turn negates the equation.
fn planted(n: usize, has_mirrors: bool, changes_sign: bool) -> Multivariate {
    let (m, twist) = (if changes_sign { n / 2 } else { n }, i64::from(!has_mirrors));
    let round = if changes_sign { Multivariate::zero() } else { wave([-5, 0], 0, 0) };
    wave([1, 0], m, 2) + wave([-2, twist], m, 1) + wave([3, 0], m, 0) + round
}

fn entries(matrix: Vec<Vec<f64>>, translation: Vec<f64>) -> Vec<f64> {
    [matrix.concat(), translation].concat()
}

fn are_near(a: &[f64], b: &[f64]) -> bool {
    a.iter().zip(b).all(|(a, b)| (a - b).abs() < 1e-9 * (1.0 + b.abs()))
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn both_engines_find_the_same_maps(
        step in 1..4i64,
        coefficients in prop::array::uniform4(-2..3i64),
        graph in prop::option::of(prop::array::uniform3(-1..2i64)),
        disguise in disguise(),
    ) {
        let [a, b, c, d] = coefficients.map(Number::from);
        let map = match graph {
            Some([a, b, c]) => rational(&[&[0, 1], &[0, a, b, 0, c, step % 2, 1 - step % 2]], &[1]),
            None => waves(&[(1, [5.into(), 0.into()]), (1 - step, [a, b]), (1 + step, [c, d])], None),
        };
        let map = disguise.hide(map);
        let (curve, equation) = (Figure::Parametric(whole(map.clone())), implicitize(&map));
        let [first, second] = [analyze("c", &curve).unwrap(), analysis(&equation)];
        prop_assert_eq!((first.groups(), first.degree()), (second.groups(), second.degree()));
        prop_assert!(second.warnings().is_empty());
        for (a, b) in first.isometries().iter().zip(second.isometries()) {
            let [a, b] = [a.to_f64(), b.to_f64()].map(|map| entries(map.matrix, map.translation));
            prop_assert!(are_near(&a, &b), "{a:?} is not {b:?}");
        }
        prop_assert_eq!(compare(("a", &curve), ("b", &figure(&equation))).unwrap().relation(), Relation::Congruent);
    }

    #[test]
    fn planted_groups_are_found_and_a_tiny_term_breaks_them(
        n in 1..9usize, has_mirrors: bool, changes_sign: bool, motion in motions(),
    ) {
        let n = if changes_sign { 2 * n } else { n };
        let equation = moved(&planted(n, has_mirrors, changes_sign), motion, false);
        prop_assert_eq!(group(&equation), Group::plane(n, has_mirrors));
        let tiny = Number::from(Rational::from(1) >> 200u32);
        let broken = equation + polynomial(&[(1, 2, 0), (7, 1, 1), (101, 0, 1), (13, 0, 0)]).scale(&tiny);
        prop_assert_eq!(group(&broken), Group::Cyclic(1));
    }

    #[test]
    fn every_similarity_is_found(n in 1..6usize, has_mirrors: bool, is_opposite: bool, motion in motions()) {
        let first = moved(&planted(n, has_mirrors, false), [2, 1, 1, 0], false);
        let second = moved(&first, motion, is_opposite);
        let comparison = compare(("a", &figure(&first)), ("b", &figure(&second))).unwrap();
        let square = (motion[0].pow(2) + motion[1].pow(2)) as f64;
        prop_assert_eq!(comparison.relation(), if square == 1.0 { Relation::Congruent } else { Relation::Similar });
        let Similarities::Implicit(found) = comparison.similarities() else { panic!("not equations") };
        let (map, order) = (found.map.as_ref().unwrap(), Group::plane(n, has_mirrors).order().unwrap());
        prop_assert!(are_near(&[map.ratio().to_f64().powi(-2)], &[square]));
        prop_assert_eq!(map.similarities().len(), order);
        // Each map takes the first equation to a multiple of the second, which shows at three points.
        for similarity in map.similarities() {
            let exact = |x: f64| Number::from(Rational::try_from(x).unwrap());
            let ratios = [[5.0, 1.0], [-3.0, 4.0], [2.0, -7.0]].map(|point: [f64; 2]| {
                let rows = similarity.matrix.iter().zip(&similarity.translation);
                let image = rows.map(|(row, shift)| exact(row[0].to_f64() * point[0] + row[1].to_f64() * point[1] + shift.to_f64()));
                second.evaluate(&image.collect::<Vec<_>>()).to_f64() / first.evaluate(&point.map(exact)).to_f64()
            });
            prop_assert!(are_near(&ratios[1..], &[ratios[0]; 2]), "{ratios:?}");
        }
        let other = second + Multivariate::from(ratio(1, 1_000_000_007));
        prop_assert_eq!(compare(("a", &figure(&first)), ("b", &figure(&other))).unwrap().relation(), Relation::Different);
    }
}

#[test]
fn a_conjugate_hyperbola_is_different() {
    let [a, b] = [1, -1].map(|c| figure(&polynomial(&[(1, 2, 0), (-4, 0, 2), (c, 0, 0)])));
    assert_eq!(compare(("a", &a), ("b", &b)).unwrap().relation(), Relation::Different);
}

#[test]
fn no_real_branch_is_an_error() {
    let far_point = moved(&polynomial(&[(1, 2, 0), (2, 0, 2)]), [3, 1, 900, -7], false);
    let motzkin = polynomial(&[(1, 4, 2), (1, 2, 4), (-3, 2, 2), (1, 0, 0)]);
    for equation in [
        far_point,
        motzkin,
        moved(&polynomial(&[(1, 30, 0), (1, 0, 30), (1, 0, 0)]), [3, 4, 1, -7], false),
        polynomial(&[(1, 100, 0), (1, 0, 100), (1, 0, 0)]),
        polynomial(&[(1, 0, 2), (1, 0, 1), (1, 0, 0)]),
    ] {
        assert!(
            matches!(analyze("c", &figure(&equation)), Err(Error::Refused(Code::NotACurve, _))),
            "{equation:?}"
        );
    }
}

#[test]
fn a_tiny_oval_far_from_the_centre_is_a_branch() {
    let motzkin = polynomial(&[(1, 4, 2), (1, 2, 4), (-3, 2, 2), (1, 0, 0)]);
    let dented = moved(&(motzkin - Multivariate::from(ratio(1, 1 << 60))), [3, 2, 5, 1], false);
    assert_eq!((group(&dented), doubt(&dented)), (Group::Dihedral(4), None));
}

#[test]
fn so_is_a_ring_of_tiny_ovals_of_high_degree() {
    // |(3 + 4i) z⁹ − 1|² = 2⁻³⁰
    let ring = wave([25, 0], 0, 9) + wave([-6, -8], 9, 0) + Multivariate::from(ratio((1 << 30) - 1, 1 << 30));
    assert_eq!((group(&ring), doubt(&moved(&ring, [1, 2, 30, -1], false))), (Group::Dihedral(9), None));
}

#[test]
fn the_picture_is_claimed_only_where_it_is_proved() {
    let (circle, ellipse) = (polynomial(&[(1, 2, 0), (1, 0, 2)]), polynomial(&[(1, 2, 0), (2, 0, 2)]));
    let [one, two] = [1, 2].map(|c| Multivariate::from(Number::from(c)));
    assert_eq!(doubt(&((&circle - &one) * (&ellipse + &one))), Some(Doubt::NoBranch));
    // It is irreducible over the rationals, but one of its two components has no real point.
    assert_eq!(doubt(&(ellipse.pow(2) - &two)), Some(Doubt::Components));
    assert_eq!(doubt(&(circle.pow(2) - &two)), None);
    // One line has a mirror along it, which x³ = 2 lacks.
    let cube = polynomial(&[(1, 3, 0), (-2, 0, 0)]);
    assert_eq!((group(&cube), doubt(&cube).is_some()), (Group::Infinite(Infinite::UnevenLines), true));
    // Its two components are nested ovals, which need √2 to be told apart.
    let quartic = polynomial(&[(1, 4, 0), (1, 0, 4), (-2, 0, 0)]);
    assert_eq!(doubt(&(quartic.pow(2) - two)), None);
}

#[test]
fn stated_symmetries_are_decided_exactly() {
    let root = Field::rationals().adjoin_root(&3.into(), 2).unwrap().value;
    let mirror = |a: Number, b: i64, offset: i64| Stated::Mirror {
        normal: vec![a, b.into(), 0.into()],
        offset: offset.into(),
    };
    let turn = |order: i64, x: i64| Stated::Turn {
        turn: Rational::from_signeds(1, order),
        point: vec![x.into(), 0.into()],
        axis: None,
    };
    let has = |equation: &Multivariate, stated: &[Stated]| {
        stated.iter().map(|s| analysis(equation).has(s).unwrap()).collect::<Vec<_>>()
    };
    let stated = [
        mirror(root.clone(), 1, 0),
        mirror(root, 1, 1),
        mirror(1.into(), 0, 0),
        mirror(0.into(), 1, 0),
        turn(3, 0),
        turn(3, 1),
        turn(2, 0),
    ];
    assert_eq!(has(&planted(3, true, false), &stated), [true, false, false, true, true, false, false]);
    assert_eq!(
        has(&polynomial(&[(1, 2, 0), (1, 0, 2), (-1, 0, 0)]), &stated),
        [true, false, true, true, true, false, true]
    );
    assert_eq!(
        has(&polynomial(&[(1, 2, 0), (-1, 0, 0)]), &stated),
        [false, false, true, true, false, false, true]
    );
    assert_eq!(
        has(&polynomial(&[(1, 3, 0), (-7, 1, 0), (6, 0, 0)]), &stated),
        [false, false, false, true, false, false, false]
    );
}
