//! Forged claims about equations.

use curvesym_verify::Check::{Completeness, Field, Format, Identity, Label, Limit, Reduction, Root};
use serde_json::{Value, json};

use crate::command::printed;
use crate::support::*;

/// A fixture, at its claim.
fn claim(name: &str) -> Forgery {
    forge(&format!("v2/implicit-{name}")).at("/certificates/0/claim/implicit")
}

/// A fixture with another proof, and the group that it would give.
fn proving(name: &str, group: &str, order: impl Into<Value>, proof: Value) -> Forgery {
    claim(name).at(FIRST).claim(group, order).at("/certificates/0/claim/implicit").set("/proof", proof)
}

fn pair(name: &str) -> Forgery {
    forge(&format!("v2/implicit-{name}")).at(COMPARISON)
}

fn dihedral(terms: Value, point: [&str; 3], direction: [&str; 2]) -> Value {
    json!({ "dihedral": { "terms": terms, "point": point, "direction": direction } })
}

fn cyclic(terms: Value, chiral: Value) -> Value {
    json!({ "cyclic": { "terms": terms, "chiral": chiral } })
}

#[test]
fn a_wrong_centre() {
    claim("deltoid").set("/centre", json!(["2", "4", "2"])).expect_accepted();
    // About another point of a mirror, the deltoid has only that mirror.
    let beside = ["2", "2", "1"];
    proving("deltoid", "D1", 2, dihedral(json!([[2, 2], [1, 2]]), beside, ["1", "0"]))
        .set("/centre", json!(beside))
        .expect_rejected(Identity, "/centre: this is not the centre");
    // The top form of a parabola fixes only its axis.
    claim("parabola").set("/centre", json!(["31", "-47", "32"])).expect_rejected(Identity, "/centre");
    claim("surds").set("/centre/0", "-theta").expect_rejected(Identity, "/centre");
    claim("folium").set("/centre/2", "0").expect_rejected(Format, "not positive");
    claim("deltoid").set("/proof/dihedral/point", json!(beside)).expect_rejected(Identity, "no symmetry");
}

#[test]
fn a_missing_mirror() {
    let (three, one) = (json!([[2, 2], [0, 3]]), json!([[0, 3], [1, 2], [0, 2]]));
    for forgery in [
        proving("deltoid", "C3", 3, cyclic(three.clone(), json!([[0, 3, 1], [3, 0, 1]]))),
        proving("deltoid", "C3", 3, cyclic(three, json!([]))),
        // This term is imaginary, but a turn of the axes would make it real.
        proving("folium", "C1", 1, cyclic(one, json!([[0, 2, 1]]))),
        // The mirror y = 0 negates x³y + xy + y, so all its terms are imaginary, and so is a product of three.
        proving("folium", "C1", 1, cyclic(json!([[0, 2], [0, 1]]), json!([[0, 2, 1], [1, 0, 2]])))
            .remove("/picture")
            .set("/equation", "x^3*y + x*y + y"),
    ] {
        forgery.expect_rejected(Completeness, "/chiral");
    }
    claim("lines").set("/proof/lines/mirror", false).expect_rejected(Identity, "/mirror");
}

#[test]
fn a_missing_turn() {
    proving("deltoid", "D1", 2, dihedral(json!([[2, 2], [1, 2]]), ["1", "2", "1"], ["1", "0"]))
        .expect_rejected(Completeness, "a term is zero");
    // The quarter-turn changes the sign of the equation.
    claim("windmill").at(FIRST).claim("C2", 2).expect_rejected(Label, "/order");
    proving("lines", "D2", 4, dihedral(json!([[0, 2], [1, 1]]), ["0", "0", "1"], ["0", "1"]))
        .expect_rejected(Completeness, "parallel lines");
}

#[test]
fn a_symmetry_that_is_made_up() {
    let origin = ["0", "0", "1"];
    for direction in [["1", "0"], ["0", "1"], ["0", "0"]] {
        proving("windmill", "D4", 8, dihedral(json!([[1, 3], [3, 1]]), origin, direction))
            .expect_rejected(Identity, "this mirror is no symmetry");
    }
    proving("folium", "D2", 4, dihedral(json!([[0, 3], [1, 2]]), origin, ["0", "1"]))
        .expect_rejected(Identity, "the least turn");
    proving("windmill", "infinite", Value::Null, json!({ "circles": {} }))
        .expect_rejected(Identity, "/circles");
    claim("uneven").set("/proof/lines/mirror", true).expect_rejected(Identity, "/mirror");
}

#[test]
fn a_square_factor() {
    let square = |equation| claim("partly-real").set("/equation", equation);
    square("x^4 + 3*x^2*y^2 + 2*y^4 - 1").expect_accepted();
    square("x^4 + 4*x^2*y^2 - 2*x^2 + 4*y^4 - 4*y^2 + 1").expect_rejected(Reduction, "/squarefree");
    // On a level line, the factor y² is a constant.
    square("x^2*y^2 - y^4").set("/squarefree/line", json!([0, 1])).expect_rejected(Reduction, "/squarefree");
}

#[test]
fn a_factor_with_no_real_points() {
    let across = json!([["-2", "0", "1"], ["0", "0", "1"], ["2", "0", "1"]]);
    let lines = Vec::from_iter((1..40).map(|k| [k, 7 * k + 3]));
    let irreducible = json!({ "prime": 1_048_583, "roots": [], "lines": lines });
    let factor =
        |polynomial: &str| json!({ "polynomial": polynomial, "points": across, "irreducible": irreducible });
    let with = |list: Value| claim("partly-real").set("/picture", json!({ "factors": { "list": list } }));
    let (circle, whole) = (factor("x^2 + y^2 - 1"), "x^4 + 3*x^2*y^2 + 2*y^4 - y^2 - 1");

    with(json!([circle, factor("x^2 + 2*y^2 + 1")])).expect_rejected(Root, "/list/1/points");
    with(json!([circle, factor("x^2 + 2*y^2 - 1")])).expect_rejected(Identity, "the product");
    with(json!([circle])).expect_rejected(Identity, "the product");
    with(json!([factor(whole)])).expect_rejected(Reduction, "one component");
    let there_and_back = json!([across[0], across[1], across[2], across[1], across[0]]);
    with(json!([{ "polynomial": whole, "points": there_and_back }]))
        .expect_rejected(Root, "in order on a line");
    claim("partly-real")
        .set("/picture", json!({ "branch": [across[0], across[1]] }))
        .expect_rejected(Root, "one branch is not enough");
    // It is irreducible over the rationals, but only one of its two components is real.
    with(json!([factor("x^4 + 4*x^2*y^2 + 4*y^4 - 2")]))
        .set("/equation", "x^4 + 4*x^2*y^2 + 4*y^4 - 2")
        .expect_rejected(Reduction, "one component");
    let roots = "/picture/factors/list/0/irreducible/roots";
    claim("surds").set(&format!("{roots}/1"), 459_062).expect_rejected(Reduction, "/roots");
}

#[test]
fn the_zero_polynomial_and_other_non_equations() {
    for name in ["circles", "lines", "deltoid"] {
        for constant in ["0", "1"] {
            claim(name).set("/equation", constant).expect_rejected(Format, "a constant is no equation");
        }
    }
    claim("folium").set("/equation", "x^129 + y").expect_rejected(Limit, "/equation");
    // Here theta − 1 is zero, though not in the ring.
    claim("surds")
        .set("/field", json!({ "polynomial": "theta^2 - 1", "interval": ["0.5", "1.5"] }))
        .set("/equation", "theta*x^2 - x^2 + theta*y^2 - y^2")
        .expect_rejected(Reduction, "/squarefree");
}

#[test]
fn a_comparison_is_held_to_its_relation() {
    let reason = "/claim/implicit/terms/reason";
    let different = |name| pair(name).set("/relation", "different").set("/count", 0);
    pair("similar").set("/relation", "congruent").expect_rejected(Label, "/relation");
    pair("similar").set("/count", 2).expect_rejected(Label, "/count");
    pair("similar").set(&format!("{reason}/similar/scale/0"), "1").expect_rejected(Identity, "/scale");
    pair("similar")
        .set(&format!("{reason}/similar/direction/0"), "1")
        .expect_rejected(Identity, "/direction");
    pair("similar").set("/claim/implicit/terms/sides/1/image/0", "-theta").expect_rejected(Field, "/image");
    for name in ["missing", "sizes", "angles"] {
        different("similar").set(reason, pair(name).get(reason)).expect_rejected(Completeness, "/reason");
    }
    different("parametrized")
        .set("/claim", pair("outline").get("/claim"))
        .expect_rejected(Completeness, "/outline");
    pair("parametrized")
        .set("/claim/implicit/terms/sides/1/equation", "x^3 - 3*x*y + y^3")
        .expect_rejected(Identity, "not the equation of the parametrized curve");
    // A hyperbola and its conjugate have terms of the same sizes.
    let similar = json!({ "similar": { "opposite": false, "scale": ["1", "1"], "direction": ["-1", "0"] } });
    pair("angles")
        .set("/relation", "congruent")
        .set("/count", 4)
        .set(reason, similar)
        .expect_rejected(Identity, "/direction");
    pair("sizes").at(FIRST).remove("/claim/implicit/picture").expect_rejected(Format, "real factors");
}

#[test]
fn the_statement_places_the_mirrors_and_the_centre() {
    for (name, lines) in [
        (
            "deltoid",
            "centre (1, 2)\n    mirror y = 2\n    mirror x - 0.57735*y = -0.154701\n    mirror x + 0.57735*y = 2.154701\n",
        ),
        ("parabola", "mirror x + y = -0.5\n"),
        ("surds", "centre (1.414214, 0)\n    mirror y = 0\n    mirror x = 1.414214\n"),
        (
            "windmill",
            "x^4 - x*y - y^4 = 0\n    centre (0, 0)\n    its real points have exactly these symmetries\n",
        ),
        ("partly-real", "its real points may have more symmetries"),
    ] {
        let output = printed(claim(name));
        assert!(output.contains(&format!("\n    {lines}")), "{output}");
    }
}
