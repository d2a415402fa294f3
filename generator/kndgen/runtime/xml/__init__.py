"""The XML syntax."""
