"""The CPCL language: syntax, printer state, items, edits and profiles. No Qt, no Pillow."""
