//! The solutions that PackingSolver writes, which it calls certificates.
//!
//! A row is a bin, an item in a bin, or something else such as a defect or a piece of waste. A bin
//! stands for as many equal ones as its `COPIES` say. The axes are kept, so a box's Z, which is
//! vertical there, is the depth here.

use std::collections::HashMap;

use super::Foreign;
use crate::formats::import::cells;
use crate::job::values;
use crate::model::{Container, Coordinates, Cuboid, Layout, Placement, Unit, limits, words};

/// The headers of the positions.
const POSITIONS: [&str; 3] = ["X", "Y", "Z"];

/// The `TYPE` of a defect in a guillotine solution.
const DEFECT_NODE: &str = "-4";

/// Whether a text starts with the header of a solution.
pub fn is_solution(text: &str) -> bool {
    let first = cells(text).next();
    first.is_some_and(|(_, header)| Columns::of(header).is_some())
}

pub fn read(text: &str) -> Result<Foreign, String> {
    let mut records = cells(text);
    let columns = records
        .next()
        .and_then(|(_, header)| Columns::of(header))
        .ok_or("its header is not that of a solution of PackingSolver")?;
    let mut patterns = Patterns::default();
    for (line, cells) in records {
        let row = Row {
            cells: &cells,
            columns: &columns,
        };
        patterns
            .add(&row)
            .map_err(|cause| format!("row {line}: {cause}"))?;
    }
    patterns.into_foreign()
}

#[derive(Clone, Copy)]
enum Format {
    /// Each row says what it is.
    Plain,
    /// The rows are the nodes of a tree of cuts, whose root is the sheet.
    Guillotine,
}

struct Columns {
    header: Vec<String>,
    format: Format,
    bin: &'static str,
    sides: Vec<&'static str>,
}

impl Columns {
    fn of(header: Vec<String>) -> Option<Self> {
        let has = |name: &&str| header.iter().any(|title| title == name);
        let (format, bin, sides) = if ["TYPE", "ID", "BIN", "X", "LX"].iter().all(has) {
            (Format::Plain, "BIN", vec!["LX", "LY", "LZ"])
        } else if ["PLATE_ID", "NODE_ID", "TYPE", "PARENT", "WIDTH"]
            .iter()
            .all(has)
        {
            (Format::Guillotine, "PLATE_ID", vec!["WIDTH", "HEIGHT"])
        } else {
            return None;
        };
        let sides = sides.into_iter().take_while(has).collect();
        Some(Self {
            header,
            format,
            bin,
            sides,
        })
    }
}

enum RowKind<'a> {
    Bin,
    /// With the number of its type.
    Item(&'a str),
    Defect,
    Other,
}

struct Row<'a> {
    cells: &'a [String],
    columns: &'a Columns,
}

impl Row<'_> {
    /// It is empty if there is no such column.
    fn cell(&self, title: &str) -> &str {
        let index = self.columns.header.iter().position(|other| other == title);
        index
            .and_then(|index| self.cells.get(index))
            .map_or("", String::as_str)
    }

    fn kind(&self) -> Result<RowKind<'_>, String> {
        let kind = self.cell("TYPE");
        Ok(match (self.columns.format, kind) {
            (Format::Plain, "BIN") => RowKind::Bin,
            (Format::Plain, "ITEM") => RowKind::Item(self.cell("ID")),
            (Format::Plain, "DEFECT") | (Format::Guillotine, DEFECT_NODE) => RowKind::Defect,
            (Format::Plain, "STACK") => RowKind::Other,
            // The root has the type of its bin, which looks like that of an item.
            (Format::Guillotine, _) if self.cell("PARENT").is_empty() => RowKind::Bin,
            (Format::Guillotine, "-1" | "-2" | "-3") => RowKind::Other,
            (Format::Guillotine, _) if values::whole(kind).is_ok() => RowKind::Item(kind),
            _ => return Err(format!("the TYPE {} is not known", words::quoted(kind))),
        })
    }

    fn lengths(&self, titles: &[&str]) -> Result<Coordinates, String> {
        let length = |title: &&str| {
            values::length(self.cell(title), Unit::default())
                .map_err(|cause| format!("column {title}: {cause}"))
        };
        titles.iter().map(length).collect()
    }

    fn cuboid(&self) -> Result<Cuboid, String> {
        let sides = &self.columns.sides;
        Ok(Cuboid {
            position: self.lengths(&POSITIONS[..sides.len()])?,
            size: self.lengths(sides)?,
        })
    }
}

/// Bins that are all filled alike.
struct Pattern {
    size: Coordinates,
    copies: usize,
    /// Each with its name.
    items: Vec<(Cuboid, String)>,
}

#[derive(Default)]
struct Patterns {
    all: Vec<Pattern>,
    /// By the file's number for a bin.
    indices: HashMap<String, usize>,
    defects: usize,
}

impl Patterns {
    fn add(&mut self, row: &Row) -> Result<(), String> {
        let bin = row.cell(row.columns.bin);
        match row.kind()? {
            RowKind::Bin => {
                let copies = values::count(row.cell("COPIES"))
                    .map_err(|cause| format!("column COPIES: {cause}"))?;
                self.indices.insert(bin.to_owned(), self.all.len());
                self.all.push(Pattern {
                    size: row.cuboid()?.size,
                    copies: copies as usize,
                    items: Vec::new(),
                });
            }
            RowKind::Item(id) => {
                let Some(&index) = self.indices.get(bin) else {
                    return Err(format!("no row above it is the bin {}", words::quoted(bin)));
                };
                self.all[index]
                    .items
                    .push((row.cuboid()?, format!("type {id}")));
            }
            RowKind::Defect => self.defects += 1,
            RowKind::Other => {}
        }
        Ok(())
    }

    fn into_foreign(self) -> Result<Foreign, String> {
        let size = |pattern: &Pattern| (pattern.copies * pattern.items.len().max(1)) as u64;
        if self.all.iter().map(size).sum::<u64>() > limits::ITEMS {
            let limit = words::grouped(limits::ITEMS);
            return Err(format!("its copies are over the limit of {limit} items"));
        }
        let mut layout = Layout::default();
        let mut names = Vec::new();
        for pattern in &self.all {
            for _ in 0..pattern.copies {
                let container = layout.containers.len();
                layout.containers.push(Container::new(pattern.size.clone()));
                for (cuboid, name) in &pattern.items {
                    layout
                        .placements
                        .push(Placement::new(names.len(), container, cuboid.clone()));
                    names.push(name.clone());
                }
            }
        }
        let mut unread = Vec::new();
        if self.defects > 0 {
            let defects = words::counted(self.defects, "defect");
            unread.push(format!("the layout is not held against its {defects}"));
        }
        Ok(Foreign {
            layout,
            names,
            unread,
            ..Foreign::default()
        })
    }
}
