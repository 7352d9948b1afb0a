//! The derivative of a curve: its speed, whether that is rational, and its bending.

use curvesym_algebra::modular::{ExtensionField, Lift, ModPolynomial, PrimeField, Residues, primes};
use curvesym_algebra::{Polynomial, RationalMap};

use crate::parametric::vector::{cross, dot};

/// V = X′w − Xw′, for the curve X/w.
fn velocity(map: &RationalMap) -> Vec<Polynomial> {
    let w = map.denominator();
    map.numerators().iter().map(|x| x.derivative() * w - x * w.derivative()).collect()
}

/// ‖V‖².
pub(crate) fn speed(map: &RationalMap) -> Polynomial {
    let velocity = velocity(map);
    dot(&velocity, &velocity)
}

/// w, ‖V‖², ‖V × V′‖² and (V × V′) · V″, of which curvature and torsion are quotients.
pub fn curvature_forms(map: &RationalMap) -> [Polynomial; 4] {
    let derivative = |vector: &[Polynomial]| vector.iter().map(Polynomial::derivative).collect::<Vec<_>>();
    let mut velocity = velocity(map);
    velocity.resize(3, Polynomial::zero());
    let acceleration = derivative(&velocity);
    let normal = cross(&velocity, &acceleration);
    [map.denominator().clone(), speed(map), dot(&normal, &normal), dot(&normal, &derivative(&acceleration))]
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
