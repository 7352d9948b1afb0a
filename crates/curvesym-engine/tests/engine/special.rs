//! Lines, circles, special positions and refusals.

use curvesym_algebra::{Number, Polynomial, RationalMap};
use curvesym_engine::Error;
use curvesym_engine::parametric::{Shape, analyze, is_pythagorean_hodograph};
use proptest::prelude::*;

use crate::build::*;

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn poles_cusps_and_flat_points_may_be_anywhere(disguise in disguise()) {
        let cases = [
            (rational(&[&[0, 1], &[0, 0, 1]], &[1]), "D1"),
            (rational(&[&[0, 0, 1], &[0, 0, 0, 1]], &[1]), "D1"),
            (rational(&[&[0, 1], &[0, 0, 0, 1]], &[1]), "C2"),
            (rational(&[&[0, 0, 1], &[1]], &[0, 1]), "D2"),
            (rational(&[&[2, 0, -2], &[0, 2]], &[1, 0, 1]), "D2"),
            (rational(&[&[2, 0, -2], &[0, 2], &[1, 1, 1]], &[1, 0, 1]), "D2h"),
            (rational(&[&[0, 1], &[0, 0, 1], &[0, 0, 0, 1]], &[1]), "C2"),
            (rational(&[&[0, 1], &[0, 0, 0, 1], &[0, 0, 0, 0, 0, 1]], &[1]), "Ci"),
            (rational(&[&[0, 1], &[0, 0, 0, 1, 1]], &[1]), "C1"),
        ];
        for (map, expected) in cases {
            prop_assert_eq!(group(disguise.hide(map)), expected);
        }
    }

    #[test]
    fn a_circle_has_its_radius_and_a_line_is_a_line(disguise in disguise(), dimension in 2..4usize) {
        let circle = rational(&[&[3, 0, -3][..], &[0, 6], &[0]][..dimension], &[1, 0, 1]);
        let Shape::Circle { radius_squared, .. } = analysis(&whole(disguise.hide(circle))).shape else { panic!() };
        prop_assert_eq!(radius_squared, Number::from(9));
        let line = rational(&[&[1, 2][..], &[0, 3], &[5]][..dimension], &[1]);
        let is_line = matches!(analysis(&whole(disguise.hide(line))).shape, Shape::Line { .. });
        prop_assert!(is_line);
    }
}

#[test]
fn huge_and_tiny_numbers_decide_exactly() {
    let (t, huge) = (Polynomial::variable(), Number::from(10).pow(300));
    let shifted = &t + Polynomial::from(huge.clone());
    let curve = |y: Polynomial| RationalMap::new(vec![t.clone(), y], Polynomial::one()).unwrap();
    assert_eq!(group(curve(shifted.pow(4))), "D1");
    assert_eq!(group(curve(shifted.pow(4) + t.scale(&huge.inverse().unwrap()))), "C1");
}

#[test]
fn points_and_oversized_curves_are_refused() {
    assert_eq!(analyze("c", &whole(rational(&[&[1], &[2]], &[1]))).unwrap_err(), Error::NotACurve);
    let steep = RationalMap::new(vec![poly(&[0, 1]), poly(&[0, 1]).pow(1001)], Polynomial::one()).unwrap();
    assert!(matches!(analyze("c", &whole(steep)), Err(Error::Limit(_))));
}

#[test]
fn a_formula_that_turns_back_at_complicated_points_is_refused_with_advice() {
    let (top, bottom) = (poly(&[1, -3, 0, 0, 0, 1]), poly(&[2, 0, 0, 0, 0, 0, 1]));
    let cubic = RationalMap::new(vec![&top * bottom.pow(2), top.pow(3)], bottom.pow(3)).unwrap();
    let error = analyze("c", &whole(cubic)).unwrap_err();
    assert!(matches!(&error, Error::Limit(message) if message.contains("passes each point once")), "{error}");
}

#[test]
fn pythagorean_hodographs_are_recognized() {
    assert!(is_pythagorean_hodograph(&rational(&[&[0, 3], &[0, 0, 3], &[0, 0, 0, 2]], &[1])));
    assert!(!is_pythagorean_hodograph(&rational(&[&[0, 1], &[0, 0, 1], &[0, 0, 0, 1]], &[1])));
}
