"""A whole event: everybody's scores, the cross-check, and the rankings."""
