//! Takes the typesetter's place in a build without the feature `pdf`.

use crate::{Fault, Manuscript, Pictures};

#[derive(Default)]
pub struct Typesetter {}

impl Typesetter {
    pub fn pdf(&self, _: Manuscript) -> Result<Vec<u8>, Fault> {
        Err(left_out())
    }

    pub fn pictures(&self, _: Manuscript, _most: usize) -> Result<Pictures, Fault> {
        Err(left_out())
    }
}

pub fn is_damaged_picture(_: &[u8]) -> bool {
    false
}

fn left_out() -> Fault {
    Fault::Other("this Pricedesk was built without the feature “pdf”".into())
}
