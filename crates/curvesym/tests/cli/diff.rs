use serde_json::json;

use crate::support::{BINARY, DELTOID, Folder, GEAR, RATCHET, finish};

/// What `diff` says about the curves of a file, and whether it fails on a loss.
fn diff(before: &str, after: &str) -> (Vec<String>, bool) {
    let folder = Folder::repository(&[("a.curve", before)]);
    folder.write("a.curve", after);
    let run = folder.run("diff HEAD --fail-on-loss");
    (run.out.lines().filter_map(|line| line.strip_prefix("  ")).map(Into::into).collect(), run.status == 1)
}

#[track_caller]
fn assert_diff(before: &str, after: &str, lines: &[&str], fails: bool) {
    assert_eq!(diff(before, after), (lines.iter().map(|&line| line.into()).collect(), fails));
}

#[test]
fn tells_losses_from_gains() {
    assert_diff(RATCHET, GEAR, &["gear: C6 → D6, gained 6 mirrors"], false);
    assert_diff("c(t) = (t, t^2)", "c(t) = (t + 1, t^2)", &["c: formula changed, still D1"], false);
    assert_diff(
        "r = cos 3t",
        "r = cos 2t",
        &["curve1: D3 → D4, lost 2 rotations, gained 3 rotations and 1 mirror"],
        true,
    );
    let [circle, ellipse] = ["c(t) = (cos t, sin t)", "c(t) = (2cos t, sin t)"];
    assert_diff(circle, ellipse, &["c: infinite → D2, lost infinitely many symmetries"], true);
    assert_diff(ellipse, circle, &["c: D2 → infinite, gained infinitely many symmetries"], false);
}

#[test]
fn an_infinite_group_can_lack_what_another_has() {
    let assert_shift = |before: &str, after: &str, shift: &str| {
        let (lines, fails) = diff(&format!("c(t) = {before}"), &format!("c(t) = {after}"));
        assert!(lines[0].ends_with(shift), "{lines:?}");
        assert_eq!(fails, shift.contains("lost"), "{lines:?}");
    };
    let [line, circle] = ["(t, 2t)", "(cos t, sin t)"];
    assert_shift(line, circle, "lost translations and half-turns, gained rotations by any angle");
    assert_shift(circle, line, "lost rotations by any angle, gained translations and half-turns");
    assert_shift(circle, "(2cos t, 2sin t)", "formula changed, still infinite");
    assert_shift("polar(cos 3t)", line, "lost 2 rotations, gained infinitely many symmetries");
    assert_shift("(t, t^3)", line, "C2 → infinite, gained infinitely many symmetries");
    assert_shift("(cos t, sin t, 1)", "(t, t, t)", "infinite → infinite, gained translations");
    let [segment, ray] = ["(t, t, t), t in [0, 1]", "(t^2, t^2, t^2)"];
    assert_shift(segment, ray, "lost half-turns and rotoreflections");
    assert_shift(ray, segment, "gained half-turns and rotoreflections");
}

#[test]
fn notices_a_changed_interval() {
    let arc = |ends: &str| format!("c(t) = (t, t^2), t in [{ends}]");
    let lost = "c: interval changed, D1 (part of D1) → C1 (part of D1), lost 1 mirror";
    assert_diff(&arc("-1, 1"), &arc("-1, 2"), &[lost], true);
    assert_diff(
        &arc("-1, 1"),
        &arc("-sqrt(2), sqrt(2)"),
        &["c: interval changed, still D1 (part of D1)"],
        false,
    );
    assert_diff(&arc("-1, 1"), &arc("-2/2, 1.0"), &[], false);
    let [segment, quarter] = ["c(t) = (t, t), t in [0, 1]", "c(t) = (cos t, sin t), t in [0, pi/2]"];
    assert!(diff(segment, quarter).0[0].contains("D2 (part of a line) → D1 (part of a circle)"));
}

#[test]
fn follows_added_removed_and_renamed_curves() {
    let after = format!("{}c(t) = (t, t^2)", GEAR.replace("gear", "cog"));
    let lines = ["cog: renamed from gear, still D6", "c: added, D1", "deltoid: removed, was D3"];
    assert_diff(&format!("{DELTOID}{GEAR}"), &after, &lines, false);
    assert_diff("(t, t^2)\n(t, t^3)", "(t, t^4 + t)\n(t, t^2)\n(t, t^3)", &["curve1: added, C1"], false);
}

#[test]
fn swapping_names_does_not_hide_a_loss() {
    let lines = ["b: C1 → D1, gained 1 mirror", "a: D1 → C1, lost 1 mirror"];
    assert_diff("a(t) = (t, t^2)\nb(t) = (t, t^4 + t)", "b(t) = (t, t^2)\na(t) = (t, t^4 + t)", &lines, true);
}

#[test]
fn a_broken_curve_fails() {
    assert_diff(GEAR, "gear(t) = (t, ln t)", &["gear: D6 → error"], true);
    assert_diff("gear(t) = (t, ln t)", GEAR, &["gear: error → D6"], false);
}

#[test]
fn moving_a_curve_does_not_hide_a_loss() {
    let folder = Folder::repository(&[("a.curve", &format!("{DELTOID}{GEAR}")), ("gone.curve", "(t, t^3)")]);
    folder.git(&["rm", "-q", "gone.curve"]);
    folder.write("a.curve", DELTOID);
    folder.write("b.curve", RATCHET);
    folder.run("diff HEAD").exits(0).says("gear: moved from a.curve, D6 → C6, lost 6 mirrors");
    let json = folder.run("diff HEAD --format json").json();
    assert_eq!(
        json["files"],
        json!([{ "file": "b.curve", "change": "added" }, { "file": "gone.curve", "change": "removed" }])
    );
    assert_eq!(json["curves"][0]["whole"], json!({ "lost": { "reflection": 6 }, "gained": {} }));
    folder.run("diff HEAD gone.curve").exits(0).says("curve1: removed, was C2");
}

#[test]
fn works_from_a_subfolder_and_from_outside() {
    let folder = Folder::repository(&[("parts/a.curve", GEAR), ("top.curve", GEAR)]);
    folder.write("parts/a.curve", RATCHET);
    folder.write("top.curve", RATCHET);
    let files = |arguments: &[&str]| {
        let mut command = folder.command(BINARY);
        let run =
            finish(command.current_dir(folder.path("parts")).args(["diff", "HEAD"]).args(arguments), "")
                .exits(0);
        run.out.lines().filter(|line| line.ends_with(".curve")).map(String::from).collect::<Vec<_>>()
    };
    assert_eq!(files(&[]), ["a.curve"]);
    assert_eq!(files(&[".."]), ["../top.curve", "a.curve"]);
    Folder::with(&[])
        .call(&["diff", "HEAD", folder.path("parts").to_str().unwrap()])
        .exits(0)
        .says("lost 6 mirrors");
}

#[test]
fn a_tracked_file_counts_though_it_is_ignored() {
    let folder = Folder::repository(&[("a.curve", GEAR)]);
    folder.write(".gitignore", "*.curve");
    folder.write("a.curve", RATCHET);
    folder.run("diff HEAD --fail-on-loss").exits(1).says("lost 6 mirrors");
}

#[test]
fn explains_what_git_lacks() {
    Folder::with(&[("a.curve", GEAR)]).run("diff HEAD").exits(2).says("not a git repository");
    let folder = Folder::repository(&[("a.curve", GEAR)]);
    folder.commit();
    folder.run("diff nonsense").exits(2).says("unknown revision `nonsense`");
    folder.run("diff HEAD...nonsense").exits(2).says("unknown revision `nonsense`");
    folder.run("diff HEAD absent.curve").exits(2).says("neither here nor in HEAD");
    folder.run("diff HEAD a.curve ..").exits(2).says("is outside the repository");
    folder.run("diff -- --output=x").exits(2).says("unknown revision");

    let clone = Folder::with(&[]);
    clone.git(&["clone", "-q", "--depth=1", &format!("file://{}", folder.path("").display()), "."]);
    clone.run("diff HEAD~1").exits(2).says("shallow clone").says("git fetch --unshallow");
}

#[test]
fn renaming_a_curve_does_not_hide_a_loss() {
    assert_diff(
        GEAR,
        &RATCHET.replace("gear", "cog"),
        &["cog: probably renamed from gear, D6 → C6, lost 6 mirrors"],
        true,
    );
}

#[test]
fn reports_what_is_no_longer_expected() {
    let with = |formula: &str, line: &str| format!("{formula}{DELTOID}{line}\n");
    let removed = ["`expect gear: D6` was removed"];
    assert_diff(&with(GEAR, "expect gear: D6"), &with(GEAR, ""), &removed, false);
    assert_diff(&with(GEAR, "expect gear: D6"), &with(GEAR, "expect gear : D_6"), &[], false);
    let weakened =
        ["gear: D6 → C6, lost 6 mirrors", "`expect gear: D6` became `expect gear: C6`, and no longer holds"];
    assert_diff(&with(GEAR, "expect gear: D6"), &with(RATCHET, "expect gear: C6"), &weakened, true);
    let gained = ["gear: C6 → D6, gained 6 mirrors"];
    assert_diff(&with(RATCHET, "expect gear: C6"), &with(GEAR, "expect gear: D6"), &gained, false);
    let pair = |sign: &str| format!("a(t) = (t, t^2)\nb(t) = (t^2, t)\nexpect a {sign} b");
    assert_diff(&pair("=="), &pair("~"), &["`expect a == b` became `expect a ~ b`"], false);
    assert_diff(&pair("~"), &pair("=="), &[], false);
}

#[test]
fn an_error_is_never_summed_up_as_no_loss() {
    for broken in ["gear(t) = (5cos t + cos 7t 5sin t +", ")("] {
        let folder = Folder::repository(&[("a.curve", GEAR)]);
        folder.write("a.curve", broken);
        let run = folder.run("diff HEAD").exits(1).says("may hide a loss");
        assert!(!run.out.contains("none lost"));
        folder.run("report --base HEAD -o page.html").exits(1);
        assert!(!folder.read("page.html").contains("verdict good"));
    }
}

#[test]
fn a_range_blames_only_its_own_commits() {
    let folder = Folder::repository(&[("a.curve", RATCHET), ("b.curve", GEAR)]);
    folder.git(&["branch", "topic"]);
    folder.write("a.curve", GEAR);
    folder.commit();
    folder.git(&["branch", "trunk"]);
    folder.git(&["checkout", "-q", "topic"]);
    folder.write("b.curve", RATCHET);
    folder.commit();
    folder.write("b.curve", GEAR);
    let run = folder.run("diff trunk...HEAD --fail-on-loss").exits(1).says("b.curve").says("lost in 1");
    assert!(!run.out.contains("a.curve"));
    folder.run("diff trunk..HEAD").says("a.curve").says("lost in 2");
}
