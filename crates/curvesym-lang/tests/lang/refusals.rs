//! What is said about bad programs, and about text that readers would disagree about.

use std::fmt::Write;

use crate::analyze;

/// One program a line, with `⏎` for its own line ends.
const PROGRAMS: &str = include_str!("refusals.txt");

#[test]
fn each_bad_program_gets_its_place_cause_and_mend() {
    let mut report = String::new();
    for line in PROGRAMS.lines() {
        let text = line.replace(" ⏎ ", "\n");
        let (curves, diagnostics) = analyze(&text);
        assert!(!diagnostics.is_empty(), "{line}");
        writeln!(report, "{line}   (curves left: {})", curves.len()).unwrap();
        for found in diagnostics {
            let place = &text[found.span.clone()];
            writeln!(report, "  {:?} {} at «{place}»: {}", found.severity, found.code, found.message)
                .unwrap();
            found.help.iter().for_each(|help| writeln!(report, "    help: {help}").unwrap());
        }
    }
    insta::assert_snapshot!(report);
}
