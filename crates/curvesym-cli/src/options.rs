//! Options that several commands share.

use std::path::Path;

use clap::Args;
use curvesym_model::drawing::Tolerance;
use curvesym_project::{Source, is_drawing, is_source};
use curvesym_render::escape::plain;

use crate::output::Stop;

#[derive(Args, Clone, Default)]
pub struct Near {
    /// How far a near symmetry may move a drawing: a length, or a percentage of its box's diagonal
    #[arg(long, value_name = "LENGTH", default_value = "0.1%")]
    pub tolerance: Tolerance,
}

#[derive(Args, Clone, Copy, Default)]
pub struct Wanted {
    /// Look for .svg and .dxf files in folders too
    #[arg(long)]
    drawings: bool,
}

impl Wanted {
    /// Whether a file that is found in a folder is read.
    pub fn has(self, file: &Path) -> bool {
        is_source(file) || self.drawings && is_drawing(file)
    }

    /// What to say when nothing is found.
    pub fn nothing(self) -> &'static str {
        if self.drawings { "no .curve, .svg or .dxf files found\n" } else { crate::walk::NOTHING }
    }
}

#[derive(Args, Clone, Default)]
pub struct Values {
    /// Give a free constant a value, as in --set a=2 or --set 'a=sqrt(2),b=1/3'
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = assignments)]
    groups: Vec<Assignments>,
}

type Assignments = Vec<(String, String)>;

impl Values {
    pub fn are_given(&self) -> bool {
        !self.groups.is_empty()
    }

    /// Each name must be a free constant in one of the sources.
    pub fn set_all(&self, sources: Vec<Source>) -> Result<Vec<Source>, Stop> {
        let values = self.groups.concat();
        let curves = || sources.iter().flat_map(|source| source.document.curves());
        // A source that cannot be read has an error of its own.
        let is_unknown = |one: &&[_]| {
            curves().next().is_some()
                && curves().all(|curve| !curve.is_broken && curve.at(one).values.is_empty())
        };
        if let Some([(name, _)]) = values.chunks(1).find(is_unknown) {
            let message = format!(
                "no curve has the free constant `{}`; --set is for names without a definition",
                plain(name)
            );
            return Err(Stop::WrongCall(message));
        }
        let set = |source: Source| Source { document: source.document.with_values(&values), ..source };
        Ok(if values.is_empty() { sources } else { sources.into_iter().map(set).collect() })
    }

    pub fn set(&self, source: Source) -> Result<Source, Stop> {
        Ok(self.set_all(vec![source])?.remove(0))
    }
}

/// A comma that no `NAME=` follows belongs to a value, as in `rootof((1, 0, -2), 2)`.
fn assignments(text: &str) -> Result<Assignments, &'static str> {
    const USAGE: &str = "write a name and its value, like a=2";
    let mut all = Assignments::new();
    for piece in text.split(',') {
        match piece.split_once('=') {
            Some((name, value)) => all.push((name.trim().into(), value.trim().into())),
            None => all.last_mut().ok_or(USAGE)?.1 += &format!(",{piece}"),
        }
    }
    if all.iter().any(|(name, value)| name.is_empty() || value.is_empty()) { Err(USAGE) } else { Ok(all) }
}
