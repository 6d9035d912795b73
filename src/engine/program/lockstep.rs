//! Reads a program's two streams in the very order in which it wrote to them, on Linux.
//!
//! A short run is over before a reader of ordinary pipes wakes up, and nothing then tells which
//! line of the log came before which step. Here each pipe holds a single write, so the program can
//! be at most one write ahead on each. Of those two, epoll reports the earlier first.

use std::io::{self, PipeReader, PipeWriter};
use std::mem::MaybeUninit;
use std::os::fd::OwnedFd;
use std::sync::mpsc::SyncSender;

use rustix::event::epoll::{self, CreateFlags, EventData, EventFlags};
use rustix::io::{Errno, ioctl_fionread};
use rustix::pipe::{PipeFlags, fcntl_setpipe_size, pipe_with};

use super::pipes::{Chunk, Outputs, Readers, Stream, pass_on_one};

/// After this many writes the program may run ahead. Each costs it a switch of threads, which must
/// not use up the time of a program that prints a hundred thousand steps.
const WRITES_IN_LOCKSTEP: usize = 10_000;

/// The system rounds this up to one page, which is one write.
const NARROW_PIPE_BYTES: usize = 1;

/// The largest pipe that a user may have by default.
const WIDE_PIPE_BYTES: usize = 1 << 20;

/// No system has larger pages, and a read into less than a page would lose the rest of a write.
const LARGEST_PAGE_BYTES: usize = 64 << 10;

pub struct Lockstep {
    readers: Readers,
    poller: OwnedFd,
}

pub fn open() -> io::Result<(Outputs, Lockstep)> {
    let (steps_reader, steps) = narrow_pipe()?;
    let (log_reader, log) = narrow_pipe()?;
    let readers = [(Stream::Steps, steps_reader), (Stream::Log, log_reader)];
    let poller = epoll::create(CreateFlags::CLOEXEC)?;
    for (index, (_, reader)) in (0..).zip(&readers) {
        // Only when it reports changes, and not states, does epoll keep to their order.
        let on_each_write = EventFlags::IN | EventFlags::ET;
        epoll::add(&poller, reader, EventData::new_u64(index), on_each_write)?;
    }
    Ok((Outputs { steps, log }, Lockstep { readers, poller }))
}

/// A pipe that holds one write, and does not join the next to it.
fn narrow_pipe() -> io::Result<(PipeReader, PipeWriter)> {
    let (reader, writer) = pipe_with(PipeFlags::CLOEXEC | PipeFlags::DIRECT)?;
    fcntl_setpipe_size(&reader, NARROW_PIPE_BYTES)?;
    Ok((reader.into(), writer.into()))
}

impl Lockstep {
    /// Passes the first writes on in their order. Returns the pipes, widened for the rest.
    pub fn pass_on_the_start(self, sender: &SyncSender<Chunk>) -> Readers {
        let mut buffer = vec![0; LARGEST_PAGE_BYTES];
        let mut is_closed = [false; 2];
        for _ in 0..WRITES_IN_LOCKSTEP {
            let Some((index, flags)) = self.next_event() else {
                break;
            };
            let (stream, reader) = &self.readers[index];
            let has_bytes = ioctl_fionread(reader).is_ok_and(|bytes| bytes > 0);
            if has_bytes && !pass_on_one(*stream, reader, &mut buffer, sender) {
                break;
            }
            is_closed[index] |= flags.contains(EventFlags::HUP);
            if is_closed == [true; 2] {
                break;
            }
        }
        for (_, reader) in &self.readers {
            // A pipe that stays narrow is only slower.
            let _ = fcntl_setpipe_size(reader, WIDE_PIPE_BYTES);
        }
        self.readers
    }

    /// Waits for a write to a pipe, or for its closing. Returns which pipe it is.
    fn next_event(&self) -> Option<(usize, EventFlags)> {
        loop {
            let mut room = [MaybeUninit::uninit()];
            match epoll::wait(&self.poller, &mut room, None) {
                Ok(([event], _)) => return Some((event.data.u64() as usize, event.flags)),
                Ok(_) | Err(Errno::INTR) => {}
                Err(_) => return None,
            }
        }
    }
}
