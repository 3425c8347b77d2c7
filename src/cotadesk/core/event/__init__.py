"""An award as data: the schema of an event file."""
