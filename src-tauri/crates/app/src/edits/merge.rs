//! The three-way merge of records, as JSON.
//!
//! The window shows an edit before it is stored, with `ui/src/edits/merge.ts`.
//! The examples in `tests/merges.json` hold both to the same results.

use std::collections::{BTreeSet, HashMap, HashSet};

use serde_json::{Map, Value, json};

/// Fields whose figure means nothing under another kind or currency, so that they change as one.
const WHOLE: [&str; 3] = ["rule", "discount", "exchange_rate"];

/// `stored` with what changed from `before` to `after`, and in words each field that both sides changed.
pub(super) fn merge(before: &Value, after: &Value, stored: &Value) -> (Value, Vec<String>) {
    let mut merger = Merger::default();
    let merged = merger.value(Place { field: "", item: None }, before, after, stored);
    (merged, merger.clashes)
}

#[derive(Default)]
struct Merger {
    clashes: Vec<String>,
}

/// Where a value stands in its record.
#[derive(Clone, Copy)]
struct Place<'a> {
    field: &'a str,
    /// The item of a list that holds it.
    item: Option<&'a Value>,
}

impl Merger {
    fn value(&mut self, place: Place, before: &Value, after: &Value, stored: &Value) -> Value {
        if before == after || after == stored {
            return stored.clone();
        }
        if before == stored {
            return after.clone();
        }
        match (before, after, stored) {
            (Value::Object(_), Value::Object(new), Value::Object(now)) if !WHOLE.contains(&place.field) => {
                let fields: BTreeSet<_> = now.keys().chain(new.keys()).collect();
                let mut merged = Map::new();
                for field in fields {
                    let place = Place { field, ..place };
                    merged.insert(
                        field.clone(),
                        self.value(place, &before[field], &after[field], &stored[field]),
                    );
                }
                merged.into()
            }
            (Value::Array(before), Value::Array(after), Value::Array(stored)) => {
                self.list(place.field, before, after, stored).into()
            }
            _ => {
                self.clash(place, stored);
                after.clone()
            }
        }
    }

    fn list(&mut self, field: &str, before: &[Value], after: &[Value], stored: &[Value]) -> Vec<Value> {
        let (before, after, stored) = (keyed(field, before), keyed(field, after), keyed(field, stored));
        let old: HashMap<_, _> = before.iter().cloned().collect();
        let new: HashMap<_, _> = after.iter().cloned().collect();
        let present: HashSet<_> = stored.iter().map(|(key, _)| key).collect();
        let place = |item| Place { field, item: Some(item) };

        // What the store lacks goes in front of the next item that it has.
        let mut in_front = HashMap::new();
        let mut waiting = Vec::new();
        for (key, item) in &after {
            if present.contains(key) {
                in_front.insert(key, std::mem::take(&mut waiting));
            } else if old.get(key) != Some(item) {
                if old.contains_key(key) {
                    self.clash(place(item), &Value::Null);
                }
                waiting.push((*item).clone());
            }
        }

        let mut merged = Vec::new();
        for (key, now) in &stored {
            merged.extend(in_front.remove(key).unwrap_or_default());
            match (old.get(key), new.get(key)) {
                (None, None) => merged.push((*now).clone()),
                (Some(old), None) if old == now => {}
                (Some(_), None) => self.clash(place(now), now),
                // Two new lines that took the same number are still two lines. Saving numbers the second.
                (None, Some(new)) if matches!(field, "lines" | "own_lines") && new != now => {
                    merged.push((*now).clone());
                    let mut second = (*new).clone();
                    second["number"] = 0.into();
                    waiting.push(second);
                }
                (old, Some(new)) => {
                    merged.push(self.value(place(now), old.unwrap_or(&&Value::Null), new, now));
                }
            }
        }
        merged.extend(waiting);
        merged
    }

    fn clash(&mut self, Place { field, item }: Place, now: &Value) {
        let label = ["name", "product", "offer_id", "text"]
            .iter()
            .find_map(|label| item?[label].as_str().filter(|text| !text.is_empty()));
        let whose = label.map(|label| format!("{label}, ")).unwrap_or_default();
        let state = match now {
            Value::Null => "removed".into(),
            Value::String(text) => format!("now “{text}”"),
            Value::Number(number) => format!("now {number}"),
            _ => "changed".into(),
        };
        self.clashes.push(format!("{whose}{} ({state})", field.replace('_', " ")));
    }
}

/// An item's identity, and how many before it in its list have the same.
type Key = (String, usize);

fn keyed<'a>(list: &str, items: &'a [Value]) -> Vec<(Key, &'a Value)> {
    let mut seen = HashMap::<String, usize>::new();
    let key = |item: &'a Value| {
        let identity = identity(list, item).to_string();
        let count = *seen.entry(identity.clone()).and_modify(|count| *count += 1).or_default();
        ((identity, count), item)
    };
    items.iter().map(key).collect()
}

/// What makes an item the same one after a change.
fn identity(list: &str, item: &Value) -> Value {
    let text = |value: &Value| value.as_str().unwrap_or_default().trim().to_ascii_lowercase();
    match list {
        "lines" | "own_lines" => item["number"].clone(),
        // An offer id's first ten characters name its product.
        "subscriptions" => {
            json!([text(&item["offer_id"]).chars().take(10).collect::<String>(), item["deployment"]["id"]])
        }
        "rules" => json!([item["customer"], item["scope"]["kind"], text(&item["scope"]["value"])]),
        "rates" => json!([item["from"], item["to"]]),
        _ => item.clone(),
    }
}
