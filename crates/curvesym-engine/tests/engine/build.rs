//! Curves to order, and disguises for them.

use curvesym_algebra::{Number, Polynomial, ProjectiveArc, Rational, RationalMap};
use curvesym_engine::parametric::{Analysis, analyze, statement};
use curvesym_model::Parametric;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    }
}

pub fn ratio(numerator: i64, denominator: i64) -> Number {
    Rational::from_signeds(numerator, denominator).into()
}

pub fn poly(coefficients: &[i64]) -> Polynomial {
    Polynomial::from_integers(coefficients.iter().copied())
}

/// Coefficients come constant first.
pub fn rational(numerators: &[&[i64]], denominator: &[i64]) -> RationalMap {
    RationalMap::new(numerators.iter().map(|x| poly(x)).collect(), poly(denominator)).unwrap()
}

pub fn whole(map: RationalMap) -> Parametric {
    Parametric::new(map, None)
}

pub fn between(map: RationalMap, start: Option<Number>, end: Option<Number>) -> Parametric {
    Parametric::new(map, Some(ProjectiveArc { start, end }))
}

pub fn analysis(curve: &Parametric) -> Analysis {
    analyze("c", curve).unwrap_or_else(|error| panic!("{error}: {:?}", statement(curve)))
}

pub fn group(map: RationalMap) -> String {
    analysis(&whole(map)).certificate.group.clone()
}

/// The frequency k and the coefficient c of a term c e^(ikθ).
pub type Wave = (i64, [Number; 2]);

/// The curve x + iy = Σ `plane`, with the real part of Σ `height` for z, in t = tan(θ/2).
pub fn waves(plane: &[Wave], height: Option<&[Wave]>) -> RationalMap {
    let top = plane.iter().chain(height.unwrap_or_default()).map(|wave| wave.0.unsigned_abs()).max().unwrap();
    let sum = |waves: &[Wave]| {
        waves.iter().fold([Polynomial::zero(), Polynomial::zero()], |[x, y], (k, c)| {
            let (t, size) = (poly(&[0, k.signum()]), poly(&[1, 0, 1]).pow(top - k.unsigned_abs()));
            let start = c.each_ref().map(|part| size.scale(part));
            let [re, im] = (0..2 * k.abs()).fold(start, |[re, im], _| [&re - &im * &t, im + re * &t]);
            [x + re, y + im]
        })
    };
    let mut numerators = sum(plane).to_vec();
    numerators.extend(height.map(|waves| sum(waves)[0].clone()));
    RationalMap::new(numerators, poly(&[1, 0, 1]).pow(top)).unwrap()
}

/// A rigid motion and a change of parameter.
#[derive(Clone, Debug)]
pub struct Disguise {
    mirrors: Vec<[i64; 3]>,
    shift: [i64; 3],
    moebius: [i64; 4],
}

pub fn disguise() -> impl Strategy<Value = Disguise> {
    let normal = (1..4i64, -3..4i64, -3..4i64).prop_map(|(x, y, z)| [x, y, z]);
    let moebius = prop::array::uniform4(-3..4i64).prop_filter("invertible", |[a, b, c, d]| a * d != b * c);
    (prop::collection::vec(normal, 1..4), prop::array::uniform3(-9..10i64), moebius)
        .prop_map(|(mirrors, shift, moebius)| Disguise { mirrors, shift, moebius })
}

impl Disguise {
    /// The same points, moved and then scaled.
    pub fn apply(&self, curve: &Parametric, scale: &Number) -> Parametric {
        let (mut x, w) = (curve.map.numerators().to_vec(), curve.map.denominator());
        for normal in &self.mirrors {
            let normal = &normal[..x.len()];
            let length: i64 = normal.iter().map(|n| n * n).sum();
            let along =
                x.iter().zip(normal).fold(Polynomial::zero(), |sum, (x, &n)| sum + x.scale(&n.into()));
            x = x.iter().zip(normal).map(|(x, n)| x - along.scale(&ratio(2 * n, length))).collect();
        }
        let x =
            x.iter().zip(self.shift).map(|(x, shift)| (x + w.scale(&shift.into())).scale(scale)).collect();
        let [a, b, c, d] = self.moebius;
        let map = RationalMap::new(x, w.clone()).unwrap().substitute(&poly(&[b, a]), &poly(&[d, c])).unwrap();
        let inverse = rational(&[&[-b, d]], &[a, -c]);
        let arc = curve.arc.as_ref().map(|arc| {
            let [start, end] =
                [&arc.start, &arc.end].map(|t| inverse.evaluate(t.as_ref()).map(|mut t| t.remove(0)));
            if a * d > b * c {
                ProjectiveArc { start, end }
            } else {
                ProjectiveArc { start: end, end: start }
            }
        });
        Parametric::new(map, arc)
    }

    pub fn hide(&self, map: RationalMap) -> RationalMap {
        self.apply(&whole(map), &1.into()).map
    }

    pub fn keeps_orientation(&self) -> bool {
        self.mirrors.len().is_multiple_of(2)
    }
}
