"""The newest version of TR_PROTDOC in this package: 1."""

from .tr_protdoc_v1 import *  # noqa: F403
