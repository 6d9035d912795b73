//! What a column of a user's table may hold, and their order in a table without a header.

use std::fmt;

use super::products::{is_number, is_product};
use crate::job::{Table, notation, values};
use crate::model::{Field, Turning, limits};
use crate::problems::ProblemKind;

/// What a column of a user's table is taken for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Unused,
    Is(Field),
    /// All sides in one cell.
    Size,
    /// The unit of the row's lengths, or of its airflow or pressure drop.
    Unit,
    /// Keeps parts apart as a material does, and is added to its name where it has to.
    Thickness,
    /// Likewise.
    Section,
    /// Whether the item must not turn. A grain says so.
    Fixed,
    /// Likewise, but an item that it does not fix may turn.
    Oriented,
    /// Whether the item's top must stay up.
    Upright,
    /// Whether a box may lie in that one of [`Turning::ORDERS`].
    Way(usize),
    /// The ways in which a box may lie, as the bits of one number.
    Ways,
}

impl Column {
    /// Those that a table can take, each once.
    pub fn all(problem: ProblemKind, table: &Table) -> Vec<Self> {
        let form = problem.form();
        let mut fields = table.fields.clone();
        fields.push(Field::Enabled);
        if form.has_any_axes() {
            fields.extend((1..=limits::DIMENSIONS).flat_map(|axes| form.side_columns(axes)));
        }

        let mut all = vec![Self::Unused, Self::Size];
        for column in fields.into_iter().map(Self::Is) {
            if !all.contains(&column) {
                all.push(column);
            }
        }
        if table.column(Field::Material).is_some() {
            all.extend([Self::Thickness, Self::Section]);
        }
        if form.has_lengths() {
            all.push(Self::Unit);
        }
        if table.column(Field::Rotate).is_some() {
            all.extend([Self::Fixed, Self::Oriented]);
            if form.has_any_axes() {
                all.extend([Self::Upright, Self::Ways]);
                all.extend((0..Turning::ORDERS.len()).map(Self::Way));
            }
        }
        all
    }

    /// The one of `known` that has that name.
    pub fn named(name: &str, known: &[Self]) -> Option<Self> {
        let is_named = |column: &&Self| name.eq_ignore_ascii_case(&column.to_string());
        known.iter().find(is_named).copied()
    }

    /// Takes the column at that index for something, and any other that held the same for nothing.
    pub fn set(columns: &mut [Self], index: usize, column: Self) {
        if !matches!(column, Self::Section | Self::Unit) {
            for other in columns.iter_mut().filter(|other| **other == column) {
                *other = Self::Unused;
            }
        }
        columns[index] = column;
    }

    /// Whether items that differ in it cannot share a container. Several columns may be so.
    pub fn keeps_apart(self) -> bool {
        matches!(
            self,
            Self::Is(Field::Material) | Self::Thickness | Self::Section
        )
    }

    /// What one more column that keeps parts apart is taken for. The first is the material, and the
    /// others add to its name.
    pub(super) fn next_material(columns: &[Self]) -> Self {
        if columns.contains(&Self::Is(Field::Material)) {
            Self::Section
        } else {
            Self::Is(Field::Material)
        }
    }

    /// Whether it holds a side, or all of them.
    pub(super) fn is_size(self) -> bool {
        match self {
            Self::Is(field) => field.is_side(),
            Self::Size => true,
            _ => false,
        }
    }

    /// The index of the first column that is taken for this.
    pub(super) fn index_in(self, columns: &[Self]) -> Option<usize> {
        columns.iter().position(|&column| column == self)
    }
}

impl fmt::Display for Column {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unused => formatter.write_str("skip"),
            Self::Is(field) => field.fmt(formatter),
            Self::Size => formatter.write_str("size"),
            Self::Unit => formatter.write_str("unit"),
            Self::Thickness => formatter.write_str("thickness"),
            Self::Section => formatter.write_str("section"),
            Self::Fixed => formatter.write_str("fixed"),
            Self::Oriented => formatter.write_str("oriented"),
            Self::Upright => formatter.write_str("upright"),
            Self::Way(way) => formatter.write_str(&values::way_name(Turning::ORDERS[*way])),
            Self::Ways => formatter.write_str("ways"),
        }
    }
}

/// The columns of a row that has no header: the sizes, and then the table's others. The name comes
/// first or last, or is missing, and a count such as `3 pcs` may come before the sizes.
pub fn unnamed(cells: &[String], table: &Table) -> Vec<Column> {
    let last = cells.len() - 1;
    let first_number = cells.iter().position(|cell| is_number(cell));
    let start = first_number.unwrap_or(last);

    let mut columns = vec![Column::Unused; start];
    if start > 0 {
        let name = cells[..start].iter().position(|cell| !cell.is_empty());
        columns[name.unwrap_or(start - 1)] = Column::Is(Field::Name);
    }

    let is_count_first =
        start < last && notation::is_count(&cells[start]) && !is_product(&cells[start]);
    if is_count_first {
        columns.push(Column::Is(Field::Count));
    }
    if is_product(&cells[columns.len()]) {
        columns.push(Column::Size);
    } else {
        columns.extend(table.sides().map(Column::Is));
    }
    let end_of_sizes = columns.len();

    for &field in &table.fields {
        let follows_sizes = match field {
            Field::Name | Field::Enabled => false,
            Field::Count => !is_count_first,
            _ => !field.is_length(),
        };
        if follows_sizes {
            columns.push(Column::Is(field));
        }
    }

    let is_name_last = start == 0
        && last >= end_of_sizes
        && cells.iter().position(|cell| may_be_name(cell)) == Some(last);
    if is_name_last {
        columns.insert(last.min(columns.len()), Column::Is(Field::Name));
    }
    columns
}

fn may_be_name(cell: &str) -> bool {
    !cell.is_empty() && !is_number(cell) && values::switch(cell).is_err()
}
