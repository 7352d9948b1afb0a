use std::process::Stdio;

use serde_json::json;

use crate::support::{BINARY, DELTOID, Folder, GEAR, Run, each, finish};

fn analyze(text: &str) -> Run {
    Folder::with(&[("a.curve", text)]).run("analyze a.curve --format json")
}

#[test]
fn reads_files_standard_input_and_expressions() {
    let folder = Folder::with(&[("a.curve", DELTOID)]);
    let arguments = ["analyze", "a.curve", "-", "-e", "y = x^3", "--format", "json"];
    let json = finish(folder.command(BINARY).args(arguments), GEAR).exits(0).json();
    assert_eq!(each(&json["curves"], "group"), ["D3", "D6", "C2"]);
    assert_eq!(each(&json["curves"], "file"), ["a.curve", "<stdin>", "<expression>"]);
    folder.run("analyze a.curve --format latex").exits(0).says("\\begin{tabular}");
}

#[test]
fn one_bad_definition_does_not_stop_the_others() {
    let run = analyze(&format!("helix(t) = (cos t, sin t, t)\n{DELTOID}")).exits(1);
    assert_eq!(each(&run.json()["curves"], "name"), ["deltoid"]);
    assert_eq!(run.codes(), ["not-rational"]);
}

#[test]
fn a_shared_fault_is_reported_once() {
    assert_eq!(
        analyze("k = 1/0\na(t) = (k t, t^2)\nb(t) = (t, k t^3)").exits(1).codes(),
        ["division-by-zero"]
    );
}

#[test]
fn a_missing_file_is_status_two_and_the_others_are_read() {
    let run = Folder::with(&[("a.curve", DELTOID)]).run("analyze b.curve a.curve --format json").exits(2);
    assert_eq!(run.codes(), ["file-access"]);
    assert_eq!(each(&run.json()["curves"], "name"), ["deltoid"]);
    Folder::with(&[]).run("analyze (t,t^2)").exits(2).says("-e 'FORMULA'");
    assert!(!Folder::with(&[]).run("analyze copy(1).CURVE").exits(2).err.contains("FORMULA"));
}

#[test]
fn a_text_without_a_curve_is_an_error() {
    assert_eq!(analyze("# nothing yet\n").exits(1).codes(), ["not-a-curve"]);
}

#[test]
fn an_error_underlines_its_cause_whatever_the_line_ends() {
    for end in ["\n", "\r\n", "\r"] {
        let folder = Folder::with(&[("a.curve", &format!("# é{end}k = 2{end}c(t) = (t, k + wobble){end}"))]);
        let run = folder.run("analyze a.curve").exits(1).says("a.curve:3:16");
        assert!(
            run.err.contains("3:16\n  |\n3 | c(t) = (t, k + wobble)\n  |                ^^^^^^"),
            "{}",
            run.err
        );
        assert!(!run.err.contains('\x1b'));
    }
}

#[test]
fn a_huge_line_is_cut_around_the_cause() {
    let padding = "t + ".repeat(5000);
    let folder = Folder::with(&[("a.curve", &format!("c(t) = (t, {padding}wobble + {padding}1)"))]);
    let run = folder.run("analyze a.curve").exits(1).says("t + wobble + t").says("a.curve:1:20012");
    assert!(run.err.len() < 600, "{}", run.err);
}

#[test]
fn colour_can_be_forced() {
    let folder = Folder::with(&[("a.curve", DELTOID)]);
    assert!(!folder.run("analyze a.curve").out.contains('\x1b'));
    finish(folder.command(BINARY).args(["analyze", "a.curve"]).env("CLICOLOR_FORCE", "1"), "").says("\x1b[");
}

#[test]
fn a_closed_pipe_changes_nothing() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Folder::with(&[]).command(BINARY);
    command.current_dir(".").args(["analyze", "-e", DELTOID]).stdout(writer).stderr(Stdio::piped());
    let output = command.output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn true_expectations_pass() {
    let text = "a(t) = (t, t^2), t in [0, 1]\nb(t) = (2t, 2t^2), t in [0, 1]\nc(t) = (t^2, t), t in [0, 1]\n\
                d(t) = (t, t^2, t^3)\n\
                expect a: D1\nexpect traced a: C1\nexpect a ~ b\nexpect c ~ a\nexpect a == c\nexpect a == a\n\
                expect traced d: C2\nexpect d: D1\n";
    assert_eq!(analyze(text).exits(0).codes(), [""; 0]);
}

#[test]
fn a_false_expectation_has_a_fix_that_makes_it_true() {
    let curves = "a(t) = (t, t^2)\nb(t) = (t, 3t^2)\nc(t) = (t, t^3), t in [0, 1]\n";
    for (line, message, mended) in [
        ("expect a: D2", "the group of `a` is D1, not D2", "expect a: D1"),
        ("expect traced c: C2", "the group of the traced part of `c` is C1, not C2", "expect traced c: C1"),
        ("expect b == a", "`b` and `a` are similar, but not congruent", "expect b ~ a"),
        ("expect a ~ c", "`a` and `c` have different shapes", ""),
    ] {
        let json = analyze(&format!("{curves}{line}")).exits(1).json();
        let [error] = &json["diagnostics"].as_array().unwrap()[..] else { panic!("{json}") };
        assert_eq!((&error["code"], &error["message"]), (&json!("false-expectation"), &json!(message)));
        let edit = &error["fix"]["edits"][0];
        let [start, end] =
            ["column", "end_column"].map(|key| edit["region"][key].as_u64().unwrap() as usize - 1);
        assert_eq!([&line[..start], edit["text"].as_str().unwrap(), &line[end..]].concat(), mended);
        analyze(&format!("{curves}{mended}")).exits(0);
    }
}

#[test]
fn a_rounded_constant_is_pointed_out_only_if_it_costs_something() {
    let stretched = "c(t) = (sqrt(3)/2 * (2cos t + cos 2t), 0.866 * (2sin t - sin 2t))";
    let run = analyze(stretched).exits(0).says("would have the group D3, not D1");
    assert_eq!(run.codes(), ["rounded-constant"]);
    assert_eq!(each(&run.json()["diagnostics"], "severity"), ["suggestion"]);
    analyze("(cos t, sin(2t + 1.5708))").exits(0).says("would have no angle in radians, and the group D1");
    assert_eq!(analyze("(t, 0.866 t^2)").exits(0).codes(), [""; 0]);
    let run = Folder::with(&[("a.curve", stretched)]).run("certify a.curve").exits(0);
    assert_eq!(run.err, "");
}

#[test]
fn explain_takes_one_curve_or_all() {
    let folder = Folder::with(&[("a.curve", &format!("{DELTOID}{GEAR}"))]);
    folder.run("explain a.curve").exits(0).says("deltoid").says("gear");
    assert!(!folder.run("explain a.curve gear").exits(0).says("D6").out.contains("deltoid"));
    folder.run("explain a.curve cog").exits(2).says("has no curve `cog`, only deltoid, gear");
}
