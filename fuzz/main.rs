//! Hands libFuzzer's input to the check that `FUZZ_TARGET` names. `fuzz/run` builds and starts it.

#![cfg_attr(fuzzing, no_main)]

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    static TARGET: std::sync::LazyLock<fn(&[u8])> = std::sync::LazyLock::new(|| {
        let name = std::env::var("FUZZ_TARGET").unwrap_or_default();
        visterm::fuzz::TARGETS.iter().find(|target| target.0 == name).expect("a target of src/fuzz").1
    });
    TARGET(data);
});

#[cfg(not(fuzzing))]
fn main() -> std::process::ExitCode {
    eprintln!("this was built without a fuzzer: use fuzz/run TARGET");
    std::process::ExitCode::FAILURE
}
