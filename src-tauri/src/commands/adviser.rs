use pricedesk_app::{
    adviser::{ChosenWay, RenewalSaving},
    core::{CustomerId, Percent, adviser::Advice},
    quotes::QuoteView,
};

commands! {
    fn advise_quote(app, id: u32) -> Advice { app.advise_quote(id) }
    fn take_way(app, id: u32, way: ChosenWay) -> QuoteView { app.take_way(id, way) }
    fn advise_renewal(app, customer: CustomerId, list: u32) -> Option<Advice> { app.advise_renewal(customer, list) }
    fn quote_renewal_way(app, list: u32, way: ChosenWay) -> QuoteView { app.quote_renewal_way(list, way) }
    fn renewal_savings(app, list: u32, days: u32) -> Vec<RenewalSaving> { app.renewal_savings(list, days) }
    fn price_rise(app) -> Percent { app.price_rise() }
    fn set_price_rise(app, rise: Percent) -> Percent { app.set_price_rise(rise) }
}
