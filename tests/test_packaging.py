"""What the installers are built from is sound. Building them takes minutes; CONTRIBUTING.md says how to try them."""

import re
import runpy
import subprocess
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.helpers import ROOT, program

PACKAGING = ROOT / "packaging"


@pytest.mark.parametrize("system", ["windows", "linux", "macos"])
def test_a_lock_has_only_exact_versions_and_meets_the_dependencies(system):
    lines = (PACKAGING / "locks" / f"{system}.txt").read_text().splitlines()
    assert [line for line in lines if not re.fullmatch(r"[a-z0-9-]+==[\w.!]+", line)] == []
    locked = dict(line.split("==") for line in lines)
    wanted = map(Requirement, tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"])
    assert [str(each) for each in wanted if locked.get(canonicalize_name(each.name), "0") not in each.specifier] == []


@pytest.fixture
def bundle(tmp_path):
    (tmp_path / "bundle" / "_internal" / "fonts").mkdir(parents=True)
    for name in ("CPCL Designer.exe", "_internal/fonts/a$b.ttf"):
        (tmp_path / "bundle" / name).write_bytes(b"x")
    return tmp_path / "bundle"


@pytest.fixture
def removal(bundle, monkeypatch):
    monkeypatch.syspath_prepend(PACKAGING)
    return runpy.run_path(str(PACKAGING / "build-windows"))["_removal"](bundle)


def test_the_uninstaller_names_each_file_and_then_its_folder(removal):
    lines = removal.splitlines()
    lines.remove(r'Delete "$INSTDIR\CPCL Designer.exe"')
    assert lines == [
        r'Delete "$INSTDIR\_internal\fonts\a$$b.ttf"',
        r'RMDir "$INSTDIR\_internal\fonts"',
        r'RMDir "$INSTDIR\_internal"',
    ]


@pytest.mark.parametrize("target", ["amd64-unicode", "x86-unicode"])
def test_the_installer_compiles_without_a_warning_and_asks_for_no_rights(bundle, removal, tmp_path, target):
    from PIL import Image

    icon, listed, setup = tmp_path / "icon.ico", tmp_path / "removal.nsh", tmp_path / "program.exe"
    Image.new("RGBA", (16, 16)).save(icon)
    listed.write_text(removal)
    defines = {"VERSION": "1.2.3", "BUNDLE": bundle, "ICON": icon, "REMOVAL": listed, "SETUP": setup, "TARGET": target}
    options = [f"-D{name}={value}" for name, value in defines.items()]
    command = [program("makensis"), "-V2", "-WX", "-INPUTCHARSET", "UTF8", *options, PACKAGING / "installer.nsi"]
    subprocess.run(command, check=True)
    assert b'level="asInvoker"' in setup.read_bytes()
    assert "1.2.3".encode("utf-16-le") in setup.read_bytes()
