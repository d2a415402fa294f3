"""A draft of a spec from the element tables of an order, as .docx or as text.

The way: ``source`` gives lines, ``sections`` finds the tables, ``layouts`` cuts them into cells,
``entries`` makes a row of each element, ``links`` ties rows to tables, and ``drafting`` writes.
"""

from .drafting import draft

__all__ = ["draft"]
