//! What a change did to the symmetries.

mod change;
mod matching;
mod shift;

use std::collections::{BTreeMap, BTreeSet, HashMap};

use anstyle::{AnsiColor, Style};
pub(super) use change::{Change, Side};
use serde_json::json;

use super::count;
use super::markdown::{code, table};
use crate::{Finding, Source, in_parallel, tidy};
use curvesym_model::Diagnostic;
use curvesym_render::escape::plain;
use curvesym_render::json::{Fragment, Object};

/// What happened to a file as a whole.
#[derive(Clone, Copy)]
pub(super) enum Fate<'a> {
    Added,
    Removed,
    RenamedFrom(&'a str),
}

impl Fate<'_> {
    pub fn words(self, quote: impl Fn(&str) -> String) -> String {
        match self {
            Self::Added => "added".into(),
            Self::Removed => "removed".into(),
            Self::RenamedFrom(old) => format!("renamed from {}", quote(old)),
        }
    }
}

/// What happened to a file and its curves.
#[derive(Default)]
pub(super) struct FileChange<'a> {
    pub fate: Option<Fate<'a>>,
    pub curves: Vec<Change<'a>>,
}

/// The result of `curvesym diff`.
pub struct Diff<'a> {
    pub(super) base: &'a str,
    /// By their present names; only those to which something happened.
    pub(super) files: BTreeMap<&'a str, FileChange<'a>>,
    /// What is wrong with the changed files as they are now.
    pub findings: Vec<Finding>,
}

impl<'a> Diff<'a> {
    /// Compares the sources at the revision `base` with the present ones. Files that are the same in
    /// both may be left out. Only curves to which something happened are searched.
    pub fn new(base: &'a str, before: &'a [Source], after: &'a [Source]) -> Self {
        let [old_names, new_names] = [before, after]
            .map(|sources| sources.iter().map(|source| source.name.as_str()).collect::<BTreeSet<_>>());
        let [old, new] = [before, after].map(matching::items);
        let renamed =
            matching::renamed_files(&old, &new, |name| old_names.contains(name) && new_names.contains(name));

        let removed = old_names.difference(&new_names).filter(|name| !renamed.contains_key(*name));
        let fates = (removed.map(|&name| (name, Fate::Removed)))
            .chain(new_names.difference(&old_names).map(|&name| (name, Fate::Added)))
            .chain(renamed.iter().map(|(&old, &new)| (new, Fate::RenamedFrom(old))));
        let mut files = BTreeMap::<_, FileChange>::new();
        fates.for_each(|(name, fate)| files.entry(name).or_default().fate = Some(fate));

        let pairs = matching::pairs(&old, &new, &renamed);
        let changes =
            in_parallel(&pairs, |&pair| Change::new(pair, |name| renamed.get(name).copied().unwrap_or(name)));
        let mut found: HashMap<&str, Vec<Diagnostic>> = HashMap::new();
        for change in changes.into_iter().flatten() {
            found
                .entry(change.file)
                .or_default()
                .extend(change.after.iter().flat_map(|side| side.outcome.diagnostics.clone()));
            files.entry(change.file).or_default().curves.push(change);
        }
        let findings = after.iter().flat_map(|source| {
            source.locate(tidy(&source.document, found.remove(source.name.as_str()).unwrap_or_default()))
        });
        Self { base, files, findings: findings.collect() }
    }

    fn changes(&self) -> impl Iterator<Item = &Change<'a>> {
        self.files.values().flat_map(|file| &file.curves)
    }

    /// How many curves have lost a symmetry.
    pub fn losses(&self) -> usize {
        self.changes().filter(|change| change.is_loss()).count()
    }

    pub(super) fn summary(&self, quote: impl Fn(&str) -> String) -> String {
        let base = quote(self.base);
        match (self.changes().count(), self.losses()) {
            (0, _) => format!("no curve has changed since {base}"),
            (changes, 0) => format!("{} changed since {base}; none lost a symmetry", count(changes, "curve")),
            (changes, losses) => {
                format!("{} changed since {base}; symmetries were lost in {losses}", count(changes, "curve"))
            }
        }
    }

    /// For a terminal, in ANSI styles.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for (name, FileChange { fate, curves }) in &self.files {
            let bold = Style::new().bold();
            let fate = fate.map(|fate| format!(" ({})", fate.words(plain))).unwrap_or_default();
            text += &format!("{bold}{}{bold:#}{fate}\n", plain(name));
            for change in curves {
                let style = if change.is_loss() { AnsiColor::Red.on_default() } else { Style::new() };
                text += &format!("  {style}{}: {}{style:#}\n", plain(change.name), change.words(plain));
            }
        }
        text + &self.summary(plain) + "\n"
    }

    /// For scripts.
    pub fn json(&self) -> String {
        let files = self.files.iter().filter_map(|(name, file)| {
            Some(Fragment::new(match file.fate? {
                Fate::Added => json!({ "file": name, "change": "added" }),
                Fate::Removed => json!({ "file": name, "change": "removed" }),
                Fate::RenamedFrom(old) => json!({ "file": name, "change": "renamed", "from": old }),
            }))
        });
        Object::default()
            .value("base", self.base)
            .value("loss", self.losses() > 0)
            .list("files", files.collect())
            .list("curves", self.changes().map(|change| Fragment::new(change.json())).collect())
            .list("diagnostics", self.findings.iter().map(|finding| Fragment::new(finding.json())).collect())
            .finish()
    }

    /// For a review comment. Losses come first, so that a long table does not cut them off.
    pub fn markdown(&self) -> String {
        let row = |change: &Change| {
            let mark = if change.is_loss() { "**" } else { "" };
            [code(change.file), code(change.name), format!("{mark}{}{mark}", change.words(code))]
        };
        let (losses, others): (Vec<_>, Vec<_>) = self.changes().partition(|change| change.is_loss());
        let fates = self.files.iter().filter_map(|(name, file)| Some([code(name), file.fate?.words(code)]));
        format!("### curvesym diff\n\n{}.\n", self.summary(code))
            + &table(["File", "Curve", "Change"], losses.into_iter().chain(others).map(row))
            + &table(["File", "Change"], fates)
    }
}
