//! The program's function that has made a call, for the setting `backtrace`.

use std::ffi::c_void;
use std::fmt;
use std::sync::Arc;

use vk_barrier_tracker::observer;

use crate::platform::library_at;

/// Enough for our own frames, those of some other layers, and those of a wrapper such as ash.
const MAX_FRAMES: usize = 24;
/// Parts of the file names of the loader and of layers.
const LIBRARIES: [&str; 3] = ["libvulkan.", "vulkan-1.", "VkLayer"];
/// The starts of the names of the functions that only pass a call on.
const WRAPPERS: [&str; 2] = ["ash::", "vk::"];

/// Return addresses, innermost first. Their symbols are looked up only for a finding.
pub(crate) struct Caller(Vec<usize>);

struct Frame {
    function: String,
    /// Its file and line, if it has debug information.
    place: Option<String>,
}

impl Caller {
    #[inline(never)]
    pub fn capture() -> Arc<dyn observer::Caller> {
        let mut addresses = Vec::with_capacity(MAX_FRAMES);
        backtrace::trace(|frame| {
            addresses.push(frame.ip().expose_provenance());
            addresses.len() < MAX_FRAMES
        });
        Arc::new(Self(addresses))
    }

    /// Frees the debug information that has been read, which would outlive the library. The list of
    /// the program's libraries cannot be freed, and this makes it if nothing has.
    pub fn forget_symbols() {
        backtrace::clear_symbol_cache();
    }

    /// Those of the program. A function that was inlined has a frame of its own.
    fn frames(&self) -> Vec<Frame> {
        let own = library_at(Self::capture as *const c_void);
        let is_of_vulkan = |address: &*mut c_void| {
            let library = library_at(*address);
            let name = library.as_ref().and_then(|path| path.rsplit(['/', '\\']).next());
            library == own
                || name.is_some_and(|name| LIBRARIES.iter().any(|part| name.contains(part)))
        };
        let addresses = self.0.iter().map(|one| std::ptr::with_exposed_provenance_mut(*one));
        let mut frames = Vec::new();
        for address in addresses.filter(|address| !is_of_vulkan(address)) {
            backtrace::resolve(address, |symbol| {
                let place = symbol.filename().zip(symbol.lineno());
                frames.push(Frame {
                    function: symbol.name().map(|name| format!("{name:#}")).unwrap_or_default(),
                    place: place.map(|(file, line)| format!("{}:{line}", file.display())),
                });
            });
        }
        frames
    }
}

impl Frame {
    fn is_wrapper(&self) -> bool {
        // The name of a C++ template begins with its return type.
        let name = self.function.split('(').next().unwrap_or("");
        let mut words = name.split([' ', '<']);
        // With line tables alone, an inlined function's name lacks its module.
        let is_in_ash = self.place.as_ref().is_some_and(|place| {
            place.split(['/', '\\']).any(|folder| folder.starts_with("ash-0."))
        });
        is_in_ash || words.any(|word| WRAPPERS.iter().any(|start| word.starts_with(start)))
    }
}

impl observer::Caller for Caller {}

impl fmt::Display for Caller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let frames = self.frames();
        match frames.iter().find(|frame| !frame.is_wrapper()) {
            Some(Frame { function, place: Some(place) }) => write!(f, "{function} at {place}"),
            Some(frame) => write!(f, "{} (no debug information)", frame.function),
            None => f.write_str("a function that has no symbol"),
        }
    }
}
