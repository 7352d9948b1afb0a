use curvesym_algebra::readable::{Angle, Readable};
use curvesym_algebra::{Number, Rational};
use curvesym_model::{Element, Group, GroupName, Isometry, Kind, PointGroup, Series};

const SERIES: [Series; 7] = [Series::C, Series::Cv, Series::Ch, Series::S, Series::D, Series::Dd, Series::Dh];

fn axial_groups(up_to: usize) -> impl Iterator<Item = Group> {
    SERIES.into_iter().flat_map(move |series| (1..=up_to).map(move |n| Group::axial(series, n)))
}

fn third(n: i32) -> Readable {
    Rational::from_signeds(n, 3).into()
}

fn in_space(group: Group) -> Vec<Isometry<f64>> {
    let frame = [[2, -1, 2], [2, 2, -1], [-1, 2, 2]].map(|row| row.map(third));
    let placed =
        PointGroup::space(group, [1, -2, 5].map(third), frame, Angle::of_pi(Rational::from_signeds(1, 5)));
    placed.isometries().iter().map(Isometry::to_f64).collect()
}

fn apply(map: &Isometry<f64>, point: &[f64]) -> Vec<f64> {
    let row =
        |(row, shift): (&Vec<f64>, &f64)| row.iter().zip(point).map(|(a, x)| a * x).sum::<f64>() + shift;
    map.matrix.iter().zip(&map.translation).map(row).collect()
}

fn is_near(a: &[f64], b: &[f64]) -> bool {
    a.iter().zip(b).all(|(a, b)| (a - b).abs() < 1e-9)
}

/// The index of each product of two members. It panics unless they are distinct and closed under products.
fn table(maps: &[Isometry<f64>]) -> Vec<Vec<usize>> {
    let point = &[0.37, 1.91, -0.83][..maps[0].translation.len()];
    let orbit: Vec<_> = maps.iter().map(|map| apply(map, point)).collect();
    let index = |image: Vec<f64>| {
        let found: Vec<_> = (0..maps.len()).filter(|&i| is_near(&orbit[i], &image)).collect();
        assert_eq!(found.len(), 1);
        found[0]
    };
    maps.iter().map(|map| orbit.iter().map(|point| index(apply(map, point))).collect()).collect()
}

fn assert_elements_fit(maps: &[Isometry<f64>]) {
    for map in maps {
        let moved = |point: &[f64], by: &[f64], sign: f64| -> Vec<f64> {
            point.iter().zip(by).map(|(p, v)| p + sign * v).collect()
        };
        match &map.element {
            None => assert_eq!(map.kind, Kind::Identity),
            Some(Element::Centre(point)) => assert!(is_near(&apply(map, point), point)),
            Some(Element::Mirror { point, normal, offset }) => {
                assert!(is_near(&apply(map, &moved(point, normal, 1.0)), &moved(point, normal, -1.0)));
                assert!(is_near(&[point.iter().zip(normal).map(|(p, n)| p * n).sum()], &[*offset]));
            }
            Some(Element::Axis { point, direction }) => {
                let sign = if map.kind == Kind::Rotation { 1.0 } else { -1.0 };
                assert!(is_near(&apply(map, &moved(point, direction, 1.0)), &moved(point, direction, sign)));
                let (q, turn) = (&map.matrix, map.turn.unwrap());
                let sine = (std::f64::consts::TAU * turn.numerator as f64 / turn.denominator as f64).sin();
                let skew = [q[2][1] - q[1][2], q[0][2] - q[2][0], q[1][0] - q[0][1]];
                assert!(is_near(&skew, &moved(&[0.0; 3], direction, 2.0 * sine)));
            }
        }
    }
}

#[test]
fn names_read_back() {
    for group in axial_groups(6) {
        assert_eq!(group.to_string().parse::<GroupName>().unwrap().finite(3), Some(group));
    }
    assert!(Group::axial(Series::Cv, 2).is_named("D_1h".parse().unwrap()));
    assert!(!Group::Cyclic(2).is_named("D1".parse().unwrap()));
    for wrong in ["", "C", "C0", "S3", "D2v", "é3", "C99999999999"] {
        assert!(wrong.parse::<GroupName>().is_err(), "{wrong}");
    }
}

#[test]
fn placed_groups_are_groups() {
    for group in axial_groups(4) {
        let maps = in_space(group);
        assert_eq!(Some(table(&maps).len()), group.order());
        assert_elements_fit(&maps);
    }
    let number = |n: i64| Number::from(n);
    for n in [1, 2, 3, 5, 14] {
        let mirrors = [
            Angle::of_pi(Rational::from_signeds(1, 60)),
            Angle::argument(&number(-3), &number(4), n),
            Angle::argument(&number(-1), &number(-1), 2 * n),
            Angle::of_vector(2.into(), 7.into()),
            Angle::radians(third(1)),
        ];
        let firsts =
            [std::f64::consts::PI / 60.0, 4f64.atan2(-3.0) / n as f64, (-1f64).atan2(-1.0) / (2 * n) as f64];
        for (mirror, angle) in mirrors.into_iter().zip(firsts.into_iter().chain([3.5f64.atan(), 1.0 / 3.0])) {
            let exact = PointGroup::plane(Group::Dihedral(n), [third(1), third(-7)], mirror).isometries();
            assert!(exact.iter().flat_map(|map| &map.translation).all(Readable::is_exact));
            let maps: Vec<_> = exact.iter().map(Isometry::to_f64).collect();
            assert_eq!(table(&maps).len(), 2 * n);
            assert_elements_fit(&maps);
            let wanted = [(2.0 * angle).cos(), (2.0 * angle).sin()];
            assert!(maps.iter().any(|map| map.kind == Kind::Reflection && is_near(&map.matrix[0], &wanted)));
        }
    }
}

/// The kinds of the members tell all axial groups apart, and three members generate any of them.
#[test]
fn subgroups_are_those_that_members_generate() {
    let sorts = |members: &mut dyn Iterator<Item = (Kind, Option<curvesym_model::Turn>)>| {
        let mut sorts: Vec<_> =
            members.map(|(kind, turn)| (kind, turn.map(|turn| turn.denominator))).collect();
        sorts.sort();
        sorts
    };
    for group in axial_groups(6) {
        let maps = in_space(group);
        let (table, n) = (table(&maps), maps.len());
        let mut found = std::collections::BTreeSet::new();
        for generators in (0..n).flat_map(|a| (0..=a).flat_map(move |b| (0..=b).map(move |c| [a, b, c]))) {
            let (mut members, mut done) = (vec![0], 0);
            while let Some(&member) = members.get(done) {
                for product in generators.map(|generator| table[generator][member]) {
                    members.extend((!members.contains(&product)).then_some(product));
                }
                done += 1;
            }
            found.insert(sorts(&mut members.iter().map(|&i| (maps[i].kind, maps[i].turn))));
        }
        for inner in axial_groups(6) {
            let wanted = sorts(&mut inner.members().into_iter().map(|member| member.kind()));
            assert_eq!(group.contains(inner), found.contains(&wanted), "{inner} in {group}");
        }
    }
}

#[test]
fn formulas_keep_their_constants() {
    let [a, b] = [("a", 3), ("b", 5)].map(|(name, sample)| Readable::named(name, sample.into()));
    let centre = [-&b / (&a * Readable::from(2)), 0.into()];
    let placed = PointGroup::plane(Group::Dihedral(1), centre, Angle::of_vector(0.into(), 1.into()));
    let mirror = &placed.isometries()[1];
    let Some(Element::Mirror { offset, .. }) = &mirror.element else { panic!("{mirror:?}") };
    assert_eq!(offset.to_string(), "−b/(2a)");
    assert_eq!(mirror.translation[0].plain().unwrap(), "(-b)/a");
    let root = Readable::from(3).sqrt();
    assert_eq!(((&root + &a) * (&root - &a)).to_string(), "3 − a²");
}
