use pricedesk_app::{
    core::{PassOn, Policy, Rule, ScopedRule},
    rules::{FamilyElsewhere, RuleOverview, RulePage},
};

commands! {
    fn policy(app) -> Policy { app.policy() }
    fn set_policy(app, policy: Policy) -> Policy { app.set_policy(policy) }
    fn set_default_rule(app, rule: Option<Rule>) -> Policy { app.set_default_rule(rule) }
    fn set_pass_on(app, pass_on: PassOn) -> Policy { app.change_policy(|policy| policy.pass_on = pass_on) }
    fn rule_overview(app, list: Option<u32>) -> RuleOverview { app.rule_overview(list) }
    fn rule_page(app, list: Option<u32>, search: String, start: usize, count: usize) -> RulePage {
        app.rule_page(list, &search, start, count)
    }
    fn family_elsewhere(app, list: u32, family: String) -> Vec<FamilyElsewhere> {
        app.family_elsewhere(list, &family)
    }
    fn change_rules(app, remove: Vec<ScopedRule>, set: Vec<ScopedRule>) -> Vec<ScopedRule> {
        app.change_rules(&remove, set)
    }
}
