//! The settings: from `VK_EXT_layer_settings`, from `vk_layer_settings.txt`, and from the environment.

use std::ffi::{OsString, c_char};
use std::path::PathBuf;

use ash::vk;
use vk_barrier::pointers;
use vk_barrier::rules::id_ends_with;
use vk_barrier_tracker::observer::{Advice, WantedFrame};

use crate::platform;

pub(crate) const LAYER_NAME: &str = "VK_LAYER_VKBARRIER_validation";

/// What the key of a setting starts with in a file, or in the name of a system property.
const PREFIX: &str = "vkbarrier_validation.";
const FILE_NAME: &str = "vk_layer_settings.txt";
const VARIABLES: [(&str, &str); 5] = [
    ("shaders", "VK_BARRIER_SHADERS"),
    ("backtrace", "VK_BARRIER_BACKTRACE"),
    ("advice", "VK_BARRIER_ADVICE"),
    ("report", "VK_BARRIER_REPORT"),
    ("mute", "VK_BARRIER_MUTE"),
];

#[derive(Default)]
pub(crate) struct Settings {
    pub shaders: bool,
    pub backtrace: bool,
    pub advice: bool,
    pub report: Option<PathBuf>,
    /// Where `vk-barrier run` collects what it sums up.
    pub summary: Option<PathBuf>,
    /// The folder in which it collects each device's advice and picture, and the frame that it wants.
    pub reviews: Option<PathBuf>,
    pub frame: Option<WantedFrame>,
    /// The end of an id, and perhaps the name of an object.
    muted: Vec<(String, Option<String>)>,
    /// What could not be understood.
    pub complaints: Vec<String>,
}

impl Settings {
    /// The file overrides the program, and the environment overrides both. Each adds to what is muted.
    pub unsafe fn read(info: &vk::InstanceCreateInfo<'_>) -> Self {
        let mut settings = Self::default();
        // SAFETY: the chain is the program's.
        unsafe { settings.read_chain(info) };
        settings.read_file();
        for (key, name) in VARIABLES {
            let property = || platform::property(&format!("{PREFIX}{key}")).map(OsString::from);
            match variable(name).or_else(property) {
                // A path need not be Unicode.
                Some(path) if key == "report" => settings.report = Some(path.into()),
                Some(value) => settings.set(key, &value.to_string_lossy()),
                None => {}
            }
        }
        settings.summary = variable("VK_BARRIER_SUMMARY").map(PathBuf::from);
        settings.reviews = variable("VK_BARRIER_REVIEWS").map(PathBuf::from);
        settings.frame =
            variable("VK_BARRIER_FRAME").filter(|_| settings.reviews.is_some()).map(|text| {
                text.to_string_lossy().parse().map_or(WantedFrame::Telling, WantedFrame::Number)
            });
        settings
    }

    pub fn mutes(&self, id: &str, name: Option<&str>) -> bool {
        self.muted.iter().any(|(end, object)| {
            id_ends_with(id, end) && (object.is_none() || object.as_deref() == name)
        })
    }

    /// Advice on several resources is muted for a name only if all have that.
    pub fn mutes_advice(&self, advice: &Advice) -> bool {
        let mut names = advice.resources.iter().map(|(_, name)| name.as_deref());
        let first = names.next().flatten();
        self.mutes(advice.id, first) && names.all(|name| self.mutes(advice.id, name))
    }

    /// Whether advice has been asked for, and this piece is not muted.
    pub fn reports_advice(&self, advice: &Advice) -> bool {
        self.advice && !self.mutes_advice(advice)
    }

    /// The ids that are muted for every object.
    pub fn muted_everywhere(&self) -> impl Iterator<Item = &str> {
        self.muted.iter().filter(|muted| muted.1.is_none()).map(|muted| &*muted.0)
    }

    unsafe fn read_chain(&mut self, info: &vk::InstanceCreateInfo<'_>) {
        // SAFETY: the chain is the program's.
        unsafe {
            let lists = pointers::links(info.p_next)
                .filter(|link| link.s_type == vk::StructureType::LAYER_SETTINGS_CREATE_INFO_EXT);
            let lists = lists.map(|link| &*link.start.cast::<vk::LayerSettingsCreateInfoEXT<'_>>());
            let all = lists.flat_map(|list| pointers::array(list.p_settings, list.setting_count));
            for one in all.filter(|one| pointers::name(one.p_layer_name) == Some(LAYER_NAME)) {
                let key = pointers::name(one.p_setting_name).unwrap_or("");
                values(one).iter().for_each(|value| self.set(key, value));
            }
        }
    }

    /// Reads the first file that there is, in the order in which other layers look.
    fn read_file(&mut self) {
        let named = variable("VK_LAYER_SETTINGS_PATH").map(PathBuf::from);
        let places = platform::configured_files().into_iter().chain(named).chain([".".into()]);
        let mut files =
            places.map(|place| if place.is_dir() { place.join(FILE_NAME) } else { place });
        let Some(file) = files.find(|file| file.is_file()) else { return };
        let bytes = std::fs::read(&file).unwrap_or_else(|error| {
            self.complaints.push(format!("cannot read {}: {error}", file.display()));
            Vec::new()
        });
        for line in String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').lines() {
            let before_comment = line.split('#').next().unwrap_or("");
            let Some(own) = before_comment.trim().strip_prefix(PREFIX) else { continue };
            match own.split_once('=') {
                Some((key, value)) => self.set(key.trim(), value.trim()),
                None => self.complaints.push(format!("{} has no `=` in {line:?}", file.display())),
            }
        }
    }

    fn set(&mut self, key: &str, value: &str) {
        let switch = match &*value.to_ascii_lowercase() {
            "1" | "true" | "on" => Some(true),
            "0" | "false" | "off" => Some(false),
            _ => None,
        };
        match (key, switch) {
            ("shaders", Some(is_on)) => self.shaders = is_on,
            ("backtrace", Some(is_on)) => self.backtrace = is_on,
            ("advice", Some(is_on)) => self.advice = is_on,
            ("shaders" | "backtrace" | "advice", None) => {
                self.complaints.push(format!("the setting `{key}` is 0 or 1, not {value:?}"))
            }
            ("report", _) => self.report = (!value.is_empty()).then(|| value.into()),
            ("mute", _) => {
                let entries = value.split(',').map(str::trim).filter(|entry| !entry.is_empty());
                let split = |entry: &str| {
                    entry.split_once('@').map_or((entry.to_owned(), None), |(id, name)| {
                        (id.to_owned(), Some(name.to_owned()))
                    })
                };
                self.muted.extend(entries.map(split));
            }
            _ => self.complaints.push(format!(
                "there is no setting {key:?}, only `shaders`, `backtrace`, `advice`, `report` and `mute`"
            )),
        }
    }
}

fn variable(name: &str) -> Option<OsString> {
    std::env::var_os(name).filter(|value| !value.is_empty())
}

unsafe fn values(setting: &vk::LayerSettingEXT<'_>) -> Vec<String> {
    // SAFETY: a setting says of what type its values are. All but strings start with 32 bits.
    unsafe {
        if setting.ty == vk::LayerSettingTypeEXT::STRING {
            let texts =
                pointers::array(setting.p_values.cast::<*const c_char>(), setting.value_count);
            texts.iter().filter_map(|text| pointers::name(*text)).map(str::to_owned).collect()
        } else {
            let numbers =
                pointers::array(setting.p_values.cast::<u32>(), setting.value_count.min(1));
            numbers.iter().map(u32::to_string).collect()
        }
    }
}
