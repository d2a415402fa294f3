"""Generated tests. Run them with pytest."""

import pytest

pytest.register_assert_rewrite(f"{__name__}.suite")
