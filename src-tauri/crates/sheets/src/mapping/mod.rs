//! Finding the table in a spreadsheet and the meaning of its columns, for price lists, customers and invoices alike.

mod assign;
mod choices;
mod conventions;
mod field;
mod header;
mod layout;
mod levels;
mod periods;
mod question;
mod report;
mod stack;
mod survey;
mod title_periods;
mod view;

pub use choices::{Choices, PricePer};
pub(crate) use conventions::{settle_date_orders, settle_decimal_marks};
pub use field::Field;
pub(crate) use field::{Content, Schema, is_product_id, is_total};
pub(crate) use header::Header;
pub use layout::Layout;
pub(crate) use levels::{level_in, level_of};
pub(crate) use periods::{Period, months_in, other_term_in, period_in};
pub(crate) use question::listed;
pub use question::{Halt, Question, Topic};
pub use report::{Report, UnreadRow};
pub use survey::Survey;
pub(crate) use survey::Table;
pub(crate) use title_periods::period_of_title;
pub use view::MappingView;
