//! The part that a formula traces, and its group.

use curvesym_algebra::{Number, RationalMap};
use curvesym_model::Parametric;
use proptest::prelude::*;

use crate::build::*;
use crate::planted::{Family, sizes};

fn traced(curve: &Parametric) -> String {
    analysis(curve).part.map_or("whole".into(), |part| part.group.to_string())
}

fn at(t: i64) -> Option<Number> {
    Some(t.into())
}

fn parabola_of(numerator: &[i64], denominator: &[i64]) -> RationalMap {
    rational(&[&[0, 1], &[0, 0, 1]], &[1]).substitute(&poly(numerator), &poly(denominator)).unwrap()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_planted_arc_keeps_one_involution_and_a_near_miss_none(
        (family, kept, left) in prop::sample::select(vec![
            (Family::PlaneD, "D1", "C1"), (Family::Cv, "Cs", "C1"), (Family::D, "C2", "C1"), (Family::Dh, "C2v", "Cs"),
        ]),
        n in 1..4i64, sizes in sizes(), end in 1..9i64, disguise in disguise(),
    ) {
        let arc = |excess: Number| {
            let curve = between(family.curve(n, &sizes), Some(ratio(-end, 4)), Some(ratio(end, 4) + excess));
            traced(&disguise.apply(&curve, &1.into()))
        };
        prop_assert_eq!(arc(0.into()), kept);
        prop_assert_eq!(arc(ratio(1, 10).pow(30)), left);
    }

    #[test]
    fn parts_of_lines_circles_and_conics_have_their_groups(disguise in disguise()) {
        let (line, circle) = ([&[1, 2][..], &[0, 3], &[5]], [&[1, 0, -1][..], &[0, 2], &[0]]);
        let cases = [
            (between(rational(&line[..2], &[1]), at(0), at(1)), "D2"),
            (between(rational(&line[..2], &[1]), at(1), at(0)), "D2"),
            (between(rational(&line[..2], &[1]), at(0), None), "D1"),
            (between(rational(&line, &[1]), at(0), at(1)), "infinite"),
            (between(rational(&circle[..2], &[1, 0, 1]), at(0), at(3)), "D1"),
            (between(rational(&circle, &[1, 0, 1]), at(0), None), "C2v"),
            // All four symmetries of an ellipse keep the ends of its upper half.
            (between(rational(&[&[2, 0, -2], &[0, 2]], &[1, 0, 1]), at(0), None), "D1"),
            (between(rational(&[&[0, 0, 1], &[1]], &[0, 1]), at(0), None), "D1"),
        ];
        for (curve, expected) in cases {
            prop_assert_eq!(traced(&disguise.apply(&curve, &1.into())), expected);
        }
    }

    #[test]
    fn a_substitution_traces_what_its_extremes_say(disguise in disguise()) {
        let cases = [
            (whole(parabola_of(&[0, 0, 1], &[1])), "C1"),
            (whole(parabola_of(&[0, 1], &[1, 0, 1])), "D1"),
            // The extremes are irrational, at t = ±√2.
            (whole(parabola_of(&[0, 1], &[2, 0, 1])), "D1"),
            (whole(parabola_of(&[1, 1], &[2, 0, 1])), "C1"),
            (whole(parabola_of(&[0, 1], &[-1, 0, 1])), "whole"),
            // Exactly one turn, and a little less.
            (between(parabola_of(&[0, 1], &[-1, 0, 1]), at(-1), at(1)), "whole"),
            (between(parabola_of(&[0, 1], &[-1, 0, 1]), at(-1), Some(ratio(999, 1000))), "C1"),
            // A Chebyshev polynomial reaches each extreme several times.
            (between(parabola_of(&[0, 5, 0, -20, 0, 16], &[1]), Some(ratio(-9, 10)), Some(ratio(1, 2))), "D1"),
            (between(parabola_of(&[0, 0, 0, 1], &[1]), at(-2), at(2)), "D1"),
            (between(parabola_of(&[0, 0, 1], &[1]), at(-1), at(2)), "C1"),
        ];
        for (index, (curve, expected)) in cases.iter().enumerate() {
            prop_assert_eq!(&traced(&disguise.apply(curve, &1.into())), expected, "case {}", index);
        }
    }
}
