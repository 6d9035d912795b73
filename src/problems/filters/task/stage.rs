//! The stages of a duct, and the part of the catalogue that each is built from.

use std::collections::HashSet;

use super::Duct;
use super::air::Drops;
use crate::model::Item;

/// Without a final drop in the catalogue, filters are changed at this multiple of their clean drop
/// or at a fixed rise in Pa, whichever comes first.
const FINAL_MULTIPLE: f64 = 3.0;
const FINAL_RISE: f64 = 100.0;
const FINAL_RISE_OF_COARSE: f64 = 50.0;

/// How the classes of coarse filters start, in ISO 16890 and in the older EN 779.
const COARSE_CLASSES: [&str; 6] = ["coarse", "isocoarse", "g1", "g2", "g3", "g4"];

/// One bank of a duct, before it is sized.
#[derive(Clone, Debug)]
pub struct Stage<'a> {
    /// Its place in the air's way, from 0, which is also its container in a layout.
    pub index: usize,
    /// As the catalogue writes it. It is empty if the sizes on offer have no class, or several.
    pub class: &'a str,
    /// The sizes on offer, with their rows in the catalogue, in order.
    pub filters: Vec<(usize, &'a Item)>,
    /// The least final drop that the catalogue gives any of them, in Pa.
    final_drop: Option<f64>,
    is_coarse: bool,
}

impl Duct {
    /// There is at least one. A class that the catalogue lacks gives a stage without filters.
    pub(crate) fn stages_in<'a>(&self, items: &'a [Item]) -> Vec<Stage<'a>> {
        let of_class = |class: Option<&str>| {
            let key = class.map(class_key);
            let has_class = |item: &Item| Some(class_key(&item.filter().class)) == key;
            on_offer(items)
                .filter(|(_, item)| has_class(item))
                .collect()
        };
        let classes = classes(items);
        if self.stages.is_empty() {
            // A catalogue that repeats its sizes class by class cannot be used all at once.
            let mut sizes = HashSet::new();
            let filters = if on_offer(items).all(|(_, item)| sizes.insert(&item.size)) {
                on_offer(items).collect()
            } else {
                of_class(classes.first().copied())
            };
            return vec![Stage::new(0, filters)];
        }
        let names = self.stages.iter().enumerate();
        names
            .map(|(index, name)| Stage::new(index, of_class(class_named(name, &classes))))
            .collect()
    }
}

impl<'a> Stage<'a> {
    fn new(index: usize, filters: Vec<(usize, &'a Item)>) -> Self {
        let items = || filters.iter().map(|&(_, item)| item);
        let class = match distinct_classes(items())[..] {
            [only] => only,
            _ => "",
        };
        let key = class_key(class);
        let final_drops = items().filter_map(|item| item.filter().final_drop);
        Self {
            index,
            class,
            final_drop: final_drops.min().map(|drop| drop.to_f64()),
            is_coarse: COARSE_CLASSES.iter().any(|start| key.starts_with(start)),
            filters,
        }
    }

    pub fn items(&self) -> impl Iterator<Item = &'a Item> {
        self.filters.iter().map(|&(_, item)| item)
    }

    /// Whether the size in that row of the catalogue is on offer.
    pub fn offers(&self, row: usize) -> bool {
        let rows = self.filters.binary_search_by_key(&row, |&(own, _)| own);
        rows.is_ok()
    }

    /// Sizes with no rated flows at all ask nothing of the load.
    pub fn has_ratings(&self) -> bool {
        self.items().any(|item| item.filter().airflow.is_some())
    }

    /// The drops of a bank with that drop when it is clean.
    pub fn drops(&self, clean: f64) -> Drops {
        let rise = if self.is_coarse {
            FINAL_RISE_OF_COARSE
        } else {
            FINAL_RISE
        };
        let at_change = match self.final_drop {
            Some(given) => given.max(clean),
            None => (FINAL_MULTIPLE * clean).min(clean + rise),
        };
        Drops { clean, at_change }
    }
}

/// The sizes of a catalogue that are switched on, with their rows.
pub fn on_offer(items: &[Item]) -> impl Iterator<Item = (usize, &Item)> {
    items.iter().enumerate().filter(|(_, item)| item.count > 0)
}

/// The classes of the sizes that are switched on, in the catalogue's order. One may be empty.
pub fn classes(items: &[Item]) -> Vec<&str> {
    distinct_classes(on_offer(items).map(|(_, item)| item))
}

fn distinct_classes<'a>(items: impl Iterator<Item = &'a Item>) -> Vec<&'a str> {
    let mut seen = HashSet::new();
    items
        .map(|item| item.filter().class.as_str())
        .filter(|class| seen.insert(class_key(class)))
        .collect()
}

/// A class without what people write in several ways: capitals, blanks and the percent sign.
fn class_key(class: &str) -> String {
    let mut key = class.to_lowercase().replace(',', ".");
    key.retain(|character| !character.is_whitespace() && character != '%');
    key
}

/// The class of that name, or else the only one whose first word it is. `ePM1` is not `ePM10 50%`.
fn class_named<'a>(name: &str, classes: &[&'a str]) -> Option<&'a str> {
    let key = class_key(name);
    if let Some(class) = classes.iter().find(|class| class_key(class) == key) {
        return Some(class);
    }
    let starts_so = |class: &&&str| class.split(' ').next().map(class_key).as_ref() == Some(&key);
    match classes.iter().filter(starts_so).collect::<Vec<_>>()[..] {
        [only] => Some(only),
        _ => None,
    }
}
