//! Lines for products that share a name.

use pricedesk_core::*;
use serde_json::Value;

use crate::support::*;

fn namesakes(product: &str) -> Case {
    let mut case = Case::new(&[(product, 2)]);
    let rows = [
        ("70000001CA01A12", "French", "100"),
        ("70000002CA01A12", "Dutch", "110"),
        ("70000003CB01A12", "Dutch", "0"),
    ];
    let mut languages = AttributeBuilder::new("Sprache");
    rows.iter().enumerate().for_each(|(row, (_, language, _))| languages.set(row, language));
    case.list.offers = rows.map(|(id, _, price)| offer(id, "Acrobat Pro", price)).into();
    case.list.attributes = Vec::from_iter(languages.finish());
    case
}

#[test]
fn a_line_tells_its_language_and_segment_and_can_be_named_by_them() {
    for (text, description) in [
        ("70000001CA", "Acrobat Pro · French"),
        ("acrobat french", "Acrobat Pro · French"),
        ("Acrobat Pro · Dutch", "Acrobat Pro · Dutch"),
        ("Acrobat EDU", "Acrobat Pro · Dutch · EDU"),
    ] {
        assert_eq!(namesakes(text).line().description(), description);
    }
    let fault = namesakes("Acrobat Pro").line().fault.unwrap().message;
    assert!(fault.contains("Acrobat Pro · French (70000001CA), Acrobat Pro · Dutch (70000002CA)"), "{fault}");
}

#[test]
fn a_quote_saved_without_descriptions_gets_them_and_its_0_is_questioned() {
    let case = namesakes("70000003CB");
    let mut stored = serde_json::to_value(case.basis()).unwrap();
    let rows = stored["rows"].as_array_mut().unwrap();
    rows.iter_mut().filter_map(Value::as_object_mut).for_each(|row| drop(row.remove("details")));
    let basis: QuoteBasis = serde_json::from_value(stored).unwrap();
    assert!(basis.lacks_descriptions());

    let catalogue = Catalogue::new(&case.list);
    for (list, description) in [(Some(&catalogue), "Acrobat Pro · Dutch · EDU"), (None, "Acrobat Pro · EDU")]
    {
        let (cost, product) = (Some(Money::ZERO), "Acrobat Pro".into());
        let lines = vec![QuoteLine { product, cost, customer: cost, ..QuoteLine::default() }];
        let mut saved = Quote { lines, ..case.quote() };
        basis.describe(&case.draft, &mut saved, list);
        assert_eq!(saved.lines[0].description(), description);
        assert_eq!(saved.require_prices(), Ok(()));
        basis.question_zeros(&case.draft, &mut saved);
        assert_eq!(saved.require_prices().unwrap_err().code, "quote-unpriced");
    }
}
