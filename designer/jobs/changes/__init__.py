"""How two versions of a file differ: in what they print, in their objects and lines, and as a picture."""
