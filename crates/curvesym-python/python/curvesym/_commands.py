"""The two commands. They run inside the native module, so the wheel holds their code once."""

import signal
import sys
from typing import NoReturn

from ._native import run_command


def main() -> NoReturn:
    _run(is_verifier=False)


def verify() -> NoReturn:
    _run(is_verifier=True)


def _run(is_verifier: bool) -> NoReturn:
    # Python's own handler would put Ctrl-C off until the command has ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.exit(run_command(is_verifier, sys.argv[1:]))
