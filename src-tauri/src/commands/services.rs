use pricedesk_app::services::Service;

commands! {
    fn services(app) -> Vec<Service> { app.services() }
    fn set_services(app, services: Vec<Service>) -> Vec<Service> { app.set_services(services) }
}
