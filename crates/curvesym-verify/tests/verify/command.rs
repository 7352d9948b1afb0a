//! What the binary prints, and its exit status.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use crate::handmade::*;
use crate::support::*;

/// The exit status, the output and the errors of a run in the fixtures' folder.
fn run(arguments: &[&str], input: &[u8]) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_curvesym-verify"));
    command.args(arguments).current_dir(folder());
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

pub fn printed(forgery: Forgery) -> String {
    run(&["-"], &sealed(forgery.file)).1
}

#[test]
fn it_says_what_was_proved_and_about_which_curve() {
    let digest = forge("lopsided").get("/digest");
    let expected = format!(
        "lopsided.cert.json: verified
  \"lopsided\" has degree 2 and has exactly 2 symmetries: group D1
    x = (t) / (1)
    y = (t^2) / (1)
    t runs upwards from (-1) / (1) to (2) / (1)
    mirror x = 0
    the part that it traces has no symmetry but the identity: group C1
    digest {}
",
        digest.as_str().unwrap()
    );
    assert_eq!(run(&["lopsided.cert.json"], b""), (0, expected, String::new()));
}

#[test]
fn it_has_words_for_every_claim() {
    for (name, words) in [
        ("line", "\"line\" is a line and has infinitely many symmetries\n"),
        ("circle", "\"circle\" is a circle and has infinitely many symmetries\n"),
        ("twisted", "    z = (t^3) / (1)\n"),
        ("surd", "    theta is the root of theta^2 - 2 in [1"),
        (
            "congruent",
            "  \"a\" and \"b\" are congruent: exactly 2 similarities take the first to the second\n",
        ),
        (
            "similar_parts",
            "  the traced parts of \"a\" and \"b\" are similar, not congruent: exactly one similarity takes the first",
        ),
        ("lines", "congruent: infinitely many similarities take the first"),
        ("different", "  \"a\" and \"b\" are different: no similarity takes the first"),
    ] {
        assert!(printed(forge(name)).contains(words), "{}", printed(forge(name)));
    }
}

#[test]
fn it_prints_long_formulas_whole() {
    let output = printed(forge("line").set("/curve/numerators/1", "7".repeat(5000)));
    assert!(output.contains(&format!("y = ({}) /", "7".repeat(5000))));
}

#[test]
fn a_name_can_neither_forge_words_nor_hide_characters() {
    for (name, spelt) in [
        ("γ₁'é", "γ₁'é"),
        ("a\nother.json: verified\u{1b}[2K", r"a\nother.json: verified\u{1b}[2K"),
        (r#"a" is a circle \"#, r#"a\" is a circle \\"#),
        ("a”ʺ\u{202e}\u{2066}", r"a\u{201d}\u{2ba}\u{202e}\u{2066}"),
        ("a\u{200b}\u{ad}\u{fe0f}\u{3164}\u{a0}\u{e0041}", r"a\u{200b}\u{ad}\u{fe0f}\u{3164}\u{a0}\u{e0041}"),
    ] {
        let output = printed(parabola(1).set("/name", name));
        assert!(output.contains(&format!("\n  \"{spelt}\" has degree 2")), "{output}");
    }
    let (_, _, errors) = run(&["-"], &sealed(parabola(1).set("/a\nb", 1).file));
    assert_eq!(errors.lines().count(), 1, "{errors}");
}

#[test]
fn a_rejection_names_the_check_and_the_place() {
    let errors = "-: rejected: the label check failed at /certificates/0/group: the group is D1 \
                  (docs/certificate.md#kinds-and-the-group)\n";
    assert_eq!(run(&["-"], &sealed(parabola(1).set("/group", "D2").file)), (1, String::new(), errors.into()));
    assert!(run(&["-"], b"{").2.starts_with("-: rejected: the format check failed: this is not JSON: EOF"));
}

#[test]
fn every_file_is_checked_and_the_worst_decides() {
    let (status, output, _) = run(&["line.curve", "line.cert.json"], b"");
    assert!(status == 1 && output.starts_with("line.cert.json: verified"));
    let (status, output, errors) = run(&["absent", "line.curve", ".", "line.cert.json"], b"");
    assert!(status == 2 && output.starts_with("line.cert.json: verified"));
    assert!(errors.starts_with("absent: cannot be read: ") && errors.lines().count() == 3, "{errors}");
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_a_fault_and_a_closed_pipe_is_none() {
    let status = |output: Stdio| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_curvesym-verify"));
        command.arg(path("line")).stdout(output).output().unwrap().status.code()
    };
    assert_eq!(status(fs::File::options().write(true).open("/dev/full").unwrap().into()), Some(2));
    let (_, closed) = std::io::pipe().unwrap();
    assert_eq!(status(closed.into()), Some(0));
}

#[test]
fn a_huge_file_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::copy(path("line"), &file).unwrap();
    file.as_file().set_len(1 << 30).unwrap();
    let (status, _, errors) = run(&[file.path().to_str().unwrap()], b"");
    assert!(status == 1 && errors.contains("the file is longer than 268435456 bytes"), "{errors}");
}

#[test]
fn help_and_version() {
    let (status, help, _) = run(&["--help"], b"");
    assert!(status == 0 && help.contains("Usage: curvesym-verify FILE..."));
    for wrong in [&[][..], &["--"], &["--bogus", "line.cert.json"]] {
        assert_eq!(run(wrong, b""), (2, String::new(), help.clone()));
    }
    assert_eq!(run(&["--", "line.cert.json"], b""), run(&["line.cert.json"], b""));
    assert_eq!(
        run(&["-V"], b""),
        (0, format!("curvesym-verify {}\n", env!("CARGO_PKG_VERSION")), String::new())
    );
}
