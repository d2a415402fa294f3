"""The one way in which a spec's text enters generated code."""


def literal(value: object) -> str:
    """``repr``, with the quotes that black would choose, which spares it a second pass."""
    if isinstance(value, tuple):
        return f"({', '.join(map(literal, value))}{',' * (len(value) == 1)})"
    if not isinstance(value, str):
        return repr(value)
    text = repr(str(value))
    return text if '"' in value or text[0] == '"' else f'"{text[1:-1]}"'
