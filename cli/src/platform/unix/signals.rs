//! Signals: takes them in turn, tells those of the whole group apart, and leaves the program's alone.

use std::ffi::c_int;
use std::io::{self, Read, Write};
use std::os::unix::net::UnixStream;
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

/// Those that are passed on to the program.
const PASSED_ON: [c_int; 6] =
    [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT, libc::SIGUSR1, libc::SIGUSR2];
/// How long a signal for the group may take to reach the [`Witness`] once it has reached us.
const DELAY: Duration = Duration::from_millis(20);

/// Rust ignores `SIGPIPE` before `main` runs, so it is looked at sooner.
static WAS_PIPE_IGNORED: AtomicBool = AtomicBool::new(false);

#[used]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
#[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".init_array"))]
static BEFORE_MAIN: extern "C" fn() = {
    extern "C" fn look() {
        WAS_PIPE_IGNORED.store(is_ignored(libc::SIGPIPE), Relaxed);
    }
    look
};

/// The signals that we have blocked in order to wait for them, and how all was before.
#[derive(Clone, Copy)]
pub(super) struct Signals {
    blocked: libc::sigset_t,
    old_mask: libc::sigset_t,
    was_child_ignored: bool,
}

/// A process in our group that does nothing. A signal that has reached it was sent to the whole
/// group, by the terminal or by `kill`, and so has reached the program too.
pub(super) struct Witness {
    id: libc::pid_t,
    line: UnixStream,
}

impl Signals {
    pub fn block() -> Self {
        extern "C" fn nothing(_: c_int) {}
        // One that is ignored, as under nohup, is not for us either.
        let passed_on = PASSED_ON.into_iter().filter(|signal| !is_ignored(*signal));
        let blocked = set_of(passed_on.chain([libc::SIGCHLD]));
        let mut old_mask = set_of([]);
        let was_child_ignored = is_ignored(libc::SIGCHLD);
        // SAFETY: the sets are valid, and the handler does nothing. Without one, the system may
        // throw away the signal, and the program's status with it.
        unsafe {
            libc::signal(libc::SIGCHLD, nothing as *const () as libc::sighandler_t);
            libc::sigprocmask(libc::SIG_BLOCK, &blocked, &mut old_mask);
        }
        Self { blocked, old_mask, was_child_ignored }
    }

    /// Undoes what Rust and we have changed. It may be called between `fork` and `exec`.
    pub fn restore(&self) {
        let before = [
            (libc::SIGCHLD, self.was_child_ignored),
            (libc::SIGPIPE, WAS_PIPE_IGNORED.load(Relaxed)),
        ];
        // SAFETY: they take plain data.
        unsafe {
            for (signal, was_ignored) in before {
                libc::signal(signal, if was_ignored { libc::SIG_IGN } else { libc::SIG_DFL });
            }
            libc::sigprocmask(libc::SIG_SETMASK, &self.old_mask, std::ptr::null_mut());
        }
    }

    pub fn next(&self) -> c_int {
        take(&self.blocked)
    }

    /// Whether one has come that would be passed on.
    pub fn has_one_to_pass_on(&self) -> bool {
        PASSED_ON.into_iter().any(is_pending)
    }
}

impl Witness {
    /// The signals must be blocked, and this process must have one thread.
    pub fn start() -> io::Result<Self> {
        let (line, own) = UnixStream::pair()?;
        // SAFETY: with one thread, the child may do anything.
        match unsafe { libc::fork() } {
            -1 => Err(io::Error::last_os_error()),
            0 => {
                drop(line);
                Self::answer(own)
            }
            id => Ok(Self { id, line }),
        }
    }

    pub fn has_seen(&mut self, signal: c_int) -> bool {
        std::thread::sleep(DELAY);
        let mut byte = [signal as u8];
        self.line.write_all(&byte).and_then(|()| self.line.read_exact(&mut byte)).is_ok()
            && byte == [1]
    }

    fn answer(mut line: UnixStream) -> ! {
        // Under our name, `pkill vk-barrier` would look like a signal for the group.
        #[cfg(target_os = "linux")]
        // SAFETY: the name ends in a null.
        unsafe {
            libc::prctl(libc::PR_SET_NAME, c"signal-witness".as_ptr())
        };
        let mut byte = [0];
        while line.read_exact(&mut byte).is_ok() {
            let signal = byte[0].into();
            let has_seen = is_pending(signal) && take(&set_of([signal])) == signal;
            let _ = line.write_all(&[has_seen.into()]);
        }
        // SAFETY: it takes a number. The temporary files are the parent's to remove.
        unsafe { libc::_exit(0) }
    }
}

impl Drop for Witness {
    fn drop(&mut self) {
        if self.line.shutdown(std::net::Shutdown::Both).is_ok() {
            // SAFETY: it takes numbers, and may be given no place for the status.
            unsafe { libc::waitpid(self.id, std::ptr::null_mut(), 0) };
        }
    }
}

pub fn end_like(status: ExitStatus) -> ! {
    if let Some(signal) = status.signal() {
        // SAFETY: they take plain data. The core dump that counts is the child's.
        unsafe {
            libc::setrlimit(libc::RLIMIT_CORE, &libc::rlimit { rlim_cur: 0, rlim_max: 0 });
            libc::signal(signal, libc::SIG_DFL);
            libc::sigprocmask(libc::SIG_UNBLOCK, &set_of([signal]), std::ptr::null_mut());
            libc::raise(signal);
        }
    }
    std::process::exit(status.code().unwrap_or(1))
}

fn is_ignored(signal: c_int) -> bool {
    // SAFETY: the struct is plain data, and is only filled in.
    unsafe {
        let mut old: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut old) == 0
            && old.sa_sigaction == libc::SIG_IGN
    }
}

fn is_pending(signal: c_int) -> bool {
    let mut pending = set_of([]);
    // SAFETY: the set is valid.
    unsafe { libc::sigpending(&mut pending) == 0 && libc::sigismember(&pending, signal) == 1 }
}

/// Waits for one of some signals that are blocked.
fn take(set: &libc::sigset_t) -> c_int {
    let mut signal = libc::SIGCHLD;
    // SAFETY: the set is valid.
    unsafe { libc::sigwait(set, &mut signal) };
    signal
}

fn set_of(signals: impl IntoIterator<Item = c_int>) -> libc::sigset_t {
    // SAFETY: the set is plain data.
    unsafe {
        let mut set = std::mem::zeroed();
        libc::sigemptyset(&mut set);
        signals.into_iter().for_each(|signal| _ = libc::sigaddset(&mut set, signal));
        set
    }
}
