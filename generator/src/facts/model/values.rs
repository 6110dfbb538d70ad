//! Enumerants: their values, their aliases, and what a device needs to have them.

use std::collections::{BTreeMap, BTreeSet};

use vk_parse::{
    Enum, EnumSpec, EnumsChild, ExtensionChild, InterfaceItem, Registry, RegistryChild,
};

use super::{Kind, LISTS, STAND_ALONE_CONSTANTS, fault, identifier};
use crate::base::Result;

/// One thing that a device may have.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Need {
    Version(u32, u32),
    Extension(String),
}

/// Alternatives, each a set of needs. An empty alternative is met by every device.
pub(crate) type Needs = BTreeSet<BTreeSet<Need>>;

/// A flag bit, an enumerant or a special number.
#[derive(Debug, Clone)]
pub(crate) struct Value {
    pub name: String,
    /// The name without its list's prefix, `_BIT` and, unless that is ambiguous, its vendor.
    pub short: String,
    pub aliases: Vec<String>,
    pub raw: u64,
    pub needs: Needs,
    pub kind: Kind,
    /// Whether it is a stage or access of the API before synchronization2.
    pub original: bool,
}

/// All values, and the extensions that bring them.
#[derive(Default)]
pub(crate) struct Values {
    /// In order of kind, API and value.
    pub all: Vec<Value>,
    /// Each extension, and the core version that took it in.
    pub extensions: BTreeMap<String, Option<Need>>,
    /// The [`Kind::Chain`] bit of each `sType` that extends an owner.
    pub chain_bits: BTreeMap<u64, u64>,
    vendors: BTreeSet<String>,
    by_name: BTreeMap<String, usize>,
}

/// An `<enum>` element, with the list that it adds to and what enables it.
struct Mention<'a> {
    list: &'a str,
    element: &'a Enum,
    extension_number: Option<i64>,
    needs: Needs,
}

impl Values {
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.by_name.get(name).map(|&index| &self.all[index])
    }

    /// The value of a name that `vk.xml` itself refers to.
    pub fn raw(&self, kind: Kind, name: &str) -> Result<u64> {
        let value = self.get(name).filter(|value| value.kind == kind).map(|value| value.raw);
        value.ok_or_else(|| fault(format!("{name:?} is used but never defined")))
    }

    pub fn of(&self, kind: Kind, original: bool) -> impl Iterator<Item = &Value> {
        self.all.iter().filter(move |value| value.kind == kind && value.original == original)
    }

    /// The values that make up `raw`, by their synchronization2 names.
    pub fn parts(&self, kind: Kind, raw: u64) -> Vec<&Value> {
        let is_part = |value: &&Value| {
            let is_bit = kind.is_flags() && value.raw.is_power_of_two();
            if is_bit { value.raw & raw != 0 } else { value.raw == raw }
        };
        self.of(kind, false).filter(is_part).collect()
    }

    /// Short forms of `name`, which is a name of `value`: without its vendor, then with it.
    pub fn short_names(&self, value: &Value, name: &str) -> [String; 2] {
        let lists = LISTS.iter().filter(|list| list.kind == value.kind).map(|list| list.prefix);
        let rest =
            lists.chain(["VK_"]).find_map(|prefix| name.strip_prefix(prefix)).unwrap_or(name);
        let words: Vec<_> = rest.split('_').collect();
        let join = |words: &[&str]| {
            let kept: Vec<_> = words.iter().copied().filter(|word| *word != "BIT").collect();
            let text = kept.join("_").to_uppercase();
            // As in ash, a name that would start with a digit starts with `TYPE_`.
            if text.starts_with(char::is_alphabetic) { text } else { format!("TYPE_{text}") }
        };
        match &words[..] {
            [front @ .., last] if !front.is_empty() && self.vendors.contains(*last) => {
                [join(front), join(&words)]
            }
            _ => [join(&words), join(&words)],
        }
    }

    pub fn add(&mut self, value: Value) {
        for name in value.aliases.iter().chain([&value.name]) {
            self.by_name.insert(name.clone(), self.all.len());
        }
        self.all.push(value);
    }

    pub(super) fn read(registry: &Registry) -> Result<Self> {
        let mut values = Self::default();
        for extension in extensions(registry) {
            let promoted = extension.promotedto.as_deref().and_then(version);
            values.extensions.insert(identifier(&extension.name)?, promoted);
            values.vendors.extend(extension.name.split('_').nth(1).map(str::to_owned));
        }
        let mentions = values.mentions(registry)?;
        let mut found: BTreeMap<&str, Value> = BTreeMap::new();
        let mut aliases = BTreeMap::new();
        for mention in &mentions {
            let name = mention.element.name.as_str();
            if let EnumSpec::Alias { alias, .. } = &mention.element.spec {
                aliases.insert(name, alias.as_str());
            } else if let Some(value) = mention.value()? {
                found.entry(name).or_insert(value);
            }
        }
        for mention in mentions {
            let name = mention.element.name.as_str();
            let target = resolve(name, &aliases)?;
            let Some(value) = found.get_mut(target) else {
                return Err(fault(format!("{name:?} stands for {target:?}, which has no value")));
            };
            if name != target && !value.aliases.iter().any(|alias| alias == name) {
                value.aliases.push(identifier(name)?);
            }
            value.needs.extend(mention.needs);
        }
        let mut sorted: Vec<_> = found.into_values().collect();
        sorted.sort_by_key(|value| (value.kind, value.original, value.raw));
        let mut taken = BTreeSet::new();
        for mut value in sorted {
            value.needs = simplest(&value.needs);
            let mut names = values.short_names(&value, &value.name).into_iter();
            let free =
                names.find(|short| taken.insert((value.kind, value.original, short.clone())));
            value.short = free.unwrap_or_else(|| value.name.to_uppercase());
            values.add(value);
        }
        let layouts = values.of(Kind::Layout, false).zip(0..u64::BITS - 1);
        let as_bit = |(layout, bit): (&Value, u32)| Value {
            kind: Kind::Layouts,
            raw: 1 << bit,
            aliases: Vec::new(),
            ..layout.clone()
        };
        values.all.extend(layouts.map(as_bit).collect::<Vec<_>>());
        Ok(values)
    }

    fn mentions<'a>(&self, registry: &'a Registry) -> Result<Vec<Mention<'a>>> {
        let mut mentions = Vec::new();
        let mut sources = Vec::new();
        for child in &registry.0 {
            match child {
                RegistryChild::Enums(list) => {
                    for child in &list.children {
                        let EnumsChild::Enum(element) = child else { continue };
                        let list = list.name.as_deref().unwrap_or("");
                        let needs = always();
                        mentions.push(Mention { list, element, extension_number: None, needs });
                    }
                }
                RegistryChild::Feature(feature) => {
                    let need = version(&feature.name);
                    let need =
                        need.ok_or_else(|| fault(format!("{:?} is no version", feature.name)))?;
                    sources.push((need, None, &feature.children));
                }
                _ => {}
            }
        }
        for extension in extensions(registry) {
            let need = Need::Extension(extension.name.clone());
            sources.push((need, extension.number, &extension.children));
        }

        // Whoever can use a list of bits at all has what provides its type, so that is no
        // further need: a Vulkan 1.3 device has no reason to enable VK_KHR_synchronization2.
        let mut providers: BTreeSet<(&str, Need)> = BTreeSet::new();
        for (need, _, children) in &sources {
            for (_, item) in requirements(children) {
                if let InterfaceItem::Type { name, .. } = item {
                    providers.insert((name.trim_end_matches("KHR"), need.clone()));
                }
            }
        }

        for (need, extension_number, children) in sources {
            for (depends, item) in requirements(children) {
                let Some((list, element)) = extended(item) else { continue };
                let own = Needs::from([BTreeSet::from([need.clone()])]);
                let all = both(&own, &self.depends(depends.unwrap_or(""))?);
                let is_needed = |need: &Need| {
                    *need != Need::Version(1, 0) && !providers.contains(&(list, need.clone()))
                };
                let needs = all.into_iter().map(|set| set.into_iter().filter(is_needed).collect());
                mentions.push(Mention { list, element, extension_number, needs: needs.collect() });
            }
        }
        Ok(mentions)
    }

    /// Reads a `depends` expression, in which `+` is "and" and `,` is "or", left to right.
    fn depends(&self, text: &str) -> Result<Needs> {
        const MAX_ALTERNATIVES: usize = 256;
        let bad = || fault(format!("the `depends` expression {text:?} is malformed or too large"));
        let mut outer = Vec::new();
        let mut so_far = always();
        let mut operator = '+';
        let mut closed = None;
        for piece in
            text.split_inclusive(['+', ',', '(', ')']).chain(text.ends_with(')').then_some(""))
        {
            let name = piece.trim_end_matches(['+', ',', '(', ')']);
            if piece == "(" {
                outer.push((std::mem::replace(&mut so_far, always()), operator));
                operator = '+';
                continue;
            }
            let operand = closed.take().unwrap_or_else(|| self.satisfiers(name));
            so_far = if operator == '+' { both(&so_far, &operand) } else { &so_far | &operand };
            if so_far.len() > MAX_ALTERNATIVES {
                return Err(bad());
            }
            operator = piece.chars().last().unwrap_or('+');
            if operator == ')' {
                let (before, pending) = outer.pop().ok_or_else(bad)?;
                closed = Some(std::mem::replace(&mut so_far, before));
                operator = pending;
            }
        }
        if outer.is_empty() { Ok(so_far) } else { Err(bad()) }
    }

    fn satisfiers(&self, name: &str) -> Needs {
        let needs = match (version(name), self.extensions.get(name)) {
            (Some(version), _) => vec![version],
            (_, Some(promoted)) => {
                promoted.iter().cloned().chain([Need::Extension(name.to_owned())]).collect()
            }
            // A feature term gates the use of a value, which the VUIDs cover.
            _ if name.contains("::") => return always(),
            _ => Vec::new(),
        };
        needs.into_iter().map(|need| BTreeSet::from([need])).collect()
    }
}

impl Mention<'_> {
    fn value(&self) -> Result<Option<Value>> {
        let name = &self.element.name;
        let constant = STAND_ALONE_CONSTANTS.iter().find(|known| known.0 == name);
        let kind = Kind::of_xml(self.list).or(constant.map(|known| known.1));
        let kind = kind.ok_or_else(|| fault(format!("{name:?} is of an unknown list")))?;
        let raw = match &self.element.spec {
            EnumSpec::Bitpos { bitpos, .. } => {
                u32::try_from(*bitpos).ok().and_then(|bit| 1_u64.checked_shl(bit))
            }
            EnumSpec::Offset { offset, extnumber, .. } => {
                let number = extnumber.or(self.extension_number).map(i128::from);
                let raw = number.map(|n| 1_000_000_000 + (n - 1) * 1000 + i128::from(*offset));
                raw.and_then(|raw| u64::try_from(raw).ok())
            }
            EnumSpec::Value { value, .. } => c_number(value),
            _ => return Ok(None),
        };
        let raw = raw.filter(|&raw| !kind.is_enum() || raw <= i32::MAX as u64);
        Ok(Some(Value {
            name: identifier(name)?,
            short: String::new(),
            aliases: Vec::new(),
            raw: raw.ok_or_else(|| fault(format!("the value of {name:?} is out of range")))?,
            needs: Needs::new(),
            kind,
            original: LISTS
                .iter()
                .filter(|list| list.kind == kind)
                .skip(1)
                .any(|l| l.xml == self.list),
        }))
    }
}

fn extensions(registry: &Registry) -> impl Iterator<Item = &vk_parse::Extension> {
    registry.0.iter().flat_map(|child| match child {
        RegistryChild::Extensions(extensions) => &extensions.children[..],
        _ => &[],
    })
}

/// Each required item, with the `depends` of its block.
fn requirements(
    children: &[ExtensionChild],
) -> impl Iterator<Item = (Option<&str>, &InterfaceItem)> {
    children.iter().flat_map(|child| {
        let (depends, items) = match child {
            ExtensionChild::Require { depends, items, .. } => (depends.as_deref(), &items[..]),
            _ => (None, &[][..]),
        };
        items.iter().map(move |item| (depends, item))
    })
}

/// The list that an item adds an enumerant to, and the enumerant.
fn extended(item: &InterfaceItem) -> Option<(&str, &Enum)> {
    let InterfaceItem::Enum(element) = item else { return None };
    let list = match &element.spec {
        EnumSpec::Offset { extends, .. } => extends,
        EnumSpec::Alias { extends, .. }
        | EnumSpec::Bitpos { extends, .. }
        | EnumSpec::Value { extends, .. } => extends.as_ref()?,
        _ => return None,
    };
    Some((list, element))
}

fn resolve<'a>(name: &'a str, aliases: &BTreeMap<&str, &'a str>) -> Result<&'a str> {
    let mut path = vec![name];
    while let Some(&next) = path.last().and_then(|last| aliases.get(last)) {
        let is_cycle = path.contains(&next);
        path.push(next);
        if is_cycle {
            return Err(fault(format!("an alias cycle: {}", path.join(" -> "))));
        }
    }
    Ok(path.pop().unwrap_or(name))
}

/// The version in `VK_VERSION_1_3` or in one of its parts, such as `VK_BASE_VERSION_1_3`.
fn version(name: &str) -> Option<Need> {
    let (major, minor) = name.split_once("VERSION_")?.1.split_once('_')?;
    Some(Need::Version(major.parse::<u8>().ok()?.into(), minor.parse::<u8>().ok()?.into()))
}

fn c_number(text: &str) -> Option<u64> {
    let text = text.trim_matches(['(', ')']);
    let digits = text.trim_start_matches('~').trim_end_matches(['U', 'L']);
    let number = match digits.strip_prefix("0x") {
        Some(hex) => u64::from_str_radix(hex, 16).ok()?,
        None => digits.parse().ok()?,
    };
    let width = if text.ends_with("LL") { u64::MAX } else { u32::MAX.into() };
    Some(if text.starts_with('~') { !number & width } else { number })
}

pub(super) fn always() -> Needs {
    Needs::from([BTreeSet::new()])
}

fn both(left: &Needs, right: &Needs) -> Needs {
    left.iter().flat_map(|left| right.iter().map(move |right| left | right)).collect()
}

/// Drops each alternative that asks for more than another does.
fn simplest(needs: &Needs) -> Needs {
    let is_least = |set: &&BTreeSet<Need>| !needs.iter().any(|o| o != *set && o.is_subset(set));
    needs.iter().filter(is_least).cloned().collect()
}
