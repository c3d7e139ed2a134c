"""Write a program as one source file, in which the label's own text is only ever a string literal or a comment."""

import os
import re
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.base.storage import bundled, write_file
from designer.jobs.export.program import AppConstant, AppStep, Array, Call, Expression, New, Program

# Java allows 65,535 bytes in one string constant and in one method, and 65,535 constants in a class.
_LITERAL_LENGTH, _LITERALS_A_CONSTANT = 96, 100
_VALUES_A_METHOD = 2500
_MOST_CONSTANTS, _MOST_VALUES, _MOST_CHARACTERS = 600, 25_000, 6_000_000
_LINE_LENGTH = 120
_LONGEST_COMMENT = 400
_ESCAPES = {"\\": "\\\\", '"': '\\"', "\r": "\\r", "\n": "\\n", "\t": "\\t"}
_CLASS_NAME = re.compile(r"[A-Z][A-Za-z0-9_]{0,99}")
_PACKAGE = re.compile(r"[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z_][A-Za-z0-9_]*)*")
_OWN_NAME = re.compile(r"Part[0-9]+|[A-Z]+_[0-9]+")
# A part of a runtime that only labels with that method or class carry.
_OPTIONAL_PART = re.compile(r"@IF (\w+)@\n(.*?)@END@\n", re.DOTALL)
_KEYWORDS = (
    "abstract break byte case catch char class const continue default do double else enum false finally float for goto"
    " if int interface long new null private protected public return short static switch this throw true try void"
    " volatile while"
)
_JAVA_KEYWORDS = (
    "_ assert boolean extends final implements import instanceof native package strictfp super synchronized throws"
    " transient"
)
_CSHARP_KEYWORDS = (
    "as base bool checked decimal delegate event explicit extern fixed foreach implicit in internal is lock namespace"
    " object operator out override params readonly ref sbyte sealed sizeof stackalloc string struct typeof uint ulong"
    " unchecked unsafe ushort using virtual"
)
# In C#, a namespace of one of these names would hide the class that the runtime means.
_CSHARP_CLASSES = (
    "ArgumentException Array Convert CultureInfo Encoding Match Math NormalizationForm Regex StringBuilder"
    " StringComparison"
)
# Where Gradle and Maven keep a package's sources.
_PACKAGE_FOLDER = re.compile(r".*/src/[^/]+/(?:java|kotlin)/(.+)")


class SourceLanguage(NamedTuple):
    """How one language spells what the three have in common."""

    title: str
    template: str
    indent: str
    constant: str
    array: str
    method: str
    capitalizes: bool = False
    # What no part of a package's name can be.
    reserved: str = ""
    # Only comments go beyond ASCII. An older javac assumes the system's code page, and fails on other bytes even there.
    encoding: str = "ascii"


LANGUAGES = {
    ".java": SourceLanguage(
        "Java", "Label.java", "    ", "private static final {type} {name} = ", "new {type}[] {{|}}",
        "private static void {name}(CpclJob job) {{", reserved=f"{_KEYWORDS} {_JAVA_KEYWORDS}",
    ),
    ".cs": SourceLanguage(
        "C#", "Label.cs", "    ", "private static readonly {type} {name} = ", "new {type}[] {{|}}",
        "private static void {name}(CpclJob job) {{", capitalizes=True,
        reserved=f"{_KEYWORDS} {_CSHARP_KEYWORDS} {_CSHARP_CLASSES}", encoding="utf-8-sig",
    ),
    ".js": SourceLanguage(
        "JavaScript", "label.js", "", "const {name} = ", "[|]", "function {name}(job) {{", encoding="utf-8",
    ),
}  # fmt: skip


def _escaped(text: str) -> str:
    """Only ASCII, whatever encoding a compiler assumes. Java reads \\u even in comments, but not after a doubled \\."""

    def escape(found: re.Match[str]) -> str:
        units = found[0].encode("utf-16-be", "surrogatepass").hex(" ", 2).split()
        return _ESCAPES.get(found[0]) or "".join(f"\\u{unit}" for unit in units)

    return re.sub(r'[^ -~]|["\\]', escape, text)


def _legible(text: str, language: SourceLanguage) -> str:
    """As `_escaped`, for a comment. Where the language allows it, letters stay letters, so that a key can be read."""
    if language.encoding == "ascii":
        return _escaped(text)
    return "".join(each if each.isprintable() and not each.isascii() else _escaped(each) for each in text)


def _comment(text: str, language: SourceLanguage) -> str:
    """For the rest of a line. Plain quotation marks read better, and can do no harm there."""
    shown = text if len(text) <= _LONGEST_COMMENT else text[:_LONGEST_COMMENT] + "..."
    return '"'.join(_legible(part, language) for part in shown.split('"'))


def _indented(text: str, indent: str = "    ") -> str:
    return indent + text.replace("\n", "\n" + indent)


def _listed(opening: str, members: Sequence[str], closing: str) -> str:
    """On one line if they fit, and else on as few as they need."""
    line = ", ".join(members)
    if len(opening + line) < _LINE_LENGTH - 20 and "\n" not in line:
        return opening + line + closing
    lines: list[str] = []
    for member in members:
        if lines and "\n" not in lines[-1] + member and len(lines[-1] + member) < _LINE_LENGTH - 25:
            lines[-1] += ", " + member
        else:
            lines.append(member)
    return opening + "\n" + _indented(",\n".join(lines)) + closing


class _SourceWriter:
    """Spells a program's steps, and gathers the constants that they use."""

    def __init__(self, language: SourceLanguage) -> None:
        self._language = language
        self._names: dict[AppConstant, str] = {}
        self.declarations: list[str] = []
        # The runtime's methods and classes that are used.
        self.used: set[str] = set()
        self._values = 0

    def _member(self, name: str) -> str:
        return name[0].upper() + name[1:] if self._language.capitalizes else name

    def _string(self, text: str) -> str:
        """A compiler joins literals into one constant, so a long text is several, which are joined when it runs."""
        pieces = re.findall(rf"[^\n]{{0,{_LITERAL_LENGTH - 1}}}\n|[^\n]{{1,{_LITERAL_LENGTH}}}", text) or [""]
        literals = [f'"{_escaped(piece)}"' for piece in pieces]
        starts = range(0, len(literals), _LITERALS_A_CONSTANT)
        constants = ["\n+ ".join(literals[start : start + _LITERALS_A_CONSTANT]) for start in starts]
        self._values += len(constants) - 1
        return constants[0] if len(constants) == 1 else _listed(self._member("join") + "(", constants, ")")

    def _constant(self, constant: AppConstant) -> str:
        if constant not in self._names:
            stem, value = constant
            counted, written = self._values, self._expression(value)
            self._values = counted
            name = f"{stem}_{sum(each.stem == stem for each in self._names) + 1}"
            kind = f"Cpcl{value.kind}" + "[]" * isinstance(value, Array)
            self.declarations.append(self._language.constant.format(type=kind, name=name) + written + ";")
            self._names[constant] = name
        return self._names[constant]

    def _expression(self, value: Expression) -> str:
        self._values += 1
        match value:
            case AppConstant():
                return self._constant(value)
            case Call(method, arguments):
                self.used.add(method)
                return _listed(f"job.{self._member(method)}(", [*map(self._expression, arguments)], ")")
            case New(kind, arguments):
                self.used.add(kind)
                return _listed(f"new Cpcl{kind}(", [*map(self._expression, arguments)], ")")
            case Array(kind, members):
                opening, closing = self._language.array.format(type=f"Cpcl{kind}").split("|")
                return _listed(opening, [*map(self._expression, members)], closing)
            case bytes():
                return self._string(value.decode("latin-1"))
            case str():
                return self._string(value)
        return str(value).lower()

    def _step(self, step: AppStep) -> str:
        statement = self._expression(step.call) + ";"
        tests = " && ".join(self._expression(Call("when", (name,))) for name in step.conditions)
        return f"if ({tests}) {{\n{_indented(statement)}\n}}" if tests else statement

    def _bodies(self, steps: Sequence[AppStep]) -> Iterator[str]:
        statements: list[str] = []
        start = 0
        for step in steps:
            statements.append(self._step(step))
            if self._values - start > _VALUES_A_METHOD:
                yield "\n".join(statements)
                statements, start = [], self._values
        yield "\n".join(statements)

    def methods(self, steps: Sequence[AppStep]) -> str:
        """`write`, which calls others where the steps are too many for one method."""
        bodies = list(self._bodies(steps))
        if (
            self._values > _MOST_VALUES
            or len(self._names) > _MOST_CONSTANTS
            or sum(map(len, bodies)) > _MOST_CHARACTERS
        ):
            reason = msg("The file is too large for one source file. Export fewer labels, or smaller pictures.")
            raise DesignerError(reason, "too-large")
        named = {self._member(f"part{number}"): body for number, body in enumerate(bodies, 1)}
        write = self._member("write")
        named = {write: bodies[0]} if len(bodies) == 1 else {write: "\n".join(f"{n}(job);" for n in named)} | named
        opening = self._language.method
        return "\n\n".join(f"{opening.format(name=name)}\n{_indented(body)}\n}}" for name, body in named.items())


def class_name_for(title: str) -> str:
    """A name that Java and C# take, from a file's."""
    unaccented = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", title))
    name = "".join(word[0].upper() + word[1:] for word in re.findall(r"[A-Za-z0-9]+", unaccented))[:60]
    return (name if name[:1].isalpha() else "My" + name).removesuffix("Label") + "Label"


def _check_class_name(name: str, template: str) -> None:
    code = re.sub(r'//.*|"(?:\\.|[^"\\\n])*"', "", template)
    if not _CLASS_NAME.fullmatch(name) or _OWN_NAME.fullmatch(name) or re.search(rf"\b{name}\b", code):
        reason = msg(
            "The class gets the file's name, and can't be called “{name}”. Name the file {example}, for instance.",
            name=name,
            example=class_name_for(name),
        )
        raise DesignerError(reason, "bad-parameter")


def _package_of(path: Path) -> str:
    found = _PACKAGE_FOLDER.fullmatch(Path(os.path.abspath(path)).parent.as_posix())
    package = found[1].replace("/", ".") if found and path.suffix.lower() == ".java" else ""
    return package if _PACKAGE.fullmatch(package) else ""


def _check_package(package: str, language: SourceLanguage) -> None:
    if not _PACKAGE.fullmatch(package):
        raise DesignerError(msg("“{name}” is not a name such as com.example.labels.", name=package), "bad-parameter")
    for word in package.split("."):
        if word in language.reserved.split():
            reason = msg(
                "{language} has its own use for “{word}”, so {name} would not compile. Choose another package.",
                language=language.title,
                word=word,
                name=package,
            )
            raise DesignerError(reason, "bad-parameter")


def _language_of(path: Path) -> SourceLanguage:
    if path.suffix.lower() not in LANGUAGES:
        raise DesignerError(msg("{name} must end in .java, .cs or .js.", name=path.name), "bad-parameter")
    return LANGUAGES[path.suffix.lower()]


def source_of(program: Program, path: Path, title: str, package: str = "") -> str:
    """The text of the file at `path`, whose ending says the language. `title` is the name of the label's file."""
    language = _language_of(path)
    template = (bundled("resources") / "export" / f"{language.template}.in").read_text(encoding="ascii")
    if "@CLASS@" in template:
        _check_class_name(path.stem, template)
    if package := package or _package_of(path):
        _check_package(package, language)
    writer = _SourceWriter(language)
    methods = writer.methods(program.steps)
    template = _OPTIONAL_PART.sub(lambda part: part[2] if part[1] in writer.used else "", template)
    parameters = [
        f'//   "{_legible(name, language)}": {_comment(meaning, language)}.' for name, meaning in program.parameters
    ]
    parts = {
        "TITLE": _comment(title, language),
        "PRINTER": _comment(program.printer, language),
        "PARAMETERS": "\n".join(parameters) or "//   (none)",
        "CLASS": path.stem,
        "PACKAGE": package,
        "METHODS": _indented(methods, language.indent),
        "CONSTANTS": _indented("\n".join(writer.declarations), language.indent),
    }
    if not package:
        template = re.sub(r".*@PACKAGE@.*\n\n?", "", template)
    # In one pass, so that the label's text is never searched for these marks.
    text = re.sub(r"@([A-Z]+)@", lambda mark: parts[mark[1]], template)
    return re.sub(r"(?m)^ +$", "", text)


def write_source(program: Program, path: Path, title: str, package: str = "") -> None:
    write_file(path, source_of(program, path, title, package).encode(_language_of(path).encoding))
