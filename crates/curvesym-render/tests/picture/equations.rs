//! The picture of an equation holds every real point, and no others.

use crate::{Picture, distance, picture};

/// How far a point of the plane is from what is drawn, in radii of the frame.
fn gap(picture: &Picture, [x, y]: [f64; 2]) -> f64 {
    assert!(picture.frames(picture.locate([x, y, 0.0])), "({x}, {y}) is outside the frame");
    picture.gap(picture.locate([x, y, 0.0]), &picture.traced)
}

#[test]
fn crossings_and_cusps_have_no_gap() {
    for (source, points) in [
        ("x^3 + y^3 = 3xy", &[[0.0, 0.0], [1.5, 1.5]][..]),
        ("(x^2 + y^2 - 1)^3 + 27x^2 y^2 = 0", &[[1.0, 0.0], [0.0, -1.0]]),
        ("y^2 = x^5", &[[0.0, 0.0], [0.1, 0.003_162]]),
        ("2x^4 - 3x^2 y + y^2 - 2y^3 + y^4 = 0", &[[0.0, 0.0], [0.0, 1.0]]),
        ("(x - sqrt(2))^2 = 3y^2", &[[std::f64::consts::SQRT_2, 0.0]]),
    ] {
        let picture = picture(source);
        assert!(points.iter().all(|&point| gap(&picture, point) < 2e-3), "{source}");
        assert!(picture.notes.iter().all(|note| !note.contains("dot")), "{source}");
    }
}

#[test]
fn isolated_points_and_tiny_ovals_are_dots() {
    for (source, point) in [
        ("y^2 = x^3 - x^2", [0.0, 0.0]),
        ("y^2 = x^3 - x^2 + 10^(-12)", [0.0, 0.0]),
        ("(x^2 + 2y^2 - 1)((x - 50)^2 + y^2 - 1/100) = 0", [50.0, 0.0]),
    ] {
        let picture = picture(source);
        assert!(gap(&picture, point) < 1e-2, "{source}");
        assert!(picture.notes.iter().any(|note| note.contains("dot")), "{source}");
    }
    assert!(gap(&picture("y^2 = x^3 - x^2 - 1/100"), [0.5, 0.0]) > 0.1);
}

#[test]
fn a_circle_of_any_size_and_place_fills_its_frame() {
    for source in [
        "(x - sqrt(2))^2 + (y - sqrt(3))^2 = 10^(-80)",
        "(x - 10^40/7)^2 + y^2 = 1",
        "x^2 + (y - 1/3)^2 = 10^400",
    ] {
        let picture = picture(source);
        let radii = picture.traced.concat().into_iter().map(|point| distance(point, picture.frame.centre));
        let radii: Vec<_> = radii.map(|radius| radius / picture.frame.radius).collect();
        assert!(radii.len() > 30 && radii.iter().all(|radius| (radius - 1.0).abs() < 0.02), "{source}");
    }
}
