use std::path::PathBuf;

use pricedesk_app::{
    company::{Company, Templates},
    core::Language,
    quotes::{DraftPart, MailDraft, QuotePages},
};

commands! {
    fn company(app) -> Company { app.company() }
    fn set_company(app, company: Company) -> () { app.set_company(&company) }
    fn logo(app) -> Option<String> { app.logo() }
    fn set_logo(app, path: PathBuf) -> () { app.set_logo(&path) }
    fn remove_logo(app) -> Option<String> { app.remove_logo() }
    fn restore_logo(app, url: String) -> () { app.restore_logo(&url) }
    fn export_quote(app, id: u32, path: PathBuf, locale: Option<String>) -> () { app.export_quote(id, &path, locale) }
    fn built_in_templates(_app, language: Language) -> Templates { Ok(Templates::built_in(language)) }
    fn quote_pages(app, id: u32, locale: Option<String>) -> QuotePages { app.quote_pages(id, locale) }
    fn draft_quote_mail(app, id: u32, locale: Option<String>, expired: bool) -> MailDraft {
        app.draft_quote_mail(id, locale, expired)
    }
    fn open_quote_mail(app, id: u32, part: DraftPart) -> () { app.open_quote_mail(id, part) }
}
