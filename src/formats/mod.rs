//! Everything that is read or written. Nothing here does I/O.

#[cfg(any(feature = "cli", feature = "_page-logic"))]
pub mod backlog;
pub mod decode;
#[cfg(feature = "_page-logic")]
pub mod document;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
pub mod ics;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
pub mod issues;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
pub mod table;
pub mod text;
