"""The newest version of TR_DEKL in this package: 1."""

from .tr_dekl_v1 import *  # noqa: F403
