//! The two pipes through which a program prints, and the threads that read them.

use std::io::{self, PipeReader, PipeWriter, Read};
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::thread;

/// The most bytes that one read takes.
const CHUNK_BYTES: usize = 64 << 10;

/// With this many chunks unheard, the program has to wait. That bounds the memory which endless
/// output can take.
const MOST_WAITING_CHUNKS: usize = 256;

/// Where a program has printed something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    /// Standard output.
    Steps,
    /// Standard error.
    Log,
}

/// How well the order between the two streams is kept. Within each it always is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// As they happen to arrive.
    Rough,
    /// As they were written, where the system can tell. That slows the program a little.
    Exact,
}

pub struct Chunk {
    pub stream: Stream,
    pub bytes: Vec<u8>,
}

/// The ends that the program writes to.
pub struct Outputs {
    pub steps: PipeWriter,
    pub log: PipeWriter,
}

/// The ends that we read.
pub type Readers = [(Stream, PipeReader); 2];

/// Opens the pipes. The channel closes once every process has closed both.
pub fn open(order: Order) -> io::Result<(Outputs, Receiver<Chunk>)> {
    let (sender, chunks) = mpsc::sync_channel(MOST_WAITING_CHUNKS);

    #[cfg(target_os = "linux")]
    if order == Order::Exact
        && let Ok((outputs, lockstep)) = super::lockstep::open()
    {
        thread::Builder::new().spawn(move || {
            let readers = lockstep.pass_on_the_start(&sender);
            pass_on(readers, &sender)
        })?;
        return Ok((outputs, chunks));
    }
    #[cfg(not(target_os = "linux"))]
    let _ = order;

    let (steps_reader, steps) = io::pipe()?;
    let (log_reader, log) = io::pipe()?;
    let readers = [(Stream::Steps, steps_reader), (Stream::Log, log_reader)];
    pass_on(readers, &sender)?;
    Ok((Outputs { steps, log }, chunks))
}

/// Reads each pipe to its end, on a thread of its own.
fn pass_on(readers: Readers, sender: &SyncSender<Chunk>) -> io::Result<()> {
    for (stream, reader) in readers {
        let sender = sender.clone();
        thread::Builder::new().spawn(move || {
            let mut buffer = vec![0; CHUNK_BYTES];
            while pass_on_one(stream, &reader, &mut buffer, &sender) {}
        })?;
    }
    Ok(())
}

/// Reads once, and returns whether there may be more that somebody wants.
pub fn pass_on_one(
    stream: Stream,
    mut reader: &PipeReader,
    buffer: &mut [u8],
    sender: &SyncSender<Chunk>,
) -> bool {
    match reader.read(buffer) {
        Ok(0) => false,
        Ok(length) => {
            let bytes = buffer[..length].to_vec();
            sender.send(Chunk { stream, bytes }).is_ok()
        }
        Err(error) => error.kind() == io::ErrorKind::Interrupted,
    }
}
