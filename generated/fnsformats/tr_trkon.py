"""The newest version of TR_TRKON in this package: 1.0."""

from .tr_trkon_v1_0 import *  # noqa: F403
