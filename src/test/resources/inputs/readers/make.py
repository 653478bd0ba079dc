"""Writes codec-*.parquet and the variants of the workbooks. Needs pyarrow and openpyxl."""
from datetime import date

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
from openpyxl.worksheet.table import Table

for codec in ["brotli", "gzip", "lz4", "zstd"]:
    pq.write_table(pa.table({"drag": [1.0], "front_loss_time": [2.5]}),
                   f"codec-{codec}.parquet", compression=codec)

book = openpyxl.Workbook(iso_dates=True)
book.remove(book.active)


def sheet(name, *rows):
    made = book.create_sheet(name)
    for row in rows:
        made.append(row)
    return made


def table(on, ref):
    on.add_table(Table(displayName=on.title, ref=ref, totalsRowCount=1))


HEAD = ["drag", "front_loss_time"]
sheet("dated", HEAD + ["note"], [1, 2, date(2024, 5, 2)])
sheet("datetime", HEAD, [1, date(2024, 5, 2)])
sheet("summed", HEAD, [1, 2], [1, 3], [1, "=SUM(B2:B3)"])
table(sheet("continued", HEAD, [1, 2], [9, 9], [1, 3]), "A1:B3")
table(sheet("beside", HEAD, [1, 2], [1, 3]), "A1:A3")
book.save("sheets.xlsx")
