//! The rows about the stock and the saw.

use super::{Values, key};
use crate::formats::import::{Doubt, Import, Record};
use crate::job::{Job, Setting, Table, settings, values};
use crate::model::{Field, Length, TableKind};
use crate::problems::bins::settings::BIN;
use crate::problems::cut::settings::LEAST_OFFCUT;

/// What follows the key of a stock bar.
const STOCK_BAR: &[Field] = &[Field::Length, Field::Count, Field::Material, Field::Cost];

/// The keys of the trims at both ends of each axis.
const TRIMS: [[&str; 2]; 2] = [
    [key::LEFT_TRIM, key::RIGHT_TRIM],
    [key::BOTTOM_TRIM, key::TOP_TRIM],
];

/// Adds the settings and the stock that the job can take. Returns the keys that were of use.
pub fn read(
    records: &[Record],
    job: &Job,
    table: &Table,
    import: &mut Import,
) -> Result<Vec<&'static str>, String> {
    let rows = Rows { records, job };
    let mut used = Vec::new();
    for (key, setting) in [
        (key::KERF, job.form.gap),
        (key::LEAST_OFFCUT, &LEAST_OFFCUT),
    ] {
        if job.form.has(setting) {
            let given = rows
                .with_key(key)
                .map(|values| (setting as &Setting, values.get(0).to_owned()));
            import.settings.extend(given);
            used.push(key);
        }
    }
    let axes = table.sides().count();
    if job.form.has_stock() {
        rows.read_bars(import)?;
    } else if job.form.has(&BIN) {
        rows.read_sheet(axes, import)?;
    } else {
        return Ok(used);
    }
    used.push(key::STOCK);
    used.extend(TRIMS[..axes].concat());
    Ok(used)
}

struct Rows<'a> {
    records: &'a [Record],
    job: &'a Job,
}

impl<'a> Rows<'a> {
    fn with_key(&self, key: &'a str) -> impl Iterator<Item = Values<'a>> {
        let records = self.records.iter();
        records
            .filter(move |(_, cells)| cells[0] == key)
            .map(|(_, cells)| Values::of(cells))
    }

    /// The trims at both ends of an axis. One that is not given is 0.
    fn trims(&self, axis: usize) -> Result<[Length; 2], String> {
        let trim = |key: &'static str| match self.with_key(key).last().map(|values| values.get(0)) {
            None | Some("") => Ok(Length::ZERO),
            Some(text) => values::length(text, self.job.unit())
                .map_err(|cause| format!("the trim {key}: {cause}")),
        };
        let [start, end] = TRIMS[axis];
        Ok([trim(start)?, trim(end)?])
    }

    /// A job has one trim for both ends. Their mean leaves just as much of a bar.
    fn read_bars(&self, import: &mut Import) -> Result<(), String> {
        let stock = self.job.table(TableKind::Stock);
        for bar in self.with_key(key::STOCK) {
            import
                .stock
                .push(stock.row_from(|field| bar.of_field(field, STOCK_BAR)));
        }
        let [left, right] = self.trims(0)?;
        let mean = Length::from_millionths(((left + right).millionths() + 1) / 2);
        if mean != Length::ZERO {
            import
                .settings
                .push((self.job.form.margin, mean.to_string()));
        }
        if left != right {
            let note = format!("the trims of {left} and {right} are shown as {mean} at each end");
            import.notes.push(note);
        }
        Ok(())
    }

    /// A job has one margin, which is the least trim. What the others have beyond that comes off
    /// the bin.
    fn read_sheet(&self, axes: usize, import: &mut Import) -> Result<(), String> {
        let trims: Vec<_> = (0..axes)
            .map(|axis| self.trims(axis))
            .collect::<Result<_, _>>()?;
        let margin = trims.iter().flatten().copied().min().unwrap_or_default();
        if margin != Length::ZERO {
            import
                .settings
                .push((&settings::MARGIN, margin.to_string()));
        }
        let size_of = |sheet: Values<'a>| (0..axes).map(|axis| sheet.get(axis)).collect::<Vec<_>>();
        let mut sheets = self.with_key(key::STOCK).map(size_of);
        let Some(first) = sheets.next() else {
            return Ok(());
        };
        let given = first.join("×");
        let mut size =
            values::size(&given, self.job.unit()).map_err(|cause| format!("the stock: {cause}"))?;
        for (side, [start, end]) in size.iter_mut().zip(&trims) {
            *side = *side - (*start - margin) - (*end - margin);
        }
        import.settings.push((&BIN, size.to_string()));
        if trims.iter().flatten().any(|&trim| trim != margin) {
            let note = format!("the trims differ, so the bin is {size} with a margin of {margin}");
            import.notes.push(note);
        }
        if sheets.any(|other| other != first) {
            import.doubts.push(Doubt::new(format!(
                "The stock has several sizes, and only the first, {given}, is used, in any number. \
                 Another may do with less: give it as the bin's size."
            )));
        }
        Ok(())
    }
}
