"""Say what a file is when it is not CPCL, and what to do with it."""

import re

from designer.base.messages import Message, msg, phrase

_PICTURES = {
    rb"\x89PNG": "PNG",
    rb"\xff\xd8\xff": "JPEG",
    rb"GIF8[79]a": "GIF",
    rb"BM.{4}\0\0\0\0": "BMP",
    rb"\x0a[\0\2-\5]\x01[\1\2\4\x08]": "PCX",
    rb"II\*\0|MM\0\*": "TIFF",
    rb"RIFF.{4}WEBP": "WebP",
}
_XML_START = rb"(?:\xef\xbb\xbf)?\s*(?:<\?xml[^>]*>\s*)?(?:<!(?:--.*?--|DOCTYPE[^>]*)>\s*)*+"
# Files that only their own program can draw. The first that matches counts.
_DESIGNS = {
    _XML_START + rb"<svg": phrase("This is an SVG picture, not CPCL."),
    _XML_START + rb"<Glabels-": phrase("This is a gLabels design, not CPCL."),
    _XML_START + rb"<(?:DieCutLabel|DesktopLabel|ContinuousLabel)": phrase("This is a DYMO design, not CPCL."),
    rb"\xd0\xcf\x11\xe0": phrase("This is a NiceLabel or ZebraDesigner binary (an OLE file), not CPCL."),
    rb"PK\x03\x04": phrase("This is a ZIP archive, such as a NiceLabel .nlbl or an Office file, not CPCL."),
    rb"\s*Bar ?Tender Format File": phrase("This is a BarTender design, not CPCL."),
    rb"\x1f\x8b\x08": phrase("This is a compressed file, such as a gLabels design, not CPCL."),
    rb"%!PS": phrase("This is a PostScript document, not CPCL."),
    rb"\s*<\?xml": phrase("This is an XML document, not CPCL."),
}
_ZPL = re.compile(rb"\^[Xx][Aa]|~DG[^,\n]{1,40},\d+,\d+,|[~^]CC(\S).{0,200}?\1XA", re.DOTALL)
_LANGUAGES = {
    rb"(?m)^SIZE +[\d.]+(?: ?mm| ?dot)? ?,": "TSPL",
    rb'(?m)^[AB]\d+,\d+,\d,.*"|^q\d+\r?\n|^GW\d+,\d+,\d+,\d+': "EPL",
    rb"\A\x1b@": "ESC/POS",
}
# A string that starts with a command, after a sign that only code puts before a string.
_PROGRAM = re.compile(
    rb"""(?:[=(+,\[{&<]|":|\breturn|\b[Aa]ppend)\s{0,80}[fFrRbB$@]{0,2}(?:"{3}|'{3}|["'`])\\?\s{0,80}\|?"""
    rb"""(?:! ?(?:[\d{$%]|U)|! ?["']|"""
    rb"""(?:TEXT|T|VT|TEXT\d+|BARCODE|B|VB|BOX|LINE|PAGE-WIDTH|PW) (?:[\d{$%"']|QR |EAN|UPC))"""
)
_CPCL_START = re.compile(rb"(?:[\s\0]|;[^\n]*\n)*+(?:! ?(?:[\d.]|U|DF)|[A-Z][-A-Z0-9]* +\d)")
_SEARCHED_BYTES = 65536


def _picture_format(data: bytes) -> str | None:
    return next((name for magic, name in _PICTURES.items() if re.match(magic, data[:16], re.DOTALL)), None)


def is_readable_picture(data: bytes) -> bool:
    return _picture_format(data) is not None


def is_svg(data: bytes) -> bool:
    return re.match(_XML_START + rb"<svg", data[:4096], re.DOTALL) is not None


def is_pdf(data: bytes) -> bool:
    """Some servers put a few bytes, or their own headers, before it."""
    return data.startswith(b"%PDF-") or (b"%PDF-1." in data[:1024] and not _CPCL_START.match(data[:1024]))


def is_zpl(data: bytes) -> bool:
    return _ZPL.search(data) is not None


def is_program(data: bytes) -> bool:
    """Whether it is source code that builds CPCL."""
    return not _CPCL_START.match(data) and _PROGRAM.search(b"=" + data) is not None


def _to_import(what: Message) -> Message:
    return msg("{what} Open it in the window, or use the import command.", what=what)


def _to_print_as_pdf(what: Message) -> Message:
    return msg("{what} Print it to PDF from its own program, and open or import that.", what=what)


def foreign_format(data: bytes) -> Message | None:
    """Formats that their first bytes give away."""
    if name := _picture_format(data):
        return _to_import(msg("This is a {format} picture, not CPCL.", format=name))
    if is_pdf(data):
        return _to_import(msg("This is a PDF document, not CPCL."))
    designs = (text for magic, text in _DESIGNS.items() if re.match(magic, data[:1024], re.DOTALL))
    return next((_to_print_as_pdf(Message(text, {})) for text in designs), None)


def foreign_language(data: bytes) -> Message | None:
    name = next((name for pattern, name in _LANGUAGES.items() if re.search(pattern, data[:_SEARCHED_BYTES])), None)
    if is_zpl(data):
        return _to_import(msg("This is {language}, another printer language, not CPCL.", language="ZPL"))
    return (
        _to_print_as_pdf(msg("This is {language}, another printer language, not CPCL.", language=name))
        if name
        else None
    )


def describe(data: bytes) -> Message:
    """For a file in which no CPCL was found."""
    if not data.strip():
        return msg("The file is empty.")
    if b"\0" in data[:_SEARCHED_BYTES]:
        return _to_print_as_pdf(msg("This is a binary file, not CPCL."))
    if is_program(data[:_SEARCHED_BYTES]):
        return _to_import(msg("This is a program's code that builds CPCL, not CPCL itself."))
    if re.search(rb"(?i)21\W{0,2}(?:0?x)?20\W{0,2}(?:0?x)?(?:3\d|55)|33, ?32, ?[45]\d", data[:_SEARCHED_BYTES]):
        return _to_import(msg("This is text that lists the bytes of a job, not CPCL itself."))
    return msg("This is text with no CPCL in it; a label starts with a line such as ! 0 200 200 400 1.")
