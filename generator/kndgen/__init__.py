"""Generate typed Python packages for the exchange formats of Russia's Federal Tax Service."""

__version__ = "0.1.0"
