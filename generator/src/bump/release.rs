//! A Khronos release as it arrives: its two files, found, bounded and checked against each other.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde_json::value::RawValue;
use sha2::{Digest, Sha256};

use crate::base::{Error, Pin, Result, Version, files};
use crate::facts::action::{Actions, FILE, Verb};
use crate::facts::rule::Vuid;

/// The first release whose `validusage.json` has one sentence for each VUID.
const OLDEST: Version = Version { major: 1, minor: 3, patch: 255 };
const VALIDUSAGE: &str = "validusage.json";
/// Where a checkout, an SDK, an install prefix or a root file system keeps the registry.
const FOLDERS: [&str; 6] = [
    "",
    "registry",
    "share/vulkan/registry",
    "x86_64/share/vulkan/registry",
    "macOS/share/vulkan/registry",
    "usr/share/vulkan/registry",
];

/// The text of `vk.xml` and `validusage.json`.
#[derive(Debug, Clone)]
pub struct Release {
    pub(crate) vk_xml: String,
    validusage: String,
}

/// A VUID and its sentence, with Khronos's markup.
pub(crate) struct Sentence {
    pub vuid: Vuid,
    pub markup: String,
}

/// The VUIDs of a release by their owner, still unread.
pub(super) struct Index<'a>(Object<'a>);

type Object<'a> = BTreeMap<String, &'a RawValue>;

impl Release {
    /// A release from the text of its files.
    pub fn new(vk_xml: &str, validusage: &str) -> Self {
        Self { vk_xml: files::normalize(vk_xml), validusage: files::normalize(validusage) }
    }

    /// Reads the release in a Vulkan SDK, a Vulkan-Headers checkout or a registry folder.
    pub fn read(folder: &Path) -> Result<Self> {
        let folder = locate(folder)?;
        let vk_xml = files::read(&folder.join("vk.xml"))?;
        Ok(Self { vk_xml, validusage: files::read(&folder.join(VALIDUSAGE))? })
    }

    /// The text of `vk.xml` and of `validusage.json`, without a BOM and with LF line ends.
    pub fn texts(&self) -> [&str; 2] {
        [&self.vk_xml, &self.validusage]
    }

    /// The release number and the hashes of the files.
    pub fn pin(&self) -> Result<Pin> {
        Ok(self.pin_as(version(&self.document()?)?))
    }

    /// The official sentence of a VUID, without markup.
    pub fn sentence(&self, vuid: &str) -> Result<Option<String>> {
        let Ok(vuid) = Vuid::parse(vuid) else { return Ok(None) };
        let document = self.document()?;
        let found = sentences_of(&owners(&document)?, vuid.owner())?.unwrap_or_default();
        let sentence = found.into_iter().find(|sentence| sentence.vuid == vuid);
        Ok(sentence.map(|sentence| crate::bump::grammar::plain(&sentence.markup)))
    }

    /// The pin, and the VUIDs by owner.
    pub(super) fn index(&self) -> Result<(Pin, Index<'_>)> {
        let document = self.document()?;
        Ok((self.pin_as(version(&document)?), Index(owners(&document)?)))
    }

    fn pin_as(&self, release: Version) -> Pin {
        let hash = |text: &str| format!("{:x}", Sha256::digest(text));
        Pin { release, vk_xml: hash(&self.vk_xml), validusage: hash(&self.validusage) }
    }

    fn document(&self) -> Result<Object<'_>> {
        serde_json::from_str(&self.validusage).map_err(malformed)
    }
}

impl Index<'_> {
    pub fn has(&self, owner: &str) -> bool {
        self.0.contains_key(owner)
    }

    /// Refuses a VUID of a wrong layout that its command or struct does not have.
    pub fn check_layout_ids(&self, actions: &Actions) -> Result<()> {
        let steps = actions
            .followed
            .iter()
            .flat_map(|command| &command.steps)
            .filter(|step| matches!(step.verb, Verb::Touches { .. }));
        let is_missing = |id: &&String| {
            id.split('-')
                .nth(1)
                .and_then(|owner| self.0.get(owner))
                .is_some_and(|list| !list.get().contains(id.as_str()))
        };
        let missing = steps.filter_map(|step| step.layout_id.as_ref()).filter(is_missing);
        Error::gather(
            missing.map(|id| Err::<(), _>(Error::at(FILE, format!("the release has no {id}")))),
        )
        .map(drop)
    }

    pub fn sentences(&self, scope: &BTreeSet<&str>) -> Result<Vec<Sentence>> {
        let lists = Error::gather(scope.iter().map(|owner| {
            let cause = || format!("it has no VUIDs for `{owner}`, which is in scope. Set it aside in stated.rules.");
            sentences_of(&self.0, owner)?.ok_or_else(|| Error::at(VALIDUSAGE, cause()))
        }))?;
        Ok(lists.into_iter().flatten().collect())
    }
}

/// Refuses a release from before the formats that the generator reads.
pub(crate) fn check_age(release: Version) -> Result<()> {
    if release < OLDEST {
        let cause = format!("release {release} is too old: the oldest that works is {OLDEST}");
        return Err(Error::at("vk.xml", cause));
    }
    Ok(())
}

/// Refuses files of two different releases.
pub(crate) fn check_match(xml: Version, json: Version) -> Result<()> {
    let cause = format!("it is of release {json}, but vk.xml is of release {xml}");
    if xml == json { Ok(()) } else { Err(Error::at(VALIDUSAGE, cause)) }
}

fn locate(folder: &Path) -> Result<PathBuf> {
    if !folder.is_dir() {
        return Err(Error::at(folder.display(), "not a folder"));
    }
    let has_either =
        |path: &PathBuf| path.join("vk.xml").exists() || path.join(VALIDUSAGE).exists();
    FOLDERS.iter().map(|inner| folder.join(inner)).find(has_either).ok_or_else(|| {
        let inner = FOLDERS[1..].join(", ");
        Error::at(folder.display(), format!("no vk.xml or {VALIDUSAGE} here or in {inner}"))
    })
}

fn malformed(error: serde_json::Error) -> Error {
    let kind = if error.is_eof() { "the file is cut off" } else { "not the expected JSON" };
    Error::at(VALIDUSAGE, format!("{kind}: {error}"))
}

fn member<'a>(object: &Object<'a>, key: &str) -> Result<&'a str> {
    let value = object.get(key).map(|raw| raw.get());
    value.ok_or_else(|| Error::at(VALIDUSAGE, format!("`{key}` is missing")))
}

fn version(document: &Object<'_>) -> Result<Version> {
    let info = serde_json::from_str(member(document, "version info")?).map_err(malformed)?;
    let text: String = serde_json::from_str(member(&info, "api version")?).map_err(malformed)?;
    text.parse().map_err(|error| Error::at(VALIDUSAGE, error))
}

fn owners<'a>(document: &Object<'a>) -> Result<Object<'a>> {
    serde_json::from_str(member(document, "validation")?).map_err(malformed)
}

fn sentences_of(owners: &Object<'_>, owner: &str) -> Result<Option<Vec<Sentence>>> {
    let Some(raw) = owners.get(owner) else { return Ok(None) };
    let fault = |cause: String| Error::at(VALIDUSAGE, format!("{owner}: {cause}"));
    let groups: BTreeMap<String, Vec<serde_json::Value>> =
        serde_json::from_str(raw.get()).map_err(|error| fault(error.to_string()))?;
    if let Some(key) = groups.keys().find(|key| *key != "core") {
        return Err(fault(format!("VUIDs under {key:?}, where only \"core\" is understood")));
    }
    let mut sentences: Vec<Sentence> = Vec::new();
    for entry in groups.values().flatten() {
        let text = |key: &str| entry[key].as_str().ok_or(fault(format!("an entry has no `{key}`")));
        let vuid = Vuid::parse(text("vuid")?).map_err(fault)?;
        if vuid.owner() != owner {
            return Err(fault(format!("{vuid} belongs to another owner")));
        }
        if sentences.iter().any(|earlier| earlier.vuid == vuid) {
            return Err(fault(format!("{vuid} is listed twice")));
        }
        sentences.push(Sentence { vuid, markup: text("text")?.to_owned() });
    }
    Ok(Some(sentences))
}
