"""The dialogs that make the application and the certificate."""
