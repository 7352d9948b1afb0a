//! A text, and positions in it as an editor counts them.

use std::ops::RangeInclusive;

use curvesym_model::Span;
use tower_lsp::lsp_types::Position;

/// What the columns of a position count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16,
}

/// Lines end with LF, CRLF or CR.
pub struct Text {
    string: String,
    encoding: Encoding,
    line_starts: Vec<usize>,
    /// The end of each character that has more bytes than code units, in both measures.
    landmarks: Vec<Landmark>,
}

#[derive(Clone, Copy, Default)]
struct Landmark {
    bytes: usize,
    units: usize,
}

impl Text {
    pub fn new(string: String, encoding: Encoding) -> Self {
        let bytes = string.as_bytes();
        let ends_line =
            |&at: &usize| bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n');
        let line_starts =
            [0].into_iter().chain((0..bytes.len()).filter(ends_line).map(|at| at + 1)).collect();
        let mut landmarks = vec![Landmark::default()];
        if encoding == Encoding::Utf16 && !string.is_ascii() {
            let mut units = 0;
            for (at, character) in string.char_indices() {
                units += character.len_utf16();
                if !character.is_ascii() {
                    landmarks.push(Landmark { bytes: at + character.len_utf8(), units });
                }
            }
        }
        Self { string, encoding, line_starts, landmarks }
    }

    pub fn as_str(&self) -> &str {
        &self.string
    }

    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// A line without its line end; past the last line, the end of the text.
    pub fn line(&self, line: u32) -> Span {
        let start_of = |line: usize| self.line_starts.get(line).copied().unwrap_or(self.string.len());
        let (start, next) = (start_of(line as usize), start_of(line as usize + 1));
        start..start + self.string[start..next].trim_end_matches(['\n', '\r']).len()
    }

    /// The line end that this text uses.
    pub fn line_end(&self) -> &str {
        self.line_starts.get(1).map_or("\n", |&next| &self.string[self.line(0).end..next])
    }

    /// An offset between CR and LF counts as the end of its line.
    pub fn position(&self, offset: usize) -> Position {
        let line = self.line_starts.partition_point(|&start| start <= offset) as u32 - 1;
        let Span { start, end } = self.line(line);
        Position::new(line, (self.units(offset.min(end)) - self.units(start)) as u32)
    }

    /// The first and the last line of a span.
    pub fn lines(&self, span: &Span) -> RangeInclusive<u32> {
        self.position(span.start).line..=self.position(span.end).line
    }

    /// The offset of a position, or the end of its line if that comes first. Inside a character, it is
    /// as many bytes past the character's start as the position is code units.
    pub fn raw_offset(&self, position: Position) -> usize {
        let Span { start, end } = self.line(position.line);
        let units = self.units(start).saturating_add(position.character as usize);
        let landmark = self.landmarks[self.landmarks.partition_point(|mark| mark.units <= units) - 1];
        landmark.bytes.saturating_add(units - landmark.units).min(end)
    }

    /// The character at an offset that falls inside it, or else the empty span there.
    pub fn straddled(&self, offset: usize) -> Span {
        let is_boundary = |&at: &usize| self.string.is_char_boundary(at);
        (0..=offset).rfind(is_boundary).unwrap_or(0)..(offset..).find(is_boundary).unwrap_or(offset)
    }

    /// The code units before an offset.
    pub fn units(&self, offset: usize) -> usize {
        let landmark = self.landmarks[self.landmarks.partition_point(|mark| mark.bytes <= offset) - 1];
        landmark.units + offset - landmark.bytes
    }
}
