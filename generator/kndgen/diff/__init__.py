"""What a revision changes, and what that breaks."""

from .changes import Change
from .comparison import compare
from .report import as_json, as_text

__all__ = ["Change", "as_json", "as_text", "compare"]
