//! Reads one row that is an item.

use std::borrow::Cow;
use std::iter;

use super::content::magnitude;
use super::materials::{self, Distinctions};
use super::sides::PANEL_RATIO;
use super::turning;
use crate::formats::delimited::restored;
use crate::formats::import::products::{Product, is_product};
use crate::formats::import::unreadable::BadCell;
use crate::formats::import::{Column, columns, workbook};
use crate::job::notation::{self, Rate, TIMES};
use crate::job::{Row, Table};
use crate::model::{Field, words};

/// A row as the table takes it.
pub struct Item {
    pub row: Row,
    /// Every row of a table has as many of these, or every row has `None`.
    pub distinctions: Option<Distinctions>,
}

/// What the rows of one table have in common.
pub struct RowReader<'a> {
    /// The table that the rows are for.
    pub table: &'a Table,
    pub columns: &'a [Column],
    /// The cells of the header. There are none if the table has no header.
    pub header: &'a [String],
    /// Whether the columns are a guess from the first row. A line such as `6×3` then has its own.
    pub are_columns_guessed: bool,
    /// Whether the rows are filters, whose size may end with a depth.
    pub is_catalogue: bool,
}

impl RowReader<'_> {
    pub fn item(&self, cells: &[String]) -> Result<Item, BadCell> {
        let columns = self.columns_of(cells);
        let cells = Cells {
            texts: cells,
            columns: &columns,
        };
        self.check_shape(cells)?;
        check_values(cells)?;
        let product = self.product(cells)?;
        let text = |field| with_row_unit(field, self.text(field, cells, product.as_ref()), cells);
        Ok(Item {
            row: self.table.row_from(text),
            distinctions: self.distinctions(cells, product.as_ref()),
        })
    }

    fn distinctions(&self, cells: Cells, product: Option<&Product>) -> Option<Distinctions> {
        let mut distinctions = Distinctions::new();
        for (index, column) in cells.columns.iter().enumerate() {
            let text = match column {
                Column::Thickness | Column::Section => cells.texts.get(index),
                Column::Size if self.has_panels() => product.map(|product| &product.thickness),
                _ => continue,
            };
            distinctions.push(materials::distinction(text.map_or("", String::as_str)));
        }
        (!distinctions.is_empty()).then_some(distinctions)
    }

    /// Whether a size with a third factor may be that of a panel. Without a header, the third is
    /// the count.
    fn has_panels(&self) -> bool {
        self.table.sides().count() == 2 && !self.header.is_empty() && !self.is_catalogue
    }

    pub fn columns_of(&self, cells: &[String]) -> Cow<'_, [Column]> {
        let has_own = self.are_columns_guessed
            && (self.columns.contains(&Column::Size) || cells.iter().any(|cell| is_product(cell)));
        if has_own {
            Cow::Owned(columns::unnamed(cells, self.table))
        } else {
            Cow::Borrowed(self.columns)
        }
    }

    /// Refuses a row that was not cut into the cells that its author meant.
    fn check_shape(&self, cells: Cells) -> Result<(), BadCell> {
        let Cells { texts, columns } = cells;
        let width = columns.len().max(self.header.len());
        if let Some(column) = (width..texts.len()).find(|&index| !texts[index].is_empty()) {
            let text = words::quoted(&texts[column]);
            let cause = format!("{text} is beyond the last column");
            return Err(BadCell { column, cause });
        }
        if let Some(column) = texts
            .iter()
            .position(|text| holds_rows(text, columns.len()))
        {
            let cause = "a quotation mark is opened here and not closed in this row".into();
            return Err(BadCell { column, cause });
        }
        Ok(())
    }

    /// The size, if the row has it in one cell. A lone length may be written as `3 × 1200`.
    fn product(&self, cells: Cells) -> Result<Option<Product>, BadCell> {
        let axes = self.table.sides().count();
        let length_with_count = cells
            .index(Column::Is(Field::Length))
            .filter(|&index| axes == 1 && is_product(&cells.texts[index]));
        let Some(column) = cells.index(Column::Size).or(length_with_count) else {
            return Ok(None);
        };

        // Under a header, a third factor is more likely a thickness than a count.
        let has_count = !cells.text(Column::Is(Field::Count)).is_empty();
        let may_hold_count = !has_count && (axes == 1 || self.header.is_empty());
        let may_have_extra = may_hold_count || self.is_catalogue;
        let text = &cells.texts[column];
        if self.has_panels()
            && let Some(panel) = panel(text)
        {
            return Ok(Some(panel));
        }
        match Product::read(text, axes) {
            Some(product) if product.extra.is_empty() || may_have_extra => Ok(Some(product)),
            _ => {
                let sides = words::counted(axes, "side");
                let cause = format!("{} is not a size with {sides}", words::quoted(text));
                Err(BadCell { column, cause })
            }
        }
    }

    /// What a row says of one field.
    fn text<'c>(
        &self,
        field: Field,
        cells: Cells<'c>,
        product: Option<&'c Product>,
    ) -> Cow<'c, str> {
        if let Some(product) = product {
            if let Some(axis) = self.table.sides().position(|side| side == field) {
                return product.sides[axis].as_str().into();
            }
            if field == Field::Count && !product.extra.is_empty() {
                return product.extra.as_str().into();
            }
        }
        if field == Field::Rotate {
            return turning::text(|column| cells.text(column));
        }
        restored(cells.text(Column::Is(field)))
    }
}

/// The cells of a row, and what each is taken for. A row may end before its columns do.
#[derive(Clone, Copy)]
struct Cells<'a> {
    texts: &'a [String],
    columns: &'a [Column],
}

impl<'a> Cells<'a> {
    fn index(self, column: Column) -> Option<usize> {
        let index = column.index_in(self.columns)?;
        (index < self.texts.len()).then_some(index)
    }

    /// It is empty if the row has no such cell.
    fn text(self, column: Column) -> &'a str {
        self.index(column).map_or("", |index| &self.texts[index])
    }
}

/// Reads `600×700×18` or `18×600×700` as a panel, if one end is thin enough to be its thickness.
pub fn panel(text: &str) -> Option<Product> {
    let mut product = Product::read(text, 3).filter(|product| product.extra.is_empty())?;
    let factors = text.split(TIMES).map(|factor| magnitude(factor.trim()));
    let [first, middle, last] = factors.collect::<Option<Vec<_>>>()?[..] else {
        return None;
    };
    let is_thin = |side: f64, other_end: f64| {
        side <= middle.min(other_end) && PANEL_RATIO * side <= middle.max(other_end)
    };
    product.thickness = if is_thin(last, first) {
        product.sides.remove(2)
    } else if is_thin(first, last) {
        product.sides.remove(0)
    } else {
        return None;
    };
    Some(product)
}

/// A number with the unit that its row gives, unless it has one of its own.
fn with_row_unit<'a>(field: Field, text: Cow<'a, str>, cells: Cells) -> Cow<'a, str> {
    let is_its_unit = |unit: &str| match (notation::unit_named(unit), Rate::of_unit(unit)) {
        (Some(_), _) => field.is_length(),
        (None, Some(rate)) => Rate::of_field(field) == Some(rate),
        // One that is not known goes where it will be refused.
        (None, None) if cells.columns.contains(&Column::Is(Field::Airflow)) => {
            field == Field::Airflow
        }
        (None, None) => field.is_length(),
    };
    let mut units = iter::zip(cells.columns, cells.texts)
        .filter(|&(&column, unit)| column == Column::Unit && !unit.is_empty())
        .map(|(_, unit)| unit);
    match units.find(|unit| is_its_unit(unit)) {
        Some(unit) if text.ends_with(notation::is_digit) => format!("{text} {unit}").into(),
        _ => text,
    }
}

/// Refuses a cell that a spreadsheet could not work out. In a name, that does no harm.
fn check_values(cells: Cells) -> Result<(), BadCell> {
    for (index, (text, column)) in cells.texts.iter().zip(cells.columns).enumerate() {
        let matters = !matches!(column, Column::Unused | Column::Is(Field::Name));
        if matters && let Some(cause) = workbook::fault_of_cell(text) {
            return Err(BadCell {
                column: index,
                cause,
            });
        }
    }
    Ok(())
}

/// Whether a cell holds what look like whole rows, as it does after a stray quotation mark.
fn holds_rows(cell: &str, columns: usize) -> bool {
    let is_row = |line: &str| {
        let cells = line.matches([',', ';', '\t']).count() + 1;
        cells >= columns && line.contains(|character: char| character.is_ascii_digit())
    };
    cell.lines().skip(1).any(is_row)
}
