"""The identifier of a line file's sender."""

from __future__ import annotations

_WIDTH = 21


class Sender(str):
    """21 characters: an organisation's ИНН and КПП, a person's ИНН, or a tax office's code."""

    __slots__ = ()

    @classmethod
    def of_organisation(cls, inn: str, kpp: str) -> Sender:
        return cls(f"{inn}**{kpp}")

    @classmethod
    def of_person(cls, inn: str) -> Sender:
        return cls(inn.ljust(_WIDTH, "*"))

    @classmethod
    def of_office(cls, code: str) -> Sender:
        return cls(code.ljust(_WIDTH, "*"))

    @property
    def inn(self) -> str | None:
        return None if self.office else self.partition("*")[0]

    @property
    def kpp(self) -> str | None:
        return self.rpartition("*")[2] or None

    @property
    def office(self) -> str | None:
        code = self.partition("*")[0]
        return code if len(code) == 4 else None
