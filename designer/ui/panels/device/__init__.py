"""The device panel, and the dialogs that manage a printer."""
