# Where the editor for the tests lives: it is large, so outside the repository.
code_server=4.139.1
export CURVESYM_EDITOR="${XDG_CACHE_HOME:-$HOME/.cache}/curvesym/code-server-$code_server"
# code-server needs a later Node than the extension does.
CURVESYM_EDITOR_NODE=$(../tests/conda-program node nodejs 24) || true
export CURVESYM_EDITOR_NODE

has_editor() {
    [ -n "$CURVESYM_EDITOR_NODE" ] && [ -e "$CURVESYM_EDITOR/ready" ] && command -v chromium > /dev/null
}
