use pricedesk_app::{core::ScopedRule, rules::RuleOverview};

commands! {
    fn rule_overview(app, list: Option<u32>) -> RuleOverview { app.rule_overview(list) }
    fn change_rules(app, remove: Vec<ScopedRule>, set: Vec<ScopedRule>) -> Vec<ScopedRule> {
        app.change_rules(&remove, set)
    }
}
