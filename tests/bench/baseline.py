"""The main job as a script would do it, at 20% markup and 15% off: baseline.py IN OUT"""

import csv
import sys
from collections.abc import Iterator, Sequence
from decimal import ROUND_HALF_UP, Decimal

Row = Sequence[object]

HEADER = [
    "Offer ID", "Product", "Level", "Street", "Cost", "Customer price", "Markup", "Margin",
    "Promo cost", "Promo customer price", "Promo markup", "Promo margin", "Notes",
]
CENT, MARKUP, PROMO = Decimal("0.01"), Decimal("1.20"), Decimal("0.85")


def rounded(amount: Decimal) -> Decimal:
    return amount.quantize(CENT, ROUND_HALF_UP)


def figures(cost: Decimal, customer: Decimal) -> list[Decimal]:
    profit = (customer - cost) * 100
    return [cost, customer, rounded(profit / cost), rounded(profit / customer)]


def priced(rows: Iterator[Row]) -> Iterator[Row]:
    header = list(next(rows))
    part, name, esp, price = map(
        header.index, ["Part Number", "Product Family", "Estimated Street Price", "Partner Price"]
    )
    for row in rows:
        cost, street = rounded(Decimal(str(row[price]))), rounded(Decimal(str(row[esp])))
        customer = rounded(cost * MARKUP)
        yield [
            row[part], row[name], str(row[part])[10:12], street, *figures(cost, customer),
            *figures(rounded(cost * PROMO), rounded(customer * PROMO)),
            "The customer price is above the street price." if customer > street else "",
        ]


def csv_to_csv(source: str, target: str) -> None:
    with open(source, newline="", encoding="utf-8") as old, open(target, "w", newline="", encoding="utf-8") as new:
        out = csv.writer(new)
        out.writerow(HEADER)
        out.writerows(priced(csv.reader(old)))


def xlsx_to_xlsx(source: str, target: str) -> None:
    # Imported here, so that the CSV job does not pay for loading them.
    import openpyxl
    import xlsxwriter

    rows = openpyxl.load_workbook(source, read_only=True, data_only=True).worksheets[0].iter_rows(values_only=True)
    with xlsxwriter.Workbook(target, {"constant_memory": True}) as book:
        sheet, money = book.add_worksheet(), book.add_format({"num_format": "#,##0.00"})
        sheet.write_row(0, 0, HEADER)
        for number, row in enumerate(priced(rows), 1):
            sheet.write_row(number, 0, row, money)


(csv_to_csv if sys.argv[1].endswith(".csv") else xlsx_to_xlsx)(sys.argv[1], sys.argv[2])
