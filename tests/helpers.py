"""What tests share: the reference material, small labels, and reading dots."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

import pytest
import zxingcpp
from PIL import ImageOps

import designer

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"


def unavailable(reason):
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def qt_failure():
    try:
        import PySide6.QtWidgets  # noqa: F401
    except ImportError as error:
        return str(error)
    return None


def shared(relative):
    path = SHARED / relative
    if not path.exists():
        unavailable(f"the reference material ../shared/{relative} is not here")
    return path


def corpus():
    return sorted(path for path in shared("corpus").iterdir() if path.name != "manifest.tsv")


def program(name):
    """The path of a program from a system package."""
    found = shutil.which(name) or shutil.which(name, path="/usr/sbin")
    return found or unavailable(f"{name} is not installed")


def symlink(link, target):
    """On Windows that takes a right which few users have, and Wine only pretends to make one."""
    with suppress(OSError):
        link.symlink_to(target)
    if not link.is_symlink():
        pytest.skip("symbolic links can't be made here")


def cpcl(*lines, height=400, quantity=1, encoding="utf-8"):
    lines = [f"! 0 200 200 {height} {quantity}", *lines, "PRINT"]
    return b"".join((each if isinstance(each, bytes) else each.encode(encoding)) + b"\r\n" for each in lines)


def document(*lines, profile="zebra-3in", **options):
    return designer.load(cpcl(*lines, **options), profile=profile)


def label(*lines, **options):
    return document(*lines, **options).labels[0]


def codes(doc):
    return [diagnostic.code for diagnostic in doc.diagnostics]


def ink_box(image):
    """(x, y, width, height) of the black dots, or None."""
    box = ImageOps.invert(image.convert("L")).getbbox()
    return box and (box[0], box[1], box[2] - box[0], box[3] - box[1])


def ink(image):
    """The set of black dots."""
    dots = image.convert("L").tobytes()
    return {(at % image.width, at // image.width) for at, value in enumerate(dots) if not value}


def scan(image, **options):
    return zxingcpp.read_barcodes(ImageOps.expand(image.convert("L"), 40, 255), **options)
