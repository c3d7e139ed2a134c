"""The one renderer: items to 1-bit tiles, tiles to pages."""
