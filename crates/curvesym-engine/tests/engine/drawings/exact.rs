use curvesym_algebra::Number;
use curvesym_engine::digest;
use curvesym_model::drawing::{Affine, Drawing, Piece};
use curvesym_model::{Figure, Stated};
use proptest::collection::vec;
use proptest::prelude::*;

use super::{analysis, check, exact_group, fraction, path, point, svg, weighted};

#[test]
fn the_group_is_that_of_the_points() {
    for (what, data, group) in [
        ("a segment", "M1 2L4 6", "D2"),
        ("a side in three strokes", "M4 4H9M7 4H15H20V20H4V4", "D4"),
        ("a side with a gap", "M4 4H9M9.001 4H20V20H4V4", "C1"),
        ("a cubic cut on one side", "M12 20C4 16 4 8 12 4M12 20C16 18 18 15 18 12C18 9 16 6 12 4", "D2"),
        ("a quadratic against its cubic", "M12 21Q3 12 12 3C18 9 18 15 12 21", "D2"),
        ("a straight cubic", "M4 4C5 4 6 4 20 4V20H4z", "D4"),
        ("a straight cubic that wavers", "M4 4C24 4 0 4 20 4V20H4z", "D4"),
        ("a straight cubic that overshoots", "M4 4C5 4 30 4 20 4V20H4z", "C1"),
        ("one that overshoots both ways", "M4 4C-20 4 44 4 20 4V20H4z", "D1"),
        ("a quadratic that returns", "M0 0Q8 0 0 0M0 0V4", "D1"),
        ("a loop with one end", "M0 0C6 6-6 6 0 0", "D1"),
        ("a crooked loop", "M0 0C6 6-5 7 0 0", "C1"),
        ("two loops", "M0 0C6 6-5 7 0 0C-6-6 5-7 0 0", "C2"),
        ("a circle of unequal arcs", "M17 12A5 5 0 0 1 9 16A5 5 0 0 1 12 7A5 5 0 0 1 17 12", "infinite"),
        ("irrational centres", "M8 6a7 7 0 018 0M8 18a7 7 0 008 0", "D2"),
        ("a whole circle about one", "M0 0a2 2 0 012 0a2 2 0 11-2 0", "infinite"),
        ("that, and its chord", "M0 0a2 2 0 012 0a2 2 0 11-2 0h2", "D1"),
        ("an arc and a fold", "M0 0a2 2 0 012 0C9 0-7 0 0 0", "D1"),
        (
            "three circles on a triangle",
            "M-3 0a2 2 0 014 0a2 2 0 01-4 0M-1 0a2 2 0 014 0a2 2 0 01-4 0M-1 0a2 2 0 002 0a2 2 0 10-2 0",
            "D3",
        ),
    ] {
        let mut drawing = path(data);
        let found = exact_group(&drawing);
        drawing.pieces.reverse();
        assert_eq!([found, exact_group(&drawing)], [group; 2], "{what}");
    }
}

#[test]
fn whole_conics_and_dots_have_their_groups() {
    let ellipse = |turn| format!(r#"<ellipse rx="7" ry="3" transform="rotate({turn})"/>"#);
    for (body, group) in [
        (r#"<circle r="2"/><circle r="3"/><path d="M0 0h0"/>"#.into(), "infinite"),
        (r#"<circle r="2"/><circle r="2" cx="1" cy="5"/>"#.into(), "D2"),
        (r#"<circle r="2"/><circle r="3" cx="1" cy="5"/>"#.into(), "D1"),
        (r#"<circle r="2"/><path d="M1.2 1.6h0"/>"#.into(), "infinite"),
        (r#"<circle r="2"/><path d="M1.2 1.5h0"/>"#.into(), "D1"),
        (r#"<path d="M1 1h0M3 1h0M3 3h0M1 3h0"/>"#.into(), "D4"),
        (r#"<path d="M5 5h0"/>"#.into(), "infinite"),
        (r#"<circle r="2" transform="matrix(1 0 1 1 0 0)"/>"#.into(), "D2"),
        (ellipse(0) + r#"<circle r="2" transform="matrix(1 0 1 1 0 0)"/>"#, "C2"),
        (ellipse(0) + &ellipse(90), "D4"),
        (ellipse(0) + &ellipse(60) + &ellipse(120), "D6"),
        (ellipse(0) + r#"<path d="M0 0h1" transform="rotate(0.4)"/>"#, "none"),
    ] {
        assert_eq!(exact_group(&svg(&body)), group, "{body}");
    }
}

/// The piece after the change of parameter t ↦ 3t² − 2t³ or t ↦ 4t(1 − t), which keeps its points.
fn disguised(piece: &Piece, inner: [i64; 4]) -> Piece {
    use curvesym_algebra::{Polynomial, RationalMap};
    let Piece::Bezier { points, weights } = piece else { unreachable!() };
    let (t, degree) = (Polynomial::from_integers(inner), points.len() as u64 - 1);
    let sum = |value: &dyn Fn(usize) -> Number| {
        (0..=degree).fold(Polynomial::zero(), |sum, i| {
            let binomial = (0..i).fold(1, |b, k| b * (degree - k) / (k + 1));
            let basis = t.pow(i) * (Polynomial::one() - &t).pow(degree - i);
            sum + basis.scale(&(value(i as usize) * &weights[i as usize] * Number::from(binomial as i64)))
        })
    };
    let numerators = [0, 1].map(|axis| sum(&|i| points[i][axis].clone()));
    Piece::of_map(&RationalMap::new(numerators.into(), sum(&|_| 1.into())).unwrap()).unwrap()
}

#[test]
fn a_piece_of_high_degree_may_be_a_simpler_one() {
    let quarter = weighted(&[[1, 0, 1], [1, 1, 1], [0, 1, 2]]);
    let cubic = weighted(&[[0, 0, 4], [1, 3, 5], [4, 1, 4], [5, 5, 5]]);
    for inner in [[0, 0, 3, -2], [0, 4, -4, 0]] {
        let mut circle = path("M0 1A1 1 0 1 1 1 0");
        circle.pieces.push(disguised(&quarter, inner));
        assert_eq!(exact_group(&circle), "infinite");
        let turned = weighted(&[[0, 0, 4], [-1, -3, 5], [-4, -1, 4], [-5, -5, 5]]);
        assert_eq!(exact_group(&Drawing::new(vec![disguised(&cubic, inner), turned])), "C2");
    }
}

#[test]
fn a_stated_symmetry_is_decided_exactly() {
    let square = analysis(&path("M0 0H4V4H0z"));
    let mirror = |[a, b, offset]: [i64; 3]| Stated::Mirror {
        normal: vec![a.into(), b.into(), 0.into()],
        offset: offset.into(),
    };
    let turn = |n, centre| Stated::Turn {
        turn: fraction(1, n).as_rational().unwrap(),
        point: point(centre).into(),
        axis: None,
    };
    let holds = [mirror([1, 0, 2]), mirror([-3, 3, 0]), mirror([1, 1, 4]), turn(4, [2, 2]), turn(1, [9, 9])];
    assert!(holds.iter().all(|stated| square.has(stated).unwrap()));
    let fails = [mirror([1, 0, 1]), mirror([1, 2, 6]), turn(3, [2, 2]), turn(2, [2, 1])];
    assert!(!fails.iter().any(|stated| square.has(stated).unwrap()));
}

/// The part of a Bézier curve between two eighths of its parameter, by blossoming.
fn part(piece: &Piece, from: i64, to: i64) -> Piece {
    let Piece::Bezier { points, weights } = piece else { return piece.clone() };
    let control = |index: usize| {
        let mut rows: Vec<_> =
            points.iter().zip(weights).map(|([x, y], w)| [x * w, y * w, w.clone()]).collect();
        for step in 0..points.len() - 1 {
            let t = fraction(if step < index { to } else { from }, 8);
            rows =
                rows.windows(2).map(|p| [0, 1, 2].map(|i| &p[0][i] + (&p[1][i] - &p[0][i]) * &t)).collect();
        }
        let [x, y, w] = rows.remove(0);
        ([x, y].map(|c| c * w.inverse().unwrap()), w)
    };
    let (points, weights) = (0..points.len()).map(control).unzip();
    Piece::Bezier { points, weights }
}

#[test]
fn cutting_reordering_reversing_and_overdrawing_change_nothing() {
    let control =
        (-6i64..7, -6i64..7, prop_oneof![4 => Just(1i64), 1 => 2i64..4]).prop_map(|(x, y, w)| [x, y, w]);
    let edits = vec((1i64..8, 0i64..4, 4i64..9, any::<bool>(), any::<u32>()), 24);
    let groups = (prop_oneof![Just(1usize), Just(2), Just(4)], any::<bool>());
    check(24, (vec(vec(control, 2..6), 1..4), groups, edits), |(seeds, (turns, has_mirror), edits)| {
        let map = |rows: [[i64; 3]; 2]| Affine::new(rows.map(|row| row.map(Number::from)));
        let mut drawing = Drawing::new(seeds.iter().map(|controls| weighted(controls)).collect());
        let generators = [
            (has_mirror, [[0, 1, 0], [1, 0, 0]]),
            (turns > 1, [[-1, 0, 0], [0, -1, 0]]),
            (turns > 2, [[0, -1, 0], [1, 0, 0]]),
        ];
        for (_, rows) in generators.into_iter().filter(|(is_used, _)| *is_used) {
            drawing.append(drawing.transformed(&map(rows)).unwrap());
        }
        // A turn by an angle with rational sine and cosine, and a shift.
        let drawing = drawing.transformed(&map([[3, -4, 7], [4, 3, -2]])).unwrap();
        let mut pieces = Vec::new();
        for (piece, &(cut, from, to, reverses, rank)) in drawing.pieces.iter().zip(&edits) {
            let first = if reverses { part(piece, cut, 0) } else { part(piece, 0, cut) };
            pieces.extend([
                (rank, first),
                (rank.rotate_left(9), part(piece, cut, 8)),
                (!rank, part(piece, from, to)),
            ]);
        }
        pieces.sort_by_key(|(rank, _)| *rank);
        let edited = Drawing::new(pieces.into_iter().map(|(_, piece)| piece).collect());

        let [before, after] = [&drawing, &edited].map(analysis);
        if let [Some(before_groups), Some(after_groups)] = [&before, &after].map(|found| found.groups()) {
            assert!(before_groups.whole.contains(curvesym_model::Group::plane(turns, has_mirror)));
            assert_eq!(before_groups, after_groups);
            let maps = [&before, &after]
                .map(|found| found.isometries().iter().map(|map| map.to_f64()).collect::<Vec<_>>());
            assert_eq!(maps[0], maps[1]);
        } else {
            // Only a straight piece of high degree can turn back at so many irrational points.
            assert!(seeds.iter().any(|controls| controls.len() > 3));
        }
        assert_eq!(before.near().unwrap().group(), after.near().unwrap().group());
    });
}

#[test]
fn the_digest_follows_the_pieces_and_not_their_spelling() {
    let of = |data| digest(&Figure::Drawing(path(data)));
    assert_eq!(of("M0 0H4C5 1 5 3 4 4"), of("M4.0,4 c1-1 1-3 0-4 M 0 0 l4 0 H0"));
    assert_ne!(of("M0 0H4C5 1 5 3 4 4"), of("M0 0H4C5 1 5 3 4 4.0001"));
    assert_eq!(of("M0 0H4V4"), analysis(&path("M0 0H4V4")).digest());
}
