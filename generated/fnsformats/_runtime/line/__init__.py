"""The syntax of the line formats: lines of Код:значение, closed by separators."""
