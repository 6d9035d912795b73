//! A table of results, for the window, the terminal and exports.

use crate::model::{Length, Unit};

/// What goes to the workshop: placements, a bill of materials or a cut list.
pub struct List {
    pub title: &'static str,
    pub columns: Vec<&'static str>,
    /// The columns before this one hold words, and the rest numbers.
    pub first_number: usize,
    /// The columns that a narrow panel leaves out.
    pub minor_columns: &'static [usize],
    /// The columns that hold lengths or sizes. Files have them as decimals.
    pub length_columns: Vec<usize>,
    pub rows: Vec<ListRow>,
    /// The unit of its lengths, if it has any.
    pub unit: Option<Unit>,
}

/// One row of a list, with a cell for each column.
pub struct ListRow {
    /// The row of the item that it is about, if it is about one.
    pub item: Option<usize>,
    pub cells: Vec<String>,
}

impl List {
    /// The header of the column in which files state the unit.
    pub const UNIT_COLUMN: &str = "Unit";

    /// A list without rows, whose columns hold numbers from the index `first_number` on.
    pub fn new(title: &'static str, columns: &[&'static str], first_number: usize) -> Self {
        Self {
            title,
            columns: columns.to_vec(),
            first_number,
            minor_columns: &[],
            length_columns: Vec::new(),
            rows: Vec::new(),
            unit: None,
        }
    }

    /// The list as it is read on a screen or on paper, where inches come in fractions.
    pub fn for_people(mut self) -> Self {
        let Some(unit @ Unit::Inch) = self.unit else {
            return self;
        };
        for row in &mut self.rows {
            for &column in &self.length_columns {
                let sides = row.cells[column].split('×').map(str::parse);
                if let Ok(size) = sides.collect::<Result<Vec<Length>, _>>() {
                    row.cells[column] = unit.shown_size(&size);
                }
            }
        }
        self
    }

    /// Adds a row, which may be about the item in that row of the job.
    pub fn add(&mut self, item: Option<usize>, cells: impl IntoIterator<Item = String>) {
        self.rows.push(ListRow {
            item,
            cells: cells.into_iter().collect(),
        });
    }
}
