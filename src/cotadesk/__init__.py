"""An offline log checker for amateur-radio awards."""
