//! `pricedesk-fuzz TARGET FILE...` runs a target on files. Built by scripts/fuzz, it is libFuzzer's program.
#![cfg_attr(fuzzing, no_main)]

mod packed;
mod targets;

#[cfg(fuzzing)]
#[allow(unsafe_code)]
#[unsafe(no_mangle)]
unsafe extern "C" fn LLVMFuzzerTestOneInput(data: *const u8, size: usize) -> i32 {
    static TARGET: std::sync::LazyLock<targets::Target> =
        std::sync::LazyLock::new(|| targets::named(&std::env::var("PRICEDESK_FUZZ").unwrap_or_default()));
    // SAFETY: libFuzzer lends `size` bytes for the length of the call. A panic cannot leave this function, and aborts.
    TARGET(unsafe { std::slice::from_raw_parts(data, size) });
    0
}

#[cfg(not(fuzzing))]
fn main() -> std::io::Result<()> {
    let mut args = std::env::args().skip(1);
    let target = targets::named(&args.next().unwrap_or_default());
    args.try_for_each(|file| std::fs::read(file).map(|bytes| target(&bytes)))
}

/// The inputs are the fuzzer's first ones, and every one that has made a parser panic.
#[test]
fn no_stored_input_makes_a_parser_panic() {
    for (name, target) in targets::ALL {
        let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures").join(name);
        let inputs: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
        assert!(!inputs.is_empty(), "{name} has no input");
        for input in inputs {
            let bytes = std::fs::read(&input).unwrap();
            assert!(std::panic::catch_unwind(|| target(&bytes)).is_ok(), "{}", input.display());
        }
    }
}
