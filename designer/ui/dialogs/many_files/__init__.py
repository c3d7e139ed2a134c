"""The Many files dialog."""
