"""The award manager's view."""
