//! A working tree, and how to run git in it.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::{env, path, thread};

use crate::paths::absolute;

/// They name one repository, and hold only for the folder that they were set in.
const LOCATION: [&str; 3] = ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"];

#[derive(Clone)]
pub struct Repository {
    /// The top folder of the working tree.
    pub root: PathBuf,
    git_folder: PathBuf,
    /// The index that a hook was given, if it was given one.
    index: Option<PathBuf>,
}

/// What git would review in a folder. A repository inside it is listed as a folder.
pub struct Listing {
    pub paths: Vec<PathBuf>,
    /// What git said of folders that it could not read.
    pub warnings: Vec<String>,
}

impl Repository {
    /// The repository that holds a folder, or what git says if it cannot tell.
    pub fn find(folder: &Path) -> Result<Option<Self>, String> {
        let mut search = git(folder);
        LOCATION.iter().for_each(|name| _ = search.env_remove(name));
        let found = Self::locate(search, folder)?;
        if LOCATION.iter().all(|name| env::var_os(name).is_none()) {
            return Ok(found);
        }
        let Some(mut named) = Self::locate(git(Path::new(".")), folder)? else { return Ok(found) };
        named.index = env::var_os("GIT_INDEX_FILE").and_then(|index| path::absolute(index).ok());
        Ok(match found {
            // Without GIT_WORK_TREE, git takes the current folder for the top, even if a hook has left that.
            Some(found) if found.git_folder == named.git_folder => Some(Self { root: found.root, ..named }),
            Some(inner) if inner.root != named.root && inner.root.starts_with(&named.root) => Some(inner),
            _ if absolute(folder).starts_with(&named.root) => Some(named),
            found => found,
        })
    }

    fn locate(mut command: Command, folder: &Path) -> Result<Option<Self>, String> {
        let ask = command.args(["rev-parse", "--show-toplevel", "--absolute-git-dir"]);
        let output = match run(ask, b"") {
            Ok(output) => output,
            Err(_) if !absolute(folder).ancestors().any(|above| above.join(".git").exists()) => {
                return Ok(None);
            }
            Err(error) => return Err(format!("cannot run git: {error}")),
        };
        let lines = output.stdout.strip_suffix(b"\n").unwrap_or_default();
        // A name may hold a line break itself, so try each place at which to part the two.
        let breaks = (0..lines.len()).filter(|&at| lines[at] == b'\n');
        let mut pairs = breaks.map(|at| [&lines[..at], &lines[at + 1..]].map(to_path));
        match pairs.find(|pair| pair.iter().all(|path| path.is_absolute() && path.is_dir())) {
            Some([root, git_folder]) => {
                Ok(Some(Self { root: absolute(&root), git_folder: absolute(&git_folder), index: None }))
            }
            None => {
                let said = complaint(&output);
                let is_outside = ["not a git repository (or any", "must be run in a work tree"];
                if is_outside.iter().any(|words| said.contains(words)) { Ok(None) } else { Err(said) }
            }
        }
    }

    /// The files in a folder that are tracked, or with `untracked` also those that are not ignored.
    pub fn list(&self, folder: &Path, untracked: bool) -> Result<Listing, String> {
        let others = ["--others", "--exclude-standard"].into_iter().filter(|_| untracked);
        let output = self.output(folder, ["ls-files", "-z", "--cached"].into_iter().chain(others), b"")?;
        let names = output.stdout.split(|&byte| byte == 0).filter(|name| !name.is_empty() && *name != b"./");
        let said = String::from_utf8_lossy(&output.stderr);
        let warnings = said.lines().filter_map(|line| line.strip_prefix("warning: "));
        Ok(Listing {
            paths: names.map(|name| folder.join(to_path(name))).collect(),
            warnings: warnings
                .filter(|line| line.starts_with("could not open directory"))
                .map(Into::into)
                .collect(),
        })
    }

    /// Whether a rule tells git to pass over this very folder.
    pub fn ignores(&self, folder: &Path) -> bool {
        let folder = absolute(folder);
        let arguments = ["check-ignore", "--quiet", "--no-index", "--"].map(OsStr::new);
        folder != self.root && self.ask(arguments.into_iter().chain([folder.as_os_str()]), b"").is_ok()
    }

    /// Whether an absolute path lies in the working tree, and not in another repository inside it.
    pub fn holds(&self, path: &Path) -> bool {
        let mut folders = path.ancestors().take_while(|folder| *folder != self.root);
        path.starts_with(&self.root) && !folders.any(|folder| folder.join(".git").exists())
    }

    /// The files that a sparse checkout leaves out.
    pub fn not_checked_out(&self) -> Result<HashSet<PathBuf>, String> {
        let listing = self.ask(["ls-files", "-z", "-t"], b"")?;
        let skipped = listing.split(|&byte| byte == 0).filter_map(|entry| entry.strip_prefix(b"S "));
        Ok(skipped.map(|name| self.root.join(to_path(name))).filter(|file| !file.exists()).collect())
    }

    /// What a git command prints, at the top of the working tree.
    pub fn ask(
        &self,
        arguments: impl IntoIterator<Item: AsRef<OsStr>>,
        input: &[u8],
    ) -> Result<Vec<u8>, String> {
        Ok(self.output(&self.root, arguments, input)?.stdout)
    }

    fn output(
        &self,
        folder: &Path,
        arguments: impl IntoIterator<Item: AsRef<OsStr>>,
        input: &[u8],
    ) -> Result<Output, String> {
        let mut command = git(folder);
        command
            .env("GIT_DIR", &self.git_folder)
            .env("GIT_WORK_TREE", &self.root)
            .env_remove("GIT_INDEX_FILE");
        command.envs(self.index.iter().map(|index| ("GIT_INDEX_FILE", index))).args(arguments);
        let output = run(&mut command, input).map_err(|error| format!("cannot run git: {error}"))?;
        if output.status.success() { Ok(output) } else { Err(complaint(&output)) }
    }
}

fn git(folder: &Path) -> Command {
    let mut command = Command::new("git");
    // Only in English can its messages be told apart.
    command.current_dir(folder).env("LC_ALL", "C").args(["-c", "core.fsmonitor=false"]);
    command
}

fn run(command: &mut Command, input: &[u8]) -> io::Result<Output> {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let stdin = child.stdin.take();
    // Git answers while it reads, so both pipes must be served at once.
    thread::scope(|scope| {
        scope.spawn(move || stdin.map(|mut stdin| stdin.write_all(input)));
        child.wait_with_output()
    })
}

fn complaint(output: &Output) -> String {
    let said = String::from_utf8_lossy(&output.stderr);
    format!("git says: {}", said.split_whitespace().collect::<Vec<_>>().join(" "))
}

#[cfg(unix)]
pub fn to_path(bytes: &[u8]) -> PathBuf {
    <OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into()
}

#[cfg(not(unix))]
pub fn to_path(bytes: &[u8]) -> PathBuf {
    String::from_utf8_lossy(bytes).into_owned().into()
}
