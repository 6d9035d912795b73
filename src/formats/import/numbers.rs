//! Rewrites a table's numbers plainly and in the job's unit. What cannot be read stays as it is,
//! to be reported at its cell.

use compact_str::{CompactString, ToCompactString, format_compact};

use super::unreadable::Remedy;
use super::{Import, Unreadable};
use crate::job::notation::{self, Decimal, Notation, Rate, RateUnit};
use crate::model::{Field, Length, Unit, words};

/// A number with this many digits was computed, as 1000/3 is. Nobody measures so finely.
const COMPUTED_DIGITS: usize = 10;

/// What a table's language and separator say of its decimal sign.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DecimalHint {
    /// They say nothing, so a point is decimal, and a comma may be.
    None,
    /// A point may group thousands, and so may a comma.
    Either,
    Likely(Decimal),
}

/// The unit that a column's numbers are in, where they name none themselves.
#[derive(Clone, Copy, Default)]
pub struct Written {
    pub length: Option<Unit>,
    pub rate: Option<RateUnit>,
}

/// The decimal sign is found out from the numbers and the hint, unless it is given.
pub fn rewrite(
    import: &mut Import,
    wanted: Unit,
    written: impl Fn(Field) -> Result<Written, String>,
    given: Option<Decimal>,
    hint: DecimalHint,
) -> Result<(), Unreadable> {
    let mut columns = Vec::new();
    for &field in &import.fields {
        columns.push(ColumnFormat::new(field, written(field)?, wanted));
    }
    let decimal = match given {
        Some(sign) => Some(sign),
        None => find_decimal_sign(import, &columns, hint)?,
    };
    for column in &mut columns {
        column.notation.decimal = decimal;
        if let Some(note) = column.conversion()
            && !import.notes.contains(&note)
        {
            import.notes.push(note);
        }
    }

    let mut first_rounded = None;
    for (row, &line) in import.rows.iter_mut().zip(&import.lines) {
        let mut cells = Vec::with_capacity(row.len());
        for (column, cell) in columns.iter().zip(row.iter()) {
            let in_cell = |cause| format!("row {line}, column {}: {cause}", column.field);
            let mut plain = column.plain(cell).map_err(in_cell)?;
            if let Some(rounded) = column.rounded(cell) {
                first_rounded.get_or_insert((line, rounded));
                plain = rounded.to_compact_string();
            }
            cells.push(plain);
        }
        *row = cells.into();
    }
    if let Some((line, length)) = first_rounded {
        let note =
            format!("computed lengths are rounded down, as that in row {line} is to {length}");
        import.notes.push(note);
    }
    Ok(())
}

/// What a column holds, and how its numbers are written.
struct ColumnFormat {
    field: Field,
    notation: Notation,
    rate_unit: Option<RateUnit>,
}

impl ColumnFormat {
    fn new(field: Field, written: Written, wanted: Unit) -> Self {
        Self {
            field,
            notation: Notation {
                written: written.length.unwrap_or(wanted),
                wanted,
                decimal: None,
            },
            rate_unit: written.rate.or(Rate::of_field(field).map(Rate::own_unit)),
        }
    }

    fn is_in_other_unit(&self) -> bool {
        self.notation.written != self.notation.wanted
    }

    /// A note, if the column is in another unit than the job.
    fn conversion(&self) -> Option<String> {
        let Notation {
            written, wanted, ..
        } = self.notation;
        if self.is_in_other_unit() {
            return Some(format!("lengths in {written} are converted to {wanted}"));
        }
        let own = Rate::of_field(self.field)?.own_unit();
        let unit = self.rate_unit.filter(|&unit| unit != own)?;
        Some(format!("{} is converted to {}", unit.symbol, own.symbol))
    }

    /// Fails only for a unit that is not known, which would later be a mere fault of spelling.
    fn plain(&self, cell: &CompactString) -> Result<CompactString, String> {
        let is_digits = cell.bytes().all(|byte| byte.is_ascii_digit());
        let rewritten = if cell.is_empty() {
            None
        } else if let Some(rate) = Rate::of_field(self.field) {
            self.rate(rate, cell)?
        } else if is_digits && !self.is_in_other_unit() {
            None
        } else if self.field == Field::Count {
            self.number_text(notation::bare_count(cell))
        } else if is_amount(self.field) {
            self.number_text(notation::bare_amount(cell))
        } else if self.field.is_length() {
            self.length(cell)
        } else {
            None
        };
        Ok(rewritten.unwrap_or_else(|| cell.clone()))
    }

    fn number(&self, bare: &str) -> Option<Length> {
        let decimal = self.notation.decimal.unwrap_or(Decimal::Point);
        notation::number(bare, Some(decimal)).ok()
    }

    fn number_text(&self, bare: &str) -> Option<CompactString> {
        Some(self.number(bare)?.to_compact_string())
    }

    fn rate(&self, rate: Rate, cell: &str) -> Result<Option<CompactString>, String> {
        let (bare, own_unit) = rate.split(cell)?;
        let unit = own_unit.or(self.rate_unit).unwrap_or(rate.own_unit());
        let Some(number) = self
            .number(bare)
            .or_else(|| self.computed(bare).map(Length::nearest))
        else {
            return Ok(None);
        };
        let converted = unit.converted(number);
        let converted = converted.map_err(|error| format!("{} {error}", words::quoted(cell)))?;
        Ok(Some(notation::unambiguous(converted.to_string()).into()))
    }

    fn length(&self, cell: &str) -> Option<CompactString> {
        if let Ok(length) = self.notation.length(cell) {
            Some(length.to_compact_string())
        } else if self.is_in_other_unit() && notation::last_unit(cell).is_none() {
            // Without its column's unit, the cell would later be read in the job's.
            Some(format_compact!("{cell} {}", self.notation.written))
        } else {
            None
        }
    }

    /// The value of a number with more digits than anybody types.
    fn computed(&self, cell: &str) -> Option<f64> {
        if cell.bytes().filter(u8::is_ascii_digit).count() < COMPUTED_DIGITS {
            return None;
        }
        let number: f64 = cell.replace(',', ".").parse().ok()?;
        (number.abs() <= Length::LIMIT.to_f64()).then_some(number)
    }

    /// A computed length that is too fine for a job. It is rounded down, so that three thirds of a
    /// bar still fit that bar.
    fn rounded(&self, cell: &str) -> Option<Length> {
        if !self.field.is_length() {
            return None;
        }
        let number = self.computed(cell)?;
        if self.notation.length(cell).is_ok() {
            return None;
        }
        let scale = self.notation.written.metres() / self.notation.wanted.metres();
        let millionths = (number * scale * Length::ONE.millionths() as f64).floor();
        let length = Length::from_millionths(millionths as i64);
        (length > Length::ZERO).then_some(length)
    }
}

fn is_amount(field: Field) -> bool {
    Rate::of_field(field).is_some()
        || matches!(
            field,
            Field::Cost | Field::Coverage | Field::Arrive | Field::Leave
        )
}

/// What the numbers of a table show of its decimal sign.
#[derive(Default)]
struct Evidence {
    has_decimal_point: bool,
    has_decimal_comma: bool,
    first_ambiguous: Option<AmbiguousCell>,
}

/// A number such as `1,200`, which may have decimals or grouped thousands.
struct AmbiguousCell {
    line: usize,
    field: Field,
    text: CompactString,
}

impl Evidence {
    fn of(import: &Import, columns: &[ColumnFormat], hint: DecimalHint) -> Self {
        let mut evidence = Self::default();
        for (row, &line) in import.rows.iter().zip(&import.lines) {
            for (column, cell) in columns.iter().zip(row.iter()) {
                let field = column.field;
                if !field.is_length() && !is_amount(field) {
                    continue;
                }
                let split = Rate::of_field(field).and_then(|rate| rate.split(cell).ok());
                let (number, own_unit) = split.unwrap_or((cell, None));
                // Nobody gives thousandths of a cubic metre an hour, whatever the separator.
                let unit = own_unit.or(column.rate_unit);
                let is_in_thousands =
                    field == Field::Airflow && unit.is_some_and(RateUnit::is_counted_in_thousands);
                match notation::decimal_sign(number) {
                    Some(Ok(Decimal::Point)) => evidence.has_decimal_point = true,
                    Some(Ok(Decimal::Comma)) => evidence.has_decimal_comma = true,
                    Some(Err(Decimal::Point)) if hint == DecimalHint::None && !is_in_thousands => {}
                    Some(Err(_)) if evidence.first_ambiguous.is_none() => {
                        let text = cell.clone();
                        evidence.first_ambiguous = Some(AmbiguousCell { line, field, text });
                    }
                    _ => {}
                }
            }
        }
        evidence
    }
}

impl AmbiguousCell {
    /// Tells the user how the cell is read, so that a wrong guess does not go unseen.
    fn note(&self, sign: Decimal) -> Option<String> {
        let number = notation::number(notation::bare_amount(&self.text), Some(sign)).ok()?;
        let text = words::quoted(&self.text);
        Some(format!("by the header's language, {text} is {number}"))
    }

    fn refusal(&self) -> Unreadable {
        let Self { line, field, text } = self;
        let text = words::quoted(text);
        let cause =
            format!("row {line}, column {field}: {text} may have decimals or grouped thousands");
        Unreadable::settled_by(cause, Remedy::DecimalSign)
    }
}

/// The decimal sign of a table, as its clear numbers show it, or else as the hint has it. `None`
/// if no number depends on it.
fn find_decimal_sign(
    import: &mut Import,
    columns: &[ColumnFormat],
    hint: DecimalHint,
) -> Result<Option<Decimal>, Unreadable> {
    let evidence = Evidence::of(import, columns, hint);
    match (evidence.has_decimal_point, evidence.has_decimal_comma, hint) {
        (true, false, _) => Ok(Some(Decimal::Point)),
        (false, true, _) => Ok(Some(Decimal::Comma)),
        (false, false, DecimalHint::Likely(sign)) => {
            if let Some(note) = evidence.first_ambiguous.and_then(|cell| cell.note(sign)) {
                import.notes.push(note);
            }
            Ok(Some(sign))
        }
        _ => match evidence.first_ambiguous {
            Some(cell) => Err(cell.refusal()),
            None => Ok(None),
        },
    }
}
