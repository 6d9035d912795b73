//! What a program has printed to standard error.

use std::collections::VecDeque;

use crate::model::words;

/// This many lines are kept from the start of a log. More take more memory of a program that prints
/// without end.
const FIRST_LINES_KEPT: usize = 200_000;

/// This many are kept from the end of a longer one, where the cause of a crash stands.
const LAST_LINES_KEPT: usize = 200;

/// The rest of a longer line is not kept.
const LONGEST_LINE_BYTES: usize = 500;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LogLine {
    /// The step that the program printed next.
    pub step: usize,
    pub text: String,
}

#[derive(Debug, Default)]
pub struct Log {
    lines: Vec<LogLine>,
    /// Until the log is closed: the latest lines for which `lines` had no room.
    latest: VecDeque<LogLine>,
    left_out: usize,
    /// The start of a line whose end has not come yet.
    unfinished: Vec<u8>,
}

impl Log {
    pub fn lines(&self) -> &[LogLine] {
        &self.lines
    }

    /// Its last lines, which may tell why the program broke down.
    pub fn end(&self, lines: usize) -> &[LogLine] {
        &self.lines[self.lines.len().saturating_sub(lines)..]
    }

    /// Takes what the program has printed before that step.
    pub(super) fn hear(&mut self, bytes: &[u8], step: usize) {
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            // One byte more than is kept tells that the line was longer.
            let room = (LONGEST_LINE_BYTES + 1).saturating_sub(self.unfinished.len());
            self.unfinished.extend(piece.iter().take(room));
            if piece.ends_with(b"\n") {
                self.end_line(step);
            }
        }
    }

    /// Ends the log before that step, which is the run's last.
    pub(super) fn close(&mut self, step: usize) {
        if !self.unfinished.is_empty() {
            self.end_line(step);
        }
        if self.left_out > 0 {
            let lines = words::counted(self.left_out, "line");
            self.lines.push(LogLine {
                step: self.latest[0].step,
                text: format!("(left out here: {lines})"),
            });
        }
        self.lines.extend(self.latest.drain(..));
    }

    fn end_line(&mut self, step: usize) {
        let bytes = self.unfinished.trim_ascii_end();
        // A control character could move the cursor of the terminal that the line is quoted on.
        let mut text = String::from_utf8_lossy(bytes).replace(char::is_control, " ");
        if bytes.len() > LONGEST_LINE_BYTES {
            text.push('…');
        }
        self.unfinished.clear();

        let line = LogLine { step, text };
        if self.lines.len() < FIRST_LINES_KEPT {
            return self.lines.push(line);
        }
        self.latest.push_back(line);
        if self.latest.len() > LAST_LINES_KEPT {
            self.latest.pop_front();
            self.left_out += 1;
        }
    }
}
