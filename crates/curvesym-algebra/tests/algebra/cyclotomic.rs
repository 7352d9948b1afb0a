//! Sums of roots of unity against doubles, and against identities.

use std::f64::consts::PI;

use curvesym_algebra::readable::Readable;
use curvesym_algebra::{Cyclotomic, Number, Rational};
use proptest::prelude::*;

use crate::{field_of, seeded};

fn root(above: i64, below: i64) -> Cyclotomic {
    Cyclotomic::root(Rational::from_signeds(above, below))
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn regular_polygons_cancel_and_nothing_else_does(
        polygons in prop::collection::vec((2i64..10, 0i64..360, 1i64..5), 1..4),
        stray in 0i64..360,
    ) {
        let corners = |&(sides, start, weight): &(i64, i64, i64)| {
            (0..sides).map(move |k| root(2 * k, sides) * root(start, 180) * Cyclotomic::from(weight))
        };
        let sum: Cyclotomic = polygons.iter().flat_map(corners).sum();
        prop_assert!(sum.is_zero());
        prop_assert!(!(sum + root(stray, 180) - root(stray + 1, 180)).is_zero());
    }

    #[test]
    fn values_agree_with_doubles(terms in prop::collection::vec((-999i64..999, 1i64..400, -9i64..9), 1..5)) {
        let sum: Cyclotomic = terms.iter().map(|&(p, q, c)| root(p, q) * Cyclotomic::from(c)).sum();
        let expected: f64 = terms.iter().map(|&(p, q, c)| c as f64 * (PI * p as f64 / q as f64).cos()).sum();
        prop_assert!((Readable::real_part(&sum).to_f64() - expected).abs() < 1e-10);
    }
}

#[test]
fn a_radical_meets_its_cosine() {
    let root_three = Cyclotomic::from(field_of(&[-3, 0, 1]).generator());
    let difference = (&root_three - root(1, 6) - root(-1, 6)) * root(1, 180);
    assert!(difference.is_zero());
    assert!(!(difference + Cyclotomic::from(Number::from(Rational::from(1) >> 500u32))).is_zero());
    assert_eq!((root_three + Cyclotomic::i()).rational_argument(), Some(Rational::from_signeds(1, 6)));
    assert_eq!((Cyclotomic::from(2) + Cyclotomic::i()).rational_argument(), None);
}

#[test]
fn digits_survive_cancelling() {
    let versine = Readable::real_part(&(Cyclotomic::from(1) - root(1, 50_000)));
    assert_eq!(versine.to_string(), "1 − cos(π/50000)");
    assert!((versine.to_f64() / (2.0 * (PI / 100_000.0).sin().powi(2)) - 1.0).abs() < 1e-15);
}
