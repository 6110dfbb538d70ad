//! `pin.toml`: which Khronos release `registry/` came from.

use std::{fmt, str::FromStr};

use crate::base::{Error, Result};

/// A Khronos release number, such as 1.4.363.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version {
    /// The major version of the API.
    pub major: u32,
    /// The minor version of the API.
    pub minor: u32,
    /// The header version, which counts releases.
    pub patch: u32,
}

/// A release and the SHA-256 of its two files, taken without a BOM and with LF line ends.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Pin {
    /// The release.
    pub release: Version,
    /// The hash of `vk.xml`, in hex.
    pub vk_xml: String,
    /// The hash of `validusage.json`, in hex.
    pub validusage: String,
}

impl FromStr for Version {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let parts: Option<Vec<u32>> = text.split('.').map(|part| part.parse().ok()).collect();
        match parts.as_deref() {
            Some(&[major, minor, patch]) => Ok(Self { major, minor, patch }),
            _ => Err(Error::at(format!("{text:?}"), "not a release number like 1.4.363")),
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}.{}", self.major, self.minor, self.patch)
    }
}

impl FromStr for Pin {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let value = |key: &str| {
            let mut pairs = text.lines().filter_map(|line| line.split_once('='));
            let pair = pairs.find(|(name, _)| name.trim() == key);
            pair.map(|(_, value)| value.trim().trim_matches('"').to_owned())
                .ok_or_else(|| Error::at("pin.toml", format!("`{key}` is missing")))
        };
        Ok(Self {
            release: value("release")?.parse().map_err(|error| Error::at("pin.toml", error))?,
            vk_xml: value("vk_xml_sha256")?,
            validusage: value("validusage_json_sha256")?,
        })
    }
}

impl fmt::Display for Pin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "# Written by `cargo xtask regen --from`. Do not edit.")?;
        writeln!(f, "release = \"{}\"", self.release)?;
        writeln!(f, "vk_xml_sha256 = \"{}\"", self.vk_xml)?;
        writeln!(f, "validusage_json_sha256 = \"{}\"", self.validusage)
    }
}
