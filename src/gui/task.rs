//! Work on another thread, whose results the window picks up between frames.

use std::sync::mpsc::{self, Receiver, TryRecvError};

/// Dropping a task drops its results, which is how a stale answer never replaces a newer one.
pub struct Task<T>(Receiver<T>);

pub enum Poll<T> {
    Ready(T),
    Waiting,
    /// The thread is gone, and has nothing more to give.
    Ended,
}

impl<T: Send + 'static> Task<T> {
    /// `work` hands over results through the function that it is given.
    pub fn start(context: &egui::Context, work: impl FnOnce(&dyn Fn(T)) + Send + 'static) -> Self {
        let ((sender, receiver), context) = (mpsc::channel(), context.clone());
        // If no thread can be had, the sender is dropped and the task reads as ended.
        let _ = std::thread::Builder::new().spawn(move || {
            work(&|result| {
                if sender.send(result).is_ok() {
                    context.request_repaint();
                }
            });
        });
        Self(receiver)
    }

    pub fn poll(&self) -> Poll<T> {
        match self.0.try_recv() {
            Ok(result) => Poll::Ready(result),
            Err(TryRecvError::Empty) => Poll::Waiting,
            Err(TryRecvError::Disconnected) => Poll::Ended,
        }
    }
}
