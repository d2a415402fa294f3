"""The newest version of TR_ZAPION in this package: 1."""

from .tr_zapion_v1 import *  # noqa: F403
