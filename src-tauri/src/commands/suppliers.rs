use pricedesk_app::{
    core::{Percent, SupplierId},
    suppliers::Supplier,
};

commands! {
    fn suppliers(app) -> Vec<Supplier> { app.suppliers() }
    fn rename_supplier(app, id: SupplierId, name: String) -> Supplier { app.rename_supplier(id, &name) }
    fn set_supplier_uplift(app, id: SupplierId, uplift: Option<Percent>) -> Supplier { app.set_supplier_uplift(id, uplift) }
}
