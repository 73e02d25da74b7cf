"""The one reader and the one writer of tables: CSV, TSV, XLSX and XLS, as people save them."""

from ntc_core.files._column import Column
from ntc_core.files._headings import Headings, heading_key
from ntc_core.files._limits import Limits
from ntc_core.files._read import Table, read_parts, read_table
from ntc_core.files._write import (
    Columns,
    check_output,
    csv_bytes,
    replacing,
    write_csv,
    write_table,
    xlsx_bytes,
)

__all__ = [
    "Column",
    "Columns",
    "Headings",
    "Limits",
    "Table",
    "check_output",
    "csv_bytes",
    "heading_key",
    "read_parts",
    "read_table",
    "replacing",
    "write_csv",
    "write_table",
    "xlsx_bytes",
]
