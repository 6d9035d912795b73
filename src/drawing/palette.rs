//! The colours, in light and dark.
//!
//! Items get calm tints that differ in lightness as well as hue, and no meaning rests on telling
//! two of them apart. Orange marks the current step. Red is for what is wrong, and nothing else.

/// Red, green, blue and opacity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub [u8; 4]);

impl Colour {
    /// The colour in less light, from 0 for black to 1 for the colour itself.
    pub fn dimmed(self, light: f32) -> Self {
        let [red, green, blue, opacity] = self.0;
        let [red, green, blue] = [red, green, blue].map(|part| (f32::from(part) * light) as u8);
        Self([red, green, blue, opacity])
    }

    pub const fn with_opacity(self, opacity: u8) -> Self {
        let [red, green, blue, _] = self.0;
        Self([red, green, blue, opacity])
    }
}

/// The opaque colour that is written as `0xrrggbb`.
const fn hex(rgb: u32) -> Colour {
    let [_, red, green, blue] = rgb.to_be_bytes();
    Colour([red, green, blue, 255])
}

/// The colours of a picture, by what they mean.
#[derive(Debug, PartialEq, Eq)]
pub struct Palette {
    /// The background.
    pub paper: Colour,
    /// The inside of a container.
    pub floor: Colour,
    /// Words, and a container's walls.
    pub ink: Colour,
    /// Lines and words that matter less.
    pub faint_ink: Colour,
    pub item_edge: Colour,
    /// The lines that mark the current step.
    pub accent: Colour,
    /// The inside of the item that the current step placed.
    pub current: Colour,
    pub free_space: Colour,
    /// The bound, and what is good: the best layout so far, and offcuts.
    pub bound: Colour,
    /// The guarantee, and the regions that an algorithm sets aside.
    pub guarantee: Colour,
    /// Violations.
    pub wrong: Colour,
    /// The tints that the rows of items take in turn.
    items: [Colour; 8],
    /// For the reasons why a search cuts a branch off.
    reasons: [Colour; 4],
}

impl Palette {
    pub const LIGHT: Self = Self {
        paper: hex(0xffffff),
        floor: hex(0xf4f5f7),
        ink: hex(0x1d2430),
        faint_ink: hex(0x5f6875),
        item_edge: hex(0x566273),
        accent: hex(0xb85c00),
        current: hex(0xffb14d),
        free_space: hex(0x1a6fd1),
        bound: hex(0x00785c),
        guarantee: hex(0x7a4bc2),
        wrong: hex(0xc62828),
        reasons: [hex(0x1a6fd1), hex(0xc9a400), hex(0xcc79a7), hex(0x1d2430)],
        items: [
            hex(0x9dc1e4),
            hex(0xe9dfae),
            hex(0x9fd3c2),
            hex(0xc3b9e3),
            hex(0xd3c0a6),
            hex(0xc0d295),
            hex(0xdfc4d7),
            hex(0xb9c1cc),
        ],
    };

    /// For paper, in colour or not: black lines on pale tints.
    pub const PRINT: Self = Self {
        floor: hex(0xffffff),
        ink: hex(0x000000),
        faint_ink: hex(0x404040),
        item_edge: hex(0x000000),
        items: [
            hex(0xcfe1f2),
            hex(0xf2ebcb),
            hex(0xcfe9e0),
            hex(0xe1dcf1),
            hex(0xe9dfd2),
            hex(0xdfe8ca),
            hex(0xefe1eb),
            hex(0xdce0e5),
        ],
        ..Self::LIGHT
    };

    pub const DARK: Self = Self {
        paper: hex(0x14171c),
        floor: hex(0x1d2128),
        ink: hex(0xe9ecf1),
        faint_ink: hex(0x9da6b3),
        item_edge: hex(0x11141a),
        accent: hex(0xffb14d),
        current: hex(0xb35f08),
        free_space: hex(0x6cb2ff),
        bound: hex(0x4fd1a9),
        guarantee: hex(0xbf9df5),
        wrong: hex(0xff7b72),
        reasons: [hex(0x56a4f5), hex(0xf0e442), hex(0xd98cb8), hex(0xf2f4f7)],
        items: [
            hex(0x3b6690),
            hex(0x756b38),
            hex(0x337063),
            hex(0x5f5491),
            hex(0x6f5b48),
            hex(0x566b33),
            hex(0x7a536f),
            hex(0x535c69),
        ],
    };

    /// The colour of a chart's line of that index.
    pub fn line(&self, index: usize) -> Colour {
        let lines = [
            self.free_space,
            self.accent,
            self.bound,
            self.guarantee,
            self.ink,
            self.faint_ink,
        ];
        lines[index % lines.len()]
    }

    /// The colour of the reason with that number, from 0.
    pub fn reason(&self, number: usize) -> Colour {
        self.reasons[number % self.reasons.len()]
    }

    /// The colour of the item in that row.
    pub fn item(&self, row: usize) -> Colour {
        self.items[row % self.items.len()]
    }
}
