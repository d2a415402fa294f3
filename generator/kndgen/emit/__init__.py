"""The emitters. Each reads the model, and none reads YAML or another's output."""
