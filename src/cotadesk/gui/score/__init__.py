"""The score panel."""
