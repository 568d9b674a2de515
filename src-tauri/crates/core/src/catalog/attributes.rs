use foldhash::HashMap;

/// A further column of a price list, such as Language. Each distinct value is held once.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Attribute {
    /// The column's heading.
    pub name: String,
    /// The distinct values.
    pub values: Vec<String>,
    /// For each offer, one more than its value's place in `values`, or 0 for none. May end early.
    pub rows: Vec<u32>,
}

impl Attribute {
    /// The value for the offer at `row`; empty where it has none.
    pub fn get(&self, row: usize) -> &str {
        let place = self.rows.get(row).and_then(|number| number.checked_sub(1));
        place.and_then(|place| self.values.get(place as usize)).map_or("", String::as_str)
    }
}

/// Collects an [`Attribute`] while a list is read.
#[derive(Debug)]
pub struct AttributeBuilder {
    attribute: Attribute,
    numbers: HashMap<String, u32>,
}

impl AttributeBuilder {
    /// An empty column headed `name`.
    pub fn new(name: impl Into<String>) -> Self {
        Self {
            attribute: Attribute { name: name.into(), values: Vec::new(), rows: Vec::new() },
            numbers: HashMap::default(),
        }
    }

    /// The column's heading.
    pub fn name(&self) -> &str {
        &self.attribute.name
    }

    /// Gives the offer at `row` a value. Empty text is no value.
    pub fn set(&mut self, row: usize, value: &str) {
        if value.is_empty() {
            return;
        }
        let Attribute { values, rows, .. } = &mut self.attribute;
        // Neighbouring rows mostly agree, and comparing is cheaper than hashing.
        let above = rows.last().copied().filter(|number| values[*number as usize - 1] == value);
        let number = above.or_else(|| self.numbers.get(value).copied()).unwrap_or_else(|| {
            values.push(value.to_owned());
            self.numbers.insert(value.to_owned(), values.len() as u32);
            values.len() as u32
        });
        if rows.len() <= row {
            rows.resize(row + 1, 0);
        }
        rows[row] = number;
    }

    /// The column, unless no offer had a value.
    pub fn finish(self) -> Option<Attribute> {
        Some(self.attribute).filter(|attribute| !attribute.values.is_empty())
    }
}
