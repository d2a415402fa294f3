"""What every generated package shares. It needs only the standard library and lxml."""
