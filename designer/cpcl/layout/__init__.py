"""Lay out each drawn command as a figure."""
