"""Every name that a release had outside the window still works, with the same arguments."""

import importlib
import inspect
from functools import reduce
from pathlib import Path

import pytest

import designer
from designer.base.messages import DesignerError, Diagnostic, msg
from designer.device.batch import Batch, Watcher
from tests.device.peers import LABEL, printer_at


def released_modules():
    modules = {}
    for path in sorted(Path(__file__).parent.glob("interface-*.txt")):
        for line in path.read_text().splitlines():
            if not line.startswith(" "):
                names = modules.setdefault(line, [])
            else:
                names.append(line.split())
    return modules


MODULES = released_modules()
RENAMED = {"note": "reason", "foreseen": "known_reading"}


def broken_arguments(function, released):
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name not in ("self", "cls")]
    # @formerly keeps these renamed arguments working; the last test shows it.
    renamed = {old: new for old, new in RENAMED.items() if new in [each.name for each in parameters]}
    released = [renamed.get(name, name) for name in released]
    positional = [name for name in released if not name.startswith("*")]
    named = [each for each in parameters if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY)]
    old = {name.lstrip("*") for name in released}
    # A recipe's listing has only its own keys, and not those that it inherits.
    inherited = {name for base in getattr(function, "__mro__", ())[1:] for name in inspect.get_annotations(base)}
    required = {each.name for each in named if each.default is each.empty} - inherited
    same_order = [each.name for each in named[: len(positional)]] == positional
    return not same_order or bool(old - {each.name for each in named}) or bool(required - old)


@pytest.mark.parametrize("path", MODULES)
def test_a_released_module_keeps_its_names(path):
    module = importlib.import_module(path)
    for name, *arguments in MODULES[path]:
        found = reduce(getattr, name.split("."), module)
        if arguments and callable(found):
            assert not broken_arguments(found, arguments), f"{path}.{name} took {arguments}"


def test_an_old_path_is_the_same_module():
    from designer.base import limits
    from designer.cpcl import limits as old_limits

    assert old_limits is limits is importlib.import_module("designer.cpcl.limits")
    with pytest.raises(ImportError):
        importlib.import_module("designer.cpcl.never_there")


def test_a_renamed_field_answers_to_its_old_name():
    first, second = msg("First."), msg("Second.")
    diagnostic = Diagnostic(line=1, severity="info", code="x", note=first)
    assert diagnostic.note == diagnostic.reason == first
    assert diagnostic._replace(note=second).message == "Second."
    assert DesignerError(note=first).note == first
    doc = designer.blank()
    assert designer.Document(doc.statements, doc.setup, foreseen=doc.reading).foreseen is doc.reading


def test_sending_still_counts_bytes_and_rows_for_those_who_ask():
    sizes, rows = [], []
    with printer_at("virtual:") as printer:
        Batch(printer, Watcher(rows_sent=rows.append)).run([LABEL] * 2, progress=sizes.append)
        assert (sizes[-1], rows[-1]) == (2 * len(LABEL), 2)
        assert Batch(printer).run([LABEL], progress=None, total=len(LABEL)).printed


def test_a_retired_method_still_works():
    doc = designer.blank()
    assert (list(doc.numbered_parts()), list(doc.parts_within_limits())) == ([(0, doc)], [doc])
