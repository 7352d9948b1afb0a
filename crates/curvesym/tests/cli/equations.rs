//! Every command, on curves that are given by an equation.

use serde_json::json;

use crate::support::{Folder, each};

const CASSINI: &str = "oval = implicit((x^2 + y^2)^2 - 8(x^2 - y^2) + 7 = 0)\n";

#[test]
fn analysis_names_the_conic_and_states_what_is_claimed() {
    let folder = Folder::with(&[]);
    let analyze = |source: &str| {
        folder.write("a.curve", source);
        folder.run("analyze a.curve")
    };
    analyze("x^2 + xy + y^2 = 1").exits(0).says("The curve is an ellipse.").says("reflection in y = x");
    analyze("(x + y)^2 = x - y").exits(0).says("The curve is a parabola.");
    analyze("xy = 1").exits(0).says("The curve is a hyperbola.");
    analyze("x^2 = 2y^2").exits(0).says("The curve is a pair of crossing lines.");
    analyze("x^2 + y^2 = 2x").exits(0).says("The circle of radius 1 about (1, 0)");
    analyze("(x^2 + y^2 - 1)(x^2 + 2y^2 + 1) = 0")
        .exits(0)
        .says("warning[partly-real]")
        .says("may have more");
    analyze("x^2 + 2y^2 = 0").exits(1).says("error[not-a-curve]").says("no real branch");
    analyze("(x + y + 1)^100000 = x").exits(1).says("error[limit]").says("128");

    analyze(CASSINI).exits(0);
    let curve = folder.run("analyze a.curve --format json").json()["curves"][0].take();
    assert_eq!((&curve["form"], &curve["equation"]["picture_proved"]), (&json!("implicit"), &json!(true)));
    folder.run("explain a.curve oval").exits(0).says("The gcd of the differences of all weights is 2");
}

#[test]
fn expectations_are_decided() {
    let line = |expectation: &str, status| {
        let source = format!("{CASSINI}leaf = implicit((x - 1)^3 + y^3 = 3(x - 1)y)\nexpect {expectation}\n");
        Folder::with(&[("a.curve", &source)]).run("analyze a.curve").exits(status)
    };
    for holds in ["oval: D2", "oval has D1", "oval has turn 1/2 about (0, 0)", "leaf has mirror y = x - 1"] {
        line(holds, 0);
    }
    for fails in ["oval: D4", "oval has turn 1/4 about (0, 0)", "leaf has mirror y = x", "oval ~ leaf"] {
        line(fails, 1).says("false-expectation");
    }
}

#[test]
fn a_certificate_follows_the_curve_and_not_its_spelling() {
    let folder = Folder::repository(&[("a.curve", CASSINI)]);
    folder.run("certify a.curve").exits(0);
    assert_eq!(folder.json("a.cert.json")["version"], 2);
    folder.run("verify a.cert.json").exits(0).says("x^4 + 2*x^2*y^2 - 8*x^2 + y^4 + 8*y^2 + 7 = 0");
    folder.commit();
    folder.write("a.curve", "oval = implicit(r^4 + 7 = 8r^2 cos 2θ)\n");
    folder.run("check").exits(0);

    folder.write("a.curve", CASSINI.replace("+ 7", "+ 7 + x/10^9"));
    folder.run("check").exits(1).says("stale-certificate");
    folder.run("diff HEAD").says("D2").says("D1");
    folder.run("report --base HEAD -o page.html").exits(0);
    assert!(folder.read("page.html").matches("<svg").count() >= 2);
}

#[test]
fn equations_and_parametrizations_are_compared_and_classified() {
    let source = "a = implicit(x^2 + 4y^2 = 4)\nb(t) = (cos t + 5, 2sin t)\nc = implicit(5x^2 + 6xy + 5y^2 = 1)\n\
                  d = implicit(x^2 + 9y^2 = 1)\nhalf(t) = (2cos t, sin t), t in [0, pi]\n\
                  rose = polar(cos 15θ)\npetals = implicit(2r = 4sin 15θ)\n\
                  line(t) = (t, 2t)\nlevel = implicit(3y = 1)\nround(t) = (cos t, sin t)\nring = implicit(r^2 = 2)\n";
    let folder = Folder::with(&[("a.curve", source)]);
    let json = folder.run("compare a.curve b a --format json -o pair.json").exits(0).json();
    assert_eq!((&json["relation"], json["maps"].as_array().unwrap().len()), (&json!("congruent"), 4));
    folder.run("verify pair.json").exits(0).says("exactly 4 similarities");
    let json = folder.run("classify a.curve --format json").exits(0).json();
    let classes =
        json["classes"].as_array().unwrap().iter().map(|class| each(&class["curves"], "name").join(" "));
    assert_eq!(Vec::from_iter(classes), ["a b c", "d", "half", "rose petals", "line level", "round ring"]);
}
