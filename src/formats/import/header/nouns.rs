//! The nouns that say what a column holds.
//!
//! Accents do not matter. A name that ends in `?` is weak: it may as well describe another noun, as
//! `part` does in `Part length`, and so it counts only where there is no other.

use super::Meaning;
use crate::model::Field;

/// The names of one meaning, with a `|` between them. Of two columns, the earlier name wins.
pub struct Nouns {
    pub meaning: Meaning,
    /// English, and a few words of Chinese and Japanese. All write a decimal point.
    pub english: &'static str,
    /// German and Dutch, which join nouns into one word with the head last.
    pub germanic: &'static str,
    /// The Slavic and Romance languages, which put the head first.
    pub others: &'static str,
}

const fn nouns(
    meaning: Meaning,
    english: &'static str,
    germanic: &'static str,
    others: &'static str,
) -> Nouns {
    Nouns {
        meaning,
        english,
        germanic,
        others,
    }
}

pub const NOUNS: &[Nouns] = &[
    nouns(
        Meaning::Is(Field::Name),
        "name|designation|label|part?|item?|piece?|title|model|filter?|panel?|job?|task?|article?|\
         mark|code|sku|ref|id|reference|component?|member?|object?|contents|名称|名稱|品名|\
         product?|box?|bar?|tag",
        "bezeichnung|benennung|teil?|bauteil?|artikel?|naam|benaming|onderdeel?",
        "наименование|название|имя|деталь?|обозначение|определение|модель|фильтр?|марка|артикул|\
         назва|позначення|nazwa|oznaczenie|název|označení|nom|libellé|repère|designación|\
         denominación|pieza?|etiqueta|nome|designazione|designação|peça?",
    ),
    nouns(
        Meaning::Description,
        "description|desc|specification|spec",
        "beschreibung|omschrijving",
        "описание|опис|opis|popis|descripción|descrizione|descrição",
    ),
    nouns(
        Meaning::Kind,
        "type|category|kind",
        "typ|kategorie|art?|soort",
        "тип|вид|druh|rodzaj|tipo|catégorie|categoría",
    ),
    nouns(
        Meaning::Index,
        "no|nr|pos|position|index|row|line|serial|sr no|s no",
        "lfd nr",
        "поз|позиция|номер|п п|lp|číslo",
    ),
    nouns(
        Meaning::Number,
        "number|num|amount|n?",
        "nummer",
        "nombre|numéro",
    ),
    nouns(
        Meaning::Is(Field::Length),
        "length|len|lgth|lg|l?|lengths|long side|长|長|长度|長度|長さ|duration|time",
        "länge|dauer|lengte",
        "длина|дл|д?|длительность|довжина|długość|dł|délka|longueur|long?|durée|longitud|largo|\
         duración|lunghezza|comprimento",
    ),
    nouns(
        Meaning::Is(Field::Width),
        "width|wid|wd|w?|breadth|short side|宽|寬|宽度|寬度|幅",
        "breite|br?|b?|breedte",
        "ширина|шир|ш?|szerokość|szer|sz?|šířka|largeur|larg|ancho|anchura|larghezza|largura",
    ),
    nouns(
        Meaning::Is(Field::Height),
        "height|hgt|ht|h?|高|高度|高さ",
        "höhe|hoogte",
        "высота|выс|в?|висота|wysokość|wys|výška|hauteur|haut?|alto|altura|altezza",
    ),
    nouns(
        Meaning::Is(Field::Depth),
        "depth|dep|d?",
        "tiefe|diepte",
        "глубина|глуб|г?|глибина|głębokość|hloubka|profondeur|prof|profundidad|fondo|profondità|\
         profundidade",
    ),
    nouns(
        Meaning::Size,
        "size|sizes|dimensions|dimension|dims|dim|wxh|w x h|w h|lxw|l x w|wxhxd|lxwxh|l x w x h|\
         width x height|length x width",
        "größe|format|abmessung|abmessungen|maße|maß|afmeting|afmetingen",
        "размер|размеры|габариты|типоразмер|розмір|wymiar|wymiary|rozměr|taille|tamaño|medidas|\
         medida|dimensiones|dimensioni|dimensões",
    ),
    nouns(Meaning::Axis(0), "x?", "", ""),
    nouns(Meaning::Axis(1), "y?", "", ""),
    nouns(Meaning::Axis(2), "z?", "", ""),
    nouns(
        Meaning::Thickness,
        "thickness|thick|thk|t?|gauge|wall?|厚|厚度|厚さ",
        "dicke|stärke|dikte",
        "толщина|толщ|товщина|grubość|grub|tloušťka|épaisseur|ép?|espesor|grosor|spessore|\
         espessura",
    ),
    nouns(
        Meaning::Is(Field::Count),
        "count|quantity|qty|qnty|quant|copies|pieces?|pcs?|demand|no off|no of|number of|num of|\
         nr of|q?|cartons?|boxes?|sets?|instances?|数量|數量|個数",
        "anzahl|anz|menge|stückzahl|stück?|stk?|aantal|hoeveelheid|stuks?",
        "количество|кол во|колво|кол|к во|шт?|штук?|кількість|ilość|szt?|počet|ks?|quantité|qté|\
         nb|nbre|cantidad|cant|unidades?|uds?|piezas?|quantità|qtà|q tà|pezzi?|quantidade|qtd|qtde",
    ),
    nouns(
        Meaning::Is(Field::Material),
        "material|mat|matl|species|grade|alloy|substrate|decor|glass?|素材|wood?|board?|timber?|\
         lumber?|材料|材质|材質",
        "werkstoff|dekor|glas?|holzart|güte|materiaal",
        "материал|материала|декор|сталь?|матеріал|матеріалу|materiał|materiału|matériau|matière|\
         essence|materiale",
    ),
    nouns(
        Meaning::Section,
        "profile?|section?|cross section|shape?|diameter|dia|od?|ø?|stock?|extrusion?|bar size|\
         截面|断面",
        "profil?|querschnitt|durchmesser|profiel?",
        "профиль|сечение|сортамент|диаметр|профіль|przekrój|średnica|průřez|průměr|profilé?|\
         diamètre|perfil?|sección|diámetro|profilo?|sezione|seção|bitola",
    ),
    nouns(
        Meaning::Is(Field::Colour),
        "colour|color|class|finish?|coating",
        "farbe|kleur",
        "цвет|колір|kolor|barva|couleur|finition|acabado|colore|cor",
    ),
    nouns(
        Meaning::Is(Field::Rotate),
        "rotate|rotation|rotatable|rot|turn|turnable",
        "drehen|drehbar|drehung|draaien",
        "поворот|вращение|вращать|obrót|pivoter|rotación|rotar|girar|giro|rotazione|rotação",
    ),
    nouns(
        Meaning::Grain,
        "grain|grained|no rotation|no rotate|not rotate|rotation locked|lock rotation|\
         fixed orientation|orientation fixed|orientation locked|lock orientation|keep orientation|\
         fixed?",
        "maserung|faserrichtung|nerf",
        "текстура|волокна|słoje|fil|veta|venatura|veio",
    ),
    nouns(Meaning::Oriented, "oriented", "", ""),
    nouns(
        Meaning::Upright,
        "upright|way up|side up|end up|keep vertical|vertical only|no tilt|not tilt|not tip",
        "aufrecht|nicht kippen|stehend",
        "не кантовать|вертикально|debout",
    ),
    nouns(
        Meaning::Orientation,
        "orientation|orientations|orient|rotations|tilt|tiltable|vertical",
        "ausrichtung|orientierung|kippbar",
        "ориентация|кантование|orientación",
    ),
    nouns(
        Meaning::Unit,
        "unit?|units?|uom",
        "einheit",
        "ед изм|unité|unidad",
    ),
    nouns(
        Meaning::Weight,
        "weight|wt|mass|kg?|kgs?|lb?|lbs?|重量",
        "gewicht",
        "вес|масса|кг?|вага|waga|masa|hmotnost|poids|peso",
    ),
    nouns(
        Meaning::Angle,
        "angle|angles|mitre|miter|bevel",
        "winkel|gehrung|hoek",
        "угол|кут|kąt|úhel|onglet|ángulo|inglete|angolo",
    ),
    nouns(
        Meaning::Stackable,
        "stackable|stackability",
        "stapelbar",
        "штабелирование|gerbable|empilable|apilable",
    ),
    nouns(
        Meaning::Demand,
        "stack|stacking|fragile|fragility|priority|nesting length|nesting height|load bearing|\
         max load|maximum stackability|floor only|group id|stack id|stackability id|non stackable",
        "zerbrechlich|priorität",
        "хрупкий|приоритет|priorité|prioridad",
    ),
    nouns(
        Meaning::Is(Field::Arrive),
        "arrive|arrival|start?|from?",
        "ankunft|beginn",
        "приход|начало|arrivée|début|llegada|inicio",
    ),
    nouns(
        Meaning::Is(Field::Leave),
        "leave|departure|end?|until",
        "abgang|ende?",
        "уход|конец|départ|fin?|salida",
    ),
    nouns(
        Meaning::Is(Field::Enabled),
        "enabled|active|use|include",
        "aktiv",
        "включено|активно|actif|activo",
    ),
    nouns(
        Meaning::Is(Field::Cost),
        "cost|price",
        "preis|kosten|prijs",
        "цена|стоимость|ціна|cena|prix|coût|precio|coste|costo|prezzo|preço",
    ),
    nouns(
        Meaning::Is(Field::Airflow),
        "airflow|air flow|flow|flow rate|air volume|cfm?|scfm?|m 3 h?",
        "volumenstrom|luftmenge",
        "расход|расход воздуха|производительность|débit?|débit d air|caudal|portata|vazão",
    ),
    nouns(
        Meaning::Is(Field::PressureDrop),
        "pressure drop|pressure loss|dp|δp|resistance|pa?",
        "druckverlust|druckdifferenz",
        "сопротивление|перепад давления|perte de charge|pérdida de carga",
    ),
    nouns(
        Meaning::Is(Field::FinalDrop),
        "final drop|final pressure drop|final resistance|final dp",
        "enddruckdifferenz|enddruckverlust",
        "конечное сопротивление|perte de charge finale",
    ),
    nouns(
        Meaning::Is(Field::Class),
        "filter class|efficiency class|iso 16890|en 779|merv",
        "filterklasse",
        "класс фильтра|класс очистки",
    ),
    nouns(Meaning::Is(Field::Coverage), "coverage", "", ""),
    nouns(Meaning::Is(Field::Stages), "stages", "stufen", "ступени"),
    nouns(
        Meaning::Is(Field::FrameWidth),
        "frame width",
        "rahmenbreite",
        "ширина рамки|largeur du cadre|ancho del marco",
    ),
    nouns(
        Meaning::Is(Field::FrameHeight),
        "frame height",
        "rahmenhöhe",
        "высота рамки|hauteur du cadre|alto del marco",
    ),
    nouns(
        Meaning::Other,
        "area|volume|vol|cbm|perimeter|tolerance|allowance|kerf|offset|radius|density|profit|\
         value|url|date|revision|rev|note|notes|comment|comments|remark|remarks|status|supplier|\
         vendor|page|year|board feet|edge?|band?|banding?|sheet?|waste?|offcut?|hole?|holes?|\
         assembly?|module?|cabinet?|room?|project?|customer?|location?|zone?|level?|floor?",
        "fläche|volumen|toleranz|datum|bemerkung|hinweis|kommentar|oppervlakte|kante?|baugruppe?|\
         raum?",
        "площадь|объем|периметр|допуск|дата|примечание|комментарий|кромка?|okleina?|узел?|модуль?|\
         изделие?|площа|powierzchnia|\
         plocha|surface|remarque|commentaire|chant?|observaciones|notas|canto?",
    ),
];
