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

    #[test]
    fn a_resultant_is_a_product_over_roots((p, _) in cases(3, 5)) {
        let roots = [&p[1], &p[2]].map(|root| root.at(0, &1.into()));
        let [a, b] = roots.each_ref().map(|root| Multivariate::variable(0) - root);
        let [first, second] = roots.map(|root| p[0].substitute(&[root, Multivariate::variable(1), Multivariate::variable(2)]));
        prop_assert_eq!(&a.resultant(&p[0], 0), &first);
        prop_assert_eq!(p[0].resultant(&(a * b), 0), first * second);
    }

    #[test]
    fn the_factors_of_a_product_are_found((p, _) in cases(2, 5)) {
        // Each is linear in the second variable, with coprime coefficients, so it is irreducible.
        let [x, y] = [0, 1].map(Multivariate::variable);
        let graph = |(k, p): (u64, &Multivariate)| (&y + x.pow(k) + p.at(1, &1.into())).monic();
        let graphs: Vec<_> = (3..).zip(&p).map(graph).collect();
        let product = &graphs[0] * &graphs[1] * &graphs[2];
        let factors = product.factors(&product.field());
        prop_assert!(factors.len() == 3 && graphs.iter().all(|graph| factors.contains(graph)));
    }
}

#[test]
fn a_factor_that_splits_on_the_first_line_stays_whole() {
    let [x, y] = [0, 1].map(Multivariate::variable);
    let circle = x.pow(2) + y.pow(2) - Multivariate::from(Number::from(25));
    let factors = (&circle * &x).factors(&circle.field());
    assert_eq!(factors, [x, circle]);
}

#[test]
fn repeated_factors_count_once() {
    let [x, y] = [0, 1].map(Multivariate::variable);
    let circle = x.pow(2) + y.pow(2) - Multivariate::one();
    assert_eq!((circle.pow(3) * x.pow(2) * y.pow(2)).squarefree(), circle * x * y);
}
