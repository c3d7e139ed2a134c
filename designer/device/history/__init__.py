"""Each label that went to a printer: recorded as it leaves, found by its text, and printed again."""
