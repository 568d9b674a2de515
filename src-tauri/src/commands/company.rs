use std::path::PathBuf;

use pricedesk_app::company::Company;

commands! {
    fn company(app) -> Company { app.company() }
    fn set_company(app, company: Company) -> () { app.set_company(&company) }
    fn logo(app) -> Option<String> { app.logo() }
    fn set_logo(app, path: PathBuf) -> () { app.set_logo(&path) }
    fn remove_logo(app) -> Option<String> { app.remove_logo() }
    fn restore_logo(app, url: String) -> () { app.restore_logo(&url) }
    fn export_quote(app, id: u32, path: PathBuf, locale: Option<String>) -> () { app.export_quote(id, &path, locale) }
}
