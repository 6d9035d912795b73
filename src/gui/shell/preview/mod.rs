//! The import preview: how a file or a paste is read, and the means to put that right.

mod mappings;
mod view;

pub use self::mappings::Mappings;
use crate::formats::import::{Column, Doubt, Import, Outline, Reading, Remedy, Source, Unreadable};
use crate::job::{Edit, Job};
use crate::model::TableKind;

/// A table on its way into a job. It is read again whenever the user changes how.
pub struct Preview {
    /// What the user knows the source as.
    name: String,
    source: Source,
    pub job: Job,
    /// The table that the rows are added to. With none, they replace the items.
    adding_to: Option<TableKind>,
    /// Whether the user asked to open the file, and not to import it into their project.
    pub is_opened: bool,
    reading: Reading,
    /// The columns that the user has chosen for other tables.
    mappings: Mappings,
    /// Whether the columns are among those.
    is_remembered: bool,
    /// The columns whose doubts the user has put aside for this table alone.
    declined_columns: Vec<usize>,
    /// The names of a workbook's sheets, or of a benchmark file's instances.
    instances: Vec<String>,
    /// The first cells as they stand in the source, and what each column is taken for.
    outline: Outline,
    /// Whether the user has had the dialog before them, with its notes.
    has_been_seen: bool,
    /// Whether the first column that is in doubt has been scrolled into view.
    has_shown_doubt: bool,
    /// The height that the dialog has had at most, above its last row of buttons.
    greatest_height: f32,
    pub import: Result<Import, Unreadable>,
}

/// What comes of a preview that the user has agreed to.
pub struct Accepted {
    pub edits: Vec<Edit>,
    /// A line that tells the user what was read.
    pub summary: String,
}

impl Preview {
    pub fn new(
        name: String,
        source: Source,
        job: Job,
        adding_to: Option<TableKind>,
        mappings: Mappings,
    ) -> Self {
        let instances = match &source {
            Source::Workbook(sheets) => sheets.iter().map(|sheet| sheet.title()).collect(),
            Source::Text(..) => Vec::new(),
        };
        let mut preview = Self {
            name,
            source,
            job,
            adding_to,
            is_opened: false,
            reading: Reading::default(),
            mappings,
            is_remembered: false,
            declined_columns: Vec::new(),
            instances,
            outline: Outline::default(),
            has_been_seen: false,
            has_shown_doubt: false,
            greatest_height: 0.0,
            import: Ok(Import::default()),
        };
        preview.read_afresh();
        preview
    }

    /// Whether there is something to choose, to settle or to check.
    pub fn has_question(&self) -> bool {
        let can_be_settled = |error: &Unreadable| error.option.is_some();
        self.instances.len() > 1
            || !self.doubts().is_empty()
            || self.import.as_ref().is_err_and(can_be_settled)
    }

    /// Keeps the choice of columns for the next time. `None` if the source cannot be read.
    pub fn accept(mut self, mappings: &mut Mappings) -> Option<Accepted> {
        let added_to = self.table_added_to(self.import.as_ref().ok()?);
        let import = self.import.ok()?;
        // One slip of the mouse must not leave out the counts of every later list in silence.
        self.reading.unchecked_columns.extend(self.declined_columns);
        mappings.set(self.job.kind(), &self.outline.titles, &self.reading);
        let what = if self.has_been_seen {
            format!("read {}", import.totals())
        } else if self.is_remembered {
            import.summary("read, as you chose before,")
        } else {
            import.summary("read")
        };
        let summary = format!("{}: {what}", self.name);
        let edits = match added_to {
            Some(kind) => {
                let end = self.job.table(kind).rows.len();
                let mut warnings = self.job.warnings.clone();
                warnings.extend(import.doubts.iter().map(Doubt::for_window));
                let rows = Edit::Rows {
                    table: kind,
                    range: end..end,
                    rows: import.rows,
                };
                vec![rows, Edit::Warnings(warnings)]
            }
            None => import.replacing(&self.job, Doubt::for_window),
        };
        Some(Accepted { edits, summary })
    }

    /// The table that the rows are added to. Rows with other columns replace the items instead.
    fn table_added_to(&self, import: &Import) -> Option<TableKind> {
        self.adding_to
            .filter(|&kind| self.job.table(kind).fields == import.fields)
    }

    fn doubts(&self) -> &[Doubt] {
        self.import.as_ref().map_or(&[], |import| &import.doubts)
    }

    pub fn table_kind(&self) -> TableKind {
        self.adding_to.unwrap_or(TableKind::Items)
    }

    fn is_text(&self) -> bool {
        matches!(self.source, Source::Text(..))
    }

    /// What a column may be taken for.
    fn meanings(&self) -> Vec<Column> {
        Column::all(self.job.kind(), self.job.table(self.table_kind()))
    }

    fn read(&mut self) {
        let table = self.job.table(self.table_kind());
        self.import = Import::read(&self.source, &self.job, table, &self.reading);
        let mut has_fixed_format = false;
        if let Ok(import) = &self.import {
            has_fixed_format = import.has_fixed_format;
            if !import.instances.is_empty() {
                self.instances = import.instances.clone();
                self.reading.instance = Some(import.instance);
            }
        }
        let is_benchmark = self.is_text() && !self.instances.is_empty();
        self.outline = if has_fixed_format || is_benchmark {
            Outline::default()
        } else {
            Import::outline(&self.source, &self.job, table, &self.reading)
        };
    }

    /// Reads what may be another table than before, with the columns that are remembered for it.
    fn read_afresh(&mut self) {
        self.find_columns();
        let meanings = self.meanings();
        if let Some(mapping) = self.mappings.get(self.job.kind(), &self.outline.titles)
            && mapping.put_into(&mut self.reading, &meanings)
        {
            self.is_remembered = true;
            self.read();
        }
    }

    /// Leaves the columns to the importer.
    fn find_columns(&mut self) {
        self.reading.columns = None;
        self.is_remembered = false;
        self.declined_columns.clear();
        self.has_shown_doubt = false;
        self.read();
    }

    /// Takes the columns as the user says. That settles the doubts about those that change or are
    /// `checked`, and no others.
    fn choose_columns(&mut self, columns: Vec<Column>, checked: &[usize]) {
        if self.reading.columns.is_none() {
            self.reading.unchecked_columns = (0..columns.len()).collect();
        }
        let before = &self.outline.columns;
        let is_untouched = |index: &usize| {
            let is_changed = columns.get(*index) != before.get(*index);
            !is_changed && !checked.contains(index)
        };
        self.reading.unchecked_columns.retain(is_untouched);
        self.declined_columns.retain(is_untouched);
        self.reading.columns = Some(columns);
        self.is_remembered = false;
        self.read();
    }

    /// Settles the doubt about some columns by leaving them as they are.
    fn decline(&mut self, columns: &[usize]) {
        self.choose_columns(self.outline.columns.clone(), columns);
        self.declined_columns.extend(columns);
    }

    /// `checked` are the columns that the remedy is about.
    fn apply(&mut self, remedy: Remedy, checked: &[usize]) {
        match remedy {
            Remedy::ColumnsSuchAs(columns) => return self.choose_columns(columns, checked),
            Remedy::HeaderRow(line) => self.reading.header_row = Some(line),
            Remedy::Instance(number) => self.reading.instance = Some(number),
            Remedy::Columns | Remedy::DecimalSign | Remedy::Separator => return,
        }
        self.read_afresh();
    }
}
