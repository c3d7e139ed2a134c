"""Import a page beside a plain `render` of the shipping sample, and 100 pages beside 10, each as a command."""

import statistics
import sys
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.figures import ROOT, SHARED, Figure, compile_as_installed, processor_seconds, report


def _command(*arguments: str | Path) -> float:
    """Its processor time in milliseconds, with that of the process in which it reads a PDF."""
    return 1000 * processor_seconds(sys.executable, "-m", "designer", *arguments, folder=ROOT)


def _repeated_pdf(source: Path, count: int, target: Path) -> None:
    import pypdfium2  # type: ignore[import-untyped, unused-ignore]

    with pypdfium2.PdfDocument(source) as original, pypdfium2.PdfDocument.new() as pages:
        pages.import_pages(original, [0] * count)
        pages.save(target)


def _repeated_zpl(source: Path, count: int, target: Path) -> None:
    # Each label gets its own tracking number, so that it is not all remembered from the first.
    target.write_bytes(b"".join(source.read_bytes().replace(b"0872", b"%04d" % number) for number in range(count)))


def measure() -> list[Figure]:
    compile_as_installed()
    figures, sources = list[Figure](), SHARED / "imports"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        render = partial(_command, "render", ROOT / "resources" / "samples" / "shipping.lbl", "-o", folder / "out.png")

        def importing(source: Path) -> float:
            return _command("import", source, "--page", "1", "-o", folder / "out.lbl")

        for kind, paths in (("ZPL", sources.glob("zpl/*.zpl")), ("PDF", sources.glob("pdf/*.pdf"))):
            # In turns, so that a change in the machine's pace touches both alike.
            ours, renders = zip(*((importing(path), render()) for path in sorted(paths)), strict=True)
            figures.append(
                (f"Import the slowest {kind} page, beside render (ms)", max(ours), statistics.median(renders))
            )
        for kind, repeat, source in (("ZPL", _repeated_zpl, "zpl/ups.zpl"), ("PDF", _repeated_pdf, "pdf/fedex.pdf")):
            times = []
            for count in (100, 10):
                repeat(sources / source, count, folder / "pages")
                times.append(_command("import", folder / "pages", "-o", folder / "out.lbl"))
            figures.append((f"Import 100 {kind} pages, beside 10 (ms)", times[0], times[1]))
    return figures


if __name__ == "__main__":
    report(measure())
