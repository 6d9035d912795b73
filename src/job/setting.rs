//! What a setting is. The command line's option, the window's field and the project file's key
//! all come from one [`Setting`].

use std::fmt;

use super::values::Read;
use super::{Feature, Kind, Syntax};
use crate::model::{Place, Rounding, Unit};

/// One setting of a job.
///
/// A constant is a [`Typed`] setting, which reads and writes its value. A reference to one turns
/// into a plain `&Setting` by itself, for lists and for code that deals only in text.
pub struct Setting<V: ?Sized = dyn AnyValue> {
    /// The option's name, and the key in project files.
    pub key: &'static str,
    /// Another name that the command line takes for it.
    pub alias: Option<&'static str>,
    pub label: &'static str,
    pub help: &'static str,
    pub kind: Kind,
    pub group: Group,
    pub section: Section,
    /// The switch that decides whether it has any part in the job.
    pub condition: Option<Condition>,
    /// A setting with no default is either required or optional.
    pub required: bool,
    /// Whether it is a length that items must fit into, and so is never rounded down.
    pub holds_items: bool,
    value: V,
}

/// A setting whose value is a `T`.
pub type Typed<T> = Setting<Value<T>>;

/// The part of a setting that knows its type.
pub struct Value<T> {
    syntax: Syntax<T>,
    default: Usual<T>,
}

/// Where a default comes from.
enum Usual<T> {
    None,
    Fixed(fn() -> T),
    /// It is a round number in the job's unit.
    ByUnit(fn(Unit) -> T),
}

impl<T> Value<T> {
    fn default(&self, unit: Unit) -> Option<T> {
        match self.default {
            Usual::None => None,
            Usual::Fixed(default) => Some(default()),
            Usual::ByUnit(default) => Some(default(unit)),
        }
    }
}

/// The heading that a part of the question stands under, in the window and in the help.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Main,
    Frame,
    RunningCosts,
    Paper,
}

impl Section {
    pub fn heading(self) -> &'static str {
        match self {
            Self::Main => "Problem",
            Self::Frame => "Frame",
            Self::RunningCosts => "Running costs",
            Self::Paper => "Title block and labels",
        }
    }
}

/// A switch that leaves a setting without a part in the job, while it is on.
#[derive(Clone, Copy)]
pub struct Condition {
    pub switch: &'static Typed<bool>,
    /// Whether it is then a mistake to give the setting, and not just needless.
    pub is_strict: bool,
}

/// What a [`Value`] of any type can tell.
pub trait AnyValue: Sync {
    fn default_text(&self, unit: Unit) -> String;
}

impl<T> AnyValue for Value<T> {
    fn default_text(&self, unit: Unit) -> String {
        match self.default(unit) {
            Some(default) => (self.syntax.write)(&default),
            None => String::new(),
        }
    }
}

/// Where a setting belongs, and when it has an effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    /// Part of the question.
    Problem,
    /// The choice of algorithm.
    Algorithm,
    /// Matters only to algorithms with that feature.
    Only(Feature),
    /// Likewise, but in the window it is the debugger that writes it.
    Debugger(Feature),
    /// Matters to searches, and to the user's program.
    Timed,
    /// Part of the question, but in the window it is a drag on the canvas that writes it.
    Canvas,
}

impl<V: AnyValue + ?Sized> Setting<V> {
    /// What an empty text stands for. It is empty if there is no default.
    pub fn default_text(&self, unit: Unit) -> String {
        self.value.default_text(unit)
    }

    pub fn is_in_units(&self) -> bool {
        matches!(self.kind, Kind::Length | Kind::Size)
    }

    /// Which way its lengths go where a unit cannot hold them.
    pub fn rounding(&self) -> Rounding {
        if self.holds_items {
            Rounding::Up
        } else {
            Rounding::Down
        }
    }

    /// The place of a fault in this setting.
    pub fn place(&self) -> Place {
        Place::Setting(self.key)
    }

    /// The feature of the algorithms that honour this setting.
    pub const fn feature(&self) -> Feature {
        Feature { option: self.key }
    }
}

impl<T> Typed<T> {
    /// An optional setting that is part of the question.
    pub const fn new(
        key: &'static str,
        label: &'static str,
        syntax: Syntax<T>,
        help: &'static str,
    ) -> Self {
        Self {
            key,
            alias: None,
            label,
            help,
            kind: syntax.kind,
            group: Group::Problem,
            section: Section::Main,
            condition: None,
            required: false,
            holds_items: false,
            value: Value {
                syntax,
                default: Usual::None,
            },
        }
    }

    /// Gives it a default. Where the library has one too, the function takes it from there.
    pub const fn by_default(mut self, default: fn() -> T) -> Self {
        self.value.default = Usual::Fixed(default);
        self
    }

    /// Gives it a default that depends on the job's unit.
    pub const fn by_unit(mut self, default: fn(Unit) -> T) -> Self {
        self.value.default = Usual::ByUnit(default);
        self
    }

    pub const fn in_section(mut self, section: Section) -> Self {
        self.section = section;
        self
    }

    /// Lets a switch take its place, so that only one of the two may be given.
    pub const fn replaced_by(mut self, switch: &'static Typed<bool>) -> Self {
        self.condition = Some(Condition {
            switch,
            is_strict: true,
        });
        self
    }

    /// Leaves it without a part in the job while a switch is on.
    pub const fn idle_if(mut self, switch: &'static Typed<bool>) -> Self {
        self.condition = Some(Condition {
            switch,
            is_strict: false,
        });
        self
    }

    pub const fn required(mut self) -> Self {
        self.required = true;
        self
    }

    pub const fn holding_items(mut self) -> Self {
        self.holds_items = true;
        self
    }

    pub const fn also_called(mut self, alias: &'static str) -> Self {
        self.alias = Some(alias);
        self
    }

    pub const fn in_group(mut self, group: Group) -> Self {
        self.group = group;
        self
    }

    /// Makes it a parameter of the algorithms that list its own [`feature`](Self::feature).
    pub const fn parameter(self) -> Self {
        let feature = self.feature();
        self.in_group(Group::Only(feature))
    }

    /// Likewise, for a parameter that the window's debugger writes.
    pub const fn debugger_parameter(self) -> Self {
        let feature = self.feature();
        self.in_group(Group::Debugger(feature))
    }

    pub fn default(&self, unit: Unit) -> Option<T> {
        self.value.default(unit)
    }

    /// Reads a text, in which a bare length is in `unit`.
    pub fn read(&self, text: &str, unit: Unit) -> Read<T> {
        (self.value.syntax.read)(text, unit)
    }

    /// The text that reads as `value`.
    pub fn text(&self, value: &T) -> String {
        (self.value.syntax.write)(value)
    }
}

impl fmt::Debug for Setting {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.key)
    }
}

impl Group {
    /// Whether its settings have any effect on an algorithm with those features.
    pub fn is_used_with(self, features: &[Feature]) -> bool {
        match self {
            Self::Problem | Self::Algorithm | Self::Canvas => true,
            Self::Only(feature) | Self::Debugger(feature) => features.contains(&feature),
            Self::Timed => {
                features.contains(&Feature::SEARCH) || features.contains(&Feature::PROGRAM)
            }
        }
    }
}
