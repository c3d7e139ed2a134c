"""The Convert dialog: another printer, size or direction, with the label before and after."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from designer.cpcl.document import Document
from designer.cpcl.model.label import Label
from designer.jobs.convert import Conversion, ConversionRemark, convert, fitting_size
from designer.printers.profiles import Profile
from designer.ui.app.language import say_in, tr
from designer.ui.app.preferences import Preferences
from designer.ui.dialogs.fitting import FittingDialog, Sentence, Size
from designer.ui.dialogs.side_by_side import PagePreview
from designer.ui.editing.editor import Editor
from designer.ui.widgets.plain import plain_label

_MOST_NAMED, _LONGEST_NAME = 4, 20

_Converted = tuple[Conversion, PagePreview]


def _names_by_line(label: Label) -> dict[int, str]:
    """What the user knows each text, barcode and named object by."""
    names = {}
    for each in label.every_object:
        words = " ".join((each.name or " ".join(item.printed or "" for item in each.printed_items)).split())
        if words:
            names[each.line] = f"“{words}”" if len(words) <= _LONGEST_NAME else f"“{words[:_LONGEST_NAME]}…”"
    return names


class ConvertDialog(FittingDialog[_Converted]):
    """Converts the whole file, and shows one of its labels."""

    def __init__(
        self, parent: QWidget | None, preferences: Preferences, document: Document, page: int, model: str = ""
    ) -> None:
        super().__init__(parent, preferences, tr("Convert"), model or document.profile.id)
        self._document, self._page = document, page
        self._label = document.labels[page]
        self._before = PagePreview.of(self._label)
        self._names = _names_by_line(self._label)
        hint = tr("This turns what is printed. To see a sideways label upright, use Landscape in Properties.")
        self.lay_out({0: tr("No"), 90: "90°", 180: "180°", 270: "270°"}, plain_label(hint, wrap=True, muted=True))
        self.before_title.setText(tr("Before: {label}", label=self.described(self._label)))
        self.pictures.show_pages(self._before)
        self.offer_stock()

    @property
    def conversion(self) -> Conversion | None:
        return self.outcome[0] if self.outcome else None

    @property
    def profile(self) -> Profile:
        return self._document.profile if self.model_id == self._document.profile.id else super().profile

    @property
    def _new_model(self) -> Profile | None:
        return None if self.profile is self._document.profile else self.profile

    def own_size(self) -> Size:
        return fitting_size(self._label, self._new_model, self.turn.checkedId())

    def work(self) -> Callable[[], _Converted]:
        choices = self._new_model, self.chosen_size, self.turn.checkedId()

        def converted() -> _Converted:
            conversion = convert(self._document, *choices)
            return conversion, PagePreview.of(conversion.document.labels[self._page])

        return converted

    def show_outcome(self, outcome: _Converted) -> None:
        self.pictures.show_pages(self._before, outcome[1])
        document, remarks = outcome[0]
        self.after_title.setText(tr("After: {label}", label=self.described(document.labels[self._page])))
        sentences = [Sentence(self._sentence(remark), remark.is_loss) for remark in remarks]
        self.list_changes(sentences, tr("Everything is kept, and there are no new problems."))

    def _sentence(self, remark: ConversionRemark) -> str:
        text = say_in(remark.reason, self.unit)
        places = [self._names.get(line) or tr("line {line}", line=line) for line in remark.lines[:_MOST_NAMED]]
        more = "…" * (len(remark.lines) > _MOST_NAMED)
        return f"{text} ({', '.join(places)}{more})" if places else text


def convert_label(parent: QWidget, preferences: Preferences, editor: Editor, model: str = "") -> bool:
    """Show the dialog, and make what it gives one undo step. `model` is the printer to offer first."""
    if editor.label is None or editor.label.refusal:
        return False
    dialog = ConvertDialog(parent, preferences, editor.document, editor.page, model)
    conversion = dialog.conversion if dialog.exec() else None
    dialog.deleteLater()
    return conversion is not None and editor.change(tr("Convert"), lambda _: conversion.document)
