"""Writes a made-up 30-column price list: make_list.py ROWS FILE.xlsx|FILE.csv"""

import csv
import random
import sys
from collections.abc import Iterator
from datetime import date

import xlsxwriter

Cell = str | float | date

HEADER = (
    "ACD Indicator,ACD Description,ACD Effective Date,First Order Date,Last Order Date,Part Number,"
    "Product Family,Version,Operating System,Language,Product Type,Product Type Detail,Additional Detail,"
    "Users,Metric,Bridge,Level Detail,Duration,Media,UPC/EAN Code,GTIN Code,Channel,Segment,Pool,"
    "Estimated Ship Date,Public Announce Date,RMA Request Deadline,Currency,Estimated Street Price,Partner Price"
).split(",")
NAMES = ["Acrobat Pro", "Photoshop", "Illustrator", "InDesign", "Premiere Pro", "Substance 3D", "Express"]
LEVELS = ["01", "02", "03", "04", "12", "13", "14"]


def rows(count: int) -> Iterator[list[Cell]]:
    chance = random.Random(1)
    for row in range(count):
        product, level = row // len(LEVELS), LEVELS[row % len(LEVELS)]
        cents = chance.randrange(2_000, 200_000)
        launch = date(2026, 1 + product % 12, 1)
        yield [
            "", "", "", launch, date(2030, 12, 31), f"{65_000_000 + product}CA{level}A12",
            f"{NAMES[product % len(NAMES)]} for teams, edition {product}", "ALL", "Multiple Platforms",
            chance.choice(["EU English", "Multi European Languages"]), "Subscription New", "Annual",
            f"Bundle {product % 40}", "1 User", "User", "Standard", f"Level {level}", "12 Months", "Download",
            f"{883_000_000_000 + row}", f"{5_051_000_000_000 + row}", "Marketplace", "Commercial",
            "Application", launch, launch, date(2031, 1, 31), "USD", cents * 115 // 100 / 100, cents / 100,
        ]


def main(count: int, path: str) -> None:
    if path.endswith(".csv"):
        with open(path, "w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([HEADER, *rows(count)])
        return
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy-mm-dd"}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([HEADER, *rows(count)]):
            sheet.write_row(number, 0, row)


main(int(sys.argv[1]), sys.argv[2])
