# Both hooks run the curvesym on PATH: pre-commit cannot install a member of a Cargo workspace.
# The check takes no file names, because to delete or rename one file can orphan another. It counts only
# tracked files, as the commit will; pre-commit itself sets unstaged changes aside.
- id: curvesym-check
  name: curvesym check
  description: Fails on a certificate that is missing, stale, rejected or orphaned, and on a false expectation.
  entry: curvesym check --tracked
  language: system
  pass_filenames: false
  always_run: true
- id: curvesym-fmt
  name: curvesym fmt
  description: Tidies the spacing of .curve files.
  entry: curvesym fmt --
  language: system
  files: (?i)\.curve$
