//! Stands in for a program: outlives Ctrl+C, and knows of the processes that it leaves.

use std::io;
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
use std::process::{Child, Command, ExitStatus};
use std::ptr::{null, null_mut};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use windows_sys::Win32::Foundation::{HANDLE, TRUE, WAIT_TIMEOUT};
use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;
use windows_sys::Win32::System::JobObjects::{
    AssignProcessToJobObject, CreateJobObjectW, JOB_OBJECT_LIMIT_BREAKAWAY_OK,
    JOBOBJECT_BASIC_ACCOUNTING_INFORMATION, JOBOBJECT_EXTENDED_LIMIT_INFORMATION,
    JobObjectBasicAccountingInformation, JobObjectExtendedLimitInformation,
    QueryInformationJobObject, SetInformationJobObject,
};
use windows_sys::Win32::System::Threading::{
    GetCurrentProcess, OpenProcess, PROCESS_SYNCHRONIZE, WaitForSingleObject,
};
use windows_sys::core::BOOL;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub struct Running {
    program: Child,
    /// It holds this process, and so all that it starts.
    job: Option<OwnedHandle>,
}

impl Running {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        /// The console tells the program too.
        extern "system" fn note(_: u32) -> BOOL {
            IS_INTERRUPTED.store(true, Relaxed);
            TRUE
        }
        // SAFETY: the handler only sets a flag. Unlike ignoring Ctrl+C, it is not inherited.
        unsafe { SetConsoleCtrlHandler(Some(note), TRUE) };
        let job = enter_job();
        Ok(Self { program: command.spawn()?, job })
    }

    pub fn wait(&mut self) -> io::Result<ExitStatus> {
        let status = self.program.wait();
        IS_INTERRUPTED.store(false, Relaxed);
        status
    }

    /// Whether a process that the program has started still runs. `None` if the system cannot tell.
    pub fn has_descendants(&self) -> Option<bool> {
        let mut counts = JOBOBJECT_BASIC_ACCOUNTING_INFORMATION::default();
        let size = size_of_val(&counts) as u32;
        let job = self.job.as_ref()?.as_raw_handle();
        // SAFETY: the struct is of the class and the size that are given.
        let is_known = unsafe {
            QueryInformationJobObject(
                job,
                JobObjectBasicAccountingInformation,
                (&raw mut counts).cast(),
                size,
                null_mut(),
            )
        };
        (is_known != 0).then_some(counts.ActiveProcesses > 1)
    }

    pub fn is_alive(process: u32) -> bool {
        // SAFETY: the handle is new, and ours.
        unsafe {
            owned(OpenProcess(PROCESS_SYNCHRONIZE, 0, process)).is_some_and(|handle| {
                WaitForSingleObject(handle.as_raw_handle(), 0) == WAIT_TIMEOUT
            })
        }
    }

    /// Whether we have been told to stop since the program ended.
    pub fn is_interrupted(&self) -> bool {
        IS_INTERRUPTED.load(Relaxed)
    }
}

fn enter_job() -> Option<OwnedHandle> {
    let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
    // A launcher that asks to start its game outside the job would fail without this.
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_BREAKAWAY_OK;
    let size = size_of_val(&limits) as u32;
    // SAFETY: the handle is new, and the struct is of the class and the size that are given.
    unsafe {
        let job = owned(CreateJobObjectW(null(), null()))?;
        let raw = job.as_raw_handle();
        SetInformationJobObject(
            raw,
            JobObjectExtendedLimitInformation,
            (&raw const limits).cast(),
            size,
        );
        (AssignProcessToJobObject(raw, GetCurrentProcess()) != 0).then_some(job)
    }
}

/// `handle` must be null, or one that nobody else closes.
pub(super) unsafe fn owned(handle: HANDLE) -> Option<OwnedHandle> {
    // SAFETY: the caller vouches for it.
    unsafe { HandleOrNull::from_raw_handle(handle) }.try_into().ok()
}
