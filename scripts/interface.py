"""List a release's public names and their arguments, for tests/released: `python -m scripts.interface FOLDER`.

FOLDER is the `designer` folder of a checkout of that release.
"""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path


def _arguments(function: ast.FunctionDef | ast.AsyncFunctionDef) -> list[str]:
    positional = [each.arg for each in function.args.args if each.arg not in ("self", "cls")]
    return positional + [f"*{each.arg}" for each in function.args.kwonlyargs]


def _class(node: ast.ClassDef) -> Iterator[list[str]]:
    marks = [ast.unparse(each) for each in (*node.bases, *node.decorator_list)]
    arguments: list[str] = []
    if any(mark.startswith(("NamedTuple", "dataclass")) for mark in marks):
        declared = (each for each in node.body if isinstance(each, ast.AnnAssign))
        star = "*" * any("kw_only=True" in mark for mark in marks)
        arguments = [star + ast.unparse(each.target) for each in declared if "ClassVar" not in ast.unparse(each)]
    for member in node.body:
        if not isinstance(member, ast.FunctionDef):
            continue
        if member.name == "__init__":
            arguments = _arguments(member)
        elif not member.name.startswith("_"):
            yield [f"{node.name}.{member.name}", *_arguments(member)]
    yield [node.name, *arguments]


def _definitions(source: bytes) -> Iterator[list[str]]:
    for node in ast.parse(source).body:
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
            yield [node.name, *_arguments(node)]
        elif isinstance(node, ast.ClassDef):
            yield from _class(node)
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            yield from ([name.id] for target in targets for name in ast.walk(target) if isinstance(name, ast.Name))


def listing(package: Path) -> Iterator[str]:
    """A module's path on a line, then a line for each of its names. `*` marks a keyword-only argument."""
    for path in sorted(package.rglob("*.py")):
        parts = path.relative_to(package.parent).with_suffix("").parts
        if "ui" not in parts and "__main__" not in parts:
            yield ".".join(parts).removesuffix(".__init__")
            yield from (" " + " ".join(words) for words in _definitions(path.read_bytes()) if words[0][0] != "_")


if __name__ == "__main__":
    print(*listing(Path(sys.argv[1])), sep="\n")
