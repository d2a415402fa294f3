"""The newest version of TR_PISRAS in this package: 1."""

from .tr_pisras_v1 import *  # noqa: F403
