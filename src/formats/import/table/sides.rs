//! Which columns are the sides of the items.

use super::content::magnitude;
use super::survey::Survey;
use crate::formats::import::header::Meaning;
use crate::formats::import::products::is_product;
use crate::formats::import::{Column, Remedy, Unreadable};
use crate::job::Form;
use crate::model::{Field, limits, words};

/// The headers that a message quotes. More help to find a mistake, and make a longer sentence.
const QUOTED_HEADERS: usize = 12;

/// The words for sides that people use, whatever the axes.
const COMMON_SIDES: [Field; 4] = [Field::Length, Field::Width, Field::Height, Field::Depth];

/// A panel is at least this many times as long as it is thick. A lower ratio would take cartons
/// for panels.
pub const PANEL_RATIO: f64 = 8.0;

/// Under headers that are not understood, a column of whole numbers up to this may be the count.
const LARGEST_GUESSED_COUNT: u64 = 99;

/// Takes the columns for the sides. `axes` is how many an item has, if that is settled.
pub fn assign(
    survey: &Survey,
    axes: Option<usize>,
    columns: &mut [Column],
) -> Result<(), Unreadable> {
    let search = Search { survey, axes };
    if let Some(sides) = search.sides().or_else(|| search.resources(columns)) {
        // A filter has a depth that does not matter.
        let common = search.common_sides();
        if sides.len() == 2 && common.len() > 2 && !survey.form.is_catalogue {
            return search.assign_panel(&common, columns);
        }
        search.assign_sides(&sides, columns);
    } else if let Some(sides) = search.sides_in_order() {
        search.assign_sides(&sides, columns);
    } else if let Some(index) = survey.find(Meaning::Size) {
        columns[index] = Column::Size;
    } else if let Some(index) = search.lone_side() {
        search.assign_sides(&[index], columns);
    } else if !search.assign_by_content(columns) {
        return Err(search.missing_side());
    }
    Ok(())
}

/// The number of sides that those columns give to an item.
pub fn count(survey: &Survey, columns: &[Column]) -> usize {
    match columns.iter().filter(|column| column.is_size()).count() {
        _ if columns.contains(&Column::Size) => survey.table.sides().count(),
        sides => sides,
    }
}

struct Search<'a> {
    survey: &'a Survey<'a>,
    axes: Option<usize>,
}

impl Search<'_> {
    /// Takes the columns at those indices for the sides, in the order of the axes.
    fn assign_sides(&self, indices: &[usize], columns: &mut [Column]) {
        let sides = self.survey.form.side_columns(indices.len());
        for (&index, side) in indices.iter().zip(sides) {
            columns[index] = Column::Is(side);
        }
    }

    /// The indices of the sides, in the order of the axes.
    fn sides(&self) -> Option<Vec<usize>> {
        let settled = self.axes.and_then(|axes| self.sides_for(axes));
        if settled.is_some() || !self.survey.form.has_any_axes() {
            return settled;
        }
        self.most_sides().or_else(|| self.sides_for(2))
    }

    /// The indices of as many sides as the header names.
    fn most_sides(&self) -> Option<Vec<usize>> {
        let names_several = self.common_sides().len() > 1;
        let sides = (1..=limits::DIMENSIONS)
            .rev()
            .filter_map(|axes| self.sides_for(axes))
            .find(|sides| sides.len() > 1 || !names_several)?;
        // Unless a container says otherwise, parts with a thickness are flat panels.
        let thickness = self.survey.find(Meaning::Thickness);
        let is_table_flat = self.survey.table.sides().count() == 2;
        let is_thickness = |&side: &usize| {
            let is_unnamed = is_table_flat && self.common_sides().len() == 3;
            Some(side) == thickness || (is_unnamed && self.is_thickness(side, &sides))
        };
        if self.axes.is_none() && sides.iter().any(is_thickness) {
            return None;
        }
        Some(sides)
    }

    /// The indices of that many sides, if the header names them all in one of the known ways. A
    /// way that takes the size of something else comes last.
    fn sides_for(&self, axes: usize) -> Option<Vec<usize>> {
        let survey = self.survey;
        let find_all = |naming: Vec<Meaning>| -> Option<Vec<usize>> {
            naming.into_iter().map(|side| survey.find(side)).collect()
        };
        side_namings(axes, survey.form)
            .into_iter()
            .filter_map(find_all)
            .min_by_key(|sides| sides.iter().any(|&index| !self.is_likely(index)))
    }

    fn is_likely(&self, index: usize) -> bool {
        let has_no_sample = self.survey.contents[index].cells().is_empty();
        !self.survey.is_uncertain(index) && (has_no_sample || self.survey.fits(index))
    }

    fn common_sides(&self) -> Vec<usize> {
        COMMON_SIDES
            .into_iter()
            .filter_map(|side| self.survey.find(Meaning::Is(side)))
            .filter(|&index| self.is_likely(index))
            .collect()
    }

    /// Of three sides, two are those of a panel if the third is its thickness. Of anything else,
    /// the user must choose.
    fn assign_panel(&self, sides: &[usize], columns: &mut [Column]) -> Result<(), Unreadable> {
        let thickness = sides.iter().find(|&&side| self.is_thickness(side, sides));
        let (Some(&thickness), 3) = (thickness, sides.len()) else {
            return Err(self.too_many_sides(sides, columns));
        };
        let mut faces = sides.to_vec();
        faces.retain(|&side| side != thickness);
        self.assign_sides(&faces, columns);
        if self.survey.has(Field::Material) {
            columns[thickness] = Column::Thickness;
        }
        Ok(())
    }

    /// Whether a column is the least of the sides in every row, and mostly by far.
    fn is_thickness(&self, column: usize, sides: &[usize]) -> bool {
        let side = |index: usize, row: usize| magnitude(self.survey.contents[index].cells()[row]);
        let mut rows = 0;
        let mut thin_rows = 0;
        for row in 0..self.survey.contents[column].cells().len() {
            let Some(thickness) = side(column, row) else {
                continue;
            };
            let all: Vec<_> = sides.iter().filter_map(|&index| side(index, row)).collect();
            if all.iter().any(|&other| other < thickness) {
                return false;
            }
            rows += 1;
            thin_rows += usize::from(all.iter().any(|&other| other >= PANEL_RATIO * thickness));
        }
        2 * thin_rows > rows
    }

    /// Resources have names of their own, such as cpu and weight, so they are the columns that
    /// mean nothing else here.
    fn resources(&self, columns: &[Column]) -> Option<Vec<usize>> {
        let survey = self.survey;
        if !survey.form.has_resources() {
            return None;
        }
        let is_resource = |&index: &usize| match survey.meaning(index) {
            None if survey.contents[index].is_empty() => !survey.titles[index].is_empty(),
            None => survey.contents[index].holds_numbers(),
            Some(Meaning::Weight | Meaning::Other) => survey.contents[index].holds_numbers(),
            Some(_) => false,
        };
        let resources: Vec<_> = survey
            .indices()
            .filter(|&index| columns[index] == Column::Unused)
            .filter(is_resource)
            .collect();
        let is_right_number = match self.axes {
            Some(axes) => resources.len() == axes,
            None => (1..=limits::DIMENSIONS).contains(&resources.len()),
        };
        is_right_number.then_some(resources)
    }

    /// Headers such as `Dimension A` and `Dimension B` name the sides by their order alone.
    fn sides_in_order(&self) -> Option<Vec<usize>> {
        let survey = self.survey;
        let mut sides = survey.ranked(Meaning::is_size);
        sides.retain(|&index| self.is_likely(index) && !survey.contents[index].mostly(is_product));
        sides.sort_unstable();
        let is_unnamed = |&index: &usize| survey.meaning(index) == Some(Meaning::Size);
        let is_right_number = match self.axes {
            Some(axes) => sides.len() == axes,
            None => sides.len() <= limits::DIMENSIONS,
        };
        (sides.len() > 1 && is_right_number && sides.iter().any(is_unnamed)).then_some(sides)
    }

    /// Where items have one side, the only size in the header is that side, whatever its name.
    fn lone_side(&self) -> Option<usize> {
        match self.survey.ranked(Meaning::is_size)[..] {
            [index] if self.axes == Some(1) => Some(index),
            _ => None,
        }
    }

    /// Under a header in a language that is not known, the columns of numbers are the sides and
    /// perhaps the count. Returns whether there are just enough of them.
    fn assign_by_content(&self, columns: &mut [Column]) -> bool {
        let survey = self.survey;
        if !survey.ranked(Meaning::is_size).is_empty() {
            return false;
        }
        let is_candidate = |&index: &usize| {
            let content = &survey.contents[index];
            let is_free = columns[index] == Column::Unused && survey.headers[index].is_none();
            is_free && content.holds_numbers() && !content.is_running(index == 0)
        };
        let mut sides: Vec<_> = survey.indices().filter(is_candidate).collect();
        let axes = self.axes.unwrap_or(survey.table.sides().count());

        let lacks_count = survey.has(Field::Count) && !columns.contains(&Column::Is(Field::Count));
        let is_small = |&index: &usize| {
            let counts = survey.contents[index].counts();
            counts.is_some_and(|counts| counts.iter().all(|&count| count <= LARGEST_GUESSED_COUNT))
        };
        let small: Vec<_> = sides.iter().copied().filter(is_small).collect();
        if let [count] = small[..]
            && lacks_count
            && sides.len() == axes + 1
        {
            columns[count] = Column::Is(Field::Count);
            sides.retain(|&index| index != count);
        }
        if sides.len() == axes {
            self.assign_sides(&sides, columns);
        }
        sides.len() == axes
    }

    /// The option that it suggests takes the first two of the sides.
    fn too_many_sides(&self, sides: &[usize], columns: &[Column]) -> Unreadable {
        let headers = quoted_list(sides.iter().map(|&index| &self.survey.titles[index]));
        let count = sides.len();
        let cause = format!("{headers} are {count} sizes, and this problem takes two");

        let mut suggested = columns.to_vec();
        self.assign_sides(&sides[..2], &mut suggested);
        Unreadable::settled_by(cause, Remedy::ColumnsSuchAs(suggested))
    }

    fn missing_side(&self) -> Unreadable {
        let survey = self.survey;
        let missing = survey
            .table
            .sides()
            .find(|&side| survey.find(Meaning::Is(side)).is_none())
            .unwrap_or(Field::Length);
        let headers = quoted_list(survey.titles.iter());
        let cause = format!("there is no column \"{missing}\"; the header has {headers}");
        Unreadable::settled_by(cause, Remedy::Columns)
    }
}

fn quoted_list<'a>(headers: impl Iterator<Item = &'a String>) -> String {
    let quoted = headers.take(QUOTED_HEADERS).map(|cell| words::quoted(cell));
    words::listed(quoted, "and")
}

/// The sets of headers that give that many sides, the likeliest first. Each is in the order of the
/// axes, of which y is the vertical one.
fn side_namings(axes: usize, form: &Form) -> Vec<Vec<Meaning>> {
    let meanings = |fields: Vec<Field>| fields.into_iter().map(Meaning::Is).collect();
    let [length, width, height, depth] = COMMON_SIDES.map(Meaning::Is);

    let mut namings = vec![
        meanings(form.side_columns(axes)),
        meanings(Field::sides(axes)),
    ];
    if axes == 2 {
        namings.push(vec![length, width]);
        namings.push(vec![length, height]);
    } else if axes == 3 {
        namings.push(vec![length, height, width]);
        namings.push(vec![length, height, depth]);
        namings.push(vec![length, depth, width]);
        namings.push(vec![length, Meaning::Thickness, width]);
        namings.push(vec![width, height, Meaning::Thickness]);
    }
    namings.push((0..axes as u8).map(Meaning::Axis).collect());
    namings.push(meanings((1..=axes as u8).map(Field::Size).collect()));
    namings
}
