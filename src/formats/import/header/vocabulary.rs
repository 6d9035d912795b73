//! What is known of a word: the words that qualify a noun, those that fill cells, and the look-up.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::Meaning;
use super::nouns::NOUNS;
use super::spelling::words_of;

/// The most words in one name.
pub const LONGEST_PHRASE: usize = 5;

/// What a word says of the noun beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Qualifier {
    /// It is the size to cut, which includes any allowance.
    Cutting,
    Finished,
    /// It is added up over the copies, or over the rows.
    Total,
    /// It is about the stock or the container, and not about the item.
    Stock,
    /// It is about something else again, such as an edge band or a limit.
    Foreign,
    /// What follows describes what went before, as in `Length of bar`.
    Connector,
    /// It changes nothing.
    Filler,
}

const QUALIFIERS: &[(Qualifier, &str)] = &[
    (
        Qualifier::Cutting,
        "cut|cutting|raw|rough|blank|saw|sawn|over|oversize|下料|切断|\
         zuschnitt|roh|säge|onbewerkt|zaag|пильная|пильный|\
         заготовки|заготовка|реза|распила|пильна|wstępna|hrubá|débit|coupe|brute|corte|cruda|crudo|\
         grezzo|taglio|bruto|bruta",
    ),
    (
        Qualifier::Finished,
        "finished|finish|final|net|bbox|nominal|fertig|netto|afgewerkt|фактическая|чистовая|\
         готовая|фактична|finalna|čistá|capable|finie|fini|finale|acabada",
    ),
    (
        Qualifier::Total,
        "total|totals|subtotal|sub total|grand total|sum|tot|cumulative|average|合计|合計|总计|小计|小計|σ|\
         totalt|summe|gesamt|\
         gesamtsumme|zwischensumme|insgesamt|totaal|итого|всего|итог|сумма|общая|общий|общее|\
         суммарная|разом|razem|łączna|celkem|celková|somme|totaux|totale|sous total|suma|totales",
    ),
    (
        Qualifier::Stock,
        "stock|stocks|sheet|container|containers|truck|vehicle|bin|bins|inventory|offcut|offcuts|\
         remnant|remnants|purchase|buy|shopping|lager|rest|склад|хлыста|листа|остаток|остатка|\
         контейнера|chute",
    ),
    (
        Qualifier::Foreign,
        "edge|edging|band|banding|waste|scrap|max|maximum|minimum|cut out|cutout|opening|\
         hole|holes|groove|placed|remaining|assembly|module|cabinet|room|project|customer|\
         kante|kanten|kantenband|verschnitt|кромка|кромки|крайка|okleina|hrana|\
         chant|canto|bordo|borda",
    ),
    (
        Qualifier::Connector,
        "of|per|for|to|at|in|pro|je|van|de|du|des|del|di|da|do|en|par|por|по|на|для|в",
    ),
    (
        Qualifier::Filler,
        "the|la|le|el|der|a|each|ea|can|may|allow|allowed|is|keep|this|direction|required|reqd|req|\
         needed|order|ordered|actual|overall|outer|gross|rated|initial|clean|parts|left|right|\
         stab|teile|einzel|nenn|anfangs|детали|деталей|фильтра|номинальный|начальное|unitaire|eur|\
         usd|gbp|руб",
    ),
];

/// A noun, with what its language says of the header.
#[derive(Clone, Copy)]
pub struct Noun {
    pub meaning: Meaning,
    /// Its place among the names of that meaning.
    pub rank: usize,
    pub is_weak: bool,
    pub language: Language,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Language {
    English,
    Germanic,
    SlavicOrRomance,
}

/// What a word or a phrase may be. `Finish` is a noun alone, and a qualifier in `Finish length`.
#[derive(Clone, Copy, Default)]
pub struct Entry {
    pub noun: Option<Noun>,
    pub qualifier: Option<Qualifier>,
}

static ENTRIES: LazyLock<HashMap<String, Entry>> = LazyLock::new(|| {
    let mut entries: HashMap<String, Entry> = HashMap::new();
    for (name, noun) in all_nouns() {
        // Where umlauts cannot be typed, German writes an e after the vowel.
        let transcribed = name
            .replace('ä', "ae")
            .replace('ö', "oe")
            .replace('ü', "ue");
        for spelling in [name, &transcribed] {
            let entry = entries.entry(words_of(spelling).join(" ")).or_default();
            entry.noun.get_or_insert(noun);
        }
    }
    for &(qualifier, names) in QUALIFIERS {
        for name in names.split('|') {
            let entry = entries.entry(words_of(name).join(" ")).or_default();
            entry.qualifier.get_or_insert(qualifier);
        }
    }
    entries
});

fn all_nouns() -> Vec<(&'static str, Noun)> {
    let mut all = Vec::new();
    for nouns in NOUNS {
        for (language, names) in [
            (Language::English, nouns.english),
            (Language::Germanic, nouns.germanic),
            (Language::SlavicOrRomance, nouns.others),
        ] {
            for (rank, name) in names.split_terminator('|').enumerate() {
                let noun = Noun {
                    meaning: nouns.meaning,
                    rank,
                    is_weak: name.ends_with('?'),
                    language,
                };
                all.push((name, noun));
            }
        }
    }
    all
}

/// `phrase` is words as [`words_of`] gives them, with a blank between.
pub fn look_up(phrase: &str) -> Option<Entry> {
    ENTRIES.get(phrase).copied()
}

/// Words that cells hold, with a `|` between one and the next.
pub struct WordList(LazyLock<Vec<String>>);

macro_rules! word_list {
    ($names:literal) => {
        WordList(LazyLock::new(|| {
            let names = $names.split('|');
            names.map(|name| words_of(name).join(" ")).collect()
        }))
    };
}

impl WordList {
    /// Whether the whole text is one of them.
    pub fn has(&self, text: &str) -> bool {
        self.0.contains(&words_of(text).join(" "))
    }

    /// Those of a text's words that are in the list.
    pub fn found_in(&self, text: &str) -> Vec<String> {
        let mut words = words_of(text);
        words.retain(|word| self.0.contains(word));
        words
    }
}

/// The kinds of row that are not cut from bars or sheets. They include OpenCutList's.
pub static HARDWARE: WordList = word_list!(
    "hardware|fastener|fasteners|fitting|fittings|accessory|accessories|purchased|edge banding|\
     edgebanding|machining|zubehör|beschlag|beschläge|kantenband|bearbeitung|bewerkingen|\
     фурнитура|крепеж|кромочный|фурнітура|крайооблицювальний|обробка|okucia|okleina|obróbka|\
     kování|hrana|accessoire|quincaillerie|bande de chant|usinage|accesorio|herrajes|canto|\
     mecanizado|accessori|bordatura|acessório|fita de borda|usinagem"
);

/// What a cutting plan calls the rest of a bar or a sheet.
pub static LEFTOVERS: WordList = word_list!(
    "offcut|off cut|waste|scrap|leftover|remnant|remainder|verschnitt|reststück|отход|остаток|chute"
);

/// What the settings below a list are called.
pub static SETTINGS: WordList = word_list!(
    "kerf|saw kerf|blade|blade width|end trim|waste|allowance|schnittbreite|sägeblatt|пропил"
);

/// What a row of remarks starts with.
pub static REMARKS: WordList = word_list!(
    "note|notes|remark|remarks|comment|hinweis|bemerkung|примечание|remarque|nota|notas"
);

/// What the title of a table of stock has, and that of a table of items has not.
pub static STOCK_TITLES: WordList = word_list!(
    "stock|stocks|inventory|containers|trucks|bins|offcuts|remnants|purchase|shopping|lager|\
     lagerbestand|reste|склад|остатки|chutes"
);

/// Common materials, by which a column of them is known under any header.
pub static MATERIALS: WordList = word_list!(
    "oak|pine|birch|beech|maple|walnut|cedar|spruce|poplar|ply|plywood|mdf|hdf|osb|chipboard|\
     melamine|hardboard|acrylic|glass|steel|stainless|aluminium|aluminum|alu|brass|copper|pvc|\
     eiche|buche|fichte|multiplex|sperrholz|spanplatte|stahl|дуб|сосна|фанера|дсп|лдсп|мдф|хдф|\
     двп|сталь|алюминий|chêne|contreplaqué|acier|roble|pino|acero|aluminio"
);

/// What the name of a rolled or drawn section starts with, as in `IPE 200`.
pub static SECTIONS: WordList = word_list!(
    "ipe|ipn|hea|heb|hem|upn|upe|unp|ub|uc|pfc|shs|rhs|chs|hss|dn|nps|ø|dia|phi|швеллер|двутавр"
);

/// What stands in a cell that has no value, besides punctuation.
pub static NOTHING: WordList = word_list!("|n a|na|none|null|nan");

/// What a column for the orientation says of an item that may lie in any way.
pub static ANY_WAY: WordList = word_list!("any|all|free|either|beliebig|любая|libre");

/// What it says of one that must stay as it is.
pub static FIXED: WordList = word_list!("fixed|locked|none|fest|fixe|fijo");

/// What it says of one whose top must stay up.
pub static UPRIGHT: WordList =
    word_list!("upright|up|vertical|this way up|this side up|keep upright|aufrecht|stehend");

/// What a column for the grain says of a part whose grain runs along its second side.
pub static ACROSS: WordList = word_list!("w|width|across|cross|short|quer|breite|ширина|поперек");

/// Units of length that are not converted, and must not be taken for the job's.
pub static FOREIGN_UNITS: WordList = word_list!("dm|дм|km|км|yd|yds|yard|yards|µm|um|thou|mil");
