"""Sets several models side by side."""
