"""How much the reader takes."""

from dataclasses import dataclass

from ntc_core.trace import InputError, T

MB = 1_000_000


@dataclass(frozen=True)
class Limits:
    """Bytes in a file, bytes in an unpacked workbook, and the rows and columns of a table."""

    size: int = 1000 * MB
    unpacked: int = 500 * MB
    rows: int = 5_000_000
    columns: int = 2000

    def check_size(self, size: int) -> None:
        """Refuse a file that is too large."""
        if size > self.size:
            raise InputError("", T("The file is larger than the limit of {limit} MB.", limit=self.size / MB))

    def check_unpacked(self, size: int) -> None:
        """Refuse a workbook that is too large inside."""
        if size > self.unpacked:
            text = T(
                "Unpacked, the workbook is larger than the limit of {limit} MB. Save the table as CSV.",
                limit=self.unpacked / MB,
            )
            raise InputError("", text)

    def check_rows(self, count: int) -> None:
        """Refuse a table that is too long."""
        if count > self.rows:
            raise InputError("", T("The table has more than {limit} rows. Split it.", limit=self.rows))

    def check_columns(self, count: int) -> None:
        """Refuse a table that is too wide."""
        if count > self.columns:
            raise InputError("", T("The table has more than {limit} columns.", limit=self.columns))
