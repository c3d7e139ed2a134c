"""Objects are named in canvas/names.py."""

from designer.ui.canvas.names import name_of, one_line, title_of

__all__ = ["name_of", "one_line", "title_of"]
