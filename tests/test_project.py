"""Generated files are current, and the files beside the code are sound."""

import ast
import os
import re
import subprocess
from collections import Counter

import pytest

from scripts import command_reference
from tests.helpers import ROOT, cpcl, program

PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").glob("*.md")])


def test_the_command_reference_is_current():
    assert command_reference.PAGE.read_text(encoding="utf-8") == command_reference.page()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^):#]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("language", ["zh_CN", "ko"])
def test_a_translated_tutorial_has_the_same_steps_and_things_to_type(language):
    def outline(name):
        text = (ROOT / "docs" / name).read_text(encoding="utf-8")
        return Counter(re.findall(r"^(?:## )?\d\.|^!|```.*?```|`[^`\n]+`", text, re.MULTILINE | re.DOTALL))

    assert outline(f"tutorial.{language}.md") == outline("tutorial.md")


def test_ci_runs_the_readmes_test_command():
    (command,) = (line for line in (ROOT / "README.md").read_text(encoding="utf-8").splitlines() if "-m pytest" in line)
    assert command.strip() in (ROOT / ".ci" / "run").read_text().splitlines()


def test_the_python_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "old.lbl").write_bytes(cpcl("TEXT 7 0 10 10 Hello"))
    (example,) = re.findall(
        r"```python\n(.*?)```", (ROOT / "docs" / "scripting.md").read_text(encoding="utf-8"), re.DOTALL
    )
    exec(example, {})
    assert b"TEXT 7 0 18 10 New text" in (tmp_path / "new.lbl").read_bytes()


def test_the_desktop_entry_installs_and_claims_lbl_files(tmp_path):
    program("update-mime-database")
    environment = os.environ | {"XDG_DATA_HOME": str(tmp_path)}
    subprocess.run(["sh", ROOT / "packaging" / "install-desktop-entry.sh"], env=environment, check=True)
    subprocess.run([program("desktop-file-validate"), tmp_path / "applications" / "cpcl-designer.desktop"], check=True)
    assert "application/x-cpcl:*.lbl" in (tmp_path / "mime" / "globs2").read_text()


def classes():
    trees = ((path, ast.parse(path.read_bytes())) for path in (ROOT / "designer").rglob("*.py"))
    return [(path, node) for path, tree in trees for node in ast.walk(tree) if isinstance(node, ast.ClassDef)]


def test_each_class_says_its_role_and_has_a_name_of_its_own():
    found = classes()
    assert [(path.name, node.name) for path, node in found if not ast.get_docstring(node)] == []
    assert [name for name, count in Counter(node.name for _, node in found).items() if count > 1] == []
