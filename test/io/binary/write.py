"""Writes the files of this folder with openpyxl, pandas and pyarrow. Run it here."""
import datetime
import decimal

import openpyxl
import pandas
import pyarrow
import pyarrow.parquet

HEADER = ["circuit", "from_site", "to_site", "rating"]
CIRCUITS = [
    ["c1", "Ash", "Zoë", 2.5],
    ["c2", "Zoë", "007", 4],
    ["c3", "007", "a,b", 1e-7],
    ["c4", "a,b", "Ash", 1200],
    ["c5", "Ash", "Zoë", 3],
]
SITES = [["Ash", "North", 9.5, 52.5, 10], ["Zoë", "東京", 10, 53, 0.25], ["007", None, None, None, 7], ["a,b", "=x", 11, 52, None]]

book = openpyxl.Workbook()
book.active.title = "About"
book.active.append(["Made up for tests", datetime.date(2020, 1, 1)])
sites = book.create_sheet("Sites")
for row in [["code", "name", "lon", "lat", "load"], *SITES]:
    sites.append(row)
sites["B5"].data_type = "s"
circuits = book.create_sheet("Circuits")
for row in [["Circuits in service"], [], HEADER, *CIRCUITS]:
    circuits.append(row)
circuits.merge_cells("A1:D1")
planned = book.create_sheet("Planned")
for row in [HEADER, ["p1", "007", "Ash", 8]]:
    planned.append(row)
book.save("grid.xlsx")

table = pyarrow.table({name: [row[i] for row in CIRCUITS] for i, name in enumerate(HEADER)})
for codec in ["none", "snappy", "gzip", "zstd", "brotli"]:
    pyarrow.parquet.write_table(table, f"{codec}.parquet", compression=codec, row_group_size=2)
pyarrow.parquet.write_table(table, "pages-v2.parquet", data_page_version="2.0", use_dictionary=False)
frame = pandas.DataFrame(CIRCUITS, columns=HEADER, index=[9, 4, 7, 1, 3])
frame.astype({"from_site": "category"}).to_parquet("pandas.parquet")
pandas.DataFrame(SITES, columns=["code", "name", "lon", "lat", "load"]).to_parquet("sites.parquet")
ids = [2**53 + 1, 2**53 + 2, 2**53 + 3]
pyarrow.parquet.write_table(pyarrow.table({"src": ids, "dst": ids[1:] + ids[:1]}), "long-ids.parquet")
zeros = pyarrow.repeat(pyarrow.scalar(0, pyarrow.int32()), 20_000_000)
pyarrow.parquet.write_table(pyarrow.table({"from": zeros, "to": zeros}), "many-rows.parquet", row_group_size=len(zeros), data_page_size=2**30, max_rows_per_page=2**30, write_statistics=False)

typed = {
    "source": pyarrow.array([12345678901234567891, 1], pyarrow.decimal128(38, 0)),
    "target": pyarrow.array([1, 2], pyarrow.decimal128(9, 2)),
    "tags": [{"weight": 9}, None],
    "weight": pyarrow.array([0.1, 1.125], pyarrow.float32()),
    "built": [datetime.date(2020, 1, 6), None],
    "price": [decimal.Decimal("-1.25"), None],
    "hash": [b"\x00\xff", None],
}
pyarrow.parquet.write_table(pyarrow.table(typed), "types.parquet")
pandas.DataFrame({"load": [5, 6]}, index=pandas.RangeIndex(1, 3, name="id")).to_parquet("ranged.parquet")
