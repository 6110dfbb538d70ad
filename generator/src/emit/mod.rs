use crate::{Files, Result, program::Program};
pub(crate) fn rules_crate(_: &Program) -> Result<Files> {
    Ok(Files::default())
}
pub(crate) fn docs(_: &Program) -> Files {
    Files::default()
}
