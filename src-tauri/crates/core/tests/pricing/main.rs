//! From list price to customer price. Expected figures are Adobe's, or were worked out by hand.

mod catalog;
mod eligibility;
mod explanation;
mod outcomes;
mod places;
mod properties;
mod rules;
mod support;
mod working;
