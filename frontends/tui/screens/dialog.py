"""A box over the main screen."""

from typing import ClassVar, TypeVar

from textual import events
from textual.binding import Binding, BindingType
from textual.screen import ModalScreen

_Result = TypeVar("_Result")


class Dialog(ModalScreen[_Result | None]):
    """Escape, or a click outside it, closes it with no result."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "dismiss")]

    def on_click(self, event: events.Click) -> None:
        if event.widget is self:
            self.dismiss()
