"""Fuzz the parser and renderer, edits, LZO or the reply parsers with atheris.

    pip install atheris
    python -m scripts.fuzz labels|edits|pictures|replies CORPUS_FOLDER -max_total_time=600 -max_len=600

An input that fails belongs in tests/test_found_by_fuzzing.py once its fault is fixed.
"""

import importlib
import sys
from collections.abc import Callable
from contextlib import suppress


def labels(data: bytes) -> None:
    """Any bytes load, save unchanged, draw, check and become a job, or are refused in a sentence."""
    import designer
    from designer.cpcl.interpret.resolve import resolve
    from designer.cpcl.listing import CodeListing
    from designer.jobs.checks import check
    from designer.jobs.output.writer import JobWriter
    from designer.render.compose import compose

    document = designer.load(data)
    assert document.to_bytes() == data
    findings = check(document, scan=False)
    assert all(each.message for each in findings)
    listing = CodeListing(document)
    assert len(listing.text()) == listing.line_count
    for label in document.labels[:3]:
        # One corner: on the rest, time would go into blank paper and not into new code paths.
        compose(resolve(label, copy=1).items, designer.Bounds(0, 0, 200, 200))
    for fix in [fix for each in findings[:4] for fix in each.fixes if fix.edit]:
        with suppress(designer.DesignerError):
            assert fix.edit and fix.edit(document).labels is not None
    with suppress(designer.DesignerError):
        JobWriter(document.with_values({"1": "x", "a": "7"}), offset=(1, 1)).job(copies=2)


def edits(data: bytes) -> None:
    """An edit is refused in a sentence, or gives a file that reads back as the editor shows it."""
    import designer
    from designer.cpcl import clipboard

    def looks(document: designer.Document) -> list[object]:
        return [(item.bounds, item.data) for label in document.labels for item in label.items]

    document = designer.load(data, "zebra-3in", "cp1252")
    label = next((each for each in document.labels if each.editable and each.items and each.header), None)
    if label is None:
        return
    item = label.items[len(data) % len(label.items)]
    attempts: list[Callable[[], designer.Document]] = [
        lambda: document.move(item, -9, 3),
        lambda: document.rotate(item),
        lambda: document.remove(item),
        lambda: document.reorder(item, 0),
        lambda: document.edit(item, data="a\nb", bold=2),
        lambda: document.edit(item, name="n", justify="RIGHT"),
        lambda: document.add(label, "TEXT", data="t"),
        lambda: document.configure(label, width=99, quantity=2),
        lambda: document.paste(label, item),
        lambda: document.paste(label, clipboard.from_text(clipboard.to_text([item]), document.profile)),
    ]
    for number, attempt in enumerate(attempts):
        with suppress(designer.DesignerError):
            edited = attempt()
            assert looks(designer.load(edited.to_bytes(), "zebra-3in", "cp1252")) == looks(edited), number


def pictures(data: bytes) -> None:
    """An LZO stream that the walk passes unpacks to the size that the walk gave."""
    from designer.cpcl.syntax import lzo

    for stream in (data, data + b"\x11\0\0"):
        if size := lzo.unpacked_size(stream, 1 << 20):
            assert len(lzo.unpack(stream, size)) == size


def replies(data: bytes) -> None:
    """Whatever a printer answers, or a program sends to the virtual printer, raises nothing unexpected."""
    from designer.device import replies as parsers
    from designer.device.links.discovery import parse_announcement
    from designer.device.protocol import get_protocol
    from designer.device.virtual.machine import VirtualPrinter
    from designer.device.virtual.stream import Stream
    from designer.printers.profiles import get_profile

    profile = get_profile(("zebra-3in", "sewoo-3in", "hprt-hm-a300")[len(data) % 3])
    for parse in (parsers.parse_text, parsers.parse_count, parsers.parse_listing, parsers.text_ended):
        parse(data)
    for parse_for in (parsers.parse_status, parsers.parse_alerts, parsers.parse_content):
        parse_for(data, get_protocol(profile.protocol))
    parse_announcement(data, "127.0.0.1")
    stream = Stream(VirtualPrinter(profile))
    for part in (data[: len(data) // 2], data[len(data) // 2 :]):
        stream.feed(part)


TARGETS = {"labels": labels, "edits": edits, "pictures": pictures, "replies": replies}

if __name__ == "__main__":
    atheris = importlib.import_module("atheris")
    target = TARGETS[sys.argv.pop(1)]
    with atheris.instrument_imports(include=["designer"]):
        target(b"! 0 200 200 99 1\r\nT 7 0 0 0 a\r\nPRINT\r\n")
    atheris.Setup(sys.argv, target)
    atheris.Fuzz()
