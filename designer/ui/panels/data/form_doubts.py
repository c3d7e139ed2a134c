"""What the print form has asked about, and what its user has agreed to with a second Enter."""

# In place of a field's name.
WHOLE_LABEL = ""


class FormDoubts:
    """Only an Enter with nothing typed since the question is an answer, because a scanner ends every scan with one."""

    def __init__(self) -> None:
        # The form has stopped during this label. Someone who missed that has gone on scanning into the wrong fields.
        self.may_be_out_of_step = False
        # By field. They last from label to label, for as long as the field has the same doubts.
        self._agreed: dict[str, list[str]] = {}
        self._asked: tuple[str, list[str]] | None = None

    @property
    def is_asking(self) -> bool:
        return self._asked is not None

    def ask(self, name: str, doubts: list[str]) -> list[str]:
        """Those of a field's doubts that still need an answer. The whole label has its fields' doubts again."""
        fields = list(self._agreed) if name == WHOLE_LABEL else [name]
        agreed = {text for each in fields for text in self._agreed.get(each, [])}
        if new := [text for text in doubts if text not in agreed]:
            self._asked = name, doubts
        else:
            self._agreed[name] = doubts
        return new

    def ask_if_out_of_step(self) -> bool:
        """Whether the label as a whole needs an answer, though no value of it is in doubt."""
        if self.may_be_out_of_step:
            self._asked = WHOLE_LABEL, self._agreed.get(WHOLE_LABEL, [])
        return self.may_be_out_of_step

    def agree(self) -> None:
        """Enter was pressed. It answers the question, if one is still open."""
        if self._asked:
            name, doubts = self._asked
            self._agreed[name] = doubts
            self._asked, self.may_be_out_of_step = None, False

    def withdraw(self) -> None:
        """Something was typed, so the next Enter ends that, and answers nothing."""
        self._asked = None

    def start_label(self) -> None:
        self._asked, self.may_be_out_of_step = None, False
