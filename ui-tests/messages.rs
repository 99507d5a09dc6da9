//! One mistake a file, each with the message that it gets. `TRYBUILD=overwrite` renews them.

#[test]
fn each_mistake_gets_its_message() {
    let cases = trybuild::TestCases::new();
    // With a case that passes, trybuild builds instead of checking, and so sees errors in constants.
    cases.pass("pass/*.rs");
    cases.compile_fail("fail/*.rs");
}
