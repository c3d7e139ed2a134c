"""Generated files are current, and the files beside the code are sound."""

import ast
import os
import re
import subprocess
from collections import Counter

import pytest

from designer.cpcl.computed.functions import FUNCTIONS
from designer.cpcl.groups.kinds import RECIPE_OF_KIND
from scripts import command_reference
from tests.helpers import ROOT, cpcl, program

PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").glob("*.md")])


def prose(page):
    return re.sub(r"(?s)```.*?```", "", page.read_text(encoding="utf-8"))


def anchors(page):
    """The names that GitHub gives to a page's headings."""
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_command_reference_is_current():
    assert command_reference.PAGE.read_text(encoding="utf-8") == command_reference.page()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    def leads_somewhere(link):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        return target.exists() and (not anchor or anchor in anchors(target))

    assert [link for link in re.findall(r"\]\(([^):]+)\)", prose(page)) if not leads_somewhere(link)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_menu_paths_have_one_spelling(page):
    assert re.findall(r"\*\*(?:File|Edit|Insert|Arrange|View|Help|Add)\s[>→]\s[^*]+", prose(page)) == []


def test_the_manual_has_every_function_and_every_key_of_a_recipe():
    formulas, recipes = (prose(ROOT / "docs" / name) for name in ("computed-values.md", "groups.md"))
    assert [name for name in FUNCTIONS if not re.search(rf"`{name}[(`]", formulas)] == []
    assert [key for recipe in RECIPE_OF_KIND.values() for key in recipe.checks if f"`{key}`" not in recipes] == []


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
