use pricedesk_app::{
    company::Company,
    core::{self, Customer, CustomerId, DraftLine, Policy, QuoteDraft},
    edits::Edit,
    quotes::{KeptPricing, QuoteView},
};

commands! {
    fn edit_quote(app, id: u32, edit: Edit<QuoteDraft>) -> QuoteView { app.edit_quote(id, edit) }
    fn keep_pricing(app, id: u32) -> KeptPricing { app.keep_pricing(id) }
    fn restore_pricing(app, id: u32, kept: KeptPricing, edit: Edit<QuoteDraft>) -> QuoteView {
        app.restore_pricing(id, &kept, edit)
    }
    fn edit_customer(app, edit: Edit<Customer>) -> CustomerId { app.edit_customer(edit) }
    fn edit_policy(app, edit: Edit<Policy>) -> Policy { app.edit_policy(edit) }
    fn edit_company(app, edit: Edit<Company>) -> Company { app.edit_company(edit) }
    fn pasted_lines(_app, text: String) -> Vec<DraftLine> { Ok(core::pasted_lines(&text)) }
}
