use pricedesk_app::connections::{
    Connection, ConnectionDraft, ProxyDraft, ProxySetting, RemovedConnection, Service, ServicePreset,
};

commands! {
    fn connections(app) -> Vec<Connection> { app.connections() }
    fn service_presets(_app) -> Vec<ServicePreset> { Ok(Service::presets()) }
    fn save_connection(app, draft: ConnectionDraft) -> Connection { app.save_connection(&draft) }
    async fn test_connection(app, draft: ConnectionDraft) -> String { app.test_connection(&draft).await }
    fn proxy(app) -> ProxySetting { app.proxy() }
    fn set_proxy(app, draft: ProxyDraft) -> ProxySetting { app.set_proxy(&draft) }
    fn remove_connection(app, name: String) -> RemovedConnection { app.remove_connection(&name) }
    fn restore_connection(app, name: String) -> Connection { app.restore_connection(&name) }
}
