//! How the value of a setting is read from text and written back.

use std::time::Duration;

use super::notation::Rate;
use super::values;
use super::values::Read;
use crate::model::{Amount, Coordinates, Length, Unit, words};

/// The text form of a `T`.
pub struct Syntax<T> {
    pub kind: Kind,
    /// Reads a text, in which a bare length is in that unit.
    pub read: fn(&str, Unit) -> Read<T>,
    pub write: fn(&T) -> String,
}

/// What sort of option or field a setting gets.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Length,
    /// Lengths with × between them.
    Size,
    Whole,
    /// A decimal, with the symbol of its unit.
    Number(&'static str),
    /// A flow or a velocity, which may name its unit.
    Rate(Rate),
    /// Classes of the catalogue, with plus signs between them.
    Classes,
    Seconds,
    Switch,
    /// Words of its own form, which the name stands for in the help.
    Text(&'static str),
    /// Gives the keys to choose from, each with the words that the window shows for it.
    Choice(fn() -> Vec<(&'static str, &'static str)>),
    /// The id of one of the problem's algorithms.
    Algorithm,
}

/// A type with a few values, of which the user picks one.
pub trait Choice: Copy + PartialEq + 'static {
    /// Each value, its key, and the words that the window shows for it.
    const CHOICES: &[(Self, &str, &str)];
}

pub const LENGTH: Syntax<Length> = Syntax {
    kind: Kind::Length,
    read: values::length,
    write: Length::to_string,
};

pub const SIZE: Syntax<Coordinates> = Syntax {
    kind: Kind::Size,
    read: values::size,
    write: Coordinates::to_string,
};

pub const RECTANGLE: Syntax<[Length; 2]> = Syntax {
    kind: Kind::Size,
    read: values::rectangle,
    write: |[width, height]| format!("{width}×{height}"),
};

pub const WHOLE: Syntax<u64> = Syntax {
    kind: Kind::Whole,
    read: |text, _| values::whole(text),
    write: u64::to_string,
};

/// For a number that is over its limit long before it is over `u32`.
pub const SMALL_WHOLE: Syntax<u32> = Syntax {
    kind: Kind::Whole,
    read: |text, _| values::small_whole(text),
    write: u32::to_string,
};

/// A decimal of 0 or more that need not be exact.
pub const NUMBER: Syntax<f64> = Syntax {
    kind: Kind::Number(""),
    read: |text, _| values::number(text),
    write: f64::to_string,
};

pub const SECONDS: Syntax<Duration> = Syntax {
    kind: Kind::Seconds,
    read: |text, _| values::number(text).map(Duration::from_secs_f64),
    write: |time| time.as_secs_f64().to_string(),
};

pub const SWITCH: Syntax<bool> = Syntax {
    kind: Kind::Switch,
    read: |text, _| values::switch(text),
    write: |&is_on| if is_on { "yes" } else { "no" }.to_owned(),
};

pub const AIRFLOW: Syntax<Amount> = Syntax {
    kind: Kind::Rate(Rate::Flow),
    read: |text, _| values::airflow(text),
    write: values::airflow_text,
};

pub const VELOCITY: Syntax<Amount> = Syntax {
    kind: Kind::Rate(Rate::Velocity),
    read: |text, _| values::rate(Rate::Velocity, text),
    write: Amount::to_string,
};

/// Any words at all, which that name stands for in the help.
pub const fn text(name: &'static str) -> Syntax<String> {
    Syntax {
        kind: Kind::Text(name),
        read: |text, _| Ok(text.to_owned()),
        write: String::clone,
    }
}

/// An exact decimal, in the unit of that symbol.
pub const fn amount(symbol: &'static str) -> Syntax<Amount> {
    Syntax {
        kind: Kind::Number(symbol),
        read: |text, _| values::amount(text),
        write: Amount::to_string,
    }
}

pub const fn choice<T: Choice>() -> Syntax<T> {
    Syntax {
        kind: Kind::Choice(keys_and_words::<T>),
        read: |text, _| read_choice(text),
        write: write_choice,
    }
}

fn keys_and_words<T: Choice>() -> Vec<(&'static str, &'static str)> {
    T::CHOICES
        .iter()
        .map(|&(_, key, words)| (key, words))
        .collect()
}

fn read_choice<T: Choice>(text: &str) -> Read<T> {
    match T::CHOICES.iter().find(|&&(_, key, _)| key == text) {
        Some(&(value, ..)) => Ok(value),
        None => {
            let keys = T::CHOICES.iter().map(|&(_, key, _)| key);
            Err(format!(
                "{} is not {}",
                words::quoted(text),
                words::listed(keys, "or")
            ))
        }
    }
}

fn write_choice<T: Choice>(chosen: &T) -> String {
    let entry = T::CHOICES.iter().find(|(value, ..)| value == chosen);
    entry.map_or("", |&(_, key, _)| key).to_owned()
}
