use pricedesk_app::connections::{Connection, ConnectionDraft, RemovedConnection, Service, ServicePreset};

commands! {
    fn connections(app) -> Vec<Connection> { app.connections() }
    fn service_presets(_app) -> Vec<ServicePreset> { Ok(Service::presets()) }
    fn save_connection(app, draft: ConnectionDraft) -> Connection { app.save_connection(&draft) }
    async fn test_connection(app, draft: ConnectionDraft) -> String { app.test_connection(&draft).await }
    fn remove_connection(app, name: String) -> RemovedConnection { app.remove_connection(&name) }
    fn restore_connection(app, name: String) -> Connection { app.restore_connection(&name) }
}
