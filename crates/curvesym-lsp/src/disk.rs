//! The files of the workspace, and whether they have changed.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;

use crate::work::on_thread;

/// What tells one state of a file from another, without reading it.
#[derive(Clone, PartialEq)]
pub struct Stamp {
    pub path: PathBuf,
    /// Its size and its time; `None` if there is no such file.
    metadata: Option<(u64, Option<SystemTime>)>,
    /// A change may keep both size and time, so those that the editor has announced are counted too.
    announcements: u64,
}

impl Stamp {
    pub fn exists(&self) -> bool {
        self.metadata.is_some()
    }
}

/// What the editor has said about files. Clones share it.
#[derive(Clone, Default)]
pub struct Disk(Arc<Mutex<Known>>);

#[derive(Default)]
struct Known {
    /// The folders that are open in the editor.
    workspaces: Vec<PathBuf>,
    /// How often each file has been announced as changed.
    announcements: HashMap<PathBuf, u64>,
}

impl Disk {
    pub fn change_workspaces(&self, added: Vec<PathBuf>, removed: &[PathBuf]) {
        let workspaces = &mut self.known().workspaces;
        workspaces.retain(|path| !removed.contains(path));
        workspaces.extend(added);
    }

    pub fn workspaces(&self) -> Vec<PathBuf> {
        self.known().workspaces.clone()
    }

    /// The open folder that holds a file.
    pub fn workspace_of(&self, path: &Path) -> Option<PathBuf> {
        self.workspaces().into_iter().find(|workspace| path.starts_with(workspace))
    }

    pub fn announce(&self, path: PathBuf) {
        *self.known().announcements.entry(path).or_default() += 1;
    }

    /// A disk can be slow, so this is not for the protocol thread.
    pub fn stamp(&self, path: &Path) -> Stamp {
        let announcements = self.known().announcements.get(path).copied().unwrap_or(0);
        let metadata = fs::metadata(path).ok().map(|found| (found.len(), found.modified().ok()));
        Stamp { path: path.into(), metadata, announcements }
    }

    /// Whether each file is as its stamp says.
    pub async fn is_unchanged(&self, stamps: &[Stamp]) -> bool {
        if stamps.is_empty() {
            return true;
        }
        let (disk, stamps) = (self.clone(), stamps.to_vec());
        on_thread(move || stamps.iter().all(|stamp| disk.stamp(&stamp.path) == *stamp)).await.unwrap_or(false)
    }

    fn known(&self) -> MutexGuard<'_, Known> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
