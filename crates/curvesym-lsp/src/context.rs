//! What requests and the tasks of buffers share.

use std::sync::Arc;

use crate::disk::Disk;
use crate::editor::Editor;
use crate::progress::Progress;
use crate::work::Workers;

pub struct Context {
    pub editor: Arc<Editor>,
    pub progress: Progress,
    pub disk: Disk,
    /// For work that somebody is waiting for. It never queues behind the analyses.
    pub requests: Workers,
    pub analyses: Workers,
    /// For the special values of families.
    pub searches: Workers,
}

impl Context {
    pub fn new(editor: Arc<Editor>) -> Self {
        let (disk, requests, analyses, searches) = Default::default();
        Self { progress: Progress::new(&editor), editor, disk, requests, analyses, searches }
    }
}
