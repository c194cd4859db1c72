//! The `visterm` program.

fn main() -> std::process::ExitCode {
    visterm::main()
}
