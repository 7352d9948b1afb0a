//! Randomized identities, and fast code against naive code.

mod arithmetic;
mod cyclotomic;
mod factoring;
mod fields;
mod multivariate;
mod readable;
mod roots;

use curvesym_algebra::{Field, Number, Polynomial, Rational};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// The field of the greatest real root.
fn field_of(minimal: &[i64]) -> Field {
    Field::generated_by(Polynomial::from_integers(minimal.iter().copied()).real_roots().pop().unwrap())
}

fn fields() -> impl Strategy<Value = Field> {
    prop::sample::select(vec![
        Field::rationals(),
        field_of(&[-3, 0, 1]),
        field_of(&[-2, 0, 0, 1]),
        field_of(&[1, 0, -10, 0, 1]),
    ])
}

fn numbers(field: &Field) -> impl Strategy<Value = Number> + use<> {
    let field = field.clone();
    let rational = (-999i64..999, 1i64..9).prop_map(|(n, d)| Rational::from_signeds(n, d));
    prop::collection::vec(rational, field.degree()).prop_map(move |c| Number::from_coordinates(&field, c))
}

fn polynomials(count: usize) -> impl Strategy<Value = Vec<Polynomial>> {
    fields().prop_flat_map(move |field| {
        prop::collection::vec(
            prop::collection::vec(numbers(&field), 1..7).prop_map(|c| Polynomial::from_coefficients(&c)),
            count,
        )
    })
}
