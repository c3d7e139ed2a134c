"""A watched folder: each file that is dropped into it is printed once, and then moved to done, failed or doubt."""
