use std::f64::consts::TAU;

use curvesym_engine::drawing::{Goal, Within};
use curvesym_engine::{analyze, analyze_within};
use curvesym_model::{Figure, Group, Stated};
use curvesym_verify::v2::{AnyClaim, Entry};
use kurbo::{Affine, Point, Vec2};
use proptest::collection::vec;
use proptest::prelude::*;

use super::{analysis, check, fraction, path, svg};

const STAR: &str = "M12 2L17.878 20.09L2.489 8.91H21.511L6.122 20.09z";
const HOUSE: &str = "M12 2L20 9V20H4V9.3z";

/// Copies of a cubic about (12, 12), each to three places, with the first point of the first copy moved.
fn wheel(cubic: [Point; 4], turns: usize, has_mirror: bool, tilt: f64, dent: Vec2) -> String {
    let maps = (0..turns).flat_map(|k| {
        let turn = Affine::translate((12.0, 12.0)) * Affine::rotate(tilt + TAU * k as f64 / turns as f64);
        [turn, turn * Affine::FLIP_Y].into_iter().take(1 + usize::from(has_mirror))
    });
    let copy = |(index, map): (usize, Affine)| {
        let mut points = cubic.map(|point| map * point);
        points[0] += if index == 0 { dent } else { Vec2::ZERO };
        let [a, b, c, d] = points.map(|Point { x, y }| format!("{x:.3} {y:.3}"));
        format!("M{a}C{b} {c} {d}")
    };
    maps.enumerate().map(copy).collect()
}

/// A hook from the rim inwards, which has no symmetry of its own.
fn hooks() -> impl Strategy<Value = [Point; 4]> {
    vec(-0.5..0.5f64, 8).prop_map(|noise| {
        let hook = [(10.0, 1.5), (9.0, 6.0), (6.5, -3.0), (3.0, 1.0)];
        [0, 1, 2, 3].map(|i| Point::from(hook[i]) + Vec2::new(noise[2 * i], noise[2 * i + 1]))
    })
}

#[test]
fn a_planted_group_survives_rounding() {
    check(12, (hooks(), 1usize..14, any::<bool>(), 0.0..TAU), |(hook, turns, has_mirror, tilt)| {
        let found = analysis(&path(&wheel(hook, turns, has_mirror, tilt, Vec2::ZERO)));
        let near = found.near().unwrap();
        assert_eq!(near.group(), Group::plane(turns, has_mirror));
        assert!(near.fit().is_none_or(|fit| fit.bound < 0.005), "{:?}", near.fit());
    });
}

#[test]
fn a_dent_is_located() {
    check(12, (hooks(), 2usize..8, any::<bool>(), 0.0..TAU), |(hook, turns, has_mirror, tilt)| {
        let tip = Affine::translate((12.0, 12.0)) * Affine::rotate(tilt) * hook[0];
        let dent = (tip - Point::new(12.0, 12.0)).normalize() * 0.25;
        let found = analysis(&path(&wheel(hook, turns, has_mirror, tilt, dent)));
        let (fit, flaw) = found.near().unwrap().almost().expect("the planted group almost fits");
        assert_eq!(fit.placement.group(), Group::plane(turns, has_mirror));
        assert!(
            [flaw.at, flaw.map * flaw.at].iter().any(|place| place.distance(tip) < 0.6),
            "{flaw:?} {tip}"
        );
        assert!(0.15 < flaw.gap && flaw.gap < fit.bound && fit.bound < 0.35, "{flaw:?} {fit:?}");
    });
}

#[test]
fn places_are_given_in_round_numbers() {
    let star = *analysis(&path(STAR)).near().unwrap().fit().unwrap();
    assert_eq!((star.placement.centre, star.placement.turns), (Point::new(12.0, 12.0), Some(5)));
    assert_eq!(star.placement.mirror, Some(Vec2::new(0.0, 1.0)));
    assert!(star.bound < 0.001, "{star:?}");
    let (house, flaw) = *analysis(&path(HOUSE)).near().unwrap().almost().unwrap();
    assert_eq!((house.placement.centre.x, house.placement.mirror), (12.0, Some(Vec2::new(0.0, 1.0))));
    assert_eq!(flaw.at, Point::new(20.0, 9.0));
}

#[test]
fn large_and_infinite_groups_go_through_a_motif() {
    let tooth = [(10.0, 0.0), (10.6, 0.1), (9.0, 0.2), (9.2, 0.5)].map(Point::from);
    let gear = analysis(&path(&wheel(tooth, 60, false, 0.2, Vec2::ZERO)));
    assert_eq!(gear.near().unwrap().group(), Group::Cyclic(60));
    let circle =
        analysis(&path("M22 12C22 17.523 17.523 22 12 22S2 17.523 2 12 6.477 2 12 2 22 6.477 22 12"));
    assert_eq!(
        (circle.groups().unwrap().whole, circle.near().unwrap().group().order()),
        (Group::Dihedral(4), None)
    );
    let Entry::Claimed(certificate) = gear.certificate().into_inner() else { unreachable!() };
    let AnyClaim::Drawing(claim) = certificate.claim else { unreachable!() };
    assert!(claim.near.unwrap().motif.is_some());
}

#[test]
fn fine_teeth_are_counted_though_any_turn_nearly_fits() {
    let tooth = [(100.0, 0.0), (100.0, 0.3), (92.0, 0.45), (92.0, 0.85)];
    let corner =
        |k: usize| tooth[k % 4].0 * Vec2::from_angle(TAU * ((k / 4) as f64 + tooth[k % 4].1) / 360.0);
    let corners: String = (0..4 * 360).map(corner).map(|Vec2 { x, y }| format!(" {x:.3} {y:.3}")).collect();
    let gear = analysis(&path(&format!("M{corners}z")));
    assert_eq!(gear.near().unwrap().group(), Group::Dihedral(360));
}

#[test]
fn a_polygon_does_not_almost_have_more_turns_just_for_being_round() {
    let octagon = analysis(&path("M7.858 2H16.142L22 7.858V16.142L16.142 22H7.858L2 16.142V7.858z"));
    let near = octagon.near().unwrap();
    assert_eq!((near.group(), near.almost().is_some()), (Group::Dihedral(8), false));
}

#[test]
fn the_tolerance_decides_what_is_near() {
    let house = Figure::Drawing(path(HOUSE));
    let near = |tolerance: &str| {
        analyze_within("d", &house, &tolerance.parse().unwrap()).unwrap().near().unwrap().group()
    };
    assert_eq!(
        ["0", "0.05", "0.25", "1%"].map(near).map(|group| group.to_string()),
        ["C1", "C1", "D1", "D1"]
    );
    assert!(
        ["", "-1", "1e999999999", "nan", "1%%", "one"]
            .iter()
            .all(|text| text.parse::<curvesym_engine::drawing::Tolerance>().is_err())
    );
}

#[test]
fn enclosed_numbers_leave_only_the_near_group() {
    let found = analysis(&svg(r#"<rect width="4" height="2" rx="0.5" transform="rotate(0.4)"/>"#));
    assert_eq!((found.groups(), found.near().unwrap().group()), (None, Group::Dihedral(2)));
}

#[test]
fn a_question_within_a_tolerance_is_proved_either_way() {
    let house = analyze("d", &Figure::Drawing(path(HOUSE))).unwrap();
    let ask = |goal, tolerance: &str| house.within(goal, &tolerance.parse().unwrap()).unwrap();
    let mirror = Stated::Mirror { normal: vec![1.into(), 0.into(), 0.into()], offset: 12.into() };
    assert!(matches!(ask(Goal::Symmetry(&mirror), "0.222"), Within::Holds));
    assert!(
        matches!(ask(Goal::Symmetry(&mirror), "0.221"), Within::Fails(flaw) if flaw.at.distance((20.0, 9.0).into()) < 1e-3)
    );
    // A tilted mirror shares the dent between both sides.
    assert!(matches!(ask(Goal::Group(Group::Dihedral(1)), "0.2"), Within::Holds));
    assert!(matches!(ask(Goal::Group(Group::Dihedral(1)), "0.01"), Within::Fails(flaw) if flaw.gap > 0.2));
    assert!(matches!(ask(Goal::Group(Group::Cyclic(3)), "0.01"), Within::Fails(_)));

    let star = analysis(&path(STAR));
    let turn = |k, n| Stated::Turn {
        turn: fraction(k, n).as_rational().unwrap(),
        point: vec![12.into(), 12.into()],
        axis: None,
    };
    let ask = |stated| star.within(Goal::Symmetry(&stated), &"0.01".parse().unwrap()).unwrap();
    assert!(matches!([turn(-2, 5), turn(1, 4)].map(ask), [Within::Holds, Within::Fails(_)]));

    let step = analysis(&path("M0 0H4V1H0V0.25"));
    let level = Stated::Mirror { normal: vec![1.into(), 0.into(), 0.into()], offset: 2.into() };
    assert!(matches!(
        step.within(Goal::Symmetry(&level), &"0.125".parse().unwrap()).unwrap(),
        Within::TooClose(_)
    ));
}
