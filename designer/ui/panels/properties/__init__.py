"""The properties of the selected items, or else of the label."""
