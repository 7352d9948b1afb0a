"""Has the engine certify the gallery and the corpus."""

import json
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

REPOSITORY = Path(__file__).resolve().parents[2]
GALLERY = REPOSITORY / "docs/examples"
CORPUS = REPOSITORY / "tests/corpus"
# The sets whose certificates hold claims of version 2.
SETS = "equations", "drawings", "constants", "large"


class Engine:
    def __init__(self, binaries: Path, folder: Path) -> None:
        self.program, self.folder = binaries / "curvesym", folder

    def certify(self, source: Path | str, *options: str, text: str = "") -> bytes:
        command = [str(self.program), "certify", str(source), "--output", "-", *options]
        run = subprocess.run(command, check=False, capture_output=True, input=text.encode())
        if run.returncode:
            sys.exit(f"curvesym could not certify {text or source}: {run.stderr.decode()}")
        return run.stdout

    def certificate(self, formula: str) -> dict[str, Any]:
        return dict(json.loads(self.certify("-", text=formula))["certificates"][0])

    def gallery(self) -> dict[str, bytes]:
        """Each source in the version that it gets unasked, and in version 2."""
        copy = Path(shutil.copytree(GALLERY, self.folder / "gallery"))
        return {
            " ".join([source.name, *options]): self.certify(source, *options)
            for source in sorted(copy.glob("*.curve"))
            for options in ([], ["--certificate-version", "2"])
        }

    def corpus(self) -> dict[str, bytes]:
        files = {}
        for name in SETS:
            for line in (CORPUS / f"{name}.jsonl").read_text(encoding="utf-8").splitlines():
                case = json.loads(line)
                if case["expect"].keys() & {"error", "fails", "doubt", "or_doubt", "warning"}:
                    continue
                source = self.folder / case.get("file", "case.curve")
                source.write_text(case["source"], encoding="utf-8")
                is_pair = "relation" in case["expect"]
                content = self.compare(source) if is_pair else self.certify(source, *case.get("certify", []))
                files[f"{name}: {case['name']}"] = content
        return files

    def compare(self, source: Path) -> bytes:
        output = self.folder / "pair.cert.json"
        command = [str(self.program), "compare", str(source), "a", "b", "--output", str(output)]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        return output.read_bytes()
