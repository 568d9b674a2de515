//! `invoice`: Adobe's invoice, checked line by line.

use std::path::PathBuf;

use clap::Args;
use pricedesk_app::{
    Error, Job, Result,
    billing::InvoiceInputs,
    core::{Note, invoice::Report},
    write,
};

use crate::{
    Outcome,
    connection::ConnectionArgs,
    context::Context,
    findings::Findings,
    import_flags::ImportFlags,
    originals::keep_originals,
    output::{self, Format, Rows, cell},
    pricing_flags::PricingFlags,
};

#[derive(Args)]
pub struct Invoice {
    /// Adobe's summary invoice or reconciliation file
    file: PathBuf,
    /// Compare unit prices with this list: a file, a stored list's name, or "demo"
    #[arg(long)]
    list: Option<String>,
    /// Also write the report to an .xlsx or .csv file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    import: ImportFlags,
    #[command(flatten)]
    pricing: PricingFlags,
    #[command(flatten)]
    connection: ConnectionArgs,
}

impl Invoice {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        let (inputs, notes) = self.inputs(context)?;
        let mut checked = context.block_on(context.app.check_invoice(&inputs, &Job::default()))?;
        checked.report.notes.extend(notes);
        if let Some(out) = &self.out {
            keep_originals(&self.list, out)?;
            checked.save(out)?;
        }
        let report = &checked.report;
        if context.format == Format::Csv {
            output::print(|out| write::csv(out, &checked.lines_sheet()))?;
            output::say_notes(&report.notes);
            report
                .problems
                .iter()
                .for_each(|problem| output::say(&format!("Row {}: {}", problem.row, problem.message)));
        } else {
            output::show(context.format, report, &report.notes, || customer_rows(report))?;
        }
        if context.format == Format::Table {
            let Report { total, currency, lines, problems, .. } = report;
            output::print(|out| writeln!(out))?;
            let sentence =
                format!("Lines: {}. Total: {total} {currency}. Problems: {}.", lines.len(), problems.len());
            problem_rows(report).show(Format::Table, &(), &[], &sentence)?;
        }
        Ok(if report.problems.is_empty() { Outcome::Done } else { Outcome::Faults })
    }

    fn inputs(&self, Context { app, .. }: &Context) -> Result<(InvoiceInputs, Vec<Note>)> {
        let mut inputs = app.open_invoice(&self.file)?;
        let (currency, mut options) = (inputs.invoice.currency, self.import.options()?);
        if let Some(asked) = options.currency.filter(|asked| *asked != currency) {
            let message = format!("The invoice is in {currency}, not {asked}. Leave --currency out.");
            return Err(Error::input("currency-conflict", message));
        }
        let opened = self.list.as_deref().map(|list| match app.open_list(list, &options) {
            // A list that names no currency can only be meant in the invoice's.
            Err(error) if error.code == "currency-needed" => {
                options.currency = Some(currency);
                app.open_list(list, &options)
            }
            opened => opened,
        });
        let (list, notes) = opened.transpose()?.map(|opened| (opened.list, opened.notes)).unzip();
        inputs.policy = self.pricing.overrule(inputs.policy, currency)?;
        inputs.promotions = self.pricing.promotions(app, list.as_ref().is_some_and(|list| list.demo))?;
        inputs.target = self.connection.target();
        inputs.list = list;
        Ok((inputs, notes.unwrap_or_default()))
    }
}

fn customer_rows(report: &Report) -> Rows {
    let (billed, bill_on) =
        (format!("Billed {}", report.currency), format!("Bill on {}", report.bill_on_currency));
    let mut rows = Rows::new(["Reseller", "Customer ID", "Customer", "Lines", &billed, &bill_on, "Margin"]);
    for total in &report.customers {
        let customer = total.customer.clone().unwrap_or_default();
        let margin = cell(total.margin.map(|margin| format!("{margin}%")));
        let (lines, billed) = (total.lines.to_string(), total.billed.to_string());
        rows.push([
            total.reseller.name.clone(),
            customer.id,
            customer.name,
            lines,
            billed,
            cell(total.bill_on),
            margin,
        ]);
    }
    rows
}

fn problem_rows(report: &Report) -> Findings {
    let mut rows = Findings::new(["Row", "Problem", "Billed", "Expected", "Why"]);
    for problem in &report.problems {
        let (row, finding) = (problem.row.to_string(), problem.finding.label().to_owned());
        rows.push([
            row,
            finding,
            problem.billed.to_string(),
            cell(problem.expected),
            problem.message.clone(),
        ]);
    }
    rows
}
