"""The options of a date, a counter and a number, each as a small form."""

from collections.abc import Sequence

from PySide6.QtCore import QLocale, QRegularExpression, Qt, Signal
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QCheckBox, QComboBox, QCompleter, QFormLayout, QLineEdit, QSpinBox, QWidget

from designer.base.messages import DesignerError, msg
from designer.cpcl.computed import counters
from designer.cpcl.computed.definitions import (
    MOST_DIGITS,
    CounterDefinition,
    DateDefinition,
    Definition,
    NumberDefinition,
    make_definition,
)
from designer.cpcl.computed.formulas import looks_like_formula
from designer.ui.app.language import tr
from designer.ui.widgets.layouts import named, row
from designer.ui.widgets.plain import plain_label

_LONGEST_LANGUAGE_CODE = 3
_LARGEST_SPIN = 2**31 - 1
DATE_FORMATS = (
    *("yyyy-MM-dd", "dd.MM.yyyy", "dd/MM/yyyy", "MM/dd/yyyy", "d MMM yyyy", "MMM yyyy", "yyMMdd"),
    *("yyyy-MM-dd HH:mm", "HH:mm", "EEEE", "yyDDD", "short", "long"),
)
NUMBER_FORMATS = ("0.00", "#,##0.00", "$#,##0.00", "#,##0.00 €", "¤#,##0.00", "#,##0", "0.000 'kg'", "000000", "0%")
_LOCALES = (
    "ar_SA cs_CZ da_DK de_CH de_DE el_GR en_AU en_CA en_GB en_IN en_US es_ES es_MX fi_FI fr_CA fr_FR he_IL hu_HU id_ID "
    "it_IT ja_JP ko_KR nb_NO nl_NL pl_PL pt_BR pt_PT ro_RO ru_RU sv_SE th_TH tr_TR uk_UA vi_VN zh_CN zh_TW"
)


def choice_box(choices: Sequence[str], current: str, placeholder: str = "") -> QComboBox:
    """One of the choices, or anything that is typed."""
    box = QComboBox(editable=True)
    box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(16)
    box.addItems(list(choices))
    # Completing "yyyy" to "yyyy-MM-dd", or MM to mm, would change what was meant.
    box.setCompleter(None)  # type: ignore[arg-type]
    box.setCurrentIndex(box.findText(current))
    box.setEditText(current)
    if line := box.lineEdit():
        line.setPlaceholderText(placeholder)
    return box


class LocaleBox(QComboBox):
    """Takes an entry of its list, the start of a language's name, or any locale's code."""

    def __init__(self, current: str) -> None:
        super().__init__(editable=True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.addItem("English", "")
        for title, code in sorted((_locale_title(code), code) for code in _LOCALES.split()):
            self.addItem(title, code)
        self.setCurrentIndex(self.findData(current))
        self.setEditText(self.currentText() or current)
        if completer := self.completer():
            completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
            completer.setFilterMode(Qt.MatchFlag.MatchContains)

    @property
    def code(self) -> str:
        text = self.currentText().strip()
        # Two or three letters are a code.
        if len(text) > _LONGEST_LANGUAGE_CODE:
            for start in (text, f"* · {text}"):
                if (at := self.findText(f"{start}*", Qt.MatchFlag.MatchWildcard)) >= 0:
                    return str(self.itemData(at))
        return text


def _locale_title(code: str) -> str:
    locale = QLocale(code)
    language, country = QLocale.languageToString(locale.language()), QLocale.territoryToString(locale.territory())
    native = "" if language == "English" else f" · {locale.nativeLanguageName()}"
    return f"{language} ({country}){native}"


def _whole_number(value: int) -> QLineEdit:
    """A serial number can be longer than a spin box holds."""
    line = QLineEdit(str(value))
    line.setValidator(QRegularExpressionValidator(QRegularExpression(f"[0-9]{{0,{MOST_DIGITS}}}"), line))
    return line


def _spin_box(value: int, low: int, high: int) -> QSpinBox:
    """Its range takes in a value that a file already has."""
    value = max(-_LARGEST_SPIN, min(value, _LARGEST_SPIN))
    return QSpinBox(minimum=min(low, value), maximum=max(high, value), value=value)


class DefinitionPage(QWidget):
    """The options of one kind of computed value."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.name = QLineEdit()
        self.form.addRow(tr("Name"), self.name)
        self.watch(self.name)

    def definition(self) -> Definition:
        """Raises what is wrong with the options."""
        raise NotImplementedError

    def counters(self, name: str) -> dict[str, int]:
        """The next numbers that the example is to show."""
        return {}

    def companions(self) -> dict[str, Definition]:
        """Other computed values that were made on this page."""
        return {}

    def point_at(self, span: tuple[int, int] | None) -> None:
        """Show where in its formula a mistake is."""

    def apply(self, name: str) -> None:
        """Store what is kept outside the file, once the dialog is accepted."""

    def add_hint(self, text: str) -> None:
        self.form.addRow("", plain_label(text, wrap=True, muted=True))

    def watch(self, *fields: QComboBox | QSpinBox | QLineEdit | QCheckBox) -> None:
        for field in fields:
            if isinstance(field, QComboBox):
                field.currentTextChanged.connect(self.changed)
            elif isinstance(field, QCheckBox):
                field.toggled.connect(self.changed)
            else:
                field.textChanged.connect(self.changed)


def _is_formula(source: str, known: Sequence[str]) -> bool:
    """A column may well be called Price/kg."""
    return looks_like_formula(source) and source not in known


class DatePage(DefinitionPage):
    """A date: from when, how much later, and how it is written."""

    def __init__(self, date: DateDefinition, sources: Sequence[str]) -> None:
        super().__init__()
        self._sources = [*sources, date.source]
        self.source = choice_box(["", *sources], date.source, tr("The day of printing"))
        self.days = named(_spin_box(date.days, -99_999, 99_999), tr("Days"))
        self.months = named(_spin_box(date.months, -9999, 9999), tr("Months"))
        self.years = named(_spin_box(date.years, -999, 999), tr("Years"))
        self.format, self.locale_box = choice_box(DATE_FORMATS, date.format), LocaleBox(date.locale)
        offsets = (self.days, self.months, self.years)
        self.form.addRow(tr("From"), self.source)
        self.form.addRow(
            tr("Plus"), row(*(part for box in offsets for part in (box, plain_label(box.accessibleName()))))
        )
        self.form.addRow(tr("Format"), self.format)
        self.add_hint(tr("d day, M month, MMM its name, y year, H hour, m minute. Put other letters in 'quotes'."))
        self.form.addRow(tr("Language"), self.locale_box)
        self.watch(self.source, *offsets, self.format, self.locale_box)

    def definition(self) -> Definition:
        offsets = {"days": self.days.value(), "months": self.months.value(), "years": self.years.value()}
        source, style = (
            self.source.currentText().strip(),
            {"format": self.format.currentText(), "locale": self.locale_box.code},
        )
        if not _is_formula(source, self._sources):
            return make_definition("date", {"source": source, **offsets, **style})
        expression, months = source.lstrip("= "), 12 * offsets["years"] + offsets["months"]
        expression = f"EDATE({expression}, {months})" if months else expression
        expression += f" + {offsets['days']}" if offsets["days"] else ""
        return make_definition("formula", {"expression": expression, **style})


class NumberPage(DefinitionPage):
    """A number or a price: where it comes from, and how it is written."""

    def __init__(self, number: NumberDefinition, sources: Sequence[str]) -> None:
        super().__init__()
        self._sources = [*sources, number.source]
        self.source = choice_box(sources, number.source, tr("A column or a variable"))
        self.format, self.locale_box = choice_box(NUMBER_FORMATS, number.format), LocaleBox(number.locale)
        self.form.addRow(tr("From"), self.source)
        self.form.addRow(tr("Format"), self.format)
        self.add_hint(tr("0 is a digit, # one that may be left out, and ¤ the country's currency. Halves round up."))
        self.form.addRow(tr("Language"), self.locale_box)
        self.watch(self.source, self.format, self.locale_box)

    def definition(self) -> Definition:
        source, style = (
            self.source.currentText().strip(),
            {"format": self.format.currentText(), "locale": self.locale_box.code},
        )
        if _is_formula(source, self._sources):
            return make_definition("formula", {"expression": source, **style})
        return make_definition("number", {"source": source, **style})


class CounterPage(DefinitionPage):
    """A counter, and the next number of one that is remembered."""

    def __init__(self, counter: CounterDefinition) -> None:
        super().__init__()
        self.start, self.next = _whole_number(counter.start), _whole_number(counter.start)
        self.step, self.digits = _spin_box(counter.step, -999_999, 999_999), _spin_box(counter.digits, 1, MOST_DIGITS)
        self.remember = QCheckBox(tr("Carry on from job to job, on this computer"))
        self.remember.setChecked(counter.remember)
        self.series = QLineEdit(counter.series, placeholderText=tr("The counter's name"))
        self.series.setToolTip(tr("Labels whose counters are remembered under one name share their numbers."))
        rows = ((tr("Start"), self.start), (tr("Step"), self.step), (tr("Digits"), self.digits), ("", self.remember))
        for title, field in (*rows, (tr("Next number"), self.next), (tr("Remember as"), self.series)):
            self.form.addRow(title, field)
        texts = (line.textChanged for line in (self.name, self.start, self.series))
        for signal in (*texts, self.step.valueChanged, self.remember.toggled):
            signal.connect(self._show_next)
        self.watch(self.start, self.step, self.digits, self.remember, self.next, self.series)
        self._show_next()

    def _counter(self) -> CounterDefinition:
        numbers = int(self.start.text() or 0), self.step.value(), self.digits.value()
        is_remembered = self.remember.isChecked()
        return CounterDefinition(*numbers, is_remembered, self.series.text().strip() if is_remembered else "")

    def _show_next(self) -> None:
        for field in (self.next, self.series):
            field.setEnabled(self.remember.isChecked())
        if self.step.value() and not (self.next.isModified() and self.remember.isChecked()):
            name, counter = self.name.text().strip(), self._counter()
            self.next.setText(str(counters.next_numbers({name: counter}).get(name, counter.start)))

    def definition(self) -> Definition:
        counter = self._counter()
        if counter.remember and (int(self.next.text() or 0) - counter.start) * counter.step < 0:
            raise DesignerError(msg("The next number can't come before the start, {start}.", start=counter.start))
        return counter

    def counters(self, name: str) -> dict[str, int]:
        return {name: int(self.next.text() or 0)} if self.remember.isChecked() else {}

    def apply(self, name: str) -> None:
        # Only a number that was typed: another program may have used some since this page was shown.
        if self.remember.isChecked() and self.next.isModified():
            counters.set_next_number(name, self._counter(), int(self.next.text() or 0))
