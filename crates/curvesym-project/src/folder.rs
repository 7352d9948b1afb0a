//! The files that a source names. The source may be a stranger's, so they must lie inside its project.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Component, Path, PathBuf};

use crate::lang::drawing::MAX_BYTES;

/// The folder of a source, and the project around it.
#[derive(Clone, Debug)]
pub struct Folder {
    path: PathBuf,
    project: PathBuf,
}

impl Folder {
    /// The folder of the source at a path, which need not exist. Its project is the git repository that holds
    /// it. Outside git, that is the `workspace` if this holds it, or else the folder itself.
    pub fn of(source: &Path, workspace: Option<&Path>) -> Self {
        let path = resolved(&Path::new(".").join(source.parent().unwrap_or(source)));
        let repository = path.ancestors().find(|above| above.join(".git").exists()).map(Path::to_path_buf);
        let workspace = workspace.map(resolved).filter(|workspace| path.starts_with(workspace));
        Self { project: repository.or(workspace).unwrap_or_else(|| path.clone()), path }
    }

    /// The absolute path that a name stands for, or why it stands for none. Its links are not yet resolved.
    pub fn path(&self, name: &str) -> Result<PathBuf, String> {
        if name.contains("://") {
            return Err("nothing is fetched; save the file in the project".into());
        }
        let mut path = self.path.clone();
        for component in Path::new(name).components() {
            match component {
                Component::Normal(step) => path.push(step),
                Component::ParentDir => _ = path.pop(),
                Component::CurDir => {}
                Component::Prefix(_) | Component::RootDir => {
                    return Err("the path must be relative to the source".into());
                }
            }
        }
        self.inside(path).ok_or_else(|| "it is outside the project".into())
    }

    /// The bytes of a named file, or enough of them for the reader to refuse it.
    pub fn read(&self, name: &str) -> Result<Vec<u8>, String> {
        let real = fs::canonicalize(self.path(name)?).map_err(|error| error.kind().to_string())?;
        let real = self.inside(real).ok_or("it is a link that leads outside the project")?;
        if !real.is_file() {
            return Err("it is not a regular file".into());
        }
        let mut bytes = Vec::new();
        let read = File::open(real).and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes));
        read.map(|_| bytes).map_err(|error| error.kind().to_string())
    }

    /// Git's own files are no part of the project.
    fn inside(&self, path: PathBuf) -> Option<PathBuf> {
        let is_git =
            path.strip_prefix(&self.project).ok()?.iter().any(|step| step.eq_ignore_ascii_case(".git"));
        (!is_git).then_some(path)
    }
}

/// A path with the links resolved in as much of it as exists.
fn resolved(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| match (path.parent(), path.components().next_back()) {
        (Some(parent), Some(last)) => resolved(parent).join(last),
        _ => path.into(),
    })
}
