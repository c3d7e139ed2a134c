"""What a release offered and the program no longer has, as thin wrappers round what took its place.

Nothing imports this package. `base/moved.py` answers with it for the old modules' paths.
"""
