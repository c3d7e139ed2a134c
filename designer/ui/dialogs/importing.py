"""The Import dialog: a PDF, a picture, ZPL or code beside the label that it becomes."""

import re
from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialogButtonBox, QHBoxLayout, QSpinBox, QWidget

from designer.base.messages import DesignerError, msg
from designer.importers.builder import Imported, build
from designer.importers.cropping import cropped
from designer.importers.importing import import_label
from designer.importers.model import Crop, ImportRemark, ReadOptions, SourcePage
from designer.importers.sources import read_pages, source_format
from designer.printers.profiles import Profile
from designer.ui.app.language import say_in, tr
from designer.ui.app.preferences import Preferences
from designer.ui.dialogs.fitting import FittingDialog, Sentence, Size
from designer.ui.dialogs.side_by_side import PagePreview
from designer.ui.widgets.layouts import button, named, row
from designer.ui.widgets.plain import plain_label

_RESOLUTIONS, _USUAL_RESOLUTION = (152, 203, 300, 600), 203
# A button's id can't be None, and Qt takes -1 for no id.
_ONLY_TO_FIT = 360
# Wide and fine enough to show any ZPL label as it is.
_ROOMY_MODEL = "generic-300dpi"
_MOST_PLACES = 4
_WHOLE: Crop = (0, 0, 1, 1)


class _ImportChoices(NamedTuple):
    """All that the outcome depends on. `label` is the one to show, from 0."""

    profile: Profile
    size: Size | None
    turn: int | None
    printer_fonts: bool
    reading: ReadOptions
    label: int
    only_that_label: bool


class ImportOutcome(NamedTuple):
    """The import, the label that is shown before and after, and the number of labels in the source."""

    imported: Imported
    before: PagePreview
    after: PagePreview
    crop: Crop | None
    shown: int
    label_count: int


def _source_preview(page: SourcePage) -> PagePreview:
    if page.sheet:
        return PagePreview(page.sheet, *page.sheet.size)
    return PagePreview.of(build([page], _ROOMY_MODEL, turn=0).document.labels[0])


class _ImportSource:
    """Imports one file with one set of choices after another, on the worker's thread. It reads no more than it must."""

    def __init__(self, data: bytes) -> None:
        self._data, self.kind = data, source_format(data)
        self._read: tuple[ReadOptions, list[SourcePage]] | None = None
        self._built: tuple[_ImportChoices, Imported] | None = None

    @property
    def has_pages(self) -> bool:
        return self.kind not in ("code", "dump")

    def outcome(self, choices: _ImportChoices) -> ImportOutcome:
        return self._of_pages(choices) if self.has_pages else self._of_commands(choices)

    def _of_pages(self, choices: _ImportChoices) -> ImportOutcome:
        # ZPL is read whole and cropped here, so that the frame can be shown on all of it.
        crop, is_zpl = choices.reading.crop, self.kind == "zpl"
        reading = choices.reading._replace(crop=None) if is_zpl else choices.reading
        if self._read is None or self._read[0] != reading:
            self._read = reading, read_pages(self._data, reading)
        pages = self._read[1]
        index = min(choices.label, len(pages) - 1)
        wanted, shown = ([pages[index]], 0) if choices.only_that_label else (pages, index)
        key = choices._replace(label=index - shown)
        if self._built is None or self._built[0] != key:
            wanted = [cropped(page, crop) for page in wanted] if is_zpl and crop else wanted
            self._built = key, build(wanted, choices.profile, choices.size, choices.turn, choices.printer_fonts)
        page, imported = pages[index], self._built[1]
        frame = (crop or _WHOLE) if is_zpl else page.crop if page.sheet else None
        after = PagePreview.of(imported.document.labels[shown])
        return ImportOutcome(imported, _source_preview(page), after, frame, shown, len(pages))

    def _of_commands(self, choices: _ImportChoices) -> ImportOutcome:
        profile, size, turn, printer_fonts, reading, label, _ = choices
        as_it_is = import_label(self._data, dpi=reading.dpi).document.labels
        imported = import_label(self._data, profile, size, dpi=reading.dpi, turn=turn, printer_fonts=printer_fonts)
        labels = imported.document.labels
        shown = min(label, len(labels) - 1, len(as_it_is) - 1)
        if shown < 0:
            raise DesignerError(msg("No label was found in this code."), "nothing-to-import")
        return ImportOutcome(
            imported, PagePreview.of(as_it_is[shown]), PagePreview.of(labels[shown]), None, shown, len(labels)
        )


class ImportDialog(FittingDialog[ImportOutcome]):
    """It opens with the choices that were last accepted. `model` is the printer to offer when there are none."""

    def __init__(self, parent: QWidget | None, preferences: Preferences, data: bytes, name: str, model: str) -> None:
        super().__init__(parent, preferences, tr("Import"), preferences.text("import/profile") or model)
        self._source = _ImportSource(data)
        self._crop: Crop | None = None
        self.wants_printing = False
        self.print_button = self.buttons.addButton(tr("Import and print"), QDialogButtonBox.ButtonRole.ActionRole)
        self.print_button.setAutoDefault(False)
        self.print_button.clicked.connect(self._print)
        turns = {_ONLY_TO_FIT: tr("To fit"), 0: "0°", 90: "90°", 180: "180°", 270: "270°"}
        self.lay_out(turns, above_pictures=self._make_options())
        self.before_title.setText(name)
        self.pictures.cropped.connect(lambda: self._take_crop(self.pictures.crop))
        self.accepted.connect(self._remember)
        self._recall()

    def _make_options(self) -> QHBoxLayout:
        self.fonts, self.resolution = named(QComboBox(), tr("Text")), named(QComboBox(), tr("Resolution of the source"))
        self.fonts.addItems([tr("Typefaces"), tr("Printer fonts")])
        self.fonts.setToolTip(tr("Typefaces look like the source. Printer fonts make the job small."))
        self.resolution.setToolTip(self.resolution.accessibleName())
        if self._source.kind == "picture":
            self.resolution.addItem(tr("Automatic resolution"), None)
        for dpi in _RESOLUTIONS:
            self.resolution.addItem(tr("Made for {dpi} dpi", dpi=dpi), dpi)
        self.find_label = button(tr("Reset the frame"), "crop-free", lambda: self._take_crop(None))
        self.page, self.only_page = named(QSpinBox(minimum=1), tr("Label")), QCheckBox(tr("Only this one"))
        self._paging = QWidget()
        self._paging.setLayout(row(plain_label(tr("Label")), self.page, self.only_page))
        options = row(self.fonts, self.resolution, self.find_label, None, self._paging)
        hidden: dict[QWidget, bool] = {
            self.fonts: self._source.kind in ("picture", "code"),
            self.resolution: self._source.kind in ("pdf", "code"),
            self.only_page: not self._source.has_pages,
            self.find_label: True,
            self._paging: True,
        }
        for widget in filter(hidden.get, hidden):
            widget.hide()
        for changed in (
            self.fonts.activated,
            self.resolution.activated,
            self.page.valueChanged,
            self.only_page.toggled,
        ):
            changed.connect(lambda: self.ask())
        return options

    def _recall(self) -> None:
        remembered = self.preferences.text
        self.fonts.setCurrentIndex(int(remembered("import/fonts") == "printer"))
        if self._source.kind != "picture":
            dpi = next((each for each in _RESOLUTIONS if str(each) == remembered("import/dpi")), _USUAL_RESOLUTION)
            self.resolution.setCurrentIndex(self.resolution.findData(dpi))
        for each in self.turn.buttons():
            if str(self.turn.id(each)) == remembered("import/turn"):
                each.setChecked(True)
        self.offer_stock(remembered("import/size"))
        if typed := re.fullmatch(r"(\d{1,5})x(\d{1,5})", remembered("import/size")):
            self.show_size((int(typed[1]), int(typed[2])))
            self.stock.setCurrentRow(self.stock.count() - 1)

    def _remember(self) -> None:
        size, is_typed = self.chosen_size, self.stock.currentRow() == self.stock.count() - 1
        choices = {
            "profile": self.model_id,
            "size": "" if size is None else f"{size[0]}x{size[1]}" if is_typed else self.stock.currentItem().text(),
            "turn": str(self.turn.checkedId()),
            "fonts": "printer" if self.fonts.currentIndex() else "typefaces",
        }
        if self._source.kind in ("zpl", "dump"):
            choices["dpi"] = str(self.resolution.currentData())
        for key, value in choices.items():
            self.preferences.set(f"import/{key}", value)

    def _take_crop(self, crop: Crop | None) -> None:
        self._crop = crop
        self.find_label.setVisible(crop is not None)
        self.ask()

    def _print(self) -> None:
        self.wants_printing = True
        super().accept()

    def accept(self) -> None:
        self.wants_printing = False
        super().accept()

    def work(self) -> Callable[[], ImportOutcome]:
        turn, dpi = self.turn.checkedId(), None if self.resolution.isHidden() else self.resolution.currentData()
        choices = _ImportChoices(
            self.profile,
            self.chosen_size,
            None if turn == _ONLY_TO_FIT else turn,
            bool(self.fonts.currentIndex()),
            ReadOptions(dpi=dpi, crop=self._crop),
            self.page.value() - 1,
            self.only_page.isChecked(),
        )
        return lambda: self._source.outcome(choices)

    def needs_a_look(self, outcome: ImportOutcome) -> bool:
        return bool(outcome.imported.losses)

    def show_outcome(self, outcome: ImportOutcome) -> None:
        document, remarks = outcome.imported
        label = document.labels[outcome.shown]
        self.pictures.show_pages(outcome.before, outcome.after, crop=outcome.crop)
        self.after_title.setText(self.described(label))
        if self.chosen_size is None:
            self.show_size((label.width, label.height))
        with QSignalBlocker(self.page):
            self.page.setMaximum(outcome.label_count)
        self.page.setSuffix(f" / {outcome.label_count}")
        self._paging.setVisible(outcome.label_count > 1)
        sentences = [Sentence(self._sentence(each), each.is_loss) for each in remarks]
        self.list_changes(sentences, tr("All of the label is kept."))

    def _sentence(self, remark: ImportRemark) -> str:
        places = [tr("line {line}", line=line) for line in remark.lines]
        if not places and len(remark.pages) < self.page.maximum():
            places = [tr("page {page}", page=page) for page in remark.pages]
        text, more = say_in(remark.reason, self.unit), "…" * (len(places) > _MOST_PLACES)
        return f"{text} ({', '.join(places[:_MOST_PLACES])}{more})" if places else text
