//! From the protocol's types to ours.

use std::path::PathBuf;

use curvesym_model::Span;
use tower_lsp::lsp_types::{Position, Range, TextDocumentContentChangeEvent, Url};

use crate::text::{Encoding, Text};

/// The offset of the character at a position.
pub fn offset(text: &Text, position: Position) -> usize {
    text.straddled(text.raw_offset(position)).start
}

pub fn span(text: &Text, range: Range) -> Span {
    offset(text, range.start.min(range.end))..offset(text, range.start.max(range.end))
}

/// `None` for a buffer that is no file.
pub fn path(uri: &Url) -> Option<PathBuf> {
    (uri.scheme() == "file").then(|| uri.to_file_path().ok())?
}

/// The text after the changes, each of which refers to the text left by the one before.
pub fn changed(text: &Text, changes: Vec<TextDocumentContentChangeEvent>) -> Text {
    let mut string = text.as_str().to_owned();
    // Editors list changes from the last to the first, so one index of lines usually serves them all.
    let (mut reindexed, mut intact_before) = (None, None);
    for change in changes {
        let Some(Range { start, end }) = change.range else {
            (string, intact_before) = (change.text, Some(Position::default()));
            continue;
        };
        if intact_before.is_some_and(|limit| start.max(end) >= limit) {
            reindexed = Some(Text::new(string.clone(), text.encoding()));
        }
        let index = reindexed.as_ref().unwrap_or(text);
        let [from, to] = [start.min(end), start.max(end)].map(|position| index.raw_offset(position));
        // What a change leaves of a character that it cuts keeps its width, so later columns still agree.
        let (first, last) = (index.straddled(from), index.straddled(to));
        let filler = if text.encoding() == Encoding::Utf16 { "\u{fffd}" } else { "?" };
        let before = filler.repeat(from - first.start);
        let after = filler.repeat(index.units(last.end) - index.units(to));
        string.replace_range(first.start..last.end, &[before, change.text, after].concat());
        intact_before = Some(index.position(first.start));
    }
    Text::new(string, text.encoding())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// The offset in code units, found the slow way.
    fn naive_offset(units: &[u16], position: Position) -> usize {
        let line_end = |from: usize| (from..units.len()).find(|&at| matches!(units[at], 10 | 13));
        let mut start = 0;
        for _ in 0..position.line {
            start = line_end(start)
                .map_or(units.len(), |end| end + 1 + usize::from(units[end..].starts_with(&[13, 10])));
        }
        (start + position.character as usize).min(line_end(start).unwrap_or(units.len()))
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::with_cases(2000)
        })]

        #[test]
        fn changes_agree_with_an_editor_that_holds_utf16(
            start in "[aé√𝑡\r\n]{0,16}",
            edits in prop::collection::vec((0..4u32, 0..7u32, 0..4u32, 0..7u32, "[bθ😀\r\n]{0,3}"), 0..5),
        ) {
            let mut units: Vec<u16> = start.encode_utf16().collect();
            let mut changes = Vec::new();
            for (a, b, c, d, text) in edits {
                let (a, b) = (Position::new(a, b), Position::new(c, d));
                let range = Range::new(a.min(b), a.max(b));
                units.splice(naive_offset(&units, range.start)..naive_offset(&units, range.end), text.encode_utf16());
                changes.push(TextDocumentContentChangeEvent { range: Some(range), range_length: None, text });
            }
            let text = changed(&Text::new(start, Encoding::Utf16), changes);
            // Halves that meet again are not joined, so only the width of a wide character counts.
            let blur = |unit| if unit >= 0xd800 { 0xfffd } else { unit };
            prop_assert!(text.as_str().encode_utf16().map(blur).eq(units.iter().copied().map(blur)));
            for (at, _) in text.as_str().match_indices(|character| character != '\n') {
                prop_assert_eq!(offset(&text, text.position(at)), at);
                prop_assert_eq!(naive_offset(&units, text.position(at)), text.units(at));
            }
        }
    }
}
