//! The speed of a curve, and whether it is rational.

use curvesym_algebra::modular::{ExtensionField, Lift, ModPolynomial, PrimeField, Residues, primes};
use curvesym_algebra::{Polynomial, RationalMap};

use crate::parametric::vector::dot;

/// ‖X′w − Xw′‖².
pub(crate) fn speed(map: &RationalMap) -> Polynomial {
    let w = map.denominator();
    let velocity: Vec<_> = map.numerators().iter().map(|x| x.derivative() * w - x * w.derivative()).collect();
    dot(&velocity, &velocity)
}

/// Whether the speed ‖x′‖ is a rational function, up to a constant factor.
pub fn is_pythagorean_hodograph(map: &RationalMap) -> bool {
    let speed = speed(map);
    match speed.field().degree() {
        1 => is_square::<PrimeField>(&speed),
        _ => is_square::<ExtensionField>(&speed),
    }
}

/// Whether a polynomial is a constant times a square. One prime can refute that; a root that is
/// lifted from several and squared proves it.
fn is_square<R: Residues>(polynomial: &Polynomial) -> bool {
    let mut lift = Lift::default();
    let attempt = |prime| {
        let ring = R::new(prime, polynomial.field());
        let image =
            ring.polynomial(polynomial).filter(|image| image.degree() == polynomial.degree())?.monic()?;
        // The upper half of a square gives its root, highest power first.
        let (half, mut root) = (ring.inverse(&ring.integer(2))?, vec![ring.integer(1)]);
        for k in 1..=image.degree() / 2 {
            let rest =
                ring.sub(&image.coefficient(image.degree() - k), &ring.convolve(&root[1..], &root[1..]));
            root.push(ring.mul(&rest, &half));
        }
        root.reverse();
        let root = ModPolynomial::new(&ring, root);
        if &root * &root != image {
            return Some(false);
        }
        let root = lift.extend_polynomials(polynomial.field(), &[root])?.pop()?;
        (root.pow(2).scale(&polynomial.leading()) == *polynomial).then_some(true)
    };
    primes(0).find_map(attempt).expect("the primes never end")
}
