"""Edits. Each rewrites only the tokens that it changes and disturbs no other item."""
