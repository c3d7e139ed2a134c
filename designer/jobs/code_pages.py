"""Text that may print as other letters than the preview shows, because of the code page that it is read in."""

from collections.abc import Iterator

from designer.base.messages import Diagnostic, msg
from designer.cpcl.detect.encoding import encoding_doubt
from designer.cpcl.document import Document
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.printers import charsets, fonts
from designer.printers.fonts import truetype


def doubtful_guess(document: Document) -> list[Diagnostic]:
    """The one line that shows the doubt, if there is any. `document` is an ordinary file, or a part of a long one."""
    if not document.encoding_guessed:
        return []
    model = None if document.profile_guessed else document.profile
    doubt = encoding_doubt(document.statements, document.encoding, model)
    return [doubt._replace(line=doubt.line + document.first_line - 1)] if doubt else []


def misread(item: Item) -> str:
    """What the printer makes of a text whose code page nothing selects. It is empty where that is the text itself."""
    state, text = item.state, item.printed or ""
    if item.kind != "text" or text.isascii() or state.declared_codec or state.wire_codec == state.profile.encoding:
        return ""
    # A bitmap font's file has a code page of its own.
    if fonts.is_font_file(font := item.values.get("font", "")) and not truetype.is_truetype(font):
        return ""
    sent = charsets.as_sent(text, state.country).encode(state.wire_codec, "ignore")
    read = sent.decode(state.profile.encoding, "replace")
    return "" if read == sent.decode(state.wire_codec, "replace") else read


def unselected_code_pages(label: Label, is_model_guessed: bool) -> Iterator[tuple[Item, Diagnostic]]:
    """A printer may have been set up for the code page, so it is no error."""
    if label.state.setup.encoding == "utf-8":
        # Send converts such a file.
        return
    for item in filter(misread, label.printed_items):
        codec, profile = item.state.wire_codec, item.state.profile
        reason = msg(
            "Nothing in the job selects {encoding}, and the {printer} reads {usual} unless it is set up otherwise. "
            "Select the code page with COUNTRY, or print exactly as previewed.",
            encoding=codec,
            printer=profile.name,
            usual=profile.encoding,
        )
        # Printers that are sold in China, Taiwan, Korea or Japan read that country's page, and are all guessed alike.
        is_usual = is_model_guessed and not charsets.has_single_byte_signs(codec, "USA")
        yield item, Diagnostic(item.line, "info" if is_usual else "warning", "unselected-code-page", reason)
