//! Every family of groups, planted, disguised and found again.

use curvesym_algebra::{Field, Number, RationalMap};
use proptest::prelude::*;

use crate::build::*;

/// The groups that a curve of waves is built to have.
#[derive(Clone, Copy, Debug)]
pub enum Family {
    PlaneC,
    PlaneD,
    C,
    Cv,
    Ch,
    S,
    D,
    Dd,
    Dh,
}

pub fn family() -> impl Strategy<Value = Family> {
    use Family::*;
    prop::sample::select(vec![PlaneC, PlaneD, C, Cv, Ch, S, D, Dd, Dh])
}

pub fn sizes() -> impl Strategy<Value = [Number; 5]> {
    prop::array::uniform5((1..30i64).prop_map(Number::from))
}

impl Family {
    pub fn name(self, n: i64) -> String {
        match (self, n) {
            (Self::Cv | Self::Ch, 1) => "Cs".into(),
            (Self::S, 1) => "Ci".into(),
            (Self::D, 1) => "C2".into(),
            (Self::Dd, 1) => "C2h".into(),
            (Self::Dh, 1) => "C2v".into(),
            (Self::PlaneC | Self::C, _) => format!("C{n}"),
            (Self::PlaneD | Self::D, _) => format!("D{n}"),
            (Self::Cv, _) => format!("C{n}v"),
            (Self::Ch, _) => format!("C{n}h"),
            (Self::S, _) => format!("S{}", 2 * n),
            (Self::Dd, _) => format!("D{n}d"),
            (Self::Dh, _) => format!("D{n}h"),
        }
    }

    /// What is left when θ ↦ −θ is no longer a symmetry.
    fn turning(self) -> Self {
        match self {
            Self::PlaneD => Self::PlaneC,
            Self::Cv | Self::D => Self::C,
            Self::Dd => Self::S,
            Self::Dh => Self::Ch,
            other => other,
        }
    }

    /// The curve has θ ↦ −θ among its symmetries exactly when `skew` is zero.
    fn skewed(self, n: i64, [a, b, c, d, e]: &[Number; 5], skew: Number) -> RationalMap {
        let real = |size: &Number| [size.clone(), 0.into()];
        let step = if matches!(self, Self::S | Self::Dd) { 2 * n } else { n };
        // With frequencies 0, 1 and 2 alone a curve always has a mirror.
        let low = if step == 1 { -2 } else { 1 - step };
        let plane =
            [(1, real(a)), (low, real(b)), (1 + step, [c.clone(), skew]), (1 + 2 * step, real(&1.into()))];
        let height = match self {
            Self::PlaneC | Self::PlaneD => None,
            Self::Ch | Self::Dh => Some(vec![]),
            Self::D => Some(vec![(n, [0.into(), d.clone()]), (4 * n, [0.into(), e.clone()])]),
            Self::C | Self::Cv => Some(vec![(n, real(d)), (4 * n, real(e))]),
            Self::S | Self::Dd => Some(vec![(n, real(d)), (3 * n, real(e))]),
        };
        waves(&plane, height.as_deref())
    }

    pub fn curve(self, n: i64, sizes: &[Number; 5]) -> RationalMap {
        let is_turning = matches!(self, Self::PlaneC | Self::C | Self::Ch | Self::S);
        self.skewed(n, sizes, i64::from(is_turning).into())
    }
}

proptest! {
    #![proptest_config(seeded(90))]

    #[test]
    fn a_planted_group_is_found(family in family(), n in 1..5i64, sizes in sizes(), disguise in disguise()) {
        prop_assert_eq!(group(disguise.hide(family.curve(n, &sizes))), family.name(n));
    }

    #[test]
    fn a_tiny_term_leaves_the_subgroup(family in family(), n in 1..4i64, sizes in sizes(), disguise in disguise()) {
        let bent = family.skewed(n, &sizes, ratio(1, 10).pow(40));
        prop_assert_eq!(group(disguise.hide(bent)), family.turning().name(n));
    }
}

proptest! {
    #![proptest_config(seeded(18))]

    #[test]
    fn a_group_is_found_over_a_number_field(
        family in family(), n in 1..4i64, mut sizes in sizes(), disguise in disguise(), index in 2..4u64,
    ) {
        sizes[1] = Field::rationals().adjoin_root(&5.into(), index).unwrap().value + &sizes[1];
        prop_assert_eq!(group(disguise.hide(family.curve(n, &sizes))), family.name(n));
    }

    #[test]
    fn tracing_a_curve_several_times_changes_nothing(
        family in family(), n in 1..3i64, sizes in sizes(), disguise in disguise(), lower in prop::array::uniform2(-4..5i64),
    ) {
        let map = disguise.hide(family.curve(n, &sizes));
        let found = analysis(&whole(map.substitute(&poly(&[1, lower[0], lower[1], 1]), &poly(&[0, 1])).unwrap()));
        prop_assert_eq!((found.certificate.group.clone(), found.certificate.degree), (family.name(n), map.degree()));
        prop_assert!(found.part.is_none());
    }
}

#[test]
fn a_curve_that_winds_twice_has_a_mirror_across_its_axis_without_being_flat() {
    let one = || [1.into(), 0.into()];
    let curve =
        |skew: i64| waves(&[(2, one()), (-4, one()), (8, [3.into(), skew.into()])], Some(&[(3, one())]));
    assert_eq!([group(curve(0)), group(curve(1))], ["D3h", "C3h"]);
}

#[test]
fn the_same_curve_gives_the_same_certificate() {
    let curve = whole(Family::Dd.curve(3, &[1, 2, 3, 4, 5].map(Number::from)));
    assert_eq!(analysis(&curve).certificate, analysis(&curve).certificate);
}
