//! The generator as a whole, on a small registry of our own and on the pinned one.

mod errors;
mod freshness;
mod small;

use vk_barrier_gen::{Registry, Release, Result, Unread};

/// The inputs of a bump, as text that a test can change.
#[derive(Clone)]
struct Source {
    xml: String,
    json: String,
    stated: String,
}

impl Source {
    fn small() -> Self {
        Self {
            xml: include_str!("../../small/vk.xml").to_owned(),
            json: include_str!("../../small/validusage.json").to_owned(),
            stated: include_str!("../../small/stated.rules").to_owned(),
        }
    }

    /// Replaces the first `old` in whichever file has it first.
    #[track_caller]
    fn with(mut self, old: &str, new: &str) -> Self {
        let file = [&mut self.xml, &mut self.json, &mut self.stated]
            .into_iter()
            .find(|file| file.contains(old));
        let file = file.unwrap_or_else(|| panic!("no file has {old:?}"));
        *file = file.replacen(old, new, 1);
        self
    }

    fn with_sentence(self, number: u32, text: &str) -> Self {
        let entry = serde_json::json!({ "vuid": format!("VUID-VkMemoryBarrier2-None-{number}"), "text": text });
        self.with("\"core\": [", &format!("\"core\": [{entry},"))
    }

    fn stating(mut self, entry: &str) -> Self {
        self.stated += entry;
        self
    }

    fn bump(&self, unread: Unread) -> Result<Registry> {
        Registry::new("", "", "", &self.stated).bump(&Release::new(&self.xml, &self.json), unread)
    }

    #[track_caller]
    fn registry(&self) -> Registry {
        self.bump(Unread::Stop).unwrap_or_else(|error| panic!("{error}"))
    }
}
