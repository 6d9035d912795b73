//! From an order to another workspace: its profiles or its plates as a list to cut there.

use super::{MarkedPart, Order};
use crate::job::paperwork::{AUTHOR, DATE, PROJECT, REVISION};
use crate::job::settings::ALGORITHM;
use crate::job::{Conversion, Edit, Job};
use crate::model::{Field, TableKind};
use crate::problems::bins::settings::BIN;

impl Order {
    /// A cutting job with the frames' profiles in the place of its pieces, and in their unit.
    pub fn profiles_into(&self, job: &Job) -> Conversion {
        // The frames are of one profile: that of the first stock.
        let stock = job.table(TableKind::Stock);
        let material = if stock.rows.is_empty() {
            ""
        } else {
            stock.cell(0, Field::Material)
        };
        let mut conversion = self.parts_into(job, &self.profiles(), material);
        let paperwork = self.paperwork();
        for (setting, text) in [
            (&PROJECT, &paperwork.project),
            (&AUTHOR, &paperwork.author),
            (&DATE, &paperwork.date),
            (&REVISION, &paperwork.revision),
        ] {
            conversion.job.apply(Edit::setting(setting, text));
        }
        conversion
    }

    /// A job of flat bins with the plates in the place of its items. It keeps its first two sides.
    pub fn plates_into(&self, job: &Job) -> Conversion {
        let mut flat = job.clone();
        flat.apply(Edit::Items(job.items().with_sides(&Field::sides(2), "")));
        if let Some(sheet) = job.value(&BIN).filter(|size| size.len() > 2) {
            flat.apply(Edit::value(&BIN, &sheet[..2].iter().copied().collect()));
        }
        flat.apply(Edit::setting(&ALGORITHM, ""));
        self.parts_into(&flat, &self.plates(), &self.paperwork().plate_type)
    }

    fn parts_into(&self, job: &Job, parts: &[MarkedPart], material: &str) -> Conversion {
        let row_of = |marked: &MarkedPart| {
            let size = marked.part.size();
            job.items().row_from(|field| match field {
                Field::Name => marked.mark.clone(),
                Field::Length | Field::Width => size[0].to_string(),
                Field::Height => size[1].to_string(),
                Field::Count => marked.count.to_string(),
                Field::Rotate => "yes".to_owned(),
                Field::Material => material.to_owned(),
                _ => String::new(),
            })
        };
        job.converted_with_items(self.unit(), parts.iter().map(row_of).collect())
    }
}
