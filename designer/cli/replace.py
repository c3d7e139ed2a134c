"""`cpcl-designer replace`."""

import argparse
import json
import os
import sys
from collections import Counter
from collections.abc import Sequence

from designer.base.messages import DesignerError
from designer.base.storage import write_file
from designer.cli import options
from designer.cli.progress import ProgressBar
from designer.cpcl.document import Document
from designer.jobs.checks import check
from designer.jobs.replacing import Search, replace


class _Texts(argparse.Action):
    """Takes OLD and NEW. NEW may be empty, to delete."""

    def __call__(
        self, parser: argparse.ArgumentParser, args: argparse.Namespace, texts: object, _: object = None
    ) -> None:
        assert isinstance(texts, list)
        if getattr(args, self.dest):
            parser.error("give --text once, and run the command again for another text")
        if not texts[0]:
            parser.error("--text needs something to look for")
        setattr(args, self.dest, texts)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="+")
    summary = "what to look for in texts and barcode data, and what to put in its place"
    parser.add_argument("--text", nargs=2, metavar=("OLD", "NEW"), required=True, action=_Texts, help=summary)
    parser.add_argument("--write", action="store_true", help="change the files; without it, only report")
    parser.add_argument("--ignore-case", action="store_true", help="take capital and small letters alike")
    parser.add_argument("--whole-words", action="store_true", help="not inside a longer word or number")
    options.add_profile(parser)
    options.add_encoding(parser)


def _quoted(text: str) -> str:
    """On one line, and with nothing that a terminal would obey."""
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in quoted)


def _warn_of_new_findings(path: str, before: Document, after: Document) -> None:
    """Such as a longer text that now runs off the label."""
    known = Counter(each.code for each in check(before))
    for each in check(after):
        known[each.code] -= 1
        if each.severity != "info" and known[each.code] < 0:
            options.warn(f"{path}:{each.line}: {each.message}")


def _replace_in(path: str, args: argparse.Namespace) -> int:
    """Gives the number of occurrences."""
    old, new = args.text
    document = options.open_document(args, path)
    with ProgressBar("Replacing") as bar:
        replaced = replace(document, Search(old, not args.ignore_case, args.whole_words), new, progress=bar)
    if replaced.changes:
        _warn_of_new_findings(path, document, replaced.document)
        if args.write:
            write_file(path, replaced.document.to_bytes())
    for change in replaced.changes:
        print(f"{path}:{change.line}: {_quoted(change.before)} -> {_quoted(change.after)}")
    return replaced.occurrences


def _each_once(paths: Sequence[str]) -> list[str]:
    """A file that is named twice, or through a link, must not have its new text replaced again."""
    by_identity: dict[object, str] = {}
    for path in paths:
        found = os.stat(path) if os.path.exists(path) else None
        by_identity.setdefault((found.st_dev, found.st_ino) if found and found.st_ino else path, path)
    return [*by_identity.values()]


def run(args: argparse.Namespace) -> int:
    counts, failures = [], 0
    for path in _each_once(args.files):
        try:
            counts.append(_replace_in(path, args))
        except DesignerError as error:
            print(f"{path}: {error} The file was not changed.", file=sys.stderr)
            failures += 1
    total, files = sum(counts), sum(map(bool, counts))
    tally = f"{total:,} {'place' if total == 1 else 'places'} in {files:,} {'file' if files == 1 else 'files'}"
    if not total:
        print("Nothing was replaced." if failures else f"{_quoted(args.text[0])} was not found.")
    else:
        print(f"Changed {tally}." if args.write else f"Would change {tally}; add --write to do it.")
    return int(failures > 0)
