//! Wrong barriers in a `const` do not compile, and say why.

#[test]
fn wrong_constants_are_compile_errors() {
    if std::env::var_os("BLESS").is_some() && std::env::var_os("TRYBUILD").is_none() {
        // trybuild reads its own switch from the environment, so this test runs again with it.
        let mut again = std::process::Command::new(std::env::current_exe().unwrap());
        return assert!(
            again.arg("compile_time::").env("TRYBUILD", "overwrite").status().unwrap().success()
        );
    }
    trybuild::TestCases::new().compile_fail("ui/*.rs");
}
