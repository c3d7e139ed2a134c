"""The status bar: the code and problems, messages, the pointer, the file's pages, and how the file is being read."""

from functools import partial

from PySide6.QtCore import QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QStatusBar, QToolButton, QToolTip

from designer.base.messages import phrase
from designer.cpcl.loading import load
from designer.ui.app.encodings import encoding_choices, encoding_name
from designer.ui.app.language import tr
from designer.ui.app.preferences import Preferences
from designer.ui.dialogs.printer_choice import NEW_MODEL, choose_model, model_choices
from designer.ui.editing.editor import Editor
from designer.ui.shell.actions import Actions
from designer.ui.widgets.icons import icon
from designer.ui.widgets.plain import GOOD, SEVERITY_ICONS, ElidedLabel, plain_label, plain_menu_text

_MESSAGE_MS = 9000
_KINDS = {
    "label": phrase("Label"),
    "receipt": phrase("Receipt"),
    "format": phrase("Format"),
    "use": phrase("Use of a format"),
}


def reread(editor: Editor, encoding: str) -> None:
    """Read the same bytes in another encoding."""
    old = editor.document
    unsaved = editor.modified
    document = load(old.to_bytes(), None if old.profile_guessed else old.profile, encoding, folder=old.setup.folder)
    if document.refusal:
        editor.refused.emit(tr("The file can't be read as {encoding}.", encoding=encoding_name(encoding)))
        return
    editor.change(tr("Reopen with another encoding"), lambda _: document)
    if not unsaved:
        editor.history.setClean()


def _action_button(action: QAction, titled: bool = False) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(action)
    if titled:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


def _menu_button(name: str) -> QToolButton:
    button = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setMenu(QMenu(button))
    button.setToolTip(name)
    button.setAccessibleName(name)
    button.setStyleSheet("QToolButton { padding: 0 4px; } QToolButton::menu-indicator { image: none; }")
    return button


def _found(name: str, guessed: bool) -> str:
    return plain_menu_text(tr("{name} (guessed)", name=name) if guessed else name)


class StatusBar(QStatusBar):
    """Says how many problems there are even while their panel is closed."""

    def __init__(self, actions: Actions, preferences: Preferences) -> None:
        super().__init__()
        self._actions, self._workspace, self._preferences = actions, actions.workspace, preferences
        self._shown: object = None
        self._make_widgets()
        self.printer.menu().aboutToShow.connect(self._list_printers)
        self.encoding.menu().aboutToShow.connect(self._list_encodings)
        self._expiry = QTimer(self, singleShot=True, interval=_MESSAGE_MS)
        self._expiry.timeout.connect(self.message.clear)
        self._workspace.announced.connect(self.announce)
        self._workspace.withdrawn.connect(self._withdraw)
        self._workspace.changed.connect(self._follow)
        self._workspace.labels_counted.connect(self._follow)
        self.show_problems("", 0)

    def _make_widgets(self) -> None:
        named = self._actions.named
        self.code, self.problems = _action_button(named["code"], True), _action_button(named["problems"], True)
        self.message, self._position, self._zoom = ElidedLabel(), ElidedLabel(muted=True), ElidedLabel()
        self._page = plain_label()
        self._position.reserve("888.888, 888.888 mm")
        self._zoom.reserve("8888%")
        self.message.setContentsMargins(6, 0, 0, 0)
        self.printer, self.encoding = _menu_button(tr("Printer")), _menu_button(tr("Reopen with another encoding"))
        self.setSizeGripEnabled(False)
        self.addWidget(self.code)
        self.addWidget(self.problems)
        self.addWidget(self.message, 1)
        paging = ("previous_label", "next_label", "add_label", "remove_label")
        previous, *others = (_action_button(named[name]) for name in paging)
        for widget in (self._position, previous, self._page, *others, self.printer, self.encoding, self._zoom):
            self.addPermanentWidget(widget)

    def announce(self, sentence: str) -> None:
        self.message.setText(sentence)
        self._expiry.start()
        # The end of a sentence says what to do, and a small screen has no room for it.
        if self.message.is_cut_short and self.window().isActiveWindow():
            QToolTip.showText(self.message.mapToGlobal(QPoint()), self.message.toolTip(), self.message)
        else:
            QToolTip.hideText()

    def _withdraw(self, sentence: str) -> None:
        if sentence and self.message.text() == sentence:
            self.announce("")

    def show_problems(self, worst: str, count: int) -> None:
        action = self._actions.named["problems"]
        action.setIcon(icon(*SEVERITY_ICONS.get(worst, ("check-circle", GOOD if self._workspace.editor else None))))
        calm = tr("Problems") if worst or self._workspace.editor is None else tr("No problems")
        action.setIconText(tr("Problems ({count})", count=count) if count else calm)

    def show_position(self, point: QPointF) -> None:
        if editor := self._workspace.editor:
            unit = self._preferences.unit_for(editor.document.profile)
            self._position.setText(f"{unit.number(int(point.x()))}, {unit.text(int(point.y()))}")

    def show_zoom(self, zoom: float) -> None:
        self._zoom.setText(f"{zoom:.0%}")

    def _follow(self) -> None:
        editor = self._workspace.editor
        if editor is None:
            self._shown = None
            for widget in (self._page, self._position, self._zoom, self.printer, self.encoding):
                widget.setText("")
            return
        document, label = editor.document, editor.label
        printer = _found(document.profile.name, document.profile_guessed)
        encoding = _found(encoding_name(document.encoding), document.encoding_guessed)
        count = self._workspace.label_count
        total = (
            f"{count.labels:,}" if count.is_final else tr("{count:,} so far", count=max(count.labels, editor.page + 1))
        )
        page = f"{tr(_KINDS[label.kind])} {editor.page + 1:,} / {total}" if label else ""
        # Setting a button's text lays the bar out again, which a drag must not pay for.
        if (printer, encoding, page) != self._shown:
            self._shown = (printer, encoding, page)
            self._page.setText(page)
            self.printer.setText(printer)
            self.encoding.setText(encoding)

    def _list_printers(self) -> None:
        editor, menu = self._workspace.editor, self.printer.menu()
        menu.clear()
        if editor is None:
            return
        for profile_id, name in model_choices().items():
            action = menu.addAction(plain_menu_text(name), partial(choose_model, self, self._workspace, profile_id))
            action.setCheckable(profile_id != NEW_MODEL)
            action.setChecked(profile_id == editor.document.profile.id)

    def _list_encodings(self) -> None:
        editor, menu = self._workspace.editor, self.encoding.menu()
        menu.clear()
        if editor is None:
            return
        menu.addAction(tr("Reopen with another encoding")).setEnabled(False)
        for codec, name in encoding_choices().items():
            action = menu.addAction(plain_menu_text(name), partial(reread, editor, codec))
            action.setCheckable(True)
            action.setChecked(codec == editor.document.encoding)
