//! SVG and DXF files, by themselves and named in sources.

use crate::support::*;

const STAR: &str = "M12 2L17.878 20.09L2.489 8.91H21.511L6.122 20.09z";
const HOUSE: &str = "M12 2L20 9V20H4V9z";
const DENTED: &str = "M12 2L20 9V20H4V9.3z";
const LOGO: &str = "logo = svg(\"../art/logo.svg\")\n";

fn svg(path: &str) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 24 24\">\n<path d=\"{path}\"/>\n</svg>\n"
    )
}

#[test]
fn a_drawing_stands_in_place_of_a_source() {
    let line = "0\nSECTION\n2\nENTITIES\n0\nLINE\n10\n0\n20\n0\n11\n3\n21\n4\n0\nENDSEC\n0\nEOF\n";
    let folder = Folder::with(&[("gold-star.svg", &svg(STAR)), ("rod.DXF", line)]);
    folder
        .run("analyze gold-star.svg")
        .exits(0)
        .says("gold-star")
        .says("D5 within 0.000")
        .says("(exactly: D1)");
    folder.run("analyze .").exits(0).says("no .curve files");
    let report = folder.run("analyze --drawings . --format json").exits(0).json();
    assert_eq!(each(&report["curves"], "group"), ["D1", "D2"]);
    folder.run("explain gold-star.svg").exits(0).says("5 mirrors through (12, 12), one at x = 12");
    folder.run("plot gold-star.svg -o -").exits(0).says("<svg");
    folder.run("plot gold-star.svg -o gold-star.svg").exits(2).says("would replace");
    folder.run("fmt gold-star.svg").exits(2).says("is a drawing");
    folder.run("classify gold-star.svg").exits(1).says("drawings cannot be classified");
    folder.run("check . gold-star.svg").exits(0);
    folder.run("certify gold-star.svg").exits(2).says("give `-o`");
    folder.run("certify gold-star.svg -o proof.json").exits(0);
    folder.run("verify proof.json").exits(0).says("D5");
}

#[test]
fn the_tolerance_is_a_length_or_a_percentage() {
    let folder = Folder::with(&[("house.svg", &svg(DENTED))]);
    folder.run("analyze house.svg").exits(0).says("a mirror at x = 12, but for 0.22 at (20, 9)");
    for (tolerance, group) in [("0", "C1"), ("0.3", "D1"), ("1%", "D1")] {
        let report = folder.run(&format!("analyze house.svg --format json --tolerance {tolerance}")).json();
        assert_eq!(report["curves"][0]["near"]["group"], group);
    }
    folder.run("analyze house.svg --tolerance much").exits(2).says("a percentage");
}

#[test]
fn a_fault_in_a_drawing_has_its_place() {
    let folder = Folder::with(&[("art/logo.svg", &svg("M0 0h4X")), ("src/a.curve", LOGO)]);
    folder.run("analyze art/logo.svg").exits(1).says("art/logo.svg:2:16");
    folder.run("analyze src/a.curve").exits(1).says("src/a.curve:1:12").says("in `../art/logo.svg`, line 2:");
    folder.call(&["analyze", "-e", "p = path(\"M0 0h4X\")"]).exits(1).says("<expression>:1:17");
    folder.write("part.dxf", [&b"AutoCAD Binary DXF\r\n\x1a"[..], &[0; 100]].concat());
    folder.run("analyze part.dxf").exits(1).says("binary DXF");
}

#[test]
fn check_notices_a_changed_file_and_not_a_reformatted_one() {
    let folder = Folder::with(&[("art/logo.svg", &svg(HOUSE)), ("src/a.curve", LOGO)]);
    folder.run("certify .").exits(0);
    let polygon = "<!-- exported again -->\r\n<svg viewBox='0 0 24 24'><g transform='translate(4)'>\
                   <polygon points='0,9.0 0,20 16,20 16,9 8,2'/></g></svg>";
    folder.write("art/logo.svg", polygon);
    folder.run("check").exits(0).says("fresh");
    folder.write("art/logo.svg", svg(DENTED));
    folder.run("check").exits(1).says("stale-certificate");
    folder.run("check art/logo.svg").exits(1).says("stale-certificate");
    folder.run("check --fix").exits(0);
}

#[cfg(unix)]
#[test]
fn a_named_file_must_lie_inside_the_project() {
    use std::os::unix::fs::symlink;
    let folder = Folder::with(&[("secret.svg", &svg(HOUSE)), ("project/art/logo.svg", &svg(HOUSE))]);
    folder.git(&["init", "-q", "project"]);
    folder.write("project/.git/kept.svg", svg(HOUSE));
    for (link, target) in [("out.svg", "../secret.svg"), ("up", ".."), ("in.svg", "art/logo.svg")] {
        symlink(target, folder.path("project").join(link)).unwrap();
    }
    let analyze = |name: &str| {
        folder.write("project/a.curve", format!("a = svg(\"{name}\")"));
        folder.run("analyze project/a.curve")
    };
    analyze("in.svg").exits(0).says("D1");
    analyze("./art/../art/logo.svg").exits(0).says("D1");
    for (name, cause) in [
        ("../secret.svg", "it is outside the project"),
        ("../missing.svg", "it is outside the project"),
        (".git/kept.svg", "it is outside the project"),
        ("out.svg", "leads outside the project"),
        ("up/secret.svg", "leads outside the project"),
        (folder.path("secret.svg").to_str().unwrap(), "must be relative"),
        ("file:///logo.svg", "nothing is fetched"),
        ("art", "not a regular file"),
        ("missing.svg", "not found"),
    ] {
        analyze(name).exits(2).says(cause);
    }
}

#[test]
fn diff_guards_a_folder_of_icons_without_sources() {
    let folder = Folder::repository(&[("star.svg", &svg(STAR)), ("house.svg", &svg(HOUSE))]);
    let diff = |more: &str| folder.run(&format!("diff HEAD --drawings --fail-on-loss{more}"));
    folder.edit("star.svg", "L17.878 20.09", "l5.878,18.09");
    diff("").exits(0).says("no curve has changed");

    folder.edit("house.svg", "V9z", "V9.001z");
    diff("").exits(0).says("D1 → D1 within 0.00").says("none lost");
    diff(" --tolerance 0").exits(1).says("D1 → C1, lost 1 mirror");

    folder.write("house.svg", svg(DENTED));
    folder.edit("star.svg", "M12 2", "M12 1");
    diff("")
        .exits(1)
        .says("lost 1 mirror, D1 but for 0.22 at (20, 9)")
        .says("lost 4 rotations and 5 mirrors");
    assert_eq!(diff(" --format json").json()["curves"][1]["before"]["near"], "D5");
    folder.run("diff HEAD --fail-on-loss").exits(0);

    folder.run("report --drawings --base HEAD -o page.html").exits(0);
    let page = folder.read("page.html");
    assert!(
        ["Before", "After", "image of the drawing", "none needed"].iter().all(|text| page.contains(text))
    );

    folder.write("moved/house.svg", svg(DENTED));
    folder.git(&["rm", "-qf", "house.svg", "star.svg"]);
    diff("").exits(1).says("renamed from house.svg").says("lost 1 mirror");
}

#[cfg(unix)]
#[test]
fn diff_takes_a_named_file_from_each_revision() {
    let folder = Folder::with(&[("icons/logo.svg", &svg(HOUSE)), ("src/a.curve", LOGO)]);
    std::os::unix::fs::symlink("icons", folder.path("art")).unwrap();
    folder.write("src/b.curve", "gone = svg(\"../art/gone.svg\")");
    folder.git(&["init", "-q"]);
    folder.commit();
    folder.run("diff HEAD src/a.curve").exits(0).says("no curve has changed");
    folder.write("icons/gone.svg", svg(HOUSE));
    folder.write("icons/logo.svg", svg(DENTED));
    folder.run("diff HEAD --fail-on-loss").exits(1).says("logo: D1 → C1").says("gone: error → D1");
    folder.commit();
    folder.write("icons/logo.svg", svg(HOUSE));
    folder.run("diff HEAD~..HEAD --fail-on-loss").exits(1).says("logo: D1 → C1");
}

#[test]
fn a_failed_expectation_is_placed_and_drawn() {
    let source = format!("house = path(\"{HOUSE}\")\nexpect house has mirror x = 11 within 0.01\n");
    let folder = Folder::with(&[("a.curve", &source)]);
    folder.run("analyze a.curve").exits(1).says("false-expectation").says("2 at (20, ");
    folder.run("plot a.curve -o -").exits(0).says("image of the drawing").says("the worst place");
}

#[test]
fn the_offered_expectation_is_round_and_true() {
    let source = "b = bezier((0, 0), (0.1, 0.2), (0.30000000000000004, 0.2), (0.4, 0))\n";
    let folder = Folder::with(&[("a.curve", &format!("{source}star = path(\"{STAR}\")\n"))]);
    let working = folder.run("explain a.curve").exits(0).says("expect b has mirror x = 0.2 within 0.0000");
    let offered = working.says("expect star has D5 within 0.001\n").out;
    let lines = offered.lines().filter_map(|line| Some(line.split_once("To keep it: ")?.1));
    folder.write("a.curve", folder.read("a.curve") + &lines.collect::<Vec<_>>().join("\n"));
    folder.run("check --fix").exits(0);
}

#[test]
fn the_language_builds_drawings() {
    let turned = "<svg><path d='M0 0H2' stroke='red' transform='rotate(60)'/></svg>";
    let folder = Folder::with(&[("turned.svg", turned)]);
    for (text, group) in [
        ("a = path(\"M0 0H2V1\")\nd = union(a, -a + (1, 5))", "C2"),
        (
            "a = polygon((0, 0), (2, 0), (2, 2), (0, 2))\nd = union(a, a/2 + (1/2, 1/2), 3 (a - (2/3, 2/3)))",
            "D4",
        ),
        ("P = ((0, 0), (2, 1), (4, 0))\nd = polyline(P)", "D1"),
        ("d = bspline((0, 0), (1, 4), (3, 2), (5, 4), (6, 0))", "D1"),
        ("d = bspline((0, 0), (1, 4), (3, 2), (5, 4), (6, 0), weights = (1, 2, 1, 1, 1))", "C1"),
        ("d = union(polyline((0, 0), (sqrt(2)^2, 0), (1, sqrt(3))), svg(\"turned.svg\"))", "D3"),
    ] {
        let report = folder.call(&["analyze", "--format", "json", "-e", text]).exits(0).json();
        assert_eq!(each(&report["curves"], "group").last().unwrap(), group, "{text}");
    }
    for (text, cause) in [
        ("polygon((0, 0, 0), (1, 0, 0), (0, 1, 1))", "drawings are plane"),
        ("union(bezier((0, 0, 0), (1, 0, 0), (0, 1, 1)))", "drawings are plane"),
        ("polygon((0, 0), (pi, 0), (0, 1))", "transcendental-constant"),
        ("polygon((0, 0), (t, 0), (0, 1))", "real constants"),
        ("polygon((0, 0))", "two or more points"),
        ("bspline((0, 0), (1, 1), (2, 0), degree = 2, knots = (0, 1))", "needs 6 knots"),
        ("bspline((0, 0), (1, 1), (2, 0), order = 2)", "`bspline` takes"),
        ("d = path(\"M0 0H1\") + 2", "moved by a vector"),
        ("d = svg(1)", "one string"),
    ] {
        folder.call(&["analyze", "-e", text]).exits(1).says(cause);
    }
}
