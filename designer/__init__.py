"""CPCL Designer's public interface: load a CPCL file, edit it, render it and save it."""

from typing import TYPE_CHECKING

from designer.base.interpreter import collector_paused

with collector_paused():
    # Importing the subpackage now keeps a later import of it from replacing the function of the same name.
    import designer.render  # noqa: F401
    from designer.base.messages import DesignerError, Diagnostic
    from designer.cpcl.document import Document
    from designer.cpcl.loading import load
    from designer.cpcl.model.figures import Bounds
    from designer.cpcl.model.group import Group
    from designer.cpcl.model.item import Item
    from designer.cpcl.model.label import Label
    from designer.cpcl.values import as_number, unusable

if TYPE_CHECKING:
    from PIL import Image

__version__ = "0.1.0"
__all__ = ["Bounds", "DesignerError", "Diagnostic", "Document", "Group", "Item", "Label", "load", "render"]


def render(label: Label, copy: int = 0) -> "Image.Image":
    """The label as a Pillow image of mode "1", one pixel a dot; black is ink. `copy` steps COUNT."""
    from designer.render.compose import render as render_label

    if not isinstance(label, Label):
        raise unusable("label", label)
    return render_label(label, as_number("copy", copy))
