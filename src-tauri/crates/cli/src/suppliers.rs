//! `suppliers`: whom the stored lists come from.

use clap::Subcommand;
use pricedesk_app::{Result, core::Percent, suppliers::Supplier};
use serde_json::json;

use crate::{
    Outcome,
    context::Context,
    output::{self, Rows, cell},
};

#[derive(Subcommand, Default)]
pub enum Suppliers {
    /// Show the suppliers (the default)
    #[default]
    List,
    /// Give a supplier another name
    Rename { name: String, new_name: String },
    /// Set the percentage that a supplier adds to its list prices
    #[command(alias = "set-uplift")]
    Uplift {
        name: String,
        /// Without one, the uplift of the pricing rules applies
        #[arg(allow_negative_numbers = true)]
        percent: Option<Percent>,
    },
}

impl Suppliers {
    pub fn run(self, Context { app, format }: &Context) -> Result<Outcome> {
        let done = |supplier: &Supplier, sentence: String| {
            output::done(*format, &json!({"supplier": supplier}), &[], &sentence)
        };
        match self {
            Self::List => {
                let suppliers = app.suppliers()?;
                output::show(*format, &json!({"suppliers": suppliers}), &[], || rows(&suppliers))
            }
            Self::Rename { name, new_name } => {
                let supplier = app.rename_supplier(app.supplier_named(&name)?.id, &new_name)?;
                done(&supplier, format!("The supplier is now “{}”.", supplier.name))
            }
            Self::Uplift { name, percent } => {
                let supplier = app.set_supplier_uplift(app.supplier_named(&name)?.id, percent)?;
                let uplift = percent.unwrap_or(app.policy()?.uplift).spoken();
                done(&supplier, format!("“{}” adds {uplift} to its list prices.", supplier.name))
            }
        }?;
        Ok(Outcome::Done)
    }
}

fn rows(suppliers: &[Supplier]) -> Rows {
    let mut rows = Rows::new(["Name", "Lists", "Uplift", "Connection"]);
    for Supplier { name, list_count, uplift, connection, .. } in suppliers {
        rows.push([
            name.clone(),
            list_count.to_string(),
            cell(uplift.map(Percent::spoken)),
            cell(connection.as_ref()),
        ]);
    }
    rows
}
