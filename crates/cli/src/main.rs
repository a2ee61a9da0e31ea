//! The `holonome` program.

fn main() -> std::process::ExitCode {
    holonome_cli::program(std::env::args_os(), &[]).into()
}
