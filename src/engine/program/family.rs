//! A program's process with all those that it starts, which must end together.

use std::io;
use std::process::{Child, ChildStdin, Command, ExitStatus, Stdio};

use super::Program;
use super::pipes::Outputs;

/// A running program. Dropping it ends the program and its children.
pub struct Family {
    head: Child,
    warden: Option<Warden>,
}

impl Family {
    /// Starts the command through the shell, and also returns the way to its standard input.
    pub fn start(program: &Program, outputs: Outputs) -> io::Result<(Self, ChildStdin)> {
        let mut head = shell(&program.command)
            .current_dir(&program.folder)
            // Python would otherwise keep its last steps to itself when it hangs.
            .env("PYTHONUNBUFFERED", "1")
            .stdin(Stdio::piped())
            .stdout(outputs.steps)
            .stderr(outputs.log)
            .spawn()?;
        let input = head.stdin.take().expect("its input is a pipe");
        // Some systems refuse a warden for a program that has ended already, and needs none.
        let warden = Warden::of(&head).ok();
        Ok((Self { head, warden }, input))
    }

    /// How the program has exited, if it has. Its children may still be running.
    pub fn exit_status(&mut self) -> io::Result<Option<ExitStatus>> {
        self.head.try_wait()
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        if let Some(warden) = self.warden.take() {
            warden.end_family();
        }
        // These fail only for a process that is gone already.
        let _ = self.head.kill();
        let _ = self.head.wait();
    }
}

/// The command as the head of a process group of its own.
#[cfg(unix)]
fn shell(line: &str) -> Command {
    use std::os::unix::process::CommandExt;

    let mut command = Command::new("/bin/sh");
    command.args(["-c", line]).process_group(0);
    command
}

/// A shell in the program's process group, which kills that group once its own input is closed.
///
/// The system closes that input however orthopack ends. So a program that hangs does not outlive
/// Ctrl+C, a closed window or a crash of ours.
#[cfg(unix)]
struct Warden(Child);

#[cfg(unix)]
impl Warden {
    /// It ignores the signals that the program may send to its group, or draw on it. A wrapper such
    /// as `timeout` makes a group of its own, so the tree below a living head is ended first. Each
    /// process is held still meanwhile, or it could start another.
    const SCRIPT: &str = r#"
        trap '' HUP INT TERM TTIN TTOU
        end_tree() {
            kill -s STOP "$1" || return
            for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do
                end_tree "$child"
            done
            kill -s KILL "$1"
        }
        read -r line
        end_tree "$1"
        kill -s KILL 0
    "#;

    fn of(head: &Child) -> io::Result<Self> {
        use std::os::unix::process::CommandExt;

        let shell = Command::new("/bin/sh")
            .args(["-c", Self::SCRIPT, "warden", &head.id().to_string()])
            .process_group(head.id() as i32)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()?;
        Ok(Self(shell))
    }

    fn end_family(mut self) {
        // Waiting closes its input first.
        let _ = self.0.wait();
    }
}

#[cfg(windows)]
fn shell(line: &str) -> Command {
    use std::os::windows::process::CommandExt;

    let mut command = Command::new("cmd");
    command.raw_arg(format!("/S /C \"{line}\""));
    command
}

/// The id of the process whose tree is to be ended.
#[cfg(windows)]
struct Warden(u32);

#[cfg(windows)]
impl Warden {
    fn of(head: &Child) -> io::Result<Self> {
        Ok(Self(head.id()))
    }

    fn end_family(self) {
        let _ = Command::new("taskkill")
            .args(["/F", "/T", "/PID", &self.0.to_string()])
            .output();
    }
}
