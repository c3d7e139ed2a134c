"""The data panel: a template's variables, the table that fills them, and the merge."""
