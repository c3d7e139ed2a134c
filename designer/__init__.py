"""CPCL Designer's public interface: load a CPCL file, edit it, render it, save it and print it."""

from importlib import import_module
from typing import TYPE_CHECKING

from designer.base.interpreter import collector_paused

with collector_paused():
    from designer.base.messages import DesignerError, Diagnostic
    from designer.cpcl.document import Document
    from designer.cpcl.loading import blank, load
    from designer.cpcl.model.figures import Bounds
    from designer.cpcl.model.group import Group
    from designer.cpcl.model.item import Item
    from designer.cpcl.model.label import Label

if TYPE_CHECKING:
    from PIL import Image

    from designer.importers.importing import import_label
    from designer.scripting import run

    def render(label: Label, copy: int = 0) -> Image.Image: ...
else:
    # The package of that name can be called.
    from designer import render

__version__ = "0.2.0"
__all__ = [
    "Bounds",
    "DesignerError",
    "Diagnostic",
    "Document",
    "Group",
    "Item",
    "Label",
    "blank",
    "import_label",
    "load",
    "render",
    "run",
]

# Those that take a while to load, by the module that has them.
_ON_FIRST_USE = {"import_label": "designer.importers.importing", "run": "designer.scripting"}


def __getattr__(name: str) -> object:
    if name not in _ON_FIRST_USE:
        raise AttributeError(f"module 'designer' has no attribute {name!r}")
    return getattr(import_module(_ON_FIRST_USE[name]), name)
