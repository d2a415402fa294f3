"""Reading specs: YAML in, a checked and frozen model out."""

from .loader import SPEC_LANGUAGE, load_format

__all__ = ["SPEC_LANGUAGE", "load_format"]
