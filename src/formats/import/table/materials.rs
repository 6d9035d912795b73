//! Gives parts that differ in thickness or section materials of their own.

use std::collections::{BTreeMap, HashMap, HashSet};

use compact_str::CompactString;

use super::content::{is_blank, magnitude};
use crate::formats::import::header::words_of;
use crate::formats::import::products::is_number;
use crate::formats::import::{Doubt, Import};
use crate::job::notation;
use crate::model::{Field, words};

/// What keeps a row apart besides its material: its thickness, its section and so on.
pub type Distinctions = Vec<CompactString>;

/// A cell of such a column, spelled so that `18`, `18.0` and `18 mm` are the same.
pub fn distinction(cell: &str) -> CompactString {
    if is_blank(cell) {
        return CompactString::default();
    }
    match magnitude(cell).filter(|_| cell.contains(notation::is_digit)) {
        Some(number) => number.to_string().into(),
        None => cell.into(),
    }
}

/// Adds to each row's material those of its distinctions that vary within that material. A
/// material that needs none keeps its name, by which the stock may know it.
pub fn distinguish(import: &mut Import, distinctions: &[Distinctions]) {
    let is_linear = import.fields.contains(&Field::Length);
    let noun = if is_linear { "section" } else { "thickness" };
    let Some(column) = material_column(import) else {
        return;
    };
    let mut groups: HashMap<CompactString, Group> = HashMap::new();
    for (row, own) in import.rows.iter().zip(distinctions) {
        let group = groups.entry(row[column].clone()).or_insert_with(|| Group {
            first: own,
            varies: vec![false; own.len()],
        });
        for (varies, (part, first)) in group.varies.iter_mut().zip(own.iter().zip(group.first)) {
            *varies |= part != first;
        }
    }
    for (row, own) in import.rows.iter_mut().zip(distinctions) {
        let varies = &groups[&row[column]].varies;
        if varies.contains(&true) {
            let parts = own.iter().zip(varies).filter(|(_, varies)| **varies);
            let mut cells = row.to_vec();
            let mut name = full_name(&row[column], parts.map(|(part, _)| part.as_str()));
            if is_number(&name) {
                name = format!("{noun} {name}");
            }
            cells[column] = name.into();
            *row = cells.into();
        }
    }
}

/// The rows of one material.
struct Group<'a> {
    first: &'a Distinctions,
    varies: Vec<bool>,
}

/// `Oak 18`, or `Pine 89×38`.
fn full_name<'a>(material: &str, parts: impl Iterator<Item = &'a str>) -> String {
    let mut name = material.to_owned();
    let mut follows_number = false;
    for part in parts.filter(|part| !part.is_empty()) {
        let is_bare = part.parse::<f64>().is_ok();
        if follows_number && is_bare {
            name.push('×');
        } else if !name.is_empty() {
            name.push(' ');
        }
        name.push_str(part);
        follows_number = is_bare;
    }
    name
}

fn material_column(import: &Import) -> Option<usize> {
    import
        .fields
        .iter()
        .position(|&field| field == Field::Material)
}

/// The material of each row. There are none if the table has no such column.
pub fn of_rows(import: &Import) -> impl Iterator<Item = &str> {
    let column = material_column(import);
    import
        .rows
        .iter()
        .filter_map(move |row| Some(row[column?].as_str()))
}

/// Points out two materials that are probably one, mistyped.
pub fn similar(import: &Import) -> Option<Doubt> {
    let mut first_seen = BTreeMap::new();
    let mut seen = HashSet::new();
    for material in of_rows(import).filter(|&material| seen.insert(material)) {
        // A plan that was made before may number its bars, as in `Tube #2`.
        let (name, _) = material.rsplit_once(" #").unwrap_or((material, ""));
        let simplified = words_of(&name.to_lowercase().replace([' ', '-'], ""));
        let first = *first_seen.entry(simplified).or_insert(material);
        if first != material {
            let first = words::quoted(first);
            let second = words::quoted(material);
            return Some(Doubt::new(format!(
                "{first} and {second} count as two materials, and are kept apart. If they are one, \
                 spell them alike."
            )));
        }
    }
    None
}

/// Points out a report that names each material only in the first of its rows.
pub fn named_once(import: &Import) -> Option<Doubt> {
    let materials: Vec<_> = of_rows(import).collect();
    let mut named: Vec<_> = materials.iter().filter(|name| !name.is_empty()).collect();
    let times_named = named.len();
    named.sort_unstable();
    named.dedup();
    let blanks = materials.len() - times_named;
    let starts_named = materials.first().is_some_and(|name| !name.is_empty());
    let is_grouped = starts_named && named.len() == times_named && times_named > 1 && blanks > 1;
    is_grouped.then(|| {
        Doubt::new(format!(
            "{blanks} rows have no material, and are kept together as one of their own. If each is \
             of the material above it, write that in every row."
        ))
    })
}
