//! Units of length.

use std::fmt;

use super::Length;

/// The unit in which a problem's lengths are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unit {
    /// `mm`
    #[default]
    Millimetre,
    /// `cm`
    Centimetre,
    /// `m`
    Metre,
    /// `in`
    Inch,
    /// `ft`
    Foot,
}

/// Which way a length goes that a unit cannot hold exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Rounding {
    Down,
    Up,
}

impl Unit {
    pub(crate) const ALL: [Self; 5] = [
        Self::Millimetre,
        Self::Centimetre,
        Self::Metre,
        Self::Inch,
        Self::Foot,
    ];

    /// The usual abbreviation.
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::Millimetre => "mm",
            Self::Centimetre => "cm",
            Self::Metre => "m",
            Self::Inch => "in",
            Self::Foot => "ft",
        }
    }

    /// Whether a job in this unit shows cfm, fpm, in. w.g. and ft², and is printed on Letter paper.
    pub(crate) fn is_us(self) -> bool {
        matches!(self, Self::Inch | Self::Foot)
    }

    /// The unit in whose squares the area of a duct is told.
    pub(crate) fn large(self) -> Self {
        if self.is_us() {
            Self::Foot
        } else {
            Self::Metre
        }
    }

    pub(crate) fn area_in_large_unit(self, area: f64) -> f64 {
        area * (self.metres() / self.large().metres()).powi(2)
    }

    /// An area in this unit's squares, as m² or ft².
    pub(crate) fn shown_area(self, area: f64) -> String {
        format!("{:.2} {}²", self.area_in_large_unit(area), self.large())
    }

    /// Its size. Every unit is a whole number of these, which keeps conversions exact.
    pub(crate) fn tenths_of_a_millimetre(self) -> i128 {
        match self {
            Self::Millimetre => 10,
            Self::Centimetre => 100,
            Self::Metre => 10_000,
            Self::Inch => 254,
            Self::Foot => 3048,
        }
    }

    pub(crate) fn metres(self) -> f64 {
        self.tenths_of_a_millimetre() as f64 / 1e4
    }

    /// A length in this unit as a length in another, if that is exact.
    pub(crate) fn convert(self, length: Length, to: Self) -> Option<Length> {
        let scaled = i128::from(length.millionths()) * self.tenths_of_a_millimetre();
        let divisor = to.tenths_of_a_millimetre();
        if scaled % divisor != 0 {
            return None;
        }
        i64::try_from(scaled / divisor)
            .ok()
            .map(Length::from_millionths)
    }

    /// Likewise, but to six significant digits, within the six decimals that a length has. It never
    /// becomes 0.
    pub(crate) fn convert_roughly(self, length: Length, to: Self, rounding: Rounding) -> Length {
        const DIGITS: u32 = 6;
        let scaled = i128::from(length.millionths()) * self.tenths_of_a_millimetre();
        let divisor = to.tenths_of_a_millimetre();
        let digits = (scaled / divisor).abs().max(1).ilog10() + 1;
        let step = 10_i128.pow(digits.saturating_sub(DIGITS).min(Length::DECIMALS));
        let below = scaled.div_euclid(divisor * step) * step;
        let rounded = if rounding == Rounding::Up || below == 0 {
            below + step
        } else {
            below
        };
        Length::from_millionths(rounded as i64)
    }

    /// A length as a tape in this unit shows it: inches come in fractions, down to sixty-fourths.
    pub(crate) fn shown(self, length: Length) -> String {
        const SIXTY_FOURTH: i64 = Length::ONE.millionths() / 64;
        let whole = length.millionths() / Length::ONE.millionths();
        let rest = length.millionths() % Length::ONE.millionths();
        if self != Self::Inch || rest <= 0 || rest % SIXTY_FOURTH != 0 {
            return length.to_string();
        }
        let sixty_fourths = rest / SIXTY_FOURTH;
        // Halving both numbers for as long as the upper one is even reduces the fraction.
        let halvings = sixty_fourths.trailing_zeros();
        let fraction = format!("{}/{}", sixty_fourths >> halvings, 64 >> halvings);
        if whole == 0 {
            fraction
        } else {
            format!("{whole} {fraction}")
        }
    }

    pub(crate) fn shown_size(self, size: &[Length]) -> String {
        size.iter()
            .map(|&side| self.shown(side))
            .collect::<Vec<_>>()
            .join("×")
    }

    pub(crate) fn from_symbol(symbol: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|unit| unit.symbol() == symbol)
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.symbol())
    }
}
