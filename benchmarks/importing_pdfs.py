"""What importing keeps of carriers' PDFs and of pictures: codes, words, and the size of the job."""

import statistics
from collections import Counter
from collections.abc import Iterator

import pypdfium2  # type: ignore[import-untyped, unused-ignore]
from PIL import Image

from benchmarks.figures import SHARED, Figure, report
from designer.cpcl.model.label import Label
from designer.importers.builder import build
from designer.importers.model import ReadOptions, SourcePage
from designer.importers.scanning import scan
from designer.importers.sources import read_pages
from designer.jobs.output.writer import JobWriter
from designer.render.compose import render

_PDFS = sorted((SHARED / "imports" / "pdf").glob("*.pdf"))
_PICTURES = sorted((SHARED / "imports" / "zpl").glob("*.png"))
_MODELS = ("zebra-4in", "zebra-3in", "hprt-hm-a400", "hprt-hm-a300")


def _codes(image: Image.Image) -> Counter[bytes]:
    return Counter(code.data for code in scan(image.convert("L")))


def _codes_kept(what: str, sources: list[tuple[Image.Image, SourcePage]]) -> Iterator[Figure]:
    wanted = [(_codes(image), page) for image, page in sources]
    for model in _MODELS:
        kept = sum((codes & _codes(render(build([page], model).document.labels[0]))).total() for codes, page in wanted)
        yield f"codes in {what} that read the same on {model}", kept, sum(codes.total() for codes, _ in wanted)


def _editable_words(label: Label) -> Counter[str]:
    return Counter(word for each in label.groups if each.kind == "text-box" for word in each.recipe["data"].split())


def _words(source: pypdfium2.PdfPage, page: SourcePage) -> Counter[str]:
    """Those that pdfium finds where the label is."""
    assert page.crop
    (left, top, right, bottom), (width, height) = page.crop, source.get_size()
    box = left * width, (1 - bottom) * height, right * width, (1 - top) * height
    return Counter(source.get_textpage().get_text_bounded(*box).split())


def measure() -> Iterator[Figure]:
    pages = [
        (pypdfium2.PdfDocument(path)[page.number - 1], page)
        for path in _PDFS
        for page in read_pages(path.read_bytes(), ReadOptions())
    ]
    yield from _codes_kept("PDFs", [(source.render(scale=300 / 72).to_pil(), page) for source, page in pages])
    yield from _codes_kept(
        "pictures", [(Image.open(path), read_pages(path.read_bytes(), ReadOptions())[0]) for path in _PICTURES]
    )
    words = [
        (_words(source, page), _editable_words(build([page], _MODELS[0]).document.labels[0])) for source, page in pages
    ]
    yield "words that are editable", sum((a & b).total() for a, b in words), sum(a.total() for a, _ in words)
    for model in _MODELS:
        documents = [build([page], model, printer_fonts=True).document for _, page in pages]
        shares = (len(JobWriter(each).job()) / (each.labels[0].width * each.labels[0].height / 8) for each in documents)
        yield f"median job in printer fonts on {model} / page as bits", statistics.median(shares), 1


if __name__ == "__main__":
    report(measure())
