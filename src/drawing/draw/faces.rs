//! How the sides of boxes in space look.

use super::{Drawing, MEDIUM, THICK, THIN, WRONG_OPACITY, item_colour};
use crate::drawing::{Colour, Face, Palette, Pen, Role, Surface};

// The eye looks through several faces of each box, so they are fainter than flat blocks.
const FREE_SPACE_OPACITY: u8 = 7;
const REFUSED_OPACITY: u8 = 14;
const OUTLINE_OPACITY: u8 = 110;

impl<S: Surface> Drawing<'_, S> {
    pub(super) fn face(&mut self, face: &Face) {
        let corners = face.corners.map(|corner| self.view.far_point(corner));
        if let Some(fill) = fill(face, self.palette) {
            self.surface.polygon(&corners, fill.dimmed(face.light));
        }
        let Some(pen) = edge_pen(face.role, self.palette) else {
            return;
        };
        for (index, is_own_edge) in face.edges.into_iter().enumerate() {
            if is_own_edge {
                let next = (index + 1) % corners.len();
                self.surface.line(corners[index], corners[next], pen);
            }
        }
    }
}

/// The colour of a face in full light, unless it consists of edges alone.
#[inline]
fn fill(face: &Face, palette: &Palette) -> Option<Colour> {
    match face.role {
        Role::Item => Some(item_colour(palette, face.subject)),
        Role::Current => Some(palette.current),
        Role::Box => Some(palette.floor),
        Role::FreeSpace => Some(palette.free_space.with_opacity(FREE_SPACE_OPACITY)),
        Role::Refused => Some(palette.faint_ink.with_opacity(REFUSED_OPACITY)),
        Role::Wrong => Some(palette.wrong.with_opacity(WRONG_OPACITY)),
        _ => None,
    }
}

/// The pen for a face's edges, if they are drawn.
#[inline]
fn edge_pen(role: Role, palette: &Palette) -> Option<Pen> {
    let pen = match role {
        Role::Refused => return None,
        Role::Item => Pen::solid(palette.item_edge, THIN),
        Role::Current | Role::Chosen => Pen::solid(palette.accent, MEDIUM),
        Role::Box => Pen::solid(palette.faint_ink, THIN),
        // Dashes tell it from an item that happens to be blue.
        Role::FreeSpace => Pen::dashed(palette.free_space, MEDIUM),
        Role::Wrong => Pen::solid(palette.wrong, THICK),
        Role::Marked => Pen::dashed(palette.guarantee, THICK),
        _ => Pen::solid(palette.faint_ink.with_opacity(OUTLINE_OPACITY), THIN),
    };
    Some(pen)
}
