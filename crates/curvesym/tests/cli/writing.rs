//! What a command does to the files that it writes, and to those that are not its own.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};

use crate::support::{BINARY, Folder, GEAR, finish};

const UNTIDY: &str = "c(t)=(t,t^2)  # é\n";
const TIDY: &str = "c(t) = (t, t^2)  # é\n";

#[test]
fn fmt_keeps_the_encoding() {
    let encodings: [fn(&str) -> Vec<u8>; 4] = [
        |text| format!("\u{feff}{text}").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.chars().map(|c| c as u8).collect(),
    ];
    for encode in encodings {
        let folder = Folder::with(&[]);
        folder.write("a.curve", encode(UNTIDY));
        folder.run("fmt").exits(0);
        assert_eq!(fs::read(folder.path("a.curve")).unwrap(), encode(TIDY));
    }
}

#[test]
fn fmt_keeps_links_and_owners_and_spares_what_is_read_only() {
    let folder = Folder::with(&[("a.curve", UNTIDY), ("b.curve", UNTIDY), ("c.curve", UNTIDY)]);
    fs::hard_link(folder.path("a.curve"), folder.path("twin")).unwrap();
    // Only the superuser can give it away; anyone else must at least keep it.
    _ = chown(folder.path("b.curve"), Some(12345), Some(12345));
    let owner = || fs::metadata(folder.path("b.curve")).unwrap().uid();
    let before = owner();
    fs::set_permissions(folder.path("c.curve"), Permissions::from_mode(0o444)).unwrap();
    folder.run("fmt").exits(2).says("read-only");
    assert_eq!(["twin", "b.curve", "c.curve"].map(|name| folder.read(name)), [TIDY, TIDY, UNTIDY]);
    assert_eq!(owner(), before);
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 4);
}

/// Runs a command that may write only a few bytes to each file.
fn with_little_room(folder: &Folder, before: &str, command: &str) -> std::process::Output {
    let script = format!("{before}; ulimit -f 1; exec \"$0\" {command}");
    folder.command("sh").args(["-c", &script, BINARY]).output().unwrap()
}

#[test]
fn the_next_write_removes_what_an_interrupted_one_left() {
    let folder = Folder::with(&[("a.curve", GEAR)]);
    let files = || fs::read_dir(folder.path("")).unwrap().count();
    assert_eq!(with_little_room(&folder, "ulimit -c 0", "certify a.curve").status.code(), None);
    assert!(files() == 2 && !folder.path("a.cert.json").exists());
    folder.run("certify a.curve").exits(0);
    assert_eq!(files(), 2);
}

#[test]
fn a_failed_write_is_shown_among_many_findings() {
    let folder = Folder::with(&[("a.curve", GEAR)]);
    folder.run("certify a.curve").exits(0);
    folder.write("a.curve", (0..120).map(|k| format!("c{k}(t) = (t, {k}t)\n")).collect::<String>());
    let output = with_little_room(&folder, "trap '' XFSZ", "check --fix");
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stdout).contains("cannot write this file"));
}

#[test]
fn the_certificate_of_another_program_is_left_alone() {
    let folder = Folder::with(&[("server.cert.json", r#"{"issuer": "example"}"#)]);
    finish(folder.command(BINARY).args(["check", "--fix"]), "").exits(0);
}
