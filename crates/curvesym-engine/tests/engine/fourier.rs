//! The fast way for sines and cosines, against the general way and against the curve's own points.

use std::f64::consts::PI;

use curvesym_algebra::readable::Readable;
use curvesym_algebra::{Cyclotomic, Number, Rational};
use curvesym_engine::fourier::Step;
use curvesym_engine::parametric::is_pythagorean_hodograph;
use curvesym_engine::{Form, Relation, Similarities, analyze, compare};
use curvesym_model::{Element, Figure, Fourier, FourierSeries, Frequency, Isometry, Stated};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Each coordinate, and last the denominator, as the real part of Σ c e^(ikt).
#[derive(Clone, Debug)]
struct Sums(Vec<Vec<(i64, Cyclotomic)>>);

fn ratio(above: i64, below: i64) -> Cyclotomic {
    Number::from(Rational::from_signeds(above, below)).into()
}

fn degrees(angle: i64) -> Cyclotomic {
    Cyclotomic::root(Rational::from_signeds(angle, 180))
}

impl Sums {
    fn curve(&self) -> Option<Fourier> {
        let real =
            |(k, c): &(i64, Cyclotomic)| [(Rational::from(*k), c.clone()), ((-k).into(), c.conjugate())];
        let sums = self.0.iter().map(|sum| sum.iter().flat_map(real).collect()).collect();
        Fourier::new(sums, &Frequency::Rational(1.into())).ok()
    }

    /// Turned from one coordinate towards the next, and scaled, by a complex number.
    fn turned(mut self, plane: usize, by: &Cyclotomic) -> Self {
        let (i, j) = (plane % (self.0.len() - 1), (plane + 1) % (self.0.len() - 1));
        let times = |row: usize, factor: Cyclotomic| {
            self.0[row].iter().map(|(k, c)| (*k, c * &factor)).collect::<Vec<_>>()
        };
        (self.0[i], self.0[j]) = (
            [times(i, by.re()), times(j, -&by.im())].concat(),
            [times(i, by.im()), times(j, by.re())].concat(),
        );
        self
    }

    /// With e^(it) replaced by `by` · e^(±it).
    fn delayed(mut self, by: &Cyclotomic, sign: i64) -> Self {
        for (k, c) in self.0.iter_mut().flatten() {
            *c = &*c * if *k < 0 { by.conjugate() } else { by.clone() }.pow(k.unsigned_abs());
            *k *= sign;
        }
        self
    }

    fn moved(mut self, by: i64) -> Self {
        let below = self.0[self.0.len() - 1].clone();
        for (row, offset) in [(0, by), (1, 2 * by)] {
            self.0[row].extend(below.iter().map(|(k, c)| (*k, c * Cyclotomic::from(offset))));
        }
        self
    }
}

/// Curves of low degree with shifts and reversals of every sort, about their centres.
fn planted() -> impl Strategy<Value = Sums> {
    let term = (-1i64..=1, prop::sample::select(vec![1i64, 2, -3]), 0i64..4);
    let terms = move |size| prop::collection::vec(term.clone(), size);
    (1i64..=6, 1i64..=2, terms(2..4), terms(1..3), 0usize..6, 0usize..4, 0i64..6).prop_map(
        |(n, first, across, along, space, reversal, shape)| {
            let coefficient = |size: i64, quarters: i64, kept: i64| {
                degrees(90 * if reversal == 0 { quarters } else { kept }) * Cyclotomic::from(size)
            };
            let across: Vec<_> =
                across.iter().map(|&(m, size, q)| (first + m * n, coefficient(size, q, 0))).collect();
            let mut sums = vec![across.clone(), across.iter().map(|(k, c)| (*k, c * degrees(-90))).collect()];
            if n <= 2 && shape < 3 {
                // A Lissajous figure, whose shift may be a mirror.
                let kept = i64::from(reversal == 3);
                sums[0].iter_mut().for_each(|(_, c)| *c = &*c * degrees(90 * kept));
                sums[1].iter_mut().for_each(|(k, _)| *k += shape);
            }
            let halfway = if n % 2 == 0 && space % 2 == 1 { n / 2 } else { n };
            let height = along
                .iter()
                .map(|&(m, size, q)| (halfway + m.abs() * n, coefficient(size, q, reversal as i64 / 2)));
            sums.extend(
                [None, Some(Vec::new())].get(space).cloned().unwrap_or_else(|| Some(height.collect())),
            );
            sums.push([(0, 3.into()), (n, 1.into())][..1 + usize::from(shape == 5)].to_vec());
            Sums(sums)
        },
    )
}

/// Units of every sort: none, a quarter turn, a root of unity, and one that is no root of unity.
fn units() -> impl Strategy<Value = Cyclotomic> {
    let pythagorean = ratio(3, 5) + ratio(4, 5) * Cyclotomic::i();
    prop::sample::select(vec![degrees(0), degrees(0), degrees(90), degrees(60), pythagorean])
}

fn placed(unit: impl Fn() -> BoxedStrategy<Cyclotomic>) -> impl Strategy<Value = Sums> {
    (planted(), unit(), unit(), 0usize..3, 0i64..2).prop_map(|(sums, delay, turn, plane, offset)| {
        sums.delayed(&delay, 1).turned(plane, &turn).moved(offset)
    })
}

fn point(curve: &Fourier, angle: f64) -> Vec<f64> {
    let value = |sum: &FourierSeries| {
        let part = |c: &Cyclotomic| Readable::real_part(c).to_f64();
        let term = |(k, c): (&i64, &Cyclotomic)| {
            let (sin, cos) = (*k as f64 * angle / 2.0).sin_cos();
            part(c) * cos - part(&c.im()) * sin
        };
        sum.iter().map(term).sum::<f64>()
    };
    curve.numerators().iter().map(|sum| value(sum) / value(curve.denominator())).collect()
}

pub fn are_near(a: &[f64], b: &[f64]) -> bool {
    (0..a.len().max(b.len())).all(|i| (a.get(i).unwrap_or(&0.0) - b.get(i).unwrap_or(&0.0)).abs() < 1e-7)
}

/// Whether a map takes points of one curve to the points of the other that its step names.
fn maps_points(
    curves: [&Fourier; 2],
    matrix: &[Vec<Readable>],
    translation: &[Readable],
    step: &Step,
) -> bool {
    let angle = step.tangent.as_ref().map_or(PI, |tangent| 2.0 * tangent.to_f64().atan());
    let turn = step.turn.clone().map_or(angle, |turn| 2.0 * PI * Readable::from(turn).to_f64());
    let takes = |t: f64| {
        let from = point(curves[0], t);
        let image = |(row, shift): (&Vec<Readable>, &Readable)| {
            row.iter().zip(&from).map(|(entry, x)| entry.to_f64() * x).sum::<f64>() + shift.to_f64()
        };
        let image: Vec<_> = matrix.iter().zip(translation).map(image).collect();
        are_near(&image, &point(curves[1], if step.reverses { angle - t } else { angle + t }))
    };
    (turn - angle).cos() > 1.0 - 1e-12 && [0.3, 1.1, 2.9].into_iter().all(takes)
}

pub fn numbers(isometry: &Isometry) -> Vec<f64> {
    let Isometry { matrix, translation, element, .. } = isometry.to_f64();
    let place = match element {
        None => Vec::new(),
        Some(Element::Centre(point)) => point,
        Some(Element::Axis { point, direction: vector } | Element::Mirror { point, normal: vector, .. }) => {
            [point, vector].concat()
        }
    };
    [matrix.concat(), translation, place].concat()
}

pub fn seeded(cases: u32) -> ProptestConfig {
    let cases = std::env::var("PROPTEST_CASES").ok().and_then(|cases| cases.parse().ok()).unwrap_or(cases);
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(17),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Default::default()
    }
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn both_ways_list_the_same_symmetries(sums in placed(|| units().boxed())) {
        let Some(curve) = sums.curve() else { return Ok(()) };
        let rational = curve.parametric().unwrap();
        let Ok(general) = analyze("c", &Figure::Parametric(rational.clone())) else { return Ok(()) };
        let fast = analyze("c", &Figure::Fourier(curve.clone())).unwrap();
        prop_assert_eq!((fast.groups(), fast.degree()), (general.groups(), general.degree()));
        let Form::Fourier(found) = fast.form() else {
            // It may give way only for a curve that its method does not cover.
            let is_proper = general.degree() == Some(curve.degree());
            let is_line = general.degree() == Some(1);
            prop_assert!(!is_proper || is_line || curve.denominator().len() > 1);
            return Ok(());
        };
        let (listed, expected) = (found.symmetries(), general.isometries());
        prop_assert_eq!(listed.len(), expected.len());
        for ((isometry, step), expected) in listed.iter().zip(&expected) {
            prop_assert_eq!((isometry.kind, isometry.turn), (expected.kind, expected.turn));
            prop_assert!(are_near(&numbers(isometry), &numbers(expected)), "{:?}", (numbers(isometry), numbers(expected)));
            prop_assert!(maps_points([&curve; 2], &isometry.matrix, &isometry.translation, step));
        }
        prop_assert!(found.has_rational_speed().is_none_or(|is| is == is_pythagorean_hodograph(&rational.map)));

        let vector = |entries: [i64; 3]| entries.map(Number::from).to_vec();
        for along in [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 0], [4, -3, 0], [0, 3, 4]] {
            let (is_plane, centre) = (curve.dimension() == 2, vector([0, 0, 0])[..curve.dimension()].to_vec());
            let turn = |n| Stated::Turn {
                turn: Rational::from_signeds(1, n),
                point: centre.clone(),
                axis: (!is_plane).then(|| vector(along)),
            };
            let mirror = Stated::Mirror { normal: vector(along), offset: 0.into() };
            for stated in [turn(2), turn(3), turn(4)].into_iter().chain((!is_plane || along[2] == 0).then_some(mirror)) {
                prop_assert_eq!(fast.has(&stated), general.has(&stated), "{:?}", stated);
            }
        }
    }

    #[test]
    fn both_ways_find_the_same_similarities(
        sums in placed(|| units().boxed()),
        (delay, turn, sign) in (units(), units(), prop::sample::select(vec![1, -1])),
        change in 0..4,
    ) {
        let mut other = sums.clone();
        match change {
            0 => other.0[0][0].1 = &other.0[0][0].1 * ratio(2, 1),
            1 => other.0.last_mut().unwrap().iter_mut().for_each(|(_, c)| *c = &*c * ratio(-2, 3)),
            2 if other.0.len() == 3 => other.0.insert(2, Vec::new()),
            _ => {}
        }
        let other = other.delayed(&delay, sign).turned(1, &turn).moved(1);
        let Some(curves) = sums.curve().zip(other.curve()).map(<[_; 2]>::from) else { return Ok(()) };
        let [a, b] = curves.each_ref().map(|curve| Figure::Parametric(curve.parametric().unwrap()));
        let Ok(general) = compare(("a", &a), ("b", &b)) else { return Ok(()) };
        let second = if change == 3 { b } else { Figure::Fourier(curves[1].clone()) };
        let fast = compare(("a", &Figure::Fourier(curves[0].clone())), ("b", &second)).unwrap();
        prop_assert_eq!(fast.file().comparisons[0].summary(), general.file().comparisons[0].summary());
        if let Similarities::Fourier(found) = fast.similarities() {
            let maps = found.similarities(usize::MAX);
            prop_assert_eq!(Some(maps.len()), general.file().comparisons[0].summary().count);
            for (map, step) in &maps {
                prop_assert!(maps_points(curves.each_ref(), &map.matrix, &map.translation, step));
            }
            let Similarities::Parametric(general) = general.similarities() else { panic!("not the general way") };
            let direct = general.maps.iter().filter(|map| map.kind == curvesym_engine::parametric::Orientation::Direct);
            prop_assert_eq!(maps.iter().filter(|(map, _)| map.is_direct).count(), direct.count());
        }
    }

    /// The general way cannot take these angles, but they change no group.
    #[test]
    fn any_whole_degrees_keep_the_group(sums in planted(), delay in 0i64..360, turn in 0i64..360, plane in 0usize..3) {
        let Some(plain) = sums.curve().map(Figure::Fourier) else { return Ok(()) };
        let Ok(before) = analyze("a", &plain) else { return Ok(()) };
        if matches!(before.form(), Form::Fourier(found) if found.shifts() > 0) {
            let curve = sums.delayed(&degrees(delay), 1).turned(plane, &degrees(turn)).moved(1).curve().unwrap();
            let after = analyze("b", &Figure::Fourier(curve.clone())).unwrap();
            prop_assert_eq!(after.groups(), before.groups());
            let Form::Fourier(found) = after.form() else { panic!("not the fast way") };
            for (isometry, step) in found.symmetries() {
                prop_assert!(maps_points([&curve; 2], &isometry.matrix, &isometry.translation, &step));
            }
            prop_assert_eq!(compare(("a", &plain), ("b", after.figure())).unwrap().relation(), Relation::Congruent);
        }
    }
}
