//! Works through a made-up desk once, and prints each time in milliseconds and the peak memory, as JSON.
//!
//!     desk FOLDER whole|rules|crowd|invoice SCALE cold|warm|WORDS
//!
//! `cold` gives each piece of work a new `App`, so that nothing is held in memory. `warm` keeps one, as the window does.
//! Other words repeat just the screens that have them in their name, for a profiler.

mod cases;
mod jobs;
mod making;
mod screens;
mod stopwatch;

use std::{error::Error, path::PathBuf};

use stopwatch::Stopwatch;

type Fallible<T = ()> = Result<T, Box<dyn Error>>;

fn main() -> Fallible {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [folder, kind, scale, mode] = &arguments[..] else {
        return Err("Give a folder, the kind of desk, its scale, and cold or warm.".into());
    };
    let (folder, scale) = (PathBuf::from(folder), scale.parse()?);
    let size = match kind.as_str() {
        "whole" => making::Size::whole(scale),
        "rules" => making::Size::many_rules(scale),
        "crowd" => making::Size::many_customers(scale),
        "invoice" => making::Size::many_rules(1),
        _ => return Err("The kind of desk is whole, rules, crowd or invoice.".into()),
    };
    let mut watch = Stopwatch::new(&making::kept(&folder.join(format!("{kind}-{scale}")), size)?, mode)?;
    match kind.as_str() {
        "whole" => screens::all(&mut watch).and_then(|()| jobs::all(&mut watch, size))?,
        "rules" => cases::many_rules(&mut watch)?,
        "invoice" => {
            jobs::invoice(&mut watch, "An invoice of 50,000 lines", 5_000 * scale)?;
            watch.memory("Memory: an invoice of 50,000 lines");
        }
        _ => cases::many_customers(&mut watch)?,
    }
    println!("{}", watch.report());
    Ok(())
}
