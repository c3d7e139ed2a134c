"""The print run: rows and copies of a template, checked, numbered and written by one path. Start at `print_run.py`."""
