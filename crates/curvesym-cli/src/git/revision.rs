//! The files of a commit, as a checkout would write them.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use curvesym_project::in_parallel;

use super::repository::{Repository, to_path};

const SUBMODULE: &str = "160000";
const SYMBOLIC_LINK: &str = "120000";

/// A commit of a repository.
pub struct Revision {
    repository: Repository,
    /// Its files by absolute path, each with what to ask `git cat-file` for.
    files: BTreeMap<PathBuf, Vec<u8>>,
}

impl Revision {
    /// The two sides of `A`, `A..B` or `A...B`, as `git diff` takes them. No second side is the working tree.
    pub fn range(repository: &Repository, name: &str) -> Result<(Self, Option<Self>), String> {
        let whole = commit(repository, name);
        let Some((start, end)) = name.split_once("..").filter(|_| whole.is_err()) else {
            return Ok((Self::open(repository, &whole?)?, None));
        };
        let (is_from_fork, end) = end.strip_prefix('.').map_or((false, end), |end| (true, end));
        let [start, end] =
            [start, end].map(|side| commit(repository, if side.is_empty() { "HEAD" } else { side }));
        let (mut start, end) = (start?, end?);
        if is_from_fork {
            let fork = repository.ask(["merge-base", &start, &end], b"");
            start = fork
                .map(line)
                .map_err(|_| format!("the two sides of `{name}` share no commit; {}", advice(repository)))?;
        }
        Ok((Self::open(repository, &start)?, Some(Self::open(repository, &end)?)))
    }

    fn open(repository: &Repository, commit: &str) -> Result<Self, String> {
        let tree = repository.ask(["ls-tree", "-r", "-z", "--full-tree", commit], b"")?;
        // Each entry is "<mode> <type> <object>\t<path>", and with -z the path is not quoted.
        let files = tree.split(|&byte| byte == 0).filter_map(|entry| {
            let tab = entry.iter().position(|&byte| byte == b'\t')?;
            let name = &entry[tab + 1..];
            let request = match String::from_utf8_lossy(&entry[..tab]).split(' ').collect::<Vec<_>>()[..] {
                [SYMBOLIC_LINK, ..] if !name.contains(&b'\n') => [commit.as_bytes(), b":", name].concat(),
                [SYMBOLIC_LINK | SUBMODULE, ..] | [] => return None,
                [.., object] => object.into(),
            };
            Some((repository.root.join(to_path(name)), request))
        });
        Ok(Self { repository: repository.clone(), files: files.collect() })
    }

    /// Its files, by absolute path.
    pub fn files(&self) -> impl Iterator<Item = &PathBuf> {
        self.files.keys()
    }

    /// The contents of some files, in their order. A file that the commit lacks has none, and nor has a link
    /// that leads out of it.
    pub fn read(&self, files: &[PathBuf]) -> Result<Vec<Option<Vec<u8>>>, String> {
        let requests: BTreeMap<_, _> =
            files.iter().filter_map(|file| Some((file, self.request(file)?))).collect();
        let present: Vec<_> = files.iter().filter(|file| requests.contains_key(file)).collect();
        let request: Vec<u8> =
            present.iter().flat_map(|file| requests[file].iter().chain(b"\n")).copied().collect();
        let reply = self.repository.ask(["cat-file", "--batch", "--follow-symlinks"], &request)?;
        let mut rest = &reply[..];
        // Each reply is "<object> blob <size>\n<contents>\n", the like for a bad link, or "<request> missing\n".
        let mut next = || {
            let (header, body) = rest.split_at(rest.iter().position(|&byte| byte == b'\n')? + 1);
            let (kind, size) = str::from_utf8(header).ok()?.trim_end().rsplit_once(' ')?;
            if size == "missing" && kind.contains(':') {
                rest = body;
                return Some(None);
            }
            let size: usize = size.parse().ok()?;
            rest = body.get(size + 1..)?;
            Some(kind.strip_suffix(" blob").map(|object| (object, &body[..size])))
        };
        let missing = |file: &Path| format!("git does not have the contents of {}", file.display());
        let stored = present.iter().map(|file| Ok((*file, next().ok_or_else(|| missing(file))?)));
        let stored = stored.collect::<Result<Vec<_>, String>>()?;
        let converted = self.converted(&present)?;
        let contents = in_parallel(&stored, |(file, blob)| match blob {
            Some((object, _)) if converted.contains(file) => self.filtered(file, object).map(Some),
            _ => Ok(blob.map(|(_, bytes)| bytes.to_vec())),
        });
        let mut contents = contents.into_iter();
        files
            .iter()
            .map(|file| requests.get(file).and_then(|_| contents.next()).unwrap_or(Ok(None)))
            .collect()
    }

    /// What to ask `git cat-file` for, also if the way to the file leads through a link to a folder.
    fn request(&self, file: &Path) -> Option<Vec<u8>> {
        let (entry, request) = file.ancestors().find_map(|path| self.files.get_key_value(path))?;
        let mut steps = file.strip_prefix(entry).ok()?.iter().map(|step| step.as_encoded_bytes());
        steps.try_fold(request.clone(), |request, step| {
            (request.contains(&b':') && !step.contains(&b'\n')).then(|| [&request, &b"/"[..], step].concat())
        })
    }

    /// The files that a checkout changes in more than their line ends, which mean nothing here.
    fn converted(&self, files: &[&PathBuf]) -> Result<Vec<PathBuf>, String> {
        let names = files.iter().flat_map(|file| file.as_os_str().as_encoded_bytes().iter().chain(b"\0"));
        let arguments = ["check-attr", "-z", "--stdin", "filter", "working-tree-encoding"];
        let reply = self.repository.ask(arguments, &names.copied().collect::<Vec<_>>())?;
        // Each answer is a path, an attribute and its value.
        let fields: Vec<_> = reply.split(|&byte| byte == 0).collect();
        let set = fields.chunks_exact(3).filter(|answer| !matches!(answer[2], b"unspecified" | b"unset"));
        Ok(set.map(|answer| to_path(answer[0])).collect())
    }

    fn filtered(&self, file: &Path, object: &str) -> Result<Vec<u8>, String> {
        let mut path = OsString::from("--path=");
        path.push(file.strip_prefix(&self.repository.root).unwrap_or(file));
        self.repository.ask(["cat-file".into(), "--filters".into(), path, object.into()], b"")
    }
}

fn commit(repository: &Repository, name: &str) -> Result<String, String> {
    let resolve = |revision: &str| {
        repository.ask(["rev-parse", "--verify", "--end-of-options", revision], b"").map(line)
    };
    // In two steps, as a name like `:/text` would swallow the suffix.
    let found = resolve(name).and_then(|object| resolve(&format!("{object}^{{commit}}")));
    found.map_err(|_| format!("unknown revision `{name}`; {}", advice(repository)))
}

fn advice(repository: &Repository) -> &'static str {
    if repository
        .ask(["rev-parse", "--is-shallow-repository"], b"")
        .is_ok_and(|reply| reply.starts_with(b"true"))
    {
        "this is a shallow clone, which may lack it: run `git fetch --unshallow`, or in CI fetch the whole history"
    } else {
        "give a commit, branch or tag, such as HEAD or origin/main, and fetch it first if it is remote"
    }
}

fn line(reply: Vec<u8>) -> String {
    String::from_utf8_lossy(&reply).trim().into()
}
