//! `invoice`: a supplier's invoice, checked line by line and held against the sales.

use std::path::{Path, PathBuf};

use clap::Args;
use pricedesk_app::{
    Error, Job, Result,
    billing::{InvoiceInputs, InvoiceOptions},
    core::{
        Month, Note,
        invoice::{Form, Report},
    },
    import::{Choices, ImportOptions},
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
    /// Any supplier's invoice, or Adobe's summary invoice or reconciliation file
    #[arg(required_unless_present = "forget")]
    file: Option<PathBuf>,
    /// Compare unit prices with this list: a file, a stored list's name, or "demo"
    #[arg(long)]
    list: Option<String>,
    /// Also write an .xlsx or .csv file: the claim, or for Adobe's own forms the whole report
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Also write the claim to send to the supplier, whatever the form
    #[arg(long, value_name = "FILE")]
    claim: Option<PathBuf>,
    /// The month whose sales it should bill [default: that of most of its lines]
    #[arg(long, value_name = "YYYY-MM")]
    month: Option<Month>,
    /// Forget what an invoice that was checked earlier has billed, by its number or else its file's name
    #[arg(long, value_name = "INVOICE")]
    forget: Option<String>,
    #[command(flatten)]
    import: ImportFlags,
    #[command(flatten)]
    pricing: PricingFlags,
    #[command(flatten)]
    connection: ConnectionArgs,
}

#[derive(serde::Serialize)]
struct Checked<'a> {
    supplier: Option<&'a str>,
    #[serde(flatten)]
    report: &'a Report,
}

impl Invoice {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        let forgotten = self.forget.as_ref().map(|name| context.app.forget_invoice(name)).transpose()?;
        if let Some(count @ 2..) = forgotten {
            output::say(&format!(
                "{count} invoices had that name, and all are forgotten. Check again those that still hold."
            ));
        }
        let Some(file) = &self.file else {
            let json = serde_json::json!({"forgotten": self.forget});
            output::done(context.format, &json, &[], "The invoice is forgotten.")?;
            return Ok(Outcome::Done);
        };
        let (inputs, notes) = self.inputs(file, context)?;
        let mut checked = context.block_on(context.app.check_invoice(&inputs, &Job::default()))?;
        checked.report.notes.extend(notes);
        if let Some(out) = &self.out {
            keep_originals(&self.list, out)?;
            checked.save(out)?;
        }
        if let Some(out) = &self.claim {
            keep_originals(&self.list, out)?;
            checked.save_claim(out)?;
        }
        let report = &checked.report;
        if context.format == Format::Csv {
            output::print(|out| write::csv(out, &checked.lines_sheet()))?;
            output::say_notes(&report.notes);
            for problem in &report.problems {
                output::say(&match problem.row {
                    0 => format!("{}: {}", problem.subject.customer, problem.message),
                    row => format!("Row {row}: {}", problem.message),
                });
            }
        } else {
            let json = Checked { supplier: checked.supplier.as_deref(), report };
            output::show(context.format, &json, &report.notes, || customer_rows(report))?;
        }
        if context.format == Format::Table {
            let Report { total, currency, lines, problems, .. } = report;
            output::print(|out| writeln!(out))?;
            let mut sentence =
                format!("Lines: {}. Total: {total} {currency}. Problems: {}.", lines.len(), problems.len());
            if let (Some(supplier), Some(_)) = (&checked.supplier, report.claims().next()) {
                let [.., claimed] = report.claimed();
                sentence += &format!(" To claim from {supplier}: {claimed} {currency}.");
            }
            problem_rows(report).show(Format::Table, &(), &[], &sentence)?;
        }
        Ok(if report.problems.is_empty() { Outcome::Done } else { Outcome::Faults })
    }

    fn inputs(&self, file: &Path, Context { app, .. }: &Context) -> Result<(InvoiceInputs, Vec<Note>)> {
        let mut options = self.import.options()?;
        let ImportOptions { supplier, currency, .. } = options.clone();
        let mut own = InvoiceOptions { supplier, currency, month: self.month, ..InvoiceOptions::default() };
        // Adobe's forms need no flags, so beside one they are the list's, whose supplier may be a new one.
        if self.list.is_some() && app.is_adobes_invoice(file)? {
            own.supplier = own.supplier.filter(|name| app.supplier_named(name).is_ok());
            own.currency = None;
        } else {
            let of_list = Choices { price_per: options.choices.price_per.take(), ..Choices::default() };
            own.choices = std::mem::replace(&mut options.choices, of_list);
        }
        let mut inputs = app.open_invoice_as(file, &own)?;
        let currency = inputs.invoice.currency;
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
    if report.form == Form::Supplier {
        let mut rows = Rows::new(["Customer", "Lines", "Problems", &format!("Billed {}", report.currency)]);
        for total in &report.customers {
            let customer = total.customer.clone().unwrap_or_default();
            let name = if customer.name.is_empty() { customer.id } else { customer.name };
            rows.push([name, total.lines.to_string(), total.problems.to_string(), total.billed.to_string()]);
        }
        return rows;
    }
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
    let mut rows = Findings::new(["Row", "Problem", "Customer", "Product", "Billed", "Expected", "Why"]);
    for problem in &report.problems {
        let (row, finding) =
            (cell(Some(problem.row).filter(|row| *row > 0)), problem.finding.label().to_owned());
        rows.push([
            row,
            finding,
            problem.subject.customer.clone(),
            problem.subject.product.clone(),
            problem.billed.to_string(),
            cell(problem.expected),
            problem.message.clone(),
        ]);
    }
    rows
}
