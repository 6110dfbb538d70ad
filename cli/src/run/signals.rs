//! Stands in for a program: passes signals on to it, and ends as it did.

use std::io;
use std::process::{Command, ExitCode, ExitStatus};

#[cfg(unix)]
pub fn wait_for(command: &mut Command) -> io::Result<ExitStatus> {
    use std::sync::atomic::{AtomicI32, Ordering::SeqCst};

    /// The child's id, or until there is one, minus a signal that has come.
    static CHILD: AtomicI32 = AtomicI32::new(0);
    fn forward(info: &libc::siginfo_t) {
        // SAFETY: each signal that is caught has a sender, and `kill` may be called in a handler.
        unsafe {
            match CHILD.load(SeqCst) {
                ..=0 => CHILD.store(-info.si_signo, SeqCst),
                // What the terminal sends has reached the child too.
                child if info.si_pid() != 0 => _ = libc::kill(child, info.si_signo),
                _ => {}
            }
        }
    }
    let is_ignored = |signal| {
        // SAFETY: the struct is plain data, and is only filled in.
        unsafe {
            let mut old: libc::sigaction = std::mem::zeroed();
            libc::sigaction(signal, std::ptr::null(), &mut old) == 0
                && old.sa_sigaction == libc::SIG_IGN
        }
    };
    // One that is ignored, as under nohup, must stay so for the child.
    for signal in
        [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT, libc::SIGUSR1, libc::SIGUSR2]
            .into_iter()
            .filter(|signal| !is_ignored(*signal))
    {
        // SAFETY: `forward` does only what a handler may.
        unsafe { signal_hook_registry::register_sigaction(signal, forward) }?;
    }
    let mut child = command.spawn()?;
    if let early @ ..0 = CHILD.swap(child.id().cast_signed(), SeqCst) {
        // SAFETY: it takes two numbers.
        unsafe { libc::kill(child.id().cast_signed(), -early) };
    }
    let status = child.wait();
    CHILD.store(0, SeqCst);
    status
}

#[cfg(not(unix))]
pub fn wait_for(command: &mut Command) -> io::Result<ExitStatus> {
    command.status()
}

pub fn end_like(status: ExitStatus) -> ExitCode {
    #[cfg(unix)]
    if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
        // SAFETY: they take plain data. The core dump that counts is the child's.
        unsafe {
            libc::setrlimit(libc::RLIMIT_CORE, &libc::rlimit { rlim_cur: 0, rlim_max: 0 });
            libc::signal(signal, libc::SIG_DFL);
            libc::raise(signal);
        }
    }
    std::process::exit(status.code().unwrap_or(1))
}
