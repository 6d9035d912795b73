//! The window: a shell around workspaces, which are made of shared widgets.

mod background;
mod document;
mod experiments;
mod file_watch;
mod lecture;
mod order;
mod shell;
mod shell_request;
mod solver;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;
mod workspace;

use std::path::PathBuf;

pub use shell::Workbench;

const INITIAL_SIZE: [f32; 2] = [1360.0, 840.0];
const SMALLEST_SIZE: [f32; 2] = [960.0, 600.0];
const ICON: &[u8] = include_bytes!("../../assets/orthopack.png");

/// Opens the window, and returns when it is closed.
pub fn run(file: Option<PathBuf>) -> Result<(), String> {
    if cfg!(all(unix, not(target_os = "macos"))) && !has_display_server() {
        return Err("there is no display to open the window on".into());
    }
    let icon = eframe::icon_data::from_png_bytes(ICON).unwrap_or_default();
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("orthopack")
        .with_icon(icon)
        .with_inner_size(INITIAL_SIZE)
        .with_min_inner_size(SMALLEST_SIZE)
        .with_drag_and_drop(true);
    let create: eframe::AppCreator = Box::new(|creation| {
        let mut workbench = Workbench::in_window(creation);
        if let Some(folder) = eframe::storage_dir("orthopack") {
            workbench.recover_from(&folder.join("unsaved"));
        }
        if let Some(file) = file {
            workbench.start_with(&creation.egui_ctx, file);
        }
        Ok(Box::new(workbench))
    });
    let options = eframe::NativeOptions {
        viewport,
        // The default menu's Quit ends the program on the spot. Without it, Cmd+Q is our own
        // shortcut, which asks first.
        #[cfg(target_os = "macos")]
        event_loop_builder: Some(Box::new(|builder| {
            winit::platform::macos::EventLoopBuilderExtMacOS::with_default_menu(builder, false);
        })),
        ..Default::default()
    };
    eframe::run_native("orthopack", options, create)
        .map_err(|error| format!("the window cannot be opened: {error}"))
}

/// Whether the environment names an X11 or a Wayland server.
fn has_display_server() -> bool {
    let is_set = |variable| std::env::var_os(variable).is_some_and(|value| !value.is_empty());
    ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"]
        .into_iter()
        .any(is_set)
}
