//! The `sprintfit` command.

fn main() -> std::process::ExitCode {
    sprintfit::cli::main()
}
