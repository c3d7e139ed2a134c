"""The Changes panel: how the file in front differs from the one on disk."""
