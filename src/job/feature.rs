//! What only some algorithms can do.

use super::settings;

/// Something that only some algorithms do, known by the option that asks for it.
///
/// The features that several problems share are here. The others stand with their problem's
/// settings, and [`Setting::feature`](super::Setting::feature) makes one of any setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Feature {
    pub option: &'static str,
}

impl Feature {
    /// It improves a layout until its time or iterations run out.
    pub const SEARCH: Self = settings::TIME.feature();
    /// It turns items where they may turn.
    pub const TURNING: Self = settings::ROTATE.feature();
    /// It goes on from a place that the user has chosen for an item.
    pub const DETOURS: Self = settings::WHAT_IF.feature();
    /// It packs the other items around those that the user has pinned.
    pub const PINS: Self = settings::PINS.feature();
    /// It is a search whose steps are the nodes of its tree. No option asks for that.
    pub const TREE: Self = Self { option: "tree" };
    /// It is the user's own program.
    pub const PROGRAM: Self = settings::PROGRAM.feature();
}
