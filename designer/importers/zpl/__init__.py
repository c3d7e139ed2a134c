"""Read ZPL, the language of Zebra's desktop and industrial printers."""

from designer.importers.zpl.reader import read_zpl

__all__ = ["read_zpl"]
