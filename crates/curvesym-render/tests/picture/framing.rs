//! The frame holds what is interesting, and not much more.

use crate::{Picture, picture};

fn radius(picture: &Picture) -> f64 {
    picture.frame.radius * 10f64.powi(picture.exponent)
}

#[test]
fn the_loop_of_an_unbounded_curve_is_framed() {
    for (source, node, tip) in [
        ("(3t/(1 + t^3), 3t^2/(1 + t^3))", [0.0; 3], [1.5, 1.5, 0.0]),
        ("(t^2 - 1, t^3 - t)", [0.0; 3], [-1.0, 0.0, 0.0]),
    ] {
        let cubic = picture(source);
        assert!(cubic.frames(cubic.locate(node)) && cubic.frames(cubic.locate(tip)), "{source}");
        assert!(radius(&cubic) < 6.0, "{source}");
    }
}

#[test]
fn the_frame_hardly_depends_on_the_parameter_or_the_size() {
    let plain = radius(&picture("(t, t^3 - t)"));
    let moved = radius(&picture("u = (t + 10^20)/(1 - 10^9 t)\nc(t) = (u/10^30, (u^3 - u)/10^30)"));
    assert!((0.7..1.4).contains(&(moved * 1e30 / plain)), "{plain} and {moved}");
}

#[test]
fn a_nearly_straight_branch_is_framed_too() {
    let conchoid = picture("polar(2 + sec t)");
    assert!(conchoid.frames(conchoid.locate([3.0, 0.0, 0.0])));
}

#[test]
fn the_legend_leaves_out_what_is_out_of_view() {
    let arc = picture("(t, t^2), t in [10, 10.2]");
    assert_eq!((arc.elements.len(), arc.legend.len()), (1, 2));
}

#[test]
fn a_distant_bend_is_found() {
    let parabola = picture("(t, (t - 10^6)^2)");
    assert!(parabola.frames(parabola.locate([1e6, 0.0, 0.0])) && radius(&parabola) < 5.0);
    assert!(parabola.notes[0].starts_with("Centred near (1e6, "), "{:?}", parabola.notes);
}

#[test]
fn straight_and_nearly_straight_curves_cross_their_frame() {
    for source in [
        "(t, 2t + 1)",
        "(1/t, 5)",
        "(t, t, t)",
        "(t^2, t^2)",
        "(t, 0), t in [0, 1]",
        "(t, 0, 0), t in [0, 1]",
        "(1/t, 0), t in [-1, 1]",
        "(t, 10^-5/(1 + t^2))",
        "(t, 10^-50/(1 + t^2))",
    ] {
        let picture = picture(source);
        assert!(picture.gap(picture.frame.centre, &picture.traced) < 1.0, "{source}");
        assert!(picture.frame.radius > 0.1 && picture.frame.radius < 100.0, "{source}");
    }
}
