//! What the two halves share: `vk.xml` as data, the rule language, and the two held together.

pub(crate) mod action;
pub(crate) mod model;
pub(crate) mod resolve;
pub(crate) mod rule;
