//! What is said about bad programs.

use std::fmt::Write;

use crate::{analyze, cases};

#[test]
fn each_bad_program_gets_its_place_cause_and_mend() {
    let (mut report, mut silent) = (String::new(), Vec::new());
    for (title, text) in cases("refusals") {
        let (curves, diagnostics) = analyze(&text);
        silent.extend(diagnostics.is_empty().then(|| title.clone()));
        writeln!(report, "=== {title} (curves left: {})", curves.len()).unwrap();
        for found in diagnostics {
            let place = &text[found.span.clone()];
            writeln!(report, "{:?} {} at «{place}»: {}", found.severity, found.code, found.message).unwrap();
            found.help.iter().for_each(|help| writeln!(report, "  help: {help}").unwrap());
            found.fix.iter().for_each(|fix| writeln!(report, "  fixed: {:?}", fix.apply(&text)).unwrap());
        }
    }
    insta::assert_snapshot!(report);
    assert_eq!(silent, [""; 0]);
}
