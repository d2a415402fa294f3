"""Specs from official schemas and from the tables of orders."""
