//! The shared arithmetic and its budget, which no test outside the crate can reach.

use std::cell::Cell;
use std::cmp::Ordering;
use std::rc::Rc;

use malachite_nz::integer::Integer;

use super::polynomial::add_by_terms;
use super::{Complex, Integers, Modular, NumberField, Poly, Quotient, Residues, Ring, Sparse};
use crate::budget::never_cancelled;
use crate::format::Field;
use crate::text::Multivariate;
use crate::{Budget, Cancellation, Check, Verdict};

fn run<T>(allowance: u64, work: impl FnOnce(&Budget) -> T) -> Result<T, Check> {
    Budget::run(allowance, &never_cancelled(), |budget| Ok(work(budget))).map_err(|rejection| rejection.check)
}

fn in_field(polynomial: &str, interval: [&str; 2], test: impl FnOnce(&NumberField)) {
    let field: Field =
        serde_json::from_value(serde_json::json!({"polynomial": polynomial, "interval": interval})).unwrap();
    run(1 << 33, |budget| test(&NumberField::new(Some(&field), budget).unwrap())).unwrap();
}

fn try_read<'k>(field: &'k NumberField, text: &str) -> Verdict<Sparse<'k>> {
    let polynomial = Multivariate::try_from(text.to_owned()).unwrap();
    assert_eq!(polynomial.to_string(), text);
    field.read(&polynomial, &["x", "y"], "")
}

fn read<'k>(field: &'k NumberField, text: &str) -> Sparse<'k> {
    try_read(field, text).unwrap()
}

/// Prices decide which claims are refused, so none may change by accident.
#[test]
fn the_prices() {
    let assert_price = |price: u64, charge: &dyn Fn(&Budget)| {
        assert_eq!((run(price + 1, charge), run(price, charge)), (Ok(()), Err(Check::Limit)));
    };
    assert_price(11 * 22 * 16, &|budget| Integers::new(budget).spend_on_lists(10, 20));
    let words = |count: u64| Integer::from(1) << (64 * count - 1);
    for (short, price) in [(1, 664), (32, 6864), (33, 6464), (64, 10064)] {
        assert_price(price, &|budget| budget.spend_on(&words(short), &words(100)));
        assert_price(price, &|budget| budget.spend_on(&words(100), &words(short)));
    }
}

#[test]
fn no_check_sees_an_unpaid_product() {
    let seen = Cell::new(false);
    let verdict =
        run(1 << 20, |budget| seen.set(Integers::new(budget).integers([1, 1]).pow(500).degree() < 501));
    assert_eq!((verdict, seen.get()), (Err(Check::Limit), false));
}

#[test]
fn a_running_check_is_cancelled() {
    let asked = Rc::new(Cell::new(0));
    let is_cancelled: Cancellation = Rc::new(move || asked.replace(asked.get() + 1) == 3);
    let steps = Cell::new(0);
    let verdict: Verdict = Budget::run(u64::MAX, &is_cancelled, |budget| {
        loop {
            steps.set(steps.get() + 1);
            budget.spend(1000);
        }
    });
    assert_eq!(verdict.unwrap_err().check, Check::Cancelled);
    assert!((8000..20_000).contains(&steps.get()), "{steps:?}");
}

#[test]
fn signs_are_exact_however_small() {
    in_field("theta^2 - 2", ["1", "2"], |k| {
        let small = read(k, "-theta + 1");
        assert_eq!(small.pow(400).sign(), Ok(Ordering::Greater));
        assert_eq!(small.pow(401).sign(), Ok(Ordering::Less));
        assert_eq!((read(k, "theta").pow(2) - k.integer(2)).sign(), Ok(Ordering::Equal));
        assert_eq!(small.approximate(), "-0.414214");
        assert_eq!(read(k, "theta").enclose(10), [1448, 1449].map(Integer::from));
    });
    in_field("theta^2 - 2", ["-1.5", "0"], |k| assert_eq!(read(k, "theta + 1").sign(), Ok(Ordering::Less)));
}

#[test]
fn a_zero_divisor_that_vanishes_at_theta_has_no_sign() {
    // (theta² − 2)(theta − 3), at each factor's root. Halving meets 3 itself.
    for (interval, zero, other, sign) in [
        (["1", "2"], "theta^2 - 2", "theta - 3", Ordering::Less),
        (["2.5", "3.5"], "theta - 3", "theta^2 - 2", Ordering::Greater),
    ] {
        in_field("theta^3 - 3*theta^2 - 2*theta + 6", interval, |k| {
            assert_eq!(read(k, zero).sign().unwrap_err().check, Check::Precision);
            assert_eq!(read(k, other).sign(), Ok(sign));
        });
    }
}

#[test]
fn polynomials_in_several_variables() {
    in_field("theta^2 - 2", ["1", "2"], |k| {
        let is = |value: Sparse, text: &str| assert!((read(value.field, text) - &value).is_zero(), "{text}");
        let f = read(k, "theta*x^2*y + x^2*y - x - y^3 + 5");
        is(read(k, "x + theta*y").pow(2), "x^2 + 2*theta*x*y + 2*y^2");
        is(f.derivative(1), "theta*x^2 + x^2 - 3*y^2");
        is(f.substitute(&[k.variable(1), k.variable(0)]), "-x^3 + theta*x*y^2 + x*y^2 - y + 5");
        is(f.coefficient(&[1, 0]), "-1");
        is(f.coefficients_in(0).remove(0), "-y^3 + 5");
        is(f.filter(|exponents| exponents.len() < 2), "-x + 5");
        assert_eq!((f.degree(), f.degree_in(0)), (3, 2));
        assert_eq!(f.terms().map(|term| term.0).collect::<Vec<_>>(), [[0, 0], [0, 3], [1, 0], [2, 1]]);
        let residues = Residues::new(1_048_583, k.ring.budget()).unwrap();
        assert_eq!(read(k, "y^2 - 1").dense(&residues, 1).terms, [1_048_582, 0, 1]);

        let z = Complex { re: k.variable(0), im: k.variable(1) };
        is(z.pow(3).im, "3*x^2*y - y^3");
        assert!((&z * z.conjugate() - Complex::real(z.norm())).is_zero());
        for text in ["z", "theta^2"] {
            assert_eq!(try_read(k, text).err().map(|rejection| rejection.check), Some(Check::Format));
        }
    });
}

/// Long lists take Karatsuba's method and Barrett's. The greatest residues test their bounds.
fn assert_long_arithmetic<R: Modular>(ring: &R, prime: u64) {
    let mut state = 1u64;
    let mut list = |length: usize, is_greatest: bool| {
        let mut entry = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            if is_greatest { prime - 1 } else { (state >> 33) * u64::from(state >> 20 & 7 != 0) }
        };
        let terms = (0..length).map(|_| ring.with_entries((0..ring.width()).map(|_| entry())));
        Poly::new(ring, terms.chain([ring.integer(1)]).collect())
    };
    for (m, n) in [(0, 5), (3, 90), (7, 8), (63, 64), (64, 127), (65, 129), (130, 517), (301, 300)] {
        for is_greatest in [false, true] {
            let (a, b, c) = (list(m, is_greatest), list(n, is_greatest), list(m / 2, false));
            let mut by_hand = vec![R::Element::default(); m + n + 1];
            add_by_terms(ring, &mut by_hand, &a.terms, &b.terms);
            assert!((&a * &b).terms == Poly::new(ring, by_hand).terms, "{m} by {n}");
            let rest = c.derivative();
            let (quotient, remainder) = (&a * &b + &rest).divide(&a).unwrap();
            assert!(quotient.terms == b.terms && remainder.terms == rest.terms, "{m} by {n}");
            let common = (&a * &b).gcd(&(&a * (&b * &c + b.pow(0)))).unwrap();
            assert!((&common - &a * common.leading()).is_zero(), "{m} by {n}");
        }
    }
}

#[test]
fn long_polynomials_modulo_a_prime_agree_with_the_schoolbook() {
    for prime in [1_048_583, 8_388_593] {
        let test = |budget: &Budget| {
            let residues = Residues::new(prime, budget).unwrap();
            assert_long_arithmetic(&residues, prime);
            assert_long_arithmetic(&Quotient::of_theta(residues.integers([-1, -1, 0, 1])), prime);
        };
        run(u64::MAX, test).unwrap();
    }
}
