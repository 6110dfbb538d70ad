//! The first half: from a Khronos release to the files of `registry/`.

mod compile;
mod cut;
mod grammar;
mod implicit;
mod release;

pub use compile::Unread;
pub use release::Release;

use crate::base::{Pin, Result, both};
use crate::facts::action::Actions;
use crate::facts::model::declarations::{self, Declarations};
use crate::facts::model::{Model, Scope};
use crate::facts::rule::{Stated, print_entries};

/// The pin, the cut `vk.xml` and the text of `vuids.rules`.
pub(crate) fn run(
    release: &Release,
    stated: &Stated,
    actions: &str,
    unread: Unread,
) -> Result<(Pin, String, String)> {
    let (xml, json) = both(|| declarations::parse(&release.vk_xml), || release.index());
    let document = xml?;
    let all = Declarations::read(&document)?;
    release::check_age(all.release)?;
    let (pin, index) = json?;
    release::check_match(all.release, pin.release)?;

    let has_rules = |name: &str| index.has(name);
    let scope = Scope::find(&all, &stated.scope, &|_| true, &has_rules)?;
    let sentences = index.sentences(&scope.owners)?;
    let actions = Actions::read(actions, &all, &|name| scope.walked.contains(name))?;
    index.check_layout_ids(&actions)?;
    let vk_xml = cut::cut(document.root_element(), &all, &scope, &actions);
    let model = Model::read(&vk_xml, &stated.scope, &has_rules)?;
    let entries = compile::compile(&sentences, &model, stated, unread)?;
    Ok((pin, vk_xml, print_entries(&entries)))
}
