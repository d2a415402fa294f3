"""The newest version of TR_ZVLRPOK in this package: 1."""

from .tr_zvlrpok_v1 import *  # noqa: F403
