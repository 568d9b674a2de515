//! Adobe's side of an order: the request for a preview, and the priced order or preview that comes back.

mod cost;
mod priced;
mod request;
mod returns;

pub use cost::{OrderCost, total_cost};
pub use priced::{CodeResult, LinePricing, Order, OrderLine, OrderSummary};
pub use request::{MOST_LINES, PreviewKind, PreviewLine, PreviewRequest, Question};
pub use returns::with_returned_prices;
