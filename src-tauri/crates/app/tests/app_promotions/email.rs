use crate::{desk, text};

#[test]
fn terms_are_read_where_the_text_leaves_no_doubt() {
    let (app, list, _folder) = desk();
    for (email, expected) in [
        (
            "Save 12.5% on Acrobat Pro with the code “SPRING26”, from 1 March 2026 until April 30th, 2026!",
            "SPRING26|12.5|||2026-03-01|2026-04-30|65304578CA",
        ),
        (
            "Use PS_20_OFF: €20 off Photoshop. Ends 2026-06-30.",
            "PS_20_OFF||20|EUR||2026-06-30|65305162CA 65322504CA",
        ),
        ("$19.99 off Photoshop for teams, starting on 5 Aug 2026", "||19.99||2026-08-05||65305162CA"),
        (
            "Aktionscode: HERBST-15, 7,5 % auf 65305162CA02A12 bis 31.10.2026",
            "HERBST-15|7.5||||2026-10-31|65305162CA",
        ),
        ("5% auf Acrobat", "|5|||||65304578CA"),
        ("10% with code A_ONE, 15% with code B_TWO, until 03/04/2026", "||||||"),
        ("1,000 JPY off. Sent 2026-01-02; runs 2026-02-01 to 2026-03-01", "||||||"),
        ("$5 off per seat/month on everything except Photoshop", "||||||"),
        ("", "||||||"),
    ] {
        let terms = app.read_promotion_email(email, Some(list)).unwrap();
        let products: Vec<_> = terms.products.iter().map(|id| id.as_str()).collect();
        let (percent, amount) = (text(terms.percent), text(terms.amount_off));
        let read = [
            text(terms.code),
            percent,
            amount,
            text(terms.currency),
            text(terms.start),
            text(terms.end),
            products.join(" "),
        ];
        assert_eq!(read.join("|"), expected, "{email}");
    }
}

#[test]
fn any_text_is_read_or_refused_without_a_panic() {
    let (app, list, _folder) = desk();
    let pieces = [
        "%",
        "€",
        " ",
        " ",
        "off",
        "code",
        "日本語",
        "9",
        "99999999999999999999999999999",
        ".",
        ",",
        "th",
        "May",
        "2026",
        "_",
        "é",
    ];
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..300 {
        let email: String = (0..30).map(|_| pieces[random.usize(..pieces.len())]).collect();
        assert!(app.read_promotion_email(&email, Some(list)).is_ok(), "{email}");
    }
    assert_eq!(app.read_promotion_email(&"word ".repeat(5000), None).unwrap_err().code, "email-too-long");
}
