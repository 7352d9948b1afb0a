//! Repositories that are not plain: links, hooks, sparse checkouts, and repositories in or around others.

use crate::support::{BINARY, DELTOID, Folder, GEAR, RATCHET, each, finish};

const LOSS: &str = "gear: D6 → C6, lost 6 mirrors";
const NO_CHANGE: &str = "no curve has changed since HEAD\n";

#[test]
fn only_rules_that_git_obeys_hide_a_file() {
    let folder = Folder::with(&[(".gitignore", "*"), ("inner/a.curve", GEAR), ("inner/sub/b.curve", GEAR)]);
    let files = |path: &str| each(&folder.call(&["check", path, "--format", "json"]).json()["files"], "file");
    let both = ["inner/a.curve", "inner/sub/b.curve"];
    assert_eq!(files("inner"), both);
    folder.git(&["init", "-q", "inner"]);
    assert_eq!(files("inner"), both);
    folder.write("inner/.gitignore", "b.curve");
    assert_eq!(files("inner/sub"), [""; 0]);
    // Git has no braces in its patterns.
    folder.write("inner/.gitignore", "*.{curve,x}");
    folder.git(&["-C", "inner", "add", "-A"]);
    assert_eq!(files("inner"), both);
}

#[test]
#[cfg(unix)]
fn a_hook_in_a_linked_worktree_sees_a_loss() {
    let folder = Folder::repository(&[("parts/a.curve", GEAR)]);
    folder.git(&["worktree", "add", "-q", "linked"]);
    folder.write("linked/parts/a.curve", RATCHET);
    // Git runs a shell alias with the variables that it gives a hook.
    let alias = format!("alias.gate=!'{BINARY}' diff HEAD parts --fail-on-loss");
    finish(folder.command("git").args(["-C", "linked", "-c", &alias, "gate"]), "").exits(1).says(LOSS);
    assert_eq!(folder.run("diff HEAD").exits(0).out, NO_CHANGE);
    folder.run("diff HEAD linked").exits(0).says(LOSS);
    folder.run("diff HEAD . linked").exits(2).says("linked is outside the repository");
}

#[test]
#[cfg(unix)]
fn links_are_followed_within_the_repository() {
    use std::os::unix::fs::symlink;
    let (folder, outside) = (Folder::repository(&[("a.txt", GEAR)]), Folder::with(&[("b.txt", GEAR)]));
    symlink("a.txt", folder.path("a.curve")).unwrap();
    symlink(outside.path("b.txt"), folder.path("b.curve")).unwrap();
    symlink("nowhere", folder.path("c.curve")).unwrap();
    folder.commit();
    assert_eq!(folder.run("diff HEAD").exits(0).out, NO_CHANGE);
    folder.write("a.txt", RATCHET);
    folder.run("diff HEAD --fail-on-loss").exits(1).says(LOSS);
    folder.run("report -o a.curve").exits(2).says("would replace the source a.curve");
    assert_eq!(folder.read("a.txt"), RATCHET);
}

#[test]
fn a_named_file_is_a_source_and_a_certificate_stands_for_one() {
    let folder = Folder::repository(&[("a.txt", GEAR), ("b.curve", GEAR)]);
    assert_eq!(folder.run("diff HEAD a.txt b.cert.json").exits(0).out, NO_CHANGE);
    for (source, path) in [("a.txt", "a.txt"), ("b.curve", "b.cert.json")] {
        folder.write(source, RATCHET);
        folder.call(&["diff", ":/Change the", path, "--fail-on-loss"]).exits(1).says(LOSS);
    }
}

#[test]
fn a_sparse_checkout_removes_nothing() {
    let folder = Folder::repository(&[("in/a.curve", GEAR), ("out/b.curve", DELTOID)]);
    folder.git(&["sparse-checkout", "set", "--cone", "in"]);
    assert!(!folder.path("out/b.curve").exists());
    assert_eq!(folder.run("diff HEAD").exits(0).out, NO_CHANGE);
}

#[test]
fn a_file_that_is_too_long_stops_no_other() {
    let folder = Folder::repository(&[("a.curve", GEAR)]);
    folder.write("a.curve", RATCHET);
    std::fs::File::create(folder.path("b.curve")).unwrap().set_len(70 << 20).unwrap();
    let run = folder.run("diff HEAD --format json").exits(1);
    assert_eq!(run.json()["loss"], true);
    assert_eq!(each(&run.json()["diagnostics"], "file"), ["b.curve"]);
}

#[test]
#[cfg(unix)]
fn a_filter_does_not_hide_a_loss() {
    let folder = Folder::repository(&[(".gitattributes", "*.curve filter=turned")]);
    for step in ["clean", "smudge"] {
        folder.git(&["config", &format!("filter.turned.{step}"), "tr a-z n-za-m"]);
    }
    folder.write("a.curve", GEAR);
    folder.commit();
    assert_eq!(folder.run("diff HEAD").exits(0).out, NO_CHANGE);
    folder.write("a.curve", RATCHET);
    folder.run("diff HEAD --fail-on-loss").exits(1).says(LOSS);
}

#[test]
fn a_failure_of_git_is_not_taken_for_no_repository() {
    let folder = Folder::repository(&[("a.curve", GEAR)]);
    folder.write(".gitignore", "*.curve");
    let mut command = folder.command(BINARY);
    finish(command.env("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1").arg("check"), "")
        .exits(2)
        .says("dubious ownership");
}

#[test]
fn the_settings_of_git_hold() {
    let folder = Folder::repository(&[("a.curve", GEAR)]);
    folder.run("certify a.curve").exits(0);
    folder.commit();

    folder.write("rules", "scratch.curve");
    folder.write("scratch.curve", "(");
    folder.git(&["config", "core.excludesFile", folder.path("rules").to_str().unwrap()]);
    folder.run("check").exits(0);

    folder.git(&["config", "core.autocrlf", "true"]);
    folder.git(&["rm", "-q", "a.curve", "a.cert.json"]);
    folder.git(&["checkout", "-q", "HEAD", "."]);
    assert!(folder.read("a.cert.json").contains("\r\n"));
    folder.run("certify a.curve").exits(0).says("unchanged");

    let elsewhere = Folder::with(&[]);
    std::fs::rename(folder.path(".git"), elsewhere.path("store")).unwrap();
    folder.write("a.curve", RATCHET);
    let mut command = folder.command(BINARY);
    finish(command.env("GIT_DIR", elsewhere.path("store")).args(["diff", "HEAD"]), "").exits(0).says(LOSS);
}

#[test]
fn a_folder_that_is_named_counts_though_it_is_ignored() {
    let folder = Folder::repository(&[(".gitignore", "out/"), ("out/a.curve", GEAR)]);
    folder.run("check").exits(0);
    folder.run("check out").exits(1).says("missing-certificate");
}

#[test]
fn only_tracked_files_can_be_counted() {
    let folder = Folder::repository(&[("a.curve", GEAR)]);
    folder.run("certify a.curve").exits(0);
    folder.write("scratch.curve", "(");
    folder.run("check --tracked").exits(1).says("git does not track this certificate");
    folder.git(&["add", "a.cert.json"]);
    folder.run("check --tracked").exits(0).says("1 curve in 1 file");
}
