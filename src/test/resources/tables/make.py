"""Writes arrow-*.parquet and the workbooks. Needs pyarrow, numpy, openpyxl and xlsxwriter."""
import base64
import zipfile
from datetime import date, time, timedelta
from decimal import Decimal

import numpy as np
import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import xlsxwriter

pq.write_table(pa.table({
    "seconds": pa.array([2], pa.duration("s")),
    "millis": pa.array([2500], pa.duration("ms")),
    "micros": pa.array([-2500000], pa.duration("us")),
    "coded": pa.array([2500], pa.duration("ms")).dictionary_encode(),
    "time_s": pa.array([3], pa.time32("s")),
    "time_ns": pa.array([1500000000], pa.time64("ns")),
    "byte": pa.array([200], pa.uint8()),
    "huge": pa.array([2**63], pa.uint64()),
    "half": pa.array(np.array([-1.5], np.float16)),
    "tiny": pa.array(np.array([2.0**-24], np.float16)),
    "decimal": pa.array([Decimal("-12.25")], pa.decimal128(20, 2)),
    "category": pa.array(["0.5"]).dictionary_encode(),
    "Name": pa.array(["007"]).dictionary_encode(),
    "Notes": pa.array([date(2024, 5, 2)]),
}), "arrow-types.parquet")

# Parquet has no timestamp in seconds, so some writers store integers and say so to Arrow alone.
table = pa.table({"u1_lock_time": [2]})
declared = pa.schema({"u1_lock_time": pa.timestamp("s")}).serialize()
with pq.ParquetWriter("arrow-timestamp.parquet", table.schema, store_schema=False) as writer:
    writer.write_table(table)
    writer.add_key_value_metadata({"ARROW:schema": base64.b64encode(declared)})

# As a spreadsheet program saves it: formulas have their values.
book = xlsxwriter.Workbook("sheets.xlsx")
book.calc_on_load = False


def shown(code):
    return book.add_format({"num_format": code})


def sheet(name, *rows):
    made = book.add_worksheet(name)
    for index, row in enumerate(rows):
        made.write_row(index, 0, row)
    return made


TIME = ["u1_lock_time"]
cells = sheet("cells", ["Review cases"], [], [None, None, "Test ID", "U1 lock time", "Remarks"])
cells.merge_range("C2:E2", "May")
cells.write_row("C4", ["007", 2.5, "<b>jam</b>\nin the turn"])
cells.write("C5", 8, shown('"TC-"000'))
cells.write_datetime("D5", timedelta(seconds=2.5), shown("mm:ss.0"))
cells.write_datetime("E5", date(2024, 5, 2), shown(14))
cells.write("C6", 1.1)
cells.write("D6", 0.3, shown("0%"))
cells.write_row("C7", [4, "1.5", True])
cells.write("C8", 5)
cells.write_formula("D8", "=D4*2", shown('0.0" s"'), 5)
cells.write("C9", 6)
cells.write_formula("D9", '=IF(D4>0,"",1)', None, "EMPTY")
gaps = sheet("gaps", TIME, [1], [], [2], [3])
gaps.set_row(4, options={"hidden": True})
gaps.write_blank("A7", None, shown("0.0"))
sheet("numbered", ["run"] + TIME, [4, 1], [], [2])
sheet("date", TIME).write_datetime("A2", date(2024, 5, 2), shown("[$-407]d. mmm"))
sheet("hour", TIME).write_datetime("A2", time(2, 30), shown(20))
sheet("truth", TIME, [True])
sheet("error", TIME).write_formula("A2", "=NA()", None, "#N/A")
sheet("comma", TIME, ["1,500"])
sheet("nameless", TIME, [1, 2])
sheet("misspelt", ["id", "u1_lok_time"], ["a", 1])
sheet("merged", ["id"] + TIME, ["a"], ["b"]).merge_range("B2:B3", 2.5)
book.close()

# XlsxWriter cannot store an empty text as a formula's value.
with zipfile.ZipFile("sheets.xlsx") as packed:
    parts = {name: packed.read(name) for name in packed.namelist()}
with zipfile.ZipFile("sheets.xlsx", "w", zipfile.ZIP_DEFLATED) as packed:
    for name, content in parts.items():
        packed.writestr(name, content.replace(b"<v>EMPTY</v>", b"<v></v>"))

book = xlsxwriter.Workbook("formula-zero.xlsx")
sheet("Sheet", TIME, ["=1+1"])
book.close()

book = openpyxl.Workbook()
book.active.append(TIME)
book.active.append(["=1+1"])
book.save("formula-empty.xlsx")

book = openpyxl.Workbook()
book.active.append(["Made for the design review"])
cases = book.create_sheet("Cases")
for row in [["run", "u1_lock_time", "description"], ["TC-01", None, "baseline"],
            ["TC-02", 0.5, "<b>jam</b> in the turn"]]:
    cases.append(row)
book.save("cases.xlsx")
