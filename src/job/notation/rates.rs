//! The units of airflows, pressures and velocities.

use super::{NumberError, Phrase};
use crate::model::{Field, Length, ParseLengthError, Unit, words};

/// What a filter is rated by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rate {
    Flow,
    Pressure,
    Velocity,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RateUnit {
    pub symbol: &'static str,
    /// Its size in m³/h, Pa or m/s. With six decimals at most, whole numbers convert exactly, and
    /// so four filters of 2,000 cfm take just 8,000 cfm.
    size: f64,
    /// Its names, in lower case and with nothing but their letters and digits.
    names: &'static str,
}

const fn unit(symbol: &'static str, size: f64, names: &'static str) -> RateUnit {
    RateUnit {
        symbol,
        size,
        names,
    }
}

/// Here and below, our own unit comes first, and the US one second.
const FLOWS: &[RateUnit] = &[
    unit("m³/h", 1.0, "m3h m3hr m3hour cmh cbmh м3ч м3час"),
    unit("cfm", 1.699_011, "cfm scfm acfm ft3min cuftmin"),
    unit("l/s", 3.6, "ls lsec lps dm3s лс"),
    unit("l/min", 0.06, "lmin lpm лмин"),
    unit("m³/min", 60.0, "m3min cmm м3мин"),
    unit("m³/s", 3600.0, "m3s m3sec м3с"),
];

/// A column of water is taken at 4 °C.
const PRESSURES: &[RateUnit] = &[
    unit("Pa", 1.0, "pa pascal pascals па"),
    unit(
        "in. w.g.",
        249.089,
        "inwg inwc iwg iwc wg wc inh2o inchwg inchwc incheswg incheswc inchesofwater",
    ),
    unit("daPa", 10.0, "dapa"),
    unit("kPa", 1000.0, "kpa кпа"),
    unit("mbar", 100.0, "mbar hpa мбар"),
    unit(
        "mm w.g.",
        9.806_65,
        "mmwg mmwc mmws mmce mmca mmh2o ммводст",
    ),
];

const VELOCITIES: &[RateUnit] = &[
    unit("m/s", 1.0, "ms msec mps мс"),
    unit("fpm", 0.005_08, "fpm ftmin"),
    unit("ft/s", 0.3048, "fts fps ftsec"),
];

/// The largest flow unit, in m³/h, of which a duct takes thousands.
const LARGEST_SMALL_UNIT: f64 = 10.0;

impl Rate {
    fn units(self) -> &'static [RateUnit] {
        match self {
            Self::Flow => FLOWS,
            Self::Pressure => PRESSURES,
            Self::Velocity => VELOCITIES,
        }
    }

    pub fn own_unit(self) -> RateUnit {
        self.units()[0]
    }

    /// What a column holds, if that is a rate.
    pub fn of_field(field: Field) -> Option<Self> {
        match field {
            Field::Airflow => Some(Self::Flow),
            Field::PressureDrop | Field::FinalDrop => Some(Self::Pressure),
            _ => None,
        }
    }

    /// The unit that it is shown in, in a job with that unit of length.
    pub fn shown_unit(self, lengths: Unit) -> RateUnit {
        self.units()[usize::from(lengths.is_us())]
    }

    /// A value in our own unit, as the bare number that such a job shows.
    pub fn shown_number(self, value: f64, lengths: Unit) -> String {
        let number = self.shown_unit(lengths).measure(value);
        match (self, lengths.is_us()) {
            (Self::Pressure, true) | (Self::Velocity, false) => format!("{number:.2}"),
            _ => words::rounded(number),
        }
    }

    /// Likewise, with its unit.
    pub fn shown(self, value: f64, lengths: Unit) -> String {
        let symbol = self.shown_unit(lengths).symbol;
        format!("{} {symbol}", self.shown_number(value, lengths))
    }

    /// The unit of that name, however it is spaced and punctuated.
    pub fn unit_named(self, name: &str) -> Option<RateUnit> {
        let mut name = name.to_lowercase().replace('³', "3").replace('₂', "2");
        name.retain(char::is_alphanumeric);
        let is_named = |unit: &&RateUnit| unit.names.split(' ').any(|known| known == name);
        self.units().iter().find(is_named).copied()
    }

    /// What the unit of that name measures.
    pub fn of_unit(name: &str) -> Option<Self> {
        let mut rates = [Self::Flow, Self::Pressure].into_iter();
        rates.find(|rate| rate.unit_named(name).is_some())
    }

    /// Parts `2000 cfm` into its number and its unit. A unit that is not known is refused.
    pub fn split(self, text: &str) -> Result<(&str, Option<RateUnit>), String> {
        let is_exponent =
            |rest: &str| rest.starts_with(['e', 'E']) && rest[1..].parse::<i32>().is_ok();
        let starts_unit = |&(at, character): &(usize, char)| {
            (character.is_alphabetic() || character == '"') && !is_exponent(&text[at..])
        };
        let end = text.char_indices().find(starts_unit);
        let (number, name) = text.split_at(end.map_or(text.len(), |(at, _)| at));
        let number = number.trim().trim_start_matches(['~', ' ']);
        // What has no number at all is left for the reader of numbers to refuse.
        if name.is_empty() || Phrase::of(number).number.is_empty() {
            return Ok((number, None));
        }
        match self.unit_named(name) {
            Some(unit) => Ok((number, Some(unit))),
            None => Err(self.refusal(name)),
        }
    }

    /// The message for a unit that is not known.
    pub fn refusal(self, name: &str) -> String {
        let known = words::listed(self.units().iter().map(|unit| unit.symbol), "or");
        format!("the unit {} is not {known}", words::quoted(name))
    }
}

impl RateUnit {
    /// Whether usual airflows have four digits or more in this unit.
    pub fn is_counted_in_thousands(self) -> bool {
        self.size <= LARGEST_SMALL_UNIT
    }

    /// How many of this unit a value in our own is.
    pub fn measure(self, value: f64) -> f64 {
        value / self.size
    }

    /// That many of this unit, in our own.
    pub fn converted(self, number: Length) -> Result<Length, NumberError> {
        let converted = number.to_f64() * self.size;
        if converted.abs() > Length::LIMIT.to_f64() {
            return Err(ParseLengthError::TooLarge.into());
        }
        Ok(Length::nearest(converted))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::values;

    #[test]
    fn every_unit_has_the_size_that_defines_it() {
        let cubic_foot = 0.3048_f64.powi(3);
        let water_per_metre = 1000.0 * 9.806_65;
        for (rate, name, size) in [
            (Rate::Flow, "SCFM", cubic_foot * 60.0),
            (Rate::Flow, "L/s", 0.001 * 3600.0),
            (Rate::Flow, "l/min", 0.001 * 60.0),
            (Rate::Flow, "m^3/min", 60.0),
            (Rate::Flow, "м³/с", 3600.0),
            (Rate::Pressure, "in. w.c.", 0.0254 * water_per_metre),
            (Rate::Pressure, "mm H₂O", 0.001 * water_per_metre),
            (Rate::Pressure, "mbar", 1e5 / 1000.0),
            (Rate::Velocity, "ft/min", 0.3048 / 60.0),
        ] {
            let unit = rate.unit_named(name).unwrap();
            assert!((unit.size / size - 1.0).abs() < 1e-6, "{name}");
        }
    }

    #[test]
    fn an_airflow_is_converted_or_refused() {
        let read = |text| values::airflow(text).map(|flow| flow.to_string());
        for text in [
            "18000",
            "18,000",
            "18 000 m³/h",
            "5m3/s",
            "5000 l/s",
            "1.8e4",
        ] {
            assert_eq!(read(text).as_deref(), Ok("18000"), "{text}");
        }
        assert_eq!(read("1.125 m3/s").as_deref(), Ok("4050"));
        assert!(read("30.000").unwrap_err().contains("grouped thousands"));
        assert!(read("30 kg/s").unwrap_err().contains("\"kg/s\" is not"));
        assert!(read("much").unwrap_err().contains("is not a number"));
    }
}
