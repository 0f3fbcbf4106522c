//! Notices the signals that ask the command to stop, so that it can end the program first.
//!
//! The program has its own process group, which the terminal's signals do not reach.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use signal_hook::{consts, flag};

pub struct Interrupt(Arc<AtomicBool>);

impl Interrupt {
    pub fn watch() -> io::Result<Self> {
        let raised = Arc::default();
        for &signal in consts::TERM_SIGNALS {
            flag::register(signal, Arc::clone(&raised))?;
        }
        #[cfg(unix)]
        if !ignores_hangups() {
            flag::register(consts::SIGHUP, Arc::clone(&raised))?;
        }
        Ok(Self(raised))
    }

    pub fn check(&self) -> io::Result<()> {
        if self.0.load(Ordering::Relaxed) { Err(io::ErrorKind::Interrupted.into()) } else { Ok(()) }
    }
}

/// Whether this runs under `nohup`. Linux says so; elsewhere, `nohup` shows by taking away the terminal.
#[cfg(unix)]
fn ignores_hangups() -> bool {
    use std::io::IsTerminal;

    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    ignored.map_or_else(|| !io::stderr().is_terminal(), |signals| signals >> (consts::SIGHUP - 1) & 1 == 1)
}
