use curvesym_algebra::{Monomial, Multivariate, Number};
use proptest::prelude::*;

use crate::{fields, numbers, seeded};

/// Three polynomials and a point, over one field.
fn cases(variables: usize, terms: usize) -> impl Strategy<Value = (Vec<Multivariate>, Vec<Number>)> {
    fields().prop_flat_map(move |field| {
        let monomial = prop::collection::vec(0usize..3, variables).prop_map(Monomial::new);
        let terms = prop::collection::vec((monomial, numbers(&field)), 1..terms);
        let polynomials = prop::collection::vec(terms.prop_map(Multivariate::from_terms), 3);
        (polynomials, prop::collection::vec(numbers(&field), variables))
    })
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn arithmetic_commutes_with_evaluation((p, point) in cases(3, 60)) {
        let values: Vec<_> = p.iter().map(|p| p.evaluate(&point)).collect();
        let [a, b] = [p[0].pow(2), &p[1] - &p[2]];
        prop_assert_eq!((&a * &b).evaluate(&point), values[0].pow(2) * (&values[1] - &values[2]));
        prop_assert_eq!((&a * &b).derivative(1), a.derivative(1) * &b + &a * b.derivative(1));
    }

    #[test]
    fn substitution_commutes_with_evaluation((p, point) in cases(2, 6)) {
        let inner = [p[1].evaluate(&point), p[2].evaluate(&point)];
        prop_assert_eq!(p[0].substitute(&p[1..]).evaluate(&point), p[0].evaluate(&inner));
    }

    #[test]
    fn a_common_factor_is_found((p, _) in cases(3, 5)) {
        let (a, b) = (&p[0] * &p[1], &p[0] * (&p[1] * &p[2] + Multivariate::one()));
        prop_assert_eq!(a.gcd(&b), p[0].monic());
        prop_assert_eq!(a.exact_div(&p[1]), Some(p[0].clone()));
        prop_assert_eq!(b.exact_div(&a).is_some(), p[1].variables() == 0);
    }
}

#[test]
fn repeated_factors_count_once() {
    let [x, y] = [0, 1].map(Multivariate::variable);
    let circle = x.pow(2) + y.pow(2) - Multivariate::one();
    assert_eq!((circle.pow(3) * x.pow(2) * y.pow(2)).squarefree(), circle * x * y);
}
