use std::fs;

use crate::support::{BINARY, DELTOID, Folder, GEAR, each, finish};

#[test]
fn certifies_folders_and_leaves_unchanged_files_untouched() {
    let files =
        [("a.curve", DELTOID), ("sub/b.v2.CURVE", GEAR), ("build/c.curve", GEAR), (".gitignore", "build/")];
    let folder = Folder::with(&files);
    let run = folder.run("certify . a.curve").exits(0);
    assert_eq!(run.out, "a.cert.json: written, 1 curve\nsub/b.v2.cert.json: written, 1 curve\n");
    folder.run("verify a.cert.json sub/b.v2.cert.json").exits(0).says("group D6");

    let modified = || fs::metadata(folder.path("a.cert.json")).unwrap().modified().unwrap();
    let before = modified();
    folder.write("a.curve", format!("# A remark\r\n{DELTOID}"));
    folder.run("certify a.curve").exits(0).says("a.cert.json: unchanged");
    assert_eq!(modified(), before);
}

#[test]
fn a_failed_run_leaves_the_old_certificate_whole() {
    let folder = Folder::with(&[("a.curve", DELTOID), ("b.curve", GEAR)]);
    folder.run("certify a.curve").exits(0);
    let old = folder.read("a.cert.json");
    for fault in ["c(t) = (t, ", "c(t) = (t, ln t)", "expect gear: C2"] {
        folder.write("a.curve", format!("{GEAR}{fault}"));
        folder.run("certify a.curve b.curve").exits(1).says("no certificate was written for 1 file");
        assert_eq!(folder.read("a.cert.json"), old);
    }
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 4);
}

#[test]
fn the_output_is_a_file_a_folder_or_standard_output() {
    let folder = Folder::with(&[("a.curve", DELTOID), ("b.curve", GEAR), ("out/keep", "")]);
    folder.run("certify a.curve -o proof.json").exits(0);
    folder.run("certify a.curve b.curve -o out").exits(0);
    assert_eq!(folder.read("out/a.cert.json"), folder.read("proof.json"));
    assert_eq!(folder.run("certify a.curve -o -").exits(0).out, folder.read("proof.json"));
    assert_eq!(
        finish(folder.command(BINARY).args(["certify", "-"]), GEAR).out,
        folder.read("out/b.cert.json")
    );

    folder.run("certify a.curve b.curve -o proof.json").exits(2).says("both a.curve and b.curve");
    folder.run("certify a.curve -o nowhere/proof.json").exits(2).says("cannot write");
    folder.run("certify a.curve -o b.curve").exits(2).says("would replace the source");
    assert_eq!(folder.read("b.curve"), GEAR);
}

#[test]
fn the_bytes_do_not_depend_on_the_number_of_threads() {
    let curves: String = (1..40).map(|k| format!("c{k}(t) = (t^3 + {k}t, t^2 + {}t)\n", k % 3)).collect();
    let folder = Folder::with(&[("a.curve", &curves)]);
    let [one, three] = ["1", "3"].map(|threads| {
        finish(
            folder.command(BINARY).args(["certify", "a.curve", "-o", "-"]).env("RAYON_NUM_THREADS", threads),
            "",
        )
        .exits(0)
    });
    assert_eq!(one.out, three.out);
    assert_eq!(each(&one.json()["certificates"], "name")[..3], ["c1", "c2", "c3"]);
}

#[test]
fn short_lists_stand_on_one_line() {
    let text = Folder::with(&[("a.curve", "c(t) = (t, t^2)")]).run("certify a.curve -o -").out;
    assert!(text.starts_with("{\n  \"format\": \"curvesym-certificate\",\n  \"version\": 1,\n"), "{text}");
    assert!(text.contains("\"numerators\": [\"t\", \"t^2\"]") && text.ends_with("\n  ]\n}\n"), "{text}");
}

#[cfg(unix)]
#[test]
fn permissions_are_kept_and_links_in_a_repository_are_not_followed() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder =
        Folder::with(&[("a.curve", DELTOID), ("a.cert.json", "old"), ("b.curve", GEAR), ("notes", "mine")]);
    let mode = |name| fs::metadata(folder.path(name)).unwrap().permissions().mode() & 0o777;
    fs::set_permissions(folder.path("a.cert.json"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("notes", folder.path("b.cert.json")).unwrap();
    folder.write("c.curve", GEAR);
    folder.run("certify .").exits(0);
    assert_eq!((mode("a.cert.json"), mode("c.cert.json")), (0o640, mode("c.curve")));
    assert_eq!(folder.read("notes"), "mine");
}

#[test]
fn verify_tells_rejection_from_a_wrong_call() {
    let folder = Folder::with(&[("a.curve", DELTOID), ("bad.cert.json", "{}")]);
    folder.run("verify bad.cert.json").exits(1).says("rejected");
    folder.run("verify absent.cert.json").exits(2);
    folder.run("verify a.curve").exits(2).says("is a source, not a certificate");
}

#[test]
fn a_certificate_of_a_newer_version_is_kept() {
    let newer = "\u{feff}{\"format\": \"curvesym-certificate\", \"version\": 3}";
    let folder = Folder::with(&[("a.curve", DELTOID), ("a.cert.json", newer)]);
    folder.run("certify .").exits(2).says("newer format version 3");
    assert_eq!(folder.read("a.cert.json"), newer);
}

#[test]
fn no_file_gets_a_name_that_check_would_trip_over() {
    let folder = Folder::with(&[("a.curve", DELTOID)]);
    folder.run("certify a.curve -o b.curve").exits(2).says("would pass for the source b.curve");
    folder.run("certify - -o .").exits(2).says("standard input has no name");
    folder.run("check --fix -").exits(2).says("standard input has no certificate");
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
    folder.write("a.txt", DELTOID);
    folder.run("check --fix a.curve a.txt").exits(2).says("would share its certificate with a.curve");
}

#[test]
fn verify_counts_the_mirrors_that_it_does_not_show() {
    let folder = Folder::with(&[("a.curve", "a(t) = polar(10 + cos 33t)")]);
    folder.run("certify a.curve").exits(0);
    folder.run("verify a.cert.json").exits(0).says("centre (0, 0)").says("and those of 29 more symmetries");
}
