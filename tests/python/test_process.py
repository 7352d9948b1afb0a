"""Threads, signals, forks, the commands, and life without SymPy. Each runs in a Python of its own."""

import subprocess
import sys
from pathlib import Path
from textwrap import dedent

# A version 1 certificate of this takes minutes.
LONG = 'gear = curvesym.curve("polar(9 + cos 490θ)")'


def python(*arguments: str, folder: Path | None = None) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [sys.executable, *arguments], cwd=folder, capture_output=True, check=False, text=True, timeout=120
    )


def output(program: str) -> str:
    done = python("-c", dedent(program))
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def test_long_work_lets_threads_run_and_stops_on_ctrl_c() -> None:
    program = f"""
        import curvesym, os, signal, threading, time
        signal.signal(signal.SIGINT, signal.default_int_handler)
        {LONG}
        count = lambda: len(os.listdir("/proc/self/task"))
        def wait(condition):
            while not condition(): time.sleep(0.01)
        def interrupt():
            wait(lambda: count() > 2)
            os.kill(os.getpid(), signal.SIGINT)
        wait(lambda: count() == 1)
        try:
            threading.Thread(target=interrupt).start()
            gear.certificate()
        except KeyboardInterrupt:
            wait(lambda: count() == 1)
            print("stopped", curvesym.curve("y = x^2").group)
    """
    assert output(program) == "stopped D1"


def test_a_forked_child_can_work() -> None:
    program = """
        import curvesym, os
        text = "(t, t^2)\\n(t, t^3)"
        curvesym.analyze(text)
        if os.fork() == 0:
            print(len(curvesym.analyze(text).curves))
        else:
            os.wait()
    """
    assert output(program) == "2"


def test_sympy_and_numpy_are_optional() -> None:
    program = """
        import sys
        sys.modules["sympy"] = sys.modules["numpy"] = None
        import curvesym
        mirror = curvesym.polygon([(0, 0), (1, 0), (0.5, 2)]).symmetries[1]
        print(mirror.plain.translation, mirror.approx.translation)
        try:
            mirror.matrix
        except ImportError as error:
            print(error)
    """
    assert output(program).startswith("['1', '0'] [1.0, 0.0]\nexact numbers need SymPy")


def test_both_commands(tmp_path: Path) -> None:
    (tmp_path / "é.curve").write_text("y = x^3")
    verifier = ["-c", "from curvesym._commands import verify; verify()"]
    assert python("-m", "curvesym", "certify", "é.curve", folder=tmp_path).returncode == 0
    assert "group C2" in python(*verifier, "é.cert.json", folder=tmp_path).stdout
    assert python(*verifier, "é.curve", folder=tmp_path).returncode == 1
    wrong = python("-m", "curvesym", "frobnicate")
    assert wrong.returncode == 2 and "Usage: curvesym <COMMAND>" in wrong.stderr
