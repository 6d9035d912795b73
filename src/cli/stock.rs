//! The options that give the bars to cut from.

use clap::{Arg, ArgAction, ArgMatches};

use super::arguments;
use super::failure::Failure;
use super::origin::StockOrigin;
use crate::job::{Job, Row, Section, Table};
use crate::model::{Field, TableKind};

pub const NAME: &str = "stock";

/// An option that adds a row to the stock each time that it is given.
struct StockOption {
    name: &'static str,
    value_name: &'static str,
    help: &'static str,
    /// The columns that the parts of its text fill. Colons stand between the parts.
    fields: &'static [Field],
    /// What a column holds if the text has nothing for it. Other columns are then left empty.
    defaults: &'static [(Field, &'static str)],
}

const STOCK: StockOption = StockOption {
    name: NAME,
    value_name: "LENGTH[:COST[:COUNT[:MATERIAL]]]",
    help: "A kind of bar; may be repeated. With no material, each material has such bars",
    fields: &[Field::Length, Field::Cost, Field::Count, Field::Material],
    defaults: &[],
};

const OFFCUT: StockOption = StockOption {
    name: "offcut",
    value_name: "LENGTH[:COUNT[:MATERIAL]]",
    help: "An offcut on hand, which costs nothing; may be repeated",
    fields: &[Field::Length, Field::Count, Field::Material],
    defaults: &[(Field::Cost, "0"), (Field::Count, "1")],
};

impl StockOption {
    fn argument(&self) -> Arg {
        arguments::option(self.name, self.value_name, self.help)
            .action(ArgAction::Append)
            .allow_hyphen_values(true)
            .help_heading(Section::Main.heading())
    }

    /// The row of the stock that a text of this option stands for.
    fn row(&self, text: &str, table: &Table) -> Row {
        table.row_from(|field| self.cell(text, field))
    }

    fn cell<'a>(&self, text: &'a str, wanted: Field) -> &'a str {
        let parts = text.splitn(self.fields.len(), ':');
        for (&field, part) in self.fields.iter().zip(parts) {
            if field == wanted && !part.is_empty() {
                return part;
            }
        }
        let default = self.defaults.iter().find(|&&(field, _)| field == wanted);
        default.map_or("", |&(_, text)| text)
    }
}

pub fn options() -> [Arg; 2] {
    [STOCK.argument(), OFFCUT.argument()]
}

/// Gives the job the stock that the options describe. Returns where each of its rows came from.
pub fn apply(job: &mut Job, matches: &ArgMatches) -> Result<Vec<StockOrigin>, Failure> {
    let table = job.table(TableKind::Stock);
    // A benchmark's own bar stays unless --stock replaces it.
    let mut rows = if matches.contains_id(STOCK.name) {
        Vec::new()
    } else {
        table.rows.clone()
    };
    let mut origins = vec![StockOrigin::File; rows.len()];
    for option in [STOCK, OFFCUT] {
        for text in arguments::repeated::<String>(matches, option.name) {
            rows.push(option.row(text, table));
            origins.push(StockOrigin::Argument(format!("--{} {text}", option.name)));
        }
    }
    if rows.is_empty() {
        return Err(Failure::bad_usage(
            "--stock is needed. It gives the length of a bar.",
        ));
    }
    job.apply(job.replacing(TableKind::Stock, rows));
    Ok(origins)
}
