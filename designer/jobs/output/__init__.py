"""What a printer gets for what `resolve` says: commands, pictures or a stored format. Start at `writer.py`."""
