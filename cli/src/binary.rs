//! The word size of a program or a library. A layer is loaded only into programs of its own.

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub struct Bits(u8);

impl Bits {
    /// `None` for a script, or any file that is not ELF, PE or 64-bit Mach-O.
    pub fn of_file(path: &Path) -> Option<Self> {
        let mut start = Vec::new();
        File::open(path).ok()?.take(4096).read_to_end(&mut start).ok()?;
        let is_wide = match start[..] {
            [0x7f, b'E', b'L', b'F', class, ..] => class == 2,
            [0xcf, 0xfa, 0xed, 0xfe, ..] => true,
            [b'M', b'Z', ..] => {
                let header = u32::from_le_bytes(*start.get(0x3c..)?.first_chunk()?) as usize;
                // The optional header follows a signature and a file header, of 24 bytes in all.
                start.get(header..)?.get(24..26)? == [0x0b, 0x02]
            }
            _ => return None,
        };
        Some(Self(if is_wide { 64 } else { 32 }))
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
