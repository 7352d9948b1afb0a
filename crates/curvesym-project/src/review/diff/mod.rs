//! What a change did to the symmetries.

mod change;
mod expectations;
mod matching;
mod near;
mod shift;

use std::collections::{BTreeMap, BTreeSet, HashMap};

use anstyle::{AnsiColor, Style};
pub(super) use change::{Change, Side};
use expectations::Weakening;

use super::count;
use super::markdown::{code, table};
use crate::{Finding, Source, in_parallel, tidy};
use curvesym_model::Diagnostic;
use curvesym_render::escape::plain;
use curvesym_render::json::{self, pretty};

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
    pub expectations: Vec<Weakening<'a>>,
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
        for (source, weakening) in expectations::weakened(before, &pairs) {
            let file = renamed.get(source).copied().unwrap_or(source);
            files.entry(file).or_default().expectations.push(weakening);
        }
        let findings = after.iter().flat_map(|source| {
            source.locate(tidy(&source.document, found.remove(source.name.as_str()).unwrap_or_default()))
        });
        Self { base, files, findings: findings.collect() }
    }

    fn changes(&self) -> impl Iterator<Item = &Change<'a>> {
        self.files.values().flat_map(|file| &file.curves)
    }

    pub(super) fn worst_first(&self) -> Vec<&Change<'a>> {
        let mut changes: Vec<_> = self.changes().collect();
        changes.sort_by_key(|change| (!change.is_loss(), !change.is_alarming()));
        changes
    }

    /// The `expect` lines that were removed or weakened, each with the present name of its file.
    pub(super) fn expectations(&self) -> impl Iterator<Item = (&str, &Weakening<'a>)> {
        self.files.iter().flat_map(|(name, file)| file.expectations.iter().map(|change| (*name, change)))
    }

    /// How many curves have lost a symmetry: by their groups, or one that an `expect` line used to state.
    pub fn losses(&self) -> usize {
        let by_groups =
            self.changes().filter(|change| change.is_loss()).map(|change| (change.file, change.name));
        let by_lines = self.expectations().filter_map(|(_, change)| change.lost_by);
        by_groups.chain(by_lines).collect::<BTreeSet<_>>().len()
    }

    fn errors(&self) -> usize {
        self.findings.iter().filter(|finding| finding.is_error()).count()
    }

    /// Whether it is proved that nothing was lost, and nothing is expected less than before.
    pub(super) fn is_harmless(&self) -> bool {
        self.losses() == 0 && self.errors() == 0 && self.expectations().next().is_none()
    }

    pub(super) fn summary(&self, quote: impl Fn(&str) -> String) -> String {
        let since = format!("{} {}", if self.base.contains("..") { "in" } else { "since" }, quote(self.base));
        let (changes, losses, errors) = (self.changes().count(), self.losses(), self.errors());
        let clauses = [
            Some(match changes {
                0 if errors > 0 => format!("no readable curve has changed {since}"),
                0 => format!("no curve has changed {since}"),
                _ => format!("{} changed {since}", count(changes, "curve")),
            }),
            (losses > 0).then(|| format!("symmetries were lost in {losses}")),
            (errors > 0).then(|| format!("{} may hide a loss", count(errors, "error"))),
            (changes > 0 && losses + errors == 0).then(|| "none lost a symmetry".into()),
            Some(self.expectations().count())
                .filter(|lines| *lines > 0)
                .map(|lines| format!("{} removed or weakened", count(lines, "expectation"))),
        ];
        clauses.into_iter().flatten().collect::<Vec<_>>().join("; ")
    }

    /// For a terminal, in ANSI styles.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for (name, FileChange { fate, curves, expectations }) in &self.files {
            let bold = Style::new().bold();
            let fate = fate.map(|fate| format!(" ({})", fate.words(plain))).unwrap_or_default();
            text += &format!("{bold}{}{bold:#}{fate}\n", plain(name));
            for change in curves {
                let style = if change.is_loss() { AnsiColor::Red.on_default() } else { Style::new() };
                text += &format!("  {style}{}: {}{style:#}\n", plain(change.name), change.words(plain));
            }
            for change in expectations {
                let style = AnsiColor::Red.on_default();
                text += &format!("  {style}{}{style:#}\n", change.words(|line| format!("`{}`", plain(line))));
            }
        }
        text + &self.summary(plain) + "\n"
    }

    /// For scripts.
    pub fn json(&self) -> String {
        let files = self.files.iter().filter_map(|(name, file)| {
            let (change, from) = match file.fate? {
                Fate::Added => ("added", None),
                Fate::Removed => ("removed", None),
                Fate::RenamedFrom(old) => ("renamed", Some(old.into())),
            };
            Some(json::FileChange { file: name.to_string(), change, from })
        });
        pretty(&json::Diff {
            base: self.base.into(),
            loss: self.losses() > 0,
            files: files.collect(),
            curves: self.changes().map(Change::json).collect(),
            expectations: self.expectations().map(|(file, change)| change.json(file)).collect(),
            diagnostics: self.findings.iter().map(Finding::json).collect(),
        })
    }

    /// For a review comment. Losses come first, so that a long table does not cut them off.
    pub fn markdown(&self) -> String {
        let row = |change: &Change| {
            let mark = if change.is_loss() { "**" } else { "" };
            [code(change.file), code(change.name), format!("{mark}{}{mark}", change.words(code))]
        };
        let fates = self.files.iter().filter_map(|(name, file)| Some([code(name), file.fate?.words(code)]));
        format!("### curvesym diff\n\n{}.\n", self.summary(code))
            + &table(["File", "Curve", "Change"], self.worst_first().into_iter().map(row))
            + &table(
                ["File", "Expectation"],
                self.expectations().map(|(file, change)| [code(file), change.words(code)]),
            )
            + &table(["File", "Change"], fates)
    }
}
