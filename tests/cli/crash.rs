//! The program, killed at 250 random moments of its work.

use std::{
    env, fs,
    io::{BufRead, BufReader},
    process::{Child, Command, Stdio},
    thread,
    time::{Duration, Instant},
};

use pricedesk_app::{
    App, Job,
    core::{Customer, DraftLine, QuoteDraft},
    import::ImportOptions,
};
use pricedesk_simulator::{CLIENT_ID, CLIENT_SECRET};

use crate::{
    support::{Desk, TODAY},
    vendor::*,
};

const KILLS_OF_EACH_KIND: usize = 50;
const ROWS: usize = 1_000;
/// The exit code of a killed process.
const KILLED: Option<i32> = if cfg!(windows) { Some(1) } else { None };
const EDITOR: &str = "PRICEDESK_TEST_EDIT_IN";

/// A list in which every offer costs the same, so that a mixture of two would show.
fn list(cost: usize) -> String {
    let rows = (0..ROWS).map(|row| format!("{}CA01A12,Product {row},{cost},USD\n", 70_000_000 + row));
    format!("SKU,Product,Cost,Currency\n{}", rows.collect::<String>())
}

fn open(folder: impl Into<std::path::PathBuf>) -> App {
    App::new(Some(folder.into()), TODAY.parse().ok()).unwrap()
}

fn start(desk: &Desk, line: &str) -> Child {
    let mut command = desk.command();
    command.env("PRICEDESK_CLIENT_ID", CLIENT_ID).env("PRICEDESK_CLIENT_SECRET", CLIENT_SECRET);
    command.args(line.split_whitespace()).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap()
}

/// Runs a command again and again until it has been killed in mid-work often enough.
/// `check` is told the round, and whether that run had reported success.
pub fn kill_repeatedly(
    desk: &Desk,
    mut line: impl FnMut(usize) -> String,
    mut check: impl FnMut(usize, bool),
) {
    let mut random = fastrand::Rng::with_seed(7);
    // How long a whole run last took, which the moments are spread over.
    let (mut whole, mut kills) = (Duration::ZERO, 0);
    for round in 1..=10 * KILLS_OF_EACH_KIND {
        let (mut child, started) = (start(desk, &line(round)), Instant::now());
        let spared = round % 8 == 1;
        if !spared {
            thread::sleep(whole.mul_f64(random.f64()));
            child.kill().unwrap();
        }
        let status = child.wait().unwrap();
        if spared {
            whole = started.elapsed();
        }
        assert!(status.success() || status.code() == KILLED, "round {round} failed by itself: {status}");
        kills += usize::from(!status.success());
        check(round, status.success());
        if kills == KILLS_OF_EACH_KIND {
            return;
        }
    }
    panic!("only {kills} runs were killed in mid-work");
}

/// The list prices of a stored list, if there is one of this name.
fn stored(desk: &Desk, name: &str) -> Option<Vec<String>> {
    let app = open(desk.path("data"));
    app.list_named(name).unwrap()?;
    let list = app.open_list(name, &ImportOptions::default()).unwrap().list;
    Some(list.offers.iter().map(|offer| offer.list_price.unwrap().to_string()).collect())
}

/// SQLite's own check of every page is the first step of a restore.
pub fn assert_sound(desk: &Desk) {
    desk.run("backup --out last.db").exits(0);
    assert_eq!(desk.json("restore last.db")["damaged"], false);
}

#[test]
fn a_killed_import_leaves_the_old_list_or_the_new_one() {
    let (desk, mut held) = (Desk::new(), 0);
    let import = |round| {
        desk.write("list.csv", list(round));
        "import list.csv --name monthly --accept-prices".into()
    };
    kill_repeatedly(&desk, import, |round, confirmed| {
        let costs = stored(&desk, "monthly").unwrap();
        if confirmed || costs[0] == format!("{round}.00") {
            held = round;
        }
        assert_eq!(costs, vec![format!("{held}.00"); ROWS]);
    });
    assert_sound(&desk);
}

#[test]
fn a_killed_fetch_leaves_a_whole_list_or_none() {
    let (desk, vendor) = (Desk::new(), serve(|data| data.with_numbered_offers(300)));
    let mut confirmed_rounds = Vec::new();
    let fetch = |round| format!("{PRICES} {} --name round-{round}", adobe(&vendor));
    kill_repeatedly(&desk, fetch, |round, confirmed| {
        confirmed_rounds.extend(confirmed.then_some(round));
        assert!(stored(&desk, &format!("round-{round}")).is_none_or(|costs| costs.len() == 300));
    });
    for round in confirmed_rounds {
        assert_eq!(stored(&desk, &format!("round-{round}")).unwrap().len(), 300);
    }
    assert_sound(&desk);
}

#[test]
fn a_killed_export_leaves_the_old_file_or_the_new_one() {
    let (desk, mut held) = (Desk::new(), Vec::new());
    desk.write("list.csv", list(100)).json("import list.csv");
    let export = |round| format!("price list --markup {round} --out table.xlsx");
    kill_repeatedly(&desk, export, |round, confirmed| {
        let bytes = fs::read(desk.path("table.xlsx")).unwrap();
        if confirmed || bytes != held {
            let rows = desk.sheet("table.xlsx", 0);
            let new = rows.iter().filter(|row| row.contains(&format!("|100|{}|", 100 + round)));
            assert_eq!(new.count(), ROWS);
            held = bytes;
        }
    });
}

#[test]
fn a_killed_import_of_a_colleagues_file_leaves_all_of_it_or_none() {
    let (desk, mut held) = (Desk::new(), String::new());
    desk.write("list.csv", list(100)).json("import list.csv --data-dir colleague");
    let colleague = open(desk.path("colleague"));
    for name in ["Anvil", "Birch", "Cedar"] {
        let customer = colleague.save_customer(Customer { name: name.into(), ..Customer::default() }).ok();
        let lines = vec![DraftLine::new("70000000CA", 1)];
        colleague.create_quote(1, QuoteDraft { customer, lines, ..QuoteDraft::default() }).unwrap();
    }
    // Every record bears the round's number, so that a mixture of two files would show.
    let import = |round: usize| {
        for (mut customer, quote) in colleague.customers().unwrap().into_iter().zip(1..) {
            customer.profile.notes = round.to_string();
            colleague.save_customer(customer).unwrap();
            colleague.set_quote_note(quote, &round.to_string()).unwrap();
        }
        colleague.export_share(None, &desk.path("theirs.desk"), &Job::default()).unwrap();
        "share import theirs.desk".into()
    };
    kill_repeatedly(&desk, import, |round, confirmed| {
        let app = open(desk.path("data"));
        let of_customers = app.customers().unwrap().into_iter().map(|customer| customer.profile.notes);
        let notes: Vec<_> =
            of_customers.chain(app.list_quotes("").unwrap().into_iter().map(|it| it.note)).collect();
        if confirmed || notes[0] == round.to_string() {
            held = round.to_string();
        }
        assert_eq!(notes, vec![held.clone(); 6]);
    });
    assert_sound(&desk);
}

/// Adds a seat to quote 1 again and again, as the window would, and prints each quantity once it is saved.
fn edit_until_killed(app: &App) {
    let mut draft = app.get_quote(1).unwrap().draft;
    for _ in 0..1_000 {
        let seats = draft.lines[0].quantity.parse::<u32>().unwrap() + 1;
        draft.lines[0].quantity = seats.to_string();
        app.save_quote(1, draft.clone()).unwrap();
        println!("saved {seats}");
    }
}

#[test]
fn a_killed_edit_loses_no_quote_that_was_reported_as_saved() {
    // The command line saves no quotes, so this test runs itself as the program that does.
    if let Some(folder) = env::var_os(EDITOR) {
        return edit_until_killed(&open(folder));
    }
    let (desk, mut random) = (Desk::new(), fastrand::Rng::with_seed(7));
    // An id of another shape has one price at any quantity.
    desk.write("list.csv", "SKU,Product,Cost,Currency\nSEAT-1,Seat,3.00,USD\n").json("import list.csv");
    let draft = QuoteDraft { lines: vec![DraftLine::new("SEAT-1", 1)], ..QuoteDraft::default() };
    open(desk.path("data")).create_quote(1, draft).unwrap();
    for _ in 0..KILLS_OF_EACH_KIND {
        let mut editor = Command::new(env::current_exe().unwrap())
            .args([thread::current().name().unwrap(), "--exact", "--nocapture"])
            .env(EDITOR, desk.path("data"))
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let lines = BufReader::new(editor.stdout.take().unwrap()).lines();
        let mut saved = lines.filter_map(|line| line.unwrap().rsplit_once("saved ")?.1.parse::<u32>().ok());
        let first = saved.next().unwrap();
        thread::sleep(Duration::from_micros(random.u64(..20_000)));
        editor.kill().unwrap();
        editor.wait().unwrap();
        let confirmed = saved.last().unwrap_or(first);

        let view = open(desk.path("data")).get_quote(1).unwrap();
        let seats: u32 = view.draft.lines[0].quantity.parse().unwrap();
        assert!(
            seats == confirmed || seats == confirmed + 1,
            "{confirmed} were saved, and {seats} are there"
        );
        assert_eq!(view.quote.totals.cost.unwrap().to_string(), format!("{}.00", 3 * seats));
    }
    assert_sound(&desk);
}
