//! Each symmetry takes the drawing onto itself, and its element is where it acts.

use std::fs;
use std::path::Path;

use crate::{Picture, Point, Symmetry, analyses, distance, dot, picture, plus};

fn apply(symmetry: &Symmetry, point: Point) -> Point {
    let (n, v) = (symmetry.axis, plus(point, symmetry.centre, -1.0));
    let cross = [n[1] * v[2] - n[2] * v[1], n[2] * v[0] - n[0] * v[2], n[0] * v[1] - n[1] * v[0]];
    let (sine, cosine) = symmetry.angle.sin_cos();
    let along = if symmetry.kind == "rotation" { 1.0 } else { -1.0 };
    plus(plus(plus(symmetry.centre, v, cosine), cross, sine), n, (along - cosine) * dot(n, v))
}

fn assert_symmetric(picture: &Picture) {
    let whole = [picture.traced.clone(), picture.rest.clone()].concat();
    for symmetry in &picture.symmetries {
        let what = format!("{}: {}", picture.name, symmetry.label);
        let lines = if symmetry.traced { &picture.traced } else { &whole };
        let points: Vec<_> = lines.concat().into_iter().filter(|&point| picture.frames(point)).collect();
        assert!(!points.is_empty(), "{what}");
        for &point in points.iter().step_by(points.len() / 23 + 1) {
            let image = apply(symmetry, point);
            if symmetry.traced || picture.frames(image) {
                assert!(picture.gap(image, lines) < 2e-3, "{what}");
            }
        }

        let element = &picture.elements[symmetry.element];
        for &point in element.line.iter().chain(&element.marks) {
            let image = apply(symmetry, point);
            let image = if symmetry.kind == "rotoreflection" { apply(symmetry, image) } else { image };
            assert!(distance(image, point) < 1e-6 * picture.frame.radius, "{what}");
        }
    }
}

#[test]
fn every_gallery_curve_maps_onto_its_drawing() {
    let gallery = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/examples")).unwrap();
    let files =
        gallery.map(|entry| entry.unwrap().path()).filter(|path| path.extension().unwrap() == "curve");
    let analyses: Vec<_> = files.flat_map(|path| analyses(&fs::read_to_string(path).unwrap())).collect();
    assert!(analyses.len() > 40);
    // A picture also shows the maps that only nearly hold.
    let is_exact = |near: &curvesym_engine::drawing::Near| near.fit().is_none() && near.almost().is_none();
    for analysis in analyses.iter().filter(|analysis| analysis.near().is_none_or(is_exact)) {
        let picture = Picture::new(analysis);
        if let Some(order) = analysis.groups().unwrap().whole.order() {
            assert_eq!(picture.symmetries.len() + 1, order, "{}", picture.name);
        }
        assert_symmetric(&picture);
    }
}

#[test]
fn so_do_curves_that_doubles_cannot_place() {
    for source in [
        "(10^40 + 2cos t + cos 2t, -10^35/7 + 2sin t - sin 2t)",
        "(10^400 cos^3 t, 10^400 sin^3 t)",
        "(sqrt(2) + t/10^400, sqrt(3) + 1/(10^400 t))",
        "(10^30 + cos t, sin t - 10^30, cos(3t)/2 + 10^30/3)",
        "(x - sqrt(2))^2 + 2(y - sqrt(3))^2 = 10^(-80)",
        "(10^25 + t, 10^25 + t^2), t in [-1, 1]",
    ] {
        let picture = picture(source);
        assert!(!picture.symmetries.is_empty(), "{source}");
        assert_symmetric(&picture);
    }
}

#[test]
fn a_part_keeps_some_symmetries_of_its_curve() {
    let side = picture("(2cos t + cos 2t, 2sin t - sin 2t), t in [0, 2pi/3]");
    let kept: Vec<_> = side.symmetries.iter().filter(|s| s.traced).map(|s| &s.label).collect();
    assert_eq!(kept, ["reflection, mirror at 60°"]);
    assert_eq!(side.symmetries.len(), 5);
}

#[test]
fn the_legend_counts_each_sort_of_element() {
    let legend = |source| {
        let mut texts: Vec<_> = picture(source).legend.into_iter().map(|key| key.text).collect();
        texts.sort();
        texts
    };
    assert_eq!(legend("(cos^3 t, sin^3 t)"), ["4-fold centre", "mirrors (4)"]);
    assert_eq!(
        legend("(cos t, sin t, cos 3t)"),
        ["2-fold axes (3)", "6-fold rotoreflection axis", "centre of inversion", "mirrors (3)"]
    );
    assert_eq!(
        legend("(cos t, sin t), t in [0, pi/2]"),
        ["centre of the circle", "mirror", "rest of the curve", "traced part"]
    );
}
