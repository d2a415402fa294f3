"""The newest version of TRB in this package: 1.00."""

from .trb_v1_00 import *  # noqa: F403
