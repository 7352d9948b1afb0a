//! The mirrors, centres and axes that the verifier prints are where the curves have them.

use crate::command::printed;
use crate::support::*;

#[test]
fn mirrors_centres_and_axes() {
    for (name, lines) in [
        // 1 / √3 = 0.5773503, and the vertex of ∛2 t² + t is at −1 / (2 ∛2) = −0.3968503.
        ("surd_deltoid", "centre (0, 1)\n    mirror y = 1\n    mirror x - 0.57735*y = -0.57735\n"),
        ("cube_root", "mirror x = -0.39685\n"),
        ("surd", "centre (1.414214, 0)\n"),
        ("circle", "centre (1, 0, 0)\n"),
        ("flat", "axis (0, 1, 0) through (0, 0, 1)\n    mirror x - z = -1\n    mirror x + z = 1\n"),
        ("trefoil", "axis (1, -1.732051, 0) through (0, 0, 0)\n"),
        (
            "half_ellipse",
            "the part that it traces has exactly 2 symmetries: group D1\n      mirror x = 0\n    d",
        ),
        (
            "segments",
            "  centre (1.5, 2)\n      mirror x - 0.75*y = 0\n      mirror x + 1.333333*y = 4.166667\n",
        ),
    ] {
        let output = printed(forge(name));
        assert!(output.contains(&format!("\n    {lines}")), "{output}");
    }
    assert_eq!(printed(forge("star")).matches("mirror").count(), 9);
}

#[test]
fn digits_do_not_depend_on_the_size_of_the_curve() {
    // The parabola, moved 10^40 + 1 to the right. A double would lose the 1.
    let [far, twice] = [1, 2].map(|digit| format!("{digit}{}{digit}", "0".repeat(39)));
    let moved = forge("parabola").set("/curve/numerators/0", format!("t + {far}")).at(MAPS);
    let denominator = moved.get("/families/1/denominator");
    assert_eq!(denominator, "1");
    let output = printed(moved.set("/families/1/translation/0", twice));
    assert!(output.contains(&format!("mirror x = {far}\n")), "{output}");
}

#[test]
fn every_claim_of_version_2_is_stated_with_its_digest() {
    for name in names_v2() {
        let output = printed(forge(&name));
        assert!(output.contains(&format!("    digest {}\n", forge(&name).get("/digest").as_str().unwrap())));
    }
}
