"""The newest version of ON_DOCNPNO in this package: 5.01."""

from .on_docnpno_v5_01 import *  # noqa: F403
