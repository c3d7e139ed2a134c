"""Run the tests with the oldest version of each dependency that is declared: `python -m scripts.minimums`.

Any arguments go to pytest. The packages are installed into an environment that is thrown away afterwards.
"""

import re
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).parent.parent


def oldest(requirement: str) -> str:
    """`name>=1.2,<2` as `name==1.2`."""
    found = re.match(r"([\w.-]+)[>=]=([^,;\s]+)", requirement)
    if found is None:
        raise ValueError(f"{requirement} declares no oldest version")
    return f"{found[1]}=={found[2]}"


def main() -> int:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    packages = [*map(oldest, project["dependencies"]), *project["optional-dependencies"]["test"]]
    with tempfile.TemporaryDirectory() as folder:
        python = str(Path(folder) / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python"))
        for command in (
            [sys.executable, "-m", "venv", folder],
            [python, "-m", "pip", "install", "--quiet", "--no-compile", "--only-binary", ":all:", *packages],
            [python, "-m", "pytest", *sys.argv[1:]],
        ):
            if status := subprocess.run(command, cwd=ROOT, check=False).returncode:
                return status
    return 0


if __name__ == "__main__":
    sys.exit(main())
