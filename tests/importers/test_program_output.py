"""Methods are run by their own languages. What the reader makes of each says the same, or the doubtful line is listed.

In the files of cases, `===` and a title start a method's body, and `---` starts what stands beside the method.
A line that must be listed as a loss ends in the comment `listed`. Other methods have no loss, unless they say
`may be listed`.
"""

import re
import subprocess
import sys
import textwrap

import pytest

from designer.cpcl.programs.reading import read_program
from tests.helpers import ROOT, program

HEAD = r'HEAD = "! 0 200 200 300 1\r\n"'
HEADS = {"java": f"static final String {HEAD};", "csharp": f"const string {HEAD};", "javascript": f"var {HEAD};"}
ARGUMENTS = '"Ann Lee", "x17", 3, 4'
SOURCES = {
    "java": "class Case%(number)d {\n%(head)s\n%(beside)s\n"
    "static String build(String name, String id, int a, int b, boolean flag) throws Exception {\n%(body)s\n}\n}\n",
    "csharp": "class Case%(number)d {\n%(head)s\n%(beside)s\n"
    "public static string Build(string name, string id, int a, int b, bool flag) {\n%(body)s\n}\n}\n",
    "javascript": "%(head)s\n%(beside)s\nfunction build%(number)d(name, id, a, b, flag) {\n%(body)s\n}\n",
    "python": "%(head)s\n%(beside)s\ndef build%(number)d(name, id, a, b, flag):\n%(body)s\n",
}
JAVA_MAIN = r"""
class Elsewhere {
    static String shorten(String s) { return s.replace("abc", "a"); }
    static void addLogo(StringBuilder sb) { sb.append("BOX 0 0 9 9 1\r\n"); }
}
class Main { public static void main(String[] args) throws Exception { %s } }"""


def cases(language):
    text = (ROOT / "tests/cases/programs" / f"{language}.txt").read_text(encoding="utf-8")
    for number, case in enumerate(re.split(r"(?m)^=== ", text)[1:]):
        title, _, rest = case.partition("\n")
        body, _, beside = rest.partition("\n---\n")
        head = HEADS.get(language, HEAD) if "HEAD" in rest else ""
        parts = {"number": number, "head": head, "beside": beside, "body": textwrap.indent(body, "    ")}
        yield title, SOURCES[language] % parts


CASES = {language: dict(cases(language)) for language in SOURCES}


def command(language, folder):
    """One program that prints the job of each case, with a form feed after it."""

    def calls(form):
        return "\n".join(form % (number, ARGUMENTS) for number in range(len(CASES[language])))

    def saved(name, before, after):
        (folder / name).write_text(before + "".join(CASES[language].values()) + after, encoding="utf-8")
        return folder / name

    if language == "python":
        return [sys.executable, "-X", "utf8", saved("main.py", "", calls(r'print(build%d(%s, False), end="\f")'))]
    if language == "javascript":
        return [program("node"), saved("main.js", "", calls(r'process.stdout.write(build%d(%s, false) + "\f");'))]
    if language == "java":
        main = JAVA_MAIN % calls(r'System.out.print(Case%d.build(%s, false) + "\f");')
        subprocess.run([program("javac"), saved("Main.java", "import java.util.*;\n", main)], check=True)
        return [program("java"), "-Dfile.encoding=UTF-8", "-cp", folder, "Main"]
    usings = "using System; using System.Collections.Generic; using System.Linq; using System.Text;\n"
    main = calls(r'Console.Write(Case%d.Build(%s, false) + "\f");')
    source = saved("main.cs", usings, f"class Start {{ static void Main() {{ {main} }} }}")
    subprocess.run([program("mcs"), "-warn:0", source], check=True)
    return [program("mono"), source.with_suffix(".exe")]


@pytest.fixture(scope="module")
def real_job(tmp_path_factory):
    jobs = {}

    def job(language, title):
        if language not in jobs:
            output = subprocess.check_output(command(language, tmp_path_factory.mktemp(language)))
            jobs[language] = dict(zip(CASES[language], output.decode(errors="replace").split("\f")[:-1], strict=True))
        return jobs[language][title]

    return job


def as_pattern(found):
    """A variable with no sample stands for any text, but for the same one each time."""
    known, seen, pattern = {"a": "3", "b": "4"} | found.samples, set(), ""
    for index, part in enumerate(re.split(r"\{\{(\w+)\}\}", "\n".join(found.cpcl.splitlines()))):
        if index % 2 == 0 or part in known:
            pattern += re.escape(known[part] if index % 2 else part)
        else:
            pattern += f"(?P={part})" if part in seen else f"(?P<{part}>.*)"
            seen.add(part)
    return pattern


@pytest.mark.parametrize(("language", "title"), [(language, title) for language in CASES for title in CASES[language]])
def test_a_label_says_what_its_method_does_or_lists_the_line(language, title, real_job):
    source = CASES[language][title]
    found, real = read_program(source), "\n".join(filter(None, real_job(language, title).splitlines()))
    listed = {each.line for each in found.remarks if each.severity != "info"}
    doubtful = {number for number, line in enumerate(source.split("\n"), 1) if re.search("(//|#) listed$", line)}
    assert found.cpcl.startswith("! 0 200 200 300 1\r\n") and found.cpcl.splitlines().count("PRINT") == 1
    if doubtful:
        assert doubtful <= listed
    else:
        assert re.fullmatch(as_pattern(found), real), (found.cpcl, found.samples, real)
        assert not listed or "may be listed" in source, found.remarks
