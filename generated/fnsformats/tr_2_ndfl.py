"""The newest version of TR_2NDFL in this package: 1."""

from .tr_2_ndfl_v1 import *  # noqa: F403
