use serde_json::{Value, json};

use crate::support::{Folder, each};

const PARABOLAS: &str = "a(t) = (t, t^2)\nb(t) = (t, 2t^2)\n";

#[test]
fn compares_within_a_file_and_certifies() {
    let folder = Folder::with(&[("p.curve", PARABOLAS)]);
    let json = folder.run("compare p.curve a b --format json -o p.json").exits(0).json();
    assert_eq!((&json["relation"], &json["maps"][0]["approx"]["ratio"]), (&json!("similar"), &json!(0.5)));
    folder.run("verify p.json").exits(0);
    assert_eq!(folder.json("p.json")["comparisons"][0]["relation"], "similar");
    assert_eq!(folder.run("compare p.curve --format json").json(), json);
    folder.run("compare p.curve a a").exits(0).says("congruent");
    folder.run("compare p.curve a z").exits(2).says("has no curve `z`");
}

#[test]
fn compares_across_files() {
    let folder =
        Folder::with(&[("p.curve", PARABOLAS), ("q.curve", "a(t) = (t^2, t)"), ("r.curve", "y = x^3")]);
    let relation =
        |line: &str| folder.run(&format!("compare {line} --format json")).exits(0).json()["relation"].take();
    assert_eq!(relation("p.curve a q.curve a"), "congruent");
    assert_eq!(relation("q.curve r.curve"), "different");
    folder.run("compare p.curve q.curve").exits(2).says("name the two curves");
}

#[test]
fn a_broken_curve_has_no_relation() {
    let folder = Folder::with(&[("p.curve", "a(t) = (t, t^2)\nb(t) = (t, ln t)")]);
    let run = folder.run("compare p.curve a b --format json -o p.json").exits(1);
    assert_eq!((run.json()["relation"].take(), run.codes()), (Value::Null, vec!["not-rational".into()]));
    assert!(!folder.path("p.json").exists());
}

#[test]
fn classifies_across_files_dimensions_and_parametrizations() {
    let others = "cubic(t) = (t, t^3)\nflat(t) = (t^2 + 1, 0, t)\nimproper(t) = (t^3, t^6)\n\
                  arc(t) = (t, t^2), t in [0, 1]\nhalf(t) = (t, 2t^2), t in [-1/2, 0]\n\
                  ellipse(t) = (2cos t, sin t)\nthinner(t) = (3cos t, sin t)\n";
    let folder = Folder::with(&[("p.curve", PARABOLAS), ("q.curve", others)]);
    let json = folder.run("classify --format json").exits(0).json();
    let classes: Vec<_> = json["classes"]
        .as_array()
        .unwrap()
        .iter()
        .map(|class| each(&class["curves"], "name").join(" "))
        .collect();
    assert_eq!(classes, ["a b flat improper", "cubic", "arc half", "ellipse", "thinner"]);
    assert_eq!(
        each(&json["classes"][0]["curves"], "relation"),
        ["congruent", "similar", "congruent", "congruent"]
    );
    folder.run("classify").says("9 curves in 5 classes");
}

#[test]
fn a_file_twice_or_a_lone_name() {
    let folder = Folder::with(&[("a.curve", "c(t) = (t, t^2)")]);
    assert!(!folder.run("compare a.curve a.curve").exits(0).says("congruent").out.contains("a.curve"));
    folder.run("compare a.curve c").exits(2).says("name the other too");
}

#[test]
fn two_plane_rays_are_not_said_to_have_infinitely_many_isometries() {
    let folder = Folder::with(&[("a.curve", "a(t) = (t^2, 0)\nb(t) = (t^2, t^2 + 1)")]);
    folder
        .run("compare a.curve a b")
        .exits(0)
        .says("Infinitely many similarities take a to b; here is an isometry.");
}
