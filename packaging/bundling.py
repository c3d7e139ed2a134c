"""The step that both installers share: freeze the program, from the locked versions alone."""

import re
import shutil
import subprocess
import sys
import tarfile
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DIST = ROOT / "dist"
(VERSION,) = re.findall(r'^__version__ = "(.+)"', (ROOT / "designer" / "__init__.py").read_text("utf-8"), re.MULTILINE)
_PIP = (sys.executable, "-m", "pip")


def run(*command: str | Path, folder: Path = ROOT) -> str:
    """Run a step and return what it printed, which is shown only if it fails."""
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}\nThis failed: {' '.join(map(str, command))[:400]}")
    return done.stdout.strip()


def require(program: str, advice: str) -> str:
    return shutil.which(program) or sys.exit(f"{program} was not found. {advice}")


def _fetch_pyserial_licence(lock: Path, venv: Path) -> None:
    """pySerial's wheel has no licence file, and its source archive does."""
    run(*_PIP, "download", "-q", "--no-deps", "--no-binary=pyserial", "-c", lock, "-d", venv, "pyserial")
    (source,) = venv.glob("pyserial-*.tar.gz")
    with tarfile.open(source) as archive:
        licence = archive.extractfile(f"{source.name.removesuffix('.tar.gz')}/LICENSE.txt")
        assert licence is not None
        (venv / "licences" / "pyserial").mkdir(parents=True)
        (venv / "licences" / "pyserial" / "LICENSE.txt").write_bytes(licence.read())


def freeze(system: str, runner: Sequence[str] = ()) -> Path:
    """Build the bundle under build/SYSTEM and return its folder. A runner starts the other system's Python."""
    # Paths are relative to the checkout, since they then mean the same under a runner.
    work = Path("build", system)
    shutil.rmtree(ROOT / work, ignore_errors=True)
    print("Installing the locked packages...", flush=True)
    run(*runner, "python" if runner else sys.executable, "-m", "venv", "--without-pip", work / "venv")
    python = work / "venv" / ("Scripts/python.exe" if system == "windows" else "bin/python")
    lock = ROOT / "packaging" / "locks" / f"{system}.txt"
    install = ("install", "-q", "--no-deps", "--only-binary=:all:", "-r", lock)
    if runner:
        version = run(*runner, python, "-c", "import platform; print(platform.python_version())").split()[-1]
        target = ("--platform", "win_amd64", "--python-version", version, "--target", work / "venv/Lib/site-packages")
        run(*_PIP, *install, "--no-compile", *target)
    else:
        python = ROOT / python
        run(*_PIP, "--python", python, *install)
    _fetch_pyserial_licence(lock, ROOT / work / "venv")
    print("Freezing the program...", flush=True)
    folders = ("--distpath", work, "--workpath", work / "work")
    run(*runner, python, "-m", "PyInstaller", "--noconfirm", *folders, "packaging/cpcl-designer.spec")
    return ROOT / work / "cpcl-designer"


def announce(package: Path) -> None:
    print(f"Wrote {package.relative_to(ROOT)}, {package.stat().st_size / 1e6:.0f} MB.")
