//! Everything that is read or written. Nothing here does I/O.

#[cfg(any(feature = "cli", feature = "page"))]
pub mod backlog;
pub mod decode;
#[cfg(feature = "page")]
pub mod document;
#[cfg(any(feature = "cli", feature = "page"))]
pub mod ics;
#[cfg(any(feature = "cli", feature = "page"))]
pub mod issues;
#[cfg(any(feature = "cli", feature = "page"))]
pub mod table;
pub mod text;
