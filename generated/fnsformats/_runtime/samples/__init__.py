"""Made-up documents: valid ones for `example`, and faulty ones for the generated tests."""
