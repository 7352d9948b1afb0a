//! What the first release read keeps its name and its digest, so that its certificates stay fresh.

use std::collections::{BTreeMap, HashMap};

use crate::{cases, digests, pasted, read};

/// The cases that the release misread.
const MISREAD: &[&str] = &["gnuplot's division of whole numbers"];

#[test]
fn pasted_text_keeps_its_released_digests() {
    let corpus = read("../../tests/corpus/notation.jsonl");
    let corpus = corpus.lines().map(|line| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        (format!("Corpus: {}", case["name"].as_str().unwrap()), case["source"].as_str().unwrap().into())
    });
    let notations = pasted().into_iter().map(|[title, text, _]| (title, text));
    let texts: HashMap<String, String> = notations.chain(cases("refusals")).chain(corpus).collect();
    let (pinned, mut released) =
        (read("tests/import/cases/released-digests.txt"), BTreeMap::<_, Vec<_>>::new());
    for line in pinned.lines() {
        let [digest, name, title] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        released.entry(title).or_default().push((name.to_owned(), digest.to_owned()));
    }
    let changed = released.iter().filter(|(title, old)| {
        let new = digests(&texts[**title]);
        !old.iter().all(|curve| new.contains(curve))
    });
    assert_eq!(changed.map(|(title, _)| *title).collect::<Vec<_>>(), MISREAD);
}
