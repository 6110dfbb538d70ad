//! The settings, from the environment and from `VK_EXT_layer_settings`.

use std::ffi::c_char;
use std::path::PathBuf;

use ash::vk;
use vk_barrier::pointers;
use vk_barrier::rules::id_ends_with;

pub(crate) const LAYER_NAME: &str = "VK_LAYER_VKBARRIER_validation";

const VARIABLES: [(&str, &str); 3] = [
    ("shaders", "VK_BARRIER_SHADERS"),
    ("backtrace", "VK_BARRIER_BACKTRACE"),
    ("mute", "VK_BARRIER_MUTE"),
];

#[derive(Default)]
pub(crate) struct Settings {
    pub shaders: bool,
    pub backtrace: bool,
    pub report: Option<PathBuf>,
    /// Where `vk-barrier run` collects what it sums up.
    pub summary: Option<PathBuf>,
    /// The end of an id, and perhaps the name of an object.
    muted: Vec<(String, Option<String>)>,
    /// What could not be understood.
    pub complaints: Vec<String>,
}

impl Settings {
    /// The environment has the last word, and adds to what is muted.
    pub unsafe fn read(info: &vk::InstanceCreateInfo<'_>) -> Self {
        let mut settings = Self::default();
        // SAFETY: the chain is the program's, and each setting says of what type its values are.
        unsafe {
            let lists = pointers::links(info.p_next)
                .filter(|link| link.s_type == vk::StructureType::LAYER_SETTINGS_CREATE_INFO_EXT);
            let lists = lists.map(|link| &*link.start.cast::<vk::LayerSettingsCreateInfoEXT<'_>>());
            let all = lists.flat_map(|list| pointers::array(list.p_settings, list.setting_count));
            for one in all.filter(|one| pointers::name(one.p_layer_name) == Some(LAYER_NAME)) {
                let values: Vec<_> = match one.ty {
                    vk::LayerSettingTypeEXT::STRING => {
                        let texts =
                            pointers::array(one.p_values.cast::<*const c_char>(), one.value_count);
                        texts
                            .iter()
                            .filter_map(|text| pointers::name(*text))
                            .map(str::to_owned)
                            .collect()
                    }
                    _ => pointers::array(one.p_values.cast::<u32>(), one.value_count.min(1))
                        .iter()
                        .map(u32::to_string)
                        .collect(),
                };
                values.iter().for_each(|value| {
                    settings.set(pointers::name(one.p_setting_name).unwrap_or(""), value)
                });
            }
        }
        let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty());
        for (key, name) in VARIABLES {
            variable(name)
                .into_iter()
                .for_each(|value| settings.set(key, &value.to_string_lossy()));
        }
        settings.report = variable("VK_BARRIER_REPORT").map(PathBuf::from).or(settings.report);
        settings.summary = variable("VK_BARRIER_SUMMARY").map(PathBuf::from);
        settings
    }

    pub fn mutes(&self, id: &str, name: Option<&str>) -> bool {
        self.muted.iter().any(|(end, object)| {
            id_ends_with(id, end) && (object.is_none() || object.as_deref() == name)
        })
    }

    /// The ids that are muted for every object.
    pub fn muted_everywhere(&self) -> impl Iterator<Item = &str> {
        self.muted.iter().filter(|muted| muted.1.is_none()).map(|muted| &*muted.0)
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
            ("shaders" | "backtrace", None) => {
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
                "there is no setting {key:?}, only `shaders`, `backtrace`, `report` and `mute`"
            )),
        }
    }
}
