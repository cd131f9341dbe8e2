"""Getting data in and keeping it current."""

from domains.data.importing import import_data
from domains.data.status import Holding, holdings, needs_update
from domains.data.updating import Outcome, Report, update

__all__ = ["Holding", "Outcome", "Report", "holdings", "import_data", "needs_update", "update"]
