//! A layout at a step, as shapes in world coordinates, and the one routine that draws them on any surface.

mod bins;
pub mod chart;
mod cut;
mod draw;
pub mod experiment;
mod filters;
mod hull;
pub mod lecture;
mod palette;
mod report;
mod shapes;
mod solved;
pub mod step;
mod strip;
mod surface;
mod vector;
mod view;

pub use draw::draw;
pub use palette::{Colour, Palette};
pub use report::{Figure, List, Shortfall};
pub use shapes::{Area, Block, Face, Layers, Look, Role, Scene, Side, Subject};
pub use solved::{Moment, Solved};
pub use surface::{Align, Magnified, Pen, Rect, Surface, Text};
pub use view::View;
