//! The first half: from a Khronos release to the files of `registry/`.

mod compile;
mod cut;
mod grammar;
mod implicit;
mod release;

pub use compile::Unread;
pub use release::Release;

use crate::base::{Pin, Result, both};
use crate::facts::model::Model;
use crate::facts::rule::{Stated, print_entries};

/// The pin, the cut `vk.xml` and the text of `vuids.rules`.
pub(crate) fn run(
    release: &Release,
    stated: &Stated,
    unread: Unread,
) -> Result<(Pin, String, String)> {
    let read_xml = || -> Result<_> {
        let (vk_xml, version) = cut::cut(&release.vk_xml, &stated.owners)?;
        Ok((Model::read(&vk_xml, &stated.owners), vk_xml, version))
    };
    let (xml, json) = both(read_xml, || release.sentences(&stated.owners));
    let ((model, vk_xml, version), (pin, sentences)) = (xml?, json?);
    release::check_match(version, pin.release)?;
    let entries = compile::compile(&sentences?, &model?, stated, unread)?;
    Ok((pin, vk_xml, print_entries(&entries)))
}
