//! What masks come to, worked out once for each distinct set of them. A program has few, so they
//! are kept until it ends, and every state points to them. Looking one up takes no lock.

use std::hash::{BuildHasher, Hash};
use std::sync::OnceLock;

use ash::vk;
use rustc_hash::FxBuildHasher;
use vk_barrier::Use;
use vk_barrier::rules::{Accesses, Stages, Touches};
use vk_barrier::step::{Doubt, STAGELESS, Scopes, Work};

use super::Sides;

const ON_HOST: Touches = Touches::of(Stages::HOST, Accesses::HOST_READ.union(Accesses::HOST_WRITE));
const HOST_WRITE: Touches = Touches::of(Stages::HOST, Accesses::HOST_WRITE);

/// The masks of a use.
pub(crate) struct Deed {
    pub is_valid: bool,
    /// Whether it surely writes, and whether it surely only reads.
    pub writes: bool,
    pub only_reads: bool,
    /// Destination masks that surely cover it.
    pub widest: (Stages, Accesses),
    /// What of it surely can race, and what perhaps can. A write on the host is visible once it is
    /// submitted.
    pub sure: Touches,
    pub possible: Touches,
    pub trace: Trace,
}

/// What a use leaves behind on a queue, of which the host's part is none.
#[derive(Debug)]
pub(crate) struct Trace {
    pub touches: Touches,
    pub writes: Touches,
    /// The stages at which it reads.
    pub reads: Stages,
    /// Source masks that surely cover it.
    pub masks: (Stages, Accesses),
}

/// The masks of a barrier.
pub(crate) struct Masked {
    pub sides: Sides,
    pub scopes: Scopes,
}

struct Node<K, V>(K, V, Link<K, V>);
type Link<K, V> = OnceLock<Box<Node<K, V>>>;

#[inline]
fn find<K: Hash + Eq + Copy, V>(
    table: &'static [Link<K, V>; 1024],
    key: K,
    make: impl Fn() -> V,
) -> &'static V {
    let mut link = &table[FxBuildHasher.hash_one(key) as usize % table.len()];
    loop {
        let Node(own, value, next) =
            &**link.get_or_init(|| Box::new(Node(key, make(), OnceLock::new())));
        if *own == key {
            return value;
        }
        link = next;
    }
}

impl Deed {
    #[inline]
    pub fn of(usage: Use) -> &'static Self {
        static ALL: [Link<Use, Deed>; 1024] = [const { OnceLock::new() }; 1024];
        let bare = usage.in_layout(vk::ImageLayout::UNDEFINED);
        find(&ALL, bare, || {
            let [sure, possible] =
                [Doubt::Skip, Doubt::Include].map(|doubt| Work::later(bare, doubt));
            let (touches, widest) = (sure.touches.without(ON_HOST), bare.widest());
            let writes = !sure.touches.intersection(Touches::WRITES).is_empty();
            Self {
                is_valid: bare.is_valid(),
                writes,
                only_reads: !writes && !sure.touches.is_empty(),
                widest,
                sure: sure.touches.without(HOST_WRITE),
                possible: possible.touches.without(HOST_WRITE),
                trace: Trace {
                    touches,
                    writes: touches.intersection(Touches::WRITES),
                    reads: touches.without(Touches::WRITES).masks().0
                        | sure.idle.without(Stages::HOST),
                    masks: (
                        widest.0.without(Stages::HOST),
                        widest.1.intersection(Accesses::WRITES).without(Accesses::HOST_WRITE),
                    ),
                },
            }
        })
    }
}

impl Trace {
    const EMPTY: Self = Self {
        touches: Touches::EMPTY,
        writes: Touches::EMPTY,
        reads: Stages::EMPTY,
        masks: (Stages::EMPTY, Accesses::EMPTY),
    };

    /// That of a transition or a transfer, or with `reads`, of the presentation engine.
    #[inline]
    pub fn stageless(reads: bool) -> &'static Self {
        static BOTH: [Trace; 2] = [Trace::EMPTY, Trace { reads: STAGELESS, ..Trace::EMPTY }];
        &BOTH[usize::from(reads)]
    }
}

impl PartialEq for Trace {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Masked {
    #[inline]
    pub fn of(sides: Sides) -> &'static Self {
        static ALL: [Link<Sides, Masked>; 1024] = [const { OnceLock::new() }; 1024];
        find(&ALL, sides, || Self { sides, scopes: Scopes::new(sides.src, sides.dst) })
    }
}
