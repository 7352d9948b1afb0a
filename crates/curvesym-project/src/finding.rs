//! Diagnostics in their place: file, line, column and underlined source.

use annotate_snippets::{AnnotationKind, Element, Group, Level, Origin, Renderer, Snippet};
use curvesym_model::{Code, Diagnostic, Severity, Span};
use curvesym_render::json::{self, Region};

use curvesym_render::escape::plain;

/// The characters of a line that are shown whole. Of a longer one, a third each is shown before the
/// cause, of it and after it.
const WIDTH: usize = 120;

/// A diagnostic that can be shown without its text.
#[derive(Clone, Debug)]
pub struct Finding {
    /// The name of the file.
    pub file: String,
    /// Where in the file, unless it is about all of it.
    pub region: Option<Region>,
    /// What is wrong.
    pub diagnostic: Diagnostic,
    /// The region of each edit of the diagnostic's fix.
    edits: Vec<Region>,
    /// The first line of the region: before the cause, the cause, and after it.
    excerpt: [String; 3],
}

/// Places diagnostics in the text of the named file.
pub fn locate(file: &str, text: &str, diagnostics: Vec<Diagnostic>) -> Vec<Finding> {
    if diagnostics.is_empty() {
        return Vec::new();
    }
    let lines = Lines::new(text);
    let located = diagnostics.into_iter().map(|diagnostic| {
        let Diagnostic { span, fix, .. } = &diagnostic;
        let region = (*span != (0..0)).then(|| lines.region(span));
        let edits = fix.iter().flat_map(|fix| &fix.edits).map(|edit| lines.region(&edit.span)).collect();
        let excerpt = region.map(|region| lines.excerpt(region.line, span)).unwrap_or_default();
        Finding { file: file.into(), region, diagnostic, edits, excerpt }
    });
    located.collect()
}

impl Finding {
    /// An error about a whole file.
    pub fn about(file: &str, code: Code, message: impl Into<String>) -> Self {
        let diagnostic = Diagnostic::error(code, 0..0, message);
        Self { file: file.into(), region: None, diagnostic, edits: Vec::new(), excerpt: Default::default() }
    }

    /// Adds the mend, in words.
    pub fn help(self, help: impl Into<String>) -> Self {
        Self { diagnostic: self.diagnostic.help(help), ..self }
    }

    /// Whether it makes a command fail.
    pub fn is_error(&self) -> bool {
        self.diagnostic.is_error()
    }

    /// The file and the line, like `shapes.curve:3`.
    pub fn place(&self) -> String {
        self.region.map_or_else(|| self.file.clone(), |region| format!("{}:{}", self.file, region.line))
    }

    /// The text that it is about, perhaps shortened.
    pub fn cause(&self) -> &str {
        &self.excerpt[1]
    }

    /// The message and the help in one sentence.
    pub fn sentence(&self) -> String {
        let Diagnostic { message, help, .. } = &self.diagnostic;
        help.as_ref().map_or_else(|| message.clone(), |help| format!("{message}; {help}"))
    }

    /// The edits of the fix: what each replaces, and with what.
    pub fn edits(&self) -> impl Iterator<Item = (Region, &str)> {
        let edits = self.diagnostic.fix.iter().flat_map(|fix| &fix.edits);
        self.edits.iter().copied().zip(edits.map(|edit| edit.replacement.as_str()))
    }

    /// As scripts read it.
    pub fn json(&self) -> json::Diagnostic {
        let Diagnostic { severity, code, message, help, fix, .. } = self.diagnostic.clone();
        let edits = self.edits().map(|(region, text)| json::Edit { region, text: text.into() }).collect();
        json::Diagnostic {
            severity: severity.as_str(),
            code: code.as_str(),
            message,
            file: self.file.clone(),
            region: self.region,
            help,
            fix: fix.map(|fix| json::Fix { title: fix.title, edits }),
        }
    }

    /// Over its source line, with the cause underlined, in ANSI styles. It ends with a line break.
    pub fn snippet(&self) -> String {
        let Diagnostic { severity, code, message, help, .. } = &self.diagnostic;
        let level = match severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Suggestion => Level::HELP.with_name(severity.as_str()),
        };
        let group = Group::with_title(level.primary_title(plain(message)).id(code.as_str()));
        let file = plain(&self.file);
        let render = |place: Element| {
            let help = help.iter().map(|help| Level::HELP.message(plain(help)));
            Renderer::styled().term_width(4 * WIDTH).render(&[group.element(place).elements(help)]) + "\n"
        };
        let Some(Region { line, column, .. }) = self.region else {
            return render(Origin::path(&file).into());
        };
        let [before, cause, _] = &self.excerpt;
        let underline = AnnotationKind::Primary.span(before.len()..before.len() + cause.len());
        let source =
            Snippet::source(self.excerpt.concat()).path(&file).line_start(line).annotation(underline);
        // The renderer counts columns in the excerpt, which may be shorter or longer than the line.
        let [shown, real] =
            [before.chars().count() + 1, column].map(|column| format!("{file}:{line}:{column}"));
        render(source.into()).replacen(&shown, &real, 1)
    }
}

/// A text with the starts of its lines, which end with LF, CRLF or CR.
struct Lines<'a> {
    text: &'a str,
    starts: Vec<usize>,
}

impl<'a> Lines<'a> {
    fn new(text: &'a str) -> Self {
        let ends = text.match_indices(['\n', '\r']).filter(|&(at, _)| !text[at..].starts_with("\r\n"));
        Self { text, starts: [0].into_iter().chain(ends.map(|(at, _)| at + 1)).collect() }
    }

    fn region(&self, span: &Span) -> Region {
        let [(line, column), (end_line, end_column)] = [span.start, span.end].map(|offset| {
            let line = self.starts.partition_point(|&start| start <= offset);
            (line, self.text[self.starts[line - 1]..offset].chars().count() + 1)
        });
        Region { line, column, end_line, end_column }
    }

    fn excerpt(&self, line: usize, span: &Span) -> [String; 3] {
        let start = self.starts[line - 1];
        let next = self.starts.get(line).map_or(self.text.len(), |&next| next);
        let text = self.text[start..next].trim_end_matches(['\n', '\r']);
        let [from, to] = [span.start, span.end].map(|offset| (offset - start).min(text.len()));
        let keep = if text.chars().nth(WIDTH).is_some() { WIDTH / 3 } else { WIDTH };
        [
            shortened(&text[..from], 0, keep),
            shortened(&text[from..to], keep / 2, keep / 2),
            shortened(&text[to..], keep, 0),
        ]
    }
}

/// The first `head` and the last `tail` characters, made safe for a terminal.
fn shortened(text: &str, head: usize, tail: usize) -> String {
    let from = text.char_indices().nth(head).map_or(text.len(), |(at, _)| at);
    let to = text.char_indices().rev().take(tail).last().map_or(text.len(), |(at, _)| at);
    let kept = if from < to { format!("{}…{}", &text[..from], &text[to..]) } else { text.into() };
    plain(&kept.replace('\t', "    "))
}
