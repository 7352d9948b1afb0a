//! Which curve a scene is of, and how it is drawn.

use serde_json::{Value, json};

use crate::DELTOID;
use crate::client::{Client, extension, merged};

/// Like `ok deltoid`.
fn subject(client: &mut Client, piece: &str) -> String {
    let answer = client.request("curvesym/scene", client.at(piece));
    format!("{} {}", answer["status"].as_str().unwrap(), answer["name"].as_str().unwrap_or("-"))
}

#[test]
fn the_scene_is_that_of_the_nearest_curve() {
    let mut client = Client::start(extension()).opening("# nothing yet");
    assert_eq!(client.request("curvesym/scene", client.at("#")), Value::Null);
    client.edit("# nothing yet", &format!("{DELTOID}\nexpect deltoid: D3\nbroken(t) = (t, 1/0)\n\n\n# last"));
    let scene = client.request("curvesym/scene", client.at("expect"));
    assert_eq!(json!([scene["status"], scene["name"], scene["version"]]), json!(["ok", "deltoid", 2]));
    let broken = client.request("curvesym/scene", client.at("# last"));
    assert_eq!([&broken["status"], &broken["name"]], ["error", "broken"]);
    assert!(broken["message"].as_str().unwrap().contains("zero"), "{broken}");
    client.edit("deltoid", "renamed");
    let renamed = client.request("curvesym/scene", client.at("renamed")).to_string();
    assert!(renamed.contains("renamed") && !renamed.contains("deltoid"));
}

#[test]
fn what_has_stopped_being_a_curve_is_not_taken_for_its_neighbour() {
    for broken in [
        "c(t) = (t t^2)",
        "c = (t t^2)",
        "c(t) = (t, t^2",
        "c(t) = t +",
        "(t t^2)",
        "c = (1, 2)",
        "c(t) = (t, $)",
    ] {
        let mut client = Client::with(&format!("{DELTOID}\n{broken}\n# below"));
        for piece in [broken, "# below"] {
            let found = subject(&mut client, piece);
            assert!(found != "ok deltoid" && found != "error deltoid", "{broken}: {found}");
        }
    }
}

#[test]
fn a_definition_and_an_expectation_show_the_curve_that_they_are_about() {
    let mut client = Client::with(
        "size = 2\nnear(t) = (t, t^3)\nexpect far: D1\n\nfar(t) = (t, size t^2)\nexpect far ~ near",
    );
    let found = ["size", "expect", "far ~"].map(|piece| subject(&mut client, piece));
    assert_eq!(found, ["ok far"; 3]);
    assert_eq!(client.request("curvesym/scene", client.after("~ ne"))["name"], "near");
}

#[test]
fn a_picture_is_exported_in_one_theme_with_or_without_a_background() {
    let mut client = Client::with(DELTOID);
    let styles = [json!({}), json!({ "dark": true }), json!({ "transparent": true })];
    let [light, dark, transparent] = styles.map(|style| {
        client.request("curvesym/scene", merged(client.at("deltoid"), style))["svg"]
            .as_str()
            .unwrap()
            .to_owned()
    });
    assert!(light != dark && [&light, &dark].iter().all(|svg| !svg.contains("prefers-color-scheme")));
    assert!(light.contains("<rect") && !transparent.contains("<rect"));
    assert!(light.contains("2cos t") && light.contains("y = 0"), "{light}");
}
