"""The newest version of PD_ON in this package: 5.02."""

from .pd_on_v5_02 import *  # noqa: F403
