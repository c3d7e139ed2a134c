"""Merge an address that wraps and shrinks, beside glabels-3-batch doing the same: `python -m benchmarks.wrapping`."""

import csv
import tempfile
from pathlib import Path

import designer
from benchmarks.figures import Figure, compile_as_installed, report
from benchmarks.merge import BASELINE, race

# From one line in the full font to three in a smaller one.
_ENDINGS = (
    "",
    ", Leeds",
    ", Building C, Dock 2, Boulder CO 80302",
    ", care of the Juniper Field Station, Upper Sample Creek Road, Boulder CO 80302",
)
_PEER_FRAME = 'x="10pt" y="24pt" w="250pt" h="14pt" justify="Left" auto_shrink="False"'
_PEER_BOX = 'x="150pt" y="24pt" w="130pt" h="35pt" justify="Left" auto_shrink="True"'


def _prepare(folder: Path) -> None:
    """The reference label, with its street in a frame of 130 by 35 points, and longer streets."""
    document = designer.load(BASELINE / "ship.lbl")
    document = document.remove(next(item for item in document.labels[0].items if item.data == "{{street}}"))
    frame = {"x": 423, "y": 68, "width": 367, "height": 99}
    document = document.add_group(document.labels[0], "text-box", **frame, data="{{street}}", font=4, shrink=True)
    (folder / "ship.lbl").write_bytes(document.to_bytes())
    (folder / "ship.glabels").write_text((BASELINE / "ship.glabels").read_text().replace(_PEER_FRAME, _PEER_BOX))
    header, *rows = csv.reader((BASELINE / "rows.csv").read_text().splitlines())
    longer = ([name, street + _ENDINGS[at % len(_ENDINGS)], code] for at, (name, street, code) in enumerate(rows))
    with open(folder / "rows.csv", "w", newline="") as table:
        csv.writer(table).writerows([header, *longer])


def measure() -> list[Figure]:
    compile_as_installed()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        _prepare(folder)
        peer, cpcl, pdf = (cost.seconds for cost in race(folder, "rows.csv"))
    return [
        ("Merge 1,000 wrapped addresses to CPCL (s), beside gLabels", cpcl, peer),
        ("Merge 1,000 wrapped addresses to PDF (s), beside gLabels", pdf, peer),
    ]


if __name__ == "__main__":
    report(measure())
