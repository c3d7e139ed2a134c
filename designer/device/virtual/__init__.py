"""A printer in software, which answers as the chosen profile does."""
