//! Previews. Adobe takes real orders at the same address, so this is the only code that posts to it.

use std::collections::BTreeMap;

use pricedesk_core::{CodeResult, Order, PreviewKind, PreviewLine, PreviewRequest, Question, Segment};
use serde_json::{Value, json};

use super::{Adobe, path_id};
use crate::{
    Error, Refusal,
    http::{Service, code_refusal},
    wire::order,
};

/// The id under which Adobe previews an order for a customer who does not exist yet.
pub fn new_customer_id(segment: Segment) -> String {
    format!("1234567890{segment}")
}

/// Why Adobe refused each line's code, by the line's number.
type Refused = BTreeMap<u32, String>;

#[derive(Clone, Copy, PartialEq)]
enum CurrencyPlace {
    Order,
    Lines,
}

impl Adobe {
    /// What the order, renewal or upgrade would cost, its lines in the order of their numbers.
    ///
    /// A line whose code Adobe refuses is priced without it, and carries the refusal.
    pub async fn preview(&self, request: &PreviewRequest) -> Result<Order, Error> {
        self.ask(&request.clone().into()).await
    }

    /// The same, for lines that may be in a global customer's deployments.
    pub async fn ask(&self, question: &Question) -> Result<Order, Error> {
        let request = &question.request;
        let mut place =
            if question.deployments.is_empty() { CurrencyPlace::Order } else { CurrencyPlace::Lines };
        let mut refused = Refused::new();
        // Each round moves the currency or takes at least one code away, so the loop ends.
        let mut order = loop {
            let coded: Vec<_> = request
                .lines
                .iter()
                .filter(|line| line.code.is_some() && !refused.contains_key(&line.number))
                .map(|line| line.number)
                .collect();
            let error = match self.send_preview(question, place, &coded).await {
                Ok(order) => break order,
                Err(error) => error,
            };
            match error.refusal.as_deref() {
                Some(refusal) if refusal.is_of_a_code() => {
                    let mut blamed = refusal.blamed_lines(&coded);
                    if blamed.is_empty() {
                        blamed = self.try_each_code(question, place, &coded).await?;
                    }
                    if blamed.is_empty() {
                        return Err(error);
                    }
                    refused.extend(blamed);
                }
                Some(refusal)
                    if refusal.is_of_the_currency()
                        && place == CurrencyPlace::Order
                        && !request.lines.is_empty() =>
                {
                    place = CurrencyPlace::Lines;
                }
                Some(refusal)
                    if request.kind == PreviewKind::Renewal && refusal.may_be_of_an_ended_offer() =>
                {
                    let advice = "Adobe also answers so when one of the products can no longer be renewed, without saying which.";
                    return Err(Error { message: format!("{} {advice}", error.message), ..error });
                }
                _ => return Err(error),
            }
        };

        order.automatic = request.lines.is_empty();
        order.lines.sort_by_key(|line| line.number);
        for line in &mut order.lines {
            let asked = request.lines.iter().find(|asked| asked.number == line.number);
            if let Some((reason, code)) =
                refused.remove(&line.number).zip(asked.and_then(|asked| asked.code.clone()))
            {
                line.codes.push(CodeResult { code, applied: false, reason: Some(reason) });
            }
        }
        Ok(order)
    }

    /// Finds the refused codes one by one, where Adobe names no line.
    async fn try_each_code(
        &self,
        question: &Question,
        place: CurrencyPlace,
        coded: &[u32],
    ) -> Result<Refused, Error> {
        let mut refused = Refused::new();
        for &number in coded {
            if let Err(error) = self.send_preview(question, place, &[number]).await {
                let Some(refusal) = error.refusal.as_deref().filter(|refusal| refusal.is_of_a_code()) else {
                    return Err(error);
                };
                refused.insert(number, code_refusal(refusal, &refusal.details.concat()));
            }
        }
        Ok(refused)
    }

    /// One preview, with the codes of the `coded` lines only.
    async fn send_preview(
        &self,
        question: &Question,
        place: CurrencyPlace,
        coded: &[u32],
    ) -> Result<Order, Error> {
        let Question { request, deployments } = question;
        let is_switch = request.kind == PreviewKind::Switch;
        let line = |line: &PreviewLine| {
            let mut item = json!({"extLineItemNumber": line.number, "offerId": line.offer_id, "quantity": line.quantity});
            if let Some(subscription) = line.subscription_id.as_ref().filter(|_| !is_switch) {
                item["subscriptionId"] = json!(subscription);
            }
            if let Some(deployment) = deployments.get(&line.number) {
                item["deploymentId"] = json!(deployment);
            }
            if let Some(code) = line.code.as_ref().filter(|_| coded.contains(&line.number)) {
                item["flexDiscountCodes"] = json!([code.trim()]);
            }
            if place == CurrencyPlace::Lines {
                item["currencyCode"] = json!(request.currency);
            }
            item
        };
        let mut body = json!({"orderType": request.kind.order_type()});
        if !request.lines.is_empty() {
            body["lineItems"] = request.lines.iter().map(line).collect::<Value>();
            if place == CurrencyPlace::Order {
                body["currencyCode"] = json!(request.currency);
            }
        }
        if is_switch {
            body["cancellingItems"] = request.lines.iter().map(cancelling_item).collect::<Value>();
        }
        let path = ["v3", "customers", path_id("customer", &request.customer)?, "orders"];
        let reply = self.call(&path, &[("fetch-price", "true".into())], Some(&body)).await?;
        order::read(&reply).map_err(|fault| Service::Adobe.unreadable(fault))
    }
}

/// The seats that a switch's line takes the place of.
fn cancelling_item(line: &PreviewLine) -> Value {
    json!({
        "extLineItemNumber": line.number,
        "referenceLineItemNumber": line.number,
        "subscriptionId": line.subscription_id,
        "quantity": line.quantity,
    })
}

impl Refusal {
    fn may_be_of_an_ended_offer(&self) -> bool {
        matches!(self.code.as_str(), "1122" | "3122" | "3123")
    }

    fn is_of_a_code(&self) -> bool {
        matches!(self.code.as_str(), "2141" | "2142" | "2144" | "2145" | "2146" | "2147" | "2166")
    }

    fn is_of_the_currency(&self) -> bool {
        matches!(self.code.as_str(), "2125" | "2128" | "2137" | "2140")
            || (self.status == 400 && self.quote().to_lowercase().contains("currency"))
    }

    /// The lines among `coded` that the details name. "Line Item: 2" gives a line's number, not its place.
    fn blamed_lines(&self, coded: &[u32]) -> Refused {
        let mut blamed = Refused::new();
        for detail in &self.details {
            for mention in detail.to_uppercase().split("LINE ITEM").skip(1) {
                let digits = mention
                    .trim_start_matches([':', ' '])
                    .split(|letter: char| !letter.is_ascii_digit())
                    .next();
                if let Some(number) =
                    digits.and_then(|digits| digits.parse().ok()).filter(|number| coded.contains(number))
                {
                    blamed.insert(number, code_refusal(self, mention));
                }
            }
        }
        blamed
    }
}
