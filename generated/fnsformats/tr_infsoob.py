"""The newest version of TR_INFSOOB in this package: 1."""

from .tr_infsoob_v1 import *  # noqa: F403
