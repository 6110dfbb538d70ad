//! Stands in for a program: passes signals on to it, and adopts the processes that it leaves.

use std::io;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};

use super::signals::{Signals, Witness};

/// Whether a process whose parent has ended becomes our child.
const ADOPTS: bool = cfg!(any(target_os = "linux", target_os = "android"));

pub struct Running {
    program: libc::pid_t,
    signals: Signals,
    witness: Option<Witness>,
}

impl Running {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        #[cfg(any(target_os = "linux", target_os = "android"))]
        // SAFETY: it takes numbers.
        unsafe {
            libc::prctl(libc::PR_SET_CHILD_SUBREAPER, 1)
        };
        let signals = Signals::block();
        let restore = move || {
            signals.restore();
            Ok(())
        };
        // SAFETY: `restore` does only what may be done before `exec`.
        let program = unsafe { command.pre_exec(restore) }.spawn()?.id().cast_signed();
        // It starts after the program, so what reaches it has reached that too.
        Ok(Self { program, signals, witness: Witness::start().ok() })
    }

    pub fn wait(&mut self) -> io::Result<ExitStatus> {
        loop {
            while let Some((id, status)) = reap()? {
                if id == self.program {
                    self.witness = None;
                    return Ok(status);
                }
            }
            let signal = self.signals.next();
            if signal != libc::SIGCHLD && !self.has_reached_program(signal) {
                // SAFETY: it takes two numbers.
                unsafe { libc::kill(self.program, signal) };
            }
        }
    }

    /// Whether a process that the program has started still runs. `None` if the system cannot tell.
    pub fn has_descendants(&self) -> Option<bool> {
        let mut ended = std::iter::repeat_with(reap);
        ADOPTS
            .then(|| ended.find(|one| !matches!(one, Ok(Some(_)))).is_some_and(|last| last.is_ok()))
    }

    pub fn is_alive(process: u32) -> bool {
        // SAFETY: it takes two numbers, and with 0 it sends nothing.
        process.cast_signed() > 0 && unsafe { libc::kill(process.cast_signed(), 0) } == 0
    }

    /// Whether we have been told to stop since the program ended.
    pub fn is_interrupted(&self) -> bool {
        self.signals.has_one_to_pass_on()
    }

    fn has_reached_program(&mut self, signal: libc::c_int) -> bool {
        let was_for_group = self.witness.as_mut().is_some_and(|witness| witness.has_seen(signal));
        // SAFETY: they take a number.
        was_for_group && unsafe { libc::getpgid(self.program) == libc::getpgid(0) }
    }
}

/// A child that has ended, if one has. It is an error to have no children.
fn reap() -> io::Result<Option<(libc::pid_t, ExitStatus)>> {
    let mut status = 0;
    // SAFETY: it writes one number.
    match unsafe { libc::waitpid(-1, &mut status, libc::WNOHANG) } {
        -1 => Err(io::Error::last_os_error()),
        0 => Ok(None),
        id => Ok(Some((id, ExitStatus::from_raw(status)))),
    }
}
