"""Keep released names working after a move or a rename. The project's own code uses only the new names."""

import functools
import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from operator import attrgetter
from types import ModuleType
from typing import Any, TypeVar

_Callable = TypeVar("_Callable", bound=Callable[..., object])

# Old to new, inside `designer`. In "module:name", the module has the name that it has today, if it has one.
# What the program no longer has is kept in the package `released`, which is reached only from here.
MOVED = {
    "base.interruption": "base.progress",
    "cpcl.interpret.label_file:share": "base.progress:share",
    "cpcl.arguments": "cpcl.model.arguments",
    "cpcl.charsets": "printers.charsets",
    "cpcl.control_commands": "cpcl.commands.control",
    "cpcl.declarations": "cpcl.commands.declarations",
    "cpcl.diagnostics": "cpcl.interpret.diagnostics",
    "cpcl.drawing_commands": "cpcl.commands.drawing",
    "cpcl.edits.clipboard": "cpcl.clipboard",
    "cpcl.edits.writing": "cpcl.writing",
    "cpcl.encoding_guess": "cpcl.detect.code_page",
    "cpcl.envelope": "cpcl.syntax.envelope",
    "cpcl.figures": "cpcl.model.figures",
    "cpcl.fonts": "printers.fonts",
    "cpcl.framing": "cpcl.syntax.framing",
    "cpcl.guessing": "cpcl.detect.encoding",
    "cpcl.labels": "cpcl.interpret.labels",
    "cpcl.layout": "cpcl.types",
    "cpcl.layout.barcodes": "cpcl.types.barcodes",
    "cpcl.layout.field": "cpcl.types.field",
    "cpcl.layout.items": "cpcl.types.items",
    "cpcl.layout.pictures": "cpcl.types.pictures",
    "cpcl.layout.shapes": "cpcl.types.shapes",
    "cpcl.layout.text": "cpcl.types.text",
    "cpcl.limits": "base.limits",
    "cpcl.messages": "base.messages",
    "cpcl.notes": "cpcl.syntax.notes",
    "cpcl.numbers": "cpcl.syntax.numbers",
    "cpcl.parser": "cpcl.syntax.parser",
    "cpcl.pcx": "cpcl.syntax.pcx",
    "cpcl.placeholders": "cpcl.syntax.placeholders",
    "cpcl.profiles": "printers.profiles",
    "cpcl.reading": "cpcl.interpret.file",
    "cpcl.receipts": "cpcl.interpret.receipts",
    "cpcl.sequences": "base.sequences",
    "cpcl.sniff": "cpcl.detect.file_format",
    "cpcl.state": "cpcl.model.state",
    "cpcl.statement": "cpcl.syntax.statement",
    "cpcl.steps": "cpcl.interpret.command",
    "cpcl.storage": "base.storage",
    "cpcl.symbologies": "cpcl.commands.symbologies",
    "cpcl.table": "cpcl.commands.table",
    "cpcl.detect.encoding:guess_profile": "cpcl.detect.model:guess_profile",
    "cpcl.listing:Listing": "cpcl.listing:CodeListing",
    "cpcl.model:Item": "cpcl.model.item:Item",
    "cpcl.model:Label": "cpcl.model.label:Label",
    "cpcl.types.barcodes:linear": "cpcl.types.barcodes:LinearBarcode.lay_out",
    "cpcl.types.barcodes:matrix": "cpcl.types.barcodes:MatrixCode.lay_out",
    "cpcl.types.pictures:bitmap": "cpcl.types.pictures:PlainPicture.lay_out",
    "cpcl.types.pictures:compressed": "cpcl.types.pictures:CompressedPicture.lay_out",
    "cpcl.types.pictures:pcx_picture": "cpcl.types.pictures:PcxPicture.lay_out",
    "cpcl.types.shapes:box": "cpcl.types.shapes:Box.lay_out",
    "cpcl.types.shapes:line": "cpcl.types.shapes:StraightLine.lay_out",
    "cpcl.types.text:STAMP": "cpcl.types.lettering:STAMP",
    "cpcl.types.text:STAMP_FORMATS": "cpcl.types.lettering:STAMP_FORMATS",
    "cpcl.types.text:concatenated": "cpcl.types.text:JoinedText.lay_out",
    "cpcl.types.text:fitted": "cpcl.types.text:FittedText.lay_out",
    "cpcl.types.text:plain": "cpcl.types.text:Text.lay_out",
    "cpcl.types.text:scaled": "cpcl.types.text:ScaledText.lay_out",
    "cpcl.types.text:unencodable": "cpcl.types.lettering:unencodable",
    "cpcl.types.text:wrapped": "cpcl.types.text:WrappedText.lay_out",
    "cpcl.edits.properties:normalised": "cpcl.values:normalised",
    "cpcl.types.items:items_of_copy": "released.layouts:items_of_copy",
    "cli.batch:send_rows": "released.jobs:send_rows",
    "cpcl.computed.remembered": "cpcl.computed.counters",
    "cpcl.edits.receipt_draft": "cpcl.edits.receipts",
    "cpcl.edits.groups:filled_statements": "released.layouts:filled_statements",
    "cpcl.interpret.groups:drawing_of": "cpcl.interpret.resolve:drawing_of",
    "cpcl.interpret.groups:group_diagnostics": "cpcl.interpret.resolve:group_diagnostics",
    "cpcl.interpret.groups:redrawn": "released.layouts:redrawn",
    "cpcl.interpret.groups:require_typefaces": "released.layouts:require_typefaces",
    "jobs.checks.geometry:check_geometry": "released.layouts:check_geometry",
    "jobs.checks.overlaps:check_overlaps": "released.layouts:check_overlaps",
    "jobs.checks.findings:named": "jobs.naming:named",
    "jobs.checks.findings:named_object": "jobs.naming:named_object",
    "device.sending:job_for": "released.jobs:job_for",
    "device.sending:unfilled": "released.jobs:unfilled",
    "jobs.filling.bands": "jobs.output.dots",
    "jobs.merge.table_link": "jobs.table_link",
    "render.text:plain_text_bits": "released.layouts:plain_text_bits",
    "device.connection:Progress": "device.connection:BytesLeft",
    "device.protocol:Parameter": "device.protocol:Setting",
    "cpcl.groups.text.font_choices": "printers.fonts.choices",
    "cpcl.groups.text.shaping": "printers.fonts.shaping",
    "cpcl.groups.text.typefaces": "printers.fonts.typefaces",
    "cpcl.types.font_fitting": "printers.fonts.choices",
    "jobs.convert.text.letters": "jobs.convert.text.fitting",
    "printers.truetype": "printers.fonts.truetype",
    "render.faces": "render.glyphs",
    "render.tiny_font": "render.glyphs",
    "printers.fonts.choices:FontSetting": "printers.fonts.choices:PrinterFont",
    "printers.fonts.shaping:glyph_box": "cpcl.groups.ink:glyph_box",
    "printers.fonts.shaping:glyph_ink": "cpcl.groups.ink:glyph_ink",
    "cpcl.document:file_note": "cpcl.interpret.label_file:file_note",
}
# Modules that are gone, and those that now have their names between them.
_JOBS, _LAYOUTS = "released.jobs", "released.layouts"
RETIRED = {
    "cpcl.interpret.copies": (_LAYOUTS,),
    "jobs.as_image": (_JOBS, "jobs.output.dots"),
    "jobs.build": (_JOBS, "jobs.output.commands", "jobs.output.offsets", "jobs.output.writer"),
    "jobs.filling": (),
    "jobs.filling.copies": (_LAYOUTS,),
    "jobs.filling.groups": (_LAYOUTS,),
    "jobs.filling.gs1": ("jobs.output.commands",),
    "jobs.filling.layout": (_LAYOUTS,),
    "jobs.filling.numbers": (_JOBS, "jobs.run.plan"),
    "jobs.merge": (),
    "jobs.merge.jobs": (_JOBS, "jobs.output.stored"),
    "jobs.merge.layouts": (_LAYOUTS,),
    "jobs.merge.numbered": (_JOBS,),
    "jobs.merge.output": (_JOBS, "jobs.run.print_run"),
    "jobs.merge.pages": (_LAYOUTS,),
    "jobs.merge.pdf": (_JOBS,),
    "jobs.merge.plan": ("jobs.run.plan",),
    "jobs.merge.review": (_JOBS, "jobs.run.review"),
    "jobs.merge.row_layout": (_LAYOUTS,),
}


def _look_up(module: str, name: str) -> object:
    """A module's `__getattr__`: a name that has left it, or a module that has left its package."""
    short = module.removeprefix("designer.")
    place = MOVED.get(f"{short}:{name}") or MOVED.get(f"{short}.{name}")
    if f"{short}.{name}" in RETIRED:
        return import_module(f"{module}.{name}")
    if place is None:
        raise AttributeError(f"module {module!r} has no attribute {name!r}")
    new_module, _, new_name = place.partition(":")
    found = import_module(f"designer.{new_module}")
    return attrgetter(new_name)(found) if new_name else found


class _Alias:
    """Loads an old module path as the very module that replaced it."""

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module("designer." + MOVED[module.__name__.removeprefix("designer.")])


class _Gathering(_Alias):
    """Loads a retired module with the names of those that took its place."""

    def exec_module(self, module: ModuleType) -> None:
        for home in reversed(RETIRED[module.__name__.removeprefix("designer.")]):
            names = vars(import_module(f"designer.{home}"))
            vars(module).update({name: each for name, each in names.items() if not name.startswith("_")})
        setattr(module, "__getattr__", functools.partial(_look_up, module.__name__))  # noqa: B010 (a method to mypy)


class _Forwarding:
    """Loads a module as usual, and lets it answer for the names that have left it."""

    def __init__(self, loader: Any) -> None:
        self._loader = loader

    def __getattr__(self, name: str) -> Any:
        return getattr(self._loader, name)

    def exec_module(self, module: ModuleType) -> None:
        self._loader.exec_module(module)
        setattr(module, "__getattr__", functools.partial(_look_up, module.__name__))  # noqa: B010 (a method to mypy)


class _Finder:
    """Steps in when the import system is asked for a module in the table."""

    def __init__(self) -> None:
        self._holders = {old.partition(":")[0] if ":" in old else old.rpartition(".")[0] for old in (*MOVED, *RETIRED)}

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        package, _, short = name.partition(".")
        if package != "designer":
            return None
        if short in MOVED:
            return ModuleSpec(name, _Alias())  # type: ignore[arg-type]
        if short in RETIRED:
            return ModuleSpec(name, _Gathering(), is_package=True)  # type: ignore[arg-type]
        if short not in self._holders:
            return None
        for finder in sys.meta_path[sys.meta_path.index(self) + 1 :]:
            if spec := finder.find_spec(name, path, target):
                spec.loader = _Forwarding(spec.loader)  # type: ignore[assignment]
                return spec
        return None


def install() -> None:
    sys.meta_path.insert(0, _Finder())


class RetiredMethod:
    """In a class, a method that it no longer has: the function of that name in `released/methods.py`."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __get__(self, instance: object, owner: type) -> Any:
        return getattr(import_module("designer.released.methods"), self._name).__get__(instance, owner)


def formerly(**new_names: str) -> Callable[[_Callable], _Callable]:
    """`@formerly(note="reason")`: a function's argument, or a class's field, still answers to its released name."""

    def accepting(function: Any) -> Any:
        @functools.wraps(function)
        def call(*arguments: object, **named: object) -> object:
            if named:
                named = {new_names.get(name, name): value for name, value in named.items()}
            return function(*arguments, **named)

        return call

    def decorate(target: Any) -> Any:
        if not isinstance(target, type):
            return accepting(target)
        for method in {"__init__", "__new__", "_replace"} & vars(target).keys():
            setattr(target, method, accepting(getattr(target, method)))
        for old, new in new_names.items():
            setattr(target, old, _same_as(new))
        return target

    return decorate


def _same_as(name: str) -> property:
    return property(lambda self: getattr(self, name), lambda self, value: setattr(self, name, value))
