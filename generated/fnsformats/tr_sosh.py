"""The newest version of TR_SOSH in this package: 1."""

from .tr_sosh_v1 import *  # noqa: F403
