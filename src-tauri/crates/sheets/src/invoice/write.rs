use std::path::Path;

use pricedesk_core::{
    Money,
    invoice::{CheckedLine, PartyTotal, Report},
};

use crate::{
    Result,
    write::{self, Cell, Column, Format, Sheet},
};

/// Saves the report: as a workbook with a sheet each for problems, lines, resellers and customers, or its lines as CSV.
/// `facts` name what was checked, and against what.
pub fn write(report: &Report, facts: &[(&str, String)], out: &Path) -> Result<()> {
    if Format::of(out)? == Format::Csv {
        return write::save(out, &[lines_sheet(report)]);
    }
    let headed = |sheet, title: &str| {
        facts
            .iter()
            .fold(Sheet::title(sheet, title), |sheet, (label, value)| sheet.fact(*label, value.clone()))
    };
    let summary = headed(problems_sheet(report), "Invoice check")
        .fact("Billed", format!("{} {}", report.total, report.currency))
        .fact("Problems", report.problems.len().to_string());
    let summary = report.notes.iter().fold(summary, |sheet, note| sheet.remark(note.message.clone()));
    let sheets = [
        summary,
        headed(lines_sheet(report), "Invoice lines"),
        headed(party_sheet(report, "Resellers", &report.resellers), "To bill on, by reseller"),
        headed(party_sheet(report, "Customers", &report.customers), "To bill on, by customer"),
    ];
    write::save(out, &sheets)
}

fn problems_sheet(report: &Report) -> Sheet<'_> {
    let money = |heading| Column::money(heading, report.currency);
    let columns = vec![
        Column::general("Row"),
        Column::text("Problem"),
        money("Billed"),
        money("Expected"),
        money("Difference"),
        Column::text("Why"),
        Column::text("Order"),
        Column::text("Customer"),
        Column::text("Product"),
    ];
    Sheet::new("Problems", columns, report.problems.len(), |place, row| {
        let problem = &report.problems[place];
        row.push(Some(problem.row).filter(|row| *row > 0))
            .push(problem.finding.label())
            .push(problem.billed)
            .push(problem.expected);
        row.push(problem.difference).push(problem.message.as_str());
        let subject = &problem.subject;
        row.push(subject.order.as_str()).push(subject.customer.as_str()).push(subject.product.as_str());
    })
}

/// Every line as a table.
pub fn lines_sheet(report: &Report) -> Sheet<'_> {
    let money = |heading| Column::money(heading, report.currency);
    let mut columns = vec![Column::general("Row")];
    columns.extend(
        ["Order", "Type", "Reseller", "Customer ID", "Customer", "Offer ID", "Product"].map(Column::text),
    );
    columns.extend([
        Column::date("From"),
        Column::date("To"),
        Column::integer("Days"),
        Column::integer("Quantity"),
        money("Unit price"),
        money("Billed"),
        money("Expected"),
        Column::money("Bill on", report.bill_on_currency),
        Column::text("Code"),
        Column::text("Problem").accented(),
    ]);
    Sheet::new("Lines", columns, report.lines.len(), |place, row| {
        let CheckedLine { line, days, expected, finding, code, bill_on, .. } = &report.lines[place];
        row.push(line.row);
        for text in
            [&line.order, &line.charge_type, &line.reseller.name, &line.customer.id, &line.customer.name]
        {
            row.push(text.as_str());
        }
        row.push(line.offer_id.as_ref().map(|id| id.as_str())).push(line.product.as_str());
        row.push(line.start).push(line.end).push(*days).push(line.quantity).push(line.unit_price);
        row.push(line.amount).push(*expected).push(*bill_on);
        row.push(code.as_deref()).push(finding.map(|finding| finding.label()));
    })
}

fn party_sheet<'a>(report: &'a Report, name: &str, totals: &'a [PartyTotal]) -> Sheet<'a> {
    let by_customer = totals.iter().any(|total| total.customer.is_some());
    let names = ["Reseller ID", "Reseller", "Customer ID", "Customer"].into_iter().take(if by_customer {
        4
    } else {
        2
    });
    let mut columns: Vec<_> = names.map(Column::text).collect();
    let mut sums: Vec<_> = columns.iter().map(|_| Cell::from(None::<Money>)).collect();
    let (billed, bill_on) = (columns.len() + 1, columns.len() + 2);
    let bill_on_column = Column::money("Bill on", report.bill_on_currency);
    columns.extend([
        Column::integer("Lines").summed(),
        Column::money("Billed", report.currency).summed(),
        // A sum that leaves out an unknown figure would be wrong.
        if report.bill_on.is_some() { bill_on_column.summed() } else { bill_on_column },
        match report.bill_on_currency == report.currency {
            true => Column::margin("Margin", billed, bill_on),
            false => Column::percent("Margin"),
        },
    ]);
    sums[0] = "Total".into();
    sums.extend([
        (report.lines.len() as u32).into(),
        report.total.into(),
        report.bill_on.into(),
        report.margin.into(),
    ]);
    let sheet = Sheet::new(name, columns, totals.len(), move |place, row| {
        let total = &totals[place];
        for party in [Some(&total.reseller), total.customer.as_ref()].into_iter().flatten() {
            row.push(party.id.as_str()).push(party.name.as_str());
        }
        row.push(total.lines).push(total.billed).push(total.bill_on).push(total.margin);
    });
    sheet.totals(sums)
}
